package flexgrid.desktop.widget;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Controls in the application's style, each with an accessible name. */
public final class Widgets {
    private static final double CELL_FONT_PIXELS = 13;
    private static final double CELL_PADDING = 24;

    private Widgets() {}

    /** A flat button that shows only an icon. Its name is its tooltip. */
    public static Button iconButton(Ikon icon, String name, Runnable action) {
        Button button = named(new Button("", new FontIcon(icon)), name);
        button.getStyleClass().addAll(Styles.FLAT, "tool");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(Ikon icon, String text, Runnable action) {
        Button button = new Button(text, new FontIcon(icon));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A flat button that stays down while its property is true. */
    public static ToggleButton toggle(Ikon icon, String text, String tip, BooleanProperty on) {
        ToggleButton button = new ToggleButton(text, new FontIcon(icon));
        button.getStyleClass().add("tool");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.selectedProperty().bindBidirectional(on);
        return named(button, tip);
    }

    /** A group of tabs or toggles in which a click on the chosen one leaves it chosen. */
    public static ToggleGroup oneAlwaysChosen() {
        ToggleGroup group = new ToggleGroup();
        group.selectedToggleProperty().addListener((property, before, now) -> {
            if (now == null) {
                before.setSelected(true);
            }
        });
        return group;
    }

    /** A tab in a panel's bar. */
    public static ToggleButton tab(ToggleGroup group, String title, Runnable chosen) {
        ToggleButton tab = new ToggleButton(title);
        tab.setId("tab-" + title.toLowerCase(Locale.ROOT));
        tab.getStyleClass().setAll("panel-tab");
        tab.setToggleGroup(group);
        tab.selectedProperty().addListener((property, before, now) -> {
            if (now) {
                chosen.run();
            }
        });
        return tab;
    }

    /** A list to pick one value from. */
    public static <T> ComboBox<T> choice(String name, List<T> values, Function<T, String> label, Property<T> chosen) {
        ComboBox<T> box = named(new ComboBox<>(FXCollections.observableArrayList(values)), name);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : label.apply(value);
            }

            @Override
            public T fromString(String text) {
                return box.getValue();
            }
        });
        box.valueProperty().bindBidirectional(chosen);
        return box;
    }

    /** Has a value in a list only while a condition holds. If it was the chosen one, the first takes over. */
    public static <T extends Enum<T>> void offerWhen(ComboBox<T> box, T value, ObservableValue<Boolean> condition) {
        Consumer<Boolean> follow = offered -> {
            T chosen = !offered && value.equals(box.getValue()) ? box.getItems().get(0) : box.getValue();
            box.getItems().remove(value);
            if (offered) {
                box.getItems()
                        .add(
                                box.getItems()
                                        .filtered(other -> other.compareTo(value) < 0)
                                        .size(),
                                value);
            }
            box.setValue(chosen);
        };
        condition.addListener((property, before, now) -> follow.accept(now));
        follow.accept(condition.getValue());
    }

    /** Gives a control its tooltip and accessible name. */
    public static <C extends Control> C named(C control, String name) {
        control.setAccessibleText(name);
        // A tooltip is a window of its own, which is slow to make, and most are never shown.
        control.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            if (control.getTooltip() == null) {
                control.setTooltip(tooltip(name));
            }
        });
        return control;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(380);
        tip.setShowDelay(javafx.util.Duration.millis(450));
        return tip;
    }

    /** A label that shows its text as it is, underscores too. */
    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A label that takes as many lines as it needs. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    /** A text area that Tab leaves, as it does every other field. */
    public static TextArea textArea() {
        TextArea area = new TextArea();
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
                // It would type the tab. With Ctrl it moves on.
                event.consume();
                area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
        return area;
    }

    /** The bar at the top of a panel. */
    public static HBox bar(Node... items) {
        HBox bar = new HBox(items);
        bar.getStyleClass().add("panel-bar");
        bar.setMinWidth(0);
        return bar;
    }

    /** What an empty panel shows: what belongs here, and how to get it. */
    public static VBox placeholder(Ikon icon, String headline, String advice, Node... actions) {
        Label words = paragraph(advice, Styles.TEXT_MUTED);
        words.setTextAlignment(TextAlignment.CENTER);
        words.setAlignment(Pos.CENTER);
        words.setMaxWidth(460);
        HBox buttons = new HBox(8, actions);
        buttons.setAlignment(Pos.CENTER);
        VBox box = new VBox(new FontIcon(icon), label(headline, Styles.TEXT_BOLD), words, buttons);
        box.getStyleClass().add("empty-panel");
        box.setMinSize(0, 0);
        return box;
    }

    /** Scrolls content that is too tall, and fits it to the width. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Shows a node only while a condition holds; otherwise it takes no room. */
    public static <N extends Node> N shownWhen(N node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A menu item with a shortcut such as "Shortcut+S", where Shortcut is Ctrl or, on macOS, Command. */
    public static MenuItem item(String text, String shortcut, Runnable action) {
        MenuItem item = item(text, action);
        item.setAccelerator(KeyCombination.keyCombination(shortcut));
        return item;
    }

    /** A menu item for a user's own text, in which an underscore is no mnemonic. */
    public static MenuItem plainItem(String text, Runnable action) {
        MenuItem item = item(text, action);
        item.setMnemonicParsing(false);
        return item;
    }

    /** Gives a node a menu that is made anew each time that it is asked for. */
    public static void contextMenu(Node owner, Supplier<List<MenuItem>> items) {
        ContextMenu menu = new ContextMenu();
        owner.setOnContextMenuRequested(event -> {
            menu.getItems().setAll(items.get());
            menu.show(owner.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
    }

    /** Whether the focus is on a node or inside it. {@link Node#isFocusWithin} stays true once a focused child was removed. */
    public static boolean holdsFocus(Node node) {
        return node.getScene() != null
                && Stream.iterate(node.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                        .anyMatch(node::equals);
    }

    /** The width of a table's column that shows the longest of these texts whole. */
    public static double columnWidth(Stream<String> texts) {
        Text longest =
                new Text(texts.max(Comparator.comparingInt(String::length)).orElse(""));
        longest.setFont(Fonts.ofSize(CELL_FONT_PIXELS));
        return longest.getLayoutBounds().getWidth() + CELL_PADDING;
    }

    /** A flat button for a bar. */
    public static Button tool(Ikon icon, String text, Runnable action) {
        Button button = button(icon, text, action);
        button.getStyleClass().addAll(Styles.FLAT, "tool");
        return button;
    }
}
