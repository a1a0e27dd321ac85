package flexgrid;

import static flexgrid.TinyRegeneratorScenariosTest.segments;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.edit.RequestEdits;
import flexgrid.model.Algorithm;
import flexgrid.model.Link;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.solver.problem.Problem;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With fixed-grid links too, tiny scenarios are planned exactly, and no bound needs all candidates to be true. */
class TinyFixedGridScenariosTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 50);
    private static final Options OPTIONS = Options.DEFAULT.withIterations(200).withThreads(1);

    private static Scenario scenario(String kind, int seed, int nodes, int slots, int requests) {
        return RandomScenarios.withFixedGrids(
                switch (kind) {
                    case "regenerators" -> RandomRegenerators.of(seed, nodes, slots, requests);
                    case "signals" -> RandomLines.of(seed, nodes, slots, requests);
                    default -> RandomScenarios.of(seed, kind.equals("mesh"), nodes, slots, requests, 4);
                },
                seed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"line", "mesh", "regenerators", "signals"})
    void autoEqualsBruteForceAndTheBoundsHoldFromOneRoute(String kind) {
        int crossing = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = scenario(kind, seed, 4, kind.equals("regenerators") ? 5 : 6, 3);
            BruteForce truth = new BruteForce(scenario);
            Plan plan = Planner.plan(scenario, OPTIONS, Progress.NONE);
            String which = "seed " + seed;

            assertThat(plan.status()).as(which).isEqualTo(truth.feasible() ? Status.OPTIMAL : Status.INFEASIBLE);
            if (truth.feasible()) {
                BigDecimal best = TinyRegeneratorScenariosTest.best(scenario, truth);
                BigDecimal bound = TinyRegeneratorScenariosTest.bound(Problem.of(scenario, 1, () -> false));
                assertThat(Claim.of(scenario, plan).value()).as(which).isEqualByComparingTo(best);
                assertThat(ObjectiveFunction.of(scenario).gain(bound, best).signum())
                        .as(which)
                        .isNotNegative();
            }
            Map<String, Link> links = scenario.topology().linksById();
            crossing += plan.lightpaths().stream()
                            .flatMap(lightpath -> lightpath.working().route().stream())
                            .anyMatch(link -> links.get(link).gridMHz() != null)
                    ? 1
                    : 0;
        }
        assertThat(crossing).isGreaterThan(SEEDS / 10);
    }

    /** The planner throws if a plan fails the validator. */
    @ParameterizedTest
    @ValueSource(strings = {"line", "mesh", "regenerators", "signals"})
    void largerPlansAreValidAndSurviveAWarmStartAndPinning(String kind) {
        for (int seed = 0; seed < SEEDS / 16; seed++) {
            Scenario scenario = scenario(kind, seed, 9, 24, 24);
            Plan plan = Planner.plan(scenario, OPTIONS, Progress.NONE);
            Plan pinned = Planner.plan(
                    RequestEdits.pin(scenario, plan.lightpaths()),
                    OPTIONS.withAlgorithm(Algorithm.FIRST_FIT),
                    Progress.NONE);

            assertThat(segments(PlanFromLightpaths.plan(scenario, plan.lightpaths())))
                    .as("seed " + seed)
                    .isEqualTo(segments(plan));
            assertThat(segments(pinned)).as("seed " + seed).containsAll(segments(plan));
        }
    }
}
