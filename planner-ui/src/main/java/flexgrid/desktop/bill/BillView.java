package flexgrid.desktop.bill;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import flexgrid.desktop.bill.BillViewModel.Bill;
import flexgrid.desktop.bill.BillViewModel.Page;
import flexgrid.desktop.exchange.Exchange;
import flexgrid.desktop.fields.Listing;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.inspector.InspectorView;
import flexgrid.desktop.planning.FigureRow;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.shell.Topic;
import flexgrid.desktop.tables.ListingTable;
import flexgrid.desktop.widget.ResultTable;
import flexgrid.desktop.widget.TableHolder;
import flexgrid.desktop.widget.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What the plan costs: the totals, a chart of them, and under tabs the order's tables and the catalogue that prices it. */
public final class BillView extends BorderPane {
    public static final String TITLE = "Order";

    private final Context context;
    private final BillViewModel model;
    private final CatalogueViewModel catalogue;
    private final ToggleGroup group = Widgets.oneAlwaysChosen();
    private final HBox tabs = new HBox();
    private final HBox tools = new HBox();
    private final BorderPane lower = new BorderPane();
    private final SplitPane split = new SplitPane(lower);
    private final SpendPane chart;
    /** Until the user chooses a tab, the first that there is stays in front, so a new plan shows its order. */
    private boolean firstTabShown;

    private BillView(Shell shell, CatalogueViewModel catalogue) {
        this.catalogue = catalogue;
        context = shell.context();
        model = new BillViewModel(context);
        chart = new SpendPane(context.settings(), model.bill().map(Bill::chart));
        setTop(summary(shell));
        Stream.of(Page.values()).forEach(this::addTab);
        addTab("Parts", Listings.PARTS);
        addTab("Stock", Listings.STOCK);
        tabs.setMinWidth(0);
        tools.setAlignment(Pos.CENTER_RIGHT);
        HBox bar = Widgets.bar(tabs, new Spacer(), tools);
        bar.getStyleClass().add("tabbed");
        lower.setTop(bar);
        lower.setMinSize(0, 0);
        split.setOrientation(Orientation.VERTICAL);
        setCenter(split);
        model.bill().addListener((property, before, now) -> arrange());
        catalogue.hasParts().addListener((property, before, now) -> arrange());
        model.shown().bind(sceneProperty().isNotNull());
    }

    /** Plugs the view into the window. */
    public static void install(Shell shell, Exchange exchange) {
        CatalogueViewModel catalogue = new CatalogueViewModel(shell.context(), exchange::askForFiles);
        shell.addView(TITLE, Feather.SHOPPING_CART, () -> new BillView(shell, catalogue), Topic.PRICES);
        shell.addPlanMenuItems(Topic.PRICES.of(Widgets.item("Price the network…", () -> {
            if (catalogue.priceTheNetwork()) {
                shell.shownView().set(TITLE);
            }
        })));
    }

    private VBox summary(Shell shell) {
        Label headline = Widgets.label("", Styles.TEXT_BOLD);
        headline.setId("bill-headline");
        headline.setMinWidth(0);
        headline.textProperty().bind(model.bill().map(Bill::headline));
        Button price = Widgets.tool(Feather.TAG, "Price the network…", catalogue::priceTheNetwork);
        Button keep = Widgets.tool(Feather.COLUMNS, "Keep to compare", model::keep);
        Button forget = Widgets.tool(Feather.X, "Stop comparing", model::forget);
        Button export = Widgets.tool(Feather.DOWNLOAD, "Export the order…", () -> Exchange.export(shell, "order"));
        Stream.of(keep, export)
                .forEach(button -> button.disableProperty()
                        .bind(model.bill().map(bill -> bill.order().isEmpty())));
        FigureRow figures = new FigureRow();
        model.bill().addListener((property, before, now) -> figures.show(now.figures()));
        figures.getStyleClass().add("summary");
        return new VBox(
                Widgets.bar(headline, new Spacer(), price, keep, Widgets.shownWhen(forget, model.comparing()), export),
                Widgets.shownWhen(
                        figures, model.bill().map(bill -> !bill.figures().isEmpty())),
                sentences(Bill::warnings, "warnings"),
                sentences(Bill::notes, "sheet-summary", Styles.TEXT_MUTED));
    }

    private Label sentences(Function<Bill, List<String>> of, String... styles) {
        Label label = Widgets.paragraph("", styles);
        label.textProperty().bind(model.bill().map(bill -> String.join(" ", of.apply(bill))));
        return Widgets.shownWhen(label, label.textProperty().isNotEmpty());
    }

    private void addTab(Page page) {
        ResultTable table = new ResultTable(page.title);
        table.setPlaceholder(new Label());
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        model.bill()
                .addListener((property, before, now) ->
                        Optional.ofNullable(now.tables().get(page)).ifPresent(table::show));
        addTab(
                page.title,
                new TableHolder(table),
                model.bill().map(bill -> bill.tables().containsKey(page)));
    }

    private <T> void addTab(String title, Listing<T> listing) {
        Runnable delete = () -> catalogue.delete(listing);
        BorderPane page = new BorderPane(
                new ListingTable<>(context, title, listing, new SimpleObjectProperty<>(row -> true), delete));
        ScrollPane settings = InspectorView.settingsForm(context.session(), Listings.CATALOGUE);
        settings.setPrefWidth(210);
        page.setRight(settings);
        addTab(
                title,
                page,
                catalogue.hasParts(),
                Widgets.tool(Feather.PLUS, "Add", () -> listing.add(context.session())),
                Widgets.tool(Feather.TRASH_2, "Delete", delete));
    }

    private void addTab(String title, Node page, ObservableValue<Boolean> offered, Button... buttons) {
        ToggleButton tab = Widgets.tab(group, title, () -> {
            firstTabShown = false;
            lower.setCenter(page);
            tools.getChildren().setAll(buttons);
        });
        page.visibleProperty().bind(offered);
        tabs.getChildren().add(Widgets.shownWhen(tab, offered));
    }

    /** Leaves a tab that has gone. The chart takes room only while there is one. */
    private void arrange() {
        if (firstTabShown || !(group.getSelectedToggle() instanceof ToggleButton chosen) || !chosen.isVisible()) {
            tabs.getChildren().stream()
                    .filter(Node::isVisible)
                    .findFirst()
                    .ifPresent(tab -> ((ToggleButton) tab).setSelected(true));
            firstTabShown = true;
        }
        boolean charted = model.bill().get().chart().isPresent();
        if (!charted) {
            split.getItems().remove(chart);
        } else if (!split.getItems().contains(chart)) {
            split.getItems().add(chart);
            split.setDividerPositions(0.62);
        }
    }
}
