package flexgrid.io.sheets.read;

import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import flexgrid.io.table.Unit;
import flexgrid.model.InputException;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cursor over a sheet's data rows that reads cells by their meaning. A faulty cell is noted and read as empty. */
final class Rows {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt):?");
    private static final Set<Column> REPEATABLE = EnumSet.of(Column.IGNORED, Column.UNDECIDED, Column.UNIT);
    private static final Set<Column> BARE_NUMBERS =
            EnumSet.of(Column.WIDTH, Column.MIN_WIDTH, Column.MAX_WIDTH, Column.X, Column.Y);
    /** A double holds this many digits; more are a formula's rounding noise. */
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

    private static final BigDecimal LARGEST_WHOLE = BigDecimal.valueOf(1_000_000);

    private final Sheet sheet;
    private final ColumnMapping mapping;
    private final ImportLog log;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private final Map<Column, Unit> units = new EnumMap<>(Column.class);
    private final Map<Column, Integer> unitColumns;
    private final Map<String, Integer> tagColumns = new HashMap<>();
    private final Numbers numbers;
    private int row;
    private boolean faulty;

    Rows(Sheet sheet, ColumnMapping mapping, ImportLog log) {
        this.sheet = sheet;
        this.mapping = mapping;
        this.log = log;
        row = mapping.headerRow();
        unitColumns = UnitColumns.of(sheet, mapping);
        List<Integer> numeric = new ArrayList<>();
        for (int column = 0; column < mapping.columns().size(); column++) {
            Column field = mapping.field(column);
            String header = header(column);
            if (field == Column.TAG) {
                tagColumns.put(
                        Headers.isTag(header) ? Sheet.strip(header.substring(Headers.TAG_PREFIX.length())) : header,
                        column);
            } else if (!REPEATABLE.contains(field) && columns.putIfAbsent(field, column) != null) {
                log.fault(
                        sheet.place(row, column),
                        "\"" + header + "\" and \"" + header(column(field)) + "\" both mean " + field.label()
                                + ". Rename or leave out one of them.");
            }
            Unit usual = field.unit();
            if (usual != null) {
                Optional<Unit> named = Headers.unit(header, usual.measure());
                units.put(field, named.orElse(usual));
                if (named.isEmpty()
                        && usual != Unit.THZ
                        && !unitColumns.containsKey(field)
                        && usual.measure().compareTo(Unit.Measure.LENGTH) <= 0
                        && usual != Unit.SLOTS) {
                    log.assume(
                            within("A column that names no unit has its usual one"),
                            "\"" + header + "\" is " + field.label());
                }
            }
            if (usual != null || BARE_NUMBERS.contains(field)) {
                numeric.add(column);
            }
        }
        numbers = new Numbers(sheet, row + 1, numeric);
    }

    /** Notes a fault and returns false unless the header has one of these fields. */
    boolean require(Column... anyOf) {
        if (mapping.hasAny(List.of(anyOf))) {
            return true;
        }
        List<String> unknown = IntStream.range(0, mapping.columns().size())
                .filter(column -> mapping.field(column) == Column.IGNORED
                        && !header(column).isEmpty())
                .mapToObj(column -> "\"" + header(column) + "\"")
                .toList();
        log.fault(
                sheet.place(Math.max(0, mapping.headerRow())),
                "This table of " + mapping.kind().label().toLowerCase(Locale.ROOT) + " has no column for "
                        + Stream.of(anyOf)
                                .limit(3)
                                .map(field -> "\"" + field.label() + "\"")
                                .collect(Collectors.joining(" or "))
                        + (unknown.isEmpty()
                                ? ". Add one."
                                : ". Add one, or rename one of " + Words.some(unknown) + "."));
        return false;
    }

    /** Runs the reader on every row that holds data, then reports what was read and which columns were not. */
    void forEach(String noun, Runnable reader) {
        int last = sheet.rows().size() - 1;
        while (last > 0 && filled(last) < 2) {
            last--;
        }
        int width = mapping.headerRow() < 0
                ? Integer.MAX_VALUE
                : sheet.row(mapping.headerRow()).size();
        int count = 0;
        Set<Integer> unread = new TreeSet<>();
        for (row = mapping.headerRow() + 1; row < sheet.rows().size(); row++) {
            List<String> cells = sheet.rows().get(row);
            if (cells.isEmpty() || isRemark(row == last, row > last)) {
                continue;
            }
            faulty = false;
            if (cells.size() > Math.max(width, mapping.columns().size()) && sheet.separator() == ',') {
                log.fault(
                        place(),
                        "The row has " + cells.size() + " cells and the header " + width
                                + ". Put quotation marks around a cell that holds a comma, or give every column a header.");
                continue;
            }
            for (int column = 0; column < cells.size(); column++) {
                if (mapping.field(column) == Column.IGNORED
                        && !cells.get(column).isEmpty()) {
                    unread.add(column);
                }
            }
            log.attempt(place(), reader);
            count++;
        }
        unread.forEach(column -> log.leaveOut(
                within("Columns that are not used"),
                header(column).isEmpty() ? Sheet.columnName(column) : "\"" + header(column) + "\""));
        if (count > 0) {
            log.read(within(Words.count(count, "row") + " of " + noun + "."));
        } else if (mapping.kind() == TableKind.LINKS) {
            log.warn(within("The table of links has no rows."));
        } else {
            log.leaveOut(within("A table of " + noun + " that has no rows."));
        }
    }

    /** Goes to a row out of turn. */
    void moveTo(int index) {
        row = index;
        faulty = false;
    }

    /** A remark with the sheet's name before it. */
    String within(String remark) {
        return sheet.within(remark);
    }

    boolean hasColumn(Column field) {
        return columns.containsKey(field);
    }

    /** Every data cell of a column. */
    Stream<String> cells(Column field) {
        return IntStream.range(
                        mapping.headerRow() + 1, hasColumn(field) ? sheet.rows().size() : 0)
                .mapToObj(index -> sheet.cell(index, column(field)))
                .filter(cell -> !cell.isEmpty());
    }

    String header(Column field) {
        return header(column(field));
    }

    String place() {
        return sheet.place(row);
    }

    /** Whether a cell of this row was faulty. */
    boolean faulty() {
        return faulty;
    }

    /** Marks the row as faulty for a reason that was noted at an earlier one. */
    void skip() {
        faulty = true;
    }

    void fault(Column field, String message, Remedy... remedies) {
        faulty = true;
        log.fault(hasColumn(field) ? sheet.place(row, column(field)) : place(), message, remedies);
    }

    /** Runs a reader whose {@link InputException} is a fault of this cell. */
    <T> T at(Column field, T fallback, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException e) {
            e.faults().forEach(fault -> fault(field, fault.message()));
            return fallback;
        }
    }

    String text(Column field) {
        String cell = sheet.cell(row, column(field));
        if (Sheet.isError(cell)) {
            fault(
                    field,
                    cell.equals(Sheet.UNCALCULATED)
                            ? "The formula has no saved result. Open the workbook and save it again."
                            : "The cell shows the error " + cell + ". Mend its formula.");
            return "";
        }
        return cell;
    }

    /** The text of a cell, but empty where a dash or the like stands for no value. */
    String value(Column field) {
        String cell = text(field);
        return CellText.isNothing(cell) ? "" : cell;
    }

    boolean hasUnitColumn(Column field) {
        return unitColumns.containsKey(field);
    }

    /** Notes a fault unless the cell holds something, or is faulty already. */
    void requireFilled(Column field) {
        if (sheet.cell(row, column(field)).isEmpty()) {
            fault(field, "The cell for \"" + field.label() + "\" is empty. Fill it in, or remove the row.");
        }
    }

    boolean flag(Column field, boolean absent) {
        String cell = value(field);
        return cell.isEmpty() ? absent : at(field, absent, () -> CellText.flag(cell));
    }

    /** A number with the unit that follows it; null if the cell is empty or faulty. */
    Numbers.@Nullable Value parse(Column field) {
        String cell = value(field);
        if (cell.isEmpty()) {
            return null;
        }
        Unit unit = units.get(field);
        try {
            Numbers.Value value =
                    numbers.parse(cell, unit == Unit.THZ || unit == Unit.DEGREES || field == Column.CHANNEL);
            if (!value.doubt().isEmpty()) {
                log.assume(within("Numbers that can be read in two ways were read"), value.doubt());
            }
            return value.unit().isEmpty() && hasUnitColumn(field) ? withUnitOfRow(field, value) : value;
        } catch (InputException e) {
            fault(field, e.faults().get(0).message());
            return null;
        }
    }

    /** A number in its measure's base unit, with all its digits; null if the cell is empty or faulty. */
    @Nullable
    Double real(Column field) {
        BigDecimal value = exact(field);
        return value == null ? null : value.doubleValue();
    }

    /** A number in its measure's base unit; null if the cell is empty or faulty. */
    @Nullable
    BigDecimal number(Column field) {
        BigDecimal value = exact(field);
        return value == null || sheet.separator() != 0 ? value : value.round(SPREADSHEET_DIGITS);
    }

    @Nullable
    BigDecimal positive(Column field) {
        BigDecimal value = number(field);
        if (value != null && value.signum() <= 0) {
            fault(field, text(field) + " is not positive. Use a number above 0.");
            return null;
        }
        return value;
    }

    @Nullable
    Integer whole(Column field, int least) {
        BigDecimal value = number(field);
        return value == null ? null : whole(field, value, least);
    }

    @Nullable
    Integer whole(Column field, BigDecimal value, int least) {
        if (value.abs().compareTo(LARGEST_WHOLE) > 0
                || (value.scale() > 0 && value.stripTrailingZeros().scale() > 0)
                || value.intValue() < least) {
            fault(
                    field,
                    text(field) + " is out of range. Use a whole number from " + least + " to " + LARGEST_WHOLE + ".");
            return null;
        }
        return value.intValue();
    }

    Map<String, String> tags() {
        Map<String, String> tags = new HashMap<>();
        tagColumns.forEach((name, column) -> tags.put(name, sheet.cell(row, column)));
        tags.values().removeIf(String::isEmpty);
        return tags;
    }

    private Numbers.Value withUnitOfRow(Column field, Numbers.Value value) {
        int column = Objects.requireNonNull(unitColumns.get(field));
        String unit = sheet.cell(row, column);
        if (Unit.named(unit).isEmpty()
                && (!unit.isEmpty() || Unit.in(header(field), any -> true).isEmpty())) {
            throw new InputException(
                    "",
                    "Its unit in the column \"" + header(column) + "\" is "
                            + (unit.isEmpty() ? "missing" : Suggestions.quoted(unit))
                            + ". Write one such as km, m, Gb/s or GHz, or leave that column out.");
        }
        return new Numbers.Value(value.number(), unit, value.doubt());
    }

    private @Nullable BigDecimal exact(Column field) {
        Numbers.Value value = parse(field);
        if (value == null) {
            return null;
        }
        Unit usual = units.get(field);
        Unit unit = value.unit().isEmpty() ? usual : Unit.named(value.unit()).orElse(null);
        if (!value.unit().isEmpty() && (unit == null || usual == null || unit.measure() != usual.measure())) {
            fault(
                    field,
                    Suggestions.quoted(text(field)) + " has a unit that does not fit the column \"" + field.label()
                            + "\". Correct it, or write the number alone.");
            return null;
        }
        return unit == null ? value.number() : unit.toBase(value.number());
    }

    /** A repeated header, a total, a comment, or a sentence below the table. */
    private boolean isRemark(boolean lastRow, boolean belowTable) {
        List<String> cells = sheet.rows().get(row);
        if (cells.equals(sheet.row(mapping.headerRow()))) {
            return true;
        }
        if (!sheet.cell(row, column(Column.FROM)).isEmpty()
                && !sheet.cell(row, column(Column.TO)).isEmpty()
                && !cells.get(0).startsWith("# ")) {
            return false;
        }
        String first =
                cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
        boolean alone = filled(row) == 1;
        boolean remark = ((hasColumn(Column.FROM) || (hasColumn(Column.LAT) && lastRow))
                        && TOTAL.matcher(first).matches())
                || first.startsWith("# ")
                || (alone && (first.startsWith("#") || first.startsWith("//")) && !Sheet.isError(first))
                || (alone
                        && belowTable
                        && first.contains(" ")
                        && mapping.kind() != TableKind.NODES
                        && mapping.kind() != TableKind.SETTINGS);
        if (remark) {
            log.leaveOut(within("Totals and remarks"), "row " + (row + 1) + " " + Suggestions.quoted(first));
        }
        return remark;
    }

    private long filled(int index) {
        return sheet.rows().get(index).stream().filter(cell -> !cell.isEmpty()).count();
    }

    private int column(Column field) {
        return columns.getOrDefault(field, -1);
    }

    private String header(int column) {
        return mapping.headerRow() < 0 ? "column " + Sheet.columnName(column) : sheet.cell(mapping.headerRow(), column);
    }
}
