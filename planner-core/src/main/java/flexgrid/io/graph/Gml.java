package flexgrid.io.graph;

import flexgrid.io.draft.ImportStep;
import flexgrid.io.sheets.Unread;
import flexgrid.io.tree.XmlTree;
import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Reads GML. Its keys and lists are held like the elements of XML, which tell what was never read. */
public final class Gml {

    private static final Pattern START = Pattern.compile("(?m)^\\h*+graph\\s*+\\[");
    private static final int START_SEARCHED = 10_000;

    /** A comment, or a key with its value or opening bracket, or a closing bracket, or else a stray sign. */
    private static final Pattern ENTRY =
            Pattern.compile("#.*+|([^\\s\\h\\[\\]\"]++)[\\s\\h]*+(\"[^\"]*+\"|\\[|[^\\s\\h\\[\\]\"]++)?|[^\\s\\h]");

    private Gml() {}

    public static boolean recognises(String text) {
        return START.matcher(text)
                .region(0, Math.min(text.length(), START_SEARCHED))
                .find();
    }

    public static ImportStep step(String text) {
        XmlTree root = parse(text);
        GraphFile file = new GraphFile();
        for (XmlTree graph : root.children("graph").stream().limit(1).toList()) {
            String directed = value(graph, "directed");
            Boolean oneWay =
                    (directed.isEmpty() && !value(graph, "multigraph").equals("1")) ? null : directed.equals("1");
            for (XmlTree node : graph.children("node")) {
                Attributes attributes = file.vertex(value(node, "id"), node.place());
                node.children("graphics")
                        .forEach(drawn -> List.of("x", "y").forEach(axis -> attributes.put(axis, value(drawn, axis))));
                copy(node, attributes);
            }
            for (XmlTree edge : graph.children("edge")) {
                if (value(edge, "source").isEmpty() || value(edge, "target").isEmpty()) {
                    throw new InputException(
                            edge.place(), "This edge has no source or no target. Give every edge both.");
                }
                copy(edge, file.edge(value(edge, "source"), value(edge, "target"), oneWay, edge.place()));
            }
            copy(graph, file.properties());
        }
        return file.step("GML", new Unread("Other keys").addAll(root.unread()));
    }

    private static void copy(XmlTree list, Attributes attributes) {
        list.children("LabelGraphics").forEach(XmlTree::listWhole);
        list.takeValues(attributes::add);
    }

    private static String value(XmlTree list, String key) {
        return list.children(key).stream().findFirst().map(XmlTree::text).orElse("");
    }

    private static XmlTree parse(String text) {
        XmlTree root = XmlTree.root("file");
        Deque<XmlTree> open = new ArrayDeque<>(List.of(root));
        int line = 1;
        int counted = 0;
        for (Matcher entry = ENTRY.matcher(text); entry.find(); ) {
            for (; counted < entry.start(); counted++) {
                line += text.charAt(counted) == '\n' ? 1 : 0;
            }
            String value = entry.group(2);
            if (value != null && value.equals("[") && open.size() <= Limits.NESTING) {
                open.push(open.element().add(entry.group(1), "", line));
            } else if (value != null && !value.equals("[")) {
                open.element()
                        .add(
                                entry.group(1),
                                unescaped(value.startsWith("\"") ? value.substring(1, value.length() - 1) : value),
                                line);
            } else if (entry.group().equals("]") && open.size() > 1) {
                open.pop();
            } else if (!entry.group().startsWith("#")) {
                throw malformed(line);
            }
        }
        if (open.size() > 1) {
            throw malformed(line);
        }
        return root;
    }

    /** Text with an entity that names no character stays as it was written. */
    private static String unescaped(String text) {
        try {
            return text.indexOf('&') < 0 ? text : StringEscapeUtils.unescapeHtml4(text);
        } catch (IllegalArgumentException e) {
            return text;
        }
    }

    private static InputException malformed(int line) {
        return new InputException(
                "line " + line,
                "This is not well-formed GML: it is cut short, or a bracket or a value is missing. Mend it, or export it again.");
    }
}
