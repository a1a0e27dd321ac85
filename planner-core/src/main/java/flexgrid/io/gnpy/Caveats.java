package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.JsonNode;
import flexgrid.io.sheets.Figures;
import flexgrid.io.tree.JsonLedger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What stands beside a margin for the figures of an element or of the equipment that no reader took. */
final class Caveats {
    static final String SEVERAL_BANDS = "an amplifier for several bands is taken as one for a single band";
    static final String LUMPED_LOSSES = "lumped losses are moved to the end of their fibre";
    static final String PUMPS = "Raman pumps are left out";
    static final String LOSS_TABLE = "a table of loss is taken at its highest";

    private static final String DESIGN_BANDS = "a ROADM's design bands are left out";
    private static final Map<String, String> WORDED = Map.of(
            "raman_pumps",
            PUMPS,
            "design_bands",
            DESIGN_BANDS,
            "per_degree_design_bands",
            DESIGN_BANDS,
            "per_degree_design_bands_targets",
            DESIGN_BANDS,
            "per_degree_impairments",
            "a ROADM's impairments for single degrees are left out",
            "dispersion_per_frequency",
            "a table of dispersion is left out",
            "loss_coef",
            LOSS_TABLE,
            "loss_coef_per_frequency",
            LOSS_TABLE,
            "lumped_losses",
            LUMPED_LOSSES,
            "amplifiers",
            SEVERAL_BANDS);

    /** GNPy's own keys on which no margin of its path requests rests, unless Raman scattering is turned on. */
    private static final Pattern NEUTRAL = Pattern.compile(
            "(?s)(.*\\.)?(roll_off|max_loss|power_range_db|power_range_dict_db\\..*|raman_(efficiency|coefficient)\\..*"
                    + "|roadm-[a-z-]+|frequency-range\\..*|frequency\\.m(in|ax)|l(at|ong)itude|operational\\.temperature)|SI\\.tx_osnr");

    private Caveats() {}

    /**
     * Call it once the node has been read.
     *
     * @param owner what the node is, such as "Fiber"
     */
    static List<String> of(JsonNode node, String owner) {
        return JsonLedger.unread(node).stream()
                .filter(item -> !NEUTRAL.matcher(owner + "." + item.path()).matches())
                .flatMap(item -> caveat(item, owner).stream())
                .distinct()
                .toList();
    }

    private static Optional<String> caveat(JsonLedger.Item item, String owner) {
        String path = item.path().replaceFirst("^(params|operational|mode)\\.", "");
        String key = path.replaceFirst("(?s)(?<=\\w)\\..*", "");
        if (WORDED.containsKey(key) && !key.equals(path)) {
            return Optional.ofNullable(WORDED.get(key));
        }
        // GNPy's keys name no units, so outside the metadata any number counts that is not plainly harmless.
        String name = path.substring(path.lastIndexOf('.') + 1) + (key.equals("metadata") ? "" : " dB");
        return Figures.areOptical(name, List.of(item.value()))
                ? Optional.of((key.startsWith("per_degree") ? key : path.replaceFirst("^metadata\\.", "")) + " ("
                        + owner + ") is left out")
                : Optional.empty();
    }
}
