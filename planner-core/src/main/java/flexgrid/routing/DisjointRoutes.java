package flexgrid.routing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.BhandariKDisjointShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jspecify.annotations.Nullable;

/** Settles whether two link- or node-disjoint routes exist at all, by Bhandari's algorithm. */
final class DisjointRoutes {
    private DisjointRoutes() {}

    /** The lightest pair around the query's bans, whatever its other rules; null if there is none. */
    static @Nullable Routing lightest(Network network, double[] arcWeights, PathQuery query, boolean nodeDisjoint) {
        // Vertex a is the middle of arc a, which keeps parallel links apart. Node v is entered at vertex arcs + v. If
        // the routes may share no node, it is left from a second vertex, which one edge leads to.
        int arcs = arcWeights.length;
        int exits = nodeDisjoint ? arcs + network.nodes() : arcs;
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, exits + network.nodes()).forEach(graph::addVertex);
        for (int node = 0; nodeDisjoint && node < network.nodes(); node++) {
            graph.setEdgeWeight(graph.addEdge(arcs + node, exits + node), 0);
        }
        for (int arc = 0; arc < arcs; arc++) {
            if (!query.bannedLinks().get(arc >> 1)
                    && !query.bannedNodes().get(network.tail(arc))
                    && !query.bannedNodes().get(network.head(arc))) {
                // Whole weights keep the sums exact: a rounding error could look like a negative cycle.
                graph.setEdgeWeight(graph.addEdge(exits + network.tail(arc), arc), Math.ceil(arcWeights[arc]));
                graph.setEdgeWeight(graph.addEdge(arc, arcs + network.head(arc)), 0);
            }
        }
        List<GraphPath<Integer, DefaultWeightedEdge>> paths =
                new BhandariKDisjointShortestPaths<>(graph).getPaths(exits + query.from(), arcs + query.to(), 2);
        if (paths.size() < 2) {
            return null;
        }
        List<Route> routes = paths.stream()
                .map(path -> new Route(
                        network,
                        path.getVertexList().stream()
                                .mapToInt(v -> v)
                                .filter(v -> v < arcs)
                                .toArray()))
                .sorted(Comparator.comparingLong(Route::metres))
                .toList();
        return new Routing(routes.get(0), routes.get(1));
    }
}
