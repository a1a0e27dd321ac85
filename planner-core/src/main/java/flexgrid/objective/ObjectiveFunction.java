package flexgrid.objective;

import flexgrid.model.Grid;
import flexgrid.model.Objective;
import flexgrid.model.Scenario;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules of one {@link Objective}. Everything but the validator asks here what a plan is worth, and which is better. */
public sealed interface ObjectiveFunction permits MaxProfit, MinSpectrum, MinCost {
    /**
     * How screens and reports speak of an objective.
     *
     * @param name of the value, such as "Slots spanned"
     * @param shortName where there is little room, such as "Slots"
     * @param boundName such as "lower bound"
     * @param best what a gap is measured from, such as "least spectrum that any plan needs"
     * @param better what no other plan does if this one is optimal, such as "earns more"
     */
    record Wording(String name, String shortName, String boundName, String best, String better) {}

    /**
     * How a study speaks of it. Its cases may have different grids, so it may use another unit than a plan does.
     *
     * @param name such as "GHz spanned"
     * @param verb such as "spans"
     * @param unit such as "GHz"; empty for money
     */
    record StudyWording(String name, String verb, String unit) {}

    static ObjectiveFunction of(Objective objective) {
        return switch (objective) {
            case MAX_PROFIT -> MaxProfit.MONEY;
            case MIN_SPECTRUM -> new MinSpectrum();
            case MIN_COST -> new MinCost();
        };
    }

    static ObjectiveFunction of(Scenario scenario) {
        return of(scenario.objective());
    }

    /** The same rules, in the words of a scenario: a profit that nobody entered is called what it counts. It reads every request. */
    static ObjectiveFunction inWordsOf(Scenario scenario, Objective objective) {
        return objective == Objective.MAX_PROFIT ? MaxProfit.of(scenario) : of(objective);
    }

    static ObjectiveFunction inWordsOf(Scenario scenario) {
        return inWordsOf(scenario, scenario.objective());
    }

    /** What a study judges by where services are blocked. The plan that it is given must state their Gb/s as its profit. */
    static ObjectiveFunction ofServices() {
        return MaxProfit.SERVICE_GBPS;
    }

    /** Every objective, in each of its wordings. */
    static ObjectiveFunction[] all() {
        return Stream.concat(Stream.of(MaxProfit.values()), Stream.of(new MinSpectrum(), new MinCost()))
                .toArray(ObjectiveFunction[]::new);
    }

    /** The name in saved results. */
    String id();

    /** Whether every request must be served, with all that it asks for. */
    boolean servesInFull();

    /** Whether a greater value is better. */
    boolean maximises();

    BigDecimal value(PlanTotals plan);

    /** No valid plan has a better value. Null in a plan from another tool that gives none. */
    @Nullable
    BigDecimal bound(PlanBounds bounds);

    /** Those of a run's bounds that its plan states. */
    PlanBounds stated(PlanBounds proved);

    /** What a plan that serves the required requests guarantees, as a sentence. */
    String guarantee(BigDecimal value, BigDecimal bound);

    /** A value or a bound in the unit of {@link #studyWording}. */
    BigDecimal inStudyUnit(BigDecimal value, Grid grid);

    Wording wording();

    StudyWording studyWording();

    /** How much better a value is than another; negative if it is worse. */
    default BigDecimal gain(BigDecimal value, BigDecimal other) {
        return maximises() ? value.subtract(other) : other.subtract(value);
    }

    /** Less missing of what is required; or as much, and a better value. */
    default boolean isBetter(PlanTotals plan, PlanTotals other) {
        int missing = plan.compareMissing(other);
        return missing != 0 ? missing < 0 : gain(value(plan), value(other)).signum() > 0;
    }
}
