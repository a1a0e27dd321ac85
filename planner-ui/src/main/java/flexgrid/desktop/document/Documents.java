package flexgrid.desktop.document;

import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.study.ProjectStudy;
import flexgrid.io.study.StudyArchive;
import flexgrid.model.LineSystem;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeCatalogue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The working scenario, with its plan and its study, as one document: new, open and save, and the one flag that says whether work is unsaved. */
public final class Documents {
    public static final String PRODUCT = "Flexgrid Planner";
    private static final String SAVE = "Save";
    private static final String DISCARD = "Don't save";

    private static final String SAVE_AS = "Save as…";
    private static final String OVERWRITE = "Overwrite";
    private static final String UNTITLED = "Untitled";
    private static final List<Dialogs.FileType> SCENARIOS =
            List.of(Dialogs.FileType.of("Scenarios", "*.json"), Dialogs.FileType.of("All files", "*"));

    private final Context context;
    private final Session session;
    private final RecentFiles recent;
    private final ReadOnlyBooleanWrapper open = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper dirty = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper(PRODUCT);
    private final List<Runnable> listeners = new ArrayList<>();
    private final Deque<Runnable> saves = new ArrayDeque<>();

    private @Nullable Origin origin;
    /** What the files hold, or a sample as it was opened; null for work that is nowhere else. */
    private @Nullable Snapshot saved;

    private ProjectStudy savedStudy = ProjectStudy.NONE;
    private String name = UNTITLED;

    public Documents(Context context) {
        this.context = context;
        this.session = context.session();
        this.recent = new RecentFiles(context.settings());
        this.saved = session.snapshot();
        session.onChange(this::refresh);
        session.onStudy(this::refresh);
    }

