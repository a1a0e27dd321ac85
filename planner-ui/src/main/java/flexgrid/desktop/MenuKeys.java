package flexgrid.desktop;

import flexgrid.desktop.widget.Widgets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/**
 * Makes mnemonics work as in other programs. Left to itself, JavaFX closes a menu if Alt is let go before the letter,
 * and types a letter into the control behind an open menu.
 */
final class MenuKeys {
    private final MenuBar bar;
    private boolean letterWithAlt;

    private MenuKeys(MenuBar bar) {
        this.bar = bar;
    }

    static void install(MenuBar bar, Stage stage) {
        stage.addEventFilter(KeyEvent.ANY, new MenuKeys(bar)::filter);
    }

    /** Does what a click on the item does. */
    static void choose(MenuItem item) {
        if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
        }
        item.fire();
    }

    private void filter(KeyEvent event) {
        if (event.getEventType().equals(KeyEvent.KEY_PRESSED)) {
            letterWithAlt = event.isAltDown() && event.getCode().isLetterKey();
        }
        deepestOpen(bar.getMenus()).ifPresent(open -> {
            if (event.getEventType().equals(KeyEvent.KEY_TYPED)) {
                event.consume();
                if (!event.isAltDown()) {
                    chooseByLetter(open, event.getCharacter());
                }
            } else if (event.getCode() == KeyCode.ALT ? letterWithAlt : isPlainLetter(event)) {
                event.consume();
            }
        });
    }

    private static boolean isPlainLetter(KeyEvent event) {
        return event.getCode().isLetterKey() && !event.isAltDown() && !event.isShortcutDown();
    }

    /** A letter that no item has as its mnemonic stands for the items that start with it. Among several, it moves the focus to the next. */
    private void chooseByLetter(Menu open, String typed) {
        String letter = typed.toLowerCase(Locale.ROOT);
        List<MenuItem> items = matching(
                open, item -> item.isMnemonicParsing() && lowerText(item).contains("_" + letter));
        if (items.isEmpty()) {
            items = matching(open, item -> lowerText(item).startsWith(letter));
        }
        if (letter.isBlank() || items.isEmpty()) {
            return;
        }
        MenuItem first = items.get(0);
        if (items.size() > 1) {
            List<Node> rows =
                    items.stream().flatMap(item -> rowOf(item).stream()).toList();
            rows.stream()
                    .dropWhile(row -> !Widgets.holdsFocus(row))
                    .skip(1)
                    .findFirst()
                    .or(() -> rows.stream().findFirst())
                    .ifPresent(Node::requestFocus);
        } else if (first instanceof Menu inner) {
            rowOf(inner).ifPresent(row -> {
                // Menu.show fails unless the popup has opened the submenu itself, as it does for this key.
                row.requestFocus();
                row.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.RIGHT, false, false, false, false));
            });
        } else {
            bar.getMenus().forEach(Menu::hide);
            choose(first);
        }
    }

    private static List<MenuItem> matching(Menu menu, Predicate<MenuItem> wanted) {
        return menu.getItems().stream()
                .filter(item -> item.isVisible() && !item.isDisable() && item.getText() != null)
                .filter(wanted)
                .toList();
    }

    private static String lowerText(MenuItem item) {
        return item.getText().toLowerCase(Locale.ROOT);
    }

    /** The line of an open popup that shows an item. */
    private static Optional<Node> rowOf(MenuItem item) {
        return Optional.ofNullable(item.getStyleableNode());
    }

    private static Optional<Menu> deepestOpen(List<? extends MenuItem> items) {
        return items.stream()
                .filter(item -> item instanceof Menu menu && menu.isShowing())
                .map(Menu.class::cast)
                .findFirst()
                .map(open -> deepestOpen(open.getItems()).orElse(open));
    }
}
