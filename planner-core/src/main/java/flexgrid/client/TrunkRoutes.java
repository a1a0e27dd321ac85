package flexgrid.client;

import flexgrid.model.Request;
import flexgrid.routing.Network;
import flexgrid.routing.RegeneratedRoutes;
import flexgrid.routing.Route;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import flexgrid.routing.SegmentSearch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the routes on which trunks may be lit. Each pair of sites gets its shortest route, and others where a mode needs one,
 * where spectrum is dear, or where a protected service needs its paths apart.
 */
final class TrunkRoutes {
    /** With more pairs of sites than this, only those of a service, of near sites and of the busiest switches are tried. */
    private static final int MAX_PAIRS = 6000;

    private static final int NEAR_SWITCHES = 8;
    private static final int BUSIEST_SWITCHES = 60;
    private static final int MAX_LINKS = 12_000;

    /** A small network with protected services gets about this many routes in all, and at most eight for a pair. */
    private static final int ROUTES_OF_SMALL_NETWORK = 400;

    private static final double FULL_LINK_WEIGHT = 1000;

    private record Pair(int first, int second) {
        static Pair of(int one, int other) {
            return new Pair(Math.min(one, other), Math.max(one, other));
        }
    }

    private final ClientProblem problem;
    private final Network network;
    private final TrunkOptions options;
    private final RouteFinder shortest;
    private final @Nullable RouteFinder emptiest;
    private final List<VirtualLink> links;
    private final Set<Route> tried = new HashSet<>();
    private final BooleanSupplier stop;
    private final BooleanSupplier late;

    /**
     * With the links that are lit already.
     *
     * @param stop ends the search for all but the shortest routes of the services and of near sites
     * @param late ends that too
     */
    TrunkRoutes(
            ClientProblem problem,
            TrunkOptions options,
            List<VirtualLink> lit,
            BooleanSupplier stop,
            BooleanSupplier late) {
        this.problem = problem;
        this.options = options;
        this.stop = stop;
        this.late = late;
        network = problem.network;
        links = new ArrayList<>(lit);
        double[] lengths = network.lengthWeights();
        shortest = new RouteFinder(network, lengths, stop);
        double[] crowding = new double[network.links()];
        double dearest = IntStream.range(0, crowding.length)
                .mapToDouble(options::pricePerSlot)
                .max()
                .orElse(0);
        Arrays.setAll(crowding, link -> {
            double full = options.fullness(link);
            return (full >= 1 ? FULL_LINK_WEIGHT : full > 0.5 ? 1 / (2 - 2 * full) : 1)
                    + (dearest > 0 ? 4 * options.pricePerSlot(link) / dearest : 0);
        });
        double[] weights = new double[lengths.length];
        Arrays.setAll(weights, arc -> lengths[arc] * crowding[arc / 2]);
        emptiest = Arrays.equals(weights, lengths) ? null : new RouteFinder(network, weights, stop);
    }

    /**
     * Services that have no path yet get their detours first.
     *
     * @param settled the services that may not move, and so need no routes
     * @param everyFreeRoute whether to add the {@link FreeRoutes} too
     */
    VirtualTopology find(IntPredicate unplaced, IntPredicate settled, boolean everyFreeRoute) {
        Set<Pair> needed = new LinkedHashSet<>();
        IntStream.range(0, problem.from.length)
                .filter(settled.negate())
                .forEach(service -> needed.add(Pair.of(problem.from[service], problem.to[service])));
        Set<Pair> pairs = new LinkedHashSet<>(nearPairs());
        pairs.stream().takeWhile(pair -> !late.getAsBoolean()).forEach(pair -> addShortest(pair, 1));
        pairs.addAll(needed);
        boolean anyProtected = problem.services.stream().anyMatch(service -> service.protection() != null);
        pairs.addAll(furtherPairs());
        int count = anyProtected ? Math.max(1, Math.min(8, ROUTES_OF_SMALL_NETWORK / Math.max(1, pairs.size()))) : 1;
        boolean stopped = false;
        for (Pair pair : pairs) {
            stopped = stopped || stop.getAsBoolean();
            if (!stopped || (needed.contains(pair) && needed.size() <= MAX_PAIRS && !late.getAsBoolean())) {
                addShortest(pair, count);
            }
        }
        Map<Request, int[][]> disjoint = new HashMap<>();
        int[][][] routes = new int[problem.from.length][][];
        Arrays.setAll(
                routes,
                service -> problem.protection(service) == null || settled.test(service) || late.getAsBoolean()
                        ? new int[0][]
                        : disjoint.computeIfAbsent(problem.like(service), this::addDisjoint));
        boolean complete = !late.getAsBoolean();
        SegmentSearch segments = new SegmentSearch(
                network,
                network.lengthWeights(),
                new SegmentSearch.Sites(options::regenerators, node -> 0, new double[network.nodes()]));
        Stream.concat(
                        IntStream.range(0, problem.from.length)
                                .filter(unplaced)
                                .mapToObj(service -> Pair.of(problem.from[service], problem.to[service])),
                        pairs.stream())
                .distinct()
                .takeWhile(pair -> !stop.getAsBoolean())
                .forEach(pair -> addDetours(pair, segments));
        if (everyFreeRoute) {
            addFreeRoutes(pairs);
        }
        return new VirtualTopology(problem, links, routes, complete, options.sites());
    }

