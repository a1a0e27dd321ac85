package flexgrid.desktop.field;

import flexgrid.advice.Advice;
import flexgrid.advice.AdviceRun;
import flexgrid.advice.LivePlan;
import flexgrid.advice.MarginAdviser;
import flexgrid.check.ScenarioChecker;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.report.AdviceTables;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The lightpaths that lack margin, and the advice on the selected one. */
final class AdviceViewModel extends PageViewModel {
    private static final int MOST_LISTED = 1_000;

    private record Found(
            Scenario scenario, MarginAdviser adviser, List<MarginAdviser.Shortfall> shortfalls, String text) {}

    private record Shown(List<Advice> options, Part part) {}

    /** The advice of the selected row of the lower table, if it has a change to make. */
    final ObjectProperty<Optional<Advice>> chosen = new SimpleObjectProperty<>(Optional.empty());

    /** Whether there is a search to cancel. */
    final BooleanProperty busy = new SimpleBooleanProperty();

    private final Queue lists = new Queue();
    private final Queue advice = new Queue();
    private Optional<Found> found = Optional.empty();
    private List<Advice> options = List.of();

    AdviceViewModel(Context context) {
        super(context);
        busy.bind(lists.running().or(advice.running()));
    }

    @Override
    void show(Snapshot snapshot) {
        found = Optional.empty();
        upper.set(Part.saying("Looking for lightpaths that lack margin…"));
        select(-1);
        lists.run(stop -> find(snapshot, new AdviceRun(AdviceRun.DEFAULT_TIME_LIMIT, stop)), result -> {
            found = result;
            upper.set(result.map(each -> new Part(each.text, AdviceTables.shortfalls(each.shortfalls)))
                    .orElse(Part.saying(Snapshot.FAULTS)));
        });
    }

    /** Empty if the scenario has faults. */
    private static Optional<Found> find(Snapshot snapshot, AdviceRun run) {
        Scenario scenario = snapshot.scenario();
        if (!ScenarioChecker.faults(scenario).isEmpty()) {
            return Optional.empty();
        }
        MarginAdviser adviser =
                new MarginAdviser(scenario, snapshot.currentPlan().orElseGet(() -> LivePlan.of(scenario)));
        AdviceRun.Found found = run.find(adviser, MOST_LISTED);
        return Optional.of(new Found(
                scenario,
                adviser,
                found.shortfalls(),
                text(run, found, snapshot.currentPlan().isPresent())));
    }

    private static String text(AdviceRun run, AdviceRun.Found found, boolean planned) {
        List<String> sentences = new ArrayList<>();
        if (!found.shortfalls().isEmpty()) {
            sentences.add((found.more() ? "The first of those that lack" : "These lack")
                    + " margin under full load. Select one for advice.");
        } else if (found.unchecked().isEmpty()) {
            sentences.add(planned ? AdviceTables.NONE_LACKS : "No live channel lacks margin.");
        }
        sentences.addAll(AdviceTables.notReached(run, List.of(), found.unchecked()));
        if (!planned) {
            sentences.add("Plan in the workbench to see the blocked requests too.");
        }
        return String.join(" ", sentences);
    }

    @Override
    void select(int row) {
        Optional<MarginAdviser.Shortfall> shortfall =
                found.filter(now -> row >= 0).map(now -> now.shortfalls.get(row));
        Optional<MarginAdviser> adviser = found.map(Found::adviser);
        options = List.of();
        chosen.set(Optional.empty());
        lower.set(Part.saying(shortfall.isEmpty() ? "" : "Trying changes to the line…"));
        advice.run(
                stop -> shortfall.map(each -> advise(adviser.orElseThrow(), each, stop)),
                result -> result.ifPresent(shown -> {
                    options = shown.options;
                    lower.set(shown.part);
                }));
    }

    private static Shown advise(MarginAdviser adviser, MarginAdviser.Shortfall shortfall, BooleanSupplier stop) {
        AdviceRun run = new AdviceRun(AdviceRun.DEFAULT_TIME_LIMIT, stop);
        AdviceRun.Advised advised = run.advise(adviser, shortfall);
        return new Shown(
                advised.options(),
                advised.options().isEmpty()
                        ? Part.saying(AdviceTables.notReached(run, List.of(advised), List.of())
                                .get(0))
                        : new Part(
                                "The smallest change that is enough comes first. The steps of one option go together.",
                                AdviceTables.options(shortfall, advised.options())
                                        .without("request")
                                        .withoutEmptyColumns(0)));
    }

    /** Ends the search for lightpaths, or for advice, and keeps what it has found. */
    void cancel() {
        lists.cancel();
        advice.cancel();
    }

    /** A row of the lower table was selected, or with null none. */
    void choose(@Nullable List<Object> row) {
        chosen.set(Optional.ofNullable(row)
                .map(cells -> options.get((Integer) cells.get(0) - 1))
                .filter(each -> !each.steps().isEmpty()));
    }

    /** Makes the changes of the chosen advice, as one step of undo. */
    void follow() {
        chosen.get()
                .filter(each ->
                        found.orElseThrow().scenario.equals(context.session().scenario()))
                .ifPresent(each -> {
                    context.session().edit("follow the advice", scenario -> each.followed());
                    context.session()
                            .say("Followed the advice: "
                                    + Words.count(each.steps().size(), "change") + ".");
                });
    }
}
