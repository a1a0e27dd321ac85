package flexgrid.run;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** Clocks that do not depend on the speed or the load of the machine. */
public final class FakeClocks {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private FakeClocks() {}

    /** Each look at the time finds that a tick of work was done, on a machine that gives the run a share of a core. */
    public static Clocks ticking(Duration tick, double coreShare) {
        AtomicLong work = new AtomicLong();
        return new Clocks(() -> (long) (work.addAndGet(tick.toNanos()) / coreShare), () -> work::get);
    }

    /**
     * Time passes as the threads that look at it allocate memory. So it also passes in a loop that never looks, as real time
     * does.
     */
    public static Clocks byAllocation(long bytesPerSecond) {
        AtomicLong bytes = new AtomicLong();
        ThreadLocal<long[]> counted = ThreadLocal.withInitial(() -> new long[1]);
        LongSupplier nanos = () -> {
            long[] before = counted.get();
            long now = THREADS.getCurrentThreadAllocatedBytes();
            long sum = bytes.addAndGet(now - before[0]);
            before[0] = now;
            return (long) (1e9 * sum / bytesPerSecond);
        };
        return new Clocks(nanos, () -> nanos);
    }
}
