package flexgrid.io.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * How to read a sheet. {@link Layouts} proposes one, and the user may change it.
 *
 * @param headerRow from 0; -1 if the data start in the first row
 * @param columns the meaning of each column; those past the end are left out
 */
public record Layout(TableKind kind, int headerRow, List<Field> columns) {
    public Layout {
        columns = List.copyOf(columns);
    }

    public Field field(int column) {
        return column < columns.size() ? columns.get(column) : Field.IGNORED;
    }

    /** Gives a column a meaning. No other column changes, so that stepping through a list of meanings undoes nothing. */
    public Layout with(int column, Field field) {
        List<Field> changed = new ArrayList<>();
        for (int i = 0; i < Math.max(columns.size(), column + 1); i++) {
            changed.add(field(i));
        }
        changed.set(column, field);
        return new Layout(kind, headerRow, changed);
    }

    boolean hasAny(Collection<Field> fields) {
        return !Collections.disjoint(columns, fields);
    }
}
