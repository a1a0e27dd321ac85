package flexgrid.solver.bound;

import flexgrid.optics.ModeSelector;
import flexgrid.optics.WidthOptions;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.ServiceLevel;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * What the requests would keep if each paid fibre prices for its slots, and took its best width on its best permitted
 * route. In any valid plan the requests keep no more than this, and pay no more than the capacity is worth. So profit
 * is at most surplus plus worth; and if the required requests must pay more than the worth, they cannot all fit.
 */
final class LagrangianBound {
    /** Small enough to leave the bound as it is, and large enough to order routes that cost nothing. */
    private static final double TIE_TOLL = 1e-9;

    private LagrangianBound() {}

    /**
     * The sum over the requests, rounded up; infinite if it was stopped. A blocked request keeps some amount, and a regenerated
     * pair of routes is sought with so many branches.
     */
    static double of(
            Problem problem, RelaxationGoal goal, Prices prices, double ifBlocked, int branches, BooleanSupplier stop) {
        PricedRoutes routes = null;
        double[] best = new double[problem.requests()];
        double size = 0;
        for (int r = 0; r < best.length; r++) {
            if (!goal.concerns(problem, r)) {
                continue;
            }
            double surplus = Double.NEGATIVE_INFINITY;
            if (problem.complete(r)) {
                for (Candidate candidate : problem.candidates(r)) {
                    surplus = Math.max(surplus, goal.bestSurplus(problem, r, candidate, prices));
                }
            } else if (stop.getAsBoolean()) {
                return Double.POSITIVE_INFINITY;
            } else {
                routes = routes == null ? new PricedRoutes(problem, prices, TIE_TOLL, 1) : routes;
                surplus = problem.pool().choosesModes(r)
                        ? inAnySegments(problem, goal, r, routes, branches)
                        : onAnyRoute(problem, goal, r, routes);
            }
            boolean blocked = surplus == Double.NEGATIVE_INFINITY || (surplus < ifBlocked && goal.mayBlock(problem, r));
            best[r] = !blocked ? surplus : surplus == Double.NEGATIVE_INFINITY ? 0 : ifBlocked;
            size += Math.abs(best[r]) + (goal == RelaxationGoal.OVERLOAD ? 0 : 2 * mostProfit(problem, r));
        }
        return Arrays.stream(best).sum() + size * roundingError(problem);
    }

    private static double inAnySegments(
            Problem problem, RelaxationGoal goal, int r, PricedRoutes routes, int branches) {
        List<ServiceLevel> levels = problem.pool().levels(r);
        double surplus = Double.NEGATIVE_INFINITY;
        for (ServiceLevel level : goal == RelaxationGoal.OVERLOAD && !levels.isEmpty()
                ? levels.subList(levels.size() - 1, levels.size())
                : levels) {
            long earnings = goal.earnings(problem, r, level.quantity());
            if (earnings > surplus) {
                surplus = Math.max(surplus, earnings - routes.leastPayment(r, level, goal.costShare(), branches));
            }
        }
        return surplus;
    }

    private static double onAnyRoute(Problem problem, RelaxationGoal goal, int r, PricedRoutes routes) {
        double surplus = Double.NEGATIVE_INFINITY;
        for (ModeSelector.Reach reach : problem.modes().reaches(problem.request(r))) {
            for (WidthOptions widths : problem.pool().withRoom(reach.widths())) {
                // The search for routes with a margin is spared where even the cheapest route of all would gain
                // nothing.
                double enough =
                        goal.mayBlock(problem, r) && goal != RelaxationGoal.COST ? Math.max(0, surplus) : surplus;
                if (reach.limit().test() != null
                        && !(goal.bestSurplus(problem, r, widths, routes.leastPriceOfAny(r)) > enough)) {
                    continue;
                }
                double price = routes.leastPrice(r, reach.limit());
                if (price < Double.POSITIVE_INFINITY) {
                    surplus = Math.max(surplus, goal.bestSurplus(problem, r, widths, price));
                }
            }
        }
        return surplus;
    }

    /** What the request earns at its widest, on the best of routes. */
    static long mostProfit(Problem problem, int r) {
        long quantity = 0;
        if (problem.complete(r)) {
            for (Candidate candidate : problem.candidates(r)) {
                quantity = Math.max(quantity, candidate.quantity(candidate.maxLevel()));
            }
        } else if (problem.pool().choosesModes(r)) {
            quantity = problem.pool().levels(r).stream()
                    .mapToLong(ServiceLevel::quantity)
                    .max()
                    .orElse(0);
        } else {
            for (WidthOptions widths : problem.pool().withRoom(problem.modes().optionsAtBest(problem.request(r)))) {
                quantity = Math.max(quantity, widths.quantity(widths.maxLevel()));
            }
        }
        return quantity * problem.unitProfit(r);
    }

    /** What the capacities are worth, rounded up. */
    static double worth(Problem problem, Prices prices, int[] capacities) {
        return IntStream.range(0, capacities.length)
                        .mapToDouble(resource -> prices.of(resource) * capacities[resource])
                        .sum()
                * (1 + roundingError(problem));
    }

    /** More than the relative error of a route's price, and of the compensated sums of streams. */
    private static double roundingError(Problem problem) {
        return (problem.fibres() + 16) * Math.ulp(1.0);
    }
}
