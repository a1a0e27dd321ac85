package flexgrid.desktop.studies;

import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.shell.Shell;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.study.StudyFile;
import flexgrid.io.study.StudyJson;
import flexgrid.io.study.StudyOutput;
import flexgrid.model.InputException;
import flexgrid.study.Study;
import flexgrid.study.StudyRunner;
import flexgrid.study.variant.VariantQuestion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Opens and writes the study files of the command line, and exports results. */
final class StudyDocuments {
    private static final List<Dialogs.FileType> STUDIES =
            List.of(Dialogs.FileType.of("Studies", "*" + StudyJson.EXTENSION), Dialogs.FileType.of("All files", "*"));
    private static final String REPLACE = "Replace";

    private final Shell shell;
    private final Context context;
    private final StudiesViewModel model;
    /** A study whose scenario is being opened. */
    private @Nullable Study pending;

    StudyDocuments(Shell shell, StudiesViewModel model) {
        this.shell = shell;
        this.context = shell.context();
        this.model = model;
        context.session().onOpen(() -> {
            Study study = pending;
            pending = null;
            if (study != null && study.base().equals(context.session().scenario())) {
                show(study);
            }
        });
    }

    void open() {
        context.dialogs().fileToOpen("Open a study", STUDIES).ifPresent(this::open);
    }

    /** Opens a study, and its scenario if that is not the working one. */
    void open(Path file) {
        context.run("The study could not be opened", () -> StudyJson.read(file), read -> {
            if (shell.documents().isOpen().get()
                    && read.study().base().equals(context.session().scenario())) {
                show(read.study());
            } else {
                pending = read.study();
                shell.documents().open(read.scenario());
            }
        });
    }

    void addVariantFromFile() {
        shell.documents()
                .askForFile()
                .ifPresent(file -> context.run(
                        "The scenario could not be read",
                        () -> VariantQuestion.of(file, ScenarioJson.read(file)),
                        model::add));
    }

    void save() {
        Study study = model.study();
        Optional<Path> scenarioFile = shell.documents().file();
        fileToSave("Write a study file", StudyJson.EXTENSION, STUDIES)
                .ifPresent(file -> context.run(
                        "The study file could not be written",
                        () -> write(study, scenarioFile, file),
                        saved -> context.session()
                                .say("Wrote " + file.getFileName() + ". Its base is "
                                        + saved.scenario().getFileName() + ".")));
    }

    void export(StudyOutput output) {
        String extension = "." + output.extension();
        model.result()
                .get()
                .ifPresent(result -> fileToSave(
                                "Export the study",
                                extension,
                                List.of(Dialogs.FileType.of(output.name(), "*" + extension)))
                        .ifPresent(file -> context.run(
                                "The study could not be exported",
                                () -> {
                                    output.write(result, file);
                                    return file;
                                },
                                written -> context.session().say("Wrote " + written))));
    }

    private void show(Study study) {
        model.load(study);

        shell.shownView().set(Studies.TITLE);
    }

    /** The chooser has asked about replacing the file as it was typed, and about no other. */
    private Optional<Path> fileToSave(String title, String extension, List<Dialogs.FileType> types) {
        return context.dialogs()
                .fileToSave(title, shell.documents().baseName() + extension, types)
                .flatMap(typed -> {
                    String name = String.valueOf(typed.getFileName());
                    if (name.toLowerCase(Locale.ROOT).endsWith(extension)) {
                        return Optional.of(typed);
                    }
                    Path file = typed.resolveSibling(name.replaceFirst("(?i)\\.json$", "") + extension);
                    return Files.exists(file)
                            ? context.dialogs()
                                    .choose(
                                            file.getFileName() + " exists already",
                                            "Its content would be lost.",
                                            REPLACE)
                                    .map(choice -> file)
                            : Optional.of(file);
                });
    }

    /** A study names its base and plan. If no file holds them as they are, they are written beside it. */
    static StudyFile write(Study study, Optional<Path> scenarioFile, Path file) {
        StudyRunner.check(study);
        Path base = scenarioFile
                .filter(saved -> holds(saved, ScenarioJson::read, study.base()))
                .orElseGet(() -> beside(
                        file,
                        "base",
                        study.base().withTopology(study.base().topology()),
                        ScenarioJson::read,
                        ScenarioJson::write));
        Path plan = study.live() == null ? null : beside(file, "live", study.live(), PlanJson::read, PlanJson::write);
        StudyFile saved = new StudyFile(study, base, plan);
        StudyJson.write(saved, file);
        return saved;
    }

    /** A file that holds the value: x.base.json, or if that holds something else x.base2.json, and so on. */
    private static <T> Path beside(
            Path study, String role, T value, Function<Path, T> read, BiConsumer<T, Path> write) {
        String name = String.valueOf(study.getFileName());
        String stem = name.substring(0, name.length() - StudyJson.EXTENSION.length()) + "." + role;
        for (int number = 1; ; number++) {
            Path file = study.resolveSibling(stem + (number == 1 ? "" : number) + ".json");
            if (!Files.exists(file)) {
                write.accept(value, file);
                return file;
            }
            if (holds(file, read, value)) {
                return file;
            }
        }
    }

    private static <T> boolean holds(Path file, Function<Path, T> read, T value) {
        try {
            return read.apply(file).equals(value);
        } catch (InputException unreadable) {
            return false;
        }
    }
}
