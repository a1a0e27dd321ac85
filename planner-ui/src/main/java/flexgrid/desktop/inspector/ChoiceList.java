package flexgrid.desktop.inspector;

import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** A form's drop-down list. While it is open the arrow keys only browse: Enter or a click chooses, and all else cancels. */
final class ChoiceList extends ComboBox<String> {
    private boolean confirmed;

    /** With no value it shows {@code prompt}. {@code chosen} also hears of values that the form itself sets. */
    ChoiceList(String prompt, Consumer<String> chosen, Runnable cancelled) {
        // Otherwise the list lays out every choice to find its width.
        getProperties().put("comboBoxRowsToMeasureWidth", 1);
        setPromptText(prompt);
        // The usual cell shows the prompt only until it has had a value.
        setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String choice, boolean empty) {
                super.updateItem(choice, empty);
                setText(choice == null ? prompt : choice);
            }
        });
        skinProperty().addListener((property, before, now) -> {
            if (now instanceof ComboBoxListViewSkin<?> skin) {
                skin.getPopupContent().addEventFilter(MouseEvent.MOUSE_PRESSED, event -> confirmed = true);
                skin.getPopupContent().addEventFilter(KeyEvent.KEY_PRESSED, this::key);
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        valueProperty().addListener((property, before, now) -> {
            if (!isShowing() && now != null) {
                chosen.accept(now);
            }
        });
        showingProperty().addListener((property, before, open) -> {
            if (open) {
                confirmed = false;
            } else if (confirmed && getValue() != null) {
                chosen.accept(getValue());
            } else {
                cancelled.run();
            }
        });
    }

    private void key(KeyEvent event) {
        confirmed = event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE;
    }
}
