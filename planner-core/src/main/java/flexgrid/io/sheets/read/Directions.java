package flexgrid.io.sheets.read;

import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a column that says which of the two fibres a row is about. */
final class Directions {
    private static final Pattern THERE =
            Pattern.compile("a(to)?[zb]|forward|fwd|east(bound)?|e|go|oneway|unidirectional|simplex");
    private static final Pattern BACK = Pattern.compile("[zb](to)?a|back(ward)?|reverse|rev|return|west(bound)?|w");
    private static final Pattern BOTH = Pattern.compile("|both(ways)?|bidi|bidir(ectional)?|duplex|twoway|avg|average");

    private final Rows rows;
    private final Set<List<String>> listedThere;
    private final boolean anyBack;

    Directions(Rows rows) {
        this.rows = rows;
        List<List<String>> all = rows.hasColumn(Column.DIRECTION)
                ? rows.tuples(List.of(Column.DIRECTION, Column.FROM, Column.TO)).toList()
                : List.of();
        listedThere = all.stream()
                .filter(cells -> is(THERE, cells.get(0)))
                .map(cells -> cells.subList(1, 3))
                .collect(Collectors.toSet());
        anyBack = all.stream().anyMatch(cells -> is(BACK, cells.get(0)));
    }

    private static boolean is(Pattern direction, String cell) {
        return direction.matcher(Headers.key(cell)).matches();
    }

    /** Whether the row is one of two that each describe one fibre. */
    boolean isOneOfTwo() {
        String cell = rows.value(Column.DIRECTION);
        if (!is(THERE, cell) && !is(BACK, cell) && !is(BOTH, cell)) {
            rows.fault(
                    Column.DIRECTION,
                    Suggestions.quoted(cell) + " is no direction. Write A-Z, Z-A or both.",
                    new Remedy.LeaveOut(rows.header(Column.DIRECTION)));
        }
        return anyBack && !is(BOTH, cell);
    }

    /** Whether the row is the way back, with its ends written as those of the way there. */
    boolean runsAgainstItsEnds() {
        return isOneOfTwo()
                && is(BACK, rows.value(Column.DIRECTION))
                && listedThere.contains(List.of(rows.text(Column.FROM), rows.text(Column.TO)));
    }
}
