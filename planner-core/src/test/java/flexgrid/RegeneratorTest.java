package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Plan;
import flexgrid.model.Protection;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.Question;
import flexgrid.study.Retunes;
import flexgrid.study.Study;
import flexgrid.study.StudyProgress;
import flexgrid.study.StudyRunner;
import flexgrid.study.cut.CutQuestion;
import flexgrid.study.growth.GrowthQuestion;
import flexgrid.study.restoration.Impact;
import flexgrid.study.restoration.Impacts;
import flexgrid.study.retune.Move;
import flexgrid.study.service.NewServiceQuestion;
import flexgrid.study.sites.RegeneratorSitesQuestion;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A line A-B-C-D of 500 km links. "near" reaches one link for a cost of 2, and "far" reaches two for 5. */
class RegeneratorTest {
    private static final List<Mode> MODES = List.of(
            Mode.of("near", 100, 25, 600.0).withCost(BigDecimal.valueOf(2)),
            Mode.of("far", 100, 50, 1100.0).withCost(BigDecimal.valueOf(5)));

    private static Request rate(String id, String ends, int gbps) {
        return Sketch.request(id, ends, Demand.gbps(gbps, gbps, 1));
    }

    private static Scenario on(Topology topology, int slots, Map<String, Integer> sites, Request... requests) {
        return Sketch.scenario(
                        slots,
                        topology.withNodes(topology.nodes().stream()
                                .map(node -> node.withRegenerators(sites.getOrDefault(node.id(), 0)))
                                .toList()),
                        requests)
                .withModes(MODES)
                .withObjective(Objective.MIN_COST);
    }

    private static Scenario line(int slots, Map<String, Integer> sites, Request... requests) {
        return on(Sketch.topology("A-B:500", "B-C:500", "C-D:500"), slots, sites, requests);
    }

    private static List<String> modes(Plan plan, String request) {
        return Sketch.lightpath(plan, request).segments().stream()
                .map(segment -> segment.transmission().mode())
                .toList();
    }

    @Test
    void theCheapestChainOfSegmentsIsProved() {
        Plan plan = Sketch.plan(line(
                16,
                Map.of("B", 9, "C", 9),
                rate("r", "AD", 100),
                rate("one", "AD", 100).withRules(RouteRules.NONE.withMaxRegenerators(1))));
        assertThat(modes(plan, "r")).containsExactly("near", "near", "near");
        assertThat(modes(plan, "one")).containsExactlyInAnyOrder("near", "far");
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(List.of(plan.cost(), plan.costLowerBound())).containsOnly(BigDecimal.valueOf(13));
    }

    @Test
    void aRegeneratorConvertsTheWavelengthOnlyWhereThatIsNeeded() {
        Scenario scenario = line(
                        4,
                        Map.of("B", 1),
                        Sketch.pin("low", "AB", 0, 2),
                        Sketch.pin("high", "BC", 2, 2),
                        Sketch.rigid("r", "AC", 2))
                .withObjective(Objective.MAX_PROFIT);
        assertThat(Sketch.lightpath(Sketch.plan(scenario), "r").segments())
                .extracting(Segment::ranges)
                .containsExactly(List.of(new SlotRange(2, 2)), List.of(new SlotRange(0, 2)));
        assertThat(Sketch.lightpath(Sketch.plan(scenario.withGrid(Grid.of(6))), "r")
                        .hasSegments())
                .isFalse();
    }

    @Test
    void aRequestThatIsTooFarNamesTheSitesThatWouldServeIt() {
        assertThat(Sketch.reason(Sketch.plan(line(16, Map.of(), rate("r", "AD", 100))), "r")
                        .text())
                .containsPattern("Regenerators at [BC] would carry it\\.$");
        assertThat(Sketch.reason(
                                Sketch.plan(line(
                                        16,
                                        Map.of("B", 1),
                                        rate("r", "AD", 100).withRules(RouteRules.NONE.withMaxRegenerators(0)))),
                                "r")
                        .text())
                .endsWith("Regenerators at B would carry it, with a maxRegenerators of 1.");
    }

