package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Unread;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import flexgrid.io.tree.JsonTree;
import flexgrid.model.Fault;
import flexgrid.model.InputException;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sheet of a GNPy workbook, whose columns are found by the start of their headers. */
final class GnpySheet {
    private static final int ROWS_SEARCHED = 15;
    private static final Pattern UNIT =
            Pattern.compile("k?m|mi|miles?|met(re|er)s?|ft|feet|[kmgt]?hz|m?w|[mt]b(ps|it)?");

    private final Sheet sheet;
    private final List<String> keys;
    private final int headerRow;
    private final Numbers numbers;
    /** The columns that a reader looked for. */
    private final Set<Integer> known = new HashSet<>();
    /** The columns that were read, of each row that was. */
    private final Map<Integer, Set<Integer>> taken = new TreeMap<>();

    private final Map<Integer, List<ObjectNode>> elements = new HashMap<>();

    /** The header is the row that has most of these headers. */
    GnpySheet(Sheet sheet, String... headers) {
        this.sheet = sheet;
        headerRow = IntStream.range(0, Math.min(ROWS_SEARCHED, sheet.rows().size()))
                .boxed()
                .max(Comparator.comparingLong(row -> Stream.of(headers)
                        .filter(header -> find(keys(sheet, row), header, 0) >= 0)
                        .count()))
                .orElse(0);
        keys = keys(sheet, headerRow);
        numbers = new Numbers(
                sheet, headerRow + 1, IntStream.range(0, keys.size()).boxed().toList());
    }

    /** Whether one of the first rows has a cell that starts so. */
    static boolean mentions(Sheet sheet, String start) {
        return IntStream.range(0, Math.min(ROWS_SEARCHED, sheet.rows().size()))
                .anyMatch(row -> find(keys(sheet, row), start, 0) >= 0);
    }

    /** -1 if there is no such column. */
    int column(String header) {
        return known(find(keys, header, 0));
    }

    /** The next column with the same header, as the west group repeats the east; else -1. */
    int secondColumn(String header) {
        return known(find(keys, header, column(header) + 1));
    }

    private int known(int column) {
        known.add(column);
        return column;
    }

    /** The fields of a new element, which record what is read of them. */
    static ObjectNode fields(String type) {
        return ((ObjectNode) JsonTree.parse("{}")).put("type", type);
    }

    /** Notes that a row describes these fields, and returns them. */
    ObjectNode attach(int row, ObjectNode fields) {
        elements.computeIfAbsent(row, key -> new ArrayList<>()).add(fields);
        return fields;
    }

    /**
     * Once the sheet is read: lists the cells that were not, and returns the columns that no reader knows. Their cells
     * also go to the elements of their rows, where a figure becomes a caveat.
     */
    Unread unread(ImportLog log) {
        IntStream.range(0, headerRow)
                .filter(row -> !sheet.row(row).isEmpty())
                .forEach(row -> log.leaveOut(sheet.within("Rows above the header"), Integer.toString(row + 1)));
        Unread unknown = new Unread(sheet.within("Columns"));
        taken.forEach((row, columns) -> {
            for (int column = 0; column < sheet.row(row).size(); column++) {
                String cell = sheet.cell(row, column);
                if (!cell.isEmpty() && !known.contains(column)) {
                    String header = header(column);
                    unknown.add(header, cell);
                    elements.getOrDefault(row, List.of())
                            .forEach(fields -> fields.put("column " + header.replace('.', ' '), cell));
                } else if (!cell.isEmpty() && !columns.contains(column)) {
                    log.leaveOut(
                            sheet.within(Suggestions.quoted(header(column)) + " in the rows"),
                            Integer.toString(row + 1));
                }
            }
        });
        return unknown;
    }

    private String header(int column) {
        return sheet.cell(headerRow, column).isEmpty() ? Sheet.columnName(column) : sheet.cell(headerRow, column);
    }

    /** Throws an {@link InputException} that names each of these headers that is missing. */
    void require(String... headers) {
        List<Fault> faults = Stream.of(headers)
                .filter(header -> column(header) < 0)
                .map(header -> new Fault(
                        sheet.place(headerRow), "The header \"" + header + "\" is missing. Write it above its column."))
                .toList();
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }

    /** Reads each row that has something in its key column; GNPy skips the others. */
    void forEach(String keyHeader, ImportLog log, Consumer<Integer> reader) {
        for (int index = headerRow + 1; index < sheet.rows().size(); index++) {
            int row = index;
            if (!sheet.cell(row, column(keyHeader)).isEmpty()) {
                log.attempt(sheet.place(row), () -> reader.accept(row));
            } else if (!sheet.rows().get(row).isEmpty()) {
                log.leaveOut(sheet.within("Rows with no \"" + keyHeader + "\""), Integer.toString(row + 1));
            }
        }
    }

    String text(int row, String header) {
        return text(row, column(header));
    }

    String text(int row, int column) {
        taken.computeIfAbsent(row, key -> new HashSet<>()).add(column);
        return sheet.cell(row, column);
    }

    /** The items of a cell that parts them with bars. */
    List<String> list(int row, String header) {
        return Stream.of(text(row, header).split("\\|", -1))
                .map(Sheet::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Null for an empty cell. A header that names another unit than GNPy's is a fault. */
    @Nullable
    BigDecimal number(int row, int column, String unit, ImportLog log) {
        String cell = text(row, column);
        if (cell.isEmpty()) {
            return null;
        }
        if (Headers.words(header(column)).stream()
                .anyMatch(word ->
                        UNIT.matcher(word).matches() && !Headers.words(unit).contains(word))) {
            throw new InputException(
                    sheet.place(headerRow, column),
                    "A GNPy workbook has " + unit + " here, and the header is " + Suggestions.quoted(header(column))
                            + ". Convert the column, and correct its header.");
        }
        try {
            Numbers.Value value = numbers.parse(cell, false);
            if (!value.unit().isEmpty() && !keys.get(column).contains(Headers.key(value.unit()))) {
                throw new InputException("", Suggestions.quoted(cell) + " has a unit. Write the number alone.");
            }
            if (!value.doubt().isEmpty()) {
                log.assume(sheet.within("Numbers that can be read in two ways were read"), value.doubt());
            }
            return value.number();
        } catch (InputException e) {
            throw new InputException(sheet.place(row, column), e.faults().get(0).message());
        }
    }

    String place(int row) {
        return sheet.place(row);
    }

    String place(int row, String header) {
        return sheet.place(row, column(header));
    }

    private static List<String> keys(Sheet sheet, int row) {
        return sheet.row(row).stream().map(Headers::key).toList();
    }

    private static int find(List<String> keys, String header, int from) {
        String start = Headers.key(header);
        return IntStream.range(from, keys.size())
                .filter(column -> keys.get(column).startsWith(start))
                .findFirst()
                .orElse(-1);
    }
}
