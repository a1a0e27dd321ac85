package flexgrid.desktop.planning;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.report.Headlines;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The strip above the spectrum that sums the plan up, or says that it is out of date. */
public final class SummaryView extends HBox {
    private static final int MAX_FIGURES = 8;

    private static final double HEIGHT = 47;

    private final Label badge = Widgets.label("", "badge");
    private final Label message = Widgets.label("");
    private final List<FigureBox> figures =
            Stream.generate(FigureBox::new).limit(MAX_FIGURES).toList();

    public SummaryView(PlanningViewModel model) {
        setId("summary");
        getStyleClass().add("summary");
        setMinWidth(0);
        message.setId("plan-message");
        message.setWrapText(true);
        badge.setId("plan-state");
        badge.setMinWidth(Region.USE_PREF_SIZE);
        // The last figures tell least. Those that do not fit go to a second line, which is out of sight.
        FlowPane line = new FlowPane(0, HEIGHT, figures.toArray(FigureBox[]::new));
        Pane row = new Pane(line);
        line.prefWrapLengthProperty().bind(row.widthProperty());
        Rectangle inSight = new Rectangle(Short.MAX_VALUE, HEIGHT);
        row.setClip(inSight);
        row.setMinSize(0, HEIGHT);
        row.setPrefSize(0, HEIGHT);
        setHgrow(row, Priority.ALWAYS);
        Button again = Widgets.button(Feather.REFRESH_CW, "Plan again", model::plan);
        getChildren()
                .addAll(
                        badge,
                        Widgets.shownWhen(message, message.textProperty().isNotEmpty()),
                        Widgets.shownWhen(
                                again, model.summary().map(summary -> summary.state() == PlanSummary.State.STALE)),
                        row);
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
        List<Headlines.Figure> all = summary.figures();
        for (int i = 0; i < MAX_FIGURES; i++) {
            figures.get(i).show(i < all.size() ? all.get(i) : null);
        }
    }

    /** A figure's labels. They are reused, since a run changes its figures many times a second. */
    private static final class FigureBox extends VBox {
        private final Label name = Widgets.label("", "figure-name");
        private final Label value = Widgets.label("", "figure-value");
        private final Label note = Widgets.label("", "figure-name");

        FigureBox() {
            setPrefHeight(HEIGHT);
            HBox line = new HBox(5, value, note);
            line.setAlignment(Pos.BASELINE_LEFT);
            getChildren().addAll(name, line);
            getStyleClass().add("figure");
            managedProperty().bind(visibleProperty());
        }

        void show(Headlines.@Nullable Figure figure) {
            setVisible(figure != null);
            if (figure != null) {
                name.setText(figure.name());
                value.setText(figure.value());
                value.setAccessibleText(figure.name() + " " + figure.value());
                value.pseudoClassStateChanged(Styles.STATE_DANGER, figure.alarming());
                note.setText(figure.note());
            }
        }
    }
}
