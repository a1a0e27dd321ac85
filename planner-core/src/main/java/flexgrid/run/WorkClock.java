package flexgrid.run;

import flexgrid.model.Options;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * The time that a run would have taken on a quiet machine. It keeps up with the wall clock while the run has most of a
 * core, and is slower otherwise. A budget on this clock gives every step the same work on a busy machine. It starts
 * at 0, for the calling thread's work. Any number of threads may read it.
 */
public final class WorkClock implements LongSupplier {
    /** At its slowest, the default time limit takes the longest default run. */
    private static final long MOST_STRETCH = Options.LONGEST_DEFAULT_RUN.dividedBy(Options.DEFAULT_TIME_LIMIT);

    /** The processor time is slow to read. */
    private static final long SAMPLE_NANOS = 25_000_000;
    /** It also moves in steps, so this clock may be so far ahead of it. */
    private static final long SLACK_NANOS = 100_000_000;

    /** The clocks when the processor time was last read, and the most work that can be shown until the next time. */
    private record Sample(long wall, long processor, long work, long mostWork) {}

    private final LongSupplier wall;
    private final LongSupplier processor;
    private final Sample first;
    private volatile Sample last;

    public WorkClock(Clocks clocks) {
        wall = clocks.wall();
        processor = clocks.processor().get();
        first = new Sample(wall.getAsLong(), processor.getAsLong(), 0, SLACK_NANOS);
        last = first;
    }

    @Override
    public long getAsLong() {
        Sample known = last;
        long since = wall.getAsLong() - known.wall();
        return since < SAMPLE_NANOS ? Math.min(known.work() + since, known.mostWork()) : sample().work();
    }

    private synchronized Sample sample() {
        Sample before = last;
        long now = wall.getAsLong();
        long had = Math.max(before.processor(), processor.getAsLong());
        long since = now - before.wall();
        long earned = Math.max(
                before.mostWork() + (long) ((had - before.processor()) / TimeSpent.FULL_SHARE),
                before.work() + since / MOST_STRETCH);
        long work = Math.min(before.work() + since, earned);
        last = new Sample(now, had, work, Math.min(earned, work + SLACK_NANOS));
        return last;
    }

    /** The time since the start, by the wall clock. */
    public Duration elapsed() {
        return Duration.ofNanos(wall.getAsLong() - first.wall());
    }

    /** The time since the start, and how much of a core the work had in it. */
    public TimeSpent spent() {
        Sample now = sample();
        return new TimeSpent(
                Duration.ofNanos(now.wall() - first.wall()), Duration.ofNanos(now.processor() - first.processor()));
    }
}
