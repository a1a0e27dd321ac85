package flexgrid.solver.search;

import flexgrid.model.Objective;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.SpectrumState;

/** The profit, less a falling share of what the slots cost at the prices, so that a hole costs less at first. Required requests come before all profit. */
final class ProfitScore implements Score {
    private final PricedCandidates priced;
    private final double firstPriceShare;
    private double priceShare;

    ProfitScore(PricedCandidates priced, double firstPriceShare) {
        this.priced = priced;
        this.firstPriceShare = firstPriceShare;
    }

    @Override
    public void begin(Assignment plan, double done) {
        priceShare = firstPriceShare * (1 - done);
    }

    @Override
    public double of(Assignment plan, int r) {
        return plan.profit(r) - priceShare * priced.payment(plan, r);
    }

    @Override
    public boolean permits(SpectrumState state) {
        return state.assignment().compareMissing(state.committed()) <= 0;
    }

    @Override
    public double gain(SpectrumState state) {
        return state.assignment().compareMissing(state.committed()) < 0
                ? Double.POSITIVE_INFINITY
                : Score.super.gain(state);
    }

    @Override
    public boolean prefers(Assignment plan, Assignment other, int[] movable) {
        return ObjectiveFunction.of(Objective.MAX_PROFIT).isBetter(plan, other);
    }
}
