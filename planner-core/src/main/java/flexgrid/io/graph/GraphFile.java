package flexgrid.io.graph;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.FibrePairing;
import flexgrid.io.draft.FibrePairing.Listed;
import flexgrid.io.draft.Geography;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.draft.ImportStep;
import flexgrid.io.sheets.Unread;
import flexgrid.io.tree.Scalars;
import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A graph as its file gives it, whatever the format, and its reading as a network. */
final class GraphFile {

    /** What the Topology Zoo calls a junction or an unknown site. */
    private static final Set<String> NO_NAMES = Set.of("", "None", "?");

    private final List<Item> vertices = new ArrayList<>();
    private final List<Item> edges = new ArrayList<>();
    private final Attributes properties = new Attributes();
    private final Traffic traffic = new Traffic();

    /** A vertex, which has one id, or an edge, which has those of its two ends. */
    private record Item(List<String> ids, @Nullable Boolean directed, Attributes attributes, String place) {

        /** Reading takes attributes away, and the desktop reads a file again at every change. */
        Item copy() {
            return new Item(ids, directed, attributes.copy(), place);
        }
    }

    /** Returns the vertex's attributes, to be filled. */
    Attributes vertex(String id, String place) {
        return add(vertices, new Item(List.of(id), false, new Attributes(), place));
    }

    /**
     * Returns the edge's attributes, to be filled.
     *
     * @param directed null if the file does not say whether an edge is a fibre or a pair of them
     */
    Attributes edge(String source, String target, @Nullable Boolean directed, String place) {
        return add(edges, new Item(List.of(source, target), directed, new Attributes(), place));
    }

    /** The attributes of the graph itself. */
    Attributes properties() {
        return properties;
    }

    Traffic traffic() {
        return traffic;
    }

    /** With what the file has outside the attributes, and was not taken. */
    ImportStep step(String format, Unread unread) {
        return new ImportStep(ImportStep.Phase.NETWORK, draft -> {
            read(format, draft);
            unread.listOrAsk(draft);
        });
    }

    private static Attributes add(List<Item> items, Item item) {
        items.add(item);
        return item.attributes();
    }

    private void read(String format, Draft draft) {
        if (vertices.isEmpty()) {
            throw new InputException("", "The graph has no nodes. Choose a file that holds a network.");
        }
        Map<String, String> names = new LinkedHashMap<>();
        List<Item> sites = vertices.stream().map(Item::copy).toList();
        Set<String> taken = new HashSet<>();
        sites.forEach(vertex -> draft.log().attempt(vertex.place(), () -> readNode(vertex, names, taken, draft)));
        Attributes.report(
                "Attributes of nodes", sites.stream().map(Item::attributes).toList(), draft);
        Set<String> ids = readLinks(names, draft);
        Geography.settle(draft, names.values());
        draft.network().estimateLengths(ids);
        Attributes own = properties.copy();
        draft.suggestName(own.take("network", "name", "label"), "");
        Attributes.report("Attributes of the graph", List.of(own), draft);
        traffic.addTo(draft, names);
        draft.log()
                .read("A network in " + format + ": " + Words.count(names.size(), "node") + " and "
                        + Words.count(ids.size(), "link") + ".");
    }

    private Set<String> readLinks(Map<String, String> names, Draft draft) {
        List<Listed> entries = new ArrayList<>();
        List<Attributes> left = new ArrayList<>();
        Map<Integer, Integer> slots = new LinkedHashMap<>();
        edges.stream()
                .map(Item::copy)
                .forEach(edge -> draft.log().attempt(edge.place(), () -> {
                    Link link = link(edge, names, draft);
                    if (edge.attributes().takeStatus(link.from() + "-" + link.to(), draft)) {
                        Integer count = takeSlots(edge.attributes(), draft);
                        if (count != null) {
                            slots.put(entries.size(), count);
                        }
                        entries.add(new Listed(
                                "",
                                Attributes.withFibre(link, edge.attributes().takeFibreType(draft), draft),
                                edge.directed()));
                    } else {
                        edge.attributes().excuseAll();
                    }
                    left.add(edge.attributes());
                }));
        List<String> ids = FibrePairing.add(draft, entries);
        FibrePairing.compareTotals(draft, entries, ids);
        Attributes.reportOfLinks(left, draft);
        Map<String, Integer> usable = new LinkedHashMap<>();
        slots.forEach((entry, count) -> usable.merge(ids.get(entry), count, Math::min));
        usable.remove("");
        draft.limitSlots(usable);
        return ids.stream().filter(draft.network().links()::has).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static @Nullable Integer takeSlots(Attributes attributes, Draft draft) {
        String written =
                attributes.take(Stream.of("slots", "slices", "numslots", "nslots", "slotcount", "numberofslots")
                        .filter(key -> !draft.options().leftOut().contains(key))
                        .toArray(String[]::new));
        Integer count = Scalars.whole(written, "The number of slots");
        if (count != null && (count < 1 || count > Limits.SLOTS)) {
            throw new InputException("", "The number of slots is " + count + ". Use 1 to " + Limits.SLOTS + ".");
        }
        return count;
    }

    private static void readNode(Item vertex, Map<String, String> names, Set<String> taken, Draft draft) {
        String id = vertex.ids().get(0);
        if (id.isBlank() || names.containsKey(id)) {
            throw new InputException(
                    "", "The node id " + Suggestions.quoted(id) + " is empty or a duplicate. Give each node its own.");
        }
        Attributes attributes = vertex.attributes();

        String label = attributes.take("label", "name", "city");
        String name = NO_NAMES.contains(label) ? id : label;
        while (!taken.add(name)) {
            name += " (" + id + ")";
        }
        if (!label.isEmpty() && !name.equals(label)) {
            draft.log().assume("A node with no name of its own is named with its id", name);
        }
        names.put(id, name);
        String nodeId = name;
        draft.network().mergeNode(name, vertex.place(), () -> placed(nodeId, attributes, draft.log()));
    }

    private static Node placed(String name, Attributes attributes, ImportLog log) {
        Double lat = Scalars.real(attributes.take("latitude", "lat"), "The latitude");
        Double lon = Scalars.real(attributes.take("longitude", "lon", "long", "lng"), "The longitude");
        if (lat == null || lon == null) {
            if (lat != null || lon != null) {
                log.leaveOut("The coordinates of nodes that have only one", name);
            }
            return new Node(
                    name,
                    null,
                    null,
                    Scalars.real(attributes.take("x"), "x"),
                    Scalars.real(attributes.take("y"), "y"),
                    Map.of());
        }
        if (Math.abs(lat) > 90 || Math.abs(lon) > 360) {
            log.assume("Coordinates that are not on the globe are schematic", name);
            return new Node(name, null, null, lon, lat, Map.of());
        }
        return Node.at(name, lat, lon);
    }

    private static Link link(Item edge, Map<String, String> names, Draft draft) {
        List<String> ends = new ArrayList<>();
        for (String id : edge.ids()) {
            String name = names.get(id);
            if (name == null) {
                throw new InputException(
                        "",
                        draft.log()
                                .unknown("node with the id", id, names.keySet(), "Correct the link, or add the node."));
            }
            ends.add(name);
        }
        return Link.of(edge.place(), ends.get(0), ends.get(1))
                .withLengthKm(edge.attributes().takeKm(draft))
                .withRiskGroups(edge.attributes().takeRiskGroups(draft));
    }
}
