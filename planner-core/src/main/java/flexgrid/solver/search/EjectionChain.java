package flexgrid.solver.search;

import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.SpectrumState;

/**
 * The move of the annealing for requests that are hard to pack, after Glover (1996). An unserved request takes the place where it pushes out least.
 * Each request that is pushed out takes free slots if it finds any, and otherwise pushes in its turn, for a few steps.
 *
 * <p>A request weighs more each time that it finds no free slots, also in a move that is undone. So the chains learn to go
 * round the requests that are hard to put back.
 */
final class EjectionChain extends SpectrumMove {
    /** Weights are whole numbers. This is the mean profit of a request. */
    private static final long UNIT = 1 << 20;

    private final RequestsByFibre requestsByFibre;
    private final Ejector ejector;
    private final double meanProfit;
    private final int maxPushes;

    private final long[] weight;
    private final long[] leastWeight;
    private final long[] weightStep;
    /** The most that it is worth pushing out for each request. */
    private final double[] worth;

    private final int[] waiting;
    private int waitingCount;
    private final int[] pushers;
    private int pusherCount;
    private long moves;

    EjectionChain(
            SpectrumState state,
            PricedCandidates priced,
            RequestsByFibre requestsByFibre,
            int maxPushes,
            FastRandom random) {
        super(state, priced, requestsByFibre.alongTheNetwork(), random);
        this.maxPushes = maxPushes;
        this.requestsByFibre = requestsByFibre;
        weight = new long[problem.requests()];
        leastWeight = new long[weight.length];
        weightStep = new long[weight.length];
        worth = new double[weight.length];
        waiting = new int[weight.length];
        pushers = new int[maxPushes + 1];
        ejector = new Ejector(state, placer.allowed(), weight, random, r -> waiting[waitingCount++] = r);
        meanProfit = priced.slotProfit * priced.meanWidth;
        for (int r : movable) {
            double size = UNIT * StrictMath.pow(priced.mostProfit[r] / meanProfit + 0.01, Tuning.Chain.SIZE_POWER);
            leastWeight[r] = (long) (Tuning.Chain.LEAST_WEIGHT * size);
            weight[r] = leastWeight[r];
            weightStep[r] = (long) (Tuning.Chain.WEIGHT_STEP * size);
            worth[r] = problem.required(r)
                    ? Double.POSITIVE_INFINITY
                    : UNIT
                            / meanProfit
                            * (Tuning.Chain.MAX_WEIGHT_PER_PROFIT * priced.mostProfit[r]
                                    + Tuning.Chain.MAX_WEIGHT_PER_SURPLUS * priced.mostSurplus[r]);
        }
    }

    @Override
    public boolean make(double leastGain) {
        if (++moves % Tuning.Chain.MOVES_PER_FADING == 0) {
            for (int r : movable) {
                weight[r] -= (long) (Tuning.Chain.FADING * (weight[r] - leastWeight[r]));
            }
        }
        waitingCount = 0;
        pusherCount = 0;
        int seed = seed(0, Tuning.Chain.SEED_TRIES, this::wanting);
        if (plan.served(seed) || !insert(seed)) {
            state.remove(seed);
            if (!push(seed, Tuning.Chain.FIRST_PUSH_FACTOR * worth[seed])) {
                return false;
            }
        }
        int pushes = random.below(maxPushes);
        double mayLose = problem.required(seed) && !state.committed().served(seed)
                ? Double.POSITIVE_INFINITY
                : Tuning.Chain.MAX_LOSS * meanProfit + Tuning.Chain.MAX_LOSS_SHARE * priced.mostProfit[seed];
        while (waitingCount > 0 && mayLose >= 0) {
            int r = takeWaiting();
            if (!insert(r)) {
                weight[r] += weightStep[r];
                if (pushes-- <= 0 || !push(r, worth[r])) {
                    weight[r] += weightStep[r];
                    mayLose = problem.required(r) ? -1 : mayLose - priced.mostSurplus[r];
                }
            }
        }
        boolean finished = waitingCount == 0 && mayLose >= 0;
        if (finished) {
            fill();
        }
        return finished || plan.missing() < state.committed().missing();
    }

    private boolean wanting(int r) {
        return plan.profit(r) < priced.mostProfit[r]
                && (problem.required(r) || priced.margin[r] >= Tuning.Chain.MIN_MARGIN * random.unit());
    }

    /** The heaviest. */
    private int takeWaiting() {
        int at = 0;
        for (int i = 1; i < waitingCount; i++) {
            at = weight[waiting[i]] > weight[waiting[at]] ? i : at;
        }
        int r = waiting[at];
        waiting[at] = waiting[--waitingCount];
        return r;
    }

    private boolean insert(int r) {
        return placer.insert(
                r,
                false,
                problem.required(r)
                        ? Float.NEGATIVE_INFINITY
                        : (float) (Tuning.Chain.MIN_FREE_DETOUR_MARGIN * random.unit()));
    }

    /** Places a request where it pushes out least, unless that is more than some weight. */
    private boolean push(int r, double mostWeight) {
        PricedCandidate[] candidates = priced.candidates[r];
        PricedCandidate best = null;
        double least = mostWeight;
        double leastMargin =
                problem.required(r) ? Double.NEGATIVE_INFINITY : Tuning.Chain.MIN_DETOUR_MARGIN * random.unit();
        int tries = 1 + random.below(Tuning.Chain.MAX_ROUTES);
        weighPushers(1);
        for (int c = 0; c < candidates.length && tries > 0; c++) {
            Candidate candidate = candidates[c].candidate();
            double detour = Tuning.Chain.PRICE_SHARE * UNIT * (surplus(candidates[0]) - surplus(candidates[c]));
            if (detour < least && (c == 0 || candidates[c].margin() >= leastMargin)) {
                tries--;
                long cost = ejector.weigh(r, candidate, candidate.maxLevel(), (long) (least - detour));
                if (cost < Long.MAX_VALUE) {
                    least = cost + detour;
                    best = candidates[c];
                    ejector.keep();
                }
            }
        }
        weighPushers(-1);
        pushers[pusherCount++] = r;
        return best != null
                && ejector.clear(r, best.candidate(), best.candidate().maxLevel())
                && placer.insert(r, best.candidate(), best.flanks(), false);
    }

    /** In units of the mean profit of a request. */
    private double surplus(PricedCandidate choice) {
        return choice.margin() * choice.candidate().maxSlots() / priced.meanWidth;
    }

    private void weighPushers(int sign) {
        for (int i = 0; i < pusherCount; i++) {
            weight[pushers[i]] += sign * (long) (Tuning.Chain.PUSHER_WEIGHT * UNIT);
        }
    }

    /** Offers the slots that the move has left free to some requests that lack slots there. */
    private void fill() {
        int edited = state.editedCount();
        for (int probe = 0; edited > 0 && probe < Tuning.Chain.PROBES; probe++) {
            Candidate left = state.committed().candidate(state.edited(random.below(edited)));
            if (left != null) {
                int[] near = requestsByFibre.on(left.fibres(0)[random.below(left.fibres(0).length)]);
                int r = near.length == 0 ? -1 : near[random.below(near.length)];
                if (r >= 0 && !plan.served(r) && wanting(r)) {
                    insert(r);
                }
            }
        }
    }
}
