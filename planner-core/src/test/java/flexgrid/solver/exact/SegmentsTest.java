package flexgrid.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.bound.ProfitBound;
import flexgrid.solver.problem.LineGroups;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.Recount;
import flexgrid.solver.problem.SegmentedProblems;
import flexgrid.solver.search.Greedy;
import org.junit.jupiter.api.Test;

/** The bound, the greedy plan and the complete search respect a width of its own on each segment. */
class SegmentsTest {
    @Test
    void theCompleteSearchEqualsBruteForceAndTheBoundHolds() {
        int tighterThanTrivial = 0;
        for (int seed = 0; seed < 80; seed++) {
            Problem problem = SegmentedProblems.of(seed, 5, 7, false);
            long optimum = SegmentedProblems.optimum(problem);
            ProfitBound bound =
                    ProfitBound.solve(problem, LineGroups.of(problem), true, Tuning.Relaxation.TOLERANCE, () -> false);
            assertThat(bound.profit()).as("seed " + seed).isGreaterThanOrEqualTo(optimum);
            tighterThanTrivial += bound.profit() < ProfitBound.trivial(problem).profit() ? 1 : 0;
            Recount.assertSound(problem, Greedy.firstFit(problem));

            BranchAndBound exact = new BranchAndBound(
                    problem, problem.slots(), bound.prices(), ProfitBound.profitStep(problem), Budget.unlimited());
            assertThat(exact.solve(0)).isEqualTo(SearchOutcome.FOUND);
            Recount.assertSound(problem, exact.best());
            assertThat(exact.best().profit()).as("seed " + seed).isEqualTo(optimum);
        }
        assertThat(tighterThanTrivial).isGreaterThan(40);
    }
}
