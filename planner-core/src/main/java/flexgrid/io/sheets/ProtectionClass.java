package flexgrid.io.sheets;

import flexgrid.model.Disjointness;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a cell such as "1+1+R" says about a request or a service.
 *
 * @param protection the cell without its restoration; empty for one path
 */
public record ProtectionClass(String protection, boolean restored) {
    private static final Pattern RESTORED =
            Pattern.compile("(and|with|plus)?(restor(ation|ed|able)|reroute|prc)|(?<=^1[01]|^)r$");
    private static final Pattern NONE = Pattern.compile("|no|n|none|false|0|10|unprotected|noprotection|notprotected");
    private static final Pattern TWO_PATHS = Pattern.compile(
            "(11)?(yes|y|true|x|protected|olp|ochp|o?sncp|link|node|riskgroup|srlg|srg|sharedrisk)?(disjoint)?|1");

    /** The cell that {@link #of} reads back. */
    public static String cell(@Nullable Disjointness protection, boolean restored) {
        return protection == null
                ? restored ? "restoration" : ""
                : protection.id() + (restored ? " + restoration" : "");
    }

    /** Empty for a class that is not known, such as Gold. */
    public static Optional<ProtectionClass> of(String cell) {
        String key = Headers.key(cell);
        String rest = key.equals("prc") ? "11" : RESTORED.matcher(key).replaceFirst("");
        if (NONE.matcher(rest).matches()) {
            return Optional.of(new ProtectionClass("", !rest.equals(key)));
        }
        return TWO_PATHS.matcher(rest).matches()
                ? Optional.of(new ProtectionClass(rest, !rest.equals(key)))
                : Optional.empty();
    }
}
