package flexgrid.study;

import static flexgrid.study.StudyFixtures.live;
import static flexgrid.study.StudyFixtures.network;
import static flexgrid.study.StudyFixtures.profits;
import static flexgrid.study.StudyFixtures.rigid;
import static flexgrid.study.StudyFixtures.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Sketch;
import flexgrid.edit.Changes;
import flexgrid.io.answer.CutFormat;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import flexgrid.model.SlotRange;
import flexgrid.optics.SpareSpectrum;
import flexgrid.study.cut.CutQuestion;
import flexgrid.study.restoration.Impact;
import flexgrid.study.restoration.Impacts;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CutTest {
    private static final CutQuestion EACH_LINK = new CutQuestion(CutQuestion.Part.LINK, List.of(), true);

    private static List<String> fates(Case cut) {
        return Impacts.of(cut).list().stream()
                .map(impact -> impact.request() + " " + impact.fate().id())
                .toList();
    }

    @Test
    void restoresWhatFitsAndListsTheWorstCutFirst() {
        Scenario ring = network(
                8, "AB BC CA", live("dear", "AB", 0, 4, 5), live("cheap", "AB", 4, 4, 1), live("other", "BC", 0, 4, 2));
        StudyResult result = run(ring, EACH_LINK);
        assertThat(profits(result)).containsExactly("cut BC: 24", "cut AB: 28", "cut CA: 32");
        Case cut = result.find("cut AB").orElseThrow();
        assertThat(fates(cut)).containsExactly("cheap lost", "dear restored");
        assertThat(Impacts.of(cut).list().get(1).text())
                .isEqualTo(
                        "Now in slots 4 to 7 on CA, BC (191.375 THz, 200 km). It has no mode, so reach was not checked.");
        assertThat(List.of(cut.result().served(), cut.result().blocked())).containsExactly(2, 1);
        assertThat(result.answers().get(0).findings())
                .containsExactly(
                        "Worst: cut BC loses 4 slots. Hits 1 channel: 1 lost. That it is the worst is not proved.",
                        "Cuts that lose nothing after restoration: 1 of 3.",
                        "In 1 cut, reach was not checked for some restored channel, which has no mode or one with no limit.");
    }

    @Test
    void eachClassIsFollowedWhereThereAreClasses() {
        Scenario ring = network(
                12,
                "AB BC CA",
                live("sold", "AB", 0, 4, 1).withRestoration(true),
                live("plain", "AB", 4, 2, 1).withTags(Map.of("Customer", "Acme")));
        StudyResult result = run(ring, EACH_LINK);
        Case cut = result.find("cut AB").orElseThrow();
        Answer answer = result.answers().get(0);

        assertThat(fates(cut)).containsExactly("plain lost", "sold restored");
        assertThat(Impacts.of(cut).list().get(0).text())
                .isEqualTo("Its route is cut, and it is not sold with restoration.");
        assertThat(cut.result().plan().lightpaths())
                .containsExactlyElementsOf(
                        result.base().result().plan().restorations().get(0).lightpaths());
        assertThat(answer.findings().get(0)).startsWith("Worst: cut AB loses 2 slots, of Acme.");
        assertThat(answer.findings())
                .last()
                .isEqualTo("The base keeps 8 spare slots for restoration, on 2 links. BC has most, 4.");
        assertThat(CutFormat.spareSpectrum(answer).rows())
                .map(row -> row.get(0) + " " + row.get(1))
                .containsExactly("BC 4", "CA 4");
        assertThat(new CutFormat().chart(answer).orElseThrow().svg("")).contains("Traffic lost", "2 slots, of Acme");
        assertThat(LiveNetwork.of(result.base().result()).scenario().reserved())
                .map(Reservation::name)
                .containsOnly(SpareSpectrum.NAME);
    }

    @Test
    void theCutLegOfAProtectedChannelIsRestoredToo() {
        Request safe = live("safe", "AB", 0, 4, 1)
                .withRestoration(true)
                .withProtection(new Protection(Disjointness.LINK, List.of("CA", "BC"), List.of(new SlotRange(0, 4))));
        Case cut = run(network(8, "AB BC CA", safe), EACH_LINK).find("cut AB").orElseThrow();

        assertThat(Impacts.of(cut).list().get(0).text())
                .endsWith("The leg that is cut is restored in slots 4 to 7 on CA, BC.");
    }

    @Test
    void aSiteKeepsTheUnitsOfALiveChannelThatIsLost() {
        Scenario star = network(4, "AB AC AD AE", live("one", "AB", 0, 2, 1), live("two", "AC", 0, 2, 1));
        Scenario scenario = star.withModes(
                        List.of(Mode.of("100G", 100, 25, null).withCost(BigDecimal.ONE)))
                .withServices(List.of(Service.of("d", "A", "D", 10), Service.of("e", "A", "E", 10)))
                .withTopology(star.topology()
                        .withNodes(star.topology().nodes().stream()
                                .map(node -> node.withLimits(SiteLimits.NONE.withAddDropUnits(1)))
                                .toList()));
        StudyResult result = run(scenario, EACH_LINK);

        assertThat(result.base().result().plan().clients().services()).hasSize(2);
        assertThat(result.cases()).hasSize(4).allMatch(Case::isDone);
    }

    @Test
    void protectionCarriesAChannelWithoutMovingIt() {
        Request safe = live("safe", "AB", 0, 4, 1)
                .withProtection(new Protection(Disjointness.LINK, List.of("CA", "BC"), List.of(new SlotRange(3, 4))));
        StudyResult result = run(network(8, "AB BC CA", safe), EACH_LINK);
        assertThat(profits(result)).containsExactly("cut AB: 4", "cut BC: 4", "cut CA: 4");
        assertThat(result.cases().stream().map(CutTest::fates))
                .containsExactly(List.of("safe protected"), List.of("safe backup lost"), List.of("safe backup lost"));
        assertThat(result.cases()
                        .get(0)
                        .result()
                        .plan()
                        .lightpaths()
                        .get(0)
                        .working()
                        .ranges())
                .containsExactly(new SlotRange(3, 4));
    }

    @Test
    void aBlockedRequestDoesNotHideTheLoss() {
        Scenario line = network(4, "AB BC", rigid("long", "AC", 4, 5), rigid("short", "BC", 4, 4));
        CaseResult cut = run(line, new CutQuestion(CutQuestion.Part.LINK, List.of("AB"), true))
                .cases()
                .get(0)
                .result();
        assertThat(cut.profit()).isZero();
        assertThat(cut.blocked()).isEqualTo(2);
        assertThat(cut.asWorkingScenario().requests()).hasSize(2);
    }

    @Test
    void aFlexibleChannelComesBackNarrowerAndAFixedRouteDoesNot() {
        Request flexible = Request.of("flexible", "A", "B", Demand.slots(1, 6, 1));
        Scenario ring = network(
                8,
                "AB BC CA",
                flexible,
                rigid("fixed", "AB", 2, 1).withRoute(List.of("AB")),
                live("other", "BC", 0, 5, 1));
        assertThat(fates(run(ring, new CutQuestion(CutQuestion.Part.LINK, List.of("AB"), true))
                        .cases()
                        .get(0)))
                .containsExactly("fixed lost", "flexible narrowed");
    }

    @Test
    void aNodeTakesDownWhatEndsThereAndAGroupAllItsLinks() {
        Scenario square =
                network(8, "AB BC CD DA", live("through", "AC", 0, 2, 1, "AB", "BC"), live("ending", "AB", 2, 2, 1));
        assertThat(fates(run(square, new CutQuestion(CutQuestion.Part.NODE, List.of("B"), true))
                        .cases()
                        .get(0)))
                .containsExactly("ending lost", "through restored");
        List<Link> links = square.topology().links().stream()
                .map(link -> new Link(
                        link.id(),
                        link.from(),
                        link.to(),
                        null,
                        link.id().contains("C") ? List.of("duct") : List.of(),
                        Map.of()))
                .toList();
        assertThat(profits(run(
                        square.withTopology(square.topology().withLinks(links)),
                        new CutQuestion(CutQuestion.Part.RISK_GROUP, List.of(), true))))
                .containsExactly("cut risk group duct: 2");
    }

    @Test
    void channelsThatACutMissesStayWhereTheyAre() {
        StudyResult result = run(StudyFixtures.busyMesh(new Random(1), 64, 70), EACH_LINK);
        for (Case cut : result.cases()) {
            Map<String, Lightpath> after = Changes.byRequest(cut.result().plan().lightpaths());
            String link = cut.name().substring("cut ".length());
            assertThat(after.values())
                    .noneMatch(lightpath -> lightpath.working().route().contains(link));
            for (Lightpath before : result.base().result().plan().lightpaths()) {
                if (!before.working().route().contains(link)) {
                    assertThat(after.get(before.request()).working()).isEqualTo(before.working());
                }
            }
            assertThat(Impacts.of(cut).list().stream().map(Impact::profitLost).reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isEqualByComparingTo(cut.change().amount().negate());
        }
    }

    @Test
    void restorationOnOneThreadSearchesAroundPins() {
        Study study = Study.of(StudyFixtures.busyMesh(new Random(2), 200, 200), EACH_LINK);
        assertThat(run(study, StudyFixtures.OPTIONS.withThreads(1).withTimeLimit(Duration.ofMinutes(5)))
                        .cases())
                .allMatch(Case::isDone);
    }

    @Test
    void anAccentMayBeEncodedEitherWay() {
        String decomposed = Normalizer.normalize("Ö", Normalizer.Form.NFD);
        assertThat(profits(run(network(8, "AÖ"), new CutQuestion(CutQuestion.Part.NODE, List.of(decomposed), true))))
                .containsExactly("cut node Ö: 0");
    }

    @Test
    void anUnknownLinkGetsASuggestion() {
        assertThatThrownBy(() -> run(network(8, "AB BC"), new CutQuestion(CutQuestion.Part.LINK, List.of("ab"), true)))
                .hasMessageContainingAll("no link", "AB");
    }

    @Test
    void theCasesShareOneCopyOfAChannelThatTheyLeaveAlone() {
        Scenario ring = network(8, "AB BC CA", live("only", "AB", 0, 4, 1));
        StudyResult result = run(ring, EACH_LINK);
        CaseResult one = result.find("cut BC").orElseThrow().result();
        CaseResult other = result.find("cut CA").orElseThrow().result();
        assertThat(one.plan().lightpaths().get(0))
                .isSameAs(other.plan().lightpaths().get(0));
        assertThat(one.scenario().requests().get(0))
                .isSameAs(other.scenario().requests().get(0));
    }

    @Test
    void aWorstCutThatIsNotTheLargestSaysWhy() {
        Scenario line = Sketch.scenario(
                        32,
                        Sketch.topology("A-B:80", "B-C:80"),
                        Sketch.request("small", "AB", Demand.gbps(100, 100, 1)).withRequired(true),
                        Sketch.request("large", "BC", Demand.gbps(400, 400, 1)))
                .withModes(List.of(Mode.of("100G", 100, 50, null)));
        StudyResult result = StudyRunner.run(
                Study.of(line, new CutQuestion(CutQuestion.Part.LINK, List.of(), true)),
                Sketch.BRIEFLY,
                StudyProgress.NONE);

        assertThat(result.answers().get(0).findings().get(0))
                .startsWith(
                        "Worst: cut A-B loses 100 Gb/s. That is less than cut B-C loses, but it includes a required request.");
    }
}
