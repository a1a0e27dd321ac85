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
 */
public record Line(List<LineElement> elements, @Nullable PowerTarget target, List<String> caveats, boolean asBuilt) {
    public Line {
        elements = List.copyOf(elements);
        caveats = List.copyOf(caveats);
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
        return new Line(value, target, caveats, asBuilt);
    }

    public Line withTarget(@Nullable PowerTarget value) {
        return new Line(elements, value, caveats, asBuilt);
    }

    public Line withCaveats(List<String> value) {
        return new Line(elements, target, value, asBuilt);
    }

    public Line withAsBuilt(boolean value) {
        return new Line(elements, target, caveats, value);
    }
}
