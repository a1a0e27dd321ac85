package flexgrid.io.sheets;

import flexgrid.io.table.Sheet;
import flexgrid.io.table.Table;
import flexgrid.model.InputException;
import flexgrid.model.Signal;
import flexgrid.text.Suggestions;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A mode's table of penalties in one cell. */
public final class PenaltyCell {
    private static final Pattern PENALTY =
            Pattern.compile("(-?\\d{1,12}(?:[.,]\\d{1,20})?)(?:\\s*=\\s*(\\d{1,3}(?:[.,]\\d{1,20})?))?");

    private PenaltyCell() {}

    /** A table of penalties in one cell, such as "4000 = 0 | 18000 = 0.5". */
    public static String text(List<Signal.Penalty> table) {
        return Lists.join(table.stream()
                .map(point -> Table.text(point.at()) + " = " + Table.text(point.db()))
                .toList());
    }
    /** A number alone is a limit with no penalty. Throws an {@link InputException} with no place. */
    public static List<Signal.Penalty> penalties(String cell) {
        return Stream.of(cell.split("[|;]", -1))
                .map(Sheet::strip)
                .filter(point -> !point.isEmpty())
                .map(point -> {
                    Matcher parts = PENALTY.matcher(point);
                    if (!parts.matches() || parts.group(1).matches("-?[1-9]\\d{0,2},\\d{3}")) {
                        throw new InputException(
                                "",
                                Suggestions.quoted(point)
                                        + " is not a penalty. Write the impairment and its dB with no separator of thousands, as in 4000 = 0 | 18000 = 0.5.");
                    }
                    return new Signal.Penalty(
                            Double.parseDouble(parts.group(1).replace(',', '.')),
                            parts.group(2) == null
                                    ? 0
                                    : Double.parseDouble(parts.group(2).replace(',', '.')));
                })
                .toList();
    }
}
