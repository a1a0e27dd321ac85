package flexgrid.desktop.tables;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.widget.Widgets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The editor that lies over a cell, with what is wrong with the entry right under it. */
final class CellEditor extends VBox {
    private final TextField field = new TextField();
    private final Label note = Widgets.paragraph("", "cell-note");
    private Function<String, Optional<String>> commit = text -> Optional.empty();
    private Consumer<KeyEvent> done = event -> {};
    private Rectangle2D cell = Rectangle2D.EMPTY;

    /** Whether it was opened by typing. As in a spreadsheet, left and right then leave the cell; after F2 they move the caret. */
    private boolean typedOver;

    /** An entry that is refused once the editor has lost the focus is told to {@code abandoned}. */
    CellEditor(Consumer<String> abandoned) {
        field.setId("cell-editor");
        field.getStyleClass().add("cell-editor");
        note.setId("cell-note");
        getChildren().addAll(field, Widgets.shownWhen(note, note.textProperty().isNotEmpty()));
        setManaged(false);
        setVisible(false);
        setFillWidth(false);
        setPickOnBounds(false);
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        field.focusedProperty().addListener((property, before, now) -> {
            if (!now && isVisible()) {
                setVisible(false);
                commit.apply(field.getText()).ifPresent(abandoned);
            }
        });
    }

    /**
     * Opens over a cell.
     *
     * @param enter takes the text, and returns what is wrong with it
     * @param closed is told the key that closed the editor
     */
    void open(
            Rectangle2D over,
            String name,
            String text,
            String remark,
            Function<String, Optional<String>> enter,
            Consumer<KeyEvent> closed) {
        cell = over;
        typedOver = false;
        commit = enter;
        done = closed;
        field.setAccessibleText(name);
        field.setText(text);
        field.setPrefSize(Math.max(90, over.getWidth()), over.getHeight());
        setVisible(true);
        show(remark, false);
        field.requestFocus();
        field.selectAll();
    }

    /** The text while the editor is open, and otherwise null. */
    ObservableValue<@Nullable String> typed() {
        return visibleProperty().flatMap(open -> open ? field.textProperty() : null);
    }

    /** Puts the caret at the end, to go on typing. */
    void continueTyping() {
        typedOver = true;
        field.end();
    }

    private void show(String text, boolean error) {
        note.setText(text);
        note.pseudoClassStateChanged(Styles.STATE_DANGER, error);
        field.pseudoClassStateChanged(Styles.STATE_DANGER, error);
        Bounds room = getParent().getLayoutBounds();
        double width = Math.max(field.getPrefWidth(), Math.min(380, room.getWidth() - cell.getMinX()));
        note.setMaxWidth(width);
        applyCss();
        double height = prefHeight(width);
        boolean above = cell.getMinY() + height > room.getHeight();
        if (above) {
            note.toBack();
        } else {
            note.toFront();
        }
        resizeRelocate(cell.getMinX(), above ? cell.getMaxY() - height : cell.getMinY(), width, height);
        layout();
    }

    private void key(KeyEvent event) {
        KeyCode code = event.getCode();
        boolean closes = switch (code) {
            case ESCAPE, ENTER, TAB, UP, DOWN -> true;
            case LEFT, RIGHT -> typedOver && !event.isShiftDown() && !event.isShortcutDown();
            default -> false;
        };
        if (!closes) {
            return;
        }
        event.consume();
        Optional<String> wrong = code == KeyCode.ESCAPE ? Optional.empty() : commit.apply(field.getText());
        if (wrong.isPresent()) {
            refuse(wrong.get());
        } else {
            commit = text -> Optional.empty();
            setVisible(false);
            done.accept(event);
        }
    }

    void refuse(String wrong) {
        typedOver = false;
        show(wrong, true);
    }
}
