package flexgrid.design;

import flexgrid.design.DesignDemand.Way;
import flexgrid.routing.Arcs;
import flexgrid.routing.MinHeap;
import flexgrid.routing.Network;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the least that one leg of a demand pays for its carriers and its arcs together. A label is a node with the reach that is
 * left, and labels are settled in order of cost. The walk may visit a node twice, and of the rules it obeys only the barred links,
 * so no permitted route costs less. It is for one thread.
 */
final class CheapestWalk {
    private final Network network;
    private final long[] metres;
    private final MinHeap heap = new MinHeap();

    /** For each node, the most reach that a settled label has left there; -1 before the first. */
    private final long[] mostLeft;

    private int[] node = new int[256];
    private int[] arc = new int[256];
    private int[] parent = new int[256];
    private long[] left = new long[256];
    private int labels;
    private int last;

    CheapestWalk(DesignProblem problem) {
        network = problem.network;
        metres = problem.metres;
        mostLeft = new long[network.nodes()];
    }

    /** Infinite if there is no walk. An arc of infinite weight is closed. */
    double find(DesignDemand demand, double[] arcWeights) {
        int from = demand.query().from();
        List<Way> ways = demand.ways();
        Arrays.fill(mostLeft, -1);
        heap.clear();
        labels = 0;
        for (Way way : ways) {
            add(way.cost(), from, -1, -1, way.reachMetres());
        }
        while (!heap.isEmpty()) {
            double cost = heap.leastKey();
            int label = heap.pop();
            int at = node[label];
            long reach = left[label];
            if (reach <= mostLeft[at]) {
                continue;
            }
            if (at == demand.query().to()) {
                last = label;
                return cost;
            }
            if (mostLeft[at] < 0 && at != from && demand.stops().get(at)) {
                for (Way way : ways) {
                    if (way.reachMetres() > reach) {
                        add(cost + way.cost(), at, -1, label, way.reachMetres());
                    }
                }
            }
            mostLeft[at] = reach;
            for (int out : network.arcsFrom(at)) {
                long rest = reach == Long.MAX_VALUE ? reach : reach - metres[Arcs.link(out)];
                if (rest > mostLeft[network.head(out)]
                        && arcWeights[out] < Double.POSITIVE_INFINITY
                        && !demand.barred().get(Arcs.link(out))) {
                    add(cost + arcWeights[out], network.head(out), out, label, rest);
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Those of the walk that was last found, in order. */
    int[] arcs() {
        int count = 0;
        for (int label = last; label >= 0; label = parent[label]) {
            count += arc[label] < 0 ? 0 : 1;
        }
        int[] arcs = new int[count];
        for (int label = last; label >= 0; label = parent[label]) {
            if (arc[label] >= 0) {
                arcs[--count] = arc[label];
            }
        }
        return arcs;
    }

    private void add(double cost, int at, int by, int before, long reach) {
        if (labels == node.length) {
            node = Arrays.copyOf(node, 2 * labels);
            arc = Arrays.copyOf(arc, 2 * labels);
            parent = Arrays.copyOf(parent, 2 * labels);
            left = Arrays.copyOf(left, 2 * labels);
        }
        node[labels] = at;
        arc[labels] = by;
        parent[labels] = before;
        left[labels] = reach;
        heap.push(cost, labels++);
    }
}
