package flexgrid.client;

import flexgrid.solver.Budget;
import java.util.function.BooleanSupplier;

/** When work ends that a plan can hardly do without, such as the first routes, the first paths and the reasons. */
final class Deadlines {
    /** Even in a run that has no time, or is cancelled, such work may take this long. */
    private static final long LEAST_MILLIS = 400;

    private Deadlines() {}

    /** Turns true once a share of the time that is now left has passed, but not at once. */
    static BooleanSupplier late(Budget whole, double share) {
        Budget part = whole.share(share);
        return () -> part.elapsed().toMillis() > LEAST_MILLIS && part.over();
    }
}
