package flexgrid.solver.problem;

import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.UsableSpectrum;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The nodes that can pass less light through than their links hold. A two-way segment that passes a node lights the same slot on two
 * of its links, so a slot that is free on three links can be passed through only once, and one that is free on one link not at all.
 *
 * <p>A junction is priced like a fibre, and has a number among the {@link Resources}.
 */
final class Junctions {

    private final FibreIndex fibres;
    private final Network network;
    private final int[] nodes;

    /** The number of each node as a resource; -1 if it is no junction. */
    final int[] byNode;

    Junctions(Scenario scenario, FibreIndex fibres) {
        this.fibres = fibres;
        network = fibres.network();
        boolean anyTwoWay = !scenario.requests().stream().allMatch(Request::oneWay);
        boolean linksAreAlike = scenario.requests().stream().noneMatch(Request::pinned)
                && UsableSpectrum.of(scenario).isWhole();
        nodes = IntStream.range(0, anyTwoWay ? network.nodes() : 0)
                .filter(node -> degree(node) > 1 && (degree(node) % 2 == 1 || !linksAreAlike))
                .toArray();
        byNode = new int[network.nodes()];
        Arrays.fill(byNode, -1);
        for (int i = 0; i < nodes.length; i++) {
            byNode[nodes[i]] = fibres.count() + i;
        }
    }

    private int degree(int node) {
        return network.arcsFrom(node).length;
    }

    int count() {
        return nodes.length;
    }

    /** The junctions that a segment passes through. */
    int[] along(Route segment, Request request) {
        if (nodes.length == 0 || request.oneWay()) {
            return Resources.NONE;
        }
        int[] passed = new int[segment.hops()];
        int count = 0;
        for (int hop = 1; hop < segment.hops(); hop++) {
            passed[count] = byNode[segment.node(hop)];
            count += passed[count] < 0 ? 0 : 1;
        }
        return count == 0 ? Resources.NONE : Arrays.copyOf(passed, count);
    }

    /**
     * The capacities of the fibres, and after them those of the junctions: the most that the widths of new blocks below a ceiling, each
     * plus a guard, can add up to in passing through.
     */
    int[] after(int[] ofFibres, Spectrum fixed, int ceiling) {
        int[] capacities = Arrays.copyOf(ofFibres, fibres.count() + count());
        long[] allowed = fixed.below(ceiling);
        int[] freeLinks = new int[ceiling + fixed.guard()];
        for (int node : nodes) {
            Arrays.fill(freeLinks, 0);
            for (int arc : network.arcsFrom(node)) {
                long[] free = fixed.freeWithGuardsAbove(fibres.ofLink(Arcs.link(arc)), allowed);
                for (int slot = Bits.nextSet(free, 0); slot >= 0; slot = Bits.nextSet(free, slot + 1)) {
                    freeLinks[slot]++;
                }
            }
            for (int links : freeLinks) {
                capacities[byNode[node]] += links / 2;
            }
        }
        return capacities;
    }
}
