package flexgrid.migration;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.RandomLines;
import flexgrid.RandomRegenerators;
import flexgrid.RandomScenarios;
import flexgrid.RandomSiteLimits;
import flexgrid.Sketch;
import flexgrid.check.ScenarioChecker;
import flexgrid.edit.Changes;
import flexgrid.io.report.Procedure;
import flexgrid.model.Algorithm;
import flexgrid.model.Disjointness;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The steps between seeded plans, replayed forwards and back. */
class SeededMigrationsTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 3);

    private static Plan plan(Scenario scenario, long seed) {
        return Planner.plan(
                scenario, Sketch.BRIEFLY.withAlgorithm(Algorithm.FIRST_FIT).withSeed(seed), Progress.NONE);
    }

    /** A plan of the same scenario that was made in another order, and with some slots and a link out of reach. */
    private static Plan otherPlan(Scenario scenario, long seed) {
        Random random = new Random(seed);
        List<Request> requests = new ArrayList<>(scenario.requests());
        Collections.shuffle(requests, random);
        List<Link> links = scenario.topology().links();
        Scenario shuffled = scenario.withRequests(requests);
        Scenario narrowed = shuffled.withReserved(Stream.concat(
                        scenario.reserved().stream(),
                        Stream.of(
                                Reservation.of(List.of(), 0, 1),
                                Reservation.of(
                                        List.of(links.get(random.nextInt(links.size()))
                                                .id()),
                                        0,
                                        scenario.grid().slots())))
                .toList());
        return plan(ScenarioChecker.faults(narrowed).isEmpty() ? narrowed : shuffled, seed + 1);
    }

    private static void replays(IntFunction<Scenario> scenarios) {
        int steps = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = scenarios.apply(seed);
            List<Plan> plans = List.of(plan(scenario, seed), otherPlan(scenario, seed));
            for (int from = 0; from < 2; from++) {
                Migration migration = Replay.between(scenario, plans.get(from), plans.get(1 - from));
                Replay.forwardsAndBack(migration, "seed " + seed + " from " + from);
                assertThat(new Procedure(migration, 4).steps().rows()).hasSameSizeAs(migration.steps());
                steps += migration.steps().size();
            }
            Scenario built = AsBuilt.of(scenario, plans.get(0));
            assertThat(ScenarioChecker.faults(built)).as("seed " + seed).isEmpty();
            assertThat(plan(built, seed).lightpaths().stream()
                            .filter(lightpath -> built.requestsById()
                                    .getOrDefault(lightpath.request(), Sketch.rigid("", "AB", 1))
                                    .live()))
                    .as("seed " + seed)
                    .satisfies(kept -> assertThat(Changes.between(plans.get(0).lightpaths(), List.copyOf(kept))
                                    .byRequest())
                            .isEmpty());
        }
        assertThat(steps).isGreaterThan(SEEDS);
    }

    @Test
    void onMeshes() {
        replays(seed -> RandomScenarios.of(seed, true, 6, 16, 16, 4));
    }

    @Test
    void onFixedGrids() {
        replays(seed -> RandomScenarios.withFixedGrids(RandomScenarios.of(seed, true, 5, 20, 10, 4), seed));
    }

    @Test
    void withMarginsAndTuningRanges() {
        replays(seed -> RandomLines.of(seed, 4, 24, 8));
    }

    @Test
    void withRegenerators() {
        replays(seed -> RandomRegenerators.of(seed, 5, 14, 7));
    }

    @Test
    void withSiteLimits() {
        replays(seed -> RandomSiteLimits.of(seed, 5, 14, 7));
    }

    @Test
    void withServices() {
        replays(seed -> {
            Random random = new Random(seed);
            Topology ring = Sketch.topology("A-B", "B-C", "C-D", "D-A", "A-C");
            List<Service> services = IntStream.range(0, 10)
                    .mapToObj(i -> {
                        int from = random.nextInt(4);
                        int to = (from + 1 + random.nextInt(3)) % 4;
                        return Service.of(
                                        "s" + i,
                                        "ABCD".substring(from, from + 1),
                                        "ABCD".substring(to, to + 1),
                                        25 << random.nextInt(3))
                                .withProtection(
                                        random.nextInt(3) == 0 ? Disjointness.values()[random.nextInt(2)] : null);
                    })
                    .toList();
            return Sketch.scenario(
                            9 + random.nextInt(12),
                            ring.withNodes(ring.nodes().stream()
                                    .map(node -> node.withSiteSwitch(SiteSwitch.FREE.withMaxGbps(
                                            BigDecimal.valueOf(50 + 50 * random.nextInt(5)))))
                                    .toList()))
                    .withModes(List.of(Mode.of("200G", 200, 37.5, 1000.0), Mode.of("100G", 100, 25, 2000.0)))
                    .withServices(services);
        });
    }
}
