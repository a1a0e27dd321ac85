package flexgrid.check;

import static java.util.Objects.requireNonNull;

import flexgrid.check.Findings.Entry;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Transmission;
import flexgrid.physics.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of {@link PlanValidator} that checks the modes, carriers and rate of a request in Gb/s, and adds up their cost. */
final class RateValidator {
    /** A segment, and its fibres. There are none if its route is faulty. */
    record Lit(Segment segment, int[] fibres) {}

    private final Scenario scenario;
    private final RouteWalker network;
    private final SignalValidator signals;
    private final boolean ownModes;
    private final Map<String, Mode> modes = new LinkedHashMap<>();
    private BigDecimal cost = BigDecimal.ZERO;

    RateValidator(Scenario scenario, RouteWalker network) {
        this.scenario = scenario;
        this.network = network;
        signals = new SignalValidator(scenario, network);
        ownModes = scenario.hasOwnModes();
        scenario.usableModes().forEach(mode -> modes.put(mode.name(), mode));
    }

    BigDecimal cost() {
        return cost;
    }

    /** The least rate is what the lightpath must carry. */
    void check(Entry entry, Request request, Lightpath lightpath, List<Lit> segments, BigDecimal leastGbps) {
        Transmission whole = lightpath.transmission();
        if (whole == null || segments.stream().anyMatch(lit -> lit.segment().transmission() == null)) {
            entry.add("mode", "The request asks for Gb/s, so its lightpath needs mode, carriers and gbps.");
            return;
        }
        BigDecimal asked = ((Demand.Rate) request.demand()).maxGbps();
        BigDecimal gbps = asked;
        List<Double> reachMarginsKm = new ArrayList<>();
        List<Verdict> verdicts = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i).segment();
            Transmission sent = requireNonNull(segment.transmission());
            if (!Values.known(entry, "mode", sent.mode(), modes.keySet(), "mode")) {
                return;
            }
            Mode mode = requireNonNull(modes.get(sent.mode()));
            Request own = request.hasSegments() ? pinnedAlone(request, i) : request;
            // Legs with one mode stand or fall together. A segment with a mode of its own is judged alone.
            List<int[]> routes = (lightpath.hasSegments() || request.hasSegments()
                            ? List.of(segments.get(i))
                            : segments)
                    .stream()
                            .map(Lit::fibres)
                            .filter(fibres -> fibres.length > 0)
                            .toList();
            if (i == 0 || lightpath.hasSegments() || request.hasSegments()) {
                long metres = routes.stream().mapToLong(network::metres).max().orElse(0);
                checkMode(entry, own, mode, metres);
                Double marginKm = mode.reachKm() == null ? null : (mode.reachMetres() - metres) / 1000.0;
                Verdict verdict = routes.isEmpty() ? null : signals.checkMargin(entry, own, mode, routes, metres);
                boolean listed =
                        lightpath.legs().stream().anyMatch(leg -> leg.segments().contains(segment));
                if (listed && !routes.isEmpty()) {
                    checkFigures(entry, sent, marginKm, verdict);
                }
                Optional.ofNullable(marginKm).ifPresent(reachMarginsKm::add);
                Optional.ofNullable(verdict).ifPresent(verdicts::add);
            }
            checkCarriers(entry, request, segment, mode);
            signals.checkTuning(entry, request, segment, mode);
            FixedGridRule.fault(
                            scenario.grid(), network, segments.get(i).fibres(), segment.ranges(), mode, sent.carriers())
                    .ifPresent(fault -> entry.add("blocks", fault + "."));
            BigDecimal carriers = BigDecimal.valueOf(sent.carriers());
            gbps = gbps.min(mode.gbps().multiply(carriers));
            cost = mode.cost() == null ? cost : cost.add(mode.cost().multiply(carriers));
        }
        if (segments.stream().allMatch(lit -> lit.fibres().length > 0)) {
            checkFigures(
                    entry,
                    whole,
                    reachMarginsKm.stream().min(Double::compare).orElse(null),
                    verdicts.stream().reduce(Verdict::orWorse).orElse(null));
        }
        checkOwnModes(entry, request, lightpath, whole);
        if (gbps.compareTo(whole.gbps()) != 0) {
            entry.add(
                    "gbps",
                    "It says " + whole.gbps() + " Gb/s, and "
                            + (whole.gbps().compareTo(asked) > 0 && gbps.compareTo(asked) == 0
                                    ? "its request asks for at most "
                                    : "its carriers give ")
                            + gbps + ".");
        } else if (gbps.compareTo(leastGbps) < 0) {
            entry.add("gbps", "It carries " + gbps + " Gb/s, and must carry at least " + leastGbps + ".");
        }
    }

    private static Request pinnedAlone(Request request, int segment) {
        return Stream.concat(request.pinnedSegments(false).stream(), request.pinnedSegments(true).stream())
                .skip(segment)
                .findFirst()
                .map(pinned -> pinned.asRequest(request))
                .orElse(request);
    }

    private void checkOwnModes(Entry entry, Request request, Lightpath lightpath, Transmission whole) {
        Predicate<Segment> differs = segment -> segment.carriers() != whole.carriers()
                || !requireNonNull(segment.transmission()).mode().equals(whole.mode());
        if (differs.test(lightpath.segments().get(0))) {
            entry.add("mode", "The lightpath's mode and carriers are not those of its first segment.");
        }
        Protection protection = request.protection();
        boolean mayDiffer = request.pinned() ? request.hasSegments() : ownModes;
        if (protection != null
                && (!mayDiffer || protection.sameFrequency())
                && lightpath.segments().stream().anyMatch(differs)) {
            entry.add("backup.mode", "The backup must have the mode and the carriers of the working leg.");
        }
    }

    private static void checkMode(Entry entry, Request request, Mode mode, long metres) {
        String only = ((Demand.Rate) request.demand()).mode();
        if (only != null && !only.equals(mode.name())) {
            entry.add("mode", "It uses " + mode.name() + ", and the request allows only " + only + ".");
        }
        if (metres > mode.reachMetres()) {
            entry.add(
                    "mode",
                    mode.name() + " reaches " + Values.thousandths(mode.reachMetres()) + " km, and the route is "
                            + Values.thousandths(metres) + " km long.");
        }
    }

    /** A route beyond the reach is a fault already, whatever margin it states. */
    private static void checkFigures(
            Entry entry, Transmission sent, @Nullable Double marginKm, @Nullable Verdict verdict) {
        Double stated = sent.reachMarginKm();
        if (stated != null && (marginKm == null || (marginKm >= 0 && !(Math.abs(stated - marginKm) <= 0.001001)))) {
            entry.add(
                    "reachMarginKm",
                    stated + " is not the mode's reach less the route's length"
                            + (marginKm == null
                                    ? "."
                                    : ", which leaves " + Values.thousandths(Math.round(marginKm * 1000)) + " km."));
        }
        SignalValidator.checkStated(entry, sent, verdict);
    }

    private void checkCarriers(Entry entry, Request request, Segment segment, Mode mode) {
        int carrierSlots = scenario.grid().slotsFor(mode.widthMHz());
        int carriers = segment.carriers();
        long room = segment.blocks().stream()
                .mapToLong(block -> block.slots() / carrierSlots)
                .sum();
        if (carriers <= 0
                || (request.pinned() ? room < carriers : room != carriers || room * carrierSlots != segment.slots())) {
            entry.add(
                    "carriers",
                    "Its blocks, " + segment.slots() + " slots in all, are not " + carriers + " whole carriers of "
                            + mode.name() + " at " + carrierSlots + " slots each.");
        }
    }
}
