package flexgrid.solver.problem;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * An assignment together with the spectrum that it lights. Every edit goes through here, and can be undone back to the
 * last {@link #commit}. The caller sees to it that new blocks go into free slots.
 */
public final class SpectrumState {
    private final Problem problem;
    private final Assignment assignment;
    private final Spectrum spectrum;
    private final AddDrops addDrops;
    private final int slots;
    private final int words;
    private final long[] free;
    /** For each fibre, the slots at which a movable block starts. Empty unless the state is searchable. */
    private final long[] starts;
    /** For each fibre and each of those slots, the request. */
    private final int[] startedBy;
    /** For each fibre, the set of the movable requests that are on it. Empty until {@link #requestsOn} is first called. */
    private long[][] onFibre = {};

    private final Assignment committed;
    private final boolean[] isEdited;
    private final int[] edited;
    private int editedCount;

    /** Starts with the frozen pins. A searchable state can say who holds a slot, at 4 bytes a slot and fibre. */
    public SpectrumState(Problem problem, boolean searchable) {
        this.problem = problem;
        assignment = new Assignment(problem);
        committed = assignment.copy();
        spectrum = problem.fixedSpectrum().copy();
        addDrops = problem.fixedAddDrops().copy();
        slots = problem.slots();
        words = Bits.words(slots);
        free = new long[words];
        starts = new long[searchable ? problem.fibres() * words : 0];
        startedBy = new int[searchable ? problem.fibres() * slots : 0];
        isEdited = new boolean[problem.requests()];
        edited = new int[problem.requests()];
    }

    public Problem problem() {
        return problem;
    }

    /** The live state. Read it, or copy it. */
    public Assignment assignment() {
        return assignment;
    }

    /** The state at the last commit. Read it, or copy it. */
    public Assignment committed() {
        return committed;
    }

    /** Read it only. */
    public Spectrum spectrum() {
        return spectrum;
    }

    /** Read it only. */
    public AddDrops addDrops() {
        return addDrops;
    }

    /** Places an unserved request with one block on each segment. */
    public void place(int r, Candidate candidate, int level, int[] firstSlots) {
        note(r);
        assignment.serve(r, candidate, level, firstSlots);
        toggle(r, 1);
    }

    /** Places an unserved request with any {@link BlockPairs} on each segment. */
    public void place(int r, Candidate candidate, int level, int[][] blocks) {
        note(r);
        assignment.serve(r, candidate, level, blocks);
        toggle(r, 1);
    }

    /** The same, if its partners and the counted resources admit it, and the blocks are free and allowed. Says whether they were. */
    public boolean placeIfFree(int r, Candidate candidate, int level, int[][] blocks, long[] allowed) {
        boolean fits = assignment.admits(r, candidate, level) && addDrops.admits(r, candidate, blocks);
        for (int segment = 0; fits && segment < blocks.length; segment++) {
            spectrum.free(candidate.fibres(segment), allowed, free);
            fits = BlockPairs.within(blocks[segment], free);
        }
        if (fits) {
            place(r, candidate, level, blocks);
        }
        return fits;
    }

    /** Takes a request out, if it is in. */
    public void remove(int r) {
        if (assignment.served(r)) {
            note(r);
            toggle(r, -1);
            assignment.unassign(r);
        }
    }

    /** Returns how many requests have changed since the last commit. */
    public int commit() {
        int changed = endEdits();
        for (int i = 0; i < changed; i++) {
            toggleStarts(edited[i]);
        }
        for (int i = 0; i < changed; i++) {
            committed.adopt(edited[i], assignment);
            toggleStarts(edited[i]);
        }
        return changed;
    }

    /** Leaves those of the edited requests that have changed at the start of their list, and returns how many they are. */
    private int endEdits() {
        int changed = 0;
        for (int i = 0; i < editedCount; i++) {
            int r = edited[i];
            isEdited[r] = false;
            if (!assignment.agrees(r, committed)) {
                edited[changed++] = r;
            }
        }
        editedCount = 0;
        return changed;
    }

    /** How many requests have been edited since the last commit. */
    public int editedCount() {
        return editedCount;
    }

    /** One of those. Straight after a commit, it is one of the requests which that changed. */
    public int edited(int index) {
        return edited[index];
    }

    /** Writes to a set of requests the movable ones that are on any of some fibres. */
    public void requestsOn(int[] fibres, long[] requests) {
        if (onFibre.length == 0) {
            onFibre = new long[problem.fibres()][requests.length];
            IntStream.range(0, problem.requests())
                    .filter(r -> !problem.frozen(r))
                    .forEach(this::toggleOnFibres);
        }
        Arrays.fill(requests, 0);
        for (int fibre : fibres) {
            long[] on = onFibre[fibre];
            for (int word = 0; word < requests.length; word++) {
                requests[word] |= on[word];
            }
        }
    }

    public void undo() {
        for (int i = endEdits() - 1; i >= 0; i--) {
            toggle(edited[i], -1);
            assignment.adopt(edited[i], committed);
            toggle(edited[i], 1);
        }
    }

    /** Becomes another assignment, and commits. */
    public void load(Assignment target) {
        for (int r = 0; r < edited.length; r++) {
            if (!assignment.agrees(r, target)) {
                note(r);
                toggle(r, -1);
                assignment.adopt(r, target);
                toggle(r, 1);
            }
        }
        commit();
    }

    /**
     * Lists the requests that, at the last commit, had a movable block on a fibre that reaches into the slots
     * {@code [from, to)}, which must lie in the band. A request of several blocks may be listed several times. One whose
     * blocks differ in width may be listed for the block just below those slots.
     *
     * @return how many were written to {@code found}
     */
    public int holders(int fibre, int from, int to, int[] found) {
        int count = 0;
        if (!Bits.get(starts, fibre * words, from)) {
            int start = Bits.previousSet(starts, fibre * words, from);
            if (start >= 0 && start + committed.maxSlots(startedBy[fibre * slots + start]) > from) {
                found[count++] = startedBy[fibre * slots + start];
            }
        }
        for (int word = from >>> 6; word <= (to - 1) >>> 6; word++) {
            for (long rest = starts[fibre * words + word] & Bits.within(word, from, to); rest != 0; rest &= rest - 1) {
                found[count++] = startedBy[fibre * slots + (word << 6) + Long.numberOfTrailingZeros(rest)];
            }
        }
        return count;
    }

    /** Shows each of the {@link #holders} that a block on some fibres would overlap, or leave too little guard to. */
    public void forEachInTheWay(int[] fibres, int first, int width, int[] scratch, IntConsumer action) {
        int from = Math.max(0, first - problem.guard());
        int to = Math.min(slots, first + width + problem.guard());
        for (int fibre : fibres) {
            for (int held = holders(fibre, from, to, scratch) - 1; held >= 0; held--) {
                action.accept(scratch[held]);
            }
        }
    }

    private void note(int r) {
        if (!isEdited[r]) {
            isEdited[r] = true;
            edited[editedCount++] = r;
        }
    }

    /** Lights a request, or with a sign of -1 darkens it. The order does not matter, so blocks may overlap for a moment. */
    private void toggle(int r, int sign) {
        toggleOnFibres(r);
        Candidate candidate = assignment.candidate(r);
        for (int segment = 0; candidate != null && segment < candidate.segments(); segment++) {
            for (int block = assignment.blockCount(r, segment) - 1; block >= 0; block--) {
                int first = assignment.firstSlot(r, segment, block);
                int width = assignment.slots(r, segment, block);
                spectrum.toggle(candidate.fibres(segment), first, width);
                addDrops.take(r, candidate, segment, first, width, sign);
            }
        }
    }

    private void toggleOnFibres(int r) {
        Candidate candidate = onFibre.length == 0 ? null : assignment.candidate(r);
        for (int segment = 0; candidate != null && segment < candidate.segments(); segment++) {
            for (int fibre : candidate.fibres(segment)) {
                onFibre[fibre][r >>> 6] ^= 1L << r;
            }
        }
    }

    private void toggleStarts(int r) {
        Candidate candidate = starts.length == 0 ? null : committed.candidate(r);
        for (int segment = 0; candidate != null && segment < candidate.segments(); segment++) {
            for (int block = committed.blockCount(r, segment) - 1; block >= 0; block--) {
                int first = committed.firstSlot(r, segment, block);
                for (int fibre : candidate.fibres(segment)) {
                    starts[fibre * words + (first >>> 6)] ^= 1L << first;
                    startedBy[fibre * slots + first] = r;
                }
            }
        }
    }
}
