package flexgrid.client;

import static flexgrid.client.ServiceFixtures.BRIEFLY;
import static flexgrid.client.ServiceFixtures.MODES;
import static flexgrid.client.ServiceFixtures.SWITCH;
import static flexgrid.client.ServiceFixtures.line;
import static flexgrid.client.ServiceFixtures.path;
import static flexgrid.client.ServiceFixtures.plan;
import static flexgrid.client.ServiceFixtures.scenario;
import static flexgrid.client.ServiceFixtures.service;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Planner;
import flexgrid.Sketch;
import flexgrid.check.PlanValidator;
import flexgrid.client.loads.TrunkLoads;
import flexgrid.io.json.Fixtures;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.json.SchemasTest;
import flexgrid.model.ClientPlan;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.model.Trunk;
import flexgrid.solver.Budget;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClientPlannerTest {
    @Test
    void aServiceIsSwitchedWhereThatSavesATrunk() {
        Plan plan = plan(line());

        assertThat(plan.cost()).isEqualByComparingTo("28.1");
        assertThat(plan.profit()).isZero();
        assertThat(TrunkLoads.of(line(), plan).rides("ac").get(0).sites()).containsExactly("A", "B", "C");
        assertThat(PlanJson.parse(PlanJson.toText(plan))).isEqualTo(plan);
        assertThat(SchemasTest.errors("plan", PlanJson.toText(plan))).isEmpty();
    }

    @Test
    void aLiveChannelsSpareCapacityIsUsedFirst() {
        Scenario scenario = scenario(96, "", "A-B:100", service("small", "BA", 10))
                .withRequests(List.of(Sketch.pin("live", "AB", 0, 4).withSpareGbps(BigDecimal.valueOf(80))));
        Plan plan = plan(scenario);

        assertThat(path(plan, "small").trunks()).containsExactly("live");
        assertThat(plan.clients().trunks()).isEmpty();
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void addingAServiceLeavesTheOthersWhereTheyAre() {
        Plan before = plan(line());
        Scenario more = line().withServices(Stream.concat(
                        line().services().stream(), Stream.of(service("fill", "AB", 80), service("big", "AC", 400)))
                .toList());
        Plan after = Planner.plan(more, BRIEFLY.onTopOf(before), Progress.NONE);

        assertThat(after.clients().services()).containsAll(before.clients().services());
        assertThat(after.lightpaths()).containsAll(before.lightpaths()).hasSize(3);
        assertThatThrownBy(() -> Planner.plan(
                        line().withServices(List.of(service("ac", "AC", 10).withMaxSwitches(0))),
                        BRIEFLY.onTopOf(before),
                        Progress.NONE))
                .hasMessageContainingAll("1 earlier service cannot stay", "ac", "Allow 1 change");
    }

    @Test
    void aRunAfreshGivesAnEarlierIdOnlyToATrunkWithTheSameEndsAndRate() {
        Plan before = plan(line());
        Scenario other = line().withServices(List.of(service("bc", "BC", 10), service("ac", "AC", 400)));
        Plan after = Planner.plan(other, BRIEFLY.withEarlierClients(before.clients()), Progress.NONE);

        assertThat(before.clients().trunks()).extracting(Trunk::id).containsExactly("T1", "T2");
        assertThat(path(after, "bc").trunks()).containsExactly("T2");
        assertThat(path(after, "ac").trunks()).containsExactly("T3");
    }

    @Test
    void anAllowedChangeMovesAServiceToMakeRoom() {
        Scenario first = scenario(
                96,
                "B",
                "A-B:100 B-C:100 A-C:100",
                service("ab", "AB", 10),
                service("bc", "BC", 10),
                service("ac", "AC", 10).withMaxSwitches(0));
        Plan before = plan(first);
        Scenario more = first.withServices(List.of(
                service("ab", "AB", 10),
                service("bc", "BC", 10),
                service("ac", "AC", 10),
                service("whole", "AC", 100)));

        assertThat(Planner.plan(more, BRIEFLY.onTopOf(before), Progress.NONE).cost())
                .isEqualByComparingTo("56");
        assertThat(Planner.plan(more, BRIEFLY.onTopOf(before).withMaxChanges(1), Progress.NONE)
                        .cost())
                .isEqualByComparingTo("42.1");
    }

    @Test
    void aChangeThatARequestNeedsIsNotSpentOnAService() {
        Request lease = Sketch.rigid("lease", "AB", 2);
        Scenario first = scenario(
                        96,
                        "B",
                        "A-B:100 B-C:100 A-C:100",
                        service("ab", "AB", 10),
                        service("bc", "BC", 10),
                        service("ac", "AC", 10).withMaxSwitches(0))
                .withRequests(List.of(lease));
        Scenario more = first.withServices(List.of(
                        service("ab", "AB", 10),
                        service("bc", "BC", 10),
                        service("ac", "AC", 10),
                        service("whole", "AC", 100)))
                .withRequests(List.of(lease.withDemand(Demand.slots(3, 3, 1))));

        assertThat(Planner.plan(more, BRIEFLY.onTopOf(plan(first)).withMaxChanges(1), Progress.NONE)
                        .cost())
                .isEqualByComparingTo("56");
    }

    @Test
    void whereSpectrumIsShortDearerTrunksCarryEverything() {
        // Two trunks of 100G are the cheapest from A to C and from A to B, and only one fits on A-B.
        Scenario scenario = scenario(6, "B", "A-B:100 B-C:100", service("ab", "AB", 100), service("ac", "AC", 100));
        Plan plan = plan(scenario);

        assertThat(plan.clients().blocked()).isEmpty();
        assertThat(plan.cost()).isEqualByComparingTo("35");
    }

    @Test
    void whatDoesNotFitIsBlockedAndTheRestIsCarried() {
        Plan plan = plan(scenario(6, "", "A-B:100", service("first", "AB", 400), service("second", "AB", 400)));

        assertThat(plan.status()).isEqualTo(Status.INCOMPLETE);
        assertThat(plan.clients().services()).hasSize(1);
        assertThat(plan.clients().blocked())
                .singleElement()
                .extracting(blocked -> blocked.reason().cause())
                .isEqualTo(Reason.Cause.FULL);
    }

    static Stream<Arguments> impossible() {
        return Stream.of(
                Arguments.of(service("s", "AB", 800), Reason.Cause.NO_PORT, Status.INFEASIBLE),
                Arguments.of(service("s", "AD", 10), Reason.Cause.NO_ROUTE, Status.INFEASIBLE),
                Arguments.of(service("s", "AB", 10).withMaxLatencyMs(1.0), Reason.Cause.NO_ROUTE, Status.INFEASIBLE),
                Arguments.of(
                        service("s", "AB", 10).withProtection(Disjointness.LINK),
                        Reason.Cause.NOT_DISJOINT,
                        Status.INFEASIBLE),
                Arguments.of(service("s", "DE", 400), Reason.Cause.TOO_FAR, Status.INFEASIBLE));
    }

    @ParameterizedTest
    @MethodSource("impossible")
    void aBlockedServiceSaysWhy(Service service, Reason.Cause cause, Status status) {
        Plan plan = plan(scenario(96, "B", "A-B:500 B-C:500 D-E:700", service, service("other", "AC", 400)));

        assertThat(plan.clients().blocked())
                .singleElement()
                .extracting(blocked -> blocked.reason().cause())
                .isEqualTo(cause);
        assertThat(plan.status()).isEqualTo(status);
        assertThat(path(plan, "other").trunks()).hasSize(2);
    }

    @Test
    void flexibleRequestsTakeWhatTheTrunksLeave() {
        Scenario scenario = scenario(10, "", "A-B:100", service("s", "AB", 10))
                .withObjective(Objective.MAX_PROFIT)
                .withRequests(List.of(Sketch.request("lease", "AB", Demand.slots(1, 10, 1))));
        Plan plan = plan(scenario);

        assertThat(plan.profit()).isEqualByComparingTo("6");
        assertThat(plan.upperBound()).isEqualByComparingTo("10");
        assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    }

    static Stream<Arguments> spoilt() {
        return Stream.of(
                Arguments.of(withService(service("ac", "AC", 91)), "no room left"),
                Arguments.of(withService(service("ac", "AB", 10)), "ends at C"),
                Arguments.of(withService(service("ac", "CA", 10)), "does not end at C"),
                Arguments.of(withService(service("ac", "AC", 10).withMaxSwitches(0)), "switched 1 time"),
                Arguments.of(withService(service("ac", "AC", 10).withMaxLatencyMs(0.9)), "too long"),
                Arguments.of(withService(service("ac", "AC", 10).withProtection(Disjointness.LINK)), "ends at A"),
                Arguments.of(withService(service("new", "AC", 10)), "neither carried nor blocked"),
                Arguments.of(withSwitch(null), "has no switch"),
                Arguments.of(withSwitch(SWITCH.withMaxGbps(BigDecimal.ONE)), "its switch takes 1"),
                Arguments.of(withSwitch(SiteSwitch.FREE), "the switching cost 28"),
                Arguments.of(
                        line().withModes(List.of(MODES.get(0).withClientGbps(List.of(BigDecimal.valueOf(100))))),
                        "no port for 10"));
    }

    private static Scenario withService(Service changed) {
        return line().withServices(Stream.concat(
                        line().services().stream()
                                .filter(service -> !service.id().equals(changed.id())),
                        Stream.of(changed))
                .toList());
    }

    private static Scenario withSwitch(SiteSwitch changed) {
        return line().withTopology(line().topology()
                .withNodes(line().topology().nodes().stream()
                        .map(node -> node.withSiteSwitch(changed))
                        .toList()));
    }

    @ParameterizedTest
    @MethodSource("spoilt")
    void theValidatorHoldsEveryRule(Scenario other, String fault) {
        assertThat(PlanValidator.faults(other, plan(line())).toString()).contains(fault);
    }

    @ParameterizedTest
    @EnumSource(Disjointness.class)
    void theValidatorKeepsTwoPathsApart(Disjointness kind) {
        Scenario ring = scenario(
                96, "", "A-B:10 A-B:20 B-C:10 B-C:20", service("s", "AC", 10).withProtection(Disjointness.LINK));
        Plan plan = plan(ring);
        ServicePath path = path(plan, "s");
        Plan twice = plan.withClients(new ClientPlan(
                plan.clients().trunks(), List.of(new ServicePath("s", path.trunks(), path.trunks())), List.of()));
        Scenario stricter = ring.withServices(List.of(ring.services().get(0).withProtection(kind)))
                .withTopology(ring.topology()
                        .withLinks(ring.topology().links().stream()
                                .map(link -> link.withRiskGroups(List.of("duct")))
                                .toList()));

        assertThat(PlanValidator.faults(stricter, kind == Disjointness.LINK ? twice : plan)
                        .toString())
                .contains("Both paths use the "
                        + (kind == Disjointness.NODE ? "site" : kind.id().replace('-', ' ')));
    }

    @Test
    void theSearchComesNearItsBoundAndRepeats() {
        Scenario sample = ScenarioJson.read(Fixtures.ROOT.resolve("scenarios/germany-17-services.json"));
        Scenario scenario = sample.withServices(sample.services().stream()
                .map(service -> service.withProtection(null))
                .toList());
        Options options = Options.DEFAULT.withIterations(10_000);
        Plan plan = Planner.plan(scenario, options.withThreads(1), Progress.NONE);

        assertThat(Planner.plan(scenario, options.withIterations(0), Progress.NONE)
                        .cost())
                .isGreaterThan(plan.cost().multiply(new BigDecimal("1.1")));
        assertThat(plan.gap()).isLessThan(0.09);
        assertThat(Planner.plan(scenario, options.withIterations(300).withThreads(3), Progress.NONE))
                .isEqualTo(Planner.plan(scenario, options.withIterations(300).withThreads(1), Progress.NONE));
    }

    /** The clock moves a millisecond each time that it is read. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aTimedRunEndsByItsClock(int threads) {
        Scenario scenario = ScenarioJson.read(Fixtures.ROOT.resolve("scenarios/germany-17-services.json"));
        AtomicLong nanos = new AtomicLong();
        Budget budget = Budget.of(() -> nanos.addAndGet(1_000_000), Duration.ofMillis(300), null, () -> false);
        Plan plan = ClientPlanner.plan(scenario, Options.DEFAULT.withThreads(threads), Progress.NONE, budget);

        assertThat(PlanValidator.faults(scenario, plan)).isEmpty();
        assertThat(plan.clients().blocked()).isEmpty();
        assertThat(budget.elapsed()).isLessThan(Duration.ofMillis(1500));
    }

    /** The clock moves 5 ms each time that it is read, which is too fast for all the routes and the first paths. */
    @Test
    void aNetworkThatIsTooLargeForTheTimeGetsAValidPlanSoon() {
        int side = 16;
        Topology lattice = Sketch.topology(IntStream.range(0, side * side)
                .boxed()
                .flatMap(node -> Stream.of(node % side == side - 1 ? -1 : node + 1, node + side)
                        .filter(next -> next > 0 && next < side * side)
                        .map(next -> "n" + node + "-n" + next + ":50"))
                .toArray(String[]::new));
        Scenario scenario = line().withTopology(lattice.withNodes(lattice.nodes().stream()
                        .map(node -> node.withSiteSwitch(SWITCH))
                        .toList()))
                .withServices(IntStream.range(0, 1000)
                        .mapToObj(i -> Service.of("s" + i, "n" + i % 127, "n" + (128 + i % 128), 10)
                                .withProtection(i % 5 == 0 ? Disjointness.LINK : null))
                        .toList());
        AtomicLong nanos = new AtomicLong();
        Budget budget = Budget.of(() -> nanos.addAndGet(5_000_000), Duration.ofSeconds(5), null, () -> false);
        Plan plan = ClientPlanner.plan(scenario, Options.DEFAULT.withThreads(1), Progress.NONE, budget);

        assertThat(PlanValidator.faults(scenario, plan)).isEmpty();
        assertThat(budget.elapsed()).isLessThan(Duration.ofSeconds(9));
        assertThat(plan.clients().blocked())
                .extracting(blocked -> blocked.reason().text())
                .contains("No path was found for it in the time given. Allow more time.");
    }
}
