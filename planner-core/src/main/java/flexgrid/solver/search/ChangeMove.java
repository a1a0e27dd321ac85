package flexgrid.solver.search;

import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Partner;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;

/**
 * The move of the annealing when few earlier lightpaths may leave their places. It clears a block for one request, or sends a changed
 * lightpath back to its place. Those that were in the way are put back, an earlier one in its own place if that is free.
 */
final class ChangeMove implements AnnealingMove {
    private final Problem problem;
    private final PricedCandidates priced;
    private final Assignment earlier;
    private final BitSet staysServed;
    private final ChangeScore score;
    private final SpectrumState state;
    private final Assignment plan;
    private final Placer placer;
    private final FastRandom random;
    private final int[] movable;
    private final int[] holders;
    private final long[] free;
    private final Set<Integer> inPlay = new LinkedHashSet<>();

    ChangeMove(
            SpectrumState state,
            PricedCandidates priced,
            Assignment earlier,
            BitSet staysServed,
            ChangeScore score,
            FastRandom random) {
        this.state = state;
        this.priced = priced;
        this.earlier = earlier;
        this.staysServed = staysServed;
        this.score = score;
        this.random = random;
        problem = state.problem();
        plan = state.assignment();
        placer = new Placer(state, priced, random, false);
        movable = priced.movable();
        holders = new int[problem.slots() + 1];
        free = placer.allowed().clone();
    }

    @Override
    public boolean make(double leastGain) {
        inPlay.clear();
        BitSet changed = score.changed();
        boolean goesBack = !changed.isEmpty() && random.unit() < Tuning.Changes.GO_BACK_SHARE;
        boolean placed = goesBack
                ? sendBack(changed.stream()
                        .skip(random.below(changed.cardinality()))
                        .findFirst()
                        .orElseThrow())
                : makeRoom(seed());
        return placed && putBack();
    }

    /** Mostly a request that lacks something. */
    private int seed() {
        int r = movable[random.below(movable.length)];
        for (int tries = random.unit() < Tuning.Changes.ANY_SEED_SHARE ? 0 : Tuning.Changes.SEED_TRIES;
                tries > 0 && !lacks(r);
                tries--) {
            r = movable[random.below(movable.length)];
        }
        return r;
    }

    private boolean lacks(int r) {
        return !plan.served(r) || plan.profit(r) < priced.mostProfit[r] || plan.endSlot(r) > score.ceiling();
    }

    private boolean sendBack(int r) {
        takeOut(r);
        Candidate home = Objects.requireNonNull(earlier.candidate(r));
        for (int segment = 0; segment < home.segments(); segment++) {
            int[] blocks = earlier.blocks(r, segment);
            for (int i = 0; i < blocks.length; i += 2) {
                inTheWay(home.fibres(segment), blocks[i], blocks[i + 1]).forEach(this::takeOut);
            }
        }
        return goesHome(r);
    }

    private boolean makeRoom(int r) {
        int c = random.early(priced.candidates[r].length, Tuning.Changes.NEXT_ROUTE_SHARE);
        Candidate target = priced.candidates[r][c].candidate();
        int level = target.maxLevel();
        while (target.below(level) > 0 && random.below(2) == 0) {
            level = target.below(level);
        }
        takeOut(r);
        for (Partner partner : problem.partners(r)) {
            if (!plan.suitsPartners(r, target)) {
                takeOut(partner.request());
            }
        }
        int lacking = plan.lacking(target, level);
        if (lacking >= 0) {
            takeOut(plan.holderOf(lacking, random.below(problem.requests())));
        }
        int[][] blocks = new int[target.segments()][];
        for (int segment = 0; segment < blocks.length; segment++) {
            blocks[segment] = problem.pinned(r) ? problem.pin(r, segment) : easiestBlock(target, segment, level);
            if (blocks[segment].length == 0) {
                return placer.insert(r, false);
            }
            inTheWay(target.fibres(segment), blocks[segment][0], blocks[segment][1])
                    .forEach(this::takeOut);
        }
        return placer.insertAt(r, target, level, blocks);
    }

    /** Of a few blocks that nothing fixed rules out, the one that disturbs least; empty if none was found. */
    private int[] easiestBlock(Candidate candidate, int segment, int level) {
        int[] fibres = candidate.fibres(segment);
        int width = candidate.slots(segment, level);
        BitSet tuned = candidate.widths(segment).firstSlots(level);
        problem.fixedSpectrum().free(fibres, placer.allowed(), free);
        int ceiling = score.ceiling();
        int[] best = {};
        int least = Integer.MAX_VALUE;
        for (int tries = random.below(Tuning.Changes.BLOCK_TRIES); tries >= 0 && least > 0; tries--) {
            int slot = random.below(problem.slots());
            slot = random.below(2) == 0
                    ? slot
                    : state.spectrum().nextUntaken(fibres[random.below(fibres.length)], slot, placer.allowed());
            int first = Bits.lowestRun(free, Math.max(0, Math.min(slot, ceiling - width)), width, tuned);
            first = first >= 0 && first + width <= ceiling ? first : Bits.lowestRun(free, 0, width, tuned);
            int disturbed = first < 0 ? least : 0;
            for (int holder : first < 0 ? Set.<Integer>of() : inTheWay(fibres, first, width)) {
                disturbed += plan.isAlike(holder, earlier) ? 2 : 1;
            }
            if (disturbed < least) {
                least = disturbed;
                best = new int[] {first, width};
            }
        }
        return best;
    }

    private Set<Integer> inTheWay(int[] fibres, int first, int width) {
        Set<Integer> found = new LinkedHashSet<>();
        state.forEachInTheWay(fibres, first, width, holders, found::add);
        found.removeIf(holder -> !plan.served(holder));
        return found;
    }

    private void takeOut(int r) {
        if (r >= 0 && priced.movable(r)) {
            inPlay.add(r);
            state.remove(r);
        }
    }

    private boolean goesHome(int r) {
        Candidate home = earlier.candidate(r);
        return home != null && placer.insertAt(r, home, earlier.level(r), earlier.blocks(r));
    }

    /** Places those that were taken out, and lets a few more use what is then free. Fails if one that stays served has no room. */
    private boolean putBack() {
        inPlay.stream().filter(r -> !plan.served(r)).forEach(this::goesHome);
        boolean narrowest = random.below(3) == 0;
        for (int r : inPlay) {
            if (!plan.served(r) && staysServed.get(r) && !placer.insert(r, narrowest)) {
                return false;
            }
        }
        for (int probe = 0; probe < Tuning.Changes.PROBES; probe++) {
            inPlay.add(movable[random.below(movable.length)]);
        }
        for (int r : inPlay) {
            if (!plan.served(r) || (priced.anyFlexible && lacks(r) && !plan.isAlike(r, earlier))) {
                state.remove(r);
                if (!placer.insert(r, false) && staysServed.get(r)) {
                    return false;
                }
            }
        }
        return true;
    }
}
