package flexgrid.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.BruteForce;
import flexgrid.RandomScenarios;
import flexgrid.TrafficFamilies;
import flexgrid.check.PlanValidator;
import flexgrid.model.Disjointness;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.solver.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs with a time limit, which take other branches than those with a number of iterations. Time is a clock that moves on
 * by a fixed tick whenever any thread reads it, so the work that fits in a limit does not depend on the machine.
 */
class TimedRunTest {
    private static final Duration TICK = Duration.ofMillis(1);

    private final AtomicLong nanos = new AtomicLong();
    private final Set<Thread> readers = ConcurrentHashMap.newKeySet();
    private final List<Progress.Update> updates = new ArrayList<>();

    private static Scenario mesh(int requests) {
        return TrafficFamilies.mesh("lattice", TrafficFamilies.lattice(4, 1), "rigid", requests, 1);
    }

    private Plan plan(Scenario scenario, Options options, BooleanSupplier cancelled) {
        Progress progress = new Progress() {
            @Override
            public void report(Update update) {
                updates.add(update);
            }

            @Override
            public boolean cancelled() {
                return cancelled.getAsBoolean();
            }
        };
        Budget budget = PlanningRun.start(options, progress, () -> {
            readers.add(Thread.currentThread());
            return nanos.addAndGet(TICK.toNanos());
        });
        Plan plan = PlanningRun.plan(scenario, options, progress, budget);
        assertThat(PlanValidator.faults(scenario, plan)).isEmpty();
        return plan;
    }

    private Duration elapsed() {
        return Duration.ofNanos(nanos.get());
    }

    @ParameterizedTest(name = "{0} threads")
    @ValueSource(ints = {1, 3, 8})
    void theSearchForProfitUsesItsThreadsAndItsTimeAndNoMore(int threads) {
        Plan plan = plan(TrafficFamilies.line("rigid", 300, 12, 1), Options.DEFAULT.withThreads(threads), () -> false);

        assertThat(elapsed()).isBetween(Duration.ofMillis(4_950), Duration.ofMillis(5_050));
        assertThat(readers.size())
                .as("threads that worked")
                .matches(count -> threads == 1 ? count == 1 : count >= threads);
        assertThat(updates.get(0).gap()).isGreaterThan(0.05);
        assertThat(plan.gap()).isLessThan(0.025);
        assertThat(updates).extracting(Progress.Update::value).isSorted();
        assertThat(updates).extracting(Progress.Update::fraction).isSorted().endsWith(1.0);
    }

    @ParameterizedTest(name = "{0} threads")
    @ValueSource(ints = {1, 3, 8})
    void theSearchForTheFewestSlotsEndsInTime(int threads) {
        Plan plan = plan(
                mesh(60).withObjective(Objective.MIN_SPECTRUM),
                Options.DEFAULT.withThreads(threads).withTimeLimit(Duration.ofSeconds(2)),
                () -> false);

        assertThat(elapsed()).isLessThan(Duration.ofMillis(2_100));
        assertThat(updates.get(0).gap()).isGreaterThan(0.35);
        assertThat(plan.status().servesRequired()).isTrue();
        assertThat(plan.gap()).isLessThan(0.25);
    }

    @ParameterizedTest(name = "{0} threads")
    @ValueSource(ints = {1, 3})
    void theSearchForTheLeastCostServesAllAndEndsInTime(int threads) {
        Plan plan = plan(
                TrafficFamilies.leastCost(4, 60, 72, 99, 1),
                Options.DEFAULT.withThreads(threads).withTimeLimit(Duration.ofSeconds(2)),
                () -> false);

        assertThat(elapsed()).isBetween(Duration.ofMillis(1_900), Duration.ofMillis(2_050));
        assertThat(readers.size()).as("threads that worked").isGreaterThanOrEqualTo(threads);
        assertThat(plan.blocked()).isEmpty();
        assertThat(plan.gap()).isLessThan(0.06);
    }

