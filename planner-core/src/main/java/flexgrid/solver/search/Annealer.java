package flexgrid.solver.search;

import flexgrid.objective.ObjectiveFunction;
import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * Simulated annealing on several threads, for every objective. An {@link Annealing} gives it the moves, the score and the acceptor.
 *
 * <p>In each short round, every {@link AnnealingWorker} makes moves from the same plan. The worker that ends best then takes over
 * those of the others' moves that still fit. In a large problem nearly all do, and in a small one the workers compete.
 */
public final class Annealer {
    private static final int STEPS_BETWEEN_LOOKS = 16;

    private final Annealing annealing;
    private final ObjectiveFunction objective;
    private final Budget budget;
    private final SolutionSink sink;
    private final WorkerPool pool;
    private final AnnealingWorker[] workers;

    /** The best plan that each worker has passed through; none unless those are kept. */
    private final Assignment[] found;

    private final Assignment current;
    private final int[] movable;

    private Annealer(
            Problem problem, Annealing annealing, Budget budget, SolutionSink sink, WorkerPool pool, FastRandom seeds) {
        this.annealing = annealing;
        this.budget = budget;
        this.sink = sink;
        this.pool = pool;
        objective = ObjectiveFunction.of(problem.scenario());
        current = sink.best().copy();
        movable = annealing.priced().movable();
        workers = new AnnealingWorker[pool.workers()];
        Arrays.setAll(
                workers,
                worker -> annealing
                        .workers()
                        .make(
                                new SpectrumState(problem, true),
                                new FastRandom(seeds.next()),
                                (double) worker / workers.length));
        found = new Assignment[annealing.keepsEveryBest() ? workers.length : 0];
        Arrays.setAll(found, worker -> current.copy());
    }

    /** Cools once, from the sink's best plan, over the whole of a budget. */
    public static void cool(
            Problem problem, Annealing annealing, Budget budget, int threads, long seed, SolutionSink sink) {
        if (budget.over()) {
            return;
        }
        try (WorkerPool pool = new WorkerPool(problem, budget, threads)) {
            new Annealer(problem, annealing, budget, sink, pool, new FastRandom(seed)).cool();
        }
    }

    private void cool() {
        long roundSteps = Math.min(
                budget.steps() / Tuning.Steps.MIN_ROUNDS + 1,
                Math.max(annealing.stepsInRound(), movable.length / Tuning.Steps.REQUESTS_PER_ROUND_STEP));
        long taken = 0;
        for (double used = budget.used(0);
                movable.length > 0 && used < 1 && !isBest(sink.best());
                used = budget.used(taken)) {
            long made = round(Math.min(roundSteps, (budget.steps() - taken - 1) / workers.length + 1), used);
            taken += made;
            sink.stepped(made);
            Stream.of(found).forEach(sink::offer);
            merge();
            sink.offer(current);
            if (made == 0) {
                // The workers hold a plan that ends the search, though the sink has not taken it.
                return;
            }
        }
    }

    /** Under a deadline the workers draw on one pool of steps, so that no core waits for another. */
    private long round(long steps, double done) {
        AtomicLong taken = new AtomicLong();
        long total = steps * workers.length;
        pool.run(number -> {
            AnnealingWorker worker = workers[number];
            worker.begin(current, annealing.acceptor(), done);
            for (long made = 0;
                    (budget.timed() ? taken.get() < total : made < steps)
                            && !budget.over()
                            && !isBest(worker.plan()); ) {
                long batch = budget.timed() ? STEPS_BETWEEN_LOOKS : Math.min(STEPS_BETWEEN_LOOKS, steps - made);
                for (int step = 0; step < batch && !isBest(worker.plan()); step++) {
                    if (worker.step() && found.length > 0 && objective.isBetter(worker.plan(), found[number])) {
                        found[number].adoptAll(worker.plan());
                    }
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
            best = workers[0].score.prefers(workers[worker].plan(), workers[best].plan(), movable) ? worker : best;
        }
        for (int worker = 0; worker < workers.length && !isBest(workers[best].plan()); worker++) {
            if (worker != best) {
                workers[best].takeOver(workers[worker]);
            }
        }
        current.adoptAll(workers[best].plan());
    }

    private boolean isBest(Assignment plan) {
        return sink.metBy(plan) && annealing.mayEnd().test(plan);
    }
}
