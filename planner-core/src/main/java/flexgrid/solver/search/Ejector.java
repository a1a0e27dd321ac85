package flexgrid.solver.search;

import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Partner;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Makes room for one request where those that it pushes out weigh least. It allocates nothing. */
final class Ejector {
    private final Problem problem;
    private final SpectrumState state;
    private final Assignment plan;
    private final FastRandom random;
    private final long[] allowed;
    private final long[] weight;
    private final IntConsumer pushedOut;

    /** The set of the requests that are on the fibres of the last look. */
    private final long[] holders;

    private final long[] lookedAt;
    private long look;
    private final long[] costSteps;
    private final long[] open;
    private int cheapestSlot;
    /** The first slot on each segment: of the candidate that was weighed last, and of the one that is kept. */
    private final int[] trialSlots;

    private final int[] keptSlots;

    /** The allowed slots and the requests' weights are the caller's, who may change them. */
    Ejector(SpectrumState state, long[] allowed, long[] weight, FastRandom random, IntConsumer pushedOut) {
        this.state = state;
        this.allowed = allowed;
        this.weight = weight;
        this.random = random;
        this.pushedOut = pushedOut;
        problem = state.problem();
        plan = state.assignment();
        holders = new long[Bits.words(problem.requests())];
        lookedAt = new long[problem.fibres()];
        costSteps = new long[problem.slots() + 1];
        open = allowed.clone();
        trialSlots = new int[problem.maxSegments()];
        keptSlots = new int[trialSlots.length];
    }

    /** The least weight that an unserved request must push out; {@link Long#MAX_VALUE} if that is above a limit, or nothing would do. */
    long weigh(int r, Candidate candidate, int level, long limit) {
        long cost = 0;
        for (Partner partner : problem.partners(r)) {
            if (clashes(candidate, partner)) {
                if (problem.frozen(partner.request())) {
                    return Long.MAX_VALUE;
                }
                cost += weight[partner.request()];
            }
        }
        for (int segment = 0; segment < candidate.segments(); segment++) {
            long more = cheapestBlock(r, candidate, segment, level);
            if (more == Long.MAX_VALUE || more > limit - cost) {
                return Long.MAX_VALUE;
            }
            cost += more;
            trialSlots[segment] = cheapestSlot;
        }
        return cost;
    }

    /** Keeps the place that was weighed last. */
    void keep() {
        System.arraycopy(trialSlots, 0, keptSlots, 0, trialSlots.length);
    }

    int[][] keptBlocks(Candidate candidate, int level) {
        return IntStream.range(0, candidate.segments())
                .mapToObj(segment -> new int[] {keptSlots[segment], candidate.slots(segment, level)})
                .toArray(int[][]::new);
    }

    /** Clears the place that was kept, and says whether the counted resources then suffice. */
    boolean clear(int r, Candidate candidate, int level) {
        for (Partner partner : problem.partners(r)) {
            if (clashes(candidate, partner)) {
                eject(partner.request());
            }
        }
        for (int segment = 0; segment < candidate.segments(); segment++) {
            if (problem.pinned(r)) {
                int[] pin = problem.pin(r, segment);
                for (int i = 0; i < pin.length; i += 2) {
                    clear(candidate.fibres(segment), pin[i], pin[i] + pin[i + 1]);
                }
            } else {
                clear(
                        candidate.fibres(segment),
                        keptSlots[segment],
                        keptSlots[segment] + candidate.slots(segment, level));
            }
        }
        for (int segment = 0; state.addDrops().any() && segment < candidate.segments(); segment++) {
            clearAddDrops(
                    r,
                    candidate,
                    segment,
                    problem.pinned(r) ? problem.pin(r, segment)[1] : candidate.slots(segment, level));
        }
        for (int lacking = plan.lacking(candidate, level); lacking >= 0; lacking = plan.lacking(candidate, level)) {
            int holder = plan.holderOf(lacking, random.below(problem.requests()));
            if (holder < 0) {
                return false;
            }
            eject(holder);
        }
        return true;
    }

    /** Pushes out whatever is in the slots {@code [first, end)} of some fibres, or within a guard of them. */
    void clear(int[] fibres, int first, int end) {
        int from = first - problem.guard();
        int to = end + problem.guard();
        lookAt(fibres);
        for (int holder = Bits.nextSet(holders, 0); holder >= 0; holder = Bits.nextSet(holders, holder + 1)) {
            for (int segment = nextMet(holder, 0); segment >= 0; segment = nextMet(holder, segment + 1)) {
                for (int block = plan.blockCount(holder, segment) - 1; block >= 0 && plan.served(holder); block--) {
                    int start = plan.firstSlot(holder, segment, block);
                    if (start < to && start + plan.slots(holder, segment, block) > from) {
                        eject(holder);
                    }
                }
            }
        }
    }

