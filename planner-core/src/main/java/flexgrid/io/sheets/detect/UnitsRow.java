package flexgrid.io.sheets.detect;

import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.ImpairmentHeaders;
import flexgrid.io.sheets.PartHeaders;
import flexgrid.io.table.Sheet;
import flexgrid.io.table.Unit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Some tables give their columns' units, or the directions of a loss, in a row of their own, under the header. */
public final class UnitsRow {
    private static final int ROWS_SEARCHED = 40;
    private static final Pattern BRACKETS = Pattern.compile("^[(\\[]|[)\\]]$");

    private UnitsRow() {}

    /** The sheet with such a row emptied and each unit put after its header; the sheet itself if it has none. */
    public static Sheet joinToHeader(Sheet sheet) {
        long mostFields = 1;
        for (int row = 1; row < Math.min(ROWS_SEARCHED, sheet.rows().size()); row++) {
            List<String> header = new ArrayList<>(sheet.row(row - 1));
            List<String> cells = sheet.row(row);
            // Data may read as headers too, as LON and "In service" do, but no better than the header above them.
            long fields = header.stream()
                    .filter(cell -> Headers.field(cell) != Column.IGNORED)
                    .count();
            boolean isHeader = fields > mostFields;
            mostFields = Math.max(mostFields, fields);
            if (isHeader && !cells.isEmpty() && !cells.equals(header) && join(cells, header)) {
                List<List<String>> rows = new ArrayList<>(sheet.rows());
                rows.set(row - 1, header);
                rows.set(row, List.of());
                return sheet.withRows(rows);
            }
        }
        return sheet;
    }

    /** Adds to a header what the row below says about each column, unless that row is one of data. */
    private static boolean join(List<String> cells, List<String> header) {
        boolean saysSomething = cells.stream().allMatch(UnitsRow::isRule);
        String merged = "";
        for (int column = 0; column < cells.size(); column++) {
            if (column == header.size()) {
                header.add("");
            }
            String above = header.get(column);
            String cell = cells.get(column);
            merged = above.isEmpty() ? merged : above;
            if (!isRule(cell) && unit(bare(cell)).isEmpty() && ImpairmentHeaders.isQualifier(cell, merged)) {
                header.set(column, merged + " " + cell);
                saysSomething = true;
            } else if (!fits(cell, above) || (above.isEmpty() && !isRule(cell))) {
                return false;
            } else if (!isRule(cell) && !cell.equals(above)) {
                header.set(
                        column,
                        Headers.key(above).endsWith(Headers.key(cell)) ? above : above + " (" + bare(cell) + ")");
                saysSomething |= unit(bare(cell)).isPresent() || isOtherUnit(cell, above);
            }
        }
        return saysSomething;
    }

    /** A header may be merged over both rows. A name such as GB or M is a unit only under a header of a quantity. */
    private static boolean fits(String cell, String header) {
        return cell.equals(header)
                || isRule(cell)
                || isOtherUnit(cell, header)
                || (Headers.meaning(header) == Column.IGNORED && bare(cell).matches("[\\p{L}%€$£/√]{1,8}"))
                || (unit(bare(cell)).isPresent()
                        && !EnumSet.range(Column.ID, Column.TO).contains(Headers.field(header)));
    }

    /** Time, shares, power and rack space have no {@link Unit}, so they count only under their own headers. */
    private static boolean isOtherUnit(String cell, String header) {
        if (EnumSet.of(Column.FREE_WATTS, Column.FREE_RACK_UNITS).contains(Headers.field(header))
                || EnumSet.of(Column.WATTS, Column.RACK_UNITS).contains(PartHeaders.field(header))) {
            return bare(cell).matches("(?i)k?w|watts|r?u");
        }
        return (EnumSet.range(Column.CUTS_PER_YEAR, Column.AVAILABILITY_TARGET).contains(Headers.field(header))
                        || YearColumns.headsGrowth(header))
                && bare(cell).matches("(?i)%|h|hrs?|hours|mins?|minutes|d|days|years|fit|(1?/|per )(yr|year)");
    }

    private static boolean isRule(String cell) {
        return bare(cell).matches("[-–—:]*");
    }

    private static String bare(String cell) {
        return BRACKETS.matcher(cell).replaceAll("");
    }

    private static Optional<Unit> unit(String text) {
        return Unit.named(text);
    }
}
