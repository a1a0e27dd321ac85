package flexgrid.check;

import flexgrid.check.Findings.Entry;
import flexgrid.limits.Limits;
import flexgrid.model.Client;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.text.Location.Part;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of {@link ScenarioChecker} that checks requests: their demands, routes and pins. */
final class RequestChecker {
    private static final int[] UNKNOWN_ROUTE = {};
    private static final String OFF_GRID_REMEDY = ". Correct the pin, its route or the link's gridGHz.";

    private final Scenario scenario;
    private final RouteWalker network;
    private final boolean limitsPowerOrSpace;
    private final Findings findings;
    private final Set<String> modes = new LinkedHashSet<>();
    /** The live channels; null if there are none, or if the reservations are not sound enough to lay them out. */
    private final @Nullable Occupancy live;

    private @Nullable OnlyRoutes onlyRoutes;

    RequestChecker(Scenario scenario, RouteWalker network, Findings findings) {
        this.scenario = scenario;
        limitsPowerOrSpace = scenario.limitsPowerOrSpace();
        this.network = network;
        this.findings = findings;
        scenario.usableModes().forEach(mode -> modes.add(mode.name()));
        live = findings.count() == 0 && scenario.requests().stream().anyMatch(Request::pinned)
                ? new Occupancy(scenario, network)
                : null;
    }

    /** Returns the requests' ids. */
    Set<String> checkAll() {
        Set<String> ids = new HashSet<>(2 * scenario.requests().size());
        for (int i = 0; i < scenario.requests().size() && !findings.full(); i++) {
            Request request = scenario.requests().get(i);
            Entry entry = findings.entry(Part.REQUESTS, i, request.id());
            int before = findings.count();
            Values.id(entry, "id", request.id(), ids, "request");
            Values.ends(entry, request.from(), request.to(), network.nodeIds());
            checkDemand(entry, request.demand());
            checkRules(entry, request.rules());
            checkClients(entry, request);
            Values.years(entry, request.years());
            if (findings.count() == before) {
                checkRoutesAndPins(entry, request);
            }
        }
        return ids;
    }

    private void checkDemand(Entry entry, Demand demand) {
        if (demand instanceof Demand.Width width) {
            Values.profit(entry, "profitPerSlot", width.profitPerSlot());
            Values.within(entry, "minGsnrDb", width.minGsnrDb(), 0, 60, "dB");
            if (!Values.whole(entry, "maxSlots", width.maxSlots(), 1, Limits.REQUEST_SLOTS)
                    || !Values.whole(entry, "minSlots", width.minSlots(), 0, Limits.REQUEST_SLOTS)
                    || !Values.whole(entry, "stepSlots", width.stepSlots(), 1, Limits.SLOTS)) {
                return;
            }
            if (width.minSlots() > width.maxSlots()) {
                entry.add("minSlots", above(width.minSlots(), "maxSlots", width.maxSlots()));
            } else if (width.narrowestSlots() > width.maxSlots()) {
                entry.add(
                        "stepSlots",
                        "No width from " + Math.max(1, width.minSlots()) + " to " + width.maxSlots()
                                + " is a multiple of " + width.stepSlots() + ". Change the step or the range.");
            }
        } else if (demand instanceof Demand.Rate rate) {
            Values.profit(entry, "profitPerGbps", rate.profitPerGbps());
            if (rate.mode() != null) {
                Values.known(entry, "mode", rate.mode(), modes, "mode");
            }
            if (Values.gbps(entry, rate.minGbps().compareTo(rate.maxGbps()) == 0 ? "gbps" : "maxGbps", rate.maxGbps())
                    && rate.minGbps().signum() != 0
                    && Values.gbps(entry, "minGbps", rate.minGbps())
                    && rate.minGbps().compareTo(rate.maxGbps()) > 0) {
                entry.add("minGbps", above(rate.minGbps(), "maxGbps", rate.maxGbps()));
            }
        }
    }

    private static void checkClients(Entry entry, Request request) {
        if (request.clients().isEmpty()
                || !request.clients().stream().allMatch(client -> Values.gbps(entry, "clients", client.gbps()))) {
            return;
        }
        BigDecimal needed = request.clients().stream().map(Client::gbps).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (!(request.demand() instanceof Demand.Rate rate && rate.minGbps().compareTo(needed) >= 0)) {
            entry.add(
                    "clients",
                    "They need " + needed.toPlainString()
                            + " Gb/s, and the request may get less. Raise its rate, or split it into its clients.");
        }
    }

    private static String above(Number least, String field, Number most) {
        return least + " is above " + field + ", " + most + ". Lower the one or raise the other.";
    }

