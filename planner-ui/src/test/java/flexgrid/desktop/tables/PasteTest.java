package flexgrid.desktop.tables;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.Desk;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SlotRange;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Copying rows, and pasting them from a table or a spreadsheet. */
class PasteTest extends TablesFixture {
    @Test
    void ratesArePastedBeforeTheLinksHaveLengthsAndTheLengthsBecomeProblems() {
        Listings.LINKS.set(
                desk.session, Set.of("ab"), Listings.LINKS.field("Length km").orElseThrow(), "");
        Problems problems = new Problems(desk.context);
        requests.paste("From\tTo\tRate\nA\tC\t400G\n", 0, false);

        assertThat(desk.dialogs.shown).isEmpty();
        assertThat(desk.session.scenario().requests()).hasSize(4);
        assertThat(problems.faults()).singleElement().asString().contains("ab", "The length is missing");
    }

    @Test
    void theFirstPastedRowIsSelectedSoThatItComesIntoSight() {
        requests.paste("Id\tFrom\tTo\tSlots\nx\tA\tC\t4\ny\tA\tB\t4\n", 0, false);

        assertThat(desk.session.selection().keys()).containsExactly("x");
    }

    @Test
    void requestsAreKnownByTheirHeaderInAnotherTableButItsOwnRowsAreNot() {
        AtomicReference<String> links = new AtomicReference<>();
        new TableViewModel<>(desk.context, TableSpec.whole("Links", Listings.LINKS, "")).copy(links::set);

        TableSpec<Link> linkTable = TableSpec.whole("Links", Listings.LINKS, "");
        assertThat(Clippings.listFor("Circuit ID\tA-End\tZ-End\tRate\nc1\tA\tB\t100G", linkTable))
                .contains(Selection.Kind.REQUEST);
        assertThat(Clippings.listFor("Id\tFrom\tTo\tLength km\nx\tA\tB\t5", TableSpec.requests()))
                .contains(Selection.Kind.LINK);
        assertThat(Clippings.listFor("Source\tTarget\nA\tB", TableSpec.requests()))
                .isEmpty();
        assertThat(List.of(links.get(), "From\tTo\nA\tC", "Source\tTarget\tkm\nA\tC\t5", "ac\tA\tC\t80"))
                .noneMatch(text -> Clippings.listFor(text, linkTable).equals(Optional.of(Selection.Kind.REQUEST)));
    }

    @Test
    void copiedRowsPasteBackWholeAndHoldNoFormula() {
        Scenario rich = Desk.LINE.withRequests(List.of(
                Request.of("=1+1", "A", "C", new Demand.Width(2, 6, 2, new BigDecimal("2.25")))
                        .withRequired(true)
                        .withOneWay(true)
                        .withRoute(List.of("ab", "bc"))
                        .withPin(List.of(new SlotRange(4, 4)))
                        .withTags(Map.of("customer", "Å; B", "order", "17")),
                Request.of(
                                "rate",
                                "C",
                                "A",
                                new Demand.Rate(
                                        BigDecimal.valueOf(200), BigDecimal.valueOf(400), BigDecimal.TEN, "100G-QPSK"))
                        .withRules(new RouteRules(List.of("B"), List.of(), List.of(), 500.5))
                        .withProtection(Protection.of(Disjointness.NODE))));
        desk.session.open(Snapshot.unplanned(rich));
        AtomicReference<String> clipboard = new AtomicReference<>();
        requests.copy(clipboard::set);
        desk.session.open(Snapshot.unplanned(rich.withRequests(List.of())));
        requests.paste(clipboard.get(), 0, false);

        assertThat(desk.dialogs.shown).isEmpty();
        assertThat(clipboard.get()).startsWith("Id\tFrom\tTo").contains("\n'=1+1\t");
        assertThat(desk.session.scenario()).isEqualTo(rich);
    }

