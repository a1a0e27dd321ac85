package flexgrid.desktop.tables;

import flexgrid.desktop.fields.Listing;
import flexgrid.desktop.session.Context;
import flexgrid.model.Scenario;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** An editable table outside the workbench, with all its columns. It takes the keys that the Edit menu has for the workbench's. */
public final class ListingTable<T> extends StackPane {
    private final TableViewModel<T> model;
    private final DataTable<T> table;

    /**
     * Builds the table.
     *
     * @param shown which of the list's rows it has
     * @param deleteRows what Ctrl+Delete does
     */
    public ListingTable(
            Context context,
            String title,
            Listing<T> listing,
            ObservableValue<Predicate<T>> shown,
            Runnable deleteRows) {
        AtomicReference<Predicate<T>> test = new AtomicReference<>(shown.getValue());
        model = new TableViewModel<>(
                context,
                new TableSpec<>(
                        title,
                        listing,
                        listing.fields(),
                        (snapshot, row) -> Objects.requireNonNull(test.get()).test(row),
                        false,
                        ""));
        shown.addListener((property, before, now) -> {
            test.set(now);
            model.arrange();
        });
        model.allColumns().set(true);
        table = new DataTable<>(context.session(), model, new VBox());
        getChildren().add(table);
        setMinSize(0, 0);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> key(event, deleteRows));
    }

    /** How to make the scenario that the entry being typed would give; empty while none is typed. It may be called off the UI thread. */
    public ObservableValue<Optional<Supplier<Scenario>>> draft() {
        return model.draft();
    }

    @Override
    public void requestFocus() {
        table.requestFocus();
    }

    private void key(KeyEvent event, Runnable deleteRows) {
        if (event.getTarget() instanceof TextField || !(event.isShortcutDown() || event.getCode() == KeyCode.DELETE)) {
            return;
        }
        switch (event.getCode()) {
            case DELETE -> {
                if (event.isShortcutDown()) {
                    deleteRows.run();
                } else {
                    table.clearCells();
                }
            }
            case A -> table.selectAll();
            case C ->
                model.copy(text -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
            case V ->
                Optional.ofNullable(Clipboard.getSystemClipboard().getString())
                        .filter(text -> !text.isBlank())
                        .ifPresent(text -> model.paste(text, table.cursorColumn(), event.isShiftDown()));
            default -> {
                return;
            }
        }
        event.consume();
    }
}
