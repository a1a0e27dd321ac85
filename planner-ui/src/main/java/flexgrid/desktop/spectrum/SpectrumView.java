package flexgrid.desktop.spectrum;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import flexgrid.chart.Captions;
import flexgrid.chart.ColourBy;
import flexgrid.chart.Colouring;
import flexgrid.chart.Palette;
import flexgrid.chart.SpectrumChart;
import flexgrid.chart.SpectrumDrawing;
import flexgrid.chart.Viewport;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.widget.Widgets;
import flexgrid.edit.Change;
import flexgrid.edit.Obstruction;
import flexgrid.model.SlotRange;
import flexgrid.objective.OwnProfits;
import flexgrid.optics.KnownLines;
import flexgrid.optics.SlotOccupancy;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The spectrum panel: the chart of the working scenario, with its tools. */
public final class SpectrumView extends BorderPane {
    private final SpectrumViewModel model;
    private final Session session;
    private final Settings settings;
    private final SpectrumPane pane;
    private final SpectrumGestures gestures;
    private final Label hint = Widgets.label("", "hint");

    /** The last control is the window's own, and ends the bar. */
    public SpectrumView(Context context, SpectrumViewModel model, Control last) {
        this.model = model;
        this.session = context.session();
        this.settings = context.settings();
        pane = new SpectrumPane(settings);
        pane.setId("spectrum");
        pane.setAccessibleHelp("Arrow keys select a block. Shift and an arrow move it, and Enter pins it.");
        gestures = new SpectrumGestures(pane, model, session);
        VBox empty = Widgets.placeholder(
                Feather.BAR_CHART_2,
                "No links yet",
                "Click on the map to place your sites: each is linked to the one before. Every link gets a row of spectrum here.");
        Widgets.shownWhen(empty, model.chart().map(chart -> chart.rows().isEmpty()));
        pane.visibleProperty().bind(empty.visibleProperty().not());
        hint.setId("spectrum-hint");
        hint.setMaxWidth(Double.MAX_VALUE);
        hint.setWrapText(true);
        hint.setMouseTransparent(true);
        Widgets.shownWhen(hint, hint.textProperty().isNotEmpty());
        StackPane.setAlignment(hint, Pos.BOTTOM_LEFT);
        setTop(tools(last));
        setCenter(new StackPane(pane, empty, hint));
        setMinSize(0, 0);
        Widgets.contextMenu(
                pane,
                () -> List.of(
                        Widgets.item("Pin", model.edits()::pinSelected),
                        Widgets.item("Unpin", model.edits()::unpinSelected),
                        Widgets.item("Make movable", () -> model.edits().makeSelectedMovable(true)),
                        Widgets.item("Keep in place", () -> model.edits().makeSelectedMovable(false)),
                        new SeparatorMenuItem(),
                        Widgets.item("Show selected route only", model::showSelectedLinks),
                        Widgets.item("Show all links", model::showAllLinks),
                        Widgets.item("Fit", pane::fit)));
        listen();
        showChart();
    }

    @Override
    public void requestFocus() {
        pane.requestFocus();
    }

    public SpectrumPane pane() {
        return pane;
    }

    private HBox tools(Control last) {
        MenuButton links = Widgets.named(new MenuButton(), "Which links to show");
        links.textProperty()
                .bind(model.corridor()
                        .map(shown -> shown.isEmpty() ? "All links" : Words.count(shown.size(), "link") + " only"));
        links.getItems()
                .addAll(
                        Widgets.item("All links", model::showAllLinks),
                        Widgets.item("Selected route or corridor", model::showSelectedLinks));
        ComboBox<ColourBy> colours = Widgets.choice(
                "Colour by",
                List.of(ColourBy.values()),
                by -> "Colour: " + by.label().toLowerCase(Locale.ROOT),
                model.colourBy());
        Widgets.offerWhen(
                colours,
                ColourBy.PROFIT,
                session.snapshotProperty().map(snapshot -> OwnProfits.in(snapshot.scenario())));
        Widgets.offerWhen(
                colours,
                ColourBy.MARGIN,
                session.snapshotProperty().map(snapshot -> KnownLines.areDescribed(snapshot.scenario())));
        Widgets.offerWhen(
                colours,
                ColourBy.MODE,
                session.snapshotProperty().map(snapshot -> Listings.usesModes(snapshot.scenario())));
        Button pinAll = Widgets.named(
                Widgets.button(Feather.LOCK, "Pin all", model.edits()::pinAll),
                "Pin all: hold every lightpath where it lies");
        pinAll.getStyleClass().addAll(Styles.FLAT, "tool");
        pinAll.disableProperty()
                .bind(session.snapshotProperty().map(snapshot -> snapshot.plan().isEmpty()));
        return Widgets.bar(
                Widgets.label("Spectrum", "panel-title"),
                links,
                colours,
                new Spacer(),
                Widgets.toggle(
                        Feather.SLASH,
                        "Reserve",
                        "Reserve: drag out a range of slots and links",
                        model.edits().reserving()),
                pinAll,
                new Separator(Orientation.VERTICAL),
                Widgets.iconButton(Feather.ZOOM_OUT, "Zoom out", pane::zoomOut),
                Widgets.iconButton(Feather.ZOOM_IN, "Zoom in", pane::zoomIn),
                Widgets.iconButton(Feather.MAXIMIZE, "Fit every slot and link", pane::fit),
                last);
    }

    private void listen() {
        model.chart().addListener((property, before, now) -> showChart());
        model.colourBy().addListener((property, before, now) -> showChart());
        model.edits().drag().addListener((property, before, now) -> decorate());
        model.edits().reserving().addListener((property, before, now) -> decorate());
        gestures.area().addListener((property, before, now) -> decorate());
        model.obstruction().addListener((property, before, now) -> {
            now.ifPresent(this::reveal);
            decorate();
        });
        session.onOpen(pane::forgetZoom);
        session.onSelect(() -> {
            revealSelection();
            decorate();
        });
    }

