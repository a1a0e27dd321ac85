package flexgrid.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flexgrid.Planner;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.Order;
import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.report.Headlines.Figure;
import flexgrid.io.study.Comparison;
import flexgrid.io.table.Table;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Stock;
import flexgrid.model.Topology;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A live channel runs from A to B, and a new one from A to C. That needs 2 more cards, which are on hand, 2 degrees, a shelf at C, a
 * spare card, a spare degree and the link bc: 50 + 3 × 30 + 7 + 200 = 347.
 */
class OrderSummaryTest {
    /** A name that a spreadsheet would run, or take for a pattern. */
    private static final String CARD = "=SUM(*)";

    private static final Scenario QUOTE = quote();
    private static final Plan PLAN = plan(QUOTE);

    @TempDir
    Path folder;

    private static Scenario quote() {
        Topology line = Topology.of(
                List.of(Node.of("A"), Node.of("B"), Node.of("C")),
                List.of(
                        Link.of("ab", "A", "B", 50).withCost(number(500)).withLeasePerYear(number(1000)),
                        Link.of("bc", "B", "C", 50).withCost(number(200)).withLeasePerYear(number(400))));
        Request live = Request.of("live", "A", "B", Demand.gbps(100, 100, 1));
        Scenario before = Scenario.of(Grid.of(16), line, List.of(live)).withModes(List.of(Mode.of("m", 100, 50, null)));
        return before.withObjective(Objective.MIN_COST)
                .withRequests(List.of(
                        RequestEdits.installed(live, plan(before).lightpaths().get(0)),
                        Request.of("new", "A", "C", Demand.gbps(100, 100, 1))))
                .withCatalogue(new PartCatalogue(
                        List.of(
                                Part.of(CARD, Role.TRANSCEIVER, 50)
                                        .withWatts(number(80))
                                        .withShelfSlots(1),
                                Part.of("wss", Role.DEGREE, 30).withIllustrative(true),
                                Part.of("shelf", Role.SHELF, 7)
                                        .withHoldsSlots(4)
                                        .withRackUnits(number(3))),
                        "EUR",
                        number(30),
                        List.of(new Stock(CARD, null, 2))));
    }

    private static BigDecimal number(long value) {
        return BigDecimal.valueOf(value);
    }

    private static Plan plan(Scenario scenario) {
        return Planner.plan(scenario, Options.DEFAULT.withIterations(10), Progress.NONE);
    }

    private static Scenario atPrice(double card) {
        List<Part> parts = QUOTE.catalogue().parts().stream()
                .map(part -> part.id().equals(CARD) ? part.withCost(BigDecimal.valueOf(card)) : part)
                .toList();
        return QUOTE.withCatalogue(QUOTE.catalogue().withParts(parts));
    }

    private static List<String> lines(Table table) {
        return OrderTables.toRead(table).rows().stream()
                .map(row -> row.stream().map(Table::text).collect(Collectors.joining("|")))
                .toList();
    }

    @Test
    void theHeadlineIsTheSpend() {
        assertThat(Headlines.of(QUOTE, PLAN).get(0)).isEqualTo(new Figure("To spend, EUR", "347", "+ 1,400 a year"));
        assertThat(Headlines.of(QUOTE, PLAN)).extracting(Figure::name).contains("Whole cost, 1 year of leases");
        assertThat(Spend.of(QUOTE, PLAN).orElseThrow().text())
                .isEqualTo("347 EUR once, 1400 a year; the rest of the cost is installed or on hand");
        assertThat(new OrderSummary(QUOTE, PLAN).figures())
                .containsExactly(
                        new Figure("To spend once", "347", "EUR"),
                        new Figure("Leases each year", "1,400", "400 of it new"),
                        new Figure("Installed or on hand", "861", "EUR"),
                        new Figure("Spend per added Gb/s", "3.47", "of 100 Gb/s"),
                        new Figure("Whole cost per Gb/s", "6.04", "of 200 Gb/s"),
                        new Figure("Watts", "320", "160 added"),
                        new Figure("Watts per Gb/s", "1.6", ""));
    }

    @Test
    void withNoPartsTheHeadlineLeavesOutWhatIsLive() {
        Scenario bare = QUOTE.withCatalogue(PartCatalogue.NONE)
                .withModes(List.of(QUOTE.modes().get(0).withCost(number(100))))
                .withTopology(
                        QUOTE.topology().withLinks(List.of(Link.of("ab", "A", "B", 50), Link.of("bc", "B", "C", 50))));
        Scenario nothingLive = bare.withRequests(bare.requests().subList(1, 2));

        assertThat(Headlines.of(bare, plan(bare)))
                .startsWith(new Figure("To spend", "100", ""))
                .contains(new Figure("Whole cost", "200", "bound 200"));
        assertThat(Headlines.of(nothingLive, plan(nothingLive)))
                .extracting(Figure::name)
                .contains("Cost")
                .doesNotContain("To spend");
        assertThat(PlanReport.of(bare, plan(bare)).toHtml())
                .contains("price of one")
                .doesNotContain("unit cost", "<h2>Order</h2>");
    }

