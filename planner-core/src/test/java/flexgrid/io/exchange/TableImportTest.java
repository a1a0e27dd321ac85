package flexgrid.io.exchange;

import static flexgrid.io.exchange.Folder.LINKS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import flexgrid.io.draft.Imported;
import flexgrid.io.export.Exports;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.TableKind;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableImportTest {
    private static final String REQUESTS =
            "id,from,to,min slots,max slots,profit per slot\nr1,Paris,Lyon,2,4,2.5\nrésa,Dijon,Lyon,3,3,1200\n";

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    private Scenario with(String table) {
        return folder.texts(LINKS, table).scenario();
    }

    @Test
    void linksAndRequestsAreEnoughForAPlan() {
        Imported imported = folder.texts(REQUESTS, LINKS);
        assertThat(imported.scenario().topology().links())
                .containsExactly(
                        Link.of("Paris-Dijon", "Paris", "Dijon", 310), Link.of("Dijon-Lyon", "Dijon", "Lyon", 195.5));
        assertThat(imported.scenario().requests())
                .containsExactly(
                        Request.of("r1", "Paris", "Lyon", Demand.slots(2, 4, 2.5)),
                        Request.of("résa", "Dijon", "Lyon", Demand.slots(3, 3, 1200)));
        assertThat(Folder.plan(imported.scenario()).profit()).isEqualByComparingTo("3610");
        assertThat(imported.report().toText()).contains("2 rows of links", "191.3 to 196.1 THz");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;from;to;min slots;max slots;profit per slot\r\nr1;Paris;Lyon;2;4;2,5\r\nrésa;Dijon;Lyon;3;3;1.200\r\n",
                "```csv\nid,from,to,min,max,profit per slot\n,,,GHz,[GHz],-\nr1,Ｐａｒｉｓ,Lyon,25,５０,2.5\nrésa,Dijon,Lyon,37.5,37.5,1200\n```",
                "sep=;\nid;from;to;min slots;max slots;profit per slot\nr1;Paris;Lyon;2,0;4;2,5\nrésa;Dijon;Lyon;3;3;1 200,00",
                "Orders, third quarter\n\n\tID\tA-end\tZ-end\tMIN_SLOTS\tmaxSlots\tPrice/slot\n\n\tr1\tparis\tLYON\t2\t4\t2.5\n\t\t\n\trésa\tDijon\tLyon\t3\t3\t1,200\n\tTotal\t\t\t5\t7\n",
                " Profit per slot , Destination node,Source,Name,Max (GHz),Min (GHz),Start\r2.5, Lyon ,\"Paris\", r1,50,25,May\r\"1,200.0\",Lyon,Dijon,résa,37.5,37.5,June\rSaved by the sales office"
            })
    void readsTablesAsPeopleSaveThem(String saved) {
        assertThat(with(saved)).isEqualTo(with(REQUESTS));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void readsEveryUsualEncoding(String charset, boolean marked) {
        Path saved = folder.file("saved.csv", ((marked ? "\uFEFF" : "") + REQUESTS).getBytes(Charset.forName(charset)));
        assertThat(Folder.read(folder.file("links.csv", LINKS), saved).scenario())
                .isEqualTo(with(REQUESTS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"book.xlsx", "book.xls"})
    void readsWorkbooks(String name) {
        Imported imported = Folder.read(folder.workbook(
                name,
                "Notes",
                "Ask about Nice",
                "Two",
                REQUESTS.replace(',', ';'),
                "One",
                "\n" + LINKS.replace(',', ';')));
        assertThat(imported.scenario()).isEqualTo(with(REQUESTS));
        assertThat(imported.report().leftOut()).singleElement().asString().contains("Notes");
    }

    @Test
    void aDemandColumnIsTheAmountIfNoOtherIs() {
        assertThat(with("source,target,demand\nParis,Lyon,400\n").requests())
                .containsExactly(Request.of("r1", "Paris", "Lyon", Demand.gbps(400, 400, 1)));
        assertThat(with("demand,source,target,slots\n400,Paris,Lyon,4\n").requests())
                .containsExactly(Request.of("400", "Paris", "Lyon", Demand.slots(4, 4, 1)));
        assertThatThrownBy(() -> with("source,target,Volume\nParis,Lyon,17\n"))
                .hasMessageContaining("\"Volume\" may be in slots, GHz or Gb/s");
    }

    @Test
    void aLengthMayBeHeadedByItsUnitAlone() {
        assertThat(folder.texts("from,to,Miles\nA,B,125\n")
                        .scenario()
                        .topology()
                        .links())
                .containsExactly(Link.of("A-B", "A", "B", 201.168));
    }

    @Test
    void aWorkbooksStoredNumbersAreNeverInDoubt() {
        Path book = folder.workbook("book.xlsx", "Links", "from;to;km\nA;B;1.234\nB;C;80,5\nC;D;1.200 km");
        assertThat(Folder.read(book).scenario().topology().links())
                .extracting(Link::lengthKm)
                .containsExactly(1.234, 80.5, 1200.0);
    }

    @Test
    void aGuessedCodePageIsReported() {
        Path saved = folder.file("links.csv", "from,to\nNîmes,Lyon".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(Folder.read(saved).report().toText()).contains("Windows-1252");
        assertThat(folder.texts("from,to\nNîmes,Lyon").report().toText()).doesNotContain("Windows-1252");
    }

    @Test
    void readsWidthsInEveryUnit() {
        assertThat(
                        with("from,to,slots,GHz,Rate (Tb/s)\nParis,Lyon,3,,\nParis,Lyon,,40,\nParis,Lyon,,,0.4\nParis,Lyon,,,100G")
                                .requests())
                .extracting(Request::demand)
                .containsExactly(
                        Demand.slots(3, 3, 1),
                        Demand.slots(4, 4, 1),
                        Demand.gbps(400, 400, 1),
                        Demand.gbps(100, 100, 1));
        assertThat(with("from,to,width,qty,revenue\nParis,Lyon,4,2,10").requests())
                .extracting(Request::demand)
                .containsExactly(Demand.slots(4, 4, 2.5), Demand.slots(4, 4, 2.5));
        assertThat(folder.texts("from,to,Length (m)\nA,B,80000")
                        .scenario()
                        .topology()
                        .links()
                        .get(0)
                        .lengthKm())
                .isEqualTo(80);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "first slot,slots\n@0,4",
                "n,m\n@-284,4",
                "Frequency (THz),Width (GHz)\n@191.325,50",
                "start THz,end THz\n@191.3,191.35",
                "centre GHz,slots\n@191325,4",
                "first slot,last slot\n@0,3"
            })
    void readsPositionsInEveryForm(String table) {
        Scenario scenario = with("id,from,to,path," + table.replace("@", "live,Paris,Lyon,Lyon > Dijon > Paris,"));
        assertThat(scenario.grid()).isEqualTo(Grid.of(384));
        assertThat(scenario.requests())
                .containsExactly(Request.of("live", "Paris", "Lyon", Demand.slots(4, 4, 1))
                        .withRoute(List.of("Paris-Dijon", "Dijon-Lyon"))
                        .withPin(List.of(new SlotRange(0, 4))));
    }

    @Test
    void aChannelHalfASlotOffTheRasterKeepsItsFrequency() throws IOException {
        Scenario scenario = folder.texts(LINKS, REQUESTS, "id,from,to,n,m\nlive,Paris,Lyon,-279,4")
                .scenario();
        assertThat(scenario.grid()).isEqualTo(new Grid(768, 6250, 191_300_000, 0, List.of()));
        assertThat(scenario.requests().get(0).demand()).isEqualTo(new Demand.Width(4, 8, 2, new BigDecimal("1.25")));
        Plan plan = Folder.plan(scenario);
        assertThat(plan.profit()).isEqualByComparingTo("3614");
        Path csv = folder.path().resolve("plan.csv");
        Exports.named("channels").write(scenario, plan, csv);
        assertThat(Files.readString(csv)).contains(",191.35625,50,-279,4,");
        assertThat(with("id,from,to,THz,GHz\nlive,Paris,Lyon,191.356,50")
                        .requests()
                        .get(0)
                        .pin())
                .containsExactly(new SlotRange(1 + 4, 8));
    }

    @Test
    void anAssumedBandIsWidenedAndAGivenOneIsNot() {
        String low = "id,from,to,THz,GHz\nlive,Paris,Lyon,191.275,50";
        assertThat(with(low).grid()).isEqualTo(new Grid(388, 12_500, 191_250_000, 0, List.of()));
        assertThatThrownBy(() -> folder.texts(LINKS, low, "setting,value\nband,C"))
                .hasMessageContaining("file1: row 2: 191.25 to 191.3 THz is outside the band");
    }

    @Test
    void readsMatrices() {
        assertThat(with("slots,Paris,Dijon,Lyon\nParis,-,2,4\nDijon,2,-,0\nLyon,4,0,-")
                        .requests())
                .containsExactly(
                        Request.of("Paris-Dijon", "Paris", "Dijon", Demand.slots(2, 2, 1)),
                        Request.of("Paris-Lyon", "Paris", "Lyon", Demand.slots(4, 4, 1)));
        Imported unequal = folder.texts(LINKS, ",Paris,Lyon,Total\nParis,,100,100\nLyon,200,,200");
        assertThat(unequal.scenario().requests())
                .extracting(Request::from, Request::oneWay, Request::demand)
                .containsExactly(
                        tuple("Paris", true, Demand.gbps(100, 100, 1)), tuple("Lyon", true, Demand.gbps(200, 200, 1)));
        assertThat(unequal.report().toText()).contains("The matrix is in Gb/s", "totals");
        assertThat(folder.texts("km,A,B,Z\nA,,80,\nB,80,,90\nZ,,90,")
                        .scenario()
                        .topology()
                        .links())
                .containsExactly(Link.of("A-B", "A", "B", 80), Link.of("B-Z", "B", "Z", 90));
    }

    @Test
    void coordinatesStandInForLengthsAndAreReported() {
        Imported imported = folder.texts("Site,Latitude,Longitude,Owner\nA,0,0,us\nB,1,0,us", "from,to\nA,B");
        assertThat(imported.scenario().topology().links().get(0).lengthKm()).isEqualTo(111.195);
        assertThat(imported.report().assumed().toString()).contains("great circle");
        assertThat(imported.report().leftOut().toString()).contains("Owner");
    }

    @Test
    void parallelLinksStayApart() {
        Scenario scenario = folder.texts("from,to,km\nA,B,80\nA,B,95", "from,to,slots,count\nA,B,384,2")
                .scenario();
        assertThat(Folder.plan(scenario).lightpaths()).hasSize(2);
        assertThat(folder.texts("from,to,km\nA,B,80\nA,B,95\nB,A,95\nB,A,80")
                        .scenario()
                        .topology())
                .isEqualTo(scenario.topology());
    }

    @Test
    void listsAllFaultyRowsOfAllSheets() {
        Path book = folder.workbook(
                "book.xlsx",
                "Sites",
                "site\nParis\nLyon",
                "Fibres",
                "from;to;km\nParis;Lyon;465\nParis;Nice;-",
                "Orders",
                "Orders\nid;from;to;slots\n1;Pariss;Lyon;4\n2;Paris;Lyon;2.5\n3;Paris;Lyon;=2*2\n"
                        + "4;Paris;Paris;4\n".repeat(150));
        assertThatThrownBy(() -> Folder.read(book))
                .hasMessageContaining("book.xlsx: sheet Fibres, row 3, column B: There is no site \"Nice\"")
                .hasMessageContaining(
                        "sheet Orders, row 3, column B: There is no site \"Pariss\". Did you mean \"Paris\"?")
                .hasMessageContaining("sheet Orders, row 4, column D: 2.5 is out of range")
                .hasMessageContaining("sheet Orders, row 5, column D: The formula has no saved result")
                .hasMessageContaining("sheet Orders, row 155, column C: Both ends are Paris");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            from,to,width/Paris,Lyon,50                              ! "width" may be in slots, GHz or Gb/s
            from|to|slots|profit/Paris|Lyon|4|1,250                  ! Write 1250 or 1.250
            from,to,GHz/Paris,Lyon,37,5                              ! The row has 4 cells and the header 3
            from,source,to,slots/Paris,Paris,Lyon,4                  ! "source" and "from" both mean from
            from,towards,slots/Paris,Lyon,4                          ! no column for "to". Add one, or rename one of "towards"
            from,to,GHz/Paris,Lyon,50e9                              ! GHz is no channel's width
            from,to,slots/"Paris,Lyon,4                              ! A quotation mark is not closed
            from,to,slots,route/Paris,Lyon,4,Paris;Lyon              ! No link joins Paris and Lyon
            id,from,to,slots/a,Paris,Lyon,4/a,Paris,Lyon,4           ! row 3, column A: The request "a" is a duplicate
            from,to,THz,GHz/Paris,Lyon,193.101,50                    ! does not start and end on steps of 6.25 GHz
            from,to,n,m,THz/Paris,Lyon,0,4,193.2                     ! disagree about the position
            id,from,to,n,m/a,Paris,Lyon,0,4/b,Dijon,Lyon,2,4         ! row 3, pin (b)
            A,B,80/C,D,90                                            ! could hold further links or requests
            colour,taste/red,sweet                                   ! No table is recognised
            """)
    void namesTheCause(String table, String message) {
        assertThatThrownBy(() -> with(table.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aReassignedColumnIsRead() {
        ImportFile source = ImportFile.open(folder.file("odd.csv", "Near,Far,Span\nA,B,80"), Map.of(), null);
        ColumnMapping mapping =
                new ColumnMapping(TableKind.LINKS, 0, List.of(Column.FROM, Column.TO)).with(2, Column.LENGTH);
        assertThat(Importer.join(List.of(source.withMapping(0, mapping)), null, null)
                        .scenario()
                        .topology()
                        .links())
                .containsExactly(Link.of("A-B", "A", "B", 80));
    }

    @Test
    void refusesAWorkbookThatUnpacksToAnAbsurdSize() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (var zip = new java.util.zip.ZipOutputStream(packed)) {
            zip.putNextEntry(new java.util.zip.ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(new byte[20 << 20]);
        }
        assertThatThrownBy(() -> Folder.read(folder.file("huge.xlsx", packed.toByteArray())))
                .hasMessageContaining("unpacks to more than 16 MB");
        assertThatThrownBy(() -> Folder.read(folder.file("cut.xlsx", Arrays.copyOf(packed.toByteArray(), 500))))
                .hasMessageContaining("damaged, cut short");
    }
}
