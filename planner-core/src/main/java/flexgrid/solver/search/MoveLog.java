package flexgrid.solver.search;

import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.BlockPairs;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The moves that a worker kept in one round, so that they can be made again in another worker's spectrum. */
final class MoveLog {
    private static final int MAX_ENTRIES = 1 << 16;

    // An entry is what one request had after a move.
    private final int[] request;
    private final @Nullable Candidate[] candidate;
    private final int[] level;
    // These two have a row of places for each entry, one for each segment.
    private final int[] firstSlot;
    private final int[][] splitBlocks;
    private final int rowLength;
    private int entries;

    private final int[] moveEnd;
    private final long[] moveGain;
    private int moves;

    private final long[] band;
    private final long[] free;
    private final int[] replayedSlots;

    MoveLog(Problem problem) {
        int size = (int) Math.min(MAX_ENTRIES, 16L * problem.requests());
        request = new int[size];
        candidate = new Candidate[size];
        level = new int[size];
        rowLength = problem.maxSegments();
        firstSlot = new int[rowLength * size];
        splitBlocks = new int[rowLength * size][];
        replayedSlots = new int[rowLength];
        moveEnd = new int[size];
        moveGain = new long[size];
        band = problem.fixedSpectrum().below(problem.slots());
        free = band.clone();
    }

    void clear() {
        entries = 0;
        moves = 0;
    }

    /** Commits a state's move, and notes it if it changed anything and there is room. Returns how many requests it changed. */
    int commit(SpectrumState state) {
        Assignment plan = state.assignment();
        long gain = plan.profit() - state.committed().profit();
        int changed = state.commit();
        if (changed == 0 || entries + changed > request.length) {
            return changed;
        }
        for (int i = 0; i < changed; i++, entries++) {
            int r = state.edited(i);
            request[entries] = r;
            Candidate chosen = plan.candidate(r);
            candidate[entries] = chosen;
            level[entries] = plan.level(r);
            for (int segment = 0; chosen != null && segment < chosen.segments(); segment++) {
                firstSlot[rowLength * entries + segment] = plan.firstSlot(r, segment, 0);
                splitBlocks[rowLength * entries + segment] = plan.splitBlocks(r, segment);
            }
        }
        moveGain[moves] = gain;
        moveEnd[moves++] = entries;
        return changed;
    }

    /** Makes each move that still fits, and that gains as much as it did at first. */
    void replay(SpectrumState state, Score score) {
        Assignment plan = state.assignment();
        for (int move = 0, from = 0; move < moves; from = moveEnd[move++]) {
            long gain = 0;
            for (int entry = from; entry < moveEnd[move]; entry++) {
                Candidate chosen = candidate[entry];
                gain += (chosen == null ? 0 : state.problem().profit(request[entry], chosen, level[entry]))
                        - plan.profit(request[entry]);
            }
            if (gain < moveGain[move]) {
                continue;
            }
            for (int entry = from; entry < moveEnd[move]; entry++) {
                state.remove(request[entry]);
            }
            int placed = from;
            while (placed < moveEnd[move] && place(state, placed)) {
                placed++;
            }
            if (placed == moveEnd[move] && plan.missing() <= state.committed().missing() && score.permits(state)) {
                score.stepped(state, state.commit());
            } else {
                state.undo();
            }
        }
    }

    private boolean place(SpectrumState state, int entry) {
        Candidate chosen = candidate[entry];
        if (chosen == null) {
            return true;
        }
        boolean split = false;
        for (int segment = 0; segment < chosen.segments(); segment++) {
            int at = rowLength * entry + segment;
            replayedSlots[segment] = firstSlot[at];
            state.spectrum().free(chosen.fibres(segment), band, free);
            split |= splitBlocks[at].length > 0;
            if (!(splitBlocks[at].length > 0
                    ? BlockPairs.within(splitBlocks[at], free)
                    : Bits.all(free, firstSlot[at], firstSlot[at] + chosen.slots(segment, level[entry])))) {
                return false;
            }
        }
        if (!state.assignment().admits(request[entry], chosen, level[entry])) {
            return false;
        }
        if (split || state.addDrops().any()) {
            int[][] blocks = new int[chosen.segments()][];
            Arrays.setAll(blocks, segment -> blocks(entry, chosen, segment));
            if (!state.addDrops().admits(request[entry], chosen, blocks)) {
                return false;
            }
            state.place(request[entry], chosen, level[entry], blocks);
        } else {
            state.place(request[entry], chosen, level[entry], replayedSlots);
        }
        return true;
    }

    private int[] blocks(int entry, Candidate chosen, int segment) {
        int at = rowLength * entry + segment;
        return splitBlocks[at].length > 0
                ? splitBlocks[at]
                : new int[] {firstSlot[at], chosen.slots(segment, level[entry])};
    }
}
