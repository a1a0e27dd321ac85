package flexgrid.solver.search;

import flexgrid.optics.WidthOptions;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.AddDrops;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.BlockPairs;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.Spectrum;
import flexgrid.solver.problem.SpectrumState;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Finds one request a route and free slots, and places it. It allocates nothing for contiguous blocks. */
final class Placer {
    private static final int[] NO_FLANKS = {};

    private final SpectrumState state;
    private final Problem problem;
    private final Spectrum spectrum;
    private final PricedCandidates priced;
    private final FastRandom random;
    private final boolean lowest;
    private final long[] allowed;
    private final long[][] free;
    private final long[][] bestFree;
    private final int[] firstSlots;
    private int[] flanks = NO_FLANKS;

    /**
     * Starts with the whole band allowed.
     *
     * @param lowest whether a block goes into the lowest slots that hold it, or where it touches most
     */
    Placer(SpectrumState state, PricedCandidates priced, FastRandom random, boolean lowest) {
        this.state = state;
        this.priced = priced;
        this.random = random;
        this.lowest = lowest;
        problem = state.problem();
        spectrum = state.spectrum();
        allowed = spectrum.below(problem.slots());
        free = new long[problem.maxSegments()][allowed.length];
        bestFree = new long[free.length][allowed.length];
        firstSlots = new int[free.length];
    }

    /** The slots that new blocks may take. The caller may change them. */
    long[] allowed() {
        return allowed;
    }

    /**
     * Places an unserved request on the candidate where it earns most.
     *
     * @param narrowest whether to take the least width, and not the most that fits
     * @return whether it found room
     */
    boolean insert(int r, boolean narrowest) {
        return insert(r, narrowest, Float.NEGATIVE_INFINITY);
    }

    /** The same, but past its first candidate it tries only those with at least some margin. */
    boolean insert(int r, boolean narrowest, float leastMargin) {
        PricedCandidate[] candidates = priced.candidates[r];
        Candidate best = null;
        int bestLevel = 0;
        long most = Long.MIN_VALUE;
        for (int c = 0; c < candidates.length && (c == 0 || candidates[c].margin() >= leastMargin); c++) {
            PricedCandidate choice = candidates[c];
            Candidate candidate = choice.candidate();
            int level = levelOn(r, candidate, choice.dearestFirst(), narrowest);
            if (level > 0) {
                long gain = problem.profit(r, candidate, level);
                if (best == null || (gain > most && candidate.slots(0, level) != best.slots(0, bestLevel))) {
                    most = gain;
                    best = candidate;
                    bestLevel = level;
                    flanks = choice.flanks();

                    keepFree(candidate);
                }
                if (narrowest || level == candidate.maxLevel()) {
                    break;
                }
            }
        }
        if (best != null) {
            place(r, best, bestLevel);
        }
        return best != null;
    }

    /** Places an unserved request on one candidate, and says whether there was room. */
    boolean insert(int r, Candidate candidate, boolean narrowest) {
        return insert(r, candidate, NO_FLANKS, narrowest);
    }

    /** The same, lining its first segment up with the blocks on some flanking fibres. */
    boolean insert(int r, Candidate candidate, int[] ownFlanks, boolean narrowest) {
        int level = levelOn(r, candidate, candidate.fibres(0), narrowest);
        if (level > 0) {
            flanks = ownFlanks;
            keepFree(candidate);
            place(r, candidate, level);
        }
        return level > 0;
    }

    /** Places an unserved request in just these {@link BlockPairs} on each segment, if it can. */
    boolean insertAt(int r, Candidate candidate, int level, int[][] blocks) {
        return state.placeIfFree(r, candidate, level, blocks, allowed);
    }

    /** The slot above the lowest block that an unserved request could have at its narrowest, or the band plus 1. */
    int lowestEnd(int r, Candidate candidate) {
        int level = levelOn(r, candidate, candidate.fibres(0), true);
        int end = level == 0 ? problem.slots() + 1 : 0;
        for (int segment = 0; level > 0 && segment < candidate.segments(); segment++) {
            int width = candidate.slots(segment, level);
            int first = Bits.lowestRun(
                    free[segment], 0, width, candidate.widths(segment).firstSlots(level));
            end = Math.max(end, first < 0 ? problem.slots() : first + width);
        }
        return end;
    }

    private void keepFree(Candidate candidate) {
        for (int segment = 0; segment < candidate.segments(); segment++) {
            long[] kept = bestFree[segment];
            bestFree[segment] = free[segment];
            free[segment] = kept;
        }
    }

