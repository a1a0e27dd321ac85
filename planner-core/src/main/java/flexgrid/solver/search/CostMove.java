package flexgrid.solver.search;

import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Partner;
import flexgrid.solver.problem.ServiceLevel;
import flexgrid.solver.problem.SpectrumState;
import flexgrid.solver.problem.Splitter;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The move of the annealing for the least cost.
 *
 * <p>A move picks a request, and clears a block for each segment of one of its good candidates. Then all that were taken out are put back.
 * Each gets the route, sites and modes that weigh least in the spectrum as it stands, so a regenerator is bought exactly where no block is
 * free from end to end.
 */
final class CostMove extends SpectrumMove {
    private static final int MAX_IN_PLAY = 64;

    private final CostedRoutes routes;
    private final Splitter splitter;
    private final CostScore score;
    private final int[] holders;
    private final long[] queue = new long[MAX_IN_PLAY];
    private final long[] inPlayAt;

    private int queued;
    private long move;

    /** What this move has gained so far. */
    private double gain;

    CostMove(SpectrumState state, PricedCandidates priced, CostedRoutes routes, CostScore score, FastRandom random) {
        super(state, priced, priced.movable(), random);
        this.score = score;
        this.routes = routes;

        splitter = new Splitter(state, placer.allowed());

        holders = new int[problem.slots() + 1];
        inPlayAt = new long[problem.requests()];
    }

    @Override
    public boolean make(double leastGain) {
        move++;
        queued = 0;
        gain = 0;
        ruin();
        return recreate(leastGain);
    }

    private void ruin() {
        int seed = anyMovable();
        double most = score.regret(plan, seed);
        for (int tries = random.below(Tuning.Cost.SEED_TRIES); tries > 0; tries--) {
            int other = anyMovable();
            double regret = score.regret(plan, other);
            seed = regret > most ? other : seed;
            most = Math.max(most, regret);
        }
        CostedRoutes.Choice[] choices = routes.choices[seed];
        int c = random.early(choices.length, Tuning.Cost.NEXT_ROUTE_SHARE);
        Candidate target = choices.length > 0
                ? choices[c].ideal()
                : priced.candidates[seed][random.below(priced.candidates[seed].length)].candidate();
        takeOut(seed, random.unit() < Tuning.Cost.SEED_FIRST_SHARE);
        for (Partner partner : problem.partners(seed)) {
            takeOut(partner.request());
        }
        takeOut(rivalForEquipment(target));
        for (int segment = 0; segment < target.segments(); segment++) {
            clear(seed, target, segment);
        }
    }

    /** Of a few blocks for a segment, clears the one in which least is lit. */
    private void clear(int r, Candidate target, int segment) {
        int[] fibres = target.fibres(segment);
        int width = Math.min(problem.slots(), target.slots(segment, target.maxLevel()));
        BitSet tuned = target.widths(segment).firstSlots(target.maxLevel());
        int first = 0;
        int least = Integer.MAX_VALUE;
        for (int tries = random.below(Tuning.Cost.BLOCK_TRIES); tries >= 0; tries--) {
            int slot = random.below(problem.slots());
            if (random.unit() < Tuning.Cost.FREE_START_SHARE) {
                slot = state.spectrum().nextUntaken(fibres[random.below(fibres.length)], slot, placer.allowed());
            }

            slot = problem.pinned(r)
                    ? problem.pin(r, segment)[0]
                    : tuned == null ? slot : Math.max(0, tuned.previousSetBit(slot));
            slot = Math.min(slot, problem.slots() - width);
            int taken = 0;
            for (int i = 0; i < fibres.length && taken < least; i++) {
                taken += state.spectrum().takenIn(fibres[i], slot, width);
            }
            if (taken < least) {
                least = taken;
                first = slot;
            }
        }
        state.forEachInTheWay(fibres, first, width, holders, this::takeOut);
    }

    private void takeOut(int r) {
        takeOut(r, false);
    }

    /** Pins are put back first, and then the requests that take more spectrum. */
    private void takeOut(int r, boolean backFirst) {
        if (r >= 0 && inPlayAt[r] != move && queued < MAX_IN_PLAY && priced.movable(r)) {
            inPlayAt[r] = move;
            gain -= score.of(plan, r);
            state.remove(r);

            queue[queued++] = PricedCandidates.sortKey(
                    (float) ((problem.pinned(r) ? MAX_IN_PLAY : 0)
                            + (backFirst ? MAX_IN_PLAY : 0)
                            + priced.logWidth[r]
                            + Tuning.Cost.LENGTH_BIAS * routes.logFibres[r]
                            + Tuning.Cost.RANK_NOISE * random.unit()),
                    r);
        }
    }

    /** Puts the requests back, unless the move is bound to gain too little. */
    private boolean recreate(double leastGain) {
        Arrays.sort(queue, 0, queued);
        double toCome = 0;
        for (int i = 0; i < queued; i++) {
            toCome += score.most((int) queue[i]);
        }
        for (int i = 0; i < queued; i++) {
            if (gain + toCome < leastGain) {
                return false;
            }
            int r = (int) queue[i];
            toCome -= score.most(r);
            putIn(r, leastGain - gain - toCome);
            gain += score.of(plan, r);
        }
        return true;
    }

    /** It stays out if no candidate has room that adds at least so much to the score. */
    private void putIn(int r, double leastScore) {
        ServiceLevel level = routes.levels[r];
        if (level == null) {
            placer.insert(r, false);
            return;
        }
        Candidate best = null;
        double least = score.mostWeight(r, leastScore);
        for (CostedRoutes.Choice choice : routes.choices[r]) {
            if (choice.weight() >= least) {
                break;
            }
            Candidate candidate = splitter.lightest(choice.routing(), level, routes.weights, least);
            if (candidate != null && plan.admits(r, candidate, candidate.maxLevel())) {
                best = candidate;
                least = splitter.weight();
            }
        }
        if (best != null) {
            placer.insert(r, best, false);
        }
    }
}
