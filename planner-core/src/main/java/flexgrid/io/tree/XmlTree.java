package flexgrid.io.tree;

import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * An XML element, by local names. No document type is read, so no entity is expanded and nothing is fetched.
 *
 * <p>It records which attributes and texts were asked for, so that the rest can be listed. Finding an element takes nothing.
 */
public final class XmlTree {

    private static final String[] NONE = {};

    private enum Use {
        UNTOUCHED,
        /** Something in it or below it was asked for. */
        ENTERED,
        /** Its text was asked for. */
        READ,
        LISTED_WHOLE,
        TAKEN_WHOLE
    }

    private final String name;
    private final int line;
    private final @Nullable XmlTree parent;

    /** Names and values by turns. */
    private String[] attributes = NONE;

    private @Nullable BitSet taken;
    private List<XmlTree> children = List.of();
    private CharSequence text = "";
    private Use use = Use.UNTOUCHED;

    private XmlTree(String name, int line, @Nullable XmlTree parent) {
        this.name = name;
        this.line = line;
        this.parent = parent;
    }

    /** The start of a tree for another syntax of nested keys. */
    public static XmlTree root(String name) {
        return new XmlTree(name, 1, null);
    }

    /** The root element, or an {@link InputException}. */
    public static XmlTree parse(String xml) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        if (xml.contains("<!ENTITY")) {
            throw new InputException(
                    "", "The file declares XML entities, which are never expanded. Write their text in place.");
        }
        XmlTree document = root("");
        Deque<XmlTree> open = new ArrayDeque<>(List.of(document));
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml.stripLeading()));
            while (reader.hasNext()) {
                switch (reader.next()) {
                    case XMLStreamConstants.START_ELEMENT ->
                        open.push(open.element().add(reader, open.size()));
                    case XMLStreamConstants.END_ELEMENT -> open.pop();
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                        open.element().append(reader.getText());
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            Location at = e.getLocation();
            throw new InputException(
                    at == null ? "" : "line " + at.getLineNumber() + ", column " + at.getColumnNumber(),
                    "This is not well-formed XML: it is cut short, a tag is not closed, or a & or < stands unescaped. Mend it, or export it again.");
        }
        return document.children.get(0);
    }

    public String name() {
        return name;
    }

    /** Such as "line 12". */
    public String place() {
        return "line " + line;
    }

    /** The value of the first of these attributes that is present; else empty. */
    public String attribute(String... names) {
        enter();
        for (String wanted : names) {
            int index = indexOf(wanted);
            if (index >= 0) {
                taken = taken == null ? new BitSet() : taken;
                taken.set(index);
                return attributes[index + 1];
            }
        }
        return "";
    }

    /** Takes attributes that say nothing but what the reader knows already. */
    public void take(String... names) {
        for (String each : names) {
            attribute(each);
        }
    }

    /** An attribute's value, which stays untaken; else empty. */
    public String peek(String attribute) {
        int index = indexOf(attribute);
        return index < 0 ? "" : attributes[index + 1];
    }

    public List<XmlTree> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** The elements with this name at any depth below. */
    public Stream<XmlTree> descendants(String wanted) {
        return children.stream()
                .flatMap(child -> child.name.equals(wanted)
                        ? Stream.concat(Stream.of(child), child.descendants(wanted))
                        : child.descendants(wanted));
    }

    /** The element's own text, stripped. */
    public String text() {
        enter();
        use = use == Use.ENTERED ? Use.READ : use;
        return text.toString().strip();
    }

    /** Gives the name and text of each child that is a plain value and was not read. */
    public void takeValues(BiConsumer<String, String> taker) {
        enter();
        children.stream()
                .filter(child -> child.use == Use.UNTOUCHED && child.children.isEmpty() && !child.text.isEmpty())
                .forEach(child -> taker.accept(child.name, child.text()));
    }

    /** Takes all that is in it, for a reader that accounts for it whole. */
    public void takeAll() {
        enter();
        use = Use.TAKEN_WHOLE;
    }

    public boolean isTaken() {
        return use == Use.TAKEN_WHOLE;
    }

    /** Has it listed by its name alone and never asked about, as befits a style or a drawing. */
    public void listWhole() {
        enter();
        use = Use.LISTED_WHOLE;
    }

    /** All that was not taken, in the order of the file. A path starts at the innermost element that was read. */
    public List<JsonLedger.Item> unread() {
        return unreadBesides(Set.of());
    }

    /** The same, less all that is in some elements, which are accounted for on their own. */
    public List<JsonLedger.Item> unreadBesides(Set<XmlTree> others) {
        List<JsonLedger.Item> items = new ArrayList<>();
        collect("", others, items);
        return items;
    }

    /** Adds a child, and returns it. */
    public XmlTree add(String childName, String childText, int childLine) {
        XmlTree child = new XmlTree(childName, childLine, this);
        child.text = childText;
        children = children.isEmpty() ? new ArrayList<>(2) : children;
        children.add(child);
        return child;
    }

    private void collect(String outer, Set<XmlTree> others, List<JsonLedger.Item> items) {
        String whole = outer.isEmpty() ? name : outer + "." + name;
        if (use == Use.TAKEN_WHOLE || others.contains(this)) {
            return;
        }
        if (use == Use.LISTED_WHOLE) {
            items.add(new JsonLedger.Item(whole, ""));
            return;
        }
        if (use == Use.UNTOUCHED
                && attributes.length == 4
                && indexOf("key") >= 0
                && indexOf("value") >= 0
                && children.isEmpty()) {
            items.add(new JsonLedger.Item(outer + "." + peek("key"), peek("value")));
            return;
        }
        String path = use == Use.UNTOUCHED ? whole : name;
        for (int i = 0; i < attributes.length; i += 2) {
            if ((taken == null || !taken.get(i)) && !attributes[i + 1].isBlank()) {
                items.add(new JsonLedger.Item(path + "." + attributes[i], attributes[i + 1]));
            }
        }
        String own = use == Use.READ ? "" : text.toString().strip();
        if (!own.isEmpty() || (use == Use.UNTOUCHED && attributes.length == 0 && children.isEmpty())) {
            items.add(new JsonLedger.Item(use == Use.UNTOUCHED ? path : "the text of " + name, own));
        }
        children.forEach(child -> child.collect(path, others, items));
    }

    private void enter() {
        for (XmlTree at = this; at != null && at.use == Use.UNTOUCHED; at = at.parent) {
            at.use = Use.ENTERED;
        }
    }

    private int indexOf(String attribute) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(attribute)) {
                return i;
            }
        }
        return -1;
    }

    /** The white space before the first letter is not kept. */
    private void append(String more) {
        if (!text.isEmpty()) {
            StringBuilder builder = text instanceof StringBuilder started ? started : new StringBuilder(text);
            text = builder.append(more);
        } else if (!more.isBlank()) {
            text = more;
        }
    }

    private XmlTree add(XMLStreamReader reader, int depth) {
        XmlTree child = add(reader.getLocalName(), "", reader.getLocation().getLineNumber());
        if (depth > Limits.NESTING) {
            throw new InputException(
                    child.place(),
                    "The nesting is deeper than the limit of " + Limits.NESTING
                            + ". Look for tags that are not closed.");
        }
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            // Where the schema is belongs to the syntax.
            if (!XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(reader.getAttributeNamespace(i))) {
                pairs.add(reader.getAttributeLocalName(i));
                pairs.add(reader.getAttributeValue(i));
            }
        }
        child.attributes = pairs.toArray(NONE);
        return child;
    }
}