    /** The level that a candidate has room for, or 0. It leaves each segment's free slots in {@link #free}. */
    private int levelOn(int r, Candidate candidate, int[] firstFibres, boolean narrowest) {
        int level = narrowest ? candidate.minLevel() : candidate.maxLevel();
        for (int segment = 0; segment < candidate.segments() && level > 0; segment++) {
            if (!spectrum.free(segment == 0 ? firstFibres : candidate.fibres(segment), allowed, free[segment])) {
                return 0;
            }
            state.addDrops().restrict(r, candidate, segment, free[segment]);
            if (problem.pinned(r)) {
                level = BlockPairs.within(problem.pin(r, segment), free[segment]) ? level : 0;
            } else {
                level = Math.min(level, candidate.levelIn(segment, free[segment], problem.contiguous()));
            }
        }
        level = state.assignment().levelWithinLimits(candidate, level);
        while (level > 0 && !blocksFit(r, candidate, level)) {
            level = candidate.below(level);
        }
        return level > 0 && state.assignment().suitsPartners(r, candidate) ? level : 0;
    }

    private void place(int r, Candidate candidate, int level) {
        if (problem.pinned(r)) {
            state.place(r, candidate, level, problem.pins(r, candidate));
        } else if (problem.contiguous()) {
            for (int segment = 0; segment < candidate.segments(); segment++) {

                firstSlots[segment] = position(
                        candidate.fibres(segment),
                        bestFree[segment],
                        candidate.slots(segment, level),
                        candidate.widths(segment).firstSlots(level));
                flanks = NO_FLANKS;
            }
            state.place(r, candidate, level, firstSlots);
        } else {
            int[][] blocks = new int[candidate.segments()][];
            for (int segment = 0; segment < blocks.length; segment++) {
                blocks[segment] = blocks(candidate, segment, level);
            }
            state.place(r, candidate, level, blocks);
        }
    }

    /** The first slot of a block, as near to one end of a free run as it can be tuned; -1 if no run holds it. */
    private int position(int[] fibres, long[] open, int width, @Nullable BitSet tuned) {
        if (lowest) {
            return Bits.lowestRun(open, 0, width, tuned);
        }
        int guard = problem.guard();
        int best = -1;
        double most = -1;
        double perFibre = 1 / (1 + Tuning.Placing.TOUCH_DAMPING * (fibres.length - 1));
        for (int start = Bits.nextSet(open, 0); start >= 0; ) {
            int end = Bits.nextClear(open, start);
            int next = Bits.nextSet(open, end);
            if (end - start == width && best < 0 && next < 0 && tuned == null) {
                return start;
            }
            int bottom = tuned == null ? start : tuned.nextSetBit(start);
            if (bottom >= 0 && end - bottom >= width) {
                int top = tuned == null ? end - width : tuned.previousSetBit(end - width);
                double below = bottom > start ? 0 : perFibre * spectrum.takenOn(fibres, start - 1 - guard);
                double above = top + width < end ? 0 : perFibre * spectrum.takenOn(fibres, end + guard);
                boolean snug = bottom == top;
                double low = (snug ? below + above : below) + flankTouch(bottom, width);
                double high = snug ? -1 : above + flankTouch(top, width);
                if (Math.max(low, high) > most) {
                    most = Math.max(low, high);
                    best = low > high ? bottom : top;
                }
            }
            start = next;
        }
        return best;
    }

    /** How well a block would butt against those on the flanking fibres, with a little noise to break ties. */
    private double flankTouch(int first, int width) {
        int taken = 0;
        for (int fibre : flanks) {
            taken += spectrum.takenIn(fibre, first, width);
        }
        return Tuning.Placing.FLANK_TOUCH * taken / (width * Math.max(2, flanks.length))
                + Tuning.Placing.TOUCH_NOISE * random.unit();
    }

    /** What the free slots of each segment do not tell: whether split blocks fit, and the segments keep apart where they are added. */
    private boolean blocksFit(int r, Candidate candidate, int level) {
        AddDrops addDrops = state.addDrops();
        return problem.pinned(r)
                ? !addDrops.any() || addDrops.admits(r, candidate, problem.pins(r, candidate))
                : (problem.contiguous() || splitFits(candidate, level))
                        && addDrops.keepApart(r, candidate, level, free);
    }

    private boolean splitFits(Candidate candidate, int level) {
        for (int segment = 0; segment < candidate.segments(); segment++) {
            WidthOptions widths = candidate.widths(segment);
            if (BlockPairs.fillFromBelow(free[segment], problem.guard(), widths, level, null) == 0) {
                return false;
            }
        }
        return true;
    }

    /** One block if a run holds the width, and otherwise the lowest free slots. */
    private int[] blocks(Candidate candidate, int segment, int level) {
        int width = candidate.slots(segment, level);
        WidthOptions widths = candidate.widths(segment);
        int first = widths.firstSlots(level) == null
                ? position(candidate.fibres(segment), bestFree[segment], width, null)
                : -1;
        if (first >= 0) {
            return new int[] {first, width};
        }
        int[] blocks = new int[2 * BlockPairs.fillFromBelow(bestFree[segment], problem.guard(), widths, level, null)];
        BlockPairs.fillFromBelow(bestFree[segment], problem.guard(), widths, level, blocks);
        return blocks;
    }
}
