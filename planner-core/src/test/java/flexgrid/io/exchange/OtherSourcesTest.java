package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import flexgrid.io.draft.ImportOptions;
import flexgrid.io.draft.Imported;
import flexgrid.io.json.Fixtures;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.text.Remedy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fibre maps, SNDlib, and what other tools' files hold beyond their nodes and links. */
class OtherSourcesTest {
    private static final Path SEEDS = Fixtures.FOLDER.resolveSibling("fuzz");
    private static final double DEGREE_KM = 111.195;
    private static final String RING = """
            {"directed": true, "nodes": [{"id": "P"}, {"id": "Q"}, {"id": "R"}], "links": [
            {"source": "P", "target": "Q", "km": 30}, {"source": "Q", "target": "R", "km": 30}, {"source": "R", "target": "P", "km": 30}]}""";

    @TempDir
    Path path;

    private Scenario read(String... texts) {
        return new Folder(path).texts(texts).scenario();
    }

    @ParameterizedTest
    @CsvSource({"seed.kml", "seed.geojson"})
    void aLinkFollowsItsDrawnLineBetweenTheNearestSites(String name) {
        Imported imported = Folder.read(SEEDS.resolve("map/" + name));
        List<Link> links = imported.scenario().topology().links();
        assertThat(links)
                .extracting(Link::id, Link::from, Link::to, Link::riskGroups)
                .containsExactly(
                        tuple("Coast", "Elm", "Oak", List.of("bridge")), tuple("Spur", "Oak", "Junction 1", List.of()));
        assertThat(links.get(0).lengthKm()).isCloseTo(1.999 * DEGREE_KM, within(0.01));
        assertThat(imported.report().warnings()).singleElement().asString().contains("Junction 1");
        assertThat(imported.report().remedies())
                .containsEntry(imported.report().warnings().get(0), List.of(Remedy.Setting.SNAP_KM));
    }

    @Test
    void aKmzIsItsMapUnlessItUnpacksTooFar() throws IOException {
        assertThat(Folder.read(kmz(Files.readAllBytes(SEEDS.resolve("map/seed.kml"))))
                        .scenario()
                        .topology()
                        .links())
                .hasSize(2);
        Path large = kmz(new byte[17 << 20]);
        assertThatThrownBy(() -> Folder.read(large)).hasMessageContaining("unpacks to more than 16 MB");
    }

