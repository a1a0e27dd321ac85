package flexgrid.desktop;

import flexgrid.desktop.document.Documents;
import flexgrid.desktop.document.Samples;
import flexgrid.desktop.job.Jobs;
import flexgrid.desktop.map.MapViewModel;
import flexgrid.desktop.planning.PlanningViewModel;
import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.shell.Topic;
import flexgrid.desktop.spectrum.SpectrumPane;
import flexgrid.desktop.spectrum.SpectrumViewModel;
import flexgrid.desktop.tables.TablesView;
import flexgrid.desktop.widget.Widgets;
import flexgrid.edit.Grooming;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeCatalogue;
import flexgrid.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** The menu bar. Every command of the application is in it, so the keyboard reaches them all. */
final class Menus {
    private static final String KEYS = """
            Spectrum
            Wheel: zoom the frequency. Over the links' names: scroll. With Ctrl: zoom the links.
            Drag free spectrum, an axis, or with the right button: pan. +, − and 0: zoom and fit.
            Drag a block or its edge: move or resize it, and pin it. Shift and drag: reserve.
            Arrows: select a block. Shift+←/→: move it. Ctrl+←/→: resize it. Enter: pin it. Esc: cancel.

            Map
            Draw tool: each click places a site and links it to the one before. Esc lifts the pen.
            Drag a site: move it. Double-click or F2: rename. Shift and click: select several.
            Arrows: select a site. Shift and an arrow: move it. N: add one. Enter: link to it while drawing.

            Tables
            Type, F2 or double-click: edit the marked column in all selected rows.
            Enter, Tab and the arrows: take the entry and move on. Esc: leave the cell as it was.
            Delete: clear the cell. Ctrl+Delete: delete the rows. Ctrl+Tab or Ctrl+PgDn: the next table.
            Click a heading: sort; with Shift, by several columns. Ctrl+Shift+L: filter column by column.

            Anywhere
            Ctrl+K: find a site, link, hut, request, service or command. Alt and a letter, or F10: the menus.
            Ctrl+J: the next step of the job, such as its export.
            Ctrl+1 to 4: go to the spectrum, the map, the tables or the inspector.""";

    private final Shell shell;
    private final Documents documents;
    private final Session session;
    private final Workbench workbench;
    private final Jobs jobs;
    private final Stage stage;
    private final BooleanBinding idle;
    private final MenuBar bar = new MenuBar();

    Menus(Shell shell, Workbench workbench, Jobs jobs, Stage stage) {
        this.jobs = jobs;
        this.shell = shell;
        this.documents = shell.documents();
        this.session = shell.context().session();
        this.workbench = workbench;
        this.stage = stage;
        this.idle = documents.isOpen().not().or(shell.shownView().isNotEqualTo(Shell.WORKBENCH));
    }

    MenuBar build(ObservableList<Samples.Sample> samples, Runnable quit) {
        bar.getMenus()
                .setAll(file(samples, quit), edit(), view(), network(), plan(), jobs.menu(this::afterTyping), help());
        bar.getMenus().forEach(menu -> MoreMenu.install(menu, shell.usedTopics()));
        bar.setUseSystemMenuBar(true);
        MenuKeys.install(bar, stage);
        stage.getScene().addEventFilter(KeyEvent.KEY_PRESSED, this::stepTableByKey);
        bar.setMinWidth(Region.USE_PREF_SIZE);
        return bar;
    }

    /** Takes the focus from a text field for a moment, so that what was typed there is entered before a command runs. */
    Runnable afterTyping(Runnable command) {
        return () -> {
            if (stage.getScene().getFocusOwner() instanceof TextInputControl typing) {
                stage.getScene().getRoot().requestFocus();
                // A cell's editor has closed by now, and its table takes the focus.
                Stream.<Node>iterate(typing, Objects::nonNull, Node::getParent)
                        .filter(node -> node.isVisible()
                                && (node.getParent() == null || node.getParent().isVisible()))
                        .findFirst()
                        .ifPresent(Node::requestFocus);
            }
            command.run();
        };
    }

