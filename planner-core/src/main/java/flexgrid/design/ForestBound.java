package flexgrid.design;

import flexgrid.routing.Arcs;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A quick lower bound on the links that connect the ends of every demand: the dual of the Steiner forest problem, grown as by Goemans and
 * Williamson. Each group of nodes that some demand must leave pays evenly towards the links out of it, and a link that is paid for joins
 * two groups. Every plan lights a link out of each such group, so it costs at least all that was paid. It takes nodes times links steps.
 */
final class ForestBound {
    private ForestBound() {}

    /** On the links that are not forced. It holds whenever it is stopped. */
    static double of(DesignProblem problem, BooleanSupplier stop) {
        int[] group = new int[problem.network.nodes()];
        Arrays.setAll(group, node -> node);
        double[] unpaid = new double[problem.links];
        Arrays.setAll(unpaid, link -> problem.forced.get(link) ? 0 : problem.charges[link]);
        int[] payers = new int[problem.links];
        int[] pays = new int[group.length];
        double bound = 0;
        while (!stop.getAsBoolean()) {
            Arrays.fill(pays, 0);
            for (DesignDemand demand : problem.demands) {
                if (group[demand.query().from()] != group[demand.query().to()]) {
                    pays[group[demand.query().from()]] = 1;
                    pays[group[demand.query().to()]] = 1;
                }
            }
            int next = -1;
            double step = Double.POSITIVE_INFINITY;
            for (int link = 0; link < problem.links; link++) {
                int one = group[problem.network.tail(Arcs.forward(link))];
                int other = group[problem.network.head(Arcs.forward(link))];
                payers[link] = one == other ? 0 : pays[one] + pays[other];
                if (payers[link] > 0 && unpaid[link] < step * payers[link]) {
                    next = link;
                    step = unpaid[link] / payers[link];
                }
            }
            if (next < 0) {
                break;
            }
            bound += step * Arrays.stream(pays).sum();
            for (int link = 0; link < problem.links; link++) {
                unpaid[link] = Math.max(0, unpaid[link] - step * payers[link]);
            }
            int kept = group[problem.network.tail(Arcs.forward(next))];
            int joined = group[problem.network.head(Arcs.forward(next))];
            Arrays.setAll(group, node -> group[node] == joined ? kept : group[node]);
        }
        return bound;
    }
}
