package flexgrid.migration;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest turns of a few movers, by A* over where each of them is, with every parking place. It is limited by a count of its work, so it
 * gives the same turns on any machine.
 */
final class OrderSearch {
    static final int MAX_MOVERS = 8;

    /** The most turns that are tried in all searches together. */
    private static final int MAX_TURNS = 20_000;

    private record State(
            List<Optional<Object>> places,
            long cost,
            long leastTotal,
            int number,
            @Nullable State previous,
            Mover.@Nullable Turn<?> turn) {
        List<Mover.Turn<?>> turns() {
            Deque<Mover.Turn<?>> turns = new ArrayDeque<>();
            for (State at = this; at != null && at.turn != null; at = at.previous) {
                turns.push(at.turn);
            }
            return List.copyOf(turns);
        }
    }

    private final Runnable checkpoint;
    private int tried;

    OrderSearch(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    /** With at most a share of all the work. Empty if none were found that cost less. The movers are left where they were. */
    Optional<List<Mover.Turn<?>>> cheaperThan(long bound, List<Mover<?>> movers, double share) {
        int limit = Math.min(MAX_TURNS, tried + (int) (share * MAX_TURNS));
        Map<List<Optional<Object>>, Long> costs = new HashMap<>();
        Queue<State> open = new PriorityQueue<>(Comparator.comparingLong(State::leastTotal)
                .thenComparingLong(state -> -state.cost)
                .thenComparingInt(State::number));
        open.add(new State(places(movers), 0, 0, 0, null, null));
        while (!open.isEmpty() && tried < limit) {
            checkpoint.run();
            State state = open.remove();
            if (costs.getOrDefault(state.places, Long.MAX_VALUE) < state.cost) {
                continue;
            }
            List<Mover.Turn<?>> way = state.turns();
            way.forEach(Mover.Turn::take);
            boolean done = movers.stream().allMatch(Mover::done);
            for (Mover.Turn<?> turn : done ? List.<Mover.Turn<?>>of() : possible(movers)) {
                long cost = state.cost + turn.cost();
                turn.take();
                long least = cost + movers.stream().mapToLong(Mover::leastCost).sum();
                List<Optional<Object>> places = places(movers);
                turn.undo();
                if (least < bound && cost < costs.getOrDefault(places, Long.MAX_VALUE)) {
                    costs.put(places, cost);
                    open.add(new State(places, cost, least, costs.size(), state, turn));
                }
            }
            for (int i = way.size() - 1; i >= 0; i--) {
                way.get(i).undo();
            }
            if (done) {
                return Optional.of(way);
            }
        }
        return Optional.empty();
    }

    private static List<Optional<Object>> places(List<Mover<?>> movers) {
        return movers.stream()
                .map(mover -> Optional.<Object>ofNullable(mover.now()))
                .toList();
    }

    private List<Mover.Turn<?>> possible(List<Mover<?>> movers) {
        List<Mover.Turn<?>> turns = new ArrayList<>();
        for (Mover<?> mover : movers) {
            if (!mover.done()) {
                mover.advances().stream()
                        .filter(turn -> turn.blockersOfAdvance().isEmpty())
                        .forEach(turns::add);
                List<Mover.Turn<?>> others = new ArrayList<>(mover.parkings(true));
                others.addAll(mover.lastResorts());
                tried += 1 + others.size();
                others.stream().filter(turn -> turn.blockers().isEmpty()).forEach(turns::add);
            }
        }
        return turns;
    }
}
