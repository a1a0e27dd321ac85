package flexgrid.chart;

import flexgrid.model.SlotRange;

/**
 * The part of a spectrum chart that a surface shows, and where. Frequency runs to the right and links run down.
 *
 * @param left the width of the margin that holds the links' names
 * @param bottomMargin the height of the margin that holds the slot axis and the legend
 * @param firstSlot the slot at the left edge of the plot, with its fraction
 * @param firstRow the row at the top edge of the plot, with its fraction
 */
public record Viewport(
        double width,
        double height,
        double left,
        double bottomMargin,
        int slots,
        int rows,
        double firstSlot,
        double slotsShown,
        double firstRow,
        double rowsShown) {
    static final double TOP = 40;
    static final double RIGHT = 74;
    static final double AXIS = 24;

    private static final double TALLEST_ROW = 96;
    private static final double READABLE_ROW = 15;
    private static final int FEWEST_SLOTS = 8;

    /** Keeps the view inside the chart. */
    public Viewport {
        slots = Math.max(1, slots);
        rows = Math.max(1, rows);
        slotsShown = Math.max(Math.min(FEWEST_SLOTS, slots), Math.min(slots, slotsShown));
        rowsShown = Math.max(1, Math.min(rows, rowsShown));
        firstSlot = Math.max(0, Math.min(slots - slotsShown, firstSlot));
        firstRow = Math.max(0, Math.min(rows - rowsShown, firstRow));
    }

    /** The whole chart, above its legend. */
    public static Viewport fit(SpectrumChart chart, Legend legend, double width, double height) {
        double left = Math.min(width * 0.26, namesWidth(chart));
        int slots = chart.grid().slots();
        int rows = chart.rows().size();
        return new Viewport(
                width, height, Math.rint(left), AXIS + legend.height(width), slots, rows, 0, slots, 0, rows);
    }

    static double namesWidth(SpectrumChart chart) {
        return Math.max(80, Math.min(260, chart.labelWidth() + 20));
    }

    public double top() {
        return TOP;
    }

    public double plotWidth() {
        return Math.max(1, width - left - RIGHT);
    }

    public double plotHeight() {
        return Math.max(1, Math.min(height - TOP - bottomMargin, rowsShown * TALLEST_ROW));
    }

    public double right() {
        return left + plotWidth();
    }

    public double bottom() {
        return TOP + plotHeight();
    }

    public double slotWidth() {
        return plotWidth() / slotsShown;
    }

    public double rowHeight() {
        return plotHeight() / rowsShown;
    }

    public double x(double slot) {
        return left + (slot - firstSlot) * slotWidth();
    }

    public double y(double row) {
        return TOP + (row - firstRow) * rowHeight();
    }

    public double slotAt(double x) {
        return firstSlot + (x - left) / slotWidth();
    }

    public double rowAt(double y) {
        return firstRow + (y - TOP) / rowHeight();
    }

    public boolean inPlot(double x, double y) {
        return x >= left && x < right() && y >= TOP && y < bottom();
    }

    /** The first row that is out of sight below. */
    public int endRow() {
        return Math.min(rows, (int) Math.ceil(firstRow + rowsShown));
    }

    public Viewport showing(double slot, double slotCount, double row, double rowCount) {
        return new Viewport(width, height, left, bottomMargin, slots, rows, slot, slotCount, row, rowCount);
    }

    /** No more rows than can be named. */
    public Viewport readable() {
        return showing(firstSlot, slotsShown, firstRow, Math.min(rowsShown, Math.floor(plotHeight() / READABLE_ROW)));
    }

    /** Magnified along each axis, about a point that stays where it is. */
    public Viewport zoomed(double slotFactor, double rowFactor, double x, double y) {
        Viewport scaled = showing(firstSlot, slotsShown / slotFactor, firstRow, rowsShown / rowFactor);
        return showing(
                slotAt(x) - (x - left) / scaled.slotWidth(),
                scaled.slotsShown,
                rowAt(y) - (y - TOP) / scaled.rowHeight(),
                scaled.rowsShown);
    }

    /** With the chart dragged by so many pixels. */
    public Viewport panned(double dx, double dy) {
        return showing(firstSlot - dx / slotWidth(), slotsShown, firstRow - dy / rowHeight(), rowsShown);
    }

    /** Moved, if it must be, so that some of an area is in sight. */
    public Viewport revealing(SlotRange range, int row, int rowCount) {
        boolean slotSeen = range.endSlot() > firstSlot && range.firstSlot() < firstSlot + slotsShown;
        boolean rowSeen = row + rowCount >= firstRow + 1 && row + 1 <= firstRow + rowsShown;
        return showing(
                slotSeen ? firstSlot : range.firstSlot() + (range.slots() - slotsShown) / 2,
                slotsShown,
                rowSeen ? firstRow : Math.rint(row + (Math.min(rowCount, rowsShown) - rowsShown) / 2),
                rowsShown);
    }
}
