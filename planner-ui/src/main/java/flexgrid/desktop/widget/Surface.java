package flexgrid.desktop.widget;

import flexgrid.chart.Painter;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;

/** A canvas that fills its room, is drawn at most once a frame, and can show a card of facts beside the pointer. */
public abstract class Surface extends Region {
    private final Canvas canvas = new Canvas();
    private final CanvasPainter painter = new CanvasPainter(canvas);
    private final Label card = Widgets.label("", "hover-card");
    private final Region focusRing = new Region();
    private final String name;
    private boolean outdated = true;

    protected Surface(String accessibleName) {
        getStyleClass().add("surface");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        name = accessibleName;
        setAccessibleText(name);
        setMinSize(0, 0);
        setPrefSize(400, 200);
        canvas.setManaged(false);
        card.setManaged(false);
        card.setMouseTransparent(true);
        card.setWrapText(true);
        card.setVisible(false);
        // The canvas would cover a border of the surface's own.
        focusRing.getStyleClass().add("focus-ring");
        focusRing.setManaged(false);
        focusRing.setMouseTransparent(true);
        focusRing.visibleProperty().bind(focusedProperty());
        getChildren().addAll(canvas, focusRing, card);
        addEventHandler(MouseEvent.MOUSE_EXITED, event -> hideCard());
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hideCard());
        addEventFilter(ScrollEvent.SCROLL, event -> hideCard());
    }

    /** Draws everything. */
    protected abstract void paint(Painter painter, double width, double height);

    /** What it shows at the moment, in a sentence or two. That follows its accessible name. */
    protected String figures() {
        return "";
    }

    /** Has the surface drawn again before the next frame. */
    public final void repaint() {
        outdated = true;
        requestLayout();
    }

    /** Shows a card near a point, on the side where there is room. An empty text hides it. */
    public final void showCard(String text, double x, double y) {
        card.setVisible(!text.isEmpty());
        card.setText(text);
        card.applyCss();
        double width = Math.min(Math.min(340, getWidth()), Math.ceil(card.prefWidth(-1)) + 1);
        double height = card.prefHeight(width);
        double left = x + 16 + width <= getWidth() ? x + 16 : Math.max(0, x - 12 - width);
        card.resizeRelocate(
                Math.rint(left), Math.rint(Math.max(0, Math.min(y + 14, getHeight() - height - 2))), width, height);
    }

    public final void hideCard() {
        card.setVisible(false);
    }

    @Override
    protected void layoutChildren() {
        double width = Math.floor(getWidth());
        double height = Math.floor(getHeight());
        if (outdated || width != canvas.getWidth() || height != canvas.getHeight()) {
            outdated = false;
            canvas.setWidth(width);
            canvas.setHeight(height);
            canvas.getGraphicsContext2D().clearRect(0, 0, width, height);
            paint(painter, width, height);
            focusRing.resize(width, height);
            setAccessibleText((name + ". " + figures()).strip());
        }
    }
}
