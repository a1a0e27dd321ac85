package flexgrid.desktop.planning;

import flexgrid.chart.Captions;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Snapshot;
import flexgrid.desktop.widget.Widgets;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.objective.OwnProfits;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The plan's figures, what needs attention in full, the run as a plot, and what is proved. */
public final class PlanView extends VBox {
    private final FigureRow figures = new FigureRow();
    private final VBox concerns = new VBox();
    private final VBox notes = new VBox();
    private final VBox facts = new VBox();

    public PlanView(Context context, PlanningViewModel model) {
        getStyleClass().add("side-page");
        concerns.getStyleClass().add("form");
        notes.getStyleClass().add("form");
        facts.getStyleClass().add("form");
        getChildren()
                .addAll(
                        figures,
                        Widgets.shownWhen(
                                concerns,
                                model.summary()
                                        .map(summary -> !summary.concerns().isEmpty())),
                        Widgets.shownWhen(
                                new ProgressPlot(context, model),
                                model.progress().map(updates -> !updates.isEmpty())),
                        Widgets.shownWhen(
                                notes,
                                model.summary().map(summary -> !summary.notes().isEmpty())),
                        facts);
        model.summary().addListener((property, before, now) -> show(now));
        show(model.summary().get());
        Runnable show = () -> show(
                model.running().get() ? Optional.empty() : context.session().currentPlan(),
                context.session().snapshot());
        context.session().onChange(show);
        model.running().addListener((property, before, now) -> show.run());
    }

    private void show(PlanSummary summary) {
        figures.show(summary.figures());
        concerns.getChildren()
                .setAll(summary.concerns().stream()
                        .map(concern ->
                                Weights.marked(Widgets.paragraph(concern.detail(), "callout"), concern.weight()))
                        .toList());
        notes.getChildren()
                .setAll(summary.notes().stream()
                        .map(note -> Widgets.paragraph(note, "callout"))
                        .toList());
    }

    private void show(Optional<Plan> current, Snapshot snapshot) {
        facts.getChildren().clear();
        current.ifPresent(plan -> {
            Provenance provenance = plan.provenance();
            boolean withProfits = OwnProfits.in(snapshot.scenario());

            fact("Guarantee", provenance.guarantee());
            fact("Algorithm", plan.algorithm());
            fact("Class", provenance.instanceClass());
            fact("Highest slot", plan.slotsSpanned() == 0 ? "" : Integer.toString(plan.slotsSpanned() - 1));
            fact(
                    "Tried",
                    provenance.candidates().stream()
                            .map(tried -> tried.name()
                                    + (withProfits
                                            ? ": "
                                                    + Captions.number(
                                                            tried.profit().doubleValue(), 2)
                                            : ""))
                            .collect(Collectors.joining("\n")));
        });
    }

    private void fact(String name, String text) {
        if (!text.isEmpty()) {
            facts.getChildren().add(new HBox(Widgets.label(name, "field-name"), Widgets.paragraph(text)));
        }
    }
}
