package flexgrid.desktop.service;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Background work of which only the newest matters. One piece runs at a time; a piece that is overtaken is skipped, or
 * has its result dropped. It is used from the UI thread alone.
 */
public final class LatestTaskRunner {
    private final Background background;
    private final Consumer<Throwable> failed;
    private @Nullable Runnable waiting;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();

    public LatestTaskRunner(Background background, Consumer<Throwable> failed) {
        this.background = background;
        this.failed = failed;
    }

    public <T> void run(Callable<T> work, Consumer<T> done) {
        waiting = () -> background.run(
                work, result -> finish(() -> done.accept(result)), failure -> finish(() -> failed.accept(failure)));
        if (!running.get()) {
            startWaiting();
        }
    }

    /** Whether some work has neither given its result nor failed. */
    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    private void finish(Runnable outcome) {
        if (waiting == null) {
            running.set(false);
            outcome.run();
        } else {
            startWaiting();
        }
    }

    private void startWaiting() {
        Runnable next = Objects.requireNonNull(waiting);
        waiting = null;
        running.set(true);
        next.run();
    }
}
