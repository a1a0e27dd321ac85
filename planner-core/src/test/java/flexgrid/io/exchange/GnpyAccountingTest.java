package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flexgrid.io.draft.Imported;
import flexgrid.model.FibreType;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.RoadmType;
import flexgrid.model.Scenario;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.Stage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All that a GNPy file holds is used or listed, and a figure that is not used stands beside the margin. */
class GnpyAccountingTest {
    private static final String NETWORK = """
            {"elements": [
              {"uid": "trx A", "type": "Transceiver"}, {"uid": "trx B", "type": "Transceiver"},
              {"uid": "A", "type": "Roadm", "metadata": {"location": {"latitude": 48.8, "longitude": 2.3}},
               "params": {"per_degree_pch_out_db": {"boost": -19}, "restrictions": {"preamp_variety_list": ["amp"]}}},
              {"uid": "B", "type": "Roadm"},
              {"uid": "boost", "type": "Edfa", "type_variety": "amp", "operational": {"delta_p": 1, "tilt_target": 0}},
              {"uid": "east", "type": "Fiber", "type_variety": "SSMF", "params": {"length": 80, "length_units": "km", "loss_coef": 0.2}},
              {"uid": "patch", "type": "Fused", "params": {"loss": 0.5}},
              {"uid": "west", "type": "Fiber", "type_variety": "SSMF", "params": {"length": 81, "length_units": "km", "loss_coef": 0.25}}],
             "connections": [
              {"from_node": "trx A", "to_node": "A"}, {"from_node": "B", "to_node": "trx B"},
              {"from_node": "A", "to_node": "boost"}, {"from_node": "boost", "to_node": "east"}, {"from_node": "east", "to_node": "B"},
              {"from_node": "B", "to_node": "patch"}, {"from_node": "patch", "to_node": "west"}, {"from_node": "west", "to_node": "A"}]}""";
    private static final String EQUIPMENT = """
            {"gnpy-eqpt-config:equipment": {
             "Edfa": [
              {"type_variety": "amp", "other_name": ["line amp"], "gain_min": 15, "gain_flatmax": 26, "p_max": 23, "nf_min": 6, "nf_max": 10, "allowed_for_design": true},
              {"type_variety": "old C", "type_def": "fixed_gain", "gain_min": 15, "gain_flatmax": 26, "p_max": 23, "nf0": 9},
              {"type_variety": "old L", "type_def": "fixed_gain", "gain_min": 15, "gain_flatmax": 26, "p_max": 23, "nf0": 8, "f_min": 186e12, "f_max": 190e12},
              {"type_variety": "both", "type_def": "multi_band", "amplifiers": ["old L", "old C"]}],
             "Fiber": [{"type_variety": "SSMF", "dispersion": 1.67e-5, "effective_area": 83e-12}],
             "Span": [{"delta_power_range_dict_db": {"min_value": -2, "max_value": 3, "step": 0.5}}],
             "SI": [{"f_min": 191.3e12, "f_max": 196.1e12, "spacing": 50e9}],
             "Roadm": [{"target_pch_out_db": -20, "add_drop_osnr": 38, "pmd": 0,
              "roadm-path-impairments": [{"roadm-express-path": [{"roadm-maxloss": 12}]}]}],
             "Transceiver": [{"type_variety": "T", "frequency": {"min": 191.3e12, "max": 196.1e12}, "mode": [
              {"format": "m", "bit_rate": 100e9, "min_spacing": 50e9, "baud_rate": 32e9, "OSNR": 12, "penalties": [{"pmd": 20, "penalty_value": 0}]}]}]}}""";
    private static final String SERVICES = """
            {"path-request": [
              {"request-id": "1", "source": "trx A", "destination": "trx B", "bidirectional": true,
               "path-constraints": {"te-bandwidth": {"trx_type": "T", "trx_mode": "m", "spacing": 50e9, "effective-freq-slot": [{"N": 0, "M": 4}]}},
               "explicit-route-objects": {"route-object-include-exclude": [{"index": 0, "num-unnum-hop": {"node-id": "east", "hop-type": "STRICT"}}]}}],
             "synchronization": [{"synchronization-id": "1", "svec": {"disjointness": "link", "request-id-number": ["1"]}}],
             "response": [{"response-id": "2", "path-properties": {"path-route-objects": [
              {"path-route-object": {"num-unnum-hop": {"node-id": "trx A"}}}, {"path-route-object": {"label-hop": [{"N": 80, "M": 4}]}},
              {"path-route-object": {"transponder": {"transponder-type": "T", "transponder-mode": "m"}}},
              {"path-route-object": {"num-unnum-hop": {"node-id": "trx B"}}}]}}]}""";
    private static final List<String> SHEETS = List.of(
            "Nodes", "City;Type\nA;ROADM\nHut;ILA\nB;ROADM",
            "Links", ";;east\nNode A;Node Z;Distance (km);lineic att;PMD\nA;Hut;80;0.2;\nHut;B;64;0.2;4",
            "Eqpt", "Node A;Node Z;amp type;delta p\nA;Hut;std_low_gain;1",
            "Roadms", "Node A;Node Z;per degree target power (dBm)\nA;Hut;-19",
            "Service", "route id;Source;Destination;TRX type;Mode;System: spacing\n1;A;B;Voyager;mode 1;50");

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    private static Line forward(Imported imported) {
        return imported.scenario().topology().links().get(0).forward();
    }

