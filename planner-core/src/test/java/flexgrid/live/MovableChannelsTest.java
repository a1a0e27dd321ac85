package flexgrid.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Planner;
import flexgrid.Sketch;
import flexgrid.check.PlanValidator;
import flexgrid.edit.ChangeNotes;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.equipment.Order;
import flexgrid.io.json.PlanJson;
import flexgrid.io.question.QuestionParser;
import flexgrid.model.Algorithm;
import flexgrid.model.CutPlan;
import flexgrid.model.Demand;
import flexgrid.model.Fault;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Signal;
import flexgrid.model.SiteLimits;
import flexgrid.model.SlotRange;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.model.Transmission;
import flexgrid.objective.Claim;
import flexgrid.study.Study;
import flexgrid.study.StudyProgress;
import flexgrid.study.StudyRunner;
import flexgrid.study.sweep.Setting;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** What a movable channel keeps, which one moves, and what the plan says and buys. */
class MovableChannelsTest {
    private static final Mode WIDE = Mode.of("wide", 100, 50, null).withCost(BigDecimal.valueOf(10));
    private static final Mode NARROW = Mode.of("narrow", 100, 25, 150.0).withCost(BigDecimal.valueOf(8));

    /** The new request needs the slots of the one channel or of the other. */
    private static final Scenario EITHER =
            Sketch.scenario(8, Sketch.topology("A-B"), slots("low", 1), slots("high", 5), Sketch.rigid("new", "AB", 3));

    private static Request slots(String id, int firstSlot) {
        return Sketch.pin(id, "AB", firstSlot, 2).withRoute(List.of("A-B")).withMovable(true);
    }

    private static Request asking(String id, Mode mode) {
        return Sketch.request(
                id,
                "AB",
                new Demand.Rate(
                        BigDecimal.valueOf(100),
                        BigDecimal.valueOf(100),
                        BigDecimal.ONE,
                        mode == null ? null : mode.name()));
    }

    private static Request live(Mode mode, int firstSlot, int slots) {
        return asking("old", mode)
                .withRoute(List.of("A-B"))
                .withPin(List.of(new SlotRange(firstSlot, slots)))
                .withMovable(true);
    }

    private static Scenario link(int slots, Request... requests) {
        return Sketch.scenario(slots, Sketch.topology("A-B"), requests)
                .withModes(List.of(WIDE, NARROW))
                .withObjective(Objective.MIN_COST);
    }

    private static Plan plan(Scenario scenario, int changes, UnaryOperator<Options> more) {
        return Planner.plan(scenario, more.apply(Sketch.BRIEFLY.withMaxChanges(changes)), Progress.NONE);
    }

    private static Plan plan(Scenario scenario, int changes) {
        return plan(scenario, changes, options -> options);
    }

    private static Changes changes(Scenario scenario, Plan plan) {
        return Changes.between(scenario, plan.provenance().earlier().lightpaths(), plan.lightpaths());
    }

    private static Scenario with(Scenario scenario, String id, UnaryOperator<Request> change) {
        return RequestEdits.change(scenario, Set.of(id), change);
    }

    private static List<String> faults(Scenario scenario, Plan plan) {
        return PlanValidator.faults(scenario, plan).stream().map(Fault::message).toList();
    }

    @Test
    void theChannelOfTheLowerPriorityMoves() {
        for (int seed = 0; seed < 8; seed++) {
            String spared = seed % 2 == 0 ? "low" : "high";
            int own = seed;
            Scenario scenario = with(EITHER, spared, request -> request.withTags(Map.of("priority", "gold")));
            Plan plan = plan(scenario, 2, options -> options.withSeed(own));
            assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
            assertThat(changes(scenario, plan).changed()).hasSize(1).doesNotContain(spared);
            assertThat(ChangeNotes.reasons(plan)).containsExactly("1 channel changes to make room for new.");
            assertThat(plan.provenance().guarantee())
                    .endsWith("among plans that change at most 2 lit channels, with no new card for a movable one.");
            assertThat(Claim.of(scenario, plan).statedIn(plan)).isEqualTo(plan);
            assertThat(PlanJson.parse(PlanJson.toText(plan))).isEqualTo(plan);
        }
    }

