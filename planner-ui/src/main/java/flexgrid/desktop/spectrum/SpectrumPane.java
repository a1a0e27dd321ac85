package flexgrid.desktop.spectrum;

import flexgrid.chart.Captions;
import flexgrid.chart.ColourBy;
import flexgrid.chart.Colouring;
import flexgrid.chart.Painter;
import flexgrid.chart.Palette;
import flexgrid.chart.Point;
import flexgrid.chart.Row;
import flexgrid.chart.SpectrumChart;
import flexgrid.chart.SpectrumDrawing;
import flexgrid.chart.Tile;
import flexgrid.chart.Viewport;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.widget.Surface;
import flexgrid.edit.Change;
import flexgrid.model.Lightpath;
import flexgrid.model.Scenario;
import flexgrid.optics.LegMargins;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/**
 * A read-only spectrum chart of any scenario and plan, with zoom, pan and facts on hovering. To compare two plans, give
 * each pane the same changes and call {@link #moveWith}.
 */
public final class SpectrumPane extends Surface {
    private static final double ZOOM_STEP = 1.5;
    private static final double COMFORTABLE_ROW = 24;
    private static final double BAR = 9;

    private final Settings settings;
    private final ChangeListener<Boolean> recolour = (property, before, now) -> recolour();
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private SpectrumChart chart = SpectrumChart.of(Session.BLANK, List.of());
    private BiFunction<SpectrumChart, Palette, Colouring> scheme =
            (shown, palette) -> Colouring.of(shown, palette, ColourBy.REQUEST);
    private Colouring colouring;
    private SpectrumDrawing.Emphasis emphasis = SpectrumDrawing.Emphasis.NONE;
    private Consumer<SpectrumDrawing> overlay = drawing -> {};
    /** What the user has zoomed to; null until then. */
    private @Nullable Viewport chosen;

    private @Nullable SpectrumPane partner;
    private @Nullable Point dragged;
    private boolean placingBars;
    private String remark = "";

