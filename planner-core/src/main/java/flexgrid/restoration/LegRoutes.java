package flexgrid.restoration;

import flexgrid.edit.RequestEdits;
import flexgrid.limits.Limits;
import flexgrid.model.Cut;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.RouteMetric;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.optics.Carriers;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.UsableSpectrum;
import flexgrid.restoration.Channel.Hit;
import flexgrid.restoration.LegRoute.Part;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import flexgrid.solver.problem.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the routes that a leg may take, as it works or after a cut, with the sites that regenerate it. Not thread-safe. */
final class LegRoutes {
    /** Few links take little spectrum, and few km need no regenerator. */
    private static final int BY_HOPS = 10;

    private static final int BY_LENGTH = 3;
    private static final int SPLITS_OF_A_ROUTE = 4;
    private static final int MOST_PARTS_KEPT = 100_000;

    private record PartKey(
            Route route,
            Card card,
            boolean oneWay,
            @Nullable Double minGsnrDb) {}

    private record RoutesKey(String from, String to, RouteRules rules) {}

    final Network network;
    final List<Cut> cuts;
    /** By cut. */
    final List<Set<String>> cutLinks;
    /** Of a set of slots, with the guard above the last. */
    final int words;
    /** Whether the two fibres of a link are counted apart, as they are if some request is one-way. */
    final boolean directed;

    private final Scenario scenario;
    private final ModeSelector modes;
    private final RouteFinder byHops;
    private final RouteFinder byLength;
    private final List<List<Integer>> cutsOfLink = new ArrayList<>();
    private final long[][] offered;
    private final Map<PartKey, Optional<Part>> parts = new HashMap<>();
    private final Map<RoutesKey, List<Route>> routes = new HashMap<>();

    /** The scenario has a request for each trunk. */
    LegRoutes(Scenario scenario, ModeSelector modes, BooleanSupplier stop) {
        this.scenario = scenario;
        this.modes = modes;
        network = new Network(scenario.topology());
        byHops = new RouteFinder(network, network.weights(RouteMetric.HOPS), stop);
        byLength = new RouteFinder(network, network.lengthWeights(), stop);
        Map<Cut, Set<String>> all = Cut.all(scenario.topology());
        cuts = List.copyOf(all.keySet());
        cutLinks = List.copyOf(all.values());
        words = Bits.words(scenario.grid().slots() + scenario.grid().guardSlots());
        directed = scenario.requests().stream().anyMatch(Request::oneWay);
        UsableSpectrum usable = UsableSpectrum.of(scenario);
        offered = new long[network.links()][];
        for (int link = 0; link < offered.length; link++) {
            BitSet slots = usable.excludedOn(network.linkId(link));
            slots.flip(0, scenario.grid().slots());
            offered[link] = Arrays.copyOf(slots.toLongArray(), words);
            cutsOfLink.add(new ArrayList<>());
        }
        for (int cut = 0; cut < cuts.size(); cut++) {
            for (String link : cutLinks.get(cut)) {
                cutsOfLink.get(network.link(link)).add(cut);
            }
        }
    }

    int[] cutsOf(Route route) {
        return Arrays.stream(route.links())
                .flatMap(link -> cutsOfLink.get(link).stream().mapToInt(cut -> cut))
                .distinct()
                .toArray();
    }

    /** A leg of a valid plan. A pin may lie where no new lightpath could. */
    LitLeg lit(Request request, List<Segment> segments) {
        List<Part> own = new ArrayList<>();
        int from = network.node(request.from());
        Route whole = Objects.requireNonNull(network.follow(
                from,
                segments.stream().flatMap(segment -> segment.route().stream()).toList()));
        int hop = 0;
        for (Segment segment : segments) {
            Route route = whole.part(hop, hop + segment.route().size());
            own.add(new Part(route, Card.of(scenario, segment), fibres(request, route), new long[words]));
            hop += route.hops();
        }
        return new LitLeg(
                new LegRoute(whole, own, List.of(), 0),
                segments.stream().map(Segment::ranges).toList());
    }

    /** The working routes of one leg of a channel, with one card on all segments. */
    List<LegRoute> working(Channel channel, int leg, Card card) {
        Request request = channel.request;
        List<Route> listed = channel.freedom != Channel.Freedom.ROUTE
                ? List.of(channel.planned.get(leg).way().route())
                : request.route().isEmpty()
                        ? routes(request, request.rules())
                        : Stream.ofNullable(network.follow(network.node(request.from()), request.route()))
                                .toList();
        return listed.stream()
                .flatMap(route -> splits(request, route, card, card, List.of()).stream())
                .toList();
    }

