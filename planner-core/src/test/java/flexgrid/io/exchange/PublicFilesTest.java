package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import flexgrid.Planner;
import flexgrid.model.Algorithm;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Imports other people's files from the folder that the property flexgrid.publicData names. */
@EnabledIfSystemProperty(named = "flexgrid.publicData", matches = ".+")
class PublicFilesTest {
    private static final String MESH = "gnpy/meshTopologyExampleV2.json";
    private static final String SERVICES = "gnpy/meshTopologyExampleV2_services.json";
    private static final String EQUIPMENT = "gnpy/eqpt_config.json";

    private static Scenario read(String files) {
        return Folder.read(Stream.of(files.split(" +"))
                        .map(Path.of(System.getProperty("flexgrid.publicData"))::resolve)
                        .toArray(Path[]::new))
                .scenario();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            gnpy/meshTopologyExampleV2.json, 5, 6, 0, 1180
            gnpy/meshTopologyExampleV2.xls, 5, 6, 8, 1180
            gnpy/meshTopologyExampleV2.xls gnpy/meshTopologyExampleV2.json, 5, 6, 8, 1180
            gnpy/meshTopologyExampleV2.json gnpy/service_pluggable.json gnpy/eqpt_config.json gnpy/extra_eqpt_config.json, 5, 6, 1, 1180
            gnpy/Sweden_OpenROADMv5_example_network.json gnpy/eqpt_config_openroadm_ver5.json, 15, 22, 0, 8075.99
            gnpy/CORONET_CONUS_Topology.json, 75, 99, 0, 78371.28
            gnpy/CORONET_Global_Topology.xlsx, 100, 136, 0, 340336.294
            gnpy/edfa_example_network.json, 2, 1, 0, 160
            gnpy/GNPy_yang_formatted-testTopology_auto_design_expected.json gnpy/testTopology_testservices_expected.json, 13, 15, 18,
            net2plan/NSFNet_N14_E42.n2p net2plan/NSFNet_traffic.n2p, 14, 21, 182,
            net2plan/eon_N18_E66_withTraffic.n2p, 18, 33, 306,
            net2plan/example6nodes.n2p, 6, 10, 0,
            net2plan/example7nodes_ipOverWDM.n2p, 7, 8, 130,
            net2plan/example7nodes_withTraffic.n2p, 7, 8, 42,
            net2plan/topSevenSpain.n2p, 7, 0, 0,
            zoo/HiberniaUk.graphml, 15, 15, 0,
            zoo/Kdl.graphml, 754, 899, 0,
            zoo/Sago.gml, 18, 17, 0,
            zoo/Spiralight.gml, 15, 16, 0,
            zoo/Surfnet.graphml, 50, 73, 0,
            xlron/conus_undirected.json, 75, 99, 0,
            xlron/german17_undirected.json, 17, 24, 0,
            xlron/nsfnet_deeprmsa_undirected.json, 14, 22, 0,
            """)
    void importsAndPlans(String files, int nodes, int links, int requests, Double kmBothWays) {
        Scenario scenario = read(files);
        assertThat(scenario.topology().nodes()).hasSize(nodes);
        assertThat(scenario.topology().links()).hasSize(links);
        assertThat(scenario.requests()).hasSize(requests);
        if (kmBothWays != null) {
            assertThat(2
                            * scenario.topology().links().stream()
                                    .mapToDouble(Link::lengthKm)
                                    .sum())
                    .isBetween(kmBothWays - 0.005, kmBothWays + 0.005);
        }
        Plan plan = Planner.plan(
                scenario, Options.DEFAULT.withAlgorithm(Algorithm.FIRST_FIT).withIterations(1), Progress.NONE);
        assertThat(plan.status().servesRequired()).isTrue();
    }

    @Test
    void gmlAndGraphMlAgree() {
        assertThat(read("zoo/Sago.gml")).isEqualTo(read("zoo/Sago.graphml"));
    }

    /** The widths are the M of GNPy's own response, in which 6 and 7 are joined into 28. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                MESH + " " + SERVICES + " " + EQUIPMENT,
                MESH + " " + SERVICES,
                "gnpy/meshTopologyExampleV2.xls " + EQUIPMENT
            })
    void servicesWithANamedModeGetGnpysWidths(String files) {
        assertThat(Folder.plan(read(files)).lightpaths())
                .hasSize(8)
                .extracting(Lightpath::request, lightpath -> lightpath.working().slots())
                .contains(tuple("1", 8), tuple("3", 4), tuple("5", 6), tuple("6", 12), tuple("7", 16), tuple("7b", 24));
    }

    @Test
    void aResponseGivesLiveChannels() {
        assertThat(Folder.plan(read(MESH + " " + SERVICES + " gnpy/meshTopologyExampleV2_response.json"))
                        .lightpaths())
                .hasSize(7)
                .extracting(
                        Lightpath::request,
                        lightpath -> lightpath.working().blocks().get(0).n(),
                        lightpath -> lightpath.working().slots())
                .contains(tuple("0", -284, 4), tuple("4", -258, 6), tuple("7 | 6", -224, 28));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            gnpy/wrong_topo_duplicate_node.xlsx ! sheet Nodes, row 8, column A: The city "ALB" is a duplicate
            gnpy/wrong_topo_link.xlsx ! sheet Links, row 7, column B: There is no node "toto"
            gnpy/wrong_topo_link_header.xlsx ! sheet Links, row 5: The header "Node Z" is missing
            gnpy/wrong_service.xlsx ! Voyager has no mode "Mode 10"
            gnpy/wrong_service.xlsx gnpy/meshTopologyExampleV2.json gnpy/eqpt_config.json ! sheet Service, row 6: Voyager has no mode "Mode 10"
            """)
    void namesTheMistake(String files, String message) {
        assertThatThrownBy(() -> read(files)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
