package flexgrid.objective;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.Sketch;
import flexgrid.TrafficFamilies;
import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ObjectiveFunctionTest {
    private static final ObjectiveFunction PROFIT = ObjectiveFunction.of(Objective.MAX_PROFIT);
    private static final ObjectiveFunction SPECTRUM = ObjectiveFunction.of(Objective.MIN_SPECTRUM);

    private static PlanTotals totals(int missing, int profit, int slots) {
        return new PlanTotals.Counted(missing, BigDecimal.valueOf(profit), slots, BigDecimal.ZERO);
    }

    @ParameterizedTest
    @CsvSource({
        "MAX_PROFIT, 93, 100, 7.00%",
        "MAX_PROFIT, 999999, 1000000, 0.01%",
        "MAX_PROFIT, 5, 5, 0.00%",
        "MAX_PROFIT, 0, 0, 0.00%",
        "MAX_PROFIT, 2, 3, 33.34%",
        "MIN_SPECTRUM, 125, 106, 15.20%",
        "MIN_SPECTRUM, 7, 9, unknown"
    })
    void aGapIsRoundedUpAndOnlyAClosedOneReadsAsZero(
            Objective objective, BigDecimal value, BigDecimal bound, String text) {
        Claim score = claim(ObjectiveFunction.of(objective), value, bound);
        assertThat(score.gapText()).isEqualTo(text);
        assertThat(score.status() == Status.OPTIMAL).isEqualTo(text.equals("0.00%"));
    }

    @Test
    void numbersHaveCommasAndNoNeedlessDecimals() {
        Claim score = claim(PROFIT, new BigDecimal("12345.50"), new BigDecimal("12400.3333333333"));
        assertThat(score.valueText()).isEqualTo("12,345.5");
        assertThat(score.boundText()).isEqualTo("12,400.333333");
    }

    @Test
    void eachObjectiveHasItsOwnIdeaOfBetter() {
        assertThat(PROFIT.isBetter(totals(0, 9, 8), totals(0, 8, 4))).isTrue();
        assertThat(SPECTRUM.isBetter(totals(0, 9, 8), totals(0, 8, 4))).isFalse();
        assertThat(SPECTRUM.isBetter(totals(0, 8, 4), totals(0, 9, 8))).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void everyObjectiveAgreesWithTheModel(Objective objective) {
        ObjectiveFunction function = ObjectiveFunction.of(objective);
        assertThat(function.isBetter(totals(0, 1, 9), totals(1, 9, 1))).isTrue();
        assertThat(function.isBetter(totals(0, 5, 5), totals(0, 5, 5))).isFalse();

        Scenario scenario = TrafficFamilies.mesh("lattice", TrafficFamilies.lattice(3, 1), "rigid", 60, 1)
                .withGrid(Grid.of(function.servesInFull() ? 400 : 40))
                .withObjective(objective);
        if (objective == Objective.MIN_COST) {
            // First fit takes the route of fewest hops, which needs the dearer mode.
            scenario = scenario.withTopology(Sketch.topology("A-B:480", "A-C:20", "C-B:20"))
                    .withRouteMetric(RouteMetric.HOPS)
                    .withModes(List.of(
                            Mode.of("near", 100, 50, 100.0).withCost(BigDecimal.ONE),
                            Mode.of("far", 100, 50, null).withCost(BigDecimal.TEN)))
                    .withRequests(List.of(Sketch.request("r", "AB", Demand.gbps(100, 100, 1))));
        }
        assertThat(scenario.mustServe(scenario.requests().get(0))).isEqualTo(function.servesInFull());
        Plan plan = Sketch.plan(scenario, Algorithm.FIRST_FIT);
        Claim score = Claim.of(scenario, plan);
        assertThat(score.value()).isEqualByComparingTo(function.value(PlanTotals.of(scenario, plan.lightpaths())));
        assertThat(score.gapPercent().doubleValue())
                .isPositive()
                .isBetween(100 * plan.gap() - 1e-9, 100 * plan.gap() + 0.01);
    }

    private static Claim claim(ObjectiveFunction objective, BigDecimal value, BigDecimal bound) {
        return new Claim(objective, value, bound, Claim.Required.SERVED, Claim.Scope.ALL_PLANS);
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void aPlanThatLeavesOutARequiredRequestShowsNoGap(Objective objective) {
        Request required = Sketch.request("a", "AB", Demand.gbps(100, 100, 1)).withRequired(true);
        Scenario scenario = Sketch.scenario(4, Sketch.topology("A-B"), required, required.withId("b"))
                .withModes(List.of(Mode.of("only", 100, 50, null).withCost(BigDecimal.ONE)))
                .withObjective(objective);
        List<Progress.Update> updates = new ArrayList<>();

        Plan plan = Planner.plan(scenario, Sketch.BRIEFLY, updates::add);

        assertThat(Claim.of(scenario, plan).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(Claim.of(scenario, plan).gapPercent()).isNull();
        assertThat(updates)
                .isNotEmpty()
                .allMatch(update -> Claim.of(scenario, update).gapText().equals("–"));
    }
}
