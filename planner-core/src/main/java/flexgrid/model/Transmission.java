package flexgrid.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * How a bit-rate request is carried. The lightpath is exactly as wide as its carriers; a pin may be wider.
 *
 * @param gbps the rate that earns profit: that of the carriers, but at most the request's maximum
 * @param reachMarginKm the mode's reach less the length of the longer leg; null if the mode has no limit
 * @param quality null if the mode has no {@link Signal}
 */
public record Transmission(
        String mode,
        int carriers,
        BigDecimal gbps,
        @Nullable Double reachMarginKm,
        @Nullable Quality quality) {

    public Transmission {
        gbps = Decimals.plain(gbps);
    }

    /** In a mode that is judged by its reach alone. */
    public Transmission(String mode, int carriers, BigDecimal gbps, @Nullable Double reachMarginKm) {
        this(mode, carriers, gbps, reachMarginKm, null);
    }

    public Transmission withReachMarginKm(@Nullable Double value) {
        return new Transmission(mode, carriers, gbps, value, quality);
    }

    public Transmission withQuality(@Nullable Quality value) {
        return new Transmission(mode, carriers, gbps, reachMarginKm, value);
    }

    public Transmission withGbps(BigDecimal value) {
        return new Transmission(mode, carriers, value, reachMarginKm, quality);
    }

    public Transmission withMode(String value) {
        return new Transmission(value, carriers, gbps, reachMarginKm, quality);
    }
}
