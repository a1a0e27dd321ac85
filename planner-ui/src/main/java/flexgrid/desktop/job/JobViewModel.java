package flexgrid.desktop.job;

import flexgrid.desktop.document.Samples;
import flexgrid.desktop.exchange.ExportViewModel;
import flexgrid.desktop.planning.PlanningViewModel;
import flexgrid.desktop.planning.Replanning;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.shell.Topic;
import flexgrid.desktop.studies.StudiesViewModel;
import flexgrid.io.export.Export;
import flexgrid.io.study.StudyOutput;
import flexgrid.model.Scenario;
import flexgrid.study.Case;
import flexgrid.study.Question;
import flexgrid.study.StudyResult;
import flexgrid.study.forecast.ForecastQuestion;
import flexgrid.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The job that the open scenario is for. It starts the job's run, leads to its result, and says what comes next. */
final class JobViewModel {
    /** What the job's one button does now. */
    enum Next {
        RUN,
        STOP,
        EXPORT
    }

    /**
     * Where a job stands.
     *
     * @param next what the button says
     * @param warning what the result lacks; empty if nothing
     */
    record State(Job job, Next step, String next, String warning) {}

    private final Shell shell;
    private final Context context;
    private final Session session;
    private final PlanningViewModel planning;
    private final StudiesViewModel studies;
    private final ReadOnlyObjectWrapper<Optional<State>> state = new ReadOnlyObjectWrapper<>(Optional.empty());
    private @Nullable Job job;
    /** Whether the view of the result is still to be shown. */
    private boolean leading;

    JobViewModel(Shell shell, PlanningViewModel planning, StudiesViewModel studies) {
        this.shell = shell;
        this.planning = planning;
        this.studies = studies;
        context = shell.context();
        session = context.session();
        session.onOpen(this::end);
        session.onChange(this::refresh);
        session.onStudy(this::refresh);
        Stream.of(planning.running(), studies.running(), studies.outdated())
                .forEach(flag -> flag.addListener((property, before, now) -> refresh()));
    }

    /** Empty while there is no job. */
    ReadOnlyObjectProperty<Optional<State>> state() {
        return state.getReadOnlyProperty();
    }

    JobForm form(Job chosen) {
        return new JobForm(chosen, context, shell.documents().isOpen().get() ? session.scenario() : null);
    }

    /** Starts on the tables of a form that is ready. */
    void begin(JobForm form) {
        Scenario scenario = form.scenario();
        if (!form.tables.addToOpen.get()) {
            shell.documents().afterSaving(() -> open(form, scenario, false));
            return;
        }
        planning.unplanned(() -> session.edit("begin the job", before -> scenario));
        start(form);
    }

    /** Starts on the job's sample, with the usual answers. */
    void trySample(Job chosen) {
        JobForm form = new JobForm(chosen, context, null);
        if (chosen == Job.SPECTRUM) {
            context.run("The sample could not be read", Samples::spectrum, scenario -> openSample(form, scenario));
            return;
        }
        form.tables.outcome().addListener((property, before, now) -> {
            if (form.tables.isReady()) {
                openSample(form, form.scenario());
            }
        });
        context.run("The sample could not be read", Samples::operatorTables, form.tables::addContents);
    }

    void takeNextStep() {
        state.get().ifPresent(now -> {
            boolean budget = now.job == Job.BUDGET;
            Runnable step = switch (now.step) {
                case RUN -> budget ? this::runBudget : planning::plan;
                case STOP -> budget ? studies::cancel : planning::stop;
                case EXPORT -> () -> export(now.job);
            };
            step.run();
        });
    }

    /** The scenario stays open, with every view that it uses. */
    void end() {
        job = null;
        leading = false;
        shell.jobTopics().set(Optional.empty());
        refresh();
    }

    private void openSample(JobForm form, Scenario scenario) {
        shell.documents().afterSaving(() -> open(form, scenario, true));
    }

    private void open(JobForm form, Scenario scenario, boolean sample) {
        planning.unplanned(() -> shell.documents().replace(scenario, form.job.id(), sample));
        start(form);
    }

