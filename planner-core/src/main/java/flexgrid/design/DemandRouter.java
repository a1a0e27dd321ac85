package flexgrid.design;

import flexgrid.design.DesignDemand.Way;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives a demand cheap routes that obey its rules, and prices their carriers. It is for one thread. */
final class DemandRouter {
    /**
     * The links of all legs, and the cost of their carriers.
     *
     * @param slots what it takes on each of them, roughly
     */
    @SuppressWarnings("ArrayRecordComponent") // It is read in hot loops, and never compared.
    record Routed(int[] links, double cost, double slots) {}

    private static final int ROUTES_TRIED = 2;

    private final DesignProblem problem;
    private final Network network;
    private final CheapestWalk walk;
    private final BitSet visited = new BitSet();

    DemandRouter(DesignProblem problem) {
        this.problem = problem;
        network = problem.network;
        walk = new CheapestWalk(problem);
    }

    /** Null if none is found. The weights are finite. */
    @Nullable
    Routed route(DesignDemand demand, double[] arcWeights, BooleanSupplier stop) {
        if (demand.legs() == 1 && demand.request().route().isEmpty()) {
            double cost = walk.find(demand, arcWeights);
            int[] arcs = Double.isFinite(cost) ? walk.arcs() : new int[0];
            Routed found = arcs.length > 0 && isSimple(arcs) ? along(demand, arcs, cost, arcWeights) : null;
            if (found != null) {
                return found;
            }
        }
        RouteFinder finder = new RouteFinder(network, arcWeights, stop);
        long reach = demand.ways().stream()
                .mapToLong(way -> way.limit().maxMetres())
                .max()
                .orElse(0);
        RouteLimit limit = demand.stops().isEmpty() ? RouteLimit.metres(reach) : RouteLimit.NONE;
        Routed found =
                firstPriced(demand, finder.findSome(demand.query(), limit, 1).routes());
        return found != null
                ? found
                : firstPriced(
                        demand,
                        finder.findSome(demand.query(), limit, ROUTES_TRIED).routes());
    }

    private @Nullable Routed along(DesignDemand demand, int[] arcs, double cost, double[] arcWeights) {
        int[] links = new int[arcs.length];
        double carriers = cost;
        long metres = 0;
        for (int hop = 0; hop < arcs.length; hop++) {
            links[hop] = Arcs.link(arcs[hop]);
            carriers -= arcWeights[arcs[hop]];
            metres += problem.metres[links[hop]];
        }
        if (demand.plain()) {
            return new Routed(links, carriers, slots(demand, metres));
        }
        Route route = network.follow(
                demand.query().from(),
                Arrays.stream(links).mapToObj(network::linkId).toList());
        RoutePair routes = route == null ? null : new RoutePair(route, null);
        return routes != null && demand.query().permits(routes) ? firstPriced(demand, List.of(routes)) : null;
    }

    private boolean isSimple(int[] arcs) {
        visited.clear();
        visited.set(network.tail(arcs[0]));
        for (int arc : arcs) {
            visited.set(network.head(arc));
        }
        return visited.cardinality() == arcs.length + 1;
    }

    private @Nullable Routed firstPriced(DesignDemand demand, List<RoutePair> found) {
        for (RoutePair routes : found) {
            double cost = routes.legs().stream()
                    .mapToDouble(leg -> carrierCost(demand, leg))
                    .sum();
            if (Double.isFinite(cost)) {
                int[] links = routes.legs().stream()
                        .flatMapToInt(leg -> Arrays.stream(leg.links()))
                        .toArray();
                return new Routed(links, cost, slots(demand, routes.metres()));
            }
        }
        return null;
    }

    /** That of the cheapest chain of segments along a route; infinite if there is none. */
    private static double carrierCost(DesignDemand demand, Route route) {
        int[] stops = IntStream.rangeClosed(0, route.hops())
                .filter(hop -> hop == 0 || hop == route.hops() || demand.stops().get(route.node(hop)))
                .toArray();
        List<int[]> furthest = demand.ways().stream()
                .map(way -> way.limit().furthestStops(route, stops))
                .toList();
        double[] least = new double[stops.length];
        Arrays.fill(least, 1, stops.length, Double.POSITIVE_INFINITY);
        for (int from = 0; from < stops.length; from++) {
            for (int way = 0; way < furthest.size(); way++) {
                for (int to = from + 1; to <= furthest.get(way)[from]; to++) {
                    least[to] = Math.min(
                            least[to], least[from] + demand.ways().get(way).cost());
                }
            }
        }
        return least[stops.length - 1];
    }

    /**
     * Those of the cheapest way that reaches, with regenerators if it may have any. Those count in its cost only in a large problem, whose
     * lighting has no time to trade them for slots. Two one-way demands can share slots.
     */
    double slots(DesignDemand demand, long metres) {
        double slots = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Way way : demand.ways()) {
            double segments = Math.max(1, Math.ceil((double) metres / (double) Math.max(1, way.reachMetres())));
            double cost = segments > 1 && demand.stops().isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : (problem.isLarge() ? segments : 1) * way.cost();
            if (cost < least || Double.isInfinite(least)) {
                least = cost;
                slots = way.slots();
            }
        }
        return demand.request().oneWay() ? slots / 2 : slots;
    }
}
