package flexgrid.study;

import static flexgrid.study.StudyFixtures.live;
import static flexgrid.study.StudyFixtures.network;
import static flexgrid.study.StudyFixtures.rigid;
import static flexgrid.study.StudyFixtures.run;
import static flexgrid.study.StudyFixtures.sweep;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Sketch;
import flexgrid.io.study.StudyOutput;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Mode;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SlotRange;
import flexgrid.model.Status;
import flexgrid.study.cut.CutQuestion;
import flexgrid.study.growth.GrowthQuestion;
import flexgrid.study.restoration.Impacts;
import flexgrid.study.sites.RegeneratorSitesQuestion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What studies say in their rarer cases. */
class SentencesTest {
    private static final Question EACH_LINK = new CutQuestion(CutQuestion.Part.LINK, List.of(), true);
    private static final Scenario TOO_NARROW =
            network(4, "AB", rigid("r", "AB", 6, 1).withRequired(true));

    private static String report(StudyResult result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StudyOutput.HTML.content(result).writeTo(out);
        return out.toString(UTF_8);
    }

    @Test
    void casesThatBlockARequiredRequestAreNamedApart() {
        List<Case> cases = run(TOO_NARROW, sweep("slots=5,8")).cases();
        CaseResult proved = cases.get(0).result();
        Case unproved = Case.done(
                "tight", CaseResult.of(proved.scenario(), proved.plan().withStatus(Status.INCOMPLETE)));
        Ranking ranking = Ranking.of(List.of(cases.get(0), cases.get(1), unproved));

        assertThat(ranking.failures())
                .containsExactly(
                        "The required requests cannot all fit in these cases: slots=5.",
                        "A required request is blocked in these cases, though it is not proved that it cannot fit: tight.");
        assertThat(ranking.worst())
                .startsWith(
                        "Worst of those that carry the required requests: slots=8 carries every required request, which base does not");
        assertThat(cases.get(0).verdict()).startsWith("slots=5 blocks a required request, and ");
        assertThat(run(TOO_NARROW, new GrowthQuestion.ByFactor(List.of(BigDecimal.ONE)))
                        .answers()
                        .get(0)
                        .findings())
                .startsWith("The base blocks a required request.");
    }

    @Test
    void aCutOfABackupLeavesItsChannelUp() {
        Request safe = live("safe", "AB", 0, 4, 1)
                .withProtection(new Protection(Disjointness.LINK, List.of("CA", "BC"), List.of(new SlotRange(0, 4))));
        Case cut = run(network(8, "AB BC CA", safe), EACH_LINK).find("cut BC").orElseThrow();

        assertThat(Impacts.of(cut).list().get(0).text()).isEqualTo("It is still up, and its backup is down.");
    }

    @Test
    void theReportOfCutsShowsTheirLossesAndTheSpareSpectrum() throws IOException {
        Scenario base = network(16, "AB BC CA", Request.of("r", "B", "C", Demand.gbps(100, 100, 1)))
                .withModes(List.of(Mode.of("m", 100, 50, null)))
                .withServices(List.of(Service.of("s", "A", "B", 100).withRestoration(true)));

        assertThat(report(run(base, EACH_LINK)))
                .contains(
                        "The traffic that each cut loses for good.",
                        "Gb/s lost with channels",
                        "The spectrum that is kept for restoration.",
                        "The base and its bound");
    }

    @Test
    void theFewestRegeneratorSitesAreNamedAndNotClaimedAsProved() {
        Scenario far = network(8, "AB BC", Request.of("r", "A", "C", Demand.gbps(100, 100, 1)))
                .withModes(List.of(Mode.of("short", 100, 50, 150.0).withCost(BigDecimal.ONE)));

        assertThat(run(far, new RegeneratorSitesQuestion(List.of(), 1))
                        .answers()
                        .get(0)
                        .findings())
                .contains(
                        "The fewest sites found that carry every request are 1: B. That fewer would not do is not proved.");
    }

    @Test
    void aStudyWithNoQuestionHasNoFinding() throws IOException {
        assertThat(report(run(network(4, "AB", rigid("r", "AB", 2, 1))))).contains("The study has no finding.");
    }

    @Test
    void aPlanThatAStudyPutsTogetherMustBeValid() {
        Scenario wide = network(8, "AB", rigid("r", "AB", 6, 1));

        assertThatThrownBy(() -> CaseResult.checked(TOO_NARROW, Sketch.plan(wide)))
                .hasMessageStartingWith("The study made an invalid plan, which is a defect in it: ");
    }
}
