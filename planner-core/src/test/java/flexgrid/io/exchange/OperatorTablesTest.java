package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import flexgrid.io.TextFiles;
import flexgrid.io.draft.Imported;
import flexgrid.io.export.Exports;
import flexgrid.model.Demand;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.text.Remedy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of sites, fibres and circuits as operators keep them. */
class OperatorTablesTest {

    @TempDir
    Path path;

    private Scenario read(String... texts) {
        return new Folder(path).texts(texts).scenario();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "length,length_unit;42000,m;42",
                "length,unit;330,mi;531.084",
                "Length (ft);10000;3.048",
                "Cable length (m);42000;42",
                "Length,Length unit;2,Kilometers;2"
            })
    void aLengthHasItsUnit(String headers, String cells, double km) {
        assertThat(read("from,to," + headers + "\nAsh,Birch," + cells)
                        .topology()
                        .links()
                        .get(0)
                        .lengthKm())
                .isCloseTo(km, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"Gb/s,Acme;Gb/s,", "Gb/s,Acme;Gb/s,-", "Gb/s,Acme;Tb/s,Acme"})
    void aRowThatNearlyRepeatsTheOneAboveIsNoRowOfUnits(String above, String below) {
        String row = "\nLON,Source,0.1,";
        assertThat(read("from,to,km\nLON,Source,40", "From,To,Bandwidth,Unit,Customer" + row + above + row + below)
                        .requests())
                .hasSize(2);
    }

    @Test
    void aRowOfUnitsBelongsToTheHeader() {
        assertThat(read("Fibres\nfrom,to,length\n,,(m)\nAsh,Birch,42000")
                        .topology()
                        .links())
                .extracting(Link::lengthKm)
                .containsExactly(42.0);
    }

    @Test
    void aUnitThatIsMissingOrUnknownIsAFault() {
        assertThatThrownBy(() -> read("from,to,length,unit\nAsh,Birch,4,furlong\nBirch,Cedar,5,km\nCedar,Ash,6,"))
                .hasMessageContaining("\"furlong\"")
                .hasMessageContaining("is missing");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Commit rate (Kbps);100000000",
                "Rate (Mb/s);100000",
                "Bandwidth,Unit;100000,Mbps",
                "Port speed,Speed unit;0.1,Tb/s"
            })
    void aRateHasItsUnit(String headers, String cells) {
        Request request = read(Folder.LINKS, "Circuit ID,Side A,Side Z," + headers + "\nW-1,Paris,Lyon," + cells)
                .requests()
                .get(0);
        assertThat(((Demand.Rate) request.demand()).maxGbps()).isEqualByComparingTo("100");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "latitudeDeg,latitudeMin,latitudeSec,longitudeDeg,longitudeMin,longitudeSec;48,5,0,-9,2,0",
                "lat,lon;48°5′0″N,9°2′W",
                "lat,lon;N 48 5 0,-9:02:00",
                "lat,lat min,N/S,lon,lon min,E/W;48,5,N,9,2,West",
                "lat,lon;48.08333N,9.03333 W"
            })
    void coordinatesMayHaveMinutesAndSeconds(String headers, String cells) {
        Node node =
                read("site," + headers + "\nAsh," + cells).topology().nodes().get(0);
        assertThat(node.lat()).isCloseTo(48.0833, within(1e-4));
        assertThat(node.lon()).isCloseTo(-9.0333, within(1e-4));
    }

    @Test
    void headersMayHaveFurtherWords() {
        assertThat(read("Site code (A),Site code (B),Distance [km],sharedRiskLinkGroup\nAsh,Birch,48,7")
                        .topology()
                        .links())
                .extracting(Link::from, Link::to, Link::lengthKm, Link::riskGroups)
                .containsExactly(tuple("Ash", "Birch", 48.0, List.of("7")));
        assertThat(read("Label,Device A,Site A,Device B,Site B,Status,Length\nc,odf1,Ash,odf2,Birch,Connected,4")
                        .topology()
                        .nodes())
                .extracting(Node::id)
                .containsExactly("Ash", "Birch");
    }

    @Test
    void oppositeRowsAreOneLinkWhateverTheirIds() {
        Scenario named = read(
                "name,startNode,endNode,backname,length\nK1,P,Q,K2,90\nK2,Q,P,K1,90", "from,to,slots,route\nQ,P,1,K2");
        assertThat(named.topology().links()).extracting(Link::id).containsExactly("K1");
        assertThat(named.requests().get(0).route()).containsExactly("K1");
        assertThat(read("link,from,to,km\n1,P,Q,9\n2,Q,P,9\n3,Q,R,5\n4,R,Q,5\n5,R,S,2")
                        .topology()
                        .links())
                .extracting(Link::id)
                .containsExactly("1", "3", "5");
        assertThat(read("link,from,to,km,two way\n1,P,Q,9,yes\n2,Q,P,9,yes")
                        .topology()
                        .links())
                .hasSize(2);
        assertThatThrownBy(() -> read("link,from,to,km,opposite\n1,P,Q,9,2\n2,Q,R,9,1"))
                .hasMessageContaining("The opposite \"2\" is no fibre from Q to P");
    }

    @Test
    void parallelLinksInOppositeDirectionsSurviveAnExport() {
        Scenario scenario = read("link,from,to,km,two way\n1,P,Q,9,yes\n2,Q,P,9,yes");
        Path book = path.resolve("tables.xlsx");
        Exports.named("tables").prepare(scenario, null, book).write();
        assertThat(Folder.read(book).scenario().topology().links())
                .isEqualTo(scenario.topology().links());
    }

    @ParameterizedTest
    @CsvSource({
        "3/2/1 2 40/2 3 75",
        "0\t1\t40/1\t0\t40/1\t2\t75/2\t1\t75",
        "3 2/# a remark/Ash Birch 40/Birch Cedar 75",
        "Ash;Birch;40/Birch;Cedar;75"
    })
    void anEdgeListNeedsNoHeader(String lines) {
        assertThat(read(lines.replace('/', '\n')).topology().links())
                .extracting(Link::lengthKm)
                .containsExactly(40.0, 75.0);
    }

    @Test
    void rowsWithNoHeaderBesideANetworkCouldBeRequests() {
        assertThatThrownBy(() -> read("Paris,Lyon,4", Folder.LINKS)).hasMessageContaining("further links or requests");
    }

    @Test
    void whatCannotBeRightIsWarnedOfByTheImportAndThePlan() {
        Imported imported = new Folder(path)
                .texts(
                        "from,to,km\nSt. Paul,Ash,42000\nSt Paul,Ash,5\nAsh,N1-12,1\nAsh,N11-2,1",
                        "from,to,slots,protection\nAsh,St Paul,1,srlg");
        assertThat(imported.report().warnings()).hasSize(3);
        for (List<String> lines : List.of(
                imported.report().warnings(),
                Folder.plan(imported.scenario()).provenance().notes())) {
            assertThat(String.join("\n", lines))
                    .contains("St. Paul-Ash (42000 km)", ": St. Paul = St Paul.", "No link has a risk group");
        }
        assertThat(new Folder(path).texts("site\nAsh\nBirch").report().warnings())
                .singleElement()
                .asString()
                .contains("sites but no links");
    }

    @Test
    void aCodePageCanBeNamed() {
        List<Path> files = List.of(new Folder(path)
                .file("links.csv", "from,to,km\nМосква,Тверь,180".getBytes(TextFiles.codePage("1251"))));
        assertThatThrownBy(() -> Importer.read(files))
                .satisfies(refusal -> assertThat(Folder.remedies(refusal)).containsExactly(Remedy.Setting.CODE_PAGE));
        assertThat(Importer.join(Importer.open(files, Map.of(), TextFiles.codePage("windows-1251")), null, null)
                        .scenario()
                        .topology()
                        .nodes())
                .extracting(Node::id)
                .containsExactly("Москва", "Тверь");
    }

    @Test
    void aRefusalQuotesTheSheetThatCameClosest() {
        Path book = new Folder(path)
                .workbook("book.xlsx", "Cover", "Our network", "Data", "Hub one;Hub two;km\nAsh;Birch;4");
        assertThatThrownBy(() -> Folder.read(book))
                .hasMessageContaining("sheet Data")
                .hasMessageContaining("\"Hub one\"");
    }

    @ParameterizedTest
    @CsvSource({"book.xlsx", "book.xls"})
    void aWorkbookIsReadAsItShows(String name) throws IOException {
        Path file = new Folder(path)
                .workbook(
                        name,
                        "Links",
                        "from;to;km\nAsh;Birch;42000",
                        "Requests",
                        "id;from;to;rate;protection\n42;Ash;Birch;1.6;link\n43;Ash;Birch;1600\n44;Ash;Birch;100");
        try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(file)));
                OutputStream out = Files.newOutputStream(file)) {
            var requests = book.getSheet("Requests");
            requests.addMergedRegion(CellRangeAddress.valueOf("E2:E3"));
            requests.getRow(3).setZeroHeight(true);
            book.setSheetVisibility(1, SheetVisibility.VERY_HIDDEN);
            Map.of(
                            requests.getRow(1).getCell(0),
                            "00000",
                            requests.getRow(1).getCell(3),
                            "0.0 \"Tb/s\"",
                            requests.getRow(2).getCell(3),
                            "[>=1000]0.0,\"T\";0\"G\"",
                            book.getSheet("Links").getRow(1).getCell(2),
                            "0.0, \"km\"")
                    .forEach((cell, format) -> {
                        var style = book.createCellStyle();
                        style.setDataFormat(book.createDataFormat().getFormat(format));
                        cell.setCellStyle(style);
                    });
            book.write(out);
        }
        Imported imported = Folder.read(file);
        assertThat(imported.scenario().topology().links().get(0).lengthKm()).isEqualTo(42);
        assertThat(imported.scenario().requests())
                .extracting(
                        Request::id,
                        request -> ((Demand.Rate) request.demand()).maxGbps().intValue(),
                        request -> request.protection() != null)
                .containsExactly(tuple("00042", 1600, true), tuple("43", 1600, true), tuple("44", 100, false));
        assertThat(String.join("\n", imported.report().warnings())).contains("Hidden sheets", "Hidden rows", ": 4.");
    }

    @Test
    void datesCountFrom1904WhereTheWorkbookSaysSo() throws IOException {
        Path file = new Folder(path).workbook("book.xlsx", "Links", "from;to;km;tag: due\nAsh;Birch;4;366");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
                OutputStream out = Files.newOutputStream(file)) {
            book.getCTWorkbook().getWorkbookPr().setDate1904(true);
            var style = book.createCellStyle();
            style.setDataFormat(14);
            book.getSheetAt(0).getRow(1).getCell(3).setCellStyle(style);
            book.write(out);
        }
        assertThat(Folder.read(file).scenario().topology().links().get(0).tags())
                .containsEntry("due", "1905-01-01");
    }
}