    private void start(JobForm form) {
        job = form.job;
        shell.jobTopics().set(Optional.of(form.job.topics()));
        if (form.job == Job.BUDGET) {
            ask(form.question());
            runBudget();
        } else {
            shell.shownView().set(Shell.WORKBENCH);
            if (form.job == Job.CHANGE) {
                planning.replanning().set(Replanning.SOME_CHANGES);
                planning.maxChanges().set(Integer.toString(form.changes()));
            }
            if (form.job == Job.CHANGE || session.currentPlan().isEmpty()) {
                planning.plan();
            }
        }
        leading = form.job != Job.BUDGET;
        refresh();
    }

    /** The question takes the place of any earlier budget, before the other questions. */
    private void ask(ForecastQuestion question) {
        session.ask(
                "ask for a budget",
                Stream.concat(
                                Stream.<Question>of(question),
                                session.study().questions().stream()
                                        .filter(other -> !(other instanceof ForecastQuestion)))
                        .toList());
    }

    private void runBudget() {
        if (session.study().questions().stream().noneMatch(ForecastQuestion.class::isInstance)) {
            ask(form(Job.BUDGET).question());
        }
        shell.show(Topic.STUDIES);
        studies.run();
    }

    private void refresh() {
        Job current = job;
        state.set(Optional.ofNullable(current).map(this::stateOf));
        if (leading && current != null && nextOfPlan() == Next.EXPORT) {
            leading = false;
            // One who has begun to look at something is left there.
            if (shell.shownView().get().equals(Shell.WORKBENCH)
                    && session.selection().equals(Selection.NONE)) {
                current.topics().stream().findFirst().ifPresent(shell::show);
            }
        }
    }

    private State stateOf(Job current) {
        boolean budget = current == Job.BUDGET;
        Next step = budget ? nextOfBudget() : nextOfPlan();
        String next = switch (step) {
            case RUN -> budget ? "Plan the years" : "Plan";
            case STOP -> budget ? "Cancel" : "Stop";
            case EXPORT -> "Export " + current.result() + "…";
        };
        int blocked = session.currentPlan()
                .filter(plan -> !budget && step == Next.EXPORT)
                .map(plan -> plan.blocked().size() + plan.clients().blocked().size())
                .orElse(0);
        return new State(current, step, next, blocked == 0 ? "" : Words.count(blocked, "demand") + " blocked");
    }

    private Next nextOfPlan() {
        return planning.running().get() ? Next.STOP : session.currentPlan().isPresent() ? Next.EXPORT : Next.RUN;
    }

    private Next nextOfBudget() {
        return studies.running().get() ? Next.STOP : budget().isPresent() ? Next.EXPORT : Next.RUN;
    }

    /** The results of the budget alone, if it is up to date and no year of it was cancelled. */
    private Optional<StudyResult> budget() {
        return Optional.ofNullable(session.study().result())
                .filter(result -> !studies.outdated().get())
                .map(result -> new StudyResult(
                        result.study(),
                        result.bases(),
                        result.answers().stream()
                                .filter(answer -> answer.question() instanceof ForecastQuestion
                                        && session.study().questions().contains(answer.question()))
                                .toList()))
                .filter(result -> !result.answers().isEmpty() && result.count(Case.State.CANCELLED) == 0);
    }

    private void export(Job current) {
        String name = shell.documents().baseName();
        Snapshot snapshot = session.snapshot();
        Map<String, ExportViewModel.Maker> files = new LinkedHashMap<>();
        for (String id : current.exports()) {
            Export export = shell.export(id);
            files.put(
                    name + "-" + id + export.extensions().get(0),
                    (file, stop) -> export.prepare(
                            snapshot.scenario(), snapshot.currentPlan().orElseThrow(), file, Map.of(), stop));
        }
        if (current == Job.BUDGET) {
            StudyResult result = budget().orElseThrow();
            for (StudyOutput output : List.of(StudyOutput.HTML, StudyOutput.XLSX)) {
                files.put(
                        name + "-years." + output.extension(),
                        (file, stop) -> new Export.Prepared(Map.of(file, output.content(result)), List.of()));
            }
        }
        new ExportViewModel(context).exportToFolder("A folder for " + current.result(), files);
    }
}