    private static List<String> caveats(Imported imported) {
        LineNetwork network = new LineNetwork(imported.scenario());
        return Stream.of(
                        imported.scenario().lineSystem().caveats(),
                        network.line(0).caveats(),
                        network.line(1).caveats(),
                        Stream.of(0, 1)
                                .flatMap(line -> network.line(line).unmodelled().stream())
                                .map(what -> "unknown: " + what)
                                .toList())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private static void findObjects(JsonNode node, String pointer, List<String> pointers) {
        if (node.isObject()) {
            pointers.add(pointer);
            node.properties().forEach(field -> findObjects(field.getValue(), pointer + "/" + field.getKey(), pointers));
        }
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            findObjects(node.get(i), pointer + "/" + i, pointers);
        }
    }

    private Imported network(String old, String replacement) {
        assertThat(NETWORK).contains(old);
        return folder.texts(NETWORK.replace(old, replacement), EQUIPMENT);
    }

    private Imported workbook(String old, String replacement) {
        return Folder.read(folder.workbook(
                "net.xls",
                SHEETS.stream().map(text -> text.replace(old, replacement)).toArray(String[]::new)));
    }

    @Test
    void filesThatAreReadWholeLeaveNothingOut() {
        Imported imported = folder.texts(NETWORK, EQUIPMENT, SERVICES);
        assertThat(imported.report().leftOut()).isEmpty();
        assertThat(imported.report().warnings()).isEmpty();
        assertThat(caveats(imported)).isEmpty();
    }

    @Test
    void anUnknownKeyInAnyObjectIsListedAndOnAnElementOrEquipmentIsACaveat() throws IOException {
        List<String> texts = List.of(NETWORK, EQUIPMENT, SERVICES);
        for (int file = 0; file < texts.size(); file++) {
            JsonNode document = new ObjectMapper().readTree(texts.get(file));
            List<String> pointers = new ArrayList<>();
            findObjects(document, "", pointers);
            for (String pointer : pointers) {
                JsonNode changed = document.deepCopy();
                ((ObjectNode) changed.at(pointer))
                        .put("planted", 7)
                        .putArray("grown")
                        .addObject()
                        .put("leaf", "x");
                String[] files = texts.toArray(String[]::new);
                files[file] = changed.toString();
                Imported imported = folder.texts(files);
                assertThat(imported.report().leftOut().toString()).as(pointer).contains("planted", "grown.leaf");
                boolean bears = pointer.matches("/elements/\\d+(?!/metadata).*|/gnpy-eqpt-config:equipment/.+");
                assertThat(caveats(imported)).as(pointer).hasSize(bears ? 1 : 0);
            }
        }
    }

    @Test
    void anUnknownColumnOrRowOfAnySheetIsListedAndSoIsAnUnknownSheet() {
        List<String> sheets = new ArrayList<>(SHEETS);
        for (int i = 1; i < sheets.size(); i += 2) {
            sheets.set(
                    i,
                    sheets.get(i)
                                    .replaceAll("(?m)^(?=City|Node A|route id)", "Owner;")
                                    .replaceAll("(?m)^(?=(A|Hut|B|1);)", "north;")
                            + "\nstray");
        }
        sheets.addAll(List.of("Huts", "Hut;Owner"));
        Imported imported = Folder.read(folder.workbook("net.xls", sheets.toArray(String[]::new)));
        for (int i = 0; i < SHEETS.size(); i += 2) {
            assertThat(imported.report().leftOut().toString())
                    .contains(
                            "sheet " + SHEETS.get(i) + ": Columns: Owner", "sheet " + SHEETS.get(i) + ": Rows with no");
        }
        assertThat(imported.report().leftOut().toString()).contains("Sheets: Huts", "Links: Rows above the header: 1");
        assertThat(caveats(imported)).isEmpty();
    }

