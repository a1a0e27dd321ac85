package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import flexgrid.io.draft.Imported;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Disjointness;
import flexgrid.model.GeoPoint;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.physics.AddedAmplifiers;
import flexgrid.physics.SignalQuality;
import flexgrid.physics.Verdict;
import flexgrid.routing.Plausibility;
import flexgrid.text.Remedy;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table gives the line that the operator described. GNPy gives each GSNR here within 0.15 dB.  */
class AsBuiltImportTest {
    private static final String MODES = "mode,Gb/s,width GHz,GBd,required OSNR dB\nm400,400,75,60,23";
    private static final String REQUESTS = "id,from,to,Gb/s\nr1,Alder,Birch,400";
    private static final String HUT =
            "Node Name,Node Type,lat,lon\nAlder,ROADM,50,10\nHut,ILA,50.5,10\nBirch,ROADM,51,10";

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    private Imported read(String name, String rows, String... others) {
        return Folder.read(Stream.concat(
                        Stream.of(folder.file(name + ".csv", rows.replace(" / ", "\n"))),
                        IntStream.range(0, others.length).mapToObj(i -> folder.file("file" + i, others[i])))
                .toArray(Path[]::new));
    }

    private static Link link(Imported imported) {
        assertThat(imported.scenario().topology().links()).hasSize(1);
        return imported.scenario().topology().links().get(0);
    }

    private static Verdict verdict(Imported imported) {
        Scenario scenario = imported.scenario();
        return new SignalQuality(scenario).verdict(scenario.modes().get(0), List.of(new int[] {0}), false);
    }