    /** Pushes out those that add or drop a segment's kept slots at its ends, until a unit is free there. */
    private void clearAddDrops(int r, Candidate candidate, int segment, int width) {
        int first = keptSlots[segment];
        for (int holder = 0, site = state.addDrops().contendedSite(r, candidate, segment, first, width);
                site >= 0 && holder < problem.requests();
                holder++) {
            if (!problem.frozen(holder) && endsIn(holder, site, first, first + width)) {
                eject(holder);
                int next = state.addDrops().contendedSite(r, candidate, segment, first, width);
                holder = next == site ? holder : -1;
                site = next;
            }
        }
    }

    private boolean endsIn(int r, int site, int from, int to) {
        Candidate candidate = plan.candidate(r);
        for (int segment = 0; candidate != null && segment < candidate.segments(); segment++) {
            for (int block = candidate.endsAt(segment, site) ? plan.blockCount(r, segment) - 1 : -1;
                    block >= 0;
                    block--) {
                int start = plan.firstSlot(r, segment, block);
                if (start < to && start + plan.slots(r, segment, block) > from) {
                    return true;
                }
            }
        }
        return false;
    }

    private void eject(int r) {
        state.remove(r);
        pushedOut.accept(r);
    }

    private boolean clashes(Candidate candidate, Partner partner) {
        return partner.clashes(candidate, plan.candidate(partner.request()));
    }

    /** The least weight that a block on one segment must push out. Its first slot is left in {@link #cheapestSlot}. */
    private long cheapestBlock(int r, Candidate candidate, int segment, int level) {
        int width = problem.pinned(r) ? problem.pin(r, segment)[1] : candidate.slots(segment, level);
        int[] fibres = candidate.fibres(segment);
        problem.fixedSpectrum().free(fibres, allowed, open);
        problem.fixedAddDrops().restrict(r, candidate, segment, open);
        if (!Bits.keepRunStarts(open, width)) {
            return Long.MAX_VALUE;
        }
        chargeHolders(fibres, width);
        int only = problem.pinned(r) ? problem.pin(r, segment)[0] : -1;
        BitSet tuned = candidate.widths(segment).firstSlots(level);
        long least = Long.MAX_VALUE;
        long cost = 0;
        int ties = 0;
        for (int slot = 0; slot < costSteps.length - width; slot++) {
            cost += costSteps[slot];
            if (cost <= least
                    && Bits.get(open, 0, slot)
                    && (only < 0 || slot == only)
                    && (tuned == null || tuned.get(slot))) {
                ties = cost < least ? 1 : ties + 1;
                least = cost;
                cheapestSlot = ties == 1 || random.below(ties) == 0 ? slot : cheapestSlot;
            }
        }
        return least;
    }

    private void lookAt(int[] fibres) {
        state.requestsOn(fibres, holders);
        look++;
        for (int fibre : fibres) {
            lookedAt[fibre] = look;
        }
    }

    /** A block that shares several of the fibres counts once. */
    private void chargeHolders(int[] fibres, int width) {
        Arrays.fill(costSteps, 0);
        lookAt(fibres);
        boolean oneBlockEach = problem.maxSegments() == 1 && problem.contiguous();
        for (int word = 0; word < holders.length; word++) {
            for (long rest = holders[word]; rest != 0; rest &= rest - 1) {
                int holder = (word << 6) + Long.numberOfTrailingZeros(rest);
                if (oneBlockEach) {
                    charge(holder, plan.firstSlot(holder, 0, 0), plan.slots(holder, 0), width);
                } else {
                    chargeBlocks(holder, width);
                }
            }
        }
    }

    private void chargeBlocks(int holder, int width) {
        for (int segment = nextMet(holder, 0); segment >= 0; segment = nextMet(holder, segment + 1)) {
            for (int block = plan.blockCount(holder, segment) - 1; block >= 0; block--) {
                charge(holder, plan.firstSlot(holder, segment, block), plan.slots(holder, segment, block), width);
            }
        }
    }

    /** Adds a block's weight to the cost of each first slot at which a block of some width would push it out. */
    private void charge(int holder, int first, int slots, int width) {
        costSteps[Math.max(0, first - problem.guard() - width + 1)] += weight[holder];
        costSteps[Math.min(problem.slots(), first + slots + problem.guard())] -= weight[holder];
    }

    /** A holder's next segment, from one on, that has a fibre of this look; or -1. */
    private int nextMet(int r, int from) {
        Candidate candidate = plan.candidate(r);
        if (candidate != null && candidate.segments() == 1) {
            return from == 0 ? 0 : -1;
        }
        for (int segment = from; candidate != null && segment < candidate.segments(); segment++) {
            for (int fibre : candidate.fibres(segment)) {
                if (lookedAt[fibre] == look) {
                    return segment;
                }
            }
        }
        return -1;
    }
}
