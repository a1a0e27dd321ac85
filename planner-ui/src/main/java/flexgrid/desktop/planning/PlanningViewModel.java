package flexgrid.desktop.planning;

import flexgrid.Planner;
import flexgrid.availability.Availability;
import flexgrid.check.ScenarioChecker;
import flexgrid.desktop.fields.Cells;
import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.report.Concern;
import flexgrid.model.Algorithm;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** How to plan, and the run that is under way. A scenario that is opened without a plan is planned at once. */
public final class PlanningViewModel {
    private static final int MAX_POINTS = 2000;

    /** The way to a plan: {@link Planner#plan(Scenario, Options, Progress)}. */
    public interface Engine {
        Plan plan(Scenario scenario, Options options, Progress progress);
    }

    private final Context context;
    private final Session session;
    private final Engine engine;
    private final LatestTaskRunner checks;
    private final LatestTaskRunner baselines;
    private final LatestTaskRunner assessments;
    private final LatestTaskRunner summaries;
    private final AdvancedOptions options = new AdvancedOptions();
    private final ObjectProperty<Objective> goal = new SimpleObjectProperty<>();
    private final ObjectProperty<Replanning> replanning = new SimpleObjectProperty<>(Replanning.NEW_AND_CHANGED);
    private final StringProperty maxChanges = new SimpleStringProperty("10");
    private final BooleanProperty swapCards = new SimpleBooleanProperty();

    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Map<Algorithm, String>> obstacles = new ReadOnlyObjectWrapper<>(Map.of());
    private final ReadOnlyObjectWrapper<List<Progress.Update>> progress = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<PlanSummary> summary = new ReadOnlyObjectWrapper<>(PlanSummary.NONE);
    private final ReadOnlyObjectWrapper<List<Lightpath>> preview = new ReadOnlyObjectWrapper<>(List.of());
    private Optional<Plan> firstFit = Optional.empty();
    /** The scenario that first fit was last asked for. */
    private @Nullable Scenario compared;

    /** What the current plan carries short of its availability, once that is known. */
    private Optional<Concern> shortfall = Optional.empty();

    /** An assessment of any other snapshot stops. */
    private volatile @Nullable Snapshot assessed;

    private int problems;
    private boolean otherGoal;
    private boolean anyMovable;
    private boolean plansOnOpening = true;
    private @Nullable Run run;

    public PlanningViewModel(Context context, Engine engine) {
        this.context = context;
        this.session = context.session();
        this.engine = engine;
        this.checks = context.latest();
        // If first fit fails then so does the run, which says why.
        this.baselines = new LatestTaskRunner(context.background(), failure -> {});
        this.assessments = context.latest();
        this.summaries = context.latest();
        goal.set(session.scenario().objective());
        goal.addListener(
                (property, before, now) -> session.edit("change the goal", scenario -> scenario.withObjective(now)));
        session.onChange(this::changed);
        session.onOpen(this::opened);
        // Another algorithm is chosen to see what it makes of the whole scenario.
        options.algorithm.addListener((property, before, now) ->
                replanning.set(now == Algorithm.AUTO ? Replanning.NEW_AND_CHANGED : Replanning.AFRESH));
        summarise();
    }

    /** The scenario's objective. Setting it is an edit. */
    ObjectProperty<Objective> goal() {
        return goal;
    }

    AdvancedOptions options() {
        return options;
    }

    /** What the next run may do to the plan that is shown. */
    public ObjectProperty<Replanning> replanning() {
        return replanning;
    }

    /** How many changes {@link Replanning#SOME_CHANGES} allows, as it is typed. */
    public StringProperty maxChanges() {
        return maxChanges;
    }

    /** Whether those changes may give a channel other transceivers. */
    BooleanProperty swapCards() {
        return swapCards;
    }

