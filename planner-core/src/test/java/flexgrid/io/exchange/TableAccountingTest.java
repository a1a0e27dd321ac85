package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import flexgrid.io.draft.ImportOptions;
import flexgrid.io.draft.Imported;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.write.ScenarioTables;
import flexgrid.io.table.CsvWriter;
import flexgrid.io.table.Table;
import flexgrid.io.table.XlsxWriter;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.text.Remedy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is planted in a table of any kind is found in the report, or is asked about. */
class TableAccountingTest {
    private static final Map<String, String> TABLES = new TreeMap<>(Map.of(
            "nodes", "node;lat;lon\nAlder;50;10\nBirch;51;10\nCedar;51;11",
            "links", "link;from;to;km\nAB;Alder;Birch;145\nBC;Birch;Cedar;80",
            "spans", "link;km;loss dB\nAB;70;17\nAB;75;18",
            "modes", "mode;Gb/s;width GHz;GBd;required OSNR dB\nm100;100;50;32;12\nm400;400;75;60;23",
            "requests", "id;from;to;Gb/s\nr1;Alder;Birch;400\nr2;Alder;Cedar;100",
            "live", "id;from;to;centre THz;width GHz\nc1;Alder;Birch;193.1;50\nc2;Birch;Cedar;193.2;50",
            "matrix", "Gb/s;Alder;Birch;Cedar\nAlder;;100;200\nBirch;100;;\nCedar;200;;",
            "reserved", "links;first slot;slots\nAB;0;4\nBC;8;4",
            "pairs", "first request;second request;disjoint\nr1;r2;link",
            "settings", "setting;value\nname;Ring\nguard slots;0"));

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    static Set<String> kinds() {
        return TABLES.keySet();
    }

    private List<Path> files(String kind, UnaryOperator<String> change) {
        return TABLES.entrySet().stream()
                .map(table -> folder.file(
                        table.getKey() + ".csv",
                        table.getKey().equals(kind) ? change.apply(table.getValue()) : table.getValue()))
                .toList();
    }