    @Test
    void thePlanSaysWhyNothingMoved() {
        assertThat(ChangeNotes.reasons(plan(EITHER, 0)))
                .containsExactly("No movable channel was moved, since no changes were allowed.");
        assertThat(plan(EITHER, 0).provenance().guarantee()).endsWith("among plans that move no live channel.");
        assertThat(ChangeNotes.reasons(plan(EITHER, 1, options -> options.withAlgorithm(Algorithm.FIRST_FIT))))
                .containsExactly("No movable channel was moved, since only the algorithm auto moves them.");
        assertThat(ChangeNotes.reasons(plan(RequestEdits.delete(EITHER, Set.of("new")), 1)))
                .containsExactly("No channel has to make room, and no change was found that would improve the plan.");
        assertThat(ChangeNotes.reasons(
                        Planner.plan(EITHER, Sketch.BRIEFLY.withMaxChanges(1), Progress.of(update -> {}, () -> true))))
                .containsExactly("The run ended before any change was tried. Plan for longer.");
        Plan late = plan(EITHER, 1, options -> options.withTimeLimit(Duration.ofNanos(1)));
        assertThat(ChangeNotes.reasons(late))
                .containsExactly("The run ended before any change was tried. Plan for longer.");
        assertThat(late.provenance().guarantee()).endsWith("among plans that move no live channel.");
        Scenario full = with(
                with(EITHER, "low", request -> request.withMovable(false)),
                "high",
                request -> request.withTags(Map.of("priority", "VIP")));
        Plan plan = plan(with(full, "new", request -> Sketch.rigid("new", "AB", 4)), 1);
        assertThat(ChangeNotes.reasons(plan))
                .containsExactly(
                        "No change within the limit was found that would make room for more.",
                        "1 live channel is not movable, and so cannot make room.");
        assertThat(plan.provenance().notes())
                .anyMatch(note -> note.startsWith(
                        "Warning: these priorities are not known, and count as 3: \"VIP\". Use 1, the highest, to 5."));
    }

    @Test
    void theValidatorHoldsFixedChannelsCardsTuningAndTheCount() {
        Scenario scenario = link(8, live(WIDE, 2, 4), asking("new", WIDE));
        Plan plan = plan(scenario, 1);
        assertThat(plan.status().servesRequired()).isTrue();
        assertThat(faults(with(scenario, "old", request -> request.withMovable(false)), plan))
                .anyMatch(fault -> fault.contains("moved from its pin"));
        assertThat(faults(with(scenario, "old", request -> request.withToBuild(true)), plan))
                .anyMatch(fault -> fault.contains("moved from its pin"));
        assertThat(faults(scenario, plan.withProvenance(plan.provenance().withMaxChanges(0))))
                .containsExactly("It says 0, and the plan moves 1 live channel: old.");
        assertThat(faults(with(scenario, "old", request -> live(NARROW, 3, 2)), plan))
                .anyMatch(fault -> fault.startsWith("A movable channel keeps its transceivers"));
        Scenario wider = with(EITHER, "low", request -> request.withDemand(Demand.slots(1, 2, 1)));
        assertThat(PlanValidator.faults(
                        wider,
                        List.of(Lightpath.of(
                                "low", List.of("A-B"), List.of(wider.grid().block(0, 1))))))
                .anyMatch(fault -> fault.message().startsWith("A movable channel keeps the width of its pin"));
    }

    @Test
    void aSwapIsAChoiceAndIsBought() {
        Scenario scenario = link(6, live(WIDE, 1, 4), Sketch.rigid("new", "AB", 4));
        assertThat(plan(scenario, 1).status()).isEqualTo(Status.INFEASIBLE);
        Plan swapped = plan(scenario, 1, options -> options.withSwapCards(true));
        assertThat(changes(scenario, swapped).words("old")).isEqualTo("new card, new frequency");
        assertThat(Order.of(scenario, swapped).costToBuy()).isEqualByComparingTo("8");
        assertThat(BillOfMaterials.of(scenario, swapped).costToBuy().orElseThrow())
                .isEqualByComparingTo("8");
    }

    @Test
    void aChannelWithANewCardIsRestoredWithThatCard() {
        Scenario scenario = link(
                        6,
                        live(WIDE, 1, 4).withRestoration(true),
                        Sketch.rigid("new", "AB", 4).withRoute(List.of("A-B")),
                        Sketch.pin("other", "AC", 0, 4))
                .withTopology(Sketch.topology("A-B:50", "A-C:50", "C-B:50"));

        Plan plan = plan(scenario, 1, options -> options.withSwapCards(true));

        assertThat(plan.restorations())
                .flatMap(CutPlan::lightpaths)
                .map(lightpath -> lightpath.transmission().mode())
                .containsExactly("narrow");
    }

