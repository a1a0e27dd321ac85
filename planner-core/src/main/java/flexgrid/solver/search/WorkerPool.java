package flexgrid.solver.search;

import flexgrid.model.Options;
import flexgrid.solver.Budget;
import flexgrid.solver.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs the workers of a search side by side. What a worker does must not depend on which thread runs it. */
public final class WorkerPool implements AutoCloseable {
    /** A run without a deadline has this many workers on any machine, so that it gives the same plan on all. */
    private static final int REPEATABLE_WORKERS = 2;
    /** The tables of all workers may take this share of the heap. */
    private static final int HEAP_SHARE = 3;

    private final int workers;
    private final @Nullable ExecutorService helpers;

    WorkerPool(Problem problem, Budget budget, int threads) {
        this(workersFor(problem, budget, threads), threads);
    }

    /** The threads that a run may use. */
    public static int threads(Options options) {
        return options.threads() > 0 ? options.threads() : Runtime.getRuntime().availableProcessors();
    }

    /** Runs some work once for each of so many workers, each on a thread of its own, and waits for them. */
    public static void sideBySide(int workers, IntConsumer work) {
        try (WorkerPool pool = new WorkerPool(workers, workers)) {
            pool.run(work);
        }
    }

    private static int workersFor(Problem problem, Budget budget, int threads) {
        long workerBytes = 5L * problem.fibres() * problem.slots() + 80L * problem.requests() + 1;
        long affordable = Runtime.getRuntime().maxMemory() / HEAP_SHARE / workerBytes;
        return budget.timed() ? (int) Math.max(1, Math.min(threads, affordable)) : REPEATABLE_WORKERS;
    }

    private WorkerPool(int workers, int threads) {
        this.workers = workers;
        int extra = Math.min(workers, threads) - 1;
        helpers = extra == 0
                ? null
                : Executors.newFixedThreadPool(extra, task -> {
                    Thread thread = new Thread(task, "flexgrid-search");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    int workers() {
        return workers;
    }

    /** Runs the work for every worker, and waits for all of them. */
    void run(IntConsumer work) {
        List<CompletableFuture<?>> running = new ArrayList<>();
        for (int worker = 1; worker < workers; worker++) {
            int number = worker;
            running.add(
                    CompletableFuture.runAsync(() -> work.accept(number), helpers == null ? Runnable::run : helpers));
        }
        work.accept(0);
        running.forEach(CompletableFuture::join);
    }

    @Override
    public void close() {
        if (helpers != null) {
            helpers.shutdown();
        }
    }
}
