package flexgrid.desktop.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void theUiThreadIsAskedForATurnBeforeTheNextWorkStarts() throws Exception {
        List<Runnable> turns = new CopyOnWriteArrayList<>();
        Workers workers = new Workers(turns::add);
        CompletableFuture<Integer> asked = new CompletableFuture<>();

        workers.execute(() -> {});
        workers.execute(() -> asked.complete(turns.size()));

        // It starts in the end even though the turn never comes.
        assertThat(asked.get(1, TimeUnit.MINUTES)).isPositive();
    }
}
