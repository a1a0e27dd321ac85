package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.FibreNames;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Lists;
import flexgrid.io.table.Table;
import flexgrid.model.AmplifierType;
import flexgrid.model.FibreType;
import flexgrid.model.LineElement;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Between the cells of one row and the elements of a line. */
final class SpanCells {

    private SpanCells() {}

    /**
     * What a row describes.
     *
     * @param site the name of the amplifier's site at its end; empty if it has none
     */
    static List<LineElement> read(Rows rows, Draft draft, String site) {
        String name = rows.text(Column.ID);
        String kind = Headers.key(rows.value(Column.ELEMENT));
        return switch (kind) {
            case "" -> {
                boolean amplified = Stream.of(Column.AMPLIFIER, Column.GAIN, Column.POWER_OFFSET)
                        .anyMatch(column -> !rows.value(column).isEmpty());
                if (rows.text(Column.ELEMENT).equals("none")) {
                    yield List.of();
                }
                if (amplified
                        && rows.value(Column.LENGTH).isEmpty()
                        && rows.value(Column.LOSS).isEmpty()) {
                    yield List.of(amplifier(rows, draft, name, true));
                }
                yield amplified || !site.isEmpty()
                        ? List.of(fibre(rows, draft, name), amplifier(rows, draft, site, false))
                        : List.of(fibre(rows, draft, name));
            }
            case "fibre", "fiber", "span" -> List.of(fibre(rows, draft, name));
            case "amplifier", "amp", "edfa", "ila", "booster", "preamp", "preamplifier" ->
                List.of(amplifier(rows, draft, name, true));
            case "splice", "fused", "patch" -> {
                rows.requireFilled(Column.LOSS);
                yield List.of(new LineElement.Splice(name, Objects.requireNonNullElse(loss(rows, Column.LOSS), 0.0)));
            }
            default -> {
                rows.fault(
                        Column.ELEMENT,
                        Suggestions.quoted(rows.text(Column.ELEMENT))
                                + " is not an element. Write fibre, amplifier or splice.");
                yield List.of();
            }
        };
    }

    /** Whether a row of links says anything of its fibre but the length. */
    static boolean describesFibre(Rows rows) {
        return Stream.of(Column.FIBRE_TYPE, Column.LOSS_PER_KM, Column.LOSS)
                .anyMatch(column -> !rows.value(column).isEmpty());
    }

    static LineElement.Fibre fibre(Rows rows, Draft draft, String name) {
        rows.requireFilled(Column.LENGTH);
        double km = Objects.requireNonNullElse(rows.real(Column.LENGTH), 0.0);
        if (km < 0) {
            rows.fault(Column.LENGTH, rows.text(Column.LENGTH) + " is negative. Give the length in km.");
        }
        Double lossDb = loss(rows, Column.LOSS);
        if (lossDb != null && !rows.faulty() && lossDb < LineElement.Fibre.MIN_LOSS_DB_PER_KM * km) {
            rows.fault(
                    Column.LOSS,
                    rows.text(Column.LOSS) + " dB is too little for " + Table.text(km)
                            + " km. If it is the loss of one km, call the column \"loss dB/km\".");
        }
        return new LineElement.Fibre(
                name,
                km,
                fibreType(rows, draft),
                loss(rows, Column.LOSS_PER_KM),
                lossDb,
                loss(rows, Column.CONNECTOR_IN),
                loss(rows, Column.CONNECTOR_OUT),
                Objects.requireNonNullElse(loss(rows, Column.ATTENUATOR), 0.0),
                rows.real(Column.PMD));
    }

    private static @Nullable String fibreType(Rows rows, Draft draft) {
        String cell = rows.value(Column.FIBRE_TYPE);
        List<String> known = draft.lineSystem().usableFibreTypes().stream()
                .map(FibreType::name)
                .toList();
        return cell.isEmpty()
                ? null
                : FibreNames.find(cell, known, draft.log())
                        .orElseGet(() -> type(rows, draft, Column.FIBRE_TYPE, cell, known));
    }

    private static LineElement amplifier(Rows rows, Draft draft, String name, boolean alone) {
        List<String> known = draft.lineSystem().usableAmplifierTypes().stream()
                .map(AmplifierType::name)
                .toList();
        List<String> types = Lists.splitFree(rows.value(Column.AMPLIFIER)).stream()
                .filter(cell -> known.contains(cell)
                        || !Set.of("auto", "automatic", "yes", "edfa", "ila").contains(Headers.key(cell)))
                .map(cell -> type(rows, draft, Column.AMPLIFIER, cell, known))
                .toList();
        return new LineElement.Amplifier(
                name,
                types,
                rows.real(Column.GAIN),
                rows.real(Column.POWER_OFFSET),
                alone ? loss(rows, Column.ATTENUATOR) : null);
    }

    private static String type(Rows rows, Draft draft, Column column, String cell, List<String> known) {
        return known.contains(cell)
                ? cell
                : known.stream()
                        .filter(name -> Headers.key(name).equals(Headers.key(cell)))
                        .findFirst()
                        .orElseGet(() -> {
                            rows.fault(
                                    column,
                                    draft.log()
                                            .unknown(
                                                    column == Column.AMPLIFIER ? "amplifier type" : "fibre type",
                                                    cell,
                                                    known,
                                                    "Use one of " + Words.some(known)
                                                            + ", import equipment that defines it, or leave the column out."));
                            return cell;
                        });
    }

    private static @Nullable Double loss(Rows rows, Column column) {
        Double value = rows.real(column);
        if (value != null && value < 0) {
            rows.fault(column, rows.text(column) + " is negative. Write a loss as a positive number.");
        }
        return value;
    }
}
