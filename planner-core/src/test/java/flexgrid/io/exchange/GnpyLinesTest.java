package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flexgrid.io.draft.Imported;
import flexgrid.io.export.Exports;
import flexgrid.io.gnpy.ServiceExport;
import flexgrid.io.json.Fixtures;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.Margins;
import flexgrid.optics.ModeCatalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GnpyLinesTest {
    /** A to B has a given amplifier between two fibres, and the way back has one fibre. */
    private static final String NETWORK = """
            {"elements": [
              {"uid": "A", "type": "Roadm"}, {"uid": "trx A", "type": "Transceiver"},
              {"uid": "B", "type": "Roadm"}, {"uid": "trx B", "type": "Transceiver"},
              {"uid": "f1", "type": "Fiber", "type_variety": "SSMF", "params": {"length": 70, "length_units": "km", "loss_coef": 0.25, "con_in": 1}},
              {"uid": "ila", "type": "Edfa", "type_variety": "std_medium_gain", "operational": {"delta_p": 1, "tilt_target": 0}},
              {"uid": "f2", "type": "Fiber", "type_variety": "NZDF", "params": {"length": 90, "length_units": "km", "loss_coef": 0.2}},
              {"uid": "back", "type": "Fiber", "type_variety": "SSMF", "params": {"length": 160, "length_units": "km", "loss_coef": 0.2}}],
             "connections": [
              {"from_node": "trx A", "to_node": "A"}, {"from_node": "A", "to_node": "trx A"},
              {"from_node": "trx B", "to_node": "B"}, {"from_node": "B", "to_node": "trx B"},
              {"from_node": "A", "to_node": "f1"}, {"from_node": "f1", "to_node": "ila"}, {"from_node": "ila", "to_node": "f2"},
              {"from_node": "f2", "to_node": "B"}, {"from_node": "B", "to_node": "back"}, {"from_node": "back", "to_node": "A"}]}""";

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    private static Scenario withRequest(Imported imported) {
        return ModeCatalogue.OPENZR
                .addTo(imported.scenario())
                .withRequests(List.of(Request.of("r", "A", "B", Demand.gbps(400, 400, 1))));
    }

    private Path exported(String name, Scenario scenario, Plan plan) {
        Path file = folder.path().resolve(name + ".json");
        Exports.named(name).write(scenario, plan, file);
        return file;
    }

    @Test
    void eachDirectionKeepsItsElements() {
        Link link = folder.texts(NETWORK).scenario().topology().links().get(0);
        assertThat(link.forward().elements()).extracting(LineElement::name).containsExactly("f1", "ila", "f2");
        assertThat(link.forward().elements().get(0))
                .isEqualTo(new LineElement.Fibre("f1", 70, null, 0.25, null, 1.0, null, 0));
        assertThat(link.forward().elements().get(1))
                .isEqualTo(new LineElement.Amplifier("ila", List.of("std_medium_gain"), null, 1.0, null));
        assertThat(link.backward().elements()).extracting(LineElement::name).containsExactly("back");
    }

    @Test
    void ramanPumpsMakeTheMarginUnknownInThePlanAndInTheExport() {
        Imported imported = folder.texts(NETWORK.replace("\"tilt_target\": 0", "\"tilt_target\": -1")
                .replace("\"back\", \"type\": \"Fiber\"", "\"back\", \"type\": \"RamanFiber\""));
        assertThat(imported.report().warnings().toString())
                .contains("Not modelled (Raman pumps), so the margins on these lines are unknown");
        Scenario scenario = withRequest(imported);
        Plan plan = Folder.plan(scenario);
        assertThat(plan.lightpaths().get(0).transmission().quality().unmodelled())
                .singleElement()
                .asString()
                .startsWith("Raman pumps on ");
        assertThat(ServiceExport.of(scenario, plan, "").remarks().toString()).contains("these have an unknown margin");
    }

    @Test
    void anUnknownAmplifierIsAFaultOnceTheEquipmentIsGiven() throws IOException {
        Scenario scenario = withRequest(folder.texts(NETWORK));
        String equipment = Files.readString(exported("gnpy-equipment", scenario, null));
        String mistyped = NETWORK.replace("std_medium_gain", "std_medum_gain");
        assertThatThrownBy(() -> folder.texts(mistyped, equipment))
                .hasMessageContainingAll("(ila)", "std_medum_gain", "Did you mean \"std_medium_gain\"?");
        assertThat(folder.texts(mistyped)
                        .scenario()
                        .topology()
                        .links()
                        .get(0)
                        .forward()
                        .unmodelled())
                .containsExactly("the amplifier type std_medum_gain, which no equipment file defines");
    }

    @Test
    void theThreeExportsImportAsLiveChannelsWithTheSameMargins() {
        Scenario sample = ScenarioJson.read(Fixtures.ROOT.resolve("scenarios/germany-17-margins.json"));
        Scenario scenario = sample.withDisjointPairs(List.of())
                .withRequests(sample.requests().stream()
                        .filter(request -> request.protection() == null)
                        .limit(25)
                        .toList());
        Plan plan = Folder.plan(scenario);
        Scenario again = Folder.read(
                        exported("gnpy-network", scenario, null),
                        exported("gnpy-equipment", scenario, null),
                        exported("gnpy", scenario, plan))
                .scenario();
        assertThat(again.requests()).hasSize(25).allMatch(Request::pinned);
        Map<String, Double> margins = plan.lightpaths().stream()
                .collect(Collectors.toMap(
                        Lightpath::request, lightpath -> Margins.of(lightpath).orElseThrow()));
        assertThat(Folder.plan(again).lightpaths())
                .allSatisfy(lightpath -> assertThat(Margins.of(lightpath).orElseThrow())
                        .isCloseTo(margins.get(lightpath.request()), within(0.011)));
    }

    @Test
    void aServiceNamesAnElementOfEveryLineOfItsRoute() throws IOException {
        Scenario scenario = withRequest(folder.texts(NETWORK));
        JsonNode services = new ObjectMapper()
                .readTree(exported("gnpy", scenario, Folder.plan(scenario)).toFile());
        assertThat(services.findValuesAsText("node-id")).containsExactly("A", "ila", "B");
    }
}
