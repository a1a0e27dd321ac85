package flexgrid.desktop.exchange;

import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.service.Dialogs.FileType;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.AtomicFiles;
import flexgrid.io.export.Export;
import flexgrid.io.json.ScenarioJson;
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
                    context.run(
                            FAILED,
                            () -> {
                                Export.Prepared prepared = export.prepare(snapshot.scenario(), plan, file);
                                List<Path> inputs = scenarioFile
                                        .map(own -> ScenarioJson.sources(snapshot.scenario(), own))
                                        .orElse(List.of());
                                prepared.files()
                                        .keySet()
                                        .forEach(output -> AtomicFiles.requireNotInput(output, inputs));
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
    public void exportToFolder(String title, Map<String, Function<Path, Export.Prepared>> exports) {
        context.dialogs().folder(title).ifPresent(folder -> {
            context.session().say("Exporting to " + folder + "…");
            context.background().run(() -> together(folder, exports), all -> write(all, folder), this::failed);
        });
    }

    private static Export.Prepared together(Path folder, Map<String, Function<Path, Export.Prepared>> exports) {
        Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
        Set<String> remarks = new LinkedHashSet<>();
        exports.forEach((name, export) -> {
            try {
                Export.Prepared prepared = export.apply(folder.resolve(name));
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

    private void failed(Throwable failure) {
        context.session().say("");
        context.dialogs().error(FAILED, failure);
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
            context.session().say("");
            return;
        }
        context.background()
                .run(
                        () -> {
                            prepared.write();
                            return "Exported " + String.join(", ", names(prepared.files().keySet().stream()));
                        },
                        done -> {
                            context.session().say(done);
                            if (!prepared.remarks().isEmpty()) {
                                context.dialogs().inform(done, String.join("\n\n", prepared.remarks()));
                            }
                        },
                        this::failed);
    }

    private static List<String> names(Stream<Path> files) {
        return files.map(file -> String.valueOf(file.getFileName())).toList();
    }
}
