package flexgrid.check;

import flexgrid.model.Disjointness;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Topology;
import flexgrid.text.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows routes over a sound topology. Link {@code i} has fibre {@code 2i}, which leaves its {@code from} node, and
 * fibre {@code 2i + 1}, which leaves its {@code to} node.
 */
final class RouteWalker {
    private final Topology topology;
    private final Map<String, Integer> nodeIndex = new LinkedHashMap<>();
    private final Map<String, Integer> linkIndex = new LinkedHashMap<>();
    private final int[] tail;
    private final int[] lastWalkAt;
    private int walks;

    RouteWalker(Topology topology) {
        this.topology = topology;
        topology.nodes().forEach(node -> nodeIndex.put(node.id(), nodeIndex.size()));
        tail = new int[2 * topology.links().size()];
        lastWalkAt = new int[nodeIndex.size()];
        for (Link link : topology.links()) {
            int index = linkIndex.size();
            linkIndex.put(link.id(), index);
            tail[2 * index] = node(link.from());
            tail[2 * index + 1] = node(link.to());
        }
    }

    Set<String> nodeIds() {
        return nodeIndex.keySet();
    }

    Set<String> linkIds() {
        return linkIndex.keySet();
    }

    int fibreCount() {
        return tail.length;
    }

    /** The index of a node, or -1. */
    int node(String id) {
        return nodeIndex.getOrDefault(id, -1);
    }

    /** The index of a link, or -1. */
    int link(String id) {
        return linkIndex.getOrDefault(id, -1);
    }

    Link linkOf(int fibre) {
        return topology.links().get(fibre / 2);
    }

    Node site(int node) {
        return topology.nodes().get(node);
    }

    /** Each segment's part of a route's fibres; none if the segments are not that route, cut at its nodes. */
    List<int[]> cut(int[] fibres, List<List<String>> segments) {
        List<int[]> parts = new ArrayList<>();
        int at = 0;
        for (List<String> links : segments) {
            int[] part = Arrays.copyOfRange(fibres, at, Math.min(fibres.length, at + links.size()));
            if (links.isEmpty()
                    || !Arrays.stream(part)
                            .mapToObj(fibre -> linkOf(fibre).id())
                            .toList()
                            .equals(links)) {
                return List.of();
            }
            parts.add(part);
            at += part.length;
        }
        return at == fibres.length ? parts : List.of();
    }

    /** The node that a fibre leaves. */
    int tail(int fibre) {
        return tail[fibre];
    }

    /** The node that a fibre reaches. */
    int head(int fibre) {
        return tail[fibre ^ 1];
    }

    /** The fibres of a route from the request's one end to its other, or null after reporting why it is no such route. */
    int @Nullable [] walk(Request request, List<String> route, Consumer<String> fault) {
        int[] fibres = new int[route.size()];
        int at = node(request.from());
        lastWalkAt[at] = ++walks;
        for (int hop = 0; hop < fibres.length; hop++) {
            String id = route.get(hop);
            int link = link(id);
            if (link < 0) {
                fault.accept("Unknown link " + Suggestions.quoted(id) + ". "
                        + Suggestions.remedy(id, linkIds(), "A route is a list of link ids."));
                return null;
            }
            fibres[hop] = tail[2 * link] == at ? 2 * link : 2 * link + 1;
            if (tail[fibres[hop]] != at) {
                fault.accept("The route breaks at link " + id + ", which does not touch " + name(at)
                        + ". List the links in order from " + request.from() + " to " + request.to() + ".");
                return null;
            }
            at = head(fibres[hop]);
            if (lastWalkAt[at] == walks) {
                fault.accept("The route comes back to " + name(at) + " over link " + id + ". Take out the loop.");
                return null;
            }
            lastWalkAt[at] = walks;
        }
        if (at != node(request.to())) {
            fault.accept("The route ends at " + name(at) + ". It must end at " + request.to() + ".");
            return null;
        }
        return fibres;
    }

    /** Reports each rule that a route breaks. A backup need not pass the {@code via} nodes. */
    void checkRules(RouteRules rules, int[] fibres, boolean backup, Consumer<String> fault) {
        if (rules.equals(RouteRules.NONE)) {
            return;
        }
        String remedy = ". Change the route or the rule.";
        Set<String> avoidNodes = new HashSet<>(rules.avoidNodes());
        int passed = 0;
        for (String node : nodes(fibres)) {
            if (avoidNodes.contains(node)) {
                fault.accept("The route passes " + node + ", which is in avoidNodes" + remedy);
            }
            if (passed < rules.via().size() && rules.via().get(passed).equals(node)) {
                passed++;
            }
        }
        if (!backup && passed < rules.via().size()) {
            fault.accept("The route does not pass " + rules.via().get(passed) + " in the order of via" + remedy);
        }
        Set<String> avoidLinks = new HashSet<>(rules.avoidLinks());
        for (int fibre : fibres) {
            if (avoidLinks.contains(linkOf(fibre).id())) {
                fault.accept("The route uses link " + linkOf(fibre).id() + ", which is in avoidLinks" + remedy);
            }
        }
        if (metres(fibres) > rules.maxMetres()) {
            fault.accept("The route is " + Values.thousandths(metres(fibres))
                    + (rules.withMaxLatencyMs(null).maxMetres() == rules.maxMetres()
                            ? " km long, and maxKm is "
                            : " km long, and maxLatencyMs allows ")
                    + Values.thousandths(rules.maxMetres()) + remedy);
        }
    }

    long metres(int[] fibres) {
        long metres = 0;
        for (int fibre : fibres) {
            metres += linkOf(fibre).lengthMetres();
        }
        return metres;
    }

    /** Something that two routes share and may not, such as "link A-B". */
    Optional<String> shared(int[] first, int[] second, Disjointness disjoint) {
        Set<String> taken = new HashSet<>(parts(first, disjoint));
        if (disjoint == Disjointness.NODE) {
            List<Integer> ends = ends(second);
            ends(first).stream().filter(ends::contains).forEach(node -> taken.remove("site " + name(node)));
        }
        return parts(second, disjoint).stream().filter(taken::contains).findFirst();
    }

    private List<String> parts(int[] fibres, Disjointness disjoint) {
        List<String> parts = new ArrayList<>();
        for (int fibre : fibres) {
            parts.add("link " + linkOf(fibre).id());
            if (disjoint == Disjointness.RISK_GROUP) {
                linkOf(fibre).riskGroups().forEach(group -> parts.add("risk group " + group));
            }
        }
        if (disjoint == Disjointness.NODE) {
            nodes(fibres).forEach(node -> parts.add("site " + node));
        }
        return parts;
    }

    private List<Integer> ends(int[] fibres) {
        return List.of(tail(fibres[0]), head(fibres[fibres.length - 1]));
    }

    private List<String> nodes(int[] fibres) {
        List<String> nodes = new ArrayList<>(List.of(name(tail(fibres[0]))));
        for (int fibre : fibres) {
            nodes.add(name(head(fibre)));
        }
        return nodes;
    }

    private String name(int node) {
        return topology.nodes().get(node).id();
    }
}
