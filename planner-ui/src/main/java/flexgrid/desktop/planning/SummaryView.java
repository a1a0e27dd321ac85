package flexgrid.desktop.planning;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.report.Concern;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The strip above the spectrum: the plan in one sentence, and a button for each thing that needs attention. */
public final class SummaryView extends VBox {
    private final Label badge = Widgets.label("", "badge");
    private final Label message = Widgets.paragraph("", "plan-sentence");
    private final FlowPane concerns = new FlowPane(6, 3);
    private final Consumer<Concern> showRows;
    private List<Concern> shown = List.of();

    public SummaryView(PlanningViewModel model, Consumer<Concern> showRows) {
        this.showRows = showRows;
        setId("summary");
        getStyleClass().add("summary");
        setMinWidth(0);
        message.setId("plan-message");
        HBox.setHgrow(message, Priority.ALWAYS);
        badge.setId("plan-state");
        badge.setMinWidth(Region.USE_PREF_SIZE);
        concerns.setId("concerns");
        Button again = Widgets.button(Feather.REFRESH_CW, "Plan again", model::plan);
        HBox lead = new HBox(
                10,
                badge,
                message,
                Widgets.shownWhen(again, model.summary().map(summary -> summary.state() == PlanSummary.State.STALE)));
        lead.setAlignment(Pos.CENTER_LEFT);
        getChildren()
                .addAll(
                        lead,
                        Widgets.shownWhen(
                                concerns,
                                model.summary()
                                        .map(summary -> !summary.concerns().isEmpty())));
        model.summary().addListener((property, before, now) -> show(now));
        show(model.summary().get());
    }

    private void show(PlanSummary summary) {
        badge.setText(summary.badge());
        message.setText(summary.message());
        pseudoClassStateChanged(Styles.STATE_WARNING, summary.state() == PlanSummary.State.STALE);
        badge.pseudoClassStateChanged(
                Styles.STATE_WARNING,
                summary.state() == PlanSummary.State.STALE || summary.state() == PlanSummary.State.AT_RISK);
        badge.pseudoClassStateChanged(Styles.STATE_SUCCESS, summary.state() == PlanSummary.State.GOOD);
        badge.pseudoClassStateChanged(Styles.STATE_DANGER, summary.state() == PlanSummary.State.FAILED);
        badge.pseudoClassStateChanged(Styles.STATE_ACCENT, summary.state() == PlanSummary.State.RUNNING);
        // A button that is made anew loses the keyboard's focus.
        if (!shown.equals(summary.concerns())) {
            shown = summary.concerns();
            concerns.getChildren().setAll(shown.stream().map(this::button).toList());
        }
    }

    private Button button(Concern concern) {
        Button button = Weights.marked(new Button(concern.brief()), concern.weight());
        button.setMnemonicParsing(false);
        button.getStyleClass().add("concern");
        button.setOnAction(event -> showRows.accept(concern));
        button.setAccessibleHelp(concern.detail());
        button.setTooltip(Widgets.tooltip(concern.detail()));
        return button;
    }
}
