package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.table.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Holds a finished document to GNPy's YANG models, against which GNPy validates its input from version 2.13 on. A figure is
 * rounded to its leaf's fraction digits. One that is out of range moves to the limit where that cannot raise a margin, and
 * is a fault otherwise.
 */
final class YangLimits {
    private enum Beyond {
        REFUSE,
        /** Less of it never raises a margin. */
        LOWER,
        /** More of it never raises a margin. */
        RAISE,
        /** A table of penalties ends sooner, or a rule changes that no exported line needs. */
        MOVE
    }

    private record Leaf(int digits, double min, double max, Beyond beyond) {}

    /** A decimal64 holds just over this many of its smallest steps. */
    private static final double MAX_STEPS = 9.2e18;

    private static final double ANY = Double.POSITIVE_INFINITY;
    private static final Pattern NOT_YANG_TEXT =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\p{IsNoncharacter_Code_Point}]");
    /** By key, or by the list's key and its own. GNPy reads roadm-pmd in seconds, which its model's 8 digits cannot hold. */
    private static final Map<String, Leaf> LEAVES = new HashMap<>();

    static {
        define(1, 1e12, 1e15, Beyond.REFUSE, "f_min f_max min max");
        define(1, 0, ANY, Beyond.REFUSE, "path_bandwidth");
        define(2, -ANY, ANY, Beyond.REFUSE, "nf_min nf_max nf0 cost target_pch_out_db per_degree_pch_out_db");
        define(2, 0, ANY, Beyond.REFUSE, "att_in con_in con_out in_voa out_voa loss pdl tx_osnr spacing");
        define(2, 0, ANY, Beyond.REFUSE, "roadm-maxloss roadm-pdl roadm-osnr");
        define(2, 0, 60, Beyond.REFUSE, "gain_min gain_flatmax");
        define(2, 0, 60, Beyond.LOWER, "p_max");
        define(2, 0, 10, Beyond.REFUSE, "sys_margins");
        define(2, 0, 200, Beyond.RAISE, "OSNR penalty_value");
        define(2, -60, 60, Beyond.REFUSE, "power_dbm tx_power_dbm");
        define(2, 0, 20, Beyond.MOVE, "target_extended_gain");
        define(2, 0, 0.5, Beyond.MOVE, "max_fiber_lineic_loss_for_raman");
        define(2, 1e8, 2e12, Beyond.REFUSE, "baud_rate");
        define(2, 1e8, 2e13, Beyond.REFUSE, "min_spacing");
        define(2, 1e8, ANY, Beyond.REFUSE, "bit_rate");
        define(2, 1e9, ANY, Beyond.REFUSE, "SI/spacing");
        define(2, -1e7, 1e7, Beyond.MOVE, "chromatic_dispersion");
        define(2, 0, 10, Beyond.MOVE, "penalties/pdl");
        define(15, 0, 1000, Beyond.MOVE, "penalties/pmd");
        define(15, 0, 1e-9, Beyond.REFUSE, "pmd");
        define(4, -20, 20, Beyond.REFUSE, "equalization_offset_db");
        define(6, -ANY, ANY, Beyond.REFUSE, "length loss_coef gain_target tilt_target latitude longitude");
        define(12, 0, ANY, Beyond.REFUSE, "ref_wavelength");
        define(16, 0, ANY, Beyond.REFUSE, "loss_coef/value");
        define(2, -60, 10, Beyond.REFUSE, "rx-channel-power-min");
        define(2, -60, 0, Beyond.LOWER, "rx-channel-power-max");
        define(8, -1e-3, 1e-3, Beyond.REFUSE, "dispersion");
        define(8, 0, ANY, Beyond.REFUSE, "output-power");
        define(10, -ANY, ANY, Beyond.REFUSE, "nf_coef nf_fit_coeff target_psd_out_mWperGHz target_out_mWperSlotWidth");
        define(10, -ANY, ANY, Beyond.REFUSE, "per_degree_psd_out_mWperGHz per_degree_psd_out_mWperSlotWidth");
        define(11, -ANY, ANY, Beyond.REFUSE, "dispersion_slope");
        // The model allows ten times the area, but GNPy's mode field then has no value in the L band.
        define(14, 0, 1e-9, Beyond.LOWER, "effective_area");
        define(18, -ANY, ANY, Beyond.REFUSE, "pmd_coef nf_ripple gain_ripple dgt");
    }

    private final ImportLog log;

    private YangLimits(ImportLog log) {
        this.log = log;
    }

    /**
     * Changes the document, and notes in the log what it moved and what it must refuse.
     *
     * @param owner what its figures belong to; empty if its parts have names
     */
    static void hold(JsonNode document, String owner, ImportLog log) {
        new YangLimits(log).held(document, "", "", owner);
    }

    private static void define(int digits, double min, double max, Beyond beyond, String keys) {
        double most = MAX_STEPS / Math.pow(10, digits);
        double lowest = Math.max(min, -most);
        double highest = Math.min(max, most);
        Stream.of(keys.split(" ", -1)).forEach(key -> LEAVES.put(key, new Leaf(digits, lowest, highest, beyond)));
    }

    private JsonNode held(JsonNode value, String parent, String key, String owner) {
        if (value instanceof ObjectNode object) {
            String name = Stream.of("uid", "request-id", "format", "type_variety")
                    .filter(object::has)
                    .map(id -> object.path(id).asText())
                    .findFirst()
                    .orElse(owner.isEmpty() ? key : owner);
            // The targets of single degrees have uids for keys.
            boolean byUid = key.startsWith("per_degree");
            ObjectNode given = object.objectNode().setAll(object);
            object.removeAll();
            given.properties()
                    .forEach(field -> object.set(
                            text(field.getKey()), held(field.getValue(), key, byUid ? key : field.getKey(), name)));
        } else if (value instanceof ArrayNode list) {
            for (int i = 0; i < list.size(); i++) {
                list.set(i, held(list.get(i), parent, key, owner));
            }
        } else if (value.isTextual()) {
            return JsonNodeFactory.instance.textNode(text(value.asText()));
        } else if (value.isFloatingPointNumber()) {
            Leaf leaf = LEAVES.getOrDefault(parent + "/" + key, LEAVES.get(key));
            return leaf == null ? value : number(value, leaf, key, owner);
        }
        return value;
    }

    private JsonNode number(JsonNode value, Leaf leaf, String key, String owner) {
        double rounded = BigDecimal.valueOf(value.doubleValue())
                .setScale(leaf.digits(), RoundingMode.HALF_EVEN)
                .doubleValue();
        double within = Math.max(leaf.min(), Math.min(leaf.max(), rounded));
        if (within != rounded) {
            if (List.of(Beyond.MOVE, within < rounded ? Beyond.LOWER : Beyond.RAISE)
                    .contains(leaf.beyond())) {
                log.assume(
                        "These are written at the limit that GNPy takes, which raises no margin",
                        key + " of " + owner + " (" + Table.text(within) + ")");
            } else {
                log.fault(
                        owner,
                        "GNPy takes " + key + " from " + Table.text(leaf.min()) + " to " + Table.text(leaf.max())
                                + " in its own units, and this would be " + Table.text(rounded)
                                + ". Change it in the scenario.");
            }
        }
        return within == value.doubleValue() ? value : JsonNodeFactory.instance.numberNode(within);
    }

    private static String text(String text) {
        return NOT_YANG_TEXT.matcher(text).replaceAll("?");
    }
}
