package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.JsonNode;
import flexgrid.io.table.Table;
import flexgrid.io.tree.JsonTree;
import flexgrid.io.tree.Scalars;
import flexgrid.model.InputException;
import flexgrid.model.PowerTarget;
import flexgrid.physics.Decibels;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers between GNPy's SI units and the planner's. */
final class GnpyFigures {
    /** One of GNPy's SI units: how many of the planner's it is, and the range in those that no real figure leaves. */
    enum Unit {
        TIME("seconds", 1e12, "ps", 0, 100),
        AREA("m²", 1e12, "µm²", 5, 1e6),
        DISPERSION("s/m²", 1e6, "ps/nm/km", -500, 500),
        LOSS("dB/km", 1, "dB/km", 0.01, 10),
        SLOPE("s/m³", 1e-3, "ps/nm²/km", -5, 5),
        PMD_COEFFICIENT("s/√m", 1e12 * Math.sqrt(1000), "ps/√km", 0, 100),
        GAMMA("1/W/m", 1e3, "per W and km", 1e-4, 20),
        WAVELENGTH("metres", 1e9, "nm", 1200, 2000),
        FREQUENCY("Hz", 1e-12, "THz", 150, 250),
        SPACING("Hz", 1e-9, "GHz", 0.001, 100_000),
        BAUD("baud", 1e-9, "GBd", 0.1, 100_000);

        private final String theirs;
        private final double factor;
        private final String ours;
        private final double min;
        private final double max;

        Unit(String theirs, double factor, String ours, double min, double max) {
            this.theirs = theirs;
            this.factor = factor;
            this.ours = ours;
            this.min = min;
            this.max = max;
        }

        /** A field in the planner's unit; null if it is missing. */
        @Nullable
        Double read(JsonNode object, String key) {
            Double value = real(object, key);
            return value == null ? null : converted(value, key, JsonTree.text(object, key));
        }

        /** One value of a table. */
        double converted(double value, String key) {
            return converted(value, key, String.valueOf(value));
        }

        private double converted(double value, String key, String written) {
            double converted = tidy(value * factor);
            if (converted < min || converted > max) {
                throw new InputException(
                        "",
                        key + " is " + written + ", but GNPy's unit is " + theirs + ". "
                                + (value >= min && value <= max
                                        ? "For " + Table.text(value) + " " + ours + " write " + exponential(value) + "."
                                        : "Write " + exponential(min) + " to " + exponential(max) + "."));
            }
            return converted;
        }

        double read(JsonNode object, String key, double absent) {
            return Objects.requireNonNullElse(read(object, key), absent);
        }

        /** In GNPy's unit. */
        double written(double value) {
            return tidy(value / factor);
        }

        private String exponential(double value) {
            long exponent = -Math.round(Math.log10(factor));
            double mantissa = value / factor / Math.pow(10, (double) exponent);
            return Table.text(BigDecimal.valueOf(mantissa).round(new MathContext(6))) + "e" + exponent;
        }
    }

    private static final MathContext DIGITS = new MathContext(10);

    private GnpyFigures() {}

    static @Nullable Double real(JsonNode object, String key) {
        return Scalars.real(JsonTree.text(object, key), key);
    }

    static double real(JsonNode object, String key, double absent) {
        return Objects.requireNonNullElse(real(object, key), absent);
    }

    static double required(JsonNode object, String key) {
        return Objects.requireNonNull(Scalars.real(JsonTree.required(object, key), key));
    }

    /** A frequency in Hz. */
    static int megahertz(JsonNode object, String key, long absent) {
        return (int) Math.rint(Unit.FREQUENCY.read(object, key, absent / 1e6) * 1e6);
    }

    static boolean flag(JsonNode object, String key, boolean absent) {
        String text = JsonTree.text(object, key);
        return text.isEmpty() ? absent : text.equalsIgnoreCase("true") || text.equals("1");
    }

    /** A list of numbers. The YANG style makes each an object, with its place in the list as coef_order. */
    static List<Double> reals(JsonNode object, String key) {
        return JsonTree.items(object.path(key)).stream()
                .map(item -> Map.entry(item.path("coef_order").asInt(), item))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .map(item -> Scalars.real(
                        JsonTree.text(item.isObject() ? item.path(item.has(key) ? key : "nf_coef") : item), key))
                .filter(Objects::nonNull)
                .toList();
    }

    static List<String> texts(JsonNode object, String key) {
        return JsonTree.items(object.path(key)).stream()
                .map(JsonTree::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Without the stray digits that a change of unit leaves. */
    static double tidy(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException(
                    "",
                    "A figure is far out of range. Check the exponents: GNPy's units are metres, seconds and hertz.");
        }
        return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    }

    /** What the key for a ROADM's target is for the whole ROADM, or for one degree. */
    static String targetKey(PowerTarget.Per per, boolean ofDegree) {
        return switch (per) {
            case CHANNEL -> ofDegree ? "per_degree_pch_out_db" : "target_pch_out_db";
            case BAUD_50_GBD -> ofDegree ? "per_degree_psd_out_mWperGHz" : "target_psd_out_mWperGHz";
            case WIDTH_50_GHZ -> ofDegree ? "per_degree_psd_out_mWperSlotWidth" : "target_out_mWperSlotWidth";
        };
    }

    /** GNPy gives a power per channel in dBm, and the others in mW per GHz. */
    static PowerTarget target(PowerTarget.Per per, double value) {
        if (per != PowerTarget.Per.CHANNEL && value <= 0) {
            throw new InputException("", "The target power " + value + " is not positive. Give it in mW per GHz.");
        }
        return new PowerTarget(per == PowerTarget.Per.CHANNEL ? value : tidy(Decibels.of(50 * value)), per);
    }

    static double value(PowerTarget target) {
        return target.per() == PowerTarget.Per.CHANNEL ? target.dbm() : tidy(Decibels.ratio(target.dbm()) / 50);
    }
}
