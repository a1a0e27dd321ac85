package flexgrid.io.sheets.detect;

import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import flexgrid.io.table.Unit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a matrix in a sheet: its header, its corner and its unit. */
public final class MatrixLayout {
    private static final Pattern CORNER = Pattern.compile("|fromto|(source|src|origin)(dest.*|dst|target)");

    private static final Set<String> NOTHING = Set.of("", "-", "–", "—", "x", "n/a");

    private static final int ROWS_SAMPLED = 20;

    private MatrixLayout() {}

    /**
     * Whether a matrix starts in this row.
     *
     * @param square whether the rows must repeat the header's names; otherwise the corner must look like a matrix's
     */
    public static boolean isHeader(Sheet sheet, int row, boolean square) {
        int corner = corner(sheet, row);
        List<String> header = sheet.rows().get(row);
        Set<String> names = header.stream()
                .skip(corner + 1L)
                .filter(name -> !name.isEmpty())
                .map(Headers::key)
                .collect(Collectors.toSet());
        List<List<String>> body = sheet.rows().stream()
                .skip(row + 1L)
                .filter(cells -> cells.size() > corner)
                .limit(ROWS_SAMPLED)
                .toList();
        // A column that is named like a row holds amounts.  In a square matrix, any other may hold remarks.
        Set<String> rowNames =
                body.stream().map(line -> Headers.key(line.get(corner))).collect(Collectors.toSet());
        List<String> cells = body.stream()
                .flatMap(line -> IntStream.range(corner + 1, line.size())
                        .filter(column -> !square || rowNames.contains(Headers.key(sheet.cell(row, column))))
                        .mapToObj(line::get))
                .filter(cell -> !isNothing(cell))
                .toList();
        if (names.size() < 2
                || cells.isEmpty()
                || 5 * cells.stream().filter(Numbers::isNumber).count() < 3L * cells.size()) {
            return false;
        }
        long repeated = body.stream()
                .map(line -> Headers.key(line.get(corner)))
                .distinct()
                .filter(names::contains)
                .count();
        return square
                ? repeated >= 2 && 2 * repeated > body.size()
                : CORNER.matcher(Headers.key(sheet.cell(row, corner))).matches();
    }
    /** The corner has the field of the unit that it, a title or the sheet's name gives. */
    static ColumnMapping mapping(Sheet sheet, int headerRow) {
        int corner = corner(sheet, headerRow);
        Column field = unit(sheet, headerRow, measure -> measure.compareTo(Unit.Measure.LENGTH) <= 0)
                .map(unit -> switch (unit.measure()) {
                    case SLOTS -> Column.SLOTS;
                    case FREQUENCY -> Column.GHZ;
                    case LENGTH -> Column.LENGTH;
                    default -> Column.GBPS;
                })
                .orElse(Column.IGNORED);
        return new ColumnMapping(TableKind.MATRIX, headerRow, List.of()).with(corner, field);
    }

    /** The unit that the sheet's name, a title or the corner gives. */
    public static Optional<Unit> unit(Sheet sheet, int headerRow, Predicate<Unit.Measure> wanted) {
        String titles = sheet.rows().stream()
                .limit(Math.max(0, headerRow))
                .flatMap(List::stream)
                .collect(Collectors.joining(" "));
        // A lone letter in a title is no unit.
        String words = (sheet.name() + " " + titles + " " + sheet.cell(headerRow, corner(sheet, headerRow)))
                .replaceAll("(?<![\\p{L}/])\\p{L}(?!\\p{L})", "");
        return Unit.in(words, unit -> wanted.test(unit.measure()));
    }
    /** The column of the row names: the first that has anything below the header. */
    public static int corner(Sheet sheet, int headerRow) {
        return sheet.rows().stream()
                .skip(headerRow + 1L)
                .filter(cells -> !cells.isEmpty())
                .limit(ROWS_SAMPLED)
                .mapToInt(
                        cells -> (int) cells.stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
    }

    public static boolean isNothing(String cell) {
        return NOTHING.contains(cell.toLowerCase(Locale.ROOT));
    }
}
