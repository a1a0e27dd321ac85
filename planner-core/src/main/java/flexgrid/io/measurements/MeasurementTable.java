package flexgrid.io.measurements;

import flexgrid.io.TextFiles;
import flexgrid.io.sheets.Headers;
import flexgrid.io.table.CsvReader;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import flexgrid.io.table.WorkbookReader;
import flexgrid.limits.Limits;
import flexgrid.measured.Measurement;
import flexgrid.model.InputException;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The measurements of a CSV file or a workbook.
 *
 * @param remarks what was not read, in sentences
 */
public record MeasurementTable(List<Measurement> measurements, List<String> remarks) {
    private static final int HEADER_ROWS_SEARCHED = 30;
    private static final double MOST_DB = 60;

    private static final Set<String> NO_FIGURE =
            Set.of("", "na", "nan", "null", "none", "nd", "tbd", "los", "lof", "down");

    private static final Set<String> NO_CHANNEL = Set.of("", "total", "sum", "average", "mean");

    /** Throws an {@link InputException} that names the file. */
    public static MeasurementTable read(Path file) {
        byte[] bytes = TextFiles.bytes(file);
        try {
            return of(
                    WorkbookReader.recognises(bytes)
                            ? WorkbookReader.read(bytes)
                            : List.of(CsvReader.parse(TextFiles.decode(bytes))));
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    static MeasurementTable of(List<Sheet> sheets) {
        MeasurementTable table = new MeasurementTable(new ArrayList<>(), new ArrayList<>());
        for (Sheet sheet : sheets) {
            Optional<MeasurementColumns> columns = IntStream.range(
                            0, sheet.hidden().sheet() ? 0 : HEADER_ROWS_SEARCHED)
                    .mapToObj(row -> MeasurementColumns.of(sheet, row))
                    .flatMap(Optional::stream)
                    .findFirst();
            if (columns.isPresent()) {
                table.add(sheet, columns.get());
            } else if (!sheet.isEmpty()) {
                table.remarks.add(sheet.within("It is hidden or has no measurements, and is not read."));
            }
        }
        if (table.measurements.isEmpty()) {
            throw new InputException(
                    "",
                    "It has no measurements. Give a column for the channel's id, and one for its GSNR, SNR, OSNR or Q in dB.");
        }
        return table;
    }

    private void add(Sheet sheet, MeasurementColumns columns) {
        Numbers numbers = new Numbers(
                sheet,
                columns.row() + 1,
                columns.figures().stream()
                        .map(MeasurementColumns.Figures::column)
                        .toList());
        List<String> blank = new ArrayList<>();
        for (int row = columns.row() + 1; row < sheet.rows().size(); row++) {
            String channel = sheet.cell(row, columns.channel());
            if (sheet.row(row).isEmpty() || sheet.row(row).equals(sheet.row(columns.row()))) {
                continue;
            }
            List<Measurement> found = NO_CHANNEL.contains(channel.toLowerCase(Locale.ROOT))
                    ? List.of()
                    : ofRow(sheet, row, columns, numbers);
            measurements.addAll(found);
            if (found.isEmpty()) {
                blank.add(String.valueOf(row + 1));
            }
            if (measurements.size() > Limits.MEASUREMENTS) {
                throw new InputException(sheet.place(), Limits.tooMany("measurements", Limits.MEASUREMENTS));
            }
        }
        if (!blank.isEmpty()) {
            remarks.add(sheet.within("Rows with no channel or no figure: " + Words.some(blank) + "."));
        }
        if (!columns.unused().isEmpty()) {
            remarks.add(sheet.within("Columns that are not used: "
                    + Words.some(
                            columns.unused().stream().map(Suggestions::quoted).toList()) + "."));
        }
    }

    /** Of a row's figures, those of the kind that comes first. */
    private static List<Measurement> ofRow(Sheet sheet, int row, MeasurementColumns columns, Numbers numbers) {
        List<Measurement> found = new ArrayList<>();
        for (MeasurementColumns.Figures figures : columns.figures()) {
            String cell = sheet.cell(row, figures.column());
            if (!NO_FIGURE.contains(Headers.key(cell))
                    && !Sheet.isError(cell)
                    && (found.isEmpty() || found.get(0).figure() == figures.figure())) {
                found.add(new Measurement(
                        sheet.place(row),
                        sheet.cell(row, columns.channel()),
                        figures.direction() == Measurement.Direction.NOT_STATED
                                ? sheet.cell(row, columns.receiver())
                                : receiver(sheet, row, columns, figures.direction()),
                        figures.direction(),
                        figures.figure(),
                        db(numbers, cell, sheet.place(row, figures.column()))));
            }
        }
        String stated = sheet.cell(row, columns.direction());
        if (!stated.isEmpty()) {
            Measurement.Direction direction = MeasurementColumns.direction(Headers.words(stated));
            if (direction == Measurement.Direction.NOT_STATED) {
                throw new InputException(
                        sheet.place(row, columns.direction()),
                        Suggestions.quoted(stated)
                                + " is not a direction. Write A-Z or Z-A, or name the receiver's site in a column \"Receiver\".");
            }
            found.replaceAll(each -> each.direction() != Measurement.Direction.NOT_STATED
                            || !each.receiver().isEmpty()
                    ? each
                    : new Measurement(
                            each.place(),
                            each.channel(),
                            receiver(sheet, row, columns, direction),
                            direction,
                            each.figure(),
                            each.db()));
        }
        return found;
    }

    /** A table that names the ends may have them the other way round than the scenario. */
    private static String receiver(Sheet sheet, int row, MeasurementColumns columns, Measurement.Direction direction) {
        return sheet.cell(row, direction == Measurement.Direction.FORWARD ? columns.to() : columns.from());
    }

    private static double db(Numbers numbers, String cell, String place) {
        Numbers.Value value;
        try {
            value = numbers.parse(cell, true);
        } catch (InputException e) {
            throw new InputException(place, e.faults().get(0).message());
        }
        double db = value.number().doubleValue();
        if (!(value.unit().isEmpty() || value.unit().equals("db")) || db <= 0 || db > MOST_DB) {
            throw new InputException(
                    place,
                    Suggestions.quoted(cell)
                            + " is not a figure above 0 and up to 60 dB. Correct it, or leave the cell empty.");
        }
        return db;
    }
}
