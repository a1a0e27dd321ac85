package flexgrid.desktop.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import flexgrid.check.PlanValidator;
import flexgrid.desktop.Desk;
import flexgrid.desktop.fields.LightpathFields;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.service.Background;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.desktop.spectrum.HandEditsViewModel;
import flexgrid.desktop.spectrum.SpectrumViewModel;
import flexgrid.edit.Change;
import flexgrid.edit.ChangeNotes;
import flexgrid.edit.NetworkEdits;
import flexgrid.edit.RequestEdits;
import flexgrid.io.json.PlanJson;
import flexgrid.io.report.Concern;
import flexgrid.io.report.Headlines;
import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanningViewModelTest {
    private final Deque<Runnable> work = new ArrayDeque<>();
    private Desk desk;
    private PlanningViewModel model;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder, Background.of(work::add, Runnable::run));
        model = new PlanningViewModel(desk.context, Desk.ENGINE);
        desk.session.open(Snapshot.unplanned(Desk.LINE));
    }

    private void finishWork() {
        while (!work.isEmpty()) {
            work.remove().run();
        }
    }

    @Test
    void aPlanThatIsNotIndexedIsSummedUpInTheBackground() {
        finishWork();
        String before = model.summary().get().message();

        desk.session.adopt(
                "groom", Desk.GROOMED, Desk.planned(Desk.GROOMED).plan().orElseThrow());
        assertThat(desk.session.snapshot().isIndexed()).isFalse();
        assertThat(model.summary().get().message()).isEqualTo(before);
        finishWork();

        assertThat(model.summary().get().message()).contains("3 services");
    }

    @Test
    void aScenarioWithNoPlanIsPlannedOnOpeningAndSummedUp() {
        assertThat(model.summary().get().state()).isEqualTo(PlanSummary.State.RUNNING);
        finishWork();

        assertThat(model.summary().get().badge()).isEqualTo("Proved best");
        assertThat(model.summary().get().figures())
                .extracting(Headlines.Figure::name, Headlines.Figure::value)
                .containsExactly(
                        tuple("Carried", "2"),
                        tuple("Profit", "40"),
                        tuple("Gap to bound", "0.00%"),
                        tuple("Spectrum used", "50%"),
                        tuple("Gain over first fit", "+300%"));
        assertThat(model.progress().get())
                .last()
                .extracting(Progress.Update::value)
                .isEqualTo(40.0);
    }

    @Test
    void whatIsWrongWithAnOptimalPlanTakesTheGreenFromItsStatus() {
        finishWork();
        assertThat(model.summary().get().state()).isEqualTo(PlanSummary.State.GOOD);

        desk.session.open(Desk.planned(Desk.ONE_DUCT));
        assertThat(model.summary().get().state()).isEqualTo(PlanSummary.State.AT_RISK);
        assertThat(model.summary().get().badge()).isEqualTo("At risk");
        assertThat(briefs()).containsExactly("1 backup at shared risk");

        Scenario weak = Desk.withoutMargin();
        desk.session.open(Desk.planned(weak.withTopology(weak.topology()
                .withLinks(weak.topology().links().stream()
                        .map(link -> link.withForward(Line.of(List.of(LineElement.Fibre.of(link.lengthKm())))
                                .withUnmodelled(List.of("Raman pumps"))))
                        .toList()))));
        assertThat(model.summary().get().state()).isEqualTo(PlanSummary.State.AT_RISK);
        assertThat(briefs()).contains("1 unknown margin");

        desk.session.open(Desk.planned(weak));
        assertThat(model.summary().get().state()).isEqualTo(PlanSummary.State.FAILED);
        assertThat(model.summary().get().figures())
                .filteredOn(Headlines.Figure::alarming)
                .extracting(Headlines.Figure::name)
                .containsExactly("Least margin");
        assertThat(model.summary().get().badge()).isEqualTo("Needs work");
        assertThat(briefs()).containsExactly("1 channel with no margin", "1 backup at shared risk");
        model.select(model.summary().get().concerns().get(0));
        assertThat(desk.session.selection().keys()).containsExactly("p");
        assertThat(Stream.of(LightpathFields.MARGIN, LightpathFields.BACKUP_MARGIN, LightpathFields.WARNING)
                        .map(name -> Listings.REQUESTS.field(name).orElseThrow())
                        .map(field -> LightpathFields.isAlarming(
                                field, field.text(desk.session.snapshot(), desk.request("p")))))
                .containsExactly(false, true, true);
    }

    @Test
    void aPlanFromTheCommandLineIsWarnedOfBeforeItIsConfirmed() {
        desk.session.open(
                new Snapshot(Desk.ONE_DUCT, Desk.planned(Desk.ONE_DUCT).plan().orElseThrow(), null));

        assertThat(model.summary().get().concerns()).singleElement().asString().contains("p (duct)");
    }

    @Test
    void aSavedPlanIsNotPlannedAgain() {
        desk.session.open(Desk.planned(Desk.LINE));

        assertThat(model.running().get()).isFalse();
    }

    @Test
    void aPlanThatAnEditOvertookShowsNoFigures() {
        desk.addSlot();
        finishWork();

        assertThat(model.summary().get().state()).isEqualTo(PlanSummary.State.STALE);
        assertThat(model.summary().get().figures()).isEmpty();
    }

    @Test
    void thePlanOfAClosedScenarioIsDropped() {
        desk.session.open(Snapshot.unplanned(Session.BLANK));
        finishWork();

        assertThat(desk.session.snapshot().plan()).isEmpty();
        assertThat(model.preview().get()).isEmpty();
    }

    @Test
    void anAlgorithmThatDoesNotApplySaysWhyAndKeepsThePlan() {
        finishWork();
        String why = model.obstacles().get().get(Algorithm.MAX_SMALL);
        model.options().algorithm.set(Algorithm.MAX_SMALL);
        model.plan();
        finishWork();

        assertThat(model.obstacles().get()).doesNotContainKeys(Algorithm.AUTO, Algorithm.FIRST_FIT);
        assertThat(desk.dialogs.shown).singleElement().asString().contains(why);
        assertThat(model.summary().get().badge()).isEqualTo("Proved best");
    }

    @Test
    void aScenarioWithAProblemIsSentToItAndNotToPlan() {
        desk.session.open(Snapshot.unplanned(
                Desk.LINE.withRequests(List.of(Desk.LINE.requests().get(0).withEnds("A", "A")))));
        finishWork();
        assertThat(model.summary().get().message()).contains("1 problem", "Problems");

        model.plan();
        finishWork();
        assertThat(desk.dialogs.shown)
                .singleElement()
                .asString()
                .contains("Request r1")
                .doesNotContain("requests[");
    }

    @Test
    void onlyALimitThatIsTypedIsGiven() {
        finishWork();
        List<Options> asked = new ArrayList<>();
        PlanningViewModel watched = new PlanningViewModel(desk.context, (scenario, options, progress) -> {
            asked.add(options);
            return Desk.ENGINE.plan(scenario, options, progress);
        });
        for (String seconds : List.of(watched.options().seconds.get(), "2.5")) {
            watched.options().seconds.set(seconds);
            watched.plan();
            finishWork();
        }

        assertThat(asked)
                .filteredOn(options -> options.algorithm() == Algorithm.AUTO)
                .extracting(Options::timeLimit)
                .containsExactly(null, Duration.ofMillis(2_500));
    }

    @Test
    void aWrongTimeLimitIsNamed() {
        finishWork();
        model.options().seconds.set("soon");
        model.plan();

        assertThat(desk.dialogs.shown).singleElement().asString().contains("Time limit", "soon");
    }

    private List<String> briefs() {
        return model.summary().get().concerns().stream().map(Concern::brief).toList();
    }

    @Test
    void anotherGoalIsAnEditThatIsPlannedFromScratchAndUndone() {
        finishWork();
        assertThat(model.replanningMatters().getValue()).isFalse();
        model.goal().set(Objective.MIN_SPECTRUM);

        assertThat(desk.session.scenario().objective()).isEqualTo(Objective.MIN_SPECTRUM);
        assertThat(desk.session.undoName().get()).isEqualTo("change the goal");
        assertThat(model.replanning().get()).isEqualTo(Replanning.AFRESH);
        assertThat(model.replanningMatters().getValue()).isTrue();

        desk.session.undo();
        assertThat(model.goal().get()).isEqualTo(Objective.MAX_PROFIT);
        assertThat(model.replanning().get()).isEqualTo(Replanning.NEW_AND_CHANGED);
        assertThat(desk.session.redoName().get()).isEqualTo("change the goal");

        desk.session.open(Desk.planned(Desk.GROOMED));
        assertThat(model.goal().get()).isEqualTo(Objective.MIN_COST);
        assertThat(desk.session.undoName().get()).isEmpty();
    }

    @Test
    void optionsThatAreNotTheDefaultsAreNamedUntilTheyAreReset() {
        AdvancedOptions options = model.options();
        assertThat(options.unusual().getValue()).isEmpty();
        options.algorithm.set(Algorithm.FIRST_FIT);
        options.seconds.set("30");
        options.seed.set("7");
        options.tolerance.set("0.5");
        options.warmStart.set(false);

        assertThat(options.unusual().getValue())
                .containsExactly("first-fit", "30 s", "seed 7", "tolerance 0.5", "no head start");
        assertThat(options.read()).extracting(Options::seed, Options::epsilon).containsExactly(7L, 0.5);
        options.reset();
        assertThat(options.unusual().getValue()).isEmpty();
    }

    @Test
    void whatFallsShortOfItsAvailabilityJoinsTheConcernsAndLeavesWithItsTarget() {
        desk.session.open(Desk.planned(Desk.GROOMED.withServices(Desk.GROOMED.services().stream()
                .map(service -> service.withAvailabilityTargetPercent(99.999))
                .toList())));
        finishWork();
        assertThat(briefs()).containsExactly("3 short of availability");
        assertThat(model.summary().get().state()).isEqualTo(PlanSummary.State.AT_RISK);

        desk.session.edit("drop the targets", scenario -> Desk.GROOMED);
        finishWork();
        assertThat(briefs()).isEmpty();
    }

    private void planAgain() {
        model.plan();
        finishWork();
    }

    private void addRichRequest() {
        finishWork();
        desk.session.edit(
                "add",
                scenario -> RequestEdits.add(
                        scenario,
                        List.of(
                                Request.of("rich", "A", "C", Demand.slots(12, 12, 9)),
                                Request.of("small", "A", "B", Demand.slots(2, 2, 1)))));
    }

    @Test
    void planningAgainLeavesTheLightpathsUnlessAskedAfreshAndIsUndone() {
        addRichRequest();
        planAgain();
        assertThat(desk.session.message().get()).isEqualTo("Lightpaths: 1 added (small), 0 changed, 0 dropped.");
        assertThat(model.summary().get().badge()).isEqualTo("Planned");
        assertThat(model.summary().get().message()).endsWith("; with what is lit in place, no plan earns more.");
        Snapshot kept = desk.session.snapshot();
        model.replanning().set(Replanning.AFRESH);
        planAgain();
        assertThat(desk.session.snapshot().changes().requests(Change.DROPPED)).containsExactly("r2", "r10");
        assertThat(desk.session.undoName().get()).isEqualTo("plan");
        desk.session.undo();
        assertThat(desk.session.snapshot()).isSameAs(kept);
    }

    @Test
    void movableChannelsMakeRoomKeepTheirCardsAndTheirMarksSurviveSaving() {
        finishWork();
        Request old = Request.of("old", "A", "B", Demand.slots(4, 4, 1))
                .withRoute(List.of("ab"))
                .withPin(List.of(new SlotRange(6, 4)));
        desk.session.open(Snapshot.unplanned(
                Desk.LINE.withRequests(List.of(old, Request.of("new", "A", "B", Demand.slots(12, 12, 1))))));
        finishWork();
        HandEditsViewModel edits = new SpectrumViewModel(desk.context).edits();
        edits.makeSelectedMovable(true);
        assertThat(desk.session.message().get()).startsWith("Only a live channel can be movable.");
        edits.makeAllMovable(true);
        assertThat(desk.session.message().get())
                .isEqualTo("Made 1 live channel movable. Say how many may change, and plan.");
        planAgain();
        Plan plan = desk.session.currentPlan().orElseThrow();
        assertThat(ChangeNotes.reasons(plan)).containsExactly("1 channel changes to make room for new.");
        Snapshot reopened =
                new Snapshot(desk.session.scenario(), PlanJson.parse(PlanJson.toText(plan)), desk.session.scenario());
        assertThat(reopened.changes().named()).isEqualTo("1 added (new), 1 changed (old: new frequency), 0 dropped");

        desk.session.edit(
                "add",
                scenario -> RequestEdits.add(scenario, List.of(Request.of("more", "B", "C", Demand.slots(2, 2, 1)))));
        assertThat(desk.session.snapshot().lightpaths()).isEqualTo(plan.lightpaths());
        model.replanning().set(Replanning.NEW_AND_CHANGED);
        planAgain();
        Plan next = PlanJson.parse(PlanJson.toText(desk.session.currentPlan().orElseThrow()));
        assertThat(new Snapshot(desk.session.scenario(), next, null).changes().named())
                .isEqualTo("1 added (more), 0 changed, 0 dropped");
        assertThat(next.provenance().earlier()).isEqualTo(plan.provenance().earlier());
        assertThat(PlanValidator.faults(desk.session.scenario(), next)).isEmpty();
    }

    @Test
    void aRequestThatAsksForMoreIsPlannedAgainAndARenameMovesNothing() {
        finishWork();
        desk.session.edit(
                "rename",
                scenario -> NetworkEdits.renameLink(RequestEdits.rename(scenario, "r10", "east"), "bc", "B-C"));
        desk.session.edit(
                "widen",
                scenario -> RequestEdits.change(
                        scenario, Set.of("r2"), request -> request.withDemand(Demand.slots(8, 12, 2))));
        planAgain();
        assertThat(desk.session.snapshot().changes().byRequest()).isEqualTo(Map.of("r2", Change.RESIZED));
    }

    @Test
    void pinningOutdatesNothingAndWorksOnAPlanThatIsOutOfDate() {
        finishWork();
        SpectrumViewModel spectrum = new SpectrumViewModel(desk.context);
        spectrum.edits().pinAll();
        finishWork();
        assertThat(desk.request("r2").pinned() && !desk.request("r2").toBuild()).isTrue();
        assertThat(desk.session.currentPlan()).isPresent();
        desk.session.undo();
        desk.session.edit(
                "widen",
                scenario -> RequestEdits.change(
                        scenario, Set.of("r2"), request -> request.withDemand(Demand.slots(9, 9, 2))));
        spectrum.edits().pinAll();
        finishWork();
        assertThat(desk.session.scenario().requests())
                .filteredOn(Request::pinned)
                .extracting(Request::id)
                .containsExactly("r10");
    }
}