    @Test
    void aPasteAsksWhatAnImportWouldAndGoesOnWithTheAnswers() {
        String text = "From\tTo\tChannel\tRate\tStatus\nA\tB\tC14\t100G\tIn service\nB\tC\t\t100G\tIn service\n";
        requests.paste(text, 0, false);
        assertThat(desk.session.scenario()).isEqualTo(Desk.LINE);

        desk.dialogs.answers.addAll(List.of("Give their width…", "50", "Leave out \"Status\""));
        requests.paste(text, 0, false);
        assertThat(desk.session.scenario().requests().subList(3, 5))
                .allMatch(request -> !request.tags().containsKey("Status"))
                .extracting(Request::pinned)
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Leave out \"Repair dB\"", "Keep \"Repair dB\" as a tag", "Read \"Repair dB\" as loss dB"})
    void pastedSpansWithAnUnknownFigureWaitForAnAnswer(String answer) {
        desk.session.open(Snapshot.unplanned(Session.BLANK));
        desk.dialogs.answers.add(answer);
        new TableViewModel<>(desk.context, TableSpec.whole("Links", Listings.LINKS, ""))
                .paste("Link\tFrom\tTo\tSpan\tkm\tRepair dB\nx\tA\tB\t1\t80\t19", 0, false);

        Link link = desk.session.scenario().topology().links().get(0);
        assertThat(link.tags().containsKey("Repair dB")).isEqualTo(answer.startsWith("Keep"));
        assertThat(((LineElement.Fibre) link.forward().elements().get(0)).lossDb())
                .isEqualTo(answer.startsWith("Read") ? Double.valueOf(19) : null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Read them as services", "Keep them as requests"})
    void rowsThatLookLikeServicesAreProposedAsSuch(String answer) {
        desk.dialogs.answers.add(answer);
        requests.paste("From\tTo\tRate\tCustomer\nA\tC\t100GE\tAcme\nA\tB\t10GE\tInitech", 0, false);

        boolean services = answer.startsWith("Read");
        assertThat(desk.session.scenario().services()).hasSize(services ? 2 : 0);
        assertThat(desk.session.scenario().requests()).hasSize(services ? 3 : 5);
        assertThat(desk.session.selection().kind())
                .isEqualTo(services ? Selection.Kind.SERVICE : Selection.Kind.REQUEST);
    }

    @Test
    void servicesArePastedByTypeAndCopiedWhole() {
        TableViewModel<Service> services = new TableViewModel<>(desk.context, TableSpec.services());
        services.paste("Id\tFrom\tTo\tType\tCustomer\nx\tA\tC\t10GE\tAcme\ny\tA\tB\t400GE\t", 0, false);
        List<Service> pasted = desk.session.scenario().services();
        assertThat(pasted)
                .extracting(service -> service.id() + " " + service.gbps())
                .containsExactly("x 10", "y 400");

        AtomicReference<String> copied = new AtomicReference<>();
        services.copy(copied::set);
        desk.session.undo();
        services.paste(copied.get(), 0, false);
        assertThat(desk.session.scenario().services()).isEqualTo(pasted);
    }

    @Test
    void aSpreadsheetsOwnHeadingsAreUnderstood() {
        requests.select(List.of(0));
        requests.paste("Source,Destination,Slots\nA,C,4\nB,C,6\n", 0, false);

        assertThat(column(requests, "Width slots")).containsExactly("10", "8", "8", "4", "6");
    }

    /** The same cells as different programs put them on the clipboard. The given text has tabs and decimal points. */
    private static Stream<String> variantsOf(String clean) {
        return Stream.of(
                        clean,
                        clean.replace('.', ','),
                        clean.replace('\t', ';').replace('.', ','),
                        clean.replace('\t', ','),
                        clean.replace("\t", " \t\u00a0"),
                        clean.replaceAll("[^\t\n]+", "\"$0\""))
                .flatMap(text -> Stream.of(
                        text,
                        text.strip(),
                        "\ufeff" + text.replace("\n", "\r\n"),
                        text.replace('\n', '\r'),
                        text + "\n\n"));
    }

    static Stream<String> requestRows() {
        return variantsOf("Source\tDestination\tSlots\tProfit\nA\tC\t4\t1.5\nB\tC\t6\t2.25\n");
    }

    static Stream<String> linkRows() {
        return variantsOf("Id\tFrom\tTo\tLength km\nab\tA\tB\t85.5\nca\tC\tA\t120.25\n");
    }

    static Stream<String> profitColumn() {
        return variantsOf("1.5\n2.25\n").distinct();
    }

    @ParameterizedTest
    @MethodSource("requestRows")
    void requestsPasteAlikeFromAnySpreadsheet(String text) {
        requests.select(List.of(0));
        requests.paste(text, 0, false);

        assertThat(desk.dialogs.shown).isEmpty();
        assertThat(column(requests, "Profit")).containsExactly("1", "2", "3", "1.5", "2.25");
    }

    @ParameterizedTest
    @MethodSource("linkRows")
    void linksPasteAlikeFromAnySpreadsheet(String text) {
        new TableViewModel<>(desk.context, TableSpec.whole("Links", Listings.LINKS, "")).paste(text, 0, false);

        assertThat(desk.dialogs.shown).isEmpty();
        assertThat(desk.session.scenario().topology().links())
                .containsExactly(
                        Link.of("ab", "A", "B", 85.5), Link.of("bc", "B", "C", 90), Link.of("ca", "C", "A", 120.25));
    }

    @ParameterizedTest
    @MethodSource("profitColumn")
    void aColumnPastesAlikeFromAnySpreadsheet(String text) {
        requests.select(List.of(1));
        requests.paste(text, place("Profit"), false);

        assertThat(desk.dialogs.shown).isEmpty();
        assertThat(column(requests, "Profit")).containsExactly("1", "1.5", "2.25");
    }

    @Test
    void aFaultyPasteListsEveryFaultAndChangesNothing() {
        requests.select(List.of(0));
        requests.paste("x\n4\ny", place("Profit"), false);

        assertThat(desk.dialogs.shown).singleElement().asString().contains("request r1, Profit", "request r10, Profit");
        assertThat(desk.session.scenario()).isEqualTo(Desk.LINE);
    }

    @Test
    void linksArePastedUnderTheirHeadings() {
        TableViewModel<Link> links = new TableViewModel<>(desk.context, TableSpec.whole("Links", Listings.LINKS, ""));
        links.paste("Id\tFrom\tTo\tLength km\nab\tA\tB\t85\nca\tc\ta\t120\n", 0, false);

        assertThat(desk.session.scenario().topology().links())
                .containsExactly(
                        Link.of("ab", "A", "B", 85), Link.of("bc", "B", "C", 90), Link.of("ca", "C", "A", 120));
    }

    @Test
    void rowsThatTheFirstReleaseCopiedStillPaste() {
        requests.paste(
                "Id\tFrom\tTo\tStatus\tUnit\tMin\tMax\tProfit\tStep\tFixed route\nx\tA\tB\tServed\tslots\t2\t6\t3\t1\tab\ny\tA\tC\t\tGb/s\t100\t100\t1\t\t\n",
                0,
                false);

        assertThat(desk.request("x"))
                .isEqualTo(Request.of("x", "A", "B", Demand.slots(2, 6, 3)).withRoute(List.of("ab")));
        assertThat(desk.request("y").demand()).isEqualTo(Demand.gbps(100, 100, 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Id\tFrom\tTo\tLength km\nx\tOslo\tBergen\t80\ny\tbergen\tVoss\t90",
                "x\tOslo\tBergen\t80\ny\tBergen\tVoss\t90",
                "Site A\tSite B\tDistance (km)\tOwner\nOslo\tBergen\t80\tus\nBergen\tVoss\t90\tthem",
                "Link\tFrom\tTo\tSpan\tkm\tLoss dB\nx\tOslo\tHut\t1\t30\t7\nx\tHut\tBergen\t2\t50\t11\ny\tBergen\tVoss\t1\t90\t20"
            })
    void pastedLinksAndSpansBringTheirSites(String text) {
        desk.session.open(Snapshot.unplanned(Session.BLANK));
        new TableViewModel<>(desk.context, TableSpec.whole("Links", Listings.LINKS, "")).paste(text, 0, false);

        assertThat(desk.dialogs.shown).isEmpty();
        assertThat(desk.session.scenario().topology().nodes())
                .extracting(flexgrid.model.Node::id)
                .containsExactly("Oslo", "Bergen", "Voss");
        assertThat(desk.session.scenario().topology().links())
                .extracting(Link::lengthKm)
                .containsExactly(80.0, 90.0);
    }

    @Test
    void anUnknownColumnIsPastedAsATag() {
        requests.paste("Id\tFrom\tTo\tSlots\tCustomer\nx\tA\tC\t4\tAcme\n", 0, false);
        assertThat(desk.request("x").tags()).isEqualTo(Map.of("Customer", "Acme"));
    }

    @Test
    void pastedRowsWithAndWithoutNamesAllGetTheirOwn() {
        TableViewModel<Node> sites = new TableViewModel<>(desk.context, TableSpec.whole("Sites", Listings.NODES, ""));

        sites.paste("Id\tTags\nOslo\ta=1\nD\t\n", 0, false);
        desk.session.select(Selection.NONE);
        sites.paste("Regenerators\tTags\n1\ta=2\n2\ta=3\n", 0, false);

        assertThat(desk.session.scenario().topology().nodes())
                .map(Node::id)
                .hasSize(7)
                .doesNotHaveDuplicates()
                .contains("Oslo", "D");
    }
}
