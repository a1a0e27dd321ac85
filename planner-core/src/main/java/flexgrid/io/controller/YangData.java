package flexgrid.io.controller;

import com.fasterxml.jackson.databind.JsonNode;
import flexgrid.io.draft.Draft;
import flexgrid.io.sheets.Unread;
import flexgrid.io.tree.JsonTree;
import flexgrid.io.tree.Scalars;
import flexgrid.io.tree.XmlTree;
import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads YANG data by local names, so that its JSON and its XML are one tree with one account of what was taken. */
public final class YangData {
    private static final Pattern FIRST_TWO = Pattern.compile("^([^.]*\\.[^.]*)\\..*");

    private YangData() {}

    /** Each entry of a list becomes an element of the list's name, as in XML. */
    public static XmlTree of(JsonNode document) {
        XmlTree root = XmlTree.root("data");
        addFields(root, document, 0);
        return root;
    }

    private static void addFields(XmlTree parent, JsonNode object, int depth) {
        if (depth > Limits.NESTING) {
            throw new InputException(
                    "", "The nesting is deeper than the limit of " + Limits.NESTING + ". Export the file again.");
        }
        object.properties()
                .forEach(field -> JsonTree.items(field.getValue())
                        .forEach(item -> addFields(
                                parent.add(
                                        local(field.getKey()),
                                        item.isTextual() ? item.asText() : JsonTree.text(item),
                                        0),
                                item,
                                depth + 1)));
    }

    /** A key or an identity without its module. */
    static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    /** The elements at the end of a path of names. */
    static Stream<XmlTree> all(XmlTree from, String... path) {
        Stream<XmlTree> found = Stream.of(from);
        for (String name : path) {
            found = found.flatMap(element -> element.children(name).stream());
        }
        return found;
    }

    static List<String> texts(XmlTree from, String... path) {
        return all(from, path)
                .map(XmlTree::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Empty if there is none. */
    static String text(XmlTree from, String... path) {
        return texts(from, path).stream().findFirst().orElse("");
    }

    /** The text of a leaf, or an {@link InputException} with no place. */
    static String required(XmlTree from, String leaf) {
        String text = text(from, leaf);
        if (text.isEmpty()) {
            throw new InputException(
                    "", "A " + from.name() + " has no \"" + leaf + "\". Add it, or export the file again.");
        }
        return text;
    }

    static @Nullable BigDecimal decimal(XmlTree from, String leaf) {
        return Scalars.decimal(text(from, leaf), leaf);
    }

    /** Asks about the optical figures of the fibres that were not taken, and lists all else by the container that holds it. */
    static void account(XmlTree root, List<XmlTree> fibres, Draft draft) {
        Unread ofFibres = new Unread("Other data of the links");
        fibres.forEach(fibre -> ofFibres.addAll(fibre.unread()));
        ofFibres.listOrAsk(draft);
        Unread rest = new Unread("Other data");
        root.unreadBesides(Set.copyOf(fibres))
                .forEach(item -> rest.add(FIRST_TWO.matcher(item.path()).replaceFirst("$1"), item.value()));
        rest.list(draft.log());
    }
}
