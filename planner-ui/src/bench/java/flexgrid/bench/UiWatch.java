package flexgrid.bench;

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
    private final AtomicLong longestNanos = new AtomicLong();

    UiWatch() {
        Executors.newSingleThreadScheduledExecutor().scheduleWithFixedDelay(this::ask, 0, 2, TimeUnit.MILLISECONDS);
    }

    /** The longest wait since the last call. */
    double takeLongestMillis() {
        return longestNanos.getAndSet(0) / 1e6;
    }

    static <T> T onUi(Callable<T> work) throws InterruptedException, ExecutionException {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }

    private void ask() {
        long asked = System.nanoTime();
        long answered = CompletableFuture.supplyAsync(System::nanoTime, Platform::runLater)
                .join();
        longestNanos.accumulateAndGet(answered - asked, Math::max);
    }
}
