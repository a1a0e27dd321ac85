package flexgrid.solver.bound;

import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Lower bounds on the cost of serving everything, over all permitted routes, sites and modes. Each is given as a negative profit. */
public final class CostBound {
    private CostBound() {}

    /** Every request at its cheapest, as if it were alone. It may add candidates to the problem. */
    public static ProfitBound alone(Problem problem, BooleanSupplier stop) {
        return proved(problem, Prices.free(problem), stop);
    }

    /** Solves the relaxation, which may add candidates to the problem. A stopped run gives a valid but weaker bound. */
    public static ProfitBound solve(Problem problem, BooleanSupplier stop) {
        Dual dual = new MeshRelaxation(problem, RelaxationGoal.COST, problem.capacities()).solve(stop);
        return rounded(problem, dual.value(), dual.prices());
    }

    /** The bound at some prices, with more effort on protected requests than there is time for while prices are sought. */
    public static ProfitBound proved(Problem problem, Prices prices, BooleanSupplier stop) {
        double kept = LagrangianBound.of(
                problem, RelaxationGoal.COST, prices, -blockingCost(problem), Tuning.Routes.BRANCHES_TO_PROVE, stop);
        return rounded(problem, kept + LagrangianBound.worth(problem, prices, problem.capacities()), prices);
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

    private static ProfitBound rounded(Problem problem, double value, Prices prices) {
        long step = ProfitBound.profitStep(problem);
        return new ProfitBound(
                new Assignment(problem).profit() + step * (long) Math.floor(Math.min(0, value) / step), prices);
    }
}
