package flexgrid.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.RandomRegenerators;
import flexgrid.RandomScenarios;
import flexgrid.Sketch;
import flexgrid.io.study.StudyCharts;
import flexgrid.io.study.StudyTables;
import flexgrid.model.Lightpath;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.solver.load.Policy;
import flexgrid.study.load.Blocking;
import flexgrid.study.load.LoadQuestion;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoadTest {
    private static final Scenario LINK = StudyFixtures.network(10, "AB", StudyFixtures.rigid("r", "AB", 1, 1));

    private static LoadQuestion question(
            List<Policy> policies, int arrivals, int retunes, Integer moment, double... erlang) {
        return new LoadQuestion(
                Arrays.stream(erlang).mapToObj(BigDecimal::valueOf).toList(),
                policies,
                3,
                RouteMetric.KM,
                arrivals,
                retunes,
                BigDecimal.ONE,
                moment);
    }

    private static LoadQuestion firstFit(int arrivals, double... erlang) {
        return question(List.of(Policy.FIRST_FIT), arrivals, 0, null, erlang);
    }

    @Test
    void theIntervalHoldsErlangBAboutNineteenTimesInTwenty() {
        long held = IntStream.range(0, 100)
                .mapToObj(seed -> Blocking.of(StudyRunner.run(
                                        Study.of(LINK, firstFit(10_000, 7)),
                                        StudyFixtures.OPTIONS.withSeed(seed).withThreads(1),
                                        StudyProgress.NONE)
                                .cases()
                                .get(0))
                        .orElseThrow()
                        .byRequest())
                .filter(estimate -> estimate.lowPercent() <= 7.874 && 7.874 <= estimate.highPercent())
                .count();
        assertThat(held).isBetween(88L, 99L);
    }

    @Test
    void theLoadAtTheTargetIsReadOffAndTooFewRefusalsGiveALimit() {
        StudyResult result = StudyFixtures.run(LINK, firstFit(300_003, 0.5, 4.3, 4.6));
        assertThat(Blocking.of(result.cases().get(0)).orElseThrow().byRequest().text())
                .isEqualTo("at most 0.001%");
        assertThat(Blocking.of(result.cases().get(0)).orElseThrow().arrivals()).isEqualTo(300_003);
        // Ten servers block 1% at 4.46 Erlang.
        assertThat(result.answers().get(0).findings().get(0))
                .matches("first-fit reaches 1% blocking at about 4\\.4[3-9] Erlang.*");
        assertThat(StudyTables.cases(result)
                        .select("erlang", "policy", "upperLimit")
                        .rows()
                        .get(0))
                .containsExactly(BigDecimal.valueOf(0.5), "first-fit", "yes");
        assertThat(StudyCharts.of(result, result.answers().get(0)).svg("load")).contains("Upper limit", "0.01%");
    }

    @Test
    void aSeedGivesTheSameOnAnyNumberOfThreads() {
        Study study = Study.of(
                StudyFixtures.busyMesh(new Random(1), 24, 20), question(List.of(Policy.BEST), 5000, 1, null, 15));
        assertThat(Blocking.of(StudyFixtures.run(study, StudyFixtures.OPTIONS.withThreads(1))
                                .cases()
                                .get(0))
                        .orElseThrow())
                .isEqualTo(Blocking.of(StudyFixtures.run(study, StudyFixtures.OPTIONS.withThreads(3))
                                .cases()
                                .get(0))
                        .orElseThrow());
    }

    @Test
    void anyMomentIsAValidPlanAroundThePins() {
        int connections = 0;
        for (int seed = 0; seed < 40; seed++) {
            Scenario base = seed % 2 == 0
                    ? RandomRegenerators.of(seed, 5, 14, 8)
                    : RandomScenarios.of(seed, true, 5, 70, 8, 12);
            StudyResult result = StudyFixtures.run(base, question(List.of(Policy.values()), 400, seed % 3, seed, 9));
            for (Case each : result.cases()) {
                assertThat(each.result().plan().lightpaths())
                        .as("seed " + seed)
                        .extracting(Lightpath::request)
                        .containsAll(Sketch.served(result.base().result().plan()));
                connections += each.result().served() - result.base().result().served();
            }
        }
        assertThat(connections).isGreaterThan(400);
    }

    @Test
    void aRunCanBeCancelled() {
        StudyProgress impatient = new StudyProgress() {
            private volatile boolean started;

            @Override
            public void report(int finished, int total) {}

            @Override
            public void reportCase(String name, double fraction) {
                started = true;
            }

            @Override
            public boolean cancelled() {
                return started;
            }
        };
        assertThat(StudyRunner.run(Study.of(LINK, firstFit(Integer.MAX_VALUE, 7)), StudyFixtures.OPTIONS, impatient)
                        .cases()
                        .get(0)
                        .status())
                .isEqualTo("cancelled");
    }

    @Test
    void noLoadAndNothingToDrawAreRefused() {
        assertThatThrownBy(() -> StudyRunner.check(firstFit(100, 0), LINK)).hasMessageContaining("is not a load");
        assertThatThrownBy(() -> StudyRunner.check(
                        firstFit(100, 5), LINK.withRequests(List.of(StudyFixtures.live("p", "AB", 0, 1, 1)))))
                .hasMessageContaining("nothing to draw");
    }
}
