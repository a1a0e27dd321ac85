package flexgrid.chart;

import java.util.Arrays;
import java.util.List;

/** The figures of a chart's tiles in flat arrays, so that a frame with tens of thousands of them follows no pointers. */
final class TileTable {
    final int[] firstSlot;
    final int[] slots;
    final int[] firstRow;
    final int[] rows;
    final int[] order;
    final int[] segment;
    final boolean[] pinned;
    final boolean[] movable;
    final boolean[] backup;

    /** Whether the tile's leg is regenerated. */
    final boolean[] regenerated;

    TileTable(List<Tile> tiles) {
        firstSlot = tiles.stream().mapToInt(tile -> tile.range().firstSlot()).toArray();
        slots = tiles.stream().mapToInt(tile -> tile.range().slots()).toArray();
        firstRow = tiles.stream().mapToInt(Tile::firstRow).toArray();
        rows = tiles.stream().mapToInt(Tile::rows).toArray();
        order = tiles.stream().mapToInt(Tile::order).toArray();
        segment = tiles.stream().mapToInt(tile -> tile.routed().index()).toArray();
        pinned = new boolean[tiles.size()];
        movable = new boolean[tiles.size()];
        backup = new boolean[tiles.size()];
        regenerated = new boolean[tiles.size()];
        for (int i = 0; i < tiles.size(); i++) {
            pinned[i] = tiles.get(i).request().pinned();
            movable[i] = tiles.get(i).request().mayMove();
            backup[i] = tiles.get(i).backup();
            regenerated[i] = tiles.get(i).routed().count() > 1;
        }
    }

    /** The tiles that are in sight, or whose guard is. */
    int[] visible(Viewport view, int guardSlots) {
        double lowSlot = view.firstSlot() - guardSlots;
        double endSlot = view.firstSlot() + view.slotsShown() + guardSlots;
        int topRow = (int) view.firstRow();
        int endRow = view.endRow();
        int[] visible = new int[order.length];
        int count = 0;
        for (int i = 0; i < order.length; i++) {
            if (firstSlot[i] < endSlot
                    && firstSlot[i] + slots[i] > lowSlot
                    && firstRow[i] < endRow
                    && firstRow[i] + rows[i] > topRow) {
                visible[count++] = i;
            }
        }
        return Arrays.copyOf(visible, count);
    }
}
