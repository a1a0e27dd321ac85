package flexgrid.desktop.map;

import flexgrid.chart.MapDrawing;
import flexgrid.chart.MapLayout;
import flexgrid.chart.MapViewport;
import flexgrid.chart.Painter;
import flexgrid.chart.Point;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.widget.Surface;
import flexgrid.model.Link;
import flexgrid.physics.Hut;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/** The map's canvas, with its mouse and keys. */
final class MapPane extends Surface {
    private static final double SLIP = 4;

    private final MapViewModel model;
    private final Session session;
    private final Settings settings;
    /** What the user has zoomed to or drawn on; while null, the map fits its room. */
    private @Nullable MapViewport chosen;

    private @Nullable MapDrawing drawn;
    private @Nullable String held;
    private Point pressed = new Point(0, 0);
    private Point pointer = new Point(0, 0);
    private boolean dragging;

    MapPane(Context context, MapViewModel model) {
        super("Network map");
        this.model = model;
        this.session = context.session();
        this.settings = context.settings();
        setId("map");
        setFocusTraversable(true);
        setAccessibleHelp("Arrow keys select a site. Insert adds one, F2 renames it, and Shift and an arrow move it.");
        model.picture().addListener((property, before, now) -> {
            boolean added =
                    now.topology().nodes().size() > before.topology().nodes().size();
            if (now.layout().geographic() != before.layout().geographic() || (added && !allInSight())) {
                chosen = null;
            }
            repaint();
        });
        model.pen().addListener((property, before, now) -> repaint());
        settings.dark().addListener((property, before, now) -> repaint());
        cursorProperty().bind(model.drawing().map(drawing -> drawing ? Cursor.CROSSHAIR : Cursor.DEFAULT));
        session.onSelect(this::repaint);
        session.onOpen(this::fit);
        widthProperty().addListener((property, before, now) -> chosen = null);
        addEventHandler(MouseEvent.MOUSE_MOVED, this::hover);
        addEventHandler(MouseEvent.MOUSE_EXITED, event -> repaint());
        addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
        addEventHandler(
                ScrollEvent.SCROLL,
                event -> look(viewport()
                        .zoomed(Math.pow(1.2, event.getDeltaY() / 40), new Point(event.getX(), event.getY()))));
        addEventHandler(KeyEvent.KEY_PRESSED, this::key);
    }

    void fit() {
        chosen = null;
        repaint();
    }

    /** Adds a node where the mouse was last pressed. On a link, it splits the link. */
    void addOrInsertNode() {
        MapDrawing drawing = drawn;
        Optional<Link> link = linkAt(pressed)
                .filter(found ->
                        nodeAt(pressed).isEmpty() && model.picture().get().kind() == Selection.Kind.LINK);
        if (drawing == null || link.isEmpty()) {
            addNodeAtPress();
        } else {
            chosen = viewport();
            model.insertNode(
                    link.get(),
                    drawing.shareAlong(link.get(), pressed),
                    hutAt(pressed).filter(hut -> hut.link().equals(link.get().id())),
                    viewport().toMap(pressed));
        }
    }

    private void addNodeAtPress() {
        chosen = viewport();
        model.drawNode(viewport().toMap(pressed));
    }

    @Override
    protected String figures() {
        return model.summary();
    }

    @Override
    protected void paint(Painter painter, double width, double height) {
        MapViewModel.Picture picture = model.picture().get();
        MapLayout layout = picture.layout();
        if (dragging && held != null && !model.drawing().get()) {
            Map<String, Point> places = new LinkedHashMap<>(layout.places());
            places.put(held, viewport().toMap(pointer));
            layout = new MapLayout(layout.geographic(), places);
        }
        MapDrawing drawing = new MapDrawing(
                picture.topology(),
                layout,
                viewport(),
                picture.designedHuts(),
                picture.kind() == Selection.Kind.REQUEST);
        drawn = drawing;

        drawing.draw(painter, settings.palette(), picture.shading(), model.emphasis());
        Optional<String> from = dragging && model.drawing().get()
                ? Optional.ofNullable(held)
                : model.pen().get().filter(node -> isHover());
        from.flatMap(drawing::pixelOf)
                .ifPresent(start ->
                        painter.line(start.x(), start.y(), pointer.x(), pointer.y(), 1.5, settings.palette().accent));
    }

    private MapViewport viewport() {
        return chosen == null
                ? MapViewport.fit(model.picture().get().layout(), getWidth(), getHeight())
                : new MapViewport(getWidth(), getHeight(), chosen.centre(), chosen.scale());
    }

    private boolean allInSight() {
        MapViewport view = viewport();
        return model.picture().get().layout().places().values().stream()
                .map(view::toScreen)
                .allMatch(at -> getLayoutBounds().contains(at.x(), at.y()));
    }

    private void look(MapViewport next) {
        chosen = next;
        repaint();
    }

    private Optional<String> nodeAt(Point at) {
        return Optional.ofNullable(drawn).flatMap(drawing -> drawing.nodeAt(at));
    }

    private Optional<Hut> hutAt(Point at) {
        return Optional.ofNullable(drawn).flatMap(drawing -> drawing.hutAt(at));
    }

    private Optional<Link> linkAt(Point at) {
        return Optional.ofNullable(drawn).flatMap(drawing -> drawing.linkAt(at));
    }