    private Menu file(ObservableList<Samples.Sample> samples, Runnable quit) {
        Menu menu = menu(
                "_File",
                item("_New", "Shortcut+N", documents::create),
                item("_Open…", "Shortcut+O", () -> documents.askForFile().ifPresent(file -> shell.open(List.of(file)))),
                listed(
                        "Open _recent",
                        documents.recentFiles(),
                        file -> Widgets.plainItem(file.toString(), () -> shell.open(List.of(file)))),
                listed(
                        "Open sa_mple",
                        samples,
                        sample -> Widgets.plainItem(sample.name(), () -> documents.openSample(sample))),
                new SeparatorMenuItem(),
                unless(documents.isOpen().not(), item("_Save", "Shortcut+S", documents::save)),
                unless(documents.isOpen().not(), item("Save _as…", "Shortcut+Shift+S", documents::saveAs)),
                new SeparatorMenuItem());
        menu.getItems().addAll(shell.fileMenuItems());
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        unless(documents.isOpen().not(), item("_Close", "Shortcut+W", documents::close)),
                        item("_Quit", "Shortcut+Q", quit));
        return menu;
    }

    private Menu edit() {
        TablesView tables = workbench.tables;
        return menu(
                "_Edit",
                history("Undo", "Shortcut+Z", session.undoName(), session::undo),
                history(
                        "Redo",
                        System.getProperty("os.name").startsWith("Windows") ? "Shortcut+Y" : "Shortcut+Shift+Z",
                        session.redoName(),
                        session::redo),
                new SeparatorMenuItem(),
                outsideText("_Copy rows", "Shortcut+C", tables::copy),
                outsideText("_Paste", "Shortcut+V", tables::paste),
                outsideText("Paste _over cells", "Shortcut+Shift+V", tables::pasteOverCells),
                outsideText("_Delete", "Delete", workbench::deleteSelected),
                outsideText("Delete ro_ws", "Shortcut+Delete", tables::deleteRows),
                outsideText("Select _all rows", "Shortcut+A", tables::selectAll),
                new SeparatorMenuItem(),
                working("Add a _row", "Shortcut+Shift+N", () -> workbench.focus(tables, tables::addRow)),
                Topic.SERVICES.of(unless(
                        idle, Widgets.item("Add a ser_vice", () -> workbench.focus(tables, tables::addService)))),
                working("_Filter rows", "Shortcut+F", () -> workbench.focus(tables, tables::focusFilter)),
                working(
                        "Filter by co_lumn",
                        "Shortcut+Shift+L",
                        () -> workbench.focus(tables, tables::toggleColumnFilters)),
                item("F_ind…", "Shortcut+K", () -> Finder.show(shell, bar)),
                working("_Generate traffic…", "Shortcut+G", tables::generateTraffic),
                transceivers(),
                unless(
                        idle,
                        Widgets.item(
                                "Com_bine like requests",
                                () -> regroup(
                                        "combine requests",
                                        Grooming::combine,
                                        "No two requests for one rate in Gb/s have the same ends and rules."))),
                unless(
                        idle,
                        Widgets.item(
                                "Split combined re_quests",
                                () -> regroup(
                                        "split requests",
                                        Grooming::split,
                                        "No request is combined, apart from live channels."))),
                working("_Scenario settings", "Shortcut+Comma", () -> workbench.showSide(SidePanel.SCENARIO)));
    }

    private void regroup(String name, UnaryOperator<Scenario> edit, String ifUnchanged) {
        Session session = shell.context().session();
        int before = session.scenario().requests().size();
        session.edit(name, edit);
        int after = session.scenario().requests().size();
        String warning = after < before
                ? Grooming.costWarning(session.scenario())
                        .map(text -> " " + text)
                        .orElse("")
                : "";
        session.say(
                after == before ? ifUnchanged : Words.count(before, "request") + " became " + after + "." + warning);
    }

    private Menu transceivers() {
        Menu menu = new Menu("Add _transceivers");
        menu.disableProperty().bind(documents.isOpen().not());
        for (ModeCatalogue catalogue : ModeCatalogue.values()) {
            menu.getItems()
                    .add(Widgets.item(
                            catalogue.title(),
                            () -> shell.context()
                                    .session()
                                    .edit("add the " + catalogue.title() + " modes", catalogue::addTo)));
        }
        return menu;
    }

    private Menu view() {
        SpectrumPane chart = workbench.spectrum.pane();
        CheckMenuItem dark = new CheckMenuItem("_Dark theme");
        dark.selectedProperty().bindBidirectional(shell.context().settings().dark());
        dark.setAccelerator(KeyCombination.keyCombination("Shortcut+Shift+D"));
        CheckMenuItem unused = new CheckMenuItem("Unused _columns");
        unused.selectedProperty().bindBidirectional(workbench.tables.allColumns());
        Menu menu = menu(
                "_View",
                working("_Spectrum", "Shortcut+1", () -> workbench.focus(workbench.spectrum, chart::requestFocus)),
                working("_Map", "Shortcut+2", () -> workbench.focus(workbench.map, workbench.map::requestFocus)),
                working(
                        "_Tables",
                        "Shortcut+3",
                        () -> workbench.focus(workbench.tables, workbench.tables::requestFocus)),
                working("_Inspector", "Shortcut+4", () -> workbench.showSide(SidePanel.INSPECTOR)),
                working("_Enlarge or restore panel", "Shortcut+Shift+M", workbench::toggleEnlarged),
                new SeparatorMenuItem(),
                unless(idle, workbench.tables.tablesMenu()),
                working("_Next table", "Shortcut+Page Down", () -> stepTable(1)),
                working("_Previous table", "Shortcut+Page Up", () -> stepTable(-1)),
                unused,
                new SeparatorMenuItem(),
                working("_Zoom in", "Shortcut+Equals", chart::zoomIn),
                working("Zoom _out", "Shortcut+Minus", chart::zoomOut),
                working("_Fit", "Shortcut+0", chart::fit),
                working("Selected _route or corridor only", "Shortcut+R", workbench.spectrumModel::showSelectedLinks),
                working("_All links", "Shortcut+Shift+R", workbench.spectrumModel::showAllLinks),
                new SeparatorMenuItem(),
                dark,
                unless(idle, Widgets.item("Reset _layout", workbench::resetArrangement)));
        Menu views = menu("_Views", viewItem(Shell.WORKBENCH));
        shell.views().forEach(view -> views.getItems().add(viewItem(view.title())));
        menu.getItems().addAll(0, List.of(views, new SeparatorMenuItem()));
        return menu;
    }

    private void stepTable(int by) {
        workbench.focus(workbench.tables, () -> workbench.tables.step(by));
    }

    /** Tables and the traversal of the focus would take these keys before the menus see them. */
    private void stepTableByKey(KeyEvent event) {
        KeyCode code = event.getCode();
        if (!idle.get()
                && (code == KeyCode.TAB
                        ? event.isControlDown()
                        : event.isShortcutDown() && (code == KeyCode.PAGE_DOWN || code == KeyCode.PAGE_UP))) {
            event.consume();
            afterTyping(() -> stepTable(code == KeyCode.PAGE_UP || event.isShiftDown() ? -1 : 1))
                    .run();
        }
    }

    private Menu network() {
        MapViewModel map = workbench.mapModel;
        Menu menu = menu(
                "_Network",
                working(
                        "_Draw sites and links",
                        "Shortcut+D",
                        () -> workbench.focus(workbench.map, () -> {
                            map.drawing().set(!map.drawing().get());
                            workbench.map.requestFocus();
                        })),
                working("_Link selected sites", "Shortcut+L", map::connectSelected),
                unless(idle, Widgets.item("_Rename…", map::renameSelected)),
                new SeparatorMenuItem(),
                unless(
                        idle,
                        Widgets.item(
                                "_Weak points",
                                () -> workbench.focus(workbench.tables, workbench.tables::showWeakPoints))),
                unless(idle, Widgets.item("_Take corridor out as a line", workbench::extractCorridor)));
        shell.linkActions()
                .forEach(action -> menu.getItems()
                        .add(unless(
                                idle,
                                Widgets.item(
                                        action.title(),
                                        () -> workbench.spectrumModel.withSelectedLinks(action.action())))));
        return menu;
    }

    private Menu plan() {
        PlanningViewModel planning = workbench.planning;
        SpectrumViewModel spectrum = workbench.spectrumModel;
        Menu menu = menu(
                "_Plan",
                unless(idle.or(planning.running()), item("_Plan", "F5", planning::plan)),
                unless(planning.running().not(), item("_Stop", "Shift+F5", planning::stop)),
                new SeparatorMenuItem(),
                working("Pin se_lected", "Shortcut+P", spectrum.edits()::pinSelected),
                working("_Unpin selected", "Shortcut+U", spectrum.edits()::unpinSelected),
                working("Pin _all", "Shortcut+Shift+P", spectrum.edits()::pinAll),
                unless(idle, Widgets.item("U_npin all", spectrum.edits()::unpinAll)),
                new SeparatorMenuItem(),
                ofLiveChannels("Make selected _movable", () -> spectrum.edits().makeSelectedMovable(true)),
                ofLiveChannels("_Keep selected in place", () -> spectrum.edits().makeSelectedMovable(false)),
                ofLiveChannels("Make all mo_vable", () -> spectrum.edits().makeAllMovable(true)),
                ofLiveChannels("K_eep all in place", () -> spectrum.edits().makeAllMovable(false)),
                new SeparatorMenuItem(),
                unless(
                        idle,
                        Widgets.item(
                                "_Reserve spectrum",
                                () -> spectrum.edits().reserving().set(true))),
                new SeparatorMenuItem());
        menu.getItems().addAll(shell.planMenuItems());
        return menu;
    }

    private Menu help() {
        Dialogs dialogs = shell.context().dialogs();
        String version = Objects.requireNonNullElse(Menus.class.getPackage().getImplementationVersion(), "");
        return menu(
                "_Help",
                item("_Mouse and keys", "F1", () -> dialogs.inform("Mouse and keys", KEYS)),
                Widgets.item(
                        "_About",
                        () -> dialogs.inform(
                                Documents.PRODUCT + " " + version,
                                "Routes and spectrum for flexgrid optical networks.\nSettings and autosaves are kept in "
                                        + shell.context().settings().folder() + ".")));
    }

    private MenuItem ofLiveChannels(String text, Runnable action) {
        return Topic.LIVE_CHANNELS.of(unless(idle, Widgets.item(text, action)));
    }

    private MenuItem viewItem(String title) {
        return unless(
                documents.isOpen().not(),
                Widgets.item(title, () -> shell.shownView().set(title)));
    }

    private MenuItem history(String verb, String shortcut, ReadOnlyStringProperty step, Runnable action) {
        MenuItem item = unless(step.isEmpty(), Widgets.item(verb, shortcut, action));
        item.setMnemonicParsing(false);
        item.textProperty().bind(step.map(name -> verb + " " + name));
        return item;
    }

    private MenuItem item(String text, String shortcut, Runnable action) {
        return Widgets.item(text, shortcut, afterTyping(action));
    }

    /** An item that needs the workbench to be shown. */
    private MenuItem working(String text, String shortcut, Runnable action) {
        return unless(idle, item(text, shortcut, action));
    }

    /** An item whose shortcut means something else while text is typed. */
    private MenuItem outsideText(String text, String shortcut, Runnable action) {
        var focus = stage.getScene().focusOwnerProperty();
        return unless(
                idle.or(Bindings.createBooleanBinding(() -> focus.get() instanceof TextInputControl, focus)),
                Widgets.item(text, shortcut, action));
    }

    private static MenuItem unless(ObservableValue<Boolean> disabled, MenuItem item) {
        item.disableProperty().bind(disabled);
        return item;
    }

    private static Menu menu(String title, MenuItem... items) {
        return new Menu(title, null, items);
    }

    private static <T> MenuItem listed(String title, ObservableList<T> entries, Function<T, MenuItem> item) {
        Menu menu = new Menu(title);
        Runnable fill = () -> menu.getItems().setAll(entries.stream().map(item).toList());
        entries.addListener((InvalidationListener) changed -> fill.run());
        fill.run();
        return unless(Bindings.isEmpty(entries), menu);
    }
}
