package flexgrid.live;

import flexgrid.edit.RequestEdits;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.model.ClientPlan;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Options;
import flexgrid.model.Part;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SiteLimits;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.objective.OwnProfits;
import flexgrid.objective.PlanTotals;
import flexgrid.solver.Budget;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The plan of a scenario without its movable channels. No plan that only moves them does better, so it gives the bounds, and its trunks are
 * those that are worth making room for. The links that the channels use stay paid for.
 */
final class EmptiedNetwork {
    /** A site that has these can hold more beside a live channel than without it. */
    private static final Set<Part.Role> SHARED =
            EnumSet.of(Part.Role.SHELF, Part.Role.ADD_DROP, Part.Role.DEGREE, Part.Role.AMPLIFIER);

    final Plan plan;
    private final Scenario scenario;
    private final Set<String> paidLinks;
    private final BigDecimal ownProfit;
    private final BigDecimal ownCost;

    /** If the channels have room for services, then without them those need more trunks than they may. */
    private final boolean boundsServices;

    EmptiedNetwork(Scenario scenario, MovablePins pins, Options options, Layer below, Budget budget) {
        this.scenario = scenario;
        boolean swaps = Boolean.TRUE.equals(options.swapCards());
        List<Lightpath> own = pins.lightpaths();
        Map<String, Request> requests = scenario.requestsById();
        paidLinks = PlanTotals.litLinks(own);
        ownProfit = own.stream()
                .map(lightpath -> mostProfit(
                        Objects.requireNonNull(requests.get(lightpath.request()))
                                .demand(),
                        lightpath,
                        swaps))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        ownCost = swaps
                ? BigDecimal.ZERO
                : BillOfMaterials.of(scenario, own).cost().orElse(BigDecimal.ZERO);
        boundsServices = scenario.services().isEmpty()
                || scenario.requests().stream()
                        .noneMatch(request -> pins.ids.contains(request.id()) && request.spareGbps() != null);
        ClientPlan earlier = options.earlierClients();
        Set<String> left = new HashSet<>(requests.keySet());
        earlier.trunks().forEach(trunk -> left.add(trunk.id()));
        left.removeAll(pins.ids);
        Options without = options.withLive(options.live().stream()
                        .filter(lightpath -> left.contains(lightpath.request()))
                        .toList())
                .withEarlierClients(new ClientPlan(
                        earlier.trunks(),
                        earlier.services().stream()
                                .filter(path -> path.hops().noneMatch(pins.ids::contains))
                                .toList(),
                        List.of()));
        plan = below.plan(emptied(pins, swaps), without, Progress.NONE, budget);
    }

    private static BigDecimal mostProfit(Demand demand, Lightpath lit, boolean swaps) {
        return swaps && demand instanceof Demand.Rate ? OwnProfits.inFull(demand) : lit.profit(demand);
    }

    /** It keeps only those limits of a site that the channels cannot have eased. */
    private Scenario emptied(MovablePins pins, boolean swaps) {
        boolean eased = swaps || scenario.catalogue().parts().stream().anyMatch(part -> SHARED.contains(part.role()));
        Topology topology = scenario.topology();
        return RequestEdits.delete(scenario, pins.ids)
                .withTopology(topology.withNodes(topology.nodes().stream()
                                .map(node -> node.withLimits(
                                        eased
                                                ? SiteLimits.NONE
                                                : node.limits()
                                                        .withDegrees(null)
                                                        .withAddDropUnits(null)))
                                .toList())
                        .withLinks(topology.links().stream()
                                .map(link -> paidLinks.contains(link.id())
                                        ? link.withCost(BigDecimal.ZERO).withLeasePerYear(BigDecimal.ZERO)
                                        : link)
                                .toList()));
    }

    boolean provesInfeasible() {
        return boundsServices && plan.status() == Status.INFEASIBLE;
    }

    BigDecimal mostProfit() {
        return plan.upperBound().add(ownProfit);
    }

    /** Apart from the links that the channels use. */
    BigDecimal leastCost() {
        return boundsServices && plan.costLowerBound() != null ? ownCost.add(plan.costLowerBound()) : ownCost;
    }

    /** Of the links that the channels use, as far as some lightpaths still do. */
    BigDecimal linkCost(List<Lightpath> lightpaths) {
        Set<String> lit = PlanTotals.litLinks(lightpaths);
        return scenario.topology().links().stream()
                .filter(link -> paidLinks.contains(link.id()) && lit.contains(link.id()))
                .map(link -> link.costOver(scenario.leaseYears()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
