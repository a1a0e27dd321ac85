package flexgrid.desktop.planning;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.widget.Widgets;
import flexgrid.model.Algorithm;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The algorithm, the time limit, and the button that plans or stops. */
public final class PlanControls extends HBox {

    public PlanControls(PlanningViewModel model) {
        super(6);
        setAlignment(Pos.CENTER_LEFT);
        ComboBox<Algorithm> algorithm =
                Widgets.choice("Algorithm", List.of(Algorithm.values()), Algorithm::id, model.algorithm());
        algorithm.setId("algorithm");
        // The list's rows have a fixed height, which spares it measuring them all. The box must not take that height.
        algorithm.setPrefSize(130, 26);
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
        TextField seconds = Widgets.named(
                new TextField(),
                "Time limit in seconds. Leave it empty for 5 s, or up to a minute if the plan needs it.");
        seconds.setId("time-limit");
        seconds.setPromptText("5–60");
        seconds.setPrefWidth(56);
        seconds.setAlignment(Pos.CENTER_RIGHT);
        seconds.textProperty().bindBidirectional(model.seconds());
        seconds.setOnAction(event -> model.plan());
        Button plan = Widgets.named(Widgets.button(Feather.PLAY, "Plan", model::plan), "Plan (F5)");
        plan.setId("plan");
        plan.getStyleClass().add(Styles.ACCENT);
        Button stop = Widgets.named(
                Widgets.button(Feather.SQUARE, "Stop", model::stop), "Stop, and keep the best plan so far");
        stop.setId("stop");
        stop.getStyleClass().add(Styles.DANGER);
        plan.setPrefWidth(84);
        stop.setPrefWidth(84);
        getChildren()
                .addAll(
                        algorithm,
                        Widgets.label("for up to", Styles.TEXT_MUTED),
                        seconds,
                        Widgets.label("s ", Styles.TEXT_MUTED),
                        Widgets.shownWhen(plan, model.running().not()),
                        Widgets.shownWhen(stop, model.running()));
    }

    private static String purpose(Algorithm algorithm) {
        return switch (algorithm) {
            case AUTO -> "Runs what applies, then searches for better.";
            case PROPER_FSAP -> "For a line where no route lies inside another.";
            case UNIFORM_PTAS -> "For a line with equal requests: as near to optimal as epsilon asks.";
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
