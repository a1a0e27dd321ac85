package flexgrid.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Window;

/** Finds and works the controls of the open windows, on the UI thread. */
final class Controls {
    private Controls() {}

    /** The visible control of this kind that has this id, text or accessible name. The newest window comes first. */
    static <T extends Node> Optional<T> find(Class<T> kind, String name) {
        return find(
                kind,
                node -> name.equals(node.getId())
                        || name.equals(node.getAccessibleText())
                        || (node instanceof Labeled labeled && name.equals(labeled.getText())));
    }

    static <T extends Node> Optional<T> find(Class<T> kind, Predicate<Node> wanted) {
        List<Window> windows = Window.getWindows();
        Optional<T> found = Optional.empty();
        for (int i = windows.size() - 1; i >= 0 && found.isEmpty(); i--) {
            found = Optional.ofNullable(under(windows.get(i).getScene().getRoot(), kind, wanted));
        }
        return found;
    }

    static <T extends Node> T get(Class<T> kind, String name) {
        return find(kind, name).orElseThrow(() -> new IllegalStateException("There is no " + name + " in sight"));
    }

    static boolean shows(String name) {
        return find(Node.class, name).isPresent();
    }

    static TableView<?> table(String name) {
        return get(TableView.class, name);
    }

    /** Those of the view that is shown, apart from the chosen ones. */
    static List<ToggleButton> tabsOfView() {
        List<ToggleButton> tabs = new ArrayList<>();
        under(((BorderPane) Window.getWindows().get(0).getScene().getRoot()).getCenter(), ToggleButton.class, node -> {
            if (node.getStyleClass().contains("panel-tab") && !((ToggleButton) node).isSelected()) {
                tabs.add((ToggleButton) node);
            }
            return false;
        });
        return tabs;
    }

    static void press(String name) {
        get(ButtonBase.class, name).fire();
    }

    static void type(String name, String text) {
        TextField field = get(TextField.class, name);
        field.setText(text);
        key(field, KeyCode.ENTER);
    }

    static void key(Node node, KeyCode code) {
        node.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false));
    }

    /** The first item of the menu bar whose text holds these words. */
    static MenuItem menu(String words) {
        return find(MenuBar.class, node -> true).orElseThrow().getMenus().stream()
                .flatMap(Controls::withItems)
                .filter(item -> item.getText() != null
                        && item.getText().replace("_", "").contains(words))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("There is no menu item " + words));
    }

    /** The item with this very text, in one menu of the bar. */
    static MenuItem menuItem(String menu, String text) {
        return find(MenuBar.class, node -> true).orElseThrow().getMenus().stream()
                .filter(each -> hasText(each, menu))
                .flatMap(Controls::withItems)
                .filter(item -> hasText(item, text))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("There is no menu item " + text));
    }

    private static Stream<MenuItem> withItems(MenuItem item) {
        return Stream.concat(
                Stream.of(item),
                item instanceof Menu menu ? menu.getItems().stream().flatMap(Controls::withItems) : Stream.empty());
    }

    private static <T extends Node> T under(Node node, Class<T> kind, Predicate<Node> wanted) {
        if (!node.isVisible()) {
            return null;
        }
        if (kind.isInstance(node) && wanted.test(node)) {
            return kind.cast(node);
        }
        if (node instanceof Parent parent && !(node instanceof TableView)) {
            for (Node child : parent.getChildrenUnmodifiable()) {
                T found = under(child, kind, wanted);
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private static boolean hasText(MenuItem item, String text) {
        return item.getText() != null && item.getText().replace("_", "").equals(text);
    }
}
