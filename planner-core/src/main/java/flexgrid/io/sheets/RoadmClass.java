package flexgrid.io.sheets;

import flexgrid.model.SiteLimits;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the usual short name of a ROADM says, such as "CDC-F 9-deg": colourless, directionless, contentionless, flexgrid, and its degrees.
 *
 * @param contentionless null if the name does not say
 */
public record RoadmClass(
        @Nullable Integer degrees, @Nullable Boolean contentionless) {
    private static final Pattern DEGREES =
            Pattern.compile("(?<![\\p{L}\\d.,])(\\d{1,3})[\\s_-]*(?:d|deg|degrees?|way)(?![\\p{L}\\d])");
    private static final Pattern CONTENTION =
            Pattern.compile("\\b(?:non|not|no)[\\s_-]*contentionless|(?<!\\p{L})cd(?:f|g|roadm)?(?![\\p{L}]|-c\\b)");
    private static final Pattern CONTENTIONLESS =
            Pattern.compile("contentionless|(?<!\\p{L})cd-?c(?:f|g|roadm)?(?!\\p{L})");

    public static RoadmClass of(String cell) {
        String text = cell.toLowerCase(Locale.ROOT);
        Matcher degrees = DEGREES.matcher(text);
        Boolean contentionless = null;
        if (CONTENTION.matcher(text).find()) {
            contentionless = false;
        } else if (CONTENTIONLESS.matcher(text).find()) {
            contentionless = true;
        }
        return new RoadmClass(degrees.find() ? Integer.valueOf(degrees.group(1)) : null, contentionless);
    }

    public boolean saysAnything() {
        return degrees != null || contentionless != null;
    }

    public SiteLimits limits() {
        return SiteLimits.NONE.withDegrees(degrees).withAddDropUnits(Boolean.FALSE.equals(contentionless) ? 1 : null);
    }

    /** How it was read, for the report of an import. */
    public String reading() {
        List<String> parts = new ArrayList<>();
        if (degrees != null) {
            parts.add("at most " + Words.count(degrees, "degree"));
        }
        if (contentionless != null) {
            parts.add(
                    contentionless
                            ? "contentionless add/drop"
                            : "1 add/drop unit that takes each frequency once (or as many as live channels need)");
        }
        return String.join(" with ", parts);
    }
}
