package flexgrid.desktop;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import flexgrid.desktop.document.Autosave;
import flexgrid.desktop.document.Documents;
import flexgrid.desktop.document.Samples;
import flexgrid.desktop.exchange.FileDrops;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.job.Jobs;
import flexgrid.desktop.planning.PlanningViewModel;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.start.StartView;
import flexgrid.desktop.widget.Frames;
import flexgrid.desktop.widget.Widgets;
import flexgrid.text.Words;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.value.ChangeListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The application's window: menus and tools above, the start page or a view in the middle, and a status bar. */
public final class MainWindow {
    private static final String MAXIMISED = "window.maximised";

    /** Room for three lines, which the notes on a paste may need. */
    private static final double STATUS_HEIGHT = 46;

    /** In a window narrower than this, the top bar is set closer. */
    private static final double ROOMY_WIDTH = 1340;

    /** What the top bar takes, when it is set close, beside its views, and for each with its name. */
    private static final double TOOLS_WIDTH = 735;

    private static final double VIEW_WIDTH = 68;

    /** What each view takes more when the bar is not set close. */
    private static final double ROOMY_VIEW_WIDTH = 36;

    private final Stage stage;
    private final Context context;
    private final Settings settings;
    private final Documents documents;
    private final Autosave autosave;
    private final Shell shell;
    private final Workbench workbench;
    private final Jobs jobs;
    private final Menus menus;
    private final BorderPane root = new BorderPane();
    private final StackPane centre = new StackPane();
    private final ObservableList<Samples.Sample> samples = FXCollections.observableArrayList();
    private final Map<String, Node> views = new HashMap<>();
    private @Nullable StartView start;

    public MainWindow(Stage stage, Context context, PlanningViewModel.Engine engine) {
        this.stage = stage;
        this.context = context;
        this.settings = context.settings();
        applyTheme();
        documents = new Documents(context);
        autosave = new Autosave(context, documents);
        shell = new Shell(context, documents);
        Function<PlanningViewModel, Jobs> features = Features.install(shell);
        workbench = new Workbench(shell, engine);
        jobs = features.apply(workbench.planning);
        views.put(Shell.WORKBENCH, workbench);
        Scene scene = new Scene(root);
        Stream.of("desktop.css", "jobs.css")
                .forEach(sheet -> scene.getStylesheets()
                        .add(Objects.requireNonNull(MainWindow.class.getResource(sheet))
                                .toExternalForm()));
        stage.setScene(scene);
        menus = new Menus(shell, workbench, jobs, stage);
        root.setCenter(centre);
        root.setTop(topBar());
        root.setBottom(statusBar());
        stage.titleProperty().bind(documents.title());
        stage.getIcons().setAll(AppIcon.images());
        stage.setOnCloseRequest(event -> {
            event.consume();
            menus.afterTyping(this::quit).run();
        });
        FileDrops.accept(root, shell::open);
        // The menu names one of the two usual shortcuts for redo. Both work.
        Stream.of("Shortcut+Y", "Shortcut+Shift+Z")
                .forEach(keys ->
                        scene.getAccelerators().put(KeyCombination.keyCombination(keys), context.session()::redo));
        settings.dark().addListener((property, before, now) -> applyTheme());
        documents.isOpen().addListener((property, before, now) -> showCentre());
        shell.shownView().addListener((property, before, now) -> showCentre());
    }

    public Shell shell() {
        return shell;
    }

    /** Shows the window, offers any work that a crash left behind, and otherwise opens the files. */
    public void show(List<Path> files) {
        showCentre();
        showAt(startingBounds());
        Frames.last(() -> addToCentre(workbench));

        autosave.offerRecovery(() -> {
            if (!files.isEmpty()) {
                // Planning at once would share the cores with the building of the workbench.
                Frames.last(() -> Platform.runLater(() -> shell.open(files)));
            }
        });
        context.run("The samples could not be read", Samples::all, samples::setAll);
    }

    private void quit() {
        documents.afterSaving(() -> {
            workbench.planning.stop();
            remember();
            autosave.close();
            stage.hide();
        });
    }

    private void applyTheme() {
        Application.setUserAgentStylesheet(
                (settings.dark().get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }

    /** Once it is in the window the workbench stays there, hidden if need be, and so is styled only once. */
    private void showCentre() {
        Node shown = documents.isOpen().get() ? view(shell.shownView().get()) : startPage();
        workbench.setVisible(shown.equals(workbench));
        centre.getChildren().retainAll(shown, workbench);
        addToCentre(shown);
    }

    private void addToCentre(Node view) {
        if (view.getParent() == null) {
            centre.getChildren().add(view);
        }
    }

    private Node startPage() {
        start = start == null ? new StartView(shell, jobs, samples) : start;
        return start;
    }

    private Node view(String title) {
        return views.computeIfAbsent(
                title,
                absent -> shell.views().stream()
                        .filter(view -> view.title().equals(title))
                        .findFirst()
                        .orElseThrow()
                        .content()
                        .get());
    }

    private HBox topBar() {
        Session session = context.session();
        Button undo = Widgets.iconButton(Feather.CORNER_UP_LEFT, "Undo", session::undo);
        Button redo = Widgets.iconButton(Feather.CORNER_UP_RIGHT, "Redo", session::redo);
        undo.disableProperty().bind(session.undoName().isEmpty());
        redo.disableProperty().bind(session.redoName().isEmpty());
        HBox tools = new HBox(
                2,
                new Separator(Orientation.VERTICAL),
                Widgets.iconButton(Feather.SAVE, "Save", documents::save),
                undo,
                redo);
        tools.setAlignment(Pos.CENTER_LEFT);
        Button theme = Widgets.iconButton(
                Feather.MOON,
                "Switch between light and dark",
                () -> settings.dark().set(!settings.dark().get()));
        // A click on it leaves the keyboard where it was. The View menu has the same command.
        theme.setFocusTraversable(false);
        // It keeps its room in other views, so that the switch between them does not move.
        Region planning = workbench.controls();
        planning.visibleProperty().bind(documents.isOpen().and(shell.shownView().isEqualTo(Shell.WORKBENCH)));
        HBox switcher = new ViewSwitch(shell);
        HBox bar = new HBox(
                menus.build(samples, this::quit),
                Widgets.shownWhen(tools, documents.isOpen()),
                new Spacer(),
                Widgets.shownWhen(switcher, documents.isOpen()),
                new Spacer(),
                planning,
                theme);
        bar.getStyleClass().add("top-bar");
        ChangeListener<Object> fit = (property, before, now) -> {
            double tabs = (double)
                    switcher.getChildren().stream().filter(Node::isVisible).count();
            double named = TOOLS_WIDTH + VIEW_WIDTH * tabs;
            root.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("narrow"),
                    root.getWidth() < Math.max(ROOMY_WIDTH, named + ROOMY_VIEW_WIDTH * tabs));
            // Only the view that is shown then has its name. The others have their icons.
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("tight"), root.getWidth() < named);
        };
        root.widthProperty().addListener(fit);
        switcher.getChildren().forEach(tab -> tab.visibleProperty().addListener(fit));
        return bar;
    }