    @Test
    void theTablesKeepInstalledOnHandAndYearlyApart() {
        OrderTables tables = new OrderSummary(QUOTE, PLAN).tables();

        assertThat(lines(tables.byPart()))
                .containsExactly(
                        CARD + "|transceiver|3|2|1|1|50|50|300|",
                        "wss|degree|3|0|3|1|30|90|180|",
                        "shelf|shelf|3|0|1||7|7|28|",
                        "ab|link|1|0|0||500|0|500|The link, paid once",
                        "bc|link|0|0|1||200|200|200|The link, paid once",
                        "Total|||||||347|1208|");
        assertThat(lines(tables.leases())).containsExactly("ab|no|1000", "bc|yes|400");
        assertThat(lines(tables.byPlace())).contains("C|site|shelf|shelf|0|0|1|7|7|7");
    }

    @Test
    void aSiteSaysWhatItLacks() {
        SiteLimits tight = SiteLimits.NONE.withFreeWatts(50).withFreeRackUnits(2);
        Scenario limited = QUOTE.withTopology(QUOTE.topology()
                .withNodes(List.of(
                        Node.of("A").withLimits(tight.withFreeWatts(80)),
                        Node.of("B"),
                        Node.of("C").withLimits(tight))));
        OrderSummary summary = new OrderSummary(limited, PLAN);

        assertThat(lines(summary.tables().places()))
                .startsWith(
                        "A|site|0|160|80|80|3|0|2|yes|",
                        "B|site|30|80|0||3|0|||",
                        "C|site|37|80|80|50|3|3|2|no|30 W and 1 rack unit");
        assertThat(summary.warnings()).containsExactly("These sites lack power or space: C (30 W and 1 rack unit).");
        assertThat(summary.notes())
                .containsExactly(
                        "These parts have illustrative figures, and no vendor's: wss.",
                        "These roles have no part, and are not counted: client-optic, protection-switch, add-drop, amplifier.",
                        "Each price is for one, and a carrier needs two transceivers. What the live channels need is installed.");
    }

    @Test
    void whatIsBlockedOrHasNoPriceIsSaid() {
        Scenario unpriced = QUOTE.withCatalogue(PartCatalogue.NONE)
                .withObjective(Objective.MAX_PROFIT)
                .withRequests(List.of(QUOTE.requests().get(1), Request.of("wide", "A", "C", Demand.gbps(900, 900, 1))));
        Plan plan = plan(unpriced);

        assertThat(new OrderSummary(unpriced, plan).warnings())
                .containsExactly(
                        "The order has nothing for 1 blocked request.",
                        "These have no price, and count as 0: m. Give each mode a cost, or a part.");
        assertThat(Spend.of(unpriced, plan)).isEmpty();
    }

    @Test
    void aServiceCountsOnceAndItsSwitchingIsBought() {
        Scenario groomed = QUOTE.withRequests(List.of(QUOTE.requests().get(0).withSpareGbps(number(40))))
                .withModes(List.of(Mode.of("m", 100, 50, 60.0)))
                .withTopology(QUOTE.topology()
                        .withNodes(List.of(
                                Node.of("A"),
                                Node.of("B").withSiteSwitch(new SiteSwitch(new BigDecimal("0.125"), null)),
                                Node.of("C"))))
                .withServices(List.of(Service.of("near", "A", "B", 10), Service.of("far", "A", "C", 20)));
        OrderSummary summary = new OrderSummary(groomed, plan(groomed));

        assertThat(lines(summary.tables().byPlace())).contains("B|site|Switching|switching|0|0|20|0.125|2.5|2.5");
        assertThat(summary.figures()).extracting(Figure::note).contains("of 20 Gb/s", "of 90 Gb/s");
    }

    @Test
    void theWorkbookRecalculatesToItsValuesAndFollowsAPrice() throws IOException {
        try (XSSFWorkbook book = workbook(QUOTE, Map.of());
                XSSFWorkbook dearer = workbook(atPrice(61.5), Map.of())) {
            assertThat(recalculatesTo(book, book)).isGreaterThan(60);
            Row card = book.getSheet("Prices").getRow(1);
            assertThat(card.getCell(1).getStringCellValue()).isEqualTo(CARD);

            card.getCell(4).setCellValue(61.5);

            recalculatesTo(book, dearer);
            assertThat(dearer.getSheet("Order").getRow(1).getCell(1).getNumericCellValue())
                    .isEqualTo(358.5);
        }
    }

    /** Holds every number of one workbook, worked out anew, to the saved value of another. Returns how many are formulas. */
    private static int recalculatesTo(XSSFWorkbook book, XSSFWorkbook saved) {
        FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
        int formulas = 0;
        for (Sheet sheet : book) {
            for (Row row : sheet) {
                for (Cell cell : row) {
                    if (cell.getCellType() != CellType.STRING) {
                        Cell expected = saved.getSheet(sheet.getSheetName())
                                .getRow(cell.getRowIndex())
                                .getCell(cell.getColumnIndex());
                        assertThat(evaluator.evaluate(cell).getNumberValue())
                                .as(sheet.getSheetName() + " " + cell.getAddress())
                                .isCloseTo(expected.getNumericCellValue(), within(1e-9));
                        formulas += cell.getCellType() == CellType.FORMULA ? 1 : 0;
                    }
                }
            }
        }
        return formulas;
    }

