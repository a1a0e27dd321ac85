package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import flexgrid.io.gnpy.EquipmentExport;
import flexgrid.io.gnpy.GnpyOutput;
import flexgrid.io.gnpy.NetworkExport;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits here are those of GNPy's YANG models, and of what its code takes. */
class GnpyExportTest {
    private static final String PLAIN = "\"lengthKm\": 180";
    private static final String AMPLIFIER =
            "{\"name\": \"v\", \"minGainDb\": 14, \"maxGainDb\": 26, \"maxPowerDbm\": 22, ";

    @TempDir
    Path path;

    private Scenario scenario(String lineSystem, String mode, String link) {
        return ScenarioJson.read(new Folder(path).file("scenario.json", """
                {"format": "flexgrid-scenario/1", "name": "a\\u0001b", "grid": {"band": "C"}, "lineSystem": {%s},
                 "modes": [{"name": "m", "gbps": 200, "widthGHz": 50, "baudGBd": 32, "requiredOsnrDb": 15 %s}],
                 "topology": {"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}], "links": [
                  {"id": "ab", "from": "A", "to": "B", %s}, {"id": "bc", "from": "B", "to": "C", "lengthKm": 80}]},
                 "requests": []}""".formatted(lineSystem, mode, link)));
    }

    private GnpyOutput withAmplifier(String fields) {
        return EquipmentExport.of(scenario("\"amplifierTypes\": [" + AMPLIFIER + fields + "}]", "", PLAIN), "e");
    }

