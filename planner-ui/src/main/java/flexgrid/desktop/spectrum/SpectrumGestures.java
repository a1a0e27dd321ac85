package flexgrid.desktop.spectrum;

import flexgrid.chart.Point;
import flexgrid.chart.SpectrumChart;
import flexgrid.chart.Tile;
import flexgrid.chart.Viewport;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.edit.BlockMove;
import flexgrid.model.Demand;
import flexgrid.model.SlotRange;
import java.util.Comparator;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Turns the mouse and keys on the spectrum chart into selections and edits. What it does not use pans and zooms. */
final class SpectrumGestures {
    private static final double EDGE = 4;
    private static final double SLIP = 3;

    private final SpectrumPane pane;
    private final SpectrumViewModel model;
    private final Session session;
    private final ReadOnlyObjectWrapper<Optional<HandEditsViewModel.Area>> area =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private Point pressed = new Point(0, 0);
    private Gesture gesture = Gesture.PAN;
    private @Nullable Tile held;
    /** The row that the arrow keys move along. */
    private int row;

    private enum Gesture {
        PAN,
        ABOUT_TO_DRAG,
        DRAG,
        RESERVE,
        CANCELLED
    }

    SpectrumGestures(SpectrumPane pane, SpectrumViewModel model, Session session) {
        this.pane = pane;
        this.model = model;
        this.session = session;
        pane.addEventHandler(MouseEvent.MOUSE_MOVED, this::hover);
        pane.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        pane.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
        pane.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
        pane.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    }

    /** The range that is being dragged out to be reserved. */
    ReadOnlyObjectProperty<Optional<HandEditsViewModel.Area>> area() {
        return area.getReadOnlyProperty();
    }

    private void hover(MouseEvent event) {
        Cursor overTile = pane.tileAt(event.getX(), event.getY())
                .map(tile -> gripAt(tile, event.getX()) == BlockMove.Grip.WHOLE ? Cursor.HAND : Cursor.H_RESIZE)
                .orElse(Cursor.DEFAULT);
        pane.setCursor(model.edits().reserving().get() ? Cursor.CROSSHAIR : overTile);
    }

    private BlockMove.Grip gripAt(Tile tile, double x) {
        double left = pane.viewport().x(tile.range().firstSlot());
        double right = pane.viewport().x(tile.range().endSlot());
        double edge = Math.min(EDGE, (right - left) / 5);
        return x < left + edge
                ? BlockMove.Grip.LOW_EDGE
                : x > right - edge ? BlockMove.Grip.HIGH_EDGE : BlockMove.Grip.WHOLE;
    }

    private void press(MouseEvent event) {
        pressed = new Point(event.getX(), event.getY());
        held = pane.tileAt(event.getX(), event.getY()).orElse(null);
        boolean editing =
                event.getButton() == MouseButton.PRIMARY && pane.viewport().inPlot(event.getX(), event.getY());
        if (editing && (model.edits().reserving().get() || event.isShiftDown())) {
            gesture = Gesture.RESERVE;
        } else {
            gesture = editing && held != null ? Gesture.ABOUT_TO_DRAG : Gesture.PAN;
        }
        boolean selected = held != null
                && session.selection()
                        .of(Selection.Kind.REQUEST)
                        .contains(held.request().id());
        if (event.getButton() == MouseButton.SECONDARY && !selected) {
            click(false);
        }
    }

    private void drag(MouseEvent event) {
        if (gesture == Gesture.PAN) {
            return;
        }
        event.consume();
        Viewport view = pane.viewport();
        if (gesture == Gesture.ABOUT_TO_DRAG && held != null && Math.abs(event.getX() - pressed.x()) > SLIP) {
            gesture = Gesture.DRAG;
            session.select(Selection.of(Selection.Kind.REQUEST, held.request().id()));
            model.edits().beginDrag(held, gripAt(held, pressed.x()));
        }
        if (gesture == Gesture.DRAG) {
            model.edits().dragBy((event.getX() - pressed.x()) / view.slotWidth());
        } else if (gesture == Gesture.RESERVE && pressed.distanceTo(new Point(event.getX(), event.getY())) > SLIP) {
            SlotRange slots = between(view.slotAt(pressed.x()), view.slotAt(event.getX()), view.slots());
            SlotRange rows = between(view.rowAt(pressed.y()), view.rowAt(event.getY()), view.rows());
            area.set(Optional.of(new HandEditsViewModel.Area(slots, rows.firstSlot(), rows.slots())));
        }
    }

    private static SlotRange between(double one, double other, int count) {
        int first = (int) Math.max(0, Math.min(one, other));
        return new SlotRange(first, (int) Math.min(count - 1, Math.max(one, other)) - first + 1);
    }