    /** The rules of a leg's route after a cut. A backup need not pass the via sites. */
    RouteRules rules(Hit hit, long maxMetres) {
        RouteRules rules = RequestEdits.alsoAvoiding(hit.channel.request, cutLinks.get(hit.cut))
                .rules();
        return (maxMetres < rules.maxMetres() ? rules.withMaxKm(maxMetres / 1000.0) : rules)
                .withVia(hit.leg == 0 ? rules.via() : List.of());
    }

    /** The short routes on which the transceivers at a leg's ends could light it again. */
    List<LegRoute> detours(Hit hit, long maxMetres) {
        Request request = hit.channel.request;
        RouteRules rules = rules(hit, maxMetres);
        Set<String> surviving = surviving(hit);
        Set<Route> listed = new LinkedHashSet<>(routes(request, rules));
        if (!surviving.isEmpty()) {
            listed.addAll(routes(
                    request,
                    RequestEdits.alsoAvoiding(request.withRules(rules), surviving)
                            .rules()));
        }
        return detours(hit, listed.stream());
    }

    /** The same for the one route of least weight. */
    List<LegRoute> lightestDetours(Hit hit, long maxMetres, double[] arcWeights) {
        return detours(
                hit,
                new RouteFinder(network, arcWeights)
                        .find(query(hit.channel.request, rules(hit, maxMetres)), RouteLimit.NONE, 1).routes().stream()
                                .map(RoutePair::working));
    }

    private List<LegRoute> detours(Hit hit, Stream<Route> listed) {
        Request request = hit.channel.request;
        LegRoute working = hit.working.way();
        Set<String> surviving = surviving(hit);
        List<Integer> own =
                working.regeneratorEnds().stream().map(LegRoute.End::node).toList();
        long[] kept = keptSlots(hit);
        return listed.flatMap(route -> splits(request, route, working.first(), working.last(), own).stream())
                .filter(way -> way.parts().size() == 1 || !hasSameFrequency(request))
                .map(way -> within(way, kept).replacing(working, surviving))
                .toList();
    }

    private RouteQuery query(Request request, RouteRules rules) {
        return RouteQuery.of(
                network,
                Request.of("", request.from(), request.to(), request.demand()).withRules(rules));
    }

