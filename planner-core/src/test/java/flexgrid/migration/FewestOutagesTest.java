package flexgrid.migration;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.check.PlanValidator;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tiny cases against a search of every state, which knows nothing but the validator. */
class FewestOutagesTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 40);

    /** A channel that goes dark counts as much as this many retunes. */
    private static final int DARK = 1000;

    private static final Map<String, List<List<String>>> ROUTES = Map.of(
            "AB", List.of(List.of("A-B"), List.of("C-A", "B-C")),
            "BC", List.of(List.of("B-C"), List.of("A-B", "C-A")),
            "AC", List.of(List.of("A-B", "B-C"), List.of("C-A")));

    private record Reached(int cost, List<Optional<Lightpath>> state) {}

    @Test
    void noOrderHasFewerOutages() {
        int[] kinds = new int[2];
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            boolean ring = random.nextInt(3) == 0;
            Scenario scenario = Sketch.scenario(
                    ring ? 3 : 4 + random.nextInt(2),
                    ring ? Sketch.topology("A-B", "B-C", "C-A") : Sketch.topology("A-B", "B-C"),
                    IntStream.range(0, 4)
                            .mapToObj(i -> Sketch.rigid(
                                    "r" + i, List.of("AB", "BC", "AC").get(random.nextInt(3)), 1 + random.nextInt(2)))
                            .toArray(Request[]::new));
            List<List<Lightpath>> places = scenario.requests().stream()
                    .map(request -> places(scenario, request, ring))
                    .toList();
            List<Optional<Lightpath>> start = somePlan(scenario, places, random);
            List<Optional<Lightpath>> goal = somePlan(scenario, places, random);
            Migration migration = Replay.between(scenario, Replay.plan(lit(start)), Replay.plan(lit(goal)));
            Replay.forwardsAndBack(migration, "seed " + seed);
            int cost = migration.steps().stream()
                    .mapToInt(step -> step.action() == Step.Action.MOVE
                            ? 1
                            : step.action() == Step.Action.REMOVE && step.interim() ? DARK : 0)
                    .sum();
            assertThat(cost).as("seed " + seed).isEqualTo(least(scenario, places, start, goal));
            kinds[0] += cost >= DARK ? 1 : 0;
            kinds[1] += migration.steps().stream().anyMatch(step -> step.action() == Step.Action.MOVE && step.interim())
                    ? 1
                    : 0;
        }
        assertThat(kinds).as("cases that go dark, and that park").doesNotContain(0);
    }

    private static List<Lightpath> places(Scenario scenario, Request request, boolean ring) {
        int width = ((Demand.Width) request.demand()).maxSlots();
        return ROUTES.get(request.from() + request.to()).stream()
                .limit(ring ? 2 : 1)
                .flatMap(route -> IntStream.rangeClosed(0, scenario.grid().slots() - width)
                        .mapToObj(slot -> Lightpath.of(
                                request.id(), route, List.of(scenario.grid().block(slot, width)))))
                .toList();
    }

    private static List<Lightpath> lit(List<Optional<Lightpath>> state) {
        return state.stream().flatMap(Optional::stream).toList();
    }

    private static List<Optional<Lightpath>> somePlan(Scenario scenario, List<List<Lightpath>> places, Random random) {
        List<Optional<Lightpath>> state = new ArrayList<>();
        for (List<Lightpath> own : places) {
            List<Lightpath> free = own.stream()
                    .filter(place -> PlanValidator.faults(
                                    scenario,
                                    Stream.concat(lit(state).stream(), Stream.of(place))
                                            .toList())
                            .isEmpty())
                    .toList();
            state.add(free.isEmpty() ? Optional.empty() : Optional.of(free.get(random.nextInt(free.size()))));
        }
        return state;
    }

    /** A channel that the two plans have in one place is not touched. */
    private static int least(
            Scenario scenario,
            List<List<Lightpath>> places,
            List<Optional<Lightpath>> start,
            List<Optional<Lightpath>> goal) {
        Queue<Reached> open = new PriorityQueue<>(Comparator.comparingInt(Reached::cost));
        Set<List<Optional<Lightpath>>> closed = new HashSet<>();
        open.add(new Reached(0, start));
        while (!open.element().state.equals(goal)) {
            Reached at = open.remove();
            if (!closed.add(at.state)
                    || !PlanValidator.faults(scenario, lit(at.state)).isEmpty()) {
                continue;
            }
            for (int r = 0; r < places.size(); r++) {
                boolean isLit = at.state.get(r).isPresent();
                List<Optional<Lightpath>> choices = new ArrayList<>(List.of(Optional.empty()));
                places.get(r).forEach(place -> choices.add(Optional.of(place)));
                for (Optional<Lightpath> place :
                        start.get(r).equals(goal.get(r)) ? List.<Optional<Lightpath>>of() : choices) {
                    List<Optional<Lightpath>> next = new ArrayList<>(at.state);
                    next.set(r, place);
                    int cost = !isLit ? 0 : place.isPresent() ? 1 : goal.get(r).isPresent() ? DARK : 0;
                    open.add(new Reached(at.cost + cost, next));
                }
            }
        }
        return open.element().cost;
    }
}
