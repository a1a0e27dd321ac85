package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.PenaltyCell;
import flexgrid.model.InputException;
import flexgrid.model.Mode;
import flexgrid.model.Signal;
import flexgrid.model.TuningRange;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a table of transceiver modes. */
final class ModeRows {

    private ModeRows() {}

    static void read(Rows rows, Draft draft) {
        if (!rows.require(Column.ID) || !rows.require(Column.GBPS) || !rows.require(Column.GHZ, Column.SLOTS)) {
            return;
        }
        rows.forEach("modes", () -> {
            rows.requireFilled(Column.ID);
            BigDecimal gbps = rows.positive(Column.GBPS);
            BigDecimal mhz = rows.positive(Column.GHZ);
            Integer slots = rows.whole(Column.SLOTS, 1);
            mhz = mhz == null && slots != null
                    ? BigDecimal.valueOf((long) slots * draft.grid().slotMHz())
                    : mhz;
            Double reachKm = rows.real(Column.REACH);
            BigDecimal cost = rows.number(Column.COST);
            Signal signal = signal(rows);
            TuningRange tuning = new TuningRange(
                    megahertz(rows, Column.MIN_THZ),
                    megahertz(rows, Column.MAX_THZ),
                    megahertz(rows, Column.TUNING_GRID));
            if (rows.faulty()) {
                return;
            }
            if (gbps == null || mhz == null) {
                throw new InputException("", "The mode lacks its rate or its width. Give both.");
            }
            if (reachKm == null && signal == null) {
                draft.log()
                        .assume(
                                rows.within("A mode with no reach and no required OSNR has no limit"),
                                rows.text(Column.ID));
            }
            draft.addMode(
                    new Mode(
                            rows.text(Column.ID),
                            draft.rate(gbps),
                            Widths.widthMHz(mhz),
                            reachKm,
                            cost,
                            rows.tags(),
                            signal,
                            tuning),
                    rows.place());
        });
    }

    private static @Nullable Signal signal(Rows rows) {
        Double baudGBd = rows.real(Column.BAUD);
        Double osnrDb = rows.real(Column.REQUIRED_OSNR);
        if (osnrDb != null && baudGBd == null && !rows.faulty()) {
            rows.fault(
                    Column.BAUD,
                    "A mode with a required OSNR needs its symbol rate. Give it in a column \"GBd\", or leave the OSNR out.");
        }
        return baudGBd == null || osnrDb == null
                ? null
                : new Signal(
                        baudGBd,
                        osnrDb,
                        Objects.requireNonNullElse(rows.real(Column.TX_OSNR), Signal.DEFAULT_TX_OSNR_DB),
                        Objects.requireNonNullElse(rows.real(Column.POWER_OFFSET), 0.0),
                        penalties(rows, Column.CD_PENALTIES),
                        penalties(rows, Column.PMD_PENALTIES),
                        penalties(rows, Column.PDL_PENALTIES));
    }

    private static List<Signal.Penalty> penalties(Rows rows, Column column) {
        return rows.at(column, List.of(), () -> PenaltyCell.penalties(rows.value(column)));
    }

    private static @Nullable Integer megahertz(Rows rows, Column column) {
        Double mhz = rows.real(column);
        return mhz == null ? null : (int) Math.rint(mhz);
    }
}
