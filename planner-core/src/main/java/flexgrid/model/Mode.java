package flexgrid.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A way to run a transceiver. A route must be within its reach, and must give its signal a margin.
 *
 * @param gbps the rate of one carrier, to at most three decimals
 * @param widthMHz the spectrum of one carrier; it takes the fewest slots that cover this
 * @param reachKm the longest route, or null for no limit
 * @param cost of one carrier with both its ends. The bill adds these up, and min-cost makes their sum least. Under another
 *     objective it decides between modes that carry the same rate in the same width.
 * @param tags free text that the planner keeps and does not read
 * @param signal if not null, the mode is allowed only on routes where it has its margin
 * @param clientGbps the rates of the services that its card has ports for; empty for any
 * @param part the id of its transceiver among the scenario's parts; null for the first
 */
public record Mode(
        String name,
        BigDecimal gbps,
        int widthMHz,
        @Nullable Double reachKm,
        @Nullable BigDecimal cost,
        Map<String, String> tags,
        @Nullable Signal signal,
        TuningRange tuning,
        List<BigDecimal> clientGbps,
        @Nullable String part) {

    /** The table of a scenario that lists no modes. docs/reference/planning.md says where the figures come from. */
    public static final List<Mode> DEFAULTS = List.of(
            of("100G-BPSK", 100, 100, null),
            of("100G-QPSK", 100, 50, 2500.0),
            of("100G-8QAM", 100, 37.5, 1250.0),
            of("200G-8QAM", 200, 75, 1250.0),
            of("200G-16QAM", 200, 50, 625.0),
            of("400G-16QAM", 400, 75, 500.0));

    public Mode {
        gbps = Decimals.plain(gbps);
        cost = cost == null ? null : Decimals.plain(cost);
        tags = Tags.copyOf(tags);
        clientGbps = clientGbps.stream().map(Decimals::plain).toList();
    }

    /** A mode that names no part. */
    public Mode(
            String name,
            BigDecimal gbps,
            int widthMHz,
            @Nullable Double reachKm,
            @Nullable BigDecimal cost,
            Map<String, String> tags,
            @Nullable Signal signal,
            TuningRange tuning,
            List<BigDecimal> clientGbps) {
        this(name, gbps, widthMHz, reachKm, cost, tags, signal, tuning, clientGbps, null);
    }

    /** A mode with ports for any service. */
    public Mode(
            String name,
            BigDecimal gbps,
            int widthMHz,
            @Nullable Double reachKm,
            @Nullable BigDecimal cost,
            Map<String, String> tags,
            @Nullable Signal signal,
            TuningRange tuning) {
        this(name, gbps, widthMHz, reachKm, cost, tags, signal, tuning, List.of());
    }

    /** A mode that is judged by its reach alone, and tunes anywhere. */
    public Mode(
            String name,
            BigDecimal gbps,
            int widthMHz,
            @Nullable Double reachKm,
            @Nullable BigDecimal cost,
            Map<String, String> tags) {
        this(name, gbps, widthMHz, reachKm, cost, tags, null, TuningRange.ANY);
    }

    public static Mode of(String name, double gbps, double widthGHz, @Nullable Double reachKm) {
        return new Mode(name, BigDecimal.valueOf(gbps), (int) Math.round(widthGHz * 1000), reachKm, null, Map.of());
    }

    /** The reach to the metre, or {@link Long#MAX_VALUE}. */
    public long reachMetres() {
        return reachKm == null ? Long.MAX_VALUE : Math.round(reachKm * 1000);
    }

    public Mode withName(String value) {
        return new Mode(value, gbps, widthMHz, reachKm, cost, tags, signal, tuning, clientGbps, part);
    }

    public Mode withGbps(BigDecimal value) {
        return new Mode(name, value, widthMHz, reachKm, cost, tags, signal, tuning, clientGbps, part);
    }

    public Mode withWidthMHz(int value) {
        return new Mode(name, gbps, value, reachKm, cost, tags, signal, tuning, clientGbps, part);
    }

    public Mode withReachKm(@Nullable Double value) {
        return new Mode(name, gbps, widthMHz, value, cost, tags, signal, tuning, clientGbps, part);
    }

    public Mode withCost(@Nullable BigDecimal value) {
        return new Mode(name, gbps, widthMHz, reachKm, value, tags, signal, tuning, clientGbps, part);
    }

    public Mode withTags(Map<String, String> value) {
        return new Mode(name, gbps, widthMHz, reachKm, cost, value, signal, tuning, clientGbps, part);
    }

    public Mode withSignal(@Nullable Signal value) {
        return new Mode(name, gbps, widthMHz, reachKm, cost, tags, value, tuning, clientGbps, part);
    }

    public Mode withTuning(TuningRange value) {
        return new Mode(name, gbps, widthMHz, reachKm, cost, tags, signal, value, clientGbps, part);
    }

    public Mode withClientGbps(List<BigDecimal> value) {
        return new Mode(name, gbps, widthMHz, reachKm, cost, tags, signal, tuning, value, part);
    }

    public Mode withPart(@Nullable String value) {
        return new Mode(name, gbps, widthMHz, reachKm, cost, tags, signal, tuning, clientGbps, value);
    }
}
