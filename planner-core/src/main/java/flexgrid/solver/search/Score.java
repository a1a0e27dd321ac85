package flexgrid.solver.search;

import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.SpectrumState;
import java.util.Arrays;

/** What the annealing raises, as a sum over the requests. Each worker has its own. */
interface Score {

    /** Starts a round from a plan, when a share of the cooling is done. */
    void begin(Assignment plan, double done);

    /** What one request adds. */
    double of(Assignment plan, int r);

    /** Whether the edits since the last commit may be kept at all. */
    default boolean permits(SpectrumState state) {
        return true;
    }

    /** What those edits gain. */
    default double gain(SpectrumState state) {
        double gain = 0;
        for (int i = 0; i < state.editedCount(); i++) {
            int r = state.edited(i);
            if (!state.assignment().agrees(r, state.committed())) {
                gain += of(state.assignment(), r) - of(state.committed(), r);
            }
        }
        return gain;
    }

    /** Follows each step, with how many requests it has changed. */
    default void stepped(SpectrumState state, int changed) {}

    /** Which of two workers' plans the next round builds on. */
    default boolean prefers(Assignment plan, Assignment other, int[] movable) {
        return Arrays.stream(movable)
                        .mapToDouble(r -> of(plan, r) - of(other, r))
                        .sum()
                > 0;
    }
}