    private void addFreeRoutes(Set<Pair> pairs) {
        options.usefulModes().takeWhile(mode -> !stop.getAsBoolean()).forEach(mode -> {
            FreeRoutes free = new FreeRoutes(network, options, mode);
            IntStream.range(0, problem.sites())
                    .takeWhile(site -> !stop.getAsBoolean())
                    .forEach(site -> free.from(
                                    problem.nodeOfSite[site],
                                    node -> pairs.contains(new Pair(site, problem.siteOfNode(node))))
                            .forEach(this::add));
        });
    }

    /** Each site with the switches that are fewest links away, so that every site has a way into the network. Every site's nearest come first. */
    private List<Pair> nearPairs() {
        List<List<Pair>> byRank =
                Stream.<List<Pair>>generate(ArrayList::new).limit(NEAR_SWITCHES).toList();
        for (int site = 0; site < problem.sites() && !late.getAsBoolean(); site++) {
            BitSet seen = new BitSet();
            Deque<Integer> queue = new ArrayDeque<>(List.of(problem.nodeOfSite[site]));
            seen.set(problem.nodeOfSite[site]);
            for (int found = 0; !queue.isEmpty() && found < NEAR_SWITCHES; ) {
                for (int arc : network.arcsFrom(queue.remove())) {
                    int node = network.head(arc);
                    if (!seen.get(node)) {
                        seen.set(node);
                        queue.add(node);
                        if (problem.siteOfNode(node) >= 0 && problem.switches(problem.siteOfNode(node))) {
                            byRank.get(Math.min(found++, NEAR_SWITCHES - 1))
                                    .add(Pair.of(site, problem.siteOfNode(node)));
                        }
                    }
                }
            }
        }
        return byRank.stream().flatMap(List::stream).toList();
    }

    private List<Pair> furtherPairs() {
        long[] endingMbps = new long[problem.sites()];
        for (int service = 0; service < problem.from.length; service++) {
            endingMbps[problem.from[service]] += problem.mbps(service);
            endingMbps[problem.to[service]] += problem.mbps(service);
        }
        List<Integer> switches = IntStream.range(0, problem.sites())
                .filter(problem::switches)
                .boxed()
                .sorted(Comparator.comparingLong(site -> -endingMbps[site]))
                .toList();
        boolean all = (long) switches.size() * (2 * problem.sites() - switches.size()) / 2 <= MAX_PAIRS;
        List<Integer> hubs = all ? switches : switches.subList(0, Math.min(BUSIEST_SWITCHES, switches.size()));
        List<Integer> others = all ? IntStream.range(0, problem.sites()).boxed().toList() : hubs;
        return hubs.stream()
                .flatMap(hub ->
                        others.stream().filter(other -> !other.equals(hub)).map(other -> Pair.of(hub, other)))
                .toList();
    }

    private RouteQuery query(Pair pair) {
        return RouteQuery.of(network, problem.between(pair.first(), pair.second()));
    }

    private void addShortest(Pair pair, int count) {
        shortest.find(query(pair), RouteLimit.NONE, count).routes().forEach(found -> add(found.working()));
    }

