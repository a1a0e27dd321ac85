package flexgrid.io.sheets.write;

import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Lists;
import flexgrid.io.sheets.PenaltyCell;
import flexgrid.io.table.Table;
import flexgrid.model.Mode;
import flexgrid.model.Signal;
import flexgrid.model.TuningRange;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of transceiver modes. */
final class ModeTable {
    static final List<Column> COLUMNS = List.of(
            Column.MODE,
            Column.GBPS,
            Column.GHZ,
            Column.REACH,
            Column.COST,
            Column.BAUD,
            Column.REQUIRED_OSNR,
            Column.TX_OSNR,
            Column.POWER_OFFSET,
            Column.CD_PENALTIES,
            Column.PMD_PENALTIES,
            Column.PDL_PENALTIES,
            Column.MIN_THZ,
            Column.MAX_THZ,
            Column.TUNING_GRID,
            Column.CLIENT_GBPS,
            Column.MIN_RX,
            Column.MAX_RX,
            Column.PART);

    private ModeTable() {}

    static List<Object> row(Mode mode) {
        Signal signal = mode.signal();
        TuningRange tuning = mode.tuning();
        return Stream.of(
                        Table.row(
                                mode.name(),
                                mode.gbps(),
                                BigDecimal.valueOf(mode.widthMHz(), 3),
                                mode.reachKm(),
                                mode.cost()),
                        signal == null
                                ? Collections.<Object>nCopies(7, "")
                                : Table.row(
                                        signal.baudGBd(),
                                        signal.requiredOsnrDb(),
                                        signal.txOsnrDb(),
                                        signal.powerOffsetDb() == 0 ? null : signal.powerOffsetDb(),
                                        PenaltyCell.text(signal.cdPenalties()),
                                        PenaltyCell.text(signal.pmdPenalties()),
                                        PenaltyCell.text(signal.pdlPenalties())),
                        Table.row(
                                scaled(tuning.minMHz(), 6),
                                scaled(tuning.maxMHz(), 6),
                                scaled(tuning.gridMHz(), 3),
                                Lists.join(mode.clientGbps().stream()
                                        .map(Table::text)
                                        .toList()),
                                signal == null ? null : signal.minRxDbm(),
                                signal == null ? null : signal.maxRxDbm(),
                                mode.part()))
                .flatMap(List::stream)
                .toList();
    }

    private static @Nullable BigDecimal scaled(@Nullable Integer mhz, int decimals) {
        return mhz == null ? null : BigDecimal.valueOf(mhz, decimals);
    }
}
