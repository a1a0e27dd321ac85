package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.sheets.Column;
import flexgrid.io.table.Table;
import flexgrid.limits.Limits;
import flexgrid.model.Grid;
import flexgrid.text.Remedy;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads where a row lies in the spectrum: by slots, by frequency, or by n and m. Where a row has several, they must agree. */
final class Positions {

    private static final List<Column> CENTRES = List.of(Column.CENTRE_THZ, Column.WAVELENGTH, Column.CHANNEL);

    /** Management systems show 191.35625 THz as 191.356 or 191.3563. */
    private static final int ROUNDING_MHZ = 500;

    private final Rows rows;
    private final Draft draft;
    private final Frequencies frequencies;

    Positions(Rows rows, Draft draft) {
        this.rows = rows;
        this.draft = draft;
        frequencies = new Frequencies(rows, draft.log());
    }

    /**
     * Null if the row has no position, or is faulty.
     *
     * @param otherWidthMHz the width to take if the row has no slots, GHz or m of its own; 0 for none
     */
    @Nullable
    FrequencyRange read(Supplier<Long> otherWidthMHz) {
        Integer first = rows.whole(Column.FIRST_SLOT, 0);
        Integer n = rows.whole(Column.N, -100_000);
        Map<Column, Long> centres = new LinkedHashMap<>();
        CENTRES.forEach(field -> centres.computeIfAbsent(field, frequencies::read));
        Long low = frequency(Column.LOW_THZ);
        if (first == null && n == null && centres.isEmpty() && low == null) {
            return null;
        }
        Map<Column, Long> widths = widths(first, low);
        long width = widths.isEmpty() ? otherWidthMHz.get() : agreed(widths, "width");
        if (width <= 0 && !rows.faulty()) {
            rows.fault(
                    Column.IGNORED,
                    "The row has a position but no width above 0. Give its slots, its GHz or m, or one width for all.",
                    Remedy.Setting.LIVE_WIDTH);
        }
        Map<Column, Long> lows = new LinkedHashMap<>();
        if (n != null) {
            lows.put(Column.N, FrequencyRange.itu(n, 0).lowMHz() - width / 2);
        }
        centres.forEach((field, centre) -> lows.put(field, snapped(centre - width / 2, field)));
        if (low != null) {
            lows.put(Column.LOW_THZ, low);
        }
        if (first != null) {
            lows.put(Column.FIRST_SLOT, draft.grid().edgeMHz(first));
        }
        long edge = agreed(lows, "position");
        return rows.faulty() ? null : new FrequencyRange(edge, edge + width);
    }

    /**
     * Where no grid is given, a row that has both slots and frequencies shows which one its writer used.
     *
     * @return whether this row had both
     */
    boolean inferGrid() {
        Integer first = rows.whole(Column.FIRST_SLOT, 0);
        Integer slots = rows.whole(Column.SLOTS, 1);
        Integer n = rows.whole(Column.N, -100_000);
        Long centre = n == null
                ? frequency(Column.CENTRE_THZ)
                : Long.valueOf(FrequencyRange.itu(n, 0).lowMHz());
        if (first == null || slots == null || centre == null) {
            return false;
        }
        Map<Column, Long> widths = widths(null, null);
        long width = widths.values().iterator().next();
        if (width > 0 && width % slots == 0 && width <= Limits.WIDTH_MHZ) {
            Grid old = draft.grid();
            int slotMHz = (int) (width / slots);
            long edge = n == null ? snapped(centre - width / 2, Column.CENTRE_THZ) : centre - width / 2;
            long start = edge - (long) first * slotMHz;
            long bandMHz = Math.max(old.edgeMHz(old.slots()) - start, (long) old.slots() * old.slotMHz());
            Grid grid = Grid.of((int) Math.min(Limits.SLOTS, bandMHz / slotMHz))
                    .withSlotMHz(slotMHz)
                    .withStartMHz(start);
            if (!grid.equals(old)) {
                draft.change(scenario -> scenario.withGrid(grid));
                draft.log().assume("The slots' size and the band's start are those that " + rows.place() + " implies.");
            }
        }
        return true;
    }

    private Map<Column, Long> widths(@Nullable Integer first, @Nullable Long low) {
        Map<Column, Long> widths = new LinkedHashMap<>();
        Integer m = rows.whole(Column.M, 1);
        if (m != null) {
            widths.put(Column.M, FrequencyRange.itu(0, m).widthMHz());
        }
        BigDecimal mhz = rows.positive(Column.GHZ);
        if (mhz != null) {
            widths.put(Column.GHZ, rows.at(Column.GHZ, 0L, () -> (long) Widths.widthMHz(mhz)));
        }
        Long high = frequency(Column.HIGH_THZ);
        if (low != null && high != null) {
            widths.put(Column.HIGH_THZ, high - low);
        }
        Integer slots = rows.whole(Column.SLOTS, 1);
        if (slots != null) {
            widths.put(Column.SLOTS, (long) slots * draft.grid().slotMHz());
        }
        Integer last = rows.whole(Column.LAST_SLOT, 0);
        if (first != null && last != null) {
            widths.put(Column.LAST_SLOT, (last - first + 1L) * draft.grid().slotMHz());
        }
        return widths;
    }

    private long agreed(Map<Column, Long> values, String what) {
        Map.Entry<Column, Long> first = values.entrySet().iterator().next();
        values.forEach((field, value) -> {
            if (!value.equals(first.getValue()) && !rows.faulty()) {
                Grid grid = draft.grid();
                rows.fault(
                        field,
                        field.label() + " " + rows.text(field) + " and "
                                + first.getKey().label() + " " + rows.text(first.getKey())
                                + " disagree about the " + what + ", on slots of " + Table.text(grid.widthGHz(1))
                                + " GHz counted from 0 at "
                                + Table.text(BigDecimal.valueOf(grid.startMHz(), 6))
                                + " THz. Correct or clear one of them.");
            }
        });
        return first.getValue();
    }

    private @Nullable Long frequency(Column field) {
        Long mhz = frequencies.read(field);
        return mhz == null || field == Column.CENTRE_THZ ? mhz : Long.valueOf(snapped(mhz, field));
    }

    private long snapped(long edgeMHz, Column field) {
        long nearest = FrequencyRange.itu(
                        Math.round((double) (edgeMHz - Grid.ITU_ANCHOR_MHZ) / FrequencyRange.ITU_STEP_MHZ), 0)
                .lowMHz();
        if (nearest == edgeMHz
                || Math.abs(nearest - edgeMHz) > ROUNDING_MHZ
                || (edgeMHz - draft.grid().startMHz()) % draft.grid().slotMHz() == 0) {
            return edgeMHz;
        }
        draft.log().assume(rows.within("Frequencies within 0.5 GHz of the ITU grid are on it"), rows.text(field));
        return nearest;
    }
}
