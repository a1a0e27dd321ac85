package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Algorithm;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With any mix of the constraints, tiny scenarios are planned exactly, and no claim goes beyond the truth. */
class TinyScenariosTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 250);
    private static final Options OPTIONS = Options.DEFAULT.withIterations(200).withThreads(1);

    @ParameterizedTest(name = "mesh: {0}")
    @ValueSource(booleans = {false, true})
    void autoEqualsBruteForceAndEveryBoundHolds(boolean mesh) {
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = RandomScenarios.of(seed, mesh, 4, mesh ? 5 : 7, mesh ? 4 : 5, mesh ? 3 : 4);
            BruteForce truth = new BruteForce(scenario);
            Plan plan = Planner.plan(scenario, OPTIONS, Progress.NONE);
            Plan firstFit = Planner.plan(scenario, OPTIONS.withAlgorithm(Algorithm.FIRST_FIT), Progress.NONE);
            String which = "seed " + seed;
            seen.add(plan.status());

            assertThat(plan.status()).as(which).isEqualTo(truth.feasible() ? Status.OPTIMAL : Status.INFEASIBLE);
            if (!truth.feasible()) {
                assertThat(plan.provenance().notes()).as(which).isNotEmpty();
            } else if (scenario.objective() == Objective.MIN_SPECTRUM) {
                assertThat(plan.slotsSpanned()).as(which).isEqualTo(truth.span());
                assertThat(firstFit.lowerBound()).as(which).isLessThanOrEqualTo(truth.span());
            } else {
                assertThat(plan.profit()).as(which).isEqualByComparingTo(truth.profit());
                assertThat(firstFit.upperBound()).as(which).isGreaterThanOrEqualTo(truth.profit());
                assertThat(firstFit.status()).as(which).isNotEqualTo(Status.INFEASIBLE);
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE);
    }
}
