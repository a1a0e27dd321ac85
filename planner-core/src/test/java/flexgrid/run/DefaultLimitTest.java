package flexgrid.run;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.TrafficFamilies;
import flexgrid.model.Algorithm;
import flexgrid.model.Disjointness;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import flexgrid.model.Status;
import flexgrid.solver.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How long a run goes on, and what it says of that. */
class DefaultLimitTest {
    private static final Options ONE_THREAD = Options.DEFAULT.withThreads(1);
    private static final Scenario LINE = TrafficFamilies.line("rigid", 120, 8, 1);
    private static final Duration TICK = Duration.ofMillis(4);

    private final List<Progress.Update> updates = new ArrayList<>();
    private double seconds;

    private TimedRun.Result run(Scenario scenario, Options options, Clocks clocks) {
        long start = clocks.wall().getAsLong();
        TimedRun.Result result = new TimedRun(scenario, options, updates::add, clocks).plan();
        seconds = (clocks.wall().getAsLong() - start) / 1e9;
        assertThat(result.notes()).isSubsetOf(result.plan().provenance().notes());
        return result;
    }

    @Test
    void aQuietMachineTakesFiveSecondsAndSaysNothing() {
        assertThat(run(LINE, ONE_THREAD, FakeClocks.ticking(TICK, 0.8)).notes()).isEmpty();
        assertThat(seconds).isBetween(4.5, 5.3);
    }

    @Test
    void aBusyMachineGivesThePlanOfAQuietOneLaterAndSaysSo() {
        Duration tick = Duration.ofMillis(2);
        Plan quiet = run(LINE, ONE_THREAD, FakeClocks.ticking(tick, 1)).plan();
        TimedRun.Result busy = run(LINE, ONE_THREAD, FakeClocks.ticking(tick, 0.1));

        assertThat(seconds).isBetween(33.0, 40.0);
        assertThat(updates.get(updates.size() - 1).elapsed()).isGreaterThan(Duration.ofSeconds(33));
        assertThat(busy.plan().gap()).isLessThan(quiet.gap() + 0.02);
        assertThat(busy.notes())
                .singleElement()
                .asString()
                .matches(
                        "The machine was busy: the run had 10% of a core, so the work went on for 3\\d s. A time limit would end it sooner.");
    }

    @Test
    void aMachineThatIsALittleBusyIsNotedToo() {
        assertThat(run(LINE, ONE_THREAD, FakeClocks.ticking(TICK, 0.55)).notes())
                .singleElement()
                .asString()
                .contains("55% of a core, so the work went on for 6.");
    }

    @Test
    void theBusiestMachineTakesAMinute() {
        run(LINE, ONE_THREAD, FakeClocks.ticking(Duration.ofNanos(500_000), 0.01));
        assertThat(seconds).isBetween(52.0, 62.0);
    }

    @Test
    void aGivenLimitIsKeptAndTheNoteSaysThatTheMachineWasBusy() {
        Options limited = ONE_THREAD.withTimeLimit(Duration.ofSeconds(5));

        assertThat(run(LINE, limited, FakeClocks.ticking(Duration.ofMillis(1), 0.1))
                        .notes())
                .containsExactly(
                        "The machine was busy: the run had 10% of a core. A longer time limit, or none, may give a better result.");
        assertThat(seconds).isLessThan(5.5);
        assertThat(run(LINE, limited, FakeClocks.ticking(TICK, 0.8)).notes()).isEmpty();
    }

    @Test
    void aNumberOfIterationsLeavesTheClocksOutOfThePlan() {
        Options counted = ONE_THREAD.withIterations(300);
        assertThat(run(LINE, counted, FakeClocks.ticking(TICK, 0.05)).plan())
                .isEqualTo(run(LINE, counted, FakeClocks.ticking(TICK, 1)).plan());
    }

    @Test
    void theWorkClockNeverGoesBackAndSavesUpNoTime() {
        long[] nanos = {0, 0};
        WorkClock clock = new WorkClock(new Clocks(() -> nanos[0], () -> () -> nanos[1]));
        List<Long> readings = new ArrayList<>();
        for (int millis = 0; millis < 20_000; millis++) {
            nanos[0] += 1_000_000;
            nanos[1] += millis < 10_000 ? 1_000_000 : 150_000;
            readings.add(clock.getAsLong() / 1_000_000);
        }

        assertThat(readings).isSorted();
        assertThat(readings.get(9_999)).isEqualTo(10_000);
        assertThat(readings.get(19_999)).isBetween(12_000L, 12_150L);
    }

    @Test
    void aRequiredRequestThatIsUnplacedGetsAMinute() {
        TimedRun.Result result =
                run(TrafficFamilies.oddRing(10, 24), ONE_THREAD, FakeClocks.ticking(Duration.ofMillis(40), 1));

        assertThat(result.plan().status()).isEqualTo(Status.INCOMPLETE);
        assertThat(seconds).isBetween(50.0, 61.0);
        assertThat(result.notes())
                .singleElement()
                .asString()
                .matches(
                        "The run went on for \\d+ s, since \\d of the required requests had no place at first. A longer time limit may place more.");
    }