    private XSSFWorkbook workbook(Scenario scenario, Map<Export.Choice, String> choices) throws IOException {
        Path file = folder.resolve("order.xlsx");
        Exports.named("order").prepare(scenario, PLAN, file, choices).write();
        try (var in = Files.newInputStream(file)) {
            return new XSSFWorkbook(in);
        }
    }

    @Test
    void twoOrdersShowTheirDifference() {
        Scenario liveAlone = QUOTE.withRequests(QUOTE.requests().subList(0, 1));
        Order order = Order.of(QUOTE, PLAN);
        OrderDifference more = new OrderDifference(Order.of(liveAlone, plan(liveAlone)), order);
        Order dollars = Order.of(QUOTE.withCatalogue(QUOTE.catalogue().withCurrency("USD")), PLAN);

        assertThat(more.sentence())
                .isEqualTo("To spend once: 347 EUR against 0 EUR, 347 more."
                        + " Leases each year: 1,400 EUR against 1,000 EUR, 400 more.");
        assertThat(lines(more.byPart()))
                .containsExactly(
                        CARD + "|transceiver|0|1|1|0|50|50",
                        "wss|degree|0|3|3|0|90|90",
                        "shelf|shelf|0|1|1|0|7|7",
                        "bc|link|0|1|1|0|200|200",
                        "Total, once|||||0|347|347",
                        "bc|lease|0|1|1|0|400|400",
                        "Total, each year|||||1000|1400|400");
        assertThat(lines(more.byPlace())).hasSize(6).contains("B|site|wss|degree|0|1|1|0|30|30");
        assertThat(new OrderDifference(order, Order.of(atPrice(45), PLAN)).sentence())
                .isEqualTo("To spend once: 342 EUR against 347 EUR, 5 less. Leases each year: 1,400 EUR in both.");
        assertThat(new OrderDifference(order, dollars).sentence())
                .startsWith("To spend once: 347 USD against 347 EUR, in different currencies.");
    }

    @Test
    void twoCasesWithPartsShowTheDifferenceInSpend() {
        Case base = Case.done("base", new CaseResult(QUOTE, PLAN, List.of(), false));
        Case dearer = Case.done("dearer", new CaseResult(atPrice(60), plan(atPrice(60)), List.of(), false));

        Comparison comparison = Comparison.of(base, dearer);

        assertThat(comparison.text()).contains("To spend once: 357 EUR against 347 EUR, 10 more.");
        assertThat(lines(comparison.spend().orElseThrow().inBrief())).startsWith(CARD + "|0|10");
    }

    @Test
    void theWorkbookComparesWithAPlanOfAnotherScenario() throws IOException {
        Scenario dearer = atPrice(60);
        String plan = folder.resolve("other.plan.json").toString();
        String scenario = folder.resolve("other.json").toString();
        PlanJson.write(plan(dearer), Path.of(plan));
        ScenarioJson.write(dearer, Path.of(scenario));

        try (XSSFWorkbook book = workbook(QUOTE, Map.of(Exports.VERSUS, plan, Exports.VERSUS_SCENARIO, scenario))) {
            assertThat(book.getSheet("Difference by part").getRow(1).getCell(7).getNumericCellValue())
                    .isEqualTo(-10);
        }
        assertThatThrownBy(() -> workbook(QUOTE, Map.of(Exports.VERSUS, plan)))
                .hasMessageContaining("not a valid plan of this scenario. Name the scenario that it was made for");
        assertThatThrownBy(() -> workbook(QUOTE, Map.of(Exports.VERSUS_SCENARIO, scenario)))
                .hasMessageContaining("Give the other plan too.");
        assertThatThrownBy(() -> Exports.named("order")
                        .prepare(QUOTE, PLAN, folder.resolve("order.csv"), Map.of(Exports.VERSUS, plan)))
                .hasMessageContaining("The difference is written in a workbook.");
    }

    @Test
    void theReportAndItsChartSayWhereTheMoneyGoes() {
        assertThat(PlanReport.of(QUOTE, PLAN).toHtml())
                .contains(
                        "<h2>Order</h2>",
                        "Spend by kind, EUR",
                        "200 (58%)",
                        "The order by place",
                        "price of one (EUR)");
        assertThat(Stream.of(44, 64, 104)
                        .map(y -> new OrderSummary(QUOTE, PLAN).chart().describe(500, y, 800, 300)))
                .extracting(text -> text.orElse(""))
                .containsExactly(
                        "bc: 200 (58%)\nlink 200",
                        "Spares: 80 (23%)\ntransceiver 50\ndegree 30", "B: 30 (9%)\ndegree 30");
    }
}
