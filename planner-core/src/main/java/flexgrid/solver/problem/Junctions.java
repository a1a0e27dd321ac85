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
 * <p>A junction is priced like a fibre. Its place in a list of prices or capacities comes after those of the fibres, and a list that
 * ends with the fibres leaves the junctions free.
 */
public final class Junctions {
    static final int[] NONE = {};

    private final FibreIndex fibres;
    private final Network network;
    private final int[] nodes;

    /** For each node; -1 if it is no junction. */
    private final int[] place;

    Junctions(Scenario scenario, FibreIndex fibres) {
        this.fibres = fibres;
        network = fibres.network();
        boolean anyTwoWay = !scenario.requests().stream().allMatch(Request::oneWay);
        boolean linksAreAlike = scenario.requests().stream().noneMatch(Request::pinned)
                && UsableSpectrum.of(scenario).isWhole();
        nodes = IntStream.range(0, anyTwoWay ? network.nodes() : 0)
                .filter(node -> degree(node) > 1 && (degree(node) % 2 == 1 || !linksAreAlike))
                .toArray();
        place = new int[network.nodes()];
        Arrays.fill(place, -1);
        for (int i = 0; i < nodes.length; i++) {
            place[nodes[i]] = fibres.count() + i;
        }
    }

    private int degree(int node) {
        return network.arcsFrom(node).length;
    }

    /** The length of a list with a place for each fibre and each junction. */
    public int endPlace() {
        return fibres.count() + nodes.length;
    }

    private int nodeAt(int junctionPlace) {
        return nodes[junctionPlace - fibres.count()];
    }

    /** The places of the junctions that a segment passes through. */
    int[] along(Route segment, Request request) {
        if (nodes.length == 0 || request.oneWay()) {
            return NONE;
        }
        int[] passed = new int[segment.hops()];
        int count = 0;
        for (int hop = 1; hop < segment.hops(); hop++) {
            passed[count] = place[segment.node(hop)];
            count += passed[count] < 0 ? 0 : 1;
        }
        return count == 0 ? NONE : Arrays.copyOf(passed, count);
    }

    /** What a slot pays to pass through some junctions. */
    static double price(int[] places, double[] prices) {
        double sum = 0;
        for (int i = 0; i < places.length && places[i] < prices.length; i++) {
            sum += prices[places[i]];
        }
        return sum;
    }

    /** What a slot pays to pass through each node. */
    public double[] byNode(double[] prices) {
        double[] byNode = new double[place.length];
        for (int i = fibres.count(); i < Math.min(prices.length, endPlace()); i++) {
            byNode[nodeAt(i)] = prices[i];
        }
        return byNode;
    }

    /** The price of each fibre, with a share of those of the junctions at its ends. A long route pays about the sum of these. */
    public double[] onFibres(double[] prices) {
        double[] byNode = byNode(prices);
        double[] shared = Arrays.copyOf(prices, fibres.count());
        for (int arc = 0; arc < 2 * network.links(); arc++) {
            shared[fibres.ofArc(arc)] += byNode[network.tail(arc)] / 2;
        }
        return shared;
    }

    /** The mean of {@link #onFibres}, which is the scale of tolls. */
    public double meanOnFibres(double[] prices) {
        return Arrays.stream(onFibres(prices)).average().orElse(0);
    }

    /**
     * The capacities of the fibres, and after them those of the junctions: the most that the widths of new blocks below a ceiling, each
     * plus a guard, can add up to in passing through.
     */
    int[] after(int[] ofFibres, Spectrum fixed, int ceiling) {
        int[] capacities = Arrays.copyOf(ofFibres, endPlace());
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
                capacities[place[node]] += links / 2;
            }
        }
        return capacities;
    }
}
