package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.JsonNode;
import flexgrid.io.sheets.Figures;
import flexgrid.io.tree.JsonLedger;
import flexgrid.model.Line;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands beside a margin for the figures of an element or of the equipment that no reader took. */
final class Caveats {
    static final String SEVERAL_BANDS = "an amplifier for several bands that names no type is chosen for one band";
    static final String LUMPED_LOSSES = "lumped losses are moved to the end of their fibre";
    static final String PUMPS = "Raman pumps";
    private static final String DESIGN_BANDS = "a ROADM's design bands are left out";
    private static final String LEFT_OUT = " is left out";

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
            "a ROADM's impairments for single degrees",
            "lumped_losses",
            LUMPED_LOSSES);
    /** With these, the model still describes the line as GNPy does, or as the design completes it. */
    private static final Pattern HARMLESS = Pattern.compile(
            String.join("|", SEVERAL_BANDS, LUMPED_LOSSES, DESIGN_BANDS, "(gamma|per_degree_p\\w+) .*"));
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

    /** The line with these too. All but the harmless ones make its margins unknown. */
    static Line addedTo(Line line, Collection<String> found) {
        return line.withCaveats(
                        Stream.concat(line.caveats().stream(), found.stream().filter(HARMLESS.asMatchPredicate()))
                                .distinct()
                                .toList())
                .withUnmodelled(Stream.concat(
                                line.unmodelled().stream(),
                                found.stream()
                                        .filter(each -> !HARMLESS.matcher(each).matches())
                                        .map(each -> each.replace(LEFT_OUT, "")))
                        .distinct()
                        .toList());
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
                        + owner + ")" + LEFT_OUT)
                : Optional.empty();
    }
}