    @Test
    void whenNotAllFitTheShortSitesAndLinksAreNamed() {
        Request[] three = {rate("a", "AD", 100), rate("b", "AD", 100), rate("c", "AD", 100)};
        Plan fewRegenerators = Sketch.plan(line(40, Map.of("B", 2), three));
        assertThat(fewRegenerators.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(fewRegenerators.blocked())
                .extracting(blocked -> blocked.reason().cause())
                .containsExactly(Reason.Cause.REGENERATORS);
        assertThat(fewRegenerators.provenance().notes().toString())
                .contains("overload the regenerators at B", "B lacks 1 regenerator.");
        Plan fewSlots = Sketch.plan(line(9, Map.of("B", 9), three));
        assertThat(fewSlots.lightpaths()).hasSize(2);
        assertThat(fewSlots.provenance().notes().toString()).contains("B-C lacks 3 slots and C-D lacks 3 slots.");
    }

    @Test
    void aBackupHasItsOwnModeUnlessItNeedsTheSameFrequency() {
        Topology ring = Sketch.topology("A-B:500", "A-C:400", "C-B:400");
        Protection protection = Protection.of(Disjointness.LINK);
        Request request = rate("r", "AB", 100).withProtection(protection);
        assertThat(modes(Sketch.plan(on(ring, 12, Map.of(), request)), "r")).containsExactly("near", "far");
        Plan same = Sketch.plan(on(
                ring,
                12,
                Map.of("C", 1),
                Sketch.pin("live", "AC", 0, 3).withRoute(List.of("A-C")),
                request.withProtection(protection.withSameFrequency(true))));
        assertThat(Sketch.lightpath(same, "r").segments())
                .extracting(Segment::ranges)
                .containsOnly(List.of(new SlotRange(3, 4)));
        assertThat(same.cost()).isEqualByComparingTo("10");
    }

    @Test
    void aCapOnLatencyIsACapOnLength() {
        Request request = rate("r", "AC", 100);
        assertThat(Sketch.served(
                        Sketch.plan(line(8, Map.of(), request.withRules(RouteRules.NONE.withMaxLatencyMs(4.9))))))
                .containsExactly("r");
        assertThat(Sketch.reason(
                                Sketch.plan(
                                        line(8, Map.of(), request.withRules(RouteRules.NONE.withMaxLatencyMs(4.89)))),
                                "r")
                        .text())
                .contains("at most 4.89 ms");
    }

    @Test
    void minCostNeedsEveryModesCost() {
        Scenario scenario = line(8, Map.of(), rate("r", "AB", 100));
        assertThat(ScenarioChecker.faults(
                                scenario.withModes(List.of(MODES.get(0).withCost(null))))
                        .toString())
                .contains("modes[0].cost", "or 1 to count carriers");
        assertThat(ScenarioChecker.faults(scenario.withModes(List.of())).toString())
                .contains("The default modes have no cost");
    }

    @Test
    void theValidatorCatchesWhatIsWrongWithSegmentsAndCost() {
        Scenario scenario = line(16, Map.of("B", 2), rate("r", "AD", 200));
        Plan plan = Sketch.plan(scenario);
        Lightpath lightpath = plan.lightpaths().get(0);
        List<Segment> segments = lightpath.segments();
        assertThat(PlanValidator.faults(line(16, Map.of("B", 1), rate("r", "AD", 200)), plan)
                        .toString())
                .contains("B regenerates 2 carriers, and may regenerate 1");
        assertThat(PlanValidator.faults(
                                RequestEdits.change(
                                        scenario,
                                        Set.of("r"),
                                        request -> request.withRules(RouteRules.NONE.withMaxRegenerators(0))),
                                plan)
                        .toString())
                .contains("maxRegenerators is 0");
        assertThat(PlanValidator.faults(scenario, plan.withCost(BigDecimal.ONE)).toString())
                .contains("the carriers cost 14");
        assertThat(PlanValidator.faults(scenario, plan.withCostLowerBound(BigDecimal.TEN))
                        .toString())
                .contains("called optimal, but costs 14");
        assertThat(PlanValidator.faults(scenario, plan.withCostLowerBound(BigDecimal.valueOf(15)))
                        .toString())
                .contains("15 is above the 14");
        Segment last = segments.get(1);
        assertThat(PlanValidator.faults(
                                scenario,
                                List.of(lightpath.replacingSegments(
                                        List.of(segments.get(0), last.withRoute(List.of("C-D"))))))
                        .toString())
                .contains("do not make up its route");
        assertThat(PlanValidator.faults(
                                scenario,
                                List.of(lightpath.replacingSegments(
                                        List.of(segments.get(0), segments.get(0).withRoute(last.route())))))
                        .toString())
                .contains("near reaches 600 km, and the route is 1000 km");
    }

    @Test
    void theBillTellsRegeneratorsFromTerminalsAndLiveFromNew() {
        Scenario first = line(24, Map.of("B", 9), rate("old", "AD", 200));
        Scenario scenario = RequestEdits.add(
                RequestEdits.change(
                        RequestEdits.pin(first, Sketch.plan(first).lightpaths()),
                        Set.of("old"),
                        old -> old.withToBuild(false)),
                List.of(rate("new", "AB", 100)));
        BillOfMaterials bill =
                BillOfMaterials.of(scenario, Sketch.plan(scenario).lightpaths());
        assertThat(bill.items())
                .extracting(item -> item.site() + (item.regenerator() ? " regenerator " : " terminal ") + item.mode()
                        + " " + item.installed() + "+" + item.toBuy())
                .containsExactly(
                        "A terminal near 2+1",
                        "B terminal near 0+1",
                        "B regenerator far 2+0",
                        "B regenerator near 2+0",
                        "D terminal far 2+0");
        assertThat(bill.cost().orElseThrow()).isEqualByComparingTo("16");
        assertThat(bill.costToBuy().orElseThrow()).isEqualByComparingTo("2");
        assertThat(bill.changeFrom(BillOfMaterials.of(first, Sketch.plan(first).lightpaths())))
                .isEqualTo("+2 near");
    }

    private static Answer ask(Scenario scenario, Question question) {
        return StudyRunner.run(Study.of(scenario, question), Sketch.BRIEFLY, StudyProgress.NONE)
                .answers()
                .get(0);
    }

    @Test
    void theStudyFindsOneSiteAndWhatASecondSaves() {
        Answer answer = ask(line(16, Map.of(), rate("r", "AD", 100)), new RegeneratorSitesQuestion(List.of(), 3));
        assertThat(answer.cases())
                .extracting(each -> each.result().plan().cost().intValue())
                .containsExactly(6, 7, 6);
        assertThat(answer.findings().toString())
                .containsPattern("carry every request are 1: [BC]\\.")
                .containsPattern("add [BC] costs 1 less than fewest sites\\.");
    }

    @Test
    void theStudyNamesNoSiteAtWhichItsPlanRegeneratesNothing() {
        Scenario scenario = ScenarioJson.parse("""
{"objective": "min-cost", "grid": {"slots": 8, "guardSlots": 1},
 "topology": {
  "nodes": [{"id": "A", "regenerators": 4}, {"id": "B", "regenerators": 4}, {"id": "C", "regenerators": 2},
            {"id": "D", "regenerators": 4}, {"id": "E", "regenerators": 1}],
  "links": [{"id": "AB", "from": "A", "to": "B", "lengthKm": 100}, {"id": "CB", "from": "C", "to": "B", "lengthKm": 300},
            {"id": "CD", "from": "C", "to": "D", "lengthKm": 150}, {"id": "ED", "from": "E", "to": "D", "lengthKm": 200.001},
            {"id": "AE", "from": "A", "to": "E", "lengthKm": 100}]},
 "modes": [{"name": "m0", "gbps": 400, "widthGHz": 20, "cost": 0, "reachKm": 400},
           {"name": "m1", "gbps": 100, "widthGHz": 37.5, "cost": 3, "reachKm": 600}],
 "requests": [{"id": "r0", "from": "D", "to": "A", "gbps": 100, "profitPerGbps": 0.02},
              {"id": "r1", "from": "C", "to": "A", "gbps": 500, "profitPerGbps": 0.02, "protection": {"disjoint": "link"}},
              {"id": "r2", "from": "E", "to": "A", "gbps": 400, "profitPerGbps": 0.01, "mode": "m0"},
              {"id": "r3", "from": "C", "to": "E", "gbps": 500, "profitPerGbps": 0.03}]}
""", null);

        assertThat(ask(scenario, new RegeneratorSitesQuestion(List.of(), 0)).findings())
                .contains("No regenerator is needed to carry 3 of 4 requests.");
    }

    @Test
    void growthSaysWhatToBuyInEachPeriod() {
        Answer answer = ask(
                line(40, Map.of("B", 9), rate("r", "AD", 100)),
                new GrowthQuestion.ByFactor(List.of(BigDecimal.valueOf(2), BigDecimal.valueOf(4))));
        assertThat(answer.cases())
                .extracting(Case::note)
                .containsExactly("Buy 4 transceivers, for 7.", "Buy 8 transceivers, for 14.");
    }

    @Test
    void aRetuneMovesOneSegmentToLetARegeneratedServiceIn() {
        Request live = rate("live", "AC", 100)
                .withRoute(List.of("A-B", "B-C"))
                .withSegments(List.of(
                        new PinnedSegment(List.of("A-B"), List.of(new SlotRange(0, 2)), "near"),
                        new PinnedSegment(List.of("B-C"), List.of(new SlotRange(2, 2)), "near")));
        Answer answer =
                ask(line(6, Map.of("B", 2), live), new NewServiceQuestion(rate("new", "AD", 100), 3, List.of()));
        Case retuned = answer.cases().get(1);
        assertThat(Retunes.of(retuned)).extracting(Move::segments).containsExactly(List.of(1));
        assertThat(modes(retuned.result().plan(), "new")).containsExactly("near", "far");
    }

    @Test
    void restoringOverARegeneratorThatIsNotInstalledNeedsNewEquipment() {
        Scenario ring = on(Sketch.topology("A-B:500", "A-C:900", "C-B:900"), 8, Map.of("C", 1), rate("r", "AB", 100));
        Case cut = ask(ring, new CutQuestion(CutQuestion.Part.LINK, List.of("A-B"), true))
                .cases()
                .get(0);
        assertThat(Impacts.of(cut).list()).extracting(Impact::fate).containsExactly(Impact.Fate.LOST);
        assertThat(Impacts.of(cut).list().get(0).withNewEquipment()).contains("then regenerated", "far");
    }

    @Test
    void aRegeneratedChannelMovesOnlyTheSegmentThatIsCut() {
        Scenario mesh = on(
                Sketch.topology("A-B:900", "B-D:500", "B-C:250", "C-D:300"), 8, Map.of("B", 1), rate("r", "AD", 100));
        Case cut = ask(mesh, new CutQuestion(CutQuestion.Part.LINK, List.of("B-D"), true))
                .cases()
                .get(0);
        assertThat(Impacts.of(cut).list()).extracting(Impact::fate).containsExactly(Impact.Fate.RESTORED);
        assertThat(modes(cut.result().plan(), "r")).isEqualTo(modes(Sketch.plan(mesh), "r"));
        assertThat(cut.result().plan().lightpaths().get(0).segments())
                .extracting(Segment::route)
                .containsExactly(List.of("A-B"), List.of("B-C", "C-D"));
    }
}
