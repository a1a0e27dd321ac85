package flexgrid.desktop.planning;

import atlantafx.base.theme.Styles;
import flexgrid.chart.Captions;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Snapshot;
import flexgrid.desktop.widget.Widgets;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.objective.OwnProfits;
import flexgrid.optics.PlanWarnings;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The run as a plot, what is proved about the plan, and the options that are seldom changed. */
public final class PlanView extends VBox {
    private final VBox facts = new VBox();

    public PlanView(Context context, PlanningViewModel model) {
        getStyleClass().add("side-page");
        facts.getStyleClass().add("form");
        CheckBox warmStart = Widgets.named(
                new CheckBox("Afresh, start from the plan shown"),
                "auto then keeps what it can of that plan, and improves on it");
        warmStart.selectedProperty().bindBidirectional(model.warmStart());
        VBox options = new VBox(
                option("Seed", "Another seed makes the search take other turns", model.seed()),
                option("Epsilon", "The accuracy asked of proper-fsap and uniform-ptas", model.epsilon()),
                warmStart);
        options.getStyleClass().add("form");
        getChildren()
                .addAll(
                        Widgets.shownWhen(
                                new ProgressPlot(context, model),
                                model.progress().map(updates -> !updates.isEmpty())),
                        facts,
                        Widgets.label("Options", Styles.TEXT_BOLD),
                        options);
        Runnable show = () -> show(
                model.running().get() ? Optional.empty() : context.session().currentPlan(),
                context.session().snapshot());
        context.session().onChange(show);
        model.running().addListener((property, before, now) -> show.run());
    }

    private void show(Optional<Plan> current, Snapshot snapshot) {
        facts.getChildren().clear();
        current.ifPresent(plan -> {
            Provenance provenance = plan.provenance();
            PlanWarnings warnings = snapshot.warnings();
            boolean withProfits = OwnProfits.in(snapshot.scenario());
            for (String sentence : warnings.sentences()) {
                Label callout = Widgets.paragraph(sentence, "callout");
                callout.pseudoClassStateChanged(Styles.STATE_WARNING, true);
                facts.getChildren().add(callout);
            }
            for (String note : warnings.otherNotes(plan)) {
                Label callout = Widgets.paragraph(note, "callout");
                callout.pseudoClassStateChanged(
                        Styles.STATE_DANGER, !plan.status().servesRequired());
                facts.getChildren().add(callout);
            }
            fact("Algorithm", plan.algorithm());
            fact("Class", provenance.instanceClass());
            fact("Guarantee", provenance.guarantee());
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

    private static HBox option(String name, String help, StringProperty text) {
        TextField field = Widgets.named(new TextField(), name + ". " + help);
        field.textProperty().bindBidirectional(text);
        field.setPrefColumnCount(6);
        HBox row = new HBox(Widgets.label(name, "field-name"), field);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
