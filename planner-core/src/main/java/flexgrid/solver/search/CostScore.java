package flexgrid.solver.search;

import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;

/** The negative of the cost, and of a falling share of what the slots cost at the prices. A blocked request pays a fine. */
final class CostScore implements Score {
    private final Problem problem;
    private final CostedRoutes routes;
    private final double fine;
    private final boolean keepsServed;
    private double priceShare;

    /** Once it is settled whom to serve, no move may leave out more. */
    CostScore(Problem problem, CostedRoutes routes, boolean keepsServed) {
        this.keepsServed = keepsServed;
        this.problem = problem;
        this.routes = routes;
        fine = Tuning.Cost.SEARCH_BLOCKING * routes.meanCost;
    }

    @Override
    public void begin(Assignment plan, double done) {
        priceShare =
                Tuning.Cost.FIRST_PRICE_SHARE + (Tuning.Cost.LAST_PRICE_SHARE - Tuning.Cost.FIRST_PRICE_SHARE) * done;
    }

    @Override
    public double of(Assignment plan, int r) {
        return -weight(plan, r, priceShare);
    }

    @Override
    public boolean permits(SpectrumState state) {
        return !keepsServed || state.assignment().compareMissing(state.committed()) <= 0;
    }

    /** How much more a request weighs than it might, at the full prices. */
    double regret(Assignment plan, int r) {
        return weight(plan, r, 1) - routes.leastWeight(r);
    }

    private double weight(Assignment plan, int r, double share) {
        Candidate candidate = plan.candidate(r);
        return candidate == null
                ? fine + routes.leastWeight(r)
                : candidate.cost()
                        + share
                                * candidate.payment(
                                        plan.level(r), problem.guard(), routes.prices, candidate.price(routes.prices));
    }

    /** About the most that a request can add: a lighter candidate is not always the cheaper. */
    double most(int r) {
        return routes.choices[r].length == 0
                ? 0
                : -(routes.leastCost[r] + priceShare * (routes.leastWeight(r) - routes.leastCost[r]));
    }

    /** About the greatest weight, at the full prices, of a candidate that adds at least so much. */
    double mostWeight(int r, double least) {
        return routes.leastCost[r] + (-least - routes.leastCost[r]) / priceShare + 1e-9;
    }
}