    private static double gsnrDb(Imported imported) {
        return verdict(imported).gsnrDb();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spans | from,to,km,loss dB / Alder,Birch,140,33                                       | 22.7
            otdr  | from,to,km,loss dB / Alder,Birch,140,33                                       | 22.7
            spans | from,to,km,loss dB,amplifier / Alder,Birch,45,14,none / Alder,Birch,50,16,    | 24.5
            spans | from,to,km,loss dB,amp / Alder,Birch,45,14,- / Alder,Birch,50,16,EDFA         | 24.5
            links | from,to,km,huts / Alder,Birch,224,0                                           | 7.35
            links | from,to,km,Number of ILAs / Alder,Birch,224,none                              | 7.35
            spans | from,to,km,fibre type,amplifier / Alder,Birch,224,G.652,none                  | 7.35
            links | From,To,Length (km),Loss 1310 (dB),Loss 1550 (dB) / Alder,Birch,80,41.2,30.4  | 24.3
            links | A End,Z End,km,Loss A-Z (dB),Loss Z-A (dB) / Alder,Birch,80,18.1,30.4         | 24.3
            links | From,To,km,Loss (dB), / ,,,A-Z,Z-A / Alder,Birch,80,18.1,30.4                  | 24.3
            links | from,to,direction,km,loss dB / Alder,Birch,A-Z,80,18.1 / Alder,Birch,Z-A,80,30.4 | 24.3
            spans | from,to,dir,km,loss dB / Alder,Birch,east,80,18.1 / Alder,Birch,west,80,30.4  | 24.3
            spans | from,to,dir,km,loss dB / Alder,Birch,A>B,80,18.1 / Birch,Alder,B>A,80,30.4    | 24.3
            spans | from,to,km,loss dB,Amplified / Alder,Birch,45,14,no / Alder,Birch,50,16,yes   | 24.5
            spans | from,to,km,loss dB,Site type / Alder,Birch,45,14,patch / Alder,Birch,50,16,ROADM | 24.5
            links | from,to,km,Unrepeatered / Alder,Birch,224,yes                                 | 7.35
            spans | A End,Z End,km,LossAB,Reverse loss @1550nm / Alder,Birch,80,18.1,30.4         | 24.3
            links | From,To,Wavelength (nm),km,Total loss (dB) / Alder,Birch,1310,80,41 / Alder,Birch,1550,80,30.4 | 24.3
            """)
    void noAmplifierIsInventedAndTheWorseDirectionCounts(String name, String rows, double gsnrDb) {
        Imported imported = read(name, rows, MODES, REQUESTS);

        assertThat(gsnrDb(imported)).isCloseTo(gsnrDb, within(0.06));
        assertThat(AddedAmplifiers.of(imported.scenario()))
                .allMatch(added -> added.inLineAtKm().isEmpty());
    }

    @Test
    void theReportSaysWhereThePlannerAddsAmplifiers() {
        Imported imported = read("links", "from,to,km / Alder,Birch,240", MODES);

        assertThat(imported.report().assumed())
                .contains(
                        "The planner adds 4 in-line amplifiers, both directions counted, on 1 link: Alder-Birch (80, 160 km from Alder).");
        assertThat(read("links", "from,to,km / Alder,Birch,240").report().toText())
                .doesNotContain("amplifier");
    }

    @Test
    void aSavedLineKeepsItsMeaningWithAWarningWhereAMeasuredFibreIsCut() {
        Scenario built = read("spans", "from,to,km,loss dB / Alder,Birch,140,33", MODES, REQUESTS)
                .scenario();
        Link link = built.topology().links().get(0);
        Scenario saved = built.withTopology(built.topology()
                .withLinks(List.of(link.withForward(link.forward().withAsBuilt(false)))));
        Imported imported = Folder.read(folder.file("saved.json", ScenarioJson.toText(saved)));

        assertThat(gsnrDb(imported)).isCloseTo(28.16, within(0.01));
        assertThat(imported.report().warnings())
                .singleElement()
                .asString()
                .contains("whose loss was measured", "Alder-Birch");
        assertThat(Plausibility.warnings(built)).isEmpty();
    }

    @Test
    void anAmplifierSiteIsNoRoadm() {
        Imported imported = read(
                "links",
                "Source,Destination,Distance,SRLG / Alder,Hut,70,west / Birch,Hut,75,east",
                HUT,
                MODES,
                "id,from,to,Gb/s,route\nr1,Alder,Birch,400,Alder > Hut > Birch\nr2,Alder,Birch,400,Alder-Hut | Birch-Hut");

        assertThat(imported.scenario().topology().nodes()).extracting(Node::id).containsExactly("Alder", "Birch");
        assertThat(link(imported).forward().elements())
                .containsExactly(
                        LineElement.Fibre.of(70),
                        LineElement.Amplifier.AUTOMATIC.withName("Hut"),
                        LineElement.Fibre.of(75));
        assertThat(link(imported).riskGroups()).containsExactly("west", "east");
        assertThat(link(imported).drawnRoute()).containsExactly(new GeoPoint(50.5, 10));
        assertThat(imported.scenario().requests()).extracting(Request::route).containsOnly(List.of("Alder-Birch"));
        assertThat(gsnrDb(imported)).isCloseTo(28.22, within(0.01));
    }

    @Test
    void aSiteWithNoRoadmIsReadOrAskedAboutUnderAnyHeader() {
        String links = "from,to,km / Alder,Sens,70 / Sens,Birch,75";

        assertThat(link(read("links", links, "site,ROADM\nAlder,yes\nSens,no\nBirch,yes"))
                        .lengthKm())
                .isEqualTo(145);
        assertThatThrownBy(() -> read("links", links, "site,Kit\nAlder,ROADM\nSens,Amplifier\nBirch,ROADM"))
                .satisfies(refusal ->
                        assertThat(Folder.remedies(refusal)).contains(new Remedy.ReadAs("Kit", "node type")));
        assertThat(read("links", links.replace("Sens", "ILA-7")).report().warnings())
                .singleElement()
                .asString()
                .contains("named like huts", "ILA-7");
    }

    @Test
    void nothingEndsOrBranchesAtAnAmplifierSite() {
        assertThatThrownBy(() ->
                        read("links", "from,to,km / Alder,Hut,70 / Hut,Birch,75", HUT, "from,to,slots\nAlder,Hut,4"))
                .hasMessageContaining("\"Hut\" has no ROADM, so no channel can end there");
        assertThatThrownBy(() -> read("links", "from,to,km / Alder,Hut,70", HUT))
                .hasMessageContainingAll("row 3", "must lie between two links, and it has 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a     | from,to,span number,km / Alder,Birch,2,75 / Alder,Birch,1,70
            spans | from,to,km / Alder,Birch,70 / Alder,Birch,75
            spans | from,to,km / ILA 1,Birch,75 / Alder,ILA 1,70
            spans | Route,Section,from,to,km,Fiber / L,1,Alder,Sens,70,G.652 / L,2,Sens,Birch,75,LEAF
            a     | link,from,to,km / L,Sens,Birch,75 / L,Alder,Sens,70
            a     | from,to,span no,km,loss dB,duct / Alder,Birch,1,70,17,west / Alder,Birch,2,75,17,north
            """)
    void spansInAnyOrderAreOneLink(String name, String rows) {
        Link link = link(read(name, rows));

        assertThat(link.lengthKm()).isEqualTo(145);
        assertThat(link.forward().asBuilt()).isTrue();
        assertThat(link.forward().elements())
                .hasSize(3)
                .first()
                .extracting("lengthKm")
                .isEqualTo(70.0);
        assertThat(link.riskGroups()).isEqualTo(rows.contains("duct") ? List.of("west", "north") : List.of());
    }

