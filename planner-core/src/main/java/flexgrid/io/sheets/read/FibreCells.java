package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.FibreNames;
import flexgrid.io.sheets.Headers;
import flexgrid.io.table.Table;
import flexgrid.model.FibreType;
import flexgrid.model.LineElement;
import flexgrid.text.Remedy;
import flexgrid.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads what a row of links or of spans says about its fibre. */
final class FibreCells {
    private static final List<Column> FIGURES =
            List.of(Column.FIBRE_TYPE, Column.LOSS_PER_KM, Column.LOSS, Column.PMD, Column.PMD_COEFFICIENT);
    private static final List<Column> FIGURES_BACK =
            List.of(Column.LOSS_PER_KM_BACK, Column.LOSS_BACK, Column.PMD_BACK);
    private static final List<Column> OF_ONE_FIBRE = List.of(
            Column.MEASURED_AT, Column.ID, Column.LINK, Column.FROM, Column.TO, Column.SPAN_NUMBER, Column.DIRECTION);
    private static final double USUAL_MAX_SPAN_KM = 150;
    private static final Set<String> UNKNOWN = Set.of("", "unknown", "tbd", "tbc");

    /** A pair of fibres. The one back is null if the row has no figure of its own for it. */
    record Pair(LineElement.Fibre there, LineElement.@Nullable Fibre back) {}

    private final Rows rows;
    private final Draft draft;
    private final Set<List<String>> measuredAt1550;
    private double repeatedDb;

    FibreCells(Rows rows, Draft draft) {
        this.rows = rows;
        this.draft = draft;
        measuredAt1550 = !rows.hasColumn(Column.MEASURED_AT)
                ? Set.of()
                : rows.tuples(OF_ONE_FIBRE)
                        .filter(cells -> is1550(cells.get(0)))
                        .map(cells -> cells.subList(1, cells.size()))
                        .collect(Collectors.toSet());
    }

    private static boolean is1550(String cell) {
        return cell.replaceAll("\\D", "").startsWith("1550");
    }

    /** Passes over a row that was measured at another wavelength, if the table has the same fibre at 1550 nm. */
    boolean isAtOtherWavelength() {
        String nm = rows.value(Column.MEASURED_AT);
        if (nm.isEmpty() || is1550(nm)) {
            return false;
        }
        if (measuredAt1550.contains(
                OF_ONE_FIBRE.stream().skip(1).map(rows::text).toList())) {
            draft.log().leaveOut(rows.within("Rows that were not measured at 1550 nm"), rows.place());
        } else {
            rows.fault(
                    Column.MEASURED_AT,
                    "This fibre is measured at " + nm
                            + " only, and a plan needs its loss at 1550 nm. Add that row, or leave this column out to use the loss as it is.",
                    new Remedy.LeaveOut(rows.header(Column.MEASURED_AT)));
        }
        rows.passOver();
        return true;
    }

    /** Whether the row says anything of its fibre but the length. */
    boolean describesFibre() {
        return anyFilled(FIGURES) || anyFilled(FIGURES_BACK);
    }

    /** A figure that is given for one direction holds for the other too. */
    Pair read(String name) {
        rows.requireFilled(Column.LENGTH);
        Double km = rows.real(Column.LENGTH);
        if (km == null && !rows.faulty()) {
            rows.fault(Column.LENGTH, "The fibre has no length. Give it in km.");
        }
        double lengthKm = Objects.requireNonNullElse(km, 0.0);
        if (lengthKm < 0) {
            rows.fault(Column.LENGTH, rows.text(Column.LENGTH) + " is negative. Give the length in km.");
        }
        Double coefficient = notNegative(Column.PMD_COEFFICIENT);
        Double pmdPs = notNegative(Column.PMD);
        if (pmdPs == null && coefficient != null) {
            pmdPs = Math.round(1000 * coefficient * Math.sqrt(Math.abs(lengthKm))) / 1000.0;
        }
        LineElement.Fibre there = LineElement.Fibre.of(lengthKm)
                .withName(name)
                .withType(type())
                .withLossDbPerKm(notNegative(Column.LOSS_PER_KM))
                .withLossDb(measured(Column.LOSS, lengthKm))
                .withConnectorInDb(notNegative(Column.CONNECTOR_IN))
                .withConnectorOutDb(notNegative(Column.CONNECTOR_OUT))
                .withAttenuatorDb(Objects.requireNonNullElse(notNegative(Column.ATTENUATOR), 0.0))
                .withPmdPs(pmdPs);
        if (!anyFilled(FIGURES_BACK)) {
            return new Pair(there, null);
        }
        Double backDb = measured(Column.LOSS_BACK, lengthKm);
        Double backDbPerKm = notNegative(Column.LOSS_PER_KM_BACK);
        Double backPs = notNegative(Column.PMD_BACK);
        if ((backDb == null) != (there.lossDb() == null)) {
            repeat(Objects.requireNonNull(either(backDb, there.lossDb())));
        }
        return new Pair(
                there.withLossDb(either(there.lossDb(), backDb))
                        .withLossDbPerKm(either(there.lossDbPerKm(), backDbPerKm))
                        .withPmdPs(either(there.pmdPs(), backPs)),
                there.withLossDb(either(backDb, there.lossDb()))
                        .withLossDbPerKm(either(backDbPerKm, there.lossDbPerKm()))
                        .withPmdPs(either(backPs, there.pmdPs())));
    }