    /** Whether there is a scenario to work on, and not just the start page. */
    public ReadOnlyBooleanProperty isOpen() {
        return open.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty dirty() {
        return dirty.getReadOnlyProperty();
    }

    /** The window's title. */
    public ReadOnlyStringProperty title() {
        return title.getReadOnlyProperty();
    }

    public Optional<Path> file() {
        return Optional.ofNullable(origin).map(Origin::file);
    }

    /** The file's name without its extension, to name exports by. */
    public String baseName() {
        return name.replaceFirst("(?i)\\.json$", "");
    }

    public ObservableList<Path> recentFiles() {
        return recent.files();
    }

    public void create() {
        afterSaving(() -> replace(
                Session.BLANK
                        .withModes(ModeCatalogue.allModes())
                        .withLineSystem(LineSystem.DEFAULT.withNeighbours(LineSystem.Neighbours.WORST)),
                UNTITLED,
                true));
    }

    public void openSample(Samples.Sample sample) {
        context.run(
                "The sample could not be read",
                sample.scenario(),
                scenario -> afterSaving(() -> replace(scenario, sample.fileName(), true)));
    }

    /** Opens a scenario that is in no file yet, such as an imported one. It is planned at once, and counts as unsaved. */
    public void openUnsaved(Scenario scenario) {
        afterSaving(() -> replace(scenario, UNTITLED, false));
    }

    /** Opens a scenario that is in no file, and gives up the open one without asking. A sample does not count as unsaved. */
    public void replace(Scenario scenario, String shownName, boolean sample) {
        begin(Snapshot.unplanned(scenario), ProjectStudy.NONE, null, shownName, sample);
    }

    public Optional<Path> askForFile() {
        return context.dialogs().fileToOpen("Open a scenario", SCENARIOS);
    }

    /** Opens a scenario with its saved plan and study. The file of either stands for the scenario beside it. */
    public void open(Path file) {
        Path full = file.toAbsolutePath().normalize();
        Path scenarioFile = full.getFileName() == null
                ? full
                : full.resolveSibling(full.getFileName()
                        .toString()
                        .replaceFirst("(\\.plan\\.json|" + Pattern.quote(StudyArchive.EXTENSION) + ")$", ".json"));
        afterSaving(() -> {
            Snapshot givenUp = session.snapshot();
            ProjectStudy givenUpStudy = session.study();
            context.run(
                    "The scenario could not be opened",
                    () -> Store.read(Files.exists(scenarioFile) ? scenarioFile : full),
                    loaded -> {
                        Runnable show = () -> show(loaded);
                        if (session.scenario().equals(givenUp.scenario())
                                && session.study().equals(givenUpStudy)) {
                            show.run();
                        } else {
                            afterSaving(show);
                        }
                    });
        });
    }

    /** Goes back to the start page. */
    public void close() {
        afterSaving(() -> {
            replace(Session.BLANK, UNTITLED, true);
            open.set(false);
            refresh();
        });
    }

    public void save() {
        saveThen(() -> {});
    }

    public void saveAs() {
        saveAsThen(() -> {});
    }

    /** Goes on once unsaved work is saved or given up. If the user cancels or the save fails, it does not. */
    public void afterSaving(Runnable next) {
        if (!dirty.get()) {
            next.run();
            return;
        }
        context.dialogs()
                .choose("Save the changes to " + name + "?", "They will be lost if you don't save them.", SAVE, DISCARD)
                .ifPresent(choice -> {
                    if (choice.equals(SAVE)) {
                        saveThen(() -> afterSaving(next));
                    } else {
                        next.run();
                    }
                });
    }

    void onStateChange(Runnable listener) {
        listeners.add(listener);
    }

    Optional<Recovery.Work> unsavedWork() {
        return dirty.get()
                ? Optional.of(new Recovery.Work(session.snapshot(), origin, session.study()))
                : Optional.empty();
    }

    void recover(Recovery.Work work) {
        Origin from = work.origin();
        afterSaving(() -> begin(
                work.snapshot(),
                work.study(),
                from,
                from == null ? UNTITLED : from.file().getFileName().toString(),
                false));
    }

    private void show(Store.Loaded loaded) {
        Path file = loaded.origin().file();
        begin(
                loaded.snapshot(),
                loaded.study(),
                loaded.origin(),
                file.getFileName().toString(),
                true);
        remember(file);
        if (!loaded.planWarning().isEmpty()) {
            context.dialogs().error("The scenario is open, but its saved plan could not be read", loaded.planWarning());
        }
        if (!loaded.studyWarning().isEmpty()) {
            context.dialogs()
                    .error("The scenario is open, but its saved study could not be read", loaded.studyWarning());
        }
    }

    private void begin(Snapshot snapshot, ProjectStudy study, @Nullable Origin from, String shownName, boolean clean) {
        origin = from;
        name = shownName;
        saved = clean ? snapshot : null;
        savedStudy = clean ? study : ProjectStudy.NONE;
        open.set(true);
        session.open(snapshot, study);
    }

    private void saveThen(Runnable next) {
        if (origin == null) {
            saveAsThen(next);
        } else {
            queue(() -> origin, next);
        }
    }

    private void saveAsThen(Runnable next) {
        context.dialogs()
                .fileToSave("Save the scenario", baseName() + ".json", SCENARIOS)
                .map(file -> file.toAbsolutePath().normalize())
                .ifPresent(chosen -> {
                    boolean asTyped = chosen.toString().toLowerCase(Locale.ROOT).endsWith(".json");
                    Path file = asTyped ? chosen : chosen.resolveSibling(chosen.getFileName() + ".json");
                    // The chooser has asked about replacing the file as it was typed, and about no other.
                    queue(() -> asTyped && Files.exists(file) ? Origin.replacing(file) : Origin.unread(file), next);
                });
    }

    /** Saves run one at a time, so that each compares the disk with what the one before it wrote. */
    private void queue(Callable<@Nullable Origin> target, Runnable next) {
        int document = session.opened().get();
        saves.add(() -> {
            Snapshot snapshot = session.snapshot();
            ProjectStudy study = session.study();
            if (document != session.opened().get()) {
                nextSave();
                return;
            }
            context.background()
                    .run(
                            () -> {
                                Origin to = Objects.requireNonNull(target.call());
                                return Map.entry(
                                        to, to.changedOnDisk(snapshot.plan().isPresent(), !study.isEmpty()));
                            },
                            found -> confirm(snapshot, study, found.getKey(), found.getValue(), document, next),
                            this::saveFailed);
        });
        if (saves.size() == 1) {
            saves.element().run();
        }
    }

    private void confirm(
            Snapshot snapshot, ProjectStudy study, Origin to, List<Path> changed, int document, Runnable next) {
        String choice = changed.isEmpty()
                ? OVERWRITE
                : context.dialogs()
                        .choose(
                                changed.get(0).getFileName()
                                        + (to.scenarioDigest().isEmpty() ? " exists already" : " has changed on disk"),
                                "Saving would overwrite what something else wrote to "
                                        + changed.stream().map(Path::toString).collect(Collectors.joining(" and "))
                                        + ".",
                                SAVE_AS,
                                OVERWRITE)
                        .orElse("");
        if (choice.equals(OVERWRITE)) {
            ProjectStudy known = savedStudy;
            context.background()
                    .run(
                            () -> Store.writeStudy(study, known, Store.write(snapshot, to)),
                            written -> saved(snapshot, study, written, document, next),
                            this::saveFailed);
        } else {
            nextSave();
            if (choice.equals(SAVE_AS)) {
                saveAsThen(next);
            }
        }
    }

    private void saved(Snapshot snapshot, ProjectStudy study, Origin written, int document, Runnable next) {
        remember(written.file());
        boolean stillOpen = document == session.opened().get();
        if (stillOpen) {
            origin = written;
            saved = snapshot;
            savedStudy = study;
            name = written.file().getFileName().toString();
            refresh();
        }
        String withPlan = study.isEmpty() ? " and its plan." : ", its plan and its study.";
        session.say("Saved " + written.file()
                + (snapshot.plan().isPresent() ? withPlan : study.isEmpty() ? "." : " and its study."));
        nextSave();
        if (stillOpen) {
            next.run();
        }
    }

    private void saveFailed(Throwable failure) {
        context.dialogs().error("The scenario could not be saved", failure);
        nextSave();
    }

    private void nextSave() {
        saves.remove();
        if (!saves.isEmpty()) {
            saves.element().run();
        }
    }

    private void remember(Path file) {
        recent.add(file);
        context.background().run(context.settings()::store, stored -> {}, failure -> {});
    }

    private void refresh() {
        Snapshot now = session.snapshot();
        boolean sameScenario = saved != null && saved.scenario().equals(now.scenario());
        // The first plan of an unchanged scenario is made on opening, and would be made again: it is no work to lose.
        if (sameScenario
                && saved != null
                && saved.plan().isEmpty()
                && now.currentPlan().isPresent()) {
            saved = now;
        }
        boolean sameStudy = savedStudy.isEmpty() ? session.study().isEmpty() : savedStudy.equals(session.study());
        dirty.set(!sameScenario
                || !sameStudy
                || (saved != null
                        && now.currentPlan().isPresent()
                        && !now.currentPlan().equals(saved.currentPlan())));
        title.set(open.get() ? (dirty.get() ? "*" : "") + name + " – " + PRODUCT : PRODUCT);
        listeners.forEach(Runnable::run);
    }
}
