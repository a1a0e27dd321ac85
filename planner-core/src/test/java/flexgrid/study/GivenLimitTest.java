package flexgrid.study;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.TrafficFamilies;
import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Years;
import flexgrid.optics.ModeCatalogue;
import flexgrid.run.Clocks;
import flexgrid.run.FakeClocks;
import flexgrid.run.TimedRun;
import flexgrid.solver.load.Policy;
import flexgrid.study.algorithms.AlgorithmsQuestion;
import flexgrid.study.cut.CutQuestion;
import flexgrid.study.defragment.DefragmentQuestion;
import flexgrid.study.fibre.NextFibreQuestion;
import flexgrid.study.forecast.ForecastQuestion;
import flexgrid.study.forecast.Forecasts;
import flexgrid.study.growth.GrowthQuestion;
import flexgrid.study.load.LoadQuestion;
import flexgrid.study.service.NewServiceQuestion;
import flexgrid.study.sites.RegeneratorSitesQuestion;
import flexgrid.study.sweep.Setting;
import flexgrid.study.sweep.SweepQuestion;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A limit holds on a network with margins and regenerators, which has far more work than fits in it. Time passes as
 * memory is allocated, so a loop that does not look at its budget makes the run late.
 */
class GivenLimitTest {
    private static final long BYTES_PER_SECOND = 40_000_000;
    private static final Options LIMITED = Options.DEFAULT.withThreads(1).withTimeLimit(Duration.ofMillis(500));
    private static final Scenario LARGE = large();
    private static final Plan LIVE = new TimedRun(
                    LARGE, LIMITED, Progress.NONE, FakeClocks.byAllocation(BYTES_PER_SECOND))
            .plan()
            .plan();

    private final Clocks clocks = FakeClocks.byAllocation(BYTES_PER_SECOND);
    private final long start = clocks.wall().getAsLong();

    private static Scenario large() {
        Scenario lattice = TrafficFamilies.leastCost(8, 3_000, 48, Node.UNLIMITED, 1);
        return lattice.withObjective(Objective.MAX_PROFIT)
                .withModes(ModeCatalogue.OPENROADM.modes())
                .withGrid(Grid.of(48))
                .withTopology(lattice.topology()
                        .withLinks(lattice.topology().links().stream()
                                .map(link -> link.withLengthKm(300.0))
                                .toList()));
    }

    private double seconds() {
        return (clocks.wall().getAsLong() - start) / 1e9;
    }

    private Plan plan(Scenario scenario, Options options) {
        return new TimedRun(scenario, options, Progress.NONE, clocks).advised().plan();
    }