    private static UnaryOperator<String> withColumn(String header, String cell) {
        return table ->
                table.replaceFirst("\n", ";" + header + "\0")
                                .replace("\n", ";" + cell + "\n")
                                .replace("\0", "\n") + ";" + cell;
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void whatIsHarmlessIsListedAndChangesNothing(String kind) {
        Imported clean = Importer.read(files(kind, table -> table));
        assertThat(clean.report().leftOut()).isEmpty();
        assertThat(clean.report().warnings()).isEmpty();

        List<UnaryOperator<String>> plantings = List.of(
                withColumn("Zebra", "stripes"),
                table -> "Zebra survey\n\n" + table,
                table -> table.replaceFirst("\n", "\n# Zebra crossing\n"),
                table -> table + "\n\n# Zebra");
        for (UnaryOperator<String> planting : plantings) {
            Imported imported = Importer.read(files(kind, planting));

            assertThat(imported.report().leftOut()).singleElement().asString().contains(kind + ".csv", "Zebra");
            assertThat(imported.scenario()).isEqualTo(clean.scenario());
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void anOpticalFigureStopsTheImportUntilItIsLeftOut(String kind) {
        for (List<String> column :
                List.of(List.of("Zebra (dB)", "1.5"), List.of("Zebra", "3 km"), List.of("Zebra ps/nm", "40"))) {
            List<Path> files = files(kind, withColumn(column.get(0), column.get(1)));

            assertThatThrownBy(() -> Importer.read(files))
                    .hasMessageContainingAll(kind + ".csv", "Zebra")
                    .satisfies(refusal ->
                            assertThat(Folder.remedies(refusal)).contains(new Remedy.LeaveOut(column.get(0))));
            assertThat(Importer.join(
                                    Importer.open(files, Map.of(Headers.key(column.get(0)), Column.IGNORED)),
                                    null,
                                    null,
                                    List.of(),
                                    ImportOptions.DEFAULT.withLeftOut(Set.of(Headers.key(column.get(0)))))
                            .report()
                            .leftOut())
                    .singleElement()
                    .asString()
                    .contains("Zebra");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "spans,Zebra,true",
        "spans,'',true",
        "modes,Zebra,true",
        "links,Zebra,false",
        "nodes,Elevation (m),false",
        "links,Lease EUR/km,false",
        "modes,Power W,false",
        "spans,Year laid,false",
        "requests,Length (km),false",
        "links,STATE_CD,false",
        "links,Ageing dB per year,true",
        "links,Slack (m),true",
        "links,Cuts per 1000 km,false"
    })
    void aNumberStopsItByItsUnitOrItsTableUnlessItsNameShowsItHarmless(String kind, String header, boolean stops) {
        List<Path> files = files(kind, withColumn(header, "7"));

        if (stops) {
            assertThatThrownBy(() -> Importer.read(files)).hasMessageContaining("would not be read");
        } else {
            Imported imported = Importer.read(files);
            assertThat(imported.report().leftOut() + ScenarioJson.toText(imported.scenario()))
                    .contains(header);
        }
    }

    @Test
    void aFigureThatItsRowHasNoUseForIsAskedAbout() {
        assertThatThrownBy(() -> folder.texts(Folder.LINKS, "mode,Gb/s,GHz,reach km,CD tolerance\nm,100,50,900,2400"))
                .hasMessageContainingAll("row 2, column E", "\"2400\"", "would not be read");
        assertThatThrownBy(() -> folder.texts("link,from,to,element,km,gain dB\nL,A,B,fibre,80,17"))
                .hasMessageContainingAll("row 2, column F", "would not be read");
    }

    @Test
    void aSheetOfUnknownFiguresIsAskedAboutAndAnyOtherIsListed() {
        assertThatThrownBy(() -> Folder.read(
                        folder.workbook("a.xlsx", "Links", "from;to;km\nA;B;80", "OTDR", "Strecke;Pegel dB\nA-B;31")))
                .hasMessageContainingAll("sheet OTDR", "Pegel dB");
        assertThat(Folder.read(folder.workbook("b.xlsx", "Links", "from;to;km\nA;B;80", "Zebra", "who;phone\nNOC;112"))
                        .report()
                        .leftOut())
                .singleElement()
                .asString()
                .contains("Zebra");
    }

    @Test
    void aTotalIsNoRowAndIsComparedWithTheRows() {
        Imported modes = folder.texts(
                Folder.LINKS, "mode,Gb/s,GHz,reach km\na,100,37.5,2500\nb,200,50,1200\nTotal,300,87.5,3700");
        assertThat(modes.scenario().modes()).extracting(Mode::name).containsExactly("a", "b");
        assertThat(modes.report().warnings()).isEmpty();

        assertThat(folder.texts(Folder.LINKS + "Total,,585.5").report().warnings())
                .singleElement()
                .asString()
                .contains("row 4, column C", "585.5", "add up to 505.5");
    }

    @Test
    void kmAndRatesThatAreNotKeptAreAWarning() {
        assertThat(folder.texts("from,to,km\nA,B,80\nB,A,85").report().warnings())
                .singleElement()
                .asString()
                .contains("165 km in the file", "170 km as they were read");
        assertThat(folder.texts(Folder.LINKS, "from,to,slots,Gb/s\nParis,Lyon,4,100")
                        .report()
                        .warnings())
                .singleElement()
                .asString()
                .contains("100 Gb/s in the file", "0 Gb/s as they were read");
    }

    @Test
    void aSettingsValueMayStandBeforeItsName() {
        assertThat(folder.texts(Folder.LINKS, "value,setting\n96,slots")
                        .scenario()
                        .grid()
                        .slots())
                .isEqualTo(96);
    }

    @Test
    void aSecondTableOnASheetIsRefused() {
        assertThatThrownBy(() -> folder.texts("node;type\nAlder;ROADM\nBirch;ROADM\n\nfrom;to\nAlder;Birch"))
                .hasMessageContainingAll("row 5", "second table");
    }

    @Test
    void theRemarksOfAnEdgeListAreListed() {
        assertThat(folder.texts("# Zebra net\n3\n2\n1 2 80\n2 3 60\n").report().leftOut())
                .singleElement()
                .asString()
                .contains("Zebra net");
    }

    @ParameterizedTest
    @CsvSource({"# 1", "#2", "# spare", "Total"})
    void aNameThatLooksLikeARemarkSurvivesAnExport(String name) throws IOException {
        Scenario scenario = Scenario.of(
                Grid.of(32),
                Topology.of(List.of(Node.of("A"), Node.of(name)), List.of(Link.of(name, "A", name, 100))),
                List.of(Request.of(name, name, "A", Demand.slots(4, 4, 1))));
        List<Table> tables = ScenarioTables.of(scenario);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XlsxWriter.write(tables, bytes);
        Path workbook = folder.file("t.xlsx", bytes.toByteArray());

        assertThat(Folder.read(workbook).scenario()).isEqualTo(scenario);
        assertThat(Folder.read(tables.stream()
                                .map(table -> folder.file(table.name() + ".csv", CsvWriter.toText(table)))
                                .toArray(Path[]::new))
                        .scenario())
                .isEqualTo(scenario);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source,target,weight / A,B,620                          | 620
            Origem,Destino,Distância (km) / A,B,80                  | 80
            Circuit ID,Side A,Side Z,Commit Rate,Distance / D,A,B,,10 km | 10
            from,to,km,fibre type / A,B,100,dark                    | 100
            from,to,km,fibre type / A,B,80,Corning LEAF             | 80
            """)
    void tablesOfLinksAsPeopleKeepThem(String rows, double km) {
        assertThat(folder.texts("Node,Owner\nA,ROADM\nB,ROADM", rows.replace(" / ", "\n"))
                        .scenario()
                        .topology()
                        .links())
                .extracting(Link::lengthKm)
                .containsExactly(km);
    }

    @Test
    void aLinkHasOnlyItsOwnSlots() {
        Scenario scenario = folder.texts(
                        "Origin;Destination;Length;Nbr slices\nA1;B1;120;8\nB1;C1;50;12",
                        "origin;destination;slots;spacing\nA1;B1;6;75e9\nA1;B1;6;75e9\nB1;C1;6;75e9\nB1;C1;6;75e9")
                .scenario();

        assertThat(scenario.grid().slots()).isEqualTo(12);
        assertThat(Folder.plan(scenario).lightpaths()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mode,Bit rate (Gb/s),Spectrum width (GHz),Reach (km) / m400,400,75,600 | m400
            data_rate,mod_format,ch_spacing,reach / 400,16QAM,75,600               | 400G-16QAM
            mode,rate,width,reach,power / ,Gb/s,GHz,km,W / m400,400,75,600,95      | m400
            """)
    void tablesOfModesAsPeopleKeepThem(String rows, String name) {
        assertThat(folder.texts(Folder.LINKS, rows.replace(" / ", "\n"))
                        .scenario()
                        .modes())
                .extracting(Mode::name, Mode::widthMHz, Mode::reachKm)
                .containsExactly(tuple(name, 75_000, 600.0));
    }

    @Test
    void aChannelMayBeLabelledByItsBandAndFrequency() {
        Scenario scenario = folder.texts(Folder.LINKS, "id,from,to,ITU channel,width GHz\nx,Paris,Dijon,L187.50,50")
                .scenario();

        assertThat(scenario.grid()
                        .edgeMHz(scenario.requests().get(0).pin().get(0).firstSlot()))
                .isEqualTo(187_475_000);
    }
}
