package flexgrid.desktop.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.check.ScenarioChecker;
import flexgrid.desktop.Desk;
import flexgrid.desktop.fields.Field;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.RequestEdits;
import flexgrid.edit.TrafficGenerator;
import flexgrid.io.report.FieldSheet;
import flexgrid.model.Demand;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SlotRange;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class TableViewModelTest extends TablesFixture {
    @Test
    void sortsByValueAndFiltersByEveryWord() {
        requests.sortBy(List.of(new TableViewModel.Sort<>(field("Id"), false)));
        assertThat(column(requests, "Id")).containsExactly("r10", "r2", "r1");
        requests.sortBy(List.of(
                new TableViewModel.Sort<>(field("Width slots"), true),
                new TableViewModel.Sort<>(field("Profit"), false)));
        assertThat(column(requests, "Id")).containsExactly("r10", "r2", "r1");
        requests.filter().set("CARRIED r1");
        assertThat(column(requests, "Id")).containsExactly("r10");
    }

    @Test
    void blockedRequestsAreListedWithTheReason() {
        TableViewModel<Request> blocked = new TableViewModel<>(desk.context, TableSpec.blocked());

        assertThat(column(blocked, "Id")).containsExactly("r1");
        assertThat(column(blocked, "Reason"))
                .containsExactly(desk.session
                        .currentPlan()
                        .orElseThrow()
                        .blocked()
                        .get(0)
                        .reason()
                        .text());
    }

    @Test
    void oneEntrySetsSeveralRowsAsOneStep() {
        assertThat(requests.set(Set.of("r1", "r2"), field("Profit"), "2,5")).isEmpty();
        assertThat(column(requests, "Profit")).containsExactly("2.5", "2.5", "3");
        desk.session.undo();
        assertThat(desk.session.scenario()).isEqualTo(Desk.LINE);
    }

    @Test
    void aWrongEntrySaysWhyAndChangesNothing() {
        assertThat(requests.set(Set.of("r1"), field("Width slots"), "4.5").orElseThrow())
                .contains("not a whole number");
        assertThat(requests.set(Set.of("r1"), field("Width slots"), "10-4").orElseThrow())
                .contains("smaller number first");
        assertThat(requests.set(Set.of("r1"), field("Profit"), "1,000").orElseThrow())
                .contains("two ways");
        assertThat(requests.set(Set.of("r1"), field("To"), "Z").orElseThrow()).contains("no \"Z\"", "A, B, C");
        assertThat(requests.set(Set.of("r1"), field("Id"), "r2").orElseThrow()).contains("named r2 already");
        assertThat(requests.set(Set.of("r1", "r2"), field("Id"), "x").orElseThrow())
                .contains("named x already");
        assertThat(requests.set(Set.of("r1"), field("Fixed route"), "bc")).isPresent();
        assertThat(desk.session.undoName().get()).isEmpty();
    }

    @Test
    void aPinThatClashesWithAnotherIsRefused() {
        assertThat(requests.set(Set.of("r2"), field("First slot"), "8")).isEmpty();
        assertThat(desk.request("r2").pin()).containsExactly(new SlotRange(8, 8));
        assertThat(requests.set(Set.of("r1"), field("Pin"), "0-9").orElseThrow())
                .contains("r2");
    }

    @Test
    void theSelectionFollowsARenamedRow() {
        requests.select(List.of(1));
        requests.set(Set.of("r2"), field("Id"), "gold");

        assertThat(desk.session.selection()).isEqualTo(Selection.of(Selection.Kind.REQUEST, "gold"));
        assertThat(requests.selectedPositions()).containsExactly(1);
    }

    @Test
    void deleteTakesOnlyTheSelectedRowsThatAreShown() {
        requests.select(List.of(0, 1, 2));
        new TableViewModel<>(desk.context, TableSpec.whole("Sites", Listings.NODES, "")).delete();
        assertThat(desk.session.scenario()).isEqualTo(Desk.LINE);

        requests.filter().set("r10");
        requests.delete();
        assertThat(desk.session.scenario().requestsById()).containsOnlyKeys("r1", "r2");
    }

    @Test
    void withoutServicesNoTableShowsOrCopiesTheirColumns() {
        TableViewModel<Node> nodes = new TableViewModel<>(desk.context, TableSpec.whole("Sites", Listings.NODES, ""));
        Field<Node> hasSwitch = Listings.NODES.field("Switch").orElseThrow();
        AtomicReference<String> copied = new AtomicReference<>();
        nodes.copy(copied::set);
        assertThat(copied.get()).doesNotContain("Switch");
        assertThat(nodes.shows(hasSwitch)).isFalse();

        Listings.SERVICES.add(desk.session);
        assertThat(nodes.shows(hasSwitch)).isTrue();
    }

    @Test
    void oneColumnGoesDownFromTheCursorAndOneCellFillsTheSelection() {
        requests.select(List.of(1));
        requests.paste("1,5\r\n7\r\n", place("Profit"), false);
        assertThat(column(requests, "Profit")).containsExactly("1", "1.5", "7");
        requests.select(List.of(0, 2));
        requests.paste("yes", place("Required"), false);
        assertThat(column(requests, "Required")).containsExactly("yes", "", "yes");
        requests.select(List.of(0));
        requests.paste("2-3\t6\n4 - 5\t7", place("Width slots"), true);
        assertThat(column(requests, "Asks for")).containsExactly("2–3 slots", "4–5 slots", "8 slots");
    }

    @Test
    void aNewRowOfEveryKindIsSoundAndCanBeDeleted() {
        for (TableSpec<?> spec : TableSpec.all()) {
            int rows = spec.listing().rows(desk.session.scenario()).size();
            new TableViewModel<>(desk.context, spec).add();
            assertThat(spec.listing().rows(desk.session.scenario())).hasSize(rows + 1);
            assertThat(ScenarioChecker.faults(desk.session.scenario())).isEmpty();
            Listings.deleteSelected(desk.session);
            assertThat(spec.listing().rows(desk.session.scenario())).hasSize(rows);
        }
    }

    @Test
    void aProblemLeadsToItsRow() {
        Problems problems = new Problems(desk.context);
        desk.session.edit(
                "break",
                scenario -> RequestEdits.change(scenario, Set.of("r2"), request -> request.withEnds("A", "A")));
        problems.select(problems.faults().get(0));

        assertThat(desk.session.selection()).isEqualTo(Selection.of(Selection.Kind.REQUEST, "r2"));
    }

    @Test
    void theTrafficFormNamesAWrongSetting() {
        TrafficForm form = new TrafficForm();
        form.unit.set(TrafficGenerator.Unit.GBPS);
        assertThat(form.generator().sizes()).containsExactly(100, 200, 400);
        form.seed.set("lucky");
        assertThatThrownBy(form::generator).hasMessageStartingWith("Seed: ");
    }

    @Test
    void oneEntryChangesAFixedRateAndTheOtherColumnChangesTheUnit() {
        assertThat(requests.set(Set.of("r2"), field("Rate Gb/s"), "40")).isEmpty();
        assertThat(requests.set(Set.of("r2"), field("Rate Gb/s"), "100G")).isEmpty();
        assertThat(desk.request("r2").demand()).isEqualTo(Demand.gbps(100, 100, 2));
        assertThat(column(requests, "Width slots")).containsExactly("10", "", "8");
    }

    private List<String> shownColumns() {
        return requests.spec().columns().stream()
                .filter(requests::shows)
                .map(Field::name)
                .toList();
    }

    @Test
    void unusedColumnsAreHiddenUntilAskedForAndStayOnceUsed() {
        desk.session.open(Snapshot.unplanned(
                Desk.LINE.withRequests(List.of(Request.of("r", "A", "B", Demand.gbps(100, 100, 1))))));
        assertThat(shownColumns()).containsExactly("Id", "From", "To", "Rate Gb/s");

        requests.set(Set.of("r"), field("Max km"), "900");
        requests.select(List.of(0));
        requests.clear(field("Max km"));
        assertThat(desk.request("r").rules().maxKm()).isNull();
        assertThat(shownColumns()).endsWith("Max km");
        requests.allColumns().set(true);
        assertThat(shownColumns()).contains("Profit", "Via");
    }

    @Test
    void clearingWhatARequestNeedsChangesNothingAndSaysWhy() {
        requests.select(List.of(0));
        for (String name : List.of("Id", "From", "Width slots", "Status")) {
            requests.clear(field(name));
            assertThat(desk.session.scenario()).isEqualTo(Desk.LINE);
            assertThat(desk.session.message().get()).startsWith(name);
        }
    }

    @Test
    void columnsFilterOneByOne() {
        requests.filteringColumns().set(true);
        requests.filter(field("Id")).set("r1");
        assertThat(column(requests, "Id")).containsExactly("r1", "r10");
        requests.filter(field("Profit")).set(">= 3");
        assertThat(column(requests, "Id")).containsExactly("r10");
        requests.filter(field("Profit")).set("<3");
        requests.filter(field("Id")).set("=R1");
        assertThat(column(requests, "Id")).containsExactly("r1");
        requests.filteringColumns().set(false);
        assertThat(column(requests, "Id")).hasSize(3);
    }

    @Test
    void aRouteReadsAsSites() {
        requests.set(Set.of("r1"), field("Profit"), "99");
        desk.session.open(Desk.planned(desk.session.scenario()));
        assertThat(column(requests, "Route")).containsExactly("A > B > C", "", "");
    }

    @Test
    void theChannelsOfASelectedSiteAndTheWeakPointsLeadToWhatTheyName() {
        SheetsViewModel sheets = new SheetsViewModel(desk.context);
        desk.session.select(Selection.of(Selection.Kind.NODE, "A"));
        FieldSheet site = sheets.channels().get().orElseThrow();
        assertThat(site.summary()).isEqualTo("A: 1 direction. Channels: 1 add/drop.");
        sheets.selectChannel(site.table().rows().get(0));
        assertThat(desk.session.selection()).isEqualTo(Selection.of(Selection.Kind.REQUEST, "r2"));

        sheets.findWeakPoints();
        sheets.selectWeakPoint(
                sheets.weakPoints().get().orElseThrow().table().rows().get(2));
        assertThat(desk.session.selection()).isEqualTo(Selection.of(Selection.Kind.NODE, "B"));
        Listings.deleteSelected(desk.session);
        assertThat(sheets.channels().get()).isEmpty();
    }

    @Test
    void onlyTheSelectedRowsAreShownUntilAllAreAskedFor() {
        desk.session.select(new Selection(Selection.Kind.REQUEST, Set.of("r1", "r10")));

        requests.showOnlySelected();
        assertThat(column(requests, "Id")).containsExactly("r1", "r10");
        assertThat(desk.session.message().get()).isEqualTo("The table shows only those 2 rows. Esc there shows all.");

        requests.clearFilters();
        assertThat(column(requests, "Id")).hasSize(3);
    }

    @Test
    void blockedServicesHaveATableOfTheirOwnWhileThereAreSome() {
        TableViewModel<Service> blocked = new TableViewModel<>(desk.context, TableSpec.blockedServices());
        Scenario scenario = Desk.GROOMED.withServices(List.of(
                Service.of("fits", "A", "B", 100),
                Service.of("slow", "A", "C", 100).withMaxLatencyMs(0.1)));
        assertThat(blocked.spec().isUsed(Desk.LINE, blocked.rows().get().total()))
                .isFalse();

        desk.session.open(Desk.planned(scenario));

        assertThat(blocked.rows().get().order()).containsExactly(1);
        assertThat(blocked.spec().isUsed(scenario, 1)).isTrue();
        assertThat(TableSpec.requests().isUsed(scenario, 0)).isFalse();
    }
}
