package flexgrid.io.sheets.detect;

import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Subject;
import flexgrid.io.table.ItuChannels;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells by their values what columns of channels and wavelengths are. "Channel" may name a request, number it, or give its frequency. */
final class ChannelColumns {

    private static final Pattern HEADER =
            Pattern.compile("(dwdm|wdm|optical)?(channel|chan|ch|kanal)(no|nr|num|number|id|name|code)?");

    /** The wavelengths at which fibre is measured. None is a channel of the ITU grid. */
    private static final Pattern TEST_WAVELENGTH = Pattern.compile("1[,. ]?(310|383|490|550|625|650)([.,]0+)? ?(nm)?");

    private final Sheet sheet;
    private final int headerRow;

    ChannelColumns(Sheet sheet, int headerRow) {
        this.sheet = sheet;
        this.headerRow = headerRow;
    }

    /** Corrects the meanings of those columns that the user has not assigned. */
    void settle(List<Column> fields, IntPredicate open) {
        for (int column = 0; column < fields.size(); column++) {
            Column field = fields.get(column);
            if (!open.test(column)) {
                continue;
            }
            if (field == Column.WAVELENGTH
                    && fields.contains(Column.LENGTH)
                    && sheet.below(headerRow, column).allMatch(TEST_WAVELENGTH.asMatchPredicate())
                    && sheet.below(headerRow, column).findAny().isPresent()) {
                fields.set(column, Column.MEASURED_AT);
            } else if (field == Column.WAVELENGTH || field == Column.CHANNEL) {
                fields.set(
                        column,
                        isOnlyPosition(column, fields) || hasOnePositionColumn(fields) ? field : Column.IGNORED);
            } else if (HEADER.matcher(Headers.key(sheet.cell(headerRow, column)))
                    .matches()) {
                fields.set(column, channel(column, fields));
            }
        }
    }

    /** Whether some row has a value in this column, and no position in another. */
    boolean isOnlyPosition(int column, List<Column> fields) {
        int[] others = IntStream.range(0, fields.size())
                .filter(other -> other != column && Column.POSITIONS.contains(fields.get(other)))
                .toArray();
        return IntStream.range(headerRow + 1, sheet.rows().size())
                .anyMatch(row -> !CellText.isNothing(sheet.cell(row, column))
                        && IntStream.of(others).allMatch(other -> CellText.isNothing(sheet.cell(row, other))));
    }

    private static boolean hasOnePositionColumn(List<Column> fields) {
        return fields.stream().filter(Column.POSITIONS::contains).count() == 1;
    }

    private Column channel(int column, List<Column> fields) {
        List<String> cells = sheet.below(headerRow, column)
                .filter(cell -> !CellText.isNothing(cell))
                .toList();
        if (cells.stream()
                .noneMatch(cell ->
                        Numbers.isNumber(cell) || ItuChannels.centreMHz(cell).isPresent())) {
            return fields.get(column);
        }
        if (!isOnlyPosition(column, fields)) {
            return Set.copyOf(cells).size() == cells.size() ? fields.get(column) : Column.TAG;
        }
        // Vendors number their channels from 1, each in its own way, so whole numbers alone could be anything.
        if (cells.stream().allMatch(CellText::isChannelInBand)
                && cells.stream().anyMatch(cell -> !cell.matches("\\d+"))) {
            return Column.CHANNEL;
        }
        return Subject.of("", cells)
                .filter(Subject::isPosition)
                .map(Subject::field)
                .filter(field -> !fields.contains(field))
                .orElse(Column.UNDECIDED);
    }
}
