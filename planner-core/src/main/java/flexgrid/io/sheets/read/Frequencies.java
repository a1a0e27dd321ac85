package flexgrid.io.sheets.read;

import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.table.ItuChannels;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Unit;
import flexgrid.limits.Limits;
import flexgrid.model.Grid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Reads a cell that gives a frequency: in any unit, as a wavelength, or as an ITU channel. */
final class Frequencies {

    private static final double LOWEST_MHZ = 100_000_000;
    private static final double SHORTEST_NM = 1200;
    private static final double LONGEST_NM = 1700;
    private static final int FIXED_GRID_MHZ = 50_000;

    private final Rows rows;
    private final ImportLog log;
    /** Whether each column gives wavelengths to two decimals. A spreadsheet drops a last 0, so one cell cannot tell. */
    private final Map<Column, Boolean> precise = new EnumMap<>(Column.class);

    Frequencies(Rows rows, ImportLog log) {
        this.rows = rows;
        this.log = log;
    }

    /** In MHz; null if the cell is empty or faulty. */
    @Nullable
    Long read(Column field) {
        String cell = rows.value(field);
        OptionalLong channel = ItuChannels.centreMHz(cell);
        if (channel.isPresent()
                && (field == Column.CHANNEL || (!Numbers.isNumber(cell) && CellText.isChannelInBand(cell)))) {
            log.assume(rows.within("Channels are numbered as on the ITU grid, where 21 is 192.1 THz."));
            return channel.getAsLong();
        }
        Numbers.Value value = rows.parse(field);
        if (value == null) {
            return null;
        }
        Optional<Unit> stated = value.unit().isEmpty()
                ? Unit.in(rows.header(field), unit -> unit == Unit.NM || unit.measure() == Unit.Measure.FREQUENCY)
                : Unit.named(value.unit());
        // The units lie so far apart that only one can make a number optical.
        List<Unit> units = stated.map(List::of)
                .orElse(value.unit().isEmpty() ? List.of(Unit.THZ, Unit.GHZ, Unit.MHZ, Unit.HZ, Unit.NM) : List.of());
        for (Unit unit : units) {
            BigDecimal base = unit.toBase(value.number());
            if (unit == Unit.NM && base.doubleValue() >= SHORTEST_NM && base.doubleValue() <= LONGEST_NM) {
                return onGrid(field, base.doubleValue());
            }
            if (unit.measure() == Unit.Measure.FREQUENCY
                    && base.doubleValue() >= LOWEST_MHZ
                    && base.doubleValue() <= Limits.START_MHZ) {
                if (stated.isEmpty()) {
                    log.assume(rows.within(
                            "\"" + rows.header(field) + "\" is in " + unit.label() + ", to judge by the numbers."));
                }
                return base.setScale(0, RoundingMode.HALF_UP).longValue();
            }
        }
        rows.fault(
                field,
                cell + " is no optical frequency. Give it in THz, such as 193.1, or name its unit in the header.");
        return null;
    }

    /** A wavelength is a rounded figure for a frequency on the grid. One decimal only tells the channels of the 50 GHz grid apart. */
    private @Nullable Long onGrid(Column field, double nm) {
        boolean twoDecimals = precise.computeIfAbsent(
                field, column -> rows.cells(column).anyMatch(cell -> cell.matches("\\d+[.,]\\d\\d.*")));
        int stepMHz = twoDecimals ? FrequencyRange.ITU_STEP_MHZ : FIXED_GRID_MHZ;
        double toleranceNm = twoDecimals || nm == Math.rint(nm) ? 0.011 : 0.06;
        double mhz = ItuChannels.mhz(nm);
        long nearest = Grid.ITU_ANCHOR_MHZ + Math.round((mhz - Grid.ITU_ANCHOR_MHZ) / stepMHz) * stepMHz;
        if (Math.abs(nearest - mhz) > mhz - ItuChannels.mhz(nm + toleranceNm)) {
            rows.fault(
                    field,
                    rows.text(field)
                            + " is no wavelength of the ITU grid. Give it with two decimals, such as 1552.52, or give the frequency.");
            return null;
        }
        log.assume(rows.within("A wavelength stands for the nearest frequency of the ITU grid."));
        return nearest;
    }
}
