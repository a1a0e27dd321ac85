package flexgrid.migration;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts the movers' turns in order. Whoever can go on does, and wakes those that waited for it. When all wait, they do so in cycles, and one
 * of a cycle is parked. Only when no cycle can be broken in that way is one taken down. What is new comes last, so that its slots are there to
 * park in.
 *
 * <p>Each mover parks at most twice and goes down at most once on each leg, so this ends. {@link OrderSearch} improves on it for a few movers.
 */
final class Sequencer {
    private static final int MAX_PARKINGS = 2;
    private static final double SHARE_OF_ONE_KNOT = 0.1;

    /** Once nothing can be parked, the cycles that are broken by force before it is tried again: one for so many movers. */
    private static final int MOVERS_PER_FORCED_BREAK = 16;

    private final LitNetwork lit;
    private final Runnable checkpoint;
    private final OrderSearch search;
    private final List<Mover.Turn<?>> taken = new ArrayList<>();
    private final Set<Mover<?>> pending = new LinkedHashSet<>();
    private final Map<Mover<?>, Set<Mover<?>>> waiters = new HashMap<>();
    private final Deque<Mover<?>> awake = new ArrayDeque<>();
    private final Set<Mover<?>> unparkable = new HashSet<>();
    private long cost;

    /** The checkpoint is called often, and throws to end the work. */
    Sequencer(LitNetwork lit, Runnable checkpoint) {
        this.lit = lit;
        this.checkpoint = checkpoint;
        search = new OrderSearch(checkpoint);
    }

    /** The turns that take every mover to its goal. The network is left as it was. */
    List<Mover.Turn<?>> turns() {
        Set<String> needed = lit.services.values().stream()
                .filter(service -> service.start != null && service.goal != null)
                .flatMap(service -> requireNonNull(service.goal.hops()))
                .collect(Collectors.toSet());
        List<Mover<?>> all = Stream.<Mover<?>>concat(lit.services.values().stream(), lit.channels.values().stream())
                .toList();
        Predicate<Mover<?>> ends =
                mover -> mover.goal == null && lit.riders.on(mover.id).isEmpty();
        Predicate<Mover<?>> isNew = mover -> mover.start == null && !needed.contains(mover.id);
        settle(all.stream().filter(mover -> mover instanceof ServiceMover && mover.goal == null));
        settle(all.stream().filter(ends));
        settleAtLeastCost(all.stream()
                .filter(mover -> !mover.done() && !isNew.test(mover))
                .toList());
        settle(lit.channels.values().stream());
        settle(lit.services.values().stream());
        List<Mover.Turn<?>> turns = List.copyOf(taken);
        undoAfter(0);
        return turns;
    }

    private void undoAfter(int kept) {
        while (taken.size() > kept) {
            taken.remove(taken.size() - 1).undo();
        }
    }

    private void settleAtLeastCost(List<Mover<?>> movers) {
        int before = taken.size();
        cost = 0;
        long least = movers.stream().mapToLong(Mover::leastCost).sum();
        // A cycle takes at least one step more.
        boolean improvable = settle(movers.stream()) && cost > least + 1 + Mover.DROP;
        if (improvable && movers.size() <= OrderSearch.MAX_MOVERS) {
            List<Mover.Turn<?>> found = List.copyOf(taken.subList(before, taken.size()));
            undoAfter(before);
            search.cheaperThan(cost, movers, 1).orElse(found).forEach(this::take);
        }
    }

    /** Takes some movers to their goals, and says whether a cycle had to be broken. */
    private boolean settle(Stream<? extends Mover<?>> movers) {
        movers.filter(mover -> !mover.done()).forEach(pending::add);
        boolean alone = pending.size() <= OrderSearch.MAX_MOVERS;
        awake.addAll(pending);
        advance();
        boolean knotted = !pending.isEmpty();
        while (!pending.isEmpty()) {
            if (!parkWhereItHelps()) {
                for (int left = pending.size() / MOVERS_PER_FORCED_BREAK; left >= 0 && !pending.isEmpty(); left--) {
                    force(cycleFrom(pending.iterator().next(), new HashSet<>()), !alone);
                    advance();
                }
            }
        }
        return knotted;
    }

    private void take(Mover.Turn<?> turn) {
        Mover<?> mover = turn.mover();
        cost += turn.cost();
        turn.take();
        taken.add(turn);
        unparkable.remove(mover);
        if (mover.done()) {
            pending.remove(mover);
        }
        // Those that waited go first, which keeps a channel's time in the dark, or in a parking place, short.
        Objects.requireNonNullElse(waiters.remove(mover), Set.<Mover<?>>of()).forEach(awake::push);
        awake.push(mover);
    }

    private void advance() {
        while (!awake.isEmpty()) {
            checkpoint.run();
            Mover<?> mover = awake.pop();
            if (pending.contains(mover)) {
                tryToAdvance(mover);
            }
        }
    }

