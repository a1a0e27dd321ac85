package flexgrid.desktop.planning;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.widget.Widgets;
import flexgrid.model.Algorithm;
import java.util.List;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The advanced options: the algorithm, its time, its seed and its tolerance. */
public final class OptionsView extends VBox {
    private final PlanningViewModel model;

    public OptionsView(PlanningViewModel model, Runnable compareAlgorithms) {
        this.model = model;
        AdvancedOptions options = model.options();
        getStyleClass().add("side-page");
        Button compare = Widgets.named(
                Widgets.button(Feather.BAR_CHART_2, "Compare algorithms", compareAlgorithms),
                "Compare algorithms: plan with each that applies, as a study");
        compare.setId("compare-algorithms");
        Button reset = Widgets.button(Feather.ROTATE_CCW, "Defaults", options::reset);
        TextField seconds = typed(
                "Time limit in seconds. Leave it empty for 5 s, or up to a minute if the plan needs it.",
                options.seconds);
        seconds.setId("time-limit");
        seconds.setPromptText("5–60");
        CheckBox warmStart = Widgets.named(
                new CheckBox("Head start from the plan shown"),
                "Head start: planning from scratch, auto keeps what it can of the plan shown, and improves on it");
        warmStart.selectedProperty().bindBidirectional(options.warmStart);
        VBox form = new VBox(
                row("Algorithm", algorithms()),
                row("Time limit, s", seconds),
                row("Seed", typed("Seed. Another seed makes the search take other turns.", options.seed)),
                row(
                        "Tolerance, ε",
                        typed(
                                "Tolerance: how much of their guarantee proper-fsap and uniform-ptas may give up for speed",
                                options.tolerance)));
        form.getStyleClass().add("form");
        getChildren()
                .addAll(
                        form,
                        warmStart,
                        new HBox(
                                6,
                                compare,
                                Widgets.shownWhen(reset, options.unusual().map(all -> !all.isEmpty()))));
    }

    private ComboBox<Algorithm> algorithms() {
        ComboBox<Algorithm> algorithm =
                Widgets.choice("Algorithm", List.of(Algorithm.values()), Algorithm::id, model.options().algorithm);
        algorithm.setId("algorithm");
        // The list's rows have a fixed height, which spares it measuring them all. The box must not take that height.
        algorithm.setPrefHeight(26);
        algorithm.setMinHeight(0);
        algorithm.setMaxHeight(26);
        algorithm.getProperties().put("comboBoxRowsToMeasureWidth", 1);
        algorithm.setCellFactory(list -> new AlgorithmCell(model));
        algorithm.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Algorithm item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null ? "" : item.id());
            }
        });
        return algorithm;
    }

    private TextField typed(String name, StringProperty text) {
        TextField field = Widgets.named(new TextField(), name);
        field.textProperty().bindBidirectional(text);
        field.setOnAction(event -> model.plan());
        return field;
    }

    private static HBox row(String name, Control editor) {
        Label label = Widgets.label(name, "field-name");
        label.setLabelFor(editor);
        editor.setPrefWidth(60);
        editor.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(editor, Priority.ALWAYS);
        HBox row = new HBox(label, editor);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private static String purpose(Algorithm algorithm) {
        return switch (algorithm) {
            case AUTO -> "Runs what applies, then searches for better.";
            case PROPER_FSAP -> "For a line where no route lies inside another.";
            case UNIFORM_PTAS -> "For a line with equal requests: as near to optimal as the tolerance asks.";
            case MAX_SMALL -> "For a line with equal requests: very fast.";
            case PAGING -> "For a line with equal profits and split blocks: optimal.";
            case FLOW -> "For a line with any profits and split blocks: optimal.";
            case FIRST_FIT -> "The lowest free slots, request by request. The baseline.";
        };
    }

    /** An algorithm with what it is for, or with why it does not apply. */
    private static final class AlgorithmCell extends ListCell<Algorithm> {
        private static final double WIDTH = 520;

        private final PlanningViewModel model;
        private final Label name = Widgets.label("");
        private final Label detail = Widgets.label("", "figure-name");
        private final VBox box = new VBox(1, name, detail);

        AlgorithmCell(PlanningViewModel model) {
            this.model = model;
            box.setPrefWidth(WIDTH);
            box.setMaxWidth(WIDTH);
            box.setAlignment(Pos.CENTER_LEFT);
            detail.setWrapText(true);
            detail.setMaxHeight(30);
            getStyleClass().add("algorithm-cell");
            model.obstacles().addListener((property, before, now) -> updateItem(getItem(), isEmpty()));
        }

        @Override
        protected void updateItem(@Nullable Algorithm algorithm, boolean empty) {
            super.updateItem(algorithm, empty);
            if (algorithm == null) {
                setGraphic(null);
                return;
            }
            String obstacle = model.obstacles().get().get(algorithm);
            name.setText(algorithm.id() + (obstacle == null ? "" : " does not apply"));
            name.getStyleClass().setAll("label", obstacle == null ? Styles.TEXT_BOLD : Styles.TEXT_MUTED);
            detail.setText(
                    obstacle == null
                            ? purpose(algorithm)
                            : obstacle.replace(name.getText() + ": it ", "It ").replace(name.getText() + ": ", ""));
            setGraphic(box);
            setAccessibleText(name.getText() + ". " + detail.getText());
        }
    }
}
