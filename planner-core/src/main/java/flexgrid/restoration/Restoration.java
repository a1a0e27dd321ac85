package flexgrid.restoration;

import flexgrid.check.ScenarioChecker;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.limits.Limits;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.model.Transmission;
import flexgrid.optics.Carriers;
import flexgrid.routing.RoutedSegment;
import flexgrid.routing.ShortestRoutes;
import flexgrid.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Places channels again with the transceivers that they have. What must move is a stretch from one transceiver to the next: it
 * keeps its ends, its mode, its carriers and, unless its mode tunes further, its band. A channel's other segments stay lit.
 *
 * <p>Each band is planned alone, as a scenario of the stretches that must move, around plain pins for all that is lit.
 */
public final class Restoration {
    /**
     * A channel that is down.
     *
     * @param asked its request with no pin, for what it had
     * @param hit which of the lightpath's segments must move
     */
    public record Down(Request asked, Lightpath lightpath, Set<Integer> hit) {}

    /**
     * What became of the channels that were down.
     *
     * @param restored the requests that are lit again, pinned to their new places
     * @param lost the reasons of the others
     * @param mostProfit no restoration earns more from the channels that were down
     * @param infeasible whether it is proved that the required ones cannot all be restored
     */
    public record Outcome(
            Map<String, Request> restored, Map<String, Reason> lost, BigDecimal mostProfit, boolean infeasible) {}

    private record Stretch(Down channel, int segment, Request request, SlotRange band) {}

    private final Scenario scenario;
    private final Map<String, Link> links;
    private final Set<String> cut;
    private final ToIntFunction<Node> regenerators;
    private final Set<String> ids;
    private final List<Request> lit = new ArrayList<>();
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Down> channels;

    /**
     * For the channels of one outage.
     *
     * @param up the pinned requests that stay where they are
     * @param cut the links that are down. If there are none, a regenerated channel keeps its route.
     * @param regenerators the spare ones at each site, for channels that have none of their own
     */
    public Restoration(
            Scenario scenario,
            List<Request> up,
            List<Down> channels,
            Set<String> cut,
            ToIntFunction<Node> regenerators) {
        this.regenerators = regenerators;
        this.scenario = scenario;
        this.cut = cut;
        this.channels = channels;
        links = scenario.topology().linksById();
        ids = Stream.concat(up.stream(), channels.stream().map(Down::asked))
                .map(Request::id)
                .collect(Collectors.toCollection(HashSet::new));
        up.forEach(this::light);
        channels.forEach(this::split);
    }

