package flexgrid.solver.search;

import flexgrid.model.Objective;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Improves a plan's profit by simulated annealing, on several threads.
 *
 * <p>In each short round, every {@link AnnealingWorker} makes moves from the same plan. The worker that ends best then takes over
 * those of the others' moves that still fit. In a large problem nearly all do, and in a small one the workers compete.
 */
public final class Annealer {

    private static final int STEPS_BETWEEN_LOOKS = 16;

    private final CoolingSchedule cooling;
    private final Budget budget;
    private final SolutionSink sink;
    private final WorkerPool pool;
    private final AnnealingWorker[] workers;
    private final Assignment current;
    private final int movable;

    private Annealer(
            Problem problem,
            PricedCandidates priced,
            CoolingSchedule cooling,
            Budget budget,
            SolutionSink sink,
            WorkerPool pool,
            FastRandom random) {
        this.cooling = cooling;
        this.budget = budget;
        this.sink = sink;
        this.pool = pool;
        current = sink.best().copy();
        RequestsByFibre requestsByFibre = new RequestsByFibre(problem, priced);
        movable = requestsByFibre.alongTheNetwork().length;
        workers = new AnnealingWorker[pool.workers()];
        Arrays.setAll(
                workers,
                worker -> new AnnealingWorker(
                        problem, priced, requestsByFibre, cooling, (double) worker / workers.length, random.next()));
    }

    /** Cools once, from the sink's best plan, over the whole of a budget. */
    public static void cool(
            Problem problem,
            PricedCandidates priced,
            CoolingSchedule cooling,
            Budget budget,
            int threads,
            long seed,
            SolutionSink sink) {
        if (budget.over()) {
            return;
        }
        try (WorkerPool pool = new WorkerPool(problem, budget, threads)) {
            new Annealer(problem, priced, cooling, budget, sink, pool, new FastRandom(seed)).cool();
        }
    }

    private void cool() {
        long roundSteps = Math.min(
                budget.steps() / Tuning.Steps.MIN_ROUNDS + 1,
                Math.max(cooling.stepsInRound(), movable / Tuning.Steps.REQUESTS_PER_ROUND_STEP));
        long taken = 0;
        for (double used = budget.used(0);
                movable > 0 && used < 1 && !sink.metBy(sink.best());
                used = budget.used(taken)) {
            long made = round(Math.min(roundSteps, (budget.steps() - taken - 1) / workers.length + 1), used);
            taken += made;
            sink.stepped(made);
            merge();
            sink.offer(current);
        }
    }

    /** Under a deadline the workers draw on one pool of steps, so that no core waits for another. */
    private long round(long steps, double done) {
        AtomicLong taken = new AtomicLong();
        long total = steps * workers.length;
        pool.run(number -> {
            AnnealingWorker worker = workers[number];
            worker.begin(current, done);
            for (long made = 0;
                    (budget.timed() ? taken.get() < total : made < steps)
                            && !budget.over()
                            && !sink.metBy(worker.plan()); ) {
                long batch = budget.timed() ? STEPS_BETWEEN_LOOKS : Math.min(STEPS_BETWEEN_LOOKS, steps - made);
                for (int step = 0; step < batch && !sink.metBy(worker.plan()); step++) {
                    worker.step();
                }
                made += batch;
                taken.addAndGet(batch);
            }
        });
        return taken.get();
    }

    private void merge() {
        int best = 0;
        for (int worker = 1; worker < workers.length; worker++) {
            best = ObjectiveFunction.of(Objective.MAX_PROFIT).isBetter(workers[worker].plan(), workers[best].plan())
                    ? worker
                    : best;
        }
        for (int worker = 0; worker < workers.length && !sink.metBy(workers[best].plan()); worker++) {
            if (worker != best) {
                workers[best].takeOver(workers[worker]);
            }
        }
        current.adoptAll(workers[best].plan());
    }
}
