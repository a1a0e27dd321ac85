package flexgrid.solver.search;

import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Partner;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.ServiceLevel;
import flexgrid.solver.problem.SpectrumState;
import flexgrid.solver.problem.Splitter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * One thread's share of the search for the least cost: its own spectrum, and the move itself.
 *
 * <p>A move picks a request, and clears a block for each segment of one of its good candidates. Then all that were taken out are put back.
 * Each gets the route, sites and modes that weigh least in the spectrum as it stands, so a regenerator is bought exactly where no block is
 * free from end to end.
 */
final class CostMoves {
    private static final int MAX_IN_PLAY = 64;

    private final Problem problem;
    private final PricedCandidates priced;
    private final CostedRoutes routes;
    private final SpectrumState state;
    private final Assignment plan;
    private final Placer placer;
    private final Splitter splitter;
    private final FastRandom random;
    private final MoveLog moveLog;
    private final int[] movable;
    private final int[] holders;
    private final long[] queue = new long[MAX_IN_PLAY];
    private final long[] inPlayAt;
    private final double blockingCost;
    private int queued;
    private long move;
    private double temperature;
    private double priceShare;

    /** What this move has added to the energy. */
    private double change;

    CostMoves(Problem problem, PricedCandidates priced, CostedRoutes routes, long seed) {
        this.problem = problem;
        this.priced = priced;
        this.routes = routes;
        state = new SpectrumState(problem, true);
        plan = state.assignment();
        random = new FastRandom(seed);
        placer = new Placer(state, priced, random, false);
        splitter = new Splitter(state, placer.allowed());
        moveLog = new MoveLog(problem);
        movable = IntStream.range(0, problem.requests()).filter(priced::movable).toArray();
        holders = new int[problem.slots() + 1];
        inPlayAt = new long[problem.requests()];
        blockingCost = Tuning.Cost.SEARCH_BLOCKING * routes.meanCost;
    }

    SpectrumState state() {
        return state;
    }

    boolean canMove() {
        return movable.length > 0;
    }

    /** Makes those of another worker's moves of this round that still fit. */
    void takeOver(CostMoves other) {
        other.moveLog.replay(state);
    }

    /** Starts a round from a plan, when a share of the cooling is done. */
    void begin(Assignment current, double done) {
        state.load(current);
        moveLog.clear();
        temperature = routes.meanCost * Tuning.Cost.HOT * StrictMath.pow(Tuning.Cost.COLD / Tuning.Cost.HOT, done);
        priceShare =
                Tuning.Cost.FIRST_PRICE_SHARE + (Tuning.Cost.LAST_PRICE_SHARE - Tuning.Cost.FIRST_PRICE_SHARE) * done;
    }

    /** The cost, with a share of what the slots are worth. */
    double energy() {
        return Arrays.stream(movable).mapToDouble(this::energy).sum();
    }

    private double energy(int r) {
        Candidate candidate = plan.candidate(r);
        return candidate == null ? blockingCost + routes.leastWeight(r) : energy(candidate, plan.level(r), priceShare);
    }

    private double energy(Candidate candidate, int level, double share) {
        return candidate.cost()
                + share * candidate.payment(level, problem.guard(), routes.prices, candidate.price(routes.prices));
    }

    /** Makes one move, and keeps it by the Metropolis rule. */
    void step() {
        move++;
        queued = 0;
        change = 0;
        double allowed = -temperature * StrictMath.log(random.unit() + Double.MIN_NORMAL);
        ruin();
        if (recreate(allowed) && change <= allowed) {
            moveLog.commit(state);
        } else {
            state.undo();
        }
    }

    /** How much more a request weighs than it might. */
    private double regret(int r) {
        Candidate candidate = plan.candidate(r);
        return candidate == null ? blockingCost : energy(candidate, plan.level(r), 1) - routes.leastWeight(r);
    }

    private void ruin() {
        int seed = movable[random.below(movable.length)];
        double most = regret(seed);
        for (int tries = random.below(Tuning.Cost.SEED_TRIES); tries > 0; tries--) {
            int other = movable[random.below(movable.length)];
            double regret = regret(other);
            seed = regret > most ? other : seed;
            most = Math.max(most, regret);
        }
        CostedRoutes.Choice[] choices = routes.choices[seed];
        int c = 0;
        while (c + 1 < choices.length && random.unit() < Tuning.Cost.NEXT_ROUTE_SHARE) {
            c++;
        }
        Candidate target = choices.length > 0
                ? choices[c].ideal()
                : priced.candidates[seed][random.below(priced.candidates[seed].length)].candidate();
        takeOut(seed, random.unit() < Tuning.Cost.SEED_FIRST_SHARE ? MAX_IN_PLAY : 0);
        for (Partner partner : problem.partners(seed)) {
            takeOut(partner.request(), 0);
        }
        int lacking = plan.lacking(target, target.maxLevel());
        if (lacking >= 0) {
            takeOut(plan.holderOf(lacking, random.below(problem.requests())), 0);
        }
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
        int from = Math.max(0, first - problem.guard());
        int to = Math.min(problem.slots(), first + width + problem.guard());
        for (int fibre : fibres) {
            for (int held = state.holders(fibre, from, to, holders) - 1; held >= 0; held--) {
                takeOut(holders[held], 0);
            }
        }
    }

    /** Requests that take more spectrum are put back first. */
    private void takeOut(int r, double urgency) {
        if (r >= 0 && inPlayAt[r] != move && queued < MAX_IN_PLAY && priced.movable(r)) {
            inPlayAt[r] = move;
            change -= energy(r);
            state.remove(r);
            double size = priced.logWidth[r] + Tuning.Cost.LENGTH_BIAS * routes.logFibres[r];
            queue[queued++] = PricedCandidates.sortKey(
                    (float) (urgency
                            + (problem.pinned(r) ? MAX_IN_PLAY : 0)
                            + size
                            + Tuning.Cost.RANK_NOISE * random.unit()),
                    r);
        }
    }

    /** Puts the requests back, unless the move is bound to add more than is allowed. */
    private boolean recreate(double allowed) {
        Arrays.sort(queue, 0, queued);
        double toCome = 0;
        for (int i = 0; i < queued; i++) {
            toCome += leastEnergy((int) queue[i]);
        }
        for (int i = 0; i < queued && change + toCome <= allowed; i++) {
            int r = (int) queue[i];
            toCome -= leastEnergy(r);
            putIn(r, allowed - change - toCome);
            change += energy(r);
            if (i == queued - 1) {
                return true;
            }
        }
        return false;
    }

    /** About the least: a lighter candidate is not always the cheaper. */
    private double leastEnergy(int r) {
        return routes.choices[r].length == 0
                ? 0
                : routes.leastCost[r] + priceShare * (routes.leastWeight(r) - routes.leastCost[r]);
    }

    /** It stays out if no candidate has room that adds at most so much energy. */
    private void putIn(int r, double mostEnergy) {
        ServiceLevel level = routes.levels[r];
        if (level == null) {
            placer.insert(r, false);
            return;
        }
        Candidate best = null;
        double least = routes.leastCost[r] + (mostEnergy - routes.leastCost[r]) / priceShare + 1e-9;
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
