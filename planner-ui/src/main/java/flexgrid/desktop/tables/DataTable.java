package flexgrid.desktop.tables;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import flexgrid.desktop.fields.Field;
import flexgrid.desktop.fields.LightpathFields;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.widget.TableHolder;
import flexgrid.desktop.widget.Widgets;
import flexgrid.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.TableViewSkin;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * A table that works like a spreadsheet's: whole rows are selected, a cursor marks one column, and an entry there goes to
 * every selected row.
 */
final class DataTable<T> extends StackPane {
    private static final PseudoClass CURSOR = PseudoClass.getPseudoClass("cursor");
    private static final PseudoClass OUTDATED = PseudoClass.getPseudoClass("outdated");
    private static final PseudoClass DESIGNED = PseudoClass.getPseudoClass("designed");

    private static final int MAX_MENU_CHOICES = 24;
    private static final double ROW_HEIGHT = 24;

    private final TableViewModel<T> model;
    private final TableView<Integer> table = new TableView<>();
    private final Columns<T> columns;
    private final Set<Cell> cells = Collections.newSetFromMap(new java.util.WeakHashMap<>());
    private final RowSelection selection;
    private final CellEditor editor;
    private int column;

    DataTable(Session session, TableViewModel<T> model, VBox empty) {
        this.model = model;
        editor = new CellEditor(wrong -> session.say("Not changed: " + wrong));
        editor.typed()
                .addListener((property, before, now) -> model.typing(
                        now == null ? Set.of() : model.keysAt(model.selectedPositions()),
                        model.spec().columns().get(column),
                        now));
        table.setId(model.spec().title().toLowerCase(Locale.ROOT).replace(' ', '-'));
        table.setAccessibleText(model.spec().title());
        table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        table.setFixedCellSize(ROW_HEIGHT);
        selection = new RowSelection(table, model::select);
        // The first table's skin takes long to load, and is best made before the window is shown.
        table.setSkin(new TableViewSkin<>(table));
        table.placeholderProperty()
                .bind(model.rows()
                        .map(rows -> rows.total() == 0
                                ? empty
                                : Widgets.label("No row matches the filter.", Styles.TEXT_MUTED)));
        table.getFocusModel()
                .focusedIndexProperty()
                .addListener((property, before, now) -> cells.forEach(Cell::markCursor));
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        table.addEventFilter(KeyEvent.KEY_TYPED, this::keyTyped);
        table.addEventFilter(ScrollEvent.SCROLL, event -> {
            if (editor.isVisible()) {
                table.requestFocus();
            }
        });
        getChildren().addAll(new TableHolder(table), editor);
        columns = new Columns<>(table, model, Cell::new);
        setMinSize(0, 0);
        // A table that is behind another tab catches up when it comes forward.
        model.rows().addListener((property, before, now) -> ifInFront(this::showRows));
        session.onSelect(() -> ifInFront(this::followSelection));
        model.allColumns().addListener((property, before, now) -> showColumns());

        parentProperty().addListener((property, before, now) -> ifInFront(this::showRows));
    }

    @Override
    public void requestFocus() {
        table.requestFocus();
    }

    /** The place of the cursor among all columns, hidden ones too. */
    int cursorColumn() {
        return column;
    }

    void clearCells() {
        model.clear(model.spec().columns().get(column));
    }

    void selectAll() {
        showRows();
        selection.selectAll();
    }

    /** Edits the cursor's column in the selected rows: ticks a box, offers the choices, or opens the editor. */
    void edit() {
        Field<T> field = model.spec().columns().get(column);
        List<String> choices = model.choices(field);
        withCursorCell(cell -> {
            if (field.content() == Field.Content.FLAG) {
                enter(cell, cell.value().isEmpty() ? Field.YES : "");
            } else if (!choices.isEmpty() && choices.size() <= MAX_MENU_CHOICES) {
                ContextMenu menu = new ContextMenu();
                choices.forEach(choice -> menu.getItems()
                        .add(Widgets.plainItem(choice.isEmpty() ? "(none)" : choice, () -> enter(cell, choice))));
                menu.show(cell, Side.BOTTOM, 0, 0);
            } else {
                openEditor(cell, cell.isDesigned() ? "" : cell.value());
            }
        });
    }

    private void showColumns() {
        columns.showUsed();
        if (!table.getColumns().get(column).isVisible()) {
            moveCursor(0);
        }
    }

    private void ifInFront(Runnable update) {
        if (getParent() != null) {
            update.run();
        }
    }

    private void showRows() {
        showColumns();
        List<Integer> order = model.rows().get().order();
        if (!order.equals(table.getItems())) {
            selection.follow(List.of());
            table.getItems().setAll(order);
            columns.widen(order);
        }
        cells.forEach(Cell::show);
        followSelection();
    }

    private void followSelection() {
        List<Integer> wanted = model.selectedPositions();
        if (selection.follow(wanted)
                && !wanted.isEmpty()
                && wanted.size() < table.getItems().size()) {
            reveal(selection.getFocusedIndex());
        }
    }

    private void reveal(int position) {
        if (table.lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow
                && flow.getFirstVisibleCell() != null) {
            if (position > flow.getFirstVisibleCell().getIndex()
                    && position < flow.getLastVisibleCell().getIndex()) {
                return;
            }
        }
        table.scrollTo(Math.max(0, position - 2));
    }

    private void moveCursor(int to) {
        column = Math.max(0, Math.min(table.getColumns().size() - 1, to));
        cells.forEach(Cell::markCursor);
    }

