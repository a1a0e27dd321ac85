package flexgrid.desktop.planning;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.widget.Widgets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** The strip above the spectrum that sums the plan up, or says that it is out of date. */
public final class SummaryView extends HBox {
    private final Label badge = Widgets.label("", "badge");
    private final Label message = Widgets.label("");
    private final FigureRow figures = new FigureRow();

    public SummaryView(PlanningViewModel model) {
        setId("summary");
        getStyleClass().add("summary");
        setMinWidth(0);
        message.setId("plan-message");
        message.setWrapText(true);
        badge.setId("plan-state");
        badge.setMinWidth(Region.USE_PREF_SIZE);
        Button again = Widgets.button(Feather.REFRESH_CW, "Plan again", model::plan);
        getChildren()
                .addAll(
                        badge,
                        Widgets.shownWhen(message, message.textProperty().isNotEmpty()),
                        Widgets.shownWhen(
                                again, model.summary().map(summary -> summary.state() == PlanSummary.State.STALE)),
                        figures);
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
        figures.show(summary.figures());
    }
}
