package flexgrid.solver.bound;

import static flexgrid.Sketch.request;
import static flexgrid.Sketch.rigid;
import static flexgrid.Sketch.scenario;
import static flexgrid.Sketch.topology;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flexgrid.BruteForce;
import flexgrid.RandomScenarios;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.LineGroups;
import flexgrid.solver.problem.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundsTest {
    private static Problem problem(Scenario scenario, int routes) {
        return Problem.of(scenario, routes, () -> false);
    }

    private static ProfitBound profitBound(Problem problem) {
        return ProfitBound.solve(problem, LineGroups.of(problem), true, Tuning.Relaxation.TOLERANCE, () -> false);
    }

    /** The worked example of docs/reference/planning.md. */
    @Test
    void aLinkIsPricedAtWhatItsLastSlotEarns() {
        Problem problem = problem(
                scenario(
                        10,
                        topology("A-B", "B-C"),
                        request("gold", "AC", Demand.slots(1, 6, 5)),
                        request("silver", "AB", Demand.slots(1, 6, 3)),
                        request("bronze", "AB", Demand.slots(1, 4, 1)),
                        request("local", "BC", Demand.slots(1, 3, 2))),
                3);
        ProfitBound bound = profitBound(problem);
        assertThat(bound.prices().onFibres()).containsExactly(3, 0);
        assertThat(bound.profit()).isEqualTo(48);
        assertThat(ProfitBound.trivial(problem).profit()).isEqualTo(58);
    }

    @Test
    void theBoundCoversRoutesThatAreNoCandidateYet() {
        Problem problem = problem(
                scenario(
                        4,
                        topology("A-B", "B-C", "C-A"),
                        rigid("a", "AB", 4),
                        rigid("b", "AB", 4),
                        rigid("c", "AB", 4)),
                1);
        assertThat(problem.candidates(0)).hasSize(1);
        ProfitBound bound = profitBound(problem);
        assertThat(bound.profit()).isEqualTo(8);
        assertThat(bound.prices().of(0)).isCloseTo(1, within(0.01));
        assertThat(problem.candidates(0)).hasSize(2);
    }

    @Test
    void guardsAndReservedSlotsEarnNothing() {
        Demand any = Demand.slots(1, 3, 1);
        Scenario scenario =
                scenario(9, topology("A-B"), request("a", "AB", any), request("b", "AB", any), request("c", "AB", any));
        assertThat(profitBound(problem(scenario, 3)).profit()).isEqualTo(9);
        assertThat(profitBound(problem(scenario.withGrid(Grid.of(9).withGuardSlots(1)), 3))
                        .profit())
                .isEqualTo(7);
        assertThat(profitBound(problem(scenario.withReserved(List.of(Reservation.of(List.of(), 0, 4))), 3))
                        .profit())
                .isEqualTo(5);
    }

    @Test
    void theLeastSpanSharesTheLoadBetweenTwoRoutes() {
        Request[] five =
                IntStream.range(0, 5).mapToObj(r -> rigid("r" + r, "AB", 1)).toArray(Request[]::new);
        Scenario ring = scenario(9, topology("A-B", "B-C", "C-A"), five).withObjective(Objective.MIN_SPECTRUM);
        assertThat(SpanBound.solve(problem(ring, 1), () -> false).slots()).isEqualTo(3);
        assertThat(SpanBound.solve(problem(ring.withGrid(Grid.of(2)), 1), () -> false)
                        .slots())
                .isGreaterThan(2);
    }

    @Test
    void aBoundHoldsWheneverItIsStopped() {
        int weakened = 0;
        for (int seed = 0; seed < 120; seed++) {
            Scenario scenario = RandomScenarios.of(seed, true, 4, 5, 4, 3);
            BruteForce truth = new BruteForce(scenario);
            Set<Long> bounds = new HashSet<>();
            for (int polls : truth.feasible() ? new int[] {0, 3, 12, 40, Integer.MAX_VALUE} : new int[0]) {
                AtomicInteger left = new AtomicInteger(polls);
                BooleanSupplier stop = () -> left.getAndDecrement() <= 0;
                Problem problem = problem(scenario, 1);
                if (scenario.objective() == Objective.MIN_SPECTRUM) {
                    assertThat(SpanBound.solve(problem, stop).slots())
                            .as("seed " + seed)
                            .isLessThanOrEqualTo(truth.span());
                } else {
                    long bound = ProfitBound.solve(
                                    problem, LineGroups.of(problem), true, Tuning.Relaxation.TOLERANCE, stop)
                            .profit();
                    assertThat(problem.profits().value(bound))
                            .as("seed " + seed)
                            .isGreaterThanOrEqualTo(truth.profit());
                    bounds.add(bound);
                }
            }
            weakened += bounds.size() > 1 ? 1 : 0;
        }
        assertThat(weakened).isPositive();
    }

    @Test
    void aRunCountsOnlyAsFarAsTheWidthsFillIt() {
        Scenario scenario = scenario(
                11,
                topology("A-B"),
                rigid("a", "AB", 4),
                rigid("b", "AB", 4),
                rigid("c", "AB", 5),
                rigid("d", "AB", 5));
        assertThat(profitBound(problem(scenario, 3)).profit()).isEqualTo(10);
    }

    @Test
    void slotsThatAreNotFreeAlongAWholeRouteEarnNothing() {
        Demand any = Demand.slots(1, 4, 1);
        Scenario scenario = scenario(10, topology("A-B", "B-C"), request("a", "AC", any), request("b", "AC", any))
                .withReserved(List.of(Reservation.of(List.of("A-B"), 0, 3), Reservation.of(List.of("B-C"), 7, 3)));
        assertThat(profitBound(problem(scenario, 3)).profit()).isEqualTo(4);
    }
}
