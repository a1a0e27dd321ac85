package flexgrid.io.sheets.detect;

import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.LongHeaders;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a sheet's header, what the sheet holds and what each column means. */
public final class ColumnDetector {
    private static final int ROWS_SEARCHED = 40;
    private static final Set<String> MAY_BE_AMOUNT = Set.of("demand", "volume", "amount");

    /** Headers that give way when another column has the same meaning: beside "Source", "Start" is a date. */
    private static final Set<String> VAGUE = Set.of(
            "start",
            "end",
            "a",
            "b",
            "z",
            "u",
            "v",
            "head",
            "tail",
            "target",
            "weight",
            "value",
            "price",
            "p",
            "capacity",
            "traffic",
            "speed",
            "size");

    private static final Set<Column> OF_SERVICES = EnumSet.range(Column.SERVICE_TYPE, Column.MAX_SWITCHES);

    private final Sheet sheet;
    private final Map<String, Column> assigned;
    private final int columnCount;

    /** With the user's own meanings for some headers, by {@link Headers#key}. */
    public ColumnDetector(Sheet sheet, Map<String, Column> assigned) {
        this.sheet = sheet;
        this.assigned = assigned;
        columnCount = sheet.columnCount();
    }

    /** The likeliest mapping. The sheet's name, or else this name of its file, decides only what the content cannot. */
    public ColumnMapping detect(String fileName) {
        int best = -1;
        long bestScore = 0;
        int searched = 0;
        for (int row = 0; row < sheet.rows().size() && searched < ROWS_SEARCHED; row++) {
            if (!sheet.rows().get(row).isEmpty()) {
                searched++;
                if (bestScore < 2 && MatrixLayout.isHeader(sheet, row, true)) {
                    return as(TableKind.MATRIX, row);
                }
                long score = meanings(row).stream()
                        .filter(field -> field != Column.IGNORED)
                        .distinct()
                        .count();
                // Below a header, a node named A or a link named Link 1 is data.
                if (score > bestScore
                        && !looksLikeData(row, score)
                        && (best < 0
                                || (bestScore < 2
                                        && sheet.row(best).size()
                                                < sheet.row(row).size())
                                || kindOf(best, "") == TableKind.NONE)) {
                    best = row;
                    bestScore = score;
                }
            }
        }
        String name = (sheet.name().matches("(?i)(sheet|tabelle|feuil|hoja)? ?\\d*") ? fileName : sheet.name())
                .toLowerCase(Locale.ROOT);
        TableKind kind = best < 0 ? TableKind.NONE : kindOf(best, name);
        for (int row = 0;
                kind == TableKind.NONE
                        && row < Math.min(ROWS_SEARCHED, sheet.rows().size());
                row++) {
            if (MatrixLayout.isHeader(sheet, row, false)) {
                return as(TableKind.MATRIX, row);
            }
        }
        if (kind == TableKind.NONE) {
            int header = bestScore < 2 ? likeliestHeader() : best;
            return EdgeList.mapping(sheet)
                    .orElseGet(() -> KindDetector.holdsResults(sheet, header)
                            ? as(TableKind.NONE, header)
                            : new OpenColumns(sheet, as(TableKind.NONE, header)).marked(open(header)));
        }
        return as(kind, best);
    }

    /** Where hardly a word is known, the first of the fullest rows. */
    private int likeliestHeader() {
        return IntStream.range(0, Math.min(ROWS_SEARCHED, sheet.rows().size()))
                .boxed()
                .max(Comparator.<Integer>comparingLong(row -> sheet.row(row).stream()
                                .filter(cell -> !cell.isEmpty())
                                .count())
                        .thenComparing(Comparator.reverseOrder()))
                .orElse(0);
    }

    /** The columns whose meaning the user has not given. */
    private IntPredicate open(int headerRow) {
        return column -> !assigned.containsKey(key(headerRow, column));
    }

    private String key(int headerRow, int column) {
        return Headers.key(ColumnMapping.header(sheet, headerRow, column));
    }

