package flexgrid.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Sketch;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Two first-fit plans of one mesh, in different orders, so that nearly every channel moves. */
class LargeMigrationTest {
    private static final int LIGHTPATHS = Integer.getInteger("flexgrid.lightpaths", 400);
    private static final int SIDE = (int) Math.sqrt(LIGHTPATHS / 50.0) + (LIGHTPATHS < 1000 ? 2 : 0);

    private static Transition reshuffled(int slots) {
        List<String> links = new ArrayList<>();
        for (int x = 0; x < SIDE; x++) {
            for (int y = 1; y < SIDE; y++) {
                links.addAll(List.of(link(x, y - 1, x, y), link(y - 1, x, y, x)));
            }
        }
        Random random = new Random(1);
        List<Request> requests = new ArrayList<>();
        while (requests.size() < LIGHTPATHS) {
            int x = random.nextInt(SIDE);
            int y = random.nextInt(SIDE);
            int toX = x + random.nextInt(3);
            int toY = y + random.nextInt(3);
            List<String> route = Stream.concat(
                            IntStream.range(x, toX).mapToObj(at -> link(at, y, at + 1, y)),
                            IntStream.range(y, toY).mapToObj(at -> link(toX, at, toX, at + 1)))
                    .toList();
            int width = 3 + random.nextInt(4);
            if (!route.isEmpty() && toX < SIDE && toY < SIDE) {
                requests.add(
                        Request.of("r" + requests.size(), x + "_" + y, toX + "_" + toY, Demand.slots(width, width, 1))
                                .withRoute(route));
            }
        }
        Scenario scenario = Scenario.of(Grid.of(slots), Sketch.topology(links.toArray(String[]::new)), requests);
        return Transition.of(scenario, firstFit(scenario, random), firstFit(scenario, random));
    }

    private static String link(int x, int y, int toX, int toY) {
        return x + "_" + y + "-" + toX + "_" + toY;
    }

    private static Plan firstFit(Scenario scenario, Random random) {
        List<Request> requests = new ArrayList<>(scenario.requests());
        Collections.shuffle(requests, random);
        Map<String, BitSet> used = new HashMap<>();
        List<Lightpath> lit = new ArrayList<>();
        for (Request request : requests) {
            int width = ((Demand.Width) request.demand()).maxSlots();
            BitSet taken = new BitSet();
            request.route().forEach(link -> taken.or(used.computeIfAbsent(link, key -> new BitSet())));
            IntStream.rangeClosed(0, scenario.grid().slots() - width)
                    .filter(first -> taken.nextSetBit(first) < 0 || taken.nextSetBit(first) >= first + width)
                    .findFirst()
                    .ifPresent(first -> {
                        request.route().forEach(link -> used.get(link).set(first, first + width));
                        lit.add(Lightpath.of(
                                request.id(),
                                request.route(),
                                List.of(scenario.grid().block(first, width))));
                    });
        }
        return Replay.plan(lit);
    }

    @Test
    void withRoomToParkNothingGoesDarkAndFewPark() {
        Migration migration = Migration.of(reshuffled(768), Duration.ofHours(1), () -> false);

        assertThat(migration.steps()).noneMatch(step -> step.hit().effect() == Effect.DARK);
        assertThat(migration.steps().size()).isBetween(LIGHTPATHS * 9 / 10, LIGHTPATHS * 13 / 10);
    }

    @Test
    void aNearlyFullBandDarkensFew() {
        Migration migration = Migration.of(reshuffled(LIGHTPATHS < 1000 ? 220 : 384), Duration.ofHours(1), () -> false);

        assertThat(migration.steps().stream()
                        .filter(step -> step.hit().effect() == Effect.DARK)
                        .count())
                .isLessThan(LIGHTPATHS / 10);
    }

    @Test
    void cancelAndTheTimeLimitEndTheSearch() {
        Transition transition = reshuffled(384);
        AtomicInteger asked = new AtomicInteger();

        assertThatThrownBy(() -> Migration.of(transition, Duration.ofHours(1), () -> asked.incrementAndGet() > 100))
                .isInstanceOf(CancellationException.class);
        assertThat(asked.get()).isLessThan(103);
        assertThatThrownBy(() -> Migration.of(transition, Duration.ZERO, () -> false))
                .hasMessageContaining("The steps were not found within the time limit. Allow more time");
    }
}
