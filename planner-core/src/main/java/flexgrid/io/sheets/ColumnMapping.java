package flexgrid.io.sheets;

import flexgrid.io.sheets.detect.ColumnDetector;
import flexgrid.io.table.Sheet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How to read a sheet. {@link ColumnDetector} proposes one, and the user may change it.
 *
 * @param headerRow from 0; -1 if the data start in the first row
 * @param columns the meaning of each column; those past the end are left out
 */
public record ColumnMapping(TableKind kind, int headerRow, List<Column> columns) {
    public ColumnMapping {
        columns = List.copyOf(columns);
    }

    public Column field(int column) {
        return column < columns.size() ? columns.get(column) : Column.IGNORED;
    }

    /** Gives a column a meaning. No other column changes, so that stepping through a list of meanings undoes nothing. */
    public ColumnMapping with(int column, Column field) {
        List<Column> changed = new ArrayList<>();
        for (int i = 0; i < Math.max(columns.size(), column + 1); i++) {
            changed.add(field(i));
        }
        changed.set(column, field);
        return new ColumnMapping(kind, headerRow, changed);
    }

    /** What messages and remedies call a column: its header, or else such as "column F". */
    public static String header(Sheet sheet, int headerRow, int column) {
        String header = sheet.cell(headerRow, column);
        return header.isEmpty() ? "column " + Sheet.columnName(column) : header;
    }

    public boolean hasAny(Collection<Column> fields) {
        return !Collections.disjoint(columns, fields);
    }

    /** Keeps as tags the columns that have a header and would be left out, if this kind of table has tags. */
    public ColumnMapping withUnknownAsTags(Sheet sheet, Set<String> assignedKeys) {
        return headerRow < 0 || !kind.fields().contains(Column.TAG)
                ? this
                : new ColumnMapping(
                        kind,
                        headerRow,
                        IntStream.range(0, columns.size())
                                .mapToObj(column -> columns.get(column) == Column.IGNORED
                                                && !assignedKeys.contains(Headers.key(sheet.cell(headerRow, column)))
                                                && !sheet.cell(headerRow, column)
                                                        .isEmpty()
                                        ? Column.TAG
                                        : columns.get(column))
                                .toList());
    }
}
