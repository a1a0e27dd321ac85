package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.gnpy.GnpyFigures.Unit;
import flexgrid.io.tree.JsonTree;
import flexgrid.model.AmplifierType;
import flexgrid.model.FrequencyBand;
import flexgrid.model.InputException;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads the section Edfa of GNPy's equipment. */
final class AmplifierTypes {
    private AmplifierTypes() {}

    /**
     * One type. A two-stage type has its figures once {@link #withStages} has run.
     *
     * @param configurations finds a file of ripples by the name that the equipment gives it
     * @param ownName a type's own name for any of its names
     */
    static AmplifierType read(
            JsonNode entry, Function<String, Optional<JsonNode>> configurations, UnaryOperator<String> ownName) {
        String name = JsonTree.required(entry, "type_variety");
        String file = JsonTree.text(
                entry,
                entry.has("advanced_config_from_json") ? "advanced_config_from_json" : "default_config_from_json");
        JsonNode configuration = (file.isEmpty() ? Optional.<JsonNode>empty() : configurations.apply(file))
                .orElse(MissingNode.getInstance());
        AmplifierType.Noise noise = noise(entry, configuration, ownName);
        boolean staged = !noise.stages().isEmpty();
        JsonNode banded = entry.has("f_min") ? entry : configuration;
        return new AmplifierType(
                name,
                GnpyFigures.required(entry, "gain_min"),
                staged ? 0 : GnpyFigures.required(entry, "gain_flatmax"),
                staged ? 0 : GnpyFigures.required(entry, "p_max"),
                noise,
                new FrequencyBand(
                        GnpyFigures.megahertz(banded, "f_min", StockEquipment.BAND.minMHz()),
                        GnpyFigures.megahertz(banded, "f_max", StockEquipment.BAND.maxMHz())),
                new AmplifierType.Ripple(
                        unlessFlat(configuration, "nf_ripple"),
                        unlessFlat(configuration, "gain_ripple"),
                        GnpyFigures.reals(configuration, "dgt")),
                Unit.TIME.read(entry, "pmd", 0),
                GnpyFigures.real(entry, "pdl", 0),
                GnpyFigures.flag(entry, "allowed_for_design", false),
                GnpyFigures.flag(entry, "out_voa_auto", false),
                GnpyFigures.flag(entry, "raman", false),
                !file.isEmpty() && configuration.isMissingNode()
                        ? List.of("the figures of " + name + " are guessed, since " + file
                                + " was not beside the equipment file")
                        : List.of());
    }

    /** A two-stage type has the gain of both stages, and the power of the second. */
    static AmplifierType withStages(AmplifierType type, List<AmplifierType> all, ImportLog log) {
        List<AmplifierType> stages = type.noise().stages().stream()
                .map(name -> all.stream()
                        .filter(other -> other.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "",
                                log.unknown(
                                        "amplifier type",
                                        name,
                                        all.stream().map(AmplifierType::name).toList(),
                                        "Define it in the same file."))))
                .toList();
        return stages.isEmpty()
                ? type
                : type.withMaxGainDb(stages.get(0).maxGainDb() + stages.get(1).maxGainDb())
                        .withMaxPowerDbm(stages.get(1).maxPowerDbm());
    }

    /** GNPy's name for a noise model. */
    static String typeDef(AmplifierType.NoiseModel model) {
        return switch (model) {
            case VARIABLE_GAIN -> "variable_gain";
            case FIXED -> "fixed_gain";
            case BY_GAIN -> "advanced_model";
            case OPENROADM -> "openroadm";
            case OPENROADM_PREAMP -> "openroadm_preamp";
            case NONE -> "openroadm_booster";
            case TWO_STAGE -> "dual_stage";
        };
    }

    private static AmplifierType.Noise noise(JsonNode entry, JsonNode configuration, UnaryOperator<String> ownName) {
        String given = GnpyDocuments.text(entry, "type_def");
        AmplifierType.NoiseModel model = Stream.of(AmplifierType.NoiseModel.values())
                .filter(each -> given.isEmpty() || typeDef(each).equals(given))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "",
                        "The type_def " + Suggestions.quoted(given) + " is not known. Use one of "
                                + Words.some(Stream.of(AmplifierType.NoiseModel.values())
                                        .map(AmplifierTypes::typeDef)
                                        .toList())
                                + "."));
        return switch (model) {
            case VARIABLE_GAIN ->
                AmplifierType.Noise.variableGain(
                        GnpyFigures.required(entry, "nf_min"), GnpyFigures.required(entry, "nf_max"));
            case FIXED -> AmplifierType.Noise.fixed(GnpyFigures.required(entry, "nf0"));
            case BY_GAIN ->
                configuration.isMissingNode()
                        ? AmplifierType.DEFAULTS.get(0).noise()
                        : new AmplifierType.Noise(model, GnpyFigures.reals(configuration, "nf_fit_coeff"), List.of());
            case OPENROADM -> new AmplifierType.Noise(model, GnpyFigures.reals(entry, "nf_coef"), List.of());
            case OPENROADM_PREAMP, NONE -> new AmplifierType.Noise(model, List.of(), List.of());
            case TWO_STAGE ->
                new AmplifierType.Noise(
                        model,
                        List.of(),
                        List.of(
                                ownName.apply(JsonTree.required(entry, "preamp_variety")),
                                ownName.apply(JsonTree.required(entry, "booster_variety"))));
        };
    }

    private static List<Double> unlessFlat(JsonNode configuration, String key) {
        List<Double> values = GnpyFigures.reals(configuration, key);
        return values.stream().allMatch(value -> value == 0) ? List.of() : values;
    }
}