    private static List<Double> numbers(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false)
                .map(JsonNode::asDouble)
                .toList();
    }

    @Test
    void theRulesLieWithinTheModelAndASystemMarginBeyondItGoesToTheModes() {
        JsonNode equipment = EquipmentExport.of(scenario("\"marginDb\": 12.5", "", PLAIN), "e")
                .document();
        assertThat(equipment.at("/Span/0/max_length").asDouble()).isBetween(10.0, 1000.0);
        assertThat(equipment.at("/Span/0/max_loss").asDouble()).isBetween(10.0, 60.0);
        assertThat(equipment.at("/SI/0/sys_margins").asDouble()).isEqualTo(10);
        assertThat(equipment.at("/Transceiver/0/mode/0/OSNR").asDouble()).isEqualTo(17.5);
    }

    @Test
    void aFigureOutOfRangeMovesToTheSafeSideOrIsRefused() {
        GnpyOutput output = EquipmentExport.of(
                scenario("", ", \"txOsnrDb\": 36.126, \"pdlPenalties\": [{\"at\": 20, \"db\": 1}]", PLAIN), "e");
        assertThat(output.document().at("/Transceiver/0/mode/0/tx_osnr").asDouble())
                .isEqualTo(36.13);
        assertThat(output.document().at("/Transceiver/0/mode/0/penalties/0/pdl").asDouble())
                .isEqualTo(10);
        assertThat(output.remarks().toString()).contains("pdl of m (10)");
        assertThatThrownBy(() -> EquipmentExport.of(scenario("", ", \"powerOffsetDb\": 25", PLAIN), "e"))
                .hasMessageContainingAll("m:", "equalization_offset_db from -20 to 20", "25");
        assertThatThrownBy(() -> withAmplifier("\"noiseModel\": \"by-gain\", \"noiseFigures\": [0, 0, 0, 0, 6]"))
                .hasMessageContaining("4 coefficients");
    }

    @Test
    void noiseFiguresThatGnpyCannotFitBecomeACubicThroughBothEnds() {
        assertThat(withAmplifier("\"noiseFigures\": [6, 11]")
                        .document()
                        .at("/Edfa/0/type_def")
                        .asText())
                .isEqualTo("variable_gain");
        GnpyOutput output = withAmplifier("\"noiseFigures\": [5.2, 6.5]");
        assertThat(output.document().at("/Edfa/0/type_def").asText()).isEqualTo("advanced_model");
        List<Double> cubic =
                numbers(output.beside().get("e-amplifier-1.json").document().path("nf_fit_coeff"));
        assertThat(cubic.get(3)).isCloseTo(5.2, within(1e-6));
        assertThat(cubic.stream().reduce(0.0, (sum, term) -> sum * -12 + term)).isCloseTo(6.5, within(1e-6));
    }

    @Test
    void theTwoRipplesAreEquallyLongAndKeepTheirShape() {
        JsonNode file = withAmplifier(
                        "\"noiseFigures\": [6, 11], \"gainRippleDb\": [0.2, 0.5, -0.2], \"noiseRippleDb\": [0, 0.4]")
                .beside()
                .get("e-amplifier-1.json")
                .document();
        assertThat(numbers(file.path("gain_ripple"))).containsExactly(0.2, 0.5, -0.2);
        assertThat(numbers(file.path("nf_ripple"))).containsExactly(0.0, 0.2, 0.4);
        assertThat(file.has("nf_fit_coeff")).isFalse();
        // The model allows a fixed gain no file of ripples.
        assertThat(withAmplifier("\"noiseModel\": \"fixed\", \"noiseFigures\": [6], \"gainRippleDb\": [0.2, 0]")
                        .document()
                        .at("/Edfa/0/type_def")
                        .asText())
                .isEqualTo("advanced_model");
    }

    @Test
    void aLineAsBuiltKeepsItsLossesEachWayAndItsPmd() {
        JsonNode network = NetworkExport.of(scenario("", "", """
                        "forward": {"asBuilt": true, "elements": [{"kind": "fibre", "lengthKm": 140.123, "lossDb": 33, "pmdPs": 3}]},
                        "backward": {"asBuilt": true, "elements": [{"kind": "fibre", "lengthKm": 140.123, "lossDb": 35.5}]}""")).document();
        assertThat(network.path("network_name").asText()).isEqualTo("a?b");
        List<JsonNode> fibres = network.findParents("loss_coef").subList(0, 2);
        assertThat(fibres)
                .extracting(fibre -> Math.round(1000
                        * (fibre.path("length").asDouble()
                                        * fibre.path("loss_coef").asDouble()
                                + fibre.path("con_in").asDouble()
                                + fibre.path("con_out").asDouble())))
                .containsExactly(33_000L, 35_500L);
        assertThat(fibres.get(0).path("con_out").asText()).matches("\\d+\\.\\d\\d?");
        assertThat(fibres.get(0).path("pmd_coef").asDouble() * Math.sqrt(140_123))
                .isCloseTo(3e-12, within(1e-15));
        assertThat(fibres.get(1).has("pmd_coef")).isFalse();
    }

    @Test
    void theReferenceLoadOverloadsNoAmplifierSoGnpyLowersNoGain() {
        // The design counts a padded span's own attenuator twice, so 96 channels leave the amplifier 3 dB above its
        // limit.
        JsonNode reference =
                EquipmentExport.of(scenario("", "", """
                "forward": {"elements": [{"kind": "fibre", "lengthKm": 7, "attenuatorDb": 3}, {"kind": "amplifier", "gainDb": 40, "type": "high-gain"}]}"""), "e").document().at("/SI/0");
        assertThat((reference.path("f_max").asDouble() - reference.path("f_min").asDouble()) / 50e9)
                .isEqualTo(48);
    }

    @Test
    void allLinesEndTheirBandAlikeEvenOneWithNoAmplifier() {
        String types = "\"amplifierTypes\": [" + AMPLIFIER + "\"noiseFigures\": [6, 11]}, "
                + AMPLIFIER.replace("\"v\"", "\"narrow\"")
                + "\"noiseFigures\": [6, 11], \"minTHz\": 192, \"maxTHz\": 195, \"automatic\": false}]";
        GnpyOutput output = EquipmentExport.of(scenario(types, "", """
                "forward": {"elements": [{"kind": "amplifier", "type": "narrow"}, {"kind": "fibre", "lengthKm": 7}]},
                "backward": {"elements": [{"kind": "splice", "lossDb": 0}, {"kind": "fibre", "lengthKm": 7}, {"kind": "splice", "lossDb": 0}]}"""), "e");
        assertThat(output.document().findValues("f_max")).hasSize(3).allMatch(hz -> hz.asDouble() == 196.125e12);
        assertThat(output.remarks().toString()).contains("196.125 THz", "narrow");
    }
}
