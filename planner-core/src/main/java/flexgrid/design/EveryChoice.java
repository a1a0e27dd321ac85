package flexgrid.design;

import flexgrid.model.Plan;
import flexgrid.model.Status;
import flexgrid.routing.Arcs;
import flexgrid.solver.Budget;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Plans a tiny network on every choice of links that might be cheaper than the best. Unlike the quick model, this sees the slots. */
final class EveryChoice {
    private static final int MAX_LINKS = 10;
    private static final int MAX_DEMANDS = 12;

    private EveryChoice() {}

    static boolean applies(DesignProblem problem) {
        return problem.onOffer.cardinality() <= MAX_LINKS
                && problem.demands.size() <= MAX_DEMANDS
                && problem.lit.equals(problem.forced);
    }

    /**
     * A lower bound on the cost. A plan lights just the links of one choice, and its carriers cost at least their bound on those.
     *
     * @param carriers a bound on the carriers of any plan
     * @param planner plans on a choice, and may lower the best cost
     */
    static BigDecimal bound(
            DesignProblem problem,
            BigDecimal carriers,
            Supplier<BigDecimal> bestCost,
            BiFunction<BitSet, Budget, Plan> planner,
            Budget budget) {
        int[] offered = problem.onOffer.stream().toArray();
        CheapestWalk walk = new CheapestWalk(problem);
        List<BitSet> choices = LongStream.range(0, 1L << offered.length)
                .mapToObj(mask -> {
                    BitSet choice = (BitSet) problem.forced.clone();
                    BitSet.valueOf(new long[] {mask}).stream().forEach(i -> choice.set(offered[i]));
                    return choice;
                })
                .filter(choice -> connects(problem, walk, choice))
                .sorted(Comparator.comparing(problem::chargeOf))
                .toList();
        BigDecimal least = bestCost.get();
        for (BitSet choice : choices) {
            BigDecimal links = problem.chargeOf(choice);
            if (links.add(carriers).compareTo(bestCost.get()) >= 0 || budget.over()) {
                return least.min(links.add(carriers)).min(bestCost.get());
            }
            Plan plan = planner.apply(choice, budget.share(0.25));
            if (plan.status() != Status.INFEASIBLE) {
                least = least.min(links.add(carriers.max(LinkPlanner.carrierBound(plan))));
            }
        }
        return least.min(bestCost.get());
    }

    private static boolean connects(DesignProblem problem, CheapestWalk walk, BitSet choice) {
        double[] weights = new double[2 * problem.links];
        Arrays.setAll(
                weights,
                arc -> problem.onOffer.get(Arcs.link(arc)) && !choice.get(Arcs.link(arc))
                        ? Double.POSITIVE_INFINITY
                        : 0);
        return problem.demands.stream()
                .allMatch(demand -> Double.isFinite(walk.find(demand.connectionOnly(), weights)));
    }
}
