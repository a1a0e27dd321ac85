package flexgrid.desktop.tables;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.widget.Frames;
import flexgrid.desktop.widget.Widgets;
import flexgrid.edit.RequestEdits;
import flexgrid.io.report.FieldSheet;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Control;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tables panel: a tab for each list, and the tools that act on the one in front. */
public final class TablesView extends BorderPane {

    private final Context context;
    private final TabStrip tabs = new TabStrip();
    private final List<Page<?>> pages = new ArrayList<>();
    private final TextField filter = Widgets.named(new TextField(), "Filter the rows");
    private final Button add = Widgets.iconButton(Feather.PLUS, "Add a row", this::addRow);
    private final BooleanProperty allColumns = new SimpleBooleanProperty();
    private final ToggleButton columnFilters =
            Widgets.toggle(Feather.FILTER, "", "Filter column by column", new SimpleBooleanProperty());

    private final SheetsViewModel sheets;
    private final ToggleButton channels;
    private final ToggleButton weakPoints;
    private final ToggleButton problems;
    private final TrafficForm traffic = new TrafficForm();
    private Page<?> front;

    /** The last control is the window's own, and ends the bar. */
    public TablesView(Context context, Control last) {
        this.context = context;
        TableSpec.all().forEach(spec -> pages.add(new Page<>(spec)));
        front = pages.get(0);

        sheets = new SheetsViewModel(context);
        channels = sheetTab("Channels", sheets.channels(), sheets::selectChannel);
        weakPoints = sheetTab("Weak points", sheets.weakPoints(), sheets::selectWeakPoint);
        problems = problemsTab();

        tabs.chosen()
                .addListener((property, before, now) -> Stream.of(filter, columnFilters)
                        .forEach(tool -> tool.setDisable(pages.stream().noneMatch(page -> page.tab.equals(now)))));
        columnFilters.setId("column-filters");
        filter.setId("filter");
        filter.setPromptText("Filter");
        filter.setPrefWidth(100);
        filter.setMinWidth(70);
        filter.setOnAction(event -> requestFocus());
        filter.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN) {
                requestFocus();
                event.consume();
            }
        });
        MenuButton more =
                Widgets.named(new MenuButton("", new FontIcon(Feather.MORE_HORIZONTAL)), "More for this table");
        more.getStyleClass().addAll(Styles.FLAT, "tool", Tweaks.NO_ARROW);
        more.getItems().addAll(menuItems());
        HBox bar = Widgets.bar(tabs, new Spacer(), filter, columnFilters, add, more, last);
        bar.getStyleClass().add("tabbed");
        setTop(bar);
        setMinSize(0, 0);

        context.session().onSelect(this::followSelection);
        context.session()
                .onOpen(() -> pageOf(
                                context.session().scenario().services().isEmpty()
                                        ? Selection.Kind.REQUEST
                                        : Selection.Kind.SERVICE)
                        .bringForward());
        front.bringForward();
    }

    @Override
    public void requestFocus() {
        getCenter().requestFocus();
    }

    /** Whether the columns that the scenario does not use are shown too. */
    public BooleanProperty allColumns() {
        return allColumns;
    }

    public void toggleColumnFilters() {
        columnFilters.fire();
    }

    /** Brings forward the next table, or with -1 the one before. */
    public void step(int by) {
        tabs.step(by);
        requestFocus();
    }

    /** Brings forward the shortest table that has all that is selected, with those rows alone if there are several. */
    public void showOnlySelected() {
        Selection selection = context.session().selection();
        pages.stream()
                .filter(page -> page.model.spec().listing().kind() == selection.kind())
                .forEach(page -> page.model.clearFilters());
        pages.stream()
                .filter(page -> page.model.holdsAll(selection))
                .min(Comparator.comparingInt(page -> page.model.rows().get().total()))
                .ifPresent(page -> {
                    page.bringForward();
                    if (selection.keys().size() > 1
                            && selection.keys().size() < page.model.rows().get().total()) {
                        page.model.showOnlySelected();
                    }
                    requestFocus();
                });
    }

    public void showWeakPoints() {
        sheets.findWeakPoints();
        weakPoints.setSelected(true);
    }

    /** A command for each table, since those that the scenario does not use have no tab. */
    public Menu tablesMenu() {
        return new Menu(
                "Ta_ble",
                null,
                pages.stream()
                        .map(page -> Widgets.item(page.model.spec().title(), page::bringForward))
                        .toArray(MenuItem[]::new));
    }

    public void clearCells() {
        if (front.tab.isSelected()) {
            front.table().clearCells();
        }
    }

    public void focusFilter() {
        filter.requestFocus();
    }

    public void addRow() {
        if (!front.model.spec().open() || !front.tab.isSelected()) {
            pages.get(0).bringForward();
        }
        front.model.add();
        requestFocus();
    }

    /** Adds a service, and shows it in its table. */
    public void addService() {
        pageOf(Selection.Kind.SERVICE).bringForward();
        addRow();
    }

    /** The table that lists all of a kind. */
    private Page<?> pageOf(Selection.Kind kind) {
        return pages.stream()
                .filter(page -> page.model.spec().listing().kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    public void selectAll() {
        if (getCenter() instanceof SheetView sheet) {
            sheet.table().getSelectionModel().selectAll();
        } else {
            front.table().selectAll();
        }
    }

    public void deleteRows() {
        if (front.tab.isSelected()) {
            front.model.delete();
        }
    }

    public void copy() {
        if (getCenter() instanceof SheetView sheet) {
            sheet.table().copy();
            return;
        }

        front.model.copy(text ->
                Clipboard.getSystemClipboard().setContent(Map.of(javafx.scene.input.DataFormat.PLAIN_TEXT, text)));
    }

    /** Pastes rows, or a single column at the cursor. */
    public void paste() {
        paste(false);
    }

    /** Pastes any block over the cells from the cursor on. */
    public void pasteOverCells() {
        paste(true);
    }

    public void generateTraffic() {
        Scenario scenario = context.session().scenario();
        if (scenario.topology().nodes().size() < 2) {
            context.dialogs().inform("Draw the network first", "Traffic needs at least two sites.");
            return;
        }
        context.dialogs()
                .show(new TrafficDialog(traffic))
                .ifPresent(generator ->
                        context.run("No traffic was generated", () -> generator.requestsFor(scenario), requests -> {
                            pages.get(0).bringForward();
                            front.model.editAndShowAdded(
                                    "generate " + Words.count(requests.size(), "request"),
                                    now -> RequestEdits.add(now, requests));
                        }));
    }

    private void paste(boolean overCells) {
        String text = Clipboard.getSystemClipboard().getString();
        if (text == null || text.isBlank()) {
            context.dialogs()
                    .inform("There is nothing to paste", "Copy rows in a spreadsheet first, with their headings.");
        } else {
            Optional<Selection.Kind> other = Clippings.listFor(text, front.model.spec())
                    .filter(kind ->
                            !overCells && (kind != front.model.spec().listing().kind() || !front.tab.isSelected()));
            if (other.isPresent()) {
                pageOf(other.get()).bringForward();
                Frames.last(this::requestFocus);
            } else if (!front.tab.isSelected()) {
                context.session().say("This table is read-only. Choose the one to paste into.");
                return;
            }
            front.model.paste(text, front.table().cursorColumn(), overCells);
        }
    }

    private List<MenuItem> menuItems() {
        CheckMenuItem unused = new CheckMenuItem("Show unused columns");
        unused.selectedProperty().bindBidirectional(allColumns);
        return List.of(
                unused,
                tablesMenu(),
                new SeparatorMenuItem(),
                Widgets.item(
                        "Edit this column in the selected rows",
                        () -> front.table().edit()),
                Widgets.item("Add a row", this::addRow),
                Widgets.item("Delete the selected rows", this::deleteRows),
                new SeparatorMenuItem(),
                Widgets.item("Copy", this::copy),
                Widgets.item("Paste", this::paste),
                Widgets.item("Paste over cells", this::pasteOverCells),
                new SeparatorMenuItem(),
                Widgets.item("Generate traffic…", this::generateTraffic));
    }

    /** Brings forward a table of what is selected, unless that table would hide the requests while the network is drawn. */
    private void followSelection() {
        Selection selection = context.session().selection();
        boolean drawingFirstNetwork = !context.session().snapshot().hasTraffic();
        if (selection.keys().isEmpty()
                || drawingFirstNetwork
                || problems.isSelected()
                || (!front.tab.isSelected() && Widgets.holdsFocus(this))) {
            return;
        }
        if (SheetsViewModel.isSiteOrLink(selection)
                && !Widgets.holdsFocus(this)
                && !context.session().snapshot().lightpaths().isEmpty()) {
            channels.setSelected(true);
        } else if (!front.tab.isSelected() || !front.has(selection)) {
            pages.stream().filter(page -> page.has(selection)).findFirst().ifPresent(Page::bringForward);
        }
    }

    private ToggleButton sheetTab(
            String title, ObservableValue<Optional<FieldSheet>> sheet, Consumer<List<Object>> opened) {
        List<SheetView> built = new ArrayList<>(1);
        return passingTab(title, new SimpleStringProperty(""), sheet.map(Optional::isPresent), () -> {
            if (built.isEmpty()) {
                built.add(new SheetView(title, sheet, opened));
            }
            setCenter(built.get(0));
        });
    }

    private ToggleButton problemsTab() {
        ProblemList list = new ProblemList(new Problems(context));
        ToggleButton tab = passingTab(
                "Problems",
                Bindings.size(list.getItems()).asString(Locale.ROOT, "%d"),
                Bindings.isNotEmpty(list.getItems()),
                () -> setCenter(list));
        tab.getStyleClass().add("problems");
        return tab;
    }

    /** A tab that gives way to the last table once it has nothing to show. */
    private ToggleButton passingTab(
            String title, ObservableValue<String> count, ObservableValue<Boolean> present, Runnable chosen) {
        ToggleButton tab = tabs.add(title, count, present, chosen);
        present.addListener((property, before, now) -> {
            if (!now && tab.isSelected()) {
                front.bringForward();
            }
        });
        return tab;
    }

    /** A tab and its table, which is built when it is first shown. */
    private final class Page<T> {
        private final TableViewModel<T> model;
        private final ToggleButton tab;
        private @Nullable DataTable<T> table;

        Page(TableSpec<T> spec) {
            model = new TableViewModel<>(context, spec);
            boolean counted = Set.of(Selection.Kind.REQUEST, Selection.Kind.SERVICE)
                    .contains(spec.listing().kind());
            tab = tabs.add(
                    spec.title(),
                    model.rows()
                            .map(rows -> rows.order().size() < rows.total()
                                    ? rows.order().size() + " of " + rows.total()
                                    : counted && rows.total() > 0 ? Integer.toString(rows.total()) : ""),
                    model.rows().map(rows -> spec.isUsed(rows.snapshot().scenario(), rows.total())),
                    this::bringForward);
            model.allColumns().bind(allColumns);
        }

        boolean has(Selection selection) {
            return model.spec().listing().kind() == selection.kind()
                    && ((model.spec().open()
                                    && selection.of(Selection.Kind.REQUEST).stream()
                                            .noneMatch(
                                                    context.session().snapshot().riders()::isTrunk))
                            || !model.selectedPositions().isEmpty());
        }

        void bringForward() {
            filter.textProperty().unbindBidirectional(front.model.filter());
            columnFilters.selectedProperty().unbindBidirectional(front.model.filteringColumns());
            front = this;
            columnFilters.selectedProperty().bindBidirectional(model.filteringColumns());
            filter.textProperty().bindBidirectional(model.filter());
            tab.setSelected(true);
            add.setDisable(!model.spec().open());
            setCenter(table());
        }

        DataTable<T> table() {
            if (table == null) {
                table = new DataTable<>(context.session(), model, placeholder());
                Widgets.contextMenu(table, TablesView.this::menuItems);
            }
            return table;
        }

        private VBox placeholder() {
            TableSpec<T> spec = model.spec();
            List<Button> actions = new ArrayList<>();
            if (spec.open()) {
                actions.add(Widgets.button(Feather.CLIPBOARD, "Paste", TablesView.this::paste));
                actions.add(Widgets.button(Feather.PLUS, "Add", TablesView.this::addRow));
            }
            if (spec.open() && spec.listing().kind() == Selection.Kind.REQUEST) {
                actions.add(Widgets.button(Feather.SHUFFLE, "Generate…", TablesView.this::generateTraffic));
            }
            return Widgets.placeholder(Feather.LIST, "Nothing here yet", spec.advice(), actions.toArray(Button[]::new));
        }
    }
}
