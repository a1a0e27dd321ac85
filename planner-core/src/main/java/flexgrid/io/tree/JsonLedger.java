package flexgrid.io.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Records which keys of a tree from {@link JsonTree#parse} were taken, so that the rest can be listed. A key is taken by
 * {@code get} or {@code path}, and all of an object's keys by going through its properties or values. Asking with {@code
 * has} or {@code fieldNames} takes nothing. The keys inside a value that was taken must each be taken too.
 */
public final class JsonLedger {
    private JsonLedger() {}

    /**
     * A value that no reader took.
     *
     * @param path the keys that lead to it, such as "links.params.loss"; places in lists are left out
     * @param value as text; that of the first item for a list
     */
    public record Item(String path, String value) {}

    /** The values below a node that were not taken, in the order of the file. */
    public static List<Item> unread(JsonNode node) {
        List<Item> items = new ArrayList<>();
        collect(node, "", true, items);
        return items;
    }

    /** The same, which then count as taken: the caller accounts for them. */
    public static List<Item> takeUnread(JsonNode node) {
        List<Item> items = unread(node);
        takeAll(node);
        return items;
    }

    /** Takes all that is below a node, for a reader that keeps it whole or lists it whole. */
    public static void takeAll(JsonNode node) {
        if (node.isContainerNode()) {
            node.forEach(JsonLedger::takeAll);
        }
    }

    /** A key's value, which stays untaken. */
    public static JsonNode peek(JsonNode object, String key) {
        return object instanceof Tracked tracked ? tracked.peek(key) : object.path(key);
    }

    /** Forgets what was taken from a whole document, as by a reader of another format that looked at it. */
    public static void forget(JsonNode root) {
        if (root instanceof Tracked tracked) {
            tracked.document.readings++;
        } else {
            root.forEach(JsonLedger::forget);
        }
    }

    private static void collect(JsonNode node, String path, boolean taken, List<Item> items) {
        if (node instanceof Tracked object) {
            object.fieldNames()
                    .forEachRemaining(key -> collect(
                            object.peek(key),
                            path.isEmpty() ? key : path + "." + key,
                            object.taken().contains(key),
                            items));
        } else if (node.isArray()) {
            boolean listed = taken;
            for (JsonNode item : node) {
                if (item.isContainerNode() || !listed) {
                    int before = items.size();
                    collect(item, path, listed, items);
                    listed |= !item.isObject() && items.size() > before;
                }
            }
        } else if (!taken && !JsonTree.text(node).isBlank()) {
            items.add(new Item(path, JsonTree.text(node)));
        }
    }

    /** Makes the objects of one document. */
    static final class Document extends JsonNodeFactory {
        private static final long serialVersionUID = 1;
        private int readings;

        @Override
        public ObjectNode objectNode() {
            return new Tracked(this);
        }
    }

    @SuppressWarnings("unchecked") // ObjectNode narrows the type of deepCopy.
    private static final class Tracked extends ObjectNode {
        private static final long serialVersionUID = 1;
        private final Document document;
        private transient @Nullable Set<String> taken;
        private int reading;

        Tracked(Document document) {
            super(document);
            this.document = document;
        }

        Set<String> taken() {
            if (taken == null || reading != document.readings) {
                taken = new HashSet<>(4);
                reading = document.readings;
            }
            return taken;
        }

        JsonNode peek(String key) {
            return super.path(key);
        }

        @Override
        public @Nullable JsonNode get(String key) {
            return path(key).isMissingNode() ? null : peek(key);
        }

        @Override
        public JsonNode path(String key) {
            if (has(key)) {
                taken().add(key);
            }
            return peek(key);
        }

        @Override
        public boolean has(String key) {
            return _children.containsKey(key);
        }

        @Override
        public boolean hasNonNull(String key) {
            return has(key) && !peek(key).isNull();
        }

        @Override
        public Set<Map.Entry<String, JsonNode>> properties() {
            taken().addAll(_children.keySet());
            return super.properties();
        }

        @Override
        public Iterator<JsonNode> elements() {
            taken().addAll(_children.keySet());
            return super.elements();
        }
    }
}
