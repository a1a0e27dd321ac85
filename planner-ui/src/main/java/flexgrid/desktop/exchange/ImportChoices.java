package flexgrid.desktop.exchange;

import flexgrid.desktop.session.Session;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.report.Goals;
import flexgrid.model.Objective;
import flexgrid.optics.ModeCatalogue;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The choices under an import: the goal and a job's questions, and on request those that are seldom needed. */
public final class ImportChoices extends VBox {
    ImportChoices(ImportViewModel model, List<Node> ofJob) {
        super(8);
        BooleanProperty all = new SimpleBooleanProperty();
        FlowPane usual = row();
        FlowPane seldom = row();
        if (!model.isComparing()) {
            usual.getChildren().add(labelled("Goal", goal(model)));
            usual.getChildren().addAll(ofJob);
            if (model.canAddToOpen()) {
                usual.getChildren().add(box("add-to-open", "Add to the open scenario", model.addToOpen));
            }
            seldom.getChildren()
                    .addAll(
                            catalogue(model.answers),
                            box("generic-parts", "Add generic parts where there are none", model.answers.genericParts),
                            box("as-services", "Read demands as services, which share trunks", model.answers.services),
                            box(
                                    "combine",
                                    "Combine requests in Gb/s that have the same ends and rules",
                                    model.combine));
        }
        for (ImportAnswers.Box box : ImportAnswers.Box.values()) {
            HBox field = field(box.label, box.whenEmpty, box.columns, model.answers.text(box));
            if (!box.isForServices()) {
                seldom.getChildren().add(field);
            } else if (!model.isComparing()) {
                seldom.getChildren().add(Widgets.shownWhen(field, model.asksAboutServices()));
            }
        }
        seldom.getChildren().add(field("Attributes to leave out", "none", 8, model.answers.leftOut));
        HBox.setHgrow(usual, Priority.ALWAYS);
        HBox first =
                new HBox(usual, Widgets.toggle(Feather.SETTINGS, "More options", "More options of the import", all));
        first.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(first, Widgets.shownWhen(seldom, all));
    }

    /** A short answer that is typed, after its name. */
    public static HBox field(String name, String whenEmpty, int columns, StringProperty value) {
        TextField field = Widgets.named(new TextField(), name);
        field.setPromptText(whenEmpty);
        field.setPrefColumnCount(columns);
        field.textProperty().bindBidirectional(value);
        return labelled(name, field);
    }

    public static CheckBox box(String id, String text, BooleanProperty value) {
        CheckBox box = new CheckBox(text);
        box.setId(id);
        box.selectedProperty().bindBidirectional(value);
        return box;
    }

    private static ComboBox<Objective> goal(ImportViewModel model) {
        ComboBox<Objective> goal = Widgets.choice(
                "Goal",
                List.of(Objective.values()),
                each -> Goals.name(model.result().orElse(Session.BLANK), each),
                model.goal);
        goal.setId("import-goal");
        // A goal's name depends on whether the tables give profits.
        ListCell<Objective> shown = new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Objective item, boolean empty) {
                super.updateItem(item, empty);
                setText(goal.getConverter().toString(item));
            }
        };
        goal.setButtonCell(shown);
        model.outcome()
                .addListener((property, before, now) ->
                        shown.setText(goal.getConverter().toString(goal.getValue())));
        return goal;
    }

    private static ComboBox<Optional<ModeCatalogue>> catalogue(ImportAnswers answers) {
        return Widgets.choice(
                "Transceivers to add",
                Stream.concat(
                                Stream.of(Optional.<ModeCatalogue>empty()),
                                Stream.of(ModeCatalogue.values()).map(Optional::of))
                        .toList(),
                chosen ->
                        chosen.map(each -> "Add the " + each.title() + " modes").orElse("Add no modes"),
                answers.catalogue);
    }

    private static HBox labelled(String name, Control control) {
        Label label = new Label(name);
        label.setLabelFor(control);
        HBox both = new HBox(6, label, control);
        both.setAlignment(Pos.CENTER_LEFT);
        return both;
    }

    private static FlowPane row() {
        FlowPane row = new FlowPane(16, 6);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