    private static @Nullable Double either(@Nullable Double own, @Nullable Double other) {
        return own == null ? other : own;
    }

    /** Warns of a span that is longer than most, since a hut may be missing from the table. */
    void doubtLength(double km, String link) {
        if (km > USUAL_MAX_SPAN_KM) {
            draft.log()
                    .warn(
                            "These are each read as one long span. If there are amplifiers on the way, list the spans or give the link's number of huts",
                            link + " (" + Table.text(km) + " km)");
        }
    }

    /** Warns unless the lines that the rows made hold the rows' km and dB. */
    void compareTotals(String what, double keptKm, double keptDb) {
        draft.log().compare(rows.within(what), rows.total(Column.LENGTH), keptKm, "km");
        draft.log()
                .compare(
                        rows.within("The losses"),
                        rows.total(Column.LOSS) + rows.total(Column.LOSS_BACK) + repeatedDb,
                        keptDb,
                        "dB");
    }

    /** Counts a loss that stands in one cell and holds for both directions. */
    void repeat(double db) {
        repeatedDb += db;
    }

    /** The measured losses of some elements. */
    static double lossDb(List<LineElement> elements) {
        return elements.stream()
                .mapToDouble(element -> element instanceof LineElement.Fibre fibre
                        ? Objects.requireNonNullElse(fibre.lossDb(), 0.0)
                        : element instanceof LineElement.Splice splice ? splice.lossDb() : 0)
                .sum();
    }

    private boolean anyFilled(List<Column> columns) {
        return columns.stream().anyMatch(column -> !rows.value(column).isEmpty());
    }

    private @Nullable Double measured(Column column, double km) {
        Double lossDb = notNegative(column);
        if (lossDb != null && !rows.faulty() && lossDb < LineElement.Fibre.MIN_LOSS_DB_PER_KM * km) {
            Column perKm = column == Column.LOSS ? Column.LOSS_PER_KM : Column.LOSS_PER_KM_BACK;
            rows.fault(
                    column,
                    rows.text(column) + " dB is too little for " + Table.text(km)
                            + " km. If it is the loss of one km, call the column \"" + perKm.label() + "\".",
                    new Remedy.ReadAs(rows.header(column), perKm.label()));
        }
        return lossDb;
    }

    private @Nullable String type() {
        String cell = rows.value(Column.FIBRE_TYPE);
        if (cell.isEmpty()) {
            return null;
        }
        List<String> known = draft.lineSystem().usableFibreTypes().stream()
                .map(FibreType::name)
                .toList();
        Optional<String> type = FibreNames.find(cell, known, draft.log());
        if (type.isEmpty() && UNKNOWN.contains(Headers.key(cell))) {
            draft.log().assume("A fibre of unknown type is " + known.get(0), rows.place());
        } else if (type.isEmpty()) {
            unknownType(Column.FIBRE_TYPE, "fibre type", cell, known);
        }
        return type.orElse(null);
    }

    void unknownType(Column column, String kind, String cell, List<String> known) {
        rows.fault(
                column,
                draft.log()
                        .unknown(
                                kind,
                                cell,
                                known,
                                "Use one of " + Words.some(known) + ", or import equipment that defines it."),
                new Remedy.KeepAsTag(rows.header(column)),
                new Remedy.LeaveOut(rows.header(column)));
    }

    @Nullable
    Double notNegative(Column column) {
        Double value = rows.real(column);
        if (value != null && value < 0) {
            rows.fault(column, rows.text(column) + " is negative. Write it as a positive number.");
        }
        return value;
    }
}
