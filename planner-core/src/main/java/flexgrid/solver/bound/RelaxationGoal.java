package flexgrid.solver.bound;

import flexgrid.optics.WidthOptions;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;

/** What a relaxation is asked. */
enum RelaxationGoal {
    /** The most profit of a plan that serves every required request. */
    PROFIT,
    /** The most profit if required requests may be blocked too. */
    PROFIT_IF_OPTIONAL,
    /** The least cost, as a negative profit. A request may be blocked at a high cost, which keeps the prices finite. */
    COST,
    /** By how much the required requests, at their narrowest, overload the network. */
    OVERLOAD;

    boolean concerns(Problem problem, int r) {
        return !problem.frozen(r) && (this != OVERLOAD || problem.required(r));
    }

    boolean mayBlock(Problem problem, int r) {
        return this == PROFIT_IF_OPTIONAL || this == COST || !problem.required(r);
    }

    /** How many times the cost of carriers counts. */
    double costShare() {
        return this == OVERLOAD ? 0 : 1;
    }

    /**
     * The level that a request would take at some prices.
     *
     * @param price the candidate's {@link Candidate#price} at those
     */
    int level(Problem problem, int r, Candidate candidate, Prices prices, double price) {
        return this == OVERLOAD
                ? candidate.minLevel()
                : candidate.bestLevel((double) problem.unitProfit(r), prices, price);
    }

    /** What a request earns at a level, less what it pays for its slots and its guards. */
    double surplus(Problem problem, int r, Candidate candidate, int level, Prices prices, double price) {
        return (this == OVERLOAD ? 0 : problem.profit(r, candidate, level))
                - candidate.payment(level, problem.guard(), prices, price);
    }

    double bestSurplus(Problem problem, int r, Candidate candidate, Prices prices) {
        double price = candidate.price(prices);
        return surplus(problem, r, candidate, level(problem, r, candidate, prices, price), prices, price);
    }

    /** The same on a route of which only the widths and the price of a slot are known. */
    double bestSurplus(Problem problem, int r, WidthOptions widths, double price) {
        int level = this == OVERLOAD ? widths.minLevel() : widths.bestLevel((double) problem.unitProfit(r), price);
        return earnings(problem, r, widths.quantity(level)) - price * (widths.slots(level) + problem.guard());
    }

    long earnings(Problem problem, int r, long quantity) {
        return this == OVERLOAD ? 0 : problem.unitProfit(r) * quantity;
    }
}
