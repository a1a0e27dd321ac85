package flexgrid.desktop.planning;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.widget.Widgets;
import flexgrid.optics.PlanWarnings;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The strip under the summary that says what is wrong with the plan, a line for each kind. */
public final class WarningsView extends HBox {
    private final VBox lines = new VBox(2);

    public WarningsView(PlanningViewModel model) {
        setId("warnings");
        getStyleClass().add("warnings");
        setMinWidth(0);
        lines.setMinWidth(0);
        lines.setAlignment(Pos.CENTER_LEFT);
        setHgrow(lines, Priority.ALWAYS);
        Button select = Widgets.button(Feather.CROSSHAIR, "Select them", model::selectWarned);
        select.setId("select-warned");
        select.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(new FontIcon(Feather.ALERT_TRIANGLE), lines, select);
        managedProperty().bind(visibleProperty());
        model.summary().addListener((property, before, now) -> show(now));
        show(model.summary().get());
    }

    private void show(PlanSummary summary) {
        setVisible(!summary.sentences().isEmpty());
        pseudoClassStateChanged(
                Styles.STATE_DANGER,
                summary.warnings().has(PlanWarnings.Kind.NO_MARGIN)
                        || !summary.blockedServices().isEmpty());
        lines.getChildren()
                .setAll(summary.sentences().stream()
                        .map(sentence -> Widgets.named(Widgets.label(sentence), sentence))
                        .toList());
    }
}
