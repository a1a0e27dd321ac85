package flexgrid.chart;

import flexgrid.model.SlotRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Draws the part of a spectrum chart that is in sight, on any surface. */
public final class SpectrumDrawing {
    /** With more tiles than this in sight, the surface is told that it may take its faster way. */
    private static final int MANY_TILES = 400;

    private static final double SMALLEST_LABEL = 8;

    /**
     * What stands out.
     *
     * @param requests these are outlined
     * @param links these have their names marked
     * @param faded whether the lightpaths that are not pinned are drawn pale, as in a plan that is out of date
     */
    public record Emphasis(Set<String> requests, Set<String> links, boolean faded) {
        public static final Emphasis NONE = new Emphasis(Set.of(), Set.of(), false);
    }

    private final Painter painter;
    private final SpectrumChart chart;
    private final Colouring colouring;
    private final Viewport view;
    private final Emphasis emphasis;
    private final Palette palette;
    private final Textures textures;

    public SpectrumDrawing(
            Painter painter, SpectrumChart chart, Colouring colouring, Viewport view, Emphasis emphasis) {
        this.painter = painter;
        this.chart = chart;
        this.colouring = colouring;
        this.view = view;
        this.emphasis = emphasis;
        this.palette = colouring.palette();
        this.textures = new Textures(painter, palette);
    }

    /** Draws the chart, and over its blocks whatever else the caller has to show inside the plot. */
    public void draw(Runnable overlay) {
        Axes axes = new Axes(painter, palette, chart, view);
        List<Tile> visible = visibleTiles();
        painter.fill(0, 0, view.width(), view.height(), palette.paper);
        painter.clipped(view.left(), view.top(), view.plotWidth(), view.plotHeight(), () -> {
            Runnable fills = () -> {
                painter.fill(view.left(), view.top(), view.plotWidth(), view.plotHeight(), palette.free);
                axes.drawGrid();
                drawGuards(visible);
                drawBlocks(visible, false);
                drawBlocks(visible, true);
            };
            if (visible.size() > MANY_TILES) {
                painter.manyFills(view.left(), view.top(), view.plotWidth(), view.plotHeight(), fills);
            } else {
                fills.run();
            }
            drawLabels(visible, false);
            // In a plan that is out of date, pins and reservations may lie over other blocks and their labels.
            if (emphasis.faded() && visible.size() <= MANY_TILES) {
                drawBlocks(visible, true);
            }
            drawUnusable();
            drawLabels(visible, true);
            drawSelection(visible);
            overlay.run();
        });
        axes.drawMargins(emphasis.links());
        colouring.legend().draw(painter, palette, view.bottom() + Viewport.AXIS, view.width());
    }

    /** Washes an area with a colour, and outlines it. */
    public void highlight(SlotRange range, int firstRow, int rows, int colour, double opacity) {
        inArea(range, firstRow, rows, (x, y, width, height) -> {
            painter.fill(x, y, width, height, Palette.translucent(colour, opacity));
            painter.outline(x, y, width, height, width > 5 && height > 5 ? 2 : 1, colour);
        });
    }

    /** Crosses an area out. */
    public void strike(SlotRange range, int firstRow, int rows, int colour) {
        veil(range, firstRow, rows);
        highlight(range, firstRow, rows, colour, 0.1);
        inArea(range, firstRow, rows, (x, y, width, height) -> painter.hatch(x, y, width, height, false, colour));
    }

    /** Makes an area pale, so that the rest stands out. */
    public void veil(SlotRange range, int firstRow, int rows) {
        inArea(
                range,
                firstRow,
                rows,
                (x, y, width, height) ->
                        painter.fill(x, y, width + 1, height + 1, Palette.translucent(palette.paper, 0.72)));
    }

    private List<Tile> visibleTiles() {
        List<Tile> visible = new ArrayList<>();
        int firstRow = (int) view.firstRow();
        int endRow = view.endRow();
        double endSlot = view.firstSlot() + view.slotsShown();
        for (int row = firstRow; row < endRow; row++) {
            for (Tile tile : chart.tilesIn(row)) {
                if ((tile.firstRow() == row || row == firstRow)
                        && tile.range().endSlot() + chart.grid().guardSlots() > view.firstSlot()
                        && tile.range().firstSlot() - chart.grid().guardSlots() < endSlot) {
                    visible.add(tile);
                }
            }
        }
        return visible;
    }

    private void drawGuards(List<Tile> visible) {
        int guard = chart.grid().guardSlots();
        if (guard * view.slotWidth() < 1 || view.rowHeight() < 4) {
            return;
        }
        Area bar = (x, y, width, height) -> textures.guard(x - 1, y, width + 2, height);
        for (Tile tile : visible) {
            SlotRange below = new SlotRange(tile.range().firstSlot() - guard, guard);
            SlotRange above = new SlotRange(tile.range().endSlot(), guard);
            for (int row = Math.max(tile.firstRow(), (int) view.firstRow());
                    row < Math.min(tile.endRow(), view.endRow());
                    row++) {
                inArea(below, row, 1, bar);
                inArea(above, row, 1, bar);
            }
        }
    }

