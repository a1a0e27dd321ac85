package flexgrid.desktop.tables;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.event.EventDispatcher;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/**
 * Selects whole rows of a table, in a bitset. JavaFX's own model takes time in the square of the selected rows, and
 * reports a shift-click as a change for each row. This one reports once for each key or click.
 */
@SuppressWarnings("rawtypes") // JavaFX declares the selected cells with a raw type.
final class RowSelection extends TableView.TableViewSelectionModel<Integer> {
    private final BitSet rows = new BitSet();
    private final ObservableList<Integer> indices = FXCollections.observableArrayList();
    private final ObservableList<Integer> items = FXCollections.observableArrayList();
    /** Only the row that was selected last, which is all that the table's keys need. */
    private final ObservableList<TablePosition> cells = FXCollections.observableArrayList();

    private final Consumer<List<Integer>> chosen;
    private boolean inEvent;
    private boolean unreported;

    /** Becomes the table's model, and tells {@code chosen} the places of the rows that the user selects. */
    RowSelection(TableView<Integer> table, Consumer<List<Integer>> chosen) {
        super(table);
        this.chosen = chosen;
        setSelectionMode(SelectionMode.MULTIPLE);
        table.setSelectionModel(this);
        EventDispatcher usual = table.getEventDispatcher();
        table.setEventDispatcher((event, tail) -> {
            boolean nested = inEvent;
            inEvent = true;
            try {
                return usual.dispatchEvent(event, tail);
            } finally {
                inEvent = nested;
                report();
            }
        });
    }

    /** Shows a selection that was made elsewhere, and does not report it. Says whether it differs from the one before. */
    boolean follow(List<Integer> places) {
        if (places.equals(indices)) {
            return false;
        }
        rows.clear();
        places.forEach(rows::set);
        forgetAnchor();
        if (!rows.isEmpty()) {
            lead(isSelected(getFocusedIndex()) ? getFocusedIndex() : rows.length() - 1);
        }
        show();
        return true;
    }

    /** Puts the cursor in a selected row: its own, or the next one down. If there is none, selects the cursor's row. */
    void includeCursor() {
        int cursor = getFocusedIndex();
        if (rows.isEmpty()) {
            clearAndSelect(cursor);
            report();
        } else {
            int below = rows.nextSetBit(Math.max(0, cursor));
            focus(below < 0 ? rows.length() - 1 : below);
        }
    }

    private void report() {
        if (unreported) {
            show();
            chosen.accept(List.copyOf(indices));
        }
    }

    @Override
    public ObservableList<Integer> getSelectedIndices() {
        return indices;
    }

    @Override
    public ObservableList<Integer> getSelectedItems() {
        return items;
    }

    @Override
    public ObservableList<TablePosition> getSelectedCells() {
        return cells;
    }

    @Override
    public boolean isEmpty() {
        return rows.isEmpty();
    }

    @Override
    public boolean isSelected(int row) {
        return row >= 0 && rows.get(row);
    }

    @Override
    public boolean isSelected(int row, @Nullable TableColumn<Integer, ?> column) {
        return isSelected(row);
    }

    @Override
    public void select(int row) {
        add(row, row);
    }

    @Override
    public void select(int row, @Nullable TableColumn<Integer, ?> column) {
        select(row);
    }

    @Override
    public void select(Integer item) {
        select(getTableModel().indexOf(item));
    }

    @Override
    public void selectIndices(int row, int... others) {
        select(row);
        for (int other : others) {
            select(other);
        }
    }

    @Override
    public void selectRange(int from, int beforeOrAfter) {
        if (from != beforeOrAfter) {
            add(from, beforeOrAfter + (from < beforeOrAfter ? -1 : 1));
        }
    }

    @Override
    public void selectRange(
            int from,
            @Nullable TableColumnBase<Integer, ?> fromColumn,
            int to,
            @Nullable TableColumnBase<Integer, ?> toColumn) {
        add(from, to);
    }

    /** The cursor stays in its row, so that the table does not scroll away to edit them all. */
    @Override
    public void selectAll() {
        rows.set(0, getItemCount());
        select(Math.max(0, getFocusedIndex()));
    }

    @Override
    public void selectFirst() {
        select(0);
    }

    @Override
    public void selectLast() {
        select(getItemCount() - 1);
    }

    @Override
    public void selectPrevious() {
        select(getFocusedIndex() < 0 ? getItemCount() - 1 : getFocusedIndex() - 1);
    }

    @Override
    public void selectNext() {
        select(getFocusedIndex() + 1);
    }

    @Override
    public void selectAboveCell() {
        selectPrevious();
    }

    @Override
    public void selectBelowCell() {
        selectNext();
    }

    @Override
    public void selectLeftCell() {}

    @Override
    public void selectRightCell() {}

    @Override
    public void clearAndSelect(int row) {
        if (row >= 0 && row < getItemCount()) {
            rows.clear();
            forgetAnchor();
            select(row);
        }
    }

    @Override
    public void clearAndSelect(int row, @Nullable TableColumn<Integer, ?> column) {
        clearAndSelect(row);
    }

    @Override
    public void clearSelection() {
        rows.clear();
        changed();
    }

    @Override
    public void clearSelection(int row) {
        if (isSelected(row)) {
            rows.clear(row);
            changed();
        }
    }

    @Override
    public void clearSelection(int row, @Nullable TableColumn<Integer, ?> column) {
        clearSelection(row);
    }

    /** Both ends are included, and either may be the lower. The cursor goes to {@code to}. */
    private void add(int from, int to) {
        int first = Math.max(0, Math.min(from, to));
        int last = Math.min(getItemCount() - 1, Math.max(from, to));
        if (first <= last) {
            rows.set(first, last + 1);
            lead(Math.max(first, Math.min(last, to)));
            changed();
        }
    }

    /** Shift extends a selection from the anchor, which JavaFX keeps under this key. With none, it takes the next lead. */
    private void forgetAnchor() {
        getTableView().getProperties().remove("anchor");
    }

    private void lead(int row) {
        setSelectedIndex(row);
        focus(row);
        cells.setAll(List.of(new TablePosition<>(getTableView(), row, null)));
    }

    private void changed() {
        unreported = true;
        if (!inEvent) {
            report();
        }
    }

    private void show() {
        unreported = false;
        if (rows.isEmpty()) {
            setSelectedIndex(-1);
            cells.clear();
        }
        indices.setAll(rows.stream().boxed().toList());
        items.setAll(indices.stream().map(this::getModelItem).toList());
    }
}
