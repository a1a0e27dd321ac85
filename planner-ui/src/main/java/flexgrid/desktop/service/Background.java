package flexgrid.desktop.service;

import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.application.Platform;

/** Runs work off the UI thread, and hands its result back on it. */
public interface Background {

    /** Does everything at once, on the caller's thread. */
    Background DIRECT = of(Runnable::run, Runnable::run);

    /** Runs the work, then calls one of the two others on the UI thread. */
    <T> void run(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed);

    /** For progress reports from inside the work. */
    void onUiThread(Runnable action);

    /** As many threads as are needed, none of which keeps the application alive. */
    static Background threads() {
        return of(new Workers(Platform::runLater), Platform::runLater);
    }

    static Background of(Executor workers, Executor ui) {
        return new Background() {
            @Override
            public <T> void run(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
                workers.execute(() -> {
                    Runnable outcome;
                    try {
                        T result = work.call();
                        outcome = () -> done.accept(result);
                    } catch (Exception | OutOfMemoryError | StackOverflowError | LinkageError failure) {
                        outcome = () -> failed.accept(failure);
                    }
                    ui.execute(outcome);
                });
            }

            @Override
            public void onUiThread(Runnable action) {
                ui.execute(action);
            }
        };
    }
}
