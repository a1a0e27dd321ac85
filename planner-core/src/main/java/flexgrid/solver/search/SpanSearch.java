package flexgrid.solver.search;

import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.exact.FixedPacker;
import flexgrid.solver.exact.SearchOutcome;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Serves every required request, at its narrowest, in as few slots as it can.
 *
 * <p>In rounds, each worker tries to get below the best span so far: by ejection, or where routes are fixed by restarts
 * of the complete skyline search, which can also raise the lower bound.
 */
public final class SpanSearch {

    private final Problem problem;
    private final PricedCandidates priced;
    private final boolean onChannels;
    private final FastRandom random;
    private Assignment best;
    private int bestSpan;
    private int lowerBound;

    /** Starts from a plan, which may lack required requests, and from a proved lower bound. */
    public SpanSearch(Problem problem, PricedCandidates priced, Assignment start, int lowerBound, long seed) {
        this.problem = problem;
        this.priced = priced;
        onChannels = ChannelSearch.applies(problem);
        this.lowerBound = onChannels ? ChannelSearch.roundedUp(problem, lowerBound) : lowerBound;
        random = new FastRandom(seed);
        best = start.copy();
        bestSpan = span(start);
    }

    /** If it does, the requests need few candidates. */
    public static boolean findsOwnRoutes(Problem problem) {
        return ChannelSearch.applies(problem);
    }

    public Assignment best() {
        return best;
    }

    /** More than the band has, if the required requests are proved not to fit. */
    public int lowerBound() {
        return lowerBound;
    }

    /** A plan that lacks a request which could be placed counts as one slot more than the band. */
    private int span(Assignment plan) {
        boolean lacking = plan.missing() > 0
                && IntStream.range(0, problem.requests())
                        .anyMatch(r -> problem.required(r) && priced.movable(r) && !plan.served(r));
        return lacking ? problem.slots() + 1 : plan.slotsSpanned();
    }

    private void offer(Assignment plan) {
        int span = span(plan);
        if (span < bestSpan || plan.missing() < best.missing()) {
            best = plan.copy();
            bestSpan = span;
        }
    }

    /**
     * Searches until the span meets the lower bound or is small enough.
     *
     * @param afterRound called from this thread
     */
    public void run(int enough, Budget budget, int threads, Runnable afterRound) {
        try (WorkerPool pool = new WorkerPool(problem, budget, threads)) {
            List<Worker> workers =
                    IntStream.range(0, pool.workers()).mapToObj(Worker::new).toList();
            long taken = 0;
            while (bestSpan > Math.max(enough, lowerBound) && budget.used(taken) < 1) {
                AtomicBoolean ended = new AtomicBoolean();
                pool.run(number -> {
                    Worker worker = workers.get(number);
                    worker.done = false;
                    // Under a deadline a worker that is done works on until all are, so that no core waits.
                    do {
                        worker.work(enough, budget.timed() ? budget.until(ended::get) : budget);
                        worker.done = true;
                        ended.compareAndSet(
                                false, worker.found != null || workers.stream().allMatch(other -> other.done));
                    } while (budget.timed() && !ended.get() && !budget.over());
                });
                for (Worker worker : workers) {
                    worker.report();
                }
                taken += (long) Tuning.Packing.EJECTION_STEPS * workers.size();
                afterRound.run();
            }
        }
    }

    private final class Worker {
        private final int number;
        private final FastRandom own = new FastRandom(random.next());
        private final SpanMethod ejection = onChannels
                ? new ChannelSearch(problem, priced.scarcity, own.next())
                : new EjectionSearch(problem, priced, own.next());
        private final @Nullable FixedPacker packer = FixedPacker.applies(problem) ? new FixedPacker(problem) : null;
        private volatile boolean done;
        private @Nullable Assignment found;
        private int provedLeast;
        private int rounds;
        private int attempts;

        Worker(int number) {
            this.number = number;
        }

        void work(int enough, Budget budget) {
            rounds++;
            if (rounds == 1) {
                keep(Greedy.lowest(priced, problem, own, number == 0 ? 0 : 1, budget));
            } else if (packer != null
                    && rounds % Tuning.Packing.ROUNDS_PER_EJECTION != 0
                    && (number % 2 == 0 || problem.requests() <= Tuning.Packing.MAX_REQUESTS_FOR_SKYLINE_ALONE)) {
                pack(packer, Math.max(enough, lowerBound), budget);
            } else {
                if (ejection.ceiling() != bestSpan - 1) {
                    ejection.begin(best, bestSpan - 1);
                }
                if (ejection.run(budget.withSteps(Tuning.Packing.EJECTION_STEPS))
                        || ejection.missing() < best.missing()) {
                    keep(ejection.found());
                }
            }
        }

        /** Two attempts in three aim at the least span, where the bounds prune hardest, and the rest in between. */
        private void pack(FixedPacker fixed, int least, Budget budget) {
            int ceiling = own.below(3) > 0 ? least : least + own.below(bestSpan - least);
            long steps = (long) Tuning.Packing.RESTART_STEPS_PER_REQUEST * problem.requests() * luby(++attempts);
            SearchOutcome outcome = fixed.pack(ceiling, budget.withSteps(steps), own.next());
            if (outcome == SearchOutcome.FOUND) {
                keep(fixed.plan());
            }
            if (outcome == SearchOutcome.NONE) {
                provedLeast = Math.max(provedLeast, ceiling + 1);
            }
        }

        private void keep(Assignment plan) {
            if ((span(plan) < bestSpan || plan.missing() < best.missing()) && found == null) {
                found = plan;
            }
        }

        void report() {
            if (found != null) {
                offer(found);
            }
            found = null;
            lowerBound = Math.max(lowerBound, provedLeast);
        }
    }

    /** The restart lengths of Luby, Sinclair and Zuckerman: 1, 1, 2, 1, 1, 2, 4, ... */
    private static int luby(int attempt) {
        int power = Integer.highestOneBit(attempt);
        return attempt == 2 * power - 1 ? power : luby(attempt - power + 1);
    }
}
