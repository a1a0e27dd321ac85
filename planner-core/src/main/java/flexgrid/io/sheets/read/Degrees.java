package flexgrid.io.sheets.read;

import flexgrid.io.sheets.Column;
import flexgrid.io.table.Numbers;
import flexgrid.text.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a coordinate in decimal degrees, or in degrees, minutes and seconds, whether in one cell or in several. */
enum Degrees {
    LATITUDE(Column.LAT, Column.LAT_MINUTES, Column.LAT_SECONDS, Column.LAT_SIDE, "N", "S"),
    LONGITUDE(Column.LON, Column.LON_MINUTES, Column.LON_SECONDS, Column.LON_SIDE, "E", "W");

    private static final String PART = "(\\d{1,3}(?:[.,]\\d{1,12})?)";
    private static final Pattern ANGLE = Pattern.compile("([NSEW]?) ?([-+−]?)" + PART + "(?:(?:[°º:] ?| )" + PART
            + "(?:(?:['′’:] ?| )" + PART + ")?)?[°º'′’\"″”]{0,2} ?([NSEW]?)");

    private final Column degrees;
    private final Column minutes;
    private final Column seconds;
    private final Column side;
    private final String positive;
    private final String negative;

    Degrees(Column degrees, Column minutes, Column seconds, Column side, String positive, String negative) {
        this.degrees = degrees;
        this.minutes = minutes;
        this.seconds = seconds;
        this.side = side;
        this.positive = positive;
        this.negative = negative;
    }

    /** Null if the cell is empty or faulty. */
    @Nullable
    Double read(Rows rows) {
        String cell = Stream.of(degrees, minutes, seconds, side)
                .map(rows::value)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        if (rows.value(degrees).isEmpty()
                || (cell.equals(rows.value(degrees)) && Numbers.isNumber(cell) && !cell.matches("(?i).*[NSEW]"))) {
            return rows.real(degrees);
        }
        if (rows.value(minutes).isEmpty() && !rows.value(seconds).isEmpty()) {
            rows.fault(minutes, "The row has seconds but no minutes. Fill them in.");
            return null;
        }
        Matcher parts = ANGLE.matcher(cell.toUpperCase(Locale.ROOT).replaceAll("(?:ORTH|OUTH|AST|EST)$", ""));
        String letter = parts.matches() ? parts.group(1) + parts.group(6) : "?";
        if (!List.of("", positive, negative).contains(letter) || part(parts, 4) >= 60 || part(parts, 5) >= 60) {
            rows.fault(
                    degrees,
                    Suggestions.quoted(cell) + " is not a " + name().toLowerCase(Locale.ROOT)
                            + ". Write one such as 48.0833 or 48°5'0\"" + positive + ".");
            return null;
        }
        double value = part(parts, 3) + part(parts, 4) / 60 + part(parts, 5) / 3600;
        boolean below = letter.equals(negative)
                || !(parts.group(2).isEmpty() || parts.group(2).equals("+"));
        return Math.round((below ? -value : value) * 1e7) / 1e7;
    }

    private static double part(Matcher parts, int group) {
        return parts.group(group) == null
                ? 0
                : Double.parseDouble(parts.group(group).replace(',', '.'));
    }
}
