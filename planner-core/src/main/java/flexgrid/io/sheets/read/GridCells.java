package flexgrid.io.sheets.read;

import flexgrid.model.InputException;
import flexgrid.text.Suggestions;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cell that says which grid a link has, such as "Flex", "Fixed 50 GHz" or "100". */
final class GridCells {
    /** A bare number below this may as well be the step of a flexible grid. */
    private static final double LEAST_FIXED_GHZ = 25;

    private static final Pattern FLEXIBLE = Pattern.compile("(?:flex|elastic|gridless)[^/]*|no|false|none");
    private static final Pattern SPACING =
            Pattern.compile("(?<![\\d.,-])(\\d{1,4}(?:[.,]\\d{1,3})?) ?(?:ghz|g)?(?![\\d.,])");
    private static final Pattern FILLER = Pattern.compile("fixed|fixe?|grid|itu|dwdm|spacing|[\\s\\p{Punct}]");

    private GridCells() {}

    /** The spacing of a fixed grid; null for a flexible one. */
    static @Nullable Integer spacingMHz(String cell) {
        String text = cell.strip().toLowerCase(Locale.ROOT).replace('\u00a0', ' ');
        if (text.isEmpty() || (FLEXIBLE.matcher(text).matches() && !text.contains("fix"))) {
            return null;
        }
        Matcher spacing = SPACING.matcher(text.replaceAll("(?<=[a-z])-", " "));
        double ghz = spacing.find() ? Double.parseDouble(spacing.group(1).replace(',', '.')) : 0;
        if (ghz <= 0
                || !FILLER.matcher(spacing.replaceFirst("").replace("itu t", ""))
                        .replaceAll("")
                        .isEmpty()) {
            throw new InputException(
                    "",
                    Suggestions.quoted(cell)
                            + " does not say which grid the link has. Write Flex, or the spacing as in Fixed 50 GHz.");
        }
        if (ghz < LEAST_FIXED_GHZ && !text.contains("fix")) {
            throw new InputException(
                    "",
                    Suggestions.quoted(cell)
                            + " may be the step of a flexible grid. Write Flex, or put Fixed before it.");
        }
        return (int) Math.round(1000 * ghz);
    }
}
