package flexgrid.optics;

import static flexgrid.Sketch.plan;
import static flexgrid.Sketch.request;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.edit.Grooming;
import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeparateCarriersTest {
    private static final String RULE =
            " That holds among plans in which a request uses one mode in one block; separate carriers may do better for r0.";

    private static Scenario scenario(int slots, int... gbps) {
        return Sketch.scenario(
                        slots,
                        Sketch.topology("A-B"),
                        IntStream.range(0, gbps.length)
                                .mapToObj(i -> request("r" + i, "AB", Demand.gbps(gbps[i], gbps[i], 1)))
                                .toArray(Request[]::new))
                .withObjective(Objective.MIN_COST)
                .withModes(List.of(
                        Mode.of("400G", 400, 75, null).withCost(BigDecimal.valueOf(20)),
                        Mode.of("100G", 100, 50, null).withCost(BigDecimal.valueOf(8))));
    }

    private static String guarantee(Scenario scenario) {
        return plan(scenario).provenance().guarantee();
    }

    @Test
    void aGuaranteeNamesTheRuleWhereAMixWouldDoBetter() {
        assertThat(guarantee(scenario(64, 500))).isEqualTo("Optimal: no plan carries everything for less." + RULE);
        assertThat(guarantee(scenario(10, 500))).isEqualTo("Proved: the required requests cannot all fit." + RULE);
        assertThat(guarantee(scenario(64, 500).withObjective(Objective.MIN_SPECTRUM)))
                .endsWith(RULE);
        assertThat(guarantee(scenario(64, 500, 500, 500, 500, 500))).endsWith("r0, r1, r2, r3 and others.");
    }

    @Test
    void itNamesTheRuleWhereOnlyOneBlockIsInTheWay() {
        assertThat(guarantee(scenario(13, 800).withReserved(List.of(Reservation.of(List.of(), 6, 1)))))
                .endsWith(RULE);
    }

    @Test
    void itIsSilentWhereNoMixWould() {
        Scenario scenario = scenario(64, 500);
        Scenario outOfReach = scenario.withModes(
                List.of(scenario.modes().get(0), scenario.modes().get(1).withReachKm(50.0)));

        assertThat(List.of(scenario(64, 400, 100, 800, 700), outOfReach))
                .allSatisfy(
                        each -> assertThat(guarantee(each)).isEqualTo("Optimal: no plan carries everything for less."));
    }

    @Test
    void combiningWarnsOnlyIfItRaisesTheCost() {
        assertThat(Grooming.costWarning(Grooming.combine(scenario(64, 400, 100))))
                .contains(
                        "Combining raises the cost, since a request uses one mode: A-B costs 40 where its clients cost 28. Keep those apart, or plan them as services.");
        assertThat(Grooming.costWarning(Grooming.combine(scenario(64, 300, 100))))
                .isEmpty();
    }

    @Test
    void withNoTimeToLookTheRuleIsNamedForNoRequest() {
        Scenario scenario = scenario(64, 400);

        assertThat(SeparateCarriers.namedIn(plan(scenario), scenario, () -> true)
                        .provenance()
                        .guarantee())
                .isEqualTo(
                        "Optimal: no plan carries everything for less. That holds among plans in which a request uses one mode in one block.");
    }
}
