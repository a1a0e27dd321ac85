package flexgrid.desktop.exchange;

import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.service.Dialogs.FileType;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.AtomicFiles;
import flexgrid.io.export.Export;
import flexgrid.io.json.ScenarioJson;
import flexgrid.limits.Cancel;
import flexgrid.model.InputException;
import flexgrid.model.Plan;
import flexgrid.text.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Asks where an export goes, and writes it off the UI thread. */
public final class ExportViewModel {
    private static final String FAILED = "The export could not be written";
    private static final Map<String, String> TYPE_NAMES = Map.of(
            ".xlsx",
            "Excel workbook",
            ".csv",
            "CSV",
            ".html",
            "Web page",
            ".json",
            "JSON",
            ".zip",
            "ZIP archive",
            ".svg",
            "SVG picture",
            ".png",
            "PNG picture");

    private final Context context;

    /** Works out one export for a file. It may end early once it is to stop. */
    public interface Maker {
        Export.Prepared prepare(Path file, BooleanSupplier stop);
    }

    public ExportViewModel(Context context) {
        this.context = context;
    }

    /**
     * Exports the open scenario, or its plan if that is up to date.
     *
     * @param baseName the start of the suggested file name
     * @param scenarioFile the scenario's own file, which is never overwritten
     */
    void export(Export export, String baseName, Optional<Path> scenarioFile) {
        Snapshot snapshot = context.session().snapshot();
        Plan plan = snapshot.currentPlan().orElse(null);
        if (export.needsPlan() && plan == null) {
            context.dialogs()
                    .inform(
                            "Plan first",
                            snapshot.stale()
                                    ? "The scenario has changed since it was planned, so the plan is out of date."
                                    : "There is no plan to export yet.");
            return;
        }
        List<FileType> types = export.extensions().stream()
                .map(extension -> FileType.of(TYPE_NAMES.getOrDefault(extension, extension), "*" + extension))
                .toList();
        String usual = export.extensions().get(0);
        context.dialogs()
                .fileToSave("Export", baseName + "-" + export.id() + usual, types)
                .ifPresent(chosen -> {
                    Path file = String.valueOf(chosen.getFileName()).contains(".")
                            ? chosen
                            : chosen.resolveSibling(chosen.getFileName() + usual);
                    run(
                            file,
                            stop -> {
                                Export.Prepared prepared =
                                        export.prepare(snapshot.scenario(), plan, file, Map.of(), stop);
                                List<Path> inputs = scenarioFile
                                        .map(own -> ScenarioJson.sources(snapshot.scenario(), own))
                                        .orElse(List.of());
                                prepared.files()
                                        .keySet()
                                        .forEach(output -> AtomicFiles.requireNotInput(output, inputs));
                                Cancel.check(stop);
                                return prepared;
                            },
                            prepared -> write(prepared, chosen));
                });
    }

    /**
     * Writes several exports into a folder that the user chooses. One that does not apply to the scenario is left out,
     * and a remark says why.
     *
     * @param exports by the names of their files
     */
    public void exportToFolder(String title, Map<String, Maker> exports) {
        context.dialogs()
                .folder(title)
                .ifPresent(folder -> run(folder, stop -> together(folder, exports, stop), all -> write(all, folder)));
    }

    /** Runs a step of an export off the UI thread, with a Cancel in the status bar. */
    private <T> void run(Path target, Function<BooleanSupplier, T> step, Consumer<T> done) {
        Session session = context.session();
        AtomicBoolean cancelled = new AtomicBoolean();
        Runnable cancel = () -> cancelled.set(true);
        Consumer<String> end = text -> {
            session.say(text);
            if (cancel.equals(session.cancelWork().get())) {
                session.cancelWork().set(null);
            }
        };
        session.say("Exporting to " + target + "…");
        session.cancelWork().set(cancel);
        context.background()
                .run(
                        () -> step.apply(cancelled::get),
                        result -> {
                            end.accept("");
                            done.accept(result);
                        },
                        failure -> {
                            end.accept(cancelled.get() ? "The export was cancelled. No file was changed." : "");
                            if (!cancelled.get()) {
                                context.dialogs().error(FAILED, failure);
                            }
                        });
    }

    private static Export.Prepared together(Path folder, Map<String, Maker> exports, BooleanSupplier stop) {
        Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
        Set<String> remarks = new LinkedHashSet<>();
        exports.forEach((name, export) -> {
            try {
                Export.Prepared prepared = export.prepare(folder.resolve(name), stop);
                Cancel.check(stop);
                files.putAll(prepared.files());
                remarks.addAll(prepared.remarks());
            } catch (InputException refused) {
                remarks.add(name + " is not written. " + Dialogs.causeOf(refused));
            }
        });
        if (files.isEmpty()) {
            throw new InputException("", String.join("\n", remarks));
        }
        return new Export.Prepared(files, List.copyOf(remarks));
    }

    /** The chooser has asked about the file that was chosen, but not about any other. */
    private void write(Export.Prepared prepared, Path chosen) {
        List<String> replaced =
                names(prepared.files().keySet().stream().filter(file -> !file.equals(chosen) && Files.exists(file)));
        if (!replaced.isEmpty()
                && context.dialogs()
                        .choose(
                                "Replace " + Words.count(replaced.size(), "file") + "?",
                                String.join(", ", replaced),
                                "Replace")
                        .isEmpty()) {
            return;
        }
        run(
                chosen,
                stop -> {
                    prepared.write(stop);
                    return Files.isDirectory(chosen);
                },
                toFolder -> written(prepared, chosen, toFolder));
    }

    private void written(Export.Prepared prepared, Path chosen, boolean toFolder) {
        String names = String.join(", ", names(prepared.files().keySet().stream()));
        String done =
                "Exported " + (toFolder ? Words.count(prepared.files().size(), "file") + " to " + chosen + "." : names);
        context.session().say(done);
        if (!prepared.remarks().isEmpty()) {
            context.dialogs().inform(done, (toFolder ? names + "\n\n" : "") + String.join("\n\n", prepared.remarks()));
        }
    }

    private static List<String> names(Stream<Path> files) {
        return files.map(file -> String.valueOf(file.getFileName())).toList();
    }
}