    @Test
    void withoutALimitEvenTheFirstPlanOfAFewRequestsTakesLonger() {
        plan(
                LARGE.withRequests(LARGE.requests().subList(0, 200)),
                LIMITED.withTimeLimit(null).withIterations(0).withAlgorithm(Algorithm.FIRST_FIT));
        assertThat(seconds()).isGreaterThan(2);
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void ofAPlan(Objective objective) {
        Plan plan = plan(LARGE.withObjective(objective), LIMITED);

        assertThat(seconds()).isLessThan(1.5);
        assertThat(plan.lightpaths()).isNotEmpty();
    }

    @Test
    void ofAPlanOnTopOfAnother() {
        Plan plan = plan(LARGE, LIMITED.onTopOf(LIVE).withMaxChanges(5));

        assertThat(seconds()).isLessThan(1.5);
        assertThat(plan.lightpaths().size())
                .isGreaterThanOrEqualTo(LIVE.lightpaths().size());
        assertThat(plan.provenance().notes())
                .contains("There was no time to try the changes that are allowed. Plan for longer.");
        assertThat(plan.provenance().maxChanges()).isZero();
    }

    @Test
    void ofTheReasonsForRequestsThatNoModeCarries() {
        Scenario transparent = LARGE.withTopology(LARGE.topology()
                .withNodes(TrafficFamilies.lattice(8, 1).nodes())
                .withLinks(LARGE.topology().links().stream()
                        .map(link -> link.withLengthKm(900.0))
                        .toList()));

        Plan plan = plan(transparent, LIMITED.withTimeLimit(Duration.ofSeconds(2)));

        assertThat(seconds()).isLessThan(3);
        assertThat(plan.blocked())
                .anyMatch(blocked -> blocked.reason().text().contains("would carry it"))
                .anyMatch(blocked -> blocked.reason()
                        .text()
                        .startsWith("No usable route was found, and there was no time to say why."));
    }

    static Stream<Question> questions() {
        Request first = LARGE.requests().get(0);
        return Stream.of(
                new SweepQuestion(Map.of(Setting.SLOTS, List.of("40", "56"))),
                new CutQuestion(
                        CutQuestion.Part.LINK,
                        LARGE.topology().links().stream().limit(8).map(Link::id).toList(),
                        true),
                new GrowthQuestion.ByYear(BigDecimal.ONE, 8, null),
                new NewServiceQuestion(
                        Request.of("new", first.from(), first.to(), Demand.gbps(800, 800, 1)), 10, List.of()),
                new DefragmentQuestion(List.of(5, 50), List.of()),
                new NextFibreQuestion(3, List.of()),
                new RegeneratorSitesQuestion(List.of(), 3),
                new AlgorithmsQuestion(),
                load(50));
    }

    private static LoadQuestion load(int erlang) {
        return new LoadQuestion(
                List.of(BigDecimal.valueOf(erlang)),
                List.of(Policy.FIRST_FIT, Policy.BEST),
                5,
                RouteMetric.KM,
                null,
                0,
                BigDecimal.ONE,
                null);
    }

    private StudyResult study(Study study, Options options, Clocks by) {
        return new StudyRunner(
                        new CheckedStudy(study),
                        options,
                        (finished, total) -> by.wall().getAsLong(),
                        by)
                .run();
    }

    @ParameterizedTest
    @MethodSource("questions")
    void ofAStudy(Question question) {
        StudyResult result = study(Study.of(LARGE, question).withLive(LIVE), LIMITED, clocks);

        assertThat(seconds()).isLessThan(0.5 * (result.bases().size() - 1) + 2 * 0.5 + 1);
        assertThat(result.count(Case.State.FAILED)).isZero();
    }

    @Test
    void ofAForecast() {
        Scenario dated = LARGE.withRequests(IntStream.range(0, LARGE.requests().size())
                .mapToObj(i -> LARGE.requests().get(i).withYears(new Years(2027 + i % 5, null)))
                .toList());

        StudyResult result = study(Study.of(dated, Forecasts.PLAIN), LIMITED, clocks);

        assertThat(seconds()).isLessThan(2 * 0.5 + 1);
        assertThat(result.count(Case.State.FAILED)).isZero();
        assertThat(result.cases().get(0).isDone()).isTrue();
    }

    /** Ten times the services of the operator's sample, a fifth of them restored. */
    private static Scenario manyServices() {
        Scenario lattice = TrafficFamilies.leastCost(5, 3_200, 384, 0, 1);
        return lattice.withRequests(List.of())
                .withServices(IntStream.range(0, lattice.requests().size())
                        .mapToObj(i -> Service.of(
                                        "s" + i,
                                        lattice.requests().get(i).from(),
                                        lattice.requests().get(i).to(),
                                        i % 3 == 0 ? 100 : 10)
                                .withRestoration(i % 5 == 0)
                                .withYears(new Years(2027 + i % 5, null)))
                        .toList());
    }

    @Test
    void ofAForecastOfManyServices() {
        ForecastQuestion relieving =
                new ForecastQuestion(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, 0, null, true, null, null);
        StudyResult result =
                study(Study.of(manyServices(), relieving), LIMITED.withTimeLimit(Duration.ofSeconds(3)), clocks);

        assertThat(seconds()).isLessThan(2 * 3 + 1);
        assertThat(result.count(Case.State.FAILED)).isZero();
        assertThat(result.cases().get(0).isDone()).isTrue();
    }

    @Test
    void cancelEndsAForecastOfManyServices() {
        StudyProgress cancelling = new StudyProgress() {
            @Override
            public void report(int finished, int total) {}

            @Override
            public boolean cancelled() {
                return seconds() > 2;
            }
        };
        StudyResult result = new StudyRunner(
                        new CheckedStudy(Study.of(manyServices(), Forecasts.PLAIN)),
                        LIMITED.withTimeLimit(Duration.ofMinutes(10)),
                        cancelling,
                        clocks)
                .run();

        assertThat(seconds()).isBetween(2.0, 3.5);
        assertThat(result.count(Case.State.CANCELLED)).isEqualTo(5);
    }

    @Test
    void aWarmUpThatTheLimitEndsGivesNoEstimate() {
        Scenario small = TrafficFamilies.line("rigid", 5, 3, 1);
        Clocks ticking = FakeClocks.ticking(Duration.ofMillis(30), 1);

        StudyResult result = study(Study.of(small, load(1_000_000)), LIMITED, ticking);

        assertThat(result.count(Case.State.DONE)).isZero();
        assertThat(result.answers().get(0).findings())
                .anyMatch(
                        finding -> finding.matches(
                                "No result for first-fit at .* The time ended in the warm-up, before any arrival was counted. Give a longer time limit."));
    }

    @Test
    void aLoadStudySaysThatItLackedRoutes() {
        assertThat(study(Study.of(LARGE, load(5)).withLive(LIVE), LIMITED, clocks)
                        .answers()
                        .get(0)
                        .findings())
                .anyMatch(
                        finding -> finding.matches(
                                "There was no time to find all the routes of first-fit, and .* requests had none and did not arrive. Give a longer time limit."));
    }

    @Test
    void aLoadStudyWithTimeForOneRouteEachSaysSo() {
        Study study = Study.of(TrafficFamilies.mesh("lattice", TrafficFamilies.lattice(3, 1), "rigid", 12, 1), load(5));

        assertThat(study(study, LIMITED, FakeClocks.ticking(Duration.ofMillis(20), 1))
                        .answers()
                        .get(0)
                        .findings())
                .contains(
                        "There was no time to find all the routes of first-fit, so its estimates are for fewer. Give a longer time limit.");
    }

    @Test
    void aCaseWithUnplacedRequiredRequestsGoesOnUnderTheDefault() {
        Study study =
                Study.of(TrafficFamilies.oddRing(10, 30), new SweepQuestion(Map.of(Setting.SLOTS, List.of("24"))));

        Case tight = study(study, LIMITED.withTimeLimit(null), FakeClocks.ticking(Duration.ofMillis(40), 1))
                .cases()
                .get(0);

        assertThat(tight.note()).startsWith("The run went on for");
        assertThat(tight.time()).isBetween(Duration.ofSeconds(25), Duration.ofSeconds(33));
    }

    @Test
    void casesThatWouldBreakTheLimitAreLeftOutButNotUnderTheDefault() {
        Study study =
                Study.of(TrafficFamilies.line("rigid", 40, 4, 1), new GrowthQuestion.ByYear(BigDecimal.TEN, 6, null));
        Duration slow = Duration.ofMillis(50);

        List<String> limited = study(study, LIMITED, FakeClocks.ticking(slow, 1))
                .answers()
                .get(0)
                .findings();
        StudyResult unlimited = study(study, LIMITED.withTimeLimit(null), FakeClocks.ticking(slow, 1));

        assertThat(limited)
                .anyMatch(finding -> finding.matches(
                        "No result for year .* The time ended before its turn. Give a longer time limit."));
        assertThat(unlimited.count(Case.State.DONE)).isEqualTo(6);
    }

    @Test
    void aStudyOnABusyMachineSaysSo() {
        Study study = Study.of(
                TrafficFamilies.line("rigid", 120, 8, 1),
                new SweepQuestion(Map.of(Setting.SLOTS, List.of("300", "340"))));
        Duration tick = Duration.ofMillis(5);

        assertThat(study(study, LIMITED.withTimeLimit(null), FakeClocks.ticking(tick, 0.2))
                        .answers()
                        .get(0)
                        .findings())
                .anyMatch(finding -> finding.startsWith(
                        "Base: The machine was busy: the run had 20% of a core, so the work went on"))
                .anyMatch(finding -> finding.matches(
                        "The machine was busy: these cases had 20% of a core, so the work went on for \\d\\d s.*"));
        assertThat(study(study, LIMITED.withTimeLimit(Duration.ofSeconds(3)), FakeClocks.ticking(tick, 0.2))
                        .answers()
                        .get(0)
                        .findings())
                .contains(
                        "The machine was busy: these cases had 20% of a core. A longer time limit, or none, may give a better result.");
    }

    @Test
    void veryManyCutsShareTwiceTheLimitAndTheBusiestGoFirst() {
        Study study = Study.of(LARGE, new CutQuestion(CutQuestion.Part.LINK, List.of(), true))
                .withLive(LIVE);
        Map<String, Long> hits = LIVE.lightpaths().stream()
                .flatMap(lightpath -> lightpath.working().route().stream())
                .collect(Collectors.groupingBy(link -> "cut " + link, Collectors.counting()));

        StudyResult result = study(study, LIMITED, clocks);

        assertThat(seconds()).isLessThan(2 * 0.5 + 1);
        assertThat(result.cases())
                .filteredOn(Case::isDone)
                .anyMatch(cut -> Collections.max(hits.values()).equals(hits.get(cut.name())));
        assertThat(result.answers().get(0).findings())
                .startsWith("These findings cover only " + result.count(Case.State.DONE) + " of the "
                        + LARGE.topology().links().size() + " cuts. The cuts that hit most channels were tried first.")
                .anyMatch(finding -> finding.matches(
                        "No result for cut .* more. The time ended before its turn. Give a longer time limit."));
    }

    @Test
    void quickCasesGoOnOnlyUntilTheGivenLimitEnds() {
        long[] nanos = {0};
        QuestionClock clock = new QuestionClock(Duration.ofSeconds(1), true, 1_000, 1, () -> nanos[0]);
        assertThat(clock.nextCase()).hasMillis(100);
        nanos[0] = 1_970_000_000;
        assertThat(clock.nextCase()).hasMillis(30);
        assertThat(clock.tooLate()).isFalse();
        nanos[0] = 2_600_000_000L;
        assertThat(clock.tooLate()).isTrue();
    }

    @Test
    void whatTheCasesOverdrewIsNotThereForTakingEachOthersPlans() {
        long[] nanos = {0};
        StudyClock clock = new StudyClock(LIMITED, new Clocks(() -> nanos[0], () -> () -> nanos[0]));
        clock.open(0, 1, 1);
        CaseTime time = clock.ofJob(0, () -> false);
        assertThat(time.get().part(1)).hasMillis(500);
        nanos[0] = 900_000_000;
        time.end();
        // Another question runs meanwhile.
        nanos[0] = 5_000_000_000L;

        assertThat(clock.toReconcile().part(1)).hasMillis(200);
    }

    /** Its clock leaps past the limit as soon as the run has started. */
    @Test
    void aRunThatIsFarOverItsLimitLeavesOutLongReasons() {
        Scenario tooFar = Sketch.scenario(
                        8, Sketch.topology("A-B:400"), Sketch.request("r", "AB", Demand.gbps(100, 100, 1)))
                .withModes(List.of(Mode.of("short", 100, 50, 150.0)));
        AtomicLong looks = new AtomicLong();
        LongSupplier leaping = () -> looks.getAndIncrement() == 0 ? 0 : 2_000_000_000L;

        Plan plan = new TimedRun(tooFar, LIMITED, Progress.NONE, new Clocks(leaping, () -> leaping))
                .advised()
                .plan();

        assertThat(Sketch.reason(plan, "r").text())
                .startsWith("No usable route was found, and there was no time to say why.");
    }
}
