package flexgrid.solver.bound;

import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Lower bounds on the cost of serving everything, over all permitted routes, sites and modes. Each is given as a negative profit. */
public final class CostBound {
    private CostBound() {}

    /** Every request at its cheapest, as if it were alone. It may add candidates to the problem. */
    public static ProfitBound alone(Problem problem, BooleanSupplier stop) {
        return proved(problem, new double[problem.fibres()], stop);
    }

    /** Solves the relaxation, which may add candidates to the problem. A stopped run gives a valid but weaker bound. */
    public static ProfitBound solve(Problem problem, BooleanSupplier stop) {
        Prices prices = new MeshRelaxation(problem, RelaxationGoal.COST, problem.capacities()).solve(stop);
        return rounded(problem, prices.value(), prices.perSlot());
    }

    /** The bound at some prices, with more effort on protected requests than there is time for while prices are sought. */
    public static ProfitBound proved(Problem problem, double[] prices, BooleanSupplier stop) {
        double kept = LagrangianBound.of(
                problem, RelaxationGoal.COST, prices, -blockingCost(problem), Tuning.Routes.BRANCHES_TO_PROVE, stop);
        return rounded(problem, kept + LagrangianBound.worth(problem, prices, problem.capacities()), prices);
    }

    /** The prices if each fibre had a share fewer slots, as it has in effect once its spectrum is fragmented. */
    public static double[] pricesWithLess(Problem problem, double share, BooleanSupplier stop) {
        int[] capacities = problem.capacities();
        for (int place = 0; place < problem.junctions().endPlace(); place++) {
            capacities[place] = (int) (capacities[place] * (1 - share));
        }
        return new MeshRelaxation(problem, RelaxationGoal.COST, capacities)
                .solve(Tuning.Cost.SOFT_ROUNDS, stop)
                .perSlot();
    }

    /** Several times what the dearest request costs. */
    public static double blockingCost(Problem problem) {
        return Tuning.Cost.BLOCKING
                * IntStream.range(0, problem.requests())
                        .filter(r -> !problem.frozen(r) && problem.candidates(r).length > 0)
                        .mapToLong(r -> Math.max(1, problem.candidates(r)[0].cost()))
                        .max()
                        .orElse(1);
    }

    private static ProfitBound rounded(Problem problem, double value, double[] prices) {
        long step = ProfitBound.profitStep(problem);
        return new ProfitBound(
                new Assignment(problem).profit() + step * (long) Math.floor(Math.min(0, value) / step), prices);
    }
}