    @ParameterizedTest(name = "{0} threads")
    @ValueSource(ints = {1, 3, 8})
    void aCancelEndsARunLongBeforeItsLimit(int threads) {
        Options options = Options.DEFAULT.withThreads(threads).withTimeLimit(Duration.ofHours(1));
        Plan plan = plan(
                TrafficFamilies.line("rigid", 300, 12, 1),
                options,
                () -> elapsed().toSeconds() >= 2);

        assertThat(elapsed()).isBetween(Duration.ofSeconds(2), Duration.ofMillis(2_050));
        assertThat(plan.profit().doubleValue()).isGreaterThan(updates.get(0).value());
    }

    @Test
    void anyLimitGivesAValidPlanAndATrueBound() {
        for (int seed = 0; seed < 60; seed++) {
            Scenario scenario = RandomScenarios.of(seed, true, 4, 5, 4, 3).withObjective(Objective.MAX_PROFIT);
            BruteForce truth = new BruteForce(scenario);
            Plan plan = plan(
                    scenario, Options.DEFAULT.withThreads(3).withTimeLimit(TICK.multipliedBy(seed * 3L)), () -> false);
            if (truth.feasible()) {
                assertThat(plan.status()).as("seed " + seed).isNotEqualTo(Status.INFEASIBLE);
                assertThat(plan.upperBound()).as("seed " + seed).isGreaterThanOrEqualTo(truth.profit());
            }
        }
    }

    @Test
    void theSearchForHardRoutesEndsInTimeAndSaysSo() {
        Scenario mesh = TrafficFamilies.mesh("lattice", TrafficFamilies.lattice(6, 1), "rigid", 2_000, 1);
        Scenario scenario = mesh.withRequests(mesh.requests().stream()
                .map(request -> request.withProtection(Protection.of(Disjointness.LINK)))
                .toList());
        Plan plan = plan(scenario, Options.DEFAULT.withTimeLimit(Duration.ofSeconds(1)), () -> false);
        assertThat(plan.lightpaths()).isNotEmpty();
        assertThat(plan.blocked())
                .anyMatch(blocked -> blocked.reason().text().startsWith("There was no time to find it a route"));
        assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void reasonsThatWouldComeLateDoNotNameWhoIsInTheWay() {
        Scenario scenario = TrafficFamilies.line("rigid", 2_000, 12, 1);
        Plan late = plan(scenario, Options.DEFAULT, () -> nanos.addAndGet(50 * TICK.toNanos()) > 0);
        assertThat(late.blocked().get(0).reason().text()).contains("In its way");
        assertThat(late.blocked().get(late.blocked().size() - 1).reason().text())
                .contains("it needs")
                .doesNotContain("In its way");
        assertThat(plan(scenario, Options.DEFAULT.withIterations(100), () -> false)
                        .blocked())
                .allMatch(blocked -> blocked.reason().text().contains("In its way"));
    }

    @Test
    void aViaSiteAtADeadEndIsProvedToHaveNoRoute() {
        Scenario mesh = TrafficFamilies.mesh("lattice", TrafficFamilies.lattice(8, 1), "rigid", 1, 1);
        Topology lattice = mesh.topology();
        Request request = mesh.requests().get(0);
        Scenario scenario = mesh.withTopology(Topology.of(
                        Stream.concat(lattice.nodes().stream(), Stream.of(Node.of("spur")))
                                .toList(),
                        Stream.concat(
                                        lattice.links().stream(),
                                        Stream.of(Link.of(
                                                "to spur",
                                                "spur",
                                                lattice.nodes().get(20).id(),
                                                10)))
                                .toList()))
                .withRequests(List.of(
                        request.withRequired(true).withRules(request.rules().withVia(List.of("spur")))));
        assertThat(plan(scenario, Options.DEFAULT, () -> false).status()).isEqualTo(Status.INFEASIBLE);
    }
}
