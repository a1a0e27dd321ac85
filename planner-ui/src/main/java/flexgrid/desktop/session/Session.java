package flexgrid.desktop.session;

import flexgrid.edit.Renames;
import flexgrid.io.study.ProjectStudy;
import flexgrid.model.Band;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.study.Question;
import flexgrid.study.StudyResult;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The scenario that is being worked on, with its plan and its study. Every change goes through here, on the UI thread, and can be undone. */
public final class Session {
    /** What a new scenario starts as: the C band and nothing else. */
    public static final Scenario BLANK =
            Scenario.of(Band.C.grid(Grid.DEFAULT_SLOT_MHZ, 0), Topology.of(List.of(), List.of()), List.of());

    private static final int MAX_UNDO_STEPS = 500;

    private record Step(String name, Snapshot snapshot, List<Question> questions) {}

    private final ReadOnlyObjectWrapper<Snapshot> snapshot = new ReadOnlyObjectWrapper<>(Snapshot.unplanned(BLANK));
    private final ReadOnlyObjectWrapper<ProjectStudy> study = new ReadOnlyObjectWrapper<>(ProjectStudy.NONE);
    private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.NONE);
    private final ReadOnlyIntegerWrapper opened = new ReadOnlyIntegerWrapper();
    private final ReadOnlyStringWrapper undoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoName = new ReadOnlyStringWrapper("");
    private final ObjectProperty<@Nullable Runnable> cancelWork = new SimpleObjectProperty<>();
    private final ReadOnlyStringWrapper message = new ReadOnlyStringWrapper("");
    private final Deque<Step> undo = new ArrayDeque<>();
    private final Deque<Step> redo = new ArrayDeque<>();

    public ReadOnlyObjectProperty<Snapshot> snapshotProperty() {
        return snapshot.getReadOnlyProperty();
    }

    public Snapshot snapshot() {
        return snapshot.get();
    }

    public Scenario scenario() {
        return snapshot().scenario();
    }

    /** The plan, unless there is none or it is out of date. */
    public Optional<Plan> currentPlan() {
        return snapshot().currentPlan();
    }

    /** Calls the listener after every edit, plan, undo and opening. */
    public void onChange(Runnable listener) {
        snapshot.addListener((property, before, now) -> listener.run());
    }

    /** Calls the listener when another scenario has been opened, after those of {@link #onChange}. */
    public void onOpen(Runnable listener) {
        opened.addListener((property, before, now) -> listener.run());
    }

    /** How many scenarios have been opened. Work that outlasts a change of this number is for a closed scenario. */
    public ReadOnlyIntegerProperty opened() {
        return opened.getReadOnlyProperty();
    }

    public ProjectStudy study() {
        return study.get();
    }

    /** Calls the listener after the questions or the results have changed. */
    public void onStudy(Runnable listener) {
        study.addListener((property, before, now) -> listener.run());
    }

    /** Changes the study's questions, as one step of undo. */
    public void ask(String name, List<Question> questions) {
        if (!questions.equals(study().questions())) {
            step(name, snapshot(), questions);
        }
    }

    /** Keeps the results of a run in place of the last. Undo leaves them as they are. */
    public void answered(StudyResult result) {
        study.set(new ProjectStudy(study().questions(), result));
    }

    /** Starts on another scenario, with no study and no history. */
    public void open(Snapshot start) {
        open(start, ProjectStudy.NONE);
    }

    /** Starts on another scenario and its study, with no history. */
    public void open(Snapshot start, ProjectStudy itsStudy) {
        undo.clear();
        redo.clear();
        selection.set(Selection.NONE);
        say("");
        study.set(itsStudy);
        show(start);
        opened.set(opened.get() + 1);
    }

    /**
     * Changes the scenario, as one step of undo. If the change throws, nothing has changed.
     *
     * @param name what follows "Undo" in the menu, such as "delete 3 requests"
     */
    public void edit(String name, UnaryOperator<Scenario> change) {
        Scenario edited = change.apply(scenario());
        if (!edited.equals(scenario())) {
            step(name, snapshot().with(edited), questionsAfter(edited));
        }
    }

    /** An edit that gives routes other links. The plan's lightpaths follow it, and so can still be shown and kept. */
    public void reroute(String name, Scenario edited, UnaryOperator<List<Lightpath>> following) {
        step(name, snapshot().withLightpaths(following).with(edited), questionsAfter(edited));
    }

    private List<Question> questionsAfter(Scenario edited) {
        if (study().isEmpty()) {
            return List.of();
        }
        Renames renames = new Renames(scenario(), edited);
        return study().questions().stream()
                .map(question -> question.following(renames))
                .toList();
    }

    /** Makes another scenario the working one, as one step of undo, with the plan that was made for it if there is one. */
    public void adopt(String name, Scenario scenario, @Nullable Plan plan) {
        selection.set(Selection.NONE);
        step(name, new Snapshot(scenario, plan, scenario), study().questions());
    }

    /**
     * Shows a new plan. If the scenario was edited while it was made it is out of date, and does not replace a current one.
     *
     * @param asked whether the user asked for it, which makes it a step of undo
     */
    public void planned(Snapshot result, boolean asked) {
        Snapshot next = result.scenario().equals(scenario()) ? result : result.with(scenario());
        if (next.stale() && currentPlan().isPresent()) {
            return;
        }
        if (asked) {
            step("plan", next, study().questions());
        } else {
            show(next);
        }
    }

    public void undo() {
        travel(undo, redo, "Undid: ");
    }

    public void redo() {
        travel(redo, undo, "Redid: ");
    }

    /** The name of the step that undo would take back; empty if there is none. */
    public ReadOnlyStringProperty undoName() {
        return undoName.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty redoName() {
        return redoName.getReadOnlyProperty();
    }

    public Selection selection() {
        return selection.get();
    }

    public void select(Selection next) {
        if (!next.equals(selection())) {
            selection.set(next);
        }
    }

    public void onSelect(Runnable listener) {
        selection.addListener((property, before, now) -> listener.run());
    }

    /** Puts a line in the status bar. */
    public void say(String text) {
        message.set(text);
    }

    /** What ends the work that the status bar speaks of; null while there is none. */
    public ObjectProperty<@Nullable Runnable> cancelWork() {
        return cancelWork;
    }

    public ReadOnlyStringProperty message() {
        return message.getReadOnlyProperty();
    }

    private void step(String name, Snapshot next, List<Question> questions) {
        undo.push(new Step(name, snapshot(), study().questions()));
        if (undo.size() > MAX_UNDO_STEPS) {
            undo.removeLast();
        }
        redo.clear();
        say("");
        show(next);
        study.set(new ProjectStudy(questions, study().result()));
    }

    private void travel(Deque<Step> from, Deque<Step> to, String verb) {
        Step step = from.poll();
        if (step != null) {
            to.push(new Step(step.name, snapshot(), study().questions()));
            say(verb + step.name);
            show(step.snapshot);
            study.set(new ProjectStudy(step.questions, study().result()));
        }
    }

    private void show(Snapshot next) {
        undoName.set(undo.isEmpty() ? "" : undo.element().name);
        redoName.set(redo.isEmpty() ? "" : redo.element().name);
        snapshot.set(next);
    }
}
