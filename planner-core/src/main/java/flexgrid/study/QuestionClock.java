package flexgrid.study;

import flexgrid.run.TimeSpent;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Shares one question's time among its cases. What a quick case leaves, and what a slow one overdraws, counts for the rest. */
final class QuestionClock {
    /** The cases of one question take at most this many time limits together. */
    private static final int LIMITS = 2;

    /** A question of very many cases has so much for each. */
    private static final Duration SHORTEST_SHARE = Duration.ofMillis(100);

    /** Under a limit that must be kept, a case may start if it is expected to end no later than this after the time. */
    private static final Duration GRACE = Duration.ofMillis(700);

    private final Duration limit;
    private final Duration total;
    private final int abreast;
    private final LongSupplier nanoClock;
    private int casesLeft;
    private @Nullable Long startNanos;
    /** By how much the latest case overdrew its time. */
    private Duration overdraft = Duration.ZERO;
    /** The overdrafts that do not count against the other cases. */
    private Duration excused = Duration.ZERO;

    private Duration took = Duration.ZERO;
    private TimeSpent spent = TimeSpent.NONE;
    private boolean anyLackedTime;

    /** For so many cases, of which some run at once. It starts with the first. */
    QuestionClock(Duration limit, int cases, int abreast, LongSupplier nanoClock) {
        this.limit = limit;
        this.abreast = Math.max(1, abreast);
        this.nanoClock = nanoClock;
        casesLeft = cases;
        total = Collections.max(List.of(
                limit.multipliedBy(LIMITS),
                Collections.min(List.of(limit, SHORTEST_SHARE))
                        .multipliedBy(cases)
                        .dividedBy(this.abreast)));
    }

    /** The time of a case that starts now. */
    synchronized Duration nextCase() {
        Duration left = left();
        int rounds = Math.max(1, (casesLeft-- + abreast - 1) / abreast);
        return left.isNegative() ? Duration.ZERO : Collections.min(List.of(limit, left.dividedBy(rounds)));
    }

    /** Under a limit that must be kept: what the base overdrew counts against the cases, which will overdraw as much. */
    synchronized void follow(Duration baseOverdraft) {
        overdraft = baseOverdraft;
        excused = baseOverdraft.negated();
    }

    /** As {@link #nextCase}, less what the case is expected to overdraw. It keeps half at least. */
    synchronized Duration nextCaseInTime() {
        Duration share = nextCase();
        return Collections.max(List.of(share.minus(overdraft), share.dividedBy(2)));
    }

    /** Whether a case that starts now, and overdraws as the latest did, would break the limit. */
    synchronized boolean tooLate() {
        boolean late = left().plus(GRACE).compareTo(overdraft) < 0;
        anyLackedTime |= late;
        return late;
    }

    /** A case that had some time has ended. Where no limit was given, what it overdrew is excused. */
    synchronized void ended(Duration had, TimeSpent needed, boolean excuse) {
        overdraft = Collections.max(List.of(Duration.ZERO, needed.wall().minus(had)));
        excused = excuse ? excused.plus(overdraft.dividedBy(abreast)) : excused;
        anyLackedTime |= needed.wall().multipliedBy(2).compareTo(had) >= 0;
        spent = spent.plus(needed);
        took = elapsed();
    }

    /** What to say if the machine was too busy for the cases. */
    synchronized Optional<String> remark(boolean limitGiven) {
        return !anyLackedTime
                ? Optional.empty()
                : limitGiven
                        ? spent.cutShort("these cases")
                        : spent.stretched("these cases", took, took.minus(excused));
    }

    /** For all cases together; negative once it is overdrawn. */
    synchronized Duration left() {
        return total.plus(excused).minus(elapsed());
    }

    private Duration elapsed() {
        long now = nanoClock.getAsLong();
        startNanos = startNanos == null ? now : startNanos;
        return Duration.ofNanos(now - startNanos);
    }
}