    private Path kmz(byte[] map) throws IOException {
        Path file = path.resolve("map.kmz");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("doc.kml"));
            zip.write(map);
        }
        return file;
    }

    @Test
    void aMapMustBeInDegreesAndDeclareNoEntity() {
        assertThatThrownBy(
                        () -> read(
                                "{\"type\": \"Feature\", \"geometry\": {\"type\": \"Point\", \"coordinates\": [500000, 5500000]}}"))
                .hasMessageContaining("WGS 84");
        assertThatThrownBy(() -> read("<!DOCTYPE kml [<!ENTITY e \"x\">]><kml>&e;</kml>"))
                .hasMessageContaining("entities");
    }

    @Test
    void openFibreSpansHaveTheirNamedEndsLengthsAndStatus() {
        Imported imported = Folder.read(SEEDS.resolve("map/seed-open-fibre.json"));
        assertThat(imported.scenario().topology().links())
                .extracting(Link::id, Link::from, Link::lengthKm)
                .containsExactly(tuple("a", "Elm", 130.0), tuple("b", "Elm", DEGREE_KM));
        assertThat(imported.report().warnings())
                .satisfiesExactly(
                        status -> assertThat(status).contains("\"planned\""),
                        gap -> assertThat(gap).endsWith("may be too short: a."));
    }

    @ParameterizedTest
    @CsvSource({"seed-sndlib.txt", "seed-sndlib.xml"})
    void sndlibHasItsDemandsInItsUnit(String name) {
        Scenario scenario = Folder.read(SEEDS.resolve("graph/" + name)).scenario();
        assertThat(scenario.topology().links()).extracting(Link::lengthKm).containsExactly(DEGREE_KM);
        assertThat(scenario.requests())
                .extracting(Request::id, Request::oneWay, OtherSourcesTest::gbps)
                .containsExactly(tuple("D1", false, 2.5));
    }

    private static double gbps(Request request) {
        return ((Demand.Rate) request.demand()).maxGbps().doubleValue();
    }

    @Test
    void topoHubDemandsHaveAStatedUnit() {
        List<Path> files = List.of(new Folder(path).file("net.json", """
                {"graph": {"demands": {"0": {"1": 200}, "1": {"0": 300}}}, "nodes": [{"id": 0}, {"id": 1}], "edges": [{"source": 0, "target": 1, "dist": 9}]}"""));
        assertThat(Importer.read(files).report().warnings())
                .singleElement()
                .asString()
                .contains("read as Gb/s");
        assertThat(Importer.join(
                                Importer.open(files, Map.of()),
                                null,
                                null,
                                List.of(),
                                ImportOptions.DEFAULT.withTrafficUnit("Mb/s"))
                        .scenario()
                        .requests())
                .extracting(Request::oneWay, OtherSourcesTest::gbps)
                .containsExactly(tuple(true, 0.2), tuple(true, 0.3));
    }

    @Test
    void graphsKeepWeightsTuplesUnitsAndRiskGroups() {
        assertThat(read("graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 weight 80 ] ]")
                        .topology()
                        .links())
                .extracting(Link::lengthKm)
                .containsExactly(80.0);
        assertThat(read("""
                {"nodes": [{"id": [0, 0]}, {"id": [0, 1]}], "links": [{"source": [0, 0], "target": [0, 1], "length_m": 5000, "srlg": [4, 7]}]}""").topology().links())
                .extracting(Link::to, Link::lengthKm, Link::riskGroups)
                .containsExactly(tuple("(0, 1)", 5.0, List.of("4", "7")));
    }

    @Test
    void anAttributeThatMattersIsAskedAbout() {
        List<ImportFile> files = Importer.open(
                List.of(
                        new Folder(path)
                                .file(
                                        "net.gml",
                                        "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 km 8 conduit \"T4\" ] ]")),
                Map.of());
        assertThatThrownBy(() -> Importer.join(files, null, null)).hasMessageContaining("looks like a risk group");
        assertThat(Importer.join(files, null, null, List.of(), ImportOptions.DEFAULT.withLeftOut(Set.of("conduit")))
                        .scenario()
                        .topology()
                        .links())
                .extracting(Link::lengthKm)
                .containsExactly(8.0);
    }

    @Test
    void yedHasItsPlacesAndLengthsAndNoGroups() {
        Imported imported = new Folder(path).texts("""
                <graphml xmlns:y="y"><graph edgedefault="directed"><node id="g" yfiles.foldertype="group"><graph>
                <node id="a"><data><y:Geometry x="0" y="0" width="30" height="30"/><y:NodeLabel>Elm</y:NodeLabel></data></node></graph></node>
                <node id="b"><data><y:Geometry x="200" y="100" width="30" height="30"/><y:NodeLabel>Oak</y:NodeLabel></data></node>
                <edge source="a" target="b"><data><y:Arrows source="none" target="none"/><y:EdgeLabel>900 km</y:EdgeLabel></data></edge>
                </graph></graphml>""");
        assertThat(imported.scenario().topology().nodes())
                .extracting(Node::id, Node::x, Node::y)
                .containsExactlyInAnyOrder(tuple("Elm", 15.0, -15.0), tuple("Oak", 215.0, -115.0));
        assertThat(imported.scenario().topology().links())
                .extracting(Link::lengthKm)
                .containsExactly(900.0);
        assertThat(imported.report().warnings()).isEmpty();
    }

    @Test
    void aRequestKeepsOffFibreThatIsNotThere() {
        Imported imported = new Folder(path).texts(RING, "from,to,slots,one way\nQ,P,4,yes");
        assertThat(imported.scenario().requests().get(0).route()).containsExactly("Q-R", "R-P");
        assertThat(imported.report().warnings()).singleElement().asString().contains("no opposite");
        assertThat(read("link,from,to,km,one way\na,P,Q,1,yes\nb,Q,R,5,no\nc,R,P,5,no", "from,to,slots\nQ,P,4")
                        .requests()
                        .get(0)
                        .rules()
                        .avoidLinks())
                .containsExactly("a");
    }

    @Test
    void net2PlanKeepsItsSlotSizeRatesAndProtection() {
        String links = Stream.of("12", "21", "13", "31", "32", "23")
                .map(ends ->
                        "<link id='%s' originNodeId='%c' destinationNodeId='%c' lengthInKm='9'><attribute key='$$$Fiber_OpticalSlotRanges' value='-20 59'/></link>"
                                .formatted(ends, ends.charAt(0), ends.charAt(1)))
                .collect(Collectors.joining());
        Scenario scenario = read("""
                <network version="6"><node id="1" name="P"/><node id="2" name="Q"/><node id="3" name="R"/><layer id="4" name="WDM">%s
                <demand id="5" ingressNodeId="1" egressNodeId="2" offeredTraffic="100"/>
                <demand id="6" ingressNodeId="1" egressNodeId="3" offeredTraffic="100"><attribute key="$$$LightpathRequest_isToBe11Protected" value="true"/></demand>
                <route id="7" demandId="5" currentPath="13 32"><attribute key="$$$Lp_occupiedSlotIds" value="11"/></route>
                <route id="8" demandId="5" currentPath="12" backupRoutes="7" currentCarriedTrafficIfNotFailing="100"><attribute key="$$$Lp_occupiedSlotIds" value="10"/></route>
                </layer><attribute key="$$$wdmOpticalSlotSizeGhz" value="50.0"/></network>""".formatted(links));
        assertThat(scenario.grid())
                .extracting(Grid::slots, Grid::slotMHz, Grid::startMHz)
                .containsExactly(80, 50_000, 192_075_000L);
        assertThat(scenario.requests()).hasSize(2).allMatch(request -> request.protection() != null);
        Request live = scenario.requests().get(0);
        assertThat(scenario.grid().centreTHz(live.pin().get(0))).isEqualByComparingTo("193.6");
        assertThat(scenario.grid().centreTHz(live.protection().pin().get(0))).isEqualByComparingTo("193.65");
        assertThat(live.tags()).containsEntry("Gb/s", "100");
    }

    @Test
    void transceiversMayShareAmplifiersInsideATransportPceRequest() {
        String elements = Stream.of(
                        "t1 Transceiver",
                        "t2 Transceiver",
                        "P Roadm",
                        "Q Roadm",
                        "add Edfa",
                        "drop Edfa",
                        "f Fiber",
                        "g Fiber")
                .map(text ->
                        "{\"uid\": \"%s\", \"type\": \"%s\", \"params\": {\"length\": 50, \"length_units\": \"km\"}}"
                                .formatted((Object[]) text.split(" ")))
                .collect(Collectors.joining(","));
        String connections = Stream.of(
                        "t1 add", "t2 add", "add P", "P drop", "drop t1", "drop t2", "P f", "f Q", "Q g", "g P")
                .map(text -> "{\"from_node\": \"%s\", \"to_node\": \"%s\"}".formatted((Object[]) text.split(" ")))
                .collect(Collectors.joining(","));
        Topology topology = read("{\"request\": {\"topology\": {\"elements\": [" + elements + "], \"connections\": ["
                        + connections + "]}}}")
                .topology();
        assertThat(topology.nodes()).extracting(Node::id).containsExactly("P", "Q");
        assertThat(topology.links()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"'', NODE", "Q, LINK"})
    void servicesThatAreNodeAndLinkDisjointShareNoNodeUnlessTheirHopsDo(String hop, Disjointness expected) {
        String service = """
                {"request-id": "%s", "source": "P", "destination": "R", "explicit-route-objects": {"route-object-include-exclude": [%s]},
                "path-constraints": {"te-bandwidth": {"trx_type": "Voyager", "trx_mode": "mode 1", "spacing": 50e9, "path_bandwidth": 100e9}}}""";
        String hops = hop.isEmpty() ? "" : "{\"num-unnum-hop\": {\"node-id\": \"Q\", \"hop-type\": \"STRICT\"}}";
        Scenario scenario = read("from,to,km\nP,Q,9\nP,Q,8\nQ,R,9\nQ,R,8\nP,R,9", """
                {"path-request": [%s, %s], "synchronization": [{"svec": {"disjointness": "node link", "request-id-number": ["1", "2"]}}]}""".formatted(
                        service.formatted("1", hops), service.formatted("2", hops)));
        assertThat(scenario.disjointPairs()).containsExactly(new DisjointPair("1", "2", expected));
    }
}
