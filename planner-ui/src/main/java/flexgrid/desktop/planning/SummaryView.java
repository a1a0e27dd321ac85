package flexgrid.desktop.planning;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.widget.Widgets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The strip above the spectrum that sums the plan up, or says that it is out of date. */
public final class SummaryView extends HBox {
    private final Label badge = Widgets.label("", "badge");
    private final Label message = Widgets.label("");
    private final HBox figures = new HBox();

    public SummaryView(PlanningViewModel model) {
        setId("summary");
        getStyleClass().add("summary");
        setMinWidth(0);
        message.setId("plan-message");
        message.setWrapText(true);
        badge.setId("plan-state");
        badge.setMinWidth(Region.USE_PREF_SIZE);
        figures.getStyleClass().add("figures");
        Button again = Widgets.button(Feather.REFRESH_CW, "Plan again", model::plan);
        getChildren()
                .addAll(
                        badge,
                        Widgets.shownWhen(message, message.textProperty().isNotEmpty()),
                        Widgets.shownWhen(
                                again, model.summary().map(summary -> summary.state() == Summary.State.STALE)),
                        figures);
        model.summary().addListener((property, before, now) -> show(now));
        show(model.summary().get());
    }

    private void show(Summary summary) {
        badge.setText(summary.badge());
        message.setText(summary.message());
        pseudoClassStateChanged(Styles.STATE_WARNING, summary.state() == Summary.State.STALE);
        badge.pseudoClassStateChanged(Styles.STATE_WARNING, summary.state() == Summary.State.STALE);
        badge.pseudoClassStateChanged(Styles.STATE_SUCCESS, summary.state() == Summary.State.GOOD);
        badge.pseudoClassStateChanged(Styles.STATE_DANGER, summary.state() == Summary.State.FAILED);
        badge.pseudoClassStateChanged(Styles.STATE_ACCENT, summary.state() == Summary.State.RUNNING);
        figures.getChildren()
                .setAll(summary.figures().stream().map(SummaryView::figure).toList());
    }

    private static VBox figure(Summary.Figure figure) {
        Label value = Widgets.label(figure.value(), "figure-value");
        value.setMinWidth(Region.USE_PREF_SIZE);
        value.setAccessibleText(figure.name() + " " + figure.value());
        HBox line = new HBox(5, value, Widgets.label(figure.note(), "figure-name"));
        line.setAlignment(Pos.BASELINE_LEFT);
        VBox box = new VBox(Widgets.label(figure.name(), "figure-name"), line);
        box.getStyleClass().add("figure");
        return box;
    }
}