    /** The planner is given each band, with its share of the time that is left. */
    public Outcome run(BiFunction<Scenario, Double, Plan> planner) {
        Map<SlotRange, List<Stretch>> byBand = stretches.stream()
                .collect(Collectors.groupingBy(
                        Stretch::band,
                        () -> new TreeMap<>(
                                Comparator.comparingInt(SlotRange::slots).thenComparingInt(SlotRange::firstSlot)),
                        Collectors.toList()));
        boolean apart = byBand.keySet().stream()
                .allMatch(
                        band -> byBand.keySet().stream().filter(band::overlaps).count() == 1);
        Map<String, Lightpath> placed = new HashMap<>();
        Map<String, Reason> reasons = new HashMap<>();
        BigDecimal most = BigDecimal.ZERO;
        boolean infeasible = false;
        int bandsLeft = byBand.size();
        for (Map.Entry<SlotRange, List<Stretch>> band : byBand.entrySet()) {
            Scenario part = inBand(band.getKey(), band.getValue());
            Plan plan = planner.apply(part, 1.0 / bandsLeft--);
            Map<String, Lightpath> found = Changes.byRequest(plan.lightpaths());
            plan.blocked().forEach(blocked -> reasons.put(blocked.request(), blocked.reason()));
            most = most.add(plan.upperBound().subtract(plan.profit()));
            infeasible |= plan.status() == Status.INFEASIBLE;
            for (Stretch stretch : band.getValue()) {
                Lightpath lightpath = found.get(stretch.request.id());
                if (lightpath != null) {
                    placed.put(stretch.request.id(), lightpath);
                    most = most.add(lightpath.profit(stretch.request.demand()));
                    light(stretch.request.pinnedTo(lightpath));
                }
            }
        }
        BigDecimal all = channels.stream()
                .map(channel -> channel.lightpath.profit(channel.asked.demand()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        Map<String, Request> restored = new HashMap<>();
        Map<String, Reason> lost = new HashMap<>();
        stretches.stream()
                .collect(Collectors.groupingBy(stretch -> stretch.channel.asked.id()))
                .forEach(
                        (id, own) -> own.stream()
                                .map(stretch -> reasons.get(stretch.request.id()))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .ifPresentOrElse(
                                        reason -> lost.put(id, reason),
                                        () -> joined(own, placed)
                                                .ifPresentOrElse(
                                                        request -> restored.put(id, request),
                                                        () -> lost.put(
                                                                id,
                                                                new Reason(
                                                                        Reason.Cause.OTHER,
                                                                        null,
                                                                        "Its segments were each given a route, but together those break its rules.")))));
        return new Outcome(restored, lost, apart ? most.min(all) : all, infeasible && apart);
    }

    private void split(Down channel) {
        Request asked = channel.asked;
        List<RoutedSegment> segments = RoutedSegment.of(links::get, asked, channel.lightpath);
        if (!channel.lightpath.hasSegments()) {
            stretches.add(
                    new Stretch(channel, 0, RequestEdits.alsoAvoiding(asked, cut), band(channel.lightpath.segments())));
            return;
        }
        for (RoutedSegment routed : segments) {
            Transmission sent = routed.segment().transmission();
            Request alone = Request.of(
                            stretches.stream().anyMatch(other -> other.channel.equals(channel))
                                            || !channel.hit.contains(routed.index())
                                    ? Names.take(asked.id(), Names.Suffix.BRACKETS, ids)
                                    : asked.id(),
                            routed.from(),
                            routed.to(),
                            sent != null && asked.demand() instanceof Demand.Rate rate
                                    ? rate.withMode(sent.mode())
                                    : asked.demand())
                    .withOneWay(asked.oneWay())
                    .withRequired(asked.required());
            if (!channel.hit.contains(routed.index())) {
                light(alone.withRoute(routed.segment().route())
                        .withPin(routed.segment().ranges()));
            } else {
                Request free = cut.isEmpty()
                        ? alone.withRoute(routed.segment().route())
                        : RequestEdits.alsoAvoiding(alone.withRules(rules(channel, routed, segments)), cut);
                stretches.add(new Stretch(channel, routed.index(), free, band(List.of(routed.segment()))));
            }
        }
    }

    /** What the channel's rules leave to one segment, which must also keep off the sites of those that stay. */
    private static RouteRules rules(Down channel, RoutedSegment moving, List<RoutedSegment> segments) {
        RouteRules rules = channel.asked.rules();
        List<RoutedSegment> staying = segments.stream()
                .filter(other -> !channel.hit.contains(other.index()))
                .toList();
        List<String> inner = moving.nodes().subList(1, moving.nodes().size() - 1);
        Stream<String> taken = Stream.concat(
                staying.stream().flatMap(other -> other.nodes().stream()),
                segments.stream().flatMap(other -> Stream.of(other.from(), other.to())));
        long metres = staying.stream()
                .mapToLong(other -> Objects.requireNonNullElse(other.metres(), 0L))
                .sum();
        return RouteRules.NONE
                .withVia(rules.via().stream().filter(inner::contains).toList())
                .withAvoidLinks(rules.avoidLinks())
                .withAvoidNodes(Stream.concat(rules.avoidNodes().stream(), taken)
                        .filter(node -> !node.equals(moving.from()) && !node.equals(moving.to()))
                        .distinct()
                        .toList())
                .withMaxKm(
                        rules.maxMetres() == Long.MAX_VALUE
                                ? null
                                : Math.min(Limits.KM, (rules.maxMetres() - metres) / 1000.0));
    }

    private SlotRange band(List<Segment> segments) {
        return band(
                scenario.grid(),
                segments.stream()
                        .map(segment -> Carriers.modeOf(scenario, segment).orElse(null))
                        .toList(),
                segments.stream().flatMap(segment -> segment.ranges().stream()).toList());
    }

    /** The band that some blocks lie in; or the whole grid, if all their modes say where they tune. */
    static SlotRange band(Grid grid, List<? extends @Nullable Mode> modes, List<SlotRange> blocks) {
        boolean stated = modes.stream()
                .allMatch(mode -> mode != null
                        && mode.tuning().minMHz() != null
                        && mode.tuning().maxMHz() != null);
        int low = blocks.stream().mapToInt(SlotRange::firstSlot).min().orElseThrow();
        int high = blocks.stream().mapToInt(SlotRange::endSlot).max().orElseThrow();
        List<SlotRange> gaps = grid.gaps().stream()
                .filter(gap -> !stated && gap.slots() >= grid.guardSlots())
                .toList();
        int first = gaps.stream()
                .mapToInt(SlotRange::endSlot)
                .filter(end -> end <= low)
                .max()
                .orElse(0);
        return new SlotRange(
                first,
                gaps.stream()
                                .mapToInt(SlotRange::firstSlot)
                                .filter(start -> start >= high)
                                .min()
                                .orElse(grid.slots())
                        - first);
    }

    /** Adds a plain pin for each block of a pinned request. */
    private void light(Request pinned) {
        boolean first = true;
        for (boolean backup : new boolean[] {false, true}) {
            String from = pinned.from();
            for (PinnedSegment segment : pinned.pinnedSegments(backup)) {
                String to = from;
                for (String link : segment.route()) {
                    to = Objects.requireNonNull(links.get(link)).farEnd(to);
                }
                for (SlotRange block : segment.pin()) {
                    lit.add(Request.of(
                                    first ? pinned.id() : Names.take(pinned.id(), Names.Suffix.BRACKETS, ids),
                                    from,
                                    to,
                                    plainDemand(pinned, segment, block))
                            .withOneWay(pinned.oneWay())
                            .withRoute(segment.route())
                            .withPin(List.of(block)));
                    first = false;
                }
                from = to;
            }
        }
    }

    /** A pin in slots is one carrier, so on a fixed grid a block of several keeps its rate. */
    private Demand plainDemand(Request pinned, PinnedSegment segment, SlotRange block) {
        return pinned.demand() instanceof Demand.Rate rate
                        && segment.route().stream()
                                .anyMatch(link ->
                                        Objects.requireNonNull(links.get(link)).gridMHz() != null)
                ? rate.withMinGbps(BigDecimal.ZERO)
                : Demand.slots(block.slots(), block.slots(), 1);
    }

    /** A channel that moves keeps its transceivers and their ports, and gets no others but spare regenerators. */
    private Node withEquipmentInPlace(Node node) {
        return node.withRegenerators(regenerators.applyAsInt(node))
                .withLimits(node.limits()
                        .withAddDropPorts(null)
                        .withFreeRackUnits(null)
                        .withFreeWatts(null));
    }

    private Scenario inBand(SlotRange band, List<Stretch> moving) {
        Stream<Reservation> elsewhere = Stream.of(
                        new SlotRange(0, band.firstSlot()),
                        new SlotRange(band.endSlot(), scenario.grid().slots() - band.endSlot()))
                .filter(range -> range.slots() > 0)
                .map(range -> new Reservation(List.of(), range, ""));
        Topology topology = scenario.topology();
        // What is lit does not matter where no route is left, as on a line.
        ShortestRoutes routes = ShortestRoutes.of(scenario);
        boolean anyRoute = moving.stream()
                .anyMatch(stretch -> !routes.shortest(stretch.request, 1).isEmpty());
        return scenario.withDisjointPairs(List.of())
                .withTopology(topology.withNodes(topology.nodes().stream()
                        .map(this::withEquipmentInPlace)
                        .toList()))
                .withReserved(
                        Stream.concat(scenario.reserved().stream(), elsewhere).toList())
                .withRequests(Stream.concat(
                                lit.stream()
                                        .filter(pin ->
                                                anyRoute && pin.pin().get(0).overlaps(band)),
                                moving.stream().map(Stretch::request))
                        .toList());
    }

    /** The channel, pinned to the new places of its stretches; empty if those do not make a valid whole. */
    private Optional<Request> joined(List<Stretch> own, Map<String, Lightpath> placed) {
        Down channel = own.get(0).channel;
        if (!channel.lightpath.hasSegments()) {
            return Optional.of(channel.asked.pinnedTo(Objects.requireNonNull(placed.get(channel.asked.id()))));
        }
        List<Segment> segments = new ArrayList<>(channel.lightpath.segments());
        own.forEach(stretch -> segments.set(
                stretch.segment,
                Objects.requireNonNull(placed.get(stretch.request.id()))
                        .segments()
                        .get(0)));
        Lightpath moved = channel.lightpath.replacingSegments(segments);
        Request pinned = channel.asked.pinnedTo(
                cut.isEmpty()
                        ? moved
                        : moved.withWorking(moved.working()
                                .withRoute(segments.stream()
                                        .flatMap(segment -> segment.route().stream())
                                        .toList())));
        return Optional.of(pinned)
                .filter(request -> ScenarioChecker.faults(RequestEdits.replaceAll(scenario, List.of(request)))
                        .isEmpty());
    }
}
