package flexgrid.desktop.steps;

import flexgrid.Planner;
import flexgrid.chart.SpectrumChart;
import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.Change;
import flexgrid.edit.Changes;
import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.io.export.StepFiles;
import flexgrid.io.json.PlanJson;
import flexgrid.io.report.Procedure;
import flexgrid.io.report.StepWords;
import flexgrid.io.table.Table;
import flexgrid.migration.AsBuilt;
import flexgrid.migration.Migration;
import flexgrid.migration.Step;
import flexgrid.migration.Transition;
import flexgrid.model.InputException;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.ServicePath;
import flexgrid.routing.RoutedSegment;
import flexgrid.text.Words;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The steps to the current plan, and the one that is looked at. They are worked out only while they are shown. */
final class StepsViewModel {
    /**
     * What there is to say.
     *
     * @param procedure empty while there are no steps to show, for the reason in the headline
     */
    record Page(String headline, List<String> warnings, Optional<Procedure> procedure, Table steps) {
        static Page saying(String headline) {
            return new Page(headline, List.of(), Optional.empty(), new Table("", List.of(), List.of()));
        }
    }

    /**
     * The network after a step.
     *
     * @param changes what the step did, if it left a lightpath lit
     * @param touched the lightpath that it changed, or the trunks that it put a service on
     * @param left the segments that it turned off
     */
    record Picture(
            SpectrumChart chart,
            Map<String, Change> changes,
            Set<String> touched,
            List<Segment> left,
            String caption) {}

    private static final String CANCELLED = "The search for the steps was cancelled.";

    /** How many steps have been taken. */
    final IntegerProperty taken = new SimpleIntegerProperty();

    final StringProperty windowSteps = new SimpleStringProperty(Integer.toString(Migration.DEFAULT_WINDOW_STEPS));
    final BooleanProperty shown = new SimpleBooleanProperty();

    private final Context context;
    private final Session session;
    private final LatestTaskRunner searches;
    private final LatestTaskRunner pictures;
    private final ReadOnlyObjectWrapper<Page> page = new ReadOnlyObjectWrapper<>(Page.saying(""));
    private final ReadOnlyObjectWrapper<Optional<Picture>> picture = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Path>> earlierFile = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private AtomicBoolean cancelled = new AtomicBoolean();

    /** Null unless it is that of the plan which is shown. */
    private @Nullable Migration known;

    StepsViewModel(Context context) {
        this.context = context;
        session = context.session();
        searches = context.latest();
        pictures = context.latest();
        session.onChange(this::forget);
        session.onOpen(this::startFromLiveChannels);
        earlierFile.addListener((property, before, now) -> forget());
        shown.addListener((property, before, now) -> refresh());
        windowSteps.addListener((property, before, now) -> refresh());
        taken.addListener((property, before, now) -> draw());
    }