    @Test
    void anUnknownFigureOfAWorkbookIsACaveatOrAQuestion() {
        assertThat(caveats(workbook("PMD", "Splices"))).containsExactly("unknown: column Splices (Fiber)");
        assertThat(caveats(workbook("Type\nA;ROADM\nHut;ILA", "Type;Floor;Patch (dB)\nA;ROADM;3\nHut;ILA;1;2")))
                .containsExactly("unknown: column Patch (dB) (Edfa)");
        assertThatThrownBy(() ->
                        workbook("spacing\n1;A;B;Voyager;mode 1;50", "spacing;Max km\n1;A;B;Voyager;mode 1;50;90"))
                .hasMessageContaining("\"Max km\"");
        assertThatThrownBy(() -> workbook("Distance (km)", "Distance (miles)"))
                .hasMessageContainingAll("has km here", "miles");
    }

    @Test
    void aWorkbookGivesItsPmdAndRefusesAnAmplifierOfNoLink() {
        Imported imported = workbook("", "");
        assertThat(forward(imported).elements())
                .filteredOn(LineElement.Fibre.class::isInstance)
                .extracting(fibre -> ((LineElement.Fibre) fibre).pmdPs())
                .containsExactly(null, 4.0);
        assertThat(forward(imported).target().dbm()).isEqualTo(-19);
        assertThatThrownBy(() -> workbook("A;Hut;std", "A;B;std"))
                .hasMessageContainingAll("sheet Eqpt, row 2", "no link between A and B");
    }

    @Test
    void fibresThatNoLinkKeepsShowInTheTotals() {
        assertThat(network("{\"from_node\": \"patch\", \"to_node\": \"west\"}, ", "")
                        .report()
                        .warnings()
                        .toString())
                .contains("161 km in the file, and to 80 km", "36.25 dB in the file, and to 16 dB");
    }

    @Test
    void aFibresLossIsReadUnderEachOfItsNames() {
        String own = "\"loss_coef\": 0.2}";
        assertThat(new LineNetwork(network(own, "\"total_loss\": 29}").scenario())
                        .line(0)
                        .stages()
                        .get(1))
                .isInstanceOfSatisfying(
                        Stage.Fibre.class, fibre -> assertThat(fibre.lossDb()).isCloseTo(29, within(1e-9)));
        Imported table = network(own, "\"loss_coef\": {\"loss_coef_value\": [0.3, 0.31]}}");
        assertThat(((LineElement.Fibre) forward(table).elements().get(1)).lossDbPerKm())
                .isEqualTo(0.31);
        assertThat(caveats(table)).containsExactly("unknown: a table of loss with no frequencies");
        for (String tabled : List.of(
                "\"loss_coef\": {\"frequency\": [190e12, 200e12], \"value\": [0.3, 0.4]}, \"ref_frequency\": 195e12}",
                "\"loss_coef_per_frequency\": [{\"frequency\": 200e12, \"loss_coef_value\": 0.4}, {\"frequency\": 190e12, \"loss_coef_value\": 0.3}], \"ref_frequency\": 195e12}")) {
            Imported read = network(own, tabled);
            assertThat(((LineElement.Fibre) forward(read).elements().get(1)).lossDbPerKm())
                    .isCloseTo(0.35, within(1e-6));
            assertThat(read.scenario().lineSystem().fibreTypes().get(1).lossByFrequency())
                    .containsExactly(new FibreType.AtFrequency(190, 0.3), new FibreType.AtFrequency(200, 0.4));
            assertThat(caveats(read)).isEmpty();
        }
        assertThatThrownBy(() -> network(own, "\"loss_coef\": {\"frequency\": [190e12, 200e12], \"value\": [0.3]}}"))
                .hasMessageContaining("A table has 1 value for 2 frequencies. Give one for each.");
    }

