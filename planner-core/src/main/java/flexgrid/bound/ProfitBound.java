package flexgrid.bound;

import flexgrid.problem.Assignment;
import flexgrid.problem.Ladder;
import flexgrid.problem.LineGroups;
import flexgrid.problem.Problem;
import flexgrid.problem.Profits;
import java.util.function.BooleanSupplier;

/**
 * An upper bound on the profit, over all permitted routes.
 *
 * @param profit in scaled units
 * @param prices for a slot of each fibre, in scaled units
 */
public record ProfitBound(long profit, double[] prices) {

    /** The bound with no prices: every request at its widest. */
    public static ProfitBound trivial(Problem problem) {
        long profit = 0;
        for (int r = 0; r < problem.requests(); r++) {
            profit += Surplus.mostProfit(problem, r);
        }
        return new ProfitBound(profit, new double[problem.fibres()]);
    }

    /**
     * Solves the relaxation, which may add candidates to the problem. A stopped run gives a valid but weaker bound.
     *
     * @param serveRequired whether to bound only the plans that serve every required request
     */
    public static ProfitBound solve(Problem problem, LineGroups lines, boolean serveRequired, BooleanSupplier stop) {
        Question question = serveRequired ? Question.PROFIT : Question.PROFIT_IF_OPTIONAL;
        int[] capacities = problem.fixedSpectrum().capacities(problem.slots());
        Prices prices;
        if (LineRelaxation.applies(problem, lines)) {
            double[] duals = LineRelaxation.prices(problem, question, lines, capacities, stop);
            prices = new Prices(
                    duals, Surplus.of(problem, question, duals, stop) + Surplus.worth(problem, duals, capacities));
        } else {
            prices = new MeshRelaxation(problem, question, capacities).solve(stop);
        }
        long step = profitStep(problem);
        long frozen = new Assignment(problem).profit();
        long trivial = trivial(problem).profit();
        double steps = Math.floor(Math.max(0, prices.value()) / step);
        return new ProfitBound(
                steps * step < trivial - frozen ? frozen + ((long) steps) * step : trivial, prices.perSlot());
    }

    /** The profits of any two plans differ by a multiple of this. */
    public static long profitStep(Problem problem) {
        long step = 0;
        for (int r = 0; r < problem.requests() && step != 1; r++) {
            if (problem.frozen(r)) {
                continue;
            }
            for (long reach : problem.ladders().reachesMetres(problem.request(r))) {
                Ladder ladder = problem.ladders().of(problem.request(r), reach);
                long quantities = 0;
                for (int width = ladder == null ? 0 : ladder.max();
                        ladder != null && width > 0 && quantities != 1;
                        width = ladder.fit(width - 1)) {
                    quantities = Profits.gcd(ladder.quantity(width), quantities);
                }
                step = Profits.gcd(problem.unitProfit(r) * quantities, step);
            }
        }
        return Math.max(1, step);
    }
}