    /** The mapping of a table of this kind under this header. */
    public ColumnMapping as(TableKind kind, int headerRow) {
        if (kind == TableKind.MATRIX) {
            return MatrixLayout.mapping(sheet, headerRow);
        }
        List<Column> meanings = meanings(headerRow);
        new ColumnsInKind(sheet, headerRow, meanings, open(headerRow)).settle(kind);
        List<Column> columns = meanings.stream()
                .map(field -> (field != Column.ID && kind.fields().contains(field))
                                || (field == Column.UNDECIDED && kind.fields().contains(Column.FROM))
                        ? field
                        : Column.IGNORED)
                .collect(Collectors.toCollection(ArrayList::new));
        for (int column = 0; column < columns.size(); column++) {
            String key = Headers.key(sheet.cell(headerRow, column));
            if (VAGUE.contains(key)
                    && !assigned.containsKey(key)
                    && Collections.frequency(columns, columns.get(column)) > 1) {
                columns.set(column, Column.IGNORED);
            }
        }
        if (kind == TableKind.REQUESTS) {
            // What the user has called a customer or a type counts if the table is then read as services.
            IntStream.range(0, columns.size())
                    .filter(open(headerRow).negate())
                    .filter(column -> OF_SERVICES.contains(meanings.get(column)))
                    .forEach(column -> columns.set(column, meanings.get(column)));
        }
        List<Integer> names = IntStream.range(0, meanings.size())
                .filter(column -> names(kind, meanings.get(column)))
                .boxed()
                .sorted(Comparator.comparingInt(column -> rank(sheet.cell(headerRow, column), meanings.get(column))))
                .toList();
        if (!names.isEmpty()) {
            columns.set(names.get(0), Column.ID);
        }
        if (names.size() > 1 && kind == TableKind.NODES && !columns.contains(Column.ALIAS)) {
            columns.set(names.get(1), Column.ALIAS);
        }
        ColumnMapping mapping = new ColumnMapping(kind, headerRow, columns);
        return kind == TableKind.NONE ? mapping : new OpenColumns(sheet, mapping).marked(open(headerRow));
    }

    /** A row that starts "A, B" or "N, M" may name nodes. It does if it holds numbers, or stands among rows like it. */
    private boolean looksLikeData(int row, long score) {
        List<String> cells = sheet.row(row);
        if (score > 2) {
            return false;
        }
        if (cells.stream().anyMatch(Numbers::isNumber)) {
            return true;
        }
        List<String> known = cells.stream()
                .filter(cell -> Headers.field(cell) != Column.IGNORED)
                .toList();
        return !known.isEmpty()
                && known.stream().allMatch(cell -> cell.length() == 1)
                && (sheet.row(row - 1).size() >= cells.size() || !Collections.disjoint(sheet.row(row + 1), known));
    }

    private static boolean names(TableKind kind, Column field) {
        return kind.fields().contains(Column.ID)
                && (field == Column.ID
                        || (field == Column.REQUEST && (kind == TableKind.REQUESTS || kind == TableKind.SERVICES))
                        || (field == Column.LINK && kind == TableKind.LINKS)
                        || (field == Column.NODE && kind == TableKind.NODES)
                        || (field == Column.MODE && kind == TableKind.MODES));
    }

    /** Among several columns that could name a row, the lowest rank does. */
    private int rank(String header, Column field) {
        String key = Headers.key(header);
        if (assigned.containsKey(key)) {
            return 0;
        }
        if (key.endsWith("id")) {
            return 1;
        }
        return field == Column.ID && !key.equals("name") ? 3 : 2;
    }

    private TableKind kindOf(int row, String name) {
        return new KindDetector(sheet, row, meanings(row), name).detect();
    }

    /** "Demand" names a request, unless no other column says how much the request asks for. */
    private List<Column> meanings(int row) {
        List<String> headers = sheet.row(row);
        // With commas, a cell past the header may be half of another, and so is a fault of its row.
        List<Column> fields = IntStream.range(0, sheet.separator() == ',' ? headers.size() : columnCount)
                .mapToObj(column -> assigned.getOrDefault(key(row, column), Headers.field(sheet.cell(row, column))))
                .collect(Collectors.toCollection(ArrayList::new));
        LongHeaders.complete(headers, fields, open(row));
        new ChannelColumns(sheet, row).settle(fields, open(row));
        new ColumnsInKind(sheet, row, fields, open(row)).findFibreTypes();
        new ColumnsInKind(sheet, row, fields, open(row)).findServiceTypes();
        new YearColumns(sheet, row).settle(fields, open(row));
        if (fields.contains(Column.FROM)
                && Collections.disjoint(fields, Column.AMOUNTS)
                && Collections.disjoint(fields, Column.POSITIONS)) {
            IntStream.range(0, headers.size())
                    .filter(column -> {
                        String key = Headers.key(headers.get(column));
                        return MAY_BE_AMOUNT.contains(key) && !assigned.containsKey(key);
                    })
                    .max()
                    .ifPresent(column -> fields.set(column, Column.WIDTH));
        }
        return fields;
    }
}
