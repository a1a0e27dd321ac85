package flexgrid.study;

import flexgrid.edit.NetworkEdits;
import flexgrid.equipment.Order;
import flexgrid.model.ClientPlan;
import flexgrid.model.InputException;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The power and the space of the services' client optics and protection switches, for a {@link LiveNetwork}, which has no services. */
final class ClientEquipment {
    private ClientEquipment() {}

    /** The scenario whose sites have that much less free. */
    static Scenario setAside(Scenario scenario, Plan plan) {
        if (!counts(scenario)) {
            return scenario;
        }
        Plan working = plan.withRestorations(List.of());
        Order with = Order.of(scenario, working);
        Order without = Order.of(
                scenario, working.withClients(new ClientPlan(plan.clients().trunks(), List.of(), List.of())));
        Map<String, BigDecimal> watts = with.bySiteBeyond(without, Order.Row::watts);
        Map<String, BigDecimal> rackUnits = with.bySiteBeyond(without, Order.Row::rackUnits);
        return NetworkEdits.withLimits(
                scenario,
                node -> node.limits()
                        .withFreeWatts(less(node.limits().freeWatts(), watts.get(node.id())))
                        .withFreeRackUnits(less(node.limits().freeRackUnits(), rackUnits.get(node.id()))));
    }

    /** It is rounded down, so that what the base has lit still fits. */
    private static @Nullable Integer less(@Nullable Integer free, @Nullable BigDecimal taken) {
        return free == null || taken == null ? free : Integer.valueOf(Math.max(0, free - taken.intValue()));
    }

    /**
     * A case with its services again, and the base's sites. Where all that is lit is live, the client equipment is there too, and a site has
     * at least what that takes.
     *
     * @throws InputException if a case lights something new, and a site cannot hold it beside that equipment. Shelves come whole, so what was
     *     set aside may not do.
     */
    static Scenario givenBack(Scenario groomed, Plan plan, Topology sites, boolean allLive) {
        if (!counts(groomed)) {
            return groomed;
        }
        Order order = Order.of(groomed, plan.withProvenance(Provenance.UNKNOWN));
        Map<String, BigDecimal> watts = order.bySite(Order.Row::addedWatts);
        Map<String, BigDecimal> rackUnits = order.bySite(Order.Row::addedRackUnits);
        return NetworkEdits.withLimits(
                groomed.withTopology(sites),
                node -> node.limits()
                        .withFreeWatts(holding(node, node.limits().freeWatts(), watts, "watts", allLive))
                        .withFreeRackUnits(
                                holding(node, node.limits().freeRackUnits(), rackUnits, "rack units", allLive)));
    }

    private static @Nullable Integer holding(
            Node site, @Nullable Integer free, Map<String, BigDecimal> added, String unit, boolean allLive) {
        BigDecimal needed = added.getOrDefault(site.id(), BigDecimal.ZERO);
        if (free == null || needed.compareTo(BigDecimal.valueOf(free)) <= 0) {
            return free;
        }
        if (!allLive) {
            throw new InputException(
                    "",
                    "With the client equipment of the services, this case needs " + Words.number(needed) + " " + unit
                            + " at " + site.id() + ", which has " + free + " free. Give the site more.");
        }
        return needed.setScale(0, RoundingMode.UP).intValue();
    }

    private static boolean counts(Scenario scenario) {
        return !scenario.services().isEmpty() && scenario.limitsPowerOrSpace();
    }
}
