package flexgrid.study.forecast;

import flexgrid.text.Words;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What makes room where a link or a site runs out.
 *
 * @param place the id of the link or the site; empty for a retune
 * @param amount the channels and services that move, or how much more the site needs than in the years before; on a link, which of its added
 *     pairs it is, or 1
 * @param cost what is paid once, at the prices of the first year; null if it has no price
 */
public record Relief(
        Kind kind, String place, long amount, @Nullable BigDecimal cost) {
    /** What is done. */
    public enum Kind {
        RETUNE,
        SECOND_FIBRE,
        L_BAND,
        WATTS,
        RACK_UNITS,
        ADD_DROP_PORTS;

        /** Whether the place is a site. */
        public boolean atSite() {
            return compareTo(WATTS) >= 0;
        }
    }

    /** Such as "a second fibre pair on A-B". */
    public String words() {
        return switch (kind) {
            case RETUNE -> "a retune with " + Words.count(amount, "change");
            case SECOND_FIBRE -> (amount == 1 ? "a second" : "a further") + " fibre pair on " + place;
            case L_BAND -> "the L band on " + place;
            case WATTS -> Words.count(amount, "more watt") + " at " + place;
            case RACK_UNITS -> Words.count(amount, "more rack unit") + " at " + place;
            case ADD_DROP_PORTS -> Words.count(amount, "more add/drop port") + " at " + place;
        };
    }
}
