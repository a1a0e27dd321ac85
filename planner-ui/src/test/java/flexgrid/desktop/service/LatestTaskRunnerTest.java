package flexgrid.desktop.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class LatestTaskRunnerTest {
    private final Deque<Runnable> work = new ArrayDeque<>();
    private final List<String> heard = new ArrayList<>();
    private final LatestTaskRunner runner =
            new LatestTaskRunner(Background.of(work::add, Runnable::run), failure -> heard.add(failure.getMessage()));

    @Test
    void itIsRunningUntilTheNewestWorkHasGivenItsResult() {
        List.of("first", "skipped", "last").forEach(name -> runner.run(() -> name, heard::add));

        work.remove().run();
        assertThat(runner.running().get()).isTrue();
        work.remove().run();

        assertThat(runner.running().get()).isFalse();
        assertThat(heard).containsExactly("last");
    }

    @Test
    void workThatFailsIsNoLongerRunning() {
        runner.<String>run(
                () -> {
                    throw new IllegalStateException("no room");
                },
                heard::add);

        work.remove().run();

        assertThat(runner.running().get()).isFalse();
        assertThat(heard).containsExactly("no room");
    }
}
