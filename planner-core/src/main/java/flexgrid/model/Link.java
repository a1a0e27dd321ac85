package flexgrid.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
 * @param cutsPerYear those in its ducts included; null for what its length and the scenario's {@link FailureRates} give
 * @param repairHours from a cut until the link works again, on average; null for the scenario's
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
        BigDecimal leasePerYear,
        @Nullable Double cutsPerYear,
        @Nullable Double repairHours) {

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
                BigDecimal.ZERO,
                null,
                null);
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
        return with(copy -> copy.id = value);
    }

    public Link withEnds(String newFrom, String newTo) {
        return with(copy -> {
            copy.from = newFrom;
            copy.to = newTo;
        });
    }

    public Link withLengthKm(@Nullable Double value) {
        return with(copy -> copy.lengthKm = value);
    }

    public Link withRiskGroups(List<String> value) {
        return with(copy -> copy.riskGroups = value);
    }

    public Link withTags(Map<String, String> value) {
        return with(copy -> copy.tags = value);
    }

    public Link withForward(@Nullable Line value) {
        return with(copy -> copy.forward = value);
    }

    public Link withBackward(@Nullable Line value) {
        return with(copy -> copy.backward = value);
    }

    public Link withDrawnRoute(List<GeoPoint> value) {
        return with(copy -> copy.drawnRoute = value);
    }

    public Link withGridMHz(@Nullable Integer value) {
        return with(copy -> copy.gridMHz = value);
    }

    public Link withCost(BigDecimal value) {
        return with(copy -> copy.cost = value);
    }

    public Link withLeasePerYear(BigDecimal value) {
        return with(copy -> copy.leasePerYear = value);
    }

    public Link withCutsPerYear(@Nullable Double value) {
        return with(copy -> copy.cutsPerYear = value);
    }

    public Link withRepairHours(@Nullable Double value) {
        return with(copy -> copy.repairHours = value);
    }

    private Link with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Link(
                copy.id,
                copy.from,
                copy.to,
                copy.lengthKm,
                copy.riskGroups,
                copy.tags,
                copy.forward,
                copy.backward,
                copy.drawnRoute,
                copy.gridMHz,
                copy.cost,
                copy.leasePerYear,
                copy.cutsPerYear,
                copy.repairHours);
    }

    /** The components, while a with method changes some. */
    private final class Copy {
        String id = id();
        String from = from();
        String to = to();

        @Nullable
        Double lengthKm = lengthKm();

        List<String> riskGroups = riskGroups();
        Map<String, String> tags = tags();

        @Nullable
        Line forward = forward();

        @Nullable
        Line backward = backward();

        List<GeoPoint> drawnRoute = drawnRoute();

        @Nullable
        Integer gridMHz = gridMHz();

        BigDecimal cost = cost();
        BigDecimal leasePerYear = leasePerYear();

        @Nullable
        Double cutsPerYear = cutsPerYear();

        @Nullable
        Double repairHours = repairHours();
    }
}
