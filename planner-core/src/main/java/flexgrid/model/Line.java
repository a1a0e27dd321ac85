package flexgrid.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a link, from one ROADM to the next. An amplifier is added wherever a fibre meets a ROADM. Unless the
 * line is as built, one is also added between two fibres, and a long fibre is cut into spans.
 *
 * @param elements in the direction of travel
 * @param target the power at which the first ROADM sends into this line; null for that of its type
 * @param caveats what the real line has and these elements do not describe; each is shown beside the margin
 * @param asBuilt whether the elements list every amplifier between the two sites, so that none is added there
 * @param unmodelled what the real line has that changes its noise by an amount that the model cannot tell, such as Raman
 *     pumps. The margin of a lightpath on it is unknown, unless the line has a {@code gsnrDb}.
 * @param gsnrDb the measured or vendor's GSNR of this line alone, in 0.1 nm, for its worst channel under full load. It
 *     replaces the noise that the model gives the line, in every mode. Null for none.
 */
public record Line(
        List<LineElement> elements,
        @Nullable PowerTarget target,
        List<String> caveats,
        boolean asBuilt,
        List<String> unmodelled,
        @Nullable Double gsnrDb) {
    public Line {
        elements = List.copyOf(elements);
        caveats = List.copyOf(caveats);
        unmodelled = List.copyOf(unmodelled);
    }

    public Line(List<LineElement> elements, @Nullable PowerTarget target, List<String> caveats, boolean asBuilt) {
        this(elements, target, caveats, asBuilt, List.of(), null);
    }

    public Line(List<LineElement> elements, @Nullable PowerTarget target, List<String> caveats) {
        this(elements, target, caveats, false);
    }

    public static Line of(List<? extends LineElement> elements) {
        return new Line(List.copyOf(elements), null, List.of());
    }

    /** The length of all its fibres. */
    public double lengthKm() {
        return Math.round(1000
                        * elements.stream()
                                .mapToDouble(
                                        element -> element instanceof LineElement.Fibre fibre ? fibre.lengthKm() : 0)
                                .sum())
                / 1000.0;
    }

    public Line withElements(List<LineElement> value) {
        return new Line(value, target, caveats, asBuilt, unmodelled, gsnrDb);
    }

    public Line withTarget(@Nullable PowerTarget value) {
        return new Line(elements, value, caveats, asBuilt, unmodelled, gsnrDb);
    }

    public Line withCaveats(List<String> value) {
        return new Line(elements, target, value, asBuilt, unmodelled, gsnrDb);
    }

    public Line withAsBuilt(boolean value) {
        return new Line(elements, target, caveats, value, unmodelled, gsnrDb);
    }

    public Line withUnmodelled(List<String> value) {
        return new Line(elements, target, caveats, asBuilt, value, gsnrDb);
    }

    public Line withGsnrDb(@Nullable Double value) {
        return new Line(elements, target, caveats, asBuilt, unmodelled, value);
    }
}
