package flexgrid.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An OTN switch or a router, which passes services from one trunk to another. What begins or ends at its site does not count.
 *
 * @param maxGbps the most that may pass through; null for no limit
 */
public record SiteSwitch(BigDecimal costPerGbps, @Nullable BigDecimal maxGbps) {
    /** One that costs nothing, and has no limit. */
    public static final SiteSwitch FREE = new SiteSwitch(BigDecimal.ZERO, null);

    public SiteSwitch {
        costPerGbps = Decimals.plain(costPerGbps);
        maxGbps = maxGbps == null ? null : Decimals.plain(maxGbps);
    }

    public SiteSwitch withCostPerGbps(BigDecimal value) {
        return new SiteSwitch(value, maxGbps);
    }

    public SiteSwitch withMaxGbps(@Nullable BigDecimal value) {
        return new SiteSwitch(costPerGbps, value);
    }
}
