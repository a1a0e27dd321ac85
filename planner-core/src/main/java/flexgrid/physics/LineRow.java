package flexgrid.physics;

import flexgrid.model.LineElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One amplifier, span or splice of a designed line, with its place and the power of a reference channel on either side.
 *
 * @param stage with every figure settled. Fibres that are patched together share one.
 * @param element what the scenario gives for it: a blank amplifier if the design added it, and its share of a fibre that the
 *     design cut into spans
 * @param source the place of that element in the line as it is given; -1 for an amplifier that the design added
 * @param site the node or the hut at which it stands, or which the light left last
 * @param hut null unless it is an in-line amplifier
 * @param km where it starts, from the start of its direction
 * @param lossDb of a span with its connectors, as it would be measured today, or of a splice; 0 for an amplifier
 * @param inDbm before any attenuator of its own
 * @param outDbm after any attenuator of its own
 */
public record LineRow(
        Role role,
        Stage stage,
        LineElement element,
        int source,
        String site,
        @Nullable Hut hut,
        double km,
        double lossDb,
        double inDbm,
        double outDbm) {

    /** What a row is. */
    public enum Role {
        BOOSTER("Booster"),
        SPAN("Span"),
        IN_LINE("In-line amplifier"),
        PREAMPLIFIER("Preamplifier"),
        SPLICE("Splice");

        private final String label;

        Role(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** The rows of one of a network's lines, in the direction of travel. */
    public static List<LineRow> of(LineNetwork network, int line) {
        return new LineWalk(network, line).rows();
    }

    /** 0 unless it is a span. */
    public double lengthKm() {
        return element instanceof LineElement.Fibre fibre ? fibre.lengthKm() : 0;
    }
}
