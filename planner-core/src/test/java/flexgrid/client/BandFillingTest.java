package flexgrid.client;

import static flexgrid.client.ServiceFixtures.BRIEFLY;
import static flexgrid.client.ServiceFixtures.MODES;
import static flexgrid.client.ServiceFixtures.plan;
import static flexgrid.client.ServiceFixtures.scenario;
import static flexgrid.client.ServiceFixtures.service;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.Sketch;
import flexgrid.client.loads.TrunkLoads;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SlotRange;
import flexgrid.solver.Budget;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BandFillingTest {
    private static final String SITES = "ABCDE";

    @ParameterizedTest
    @ValueSource(ints = {6, 9, 10, 12})
    void theBandGoesToTheMostGbps(int slots) {
        Plan plan = plan(scenario(
                slots,
                "",
                "A-B:100 B-C:100",
                service("small", "AC", 10),
                service("tiny", "AC", 1),
                service("first", "AB", 400),
                service("second", "AB", 400)));

        assertThat(plan.clients().services())
                .extracting(ServicePath::service)
                .filteredOn(id -> id.equals("first") || id.equals("second"))
                .hasSize(slots / 6);
        assertThat(plan.clients().services()).hasSize(slots / 6 + (slots == 10 ? 2 : 0));
    }

    @Test
    void noBlockedServiceFitsInTheFreeCapacityAndOneNewTrunk() {
        int blocked = 0;
        for (int seed = 0; seed < Integer.getInteger("flexgrid.seeds", 8); seed++) {
            Scenario scenario = crowded(new Random(seed));
            Plan plan = Planner.plan(scenario, BRIEFLY.withIterations(seed % 2 * 100), Progress.NONE);
            Set<String> carried =
                    plan.clients().services().stream().map(ServicePath::service).collect(Collectors.toSet());
            List<TrunkLoads.Load> loads = TrunkLoads.of(scenario, plan).loads();
            blocked += plan.clients().blocked().size();

            assertThat(loads)
                    .as("seed %d", seed)
                    .noneMatch(load -> load.riders().isEmpty());
            assertThat(scenario.services())
                    .as("seed %d", seed)
                    .noneMatch(service -> !carried.contains(service.id())
                            && leadsOn(scenario, plan, loads, service, List.of(service.from()), true));
        }
        assertThat(blocked).isPositive();
    }

    /** The cheaper mode is too wide for both trunks. The clock ticks whenever it is read. */
    @Test
    void theSearchGoesOnOnceAPricedRoundFits() {
        Scenario scenario = scenario(
                        12,
                        "",
                        "A-B:100",
                        IntStream.range(0, 8)
                                .mapToObj(i -> service("s" + i, "AB", 100))
                                .toArray(Service[]::new))
                .withModes(List.of(
                        Mode.of("wide", 400, 150, 600.0).withCost(BigDecimal.TEN),
                        Mode.of("narrow", 400, 75, 600.0).withCost(BigDecimal.valueOf(11))));
        AtomicLong nanos = new AtomicLong();
        Budget budget = Budget.of(() -> nanos.addAndGet(1_000_000), Duration.ofSeconds(10), null, () -> false);

        Plan plan = ClientPlanner.plan(scenario, BRIEFLY, Progress.NONE, budget);

        assertThat(plan.cost()).isEqualByComparingTo("22");
        assertThat(budget.elapsed()).isBetween(Duration.ofSeconds(8), Duration.ofSeconds(10));
    }

    private static Scenario crowded(Random random) {
        String links = Stream.of("A-B", "B-C", "C-D", "D-E", "A-E", "A-C", "B-D")
                .map(link -> link + ":" + (100 + 50 * random.nextInt(7)))
                .collect(Collectors.joining(" "));
        Service[] services = IntStream.range(0, 40)
                .mapToObj(i -> {
                    int from = random.nextInt(5);
                    String ends = "" + SITES.charAt(from) + SITES.charAt((from + 1 + random.nextInt(4)) % 5);
                    return service("s" + i, ends, List.of(10, 100, 100, 400).get(random.nextInt(4)));
                })
                .toArray(Service[]::new);
        return scenario(8 + random.nextInt(10), List.of("", "B", "BD", SITES).get(random.nextInt(4)), links, services);
    }

    /** Tries every way on from the last of some sites. */
    private static boolean leadsOn(
            Scenario scenario,
            Plan plan,
            List<TrunkLoads.Load> loads,
            Service service,
            List<String> passed,
            boolean mayLight) {
        String at = passed.get(passed.size() - 1);
        if (at.equals(service.to())) {
            return true;
        }
        boolean mayLeave = passed.size() == 1
                || scenario.topology().nodes().stream()
                        .anyMatch(node -> node.id().equals(at) && node.siteSwitch() != null);
        return mayLeave
                && Stream.of(SITES.split(""))
                        .filter(next -> !passed.contains(next))
                        .anyMatch(next -> {
                            boolean room = loads.stream()
                                    .anyMatch(load ->
                                            Set.of(load.from(), load.to()).equals(Set.of(at, next))
                                                    && load.freeGbps().compareTo(service.gbps()) >= 0);
                            return (room
                                            || (mayLight
                                                    && MODES.stream()
                                                            .filter(mode ->
                                                                    mode.gbps().compareTo(service.gbps()) >= 0)
                                                            .anyMatch(mode -> IntStream.rangeClosed(
                                                                            0,
                                                                            scenario.grid()
                                                                                            .slots()
                                                                                    - scenario.grid()
                                                                                            .slotsFor(mode.widthMHz()))
                                                                    .anyMatch(first -> isFree(
                                                                            scenario,
                                                                            plan,
                                                                            new SlotRange(
                                                                                    first,
                                                                                    scenario.grid()
                                                                                            .slotsFor(mode.widthMHz())),
                                                                            List.of(at),
                                                                            next,
                                                                            mode.reachMetres())))))
                                    && leadsOn(scenario, plan, loads, service, with(passed, next), mayLight && room);
                        });
    }

    private static boolean isFree(
            Scenario scenario, Plan plan, SlotRange block, List<String> passed, String to, long metresLeft) {
        String at = passed.get(passed.size() - 1);
        return at.equals(to)
                || scenario.topology().links().stream()
                        .filter(link -> link.from().equals(at) || link.to().equals(at))
                        .filter(link -> !passed.contains(link.farEnd(at)) && link.lengthMetres() <= metresLeft)
                        .filter(link -> plan.lightpaths().stream()
                                .map(Lightpath::working)
                                .noneMatch(leg -> leg.route().contains(link.id())
                                        && leg.ranges().stream().anyMatch(block::overlaps)))
                        .anyMatch(link -> isFree(
                                scenario,
                                plan,
                                block,
                                with(passed, link.farEnd(at)),
                                to,
                                metresLeft - link.lengthMetres()));
    }

    private static List<String> with(List<String> sites, String next) {
        return Stream.concat(sites.stream(), Stream.of(next)).toList();
    }

    @Test
    void theFullestTrunksAreChosenBesideADisjointPairOfWhichOneIsBlocked() {
        Plan plan = ServiceFixtures.plan(ServiceFixtures.scenario(
                        10,
                        "",
                        "A-B:1000 B-C:100",
                        ServiceFixtures.service("s", "AB", 100),
                        ServiceFixtures.service("t", "AB", 100),
                        ServiceFixtures.service("u", "AB", 100))
                .withRequests(List.of(Sketch.rigid("p", "BC", 1), Sketch.rigid("q", "BC", 1)))
                .withDisjointPairs(List.of(new DisjointPair("p", "q", Disjointness.LINK))));

        assertThat(plan.blocked()).hasSize(1);
        assertThat(plan.clients().services()).hasSize(2);
    }
}
