package flexgrid.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import javafx.application.Platform;

/** Asks the UI thread for a turn every two milliseconds, and keeps the longest wait, whatever its cause. */
final class UiWatch {
    static final String THREAD = "JavaFX Application Thread";

    private final AtomicLong longestNanos = new AtomicLong();

    private final AtomicLong busiestNanos = new AtomicLong();
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    /** By the UI thread, up to its last answer. */
    private long usedNanos;

    UiWatch() {
        Executors.newSingleThreadScheduledExecutor().scheduleWithFixedDelay(this::ask, 0, 2, TimeUnit.MILLISECONDS);
    }

    /** The longest wait since the last call. */
    double takeLongestMillis() {
        return longestNanos.getAndSet(0) / 1e6;
    }

    /** The most processor time that the UI thread took between two turns. Other work on the machine hardly changes it. */
    double takeBusiestMillis() {
        return busiestNanos.getAndSet(0) / 1e6;
    }

    static <T> T onUi(Callable<T> work) throws InterruptedException, ExecutionException {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }

    private void ask() {
        long asked = System.nanoTime();

        CompletableFuture.runAsync(
                        () -> {
                            longestNanos.accumulateAndGet(System.nanoTime() - asked, Math::max);
                            long used = threads.getCurrentThreadCpuTime();
                            busiestNanos.accumulateAndGet(usedNanos == 0 ? 0 : used - usedNanos, Math::max);
                            usedNanos = used;
                        },
                        Platform::runLater)
                .join();
    }
}
