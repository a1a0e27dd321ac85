package flexgrid.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a scenario. Every request is in {@code lightpaths} or in {@code blocked}.
 *
 * @param upperBound no valid plan, on any permitted route, earns more. {@link Provenance#maxChanges} may limit that claim.
 * @param slotsSpanned the highest slot in use, plus 1
 * @param lowerBound under min-spectrum, no plan that serves everything spans fewer slots; otherwise null
 * @param links a row for each link; empty in a plan from another tool
 * @param cost under min-cost, that of all carriers of all segments, and of switching; otherwise null
 * @param costLowerBound under min-cost, no plan that serves everything costs less; otherwise null
 * @param clients the trunks, whose lightpaths stand with the others, and the services' paths
 * @param restorations one for each cut that hits a request or a service that asks for restoration
 */
public record Plan(
        String algorithm,
        Status status,
        BigDecimal profit,
        BigDecimal upperBound,
        int slotsSpanned,
        @Nullable Integer lowerBound,
        List<Lightpath> lightpaths,
        List<Blocked> blocked,
        List<LinkUse> links,
        Provenance provenance,
        @Nullable BigDecimal cost,
        @Nullable BigDecimal costLowerBound,
        ClientPlan clients,
        List<CutPlan> restorations) {

    public Plan {
        profit = Decimals.plain(profit);
        upperBound = Decimals.plain(upperBound);
        cost = cost == null ? null : Decimals.plain(cost);
        costLowerBound = costLowerBound == null ? null : Decimals.plain(costLowerBound);
        lightpaths = List.copyOf(lightpaths);
        blocked = List.copyOf(blocked);
        links = List.copyOf(links);
        restorations = List.copyOf(restorations);
    }

    /** A plan with no services and no restoration. */
    public Plan(
            String algorithm,
            Status status,
            BigDecimal profit,
            BigDecimal upperBound,
            int slotsSpanned,
            @Nullable Integer lowerBound,
            List<Lightpath> lightpaths,
            List<Blocked> blocked,
            List<LinkUse> links,
            Provenance provenance,
            @Nullable BigDecimal cost,
            @Nullable BigDecimal costLowerBound) {
        this(
                algorithm,
                status,
                profit,
                upperBound,
                slotsSpanned,
                lowerBound,
                lightpaths,
                blocked,
                links,
                provenance,
                cost,
                costLowerBound,
                ClientPlan.NONE,
                List.of());
    }

    /** A plan that states no cost. */
    public Plan(
            String algorithm,
            Status status,
            BigDecimal profit,
            BigDecimal upperBound,
            int slotsSpanned,
            @Nullable Integer lowerBound,
            List<Lightpath> lightpaths,
            List<Blocked> blocked,
            List<LinkUse> links,
            Provenance provenance) {
        this(
                algorithm,
                status,
                profit,
                upperBound,
                slotsSpanned,
                lowerBound,
                lightpaths,
                blocked,
                links,
                provenance,
                null,
                null);
    }

    /**
     * The most that can be missing, from 0 to 1: a share of the bound, or else of the slots spanned or the cost. It means
     * nothing unless the status {@link Status#servesRequired serves the required requests}.
     */
    public double gap() {
        if (cost != null && costLowerBound != null) {
            return cost.compareTo(costLowerBound) <= 0
                    ? 0
                    : cost.subtract(costLowerBound).doubleValue() / cost.doubleValue();
        }
        if (lowerBound != null) {
            return slotsSpanned <= lowerBound ? 0 : 1 - (double) lowerBound / slotsSpanned;
        }
        return upperBound.signum() <= 0 ? 0 : upperBound.subtract(profit).doubleValue() / upperBound.doubleValue();
    }

    public Plan withAlgorithm(String value) {
        return with(copy -> copy.algorithm = value);
    }

    public Plan withStatus(Status value) {
        return with(copy -> copy.status = value);
    }

    public Plan withProfit(BigDecimal value) {
        return with(copy -> copy.profit = value);
    }

    public Plan withUpperBound(BigDecimal value) {
        return with(copy -> copy.upperBound = value);
    }

    public Plan withSlotsSpanned(int value) {
        return with(copy -> copy.slotsSpanned = value);
    }

    public Plan withLowerBound(@Nullable Integer value) {
        return with(copy -> copy.lowerBound = value);
    }

    public Plan withLinks(List<LinkUse> value) {
        return with(copy -> copy.links = value);
    }

    public Plan withProvenance(Provenance value) {
        return with(copy -> copy.provenance = value);
    }

    /** With one more note, after the others. */
    public Plan withNote(String note) {
        return withNote(provenance.notes().size(), note);
    }

    /** With one more note, at an index among the others. */
    public Plan withNote(int index, String note) {
        List<String> notes = new ArrayList<>(provenance.notes());
        notes.add(index, note);
        return withProvenance(provenance.withNotes(notes));
    }

    public Plan withCost(@Nullable BigDecimal value) {
        return with(copy -> copy.cost = value);
    }

    public Plan withCostLowerBound(@Nullable BigDecimal value) {
        return with(copy -> copy.costLowerBound = value);
    }

    public Plan withLightpaths(List<Lightpath> value) {
        return with(copy -> copy.lightpaths = value);
    }

    public Plan withBlocked(List<Blocked> value) {
        return with(copy -> copy.blocked = value);
    }

    public Plan withClients(ClientPlan value) {
        return with(copy -> copy.clients = value);
    }

    public Plan withRestorations(List<CutPlan> value) {
        return with(copy -> copy.restorations = value);
    }

    private Plan with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Plan(
                copy.algorithm,
                copy.status,
                copy.profit,
                copy.upperBound,
                copy.slotsSpanned,
                copy.lowerBound,
                copy.lightpaths,
                copy.blocked,
                copy.links,
                copy.provenance,
                copy.cost,
                copy.costLowerBound,
                copy.clients,
                copy.restorations);
    }

    /** The components, while a with method changes some. */
    private final class Copy {
        String algorithm = algorithm();
        Status status = status();
        BigDecimal profit = profit();
        BigDecimal upperBound = upperBound();
        int slotsSpanned = slotsSpanned();

        @Nullable
        Integer lowerBound = lowerBound();

        List<Lightpath> lightpaths = lightpaths();
        List<Blocked> blocked = blocked();
        List<LinkUse> links = links();
        Provenance provenance = provenance();

        @Nullable
        BigDecimal cost = cost();

        @Nullable
        BigDecimal costLowerBound = costLowerBound();

        ClientPlan clients = clients();
        List<CutPlan> restorations = restorations();
    }
}