    private HBox statusBar() {
        Label message = Widgets.label("");
        message.setId("status");
        message.textProperty().bind(context.session().message());
        message.setWrapText(true);
        message.setMaxHeight(STATUS_HEIGHT);
        message.setOnMouseEntered(event -> message.setTooltip(
                message.prefWidth(-1) > message.getWidth() ? Widgets.tooltip(message.getText()) : null));
        Label size = Widgets.label("", Styles.TEXT_MUTED);
        size.setMinWidth(Region.USE_PREF_SIZE);
        size.textProperty()
                .bind(context.session()
                        .snapshotProperty()
                        .map(Snapshot::scenario)
                        .map(scenario -> String.join(
                                "  ·  ",
                                Words.count(scenario.topology().nodes().size(), "site"),
                                Words.count(scenario.topology().links().size(), "link"),
                                Listings.traffic(scenario),
                                Words.count(scenario.grid().slots(), "slot") + " of "
                                        + scenario.grid().widthGHz(1).toPlainString() + " GHz")));
        Hyperlink cancel = new Hyperlink("Cancel");
        cancel.setId("cancel-work");
        cancel.setMinWidth(Region.USE_PREF_SIZE);
        cancel.setOnAction(event ->
                Optional.ofNullable(context.session().cancelWork().get()).ifPresent(Runnable::run));
        HBox job = jobs.bar();
        HBox bar = new HBox(
                12,
                message,
                Widgets.shownWhen(cancel, context.session().cancelWork().isNotNull()),
                new Spacer(),
                Widgets.shownWhen(
                        size,
                        job.visibleProperty().not().or(root.widthProperty().greaterThan(ROOMY_WIDTH))),
                job);
        bar.getStyleClass().add("status-bar");
        return Widgets.shownWhen(bar, documents.isOpen());
    }

    /** Where the window was left, if a screen is still there. At first it takes most of a large screen, and all of a small one. */
    private Rectangle2D startingBounds() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(screen.getWidth(), Math.max(1366, 0.86 * screen.getWidth()));
        double height = Math.min(screen.getHeight(), Math.max(768, 0.88 * screen.getHeight()));
        Rectangle2D usual = new Rectangle2D(
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 2,
                width,
                height);
        Rectangle2D left = new Rectangle2D(
                settings.number("window.x", usual.getMinX()),
                settings.number("window.y", usual.getMinY()),
                Math.max(1, settings.number("window.width", width)),
                Math.max(1, settings.number("window.height", height)));
        boolean seen = Screen.getScreensForRectangle(
                        left.getMinX() + 40, left.getMinY(), Math.max(1, left.getWidth() - 80), 40)
                .stream()
                .anyMatch(on -> on.getBounds().getWidth() >= left.getWidth()
                        && on.getBounds().getHeight() >= left.getHeight());
        return seen ? left : usual;
    }

    /** Under X11 a new window may fall back to its least size as it gets its frame. If it does, the size is set anew. */
    private void showAt(Rectangle2D bounds) {
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setMinWidth(Math.min(1024, bounds.getWidth()));
        stage.setMinHeight(Math.min(600, bounds.getHeight()));

        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());

        stage.setMaximized(settings.text(MAXIMISED).map(Boolean::valueOf).orElse(false));
        ChangeListener<Number> insist = (property, before, now) -> {
            if (stage.getWidth() <= stage.getMinWidth() && stage.getHeight() <= stage.getMinHeight()) {
                Platform.runLater(() -> {
                    stage.setWidth(bounds.getWidth());
                    stage.setHeight(bounds.getHeight());
                });
            }
        };
        List<ReadOnlyDoubleProperty> size = List.of(stage.widthProperty(), stage.heightProperty());
        size.forEach(side -> side.addListener(insist));
        PauseTransition settling = new PauseTransition(javafx.util.Duration.seconds(4));
        settling.setOnFinished(event -> size.forEach(side -> side.removeListener(insist)));
        stage.show();
        settling.play();
    }

    private void remember() {
        settings.put(MAXIMISED, Boolean.toString(stage.isMaximized()));
        if (!stage.isMaximized() && !stage.isIconified()) {
            Map.of("x", stage.getX(), "y", stage.getY(), "width", stage.getWidth(), "height", stage.getHeight())
                    .forEach((name, value) -> settings.put("window." + name, value.toString()));
        }

        settings.store();
    }
}
