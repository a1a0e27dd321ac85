package flexgrid.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A pair of fibres, one in each direction.
 *
 * @param riskGroups the shared-risk groups, such as ducts, that the link belongs to
 * @param tags free text that the planner keeps and does not read
 * @param forward the spans and amplifiers from {@code from} to {@code to}. If null, they are the fibres of the other
 *     direction in reverse order; if both are, the link is designed from its length.
 * @param drawnRoute where its cable runs between its ends, for the map alone; empty for a straight line
 * @param gridMHz the channel spacing of a fixed-grid section; null for a flexible grid. A carrier that crosses it is no wider,
 *     is centred on 193.1 THz plus a multiple of it, and holds that whole channel there.
 * @param cost paid once if any lightpath uses the link
 * @param leasePerYear paid each year if any lightpath uses it
 */
public record Link(
        String id,
        String from,
        String to,
        @Nullable Double lengthKm,
        List<String> riskGroups,
        Map<String, String> tags,
        @Nullable Line forward,
        @Nullable Line backward,
        List<GeoPoint> drawnRoute,
        @Nullable Integer gridMHz,
        BigDecimal cost,
        BigDecimal leasePerYear) {

    public Link {
        riskGroups = List.copyOf(riskGroups);
        tags = Tags.copyOf(tags);
        drawnRoute = List.copyOf(drawnRoute);
    }

    /** A link on the flexible grid that costs nothing. */
    public Link(
            String id,
            String from,
            String to,
            @Nullable Double lengthKm,
            List<String> riskGroups,
            Map<String, String> tags,
            @Nullable Line forward,
            @Nullable Line backward,
            List<GeoPoint> drawnRoute) {
        this(
                id,
                from,
                to,
                lengthKm,
                riskGroups,
                tags,
                forward,
                backward,
                drawnRoute,
                null,
                BigDecimal.ZERO,
                BigDecimal.ZERO);
    }

    /** A link that is designed from its length. */
    public Link(
            String id,
            String from,
            String to,
            @Nullable Double lengthKm,
            List<String> riskGroups,
            Map<String, String> tags) {
        this(id, from, to, lengthKm, riskGroups, tags, null, null, List.of());
    }

    public static Link of(String id, String from, String to) {
        return new Link(id, from, to, null, List.of(), Map.of());
    }

    public static Link of(String id, String from, String to, double lengthKm) {
        return new Link(id, from, to, lengthKm, List.of(), Map.of());
    }

    /** The length to the metre, in which lengths are added and compared; 0 if it is not known. */
    public long lengthMetres() {
        return lengthKm == null ? 0 : Math.round(lengthKm * 1000);
    }

    /** What it adds to the cost of a plan that uses it, with its lease for so many years. */
    public BigDecimal costOver(int leaseYears) {
        return cost.add(leasePerYear.multiply(BigDecimal.valueOf(leaseYears)));
    }

    /** The end that is not {@code node}. */
    public String farEnd(String node) {
        return from.equals(node) ? to : from;
    }

    public Link withId(String value) {
        return new Link(
                value,
                from,
                to,
                lengthKm,
                riskGroups,
                tags,
                forward,
                backward,
                drawnRoute,
                gridMHz,
                cost,
                leasePerYear);
    }

    public Link withEnds(String newFrom, String newTo) {
        return new Link(
                id,
                newFrom,
                newTo,
                lengthKm,
                riskGroups,
                tags,
                forward,
                backward,
                drawnRoute,
                gridMHz,
                cost,
                leasePerYear);
    }

    public Link withLengthKm(@Nullable Double value) {
        return new Link(
                id, from, to, value, riskGroups, tags, forward, backward, drawnRoute, gridMHz, cost, leasePerYear);
    }

    public Link withRiskGroups(List<String> value) {
        return new Link(
                id, from, to, lengthKm, value, tags, forward, backward, drawnRoute, gridMHz, cost, leasePerYear);
    }

    public Link withTags(Map<String, String> value) {
        return new Link(
                id, from, to, lengthKm, riskGroups, value, forward, backward, drawnRoute, gridMHz, cost, leasePerYear);
    }

    public Link withForward(@Nullable Line value) {
        return new Link(
                id, from, to, lengthKm, riskGroups, tags, value, backward, drawnRoute, gridMHz, cost, leasePerYear);
    }

    public Link withBackward(@Nullable Line value) {
        return new Link(
                id, from, to, lengthKm, riskGroups, tags, forward, value, drawnRoute, gridMHz, cost, leasePerYear);
    }

    public Link withDrawnRoute(List<GeoPoint> value) {
        return new Link(
                id, from, to, lengthKm, riskGroups, tags, forward, backward, value, gridMHz, cost, leasePerYear);
    }

    public Link withGridMHz(@Nullable Integer value) {
        return new Link(
                id, from, to, lengthKm, riskGroups, tags, forward, backward, drawnRoute, value, cost, leasePerYear);
    }

    public Link withCost(BigDecimal value) {
        return new Link(
                id, from, to, lengthKm, riskGroups, tags, forward, backward, drawnRoute, gridMHz, value, leasePerYear);
    }

    public Link withLeasePerYear(BigDecimal value) {
        return new Link(id, from, to, lengthKm, riskGroups, tags, forward, backward, drawnRoute, gridMHz, cost, value);
    }
}
