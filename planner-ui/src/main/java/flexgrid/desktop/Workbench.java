package flexgrid.desktop;

import flexgrid.desktop.document.Documents;
import flexgrid.desktop.field.AvailabilityView;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.map.MapView;
import flexgrid.desktop.map.MapViewModel;
import flexgrid.desktop.planning.PlanControls;
import flexgrid.desktop.planning.PlanningViewModel;
import flexgrid.desktop.planning.ReplanningView;
import flexgrid.desktop.planning.SummaryView;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Snapshot;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.spectrum.SpectrumView;
import flexgrid.desktop.spectrum.SpectrumViewModel;
import flexgrid.desktop.tables.TablesView;
import flexgrid.desktop.widget.Frames;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.report.Concern;
import flexgrid.study.algorithms.AlgorithmsQuestion;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The panels of a planning job and their arrangement, which is remembered. */
final class Workbench extends StackPane {
    private static final PseudoClass FOLDED = PseudoClass.getPseudoClass("folded");
    private static final List<String> DIVIDERS = List.of("divider.side", "divider.tables", "divider.map");

    final PlanningViewModel planning;
    final SpectrumViewModel spectrumModel;
    final MapViewModel mapModel;
    final SpectrumView spectrum;
    final MapView map;
    final TablesView tables;

    private final Context context;
    private final Documents documents;
    private final SidePanel side;
    private final ObjectProperty<Optional<Region>> enlarged = new SimpleObjectProperty<>(Optional.empty());
    private final List<Region> panels;
    private final List<SplitPane> splits;
    /** Where the user has put the dividers; empty while they follow the window's size. */
    private List<Double> positions;

