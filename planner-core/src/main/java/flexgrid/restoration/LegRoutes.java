package flexgrid.restoration;

import flexgrid.limits.Limits;
import flexgrid.model.Cut;
import flexgrid.model.Request;
import flexgrid.model.RouteMetric;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.UsableSpectrum;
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
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the routes that a leg may take, as it works or after a cut, with the sites that regenerate it. Not thread-safe. */
final class LegRoutes {
    /** Few links take little spectrum, and few km need no regenerator. */
    private static final int BY_HOPS = 10;

    private static final int BY_LENGTH = 3;
    private static final int SPLITS_OF_A_ROUTE = 4;

    private record ReachKey(
            Card card, boolean oneWay, @Nullable Double minGsnrDb) {}

    private record RoutesKey(String from, String to, RouteRules rules) {}

    final Network network;
    final List<Cut> cuts;
    /** By cut. */
    final List<Set<String>> cutLinks;
    /** Of a set of slots, with the guard above the last. */
    final int words;
    /** Whether the two fibres of a link are counted apart, as they are if some request is one-way. */
    final boolean directed;
    /** Whether any site may regenerate. */
    final boolean regenerates;

    private final Scenario scenario;
    private final ModeSelector modes;
    private final RouteFinder byHops;
    private final RouteFinder byLength;
    private final List<List<Integer>> cutsOfLink = new ArrayList<>();
    private final long[][] offered;
    /** By arc, the fibres that a request takes on it. */
    private final int[][] bothWays;

    private final int[][] oneWay;

    private final Map<ReachKey, CardReach> reaches = new HashMap<>();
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
        regenerates = scenario.topology().nodes().stream().anyMatch(node -> node.regenerators() > 0);
        bothWays = new int[2 * network.links()][];
        oneWay = new int[bothWays.length][];
        Arrays.setAll(bothWays, arc -> fibres(false, network.along(new int[] {arc})));
        Arrays.setAll(oneWay, arc -> fibres(true, network.along(new int[] {arc})));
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
            own.add(new Part(route, Card.of(scenario, segment), fibres(request.oneWay(), route), new long[words]));
            hop += route.hops();
        }
        return new LitLeg(
                LegRoute.of(whole, own), segments.stream().map(Segment::ranges).toList());
    }

    /** The working routes of one leg of a channel, with one card on all segments. */
    List<LegRoute> working(Channel channel, int leg, Card card) {
        List<Route> listed = channel.freedom == Channel.Freedom.ROUTE
                ? workingRoutes(channel.request)
                : List.of(channel.planned.get(leg).way().route());
        return listed.stream()
                .flatMap(route -> splits(channel.request, route, card, List.of()).stream())
                .toList();
    }

    List<Route> workingRoutes(Request request) {
        return request.route().isEmpty()
                ? shortRoutes(request, request.rules())
                : Stream.ofNullable(network.follow(network.node(request.from()), request.route()))
                        .toList();
    }

    RouteQuery query(Request request, RouteRules rules) {
        return RouteQuery.of(
                network,
                Request.of("", request.from(), request.to(), request.demand()).withRules(rules));
    }

    /** The route of fewest links, if there is one. */
    Stream<Route> shortest(Request request, RouteRules rules) {
        return byHops.find(query(request, rules), RouteLimit.NONE, 1).routes().stream()
                .map(RoutePair::working);
    }

    List<Route> shortRoutes(Request request, RouteRules rules) {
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

    /** The ways to light a route with one card: whole if it reaches, and otherwise {@link #regenerated}. */
    List<LegRoute> splits(Request request, Route route, Card card, List<Integer> own) {
        return reach(request, card)
                .part(route)
                .map(whole -> List.of(LegRoute.of(route, List.of(whole))))
                .orElseGet(() -> regenerated(request, route, card, card, own));
    }

    /**
     * The ways to light a route with the fewest regenerators, and with those at the sites where the leg has its own.
     *
     * @param last the card of the last segment; all others have the first
     */
    List<LegRoute> regenerated(Request request, Route route, Card first, Card last, List<Integer> own) {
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
            Splits splits = new Splits(route, stops, reach(request, first), reach(request, last));
            if (splits.segmentsLeft[0] - 1 <= most) {
                splits.list(0, new ArrayList<>(), found, found.size() + SPLITS_OF_A_ROUTE);
            }
        }
        return List.copyOf(found);
    }

    /** The splits of one route at some stops into the fewest segments. */
    private static final class Splits {
        private static final int NEVER = Integer.MAX_VALUE / 2;

        final int[] segmentsLeft;

        private final Route route;
        private final int[] stops;
        private final CardReach first;
        private final CardReach last;

        Splits(Route route, int[] stops, CardReach first, CardReach last) {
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
                    : (ends ? last : first).part(route.part(stops[from], stops[to]));
        }

        void list(int from, List<Part> before, Set<LegRoute> found, int most) {
            if (from == stops.length - 1) {
                found.add(LegRoute.of(route, List.copyOf(before)));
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

    CardReach reach(Request request, Card card) {
        return reaches.computeIfAbsent(
                new ReachKey(card, request.oneWay(), request.minGsnrDb()),
                key -> new CardReach(this, scenario.grid(), modes, request, card));
    }

    /** The slots that are not reserved on a link. Read it only. */
    long[] offered(int link) {
        return offered[link];
    }

    BitSet links(Collection<String> ids) {
        BitSet links = new BitSet();
        ids.forEach(id -> links.set(network.link(id)));
        return links;
    }

    int[] fibres(boolean isOneWay, Route route) {
        return !directed ? route.links() : isOneWay ? route.arcs() : route.arcsBothWays();
    }

    int[] fibres(boolean isOneWay, int arc) {
        return (isOneWay ? oneWay : bothWays)[arc];
    }
}
