package flexgrid.client;

import flexgrid.model.Disjointness;
import flexgrid.model.Topology;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Numbers a network's links, then its nodes and then its risk groups, so that two paths can be held apart by one array of marks. */
final class Crossings {
    private final Network network;
    private final int[][] groupsOfLink;
    private final int count;

    Crossings(Network network, Topology topology) {
        this.network = network;
        Map<String, Integer> groups = new HashMap<>();
        int first = network.links() + network.nodes();
        groupsOfLink = topology.links().stream()
                .map(link -> link.riskGroups().stream()
                        .mapToInt(group -> first + groups.computeIfAbsent(group, key -> groups.size()))
                        .toArray())
                .toArray(int[][]::new);
        count = first + groups.size();
    }

    int count() {
        return count;
    }

    int[] of(List<Route> legs) {
        return legs.stream()
                .flatMapToInt(leg -> IntStream.concat(
                        IntStream.of(leg.links())
                                .flatMap(
                                        link -> IntStream.concat(IntStream.of(link), IntStream.of(groupsOfLink[link]))),
                        IntStream.rangeClosed(0, leg.hops()).map(hop -> ofNode(leg.node(hop)))))
                .distinct()
                .toArray();
    }

    int ofNode(int node) {
        return network.links() + node;
    }

    /** Whether two paths that are disjoint in this way may not share it. */
    boolean counts(int crossed, Disjointness kind) {
        return crossed < network.links()
                || kind == (crossed < network.links() + network.nodes() ? Disjointness.NODE : Disjointness.RISK_GROUP);
    }
}