    @Test
    void itEndsOnceTheyArePlaced() {
        Scenario scenario = TrafficFamilies.oddRing(10, 26);
        Clocks clocks = FakeClocks.ticking(Duration.ofMillis(2), 1);
        Budget none = Budget.of(clocks.wall(), Duration.ZERO, null, () -> false);
        assertThat(new TimedRun(scenario, ONE_THREAD, Progress.NONE, clocks)
                        .within(none)
                        .status())
                .isEqualTo(Status.INCOMPLETE);

        TimedRun.Result result =
                new TimedRun(scenario, ONE_THREAD, Progress.NONE, clocks).persisting(none, Duration.ofSeconds(3));

        assertThat(result.plan().status().servesRequired()).isTrue();
        assertThat(result.notes())
                .singleElement()
                .asString()
                .endsWith("had no place at first. A time limit would end it sooner.");
    }

    @Test
    void itDoesNotGoOnWhereThatIsUseless() {
        Duration tick = Duration.ofMillis(20);
        assertThat(run(TrafficFamilies.oddRing(10, 19), ONE_THREAD, FakeClocks.ticking(tick, 1))
                        .plan()
                        .status())
                .isEqualTo(Status.INFEASIBLE);
        assertThat(seconds).isLessThan(6);

        run(
                TrafficFamilies.oddRing(10, 24),
                ONE_THREAD.withAlgorithm(Algorithm.FIRST_FIT),
                FakeClocks.ticking(tick, 1));
        assertThat(seconds).isLessThan(6);

        run(
                TrafficFamilies.oddRing(10, 24),
                ONE_THREAD.withTimeLimit(Duration.ofSeconds(5)),
                FakeClocks.ticking(tick, 1));
        assertThat(seconds).isLessThan(6);
    }

    @Test
    void manyThatLackRoomAreNotWaitedForButManyThatLackedTimeAre() {
        assertThat(new Unplaced(30, 30, 100).mayFit()).isFalse();
        assertThat(new Unplaced(30, 5, 100).mayFit()).isTrue();
        assertThat(new Unplaced(19, 19, 100).mayFitAfter(new Unplaced(20, 20, 100)))
                .isFalse();
        assertThat(new Unplaced(14, 14, 100).mayFitAfter(new Unplaced(20, 20, 100)))
                .isTrue();
    }

    @Test
    void aPlanOfServicesGetsItsWorkOnABusyMachineToo() {
        Scenario groomed = services(96, 10);

        TimedRun.Result result = run(groomed, ONE_THREAD, FakeClocks.ticking(Duration.ofMillis(2), 0.1));

        assertThat(seconds).isBetween(10.0, 45.0);
        assertThat(result.notes()).singleElement().asString().startsWith("The machine was busy");
    }

    /** The first plan is made with no time at all. */
    @Test
    void servicesThatAreUnplacedGetFurtherRuns() {
        Scenario scenario = services(48, 100);
        Clocks clocks = FakeClocks.ticking(Duration.ofMillis(5), 1);
        Budget none = Budget.of(clocks.wall(), Duration.ZERO, null, () -> false);
        TimedRun run = new TimedRun(scenario, ONE_THREAD, Progress.NONE, clocks);
        int unplaced = run.within(none).clients().blocked().size();

        TimedRun.Result result = run.persisting(none, Duration.ofSeconds(10));

        assertThat(unplaced).isPositive();
        assertThat(result.plan().clients().blocked()).isEmpty();
        assertThat(result.notes())
                .singleElement()
                .asString()
                .matches(
                        "The run went on for [\\d.]+ s, since " + unplaced
                                + " of the services and required requests had no place at first. A time limit would end it sooner.");
    }

    @Test
    void servicesThatCannotAllFitGetOneFurtherRun() {
        Scenario base = services(96, 100);
        Scenario scenario = base.withTopology(base.topology()
                .withNodes(base.topology().nodes().stream()
                        .map(node -> node.withLimits(SiteLimits.NONE.withAddDropPorts(1)))
                        .toList()));

        TimedRun.Result result = run(scenario, ONE_THREAD, FakeClocks.ticking(Duration.ofMillis(5), 1));

        assertThat(result.plan().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(seconds).isBetween(7.0, 17.0);
        assertThat(result.notes())
                .singleElement()
                .asString()
                .matches(
                        "The run went on for [\\d.]+ s, to carry more of the services. A longer time limit may place more.");
    }

    private static Scenario services(int slots, int gbps) {
        Scenario base = TrafficFamilies.leastCost(3, 40, slots, 0, 1);
        return base.withRequests(List.of())
                .withServices(base.requests().stream()
                        .map(request -> Service.of(request.id(), request.from(), request.to(), gbps))
                        .toList());
    }

    @Test
    void aServiceWithNoTwoRoutesIsNotWaitedFor() {
        Scenario spur = Sketch.scenario(16, Sketch.topology("A-B"))
                .withServices(List.of(Service.of("s", "A", "B", 100).withProtection(Disjointness.LINK)));
        Plan plan = Sketch.plan(spur);

        assertThat(plan.clients().blocked()).hasSize(1);
        assertThat(Unplaced.hasServicesThatMayFit(plan)).isFalse();
    }
}
