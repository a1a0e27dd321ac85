package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.check.ScenarioChecker;
import flexgrid.io.draft.Imported;
import flexgrid.model.InputException;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.text.LocatedFault;
import flexgrid.text.Remedy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A test's files, and the ways to import and plan them. */
record Folder(Path path) {
    static final String LINKS = "from,to,km\nParis,Dijon,310\nDijon,Lyon,195.5\n";

    Path file(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path file(String name, byte[] bytes) {
        try {
            return Files.write(path.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A workbook with a sheet for each name and text, whose cells are parted by semicolons. Numbers are stored as such. */
    Path workbook(String name, String... sheets) {
        try (var workbook = org.apache.poi.ss.usermodel.WorkbookFactory.create(name.endsWith(".xlsx"));
                ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            for (int i = 0; i < sheets.length; i += 2) {
                var sheet = workbook.createSheet(sheets[i]);
                for (String line : sheets[i + 1].lines().toList()) {
                    var row = sheet.createRow(sheet.getLastRowNum() + 1);
                    for (String text : line.split(";", -1)) {
                        var cell = row.createCell(Math.max(0, row.getLastCellNum()));
                        if (text.matches("-?[\\d.]+")) {
                            cell.setCellValue(Double.parseDouble(text));
                        } else if (text.startsWith("=")) {
                            cell.setCellFormula(text.substring(1));
                        } else {
                            cell.setCellValue(text);
                        }
                    }
                }
            }
            workbook.write(out);
            return file(name, out.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Imports texts under names that say nothing about them. */
    Imported texts(String... texts) {
        return read(IntStream.range(0, texts.length)
                .mapToObj(i -> file("file" + i, texts[i]))
                .toArray(Path[]::new));
    }

    static Imported read(Path... files) {
        Imported imported = Importer.read(List.of(files));
        assertThat(ScenarioChecker.faults(imported.scenario())).isEmpty();
        return imported;
    }

    static Plan plan(Scenario scenario) {
        return Planner.plan(scenario, Options.DEFAULT.withIterations(300).withThreads(1), Progress.NONE);
    }

    /** The remedies that a refusal offers. */
    static List<Remedy> remedies(Throwable refusal) {
        return LocatedFault.of((InputException) refusal).stream()
                .flatMap(fault -> fault.remedies().stream())
                .toList();
    }
}
