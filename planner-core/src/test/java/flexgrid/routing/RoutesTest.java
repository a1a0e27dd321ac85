package flexgrid.routing;

import static flexgrid.Sketch.scenario;
import static flexgrid.Sketch.topology;
import java.util.ArrayList;
import flexgrid.model.Demand;
import java.util.stream.IntStream;
import flexgrid.model.Link;
import java.util.List;
import java.util.Map;
import java.util.Random;
import flexgrid.model.Request;
import org.junit.jupiter.api.Test;
import flexgrid.model.Topology;
import static org.assertj.core.api.Assertions.assertThat;

import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

class RoutesTest {

    @Test
    void theShortestRoutesHaveTheLengthsThatYensAlgorithmFinds() {
        Random random = new Random(1);
        for (int network = 0; network < 30; network++) {
            Graph<String, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
            IntStream.range(0, 20).forEach(i -> graph.addVertex("N" + i));
            List<String> links = new ArrayList<>();
            for (int i = 1; links.size() < 32; i++) {
                String a = "N" + i % 20;
                String b = "N" + random.nextInt(Math.min(i, 20));
                if (!a.equals(b) && !graph.containsEdge(a, b)) {
                    int km = 1 + random.nextInt(9);
                    graph.setEdgeWeight(graph.addEdge(a, b), km);
                    links.add(a + "-" + b + ":" + km);
                }
            }
            Topology topology = topology(links.toArray(String[]::new));
            Map<String, Link> byId = topology.linksById();
            List<List<String>> routes = Routes.of(scenario(1, topology)).shortest(Request.of("r", "N7", "N19", Demand.slots(1, 1, 1)), 10);
            assertThat(routes.stream().map(route -> route.stream().mapToDouble(id -> byId.get(id).lengthKm()).sum()))
                    .containsExactlyElementsOf(new YenKShortestPath<>(graph).getPaths("N7", "N19", 10).stream().map(GraphPath::getWeight).toList());
        }
    }

    @Test
    void theShapeDoesNotDependOnOrderOrDirection() {
        assertThat(new Network(topology("C-B", "C-D", "A-B")).shape()).isEqualTo("line");
        assertThat(new Network(topology("A-B", "C-B", "D-B")).shape()).isEqualTo("tree");
        assertThat(new Network(topology("A-B", "C-B", "A-C")).shape()).isEqualTo("ring");
        assertThat(new Network(topology("A-B", "A-B", "B-C")).shape()).isEqualTo("mesh");
    }
}
