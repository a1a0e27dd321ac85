package flexgrid.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Writes RFC 4180 text with decimal points. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
public final class CsvWriter {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^[ #]| $");

    private CsvWriter() {}

    /**
     * Writes UTF-8 and leaves the stream open. Excel needs a byte-order mark to read anything but ASCII, and scripts
     * trip over one, so it is written only when some cell is not ASCII.
     */
    public static void write(Table table, OutputStream out) throws IOException {
        String text = toText(table);
        boolean ascii = text.chars().allMatch(letter -> letter < 128);
        out.write((ascii ? text : "\uFEFF" + text).getBytes(StandardCharsets.UTF_8));
    }

    public static String toText(Table table) {
        return toText(table, ",");
    }

    /** With another separator, such as the tab that spreadsheets expect on the clipboard. */
    public static String toText(Table table, String separator) {
        StringBuilder text = new StringBuilder();
        append(table.header(), separator, text);
        table.rows().forEach(row -> append(row, separator, text));
        return text.toString();
    }

    private static void append(List<?> row, String between, StringBuilder text) {
        String separator = "";
        for (Object cell : row) {
            String value = cell instanceof Number ? Table.text(cell) : Formulas.defuse(cell.toString());
            text.append(separator)
                    .append(NEEDS_QUOTES.matcher(value).find() ? '"' + value.replace("\"", "\"\"") + '"' : value);
            separator = between;
        }
        text.append("\r\n");
    }
}
