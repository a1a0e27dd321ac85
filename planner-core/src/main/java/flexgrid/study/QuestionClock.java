package flexgrid.study;

import flexgrid.run.TimeSpent;
import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Shares one question's time among its cases. What a quick case leaves, and what a slow one overdraws, counts for the rest. */
final class QuestionClock {
    /** The cases of one question take at most this many time limits together. */
    private static final int LIMITS = 2;

    /** A case of very many has so much. Under a limit that must be kept, the last ones then do not get their turn. */
    private static final Duration SHORTEST_SHARE = Duration.ofMillis(100);

    /** Under a limit that must be kept, a case may start if it is expected to end no later than this after the time. */
    private static final Duration GRACE = Duration.ofMillis(500);

    private final Duration limit;
    private final boolean kept;
    private final Duration shortestShare;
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

    /**
     * For so many cases, of which some run at once. It starts with the first.
     *
     * @param kept whether the limit was given, and so must be kept
     */
    QuestionClock(Duration limit, boolean kept, int cases, int abreast, LongSupplier nanoClock) {
        this.limit = limit;
        this.kept = kept;
        this.abreast = Math.max(1, abreast);
        this.nanoClock = nanoClock;
        casesLeft = cases;
        shortestShare = shorter(limit, SHORTEST_SHARE);
        total = longer(
                limit.multipliedBy(LIMITS),
                kept ? Duration.ZERO : shortestShare.multipliedBy(cases).dividedBy(this.abreast));
    }

    /** The time of a case that starts now. Under a limit that must be kept, up to half goes for what it is expected to overdraw. */
    synchronized Duration nextCase() {
        Duration left = longer(Duration.ZERO, left());
        int rounds = Math.max(1, (casesLeft-- + abreast - 1) / abreast);
        Duration share = shorter(limit, left.dividedBy(rounds));
        if (!kept) {
            return share;
        }
        share = longer(share, shorter(shortestShare, left));
        return longer(share.minus(overdraft), share.dividedBy(2));
    }

    /** Under a limit that must be kept: what the base overdrew counts against the cases, which will overdraw as much. */
    synchronized void follow(Duration baseOverdraft) {
        overdraft = baseOverdraft;
        excused = baseOverdraft.negated();
    }

    /** Whether a case that starts now, and overdraws as the latest did, would break a limit that must be kept. */
    synchronized boolean tooLate() {
        boolean late = kept && left().plus(GRACE).compareTo(overdraft) < 0;
        anyLackedTime |= late;
        return late;
    }

    /** How long after its last case more work may start, if that overdraws as the case did. Negative if none may. */
    synchronized Duration spare() {
        return total.plus(excused).minus(took).plus(GRACE).minus(overdraft);
    }

    /** A case that had some time has ended. Where no limit was given, what it overdrew is excused. */
    synchronized void ended(Duration had, TimeSpent needed) {
        overdraft = longer(Duration.ZERO, needed.wall().minus(had));
        excused = kept ? excused : excused.plus(overdraft.dividedBy(abreast));
        anyLackedTime |= needed.wall().multipliedBy(2).compareTo(had) >= 0;
        spent = spent.plus(needed);
        took = elapsed();
    }

    /** What to say if the machine was too busy for the cases. */
    synchronized Optional<String> remark() {
        return !anyLackedTime
                ? Optional.empty()
                : kept ? spent.cutShort("these cases") : spent.stretched("these cases", took, took.minus(excused));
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

    private static Duration shorter(Duration one, Duration other) {
        return one.compareTo(other) <= 0 ? one : other;
    }

    private static Duration longer(Duration one, Duration other) {
        return one.compareTo(other) >= 0 ? one : other;
    }
}
