package flexgrid.model;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A two-way client service, such as a 100GE. It is never split: on each hop it rides one trunk.
 *
 * @param protection what its two paths may not share in the fibre; null for one path
 * @param maxSwitches the most sites at which a path may pass from one trunk to another; null for any number
 * @param maxLatencyMs one way, in the fibre of a whole path
 * @param tags free text that the planner keeps and does not read
 * @param restoration whether its trunks are placed again after the cut of any one link or risk group
 */
public record Service(
        String id,
        String from,
        String to,
        BigDecimal gbps,
        @Nullable Disjointness protection,
        @Nullable Integer maxSwitches,
        @Nullable Double maxLatencyMs,
        Map<String, String> tags,
        boolean restoration) {
    /** The tag that names who buys it. */
    public static final String CUSTOMER = "customer";

    /** The tag that names its kind, such as 100GE. */
    public static final String TYPE = "type";

    public Service {
        gbps = Decimals.plain(gbps);
        tags = Tags.copyOf(tags);
    }

    /** A service that is not restored. */
    public Service(
            String id,
            String from,
            String to,
            BigDecimal gbps,
            @Nullable Disjointness protection,
            @Nullable Integer maxSwitches,
            @Nullable Double maxLatencyMs,
            Map<String, String> tags) {
        this(id, from, to, gbps, protection, maxSwitches, maxLatencyMs, tags, false);
    }

    /** An unprotected service with no limits. */
    public static Service of(String id, String from, String to, double gbps) {
        return new Service(id, from, to, BigDecimal.valueOf(gbps), null, null, null, Map.of());
    }

    /** The longest path that its latency allows, to the metre; or {@link Long#MAX_VALUE}. */
    public long maxMetres() {
        return RouteRules.NONE.withMaxLatencyMs(maxLatencyMs).maxMetres();
    }

    public Service withId(String value) {
        return new Service(value, from, to, gbps, protection, maxSwitches, maxLatencyMs, tags, restoration);
    }

    public Service withFrom(String value) {
        return new Service(id, value, to, gbps, protection, maxSwitches, maxLatencyMs, tags, restoration);
    }

    public Service withTo(String value) {
        return new Service(id, from, value, gbps, protection, maxSwitches, maxLatencyMs, tags, restoration);
    }

    public Service withGbps(BigDecimal value) {
        return new Service(id, from, to, value, protection, maxSwitches, maxLatencyMs, tags, restoration);
    }

    public Service withProtection(@Nullable Disjointness value) {
        return new Service(id, from, to, gbps, value, maxSwitches, maxLatencyMs, tags, restoration);
    }

    public Service withMaxSwitches(@Nullable Integer value) {
        return new Service(id, from, to, gbps, protection, value, maxLatencyMs, tags, restoration);
    }

    public Service withMaxLatencyMs(@Nullable Double value) {
        return new Service(id, from, to, gbps, protection, maxSwitches, value, tags, restoration);
    }

    public Service withTags(Map<String, String> value) {
        return new Service(id, from, to, gbps, protection, maxSwitches, maxLatencyMs, value, restoration);
    }

    public Service withRestoration(boolean value) {
        return new Service(id, from, to, gbps, protection, maxSwitches, maxLatencyMs, tags, value);
    }
}
