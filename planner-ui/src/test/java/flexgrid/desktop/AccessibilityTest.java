package flexgrid.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.fields.Listing;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.service.FxDialogs;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.widget.Surface;
import flexgrid.io.exchange.Importer;
import flexgrid.model.Scenario;
import flexgrid.study.cut.CutQuestion;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

/** Walks every view, tab and dialog of the window. Each control and chart must have a name, and Tab must lead on from each. */
class AccessibilityTest extends WindowFixture {
    private final Set<String> faults = new ConcurrentSkipListSet<>();
    private final Set<String> charts = new ConcurrentSkipListSet<>();
    private final Set<Node> seen = ConcurrentHashMap.newKeySet();

    @Test
    void aPlainScenario() throws Exception {
        start(Desk.ENGINE, folder.resolve("settings"));

        check("start page");
        robot.interact(() -> window.shell().open(List.of(saved(Desk.LINE))));
        await(() -> session.currentPlan().isPresent());
        walkDialogs();
        robot.interact(() -> window.shell().study(new CutQuestion(CutQuestion.Part.LINK, List.of(), false)));
        await(() -> session.study().result() != null);
        walkViews();

        assertThat(faults).isEmpty();
        assertThat(charts)
                .contains(
                        "Network map. 3 sites and 2 links.",
                        "Spectrum chart. 2 lightpaths on 2 links. The fullest is ab, 50% used.")
                .anyMatch(name -> name.startsWith("Chart of the cases. Lost by cut"));
    }

    @Test
    void theOperatorsNetwork() throws Exception {
        start(Desk.ENGINE, folder.resolve("settings"), saved(operator()));
        await(() -> session.currentPlan().isPresent());
        walkViews();

        assertThat(faults).isEmpty();
        assertThat(charts)
                .anyMatch(name -> name.startsWith("Chart of where the money goes"))
                .anyMatch(name -> name.contains("dB of loss"))
                .anyMatch(name -> name.startsWith("Line diagram"));
    }

    /** With a service of each class, which is enough to bring out every view. */
    private Scenario operator() {
        Scenario whole = Importer.read(tables("sites", "links", "spans", "modes", "live", "demands"))
                .scenario();
        Set<List<Boolean>> classes = new HashSet<>();
        return whole.withServices(whole.services().stream()
                .filter(service -> classes.add(List.of(service.protection() != null, service.restoration())))
                .toList());
    }

    private static List<Path> tables(String... names) {
        return Stream.of(names)
                .map(name -> Path.of(System.getProperty("flexgrid.root"), "scenarios", "operator", name + ".csv"))
                .toList();
    }

    private void walkViews() throws Exception {
        for (Selection.Kind kind : List.of(
                Selection.Kind.SERVICE,
                Selection.Kind.NODE,
                Selection.Kind.MODE,
                Selection.Kind.LINK,
                Selection.Kind.REQUEST)) {
            robot.interact(() -> selectFirst(Listings.of(kind)));
            check("inspector");
        }
        List<String> views = new ArrayList<>(List.of(Shell.WORKBENCH));
        window.shell().views().forEach(view -> views.add(view.title()));
        Set<Node> opened = new HashSet<>();
        for (String view : views) {
            robot.interact(() -> window.shell().shownView().set(view));
            check(view);
            Callable<Optional<ToggleButton>> next =
                    () -> inSight(((BorderPane) stage.getScene().getRoot()).getCenter())
                            .filter(node -> node.getStyleClass().contains("panel-tab") && !opened.contains(node))
                            .map(ToggleButton.class::cast)
                            .findFirst();
            for (Optional<ToggleButton> tab = read(next); tab.isPresent(); tab = read(next)) {
                ToggleButton chosen = tab.get();
                opened.add(chosen);
                robot.interact(() -> chosen.setSelected(true));
                check(view + " > " + chosen.getText());
            }
        }
    }

    private <T> void selectFirst(Listing<T> listing) {
        if (!listing.rows(session.scenario()).isEmpty()) {
            listing.select(session, List.of(0));
        }
    }

    /** Those of the menus, of each kind of study, of an import, and the messages. */
    private void walkDialogs() throws Exception {
        List<Runnable> openers = new ArrayList<>();
        robot.interact(() -> window.shell().shownView().set("Studies"));
        settle();
        List<MenuItem> questions = read(() -> inSight(stage.getScene().getRoot())
                .filter(node ->
                        node instanceof MenuButton button && button.getText().startsWith("Ask"))
                .limit(1)
                .flatMap(button -> ((MenuButton) button).getItems().stream())
                .filter(item -> item.getOnAction() != null && item.isVisible())
                .toList());
        questions.forEach(item -> openers.add(item::fire));
        for (String keys : List.of("Shortcut+K", "Shortcut+G")) {
            openers.add(() -> stage.getScene()
                    .getAccelerators()
                    .get(KeyCombination.keyCombination(keys))
                    .run());
        }
        FxDialogs real = new FxDialogs(stage, new Settings(folder));
        openers.addAll(List.of(
                () -> real.inform("A long message", "word ".repeat(200)),
                () -> real.choose("A question", "Which?", "This", "That"),
                () -> real.askText("A name", "Name", ""),
                () -> window.shell().open(tables("orders"))));
        int shown = 0;
        for (Runnable opener : openers) {
            robot.interact(() -> window.shell().shownView().set(Shell.WORKBENCH));
            Platform.runLater(opener);
            check("dialog");
            if (opener == openers.get(openers.size() - 1)) {
                await(() -> !dialogWindows().isEmpty());
                check("import");
            }
            shown += read(this::dialogWindows).size();
            robot.interact(() -> dialogWindows().forEach(Window::hide));
        }
        assertThat(shown).isGreaterThan(10);
    }

    private List<Window> dialogWindows() {
        return Window.getWindows().stream()
                .filter(other -> other.getScene().getRoot() instanceof DialogPane)
                .toList();
    }

    private void check(String place) throws Exception {
        settle();
        read(() -> {
            Scene scene = dialogWindows().stream().findFirst().orElse(stage).getScene();
            scene.getRoot().applyCss();
            scene.getRoot().layout();
            inSight(scene.getRoot()).toList().forEach(node -> check(node, place));
            return null;
        });
    }

    private void check(Node node, String place) {
        boolean focusable = node.isFocusTraversable() && !node.isDisabled();
        String which = place + ": " + node + " in " + node.getParent();
        if (node instanceof Surface) {
            charts.add(node.getAccessibleText());
        }
        if (node instanceof Canvas
                ? !(node.getParent() instanceof Surface)
                : (focusable || node instanceof ButtonBase) && !isNamed(node)) {
            faults.add("No name, " + which);
        }
        if (focusable && seen.add(node)) {
            for (boolean back : new boolean[] {false, true}) {
                node.requestFocus();
                node.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, back, false, false, false));
                if (node.getScene() != null && node.equals(node.getScene().getFocusOwner())) {
                    faults.add("Tab stays, " + which);
                }
            }
        }
    }

    private static boolean isNamed(Node node) {
        return node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) != null
                || Stream.of(node.getAccessibleText(), node instanceof Labeled labeled ? labeled.getText() : null)
                        .anyMatch(text -> text != null && !text.isBlank());
    }

    private static Stream<Node> inSight(Node node) {
        return node.isVisible()
                ? Stream.concat(
                        Stream.of(node),
                        node instanceof Parent parent
                                ? parent.getChildrenUnmodifiable().stream().flatMap(AccessibilityTest::inSight)
                                : Stream.empty())
                : Stream.empty();
    }
}
