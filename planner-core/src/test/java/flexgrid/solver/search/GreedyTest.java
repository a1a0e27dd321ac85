package flexgrid.solver.search;

import static flexgrid.Sketch.request;
import static flexgrid.Sketch.rigid;
import static flexgrid.Sketch.scenario;
import static flexgrid.Sketch.topology;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Demand;
import flexgrid.model.Request;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import org.junit.jupiter.api.Test;

class GreedyTest {
    private static Problem problem(int slots, Request... requests) {
        return Problem.of(scenario(slots, topology("A-B", "B-C"), requests), 3, () -> false);
    }

    @Test
    void firstFitTakesRequiredRequestsFirstAndThenFileOrder() {
        Assignment plan = Greedy.firstFit(problem(
                6,
                rigid("early", "AB", 3),
                rigid("late", "AB", 3),
                rigid("must", "AC", 2).withRequired(true)));
        assertThat(plan.firstSlot(2, 0, 0)).isZero();
        assertThat(plan.firstSlot(0, 0, 0)).isEqualTo(2);
        assertThat(plan.served(1)).isFalse();
    }

    @Test
    void requiredRequestsAreNarrowedIfTheyDoNotAllFitInFull() {
        Demand twoToSix = Demand.slots(2, 6, 1);
        Problem problem = problem(
                6,
                request("a", "AB", twoToSix).withRequired(true),
                request("b", "AB", twoToSix).withRequired(true));
        Assignment plan = Greedy.byDensity(PricedCandidates.asListed(problem), problem, new Assignment(problem));
        assertThat(plan.missing()).isZero();
        assertThat(plan.profit()).isEqualTo(6);
    }

    @Test
    void pricesSendARequestRoundTheDearLink() {
        Problem problem = Problem.of(scenario(4, topology("A-B", "B-C", "C-A"), rigid("r", "AB", 2)), 3, () -> false);
        Assignment plan = Greedy.byRank(
                new PricedCandidates(problem, Prices.ofFibres(problem, 0.9, 0, 0), 16),
                problem,
                new Assignment(problem));
        assertThat(plan.candidate(0).routes().working().linkIds()).containsExactly("C-A", "B-C");
    }
}
