package flexgrid.solver;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** When a piece of work must end: at a deadline, after a number of steps, or when the user cancels. */
public final class Budget {
    private static final long NONE = Long.MAX_VALUE;
    /** About 30 years, which keeps sums of nanoseconds in range. */
    private static final Duration LONGEST = Duration.ofSeconds(1_000_000_000);

    private static final long FAR_OVER_NANOS = 250_000_000;
    /** Work that has only just started is slow, so a short limit says little of the job. */
    private static final long STARTING_NANOS = 1_000_000_000;

    private final LongSupplier nanoClock;
    private final long startNanos;
    private final long limitNanos;
    private final long steps;
    private final BooleanSupplier cancelled;

    private Budget(LongSupplier nanoClock, long startNanos, long limitNanos, long steps, BooleanSupplier cancelled) {
        this.nanoClock = nanoClock;
        this.startNanos = startNanos;
        this.limitNanos = limitNanos;
        this.steps = steps;
        this.cancelled = cancelled;
    }

    /** No limit at all. */
    public static Budget unlimited() {
        return of(System::nanoTime, null, null, () -> false);
    }

    /** Starts now. Either limit may be absent. The solvers know the time from this clock alone. */
    public static Budget of(
            LongSupplier nanoClock, @Nullable Duration time, @Nullable Long steps, BooleanSupplier cancelled) {
        return new Budget(
                nanoClock,
                nanoClock.getAsLong(),
                time == null || time.compareTo(LONGEST) > 0 ? NONE : time.toNanos(),
                steps == null ? NONE : steps,
                cancelled);
    }

    public Duration elapsed() {
        return Duration.ofNanos(nanoClock.getAsLong() - startNanos);
    }

    /** Whether a deadline is set. Without one, nothing may depend on the clock, so that runs repeat. */
    public boolean timed() {
        return limitNanos != NONE;
    }

    /** The most steps; {@link Long#MAX_VALUE} if any number will do. */
    public long steps() {
        return steps;
    }

    /** Whether the deadline has passed or the user has cancelled. */
    public boolean over() {
        return (timed() && nanoClock.getAsLong() - startNanos >= limitNanos) || cancelled.getAsBoolean();
    }

    /** Whether the deadline is a quarter of a second ago, and the start a second. What a plan can do without is then left out. */
    public boolean farOver() {
        return timed() && elapsed().toNanos() >= Math.max(limitNanos + FAR_OVER_NANOS, STARTING_NANOS);
    }

    /** How much is used after a number of steps: 1 or more when it is time to end. */
    public double used(long stepsTaken) {
        if (stepsTaken >= steps || over()) {
            return 1;
        }
        double byTime = timed() ? (double) (nanoClock.getAsLong() - startNanos) / limitNanos : 0;
        return Math.max(byTime, steps == NONE ? 0 : (double) stepsTaken / steps);
    }

    /** A budget that starts now, with a share of the time that is left and of the steps. */
    public Budget share(double share) {
        long now = nanoClock.getAsLong();
        return new Budget(
                nanoClock,
                now,
                timed() ? (long) (Math.max(0, limitNanos - (now - startNanos)) * share) : NONE,
                steps == NONE ? NONE : (long) (steps * share),
                cancelled);
    }

    /** A budget that starts now, with the time that is left, and the steps that are left after some were taken. */
    public Budget after(long stepsTaken) {
        return share(1).withSteps(steps == NONE ? NONE : Math.max(0, steps - stepsTaken));
    }

    /** This budget, with at most so many steps. */
    public Budget atMost(long mostSteps) {
        return new Budget(nanoClock, startNanos, limitNanos, Math.min(steps, mostSteps), cancelled);
    }

    /** This budget's deadline, with steps of another kind. */
    public Budget withSteps(long otherSteps) {
        return new Budget(nanoClock, startNanos, limitNanos, otherSteps, cancelled);
    }

    /** This budget, ending earlier by a time that is kept for what follows. */
    public Budget keeping(Duration reserve) {
        return new Budget(
                nanoClock, startNanos, timed() ? Math.max(0, limitNanos - reserve.toNanos()) : NONE, steps, cancelled);
    }

    /** A share of the whole limit; very long if there is none. */
    public Duration part(double share) {
        return timed() ? Duration.ofNanos((long) (limitNanos * share)) : LONGEST;
    }

    /** What is left of this budget, but no longer than a time from now if it has a deadline. */
    public Budget within(Duration most) {
        Budget rest = share(1);
        return timed()
                ? new Budget(nanoClock, rest.startNanos, Math.min(rest.limitNanos, most.toNanos()), steps, cancelled)
                : rest;
    }

    /** A budget that starts now and lasts so long, whatever this one's deadline. It has none if this one has none. */
    public Budget lasting(Duration time) {
        return new Budget(nanoClock, nanoClock.getAsLong(), timed() ? time.toNanos() : NONE, steps, cancelled);
    }

    /** This budget, ending later by some time. */
    public Budget overdrawn(Duration time) {
        return keeping(time.negated());
    }

    /** This budget, which also ends once a condition holds. */
    public Budget until(BooleanSupplier done) {
        return new Budget(
                nanoClock, startNanos, limitNanos, steps, () -> cancelled.getAsBoolean() || done.getAsBoolean());
    }
}
