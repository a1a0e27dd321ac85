package flexgrid.desktop.field;

import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.shell.Topic;
import flexgrid.desktop.widget.ResultTable;
import flexgrid.desktop.widget.Widgets;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;

/** Whether each service stays up. The window offers it only for a scenario with a figure or a target of availability. */
public final class AvailabilityView extends BorderPane {
    public static final String TITLE = "Availability";

    private AvailabilityView(Shell shell) {
        AvailabilityViewModel model = new AvailabilityViewModel(shell.context());
        Button upgrade = Widgets.named(
                Widgets.button(Feather.CHECK, "Give the advised classes", model::upgrade),
                "Give each that misses its target the cheapest class that would meet it");
        upgrade.disableProperty().bind(model.upgraded.map(Optional::isEmpty));
        ResultTable rows = new ResultTable("The availability of each service and request");
        rows.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> model.choose(now));
        Label lacks = Widgets.paragraph("");
        lacks.textProperty().bind(model.lacks);
        HBox.setHgrow(lacks, Priority.ALWAYS);
        lacks.setMaxWidth(Double.MAX_VALUE);
        Button export = FieldView.export(shell, "availability");
        List.of(upgrade, export).forEach(button -> button.setMinWidth(USE_PREF_SIZE));
        SplitPane page = new SplitPane(
                FieldView.part(model.upper, rows),
                FieldView.part(model.lower, new ResultTable("Links and ducts by the traffic at risk")));
        page.setOrientation(Orientation.VERTICAL);
        page.setDividerPositions(0.64);
        model.shown.bind(sceneProperty().isNotNull());
        setTop(Widgets.bar(lacks, upgrade, export));
        setCenter(page);
    }

    /** Plugs the view into the window. */
    public static void install(Shell shell) {
        shell.addView(TITLE, Feather.SHIELD, () -> new AvailabilityView(shell), Topic.AVAILABILITY);
    }
}
