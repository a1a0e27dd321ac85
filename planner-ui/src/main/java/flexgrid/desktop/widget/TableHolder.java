package flexgrid.desktop.widget;

import javafx.beans.InvalidationListener;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;

/** Gives a table its room a row at a time. Cells are slow to make and are then reused, so only new room is rationed. */
public final class TableHolder extends Region {
    private static final double STEP = 24;

    private final TableView<?> table;
    /** The height that the table has cells for. */
    private double reach;

    private boolean growing;

    public TableHolder(TableView<?> table) {
        this.table = table;
        table.setManaged(false);
        getChildren().add(table);
        setMinSize(0, 0);
        setPrefSize(400, 200);
        table.getItems().addListener((InvalidationListener) changed -> layoutChildren());
        table.getColumns().addListener((InvalidationListener) changed -> {
            reach = 0;
            layoutChildren();
        });
    }

    @Override
    protected void layoutChildren() {
        table.resize(getWidth(), table.getItems().isEmpty() ? getHeight() : Math.min(reach, getHeight()));
        if (table.getHeight() < getHeight() && !growing) {
            growing = true;
            Frames.later(this::grow);
        }
    }

    private void grow() {
        growing = false;
        if (getScene() != null) {
            reach += STEP;
            layoutChildren();
            table.layout();
        } else {
            requestLayout();
        }
    }
}
