package flexgrid.desktop.steps;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import flexgrid.chart.Colouring;
import flexgrid.chart.SpectrumDrawing;
import flexgrid.desktop.exchange.Exchange;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.shell.Topic;
import flexgrid.desktop.spectrum.SpectrumPane;
import flexgrid.desktop.widget.ResultTable;
import flexgrid.desktop.widget.TableHolder;
import flexgrid.desktop.widget.Widgets;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The spectrum after any step of the change, above the list of the steps. */
public final class StepsView extends BorderPane {
    private static final String TITLE = "Steps";
    private static final String EXPORT = "steps";

    private final StepsViewModel model;
    private final Settings settings;
    private final SpectrumPane pane;
    private final ResultTable table = new ResultTable("The steps");

    private StepsView(Shell shell, StepsViewModel model) {
        this.model = model;
        settings = shell.context().settings();
        pane = new SpectrumPane(settings);
        table.setId("steps");
        table.setPlaceholder(new Label());
        Label warnings = Widgets.paragraph("", "warnings");
        warnings.textProperty().bind(model.page().map(page -> String.join(" ", page.warnings())));
        setTop(new VBox(
                tools(shell),
                Widgets.shownWhen(warnings, warnings.textProperty().isNotEmpty())));
        BorderPane lower = new BorderPane(new TableHolder(table), stepper(), null, null, null);
        lower.setMinSize(0, 0);
        SplitPane split = new SplitPane(pane, lower);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.6);
        setCenter(Widgets.shownWhen(
                split, model.page().map(page -> page.procedure().isPresent())));
        listen();
        model.shown.bind(sceneProperty().isNotNull());
    }

    /** Plugs the view into the window. */
    public static void install(Shell shell) {
        StepsViewModel model = new StepsViewModel(shell.context());
        shell.addView(TITLE, Feather.LIST, () -> new StepsView(shell, model), Topic.LIVE_CHANNELS);
        Stream.of(EXPORT, "tapi-changes", "openconfig-changes")
                .forEach(id -> shell.exportAsShown(id, () -> model.export(id)));
        shell.addPlanMenuItems(
                Topic.LIVE_CHANNELS.of(Widgets.item(
                        "Steps of the change", () -> shell.shownView().set(TITLE))),
                Topic.LIVE_CHANNELS.of(Widgets.item("Mark as built", model::markAsBuilt)));
    }

    private HBox tools(Shell shell) {
        Label headline = Widgets.label("", Styles.TEXT_MUTED);
        headline.setId("steps-headline");
        headline.setMinWidth(0);
        headline.setWrapText(true);
        headline.textProperty().bind(model.page().map(StepsViewModel.Page::headline));
        MenuButton start = Widgets.named(new MenuButton(), "What is lit before the first step");
        start.setMnemonicParsing(false);
        start.textProperty()
                .bind(model.earlierFile()
                        .map(file -> "From: "
                                + file.map(path -> String.valueOf(path.getFileName()))
                                        .orElse("live channels")));
        start.getItems()
                .addAll(
                        Widgets.item("The live channels", model::startFromLiveChannels),
                        Widgets.item("An earlier plan…", model::startFromEarlierPlan));
        TextField size = Widgets.named(new TextField(), "The most steps in one maintenance window");
        size.setId("window-steps");
        size.setPrefWidth(52);
        size.textProperty().bindBidirectional(model.windowSteps);
        Button export = Widgets.tool(Feather.DOWNLOAD, "Export the steps…", () -> Exchange.export(shell, EXPORT));
        Button built = Widgets.tool(Feather.CHECK_SQUARE, "Mark as built", model::markAsBuilt);
        Stream.of(export, built)
                .forEach(button -> button.disableProperty()
                        .bind(model.page().map(page -> page.procedure().isEmpty())));
        Label sizeLabel = Widgets.label("Steps in a window");
        Stream.of(start, size, sizeLabel, export, built).forEach(control -> control.setMinWidth(Region.USE_PREF_SIZE));
        return Widgets.bar(
                headline,
                Widgets.shownWhen(Widgets.tool(Feather.X, "Cancel", model::cancel), model.busy()),
                new Spacer(),
                start,
                sizeLabel,
                size,
                export,
                built);
    }

    private HBox stepper() {
        Label caption = Widgets.label("");
        caption.setId("step-caption");
        caption.setMinWidth(0);
        caption.textProperty()
                .bind(model.picture()
                        .map(picture ->
                                picture.map(StepsViewModel.Picture::caption).orElse("")));
        return Widgets.bar(
                Widgets.iconButton(Feather.SKIP_BACK, "Before the first step", () -> model.taken.set(0)),
                Widgets.iconButton(Feather.CHEVRON_LEFT, "One step back", () -> model.go(-1)),
                Widgets.iconButton(Feather.CHEVRON_RIGHT, "One step on", () -> model.go(1)),
                Widgets.iconButton(
                        Feather.SKIP_FORWARD,
                        "After the last step",
                        () -> model.go(table.getItems().size())),
                caption);
    }

    private void listen() {
        model.page().addListener((property, before, now) -> {
            table.show(now.steps());
            table.getColumns().forEach(column -> column.setSortable(false));
            select();
        });
        table.getSelectionModel().selectedIndexProperty().addListener((property, before, now) -> {
            if (now.intValue() >= 0) {
                model.taken.set(now.intValue() + 1);
            }
        });
        model.taken.addListener((property, before, now) -> select());
        model.picture().addListener((property, before, now) -> now.ifPresent(this::show));
    }

    private void select() {
        int row = model.taken.get() - 1;
        if (row < 0) {
            table.getSelectionModel().clearSelection();
        } else if (row != table.getSelectionModel().getSelectedIndex()) {
            table.getSelectionModel().select(row);
            table.scrollTo(Math.max(0, row - 2));
        }
    }

    private void show(StepsViewModel.Picture picture) {
        pane.show(picture.chart(), (chart, palette) -> Colouring.ofChanges(chart, palette, picture.changes()));
        pane.decorate(
                new SpectrumDrawing.Emphasis(picture.touched(), Set.of(), false),
                drawing -> drawing.strike(picture.left(), settings.palette().danger));
        picture.touched().stream()
                .flatMap(id -> picture.chart().tilesOf(id).stream())
                .findFirst()
                .ifPresent(tile ->
                        pane.setViewport(pane.viewport().revealing(tile.range(), tile.firstRow(), tile.rows())));
    }
}
