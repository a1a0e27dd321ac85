package flexgrid.desktop.planning;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.report.Goals;
import flexgrid.model.Objective;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The goal, the way to the advanced options with the number that are changed, and the button that plans or stops. */
public final class PlanControls extends HBox {
    public PlanControls(Session session, PlanningViewModel model, Runnable showOptions) {
        super(5);
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(USE_PREF_SIZE);
        ComboBox<Objective> goal = Widgets.choice(
                "Goal", List.of(Objective.values()), each -> Goals.name(session.scenario(), each), model.goal());
        goal.setId("goal");
        // The list's rows have two lines. The box must not take their size.
        goal.setPrefSize(126, 26);
        goal.setMinHeight(0);
        goal.setMaxHeight(26);
        goal.setCellFactory(list -> new GoalCell(session, true));
        goal.setButtonCell(new GoalCell(session, false));

        Label name = Widgets.label("Goal", Styles.TEXT_MUTED);
        name.setId("goal-name");
        name.setLabelFor(goal);

        Button options = Widgets.iconButton(Feather.SLIDERS, "Advanced options", showOptions);
        options.setId("options");

        options.textProperty()
                .bind(model.options().unusual().map(all -> all.isEmpty() ? "" : Integer.toString(all.size())));
        options.accessibleHelpProperty().bind(model.options().unusual().map(all -> String.join(", ", all)));

        Button plan = Widgets.named(Widgets.button(Feather.PLAY, "Plan", model::plan), "Plan (F5)");
        plan.setId("plan");
        plan.getStyleClass().add(Styles.ACCENT);
        Button stop = Widgets.named(
                Widgets.button(Feather.SQUARE, "Stop", model::stop), "Stop, and keep the best plan so far");
        stop.setId("stop");
        stop.getStyleClass().add(Styles.DANGER);
        plan.setPrefWidth(76);
        stop.setPrefWidth(76);
        getChildren()
                .addAll(
                        name,
                        goal,
                        options,
                        Widgets.shownWhen(plan, model.running().not()),
                        Widgets.shownWhen(stop, model.running()));
    }

    /** A goal's name, which depends on the scenario. In the list it also has its meaning. */
    private static final class GoalCell extends ListCell<Objective> {
        private final Session session;
        private final boolean explained;

        GoalCell(Session session, boolean explained) {
            this.session = session;
            this.explained = explained;
            session.onChange(() -> updateItem(getItem(), isEmpty()));
        }

        @Override
        protected void updateItem(@Nullable Objective goal, boolean empty) {
            super.updateItem(goal, empty);
            String name = goal == null ? "" : Goals.name(session.scenario(), goal);
            setAccessibleText(name);
            if (explained && goal != null) {
                VBox lines = new VBox(
                        1, Widgets.label(name, Styles.TEXT_BOLD), Widgets.label(Goals.meaning(goal), "figure-name"));
                lines.setAlignment(Pos.CENTER_LEFT);
                setGraphic(lines);
            } else {
                setGraphic(null);
                setText(name);
            }
        }
    }
}