    private void checkRules(Entry entry, RouteRules rules) {
        if (rules.equals(RouteRules.NONE)) {
            return;
        }
        rules.via().forEach(node -> Values.known(entry, "via", node, network.nodeIds(), "site"));
        rules.avoidNodes().forEach(node -> Values.known(entry, "avoidNodes", node, network.nodeIds(), "site"));
        rules.avoidLinks().forEach(link -> Values.known(entry, "avoidLinks", link, network.linkIds(), "link"));
        Values.km(entry, "maxKm", rules.maxKm());
        Values.within(entry, "maxLatencyMs", rules.maxLatencyMs(), 0, Limits.KM * RouteRules.MS_PER_KM, "ms");
        Values.whole(entry, "maxRegenerators", Objects.requireNonNullElse(rules.maxRegenerators(), 0), 0, Limits.NODES);
    }

    private void checkRoutesAndPins(Entry entry, Request request) {
        int before = findings.count();
        int[] working = fixedRoute(entry, "route", request, request.route(), false);
        int[] backup = UNKNOWN_ROUTE;
        Protection protection = request.protection();
        if (protection != null) {
            backup = fixedRoute(entry, "protection.route", request, protection.route(), true);
            if (working.length > 0 && backup.length > 0) {
                network.shared(working, backup, protection.disjoint())
                        .ifPresent(part -> entry.add(
                                "protection.route",
                                "The backup shares " + part + " with the working route. Change one of them."));
            }
            checkBackupPin(entry, request, protection);
        }
        if (!request.pinned() || findings.count() > before) {
            return;
        }
        if (request.hasSegments()) {
            checkSegments(entry, "pin", request, request.pinnedSegments(false), working);
            if (protection != null) {
                checkSegments(entry, "protection.pin", request, request.pinnedSegments(true), backup);
            }
            return;
        }
        if (working.length == 0) {
            working = onlyRoute(request);
        }
        if (working.length == 0 && !request.toBuild() && limitsPowerOrSpace) {
            entry.add(
                    "route",
                    "A live channel's route says which links are installed, and sites here limit their watts or rack units. Add the route.");
        }
        long metres = Math.max(network.metres(working), network.metres(backup));
        if (request.pin().size() > 1 && request.route().isEmpty()) {
            entry.add("pin", "A pin of several blocks needs a fixed route. Add the route.");
        }
        checkPin(entry, "pin", request, request.pin(), working, metres);
        if (protection != null) {
            checkPin(entry, "protection.pin", request, protection.pin(), backup, metres);
        }
    }

    private void checkSegments(Entry entry, String field, Request request, List<PinnedSegment> segments, int[] fibres) {
        List<int[]> parts =
                network.cut(fibres, segments.stream().map(PinnedSegment::route).toList());
        Integer most = request.rules().maxRegenerators();
        if (parts.isEmpty()) {
            entry.add(
                    field,
                    "Its segments do not make up the route. List each link once, in order, or unpin the request.");
        } else if (most != null && parts.size() - 1 > most) {
            entry.add(
                    field,
                    "It is regenerated at " + Words.count(parts.size() - 1, "site") + ", and maxRegenerators is " + most
                            + ". Raise that.");
        }
        for (int i = 0; i < parts.size(); i++) {
            Node site = network.site(network.tail(parts.get(i)[0]));
            if (i > 0 && site.regenerators() == 0) {
                entry.add(
                        field,
                        "It is regenerated at " + site.id()
                                + ", which has no regenerators. Give that site some, or unpin the request.");
            }
            PinnedSegment segment = segments.get(i);
            String mode = segment.mode();
            if (mode != null
                    && !(request.demand() instanceof Demand.Rate rate
                            && (rate.mode() == null || rate.mode().equals(mode)))) {
                entry.add(
                        field,
                        "It has the mode " + mode + ", which its request does not allow. Remove one of the two modes.");
            } else if (request.demand() instanceof Demand.Width && slots(segment.pin()) != slots(request.pin())) {
                entry.add(
                        field,
                        "A segment has " + slots(segment.pin()) + " slots and the first " + slots(request.pin())
                                + ". Make them equally wide.");
            } else if (mode == null || Values.known(entry, field, mode, modes, "mode")) {
                checkPin(
                        entry,
                        field,
                        segment.asRequest(request),
                        segment.pin(),
                        parts.get(i),
                        network.metres(parts.get(i)));
            }
        }
    }

    private int[] fixedRoute(Entry entry, String field, Request request, List<String> route, boolean backup) {
        int[] fibres = route.isEmpty() ? null : network.walk(request, route, entry.at(field));
        if (fibres == null) {
            return UNKNOWN_ROUTE;
        }
        network.checkRules(request.rules(), fibres, backup, entry.at(field));
        return fibres;
    }

