package flexgrid.check;

import flexgrid.check.Findings.Entry;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Mode;
import flexgrid.model.Quality;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.model.Transmission;
import flexgrid.model.TuningRange;
import flexgrid.physics.SignalQuality;
import flexgrid.physics.Verdict;
import flexgrid.text.Words;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of {@link PlanValidator} that checks a lightpath's margin and tuning. It shares only the physics with the solvers. */
final class SignalValidator {
    /** Plans state their figures to 0.01 dB. */
    private static final double TOLERANCE_DB = 0.0101;

    private final Scenario scenario;
    private final RouteWalker network;
    private @Nullable SignalQuality quality;

    SignalValidator(Scenario scenario, RouteWalker network) {
        this.network = network;
        this.scenario = scenario;
    }

    /** A live channel lies where it lies. */
    void checkTuning(Entry entry, Request request, Segment segment, Mode mode) {
        Grid grid = scenario.grid();
        int carrierSlots = grid.slotsFor(mode.widthMHz());
        if (request.pinned() || mode.tuning().equals(TuningRange.ANY)) {
            return;
        }
        segment.blocks().stream()
                .flatMap(block -> IntStream.range(0, Math.min(grid.slots(), block.slots()) / carrierSlots)
                        .mapToObj(carrier -> new SlotRange(block.firstSlot() + carrier * carrierSlots, carrierSlots)))
                .filter(carrier ->
                        !mode.tuning().allows(grid.edgeMHz(carrier.firstSlot()), grid.edgeMHz(carrier.endSlot())))
                .findFirst()
                .ifPresent(carrier -> entry.add(
                        "blocks",
                        "A carrier is centred on " + grid.centreTHz(carrier).toPlainString() + " THz, where "
                                + mode.name() + " cannot be tuned."));
    }

    /** A live channel may lack its margin, if no other mode that could carry it does better. Null if the mode needs none. */
    @Nullable
    Verdict checkMargin(Entry entry, Request request, Mode mode, List<int[]> legs, long metres) {
        if (mode.signal() == null) {
            return null;
        }
        Verdict verdict = verdict(mode, request, legs);
        if (!verdict.hasMargin() && !request.pinned()) {
            entry.add(
                    "mode",
                    mode.name() + " has no margin on this route: "
                            + verdict.obstacle().orElse("it " + verdict.lack()) + ".");
        } else if (!verdict.hasMargin()) {
            scenario.modes().stream()
                    .filter(other -> RequestChecker.carries(
                            scenario.grid(), other, (Demand.Rate) request.demand(), request.pin(), metres))
                    .filter(other -> IntStream.range(0, legs.size())
                            .allMatch(leg -> FixedGridRule.faultOfPin(
                                            scenario.grid(),
                                            network,
                                            legs.get(leg),
                                            leg == 0 || request.protection() == null
                                                    ? request.pin()
                                                    : request.protection().pin(),
                                            other,
                                            (Demand.Rate) request.demand())
                                    .isEmpty()))
                    .filter(other -> other.signal() == null
                            || verdict(other, request, legs).marginDb() > verdict.marginDb())
                    .findFirst()
                    .ifPresent(other -> entry.add(
                            "mode",
                            mode.name() + " has no margin on this route, and " + other.name()
                                    + " does better in the same pin."));
        }
        return verdict;
    }

    static void checkStated(Entry entry, Transmission sent, @Nullable Verdict verdict) {
        Quality stated = sent.quality();
        if (stated != null && verdict == null) {
            entry.add("marginDb", sent.mode() + " has no required OSNR, so its lightpath has no margin in dB.");
        } else if (stated != null && verdict != null && verdict.isUnknown()) {
            if (stated.gsnrDb() != null || stated.marginDb() != null) {
                entry.add(
                        "marginDb",
                        "It gives a figure, and the margin is unknown, since a line has something that is not modelled.");
            }
        } else if (stated != null && verdict != null) {
            compare(entry, "gsnrDb", stated.gsnrDb(), verdict.gsnrDb());
            compare(entry, "marginDb", stated.marginDb(), verdict.marginDb());
        }
    }

    private Verdict verdict(Mode mode, Request request, List<int[]> legs) {
        if (quality == null) {
            quality = new SignalQuality(scenario);
        }
        return quality.verdict(mode, legs, request.oneWay());
    }

    private static void compare(Entry entry, String field, @Nullable Double stated, double found) {
        if (stated != null && !(Math.abs(stated - found) <= TOLERANCE_DB)) {
            entry.add(
                    field,
                    "It says " + stated + ", and the route gives " + (Double.isFinite(found) ? Words.db(found) : "none")
                            + ".");
        }
    }
}
