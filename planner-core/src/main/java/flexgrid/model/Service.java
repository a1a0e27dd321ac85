package flexgrid.model;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A two-way client service, such as a 100GE. It is never split: on each hop it rides one trunk.
 *
 * @param protection what its two paths may not share in the fibre; null for one path
 * @param maxSwitches the most sites at which a path may pass from one trunk to another; null for any number
 * @param maxLatencyMs one way, in the fibre of a whole path
 * @param tags free text that the planner keeps and does not read
 * @param restoration whether its trunks are placed again after the cut of any one link or risk group
 * @param availabilityTargetPercent as in {@link Request}
 * @param years when a forecast wants it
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
        boolean restoration,
        @Nullable Double availabilityTargetPercent,
        Years years) {
    /** The tag that names who buys it. */
    public static final String CUSTOMER = "customer";

    /** The tag that names its kind, such as 100GE. */
    public static final String TYPE = "type";

    public Service {
        gbps = Decimals.plain(gbps);
        tags = Tags.copyOf(tags);
    }

    /** A service that is not restored, and has no target. */
    public Service(
            String id,
            String from,
            String to,
            BigDecimal gbps,
            @Nullable Disjointness protection,
            @Nullable Integer maxSwitches,
            @Nullable Double maxLatencyMs,
            Map<String, String> tags) {
        this(id, from, to, gbps, protection, maxSwitches, maxLatencyMs, tags, false, null, Years.ALWAYS);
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
        return with(copy -> copy.id = value);
    }

    public Service withFrom(String value) {
        return with(copy -> copy.from = value);
    }

    public Service withTo(String value) {
        return with(copy -> copy.to = value);
    }

    public Service withGbps(BigDecimal value) {
        return with(copy -> copy.gbps = value);
    }

    public Service withProtection(@Nullable Disjointness value) {
        return with(copy -> copy.protection = value);
    }

    public Service withMaxSwitches(@Nullable Integer value) {
        return with(copy -> copy.maxSwitches = value);
    }

    public Service withMaxLatencyMs(@Nullable Double value) {
        return with(copy -> copy.maxLatencyMs = value);
    }

    public Service withTags(Map<String, String> value) {
        return with(copy -> copy.tags = value);
    }

    public Service withRestoration(boolean value) {
        return with(copy -> copy.restoration = value);
    }

    public Service withAvailabilityTargetPercent(@Nullable Double value) {
        return with(copy -> copy.availabilityTargetPercent = value);
    }

    public Service withYears(Years value) {
        return with(copy -> copy.years = value);
    }

    private Service with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Service(
                copy.id,
                copy.from,
                copy.to,
                copy.gbps,
                copy.protection,
                copy.maxSwitches,
                copy.maxLatencyMs,
                copy.tags,
                copy.restoration,
                copy.availabilityTargetPercent,
                copy.years);
    }

    /** The components, while a with method changes some. */
    private final class Copy {
        String id = id();
        String from = from();
        String to = to();
        BigDecimal gbps = gbps();

        @Nullable
        Disjointness protection = protection();

        @Nullable
        Integer maxSwitches = maxSwitches();

        @Nullable
        Double maxLatencyMs = maxLatencyMs();

        Map<String, String> tags = tags();
        boolean restoration = restoration();

        @Nullable
        Double availabilityTargetPercent = availabilityTargetPercent();

        Years years = years();
    }
}