    /** The links of what still carries a hit's traffic: its other leg, or the other paths of its services. A second cut should not take both. */
    Set<String> surviving(Hit hit) {
        return Stream.concat(
                        hit.channel.legs.stream().map(leg -> leg.way().route().linkIds()),
                        hit.channel.otherPaths.stream())
                .filter(links -> Collections.disjoint(links, cutLinks.get(hit.cut)))
                .flatMap(List::stream)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static boolean hasSameFrequency(Request request) {
        return request.protection() != null && request.protection().sameFrequency();
    }

    /** The slots at which a leg may start again: in its band, or just its own if one transceiver feeds both legs. */
    private long[] keptSlots(Hit hit) {
        List<SlotRange> blocks =
                hit.working.blocks().stream().flatMap(List::stream).toList();
        SlotRange band = Restoration.band(
                scenario.grid(),
                hit.working.way().parts().stream()
                        .map(part -> part.card().mode())
                        .toList(),
                blocks);
        long[] kept = new long[words];
        if (!hasSameFrequency(hit.channel.request)) {
            Bits.set(kept, 0, band.firstSlot(), band.endSlot());
        } else if (blocks.size() == 1
                && (blocks.get(0).slots() - hit.working.way().first().slots()) % 2 == 0) {
            int first = blocks.get(0).firstSlot()
                    + (blocks.get(0).slots() - hit.working.way().first().slots()) / 2;
            Bits.set(kept, 0, first, first + 1);
        }
        return kept;
    }

    private static LegRoute within(LegRoute way, long[] kept) {
        List<Part> narrowed = new ArrayList<>();
        for (Part part : way.parts()) {
            long[] starts = part.starts().clone();
            Arrays.setAll(starts, word -> starts[word] & kept[word]);
            narrowed.add(
                    Arrays.equals(starts, part.starts())
                            ? part
                            : new Part(part.route(), part.card(), part.fibres(), starts));
        }
        return new LegRoute(way.route(), narrowed, way.spareEnds(), way.sharedLinks());
    }

    private List<Route> routes(Request request, RouteRules rules) {
        return routes.computeIfAbsent(new RoutesKey(request.from(), request.to(), rules), key -> {
            RouteQuery query = query(request, rules);
            return Stream.concat(
                            byHops.findSome(query, RouteLimit.NONE, BY_HOPS).routes().stream(),
                            byLength.find(query, RouteLimit.NONE, BY_LENGTH).routes().stream())
                    .map(RoutePair::working)
                    .distinct()
                    .toList();
        });
    }

    /**
     * The ways to light a route with the fewest regenerators, and with those that the leg has.
     *
     * @param last the card of the last segment; all others have the first
     */
    private List<LegRoute> splits(Request request, Route route, Card first, Card last, List<Integer> own) {
        Optional<Part> whole = first.equals(last) ? part(request, route, first) : Optional.empty();
        if (whole.isPresent()) {
            return List.of(new LegRoute(route, List.of(whole.get()), List.of(), 0));
        }
        int most = Math.min(
                Limits.REGENERATIONS, Objects.requireNonNullElse(request.rules().maxRegenerators(), Integer.MAX_VALUE));
        Set<LegRoute> found = new LinkedHashSet<>();
        for (IntPredicate site : List.<IntPredicate>of(
                own::contains,
                node -> own.contains(node)
                        || scenario.topology().nodes().get(node).regenerators() > 0)) {
            int[] stops = IntStream.rangeClosed(0, route.hops())
                    .filter(hop -> hop == 0 || hop == route.hops() || site.test(route.node(hop)))
                    .toArray();
            Splits splits = new Splits(request, route, stops, first, last);
            if (splits.segmentsLeft[0] - 1 <= most) {
                splits.list(0, new ArrayList<>(), found, found.size() + SPLITS_OF_A_ROUTE);
            }
        }
        return List.copyOf(found);
    }

    /** The splits of one route at some stops into the fewest segments. */
    private final class Splits {
        private static final int NEVER = Integer.MAX_VALUE / 2;

        final int[] segmentsLeft;
        private final Request request;
        private final Route route;
        private final int[] stops;
        private final Card first;
        private final Card last;

        Splits(Request request, Route route, int[] stops, Card first, Card last) {
            this.request = request;
            this.route = route;
            this.stops = stops;
            this.first = first;
            this.last = last;
            segmentsLeft = new int[stops.length];
            for (int from = stops.length - 2; from >= 0; from--) {
                segmentsLeft[from] = NEVER;
                for (int to = stops.length - 1; to > from; to--) {
                    if (segmentsLeft[to] + 1 < segmentsLeft[from]
                            && between(from, to).isPresent()) {
                        segmentsLeft[from] = segmentsLeft[to] + 1;
                    }
                }
            }
        }

        private Optional<Part> between(int from, int to) {
            boolean ends = to == stops.length - 1;
            return ends && from == 0
                    ? Optional.empty()
                    : part(request, route.part(stops[from], stops[to]), ends ? last : first);
        }

        void list(int from, List<Part> before, Set<LegRoute> found, int most) {
            if (from == stops.length - 1) {
                found.add(new LegRoute(route, List.copyOf(before), List.of(), 0));
            }
            for (int to = stops.length - 1; to > from && found.size() < most; to--) {
                Part next = segmentsLeft[to] + 1 == segmentsLeft[from]
                        ? between(from, to).orElse(null)
                        : null;
                if (next != null) {
                    before.add(next);
                    list(to, before, found, most);
                    before.remove(before.size() - 1);
                }
            }
        }
    }

    /** Empty if the card does not reach, lacks its margin, or can be tuned to nothing that the links offer. */
    private Optional<Part> part(Request request, Route route, Card card) {
        if (parts.size() > MOST_PARTS_KEPT) {
            parts.clear();
        }
        return parts.computeIfAbsent(new PartKey(route, card, request.oneWay(), request.minGsnrDb()), key -> {
            Mode mode = card.mode();
            RouteLimit limit = mode == null
                    ? modes.limits().limitOfWidth(RequestEdits.released(request), card.slots())
                    : modes.limits().limit(mode, card.carriers(), request.oneWay());
            if (!limit.permits(route)) {
                return Optional.empty();
            }
            long[] starts = offered[route.links()[0]].clone();
            for (int link : route.links()) {
                Arrays.setAll(starts, word -> starts[word] & offered[link][word]);
            }
            Bits.keepRunStarts(starts, card.slots());
            BitSet tuned = modes.fixedGrid()
                    .along(route)
                    .firstSlots(
                            card.slots() / card.carriers(),
                            card.carriers(),
                            mode == null ? null : Carriers.firstSlots(scenario.grid(), mode, card.carriers()));
            if (tuned != null) {
                long[] allowed = Arrays.copyOf(tuned.toLongArray(), words);
                Arrays.setAll(starts, word -> starts[word] & allowed[word]);
            }
            return Bits.count(starts) == 0
                    ? Optional.empty()
                    : Optional.of(new Part(route, card, fibres(request, route), starts));
        });
    }

    private int[] fibres(Request request, Route route) {
        return !directed ? route.links() : request.oneWay() ? route.arcs() : route.arcsBothWays();
    }
}