    private void drawBlocks(List<Tile> visible, boolean pinned) {
        for (Tile tile : visible) {
            if (tile.request().pinned() == pinned) {
                inArea(tile.range(), tile.firstRow(), tile.rows(), (x, y, width, height) -> {
                    painter.describeNext(() -> tile.describe(chart.grid()));
                    textures.block(x, y, width, height, colour(tile), pinned, tile.backup());
                });
            }
        }
    }

    private void drawLabels(List<Tile> visible, boolean pinned) {
        for (Tile tile : visible) {
            if (tile.request().pinned() == pinned) {
                drawLabel(tile);
            }
        }
    }

    private void drawUnusable() {
        for (SpectrumChart.Reserved area : chart.reserved()) {
            String name = area.reservation().name();
            inArea(area.reservation().range(), area.firstRow(), area.rows(), (x, y, width, height) -> {
                painter.describeNext(() -> name.isEmpty() ? "Reserved" : "Reserved: " + name);
                textures.reserved(x, y, width, height);
                double length = Captions.width(name, Axes.TEXT) + 8;
                if (!name.isEmpty() && Math.min(width, height) >= 14 && Math.max(width, height) >= length) {
                    double across = width >= length ? length : 14;
                    double down = width >= length ? 14 : length;
                    painter.fill(x + (width - across) / 2, y + (height - down) / 2, across, down, palette.free);
                    Painter.Anchor anchor = width >= length ? Painter.Anchor.MIDDLE : Painter.Anchor.UPWARD;
                    painter.text(name, x + width / 2, y + height / 2, Axes.TEXT, anchor, palette.ink);
                }
            });
        }
        chart.grid().gaps().forEach(gap -> inArea(gap, 0, chart.rows().size(), textures::gap));
    }

    private void drawLabel(Tile tile) {
        if (tile.range().slots() * view.slotWidth() < SMALLEST_LABEL - 1
                || tile.rows() * view.rowHeight() < SMALLEST_LABEL) {
            return;
        }
        inArea(tile.range(), tile.firstRow(), tile.rows(), (x, y, width, height) -> {
            int ink = Palette.inkOn(tile.backup() ? textures.hollow(colour(tile)) : colour(tile));
            double room = tile.request().pinned() ? height - Math.min(8, height / 3) : height;
            if (!fitText(colouring.label(tile), x + width / 2, y + height / 2, width, room, ink)) {
                fitText(colouring.sign(tile), x + width / 2, y + height / 2, width, room, ink);
            }
        });
    }

    /** Writes a text level if it fits, or else upward, and says whether it did. */
    private boolean fitText(String text, double x, double y, double width, double height, int ink) {
        if (text.isEmpty()) {
            return false;
        }
        double ems = Captions.width(text, 1);
        double level = Math.floor(Math.min(Axes.TEXT, Math.min((width - 3) / ems, height - 1)));
        double upward = Math.floor(Math.min(Axes.TEXT, Math.min((height - 3) / ems, width + 1)));
        if (Math.max(level, upward) < SMALLEST_LABEL) {
            return false;
        }
        boolean turned = level < SMALLEST_LABEL || level < upward - 1;
        painter.text(text, x, y, turned ? upward : level, turned ? Painter.Anchor.UPWARD : Painter.Anchor.MIDDLE, ink);
        return true;
    }

    private void drawSelection(List<Tile> visible) {
        if (emphasis.requests().isEmpty()) {
            return;
        }
        visible.stream()
                .filter(tile -> emphasis.requests().contains(tile.request().id()))
                .limit(MANY_TILES)
                .forEach(tile -> inArea(tile.range(), tile.firstRow(), tile.rows(), (x, y, width, height) -> {
                    painter.outline(x - 3, y - 3, width + 6, height + 6, 1, palette.paper);
                    painter.outline(x - 2, y - 2, width + 4, height + 4, 2, palette.ink);
                }));
    }

    private int colour(Tile tile) {
        int colour = colouring.colour(tile);
        return emphasis.faded() && !tile.request().pinned() ? Palette.mix(colour, palette.free, 0.55) : colour;
    }

    /** Finds the whole pixels of an area that are in sight, leaving a hairline to its neighbours where there is room. */
    private void inArea(SlotRange range, int firstRow, int rows, Area area) {
        double left = Math.rint(Math.max(view.left() - 4, view.x(range.firstSlot())));
        double top = Math.rint(Math.max(view.top() - 4, view.y(firstRow)));
        double width = Math.rint(Math.min(view.right() + 4, view.x(range.endSlot()))) - left;
        double height = Math.rint(Math.min(view.bottom() + 4, view.y(firstRow + rows))) - top;
        if (width >= 0 && height >= 0) {
            area.draw(
                    left,
                    top,
                    width > 3 ? width - 1 : Math.max(1, width),
                    height > 3 ? height - 1 : Math.max(1, height));
        }
    }

    private interface Area {
        void draw(double x, double y, double width, double height);
    }
}
