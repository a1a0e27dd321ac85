package flexgrid.solver.engine;

import static flexgrid.Sketch.pin;
import static flexgrid.Sketch.plan;
import static flexgrid.Sketch.request;
import static flexgrid.Sketch.rigid;
import static flexgrid.Sketch.scenario;
import static flexgrid.Sketch.topology;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.RandomRegenerators;
import flexgrid.RandomScenarios;
import flexgrid.Sketch;
import flexgrid.TrafficFamilies;
import flexgrid.check.PlanValidator;
import flexgrid.edit.NetworkEdits;
import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.solver.Budget;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The advice is tested by following it. */
class UpgradeAdviceTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 24);

    private static Scenario built(Scenario scenario, Upgrade upgrade) {
        Scenario laid = NetworkEdits.addParallelFibres(scenario, Set.copyOf(upgrade.fibres()));
        return laid.withTopology(laid.topology()
                .withNodes(laid.topology().nodes().stream()
                        .map(node -> node.withRegenerators(
                                node.regenerators() + upgrade.regenerators().getOrDefault(node.id(), 0)))
                        .toList()));
    }

    private static void assertAdvice(Scenario scenario, String advice) {
        Plan plan = plan(scenario);
        assertThat(plan.provenance().notes())
                .contains("To make room for " + advice + ". That is the least that was found.");
        for (Upgrade upgrade : UpgradeAdvice.upgrades(scenario, plan, () -> false)) {
            assertThat(Planner.plan(built(scenario, upgrade), Sketch.BRIEFLY.onTopOf(plan), Progress.NONE)
                            .lightpaths())
                    .hasSize(plan.lightpaths().size() + upgrade.lightpaths().size());
        }
    }

    @Test
    void theShorterOfTwoFullLinksGetsTheFibre() {
        assertAdvice(
                scenario(
                        2,
                        topology("A-B:900", "A-C:50", "C-B:2000"),
                        pin("x", "AB", 0, 2).withRoute(List.of("A-B")),
                        pin("y", "AC", 0, 2).withRoute(List.of("A-C")),
                        rigid("a", "AB", 1),
                        rigid("b", "AB", 1)),
                "all 2 blocked requests and move nothing, add a second fibre pair on A-C");
    }

    @Test
    void aRegeneratorJoinsSlotsThatDoNotLineUp() {
        assertAdvice(
                scenario(2, topology("A-B:50", "B-C"), pin("x", "AB", 0, 1), pin("y", "BC", 1, 1), rigid("a", "AC", 1))
                        .withObjective(Objective.MIN_COST),
                "the blocked request and move nothing, add a second fibre pair on A-B; or else 1 more regenerator at B");
    }

    @Test
    void aRequestThatIsTooFarAndCrowdedNeedsBoth() {
        assertAdvice(
                scenario(
                                2,
                                topology("A-B", "B-C"),
                                pin("x", "AB", 0, 2),
                                request("far", "AC", Demand.gbps(200, 200, 1)).withRequired(true),
                                rigid("wide", "AC", 3).withRequired(true),
                                rigid("optional", "AB", 1))
                        .withModes(List.of(Mode.of("near", 100, 12.5, 150.0))),
                "1 of the 2 blocked required requests and move nothing, add a second fibre pair on A-B, and 2 more regenerators at B");
    }

    @Test
    void withNoTimeItSaysSo() {
        Scenario full = scenario(1, topology("A-B"), rigid("a", "AB", 1), rigid("b", "AB", 1));

        assertThat(UpgradeAdvice.addedTo(full, plan(full), () -> true)
                        .provenance()
                        .notes())
                .endsWith("The run ended before it found what would make room. Plan for longer.");
    }

    @Test
    void whatIsAdvisedCarriesTheBlockedRequestsBesideThePlan() {
        int upgrades = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = seed % 3 == 0
                    ? RandomScenarios.of(seed, true, 7, 8, 22, 3).withObjective(Objective.MIN_SPECTRUM)
                    : RandomRegenerators.of(seed, 7, 8, 22);
            Plan plan = Planner.plan(scenario, Options.DEFAULT.withIterations(0).withThreads(1), Progress.NONE);
            for (Upgrade upgrade : plan.status() == Status.FEASIBLE || plan.status() == Status.OPTIMAL
                    ? List.<Upgrade>of()
                    : UpgradeAdvice.upgrades(scenario, plan, () -> false)) {
                upgrades++;
                assertThat(PlanValidator.faults(
                                built(scenario, upgrade),
                                Stream.concat(plan.lightpaths().stream(), upgrade.lightpaths().stream())
                                        .toList()))
                        .as("seed " + seed)
                        .isEmpty();
            }
        }
        assertThat(upgrades).isGreaterThan(SEEDS / 2);
    }

    @Test
    void theSearchLeavesItAShareOfTheLimitUnlessProfitsSayWhatToServe() {
        Options options = Options.DEFAULT.withTimeLimit(Duration.ofSeconds(100));
        Scenario withProfits = TrafficFamilies.line("rigid", 20, 12, 1);
        Budget whole = PlanningRun.start(options, Progress.NONE, () -> 0);
        assertThat(UpgradeAdvice.leavingTime(withProfits, options, whole).part(1))
                .hasSeconds(100);
        assertThat(UpgradeAdvice.leavingTime(withProfits.withObjective(Objective.MIN_SPECTRUM), options, whole)
                        .part(1))
                .hasSeconds(96);
    }

    @Test
    void aRequestThatNothingWouldHelpIsNotToldToPlanForLonger() {
        Scenario line = scenario(
                        8,
                        topology(IntStream.range(0, 40)
                                .mapToObj(i -> "n" + i + "-n" + (i + 1) + ":100")
                                .toArray(String[]::new)),
                        Request.of("far", "n0", "n40", Demand.gbps(100, 100, 1)).withRequired(true))
                .withModes(List.of(Mode.of("near", 100, 12.5, 150.0)));
        assertThat(plan(line).provenance().notes()).noneMatch(note -> note.contains("make room"));
    }

    @Test
    void timeIsKeptForItOnlyIfThatIsEnoughToBegin() {
        Scenario scenario = scenario(
                2,
                topology("A-B:80"),
                IntStream.range(0, 800).mapToObj(r -> rigid("r" + r, "AB", 1)).toArray(Request[]::new));
        Function<Integer, Duration> searching = seconds -> UpgradeAdvice.leavingTime(
                        scenario, Options.DEFAULT, Budget.of(() -> 0, Duration.ofSeconds(seconds), null, () -> false))
                .part(1);

        assertThat(searching.apply(2)).isEqualTo(Duration.ofSeconds(2));
        assertThat(searching.apply(5)).isEqualTo(Duration.ofMillis(4_800));
    }
}