    private void stepCursor(int by) {
        int place = table.getVisibleLeafIndex(table.getColumns().get(column)) + by;
        if (place < 0 || place >= table.getVisibleLeafColumns().size()) {
            return;
        }
        moveCursor(table.getColumns().indexOf(table.getVisibleLeafColumn(place)));
        if (cursorCell().filter(cell -> inSight(boundsOf(cell))).isEmpty()) {
            table.scrollToColumn(table.getColumns().get(column));
        }
    }

    private void stepRow(int by) {
        selection.clearAndSelect(selection.getFocusedIndex() + by);
        reveal(selection.getFocusedIndex());
    }

    /** After an entry in several rows, they stay selected. */
    private void leaveCell(KeyEvent key, boolean severalRows) {
        int onward = key.isShiftDown() ? -1 : 1;
        switch (key.getCode()) {
            case TAB -> stepCursor(onward);
            case LEFT -> stepCursor(-1);
            case RIGHT -> stepCursor(1);
            case UP -> stepRow(-1);
            case DOWN -> stepRow(1);
            case ENTER -> {
                if (!severalRows) {
                    stepRow(onward);
                }
            }
            default -> {}
        }
    }

    private void keyPressed(KeyEvent event) {
        if (event.getTarget() instanceof TextField || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT, RIGHT, ENTER -> leaveCell(event, false);
            case F2, SPACE -> edit();
            case BACK_SPACE -> clearCells();
            case ESCAPE -> model.clearFilters();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void keyTyped(KeyEvent event) {
        String typed = event.getCharacter();
        if (!(event.getTarget() instanceof TextField)
                && !typed.isBlank()
                && !Character.isISOControl(typed.charAt(0))
                && !event.isShortcutDown()
                && !event.isAltDown()) {
            withCursorCell(cell -> {
                openEditor(cell, typed);
                editor.continueTyping();
            });
            event.consume();
        }
    }

    private void withCursorCell(Consumer<Cell> action) {
        if (selection.getFocusedIndex() < 0
                || !model.spec().columns().get(column).editable()) {
            return;
        }
        selection.includeCursor();
        if (cursorCell().filter(cell -> inSight(boundsOf(cell))).isEmpty()) {
            reveal(selection.getFocusedIndex());
            table.scrollToColumn(table.getColumns().get(column));
            table.layout();
        }
        cursorCell().ifPresent(action);
    }

    private Optional<Cell> cursorCell() {
        return cells.stream()
                .filter(cell -> cell.atCursor()
                        && cell.getParent() != null
                        && cell.getParent().isVisible()
                        && cell.getScene() != null
                        && cell.getParent().getParent() != null
                        && cell.getParent().getParent().isVisible())
                .findFirst();
    }

    private Rectangle2D boundsOf(Cell cell) {
        Bounds bounds = sceneToLocal(cell.localToScene(cell.getLayoutBounds()));
        return new Rectangle2D(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight());
    }

    private boolean inSight(Rectangle2D cell) {
        return cell.getMinX() >= 0
                && cell.getMinX() + Math.min(100, cell.getWidth()) <= getWidth()
                && cell.getMinY() >= ROW_HEIGHT / 2
                && cell.getMaxY() <= getHeight();
    }

    private void enter(Cell cell, String text) {
        model.set(model.keysAt(model.selectedPositions()), cell.field, text).ifPresent(wrong -> {
            openEditor(cell, text);
            editor.refuse(wrong);
        });
    }

    private void openEditor(Cell cell, String text) {
        Set<String> keys = model.keysAt(model.selectedPositions());
        Field<T> field = cell.field;
        String remark = keys.size() > 1
                ? "Sets " + field.name() + " in " + Words.count(keys.size(), "row") + "."
                : field.help();
        editor.open(boundsOf(cell), field.name(), text, remark, entered -> model.set(keys, field, entered), key -> {
            table.requestFocus();
            leaveCell(key, keys.size() > 1);
        });
    }

    private final class Cell extends TableCell<Integer, Integer> {
        private final Field<T> field;
        private final int place;

        Cell(Field<T> field, int place) {
            this.field = field;
            this.place = place;
            cells.add(this);
            addEventFilter(MouseEvent.MOUSE_PRESSED, event -> moveCursor(place));
            setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && !isEmpty()) {
                    edit();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            show();
        }

        String value() {
            return isEmpty() || getItem() == null ? "" : model.text(getItem(), field);
        }

        void show() {
            String value = value();
            setText(field.content() == Field.Content.FLAG && !value.isEmpty() ? "✓" : value.replace('\n', ' '));
            setAccessibleText(isEmpty() ? "" : field.name() + ": " + (value.isEmpty() ? "empty" : value));
            boolean status = field.name().equals(LightpathFields.STATUS);
            pseudoClassStateChanged(Styles.STATE_DANGER, LightpathFields.isAlarming(field, value));
            pseudoClassStateChanged(Styles.STATE_WARNING, status && value.equals(LightpathFields.NARROWED));
            pseudoClassStateChanged(
                    OUTDATED,
                    !field.editable()
                            && model.spec().listing().showsPlan()
                            && model.rows().get().snapshot().stale());
            pseudoClassStateChanged(DESIGNED, isDesigned());
            markCursor();
        }

        boolean isDesigned() {
            return field.editable() && model.spec().listing().isDesigned(value());
        }

        boolean atCursor() {
            return place == column
                    && !isEmpty()
                    && getIndex() == table.getFocusModel().getFocusedIndex();
        }

        void markCursor() {
            pseudoClassStateChanged(CURSOR, atCursor());
        }
    }
}
