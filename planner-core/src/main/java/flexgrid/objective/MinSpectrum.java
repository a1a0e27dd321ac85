package flexgrid.objective;

import flexgrid.model.Grid;
import flexgrid.model.Objective;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Serve every request in full, in the fewest slots. */
record MinSpectrum() implements ObjectiveFunction {
    @Override
    public String id() {
        return Objective.MIN_SPECTRUM.id();
    }

    @Override
    public boolean servesInFull() {
        return true;
    }

    @Override
    public boolean maximises() {
        return false;
    }

    @Override
    public BigDecimal value(PlanTotals plan) {
        return BigDecimal.valueOf(plan.slotsSpanned());
    }

    @Override
    public @Nullable BigDecimal bound(PlanBounds bounds) {
        return bounds.lowerBound() == null ? null : BigDecimal.valueOf(bounds.lowerBound());
    }

    @Override
    public PlanBounds stated(PlanBounds proved) {
        return new PlanBounds(proved.upperBound(), proved.lowerBound(), null);
    }

    @Override
    public String guarantee(BigDecimal value, BigDecimal bound) {
        return value.compareTo(bound) == 0
                ? "Optimal: no plan carries everything in fewer slots."
                : "At most " + value.subtract(bound) + " slots above the optimum, by the bound.";
    }

    @Override
    public BigDecimal inStudyUnit(BigDecimal value, Grid grid) {
        return grid.widthGHz(value.intValueExact());
    }

    @Override
    public Wording wording() {
        return new Wording(
                "Slots spanned", "Slots", "lower bound", "least spectrum that any plan needs", "needs less spectrum");
    }

    @Override
    public StudyWording studyWording() {
        return new StudyWording("GHz spanned", "spans", "GHz");
    }
}
