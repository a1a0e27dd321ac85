package flexgrid.desktop.field;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.shell.Topic;
import flexgrid.desktop.widget.ResultTable;
import flexgrid.desktop.widget.Widgets;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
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
        Label lacks = Widgets.paragraph("", "sheet-summary");
        lacks.textProperty().bind(model.lacks);
        VBox upper = FieldView.part(model.upper, rows);
        upper.getChildren().add(Widgets.shownWhen(lacks, model.lacks.isNotEmpty()));
        Label assumed = Widgets.paragraph("", "sheet-summary");
        assumed.textProperty().bind(model.assumed);
        BooleanProperty showsAssumed = new SimpleBooleanProperty();
        ToggleButton assumptions =
                Widgets.toggle(Feather.INFO, "What is assumed", "Show what is assumed", showsAssumed);
        assumptions.disableProperty().bind(model.assumed.isEmpty());
        Button export = FieldView.export(shell, "availability");

        SplitPane page = new SplitPane(
                upper, FieldView.part(model.lower, new ResultTable("Links and ducts by the traffic at risk")));
        page.setOrientation(Orientation.VERTICAL);
        page.setDividerPositions(0.64);
        model.shown.bind(sceneProperty().isNotNull());
        setTop(new VBox(
                Widgets.bar(
                        Widgets.label("Time up of each demand", Styles.TEXT_BOLD),
                        new Spacer(),
                        assumptions,
                        upgrade,
                        export),
                Widgets.shownWhen(assumed, showsAssumed)));
        setCenter(page);
    }

    /** Plugs the view into the window. */
    public static void install(Shell shell) {
        shell.addView(TITLE, Feather.SHIELD, () -> new AvailabilityView(shell), Topic.AVAILABILITY);
    }
}
