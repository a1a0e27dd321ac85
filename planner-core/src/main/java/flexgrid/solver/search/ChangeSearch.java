package flexgrid.solver.search;

import flexgrid.model.Objective;
import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Partner;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Improves a plan while few of its live lightpaths leave their places, by simulated annealing.
 *
 * <p>A move clears a block for one request, or sends a changed lightpath back to its place. Those that were in the way are
 * put back, a live one in its own place if that is free. Each change pays a price, which rises while all of the allowed
 * changes are in use, so that they go to where they gain most.
 */
public final class ChangeSearch {
    private final Problem problem;
    private final PricedCandidates priced;
    private final Assignment live;
    private final BitSet staysServed;
    private final int maxChanges;
    private final SpectrumState state;
    private final Assignment plan;
    private final Placer placer;
    private final FastRandom random;
    private final int[] movable;
    private final int[] holders;
    private final long[] free;
    private final boolean bySpan;

    /** The mean worth of a request, which is the scale of temperatures. */
    private final double scale;

    private final double missingPenalty;
    private final Set<Integer> changed = new LinkedHashSet<>();
    private final Set<Integer> inPlay = new LinkedHashSet<>();
    private double changePrice;

    /** Under min-spectrum, a lightpath that ends above this is to be moved. */
    private int ceiling;

    /**
     * @param live the lightpaths whose changes are counted
     * @param staysServed the requests that no move may block
     */
    public ChangeSearch(
            Problem problem, PricedCandidates priced, Assignment live, BitSet staysServed, int maxChanges, long seed) {
        this.problem = problem;
        this.priced = priced;
        this.live = live;
        this.staysServed = staysServed;
        this.maxChanges = maxChanges;
        state = new SpectrumState(problem, true);
        plan = state.assignment();
        random = new FastRandom(seed);
        placer = new Placer(state, priced, random, false);
        movable = IntStream.range(0, problem.requests()).filter(priced::movable).toArray();
        holders = new int[problem.slots() + 1];
        free = placer.allowed().clone();
        bySpan = problem.scenario().objective() == Objective.MIN_SPECTRUM;
        LongSummaryStatistics worth = Arrays.stream(movable)
                .mapToLong(r -> Math.abs(
                        problem.profit(r, priced.best(r), priced.best(r).maxLevel())))
                .summaryStatistics();
        scale = Math.max(1, worth.getAverage());
        missingPenalty = Tuning.Live.MISSING * Math.max(scale, (double) worth.getMax());
        ceiling = problem.slots();
    }

    /** Cools once over the whole of a budget. The sink's best plan must change no live lightpath. */
    public void cool(Budget budget, SolutionSink sink) {
        state.load(sink.best());
        changePrice = Tuning.Live.FIRST_PRICE * scale;
        long taken = 0;
        for (double used = budget.used(0);
                movable.length > 0 && used < 1 && !sink.metBy(sink.best());
                used = budget.used(++taken)) {
            if (bySpan && plan.missing() == 0 && ceiling >= sink.best().slotsSpanned()) {
                ceiling = sink.best().slotsSpanned() - 1;
            }
            if (step(scale * Tuning.Live.HOT * StrictMath.pow(Tuning.Live.COLD / Tuning.Live.HOT, used))) {
                sink.offer(plan);
            }
            sink.stepped(1);
            double factor = changed.size() >= maxChanges ? Tuning.Live.PRICE_STEP : 1 / Tuning.Live.PRICE_STEP;
            changePrice = Math.max(
                    Tuning.Live.MIN_PRICE * scale, Math.min(Tuning.Live.MAX_PRICE * scale, changePrice * factor));
        }
    }

    /** Makes one move, and says whether the Metropolis rule kept it. */
    private boolean step(double temperature) {
        inPlay.clear();
        boolean goesBack = !changed.isEmpty() && random.unit() < Tuning.Live.GO_BACK_SHARE;
        boolean placed = goesBack ? sendBack(anyChanged()) : makeRoom(seed());
        if (!placed || !putBack()) {
            state.undo();
            return false;
        }
        int changes = changed.size();
        double gain = 0;
        for (int r : inPlay) {
            changes += (isChanged(r, plan) ? 1 : 0) - (changed.contains(r) ? 1 : 0);
            gain += worth(r, plan) - worth(r, state.committed());
        }
        if (changes > maxChanges || gain < temperature * StrictMath.log(random.unit() + Double.MIN_NORMAL)) {
            state.undo();
            return false;
        }
        state.commit();
        for (int r : inPlay) {
            if (isChanged(r, plan)) {
                changed.add(r);
            } else {
                changed.remove(r);
            }
        }
        return true;
    }

