package flexgrid.solver.problem;

import flexgrid.routing.Route;
import flexgrid.routing.RouteLimit;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A route with its stops: its two ends, and the sites between them at which it may be cut into segments. */
final class SplitRoute {
    private final Route route;
    private final int[] stopHops;
    private final Function<Route, Stretch> stretchOf;
    private final @Nullable Stretch[] stretches;
    private volatile Reach[] reaches = {};

    private static final class Reach {
        final RouteLimit limit;
        final int[] furthestStops;

        Reach(RouteLimit limit, int[] furthestStops) {
            this.limit = limit;
            this.furthestStops = furthestStops;
        }
    }

    SplitRoute(Route route, IntPredicate isSite, Function<Route, Stretch> stretchOf) {
        this.route = route;
        this.stretchOf = stretchOf;
        stopHops = IntStream.rangeClosed(0, route.hops())
                .filter(hop -> hop == 0 || hop == route.hops() || isSite.test(route.node(hop)))
                .toArray();
        stretches = new Stretch[stopHops.length * (stopHops.length - 1) / 2];
    }

    int stops() {
        return stopHops.length;
    }

    int node(int stop) {
        return route.node(stopHops[stop]);
    }

    /** From one stop to a later one. Two threads may both look it up, and then get the same. */
    Stretch stretch(int from, int to) {
        int at = index(from, to);
        Stretch stretch = stretches[at];
        if (stretch == null) {
            stretch = stretchOf.apply(route.part(stopHops[from], stopHops[to]));
            stretches[at] = stretch;
        }
        return stretch;
    }

    /** For each stop, the last one that a segment from there might get to within a limit. */
    int[] furthestStops(RouteLimit limit) {
        Reach[] known = reaches;
        for (Reach reach : known) {
            if (reach.limit.equals(limit)) {
                return reach.furthestStops;
            }
        }
        Reach[] more = Arrays.copyOf(known, known.length + 1);
        more[known.length] = new Reach(limit, limit.furthestStops(route, stopHops));
        reaches = more;
        return more[known.length].furthestStops;
    }

    /** Whether an option is known to lack its margin between two stops. It works nothing out. */
    boolean hasFailed(int from, int to, SegmentOption option) {
        Stretch stretch = stretches[index(from, to)];
        return stretch != null && stretch.hasFailed(option);
    }

    private static int index(int from, int to) {
        return to * (to - 1) / 2 + from;
    }

    Stretch whole() {
        return stretch(0, stops() - 1);
    }
}
