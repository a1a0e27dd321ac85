package flexgrid.io.graph;

import com.fasterxml.jackson.databind.JsonNode;
import flexgrid.io.draft.ImportStep;
import flexgrid.io.sheets.Unread;
import flexgrid.io.tree.JsonLedger;
import flexgrid.io.tree.JsonTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads node-link JSON, as NetworkX and D3 write it. */
public final class NodeLink {
    private static final Set<String> STRUCTURE = Set.of("source", "target", "from", "to", "src", "dst");

    private NodeLink() {}

    public static boolean recognises(JsonNode root) {
        return root.path("nodes").isArray() && edges(root).isArray();
    }

    public static ImportStep step(JsonNode root) {
        GraphFile file = new GraphFile();
        file.properties().put("name", JsonTree.text(root, "name"));
        file.properties().addAll(root.path("graph"), Set.of("demands"));
        List<String> ids = new ArrayList<>();
        for (JsonNode node : root.path("nodes")) {
            String id = node.isObject() ? first(node, "id", "name") : id(node);
            ids.add(id.isEmpty() ? Integer.toString(ids.size()) : id);
            Attributes attributes = file.vertex(ids.get(ids.size() - 1), "nodes[" + (ids.size() - 1) + "]")
                    .addAll(node, Set.of("id", "pos"));
            if (JsonLedger.peek(node, "pos").size() == 2) {
                attributes.put("x", JsonTree.text(node.path("pos").path(0)));
                attributes.put("y", JsonTree.text(node.path("pos").path(1)));
            }
        }
        // Only a multigraph can mean two edges between two nodes to be two links.
        boolean multigraph = root.path("multigraph").asBoolean();
        Boolean directed = root.path("directed").asBoolean() ? Boolean.TRUE : multigraph ? Boolean.FALSE : null;
        // Before it named a link's ends by id, NetworkX gave their places in the list, and D3 still may.
        Set<String> known = new HashSet<>(ids);
        List<JsonNode> edges = JsonTree.items(edges(root));
        boolean byPlace = edges.stream().flatMap(edge -> ends(edge).stream()).noneMatch(known::contains);
        for (int i = 0; i < edges.size(); i++) {
            List<String> ends = ends(edges.get(i)).stream()
                    .map(end -> byPlace && end.matches("\\d{1,9}") && Integer.parseInt(end) < ids.size()
                            ? ids.get(Integer.parseInt(end))
                            : end)
                    .toList();
            file.edge(ends.get(0), ends.get(1), directed, (root.has("links") ? "links[" : "edges[") + i + "]")
                    .addAll(edges.get(i), STRUCTURE);
        }
        // TopoHub keeps the demands of its SNDlib networks here.
        JsonNode demands = JsonLedger.peek(root.path("graph"), "demands");
        demands.fieldNames().forEachRemaining(from -> {
            if (JsonLedger.peek(demands, from).isObject()) {
                root.path("graph")
                        .path("demands")
                        .path(from)
                        .properties()
                        .forEach(to -> file.traffic()
                                .add(
                                        "",
                                        from,
                                        to.getKey(),
                                        JsonTree.text(to.getValue()),
                                        "demands." + from + "." + to.getKey()));
            }
        });
        return file.step("node-link JSON", new Unread("Other keys").addAll(JsonLedger.unread(root)));
    }

    /** NetworkX writes a tuple as a list. It is named as Python prints it, and as GraphML has it. */
    private static String id(JsonNode value) {
        return value.isArray()
                ? JsonTree.items(value).stream().map(NodeLink::id).collect(Collectors.joining(", ", "(", ")"))
                : JsonTree.text(value);
    }

    private static JsonNode edges(JsonNode root) {
        return root.path(root.has("links") ? "links" : "edges");
    }

    private static List<String> ends(JsonNode edge) {
        return List.of(first(edge, "source", "from", "src"), first(edge, "target", "to", "dst"));
    }

    private static String first(JsonNode object, String... keys) {
        return Stream.of(keys)
                .map(key -> id(object.path(key)))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
