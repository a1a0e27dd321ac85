package flexgrid.routing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How far a route may go, and what else it must pass. Each leg of a pair of routes is held to it. */
public record RouteLimit(long maxMetres, @Nullable RouteTest test) {
    public static final RouteLimit NONE = metres(Long.MAX_VALUE);

    public static RouteLimit metres(long maxMetres) {
        return new RouteLimit(maxMetres, null);
    }

    public boolean permits(RoutePair routes) {
        return permits(routes.working()) && (routes.backup() == null || permits(routes.backup()));
    }

    public boolean permits(Route route) {
        return route.metres() <= maxMetres && (test == null || test.passes(route));
    }

    /**
     * For each of some stops on a route, given by their hops in rising order: the last stop that a part from there might
     * get to. No longer part is permitted. This is far quicker than {@link #permits}, which has the last word.
     */
    public int[] furthestStops(Route route, int[] stopHops) {
        double[][] figures = test == null ? new double[0][] : test.arcFigures();
        double[] sums = new double[figures.length];
        int[] furthest = new int[stopHops.length];
        double[] further = new double[figures.length];
        long metres = 0;
        int to = 0;
        for (int from = 0; from < stopHops.length; from++) {
            if (to <= from) {
                to = from;
                metres = 0;
                Arrays.fill(sums, 0);
            } else {
                metres -= route.addUp(stopHops[from - 1], stopHops[from], figures, -1, sums);
            }
            for (; to + 1 < stopHops.length; to++) {
                System.arraycopy(sums, 0, further, 0, sums.length);
                long longer = metres + route.addUp(stopHops[to], stopHops[to + 1], figures, 1, further);
                if (longer > maxMetres || (test != null && !test.mayPass(further))) {
                    break;
                }
                metres = longer;
                System.arraycopy(further, 0, sums, 0, sums.length);
            }
            furthest[from] = to;
        }
        return furthest;
    }

    RouteLimit cappedAt(long metres) {
        return metres < maxMetres ? new RouteLimit(metres, test) : this;
    }
}