    private int[] onlyRoute(Request request) {
        if (onlyRoutes == null) {
            onlyRoutes = new OnlyRoutes(network);
        }
        int[] fibres = onlyRoutes.between(request.from(), request.to());
        return fibres == null ? UNKNOWN_ROUTE : fibres;
    }

    private static void checkBackupPin(Entry entry, Request request, Protection protection) {
        if (!request.pinned()) {
            if (!protection.pin().isEmpty()) {
                entry.add("protection.pin", "Only the backup is pinned. Pin the request too, or neither.");
            }
        } else if (protection.pin().isEmpty() || protection.route().isEmpty()) {
            entry.add(
                    "protection", "The request is pinned, so its backup is live too. Give the backup's route and pin.");
        } else if (protection.sameFrequency()
                && (request.hasSegments() || !Set.copyOf(protection.pin()).equals(Set.copyOf(request.pin())))) {
            entry.add(
                    "protection.pin",
                    "It differs from the working pin. Make them the same, or switch sameFrequency off.");
        } else if (!request.hasSegments() && slots(protection.pin()) != slots(request.pin())) {
            entry.add(
                    "protection.pin",
                    "The backup has " + slots(protection.pin()) + " slots and the working pin " + slots(request.pin())
                            + ". Make them equally wide.");
        }
    }

    private void checkPin(Entry entry, String field, Request request, List<SlotRange> pin, int[] fibres, long metres) {
        if (pin.size() > 1 && scenario.contiguous()) {
            entry.add(field, "It has " + pin.size() + " blocks. Give one, or set contiguous to false.");
            return;
        }
        if (!pin.stream().allMatch(range -> Values.inBand(entry, field, range, scenario.grid()))) {
            return;
        }
        if (request.demand() instanceof Demand.Width width) {
            if (slots(pin) < width.minSlots() || slots(pin) > width.maxSlots()) {
                entry.add(
                        field,
                        "The pin has " + slots(pin) + " slots, and the request takes " + width.narrowestSlots() + " to "
                                + width.maxSlots() + ". Change the pin, minSlots or maxSlots.");
            } else if (pin.stream().anyMatch(range -> range.slots() % width.stepSlots() != 0)) {
                entry.add(field, "A block's width is no multiple of stepSlots, " + width.stepSlots() + ". Change one.");
            }
            FixedGridRule.fault(scenario.grid(), network, fibres, pin, null, 1)
                    .ifPresent(fault -> entry.add(field, fault + OFF_GRID_REMEDY));
        } else if (request.demand() instanceof Demand.Rate rate
                && scenario.usableModes().stream()
                        .noneMatch(mode -> carries(scenario.grid(), mode, rate, pin, metres))) {
            entry.add(
                    field,
                    "No allowed mode carries " + (rate.minGbps().signum() > 0 ? rate.minGbps() + " Gb/s" : "anything")
                            + " in the pin's " + slots(pin) + " slots"
                            + (metres > 0 ? " over " + Values.thousandths(metres) + " km" : "")
                            + ". Widen the pin, lower the rate, or add the channel's mode.");
        } else if (request.demand() instanceof Demand.Rate rate) {
            List<Optional<String>> faults = scenario.usableModes().stream()
                    .filter(mode -> carries(scenario.grid(), mode, rate, pin, metres))
                    .map(mode -> FixedGridRule.faultOfPin(scenario.grid(), network, fibres, pin, mode, rate))
                    .toList();
            if (faults.stream().allMatch(Optional::isPresent)) {
                entry.add(field, faults.get(0).orElseThrow() + OFF_GRID_REMEDY);
            }
        }
        for (SlotRange range : pin) {
            if (live != null && !findings.full()) {
                live.take(request, fibres, range)
                        .ifPresent(clash -> entry.add(field, clash + ". Correct one of them."));
            }
        }
    }

    /** Whether a mode can be that of a live channel. */
    static boolean carries(Grid grid, Mode mode, Demand.Rate rate, List<SlotRange> pin, long metres) {
        int carrierSlots = grid.slotsFor(mode.widthMHz());
        long carriers =
                pin.stream().mapToLong(range -> range.slots() / carrierSlots).sum();
        return (rate.mode() == null || rate.mode().equals(mode.name()))
                && mode.reachMetres() >= metres
                && carriers > 0
                && mode.gbps().multiply(BigDecimal.valueOf(carriers)).compareTo(rate.minGbps()) >= 0;
    }

    private static long slots(List<SlotRange> pin) {
        return pin.stream().mapToLong(SlotRange::slots).sum();
    }
}
