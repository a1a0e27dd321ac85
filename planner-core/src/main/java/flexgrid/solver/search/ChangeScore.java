package flexgrid.solver.search;

import flexgrid.model.Objective;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;
import java.util.BitSet;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The profit of a plan that may change only a few earlier lightpaths. Each change pays a price, which rises while all of the allowed
 * changes are in use, so that they go to where they gain most. Under min-spectrum, a lightpath that ends in the highest slot so far pays a fine.
 */
final class ChangeScore implements Score {
    private final Problem problem;
    private final Assignment earlier;
    private final int maxChanges;

    /** The mean worth of a request, which is the scale of temperatures. */
    final double scale;

    private final double missingFine;
    private final BitSet changed = new BitSet();
    private double changePrice;
    private int ceiling;

    ChangeScore(Problem problem, PricedCandidates priced, Assignment earlier, int maxChanges) {
        this.problem = problem;
        this.earlier = earlier;
        this.maxChanges = maxChanges;
        LongSummaryStatistics worth = IntStream.range(0, problem.requests())
                .filter(priced::movable)
                .mapToLong(r -> Math.abs(
                        problem.profit(r, priced.best(r), priced.best(r).maxLevel())))
                .summaryStatistics();
        scale = Math.max(1, worth.getAverage());
        missingFine = Tuning.Changes.MISSING * Math.max(scale, (double) worth.getMax());
        changePrice = Tuning.Changes.FIRST_PRICE * scale;
        ceiling = problem.slots();
    }

    /** A lightpath that ends above this is to be moved. */
    int ceiling() {
        return ceiling;
    }

    /** The requests whose earlier lightpaths have changed. Read it only. */
    BitSet changed() {
        return changed;
    }

    @Override
    public void begin(Assignment plan, double done) {
        IntStream.range(0, problem.requests()).forEach(r -> changed.set(r, isChanged(plan, r)));
        lowerCeiling(plan);
    }

    @Override
    public double of(Assignment plan, int r) {
        return plan.profit(r)
                - (problem.required(r) && !plan.served(r) ? missingFine : 0)
                - (plan.endSlot(r) > ceiling ? scale : 0)
                - (isChanged(plan, r) ? changePrice : 0);
    }

    @Override
    public boolean permits(SpectrumState state) {
        int changes = changed.cardinality();
        for (int i = 0; i < state.editedCount(); i++) {
            changes +=
                    (isChanged(state.assignment(), state.edited(i)) ? 1 : 0) - (changed.get(state.edited(i)) ? 1 : 0);
        }
        return changes <= maxChanges;
    }

    @Override
    public void stepped(SpectrumState state, int count) {
        for (int i = 0; i < count; i++) {
            changed.set(state.edited(i), isChanged(state.assignment(), state.edited(i)));
        }
        if (count > 0) {
            lowerCeiling(state.assignment());
        }
        double factor = changed.cardinality() >= maxChanges ? Tuning.Changes.PRICE_STEP : 1 / Tuning.Changes.PRICE_STEP;
        changePrice = Math.max(
                Tuning.Changes.MIN_PRICE * scale, Math.min(Tuning.Changes.MAX_PRICE * scale, changePrice * factor));
    }

    private void lowerCeiling(Assignment plan) {
        if (problem.scenario().objective() == Objective.MIN_SPECTRUM && plan.missing() == 0) {
            ceiling = Math.min(ceiling, plan.slotsSpanned() - 1);
        }
    }

    private boolean isChanged(Assignment plan, int r) {
        return earlier.served(r) && !plan.isAlike(r, earlier);
    }
}