    /** A mode may have its margin, a regenerator or free slots only off the shortest route. */
    private void addDetours(Pair pair, SegmentSearch segments) {
        if (emptiest != null) {
            emptiest.find(query(pair), RouteLimit.NONE, 1).routes().forEach(found -> add(found.working()));
        }
        if (!options.regenerates()
                && options.usefulModes().allMatch(mode -> options.limit(mode).test() == null)) {
            return;
        }
        for (RoutePair direct : shortest.find(query(pair), RouteLimit.NONE, 1).routes()) {
            options.usefulModes()
                    .filter(mode -> !options.limit(mode).permits(direct))
                    .forEach(mode -> {
                        RouteLimit limit = options.limit(mode);
                        List<RoutePair> found = limit.test() == null
                                ? List.of()
                                : shortest.find(query(pair), limit, 1).routes();
                        if (found.isEmpty() && options.regenerates()) {
                            double charge = 4 * direct.weight(network.lengthWeights());
                            found = new RegeneratedRoutes(
                                            segments,
                                            query(pair),
                                            Integer.MAX_VALUE,
                                            List.of(new SegmentSearch.Option(limit, charge, 1, 1)))
                                    .cheapest(0)
                                    .routes();
                        }
                        found.forEach(detour -> addIfBetter(detour.working(), direct.working()));
                    });
        }
    }

    private void addIfBetter(Route detour, Route direct) {
        List<TrunkOption> usual = options.along(direct);
        if (!tried.contains(detour)
                && options.along(detour).stream()
                        .anyMatch(option -> usual.stream().noneMatch(other -> other.isNoWorseThan(option)))) {
            add(detour);
        }
    }

    /** Trunks can then run along either route, from end to end or between any switches on the way. */
    private int[][] addDisjoint(Request request) {
        RouteQuery query = RouteQuery.of(network, request);
        List<RoutePair> pairs =
                new ArrayList<>(shortest.findSome(query, RouteLimit.NONE, 1).routes());
        if (!pairs.isEmpty()
                && pairs.get(0).legs().stream()
                        .anyMatch(leg -> options.along(leg).isEmpty())) {
            options.usefulModes()
                    .boxed()
                    .max(Comparator.comparingLong(mode -> options.limit(mode).maxMetres()))
                    .ifPresent(mode -> pairs.addAll(
                            0, shortest.find(query, options.limit(mode), 1).routes()));
        }
        if (emptiest != null && !stop.getAsBoolean()) {
            pairs.addAll(emptiest.find(query, RouteLimit.NONE, 1).routes());
        }
        List<Route> legs =
                pairs.stream().distinct().flatMap(pair -> pair.legs().stream()).toList();
        for (Route leg : legs) {
            int[] stops = IntStream.rangeClosed(0, leg.hops())
                    .filter(hop -> hop == 0
                            || hop == leg.hops()
                            || (problem.siteOfNode(leg.node(hop)) >= 0
                                    && problem.switches(problem.siteOfNode(leg.node(hop)))))
                    .toArray();
            add(leg);
            for (int first = 0; first < stops.length; first++) {
                for (int last = first + 1;
                        last < stops.length && (last == first + 1 || links.size() < MAX_LINKS);
                        last++) {
                    add(leg.part(stops[first], stops[last]));
                }
            }
        }
        return legs.stream().map(leg -> problem.crossings.of(List.of(leg))).toArray(int[][]::new);
    }

    private void add(Route given) {
        int[] arcs = given.arcs();
        boolean forward = given.node(0) < given.node(given.hops());
        Route route = forward
                ? given
                : network.along(IntStream.range(0, arcs.length)
                        .map(hop -> arcs[arcs.length - 1 - hop] ^ 1)
                        .toArray());
        List<TrunkOption> found = tried.add(route) ? options.along(route) : List.of();
        if (found.isEmpty()) {
            return;
        }
        int[] crossed = problem.crossings.of(List.of(route));
        int from = route.node(0);
        int to = route.node(route.hops());
        List<List<TrunkOption>> mixes = new ArrayList<>(List.of(found));
        // The cheapest mix of carriers may not be one that a full site has room for, so each mode is also a hop of its
        // own there.
        if (found.size() > 1 && (options.isFull(from) || options.isFull(to))) {
            found.forEach(option -> mixes.add(List.of(option)));
        }
        mixes.forEach(mix -> links.add(new VirtualLink(
                problem.siteOfNode(from), problem.siteOfNode(to), route, route.metres(), crossed, null, mix)));
    }
}
