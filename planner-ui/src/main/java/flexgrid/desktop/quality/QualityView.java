package flexgrid.desktop.quality;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.shell.Topic;
import flexgrid.desktop.widget.ResultTable;
import flexgrid.desktop.widget.TableHolder;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.report.QualityTable;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A table of each request's margin in each mode, above the line diagram of the selected row. */
public final class QualityView extends BorderPane {
    private static final String TITLE = "Quality";

    private QualityView(Context context) {
        QualityViewModel model = new QualityViewModel(context);
        TextField filter = Widgets.named(new TextField(), "Filter the rows");
        filter.setId("quality-filter");
        filter.setPromptText("Filter");
        filter.textProperty().bindBidirectional(model.filter());
        CheckBox feasible = new CheckBox("Only those that work");
        feasible.selectedProperty().bindBidirectional(model.onlyFeasible());
        HBox bar = Widgets.bar(
                Widgets.label("Margin in each mode", Styles.TEXT_BOLD),
                Widgets.label("on the fixed or shortest route, or pair of routes, under full load", Styles.TEXT_MUTED),
                new Spacer(),
                feasible,
                filter);
        setTop(new VBox(bar, addedAmplifiers(model)));

        ResultTable table = new ResultTable("The margin of each request in each mode");
        table.setId("margins");
        Label advice = Widgets.label("", Styles.TEXT_MUTED);
        advice.textProperty().bind(model.rows().map(QualityViewModel.Rows::advice));
        table.setPlaceholder(advice);
        table.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> model.select(now));
        model.rows().addListener((property, before, now) -> {
            table.show(now.table());
            table.getSelectionModel().selectFirst();
        });
        DiagramPane diagram = new DiagramPane(context.settings());
        diagram.diagram().bind(model.diagram());
        SplitPane split = new SplitPane(new TableHolder(table), diagram);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.58);
        setCenter(split);
        model.shown().bind(sceneProperty().isNotNull());
    }

    /** A line on the amplifiers that the planner adds, which unfolds to a table of them all. */
    private static VBox addedAmplifiers(QualityViewModel model) {
        Label assumed = Widgets.paragraph("");
        assumed.setId("added-amplifiers");
        assumed.textProperty().bind(model.rows().map(QualityViewModel.Rows::assumed));
        assumed.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(assumed, Priority.ALWAYS);
        ToggleButton list = new ToggleButton("List them");
        list.setMinWidth(USE_PREF_SIZE);
        HBox line = new HBox(10, assumed, list);
        line.setAlignment(Pos.CENTER_LEFT);
        line.getStyleClass().add("hint");
        ResultTable table = new ResultTable("The amplifiers that the planner adds");
        model.rows()
                .addListener((property, before, now) ->
                        table.show(QualityTable.ofAdded(now.added()).withoutEmptyColumns(1)));
        TableHolder holder = new TableHolder(table);
        holder.setMinHeight(190);
        holder.setPrefHeight(190);
        return Widgets.shownWhen(
                new VBox(line, Widgets.shownWhen(holder, list.selectedProperty())),
                assumed.textProperty().isNotEmpty());
    }

    /** Plugs the view into the window. */
    public static void install(Shell shell) {
        shell.addView(TITLE, Feather.ACTIVITY, () -> new QualityView(shell.context()), Topic.LINE_SYSTEM);
    }
}