    private void showChart() {
        ColourBy by = model.colourBy().get();
        Map<String, Change> changes = session.snapshot().changes().byRequest();
        pane.show(
                model.chart().get(),
                (chart, palette) -> by == ColourBy.CHANGE
                        ? Colouring.ofChanges(chart, palette, changes)
                        : Colouring.of(chart, palette, by));
        decorate();
    }

    private void decorate() {
        Selection selection = session.selection();
        hint.setText(gestures.area()
                .get()
                .map(area -> "Reserve slots " + Captions.slots(area.range()) + ", "
                        + Captions.frequency(pane.chart().grid(), area.range()))
                .orElse(
                        model.edits().reserving().get()
                                ? "Drag across the slots and links to reserve. Esc cancels."
                                : model.hint()));
        pane.decorate(
                new SpectrumDrawing.Emphasis(model.lit(), selection.of(Selection.Kind.LINK), model.provisional()),
                this::drawOverlay);
        pane.remark(selection.only(Selection.Kind.REQUEST).stream()
                .flatMap(id -> pane.chart().tilesOf(id).stream())
                .findFirst()
                .map(tile -> tile.describe(pane.chart().grid()))
                .orElse(hint.getText()));
    }

    private void revealSelection() {
        SpectrumChart chart = pane.chart();
        Viewport view = pane.viewport();
        List<Viewport> views = new ArrayList<>();
        model.lit().stream()
                .findFirst()
                .filter(id -> session.selection().keys().size() == 1)
                .ifPresent(id -> chart.tilesOf(id)
                        .forEach(tile -> views.add(view.revealing(tile.range(), tile.firstRow(), tile.rows()))));
        session.selection()
                .only(Selection.Kind.LINK)
                .ifPresent(id -> chart.rowsOf(id).forEach(row -> views.add(view.revealing(wholeBand(), row, 1))));
        if (!views.isEmpty() && !views.contains(view)) {
            pane.reveal(views.get(0));
        }
    }

    private void reveal(Obstruction found) {
        int row = pane.chart().rowsOf(found.request(), found.route()).nextSetBit(0);
        Viewport revealing = pane.viewport().revealing(Objects.requireNonNullElse(found.place(), wholeBand()), row, 1);
        if (row >= 0 && !revealing.equals(pane.viewport())) {
            pane.reveal(revealing);
        }
    }

    private SlotRange wholeBand() {
        return new SlotRange(0, pane.chart().grid().slots());
    }

    private void drawOverlay(SpectrumDrawing drawing) {
        Palette palette = settings.palette();
        SpectrumChart chart = pane.chart();
        Set<String> reservations = session.selection().of(Selection.Kind.RESERVATION);
        chart.reserved().stream()
                .filter(area -> reservations.contains(Integer.toString(area.index())))
                .forEach(area -> drawing.highlight(
                        area.reservation().range(), area.firstRow(), area.rows(), palette.accent, 0.15));
        drawing.strike(model.dropped(), palette.danger);
        model.obstruction().get().ifPresent(found -> drawObstruction(drawing, found, palette));
        model.edits().drag().get().ifPresent(drag -> {
            BitSet rows = chart.rowsOf(
                    drag.tile().request(),
                    drag.tile().routed().from(),
                    drag.tile().routed().segment().route());
            SpectrumChart.forEachRun(
                    rows, (first, count) -> drawing.veil(drag.tile().range(), first, count));
            strike(drawing, drag.outcome().inTheWay(), rows, palette);
            SpectrumChart.forEachRun(
                    rows,
                    (first, count) -> drawing.highlight(
                            drag.outcome().range(),
                            first,
                            count,
                            drag.outcome().allowed() ? palette.accent : palette.danger,
                            0.55));
        });
        gestures.area()
                .get()
                .ifPresent(area -> drawing.strike(
                        area.range(),
                        area.firstRow(),
                        area.rows(),
                        model.edits().pinsUnder(area).isEmpty() ? palette.accent : palette.danger));
    }

    private void drawObstruction(SpectrumDrawing drawing, Obstruction found, Palette palette) {
        BitSet rows = pane.chart().rowsOf(found.request(), found.route());
        BitSet others = (BitSet) rows.clone();
        model.blockedRoutes().forEach(link -> pane.chart().rowsOf(link).forEach(others::set));
        others.flip(0, pane.chart().rows().size());
        SpectrumChart.forEachRun(others, (first, count) -> drawing.veil(wholeBand(), first, count));
        strike(drawing, found.inTheWay(), rows, palette);
        SlotRange place = found.place();
        SpectrumChart.forEachRun(rows, (first, count) -> {
            found.freeRuns().forEach(run -> drawing.highlight(run, first, count, palette.success, 0.3));
            if (place != null) {
                drawing.highlight(place, first, count, palette.ink, 0);
            }
        });
    }

    /** Crosses out the blocks that are in the way, where they lie on the given rows. */
    private void strike(SpectrumDrawing drawing, List<SlotOccupancy.Obstacle> holders, BitSet rows, Palette palette) {
        for (SlotOccupancy.Obstacle holder : holders) {
            BitSet shared = new BitSet();
            if (holder.lightpath()) {
                pane.chart().tilesOf(holder.name()).stream()
                        .filter(tile -> tile.range().equals(holder.range()))
                        .forEach(tile -> shared.set(tile.firstRow(), tile.endRow()));
            }
            shared.and(rows);
            SpectrumChart.forEachRun(
                    shared, (first, count) -> drawing.strike(holder.range(), first, count, palette.danger));
        }
    }
}
