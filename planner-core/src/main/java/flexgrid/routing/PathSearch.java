package flexgrid.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The k lightest routes that obey a query, by A* over partial routes.
 *
 * <p>Unlike Yen's algorithm it takes via nodes and a {@link RouteLimit}, and when its effort runs out it still proves a least
 * weight, which the upper bound needs. With no via node and no limit, the first route comes without backtracking.
 */
final class PathSearch {
    /** Stretching the estimate a little sends the search deep, not wide, among routes of equal weight. */
    private static final double STRETCH = 1 + 1e-10;

    private static final int STEPS_BETWEEN_LOOKS = 1024;
    private static final double[] NO_FIGURES = {};

    private final Network network;
    private final double[] arcWeights;
    private final BooleanSupplier stop;
    private final Distances byWeight;
    private final Distances byLength;
    private final FigureDistances byFigure;
    private final MinHeap open = new MinHeap();
    private final int[] visitedAt;
    private int visit;
    private @Nullable Partial marked;
    private final List<Partial> partials = new ArrayList<>();

    private static final class Partial {
        @Nullable
        Partial before;

        int arc;
        int node;
        int hops;
        int passed;
        long metres;
        double weight;
        /** The sums of the test's figures so far. */
        double[] figures = NO_FIGURES;
    }

    PathSearch(Network network, double[] arcWeights, BooleanSupplier stop) {
        this.stop = stop;
        this.network = network;
        this.arcWeights = arcWeights;
        byWeight = new Distances(network, arcWeights);
        byFigure = new FigureDistances(network);
        double[] metres = new double[arcWeights.length];
        Arrays.setAll(metres, network::metres);
        byLength = new Distances(network, metres);
        visitedAt = new int[network.nodes()];
    }

    /** The effort multiplies the number of partial routes that may be tried; 1 is usually plenty. Any more ends at the stop. */
    RouteSearchResult<Route> find(PathQuery query, RouteLimit limit, int count, int effort) {
        long maxMetres = limit.maxMetres();
        if (query.fixed() != null || network.isForest()) {
            Route only = query.fixed() != null ? query.fixed() : network.routeInForest(query.from(), query.to());
            return only == null || !query.permits(only, maxMetres) || !limit.permits(only)
                    ? RouteSearchResult.none()
                    : new RouteSearchResult<>(List.of(only), true, only.weight(arcWeights));
        }
        if (query.via().stream().anyMatch(node -> isDeadEnd(node, query))) {
            return RouteSearchResult.none();
        }
        Estimate weightToGo = new Estimate(byWeight, query);
        Estimate metresToGo = maxMetres == Long.MAX_VALUE ? null : new Estimate(byLength, query);
        Figures figures = limit.test() == null ? null : new Figures(limit.test(), query);
        open.clear();
        partials.clear();
        Partial start = new Partial();
        start.node = query.from();
        start.passed = query.passedAfter(0, start.node);
        start.figures = figures == null ? NO_FIGURES : new double[figures.arcFigures.length];
        offer(start, weightToGo);
        List<Route> routes = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        long steps = Math.min(1_000_000, (long) effort * (count + 2) * (network.nodes() + 50)) + network.nodes();
        while (routes.size() < count && !open.isEmpty() && steps-- > 0) {
            if (effort > 1 && steps % STEPS_BETWEEN_LOOKS == 0 && stop.getAsBoolean()) {
                break;
            }
            Partial partial = partials.get(open.pop());
            if (partial.node == query.to()) {
                Route route = route(partial);
                if (limit.permits(route)) {
                    routes.add(route);
                    least = Math.min(least, partial.weight);
                }
                continue;
            }
            mark(partial);
            for (int arc : network.arcsFrom(partial.node)) {
                int node = network.head(arc);
                if (visitedAt[node] == visit || query.bannedLinks().get(Arcs.link(arc))) {
                    continue;
                }
                int passed = query.passedAfter(partial.passed, node);
                long metres = partial.metres + network.metres(arc);
                boolean tooEarly = passed < query.via().size()
                        && (node == query.to() || query.via().lastIndexOf(node) >= passed);
                if (tooEarly || (metresToGo != null && metres + metresToGo.from(node, passed) > maxMetres)) {
                    continue;
                }
                double[] sums = figures == null ? NO_FIGURES : figures.after(partial.figures, arc, passed);
                if (sums != null) {
                    Partial next = new Partial();
                    next.figures = sums;
                    next.before = partial;
                    next.arc = arc;
                    next.node = node;
                    next.hops = partial.hops + 1;
                    next.passed = passed;
                    next.metres = metres;
                    next.weight = partial.weight + arcWeights[arc];
                    offer(next, weightToGo);
                }
            }
        }
        return new RouteSearchResult<>(routes, open.isEmpty(), Math.min(least, open.leastKey() / STRETCH));
    }