    public SpectrumPane(Settings settings) {
        super("Spectrum chart");
        this.settings = settings;
        colouring = scheme.apply(chart, settings.palette());
        settings.dark().addListener(new javafx.beans.value.WeakChangeListener<>(recolour));
        setFocusTraversable(true);
        down.setOrientation(Orientation.VERTICAL);
        for (ScrollBar bar : List.of(across, down)) {
            bar.setManaged(false);
            bar.valueProperty().addListener((property, before, now) -> followBars());
            getChildren().add(0, bar);
            bar.setViewOrder(-1);
        }
        addEventHandler(ScrollEvent.SCROLL, this::scroll);
        addEventHandler(
                javafx.scene.input.ZoomEvent.ZOOM,
                event -> setViewport(viewport().zoomed(event.getZoomFactor(), 1, event.getX(), event.getY())));
        addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> showCard(factsAt(event.getX(), event.getY()), event.getX(), event.getY()));
        addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            requestFocus();
            dragged = new Point(event.getX(), event.getY());
        });
        addEventHandler(MouseEvent.MOUSE_DRAGGED, this::pan);
        addEventHandler(KeyEvent.KEY_PRESSED, this::key);
    }

    /** Shows lightpaths coloured by request. */
    public void show(Scenario scenario, List<Lightpath> lightpaths) {
        show(
                SpectrumChart.of(scenario, lightpaths, List.of(), LegMargins.of(scenario)),
                (shown, palette) -> Colouring.of(shown, palette, ColourBy.REQUEST));
    }

    /** Shows lightpaths with those that changed marked; see {@link flexgrid.edit.Changes}. */
    public void show(Scenario scenario, List<Lightpath> lightpaths, Map<String, Change> changes) {
        show(
                SpectrumChart.of(scenario, lightpaths, List.of(), LegMargins.of(scenario)),
                (shown, palette) -> Colouring.ofChanges(shown, palette, changes));
    }

    /** Shows a chart that was built elsewhere, as a large one should be. The zoom is kept while the chart's size is the same. */
    public void show(SpectrumChart next, BiFunction<SpectrumChart, Palette, Colouring> colours) {
        if (next.rows().size() != chart.rows().size()
                || next.grid().slots() != chart.grid().slots()) {
            chosen = null;
        }
        chart = next;
        scheme = colours;
        recolour();
    }

    /** Makes two panes zoom and pan together. */
    public void moveWith(SpectrumPane other) {
        partner = other;
        other.partner = this;
    }

    public SpectrumChart chart() {
        return chart;
    }

    public Viewport viewport() {
        Viewport whole = whole();
        if (chosen == null) {
            return whole.readable();
        }
        // Rows keep their height when the pane changes its own, unless they were all in sight.
        double rows = chosen.rowsShown() < chosen.rows() && chosen.height() != whole.height()
                ? whole.plotHeight() / chosen.rowHeight()
                : chosen.rowsShown();
        return whole.showing(chosen.firstSlot(), chosen.slotsShown(), chosen.firstRow(), rows);
    }

    /** Moves the view for the application's sake. A pane that is folded away has no view to speak of, and stays put. */
    void reveal(Viewport next) {
        if (getWidth() >= 1 && getHeight() >= 1) {
            setViewport(next);
        }
    }

    public void setViewport(Viewport next) {
        chosen = next;
        repaint();
        if (partner != null) {
            partner.chosen = next;
            partner.repaint();
        }
    }

    /** Shows every slot of every link. */
    public void fit() {
        setViewport(whole());
    }

    public void zoomIn() {
        Viewport view = viewport();
        zoom(view, ZOOM_STEP, view.rowHeight() < COMFORTABLE_ROW && view.rowsShown() > 12 ? ZOOM_STEP : 1);
    }

    /** Frequency first, and links once the whole band is in sight. */
    public void zoomOut() {
        Viewport view = viewport();
        zoom(view, 1 / ZOOM_STEP, view.slotsShown() >= view.slots() ? 1 / ZOOM_STEP : 1);
    }

    void forgetZoom() {
        chosen = null;
        repaint();
    }

    public void decorate(SpectrumDrawing.Emphasis stress, Consumer<SpectrumDrawing> extra) {
        emphasis = stress;
        overlay = extra;
        repaint();
    }

    /** What a screen reader says in place of the chart's figures, unless it is empty. */
    void remark(String text) {
        remark = text;
        repaint();
    }

    Optional<Tile> tileAt(double x, double y) {
        Viewport view = viewport();
        return view.inPlot(x, y) ? chart.tileAt((int) view.rowAt(y), (int) view.slotAt(x)) : Optional.empty();
    }

    @Override
    protected String figures() {
        return remark.isEmpty() ? chart.summary() : remark;
    }

    @Override
    protected void paint(Painter painter, double width, double height) {
        Viewport view = viewport();
        SpectrumDrawing drawing = new SpectrumDrawing(painter, chart, colouring, view, emphasis);
        drawing.draw(() -> overlay.accept(drawing));
        placingBars = true;
        place(across, view.firstSlot(), view.slotsShown(), view.slots());
        across.resizeRelocate(view.left(), view.bottom() + 19, view.plotWidth(), BAR);
        place(down, view.firstRow(), view.rowsShown(), view.rows());
        down.resizeRelocate(width - BAR, view.top(), BAR, view.plotHeight());
        placingBars = false;
    }

    private Viewport whole() {
        return Viewport.fit(chart, colouring.legend(), Math.floor(getWidth()), Math.floor(getHeight()));
    }

    private void recolour() {
        colouring = scheme.apply(chart, settings.palette());
        repaint();
    }

    /** Zooms about the selected block if it is in sight, or else about the middle. */
    private void zoom(Viewport view, double slotFactor, double rowFactor) {
        Point about = emphasis.requests().stream()
                .limit(1)
                .flatMap(request -> chart.tilesOf(request).stream())
                .map(tile -> new Point(
                        view.x(tile.range().firstSlot() + tile.range().slots() / 2.0), view.y(tile.firstRow() + 0.5)))
                .filter(point -> view.inPlot(point.x(), point.y()))
                .findFirst()
                .orElse(new Point((view.left() + view.right()) / 2, (view.top() + view.bottom()) / 2));
        setViewport(view.zoomed(slotFactor, rowFactor, about.x(), about.y()));
    }

    private static void place(ScrollBar bar, double first, double shown, int all) {
        bar.setVisible(shown < all);
        bar.setMax(Math.max(1e-9, all - shown));
        bar.setVisibleAmount(bar.getMax() * shown / all);
        bar.setBlockIncrement(shown);
        bar.setValue(first);
    }

    private void followBars() {
        if (!placingBars) {
            Viewport view = viewport();
            setViewport(view.showing(across.getValue(), view.slotsShown(), down.getValue(), view.rowsShown()));
        }
    }

    private void scroll(ScrollEvent event) {
        Viewport view = viewport();
        double factor = Math.pow(1.25, event.getDeltaY() / 40);
        boolean overNames = event.getX() < view.left() || event.getX() > view.right();
        if (event.isShortcutDown()) {
            setViewport(view.zoomed(1, factor, event.getX(), event.getY()));
        } else if (overNames || Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            setViewport(view.panned(event.getDeltaX(), event.getDeltaY()));
        } else {
            setViewport(view.zoomed(factor, 1, event.getX(), event.getY()));
        }
        event.consume();
    }

    private void pan(MouseEvent event) {
        if (dragged != null) {
            setViewport(viewport().panned(event.getX() - dragged.x(), event.getY() - dragged.y()));
        }
        dragged = new Point(event.getX(), event.getY());
    }

    private void key(KeyEvent event) {
        Viewport view = viewport();
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case PLUS, EQUALS, ADD -> zoomIn();
            case MINUS, SUBTRACT -> zoomOut();
            case DIGIT0, NUMPAD0, HOME -> fit();
            case LEFT -> setViewport(view.panned(60, 0));
            case RIGHT -> setViewport(view.panned(-60, 0));
            case UP -> setViewport(view.panned(0, view.rowHeight()));
            case DOWN -> setViewport(view.panned(0, -view.rowHeight()));
            case PAGE_UP -> setViewport(view.panned(0, view.plotHeight()));
            case PAGE_DOWN -> setViewport(view.panned(0, -view.plotHeight()));
            default -> {
                return;
            }
        }
        event.consume();
    }

    private String factsAt(double x, double y) {
        Viewport view = viewport();
        int row = (int) Math.floor(view.rowAt(y));
        if (y < view.top() || y >= view.bottom() || row >= chart.rows().size()) {
            return "";
        }
        Row shown = chart.rows().get(row);
        if (!view.inPlot(x, y)) {
            return shown.link().id() + "\n" + shown.ends() + "\n" + Captions.percent(chart.use(row), 1) + " used";
        }
        int slot = (int) view.slotAt(x);
        return chart.tileAt(row, slot)
                .map(tile -> tile.describe(chart.grid()))
                .or(() -> chart.reservedAt(row, slot)
                        .map(SpectrumChart.Reserved::reservation)
                        .map(area -> ("Reserved " + area.name()).strip() + "\n"
                                + Captions.frequency(chart.grid(), area.range()) + "\nSlots "
                                + Captions.slots(area.range())))
                .orElse("");
    }
}
