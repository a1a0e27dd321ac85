package flexgrid.objective;

import flexgrid.model.Grid;
import flexgrid.model.Objective;
import flexgrid.text.Words;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Serve every request in full, with the cheapest equipment and links. */
record MinCost() implements ObjectiveFunction {
    @Override
    public String id() {
        return Objective.MIN_COST.id();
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
        return plan.cost();
    }

    @Override
    public @Nullable BigDecimal bound(PlanBounds bounds) {
        return bounds.costLowerBound();
    }

    @Override
    public PlanBounds stated(PlanBounds proved) {
        return new PlanBounds(proved.upperBound(), null, proved.costLowerBound());
    }

    @Override
    public String guarantee(BigDecimal value, BigDecimal bound) {
        return value.compareTo(bound) == 0
                ? "Optimal: no plan carries everything for less."
                : "Costs at most " + Words.number(value.subtract(bound)) + " more than the optimum, by the bound.";
    }

    @Override
    public BigDecimal inStudyUnit(BigDecimal value, Grid grid) {
        return value;
    }

    @Override
    public Wording wording() {
        return new Wording("Cost", "Cost", "lower bound", "least that any plan could cost", "costs less");
    }

    @Override
    public StudyWording studyWording() {
        return new StudyWording("Cost", "costs", "");
    }
}
