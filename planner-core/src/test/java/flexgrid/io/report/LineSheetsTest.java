package flexgrid.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Planner;
import flexgrid.io.export.Exports;
import flexgrid.io.table.Table;
import flexgrid.model.AmplifierType;
import flexgrid.model.Demand;
import flexgrid.model.DesignRules;
import flexgrid.model.FrequencyBand;
import flexgrid.model.Grid;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.Topology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LineSheetsTest {
    /** The booster gives 0 dBm. The first span is padded to 10 dB, and the second was measured. */
    private static final Scenario LINE = Scenario.of(
                    Grid.of(16),
                    Topology.of(
                            List.of(Node.of("A"), Node.of("B")),
                            List.of(Link.of("A&B", "A", "B", 100)
                                    .withForward(Line.of(List.of(
                                            LineElement.Amplifier.AUTOMATIC.withGainDb(20.0),
                                            LineElement.Fibre.of(25),
                                            LineElement.Amplifier.AUTOMATIC
                                                    .withName("Sens")
                                                    .withGainDb(14.0)
                                                    .withAttenuatorDb(1.0)
                                                    .withInputAttenuatorDb(2)
                                                    .withTiltDb(-1.5),
                                            LineElement.Fibre.of(75).withLossDb(19.0)))))),
                    List.of(Request.of("r", "A", "B", Demand.slots(4, 4, 1))))
            .withLineSystem(LineSystem.DEFAULT.withDesign(DesignRules.DEFAULT.withAgeingDb(0.5)));

    private static List<String> text(Table table) {
        return table.rows().stream()
                .map(row -> row.stream().map(Table::text).collect(Collectors.joining("|")))
                .toList();
    }

    @Test
    void aHutsSheetHasItsSettingsAndTheSpanThatItReceivesFrom() {
        List<FieldSheet> places = new LineSheets(LINE).places().toList();

        assertThat(places)
                .extracting(sheet -> sheet.table().name() + ": " + sheet.summary())
                .containsExactly(
                        "Hut Sens: 2 amplifiers on A&B.",
                        "Site A: 2 amplifiers on A&B.",
                        "Site B: 2 amplifiers on A&B.");
        assertThat(text(places.get(0).table()))
                .hasSize(4)
                .startsWith(
                        "A&B|to B|from A|Span|SSMF|25|6|6.5|||3.5||0|-10|19.82|9.82|",
                        "A&B|to B|Sens|In-line amplifier|low-gain||||14|-1.5|2|1|-10|1|9.82|20.82|");
        assertThat(text(places.get(2).table()))
                .anyMatch(
                        row -> row.startsWith("A&B|to B|from Sens|Span|SSMF|75|19|19.5|") && row.endsWith("measured"));
    }

    @Test
    void theWorkbookIsLaidOutForPaperAndTheReportHasTheSameSheets(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("sheets.xlsx");
        Exports.named("line-sheets").prepare(LINE, null, file).write();

        try (XSSFWorkbook workbook = new XSSFWorkbook(Files.newInputStream(file))) {
            XSSFSheet sheet = workbook.getSheet("Link A&B");
            assertThat(workbook.getNumberOfSheets()).isEqualTo(5);
            assertThat(workbook.getSheet("Overview").getRow(1).getCell(1).toString())
                    .isEqualTo("A to B: 100 km, 2 spans, 1 hut.");
            assertThat(sheet.getFitToPage() && sheet.getPrintSetup().getLandscape())
                    .isTrue();
            assertThat((Iterable<Cell>) sheet.getRow(1))
                    .allMatch(cell -> cell.getCellStyle().getBorderBottom() == BorderStyle.THIN);
            assertThat(sheet.getHeader().getLeft()).endsWith("Link A&&B");
            assertThat(sheet.getRow(12).getCell(0).toString())
                    .startsWith("A channel is 32 GBd in 50 GHz. A total is of 96 such channels");
        }
        assertThat(PlanReport.of(LINE, Planner.plan(LINE)).toHtml())
                .contains("<h3>Link A&amp;B</h3>", "<h3>Hut Sens</h3>", "accept up to dB", "promised GSNR dB");
    }

    @Test
    void eachBandHasItsRowAndWhatIsNotModelledIsNamed() {
        AmplifierType c =
                AmplifierType.DEFAULTS.get(1).withName("c").withBand(new FrequencyBand(191_250_000, 196_150_000));
        AmplifierType l = c.withName("l").withBand(new FrequencyBand(186_000_000, 190_500_000));
        LineElement.Amplifier both = LineElement.Amplifier.AUTOMATIC
                .withTypes(List.of("c"))
                .withOtherBands(List.of(
                        LineElement.Amplifier.AUTOMATIC.withTypes(List.of("l")).withGainDb(17.0)));
        Scenario scenario = LINE.withLineSystem(LineSystem.DEFAULT.withAmplifierTypes(List.of(c, l)))
                .withTopology(LINE.topology()
                        .withLinks(List.of(Link.of("ab", "A", "B", 80)
                                .withForward(Line.of(List.of(both, LineElement.Fibre.of(80), both))
                                        .withUnmodelled(List.of("Raman pumps"))))));

        assertThat(text(new LineSheets(scenario).all().select("item", "type", "remark")))
                .startsWith("Booster|c|the figures leave out Raman pumps", "Booster|l|for another band", "Span|SSMF|");
    }

    @Test
    void linksWithNoLengthHaveNoSheets() {
        Scenario bare = LINE.withTopology(LINE.topology().withLinks(List.of(Link.of("ab", "A", "B"))));

        assertThatThrownBy(() -> Exports.named("line-sheets").prepare(bare, null, Path.of("x.csv")))
                .hasMessageContaining("No link has a length or spans.");
        assertThat(PlanReport.of(bare, Planner.plan(bare)).toHtml()).doesNotContain("accept up to", "promised");
    }

    @Test
    void whatIsNotModelledIsSaidOnceAboveItsSheetAndOnceInTheWarning() {
        Line raman = Line.of(List.of(LineElement.Fibre.of(80))).withUnmodelled(List.of("Raman pumps"));
        Request request = Request.of("r1", "A", "B", Demand.gbps(100, 100, 1));
        Scenario scenario = Scenario.of(
                        Grid.of(16),
                        Topology.of(
                                List.of(Node.of("A"), Node.of("B")),
                                List.of(Link.of("ab", "A", "B", 80).withForward(raman))),
                        List.of(request, request.withId("r2")))
                .withModes(List.of(Mode.of("m", 100, 50, null).withSignal(Signal.of(32, 10))));

        assertThat(PlanReport.of(scenario, Planner.plan(scenario, Options.DEFAULT.withIterations(1), Progress.NONE))
                        .toHtml())
                .contains(
                        "0 huts. Its margins are unknown, as the model leaves out Raman pumps.",
                        "GSNR: r1, r2 (Raman pumps on ab).");
    }
}
