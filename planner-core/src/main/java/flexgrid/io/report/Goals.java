package flexgrid.io.report;

import flexgrid.model.Objective;
import flexgrid.model.Scenario;
import flexgrid.objective.OwnProfits;

/** The objectives in plain words. */
public final class Goals {
    private Goals() {}

    /** Where nobody entered a profit, the most profit is the most traffic. */
    public static String name(Scenario scenario, Objective objective) {
        return switch (objective) {
            case MAX_PROFIT -> OwnProfits.in(scenario.withObjective(objective)) ? "Most profit" : "Carry the most";
            case MIN_SPECTRUM -> "Least spectrum";
            case MIN_COST -> "Least cost";
        };
    }

    public static String meaning(Objective objective) {
        return switch (objective) {
            case MAX_PROFIT -> "Narrow or block what does not fit";
            case MIN_SPECTRUM -> "Carry everything, in the fewest slots";
            case MIN_COST -> "Carry everything, for the least money";
        };
    }
}