    private double worth(int r, Assignment in) {
        return in.profit(r)
                - (problem.required(r) && !in.served(r) ? missingPenalty : 0)
                - (in.endSlot(r) > ceiling ? scale : 0)
                - (isChanged(r, in) ? changePrice : 0);
    }

    private boolean isChanged(int r, Assignment in) {
        return live.served(r) && !in.isAlike(r, live);
    }

    private int anyChanged() {
        return changed.stream().skip(random.below(changed.size())).findFirst().orElseThrow();
    }

    /** Mostly a request that lacks something. */
    private int seed() {
        int r = movable[random.below(movable.length)];
        for (int tries = random.unit() < Tuning.Live.ANY_SEED_SHARE ? 0 : Tuning.Live.SEED_TRIES;
                tries > 0 && !lacks(r);
                tries--) {
            r = movable[random.below(movable.length)];
        }
        return r;
    }

    private boolean lacks(int r) {
        return !plan.served(r) || plan.profit(r) < priced.mostProfit[r] || plan.endSlot(r) > ceiling;
    }

    private boolean sendBack(int r) {
        takeOut(r);
        Candidate home = Objects.requireNonNull(live.candidate(r));
        for (int segment = 0; segment < home.segments(); segment++) {
            int[] blocks = live.blocks(r, segment);
            for (int i = 0; i < blocks.length; i += 2) {
                inTheWay(home.fibres(segment), blocks[i], blocks[i + 1]).forEach(this::takeOut);
            }
        }
        return goesHome(r);
    }

    private boolean makeRoom(int r) {
        int c = 0;
        while (c + 1 < priced.candidates[r].length && random.unit() < Tuning.Live.NEXT_ROUTE_SHARE) {
            c++;
        }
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
        int[] best = {};
        int least = Integer.MAX_VALUE;
        for (int tries = random.below(Tuning.Live.BLOCK_TRIES); tries >= 0 && least > 0; tries--) {
            int slot = random.below(problem.slots());
            slot = random.below(2) == 0
                    ? slot
                    : state.spectrum().nextUntaken(fibres[random.below(fibres.length)], slot, placer.allowed());
            int first = Bits.lowestRun(free, Math.max(0, Math.min(slot, ceiling - width)), width, tuned);
            first = first >= 0 && first + width <= ceiling ? first : Bits.lowestRun(free, 0, width, tuned);
            int disturbed = first < 0 ? least : 0;
            for (int holder : first < 0 ? Set.<Integer>of() : inTheWay(fibres, first, width)) {
                disturbed += plan.isAlike(holder, live) ? 2 : 1;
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
        for (int fibre : fibres) {
            for (int held = state.holders(
                                    fibre,
                                    Math.max(0, first - problem.guard()),
                                    Math.min(problem.slots(), first + width + problem.guard()),
                                    holders)
                            - 1;
                    held >= 0;
                    held--) {
                if (plan.served(holders[held])) {
                    found.add(holders[held]);
                }
            }
        }
        return found;
    }

    private void takeOut(int r) {
        if (r >= 0 && priced.movable(r)) {
            inPlay.add(r);
            state.remove(r);
        }
    }

    private boolean goesHome(int r) {
        Candidate home = live.candidate(r);
        return home != null && placer.insertAt(r, home, live.level(r), live.blocks(r));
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
        for (int probe = 0; probe < Tuning.Live.PROBES; probe++) {
            inPlay.add(movable[random.below(movable.length)]);
        }
        for (int r : inPlay) {
            if (!plan.served(r) || (priced.anyFlexible && lacks(r) && !plan.isAlike(r, live))) {
                state.remove(r);
                if (!placer.insert(r, false) && staysServed.get(r)) {
                    return false;
                }
            }
        }
        return true;
    }
}