    private void tryToAdvance(Mover<?> mover) {
        Set<Mover<?>> inTheWay = new LinkedHashSet<>();
        for (Mover.Turn<?> turn : mover.advances()) {
            Set<Mover<?>> blockers = turn.blockersOfAdvance();
            if (blockers.isEmpty()) {
                take(turn);
                return;
            }
            inTheWay.addAll(blockers);
        }
        inTheWay.remove(mover);
        mover.waitsFor = inTheWay;
        inTheWay.forEach(other ->
                waiters.computeIfAbsent(other, key -> new LinkedHashSet<>()).add(mover));
    }

    /** Each waits for the next, and the last for the first; or one waits for nobody. Empty if the walk meets a mover that was seen. */
    private List<Mover<?>> cycleFrom(Mover<?> first, Set<Mover<?>> seen) {
        List<Mover<?>> walk = new ArrayList<>();
        Mover<?> at = first;
        while (seen.add(at)) {
            walk.add(at);
            at = at.waitsFor.stream().filter(pending::contains).findFirst().orElse(at);
        }
        int start = walk.indexOf(at);
        return start < 0 ? List.of() : walk.subList(start, walk.size());
    }

    /** Whether any cycle was broken. */
    private boolean parkWhereItHelps() {
        int before = taken.size();
        unparkable.clear();
        Set<Mover<?>> seen = new HashSet<>();
        for (Mover<?> mover : List.copyOf(pending)) {
            while (pending.contains(mover) && park(cycleFrom(mover, seen))) {
                advance();
                seen.clear();
            }
        }
        return taken.size() > before;
    }

    /** Parks the one of a cycle whose traffic suffers least, where the one before it can pass. */
    private boolean park(List<Mover<?>> cycle) {
        Mover.Turn<?> best = null;
        for (int i = 0; i < cycle.size() && (best == null || best.cost() > Mover.DROP); i++) {
            checkpoint.run();
            Mover<?> mover = cycle.get(i);
            Mover<?> waiter = cycle.get((i + cycle.size() - 1) % cycle.size());
            if (mover.timesParked < MAX_PARKINGS && !unparkable.contains(mover)) {
                Mover.Turn<?> turn = mover.parkings(false).stream()
                        .filter(each -> each.blockers().isEmpty() && letsPass(each, waiter))
                        .findFirst()
                        .orElse(null);
                if (turn == null) {
                    unparkable.add(mover);
                } else if (best == null || turn.cost() < best.cost()) {
                    best = turn;
                }
            }
        }
        if (best == null) {
            return false;
        }
        best.mover().timesParked++;
        take(best);
        return true;
    }

    private static boolean letsPass(Mover.Turn<?> turn, Mover<?> waiter) {
        turn.take();
        boolean passes = waiter.advances().stream()
                .anyMatch(next -> !next.blockersOfAdvance().contains(turn.mover()));
        turn.undo();
        return passes;
    }

    /** Breaks a cycle at the least cost: by parking, by a search of all that it waits for if those are few, or by taking one down. */
    private void force(List<Mover<?>> cycle, boolean searches) {
        if (park(cycle)) {
            return;
        }
        Optional<List<Mover.Turn<?>>> untied = searches
                ? knot(cycle).flatMap(knot -> search.cheaperThan(Long.MAX_VALUE, knot, SHARE_OF_ONE_KNOT))
                : Optional.empty();
        if (untied.isPresent()) {
            untied.get().forEach(this::take);
            return;
        }
        // Once all are down, only what the plan itself has is in the way, and the plan is valid.
        Optional<Mover.Turn<?>> resort = lastResort(cycle).or(() -> lastResort(pending));
        take(resort.isPresent() ? resort.get() : cycle.get(0).advances().get(0));
    }

    /** A cycle with all that it waits for, unless those are too many to search. */
    private Optional<List<Mover<?>>> knot(List<Mover<?>> cycle) {
        List<Mover<?>> knot = new ArrayList<>(cycle);
        for (int i = 0; i < knot.size() && knot.size() <= OrderSearch.MAX_MOVERS; i++) {
            knot.get(i).waitsFor.stream()
                    .filter(other -> pending.contains(other) && !knot.contains(other))
                    .forEach(knot::add);
        }
        return knot.size() <= OrderSearch.MAX_MOVERS ? Optional.of(knot) : Optional.empty();
    }

    /** Of equal turns, that of the mover with the fewest services, and then with the most that wait for it. */
    private Optional<Mover.Turn<?>> lastResort(Collection<Mover<?>> movers) {
        return movers.stream()
                .<Mover.Turn<?>>flatMap(mover -> mover.lastResorts().stream())
                .filter(turn -> turn.to() == null || turn.blockers().isEmpty())
                .min(Comparator.<Mover.Turn<?>>comparingLong(Mover.Turn::cost)
                        .thenComparingInt(turn -> turn.step().hit().services().size())
                        .thenComparingInt(turn ->
                                -waiters.getOrDefault(turn.mover(), Set.of()).size()));
    }
}
