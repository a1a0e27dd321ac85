package flexgrid.solver.search;

import flexgrid.objective.CustomerPriority;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.SpectrumState;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;

/**
 * The move of the annealing when few earlier lightpaths may leave their places. It clears a block for one request, or sends a changed
 * lightpath back to its place. Those that were in the way are put back, an earlier one in its own place if that is free.
 */
final class ChangeMove extends SpectrumMove {
    /** Weights are drawn up to this, and are on average higher by this for an ordinary lightpath that is still as it was. */
    private static final int WEIGHT = 64;

    /** So many are drawn anew in each move, so that a place which failed is not always tried again. */
    private static final int WEIGHTS_PER_MOVE = 256;

    private final Assignment earlier;
    private final ChangeRules rules;
    private final ChangeScore score;
    private final Ejector ejector;

    /** The slots in which a place is cleared. */
    private final long[] belowCeiling;

    /** What it counts to push each request out. */
    private final long[] weight;

    /** Of any of its candidates. Under min-cost it is negative. */
    private final long[] mostProfit;

    private int weighed;

    private final Set<Integer> inPlay = new LinkedHashSet<>();

    ChangeMove(SpectrumState state, PricedCandidates priced, ChangeRules rules, ChangeScore score, FastRandom random) {
        super(state, priced, priced.movable(), random);
        this.rules = rules;
        earlier = rules.earlier();
        this.score = score;
        belowCeiling = placer.allowed().clone();
        weight = new long[problem.requests()];
        mostProfit = new long[problem.requests()];
        for (int r : movable) {
            mostProfit[r] = Arrays.stream(priced.candidates[r])
                    .mapToLong(each ->
                            problem.profit(r, each.candidate(), each.candidate().maxLevel()))
                    .max()
                    .orElseThrow();
        }
        ejector = new Ejector(state, belowCeiling, weight, random, inPlay::add);
        Arrays.stream(movable).forEach(this::drawWeight);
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
                : makeRoom(seed(Tuning.Changes.ANY_SEED_SHARE, Tuning.Changes.SEED_TRIES, this::lacks));
        return placed && putBack();
    }

    private boolean lacks(int r) {
        return !plan.served(r) || plan.profit(r) < mostProfit[r] || plan.endSlot(r) > score.ceiling();
    }

    private boolean sendBack(int r) {
        takeOut(r);
        Candidate home = Objects.requireNonNull(earlier.candidate(r));
        for (int segment = 0; segment < home.segments(); segment++) {
            int[] blocks = earlier.blocks(r, segment);
            for (int i = 0; i < blocks.length; i += 2) {
                ejector.clear(home.fibres(segment), blocks[i], blocks[i] + blocks[i + 1]);
            }
        }
        if (!goesHome(r)) {
            return false;
        }
        drawWeight(r);
        // What had its place may find another, by moving a channel that weighs less.
        int pushed =
                inPlay.stream().filter(other -> !plan.served(other)).findFirst().orElse(-1);
        return pushed < 0 || random.below(2) == 0 || makeRoom(pushed);
    }

    private boolean makeRoom(int r) {
        int c = random.early(priced.candidates[r].length, Tuning.Changes.NEXT_ROUTE_SHARE);
        Candidate target = priced.candidates[r][c].candidate();
        int level = target.maxLevel();
        while (target.below(level) > 0 && random.below(2) == 0) {
            level = target.below(level);
        }
        takeOut(r);
        Bits.clear(belowCeiling, score.ceiling(), problem.slots());
        for (int i = 0; i < Math.min(WEIGHTS_PER_MOVE, movable.length); i++) {
            weighed = (weighed + 1) % movable.length;
            drawWeight(movable[weighed]);
        }
        if (ejector.weigh(r, target, level, Long.MAX_VALUE) == Long.MAX_VALUE) {
            return placer.insert(r, false);
        }
        ejector.keep();
        return ejector.clear(r, target, level)
                && placer.insertAt(
                        r,
                        target,
                        level,
                        problem.pinned(r) ? problem.pins(r, target) : ejector.keptBlocks(target, level));
    }

    private void drawWeight(int r) {
        int lit = WEIGHT * rules.weight(r) / CustomerPriority.ORDINARY;
        boolean asItWas = earlier.served(r) && !rules.isChanged(plan, r);
        weight[r] = 1L + random.below(WEIGHT) + (asItWas ? random.below(lit) + random.below(lit) : 0);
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

    /** Its own route and transceivers are mostly tried first. */
    private boolean isRetuned(int r, boolean narrowest) {
        return rules.canRetune(r)
                && random.below(4) > 0
                && placer.insert(r, Objects.requireNonNull(earlier.candidate(r)), narrowest);
    }

    /** Places those that were taken out, and lets a few more use what is then free. Fails if one that stays served has no room. */
    private boolean putBack() {
        inPlay.stream().filter(r -> !plan.served(r)).forEach(this::goesHome);
        boolean narrowest = random.below(3) == 0;
        for (int r : inPlay) {
            if (!plan.served(r) && rules.staysServed(r) && !isRetuned(r, narrowest) && !placer.insert(r, narrowest)) {
                return false;
            }
        }
        for (int probe = 0; probe < Tuning.Changes.PROBES; probe++) {
            inPlay.add(anyMovable());
        }
        for (int r : inPlay) {
            if (!plan.served(r) || (priced.anyFlexible && lacks(r) && !plan.isAlike(r, earlier))) {
                state.remove(r);
                if (!placer.insert(r, false) && rules.staysServed(r)) {
                    return false;
                }
            }
        }
        return true;
    }
}
