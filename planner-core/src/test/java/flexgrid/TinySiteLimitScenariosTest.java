package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Algorithm;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.solver.problem.Problem;
import org.junit.jupiter.api.Test;

/** With limits at the sites too, tiny scenarios are planned exactly, the bounds are true, and larger plans are valid. */
class TinySiteLimitScenariosTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 100);
    private static final Options OPTIONS = Options.DEFAULT.withIterations(200).withThreads(1);

    @Test
    void autoEqualsBruteForceAndTheBoundsHoldFromOneRoute() {
        int limited = 0;

        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = RandomSiteLimits.of(seed, 4, 4, 3);
            BruteForce truth = new BruteForce(scenario);
            Plan plan = Planner.plan(scenario, OPTIONS, Progress.NONE);
            String which = "seed " + seed;
            assertThat(plan.status()).as(which).isEqualTo(truth.feasible() ? Status.OPTIMAL : Status.INFEASIBLE);
            if (truth.feasible()) {
                var best = TinyRegeneratorScenariosTest.best(scenario, truth);
                var bound = TinyRegeneratorScenariosTest.bound(Problem.of(scenario, 1, () -> false));
                assertThat(Claim.of(scenario, plan).value()).as(which).isEqualByComparingTo(best);
                assertThat(ObjectiveFunction.of(scenario).gain(bound, best))
                        .as(which)
                        .isNotNegative();
            }
            limited +=
                    plan.blocked().stream().anyMatch(blocked -> blocked.reason().cause() == Reason.Cause.SITE) ? 1 : 0;
        }
        assertThat(limited).isGreaterThan(SEEDS / 10);
    }

    /** The planner throws if a plan fails the validator. */
    @Test
    void largerPlansAreValidAndSoAreThoseOnTopOfThem() {
        for (int seed = 0; seed < SEEDS / 8; seed++) {
            Scenario scenario = RandomSiteLimits.of(seed, 9, 24, 30);
            Plan plan = Planner.plan(scenario, OPTIONS, Progress.NONE);
            Plan first = Planner.plan(scenario, OPTIONS.withAlgorithm(Algorithm.FIRST_FIT), Progress.NONE);
            Plan onTop = Planner.plan(scenario, OPTIONS.withLive(first.lightpaths()), Progress.NONE);
            assertThat(onTop.lightpaths().size())
                    .as("seed " + seed)
                    .isGreaterThanOrEqualTo(first.lightpaths().size());
            assertThat(plan.blocked())
                    .as("seed " + seed)
                    .noneMatch(blocked -> blocked.reason().text().contains("still has room"));
        }
    }
}
