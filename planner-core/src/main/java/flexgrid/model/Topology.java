package flexgrid.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Nodes and links, in any order. Parallel links are distinct. The name and description may be empty. */
public record Topology(String name, String description, List<Node> nodes, List<Link> links) {

    public Topology {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
    }

    public static Topology of(List<Node> nodes, List<Link> links) {
        return new Topology("", "", nodes, links);
    }

    /** Whether any node states what it can hold. */
    public boolean hasSiteLimits() {
        return nodes.stream().anyMatch(node -> !node.limits().equals(SiteLimits.NONE));
    }

    public Topology withNodes(List<Node> changed) {
        return new Topology(name, description, changed, links);
    }

    public Topology withLinks(List<Link> changed) {
        return new Topology(name, description, nodes, changed);
    }

    /** A new index of the links, in their order. */
    public Map<String, Link> linksById() {
        Map<String, Link> index = new LinkedHashMap<>();
        links.forEach(link -> index.putIfAbsent(link.id(), link));
        return index;
    }

    public Topology withName(String value) {
        return new Topology(value, description, nodes, links);
    }

    public Topology withDescription(String value) {
        return new Topology(name, value, nodes, links);
    }
}
