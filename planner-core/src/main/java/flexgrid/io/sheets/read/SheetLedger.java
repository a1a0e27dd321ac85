package flexgrid.io.sheets.read;

import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Figures;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.sheets.detect.OpenColumns;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import flexgrid.model.InputException;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a sheet's rows and accounts for every cell. Titles, totals and remarks are listed. So is each cell that the
 * reader of its row did not take, unless it is a figure that must be asked about.
 */
final class SheetLedger {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt):?");
    private static final Set<Column> NAMES = EnumSet.of(Column.ID, Column.LINK);
    private static final Set<Column> SUMMED = EnumSet.of(Column.LENGTH, Column.LOSS, Column.LOSS_BACK, Column.GBPS);
    private static final int VALUES_KEPT = 50;

    /** The first row in which a column's cell was not taken, and some of those cells. */
    private record Untaken(int row, Set<String> cells) {}

    private final Sheet sheet;
    private final ColumnMapping mapping;
    private final ImportLog log;
    private final BitSet taken = new BitSet();
    private final BitSet everTaken = new BitSet();
    private final Map<Integer, Untaken> untaken = new TreeMap<>();
    private final BitSet dataRows = new BitSet();
    private final double[] sums;
    private final double[] sumsAtLastTotal;
    private int summedUpTo;
    private @Nullable Numbers numbers;

    SheetLedger(Sheet sheet, ColumnMapping mapping, ImportLog log) {
        this.sheet = sheet;
        this.mapping = mapping;
        this.log = log;
        sums = new double[sheet.columnCount()];
        sumsAtLastTotal = new double[sums.length];
    }

    /** A cell of the row that is being read. */
    String take(int row, int column) {
        if (column >= 0) {
            taken.set(column);
        }
        return sheet.cell(row, column);
    }

    /** Takes the whole row, which is faulty or is listed as left out. */
    void takeRow() {
        taken.set(0, sums.length);
    }

    /** Runs a reader on the index of each row of data, lists the rest, and returns how many rows there were. */
    int forEach(IntConsumer reader) {
        int last = sheet.rows().size() - 1;
        while (last > 0 && filled(last) < 2) {
            last--;
        }
        for (int row = 0; row < sheet.rows().size(); row++) {
            List<String> cells = sheet.row(row);
            if (cells.isEmpty() || cells.equals(sheet.row(mapping.headerRow()))) {
                continue;
            }
            if (row < mapping.headerRow() || isRemark(row, row > last) || isTotal(row)) {
                log.leaveOutAll(
                        sheet.within("Titles, totals and remarks"),
                        List.of("row " + (row + 1) + " " + Suggestions.quoted(first(row))));
            } else if (fitsHeader(row)) {
                dataRows.set(row);
                read(row, reader);
            }
        }
        untaken.forEach(this::report);
        return dataRows.cardinality();
    }

    private void read(int row, IntConsumer reader) {
        taken.clear();
        log.attempt(sheet.place(row), () -> {
            try {
                reader.accept(row);
            } catch (InputException e) {
                takeRow();
                throw e;
            }
        });
        everTaken.or(taken);
        List<String> cells = sheet.row(row);
        for (int column = taken.nextClearBit(0); column < cells.size(); column = taken.nextClearBit(column + 1)) {
            String cell = cells.get(column);
            if (mapping.field(column) == Column.IGNORED ? !cell.isEmpty() : !CellText.isNothing(cell)) {
                Set<String> kept = untaken.computeIfAbsent(column, key -> new Untaken(row, new LinkedHashSet<>()))
                        .cells();
                if (kept.size() < VALUES_KEPT) {
                    kept.add(cell);
                }
            }
        }
    }

    private void report(int column, Untaken cells) {
        String header = ColumnMapping.header(sheet, mapping.headerRow(), column);
        String quoted = Suggestions.quoted(header);
        Column field = mapping.field(column);
        if (field != Column.IGNORED
                && field != Column.UNDECIDED
                && new OpenColumns(sheet, mapping).isFigure(column, cells.cells())) {
            log.fault(
                    sheet.place(cells.row(), column),
                    Suggestions.quoted(sheet.cell(cells.row(), column)) + " under " + quoted
                            + " would not be read: the rest of its row has no use for it. Complete the row, clear the cell, or leave the column out.",
                    new Remedy.LeaveOut(header));
        } else if (field != Column.IGNORED && everTaken.get(column)) {
            log.leaveOutAll(
                    sheet.within("Cells that their rows have no use for"),
                    List.of(quoted + " from row " + (cells.row() + 1)));
        } else {
            log.leaveOutAll(sheet.within("Columns that are not used"), List.of(quoted));
            cells.cells().stream()
                    .filter(cell -> !Figures.isNumber(cell) && Figures.bearsOnTheLine(cell))
                    .findFirst()
                    .ifPresent(cell -> log.warn(
                            sheet.within("These remarks bear on the line, and no plan takes account of them"),
                            Suggestions.quoted(cell) + " under " + quoted));
        }
    }

    /** Notes a fault for a row that is too long, or that is the header of a second table. */
    private boolean fitsHeader(int row) {
        List<String> cells = sheet.row(row);
        int width = sheet.row(mapping.headerRow()).size();
        if (mapping.headerRow() >= 0
                && cells.size() > Math.max(width, mapping.columns().size())
                && sheet.separator() == ',') {
            log.fault(
                    sheet.place(row),
                    "The row has " + cells.size() + " cells and the header " + width
                            + ". Put quotation marks around a cell that holds a comma, or give every column a header.");
            return false;
        }
        if (!dataRows.isEmpty()
                && !dataRows.get(row - 1)
                && filled(row) > 1
                && cells.stream().noneMatch(Numbers::isNumber)
                && cells.stream()
                                .filter(cell -> cell.length() > 1
                                        && cell.length() < 30
                                        && Headers.field(cell) != Column.IGNORED)
                                .count()
                        > Math.max(1, filled(row) - 2)) {
            log.fault(
                    sheet.place(row),
                    "This looks like the header of a second table. Give each table a sheet or a file of its own.");
            return false;
        }
        return true;
    }

    /** A comment, or a sentence below the table. */
    private boolean isRemark(int row, boolean belowTable) {
        String first = first(row);
        boolean alone = filled(row) == 1;
        if (first.startsWith("# ") || (alone && (first.startsWith("#") || first.startsWith("//")))) {
            return !Sheet.isError(first) && !isName(row, alone);
        }
        return alone
                && belowTable
                && first.contains(" ")
                && mapping.kind() != TableKind.NODES
                && mapping.kind() != TableKind.SETTINGS;
    }

    /** A name may start with # too. Exports quote it, or write it under their own header in a workbook. */
    private boolean isName(int row, boolean alone) {
        String cell = sheet.cell(row, 0);
        boolean exported = sheet.separator() == 0
                ? sheet.cell(mapping.headerRow(), 0).matches("[a-z ]+")
                : sheet.stored().contains(cell);
        return (!alone || mapping.kind() == TableKind.NODES)
                && (exported || (cell.matches("# ?\\d+") && NAMES.contains(mapping.field(0))));
    }

    /** A row that is called a total is one, unless it is a whole row of data whose numbers are no sums. */
    private boolean isTotal(int row) {
        if (!isCalledTotal(row)
                || (!cell(row, Column.FROM).isEmpty() && !cell(row, Column.TO).isEmpty())
                || (mapping.kind() == TableKind.NODES
                        && filled(row) == 1
                        && !mapping.columns().contains(Column.LAT))) {
            return false;
        }
        for (int index = dataRows.nextSetBit(summedUpTo); index >= 0; index = dataRows.nextSetBit(index + 1)) {
            for (int column = 0; column < sums.length; column++) {
                sums[column] += number(index, column).orElse(0);
            }
        }
        summedUpTo = row;
        Map<Boolean, List<Integer>> agreeing = IntStream.range(0, sums.length)
                .filter(column -> number(row, column).isPresent())
                .boxed()
                .collect(Collectors.partitioningBy(
                        column -> isSum(number(row, column).orElse(0), column)));
        if (!mapping.columns().contains(Column.FROM)
                && filled(row) >= filled(dataRows.previousSetBit(row))
                && agreeing.getOrDefault(true, List.of()).isEmpty()) {
            return false;
        }
        agreeing.getOrDefault(false, List.of()).stream()
                .filter(column -> SUMMED.contains(mapping.field(column)) && mapping.kind() != TableKind.MATRIX)
                .forEach(column -> log.warn(sheet.place(row, column) + ": The total is " + sheet.cell(row, column)
                        + ", and the rows above it add up to "
                        + ImportLog.amount(sums[column], "").strip()
                        + ". Check that none is missing."));
        System.arraycopy(sums, 0, sumsAtLastTotal, 0, sums.length);
        return true;
    }

    /** Where a row lacks its ends, and so can be no data, further words do no harm: a spreadsheet writes "Paris Total". */
    private boolean isCalledTotal(int row) {
        String first = first(row);
        boolean endless = mapping.columns().containsAll(List.of(Column.FROM, Column.TO))
                && mapping.kind() != TableKind.SPANS
                && Stream.of(Column.FROM, Column.TO)
                        .map(end -> cell(row, end))
                        .allMatch(end -> end.isEmpty() || end.equals(first));
        return TOTAL.matcher(first).matches()
                || (endless && Headers.words(first).stream().anyMatch(TOTAL.asMatchPredicate()));
    }

    /** Whether a number is the sum of all rows above, or of those since the last total, but for rounding. */
    private boolean isSum(double total, int column) {
        double tolerance = total == Math.rint(total) && Math.abs(total) > 20 ? 0.5 : 0.051;
        return Math.abs(total - sums[column]) <= tolerance
                || Math.abs(total - sums[column] + sumsAtLastTotal[column]) <= tolerance;
    }

    private OptionalDouble number(int row, int column) {
        if (numbers == null) {
            numbers = new Numbers(
                    sheet,
                    mapping.headerRow() + 1,
                    IntStream.range(0, sums.length).boxed().toList());
        }
        try {
            String cell = sheet.cell(row, column);
            return Numbers.isNumber(cell)
                    ? OptionalDouble.of(numbers.parse(cell, false).number().doubleValue())
                    : OptionalDouble.empty();
        } catch (InputException faultOfItsRow) {
            return OptionalDouble.empty();
        }
    }

    private String cell(int row, Column field) {
        return sheet.cell(row, mapping.columns().indexOf(field));
    }

    private String first(int row) {
        for (String cell : sheet.row(row)) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }

    private int filled(int row) {
        return sheet.row(row).size() - Collections.frequency(sheet.row(row), "");
    }
}
