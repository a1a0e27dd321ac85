package flexgrid.check;

import flexgrid.check.Findings.Entry;
import flexgrid.limits.Limits;
import flexgrid.model.Grid;
import flexgrid.model.SlotRange;
import flexgrid.model.Years;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks of single values. Those that return a boolean say whether the value is good. */
final class Values {
    private Values() {}

    static boolean whole(Entry entry, String field, long value, long least, long most) {
        if (value >= least && value <= most) {
            return true;
        }
        entry.add(
                field,
                String.format(
                        Locale.ROOT, "%d is out of range. Use a whole number from %,d to %,d.", value, least, most));
        return false;
    }

    static boolean within(Entry entry, String field, @Nullable Double value, double least, double most, String unit) {
        if (value == null || (value >= least && value <= most)) {
            return true;
        }
        entry.add(
                field,
                shown(value) + " is out of range. Use " + grouped(least) + " to " + grouped(most) + ", in " + unit
                        + ".");
        return false;
    }

    private static String grouped(double limit) {
        return new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(limit);
    }

    static void km(Entry entry, String field, @Nullable Double value) {
        within(entry, field, value, 0, Limits.KM, "km");
    }

    static boolean widthMHz(Entry entry, String field, int value) {
        if (value > 0 && value <= Limits.WIDTH_MHZ) {
            return true;
        }
        entry.add(field, thousandths(value) + " is out of range. Give a width in GHz, such as 12.5 or 50.");
        return false;
    }

    static boolean positive(Entry entry, String field, BigDecimal value, BigDecimal most, int decimals) {
        if (value.signum() <= 0) {
            entry.add(field, value + " is not positive. Use a number above 0.");
        } else if (value.compareTo(most) > 0) {
            entry.add(field, String.format(Locale.ROOT, "%s is above the limit. Use at most %,.0f.", value, most));
        } else if (value.scale() > decimals) {
            entry.add(field, value + " has too many decimals. Round it to " + decimals + ".");
        } else {
            return true;
        }
        return false;
    }

    static boolean gbps(Entry entry, String field, BigDecimal value) {
        return positive(entry, field, value, Limits.GBPS, Limits.GBPS_DECIMALS);
    }

    static void profit(Entry entry, String field, BigDecimal value) {
        positive(entry, field, value, Limits.PROFIT, Limits.PROFIT_DECIMALS);
    }

    /** Checks an id, and adds it to those seen. */
    static void id(Entry entry, String field, String id, Set<String> seen, String kind) {
        if (id.isBlank()) {
            entry.add(field, "This is blank. Give the " + kind + " a name.");
        } else if (id.length() > Limits.ID_CHARACTERS) {
            entry.add(
                    field,
                    Suggestions.quoted(id) + " is too long. Use at most " + Limits.ID_CHARACTERS + " characters.");
        } else if (!seen.add(id)) {
            entry.add(field, Suggestions.quoted(id) + " is a duplicate: an earlier " + kind + " has it. Rename one.");
        }
    }

    static boolean known(Entry entry, String field, String id, Set<String> known, String kind) {
        if (known.contains(id)) {
            return true;
        }
        if (!entry.findings().full()) {
            entry.add(
                    field,
                    "Unknown " + kind + " " + Suggestions.quoted(id) + ". "
                            + Suggestions.remedy(id, known, "Correct the name, or add that " + kind + "."));
        }
        return false;
    }

    /** The two ends of a link or a request. */
    static void ends(Entry entry, String from, String to, Set<String> nodes) {
        known(entry, "from", from, nodes, "site");
        if (known(entry, "to", to, nodes, "site") && from.equals(to)) {
            entry.add("to", "Both ends are " + Suggestions.quoted(to) + ". Join two different sites.");
        }
    }

    static boolean inBand(Entry entry, String field, SlotRange range, Grid grid) {
        if (range.slots() < 1) {
            entry.add(field, "A width of " + range.slots() + " slots holds nothing. Use 1 or more.");
        } else if (range.firstSlot() < 0 || range.firstSlot() > grid.slots() - range.slots()) {
            entry.add(
                    field,
                    "It takes " + slots(range) + ", outside the band, which has slots 0.." + (grid.slots() - 1)
                            + ". Move it, or widen the grid.");
        } else {
            return true;
        }
        return false;
    }

    /** "slot 4" or "slots 4..7". */
    static String slots(SlotRange range) {
        return range.slots() == 1
                ? "slot " + range.firstSlot()
                : "slots " + range.firstSlot() + ".." + ((long) range.firstSlot() + range.slots() - 1);
    }

    /** Metres as km, or MHz as GHz. */
    static String thousandths(long value) {
        return BigDecimal.valueOf(value, 3).stripTrailingZeros().toPlainString();
    }

    private static String shown(double value) {
        return Math.abs(value) < 1e15 && value == Math.rint(value)
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    static void years(Entry entry, Years years) {
        Integer from = years.fromYear();
        Integer until = years.untilYear();
        if (from != null) {
            whole(entry, "fromYear", from, 0, Limits.YEAR);
        }
        if (until != null) {
            whole(entry, "untilYear", until, 0, Limits.YEAR);
        }
        if (from != null && until != null && until < from) {
            entry.add("untilYear", until + " is before its first year, " + from + ". Correct one of them.");
        }
    }
}
