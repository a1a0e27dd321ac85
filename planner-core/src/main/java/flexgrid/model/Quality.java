package flexgrid.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The signal quality of a lightpath under full load, on its worse leg and in its worse direction.
 *
 * @param gsnrDb that of the worst channel, in 0.1 nm; null if the amplifiers of the route pass no channel of the mode
 * @param marginDb that less the penalties, the required OSNR and the system margin, at the end of life. It is negative
 *     only for a live channel, and null for one whose dispersion, PMD, PDL or received power is beyond what its mode takes.
 * @param caveats what the figures leave out
 * @param unmodelled what its lines have that the model cannot judge. If there is any, the margin is unknown, and all
 *     figures are null.
 * @param startMarginDb the margin at the start of life, before the spans have aged; null if the design has no ageing
 */
public record Quality(
        @Nullable Double gsnrDb,
        @Nullable Double marginDb,
        List<String> caveats,
        List<String> unmodelled,
        @Nullable Double startMarginDb) {
    public Quality {
        caveats = List.copyOf(caveats);
        unmodelled = List.copyOf(unmodelled);
    }

    public Quality(@Nullable Double gsnrDb, @Nullable Double marginDb, List<String> caveats) {
        this(gsnrDb, marginDb, caveats, List.of(), null);
    }

    public boolean isUnknown() {
        return !unmodelled.isEmpty();
    }

    public boolean hasMargin() {
        return marginDb != null && marginDb >= 0;
    }
}
