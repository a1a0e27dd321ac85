package flexgrid.desktop.planning;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.desktop.Desk;
import flexgrid.desktop.document.Documents;
import flexgrid.desktop.fields.Listing;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.desktop.spectrum.HandEditsViewModel;
import flexgrid.desktop.spectrum.SpectrumViewModel;
import flexgrid.edit.Change;
import flexgrid.edit.TrunkEdits;
import flexgrid.io.report.Concern;
import flexgrid.io.report.Headlines.Figure;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.ServicePath;
import flexgrid.model.Trunk;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scenario with services, through planning, edits, pins, saving and undo. */
class ServicesTest {
    @TempDir
    Path folder;

    private Desk desk;
    private Session session;
    private PlanningViewModel planning;
    private HandEditsViewModel edits;
    private Documents documents;
    private Plan first;
    private String ab;
    private String bc;

    @BeforeEach
    void open() {
        desk = new Desk(folder);
        session = desk.session;
        planning = new PlanningViewModel(desk.context, Desk.ENGINE);
        edits = new SpectrumViewModel(desk.context).edits();
        documents = new Documents(desk.context);
        documents.openUnsaved(Desk.GROOMED);
        first = session.currentPlan().orElseThrow();
        ab = cell(Listings.SERVICES, "s1", "Trunks");
        bc = cell(Listings.SERVICES, "s2", "Trunks");
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(desk.dialogs.shown).isEmpty();
    }

    private <T> String cell(Listing<T> listing, String id, String column) {
        Snapshot snapshot = session.snapshot();
        return listing.field(column)
                .orElseThrow()
                .text(
                        snapshot,
                        listing.rows(snapshot)
                                .get(listing.indexesOf(snapshot, Set.of(id)).get(0)));
    }

    private <T> Optional<String> set(Listing<T> listing, String id, String column, String text) {
        return listing.set(session, Set.of(id), listing.field(column).orElseThrow(), text);
    }

    private void delete(Selection.Kind kind, String id) {
        session.select(Selection.of(kind, id));
        Listings.deleteSelected(session);
    }

    private Plan planAgain() {
        planning.plan();
        return session.currentPlan().orElseThrow();
    }

    private void saveAndReopen() {
        Path file = folder.resolve("job.json");
        desk.dialogs.answers.add(file.toString());
        documents.saveAs();
        documents.close();
        documents.open(file);
    }

    @Test
    void theCellsTellEachPathAndEachLoad() {
        assertThat(Stream.of("Status", "Path", "Trunks", "Latency ms")
                        .map(column -> cell(Listings.SERVICES, "s3", column)))
                .containsExactly("Carried", "A > B > C", ab + ", " + bc, "0.83");
        assertThat(Stream.of("Fill %", "Free Gb/s", "Riders").map(column -> cell(Listings.REQUESTS, ab, column)))
                .containsExactly("50", "200", "s1 (100G), s3 (100G, Acme)");
        assertThat(cell(Listings.NODES, "B", "Switched Gb/s")).isEqualTo("100");
        assertThat(planning.summary().get().state()).isEqualTo(PlanSummary.State.GOOD);
        assertThat(planning.summary().get().figures())
                .contains(
                        new Figure("Services", "3", "of 3"),
                        new Figure("Trunks", "2", "39% full"),
                        new Figure("Grooming saves", "10", ""));
    }

    @Test
    void savingKeepsThePlanAndNoTrunkEntersTheScenario() {
        saveAndReopen();
        assertThat(session.scenario()).isEqualTo(Desk.GROOMED);
        assertThat(session.currentPlan().orElseThrow().clients()).isEqualTo(first.clients());
    }

    @Test
    void aCorridorHasItsTrunksAsRequests() {
        Scenario line = session.snapshot().corridor(List.of("ab"));
        assertThat(line.services()).isEmpty();
        assertThat(line.requests()).extracting(Request::id).containsExactly(ab);
        assertThat(ScenarioChecker.faults(line)).isEmpty();
    }

    @Test
    void pinnedTrunksKeepTheirRidersAndThePlanHolds() {
        edits.pinAll();
        assertThat(session.scenario().requests())
                .hasSize(2)
                .allMatch(TrunkEdits::carriesOnlyServices)
                .noneMatch(Request::toBuild);
        assertThat(PlanValidator.faults(
                        session.scenario(), session.currentPlan().orElseThrow()))
                .isEmpty();
        saveAndReopen();
        assertThat(session.snapshot().stale()).isFalse();
        planning.replanning().set(Replanning.AFRESH);
        assertThat(planAgain().clients().trunks()).isEmpty();
        assertThat(cell(Listings.SERVICES, "s3", "Trunks")).isEqualTo(ab + ", " + bc);

        edits.unpinAll();
        assertThat(session.scenario()).isEqualTo(Desk.GROOMED);
        assertThat(session.snapshot().riders().trunks())
                .containsExactlyInAnyOrderElementsOf(first.clients().trunks());
    }

