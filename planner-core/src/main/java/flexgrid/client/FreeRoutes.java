package flexgrid.client;

import flexgrid.routing.Arcs;
import flexgrid.routing.MinHeap;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import flexgrid.routing.RouteLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the shortest routes on which a carrier still fits with no regenerator. It is Dijkstra's search, once for each set of links that
 * have a block free in common. Not thread-safe.
 */
final class FreeRoutes {
    private final Network network;
    private final RouteLimit limit;
    private final double[] arcMetres;
    private final Set<BitSet> linkSets = new LinkedHashSet<>();
    private final MinHeap open = new MinHeap();

    FreeRoutes(Network network, TrunkOptions options, int mode) {
        this.network = network;
        limit = options.limit(mode);
        arcMetres = IntStream.range(0, 2 * network.links())
                .mapToDouble(arc -> (double) network.along(new int[] {arc}).metres())
                .toArray();
        Map<Integer, BitSet> linksBySlot = new LinkedHashMap<>();
        for (int each = 0; each < network.links(); each++) {
            int link = each;
            options.places(mode, link).stream()
                    .forEach(slot -> linksBySlot
                            .computeIfAbsent(slot, key -> new BitSet())
                            .set(link));
        }
        linkSets.addAll(linksBySlot.values());
    }

    /** One route from a node to each of the wanted nodes that has any. */
    List<Route> from(int source, IntPredicate wanted) {
        Route[] shortest = new Route[network.nodes()];
        double[] metres = new double[network.nodes()];
        int[] arrivedBy = new int[network.nodes()];
        for (BitSet links : linkSets) {
            Arrays.fill(metres, Double.POSITIVE_INFINITY);
            metres[source] = 0;
            open.push(0, source);
            while (!open.isEmpty()) {
                double reached = open.leastKey();
                int node = open.pop();
                if (reached > metres[node]) {
                    continue;
                }
                if (node != source
                        && (shortest[node] == null || reached < (double) shortest[node].metres())
                        && wanted.test(node)) {
                    Route route = route(source, node, arrivedBy);
                    shortest[node] = limit.permits(route) ? route : shortest[node];
                }
                for (int arc : network.arcsFrom(node)) {
                    double through = reached + arcMetres[arc];
                    int next = network.head(arc);
                    if (links.get(Arcs.link(arc)) && through < metres[next] && through <= (double) limit.maxMetres()) {
                        metres[next] = through;
                        arrivedBy[next] = arc;
                        open.push(through, next);
                    }
                }
            }
        }
        return Stream.of(shortest).filter(Objects::nonNull).toList();
    }

    private Route route(int source, int target, int[] arrivedBy) {
        List<Integer> arcs = new ArrayList<>();
        for (int node = target; node != source; node = network.tail(arrivedBy[node])) {
            arcs.add(0, arrivedBy[node]);
        }
        return network.along(arcs.stream().mapToInt(Integer::intValue).toArray());
    }
}
