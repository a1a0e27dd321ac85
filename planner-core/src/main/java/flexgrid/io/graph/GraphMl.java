package flexgrid.io.graph;

import flexgrid.io.draft.ImportStep;
import flexgrid.io.sheets.Unread;
import flexgrid.io.table.Unit;
import flexgrid.io.tree.Scalars;
import flexgrid.io.tree.XmlTree;
import flexgrid.model.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads GraphML, and what yEd keeps in its drawing. */
public final class GraphMl {
    /** Every part of a drawing by yEd has one of these. */
    private static final List<String> YED = List.of("Geometry", "Arrows", "LineStyle", "Resources");

    private GraphMl() {}

    public static boolean recognises(XmlTree root) {
        return root.name().equals("graphml");
    }

    public static ImportStep step(XmlTree root) {
        Map<String, String> keyNames = new HashMap<>();
        for (XmlTree key : root.children("key")) {
            keyNames.put(key.attribute("id"), key.attribute("attr.name", "id"));
            // The type and the owner of a key show in its values.
            key.take("attr.type", "for", "yfiles.type");
        }
        GraphFile file = new GraphFile();
        Set<String> ends = root.descendants("edge")
                .flatMap(edge -> Stream.of(edge.attribute("source"), edge.attribute("target")))
                .collect(Collectors.toSet());
        for (XmlTree graph : root.descendants("graph").toList()) {
            copyDefaults(root, "graph", file.properties());
            copyData(graph, keyNames, file.properties());
            for (XmlTree node : graph.children("node")) {
                if (isGroup(node) && !ends.contains(node.attribute("id"))) {
                    node.children("data").forEach(XmlTree::listWhole);
                    continue;
                }
                Attributes attributes = file.vertex(node.attribute("id"), node.place());
                copyDefaults(root, "node", attributes);
                // yEd keeps a node's name in its drawing.
                node.descendants("NodeLabel").findFirst().ifPresent(label -> attributes.put("label", label.text()));
                node.descendants("Geometry").findFirst().ifPresent(box -> copyCentre(box, attributes));
                copyData(node, keyNames, attributes);
            }
            for (XmlTree edge : graph.children("edge")) {
                String directed = edge.attribute("directed");
                String usual = graph.attribute("edgedefault");
                Attributes attributes = file.edge(
                        edge.attribute("source"),
                        edge.attribute("target"),
                        !hasNoDirection(edge)
                                && (directed.isEmpty() ? usual.equals("directed") : directed.equals("true")),
                        edge.place());
                copyDefaults(root, "edge", attributes);
                edge.descendants("EdgeLabel")
                        .map(XmlTree::text)
                        .forEach(label -> attributes.put(isLength(label) ? "length" : "label", label));
                copyData(edge, keyNames, attributes);
            }
            for (XmlTree hyperedge : graph.children("hyperedge")) {
                throw new InputException(hyperedge.place(), "A hyperedge is no link. Replace it with edges.");
            }
        }
        root.descendants("data")
                .filter(data -> YED.stream()
                        .anyMatch(name -> data.descendants(name).findAny().isPresent()))
                .forEach(XmlTree::listWhole);
        return file.step("GraphML", new Unread("Other elements").addAll(root.unread()));
    }

    /** A box that yEd draws round some nodes. */
    private static boolean isGroup(XmlTree node) {
        return !node.attribute("yfiles.foldertype").isEmpty();
    }

    /** yEd calls every edge directed. Its arrows show what was meant. */
    private static boolean hasNoDirection(XmlTree edge) {
        return edge.descendants("Arrows")
                .anyMatch(arrows -> arrows.attribute("source").equals("none")
                        == arrows.attribute("target").equals("none"));
    }

    private static boolean isLength(String label) {
        return label.matches("\\d+(\\.\\d+)? ?\\p{L}+")
                && Unit.in(label, unit -> unit.measure() == Unit.Measure.LENGTH).isPresent();
    }

    /** In yEd, y grows downward. */
    private static void copyCentre(XmlTree box, Attributes attributes) {
        ToDoubleFunction<String> size =
                name -> Objects.requireNonNullElse(Scalars.real(box.attribute(name), name), 0.0);
        attributes.put("x", Double.toString(size.applyAsDouble("x") + size.applyAsDouble("width") / 2));
        attributes.put("y", Double.toString(0 - size.applyAsDouble("y") - size.applyAsDouble("height") / 2));
    }

    private static void copyDefaults(XmlTree root, String owner, Attributes attributes) {
        for (XmlTree key : root.children("key")) {
            if (List.of(owner, "all", "").contains(key.attribute("for"))) {
                key.children("default")
                        .forEach(value -> attributes.put(key.attribute("attr.name", "id"), value.text()));
            }
        }
    }

    private static void copyData(XmlTree element, Map<String, String> keyNames, Attributes attributes) {
        for (XmlTree data : element.children("data")) {
            attributes.put(keyNames.getOrDefault(data.attribute("key"), data.attribute("key")), data.text());
        }
    }
}
