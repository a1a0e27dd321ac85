package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Lists;
import flexgrid.io.sheets.SiteKind;
import flexgrid.model.AmplifierType;
import flexgrid.model.LineElement;
import flexgrid.text.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what one row of spans describes: a fibre with what follows it, or a single element. */
final class SpanCells {
    private static final Set<String> ANY_AMPLIFIER = Set.of("auto", "automatic", "preamp", "roadm", "oadm", "terminal");

    /** What a row says of the place where it ends. */
    enum End {
        /** Nothing: an amplifier stands there, since the row is a span. */
        SPAN,
        /** It has no amplifier. */
        NO_AMPLIFIER,
        /** A dash: no amplifier between two spans, and the usual one before a ROADM. */
        DASH,
        /** Its elements are all that there is. */
        LISTED,
        /** Its amplifier stands beside that of the row before, for another band. */
        OTHER_BAND
    }

    /**
     * The elements of a row, in its direction.
     *
     * @param back the same with the figures of the way back; null if it has none of its own
     */
    record Described(List<LineElement> elements, @Nullable List<LineElement> back, End end) {}

    private final Rows rows;
    private final Draft draft;
    private final FibreCells fibres;
    private final boolean someAmplified;

    SpanCells(Rows rows, Draft draft, FibreCells fibres) {
        this.rows = rows;
        this.draft = draft;
        this.fibres = fibres;
        someAmplified = rows.cells(Column.AMPLIFIER).anyMatch(cell -> !CellText.isNothing(cell));
    }

    Described read() {
        String name = rows.text(Column.ID);
        if (rows.text(Column.ELEMENT).equals("none")) {
            return listed(List.of());
        }
        return switch (Headers.key(rows.value(Column.ELEMENT))) {
            case "", "span" -> span(name);
            case "fibre", "fiber" -> withFibre(name, List.of(), End.LISTED);
            case "amplifier", "amp", "edfa", "ila", "ola", "booster", "preamp", "preamplifier" ->
                listed(List.of(amplifier(name, true)));
            case "otherband" -> new Described(List.of(amplifier(name, true)), null, End.OTHER_BAND);
            case "splice", "fused", "patch" -> {
                rows.requireFilled(Column.LOSS);
                yield listed(List.of(new LineElement.Splice(
                        name, Objects.requireNonNullElse(fibres.notNegative(Column.LOSS), 0.0))));
            }
            default -> {
                rows.fault(
                        Column.ELEMENT,
                        Suggestions.quoted(rows.text(Column.ELEMENT))
                                + " is not an element. Write fibre, amplifier or splice.");
                yield listed(List.of());
            }
        };
    }

    private Described span(String name) {
        String cell = rows.text(Column.AMPLIFIER);
        if (SiteKind.isNoAmplifier(cell) && !amplifierTypes().contains(cell)) {
            if (Objects.requireNonNullElse(rows.real(Column.GAIN), 0.0) != 0) {
                rows.fault(Column.GAIN, "The row has a gain, and no amplifier. Clear one of the two cells.");
            }
            return withFibre(name, List.of(), End.NO_AMPLIFIER);
        }
        if (Stream.of(Column.AMPLIFIER, Column.GAIN, Column.POWER_OFFSET, Column.TILT, Column.INPUT_ATTENUATOR)
                .allMatch(column -> rows.value(column).isEmpty())) {
            return withFibre(name, List.of(), !cell.isEmpty() && someAmplified ? End.DASH : End.SPAN);
        }
        return rows.value(Column.LENGTH).isEmpty() && rows.value(Column.LOSS).isEmpty()
                ? listed(List.of(amplifier(name, true)))
                : withFibre(name, List.of(amplifier("", false)), End.LISTED);
    }

    private static Described listed(List<LineElement> elements) {
        return new Described(elements, null, End.LISTED);
    }

    private Described withFibre(String name, List<LineElement> after, End end) {
        FibreCells.Pair pair = fibres.read(name);
        return new Described(
                Stream.concat(Stream.of(pair.there()), after.stream()).toList(),
                pair.back() == null
                        ? null
                        : Stream.concat(Stream.of(pair.back()), after.stream()).toList(),
                end);
    }

    private LineElement amplifier(String name, boolean alone) {
        List<String> known = amplifierTypes();
        List<String> types = new ArrayList<>();
        for (String cell : Lists.splitFree(rows.value(Column.AMPLIFIER))) {
            Optional<String> type = known.contains(cell)
                    ? Optional.of(cell)
                    : known.stream()
                            .filter(each -> Headers.key(each).equals(Headers.key(cell)))
                            .findFirst();
            type.ifPresent(types::add);
            if (type.isEmpty()
                    && !ANY_AMPLIFIER.contains(Headers.key(cell))
                    && !CellText.isYes(cell)
                    && SiteKind.of(cell) != SiteKind.AMPLIFIER) {
                fibres.unknownType(Column.AMPLIFIER, "amplifier type", cell, known);
            }
        }
        return new LineElement.Amplifier(
                name,
                types,
                rows.real(Column.GAIN),
                rows.real(Column.POWER_OFFSET),
                alone ? fibres.notNegative(Column.ATTENUATOR) : null,
                rows.real(Column.TILT),
                Objects.requireNonNullElse(fibres.notNegative(Column.INPUT_ATTENUATOR), 0.0),
                List.of());
    }

    private List<String> amplifierTypes() {
        return draft.lineSystem().usableAmplifierTypes().stream()
                .map(AmplifierType::name)
                .toList();
    }
}
