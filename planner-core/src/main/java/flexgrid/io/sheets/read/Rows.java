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
import flexgrid.text.LocatedFault;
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
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cursor over a sheet's data rows that reads cells by their meaning. A faulty cell is noted and read as empty. */
final class Rows {
    /** These seldom have three decimals, so a doubtful 9.000 is not taken for 9. */
    private static final Set<Column> PRICES =
            Set.of(Column.PART_COST, Column.LINK_COST, Column.LEASE, Column.MONTHLY_LEASE);

    private static final Map<Column, String> TOTALS =
            new EnumMap<>(Map.of(Column.LENGTH, "km", Column.LOSS, "dB", Column.LOSS_BACK, "dB back"));

    /** A rate, a width or a symbol rate this large, with no unit, can only be in b/s, Hz or Bd. */
    private static final BigDecimal GIGA = BigDecimal.valueOf(1_000_000_000);

    private static final Set<Unit> OF_GIGA = EnumSet.of(Unit.GBPS, Unit.GHZ, Unit.GBD);
    private static final Set<Column> REPEATABLE =
            EnumSet.of(Column.IGNORED, Column.UNDECIDED, Column.UNIT, Column.YEAR_GBPS);
    private static final Set<Column> BARE_NUMBERS = EnumSet.of(
            Column.WIDTH,
            Column.MIN_WIDTH,
            Column.MAX_WIDTH,
            Column.X,
            Column.Y,
            Column.PMD_COEFFICIENT,
            Column.WATTS,
            Column.RACK_UNITS);
    /** A double holds this many digits; more are a formula's rounding noise. */
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

    private static final Pattern RATE_IN_TITLE =
            Pattern.compile("(?i)(?<![\\p{L}\\d]|(?<!\\d)\\d{1,3} )[mgt]b(it)?[/p]s\\b");
    private static final BigDecimal LARGEST_WHOLE = BigDecimal.valueOf(1_000_000);

    private final Sheet sheet;
    private final ColumnMapping mapping;
    private final ImportLog log;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private final Map<Column, Unit> units = new EnumMap<>(Column.class);
    private final Map<Column, Integer> unitColumns;
    private final Map<String, Integer> tagColumns = new HashMap<>();
    private final Optional<Unit> rateInTitle;
    private final Numbers numbers;
    private final SheetLedger ledger;
    private final Set<Column> withNoUnit = EnumSet.noneOf(Column.class);
    private final Map<Column, Double> amounts = new EnumMap<>(Column.class);
    private final Map<Column, Double> totals = new EnumMap<>(Column.class);
    private int row;
    private boolean faulty;