    @Test
    void aTrunkThatIsMovedIsPinnedThereAndUndone() {
        assertThat(set(Listings.REQUESTS, ab, "From", "C").orElseThrow()).contains("Pin it before");
        assertThat(set(Listings.REQUESTS, ab, "First slot", "8")).isEmpty();
        assertThat(session.snapshot().stale()).isTrue();
        assertThat(cell(Listings.REQUESTS, ab, "Free Gb/s")).isEqualTo("200");
        assertThat(planAgain().clients().services()).isEqualTo(first.clients().services());
        assertThat(cell(Listings.REQUESTS, ab, "First slot")).isEqualTo("8");
        session.undo();
        session.undo();
        assertThat(session.currentPlan()).contains(first);
    }

    @Test
    void aTrunkThatIsPinnedElsewhereMovesNoService() {
        set(Listings.REQUESTS, ab, "First slot", "8");
        Options options = Replanning.NEW_AND_CHANGED.options(Options.DEFAULT, session.snapshot(), 0);
        assertThat(options.maxChanges()).isZero();
        assertThat(options.earlierClients().services())
                .isEqualTo(first.clients().services());
    }

    @Test
    void aNewServiceLeavesTheOthersWhereTheyAre() {
        Listings.SERVICES.add(session);
        set(Listings.SERVICES, "s4", "To", "C");
        set(Listings.SERVICES, "s4", "Gb/s", "400G");
        Plan next = planAgain();
        assertThat(next.clients().services())
                .hasSize(4)
                .containsAll(first.clients().services());
        assertThat(session.snapshot().changes().byRequest().values()).containsExactly(Change.ADDED);
    }

    @Test
    void aServiceThatOutgrowsItsTrunkMovesAlone() {
        set(Listings.SERVICES, "s1", "Gb/s", "400");
        assertThat(planAgain().clients().blocked()).isEmpty();
        assertThat(cell(Listings.SERVICES, "s3", "Trunks")).isEqualTo(ab + ", " + bc);
    }

    @Test
    void aCustomersNameOutdatesNothing() {
        set(Listings.SERVICES, "s1", "Customer", "Initech");
        assertThat(session.currentPlan()).contains(first);
        assertThat(cell(Listings.REQUESTS, ab, "Riders")).startsWith("s1 (100G, Initech)");
    }

    @Test
    void servicesAndTrunksFollowNewNames() {
        set(Listings.NODES, "B", "Id", "Hub");
        set(Listings.LINKS, "ab", "Id", "west");
        set(Listings.MODES, "400G", "Name", "card");
        set(Listings.SERVICES, "s3", "Id", "long");
        for (int run = 0; run < 2; run++) {
            assertThat(cell(Listings.SERVICES, "long", "Path")).isEqualTo("A > Hub > C");
            assertThat(cell(Listings.REQUESTS, ab, "Links")).isEqualTo("west");
            assertThat(cell(Listings.REQUESTS, ab, "Mode")).isEqualTo("card");
            planAgain();
        }
        assertThat(session.snapshot().changes().byRequest()).isEmpty();
    }

    @Test
    void aSiteTakesItsServicesAndTrunksWithIt() {
        edits.pinAll();
        delete(Selection.Kind.NODE, "C");
        assertThat(session.message().get()).contains("2 services");
        assertThat(session.scenario().requests()).extracting(Request::id).containsExactly(ab);
        assertThat(planAgain().clients().services()).containsExactly(new ServicePath("s1", List.of(ab), List.of()));
    }

    @Test
    void withoutItsSwitchAServiceGetsATrunkOfItsOwn() {
        set(Listings.NODES, "B", "Switch", "");
        planAgain();
        assertThat(cell(Listings.SERVICES, "s3", "Path")).isEqualTo("A > C");
        assertThat(cell(Listings.SERVICES, "s1", "Trunks")).isEqualTo(ab);
    }

    @Test
    void aTrunkThatLosesItsLastRiderGoes() {
        delete(Selection.Kind.SERVICE, "s2");
        delete(Selection.Kind.SERVICE, "s3");
        assertThat(planAgain().clients().trunks()).extracting(Trunk::id).containsExactly(ab);
    }

    @Test
    void blockedServicesTakeTheGreenAndSayWhy() {
        delete(Selection.Kind.LINK, "bc");
        assertThat(cell(Listings.SERVICES, "s3", "Status")).isEmpty();
        planAgain();
        PlanSummary summary = planning.summary().get();
        assertThat(summary.state()).isEqualTo(PlanSummary.State.FAILED);
        assertThat(cell(Listings.SERVICES, "s2", "Reason")).isNotEmpty();
        assertThat(summary.concerns())
                .extracting(Concern::detail)
                .containsExactly("2 services blocked. s2: " + cell(Listings.SERVICES, "s2", "Reason"));
        planning.select(summary.concerns().get(0));
        assertThat(session.selection().of(Selection.Kind.SERVICE)).containsExactly("s2", "s3");
    }
}
