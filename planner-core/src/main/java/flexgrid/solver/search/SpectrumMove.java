package flexgrid.solver.search;

import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;
import java.util.function.IntPredicate;

/** A move that takes requests out of a worker's spectrum, and places them again. */
abstract class SpectrumMove implements AnnealingMove {
    final Problem problem;
    final PricedCandidates priced;
    final SpectrumState state;
    final Assignment plan;
    final Placer placer;
    final FastRandom random;
    final int[] movable;

    SpectrumMove(SpectrumState state, PricedCandidates priced, int[] movable, FastRandom random) {
        this.state = state;
        this.priced = priced;
        this.movable = movable;
        this.random = random;
        problem = state.problem();
        plan = state.assignment();
        placer = new Placer(state, priced, random, false);
    }

    final int anyMovable() {
        return movable[random.below(movable.length)];
    }

    /** By some chance any movable request, and otherwise one that is wanted, if so many more tries find one. */
    final int seed(double anyShare, int tries, IntPredicate wanted) {
        int r = anyMovable();
        for (int left = random.unit() < anyShare ? 0 : tries; left > 0 && !wanted.test(r); left--) {
            r = anyMovable();
        }
        return r;
    }

    /** A request that has a counted resource which a candidate lacks at its highest level, or -1. */
    final int rivalForEquipment(Candidate candidate) {
        int lacking = plan.lacking(candidate, candidate.maxLevel());
        return lacking < 0 ? -1 : plan.holderOf(lacking, random.below(problem.requests()));
    }
}
