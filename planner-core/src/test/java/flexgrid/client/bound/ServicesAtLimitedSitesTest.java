package flexgrid.client.bound;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.RandomSiteLimits;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Scenario;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ServicesAtLimitedSitesTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 100) / 8;

    /** The planner throws if a plan fails the validator. */
    @Test
    void plansAreValidAndSomeBlameASite() {
        int blamed = 0;

        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Scenario scenario = RandomSiteLimits.limiting(RandomServices.busy(seed), random, 2);
            Plan plan =
                    Planner.plan(scenario, Options.DEFAULT.withIterations(100).withThreads(1), Progress.NONE);
            blamed += plan.clients().blocked().stream()
                            .anyMatch(blocked -> blocked.reason().cause() == Reason.Cause.SITE)
                    ? 1
                    : 0;
        }
        assertThat(blamed).isPositive();
    }
}
