package flexgrid.design;

import flexgrid.routing.Arcs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/**
 * The Lagrangian relaxation of the choice of links. It ignores spectrum. For any prices that are not negative, {@link #value} is a
 * lower bound on the cost of every plan that serves all demands.
 *
 * <p>Each demand pays a price of its own on each link, for the row "its legs cross the link once at most, and only if it is lit".
 * Those rows alone let a ring be half lit. But the sites that demands tie together must be joined by a tree, whose links point
 * away from one of them. So each other such site also pays for a path from that root, by the arc, and a link earns the prices of
 * its better direction. A link is lit if it earns its charge.
 */
final class LinkRelaxation {
    /** Beyond so many prices, further demands have none. */
    private static final int MAX_PRICES = 1 << 19;

    private final DesignProblem problem;
    private final CheapestWalk walk;
    private final int arcs;

    /** The demands with prices, and after them the paths of the tree. */
    private final List<DesignDemand> payers = new ArrayList<>();

    private final List<DesignDemand> unpriced;
    private final int demands;
    private final double[] weights;
    private final double[] earned;
    private final double[] earnedByTree;
    private double ofUnpriced = Double.NaN;

    /** At the last prices: how far each row is broken, and what lighting each link would add. */
    final float[] slope;

    final double[] reducedCharges;

    LinkRelaxation(DesignProblem problem, List<DesignDemand> all) {
        this.problem = problem;
        walk = new CheapestWalk(problem);
        arcs = 2 * problem.links;
        int most = Math.max(1, MAX_PRICES / arcs);
        List<DesignDemand> tree = treePaths(all).stream().limit(most / 2).toList();
        demands = Math.min(all.size(), most - tree.size());
        payers.addAll(all.subList(0, demands));
        payers.addAll(tree);
        unpriced = all.subList(demands, all.size());
        slope = new float[payers.size() * arcs];
        weights = new double[arcs];
        earned = new double[problem.links];
        earnedByTree = new double[arcs];
        reducedCharges = new double[problem.links];
    }

    /** From one site to each other of the largest group that demands tie together. */
    private List<DesignDemand> treePaths(List<DesignDemand> all) {
        int nodes = problem.network.nodes();
        UnionFind<Integer> groups = new UnionFind<>(
                new LinkedHashSet<>(IntStream.range(0, nodes).boxed().toList()));
        int[] ends = new int[nodes];
        for (DesignDemand demand : all) {
            groups.union(demand.query().from(), demand.query().to());
            ends[demand.query().from()]++;
            ends[demand.query().to()]++;
        }
        int[] sizes = new int[nodes];
        IntStream.range(0, nodes).forEach(node -> sizes[groups.find(node)]++);
        int root = IntStream.range(0, nodes)
                .boxed()
                .max(Comparator.<Integer>comparingInt(node -> sizes[groups.find(node)])
                        .thenComparingInt(node -> ends[node]))
                .orElseThrow();
        return IntStream.range(0, nodes)
                .filter(node -> node != root && groups.inSameSet(node, root))
                .mapToObj(node -> DesignDemand.joining(problem.network, root, node))
                .toList();
    }

    /** The searches of one {@link #value}. */
    int searches() {
        return payers.size();
    }

    /**
     * The bound among plans that pay for some links and leave others dark; infinite if there is no such plan, and minus infinity if it was stopped.
     *
     * @param prices for each payer and arc. A demand's price for a link stands at the forward arc.
     */
    double value(float[] prices, BitSet paid, BitSet dark, BooleanSupplier stop) {
        double value = ofUnpriced(stop);
        Arrays.fill(slope, 0);
        Arrays.fill(earned, 0);
        Arrays.fill(earnedByTree, 0);
        for (int payer = 0; payer < payers.size() && Double.isFinite(value); payer++) {
            value = stop.getAsBoolean() ? Double.NEGATIVE_INFINITY : value + pay(payer, prices, dark);
        }
        for (int link = 0; link < problem.links && Double.isFinite(value); link++) {
            int forward = Arcs.forward(link);
            int better = earnedByTree[forward] >= earnedByTree[forward + 1] ? forward : forward + 1;
            reducedCharges[link] = problem.charges[link] - earned[link] - earnedByTree[better];
            if (paid.get(link) || (!dark.get(link) && reducedCharges[link] <= 0)) {
                value += reducedCharges[link];
                for (int payer = 0; payer < payers.size(); payer++) {
                    slope[payer * arcs + (payer < demands ? forward : better)]--;
                }
            }
        }
        return value;
    }

    private double pay(int payer, float[] prices, BitSet dark) {
        int row = payer * arcs;
        boolean ofTree = payer >= demands;
        for (int link = 0; link < problem.links; link++) {
            int forward = Arcs.forward(link);
            double there = prices[row + forward];
            double back = ofTree ? prices[row + forward + 1] : there;
            if (ofTree) {
                earnedByTree[forward] += there;
                earnedByTree[forward + 1] += back;
            } else {
                earned[link] += there;
            }
            weights[forward] = dark.get(link) ? Double.POSITIVE_INFINITY : there;
            weights[forward + 1] = dark.get(link) ? Double.POSITIVE_INFINITY : back;
        }
        DesignDemand demand = payers.get(payer);
        double cost = walk.find(demand, weights);
        if (Double.isFinite(cost)) {
            for (int arc : walk.arcs()) {
                slope[row + (ofTree ? arc : Arcs.forward(Arcs.link(arc)))] += demand.legs();
            }
        }
        return demand.legs() * cost;
    }

    /** What the demands without prices cost with every link lit. One that time does not reach counts as free. */
    private double ofUnpriced(BooleanSupplier stop) {
        if (Double.isNaN(ofUnpriced)) {
            double[] free = new double[arcs];
            ofUnpriced = 0;
            for (int d = 0; d < unpriced.size() && !stop.getAsBoolean(); d++) {
                ofUnpriced += unpriced.get(d).legs() * walk.find(unpriced.get(d), free);
            }
        }
        return ofUnpriced;
    }
}
