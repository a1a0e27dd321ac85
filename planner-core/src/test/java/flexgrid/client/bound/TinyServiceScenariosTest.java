package flexgrid.client.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flexgrid.Planner;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The planner beside brute force. */
class TinyServiceScenariosTest {
    private static final Options BRIEFLY = Options.DEFAULT.withIterations(500).withThreads(1);

    @Test
    void theCostIsTheOptimumAndEveryClaimIsTrue() {
        int provedOptimal = 0;
        int provedInfeasible = 0;
        // In 1787 the cheapest carrier for one segment of a regenerated trunk has no port.
        for (long seed : LongStream.concat(LongStream.range(0, Long.getLong("flexgrid.seeds", 50)), LongStream.of(1787))
                .toArray()) {
            Scenario scenario = RandomServices.tiny(seed);
            double liveCost =
                    scenario.requests().size() * scenario.modes().get(0).cost().doubleValue();
            double optimum = liveCost + GroomingBruteForce.optimum(scenario);
            Plan plan = Planner.plan(scenario, BRIEFLY, Progress.NONE);
            if (Double.isInfinite(optimum)) {
                assertThat(plan.status()).as("seed %d", seed).isIn(Status.INFEASIBLE, Status.INCOMPLETE);
                provedInfeasible += plan.status() == Status.INFEASIBLE ? 1 : 0;
            } else {
                assertThat(plan.status()).as("seed %d", seed).isIn(Status.OPTIMAL, Status.FEASIBLE);
                assertThat(plan.cost().doubleValue()).as("seed %d", seed).isCloseTo(optimum, within(1e-6));
                assertThat(plan.costLowerBound()).as("seed %d", seed).isLessThanOrEqualTo(plan.cost());
                assertThat(plan.status() == Status.OPTIMAL)
                        .as("seed %d is optimal", seed)
                        .isEqualTo(plan.costLowerBound().compareTo(plan.cost()) == 0);
                provedOptimal += plan.status() == Status.OPTIMAL ? 1 : 0;
            }
        }
        assertThat(provedOptimal).isPositive();
        assertThat(provedInfeasible).isPositive();
    }
}