    Workbench(Shell shell, PlanningViewModel.Engine engine) {
        context = shell.context();
        documents = shell.documents();
        planning = new PlanningViewModel(context, engine);
        spectrumModel = new SpectrumViewModel(context);
        mapModel = new MapViewModel(context);
        List<Button> enlargers = Stream.generate(
                        () -> Widgets.iconButton(Feather.MAXIMIZE_2, "Enlarge or restore this panel", () -> {}))
                .limit(3)
                .toList();
        spectrum = new SpectrumView(context, spectrumModel, enlargers.get(0));
        map = new MapView(
                context,
                mapModel,
                enlargers.get(1),
                () -> Stream.concat(
                                Stream.of(
                                        Widgets.item("Delete", () -> Listings.deleteSelected(context.session())),
                                        new SeparatorMenuItem(),
                                        Widgets.item("Show this corridor's spectrum", spectrumModel::showSelectedLinks),
                                        Widgets.item("Take this corridor out as a line", this::extractCorridor)),
                                shell.linkActions().stream()
                                        .map(action -> Widgets.item(
                                                action.title(),
                                                () -> spectrumModel.withSelectedLinks(action.action()))))
                        .toList());
        tables = new TablesView(context, enlargers.get(2));
        side = new SidePanel(shell, planning, () -> shell.study(new AlgorithmsQuestion()));
        panels = List.of(spectrum, map, tables, side);
        for (int i = 0; i < enlargers.size(); i++) {
            Region panel = panels.get(i);
            enlargers.get(i).setOnAction(event -> {
                toggleEnlarged(panel);
                panel.requestFocus();
            });
            ((FontIcon) enlargers.get(i).getGraphic())
                    .iconCodeProperty()
                    .bind(enlarged.map(shown -> shown.isPresent() ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2));
        }
        SplitPane left = split(Orientation.VERTICAL, home(spectrum), home(tables));
        SplitPane right = split(Orientation.VERTICAL, home(map), home(side));
        BorderPane main = new BorderPane(left);
        main.setTop(Widgets.shownWhen(
                new VBox(
                        new SummaryView(planning, concern -> showRows(shell, concern)),
                        new ReplanningView(context.session(), planning)),
                enlarged.map(Optional::isEmpty)));
        foldUnlessEnlarged(main, main.minWidthProperty(), main.maxWidthProperty(), 420, spectrum, tables);
        foldUnlessEnlarged(right, right.minWidthProperty(), right.maxWidthProperty(), 300, map, side);
        splits = List.of(split(Orientation.HORIZONTAL, main, right), left, right);
        getChildren().add(splits.get(0));
        List<Double> stored =
                DIVIDERS.stream().map(key -> context.settings().number(key, 0)).toList();
        positions = stored.stream().allMatch(share -> share > 0 && share < 1) ? stored : List.of();
        layoutBoundsProperty().addListener((property, before, now) -> arrange());
        left.heightProperty().addListener((property, before, now) -> Platform.runLater(this::arrange));
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (event.getTarget() instanceof Node target
                    && target.getStyleClass().contains("split-pane-divider")) {
                rememberArrangement();
            }
        });
        spectrumModel.preview().bind(planning.preview());
        MenuItem options = Widgets.item("Advanced options", () -> {
            shell.shownView().set(Shell.WORKBENCH);
            showSide(SidePanel.ADVANCED);
        });
        options.disableProperty().bind(documents.isOpen().not());
        shell.addPlanMenuItems(options);
        context.session().onOpen(() -> {
            enlarged.get().ifPresent(this::toggleEnlarged);
            if (context.session().scenario().topology().nodes().isEmpty()) {
                Frames.last(map::requestFocus);
            }
        });
    }

    /** The goal and the button that plans, for the top bar. */
    Region controls() {
        return new PlanControls(context.session(), planning, () -> showSide(SidePanel.ADVANCED));
    }

    private void showRows(Shell shell, Concern concern) {
        if (concern.subject() == Concern.Subject.AVAILABILITY) {
            shell.shownView().set(AvailabilityView.TITLE);
        } else {
            planning.select(concern);
            tables.showOnlySelected();
        }
    }

    /** Gives a panel the whole workbench, or puts it back. */
    void toggleEnlarged(Region panel) {
        enlarged.set(enlarged.get().equals(Optional.of(panel)) ? Optional.empty() : Optional.of(panel));
        splits.forEach(
                split -> split.pseudoClassStateChanged(FOLDED, enlarged.get().isPresent()));
        // A divider keeps a position only if its pane has its new size already.
        layout();
        arrange();
    }

    /** Enlarges the panel that has the focus, or restores the enlarged one. */
    void toggleEnlarged() {
        toggleEnlarged(enlarged.get().or(this::focusedPanel).orElse(spectrum));
    }

    /** In a table that clears cells, as in a spreadsheet. */
    void deleteSelected() {
        if (focusedPanel().equals(Optional.of(tables))) {
            tables.clearCells();
        } else {
            Listings.deleteSelected(context.session());
        }
    }

    private Optional<Region> focusedPanel() {
        Node focus = getScene() == null ? null : getScene().getFocusOwner();
        return Stream.iterate(focus, Objects::nonNull, Node::getParent)
                .filter(Region.class::isInstance)
                .map(Region.class::cast)
                .filter(panels::contains)
                .findFirst();
    }

    /** Moves the keyboard's focus to a panel, or to a control in it. */
    void focus(Region panel, Runnable takeFocus) {
        enlarged.get().filter(shown -> !shown.equals(panel)).ifPresent(this::toggleEnlarged);
        takeFocus.run();
    }

    void showSide(String title) {
        focus(side, () -> side.focus(title));
    }

    /** Opens the selected corridor as a scenario of its own, with the traffic that crosses it as pins. */
    void extractCorridor() {
        Snapshot snapshot = context.session().snapshot();
        if (snapshot.stale()) {
            context.dialogs()
                    .inform(
                            "Plan again first",
                            "The traffic that crosses the corridor is taken from the plan, which is out of date.");
            return;
        }
        spectrumModel.withSelectedLinks(links -> context.run(
                "The corridor could not be taken out", () -> snapshot.corridor(links), documents::openUnsaved));
    }

    void resetArrangement() {
        positions = List.of();
        DIVIDERS.forEach(key -> context.settings().put(key, ""));
        arrange();
    }

    private void arrange() {
        double width = Math.max(900, getWidth());
        List<Double> usual = List.of(1 - Math.max(330, 0.22 * width) / width, 0.64, 0.42);
        for (int i = 0; i < splits.size(); i++) {
            splits.get(i).setDividerPositions((positions.isEmpty() ? usual : positions).get(i));
        }
    }

    private void rememberArrangement() {
        positions = splits.stream().map(split -> split.getDividerPositions()[0]).toList();
        for (int i = 0; i < splits.size(); i++) {
            context.settings().put(DIVIDERS.get(i), positions.get(i).toString());
        }
    }

    private StackPane home(Region panel) {
        StackPane home = new StackPane();
        Frames.fill(home, List.of(() -> panel));
        foldUnlessEnlarged(home, home.minHeightProperty(), home.maxHeightProperty(), 110, panel);
        return home;
    }

    /** While another panel is enlarged, a part has no size. Moving the panels instead would have them styled anew. */
    private void foldUnlessEnlarged(
            Region part, DoubleProperty least, DoubleProperty most, double usualLeast, Region... held) {
        ObservableValue<Boolean> open =
                enlarged.map(shown -> shown.map(List.of(held)::contains).orElse(true));
        part.visibleProperty().bind(open);
        least.bind(open.map(shown -> shown ? usualLeast : 0));
        most.bind(open.map(shown -> shown ? Double.MAX_VALUE : 0));
    }

    private static SplitPane split(Orientation orientation, Node first, Node second) {
        SplitPane split = new SplitPane(first, second);
        split.setOrientation(orientation);
        return split;
    }
}
