package flexgrid.desktop.field;

import atlantafx.base.controls.Spacer;
import flexgrid.desktop.exchange.Exchange;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.shell.Topic;
import flexgrid.desktop.widget.ResultTable;
import flexgrid.desktop.widget.TableHolder;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.export.Exports;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The pages for work on the line, under a row of tabs. */
public final class FieldView extends BorderPane {
    private final ToggleGroup tabs = Widgets.oneAlwaysChosen();
    private final HBox bar = Widgets.bar();
    private final HBox actions = new HBox(6);

    private FieldView(Shell shell) {
        Context context = shell.context();
        AdviceViewModel advice = new AdviceViewModel(context);
        ResultTable options = new ResultTable("The advice on the selected lightpath");
        options.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> advice.choose(now));
        Button follow = Widgets.button(Feather.CHECK, "Follow this option", advice::follow);
        follow.disableProperty().bind(advice.chosen.map(Optional::isEmpty));
        Button cancel = Widgets.named(
                Widgets.button(Feather.SQUARE, "Cancel", advice::cancel), "Stop, and keep what has been found");
        addPage("Advice", advice, options, Widgets.shownWhen(cancel, advice.busy), follow, export(shell, "advice"));
        addPage(
                "Line sheets",
                new LineSheetsViewModel(context),
                new ResultTable("The selected sheet"),
                export(shell, "line-sheets"));
        addPage("Spectrum for lease", new LeaseViewModel(context), null, export(shell, "lease"));
        MeasuredViewModel measured = new MeasuredViewModel(context);
        addPage(
                "Measured",
                measured,
                new ResultTable("Each measurement"),
                Widgets.button(Feather.FOLDER, "Open measurements…", measured::open));
        AuditViewModel audit = new AuditViewModel(context);
        Button save = Widgets.button(
                Feather.DOWNLOAD,
                "Export…",
                () -> Exchange.export(
                        shell, Exports.of("audit", List.of(audit.upper.get().table()))));
        save.disableProperty()
                .bind(audit.upper.map(part -> part.table().header().isEmpty()));
        addPage(
                "Audit",
                audit,
                null,
                Widgets.button(
                        Feather.FOLDER,
                        "Open channel list…",
                        () -> audit.open(network -> Exchange.askToCompare(shell, network))),
                save);
        actions.setAlignment(Pos.CENTER_RIGHT);
        bar.getChildren().addAll(new Spacer(), actions);
        setTop(bar);
        tabs.getToggles().get(0).setSelected(true);
    }

    private void addPage(String title, PageViewModel model, @Nullable ResultTable lower, Button... buttons) {
        ResultTable upper = new ResultTable(title);
        upper.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, now) -> model.select(
                        now == null ? -1 : model.upper.get().table().rows().indexOf(now)));
        SplitPane page = new SplitPane(part(model.upper, upper));
        if (lower != null) {
            page.getItems().add(part(model.lower, lower));
        }
        page.setOrientation(Orientation.VERTICAL);
        page.setDividerPositions(0.36);
        model.shown.bind(page.sceneProperty().isNotNull());
        bar.getChildren().add(Widgets.tab(tabs, title, () -> {
            setCenter(page);
            actions.getChildren().setAll(buttons);
        }));
    }

    static VBox part(ObjectProperty<PageViewModel.Part> part, ResultTable table) {
        Label text = Widgets.paragraph("");
        text.textProperty().bind(part.map(PageViewModel.Part::text));
        text.setMaxWidth(Double.MAX_VALUE);
        text.getStyleClass().add("hint");
        table.setPlaceholder(new Label());
        part.addListener((property, before, now) -> {
            table.getSelectionModel().clearSelection();
            table.show(now.table());
            table.getSelectionModel().selectFirst();
        });
        TableHolder holder = new TableHolder(table);
        VBox.setVgrow(holder, Priority.ALWAYS);
        return new VBox(Widgets.shownWhen(text, text.textProperty().isNotEmpty()), holder);
    }

    static Button export(Shell shell, String id) {
        return Widgets.button(Feather.DOWNLOAD, "Export…", () -> Exchange.export(shell, id));
    }

    /** Plugs the view into the window. */
    public static void install(Shell shell) {
        shell.addView("Field", Feather.TOOL, () -> new FieldView(shell), Topic.LINE_SYSTEM);
    }
}
