package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.edit.RequestEdits;
import flexgrid.io.json.Fixtures;
import flexgrid.io.json.TopologyJson;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.LinkUse;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.routing.ShortestRoutes;
import flexgrid.solver.Budget;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.search.Greedy;
import flexgrid.solver.search.PricedCandidates;
import flexgrid.solver.search.Tidier;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TidyPlansTest {
    private static final Topology TRIANGLE = Sketch.topology("A-B:480", "A-C:20", "C-B:20");

    private static List<String> route(Scenario scenario) {
        return Sketch.lightpath(Sketch.plan(scenario), "r").working().route();
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void theShorterRouteIsTakenByKmOrByHops(Objective objective) {
        Scenario scenario =
                Sketch.scenario(8, TRIANGLE, Sketch.rigid("r", "AB", 2)).withObjective(objective);
        assertThat(route(scenario)).containsExactly("A-C", "C-B");
        assertThat(route(scenario.withRouteMetric(RouteMetric.HOPS))).containsExactly("A-B");
    }

    @Test
    void lessEquipmentComesBeforeLessSpectrumButNotBeforeProfit() {
        Scenario scenario = Sketch.scenario(
                        8, Sketch.topology("A-B"), Sketch.request("r", "AB", Demand.gbps(100, 100, 1)))
                .withModes(List.of(
                        Mode.of("narrow", 100, 25, null).withCost(BigDecimal.TEN),
                        Mode.of("wide", 100, 75, null).withCost(BigDecimal.ONE)));
        assertThat(Sketch.lightpath(Sketch.plan(scenario), "r").transmission().mode())
                .isEqualTo("wide");
        Plan crowded = Sketch.plan(RequestEdits.add(scenario, List.of(Sketch.rigid("other", "AB", 4))));
        assertThat(crowded.blocked()).isEmpty();
        assertThat(Sketch.lightpath(crowded, "r").transmission().mode()).isEqualTo("narrow");
    }

    @Test
    void whatTheStartHadComesFirst() {
        Scenario scenario = Sketch.scenario(8, TRIANGLE, Sketch.rigid("r", "AB", 2), Sketch.rigid("new", "AB", 2));
        Lightpath detour =
                Lightpath.of("r", List.of("A-B"), List.of(scenario.grid().block(5, 2)));
        Plan plan = Planner.plan(scenario, Sketch.BRIEFLY.withStart(List.of(detour)), Progress.NONE);
        assertThat(plan.lightpaths())
                .containsExactly(
                        detour,
                        Lightpath.of(
                                "new",
                                List.of("A-C", "C-B"),
                                List.of(scenario.grid().block(0, 2))));
    }

    @Test
    void aShuffledPlanGoesBackToItsStart() {
        Scenario scenario = TrafficFamilies.mesh("lattice", TrafficFamilies.lattice(4, 1), "rigid", 80, 1);
        Problem problem = Problem.of(scenario, 3, () -> false);
        PricedCandidates priced = new PricedCandidates(problem, Prices.free(problem), 16);
        Assignment start = Greedy.firstFit(problem);
        Assignment shuffled = Greedy.bySize(priced, problem);
        Assignment tidy = Tidier.tidy(problem, priced, shuffled, start, Budget.unlimited());
        assertThat(IntStream.range(0, 80).filter(r -> shuffled.agrees(r, start)))
                .hasSizeLessThan(20);
        assertThat(IntStream.range(0, 80).filter(r -> start.served(r) && !tidy.agrees(r, start)))
                .isEmpty();
        assertThat(tidy.profit()).isGreaterThanOrEqualTo(shuffled.profit());
    }

    @Test
    void whereEverythingFitsNothingTakesADetourAndTheTopOfTheBandStaysFree() {
        Topology germany = TopologyJson.read(Fixtures.ROOT.resolve("topologies/germany-17.json"));
        Scenario scenario = TrafficFamilies.mesh("Germany", germany, "rigid", 100, 3);
        Plan plan = Sketch.plan(scenario);
        ShortestRoutes shortest = ShortestRoutes.of(scenario);
        assertThat(plan.blocked()).isEmpty();
        assertThat(scenario.requests())
                .allSatisfy(request -> assertThat(
                                Sketch.lightpath(plan, request.id()).working().route())
                        .isEqualTo(shortest.shortest(request, 1).get(0)));
        int fullest = plan.links().stream().mapToInt(LinkUse::usedSlots).max().orElseThrow();
        assertThat(plan.slotsSpanned()).isLessThan(scenario.grid().slots()).isLessThanOrEqualTo(fullest + fullest / 10);
    }
}