    @Test
    void anEarlierPlanIsInstalledAndItsCardsAreNotSwappedForCheaperOnes() {
        Plan today = Sketch.plan(link(8, asking("old", WIDE)));
        Scenario roomy = link(8, asking("old", null), asking("new", null));
        Plan next = plan(roomy, 1, options -> options.onTopOf(today));
        assertThat(changes(roomy, next).changed()).isEmpty();
        assertThat(Order.of(roomy, next).costToBuy()).isEqualByComparingTo("8");

        Scenario tight = link(6, asking("old", null), Sketch.rigid("new", "AB", 4));
        assertThat(Order.of(tight, plan(tight, 1, options -> options.onTopOf(today)))
                        .costToBuy())
                .isEqualByComparingTo("8");
        Plan kept = plan(tight, 1, options -> options.onTopOf(today).withSwapCards(false));
        assertThat(Sketch.served(kept)).containsExactly("old");
        assertThat(kept.provenance().guarantee()).endsWith("change at most 1. Each keeps its transceivers.");
        assertThat(ChangeNotes.reasons(plan(link(8, asking("old", NARROW)), 1, options -> options.onTopOf(today))))
                .containsExactly("old had to change, being no longer valid in this scenario.");
    }

    @Test
    void aPinThatIsWiderThanItsCarrierGivesTheRestUp() {
        Scenario scenario = link(6, live(NARROW, 2, 3), asking("new", WIDE));
        assertThat(Sketch.served(plan(scenario, 1))).containsExactly("old", "new");
    }

    @Test
    void aChannelWithNoMarginStaysAndIsNamed() {
        Mode weak = WIDE.withSignal(Signal.of(32, 45));
        Scenario scenario =
                link(7, live(weak, 1, 4), Sketch.rigid("new", "AB", 3)).withModes(List.of(weak));
        Plan plan = plan(scenario, 1);
        assertThat(Sketch.served(plan)).containsExactly("old");
        assertThat(ChangeNotes.reasons(plan))
                .contains("old cannot move, having no margin or reach on any route with the same transceivers.");
    }

    @Test
    void aChannelMovesForAServiceAtASiteThatHasNoPowerToBuyItAgain() {
        Scenario open = link(8, live(WIDE, 2, 4))
                .withModes(List.of(WIDE))
                .withServices(List.of(Service.of("s", "A", "B", 100)));
        Scenario scenario = open.withCatalogue(PartCatalogue.NONE.withParts(
                        List.of(Part.of("card", Part.Role.TRANSCEIVER, 5).withWatts(BigDecimal.valueOf(100)))))
                .withTopology(open.topology()
                        .withNodes(open.topology().nodes().stream()
                                .map(node -> node.withLimits(SiteLimits.NONE.withFreeWatts(100)))
                                .toList()));
        assertThat(plan(scenario, 0).clients().blocked()).hasSize(1);
        Plan plan = plan(scenario, 1);
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(changes(scenario, plan).named())
                .isEqualTo("1 added (T1), 1 changed (old: new frequency), 0 dropped");
        assertThat(Order.of(scenario, plan).costToBuy()).isEqualByComparingTo("10");

        Plan again = plan(scenario, 0, options -> options.onTopOf(plan));
        assertThat(changes(scenario, again).kinds()).isEmpty();
        assertThat(Order.of(scenario, again).costToBuy()).isZero();
        assertThat(Planner.stillValid(scenario.includingTrunks(plan), plan.lightpaths()))
                .hasSize(2);
    }

    @Test
    void aReroutedChannelIsNamedSoAndANewModeOfItsCardIsNoNewCard() {
        Scenario scenario = Sketch.scenario(
                        4,
                        Sketch.topology("A-B", "A-C", "C-B"),
                        live(WIDE, 0, 4),
                        asking("new", WIDE).withRoute(List.of("A-B")))
                .withModes(List.of(WIDE.withPart("x"), NARROW.withPart("x")));
        Lightpath old = Lightpath.of(
                        "old", List.of("A-B"), List.of(scenario.grid().block(0, 4)))
                .withTransmission(new Transmission("narrow", 1, BigDecimal.valueOf(100), null));
        Scenario partless = scenario.withModes(List.of(WIDE, NARROW));
        Plan plan = plan(partless, 1);
        assertThat(changes(partless, plan).words("old")).isEqualTo("new route");
        assertThat(Changes.between(scenario, List.of(old), plan.lightpaths()).words("old"))
                .isEqualTo("new route, new mode");
    }

