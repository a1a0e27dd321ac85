package flexgrid.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table to hand on.
 *
 * @param name the title, and the sheet's name in a workbook
 * @param rows each as long as the header. A {@link Number} is written as a number and anything else as text; an empty
 *     cell is the empty string.
 */
public record Table(String name, List<String> header, List<List<Object>> rows) {
    public Table {
        header = List.copyOf(header);
        rows = List.copyOf(rows);
    }

    /** A row in which null stands for an empty cell, and a Boolean for yes or no. */
    public static List<Object> row(@Nullable Object... cells) {
        List<Object> row = new ArrayList<>(cells.length);
        for (Object cell : cells) {
            if (cell instanceof Boolean flag) {
                row.add(flag ? "yes" : "no");
            } else {
                row.add(cell == null ? "" : cell);
            }
        }
        return Collections.unmodifiableList(row);
    }

    /** Tables of one header as one, with a first column for their names. */
    public static Table stacked(String name, String column, List<Table> tables) {
        return new Table(
                name,
                Stream.concat(Stream.of(column), tables.stream().limit(1).flatMap(table -> table.header.stream()))
                        .toList(),
                tables.stream()
                        .flatMap(table -> table.rows.stream()
                                .map(row -> Stream.concat(Stream.<Object>of(table.name), row.stream())
                                        .toList()))
                        .toList());
    }

    /** A cell as text, the same in every locale. A number has no exponent and no trailing zeros. */
    public static String text(Object cell) {
        if (cell instanceof Double number && Double.isFinite(number)) {
            return text(BigDecimal.valueOf(number));
        }
        return cell instanceof BigDecimal number ? number.stripTrailingZeros().toPlainString() : cell.toString();
    }

    /** This table less the columns that are empty in every row, apart from the first {@code kept}. */
    public Table withoutEmptyColumns(int kept) {
        return columns(IntStream.range(0, header.size())
                .filter(column -> column < kept || rows.stream().anyMatch(row -> !"".equals(row.get(column))))
                .boxed()
                .toList());
    }

    /** Those of the named columns that this table has, in the order given. */
    public Table select(String... names) {
        return columns(Stream.of(names)
                .map(header::indexOf)
                .filter(column -> column >= 0)
                .toList());
    }

    /** This table less one column, if it has it. */
    public Table without(String name) {
        return select(header.stream().filter(column -> !column.equals(name)).toArray(String[]::new));
    }

    private Table columns(List<Integer> chosen) {
        return new Table(
                name,
                chosen.stream().map(header::get).toList(),
                rows.stream().map(row -> chosen.stream().map(row::get).toList()).toList());
    }
}
