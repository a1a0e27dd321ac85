package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.edit.RequestEdits;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Algorithm;
import flexgrid.model.Lightpath;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.solver.Tuning;
import flexgrid.solver.bound.CostBound;
import flexgrid.solver.bound.ProfitBound;
import flexgrid.solver.bound.SpanBound;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.solver.explain.Overloads;
import flexgrid.solver.problem.LineGroups;
import flexgrid.solver.problem.Problem;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** With regenerators and costs too, tiny scenarios are planned exactly, and no bound needs all candidates to be true. */
class TinyRegeneratorScenariosTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 120);
    private static final Options OPTIONS = Options.DEFAULT.withIterations(200).withThreads(1);

    @Test
    void autoEqualsBruteForce() {
        int regenerated = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = RandomRegenerators.of(seed, 4, 4, 3);
            BruteForce truth = new BruteForce(scenario);
            Plan plan = Planner.plan(scenario, OPTIONS, Progress.NONE);
            String which = "seed " + seed;
            assertThat(plan.status()).as(which).isEqualTo(truth.feasible() ? Status.OPTIMAL : Status.INFEASIBLE);
            if (truth.feasible()) {
                assertThat(Claim.of(scenario, plan).value()).as(which).isEqualByComparingTo(best(scenario, truth));
                regenerated += plan.lightpaths().stream().anyMatch(Lightpath::hasSegments) ? 1 : 0;
            }
        }
        assertThat(regenerated).isGreaterThan(SEEDS / 20);
    }

    static BigDecimal bound(Problem problem) {
        return switch (problem.scenario().objective()) {
            case MAX_PROFIT ->
                problem.profits()
                        .value(ProfitBound.solve(
                                        problem, LineGroups.of(problem), true, Tuning.Relaxation.TOLERANCE, () -> false)
                                .profit());
            case MIN_SPECTRUM ->
                BigDecimal.valueOf(SpanBound.solve(problem, () -> false).slots());
            case MIN_COST ->
                problem.profits()
                        .value(-CostBound.proved(
                                        problem,
                                        CostBound.solve(problem, () -> false).prices(),
                                        () -> false)
                                .profit());
        };
    }

    static BigDecimal best(Scenario scenario, BruteForce truth) {
        return switch (scenario.objective()) {
            case MAX_PROFIT -> truth.profit();
            case MIN_SPECTRUM -> BigDecimal.valueOf(truth.span());
            case MIN_COST -> truth.cost();
        };
    }

    @Test
    void theBoundsHoldFromOneRoute() {
        int tight = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = RandomRegenerators.of(seed, 5, 4, 3);
            BruteForce truth = new BruteForce(scenario);
            if (truth.feasible()) {
                Problem problem = Problem.of(scenario, 1, () -> false);
                BigDecimal bound = bound(problem);
                int slack = ObjectiveFunction.of(scenario)
                        .gain(bound, best(scenario, truth))
                        .signum();
                assertThat(slack).as("seed " + seed).isNotNegative();
                assertThat(Overloads.plain(problem)).as("seed " + seed).isEmpty();
                tight += slack == 0 ? 1 : 0;
            }
        }
        assertThat(tight).isGreaterThan(SEEDS / 5);
    }

    /** The planner throws if a plan fails the validator. */
    @Test
    void largerPlansSurviveAFileAWarmStartAndPinning() {
        for (int seed = 0; seed < SEEDS / 5; seed++) {
            Scenario scenario = RandomRegenerators.of(seed, 9, 24, 30);
            Plan plan = Planner.plan(scenario, OPTIONS, Progress.NONE);
            String which = "seed " + seed;
            assertThat(PlanJson.parse(PlanJson.toText(plan))).as(which).isEqualTo(plan);
            assertThat(segments(PlanFromLightpaths.plan(scenario, plan.lightpaths())))
                    .as(which)
                    .isEqualTo(segments(plan));
            Scenario live = RequestEdits.pin(scenario, plan.lightpaths());
            assertThat(ScenarioJson.parse(ScenarioJson.toText(live), null))
                    .as(which)
                    .isEqualTo(live);
            assertThat(segments(Planner.plan(live, OPTIONS, Progress.NONE)))
                    .as(which)
                    .containsAll(segments(plan));
            Planner.plan(scenario, OPTIONS.withAlgorithm(Algorithm.FIRST_FIT), Progress.NONE);
        }
    }

    static List<String> segments(Plan plan) {
        return plan.lightpaths().stream()
                .flatMap(lightpath -> lightpath.segments().stream()
                        .map(segment -> lightpath.request() + segment.route() + segment.ranges()))
                .toList();
    }
}