    /** Whether there is a plan, and a reason to think that the next run is meant to do something to it. */
    ObservableValue<Boolean> replanningMatters() {
        return Bindings.createBooleanBinding(
                () -> session.snapshot().plan().isPresent()
                        && (session.snapshot().stale()
                                || replanning.get() != Replanning.NEW_AND_CHANGED
                                || !options.unusual().getValue().isEmpty()
                                || session.snapshot()
                                                .plan()
                                                .orElseThrow()
                                                .provenance()
                                                .maxChanges()
                                        != null
                                || !session.snapshot().changes().kinds().isEmpty()
                                || session.scenario().requests().stream().anyMatch(Request::live)),
                session.snapshotProperty(),
                replanning,
                options.unusual());
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** Why each algorithm that does not apply to the scenario does not. */
    ReadOnlyObjectProperty<Map<Algorithm, String>> obstacles() {
        return obstacles.getReadOnlyProperty();
    }

    /** The best profit and the bound over the time of the latest run. */
    ReadOnlyObjectProperty<List<Progress.Update>> progress() {
        return progress.getReadOnlyProperty();
    }

    /** First fit's lightpaths, to look at while the search for a scenario's first plan runs; otherwise none. */
    public ReadOnlyObjectProperty<List<Lightpath>> preview() {
        return preview.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<PlanSummary> summary() {
        return summary.getReadOnlyProperty();
    }

    /** Selects the services or the requests of a concern. */
    public void select(Concern concern) {
        session.select(new Selection(
                concern.subject() == Concern.Subject.SERVICES ? Selection.Kind.SERVICE : Selection.Kind.REQUEST,
                new LinkedHashSet<>(concern.ids())));
    }

    public void plan() {
        if (running.get()) {
            return;
        }
        if (!session.snapshot().hasTraffic()) {
            context.dialogs()
                    .inform(
                            "There is nothing to plan yet",
                            "Add requests in the table: type them, paste them from a spreadsheet, or generate them.");
            return;
        }
        try {
            start(
                    nextOptions(),
                    true,
                    failure -> context.dialogs().error("The scenario could not be planned", failure));
        } catch (InputException wrong) {
            context.dialogs().error("A planning option is wrong", wrong);
        }
    }

    /** Ends the run, which then delivers its best plan so far. */
    public void stop() {
        if (run != null) {
            run.stopped = true;
        }
    }

    private Options nextOptions() {
        return options.read()
                .withSwapCards(replanning.get() == Replanning.SOME_CHANGES ? swapCards.get() : null)
                .withStart(
                        options.warmStart.get()
                                        && options.algorithm.get() == Algorithm.AUTO
                                        && session.snapshot().plan().isPresent()
                                ? Replanning.ofRequests(session.snapshot().lightpaths(), session.snapshot())
                                : List.of());
    }

    private void start(Options given, boolean asked, Consumer<Throwable> failed) {
        Snapshot shown = session.snapshot();
        Scenario scenario = shown.scenario();
        Replanning how = replanning.get();
        int changes = how == Replanning.SOME_CHANGES ? Cells.read("Changes", maxChanges.get(), Cells::whole) : 0;
        if (changes < 0) {
            throw new InputException("Changes", changes + " is negative. Use 0 or more.");
        }
        Run started = new Run();
        run = started;
        progress.set(List.of());
        running.set(true);
        summarise();
        context.background()
                .run(
                        () -> how.result(shown, engine.plan(scenario, how.options(given, shown, changes), started))
                                .indexed(),
                        result -> started.end(() -> {
                            session.planned(result, asked);
                            session.say(((started.stopped ? "Stopped. The best plan so far is kept. " : "")
                                            + (shown.plan().isEmpty()
                                                    ? ""
                                                    : "Lightpaths: "
                                                            + result.changes().named() + "."))
                                    .strip());
                        }),
                        failure -> started.end(() -> failed.accept(failure)));
        if (started.equals(run) && session.snapshot().plan().isEmpty() && given.algorithm() == Algorithm.AUTO) {
            findFirstFit(scenario);
        }
    }

    /** First fit is the preview of a first run and the measure of every plan, and is found once for each scenario. A plan of services is measured by what grooming saved. */
    private void findFirstFit(Scenario scenario) {
        Scenario essence = Snapshot.essence(scenario);
        if (essence.equals(compared) || !scenario.services().isEmpty()) {
            return;
        }
        compared = essence;
        firstFit = Optional.empty();
        baselines.run(() -> firstFitOf(scenario), plan -> {
            firstFit = Optional.of(plan);
            if (running.get() && session.snapshot().plan().isEmpty()) {
                preview.set(plan.lightpaths());
            }
            summarise();
        });
    }

    /** A time limit could cut its choice of routes short, and so overstate the gain. Its bound is not waited for. */
    private Plan firstFitOf(Scenario scenario) {
        AtomicBoolean planned = new AtomicBoolean();
        Progress untilFirstPlan = Progress.of(update -> planned.set(true), planned::get);
        return engine.plan(
                scenario,
                Options.DEFAULT
                        .withAlgorithm(Algorithm.FIRST_FIT)
                        .withThreads(1)
                        .withIterations(0),
                untilFirstPlan);
    }

    /** Gives up any run, and opens or edits a scenario without planning it. The caller says what runs next. */
    public void unplanned(Runnable change) {
        abandon();
        plansOnOpening = false;
        try {
            change.run();
        } finally {
            plansOnOpening = true;
        }
        summarise();
    }

    private void abandon() {
        preview.set(List.of());
        stop();
        run = null;
        running.set(false);
        progress.set(List.of());
    }

    private void opened() {
        abandon();
        // The summary of the scenario before must not stay. A file's snapshot is indexed already.
        session.snapshot().indexed();

        compared = session.currentPlan().isPresent() ? compared : null;
        options.algorithm.set(Algorithm.AUTO);
        replanning.set(Replanning.NEW_AND_CHANGED);
        summarise();
        if (plansOnOpening
                && session.snapshot().plan().isEmpty()
                && session.snapshot().hasTraffic()) {
            try {
                start(nextOptions(), false, failure -> {
                    if (failure instanceof InputException) {
                        session.say("The scenario is not planned yet: see Problems.");
                    } else {
                        context.dialogs().error("The scenario could not be planned", failure);
                    }
                });
            } catch (InputException wrong) {
                session.say("The scenario is not planned yet. " + wrong.getMessage());
            }
        }
    }

    private void changed() {
        Scenario scenario = session.scenario();
        boolean movable = scenario.requests().stream().anyMatch(Request::mayMove);
        if (movable && !anyMovable && session.snapshot().stale()) {
            replanning.set(Replanning.SOME_CHANGES);
        }
        anyMovable = movable;
        followGoal();
        assess(session.snapshot());
        checks.run(() -> check(scenario), checked -> {
            obstacles.set(checked.obstacles);
            problems = checked.problems;
            summarise();
        });
        if (session.currentPlan().isPresent()) {
            findFirstFit(scenario);
        }
        summarise();
    }

    /** A goal that is not the plan's would change nothing if every lightpath stayed. */
    private void followGoal() {
        Objective wanted = session.scenario().objective();
        goal.set(wanted);
        boolean other = session.snapshot()
                .planned()
                .filter(planned -> planned.objective() != wanted)
                .isPresent();
        if (other != otherGoal
                && replanning.get() != Replanning.SOME_CHANGES
                && options.algorithm.get() == Algorithm.AUTO) {
            replanning.set(other ? Replanning.AFRESH : Replanning.NEW_AND_CHANGED);
        }
        otherGoal = other;
    }

    private void assess(Snapshot snapshot) {
        assessed = snapshot;
        shortfall = Optional.empty();
        if (snapshot.currentPlan().isPresent() && Availability.isAskedOf(snapshot.scenario())) {
            assessments.run(() -> shortfallOf(snapshot), found -> {
                if (snapshot.equals(assessed)) {
                    shortfall = found;
                    summarise();
                }
            });
        }
    }

    private Optional<Concern> shortfallOf(Snapshot snapshot) {
        try {
            return ScenarioChecker.faults(snapshot.scenario()).isEmpty()
                    ? Concern.of(Availability.of(
                            snapshot.scenario(),
                            snapshot.currentPlan().orElseThrow(),
                            () -> !snapshot.equals(assessed)))
                    : Optional.empty();
        } catch (CancellationException outdated) {
            return Optional.empty();
        }
    }

    private record Checked(int problems, Map<Algorithm, String> obstacles) {}

    private static Checked check(Scenario scenario) {
        int faults = ScenarioChecker.faults(scenario).size();
        return new Checked(
                faults,
                faults > 0
                                || scenario.requests().isEmpty()
                                || !scenario.services().isEmpty()
                        ? Map.of()
                        : Planner.obstacles(scenario));
    }

    /** Until a snapshot has been indexed, the summary before it stays. */
    private void summarise() {
        Snapshot shown = session.snapshot();
        if (running.get()) {
            summary.set(PlanSummary.whileRunning(shown.scenario(), progress.get()));
        } else if (PlanSummary.isAtHand(shown)) {
            summary.set(PlanSummary.of(shown, firstFit, shortfall, problems));
        } else {
            summaries.run(shown::indexed, indexed -> summarise());
        }
    }

    /** One run. Once another scenario is opened, nothing that it reports is shown. */
    private final class Run implements Progress {
        private volatile boolean stopped;

        @Override
        public void report(Update update) {
            context.background().onUiThread(() -> {
                if (equals(run)) {
                    List<Update> before = progress.get();
                    int stride = before.size() < MAX_POINTS ? 1 : 2;
                    progress.set(Stream.concat(
                                    IntStream.range(0, before.size())
                                            .filter(i -> i % stride == 0)
                                            .mapToObj(before::get),
                                    Stream.of(update))
                            .toList());
                    summarise();
                }
            });
        }

        @Override
        public boolean cancelled() {
            return stopped;
        }

        void end(Runnable outcome) {
            if (equals(run)) {
                run = null;
                running.set(false);
                summarise();
                outcome.run();
                preview.set(List.of());
            }
        }
    }
}
