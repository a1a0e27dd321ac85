package flexgrid.io.sheets.detect;

import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Figures;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.YearText;
import flexgrid.io.table.Sheet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that make a table of demands a forecast, or give its rows a year. */
final class YearColumns {
    private static final List<Column> OF_OTHER_TABLES =
            List.of(Column.LENGTH, Column.LINK, Column.RISK_GROUPS, Column.ROUTE);

    private static final List<Column> OF_SPECTRUM = List.of(Column.SLOTS, Column.MAX_SLOTS, Column.GHZ, Column.MAX_GHZ);

    private final Sheet sheet;
    private final int headerRow;

    YearColumns(Sheet sheet, int headerRow) {
        this.sheet = sheet;
        this.headerRow = headerRow;
    }

    /** The meanings are changed in place, in the columns that the user has left open. */
    void settle(List<Column> fields, IntPredicate open) {
        boolean demands = fields.contains(Column.FROM)
                && fields.contains(Column.TO)
                && Collections.disjoint(fields, Column.POSITIONS)
                && Collections.disjoint(fields, OF_OTHER_TABLES);
        IntStream.range(0, fields.size())
                .filter(open)
                .forEach(column -> fields.set(column, meaning(column, fields, demands)));
    }

    private Column meaning(int column, List<Column> fields, boolean demands) {
        Column field = fields.get(column);
        String header = sheet.cell(headerRow, column);
        String key = Headers.key(header);
        if (field == Column.FROM_YEAR || field == Column.UNTIL_YEAR) {
            return key.contains("year") || holdsYears(column) ? field : Column.IGNORED;
        }
        if (!demands || field == Column.TAG) {
            return Column.OF_FORECASTS.contains(field) ? Column.IGNORED : field;
        }
        if (YearText.headsTraffic(header) && Collections.disjoint(fields, OF_SPECTRUM)) {
            return Column.YEAR_GBPS;
        }
        if (field != Column.IGNORED) {
            return field;
        }
        if (headsGrowth(header) && Collections.disjoint(fields, OF_SPECTRUM)) {
            return Column.GROWTH;
        }
        if (key.matches("forecast|scenario|case|outlook")
                && cells(column).findAny().isPresent()
                && cells(column).allMatch(cell -> YearText.forecast(cell).isPresent())) {
            return Column.FORECAST;
        }
        if (key.matches("year|date") && holdsYears(column) && !fields.contains(Column.FROM_YEAR)) {
            return key.equals("year") && listsPairsByYear(column, fields) ? Column.YEAR_OF_TOTAL : Column.FROM_YEAR;
        }
        return field;
    }

    /** Whether a column has figures under a year, which are no money. */
    static boolean mayHoldTraffic(Sheet sheet, int headerRow, int column) {
        String header = sheet.cell(headerRow, column);
        return YearText.mentionsYear(header)
                && !Figures.areMoney(header)
                && sheet.below(headerRow, column).anyMatch(Figures::isNumber);
    }

    static boolean headsGrowth(String header) {
        return Headers.key(header)
                .matches("(annual|yearly|traffic)?(growth|cagr)(rate)?(percent|pct)?(pa|(per|a)?(year|yr))?");
    }

    private boolean holdsYears(int column) {
        return cells(column).anyMatch(cell -> YearText.ofCell(cell).isPresent());
    }

    /** Whether nameless rows of Gb/s come back to the same ends in other years. */
    private boolean listsPairsByYear(int column, List<Column> fields) {
        List<Integer> ends = List.of(fields.indexOf(Column.FROM), fields.indexOf(Column.TO));
        return fields.contains(Column.GBPS)
                && Collections.disjoint(fields, List.of(Column.ID, Column.REQUEST, Column.SERVICE_TYPE, Column.COUNT))
                && distinct(List.of(ends.get(0), ends.get(1), column)) > distinct(ends);
    }

    private long distinct(List<Integer> columns) {
        return IntStream.range(headerRow + 1, sheet.rows().size())
                .mapToObj(row ->
                        columns.stream().map(column -> sheet.cell(row, column)).toList())
                .distinct()
                .count();
    }

    private Stream<String> cells(int column) {
        String header = sheet.cell(headerRow, column);
        return sheet.below(headerRow, column).filter(cell -> !CellText.isNothing(cell) && !cell.equals(header));
    }
}