    ReadOnlyObjectProperty<Page> page() {
        return page.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<Picture>> picture() {
        return picture.getReadOnlyProperty();
    }

    /** The plan that is lit beside the live channels, if one was chosen. */
    ReadOnlyObjectProperty<Optional<Path>> earlierFile() {
        return earlierFile.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    /** An export of the change that starts where the steps do, also while those are not shown. */
    Export export(String id) {
        Map<Export.Choice, String> choices = Map.of(
                Exports.LIVE,
                earlierFile.get().map(Path::toString).orElse(""),
                StepFiles.WINDOW_STEPS,
                windowSteps.get());
        return page.get()
                .procedure
                .map(StepFiles::of)
                .filter(steps -> steps.id().equals(id))
                .orElseGet(() -> Exports.named(id).choosing(choices));
    }

    void startFromLiveChannels() {
        earlierFile.set(Optional.empty());
    }

    void startFromEarlierPlan() {
        context.dialogs()
                .fileToOpen("The plan that is lit", List.of(Dialogs.FileType.of("Plans", "*.json")))
                .ifPresent(file -> earlierFile.set(Optional.of(file)));
    }

    void cancel() {
        cancelled.set(true);
    }

    /** Takes so many steps more, or fewer. */
    void go(int steps) {
        taken.set(Math.max(0, Math.min(page.get().steps.rows().size(), taken.get() + steps)));
    }

    /** Makes the plan the live network, as one step of undo. */
    void markAsBuilt() {
        Snapshot snapshot = session.snapshot();
        Plan plan = snapshot.currentPlan().orElse(null);
        if (plan == null) {
            context.dialogs().inform("Plan first", noPlan(snapshot));
            return;
        }
        context.run("The plan could not be marked as built", () -> built(snapshot.scenario(), plan), built -> {
            if (!session.scenario().equals(snapshot.scenario())) {
                session.say("The scenario was edited meanwhile, so nothing was marked as built.");
                return;
            }
            startFromLiveChannels();
            session.adopt("mark as built", built.scenario(), built.plan().orElse(null));
            int carried = plan.clients().services().size();
            session.say("Marked as built: " + Words.count(plan.lightpaths().size(), "live channel")
                    + (carried == 0 ? "." : ", with " + Words.count(carried, "service") + " as their clients."));
        });
    }

    /** What the plan blocks is left to the next run, which may take long. */
    private static Snapshot built(Scenario scenario, Plan plan) {
        Scenario built = AsBuilt.of(scenario, plan);
        return plan.blocked().isEmpty() && plan.clients().blocked().isEmpty()
                ? new Snapshot(built, Planner.plan(built), built)
                : Snapshot.unplanned(built);
    }

    private static String noPlan(Snapshot snapshot) {
        return snapshot.stale()
                ? "The scenario has changed since it was planned. Plan again."
                : "There is no plan yet. The steps lead from the live channels to a plan.";
    }

    private void forget() {
        known = null;
        taken.set(0);
        refresh();
    }

    private void refresh() {
        cancel();
        Snapshot snapshot = session.snapshot();
        Plan plan = snapshot.currentPlan().orElse(null);
        Migration found = known;
        Optional<Path> earlier = earlierFile.get();
        String size = windowSteps.get();
        AtomicBoolean stop = new AtomicBoolean();
        cancelled = stop;
        boolean searching = shown.get() && plan != null;
        busy.set(searching && found == null);
        if (found == null) {
            show(Page.saying(plan == null ? noPlan(snapshot) : "Finding the steps…"));
        }
        searches.run(
                () -> plan == null || !searching
                        ? Optional.<Page>empty()
                        : Optional.of(find(
                                () -> found != null
                                        ? found
                                        : Migration.of(
                                                Transition.of(
                                                        snapshot.scenario(),
                                                        plan,
                                                        earlier.map(PlanJson::read)
                                                                .orElse(null)),
                                                Migration.DEFAULT_TIME_LIMIT,
                                                stop::get),
                                size)),
                result -> result.ifPresent(next -> {
                    busy.set(false);
                    known = next.procedure.map(Procedure::migration).orElse(found);
                    show(next);
                }));
    }

    private static Page find(Supplier<Migration> migration, String windowSize) {
        try {
            int size = StepFiles.whole("Steps in a window", windowSize, Migration.DEFAULT_WINDOW_STEPS);
            Procedure procedure = new Procedure(migration.get(), size);
            return new Page(
                    procedure.summary(),
                    procedure.warnings(),
                    Optional.of(procedure),
                    procedure
                            .steps()
                            .select(
                                    "window",
                                    "step",
                                    "do",
                                    "what",
                                    "traffic",
                                    "from",
                                    "to",
                                    "customers",
                                    "services",
                                    "where"));
        } catch (CancellationException e) {
            return Page.saying(CANCELLED);
        } catch (InputException | IllegalStateException e) {
            return Page.saying(Dialogs.causeOf(e));
        }
    }

    private void show(Page next) {
        page.set(next);
        draw();
    }

    private void draw() {
        Page drawn = page.get();
        int count = Math.min(taken.get(), drawn.steps.rows().size());
        pictures.run(() -> drawn.procedure.map(procedure -> picture(procedure, count)), picture::set);
    }

    /** Pins are not drawn, since nearly every channel has one. */
    private static Picture picture(Procedure procedure, int count) {
        Migration migration = procedure.migration();
        Scenario scenario = migration.transition().scenario();
        SpectrumChart chart = SpectrumChart.of(
                scenario.withRequests(scenario.requests().stream()
                        .map(request -> request.withPin(List.of()))
                        .toList()),
                migration.lightpathsAfter(count));
        if (count == 0) {
            return new Picture(chart, Map.of(), Set.of(), List.of(), "This is what is lit before the first step.");
        }
        Step step = migration.steps().get(count - 1);
        StepWords words = new StepWords(scenario);
        String caption = "After step " + count + " of " + migration.steps().size() + ", in window "
                + procedure.windowOf(count - 1) + ". " + words.operation(step) + ": " + step.id() + ", at "
                + Words.some(procedure.placesOf(count - 1)) + ". " + StepWords.traffic(step);
        if (!(step instanceof Step.OfChannel channel)) {
            Set<String> trunks = Stream.ofNullable(((Step.OfService) step).to())
                    .flatMap(ServicePath::hops)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            return new Picture(chart, Map.of(), trunks, List.of(), caption);
        }
        return new Picture(
                chart,
                Changes.between(
                                scenario,
                                Stream.ofNullable(channel.from()).toList(),
                                Stream.ofNullable(channel.to()).toList())
                        .byRequest(),
                channel.to() == null ? Set.of() : Set.of(step.id()),
                words.changed(channel.from(), channel.to()).stream()
                        .map(RoutedSegment::segment)
                        .toList(),
                caption);
    }
}
