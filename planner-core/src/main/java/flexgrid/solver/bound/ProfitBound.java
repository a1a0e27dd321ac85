package flexgrid.solver.bound;

import flexgrid.model.Objective;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.WidthOptions;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.LineGroups;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.Profits;
import flexgrid.solver.problem.SegmentOption;
import flexgrid.solver.problem.ServiceLevel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * An upper bound on the profit, over all permitted routes.
 *
 * @param profit in scaled units
 * @param prices at which it was proved
 */
public record ProfitBound(long profit, Prices prices) {

    /** The bound with no prices: every request at its widest. */
    public static ProfitBound trivial(Problem problem) {
        long profit = 0;
        for (int r = 0; r < problem.requests(); r++) {
            profit += LagrangianBound.mostProfit(problem, r);
        }
        return new ProfitBound(profit, Prices.free(problem));
    }

    /**
     * Solves the relaxation, which may add candidates to the problem. A stopped run gives a valid but weaker bound.
     *
     * @param serveRequired whether to bound only the plans that serve every required request
     * @param tolerance it may end once it is within this share of the relaxation's optimum
     */
    public static ProfitBound solve(
            Problem problem, LineGroups lines, boolean serveRequired, double tolerance, BooleanSupplier stop) {
        RelaxationGoal goal = serveRequired ? RelaxationGoal.PROFIT : RelaxationGoal.PROFIT_IF_OPTIONAL;
        int[] capacities = problem.capacities();
        Dual dual;
        if (LineRelaxation.applies(problem, lines)) {
            Prices duals = LineRelaxation.prices(problem, goal, lines, capacities, stop);
            dual = new Dual(
                    duals,
                    LagrangianBound.of(problem, goal, duals, 0, Tuning.Routes.BRANCHES, stop)
                            + LagrangianBound.worth(problem, duals, capacities));
        } else {
            dual = new MeshRelaxation(problem, goal, capacities).solve(Tuning.Relaxation.MAX_ROUNDS, tolerance, stop);
        }
        long step = profitStep(problem);
        long frozen = new Assignment(problem).profit();
        long trivial = trivial(problem).profit();
        double steps = Math.floor(Math.max(0, dual.value()) / step);
        return new ProfitBound(
                steps * step < trivial - frozen ? frozen + ((long) steps) * step : trivial, dual.prices());
    }

    /**
     * Prices to guide a search whose plans fall short of the bound. Such plans cannot fill the links, so the
     * prices are the mean of those for the true capacities and for spectrum that is smaller by some shares. That also puts a price on the links
     * that are nearly full in the relaxation, and full in practice.
     */
    public static Prices softened(
            Problem problem, LineGroups lines, Prices prices, double[] shortfalls, BooleanSupplier stop) {
        boolean byCost = problem.scenario().objective() == Objective.MIN_COST;
        RelaxationGoal goal = byCost ? RelaxationGoal.COST : RelaxationGoal.PROFIT_IF_OPTIONAL;
        List<Prices> all = new ArrayList<>(List.of(prices));
        int[] capacities = problem.capacities();
        for (double shortfall : shortfalls) {
            int[] smaller = capacities.clone();
            for (int resource = 0; resource < problem.resources().firstCounted(); resource++) {
                smaller[resource] = (int) (capacities[resource] * (1 - shortfall));
            }
            Prices found = !byCost && LineRelaxation.applies(problem, lines)
                    ? LineRelaxation.prices(problem, goal, lines, smaller, stop)
                    : new MeshRelaxation(problem, goal, smaller)
                            .solve(
                                    byCost ? Tuning.Cost.SOFT_ROUNDS : Tuning.Relaxation.SOFT_ROUNDS,
                                    Tuning.Relaxation.TOLERANCE,
                                    stop)
                            .prices();
            if (!stop.getAsBoolean()) {
                all.add(found);
            }
        }
        return Prices.mean(all);
    }

    /** The profits of any two plans differ by a multiple of this. */
    public static long profitStep(Problem problem) {
        long step = 0;
        for (int r = 0; r < problem.requests() && step != 1; r++) {
            if (problem.frozen(r)) {
                continue;
            }
            // A pin that is not frozen has few candidates, and those show its steps best.
            for (Candidate candidate : problem.pinned(r) ? problem.candidates(r) : new Candidate[0]) {
                step = Profits.gcd(Math.abs(problem.profit(r, candidate, candidate.maxLevel())), step);
            }
            if (problem.pinned(r) && !problem.complete(r) && problem.unitProfit(r) == 0) {
                return 1;
            }
            for (ServiceLevel level :
                    problem.pool().choosesModes(r) ? problem.pool().levels(r) : List.<ServiceLevel>of()) {
                step = Profits.gcd(problem.unitProfit(r) * level.quantity(), step);
                for (SegmentOption option : level.options()) {
                    step = Profits.gcd(option.cost(), step);
                }
            }
            for (ModeSelector.Reach reach : problem.modes().reaches(problem.request(r))) {
                for (WidthOptions widths : reach.widths()) {
                    long quantities = 0;
                    for (int level = widths.maxLevel(); level > 0 && quantities != 1; level = widths.below(level)) {
                        quantities = Profits.gcd(widths.quantity(level), quantities);
                    }
                    step = Profits.gcd(problem.unitProfit(r) * quantities, step);
                }
            }
        }
        return Math.max(1, step);
    }
}
