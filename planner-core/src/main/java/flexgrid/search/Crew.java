package flexgrid.search;

import flexgrid.problem.Budget;
import flexgrid.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs the lanes of a search side by side. What a lane does must not depend on which thread runs it. */
final class Crew implements AutoCloseable {
    /** A run without a deadline has this many lanes on any machine, so that it gives the same plan on all. */
    private static final int REPEATABLE_LANES = 2;
    /** The tables of all lanes may take this share of the heap. */
    private static final int HEAP_SHARE = 3;

    private final int lanes;
    private final @Nullable ExecutorService helpers;

    Crew(Problem problem, Budget budget, int threads) {
        long laneBytes = 5L * problem.fibres() * problem.slots() + 80L * problem.requests() + 1;
        long affordable = Runtime.getRuntime().maxMemory() / HEAP_SHARE / laneBytes;
        lanes = budget.timed() ? (int) Math.max(1, Math.min(threads, affordable)) : REPEATABLE_LANES;
        int extra = Math.min(lanes, threads) - 1;
        helpers = extra == 0
                ? null
                : Executors.newFixedThreadPool(extra, task -> {
                    Thread thread = new Thread(task, "flexgrid-search");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    int lanes() {
        return lanes;
    }

    /** Runs the work for every lane, and waits for all of them. */
    void run(IntConsumer work) {
        List<CompletableFuture<?>> running = new ArrayList<>();
        for (int lane = 1; lane < lanes; lane++) {
            int number = lane;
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
