package flexgrid.chart;

import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.optics.FixedChannels;
import java.util.Arrays;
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
    private final TileTable tiles;
    // Worked out once, since each is needed for every tile.
    private final double slotWidth;
    private final double rowHeight;
    private final double right;
    private final double bottom;

    public SpectrumDrawing(
            Painter painter, SpectrumChart chart, Colouring colouring, Viewport view, Emphasis emphasis) {
        this.painter = painter;
        this.chart = chart;
        this.tiles = chart.table();
        this.colouring = colouring;
        this.view = view;
        this.emphasis = emphasis;
        this.palette = colouring.palette();
        this.textures = new Textures(painter, palette);
        this.slotWidth = view.slotWidth();
        this.rowHeight = view.rowHeight();
        this.right = view.right();
        this.bottom = view.bottom();
    }

    /** Draws the chart, and over its blocks whatever else the caller has to show inside the plot. */
    public void draw(Runnable overlay) {
        Axes axes = new Axes(painter, palette, chart, view);
        int[] visible = tiles.visible(view, chart.grid().guardSlots());
        drawPaper();
        painter.clipped(view.left(), view.top(), view.plotWidth(), view.plotHeight(), () -> {
            Runnable fills = () -> {
                painter.fill(view.left(), view.top(), view.plotWidth(), view.plotHeight(), palette.free);
                axes.drawGrid();
                drawFixedGrids(visible);
                drawGuards(visible);
                drawBlocks(visible, false);
                drawBlocks(visible, true);
            };
            if (visible.length > MANY_TILES) {
                painter.manyFills(view.left(), view.top(), view.plotWidth(), view.plotHeight(), fills);
            } else {
                fills.run();
            }
            drawLabels(visible, false);
            // In a plan that is out of date, pins and reservations may lie over other blocks and their labels.
            if (emphasis.faded() && visible.length <= MANY_TILES) {
                drawBlocks(visible, true);
            }
            drawUnusable();
            drawLabels(visible, true);
            drawSelection();
            overlay.run();
        });
        axes.drawMargins(emphasis.links());
        colouring.legend().draw(painter, palette, view.bottom() + Viewport.AXIS, view.width());
    }

    /** Only around the plot: with no graphics card, each covering of the whole picture takes milliseconds. */
    private void drawPaper() {
        double top = Math.ceil(view.top()) + 1;
        double left = Math.ceil(view.left()) + 1;
        double low = Math.floor(bottom) - 1;
        double far = Math.floor(right) - 1;
        painter.fill(0, 0, view.width(), top, palette.paper);
        painter.fill(0, low, view.width(), view.height() - low, palette.paper);
        painter.fill(0, 0, left, view.height(), palette.paper);
        painter.fill(far, 0, view.width() - far, view.height(), palette.paper);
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

    /** A fixed-grid link is shaded and ruled into channels. Beside a narrow carrier, the rest of its channel has a pale form of its colour. */
    private void drawFixedGrids(int[] visible) {
        for (int row = (int) view.firstRow();
                row < Math.min(view.endRow(), chart.rows().size());
                row++) {
            FixedChannels channels = chart.channels(row);
            if (channels.isFixed()) {
                inArea(0, chart.grid().slots(), row, 1, textures::fixedGrid);
                drawHeldChannels(visible, row, channels);
                drawChannelEdges(row, channels);
            }
        }
    }

    private void drawHeldChannels(int[] visible, int row, FixedChannels channels) {
        for (int tile : visible) {
            if (tiles.firstRow[tile] <= row
                    && row < tiles.firstRow[tile] + tiles.rows[tile]
                    && tiles.slots[tile] < channels.leastHeldSlots()) {
                int colour = Palette.mix(colouring.colour(tile), palette.free, 0.6);
                inArea(
                        channels.heldBy(chart.tiles().get(tile).range()),
                        row,
                        1,
                        (x, y, width, height) -> painter.fill(x, y, width, height, colour));
            }
        }
    }

    private void drawChannelEdges(int row, FixedChannels channels) {
        if (channels.leastHeldSlots() * slotWidth >= 4) {
            inArea(
                    0,
                    chart.grid().slots(),
                    row,
                    1,
                    (x, y, width, height) -> Arrays.stream(channels.edges())
                            .map(edge -> Math.rint(view.left() + (edge - view.firstSlot()) * slotWidth) - 1)
                            .filter(at -> at >= x && at < x + width)
                            .forEach(at -> textures.channelEdge(at, y, height)));
        }
    }

    private void drawGuards(int[] visible) {
        int guard = chart.grid().guardSlots();
        if (guard * slotWidth < 1 || rowHeight < 4) {
            return;
        }
        Area bar = (x, y, width, height) -> textures.guard(x - 1, y, width + 2, height);
        int endRow = view.endRow();
        for (int tile : visible) {
            SlotRange below = new SlotRange(tiles.firstSlot[tile] - guard, guard);
            SlotRange above = new SlotRange(tiles.firstSlot[tile] + tiles.slots[tile], guard);
            for (int row = Math.max(tiles.firstRow[tile], (int) view.firstRow());
                    row < Math.min(tiles.firstRow[tile] + tiles.rows[tile], endRow);
                    row++) {
                inArea(below, row, 1, bar);
                inArea(above, row, 1, bar);
            }
        }
    }

    private void drawBlocks(int[] visible, boolean pinned) {
        for (int tile : visible) {
            if (tiles.pinned[tile] == pinned) {
                painter.describeNext(() -> chart.tiles().get(tile).describe(chart.grid()));
                int colour = colour(tile, pinned);
                boolean backup = tiles.backup[tile];
                inArea(
                        tiles.firstSlot[tile],
                        tiles.slots[tile],
                        tiles.firstRow[tile],
                        tiles.rows[tile],
                        (x, y, width, height) -> {
                            textures.block(x, y, width, height, colour, backup);
                            if (pinned) {
                                textures.pin(x, y, width, height, colour, tiles.movable[tile]);
                            }
                            if (tiles.regenerated[tile]) {
                                textures.regenerated(x, y, width, height);
                            }
                        });
            }
        }
    }

    private void drawLabels(int[] visible, boolean pinned) {
        for (int tile : visible) {
            if (tiles.pinned[tile] == pinned
                    && tiles.slots[tile] * slotWidth >= SMALLEST_LABEL - 2
                    && tiles.rows[tile] * rowHeight >= SMALLEST_LABEL) {
                drawLabel(chart.tiles().get(tile), colour(tile, pinned));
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

    private void drawLabel(Tile tile, int colour) {
        inArea(tile.range(), tile.firstRow(), tile.rows(), (x, y, width, height) -> {
            int ink = Palette.inkOn(tile.backup() ? textures.hollow(colour) : colour);
            double room = tile.request().pinned() ? height - Textures.pinBar(height) : height;
            for (String label : colouring.labels(tile)) {
                if (fitText(label, x + width / 2, y + height / 2, width, room, ink)) {
                    return;
                }
            }
        });
    }

    /** Writes a text level if it fits, or else upward, and says whether it did. */
    private boolean fitText(String text, double x, double y, double width, double height, int ink) {
        double ems = Captions.width(text, 1);
        double level = Math.floor(Math.min(Axes.TEXT, Math.min((width - 3) / ems, height - 1)));
        double upward = Math.floor(Math.min(Axes.TEXT, Math.min((height - 3) / ems, width + 2)));
        if (Math.max(level, upward) < SMALLEST_LABEL) {
            return false;
        }
        boolean turned = level < SMALLEST_LABEL || level < upward - 1;
        painter.text(text, x, y, turned ? upward : level, turned ? Painter.Anchor.UPWARD : Painter.Anchor.MIDDLE, ink);
        return true;
    }

    private void drawSelection() {
        emphasis.requests().stream()
                .flatMap(request -> chart.tilesOf(request).stream())
                .limit(MANY_TILES)
                .forEach(tile -> inArea(tile.range(), tile.firstRow(), tile.rows(), (x, y, width, height) -> {
                    painter.outline(x - 3, y - 3, width + 6, height + 6, 1, palette.paper);
                    painter.outline(x - 2, y - 2, width + 4, height + 4, 2, palette.ink);
                }));
    }

    private int colour(int tile, boolean pinned) {
        int colour = colouring.colour(tile);
        return emphasis.faded() && !pinned ? Palette.mix(colour, palette.free, 0.55) : colour;
    }

    private void inArea(SlotRange range, int firstRow, int rows, Area area) {
        inArea(range.firstSlot(), range.slots(), firstRow, rows, area);
    }

    /** Finds the whole pixels of an area that are in sight, leaving a hairline to its neighbours where there is room. */
    private void inArea(int firstSlot, int slots, int firstRow, int rows, Area area) {
        double startX = view.left() + (firstSlot - view.firstSlot()) * slotWidth;
        double startY = view.top() + (firstRow - view.firstRow()) * rowHeight;
        double left = Math.rint(Math.max(view.left() - 4, startX));
        double top = Math.rint(Math.max(view.top() - 4, startY));
        double width = Math.rint(Math.min(right + 4, startX + slots * slotWidth)) - left;
        double height = Math.rint(Math.min(bottom + 4, startY + rows * rowHeight)) - top;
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

    /** Crosses out where some segments lay. */
    public void strike(List<Segment> segments, int colour) {
        segments.forEach(segment -> segment.route().stream()
                .flatMap(link -> chart.rowsOf(link).stream())
                .forEach(row -> segment.ranges().forEach(range -> strike(range, row, 1, colour))));
    }
}
