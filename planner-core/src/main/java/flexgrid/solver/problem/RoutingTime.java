package flexgrid.solver.problem;

import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * How the search for the first routes gives way to the time limit, step by step.
 *
 * @param oneRoute once true, one route each will do
 * @param modestEffort once true, a request whose routes do not turn up at once goes without
 * @param easyOnly once true, no routes are sought for a request with via sites or protection, unless it is pinned
 * @param plainOnly once true, the same holds for a request that needs margins or regenerator sites, after the first few
 */
public record RoutingTime(
        BooleanSupplier oneRoute, BooleanSupplier modestEffort, BooleanSupplier easyOnly, BooleanSupplier plainOnly) {
    /** For a problem whose lightpaths are at hand, and bring their own routes. */
    public static final RoutingTime LEAST = new RoutingTime(() -> true, () -> false, () -> false, () -> true);

    /** Every request gets its full search for one route. */
    static RoutingTime untimed(BooleanSupplier oneRoute) {
        return new RoutingTime(oneRoute, () -> false, () -> false, () -> false);
    }

    /** Every request gets its full search, until a budget is over. */
    public static RoutingTime until(Budget budget) {
        return new RoutingTime(budget::over, budget::over, budget::over, budget::over);
    }

    /** From now on, within a limit that must be kept. */
    public static RoutingTime within(Budget run) {
        // A run that has only just started spends much of a short limit on designing the lines.
        Budget rest = run.share(1);
        Duration extra = Collections.min(
                List.of(rest.part(1 - Tuning.Time.MARGINS), Duration.ofNanos(Tuning.Time.LEAST_ROUTING_NANOS)));
        return of(run, rest.share(Tuning.Time.MARGINS).overdrawn(extra));
    }

    /** The same for a limit that may be overdrawn, so that no request goes without a route for its margins' sake. */
    public static RoutingTime around(Budget run) {
        return of(run, run.lasting(Duration.ofNanos(Tuning.Time.MARGINS_NANOS)));
    }

    private static RoutingTime of(Budget run, Budget margins) {
        Budget first = run.share(Tuning.Time.FIRST_ROUTES);
        Budget last = run.share(Tuning.Time.LAST_ROUTES);
        BooleanSupplier begun = () -> first.elapsed().toNanos() > Tuning.Time.LEAST_ROUTING_NANOS;
        return new RoutingTime(
                first::over,
                () -> first.over() && begun.getAsBoolean(),
                () -> last.over() && begun.getAsBoolean(),
                margins::over);
    }
}
