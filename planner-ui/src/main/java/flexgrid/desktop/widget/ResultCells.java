package flexgrid.desktop.widget;

import flexgrid.chart.Captions;
import java.util.regex.Pattern;

/** The text of a cell of a {@link ResultTable}. */
final class ResultCells {
    private static final Pattern DECIBELS = Pattern.compile(".*(Db|dB)m?");
    private static final Pattern SHORT = Pattern.compile("-?\\d+(\\.\\d)?");

    private ResultCells() {}

    static String text(String column, Object value) {
        if (!(value instanceof Number number)) {
            return value.toString();
        }
        String digits = Captions.number(number.doubleValue(), 6);
        // With as many decimals each, a column of decibels can be read downwards.
        if (DECIBELS.matcher(column).matches() && SHORT.matcher(digits).matches()) {
            digits += digits.contains(".") ? "0" : ".00";
        }
        return (column.startsWith("change") && number.doubleValue() > 0 ? "+" : "") + digits;
    }
}
