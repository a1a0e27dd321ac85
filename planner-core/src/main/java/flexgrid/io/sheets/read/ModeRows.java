package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.PenaltyCell;
import flexgrid.io.sheets.ServiceTypes;
import flexgrid.io.table.Table;
import flexgrid.model.InputException;
import flexgrid.model.Mode;
import flexgrid.model.Signal;
import flexgrid.model.TuningRange;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a table of transceiver modes. */
final class ModeRows {

    private ModeRows() {}

    static void read(Rows rows, Draft draft) {
        if (!rows.require(Column.GBPS) || !rows.require(Column.GHZ, Column.SLOTS)) {
            return;
        }
        PartRows.readCurrency(rows, draft, Column.COST);
        rows.forEach("modes", () -> {
            if (rows.hasColumn(Column.ID)) {
                rows.requireFilled(Column.ID);
            }
            BigDecimal gbps = rows.positive(Column.GBPS);
            BigDecimal mhz = rows.positive(Column.GHZ);
            Integer slots = rows.whole(Column.SLOTS, 1);
            mhz = mhz == null && slots != null
                    ? BigDecimal.valueOf((long) slots * draft.grid().slotMHz())
                    : mhz;
            Double reachKm = rows.real(Column.REACH);
            BigDecimal cost = rows.number(Column.COST);
            String card = rows.value(Column.PART);
            BigDecimal watts = PartRows.watts(rows);
            Signal signal = signal(rows);
            TuningRange tuning = new TuningRange(
                    megahertz(rows, Column.MIN_THZ),
                    megahertz(rows, Column.MAX_THZ),
                    megahertz(rows, Column.TUNING_GRID));
            List<ServiceTypes.Signals> ports = ports(rows, draft.log());
            if (rows.faulty()) {
                return;
            }
            if (gbps == null || mhz == null) {
                throw new InputException("", "The mode lacks its rate or its width. Give both.");
            }
            if (!card.isEmpty()) {
                PartRows.warnIfUnknown(rows, draft, Column.WATTS, card);
            }
            Map<String, String> tags = rows.tags();
            for (Column column :
                    signal == null ? List.of(Column.MODULATION, Column.BAUD) : List.of(Column.MODULATION)) {
                if (!rows.value(column).isEmpty()) {
                    tags.put(column.label(), rows.value(column));
                }
            }
            String name = rows.hasColumn(Column.ID) ? rows.text(Column.ID) : name(gbps, mhz, rows, draft);
            if (reachKm == null && signal == null) {
                draft.log().assume(rows.within("A mode with no reach and no required OSNR has no limit"), name);
            }
            if (ports.stream()
                    .anyMatch(port -> port.count() != null
                            && port.gbps()
                                            .multiply(BigDecimal.valueOf(port.count() + 1L))
                                            .compareTo(gbps)
                                    <= 0)) {
                draft.log()
                        .warn(
                                rows.within(
                                        "Client ports are not counted, so these modes may be given more services than they have ports"),
                                name);
            }
            Mode mode = new Mode(name, draft.rate(gbps), Widths.widthMHz(mhz), reachKm, cost, tags, signal, tuning)
                    .withClientGbps(ports.stream()
                            .map(ServiceTypes.Signals::gbps)
                            .distinct()
                            .toList());
            draft.addMode(card.isEmpty() ? mode : draft.parts().onCard(mode, card, watts, rows.place()), rows.place());
        });
    }

    private static String name(BigDecimal gbps, BigDecimal mhz, Rows rows, Draft draft) {
        String format = rows.value(Column.MODULATION);
        String name = draft.modes()
                .freeId(Table.text(gbps) + "G-"
                        + (format.isEmpty() ? Table.text(mhz.movePointLeft(3)) + "GHz" : format));
        draft.log().assume(rows.within("Modes with no name are called by their rate"), name);
        return name;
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
                        penalties(rows, Column.CD_PENALTIES, Column.CD_TOLERANCE),
                        penalties(rows, Column.PMD_PENALTIES, Column.PMD_TOLERANCE),
                        penalties(rows, Column.PDL_PENALTIES, Column.PDL_TOLERANCE),
                        rows.real(Column.MIN_RX),
                        rows.real(Column.MAX_RX));
    }

    /** A plain limit is a table with no penalty up to it. */
    private static List<Signal.Penalty> penalties(Rows rows, Column column, Column tolerance) {
        List<Signal.Penalty> table = rows.at(column, List.of(), () -> PenaltyCell.penalties(rows.value(column)));
        BigDecimal limit = rows.positive(tolerance);
        if (limit != null && table.stream().anyMatch(point -> point.at() > limit.doubleValue())) {
            rows.fault(
                    tolerance,
                    "The mode's penalties go beyond this limit of " + Table.text(limit)
                            + ". End them there, or clear the limit.");
        }
        return limit == null || !table.isEmpty() ? table : List.of(new Signal.Penalty(limit.doubleValue(), 0));
    }

    private static @Nullable Integer megahertz(Rows rows, Column column) {
        Double mhz = rows.real(column);
        return mhz == null ? null : (int) Math.rint(mhz);
    }

    /** Ports matter only to services, so a cell that cannot be read does not stop the import. */
    private static List<ServiceTypes.Signals> ports(Rows rows, ImportLog log) {
        try {
            return ServiceTypes.ports(rows.value(Column.CLIENT_GBPS));
        } catch (InputException e) {
            log.warn(rows.place() + ": " + e.faults().get(0).message() + " Until then, the mode takes any service.");
            return List.of();
        }
    }
}
