package flexgrid.io.map;

import flexgrid.io.draft.Catalogue;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.table.Table;
import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.model.Node;
import flexgrid.routing.GreatCircle;
import flexgrid.text.Names;
import flexgrid.text.Remedy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;

/** Finds the node at the end of a drawn line: the one that the line names, or the nearest site, or else a junction. */
final class Snapping {

    private static final double KM_IN_A_DEGREE = 111;

    private final Draft draft;
    private final Catalogue<Node> nodes;
    private final NavigableMap<Double, List<Node>> sitesByLatitude = new TreeMap<>();
    private final NavigableMap<Double, List<Node>> junctionsByLatitude = new TreeMap<>();
    private final List<String> junctions = new ArrayList<>();

    Snapping(Draft draft) {
        this.draft = draft;
        nodes = draft.network().nodes();
        nodes.all().forEach(node -> add(node, sitesByLatitude));
    }

    /** The node at the first or the last point. Several sites may have the name that the line gives, and then the nearest is meant. */
    String node(String name, List<Node> points, boolean first) {
        Node end = points.get(first ? 0 : points.size() - 1);
        Optional<String> named = nodes.find(name).filter(id -> !nodes.has(Names.Suffix.BRACKETS.add(id, 2)));
        return named.or(() -> nearest(end, sitesByLatitude))
                .or(() -> nearest(end, junctionsByLatitude))
                .orElseGet(() -> junction(name, end));
    }

    void report() {
        ImportLog log = draft.log();
        String topic = "Lines end more than " + Table.text(draft.options().snapKm())
                + " km from every site, and new nodes stand there. If they should reach a site, raise that distance";
        junctions.forEach(id -> log.warn(topic, id));
        log.offer(topic, Remedy.Setting.SNAP_KM);
        if (draft.network().links().size() > 0) {
            log.assume("A line joins the sites at its two ends, and none that it passes.");
            Graph<String, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
            draft.network().links().all().forEach(link -> Graphs.addEdgeWithVertices(graph, link.from(), link.to()));
            int pieces = new ConnectivityInspector<>(graph).connectedSets().size();
            if (pieces > 1) {
                log.warn("The links form " + pieces
                        + " networks that are not joined. Split a line where another branches off it.");
            }
            nodes.ids().stream()
                    .filter(id -> !graph.containsVertex(id))
                    .forEach(id -> log.warn("No line ends at these sites", id));
        }
    }

    private String junction(String name, Node end) {
        if (nodes.size() >= Limits.NODES) {
            throw new InputException("", Limits.tooMany("nodes", Limits.NODES));
        }
        Node node = end.withId(nodes.freeId(name.isEmpty() ? "Junction " + (junctions.size() + 1) : name));
        nodes.add(node.id(), node, "");
        add(node, junctionsByLatitude);
        if (name.isEmpty()) {
            junctions.add(node.id());
        }
        return node.id();
    }

    private Optional<String> nearest(Node end, NavigableMap<Double, List<Node>> byLatitude) {
        double km = draft.options().snapKm();
        double lat = Objects.requireNonNull(end.lat());
        return byLatitude.subMap(lat - km / KM_IN_A_DEGREE, true, lat + km / KM_IN_A_DEGREE, true).values().stream()
                .flatMap(List::stream)
                .filter(node -> GreatCircle.exactKm(node, end) <= km)
                .min(Comparator.comparingDouble(node -> GreatCircle.exactKm(node, end)))
                .map(Node::id);
    }

    private static void add(Node node, Map<Double, List<Node>> byLatitude) {
        if (node.lat() != null) {
            byLatitude.computeIfAbsent(node.lat(), lat -> new ArrayList<>()).add(node);
        }
    }
}
