package flexgrid.solver.search;

import flexgrid.solver.Budget;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;

/**
 * Fits every required request, at its narrowest, below a ceiling, by a guided ejection search (Nagata and Bräysy, 2009).
 *
 * <p>An unplaced request goes where the requests that it pushes out weigh least. Its own weight then rises, so that
 * requests that are hard to place come to stay, and the easy ones move around them.
 */
final class EjectionSearch implements SpanMethod {
    private final Problem problem;
    private final PricedCandidates priced;
    private final SpectrumState state;
    private final Assignment plan;
    private final Placer placer;
    private final FastRandom random;
    private final long[] weight;
    private final int[] waiting;
    private int waitingCount;
    private int ceiling;

    private final Ejector ejector;

    EjectionSearch(Problem problem, PricedCandidates priced, long seed) {
        this.problem = problem;
        this.priced = priced;
        state = new SpectrumState(problem, true);
        plan = state.assignment();
        random = new FastRandom(seed);
        placer = new Placer(state, priced, random, false);
        weight = new long[problem.requests()];
        waiting = new int[problem.requests()];
        ejector = new Ejector(state, placer.allowed(), weight, random, r -> waiting[waitingCount++] = r);
    }

    @Override
    public int missing() {
        return plan.missing();
    }

    @Override
    public Assignment found() {
        return plan.copy();
    }

    SpectrumState state() {
        return state;
    }

    @Override
    public int ceiling() {
        return ceiling;
    }

    /** Starts from the required requests of a plan that are at their narrowest and below the ceiling. */
    @Override
    public void begin(Assignment start, int newCeiling) {
        ceiling = newCeiling;
        state.load(start);
        System.arraycopy(state.spectrum().below(ceiling), 0, placer.allowed(), 0, placer.allowed().length);
        waitingCount = 0;
        for (int r = 0; r < weight.length; r++) {
            Candidate candidate = plan.candidate(r);
            if (priced.movable(r)
                    && (candidate == null
                            || !problem.required(r)
                            || plan.level(r) > candidate.minLevel()
                            || plan.endSlot(r) > ceiling)) {
                state.remove(r);
                if (problem.required(r)) {
                    waiting[waitingCount++] = r;
                }
            }
            weight[r] = priced.movable(r) ? size(r) : 0;
        }
    }

    private long size(int r) {
        return priced.best(r).minSlots();
    }

    @Override
    public boolean run(Budget budget) {
        for (long step = 0; waitingCount > 0 && step < budget.steps() && (step % 16 != 0 || !budget.over()); step++) {
            int at = random.below(waitingCount);
            int r = waiting[at];
            waiting[at] = waiting[--waitingCount];
            state.commit();
            if (!placer.insert(r, true)) {
                weight[r] += size(r);
                if (!force(r)) {
                    waiting[waitingCount++] = r;
                }
            }
        }
        return waitingCount == 0;
    }

    private boolean force(int r) {
        Candidate best = null;
        long least = Long.MAX_VALUE;
        int ties = 0;
        for (PricedCandidate choice : priced.candidates[r]) {
            Candidate candidate = choice.candidate();
            long cost = ejector.weigh(r, candidate, candidate.minLevel(), least);
            ties = cost < least ? 1 : ties + (cost == least ? 1 : 0);
            if (cost < Long.MAX_VALUE && random.below(ties) == 0) {
                least = cost;
                best = candidate;
                ejector.keep();
            }
        }
        if (best == null) {
            // Only several blocks could hold it. Make room anywhere on a route.
            Candidate any = priced.candidates[r][random.below(priced.candidates[r].length)].candidate();
            int[] fibres = any.fibres(random.below(any.segments()));
            ejector.clear(new int[] {fibres[random.below(fibres.length)]}, 0, problem.slots());
            return placer.insert(r, true);
        }
        return ejector.clear(r, best, best.minLevel()) && placer.insert(r, best, true);
    }
}
