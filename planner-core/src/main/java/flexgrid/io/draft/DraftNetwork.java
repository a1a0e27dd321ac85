package flexgrid.io.draft;

import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Topology;
import flexgrid.routing.GreatCircle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The nodes and links that were read so far. */
public final class DraftNetwork {
    private final ImportLog log;
    private final Catalogue<Node> nodes;
    private final Catalogue<Link> links;
    private final Map<List<String>, List<String>> linksByEnds = new HashMap<>();

    private final OneWayFibres oneWayFibres;
    private final LineSites lineSites;
    private final Set<String> estimated = new HashSet<>();

    DraftNetwork(ImportLog log) {
        this.log = log;
        nodes = new Catalogue<>("site", log);
        links = new Catalogue<>("link", log);
        oneWayFibres = new OneWayFibres(links, log);
        lineSites = new LineSites(this, log);
    }

    public LineSites lineSites() {
        return lineSites;
    }

    OneWayFibres oneWayFibres() {
        return oneWayFibres;
    }

    public Catalogue<Node> nodes() {
        return nodes;
    }

    /** Add to these with {@link #addLink}. */
    public Catalogue<Link> links() {
        return links;
    }

    /** Adds a node. If another file gave it already, this one fills in what that one lacks. */
    public void mergeNode(Node node, String place) {
        if (!nodes.has(node.id())) {
            nodes.add(node.id(), node, place);
            return;
        }
        log.assume("Sites with the name of an earlier one are the same site", node.id());
        nodes.update(node.id(), old -> {
            Node placed = old.lat() != null || (old.x() != null && node.lat() == null) ? old : node;
            Map<String, String> tags = new HashMap<>(node.tags());
            tags.putAll(old.tags());
            return old.withCoordinates(placed.lat(), placed.lon())
                    .withPosition(placed.x(), placed.y())
                    .withRoadm(old.roadm() == null ? node.roadm() : old.roadm())
                    .withRegenerators(node.regenerators() == 0 ? old.regenerators() : node.regenerators())
                    .withSiteSwitch(node.siteSwitch() == null ? old.siteSwitch() : node.siteSwitch())
                    .withLimits(node.limits().orElse(old.limits()))
                    .withTags(tags);
        });
    }

    /** Merges a node that is still to be read. If that fails the name is kept, so that its links do not fail as well. */
    public void mergeNode(String id, String place, Supplier<Node> reading) {
        log.attempt(place, () -> mergeNode(reading.get(), place));
        if (!nodes.has(id)) {
            nodes.add(id, Node.of(id), place);
        }
    }

    public void addLink(Link link, String place) {
        links.add(link.id(), link, place);
        lineSites.noteLink(link);
        if (!place.isEmpty() && !between(link.from(), link.to()).isEmpty()) {
            log.assume("Links between the same two sites are parallel fibre pairs", link.id());
        }
        linksByEnds
                .computeIfAbsent(ends(link.from(), link.to()), key -> new ArrayList<>())
                .add(link.id());
    }

    /** Adds a link under this name, or with none under an id made from its ends, and returns the id. */
    public String addLink(String name, Link link, String place) {
        String id = name.isEmpty() ? links.freeId(link.from() + "-" + link.to()) : name;
        log.attempt(place, () -> addLink(link.withId(id), place));
        return id;
    }

    void removeLink(String id) {
        Link link = links.get(id);
        linksByEnds
                .getOrDefault(ends(link.from(), link.to()), new ArrayList<>())
                .remove(id);
        links.remove(id);
    }

    /** The ids of the links that join two nodes. */
    public List<String> between(String one, String other) {
        return linksByEnds.getOrDefault(ends(one, other), List.of());
    }

    /** The nodes along links from a start, or an empty list if the links do not follow one another. */
    public List<String> walk(String start, List<String> route) {
        List<String> visited = new ArrayList<>(List.of(start));
        for (String id : route) {
            Link link = links.get(id);
            String at = visited.get(visited.size() - 1);
            if (!link.from().equals(at) && !link.to().equals(at)) {
                return List.of();
            }
            visited.add(link.farEnd(at));
        }
        return visited;
    }

    /** Whether these links lead from one node to another. */
    public boolean leads(String from, String to, List<String> route) {
        List<String> visited = walk(from, route);
        return !visited.isEmpty() && visited.get(visited.size() - 1).equals(to);
    }

    /** Gives each of these links that has no length its great-circle distance, where both ends have coordinates. */
    public void estimateLengths(Collection<String> linkIds) {
        for (String id : linkIds) {
            Link link = links.get(id);
            if (link.lengthKm() != null) {
                continue;
            }
            Double km = GreatCircle.km(nodes.get(link.from()), nodes.get(link.to()));
            if (km == null) {
                log.leaveOut("No length is known for these links, and requests in Gb/s will need one", id);
            } else {
                log.assume("A link with no length is as long as the great circle, which real fibre exceeds", id);
                links.update(id, old -> old.withLengthKm(km));
                estimated.add(id);
            }
        }
    }

    /** The length that a file gave for a link; null if none did. */
    public @Nullable Double givenKm(String link) {
        return estimated.contains(link) ? null : links.get(link).lengthKm();
    }

    public Topology toTopology() {
        return Topology.of(List.copyOf(nodes.all()), List.copyOf(links.all()));
    }

    static List<String> ends(String one, String other) {
        return one.compareTo(other) <= 0 ? List.of(one, other) : List.of(other, one);
    }
}
