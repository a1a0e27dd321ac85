package flexgrid.solver.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flexgrid.RandomRegenerators;
import flexgrid.Sketch;
import flexgrid.check.PlanValidator;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.solver.Budget;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
    private static Simulation warm(Scenario scenario, Policy policy, double erlang, int retunes) {
        Simulation run = new Simulation(
                policy == Policy.BEST
                        ? OfferedTraffic.onManyRoutes(scenario, Budget.unlimited())
                        : OfferedTraffic.onShortestRoutes(scenario, RouteMetric.KM, 3, Budget.unlimited()),
                erlang,
                policy,
                retunes,
                1);
        run.run(2000);
        run.startCounting();
        return run;
    }

    private static double blocking(Scenario scenario, Policy policy, double erlang, int retunes, int arrivals) {
        Simulation run = warm(scenario, policy, erlang, retunes);
        run.run(arrivals);
        return (double) run.counts().refused() / arrivals;
    }

    private static double erlangB(double erlang, int servers) {
        return servers == 0 ? 1 : 1 / (1 + servers / (erlang * erlangB(erlang, servers - 1)));
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void oneLinkEqualsErlangB(Policy policy) {
        Scenario link = Sketch.scenario(10, Sketch.topology("A-B"), Sketch.rigid("r", "AB", 1));
        assertThat(blocking(link, policy, 7, 0, 300_000)).isCloseTo(erlangB(7, 10), withinPercentage(3));
        Scenario guarded = Sketch.scenario(
                130, Sketch.topology("A-B"), Sketch.rigid("r", "AB", 9), Sketch.pin("live", "AB", 0, 30));
        assertThat(blocking(guarded.withGrid(guarded.grid().withGuardSlots(1)), policy, 7, 0, 300_000))
                .isCloseTo(erlangB(7, 10), withinPercentage(3));
    }

    @Test
    void aRegeneratorSiteIsAGroupOfServers() {
        Topology line = Sketch.topology("A-B:500", "B-C:500");
        Scenario scenario = Sketch.scenario(
                        64,
                        line.withNodes(line.nodes().stream()
                                .map(node -> node.withRegenerators(3))
                                .toList()),
                        Sketch.request("r", "AC", Demand.gbps(100, 100, 1)))
                .withModes(List.of(Mode.of("short", 100, 25, 600.0)));
        Simulation run = warm(scenario, Policy.FIRST_FIT, 2, 0);
        run.run(100_000);
        assertThat(run.counts().refused() / 1e5).isCloseTo(erlangB(2, 3), withinPercentage(3));
        assertThat(run.counts().causes()).containsOnlyKeys(Simulation.Refusal.REGENERATORS);
    }

    @Test
    void theBestPolicyBeatsFirstFitAndRetuningBeatsThat() {
        Random random = new Random(5);
        Request[] requests = IntStream.range(0, 60)
                .mapToObj(i -> {
                    int from = random.nextInt(6);
                    return Sketch.rigid(
                            "r" + i,
                            "" + (char) ('A' + from) + (char) ('A' + (from + 1 + random.nextInt(5)) % 6),
                            2 + random.nextInt(6));
                })
                .toArray(Request[]::new);
        Scenario mesh =
                Sketch.scenario(80, Sketch.topology("A-B", "B-C", "C-D", "D-E", "E-F", "F-A", "A-D", "B-E"), requests);
        double firstFit = blocking(mesh, Policy.FIRST_FIT, 50, 0, 40_000);
        double best = blocking(mesh, Policy.BEST, 50, 0, 40_000);
        assertThat(best).isPositive().isLessThan(0.8 * firstFit);
        assertThat(blocking(mesh, Policy.BEST, 50, 3, 40_000)).isLessThan(0.8 * best);
    }

    @Test
    void eachRetuneIsValidWhenItsTurnComes() {
        int retunes = 0;
        for (int seed = 0; seed < 80; seed++) {
            Scenario drawn = RandomRegenerators.of(seed, 5, 14, 8)
                    .withObjective(Objective.MAX_PROFIT)
                    .withDisjointPairs(List.of());
            Scenario scenario = drawn.withRequests(drawn.requests().stream()
                    .filter(request -> !request.pinned())
                    .toList());
            Simulation run = warm(scenario, Policy.values()[seed % 3], 10, 2);
            for (int arrival = 0; arrival < 60; arrival++) {
                long before = run.counts().retunes();
                run.run(1);
                assertValid(scenario, run.lightpaths());
                List<Retuning.Step> steps = run.counts().retunes() == before ? List.of() : run.retuning.made;
                assertThat(steps).hasSizeLessThanOrEqualTo(2);
                // Going back step by step, without the arrival, passes through every state that the retunes did.
                for (int i = steps.size() - 1; i >= 0; i--) {
                    swap(steps, i);
                    List<Lightpath> earlier = run.lightpaths();
                    assertValid(scenario, earlier.subList(0, earlier.size() - 1));
                    retunes++;
                }
                for (int i = 0; i < steps.size(); i++) {
                    swap(steps, i);
                }
            }
        }
        assertThat(retunes).isGreaterThan(20);
    }

    private static void swap(List<Retuning.Step> steps, int i) {
        Retuning.Step step = steps.get(i);
        int[] firstSlots = step.connection().firstSlots;
        int segment = step.segment();
        steps.set(i, new Retuning.Step(step.connection(), segment, firstSlots[segment]));
        firstSlots[segment] = step.fromSlot();
    }

    private static void assertValid(Scenario scenario, List<Lightpath> lightpaths) {
        List<Request> copies = IntStream.range(0, lightpaths.size())
                .mapToObj(i ->
                        scenario.requestsById().get(lightpaths.get(i).request()).withId("c" + i))
                .toList();
        assertThat(PlanValidator.faults(
                        scenario.withRequests(copies),
                        IntStream.range(0, lightpaths.size())
                                .mapToObj(i -> lightpaths.get(i).withRequest("c" + i))
                                .toList()))
                .isEmpty();
    }
}
