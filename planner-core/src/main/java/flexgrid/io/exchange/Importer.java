package flexgrid.io.exchange;

import flexgrid.edit.Grooming;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.draft.ImportOptions;
import flexgrid.io.draft.ImportReport;
import flexgrid.io.draft.ImportStep;
import flexgrid.io.draft.Imported;
import flexgrid.io.sheets.Column;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeCatalogue;
import flexgrid.text.LocatedFault;
import flexgrid.text.Words;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins files of any known format, in any order, into one scenario. It changes no file and no scenario. */
public final class Importer {
    private record Queued(String file, ImportStep step) {}

    private Importer() {}

    /** The scenario that these files make, or an {@link InputException} with the faults of them all. */
    public static Imported read(List<Path> files) {
        return join(open(files, Map.of()), null, null);
    }

    /** Opens every file, or throws an {@link InputException} about all that cannot be opened. */
    public static List<ImportFile> open(List<Path> files, Map<String, Column> columns) {
        return open(files, columns, null);
    }

    /** The same, with the code page of the text files; null to tell it from their bytes. */
    public static List<ImportFile> open(List<Path> files, Map<String, Column> columns, @Nullable Charset codePage) {
        ImportLog log = new ImportLog();
        List<ImportFile> sources = new ArrayList<>();
        files.stream()
                .distinct()
                .forEach(file -> log.attempt("", () -> sources.add(ImportFile.open(file, columns, codePage))));
        if (!log.faults().isEmpty()) {
            throw LocatedFault.refusal(log.faults());
        }
        return sources;
    }

    /**
     * Joins opened files.
     *
     * @param base a scenario to add to, which may be unfinished; null to start from nothing
     * @param grid the grid to use whatever the files say; null for theirs, or else the C band
     */
    public static Imported join(List<ImportFile> sources, @Nullable Scenario base, @Nullable Grid grid) {
        return join(sources, base, grid, List.of(), ImportOptions.DEFAULT);
    }

    /** The same, with the modes of some catalogues, which the files may name, and with the user's answers. */
    public static Imported join(
            List<ImportFile> sources,
            @Nullable Scenario base,
            @Nullable Grid grid,
            List<ModeCatalogue> catalogues,
            ImportOptions options) {
        return join(sources, base, grid, catalogues, options, () -> false);
    }

    /** The same, which throws a {@link java.util.concurrent.CancellationException} once it is to stop. */
    public static Imported join(
            List<ImportFile> sources,
            @Nullable Scenario base,
            @Nullable Grid grid,
            List<ModeCatalogue> catalogues,
            ImportOptions options,
            BooleanSupplier stop) {
        Draft draft = new Draft(options);
        ImportLog log = draft.log();
        log.stopWhen(stop);
        if (grid != null) {
            draft.giveGrid(grid);
        }
        if (base != null) {
            draft.add(base);
        }

        List<Queued> queue = new ArrayList<>();
        for (ImportFile source : sources) {
            log.enter(name(source, sources));
            log.attempt("", () -> source.steps().forEach(step -> queue.add(new Queued(name(source, sources), step))));
        }
        catalogues.stream()
                .distinct()
                .forEach(catalogue ->
                        queue.add(new Queued("", new ImportStep(ImportStep.Phase.MODES, into -> into.add(catalogue)))));
        queue.sort(Comparator.comparing(queued -> queued.step().phase()));

        for (Queued queued : queue) {
            // If the network itself could not be read, every request would only repeat that.
            if (queued.step().phase().compareTo(ImportStep.Phase.REQUESTS) >= 0
                    && draft.network().nodes().size() == 0
                    && !log.faults().isEmpty()) {
                break;
            }
            log.enter(queued.file());
            log.attempt("", () -> queued.step().action().accept(draft));
        }
        if (log.faults().isEmpty() && draft.network().nodes().size() == 0) {
            throw new InputException(
                    sources.stream().map(source -> name(source, sources)).collect(Collectors.joining(", ")),
                    "There is no network here. Import a links table, a network file or a scenario too.");
        }
        return draft.finish(base);
    }

    /** The import with like requests combined. */
    public static Imported combined(Imported imported) {
        Scenario scenario = Grooming.combine(imported.scenario());
        ImportReport report = imported.report();
        String line = "Requests with the same ends and rules are combined: "
                + Words.count(imported.scenario().requests().size(), "request") + " became "
                + scenario.requests().size() + ".";
        return new Imported(
                scenario,
                new ImportReport(
                        report.read(),
                        Stream.concat(report.assumed().stream(), Stream.of(line))
                                .toList(),
                        report.leftOut(),
                        Stream.concat(report.warnings().stream(), Grooming.costWarning(scenario).stream())
                                .toList(),
                        report.remedies()));
    }

    /** The file's name, with its folder only if another has the same. */
    private static String name(ImportFile source, List<ImportFile> sources) {
        Path name = source.file().getFileName();
        return String.valueOf(
                sources.stream()
                                        .filter(other ->
                                                Objects.equals(other.file().getFileName(), name))
                                        .count()
                                > 1
                        ? source.file()
                        : name);
    }
}
