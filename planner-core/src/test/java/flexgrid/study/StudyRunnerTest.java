package flexgrid.study;

import static flexgrid.study.StudyFixtures.live;
import static flexgrid.study.StudyFixtures.network;
import static flexgrid.study.StudyFixtures.profits;
import static flexgrid.study.StudyFixtures.rigid;
import static flexgrid.study.StudyFixtures.run;
import static flexgrid.study.StudyFixtures.sweep;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.edit.Changes;
import flexgrid.io.study.StudyTables;
import flexgrid.model.Lightpath;
import flexgrid.model.LinkUse;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.study.algorithms.AlgorithmsQuestion;
import flexgrid.study.cut.CutQuestion;
import flexgrid.study.fibre.LinkRanking;
import flexgrid.study.fibre.NextFibreQuestion;
import flexgrid.study.growth.GrowthQuestion;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StudyRunnerTest {
    private final Scenario line = network(8, "AB BC", rigid("a", "AB", 2, 1), rigid("b", "BC", 4, 1));

    @Test
    void growthNamesTheFirstPeriodThatBlocksAndItsLink() {
        StudyResult result = run(
                line,
                new GrowthQuestion.ByFactor(
                        Stream.of("2", "3").map(BigDecimal::new).toList()));
        assertThat(profits(result)).containsExactly("traffic x2: 12", "traffic x3: 14");
        assertThat(result.answers().get(0).findings())
                .containsExactly("The first period to block is traffic x3: 1 request at link BC.");
    }

    @Test
    void eachYearKeepsTheChannelsOfTheOneBefore() {
        StudyResult result = run(
                StudyFixtures.busyMesh(new Random(1), 64, 20),
                new GrowthQuestion.ByYear(BigDecimal.valueOf(50), 3, 2030));
        assertThat(result.cases())
                .extracting(each ->
                        each.name() + ": " + each.result().scenario().requests().size())
                .containsExactly("year 2030: 30", "year 2031: 45", "year 2032: 68");
        Case before = result.base();
        for (Case year : result.cases()) {
            Map<String, Lightpath> now = Changes.byRequest(year.result().plan().lightpaths());
            before.result()
                    .plan()
                    .lightpaths()
                    .forEach(old -> assertThat(now.get(old.request()).working()).isEqualTo(old.working()));
            before = year;
        }
    }

    @Test
    void theNextFibreGoesWhereThePriceIs() {
        Scenario base = network(4, "AB BC", rigid("a", "AB", 2, 1), rigid("b", "BC", 4, 5), rigid("c", "BC", 4, 3));
        StudyResult result = run(base, new NextFibreQuestion(5, List.of()));
        assertThat(profits(result)).containsExactly("fibre beside BC: 34", "fibre beside AB: 22");
        assertThat(LinkRanking.of(result.answers().get(0)))
                .extracting(LinkUse::link)
                .containsExactly("BC", "AB");
    }

    @Test
    void algorithmsKeepTheirOwnResults() {
        Scenario base =
                network(8, "AB", rigid("five", "AB", 5, 1), rigid("four", "AB", 4, 1), rigid("other", "AB", 4, 1));
        StudyResult result = run(base, new AlgorithmsQuestion());
        assertThat(profits(result)).containsExactly("auto: 8", "first-fit: 5");
        assertThat(result.answers().get(0).findings())
                .hasSize(6)
                .startsWith("auto carries 3 slots more than first-fit.");
    }

    @Test
    void aGivenPlanStaysTheBaseOfLiveQuestions() {
        Plan poor = PlanFromLightpaths.plan(
                line,
                List.of(Lightpath.of("a", List.of("AB"), List.of(line.grid().block(3, 2)))));
        StudyResult result = run(
                Study.of(line, new CutQuestion(CutQuestion.Part.LINK, List.of("BC"), true), sweep("slots=9"))
                        .withLive(poor),
                StudyFixtures.OPTIONS);
        assertThat(result.base().result().plan()).isEqualTo(poor);
        assertThat(profits(result)).containsExactly("cut BC: 2", "slots=9: 6");
        assertThat(result.cases().get(1).change().text()).isEqualTo("carries the same as base planned afresh");
    }

    @Test
    void cancellingKeepsTheCasesThatHadFinished() {
        AtomicInteger finished = new AtomicInteger();
        Study study = Study.of(line, sweep("slots=2,4,6"), new GrowthQuestion.ByYear(BigDecimal.TEN, 2, null));
        StudyResult result = StudyRunner.run(study, StudyFixtures.OPTIONS.withThreads(1), new StudyProgress() {
            @Override
            public void report(int count, int total) {
                assertThat(total).isEqualTo(6);
                finished.set(count);
            }

            @Override
            public boolean cancelled() {
                return finished.get() >= 3;
            }
        });
        assertThat(profits(result))
                .containsExactly(
                        "slots=2: 2", "slots=4: 6", "slots=6: cancelled", "year 1: cancelled", "year 2: cancelled");
    }

    @Test
    void aSeedGivesTheSameResultsOnAnyNumberOfThreads() {
        Study study = Study.of(
                StudyFixtures.busyMesh(new Random(2), 48, 80),
                sweep("slots=40,56"),
                new CutQuestion(CutQuestion.Part.NODE, List.of(), true));
        assertThat(StudyTables.all(run(study, StudyFixtures.OPTIONS.withThreads(1))))
                .isEqualTo(StudyTables.all(run(study, StudyFixtures.OPTIONS.withThreads(4))));
    }

    @Test
    void casesOfOneNameAreToldApart() {
        assertThat(profits(run(network(4, "AB", live("p", "AB", 2, 2, 1)), sweep("slots=4,2,4"))))
                .containsExactly("slots=4: 2", "slots=2: failed", "slots=4 (2): 2");
    }
}
