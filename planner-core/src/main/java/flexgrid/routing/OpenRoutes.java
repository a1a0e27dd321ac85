package flexgrid.routing;

import flexgrid.model.Disjointness;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Offers a request every permitted routing on which it may have room in the spectrum as it stands, until one is taken.
 *
 * <p>The lightest route comes first. If that is refused, the rest are split by their first arcs, and a start is followed only
 * while {@link OpenRouteSearch} finds a way on from it, and a backup beside it. Not thread-safe.
 */
public final class OpenRoutes {
    private static final int[] NO_ARCS = {};

    /**
     * One way to light a segment.
     *
     * @param starts for an arc, the slots at which a block could start there
     * @param leastStarts how many of those its arcs must have in common: 1, unless the segment may be in several blocks
     */
    public record Option(RouteLimit limit, int carriers, IntFunction<long[]> starts, int leastStarts) {}

    /** The ways to light a leg, and the set of all slots. {@link Integer#MAX_VALUE} regenerations are no limit. */
    public record Leg(List<Option> options, int maxRegenerations, long[] allStarts) {}

    /** For each node: how many carriers it can still regenerate, and what regenerating some there weighs. */
    public record Sites(IntUnaryOperator spare, SiteWeight weight) {}

    /** In the unit of the arcs' weights. */
    public interface SiteWeight {
        double of(int node, int carriers);
    }

    private final Network network;
    private final OpenRouteSearch search;

    /** No arc may weigh less than its length in metres. One of infinite weight is not used. */
    public OpenRoutes(Network network, double[] arcWeights, Sites sites, BooleanSupplier stop) {
        this.network = network;
        search = new OpenRouteSearch(network, arcWeights, sites, stop);
    }

    /** The searches from here on may make so many labels together. */
    public void allow(long mostLabels) {
        search.allow(mostLabels);
    }

    /** Whether the labels or the time ran out, so that some routings may not have been offered. */
    public boolean gaveUp() {
        return search.gaveUp();
    }

    /**
     * Says whether a routing was taken.
     *
     * @param sameSlots whether both legs must have the same slots
     */
    public boolean offer(RouteQuery query, Leg working, Leg backup, boolean sameSlots, Predicate<RoutePair> taker) {
        Disjointness kind = query.protection;
        if (kind == null) {
            return new Listing(
                            query.working,
                            query.maxMetres(),
                            working,
                            NO_ARCS,
                            start -> true,
                            route -> taker.test(new RoutePair(route, null)))
                    .from(NO_ARCS, null);
        }
        Predicate<Route> leavesBackup = part -> search.find(
                        query.backup.avoiding(network, part, kind),
                        query.maxMetres(),
                        backup,
                        NO_ARCS,
                        sameSlots ? part.arcs() : NO_ARCS)
                != null;
        Predicate<Route> withBackup = first -> new Listing(
                        query.backup.avoiding(network, first, kind),
                        query.maxMetres(),
                        backup,
                        sameSlots ? first.arcs() : NO_ARCS,
                        start -> true,
                        second -> taker.test(
                                query.symmetric && RouteFinder.precedes(second, first)
                                        ? new RoutePair(second, first)
                                        : new RoutePair(first, second)))
                .from(NO_ARCS, null);
        // Links that no backup can do without are banned first, or every route up to such a link would be listed.
        for (PathQuery leg = query.working; ; ) {
            Route first = search.find(leg, query.maxMetres(), working, NO_ARCS, NO_ARCS);
            if (first == null || withBackup.test(first)) {
                return first != null;
            }
            int[] needed = IntStream.range(0, first.hops())
                    .filter(hop -> !leavesBackup.test(first.part(hop, hop + 1)))
                    .map(hop -> first.links()[hop])
                    .toArray();
            if (needed.length == 0) {
                return new Listing(leg, query.maxMetres(), working, NO_ARCS, leavesBackup, withBackup)
                        .from(NO_ARCS, first);
            }
            leg = leg.banning(Arrays.stream(needed), IntStream.empty());
        }
    }

    /** The routes of one leg, depth first. */
    private final class Listing {
        private final PathQuery query;
        private final long maxMetres;
        private final Leg leg;
        private final int[] sameSlotsAs;
        private final Predicate<Route> mayStart;
        private final Predicate<Route> taker;

        Listing(
                PathQuery query,
                long maxMetres,
                Leg leg,
                int[] sameSlotsAs,
                Predicate<Route> mayStart,
                Predicate<Route> taker) {
            this.query = query;
            this.maxMetres = maxMetres;
            this.leg = leg;
            this.sameSlotsAs = sameSlotsAs;
            this.mayStart = mayStart;
            this.taker = taker;
        }

        /** Offers those that start with some arcs. The lightest of them is given if it was refused already. */
        boolean from(int[] start, @Nullable Route refused) {
            Route route = refused != null ? refused : search.find(query, maxMetres, leg, start, sameSlotsAs);
            if (route == null || (refused == null && taker.test(route))) {
                return route != null;
            }
            if (query.fixed() != null
                    || start.length == route.hops()
                    || (start.length > 0 && !mayStart.test(route.part(0, start.length)))) {
                return false;
            }
            for (int arc : network.arcsFrom(route.node(start.length))) {
                int[] longer = Arrays.copyOf(start, start.length + 1);
                longer[start.length] = arc;
                if (!gaveUp()
                        && RouteQuery.isSimple(network.along(longer))
                        && from(longer, route.arcs()[start.length] == arc ? route : null)) {
                    return true;
                }
            }
            return false;
        }
    }
}
