package flexgrid.solver.search;

import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.SpectrumState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The moves that a worker kept in one round, so that they can be made again in another worker's spectrum. */
final class MoveLog {
    /** What one request had after a move. */
    private record Entry(int request, @Nullable Candidate candidate, int level, int[][] blocks) {}

    private record Move(Entry[] entries, long gain) {}

    private final List<Move> moves = new ArrayList<>();

    void clear() {
        moves.clear();
    }

    /** Commits a state's move, and notes it if it changed anything. Returns how many requests it changed. */
    int commit(SpectrumState state) {
        Assignment plan = state.assignment();
        long gain = plan.profit() - state.committed().profit();
        int changed = state.commit();
        if (changed > 0) {
            Entry[] entries = new Entry[changed];
            for (int i = 0; i < changed; i++) {
                int r = state.edited(i);
                entries[i] = new Entry(r, plan.candidate(r), plan.level(r), plan.blocks(r));
            }
            moves.add(new Move(entries, gain));
        }
        return changed;
    }

    /** Makes each move that still fits, and that gains as much as it did at first. */
    void replay(SpectrumState state, Score score) {
        Assignment plan = state.assignment();
        long[] band = state.spectrum().below(state.problem().slots());
        for (Move move : moves) {
            long gain = 0;
            for (Entry entry : move.entries) {
                gain += (entry.candidate == null
                                ? 0
                                : state.problem().profit(entry.request, entry.candidate, entry.level))
                        - plan.profit(entry.request);
            }
            if (gain < move.gain) {
                continue;
            }
            for (Entry entry : move.entries) {
                state.remove(entry.request);
            }
            boolean fits = true;
            for (Entry entry : move.entries) {
                fits = fits
                        && (entry.candidate == null
                                || state.placeIfFree(entry.request, entry.candidate, entry.level, entry.blocks, band));
            }
            if (fits && plan.missing() <= state.committed().missing() && score.permits(state)) {
                score.stepped(state, state.commit());
            } else {
                state.undo();
            }
        }
    }
}
