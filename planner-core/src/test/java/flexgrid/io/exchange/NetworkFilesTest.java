package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import flexgrid.io.draft.Imported;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkFilesTest {
    private static final String GRAPHML = """
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="n" for="node" attr.name="label"/><key id="a" for="node" attr.name="Latitude"/>
              <key id="o" for="node" attr.name="Longitude"/><key id="k" for="edge" attr.name="length"/>
              <graph edgedefault="undirected">
                <node id="0"><data key="n">Malmö</data><data key="a">0</data><data key="o">0</data></node>
                <node id="1"><data key="n">Lund</data><data key="a">1</data><data key="o">0</data></node>
                <node id="2"><data key="n">Lund</data></node>
                <edge source="0" target="1"/><edge source="1" target="0"><data key="k">1.5e2</data></edge>
                <edge source="1" target="2"/><edge source="2" target="2"/>
              </graph>
            </graphml>""";
    private static final String DESIGN = """
            <network name="Pair" version="5">
              <node id="7" name="Málaga" xCoord="0" yCoord="0"/><node id="3" name="" xCoord="0" yCoord="1"/>
              <layer id="1" name="IP" isDefaultLayer="true"><link id="20" originNodeId="7" destinationNodeId="3" lengthInKm="1"/></layer>
              <layer id="2" name="WDM">
                <link id="10" originNodeId="7" destinationNodeId="3" capacity="40.0" lengthInKm="120"/>
                <link id="11" originNodeId="3" destinationNodeId="7" capacity="40.0" lengthInKm="120"/>
                <demand id="12" ingressNodeId="3" egressNodeId="7" offeredTraffic="100"/>
                <demand id="13" ingressNodeId="7" egressNodeId="3" offeredTraffic="12.34567"/>
                <sourceRouting><route id="14" demandId="12" currentPath="11"><attribute key="seqFrequencySlots_se" value=" 4; 5"/></route></sourceRouting>
              </layer>
              <srg id="30"><node id="7"/><link layerId="2" linkId="11"/></srg>
            </network>""";

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    @Test
    void readsGraphMl() {
        Imported imported = folder.texts(GRAPHML);
        assertThat(imported.scenario().topology().links())
                .containsExactly(
                        Link.of("Malmö-Lund", "Malmö", "Lund", 111.195),
                        Link.of("Lund-Malmö", "Lund", "Malmö", 150),
                        Link.of("Lund-Lund (2)", "Lund", "Lund (2)"));
        assertThat(imported.report().leftOut().toString()).contains("to itself: Lund (2)", "No length is known");
        assertThat(folder.texts(GRAPHML.replace("undirected", "directed"))
                        .scenario()
                        .topology()
                        .links())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
            Creator "someone" # a comment with a [
            graph [ node [ id 0 label "Malm&#246;" Latitude 0.0 Longitude 0 graphics [ w 1 ] ] node [ id "b" label "Lund" Latitude 1E0 Longitude +0 ]
              node [ id 2 label "Lund" ] edge [ source 0 target "b" ] edge [ source "b" target 0 length 1.5e2 ] edge [ source "b" target 2 ] ]""", """
            {"nodes": [{"id": 0, "name": "Malmö", "latitude": 0, "longitude": 0}, {"id": 1, "name": "Lund", "lat": 1, "lon": 0}, {"id": 2, "name": "Lund"}],
             "edges": [{"source": 0, "target": 1}, {"source": 1, "target": 0, "distance": 150}, {"source": 1, "target": 2}]}"""})
    void otherGraphFormatsGiveTheSameNetwork(String text) {
        assertThat(folder.texts(text).scenario())
                .isEqualTo(folder.texts(GRAPHML).scenario());
    }

    @Test
    void namesFaultsInGraphs() {
        assertThatThrownBy(() -> folder.texts(GRAPHML.replace("target=\"2\"/><", "target=\"9\"/><")))
                .hasMessageContaining("line 9: There is no node with the id \"9\"");
        assertThatThrownBy(() -> folder.texts(GRAPHML.replace(">1<", ">n/a<")))
                .hasMessage(
                        "file0: line 6: The latitude is \"n/a\", which is not a number. Write one such as 80 or 37.5.");
        assertThatThrownBy(() -> folder.texts(DESIGN.replace("yCoord=\"1", "yCoord=\"up")))
                .hasMessageContaining("yCoord is \"up\"");
        assertThatThrownBy(() -> folder.texts(GRAPHML.substring(0, 300))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> folder.texts("graph [ node [ id 1 ] edge [ source 1 ] ]"))
                .hasMessageContaining("line 1: This edge has no source or no target");
        assertThatThrownBy(() -> folder.texts("graph [ node [ id 1 ]")).hasMessageContaining("cut short");
    }

    @Test
    void xmlResolvesNoEntityAndReadsNoDocumentType() {
        String other = folder.file("other.txt", "not a document type").toUri().toString();
        assertThatThrownBy(() -> folder.texts(
                        "<!DOCTYPE graphml [<!ENTITY e SYSTEM \"" + other + "\">]>" + GRAPHML.replace("Malmö", "&e;")))
                .hasMessageContaining("never expanded");
        assertThat(folder.texts("<!DOCTYPE graphml SYSTEM \"" + other + "\">" + GRAPHML)
                        .scenario()
                        .topology()
                        .nodes())
                .hasSize(3);
    }

    @Test
    void xmlMayNameItsEncoding() {
        String polish = "<?xml version=\"1.0\" encoding=\"ISO-8859-2\"?>" + GRAPHML.replace("Malmö", "Łódź");
        assertThat(Folder.read(folder.file("net", polish.getBytes(Charset.forName("ISO-8859-2"))))
                        .scenario()
                        .topology()
                        .nodes()
                        .get(0)
                        .id())
                .isEqualTo("Łódź");
    }

    @Test
    void readsTheOpticalLayerOfADesign() {
        Imported imported = folder.texts(DESIGN);
        Scenario scenario = imported.scenario();
        assertThat(scenario.grid()).isEqualTo(Grid.of(40));
        assertThat(scenario.topology().nodes()).containsExactly(Node.at("Málaga", 0, 0), Node.at("Node 1", 1, 0));
        assertThat(scenario.topology().links())
                .containsExactly(new Link("Málaga-Node 1", "Málaga", "Node 1", 120.0, List.of("SRG 30"), Map.of()));
        assertThat(scenario.requests())
                .allMatch(Request::oneWay)
                .extracting(Request::demand, Request::pin)
                .containsExactly(
                        tuple(Demand.slots(2, 2, 1), List.of(new SlotRange(4, 2))),
                        tuple(Demand.gbps(12.346, 12.346, 1), List.of()));
        assertThat(imported.report().leftOut().toString()).contains("Layer \"IP\"");
    }

    /** Version 2 numbers each layer's links and demands from 0. No layer's name says which is optical. */
    @ParameterizedTest
    @ValueSource(strings = {"""
            <network name="" description="" version="2">
              <node id="0" name="A" xCoord="0" yCoord="0"/><node id="4" name="B" xCoord="1" yCoord="0"/>
              <layer id="0" name="Layer 0"><link id="0" originNodeId="0" destinationNodeId="4" capacity="100" lengthInKm="1"/>
                <demand id="0" ingressNodeId="0" egressNodeId="4" offeredTraffic="7"/></layer>
              <layer id="1" name="Layer 1" demandTrafficUnitsName="Tbps">
                <link id="0" originNodeId="0" destinationNodeId="4" capacity="16" lengthInKm="90"/>
                <link id="1" originNodeId="4" destinationNodeId="0" capacity="16" lengthInKm="90"/>
                <demand id="0" ingressNodeId="0" egressNodeId="4" offeredTraffic="0.1"/>
                <demand id="1" ingressNodeId="4" egressNodeId="0" offeredTraffic="0.4"/>
                <route id="0" demandId="0" seqLinks="0"><attribute key="seqFrequencySlots_se" value="2;3"/></route>
              </layer>
              <srg id="9"><node id="4"/><link layerId="1" linkId="1"/></srg><srg id="8"><link layerId="0" linkId="0"/></srg>
              <layerCoupling lowerLayerId="1" lowerLayerDemandId="0" upperLayerId="0" upperLayerLinkId="0"/>
            </network>""", """
            <network name="" description="" version="4">
              <node id="2" name="A" xCoord="0" yCoord="0" isUp="true"/><node id="3" name="B" xCoord="1" yCoord="0" isUp="false"/>
              <layer id="1" name="Layer 0"><link id="4" originNodeId="2" destinationNodeId="3" capacity="100" lengthInKm="1"/></layer>
              <layer id="5" name="Layer 1" demandTrafficUnitsName="Gbps">
                <link id="6" originNodeId="2" destinationNodeId="3" capacity="16" lengthInKm="90" isUp="true"/>
                <link id="7" originNodeId="3" destinationNodeId="2" capacity="16" lengthInKm="90" isUp="true"/>
                <demand id="10" ingressNodeId="2" egressNodeId="3" offeredTraffic="100"/>
                <demand id="11" ingressNodeId="3" egressNodeId="2" offeredTraffic="400"/>
                <multicastDemand id="12" ingressNodeId="2" egressNodeIds="3" offeredTraffic="1"/>
                <sourceRouting><route id="13" demandId="10" seqLinks="6"><attribute key="seqFrequencySlots_se" value="2;3"/></route></sourceRouting>
              </layer>
              <srg id="9"><node id="3"/><link linkId="7"/></srg><srg id="8"><link linkId="4"/></srg>
              <layerCouplingDemand lowerLayerDemandId="10" upperLayerLinkId="4"/>
            </network>"""})
    void readsTheLowerOfTwoCoupledLayersInVersions2And4(String design) {
        Imported imported = folder.texts(design);
        Scenario scenario = imported.scenario();
        assertThat(scenario.grid()).isEqualTo(Grid.of(16));
        assertThat(scenario.topology().links())
                .containsExactly(new Link("A-B", "A", "B", 90.0, List.of("SRG 9"), Map.of()));
        assertThat(scenario.requests())
                .extracting(Request::from, Request::demand, Request::pin)
                .containsExactly(
                        tuple("A", Demand.slots(2, 2, 1), List.of(new SlotRange(2, 2))),
                        tuple("B", Demand.gbps(400, 400, 1), List.of()));
        assertThat(imported.report().leftOut().toString()).contains("Layer \"Layer 0\"");
    }

    @Test
    void niwSlotsAreCentredOnTheirFrequency() {
        Scenario scenario = folder.texts(DESIGN.replace(
                                "lengthInKm=\"120\"/>",
                                "lengthInKm=\"120\"><attribute key=\"$$$Fiber_OpticalSlotRanges\" value=\"1 8 11 20\"/></link>")
                        .replace("seqFrequencySlots_se\" value=\" 4; 5", "$$$Lp_occupiedSlotIds\" value=\"4 5"))
                .scenario();
        assertThat(scenario.grid().centreTHz(scenario.requests().get(0).pin().get(0)))
                .isEqualByComparingTo("193.15625");
        assertThat(scenario.reserved()).extracting(Reservation::range).containsExactly(new SlotRange(8, 2));
    }

    @Test
    void aTrafficMatrixIsJoinedByPosition() {
        String matrix = """
                <network><physicalTopology><node name="x"/><node name="y"/></physicalTopology><demandSet>
                  <demandEntry ingressNodeId="1" egressNodeId="0" offeredTrafficInErlangs="30"/></demandSet></network>""";
        assertThat(folder.texts(matrix, DESIGN).scenario().requests())
                .contains(Request.of("d0", "Node 1", "Málaga", Demand.gbps(30, 30, 1))
                        .withOneWay(true));
        assertThatThrownBy(() -> folder.texts(matrix, Folder.LINKS))
                .hasMessageContaining("has 2 nodes and the network 3");
    }
}
