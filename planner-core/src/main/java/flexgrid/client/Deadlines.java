package flexgrid.client;

import flexgrid.solver.Budget;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** When work ends that a plan can hardly do without, such as the first routes, the first paths and the reasons. */
final class Deadlines {
    /** Even in a run that has no time, or is cancelled, such work may take this long. */
    private static final long LEAST_MILLIS = 400;

    private Deadlines() {}

    /** Turns true once a share of the time that is now left has passed, but not at once. */
    static BooleanSupplier late(Budget whole, double share) {
        Budget part = whole.share(share);
        AtomicBoolean late = new AtomicBoolean();
        return () -> {
            if (!late.get() && part.elapsed().toMillis() > LEAST_MILLIS && part.over()) {
                late.set(true);
            }
            return late.get();
        };
    }
}
