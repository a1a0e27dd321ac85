package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.json.TopologyJson;
import flexgrid.model.Band;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    private static final String SWEDEN = "Västerås";
    private static final String ARROW = "A → B";
    private static final String FORMULA = "=1+1, \"x\" | y\\";
    private static final String MARKUP = "<b>&</b>";

    private static final Topology TRIANGLE = new Topology(
            "Ring",
            "Three; sites",
            List.of(
                    Node.at(SWEDEN, 59.61617, 16.55276),
                    new Node(ARROW, null, null, -1.5, 2.0, Map.of("site code", "007")),
                    Node.of(FORMULA)),
            List.of(
                    new Link("1", SWEDEN, ARROW, 301.92338042167285, List.of("duct, north"), Map.of()),
                    Link.of("-2", ARROW, FORMULA, 1.234),
                    Link.of(FORMULA, FORMULA, SWEDEN, 80)));
    private static final Scenario SCENARIO = Scenario.of(
                    Grid.of(48).withGuardSlots(1),
                    TRIANGLE,
                    List.of(
                            Request.of("'=quoted", SWEDEN, ARROW, Demand.slots(4, 4, 2.5))
                                    .withRoute(List.of("1"))
                                    .withPin(List.of(new SlotRange(0, 4))),
                            Request.of(MARKUP, SWEDEN, FORMULA, new Demand.Width(2, 6, 2, new BigDecimal("1.125")))
                                    .withProtection(Protection.of(Disjointness.NODE))
                                    .withRequired(true),
                            Request.of(
                                            "@rate_x0041_",
                                            ARROW,
                                            FORMULA,
                                            new Demand.Rate(
                                                    BigDecimal.ZERO,
                                                    BigDecimal.valueOf(400),
                                                    new BigDecimal("0.01"),
                                                    "+fast"))
                                    .withOneWay(true)
                                    .withTags(Map.of("customer", "=A1")),
                            Request.of("Total", ARROW, SWEDEN, Demand.slots(60, 60, 1))
                                    .withRules(new RouteRules(List.of(FORMULA), List.of(), List.of("1"), 900.5))))
            .withName(MARKUP)
            .withDescription("Two\nlines")
            .withModes(List.of(
                    new Mode("+fast", BigDecimal.valueOf(200), 62_500, 600.0, BigDecimal.TEN, Map.of("k", "v")),
                    Mode.of("far", 100, 50, null)))
            .withReserved(List.of(
                    Reservation.of(List.of(), 46, 2),
                    new Reservation(List.of("1", FORMULA), new SlotRange(40, 2), "test")))
            .withDisjointPairs(List.of(new DisjointPair("Total", "@rate_x0041_", Disjointness.RISK_GROUP)));
    private static final Plan PLAN = Folder.plan(SCENARIO);

    @TempDir
    Path folder;

    private Path[] export(Export export, Scenario scenario, Plan plan, String name) {
        Export.Prepared prepared =
                export.prepare(scenario, plan, folder.resolve(name), Map.of(Exports.TRANSCEIVER_TYPE, "T"));
        prepared.write();
        return prepared.files().keySet().toArray(Path[]::new);
    }

    private static Scenario pinned(Scenario scenario, Plan plan) {
        Map<String, Request> requests = scenario.requestsById();
        plan.lightpaths()
                .forEach(lightpath ->
                        requests.compute(lightpath.request(), (id, request) -> request.pinnedTo(lightpath)));
        return scenario.withRequests(List.copyOf(requests.values()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tables.xlsx", "tables.csv"})
    void scenarioTablesImportToTheSameScenario(String name) {
        Scenario blocks = Scenario.of(
                        Band.C_PLUS_L.grid(6250, 0),
                        Topology.of(List.of(Node.at("A", 1, 1), Node.at("B", 2, 2)), List.of(Link.of("A-B", "A", "B"))),
                        List.of(Request.of("r", "A", "B", Demand.slots(0, 9, 1))
                                .withRoute(List.of("A-B"))
                                .withPin(List.of(new SlotRange(0, 2), new SlotRange(7, 3)))))
                .withContiguous(false)
                .withObjective(Objective.MIN_SPECTRUM);
        for (Scenario scenario : List.of(SCENARIO, pinned(SCENARIO, PLAN), blocks, blocks.withRequests(List.of()))) {
            assertThat(Folder.read(export(Exports.named("tables"), scenario, null, name))
                            .scenario())
                    .isEqualTo(scenario);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.xlsx", "plan.csv"})
    void aChannelPlanImportsAgainAsPins(String name) {
        Path channels = export(Exports.named("channels"), SCENARIO, PLAN, name)[0];
        Path scenario = folder.resolve("scenario.json");
        ScenarioJson.write(SCENARIO, scenario);
        assertThat(Folder.read(channels, scenario).scenario()).isEqualTo(pinned(SCENARIO, PLAN));

        Path network = folder.resolve("network.json");
        TopologyJson.write(TRIANGLE, network);
        Plan again = Folder.plan(Folder.read(channels, network).scenario());
        assertThat(again.lightpaths())
                .extracting(Lightpath::legs)
                .isEqualTo(PLAN.lightpaths().stream().map(Lightpath::legs).toList());
        assertThat(again.profit().doubleValue())
                .isCloseTo(PLAN.profit().doubleValue(), org.assertj.core.data.Offset.offset(1e-6));
    }

    @Test
    void aPlanFilePinsItsScenario() {
        assertThat(new Folder(folder)
                        .texts(PlanJson.toText(PLAN), ScenarioJson.toText(SCENARIO))
                        .scenario())
                .isEqualTo(pinned(SCENARIO, PLAN));
    }

    @Test
    void csvHoldsTheChannelsAndTheBlockedWithNoFormula() throws IOException {
        List<String> lines = Files.readAllLines(export(Exports.named("channels"), SCENARIO, PLAN, "plan.csv")[0]);
        assertThat(lines.get(0))
                .startsWith("\uFEFFrequest,from,to,status,route,km,mode,first slot,slots,centre THz,width GHz,n,m,");
        assertThat(lines.get(1)).startsWith("''=quoted,Västerås,A → B,live,1,301.923,,0,4,191.325,50,-284,4,");
        assertThat(lines)
                .anyMatch(line ->
                        line.startsWith("'@rate_x0041_,A → B,\"'=1+1, \"\"x\"\" | y\\\",served,'-2,1.234,'+fast,"));
        assertThat(lines.get(lines.size() - 1))
                .startsWith("Total,A → B,Västerås,blocked,")
                .contains(PLAN.blocked().get(0).reason().text());
    }

    @Test
    void theWorkbookHasNumbersAsNumbersAndNoFormula() throws IOException {
        try (Workbook book = WorkbookFactory.create(
                Files.newInputStream(export(Exports.named("channels"), SCENARIO, PLAN, "plan.xlsx")[0]))) {
            assertThat(book)
                    .extracting(sheet -> sheet.getSheetName())
                    .containsExactly("Channels", "Blocked", "Link use", "Summary", "Bill of materials");
            book.forEach(sheet ->
                    sheet.forEach(row -> assertThat(row).noneMatch(cell -> cell.getCellType() == CellType.FORMULA)));
            assertThat(book.getSheet("Channels").getRow(1).getCell(9).getNumericCellValue())
                    .isEqualTo(191.325);
            assertThat(book.getSheet("Link use").getRow(3).getCell(0).getStringCellValue())
                    .isEqualTo(FORMULA);
        }
    }

    @Test
    void theReportStandsAloneAndEscapesText() throws IOException {
        assertThat(Files.readString(export(Exports.named("report"), SCENARIO, PLAN, "report.html")[0]))
                .contains(
                        "<h1>&lt;b&gt;&amp;&lt;/b&gt;</h1>",
                        SWEDEN,
                        ARROW,
                        "Gap",
                        "Bottlenecks",
                        "Blocked requests",
                        "<figure><svg",
                        "191.325")
                .doesNotContain("<b>", "<script", "<link", "src=", "href=\"http");
    }

    @Test
    void exportsDoNotDependOnTheLocale() throws IOException {
        Locale before = Locale.getDefault();
        for (Export export : List.of(Exports.named("link-use"), Exports.named("report"), Exports.named("gnpy"))) {
            String name = "out" + export.extensions().get(0);
            byte[] usual = Files.readAllBytes(export(export, SCENARIO, PLAN, name)[0]);
            Locale.setDefault(Locale.GERMANY);
            try {
                assertThat(export(export, SCENARIO, PLAN, name)[0]).hasBinaryContent(usual);
            } finally {
                Locale.setDefault(before);
            }
        }
    }

    @Test
    void theTemplateImportsOnceItIsFilledIn() throws IOException {
        ByteArrayOutputStream filled = new ByteArrayOutputStream();
        try (Workbook book = WorkbookFactory.create(
                Files.newInputStream(export(Exports.named("template"), null, null, "template.xlsx")[0]))) {
            Map.of("Links", List.of("A", "B", "80"), "Requests", List.of("r1", "A", "B", "4"))
                    .forEach((sheet, cells) -> {
                        var row = book.getSheet(sheet).createRow(1);
                        IntStream.range(0, cells.size())
                                .forEach(column -> row.createCell(column).setCellValue(cells.get(column)));
                    });
            book.write(filled);
        }
        assertThat(Folder.read(new Folder(folder).file("filled.xlsx", filled.toByteArray()))
                        .scenario())
                .isEqualTo(Scenario.of(
                                Grid.of(384),
                                Topology.of(List.of(Node.of("A"), Node.of("B")), List.of(Link.of("A-B", "A", "B", 80))),
                                List.of(Request.of("r1", "A", "B", Demand.slots(4, 4, 1))))
                        .withLineSystem(LineSystem.DEFAULT.withNeighbours(LineSystem.Neighbours.WORST)));
    }
}