    private void hover(MouseEvent event) {
        pointer = new Point(event.getX(), event.getY());
        if (model.drawing().get()) {
            repaint();
        } else {
            showCard(
                    nodeAt(pointer)
                            .or(() -> hutAt(pointer).map(model::describe))
                            .or(() -> linkAt(pointer).map(model::describe))
                            .orElse(""),
                    event.getX(),
                    event.getY());
        }
    }

    private void press(MouseEvent event) {
        requestFocus();
        pressed = new Point(event.getX(), event.getY());
        pointer = pressed;
        held = event.getButton() == MouseButton.PRIMARY ? nodeAt(pressed).orElse(null) : null;
        if (event.getButton() == MouseButton.SECONDARY) {
            model.liftPen();
            if (nodeAt(pressed)
                    .or(() -> linkAt(pressed).map(Link::id))
                    .filter(key -> !session.selection().keys().contains(key))
                    .isPresent()) {
                select(false);
            }
        }
    }

    private void drag(MouseEvent event) {
        Point now = new Point(event.getX(), event.getY());
        dragging |= now.distanceTo(pressed) > SLIP;
        if (dragging) {
            look(held == null ? viewport().panned(now.x() - pointer.x(), now.y() - pointer.y()) : viewport());
            pointer = now;
        }
    }

    private void release(MouseEvent event) {
        String node = held;
        boolean dragged = dragging;
        held = null;
        dragging = false;
        repaint();
        if (dragged && node != null) {
            if (model.drawing().get()) {
                nodeAt(pointer).filter(other -> !other.equals(node)).ifPresent(other -> model.connect(node, other));
            } else {
                model.move(node, viewport().toMap(pointer));
            }
        } else if (!dragged && event.getButton() == MouseButton.PRIMARY) {
            click(event, node);
        }
    }

    private void click(MouseEvent event, @Nullable String node) {
        if (event.getClickCount() == 2 && (node != null || linkAt(pressed).isPresent())) {
            model.liftPen();
            select(false);
            Platform.runLater(model::renameSelected);
        } else if (model.drawing().get() && node != null) {
            model.drawTo(node);
        } else if (model.drawing().get() || event.getClickCount() == 2) {
            addNodeAtPress();
        } else {
            select(event.isShiftDown() || event.isShortcutDown());
        }
    }

    private void select(boolean adding) {
        Selection from = adding ? session.selection() : Selection.NONE;
        session.select(nodeAt(pressed)
                .map(node -> from.toggled(Selection.Kind.NODE, node))
                .or(() -> linkAt(pressed)
                        .map(link -> from.toggled(model.picture().get().kind(), link.id())))
                .orElse(from));
    }

    private void key(KeyEvent event) {
        Point middle = new Point(getWidth() / 2, getHeight() / 2);
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case ESCAPE -> escape();
            case ENTER ->
                session.selection()
                        .only(Selection.Kind.NODE)
                        .filter(node -> model.drawing().get())
                        .ifPresent(model::drawTo);
            case F2 -> model.renameSelected();
            case INSERT, N -> {
                pressed = selectedPixel()
                        .map(at -> new Point(at.x() + 50, at.y()))
                        .orElse(middle);
                addNodeAtPress();
            }
            case PLUS, EQUALS, ADD ->
                look(viewport().zoomed(1.5, selectedPixel().orElse(middle)));
            case MINUS, SUBTRACT -> look(viewport().zoomed(1 / 1.5, middle));
            case DIGIT0, NUMPAD0, HOME -> fit();
            case LEFT -> arrow(-1, 0, event.isShiftDown());
            case RIGHT -> arrow(1, 0, event.isShiftDown());
            case UP -> arrow(0, -1, event.isShiftDown());
            case DOWN -> arrow(0, 1, event.isShiftDown());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void escape() {
        if (model.pen().get().isPresent()) {
            model.liftPen();
        } else if (model.drawing().get()) {
            model.drawing().set(false);
        } else {
            session.select(Selection.NONE);
        }
    }

    private Optional<Point> selectedPixel() {
        return session.selection()
                .only(Selection.Kind.NODE)
                .map(model.picture().get().layout().places()::get)
                .map(viewport()::toScreen);
    }

    /** Moves the selected node, or selects the nearest one that lies in a direction. */
    private void arrow(int dx, int dy, boolean moving) {
        MapViewport view = viewport();
        Optional<Point> selected = selectedPixel();
        Point from = selected.orElse(new Point(getWidth() / 2, getHeight() / 2));
        if (moving && selected.isPresent()) {
            chosen = view;
            session.selection()
                    .keys()
                    .forEach(node -> model.move(node, view.toMap(new Point(from.x() + 10 * dx, from.y() + 10 * dy))));
            return;
        }
        model.picture().get().layout().places().entrySet().stream()
                .map(place -> Map.entry(place.getKey(), view.toScreen(place.getValue())))
                .filter(node -> selected.isEmpty()
                        || dx * (node.getValue().x() - from.x())
                                        + dy * (node.getValue().y() - from.y())
                                > from.distanceTo(node.getValue()) / 3)
                .min(Comparator.comparingDouble(node -> from.distanceTo(node.getValue())))
                .ifPresent(node -> session.select(Selection.of(Selection.Kind.NODE, node.getKey())));
    }
}