    private void release(MouseEvent event) {
        Optional<HandEditsViewModel.Area> draggedOut = area.get();
        area.set(Optional.empty());
        if (gesture == Gesture.DRAG) {
            model.edits().drop();
        } else if (draggedOut.isPresent()) {
            model.edits().reserve(draggedOut.get());
        } else if (event.getButton() == MouseButton.PRIMARY
                && gesture != Gesture.CANCELLED
                && pressed.distanceTo(new Point(event.getX(), event.getY())) <= SLIP) {
            click(event.isShiftDown() || event.isShortcutDown());
        }
        gesture = Gesture.PAN;
    }

    private void click(boolean adding) {
        Viewport view = pane.viewport();
        SpectrumChart chart = pane.chart();
        if (pressed.y() < view.top()
                || pressed.y() >= view.bottom()
                || chart.rows().isEmpty()) {
            return;
        }
        row = Math.min(chart.rows().size() - 1, (int) view.rowAt(pressed.y()));
        if (held != null) {
            select(Selection.Kind.REQUEST, held.request().id(), adding);
        } else if (!view.inPlot(pressed.x(), pressed.y())) {
            select(Selection.Kind.LINK, chart.rows().get(row).link().id(), adding);
        } else {
            chart.reservedAt(row, (int) view.slotAt(pressed.x()))
                    .ifPresentOrElse(
                            reserved -> select(Selection.Kind.RESERVATION, Integer.toString(reserved.index()), adding),
                            () -> session.select(Selection.NONE));
        }
    }

    private void select(Selection.Kind kind, String key, boolean adding) {
        session.select(adding ? session.selection().toggled(kind, key) : Selection.of(kind, key));
    }

    private void key(KeyEvent event) {
        KeyCode code = event.getCode();
        if (code == KeyCode.ESCAPE) {
            escape();
        } else if (code == KeyCode.ENTER && model.edits().drag().get().isPresent()) {
            model.edits().drop();
        } else if (!code.isArrowKey() || pane.chart().tiles().isEmpty()) {
            return;
        } else if (event.isShiftDown() || event.isShortcutDown()) {
            nudge(code == KeyCode.LEFT ? -1 : code == KeyCode.RIGHT ? 1 : 0, event.isShortcutDown());
        } else {
            model.edits().cancelDrag();
            step(code);
        }
        event.consume();
    }

    private void escape() {
        if (model.edits().drag().get().isEmpty()
                && area.get().isEmpty()
                && !model.edits().reserving().get()) {
            session.select(Selection.NONE);
        }
        gesture = gesture == Gesture.PAN ? gesture : Gesture.CANCELLED;
        model.edits().cancelDrag();
        model.edits().reserving().set(false);
        area.set(Optional.empty());
    }

    /** Drags the selected block by the keys, a step at a time. Enter drops it. */
    private void nudge(int direction, boolean resizing) {
        BlockMove.Grip grip = resizing ? BlockMove.Grip.HIGH_EDGE : BlockMove.Grip.WHOLE;
        if (model.edits().drag().get().filter(drag -> drag.grip() == grip).isEmpty()) {
            selectedTile().ifPresent(tile -> model.edits().beginDrag(tile, grip));
        }
        model.edits().drag().get().ifPresent(drag -> {
            int step = resizing && drag.tile().request().demand() instanceof Demand.Width width ? width.stepSlots() : 1;
            model.edits()
                    .dragBy(drag.outcome().range().endSlot()
                            - drag.tile().range().endSlot()
                            + direction * step);
        });
    }

    private Optional<Tile> selectedTile() {
        return session.selection().only(Selection.Kind.REQUEST).stream()
                .flatMap(id -> pane.chart().tilesOf(id).stream())
                .min(Comparator.comparing(tile -> row < tile.firstRow() || row >= tile.endRow()));
    }

    /** Selects the next block in the direction of an arrow key. */
    private void step(KeyCode arrow) {
        SpectrumChart chart = pane.chart();
        Tile from = selectedTile().orElse(null);
        Optional<Tile> next = Optional.empty();
        if (from == null) {
            next = chart.tiles().stream()
                    .min(Comparator.comparingInt(Tile::firstRow)
                            .thenComparingInt(tile -> tile.range().firstSlot()));
        } else {
            Comparator<Tile> nearest = Comparator.comparingInt(
                    tile -> Math.abs(tile.range().firstSlot() - from.range().firstSlot()));
            row = Math.max(from.firstRow(), Math.min(from.endRow() - 1, row));
            int sign = arrow == KeyCode.LEFT || arrow == KeyCode.UP ? -1 : 1;
            if (arrow == KeyCode.LEFT || arrow == KeyCode.RIGHT) {
                next = chart.tilesIn(row).stream()
                        .filter(tile ->
                                sign * (tile.range().firstSlot() - from.range().firstSlot()) > 0)
                        .min(nearest);
            } else {
                for (int at = sign < 0 ? from.firstRow() - 1 : from.endRow();
                        next.isEmpty() && at >= 0 && at < chart.rows().size();
                        at += sign) {
                    next = chart.tilesIn(at).stream().min(nearest);
                    row = at;
                }
            }
        }
        next.ifPresent(tile -> select(Selection.Kind.REQUEST, tile.request().id(), false));
    }
}
