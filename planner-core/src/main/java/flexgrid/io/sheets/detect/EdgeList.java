package flexgrid.io.sheets.detect;

import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A list of links with no header: on each line two nodes and perhaps the km, after an optional count of nodes and of links. */
public final class EdgeList {

    private EdgeList() {}

    /** The sheet with a cell for each word and with its counts as remarks, if that makes it an edge list; otherwise the sheet itself. */
    public static Sheet tidy(Sheet sheet) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> row : sheet.rows()) {
            rows.add(
                    isRemark(row)
                            ? List.of(String.join(" ", row))
                            : row.size() == 1 ? List.of(row.get(0).split("\\h+", 5)) : row);
        }
        int[] filled = IntStream.range(0, rows.size())
                .filter(row -> isLink(rows.get(row)))
                .toArray();
        for (int i = 0; i < Math.min(2, filled.length); i++) {
            List<String> row = rows.get(filled[i]);
            boolean counts = row.stream().allMatch(cell -> cell.matches("\\d+"))
                    && (row.size() == 1 || (i == 0 && row.size() == 2 && isCount(row, rows, filled.length - 1)));
            if (!counts) {
                break;
            }
            rows.set(filled[i], List.of("# " + String.join(" ", row)));
        }
        Sheet tidy = sheet.withRows(rows);
        return mapping(tidy).isPresent() ? tidy : sheet;
    }

    /** Lines of two names could be anything, so without lengths the nodes must be numbers. */
    public static Optional<ColumnMapping> mapping(Sheet sheet) {
        List<List<String>> rows = sheet.rows().stream().filter(EdgeList::isLink).toList();
        boolean measured = rows.stream()
                .allMatch(row -> row.size() == 3
                        && Numbers.isNumber(row.get(2))
                        && !row.get(2).matches("[0.,]+"));
        boolean numbered =
                rows.stream().allMatch(row -> row.size() == 2 && row.stream().allMatch(cell -> cell.matches("\\d+")));
        return !rows.isEmpty() && sheet.name().isEmpty() && (measured || numbered)
                ? Optional.of(new ColumnMapping(
                        TableKind.LINKS,
                        -1,
                        List.of(Column.FROM, Column.TO, Column.LENGTH).subList(0, measured ? 3 : 2)))
                : Optional.empty();
    }

    /** The first line counts nodes and links if both numbers are right. */
    private static boolean isCount(List<String> first, List<List<String>> rows, int links) {
        long nodes = rows.stream()
                .filter(EdgeList::isLink)
                .skip(1)
                .flatMap(row -> row.stream().limit(2))
                .distinct()
                .count();
        return first.equals(List.of(Long.toString(nodes), Integer.toString(links)));
    }

    private static boolean isRemark(List<String> row) {
        return !row.isEmpty() && row.get(0).startsWith("#");
    }

    private static boolean isLink(List<String> row) {
        return !row.isEmpty() && !isRemark(row);
    }
}
