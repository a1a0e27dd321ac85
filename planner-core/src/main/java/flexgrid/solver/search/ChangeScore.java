package flexgrid.solver.search;

import flexgrid.model.Objective;
import flexgrid.objective.CustomerPriority;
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
 *
 * <p>A score that only calms a plan has a fixed price, so low that no disturbance outweighs any profit.
 */
final class ChangeScore implements Score {
    /** The price of a retune of an ordinary channel while a plan is calmed, in units of scaled profit. */
    static final double CALM_PRICE = 1e-3;

    private final Problem problem;
    private final ChangeRules rules;
    private final boolean calms;

    /** The mean worth of a request, which is the scale of temperatures. */
    final double scale;

    private final double missingFine;
    private final BitSet changed = new BitSet();
    private double changePrice;
    private int ceiling;

    ChangeScore(Problem problem, PricedCandidates priced, ChangeRules rules, boolean calms) {
        this.problem = problem;
        this.rules = rules;
        this.calms = calms;
        LongSummaryStatistics worth = IntStream.range(0, problem.requests())
                .filter(priced::movable)
                .mapToLong(r -> Math.abs(
                        problem.profit(r, priced.best(r), priced.best(r).maxLevel())))
                .summaryStatistics();
        scale = Math.max(1, worth.getAverage());
        missingFine = Tuning.Changes.MISSING * Math.max(scale, (double) worth.getMax());
        changePrice = calms ? CALM_PRICE : Tuning.Changes.FIRST_PRICE * scale;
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
        IntStream.range(0, problem.requests()).forEach(r -> changed.set(r, rules.isChanged(plan, r)));
        lowerCeiling(plan);
    }

    @Override
    public double of(Assignment plan, int r) {
        return plan.profit(r)
                - (problem.required(r) && !plan.served(r) ? missingFine : 0)
                - (plan.endSlot(r) > ceiling ? scale : 0)
                - (rules.isChanged(plan, r)
                        ? rules.writtenOff(plan, r)
                                + changePrice
                                        * rules.disturbance(plan, r)
                                        / (ChangeRules.RETUNE * CustomerPriority.ORDINARY)
                        : 0);
    }

    @Override
    public boolean permits(SpectrumState state) {
        int changes = changed.cardinality();
        for (int i = 0; i < state.editedCount(); i++) {
            int r = state.edited(i);
            boolean differs = rules.isChanged(state.assignment(), r);
            if (differs && !rules.allows(state.assignment(), r)) {
                return false;
            }
            changes += (differs ? 1 : 0) - (changed.get(r) ? 1 : 0);
        }
        return changes <= rules.maxChanges;
    }

    @Override
    public void stepped(SpectrumState state, int count) {
        for (int i = 0; i < count; i++) {
            changed.set(state.edited(i), rules.isChanged(state.assignment(), state.edited(i)));
        }
        if (count > 0) {
            lowerCeiling(state.assignment());
        }
        if (calms) {
            return;
        }
        double factor =
                changed.cardinality() >= rules.maxChanges ? Tuning.Changes.PRICE_STEP : 1 / Tuning.Changes.PRICE_STEP;
        changePrice = Math.max(
                Tuning.Changes.MIN_PRICE * scale, Math.min(Tuning.Changes.MAX_PRICE * scale, changePrice * factor));
    }

    private void lowerCeiling(Assignment plan) {
        if (problem.scenario().objective() == Objective.MIN_SPECTRUM && plan.missing() == 0) {
            ceiling = Math.min(ceiling, plan.slotsSpanned() - (calms ? 0 : 1));
        }
    }
}