    /** A route that passes through a node needs two of its neighbours. */
    private boolean isDeadEnd(int node, PathQuery query) {
        return node != query.from()
                && node != query.to()
                && Arrays.stream(network.arcsFrom(node))
                                .filter(arc -> !query.bannedLinks().get(Arcs.link(arc)))
                                .map(network::head)
                                .distinct()
                                .count()
                        < 2;
    }

    double[] distancesToTarget(PathQuery query) {
        return byWeight.to(query.to(), query);
    }

    private void offer(Partial partial, Estimate weightToGo) {
        double toGo = weightToGo.from(partial.node, partial.passed);
        if (toGo < Double.POSITIVE_INFINITY) {
            open.push(partial.weight + toGo * STRETCH, partials.size());
            partials.add(partial);
        }
    }

    /** Marks the nodes of a partial route. If it extends the one marked last, only its end is new. */
    private void mark(Partial partial) {
        if (partial.before == null || partial.before != marked) {
            visit++;
            for (Partial step = partial.before; step != null; step = step.before) {
                visitedAt[step.node] = visit;
            }
        }
        visitedAt[partial.node] = visit;
        marked = partial;
    }

    private Route route(Partial end) {
        int[] arcs = new int[end.hops];
        for (Partial step = end; step.before != null; step = step.before) {
            arcs[step.hops - 1] = step.arc;
        }
        return new Route(network, arcs);
    }

    /** Adds up a test's figures along partial routes. */
    private final class Figures {
        private final RouteTest test;
        private final double[][] arcFigures;
        private final Estimate[] toGo;
        private final double[] atTarget;

        Figures(RouteTest test, PathQuery query) {
            this.test = test;
            arcFigures = test.arcFigures();
            toGo = new Estimate[arcFigures.length];
            Arrays.setAll(toGo, i -> new Estimate(byFigure.by(arcFigures[i]), query));
            atTarget = new double[toGo.length];
        }

        /** The sums one arc further on; null if no way on from there can pass. */
        double @Nullable [] after(double[] sums, int arc, int passed) {
            double[] next = new double[sums.length];
            for (int i = 0; i < next.length; i++) {
                next[i] = sums[i] + arcFigures[i][arc];
                atTarget[i] = next[i] + toGo[i].from(network.head(arc), passed);
            }
            return test.mayPass(atTarget) ? next : null;
        }
    }

    /** The distance to the target by way of the via nodes still to come, if nodes could be visited twice. */
    private static final class Estimate {
        private final double[][] toStop;
        private final double[] afterStop;

        Estimate(Distances distances, PathQuery query) {
            int last = query.via().size();
            toStop = new double[last + 1][];
            afterStop = new double[last + 1];
            toStop[last] = distances.to(query.to(), query);
            for (int stop = last - 1; stop >= 0; stop--) {
                int node = query.via().get(stop);
                toStop[stop] = distances.to(node, query);
                afterStop[stop] = from(node, stop + 1);
            }
        }

        double from(int node, int passed) {
            return toStop[passed][node] + afterStop[passed];
        }
    }
}
