package flexgrid.run;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * How long the thread that made it has had a core, in nanoseconds. A run's own thread works from start to end, so on a
 * quiet machine this keeps up with the time. It also counts what the thread gives up to its own process: to the other
 * workers, the compiler and the garbage collector.
 */
final class ProcessorTime implements LongSupplier {
    /** A process can be kept busy by other work than the run. So it counts for at most this many times the thread. */
    private static final int MOST_FOR_PROCESS = 3;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final long thread = Thread.currentThread().getId();
    private final int cores = Runtime.getRuntime().availableProcessors();
    private final long threadAtStart = threadNanos();
    private final long processAtStart = processNanos();
    private final long startNanos = System.nanoTime();

    /** Where Java cannot tell, the machine is taken to be quiet. */
    @Override
    public long getAsLong() {
        if (threadAtStart < 0) {
            return System.nanoTime() - startNanos;
        }
        long own = threadNanos() - threadAtStart;
        return Math.max(own, Math.min(MOST_FOR_PROCESS * own, (processNanos() - processAtStart) / cores));
    }

    private long threadNanos() {
        return threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(thread) : -1;
    }

    private static long processNanos() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(Duration::toNanos)
                .orElse(0L);
    }
}
