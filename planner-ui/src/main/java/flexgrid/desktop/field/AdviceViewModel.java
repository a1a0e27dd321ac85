package flexgrid.desktop.field;

import flexgrid.advice.Advice;
import flexgrid.advice.LivePlan;
import flexgrid.advice.MarginAdviser;
import flexgrid.check.ScenarioChecker;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.report.AdviceTables;
import flexgrid.model.Part;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The lightpaths that lack margin, and the advice on the selected one. */
final class AdviceViewModel extends PageViewModel {
    private static final int MOST_LISTED = 1_000;

    private record Found(Scenario scenario, MarginAdviser adviser, List<MarginAdviser.Shortfall> shortfalls) {}

    /** The advice of the selected row of the lower table, if it has a change to make. */
    final ObjectProperty<Optional<Advice>> chosen = new SimpleObjectProperty<>(Optional.empty());

    private final Queue lists = new Queue();
    private final Queue advice = new Queue();
    private Optional<Found> found = Optional.empty();
    private List<Advice> options = List.of();

    AdviceViewModel(Context context) {
        super(context);
    }

    @Override
    void show(Snapshot snapshot) {
        found = Optional.empty();
        upper.set(Part.saying("Looking for lightpaths that lack margin…"));
        select(-1);
        lists.run(outdated -> find(snapshot, outdated), result -> {
            found = result;
            upper.set(result.map(each -> part(each.shortfalls, snapshot)).orElse(Part.saying(FAULTS)));
        });
    }

    /** Empty if the scenario has faults. */
    private static Optional<Found> find(Snapshot snapshot, BooleanSupplier outdated) {
        Scenario scenario = snapshot.scenario();
        if (!ScenarioChecker.faults(scenario).isEmpty()) {
            return Optional.empty();
        }
        MarginAdviser adviser =
                new MarginAdviser(scenario, snapshot.currentPlan().orElseGet(() -> LivePlan.of(scenario)));
        return Optional.of(new Found(
                scenario,
                adviser,
                adviser.shortfalls()
                        .takeWhile(each -> !outdated.getAsBoolean())
                        .limit(MOST_LISTED)
                        .toList()));
    }

    private static Part part(List<MarginAdviser.Shortfall> shortfalls, Snapshot snapshot) {
        boolean planned = snapshot.currentPlan().isPresent();
        String none = planned ? AdviceTables.NONE_LACKS : "No live channel lacks margin.";
        String some = (shortfalls.size() == MOST_LISTED ? "The first of those that lack" : "These lack")
                + " margin under full load. Select one for advice.";
        return new Part(
                (shortfalls.isEmpty() ? none : some)
                        + (planned ? "" : " Plan in the workbench to see the blocked requests too."),
                AdviceTables.shortfalls(shortfalls));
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
                outdated -> shortfall.map(each -> adviser.orElseThrow().advise(each, outdated)),
                result -> result.ifPresent(all -> {
                    options = all;
                    lower.set(new Part(
                            "The smallest change that is enough comes first. The steps of one option go together.",
                            AdviceTables.options(shortfall.orElseThrow(), all)
                                    .without("request")
                                    .withoutEmptyColumns(0)));
                }));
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
