package flexgrid.routing;

import flexgrid.model.Disjointness;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest routes of a request that may be regenerated, with a charge that no permitted lightpath goes below.
 *
 * <p>The legs of a protected request are sought apart. Where they share a link, a node or a risk group, one of them must keep off it, and
 * both cases are tried, the cheaper first. This is known as conflict-based search.
 */
public final class RegeneratedRoutes {
    private record Branch(
            PathQuery working, SegmentSearch.Result first, PathQuery backup, SegmentSearch.Result second) {
        double charge() {
            return first.leastCharge() + second.leastCharge();
        }
    }

    private final SegmentSearch search;
    private final RouteQuery query;
    private final int maxRegenerations;
    private final List<SegmentSearch.Option> options;

    /** {@link Integer#MAX_VALUE} regenerations are no limit. */
    public RegeneratedRoutes(
            SegmentSearch search, RouteQuery query, int maxRegenerations, List<SegmentSearch.Option> options) {
        this.search = search;
        this.query = query;
        this.maxRegenerations = maxRegenerations;
        this.options = options;
    }

    /**
     * The fewest segments into which a route can be cut, each with its margin worked out in full; {@link Integer#MAX_VALUE} if there is no way.
     *
     * @param room for each node, the most carriers that it regenerates
     */
    public static int fewestSegments(Route route, List<SegmentSearch.Option> options, IntUnaryOperator room) {
        IntUnaryOperator roomAt =
                hop -> hop == 0 || hop == route.hops() ? Integer.MAX_VALUE : room.applyAsInt(route.node(hop));
        int[] stops = IntStream.rangeClosed(0, route.hops())
                .filter(hop -> roomAt.applyAsInt(hop) > 0)
                .toArray();
        int[][] furthest = options.stream()
                .map(option -> option.limit().furthestStops(route, stops))
                .toArray(int[][]::new);
        int[] fewest = new int[stops.length];
        Arrays.fill(fewest, 1, stops.length, Integer.MAX_VALUE);
        for (int from = 0; from < stops.length; from++) {
            for (int i = 0; i < furthest.length && fewest[from] < fewest[stops.length - 1] - 1; i++) {
                SegmentSearch.Option option = options.get(i);
                for (int to = furthest[i][from]; to > from && fewest[from] < fewest[stops.length - 1] - 1; to--) {
                    if (fewest[to] > fewest[from] + 1
                            && option.carriers()
                                    <= Math.min(roomAt.applyAsInt(stops[from]), roomAt.applyAsInt(stops[to]))
                            && option.limit().permits(route.part(stops[from], stops[to]))) {
                        fewest[to] = fewest[from] + 1;
                    }
                }
            }
        }
        return fewest[stops.length - 1];
    }

    /** At most one routing. More branches give a protected request a tighter least weight. */
    public RouteSearchResult<RoutePair> cheapest(int maxBranches) {
        SegmentSearch.Result first = find(query.working);
        Disjointness kind = query.protection;
        if (kind == null) {
            Route route = simple(query.working, first.walk());
            return result(route == null ? null : new RoutePair(route, null), first.leastCharge());
        }
        PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::charge));
        open.add(new Branch(query.working, first, query.backup, query.symmetric ? first : find(query.backup)));
        for (int branches = 0; ; branches++) {
            Branch branch = open.remove();
            Route working = branch.first().walk();
            Route backup = branch.second().walk();
            UnaryOperator<PathQuery> ban = working == null || backup == null ? null : conflict(working, backup, kind);
            if (ban == null || branches >= maxBranches) {
                return result(pair(branch, kind), branch.charge());
            }
            PathQuery other = ban.apply(branch.backup());
            open.add(new Branch(branch.working(), branch.first(), other, find(other)));
            if (!branch.working().equals(branch.backup())) {
                PathQuery one = ban.apply(branch.working());
                open.add(new Branch(one, find(one), branch.backup(), branch.second()));
            }
        }
    }

    private RouteSearchResult<RoutePair> result(@Nullable RoutePair routes, double leastCharge) {
        return new RouteSearchResult<>(
                routes != null && query.permits(routes) ? List.of(routes) : List.of(),
                leastCharge == Double.POSITIVE_INFINITY,
                leastCharge * (1 - 1e-9));
    }

    private SegmentSearch.Result find(PathQuery leg) {
        return search.find(leg, query.maxMetres(), maxRegenerations, options, false);
    }

    private @Nullable Route simple(PathQuery leg, @Nullable Route walk) {
        return walk == null || RouteQuery.isSimple(walk)
                ? walk
                : search.find(leg, query.maxMetres(), maxRegenerations, options, true)
                        .walk();
    }

    /** A branch's working route, with the cheapest backup that is disjoint from it. */
    private @Nullable RoutePair pair(Branch branch, Disjointness kind) {
        Route working = simple(branch.working(), branch.first().walk());
        if (working == null) {
            return null;
        }
        PathQuery apart = query.backup.avoiding(search.network(), working, kind);
        Route backup = simple(apart, find(apart).walk());
        if (backup == null) {
            return null;
        }
        return query.symmetric && RouteFinder.precedes(backup, working)
                ? new RoutePair(backup, working)
                : new RoutePair(working, backup);
    }

    /** What keeps a leg off something that two walks share; null if they are disjoint. */
    private @Nullable UnaryOperator<PathQuery> conflict(Route one, Route other, Disjointness kind) {
        Network network = search.network();
        for (int hop = 0; hop < one.hops(); hop++) {
            int link = one.links()[hop];
            int node = one.node(hop);
            for (int otherHop = 0; otherHop < other.hops(); otherHop++) {
                if (kind == Disjointness.NODE && hop > 0 && node == other.node(otherHop)) {
                    return leg -> leg.banning(IntStream.empty(), IntStream.of(node));
                }
                List<String> risks =
                        kind == Disjointness.RISK_GROUP ? network.riskGroups(other.links()[otherHop]) : List.of();
                for (String risk : risks) {
                    if (network.riskGroups(link).contains(risk)) {
                        return leg -> leg.banning(
                                IntStream.range(0, network.links())
                                        .filter(each -> network.riskGroups(each).contains(risk)),
                                IntStream.empty());
                    }
                }
                if (link == other.links()[otherHop]) {
                    return leg -> leg.banning(IntStream.of(link), IntStream.empty());
                }
            }
        }
        return null;
    }
}