    @Test
    void eachSpanKeepsBothLossesAndItsPmd() {
        Imported imported = read(
                "a",
                "Link,Span no,From,To,Length (km),Fibre type,Loss A-Z (dB),Loss Z-A (dB),PMD (ps),OTDR date"
                        + " / L,1,Alder,Hut,70,G.652.D,17.5,17.1,3,2026-02-11 / L,2,Hut,Birch,75,TrueWave RS,17.6,,4,2026-08-11",
                MODES,
                REQUESTS);
        LineElement.Fibre first = LineElement.Fibre.of(70).withType("SSMF").withPmdPs(3.0);
        LineElement.Fibre second =
                LineElement.Fibre.of(75).withType("NZDF").withPmdPs(4.0).withLossDb(17.6);
        LineElement hut = LineElement.Amplifier.AUTOMATIC.withName("Hut");

        assertThat(link(imported).forward().elements()).containsExactly(first.withLossDb(17.5), hut, second);
        assertThat(link(imported).backward().elements()).containsExactly(second, hut, first.withLossDb(17.1));
        assertThat(imported.report().warnings()).isEmpty();
        assertThat(verdict(imported).pmdPs()).isCloseTo(5, within(0.01));
    }

    @Test
    void hutsShareALinksLengthAndLoss() {
        assertThat(link(read("links", "from,to,km,loss dB,huts / Alder,Birch,100,25,2"))
                        .forward()
                        .elements())
                .filteredOn(LineElement.Fibre.class::isInstance)
                .extracting("lengthKm", "lossDb")
                .containsExactly(tuple(33.333, 8.333), tuple(33.334, 8.334), tuple(33.333, 8.333));
    }

    @Test
    void aShortLinkMayHaveNoPreamplifier() {
        Link link = link(read("spans", "from,to,km,loss dB,amplifier / Alder,Birch,20,6,none"));

        for (Line line : List.of(link.forward(), link.backward())) {
            assertThat(line.elements()).last().isInstanceOf(LineElement.Splice.class);
            assertThat(line.caveats()).singleElement().asString().contains("no preamplifier");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CD tolerance (ps/nm),2400,false",
        "Max dispersion (ns/nm),±6,true",
        "PMD tolerance (ps),0.5,false",
        "PMD ps,10,true"
    })
    void aModeKeepsItsPlainLimits(String header, String limit, boolean served) {
        Imported imported = read(
                "links",
                "from,to,km / Alder,Birch,300",
                REQUESTS,
                "Mode,Gb/s,Width (GHz),GBd,Min OSNR (dB)," + header + "\nshort,400,75,60,22," + limit);

        assertThat(Folder.plan(imported.scenario()).blocked().isEmpty()).isEqualTo(served);
    }

    @Test
    void aPlainOnePlusOneAvoidsASharedDuct() {
        Scenario scenario = read(
                        "links",
                        "Link,From,To,km,SRLG / AB,A,B,100,DUCT1 / AC,A,C,60,DUCT1 / CB,C,B,60, / AD,A,D,90, / DB,D,B,90,",
                        "id,from,to,Gb/s,protection\ngold,A,B,100,1+1\nsilver,A,B,100,link")
                .scenario();

        assertThat(scenario.requests())
                .extracting(request -> request.protection().disjoint())
                .containsExactly(Disjointness.RISK_GROUP, Disjointness.LINK);
    }
}
