package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.optics.ModeSelector;
import flexgrid.routing.Network;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import flexgrid.solver.Tuning;
import flexgrid.solver.bound.ProfitBound;
import flexgrid.solver.bound.SpanBound;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.solver.problem.LineGroups;
import flexgrid.solver.problem.Problem;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With margins and tuning too, tiny scenarios are planned exactly, and the search for routes misses none. */
class TinySignalScenariosTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 200);
    private static final Options OPTIONS = Options.DEFAULT.withIterations(200).withThreads(1);

    private static Scenario scenario(int seed, int nodes, int slots, int requests) {
        return seed % 5 == 4
                ? RandomLines.withEveryEffect(seed, nodes, slots, requests)
                : RandomLines.of(seed, nodes, slots, requests);
    }

    @Test
    void autoEqualsBruteForceAndTheBoundHoldsFromOneRoute() {
        Set<Reason.Cause> causes = EnumSet.noneOf(Reason.Cause.class);
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = scenario(seed, 4, 6, 4);
            BruteForce truth = new BruteForce(scenario);
            Plan plan = Planner.plan(scenario, OPTIONS, Progress.NONE);
            String which = "seed " + seed;
            plan.blocked().forEach(blocked -> causes.add(blocked.reason().cause()));

            assertThat(plan.status()).as(which).isEqualTo(truth.feasible() ? Status.OPTIMAL : Status.INFEASIBLE);
            Problem problem = Problem.of(scenario, 1, () -> false);
            if (truth.feasible() && scenario.objective() == Objective.MIN_SPECTRUM) {
                assertThat(plan.slotsSpanned()).as(which).isEqualTo(truth.span());
                assertThat(SpanBound.solve(problem, () -> false).slots())
                        .as(which)
                        .isLessThanOrEqualTo(truth.span());
            } else if (truth.feasible()) {
                assertThat(plan.profit()).as(which).isEqualByComparingTo(truth.profit());
                assertThat(problem.profits()
                                .value(ProfitBound.solve(
                                                problem,
                                                LineGroups.of(problem),
                                                true,
                                                Tuning.Relaxation.TOLERANCE,
                                                () -> false)
                                        .profit()))
                        .as(which)
                        .isGreaterThanOrEqualTo(truth.profit());
            }
        }
        assertThat(causes).contains(Reason.Cause.SIGNAL_QUALITY, Reason.Cause.FRAGMENTED, Reason.Cause.FULL);
    }

    @Test
    void aSearchUnderAMarginFindsExactlyTheRoutesThatHaveIt() {
        int withMargin = 0;
        int without = 0;
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Scenario scenario = scenario(seed, 8, 12, 8);
            Network network = new Network(scenario.topology());
            RouteFinder finder = new RouteFinder(network, network.lengthWeights());
            ModeSelector modes = new ModeSelector(scenario, scenario.requests());
            for (Request request : scenario.requests()) {
                RouteQuery query = RouteQuery.of(network, request).unprotected();
                List<RoutePair> all = finder.find(query, RouteLimit.NONE, 1000).routes();
                for (ModeSelector.Reach reach : modes.reaches(request)) {
                    List<RoutePair> found =
                            finder.find(query, reach.limit(), 1000).routes();
                    assertThat(found)
                            .as("seed " + seed)
                            .containsExactlyInAnyOrderElementsOf(
                                    all.stream().filter(reach.limit()::permits).toList());
                    withMargin += reach.limit().test() == null ? 0 : found.size();
                    without += reach.limit().test() == null ? 0 : all.size() - found.size();
                }
            }
        }
        assertThat(withMargin).isGreaterThan(200);
        assertThat(without).isGreaterThan(200);
    }

    /** The planner throws if a plan fails the validator. */
    @ParameterizedTest(name = "contiguous: {0}")
    @ValueSource(booleans = {true, false})
    void largerPlansAreValidAndSurviveAWarmStart(boolean contiguous) {
        for (int seed = 0; seed < SEEDS / 10; seed++) {
            Scenario scenario = scenario(seed, 9, 24, 40).withContiguous(contiguous);
            Plan plan = Planner.plan(scenario, OPTIONS, Progress.NONE);

            assertThat(PlanFromLightpaths.plan(scenario, plan.lightpaths()).profit())
                    .as("seed " + seed)
                    .isGreaterThanOrEqualTo(plan.profit());
        }
    }
}
