package flexgrid.io.study;

import flexgrid.io.AtomicFiles;
import flexgrid.io.table.CsvWriter;
import flexgrid.io.table.XlsxWriter;
import flexgrid.model.InputException;
import flexgrid.study.StudyResult;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** The files that a study's results can be written as. Each is named for its extension. */
public enum StudyOutput {
    CSV,
    XLSX,
    HTML;

    /** The kind that a file's name asks for. */
    public static StudyOutput of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(output -> name.endsWith("." + output.extension()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file.toString(),
                        "A study's results cannot be written with this extension. Use .csv, .xlsx or .html."));
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Writes atomically. */
    public void write(StudyResult result, Path file) {
        AtomicFiles.write(file, content(result));
    }

    public AtomicFiles.Content content(StudyResult result) {
        return out -> {
            switch (this) {
                case CSV -> CsvWriter.write(StudyTables.cases(result), out);
                case XLSX -> XlsxWriter.write(StudyTables.all(result), out);
                case HTML -> StudyReport.page(result).writeTo(out);
            }
        };
    }
}
