package flexgrid.io.table;

import flexgrid.model.InputException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads numbers as people type them: 1234.5, 1,234.5, 1.234,5, 1 234,5 and 1.2E3, with a unit after them or without.
 *
 * <p>Only a form such as 1,234 or 1.234 can be read in two ways. The sheet's other numbers then decide, and failing
 * them its separator.
 */
public final class Numbers {
    private static final Pattern NUMBER = Pattern.compile(
            "(?:[$€£]|EUR |USD |GBP |CHF )?\\h*([-+−–]?)([.,]?\\d(?:[\\d.,]|[\\h'’](?=\\d{3}))*+)([eE][-+]?\\d{1,2})?\\h*([\\p{L}/°$€£]*)");
    private static final Pattern TWO_WAY = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,\\h'’])(?:\\d{2,3}\\1)*+\\d{3}");
    private static final int LONGEST = 60;

    private final char separator;
    private final Set<String> stored;
    private boolean pointSeen;
    private boolean commaSeen;

    /**
     * A number that was read.
     *
     * @param unit what followed it, in lower case; may be empty
     * @param doubt how it was read, if it could be read another way and no other number tells; else empty
     */
    public record Value(BigDecimal number, String unit, String doubt) {}

    /** Learns the decimal mark from those columns of a sheet that should hold numbers. */
    public Numbers(Sheet sheet, int firstRow, List<Integer> columns) {
        separator = sheet.separator();
        stored = sheet.stored();
        for (int row = firstRow; row < sheet.rows().size(); row++) {
            for (int column : columns) {
                learn(sheet.cell(row, column));
            }
        }
    }

    public static boolean isNumber(String text) {
        return text.length() <= LONGEST
                && NUMBER.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                        .matches();
    }

    static boolean readsTwoWays(String text) {
        return TWO_WAY.matcher(text.startsWith("-") ? text.substring(1) : text).matches();
    }

    /**
     * Reads a cell, or throws an {@link InputException} with no place.
     *
     * @param belowThousand whether the value is known to be under 1,000, as THz and degrees are
     */
    public Value parse(String text, boolean belowThousand) {
        if (isPlainWhole(text)) {
            return new Value(BigDecimal.valueOf(Integer.parseInt(text)), "", "");
        }
        Matcher parts = NUMBER.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
        if (text.length() > LONGEST || !parts.matches()) {
            throw notANumber(text);
        }
        String digits = parts.group(2);
        String exponent = Objects.requireNonNullElse(parts.group(3), "");
        int mark = decimalMark(digits);
        boolean doubtful = false;
        if (!belowThousand
                && exponent.isEmpty()
                && !stored.contains(text)
                && TWO_WAY.matcher(digits).matches()) {
            boolean comma = digits.charAt(mark) == ',';
            // A workbook's stored numbers show points in every locale, so there only commas tell.
            boolean told = separator == 0 ? commaSeen : pointSeen != commaSeen;
            if (!told && comma && separator != ',' && separator != ';') {
                throw new InputException(
                        "",
                        "\"" + text + "\" can be read in two ways. Write " + digits.replace(",", "") + " or "
                                + digits.replace(',', '.') + ".");
            }
            boolean decimal = told ? comma == commaSeen : !comma || separator == ';';
            doubtful = !told && (comma || separator == ';' || separator == 0);
            mark = decimal ? mark : -1;
        }
        String whole = mark < 0 ? digits : digits.substring(0, mark);
        String fraction = mark < 0 ? "" : digits.substring(mark + 1);
        if (!allDigits(fraction) || !(allDigits(whole) || GROUPED.matcher(whole).matches())) {
            throw notANumber(text);
        }
        BigDecimal number = new BigDecimal(
                "0" + (allDigits(whole) ? whole : whole.replaceAll("\\D", "")) + "." + fraction + exponent);
        number = parts.group(1).isEmpty() || parts.group(1).equals("+") ? number : number.negate();
        return new Value(
                number, parts.group(4).toLowerCase(Locale.ROOT), doubtful ? text + " as " + Table.text(number) : "");
    }

    private void learn(String text) {
        if (text.length() > LONGEST || (text.indexOf('.') < 0 && text.indexOf(',') < 0)) {
            return;
        }
        Matcher parts = NUMBER.matcher(text);
        if (parts.matches() && !TWO_WAY.matcher(parts.group(2)).matches()) {
            String digits = parts.group(2);
            int mark = decimalMark(digits);
            boolean comma = mark < 0 ? digits.contains(".") : digits.charAt(mark) == ',';
            commaSeen |= comma;
            pointSeen |= !comma;
        }
    }

    /** The last point or comma, unless it occurs twice and so parts thousands. */
    private static int decimalMark(String digits) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        return last >= 0 && digits.indexOf(digits.charAt(last)) == last ? last : -1;
    }

    private static boolean isPlainWhole(String text) {
        return !text.isEmpty() && text.length() < 10 && allDigits(text);
    }

    private static boolean allDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    private static InputException notANumber(String text) {
        return new InputException("", "\"" + text + "\" is not a number. Write one such as 4 or 37.5.");
    }
}
