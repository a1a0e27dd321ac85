package flexgrid.text;

import flexgrid.model.Disjointness;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and lists in messages and findings, the same in every locale. */
public final class Words {
    private static final int MAX_LISTED = 8;

    private Words() {}

    /** With every decimal, and commas between thousands. */
    public static String number(BigDecimal value) {
        BigDecimal plain = value.stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, plain.scale()) + "f", plain);
    }

    /** With commas between thousands. */
    public static String number(long value) {
        return number(BigDecimal.valueOf(value));
    }

    /** Such as "1 link" or "1,200 links". */
    public static String count(long count, String noun) {
        return (Math.abs(count) < 1000 ? Long.toString(count) : number(BigDecimal.valueOf(count))) + " " + noun
                + (count == 1 ? "" : "s");
    }

    /** Such as "a, b, c and 12 more". */
    public static String some(Collection<String> items) {
        return some(items, MAX_LISTED);
    }

    public static String some(Collection<String> items, int most) {
        String named = items.stream().limit(most).collect(Collectors.joining(", "));
        return items.size() > most ? named + " and " + (items.size() - most) + " more" : named;
    }

    /** Such as "1.25 dB". */
    public static String db(double value) {
        return String.format(Locale.ROOT, "%.2f dB", value);
    }

    /** With a capital first letter. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Such as "1+1, link-disjoint". */
    public static String protection(Disjointness kind) {
        return "1+1, " + kind.id() + "-disjoint";
    }

    /** A column's heading for people. A file keeps the released name, even where that is not the glossary's word. */
    public static String heading(String column) {
        return switch (column) {
            case "nodes" -> "sites";
            case "served" -> "carried";
            case "feasible" -> "works";
            default -> column;
        };
    }
}
