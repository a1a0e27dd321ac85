package flexgrid.solver.search;

import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * Serves as many requests as it can, at the least cost, by simulated annealing on several threads. In each short round every thread makes
 * {@link CostMoves} from the same plan. The one that ends best then takes over those of the others' moves that still fit.
 */
public final class CostSearch {
    private static final int STEPS_BETWEEN_LOOKS = 16;

    private final Budget budget;
    private final SolutionSink sink;
    private final WorkerPool pool;
    private final CostMoves[] workers;

    /** The best plan that each worker has passed through. */
    private final Assignment[] found;

    private CostSearch(
            Problem problem,
            PricedCandidates priced,
            CostedRoutes routes,
            Budget budget,
            SolutionSink sink,
            WorkerPool pool,
            FastRandom random) {
        this.budget = budget;
        this.sink = sink;
        this.pool = pool;
        workers = new CostMoves[pool.workers()];
        found = new Assignment[workers.length];
        Arrays.setAll(workers, worker -> new CostMoves(problem, priced, routes, random.next()));
        Arrays.setAll(found, worker -> sink.best().copy());
    }

    /** Cools once, from the sink's best plan, over the whole of a budget. */
    public static void cool(
            Problem problem, PricedCandidates priced, Budget budget, int threads, long seed, SolutionSink sink) {
        CostedRoutes routes = new CostedRoutes(problem, priced.prices, budget::over);
        if (budget.over()) {
            return;
        }
        try (WorkerPool pool = new WorkerPool(problem, budget, threads)) {
            new CostSearch(problem, priced, routes, budget, sink, pool, new FastRandom(seed)).cool();
        }
    }

    private void cool() {
        Assignment current = sink.best().copy();
        long roundSteps = Math.min(budget.steps() / Tuning.Steps.MIN_ROUNDS + 1, Tuning.Cost.STEPS_IN_ROUND);
        long taken = 0;
        for (double used = budget.used(0);
                workers[0].canMove() && used < 1 && !sink.metBy(sink.best());
                used = budget.used(taken)) {
            long made = round(current, roundSteps, used);
            taken += made;
            sink.stepped(made);
            Stream.of(found).forEach(sink::offer);
            CostMoves best = Collections.min(List.of(workers), Comparator.comparingDouble(CostMoves::energy));
            Stream.of(workers).filter(other -> !other.equals(best)).forEach(best::takeOver);
            current.adoptAll(best.state().assignment());
            sink.offer(current);
        }
    }

    /** Under a deadline the workers draw on one pool of steps, so that no core waits for another. */
    private long round(Assignment from, long steps, double done) {
        AtomicLong taken = new AtomicLong();
        pool.run(number -> {
            CostMoves worker = workers[number];
            Assignment plan = worker.state().assignment();
            Assignment best = found[number];
            worker.begin(from, done);
            for (long made = 0;
                    (budget.timed() ? taken.get() < steps * workers.length : made < steps)
                            && !budget.over()
                            && !sink.metBy(best);
                    made += STEPS_BETWEEN_LOOKS) {
                for (int step = 0; step < STEPS_BETWEEN_LOOKS; step++) {
                    worker.step();
                    if (plan.missing() != best.missing()
                            ? plan.missing() < best.missing()
                            : plan.profit() > best.profit()) {
                        best.adoptAll(plan);
                    }
                }
                taken.addAndGet(STEPS_BETWEEN_LOOKS);
            }
        });
        return taken.get();
    }
}
