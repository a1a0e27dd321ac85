package flexgrid.migration;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A lightpath or a service on its way to the place that the plan gives it. Null is no place.
 *
 * @param <T> a place
 */
abstract class Mover<T> {
    /** A step costs 1. Any number of steps is better than one more drop, and so on upward. */
    static final long DROP = 1L << 12;

    static final long DARKNESS = 1L << 26;
    static final long BOTH_LEGS = 1L << 40;

    final String id;
    final @Nullable T start;
    final @Nullable T goal;

    int timesParked;

    /** Those that were in its way when it last tried to go on. */
    Set<Mover<?>> waitsFor = Set.of();

    /** A step that a mover could take from where it is. */
    record Turn<T>(
            Mover<T> mover, @Nullable T from, @Nullable T to) {
        void take() {
            mover.put(to);
        }

        void undo() {
            mover.put(from);
        }

        /** Empty if the turn can be taken now. Otherwise at least one of these must move first, which may be the mover itself. */
        Set<Mover<?>> blockers() {
            return mover.blockers(to);
        }

        Set<Mover<?>> blockersOfAdvance() {
            return mover.blockersOfAdvance(to);
        }

        /** Ask before it is taken. */
        Step step() {
            return mover.step(to);
        }

        long cost() {
            Effect effect = mover.effect(to);
            return 1
                    + (effect == Effect.DROPS ? DROP : 0)
                    + (effect == Effect.DARK ? DARKNESS : 0)
                    + (effect.isOutage() && mover.losesBothLegs(to) ? BOTH_LEGS : 0);
        }
    }

    Mover(String id, @Nullable T start, @Nullable T goal) {
        this.id = id;
        this.start = start;
        this.goal = goal;
    }

    abstract @Nullable T now();

    /** Changes the network, whatever is in the way. */
    abstract void put(@Nullable T place);

    abstract boolean done();

    /** The turns that bring it nearer its goal, and touch one leg only if that can be done at all. */
    abstract List<Turn<T>> advances();

    /**
     * Turns to places where it could wait.
     *
     * @param every whether to list all, or only a few good ones
     */
    abstract List<Turn<T>> parkings(boolean every);

    /** The turns that take it or one of its legs down, or both legs to the goal at once. */
    abstract List<Turn<T>> lastResorts();

    abstract Set<Mover<?>> blockers(@Nullable T place);

    abstract Effect effect(@Nullable T place);

    /** Whether protected traffic would have no leg that stays up. */
    abstract boolean losesBothLegs(@Nullable T place);

    abstract Step step(@Nullable T place);

    /** Whether it lacks a leg that it had and will have again. */
    abstract boolean isDown();

    /** No way from here to its goal costs less. */
    long leastCost() {
        return done() ? 0 : 1;
    }

    /** The {@link #blockers} of one of the {@link #advances}, which may wait for more than it must. */
    Set<Mover<?>> blockersOfAdvance(@Nullable T place) {
        return blockers(place);
    }

    final Turn<T> turnTo(@Nullable T place) {
        return new Turn<>(this, now(), place);
    }

    /** Those of some movers that are still on their way, and this one if there are none. */
    final Set<Mover<?>> pendingAmong(Stream<? extends Mover<?>> movers) {
        Set<Mover<?>> pending = movers.filter(other -> other != this && !other.done())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return pending.isEmpty() ? Set.of(this) : pending;
    }
}
