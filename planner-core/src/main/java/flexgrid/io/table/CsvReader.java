package flexgrid.io.table;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import flexgrid.model.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads text whose cells are parted by tabs, semicolons, commas or bars, and finds out which. */
public final class CsvReader {
    /** The rarer a character is inside a cell, the earlier it stands, and so wins a tie. Bars also part lists. */
    private static final String SEPARATORS = "\t;,|";

    private static final int ROWS_SAMPLED = 200;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?[ \t,;]*(?=[\r\n])");
    private static final Pattern QUOTED_HASH = Pattern.compile("(?m)^\"(#[^\"]{0,200})\"");
    private static final CsvFactory FACTORY =
            CsvFactory.builder().enable(CsvParser.Feature.TRIM_SPACES).build();

    private CsvReader() {}

    public static Sheet parse(String text) {
        Matcher hint = EXCEL_HINT.matcher(text);
        boolean hinted = hint.lookingAt();
        char separator = hinted ? hint.group(1).charAt(0) : separator(text);
        List<List<String>> rows = new ArrayList<>();
        try (CsvParser parser = FACTORY.createParser(hinted ? text.substring(hint.end()) : text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            List<String> cells = new ArrayList<>();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.END_ARRAY) {
                    rows.add(Sheet.trimmed(cells));
                    cells.clear();
                } else if (token != JsonToken.START_ARRAY) {
                    cells.add(Formulas.restore(Sheet.strip(parser.getText())));
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    "row " + (rows.size() + 1),
                    "A quotation mark is not closed, or text follows its closing mark. Put the whole cell in"
                            + " quotation marks, and double those inside it.");
        }
        Set<String> quoted =
                QUOTED_HASH.matcher(text).results().map(found -> found.group(1)).collect(Collectors.toSet());
        return new Sheet("", separator, rows, quoted, new Sheet.Hidden(false, List.of()));
    }

    /** The candidate that splits the most rows. */
    private static char separator(String text) {
        int[] rowsSplit = new int[SEPARATORS.length()];
        int seen = 0;
        int rows = 0;
        boolean quoted = false;
        boolean filled = false;
        for (int i = 0; i <= text.length() && rows < ROWS_SAMPLED; i++) {
            char letter = i < text.length() ? text.charAt(i) : '\n';
            int candidate = SEPARATORS.indexOf(letter);
            if (letter == '"') {
                quoted = !quoted && (i == 0 || !Character.isLetterOrDigit(text.charAt(i - 1)));
            } else if (!quoted && candidate >= 0) {
                seen |= 1 << candidate;
            } else if (!quoted && (letter == '\n' || letter == '\r')) {
                for (int bit = 0; filled && bit < rowsSplit.length; bit++) {
                    rowsSplit[bit] += seen >> bit & 1;
                }
                rows += filled ? 1 : 0;
                seen = 0;
                filled = false;
            } else {
                filled = true;
            }
        }
        int best = 0;
        for (int candidate = 1; candidate < rowsSplit.length; candidate++) {
            best = rowsSplit[candidate] > rowsSplit[best] ? candidate : best;
        }
        return rowsSplit[best] == 0 ? '\t' : SEPARATORS.charAt(best);
    }
}
