package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The searches reach a known quality in a fixed number of steps. Each case also shows that its first plan does not. */
class SearchQualityTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({"flex, 0.6", "bounded, 0.7", "rigid, 1.3"})
    void aCrowdedLineEndsNearItsBound(String family, double maxGapPercent) {
        assertSearchCloses(seed -> TrafficFamilies.line(family, 300, 12, seed), 30_000, maxGapPercent);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"flex, 1.5", "rigid, 2.3"})
    void aCrowdedMeshEndsNearItsBound(String family, double maxGapPercent) {
        assertSearchCloses(seed -> mesh(family, 700, seed), 30_000, maxGapPercent);
    }

    @Test
    void theFewestSlotsOnAMeshEndNearTheirBound() {
        assertSearchCloses(seed -> mesh("rigid", 120, seed).withObjective(Objective.MIN_SPECTRUM), 60_000, 12);
    }

    @Test
    void theFewestSlotsOnALineEndNearTheirBound() {
        assertSearchCloses(
                seed -> TrafficFamilies.line("rigid", 150, 30, seed)
                        .withGrid(Grid.of(2_000))
                        .withObjective(Objective.MIN_SPECTRUM),
                60_000,
                0);
    }

    private static Scenario mesh(String family, int requests, long seed) {
        return TrafficFamilies.mesh("lattice", TrafficFamilies.lattice(4, seed), family, requests, seed);
    }

    private static void assertSearchCloses(IntFunction<Scenario> scenarios, long iterations, double maxGapPercent) {
        for (int seed = 1; seed <= 2; seed++) {
            Scenario scenario = scenarios.apply(seed);
            assertThat(gapPercent(scenario, 0))
                    .as("seed %d, with no search", seed)
                    .isGreaterThan(maxGapPercent);
            assertThat(gapPercent(scenario, iterations)).as("seed %d", seed).isLessThanOrEqualTo(maxGapPercent);
        }
    }

    private static double gapPercent(Scenario scenario, long iterations) {
        Plan plan = Planner.plan(scenario, Options.DEFAULT.withIterations(iterations), Progress.NONE);
        assertThat(plan.status().servesRequired()).isTrue();
        return 100 * plan.gap();
    }

    @Test
    void longRigidRequestsOnAWideMeshAreChained() {
        assertSearchCloses(
                seed -> TrafficFamilies.mesh("lattice", TrafficFamilies.lattice(9, seed), "rigid", 500, seed)
                        .withGrid(Grid.of(64)),
                6_000,
                15);
    }

    @ParameterizedTest(name = "{0} slots, guard {1}, one way {2}")
    @CsvSource({"1, 0, true", "4, 1, false"})
    void channelsOfOneWidthAreRoutedInTheSearch(int width, int guard, boolean oneWay) {
        assertSearchCloses(
                seed -> {
                    Scenario mesh =
                            TrafficFamilies.mesh("lattice", TrafficFamilies.lattice(6, seed), "rigid", 500, seed);
                    return mesh.withObjective(Objective.MIN_SPECTRUM)
                            .withGrid(Grid.of(500).withGuardSlots(guard))
                            .withRequests(mesh.requests().stream()
                                    .map(request ->
                                            request.withOneWay(oneWay).withDemand(Demand.slots(width, width, 1)))
                                    .toList());
                },
                100_000,
                0);
    }

    /** On these two networks, the optimum needs routes that first lead away from their end. */
    @Test
    void channelsFindTheFreeWayRoundAnIrregularNetwork() {
        assertSearchCloses(
                seed -> TrafficFamilies.wavelengthsBetweenHubs(90, 20, 400, seed == 1 ? 23 : 39), 300_000, 0);
    }

    @ParameterizedTest(name = "{0} slots, {1} regenerators a site")
    @CsvSource({"80, 99, 1.5", "86, 3, 1.5"})
    void theLeastCostOfACrowdedMeshEndsNearItsBound(int slots, int regenerators, double maxGapPercent) {
        for (int seed = 1; seed <= 2; seed++) {
            Scenario scenario = TrafficFamilies.leastCost(4, 60, slots, regenerators, seed);

            assertThat(Sketch.plan(scenario, Algorithm.FIRST_FIT).blocked()).isNotEmpty();
            assertThat(gapPercent(scenario, 8_000)).as("seed %d", seed).isLessThanOrEqualTo(maxGapPercent);
        }
    }

    @Test
    void moreChangesToAnEarlierPlanEarnMore() {
        Scenario scenario = mesh("rigid", 200, 1).withGrid(Grid.of(96));
        Options onTop = Options.DEFAULT.withIterations(8_000).withLive(TrafficFamilies.firstFitOf(scenario, 120));

        double[] profits = IntStream.of(0, 5, 20)
                .mapToDouble(changes -> IntStream.rangeClosed(1, 3)
                        .mapToDouble(seed -> Planner.plan(
                                        scenario, onTop.withMaxChanges(changes).withSeed(seed), Progress.NONE)
                                .profit()
                                .doubleValue())
                        .sum())
                .toArray();

        assertThat(profits[1]).isGreaterThan(1.015 * profits[0]);
        assertThat(profits[2]).isGreaterThan(profits[1]).isGreaterThan(1.03 * profits[0]);
    }

    @Test
    void aFewChangesLowerTheSlotsThatAnEarlierPlanSpans() {
        Scenario scenario = mesh("rigid", 120, 1).withObjective(Objective.MIN_SPECTRUM);
        Options onTop = Options.DEFAULT.withIterations(4_000).withLive(TrafficFamilies.firstFitOf(scenario, 120));

        int unchanged = Planner.plan(scenario, onTop, Progress.NONE).slotsSpanned();

        assertThat(Planner.plan(scenario, onTop.withMaxChanges(10), Progress.NONE)
                        .slotsSpanned())
                .isLessThan(unchanged * 9 / 10);
    }
}