    @Test
    void aMoveSavesARegeneratorThatOnlyChangedTheFrequency() {
        Topology line = Sketch.topology("A-B", "B-C");
        Scenario scenario = link(
                        8,
                        live(WIDE, 0, 4),
                        live(WIDE, 4, 4).withId("far").withEnds("B", "C").withRoute(List.of("B-C")),
                        asking("new", WIDE).withEnds("A", "C"))
                .withTopology(line.withNodes(line.nodes().stream()
                        .map(node -> node.withRegenerators(1))
                        .toList()));
        Plan plan = plan(scenario, 2);
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(ChangeNotes.reasons(plan))
                .containsExactly("1 channel changes for the cost, which goes from 40 to 30.");
    }

    @Test
    void aSweepSaysWhatEachFurtherChangeBuys() {
        Study study = Study.of(EITHER, QuestionParser.sweep("", List.of("maxChanges=1,2")));
        assertThat(StudyRunner.run(study, Sketch.BRIEFLY, StudyProgress.NONE)
                        .answers()
                        .get(0)
                        .findings())
                .containsExactly(
                        "Allowing 1 change carries 1 more (new), and takes the profit from 4 to 7, against none.",
                        "Allowing 2 changes buys nothing that was found, against 1.");
        assertThatThrownBy(() -> Setting.MAX_CHANGES.to("1").apply(link(8)))
                .hasMessageContaining("No live channel is movable");
    }

    @Test
    void theSpectrumThatAMoveSavesIsNamed() {
        Scenario scenario =
                Sketch.scenario(8, Sketch.topology("A-B"), slots("high", 5)).withObjective(Objective.MIN_SPECTRUM);
        assertThat(ChangeNotes.reasons(plan(scenario, 1)))
                .singleElement()
                .asString()
                .startsWith("1 channel changes for the ")
                .endsWith("which goes from 7 to 2.");
    }

    @Test
    void aBoundOnTheCostSaysThatItCountsTheLinksOfLiveChannels() {
        Topology leased = EITHER.topology()
                .withLinks(EITHER.topology().links().stream()
                        .map(link -> link.withCost(BigDecimal.TEN))
                        .toList());
        Scenario scenario = Sketch.scenario(8, leased, live(WIDE, 2, 4), asking("new", WIDE))
                .withModes(List.of(WIDE))
                .withObjective(Objective.MIN_COST);

        assertThat(Planner.plan(scenario, Sketch.BRIEFLY.withMaxChanges(1), Progress.NONE)
                        .provenance()
                        .guarantee())
                .contains(
                        "change at most 1 lit channel, with no new card for a movable one, and darken no further link.");
    }

    /** Alone, the channel would need degrees at C for its new route. Its neighbours have installed those. */
    @Test
    void aMoveOfTheEarlierPlanIsJudgedBesideTheOtherLiveChannels() {
        Topology ring = Sketch.topology("A-B", "A-C", "C-B");
        Part degree = Part.of("degree", Part.Role.DEGREE, 1).withWatts(BigDecimal.valueOf(60));
        Scenario scenario = Sketch.scenario(
                        4,
                        ring.withNodes(ring.nodes().stream()
                                .map(node -> node.withLimits(SiteLimits.NONE.withFreeWatts(0)))
                                .toList()),
                        slots("moved", 0),
                        Sketch.pin("ac", "AC", 0, 2).withRoute(List.of("A-C")),
                        Sketch.pin("cb", "CB", 0, 2).withRoute(List.of("C-B")),
                        Sketch.rigid("new", "AB", 4).withRoute(List.of("A-B")))
                .withCatalogue(PartCatalogue.NONE.withParts(List.of(degree)));
        Plan earlier = plan(scenario, 1);
        assertThat(Sketch.lightpath(earlier, "moved").working().route()).containsExactly("A-C", "C-B");

        Plan again = plan(scenario, 0, options -> options.onTopOf(earlier));

        assertThat(again.lightpaths()).isEqualTo(earlier.lightpaths());
    }
}