    @Test
    void aFibreKeepsItsReferenceWavelengthAndItsTypesAreaHoldsBeforeItsGamma() {
        Scenario moved = network(
                        "0.2}", "0.2, \"dispersion\": 6.2e-6, \"dispersion_slope\": 45, \"ref_wavelength\": 1590e-9}")
                .scenario();
        assertThat(moved.lineSystem().fibreTypes())
                .extracting(type -> type.dispersionPsPerNmKm() + " at " + type.referenceNm())
                .containsExactly("16.7 at 1550.0", "6.2 at 1590.0");
        Imported gamma = network("0.2}", "0.2, \"gamma\": 0.0008}");
        assertThat(gamma.scenario().lineSystem().fibreTypes()).hasSize(1);
        assertThat(caveats(gamma)).containsExactly("gamma (Fiber) is left out");
    }

    @Test
    void anAmplifierIsFoundByItsOtherNameOrAsThePartsOfItsType() {
        String named = "\"type_variety\": \"amp\"";
        assertThat(forward(network(named, "\"type_variety\": \"line amp\""))
                        .elements()
                        .get(0))
                .isEqualTo(new LineElement.Amplifier("boost", List.of("amp"), null, 1.0, null));
        Imported both = network(named, "\"type_variety\": \"both\"");
        assertThat(((LineElement.Amplifier) forward(both).elements().get(0)).types())
                .containsExactly("old C");
        assertThat(((LineElement.Amplifier) forward(both).elements().get(0)).otherBands())
                .hasSize(1);
        assertThat(caveats(both)).isEmpty();
    }

    @Test
    void severalBandsOverATableOfLossHaveAnUnknownMargin() {
        Imported imported = folder.texts(
                NETWORK.replace("\"Edfa\"", "\"Multiband_amplifier\"")
                        .replace("\"type_variety\": \"amp\"", "\"type_variety\": \"both\"")
                        .replace(
                                "\"loss_coef\": 0.2}",
                                "\"loss_coef\": {\"frequency\": [185e12, 200e12], \"value\": [0.2, 0.21]}}"),
                EQUIPMENT);
        assertThat(forward(imported).unmodelled())
                .containsExactly("GNPy's gains for several bands over a table of loss");
    }

    @Test
    void anAmplifierKeepsItsInputAttenuatorAndItsTilt() {
        assertThat(forward(network("\"tilt_target\": 0", "\"in_voa\": 3, \"tilt_target\": -1"))
                        .elements()
                        .get(0))
                .isEqualTo(new LineElement.Amplifier("boost", List.of("amp"), null, 1.0, null, -1.0, 3, List.of()));
    }

    @Test
    void aTargetThatNamesAFibreIsNotAppliedSinceGnpyPutsABoosterBeforeIt() {
        Imported imported = folder.texts(
                NETWORK.replace("\"A\", \"to_node\": \"boost\"", "\"A\", \"to_node\": \"east\"")
                        .replace("{\"boost\": -19}", "{\"east\": -14}"),
                EQUIPMENT);
        assertThat(forward(imported).target()).isNull();
        assertThat(caveats(imported)).containsExactly("per_degree_pch_out_db (Roadm) is left out");
    }

    @Test
    void aBareTransceiverAddsNoNoiseAndWhatLiesBeforeARoadmIsPartOfItsType() {
        LineNetwork bare = new LineNetwork(folder.texts(
                        NETWORK.replace("\"B\", \"type\": \"Roadm\"", "\"B\", \"type\": \"Transceiver\""), EQUIPMENT)
                .scenario());
        assertThat(bare.firstRoadm(1).drop()).isEqualTo(RoadmType.Passage.CLEAR);
        assertThat(bare.line(0).stages())
                .filteredOn(Stage.Amplifier.class::isInstance)
                .hasSize(1);
        Imported added = folder.texts(
                NETWORK.replace("{\"uid\": \"B\",", "{\"uid\": \"add\", \"type\": \"Edfa\"}, {\"uid\": \"B\",")
                        .replace(
                                "\"trx A\", \"to_node\":",
                                "\"trx A\", \"to_node\": \"add\"}, {\"from_node\": \"add\", \"to_node\":"),
                EQUIPMENT);
        assertThat(caveats(added)).isEmpty();
        assertThat(new LineNetwork(added.scenario()).adding(0).stages())
                .singleElement()
                .isInstanceOf(Stage.Amplifier.class);
    }

    @Test
    void aFigureInTheWrongUnitIsNamedAsTheFileHasIt() {
        assertThatThrownBy(() -> folder.texts(NETWORK, EQUIPMENT.replace("\"pmd\": 0,", "\"pmd\": 0.4,")))
                .hasMessageContaining(
                        "file1: Roadm: pmd is 0.4, but GNPy's unit is seconds. For 0.4 ps write 0.4e-12.");
    }
}