    Rows(Sheet sheet, ColumnMapping mapping, ImportLog log) {
        this.sheet = sheet;
        this.mapping = mapping;
        this.log = log;
        ledger = new SheetLedger(sheet, mapping, log);
        row = mapping.headerRow();
        unitColumns = UnitColumns.of(sheet, mapping);
        rateInTitle = Stream.concat(
                        Stream.of(sheet.name()),
                        sheet.rows().stream().limit(Math.max(0, row)).flatMap(List::stream))
                .flatMap(title -> RATE_IN_TITLE.matcher(title).results())
                .flatMap(found -> Unit.named(found.group()).stream())
                .findFirst();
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
                                + ". Rename or leave out one of them.",
                        eitherLeftOut(header, header(column(field))));
            }
            int index = column;
            OtherUnits.fault(field, header)
                    .ifPresent(fault -> log.fault(sheet.place(row, index), fault, new Remedy.LeaveOut(header)));
            Unit usual = field.unit();
            if (usual != null) {
                Optional<Unit> named = Headers.unit(header, usual.measure());
                units.put(field, named.orElse(usual));
                if (named.isEmpty()) {
                    withNoUnit.add(field);
                }
                if (named.isEmpty()
                        && usual != Unit.THZ
                        && field != Column.YEAR_GBPS
                        && field != Column.FIXED_GRID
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

    /** Columns are left out by their headers, so of two with the same one, both would be. */
    private static Remedy[] eitherLeftOut(String one, String other) {
        return Headers.key(one).equals(Headers.key(other))
                ? new Remedy[0]
                : new Remedy[] {new Remedy.LeaveOut(one), new Remedy.LeaveOut(other)};
    }

    /** Notes a fault and returns false unless the header has one of these fields. */
    boolean require(Column... anyOf) {
        if (mapping.hasAny(List.of(anyOf))) {
            return true;
        }
        List<String> unknown = IntStream.range(0, mapping.columns().size())
                .filter(column -> mapping.field(column) == Column.IGNORED
                        && !sheet.cell(mapping.headerRow(), column).isEmpty())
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

    /** Runs the reader on every row that holds data, then reports what was read and what was not. */
    void forEach(String noun, Runnable reader) {
        int count = ledger.forEach(index -> {
            moveTo(index);
            reader.run();
            if (faulty) {
                ledger.takeRow();
            }
            amounts.forEach((field, amount) -> totals.merge(field, amount, Double::sum));
        });
        if (count > 0) {
            log.read(within(Words.count(count, "row") + " of " + noun
                    + totals.entrySet().stream()
                            .map(total -> ImportLog.amount(total.getValue(), TOTALS.getOrDefault(total.getKey(), "")))
                            .collect(Collectors.joining(", ", totals.isEmpty() ? "" : ": ", "."))));
        } else if (mapping.kind() == TableKind.LINKS) {
            log.warn(within("The table of links has no rows."));
        } else {
            log.leaveOut(within("A table of " + noun + " that has no rows."));
        }
    }

    /** Takes the whole row, once the report says why it adds nothing. */
    void passOver() {
        ledger.takeRow();
        amounts.clear();
    }

    /** The sum of the km or the dB that were read under a header. */
    double total(Column field) {
        return totals.getOrDefault(field, 0.0);
    }

    /** For each row of the sheet, its cells under these headers. */
    Stream<List<String>> tuples(List<Column> fields) {
        return IntStream.range(mapping.headerRow() + 1, sheet.rows().size())
                .mapToObj(index -> fields.stream()
                        .map(field -> sheet.cell(index, column(field)))
                        .toList());
    }

    /** The unit of a title or a sheet's name such as "Traffic in Tb/s". That of "100 Gb/s waves" is not the table's. */
    Optional<Unit> rateInTitle() {
        return rateInTitle;
    }

    /** Runs a reader for each of the columns that have one meaning and a rate. The field stands for each in turn. */
    void forEachColumn(Column field, Runnable reader) {
        Unit usual = Objects.requireNonNull(field.unit());
        for (int column = 0; column < mapping.columns().size(); column++) {
            if (mapping.field(column) == field) {
                columns.put(field, column);
                units.put(
                        field,
                        Headers.unit(header(column), usual.measure())
                                .or(this::rateInTitle)
                                .orElse(usual));
                reader.run();
            }
        }
    }

    /** Goes to a row out of turn. */
    void moveTo(int index) {
        row = index;
        faulty = false;
        amounts.clear();
    }

    /** A remark with the sheet's name before it. */
    String within(String remark) {
        return sheet.within(remark);
    }

    boolean hasAny(List<Column> fields) {
        return mapping.hasAny(fields);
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
            LocatedFault.of(e)
                    .forEach(fault ->
                            fault(field, fault.message(), fault.remedies().toArray(Remedy[]::new)));
            return fallback;
        }
    }

    String text(Column field) {
        String cell = ledger.take(row, column(field));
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
            Numbers.Value value = numbers.parse(
                    cell.startsWith("±") ? cell.substring(1) : cell,
                    unit == Unit.THZ || unit == Unit.DEGREES || field == Column.CHANNEL);
            if (!value.doubt().isEmpty()
                    && PRICES.contains(field)
                    && value.number().scale() > 0) {
                throw new InputException(
                        "",
                        Suggestions.quoted(cell)
                                + " may have thousands or decimals. Write it with neither mark, or with two decimals.");
            }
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
                    text(field).matches("[1-9]\\d{0,2}[.,]\\d{3}") && value.scale() > 0
                            ? Suggestions.quoted(text(field))
                                    + " may have thousands or decimals. Write it with neither mark."
                            : text(field) + " is out of range. Use a whole number from " + least + " to "
                                    + LARGEST_WHOLE + ".");
            return null;
        }
        return value.intValue();
    }

    Map<String, String> tags() {
        Map<String, String> tags = new HashMap<>();
        tagColumns.forEach((name, column) -> tags.put(name, ledger.take(row, column)));
        tags.values().removeIf(String::isEmpty);
        return tags;
    }

    private Numbers.Value withUnitOfRow(Column field, Numbers.Value value) {
        int column = Objects.requireNonNull(unitColumns.get(field));
        String unit = ledger.take(row, column);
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
        BigDecimal number = value.number();
        if (value.unit().isEmpty()
                && withNoUnit.contains(field)
                && OF_GIGA.contains(unit)
                && number.compareTo(GIGA) >= 0) {
            log.assume(
                    within("Numbers from a thousand million up are in b/s, Hz or Bd"),
                    Suggestions.quoted(header(field)));
            number = number.movePointLeft(9);
        }
        BigDecimal base = unit == null ? number : unit.toBase(number);
        if (TOTALS.containsKey(field)) {
            amounts.put(field, base.doubleValue());
        }
        return base;
    }

    private int column(Column field) {
        return columns.getOrDefault(field, -1);
    }

    private String header(int column) {
        return ColumnMapping.header(sheet, mapping.headerRow(), column);
    }
}
