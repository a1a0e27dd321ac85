package flexgrid.io.report;

import flexgrid.availability.Availability;
import flexgrid.chart.ChartFiles;
import flexgrid.equipment.Equipment;
import flexgrid.equipment.Inventory;
import flexgrid.equipment.Order;
import flexgrid.io.report.HtmlPage.Tile;
import flexgrid.io.table.Table;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.objective.Bottleneck;
import flexgrid.optics.UsableSpectrum;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plan for a manager. Its bounds and their proofs are for the next page. */
final class PlanOverview {
    /** A link or a site with this much in use is running out. */
    private static final double NEARLY_FULL = 0.8;

    private final Scenario scenario;
    private final Plan plan;
    private final Optional<Order> order;

    private PlanOverview(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
        order = Spend.of(scenario, plan).map(Spend::order);
    }

    /** The availability is null if the scenario does not ask for it. */
    static Overview of(Scenario scenario, Plan plan, @Nullable Availability availability) {
        PlanOverview facts = new PlanOverview(scenario, plan);
        long missing = Optional.ofNullable(availability)
                .flatMap(Concern::of)
                .map(concern -> concern.ids().size())
                .orElse(0);
        Overview page = new Overview(facts.question(), facts.answer(missing));

        facts.order.ifPresent(order -> addSpend(page, order));
        boolean services = !scenario.services().isEmpty();
        int asked = services ? scenario.services().size() : scenario.requests().size();
        int carried = services
                ? plan.clients().services().size()
                : asked - plan.blocked().size();
        page.tile(new Tile(
                services ? "Services carried" : "Requests carried",
                Words.number(carried),
                "of " + Words.number(asked),
                carried < asked && !plan.status().servesRequired()));
        if (availability != null) {
            page.tile(new Tile("Short of their availability", Words.number(missing), "of those carried", missing > 0));
        }
        page.shortages(facts.shortages()).atRisk(AtRiskTable.of(scenario, plan, availability));
        facts.addMap(page);
        return page;
    }

    /** Such as "204 services and 150 requests". */
    static String demand(Scenario scenario) {
        String requests = Words.count(scenario.requests().size(), "request");
        return scenario.services().isEmpty()
                ? requests
                : Words.count(scenario.services().size(), "service")
                        + (scenario.requests().isEmpty() ? "" : " and " + requests);
    }

    private String question() {
        return "Can the network carry " + demand(scenario)
                + (order.isPresent()
                        ? ", and at what cost?"
                        : scenario.objective() == Objective.MIN_SPECTRUM ? ", and in how much spectrum?" : "?");
    }

    private String answer(long missing) {
        boolean inFull = plan.blocked().isEmpty()
                && plan.clients().blocked().isEmpty()
                && plan.lightpaths().stream().allMatch(lightpath -> lightpath.narrowed() == null);
        return switch (plan.status()) {
                    case INFEASIBLE -> "No. ";
                    case INCOMPLETE -> "Not yet. ";
                    case OPTIMAL, FEASIBLE -> inFull ? "Yes. " : "In part. ";
                }
                + PlanSentence.of(scenario, plan, order.map(Spend::new))
                + (missing == 0
                        ? ""
                        : " " + Words.number(missing) + " of these " + (missing == 1 ? "falls" : "fall")
                                + " short of the availability that was sold.");
    }

    private static void addSpend(Overview page, Order order) {
        page.tile(new Tile("To spend once", Words.number(order.costToBuy()), order.currency()));
        if (order.costPerYear().signum() > 0) {
            page.tile(new Tile("Leases each year", Words.number(order.costPerYear()), order.currency()));
        }
        Map<String, BigDecimal> byRole = new HashMap<>();
        OrderLine.of(order).forEach(line -> byRole.merge(line.item().role(), line.costToBuy(), BigDecimal::add));
        page.spend(new Table(
                "Spend",
                List.of("on", order.currency().isEmpty() ? "cost" : order.currency()),
                OrderLine.ROLES.stream()
                        .filter(role ->
                                byRole.getOrDefault(role, BigDecimal.ZERO).signum() > 0)
                        .map(role -> Table.row(role, byRole.get(role)))
                        .toList()));
    }

    /** The links that keep something out, the sites, and then the other links. */
    private Table shortages() {
        List<List<Object>> blaming = new ArrayList<>();
        List<List<Object>> filling = new ArrayList<>();
        for (Bottleneck link : Bottleneck.of(scenario, plan).stream()
                .sorted(Comparator.comparingInt(Bottleneck::blocked)
                        .thenComparingInt(link -> link.use().usedSlots())
                        .reversed())
                .toList()) {
            double used = UsableSpectrum.shareInUse(scenario.grid(), link.use().usedSlots());
            String fill = "Spectrum: " + Math.round(100 * used) + "% used";
            if (link.blocked() > 0) {
                blaming.add(Table.row(link.use().link(), fill + ", and " + Words.number(link.blocked()) + " blocked"));
            } else if (link.isBlamed() || used >= NEARLY_FULL) {
                filling.add(Table.row(link.use().link(), fill));
            }
        }
        Map<String, List<Order.Row>> bySite = order.map(Order::rows).orElse(List.of()).stream()
                .filter(row -> row.place().kind() == Order.Place.Kind.SITE)
                .collect(Collectors.groupingBy(row -> row.place().name()));
        for (Node node : scenario.topology().nodes()) {
            List<Order.Row> parts = bySite.getOrDefault(node.id(), List.of());
            taken("Power", parts, Order.Row::addedWatts, node.limits().freeWatts(), "W")
                    .ifPresent(text -> blaming.add(Table.row(node.id(), text)));
            taken("Space", parts, Order.Row::addedRackUnits, node.limits().freeRackUnits(), "rack units")
                    .ifPresent(text -> blaming.add(Table.row(node.id(), text)));
        }
        blaming.addAll(filling);
        return new Table("What runs out", List.of("where", "what"), blaming);
    }

    private static Optional<String> taken(
            String what,
            List<Order.Row> parts,
            Function<Order.Row, BigDecimal> amount,
            @Nullable Integer free,
            String unit) {
        BigDecimal added = OrderLine.sum(parts, amount);
        return free == null || added.signum() == 0 || added.doubleValue() < NEARLY_FULL * free
                ? Optional.empty()
                : Optional.of(
                        what + ": " + Words.number(added) + " of " + Words.number(free) + " free " + unit + " taken");
    }

    private void addMap(Overview page) {
        if (scenario.topology().links().isEmpty()) {
            return;
        }
        Scenario lit = scenario.includingTrunks(plan);
        Set<String> sites = order.map(Order::rows).orElse(List.of()).stream()
                .filter(row -> row.toBuy() > 0 && row.place().kind() == Order.Place.Kind.SITE)
                .map(row -> row.place().name())
                .collect(Collectors.toSet());
        List<Equipment.LitFibre> fibres =
                Inventory.of(lit, plan.lightpaths()).fibres().toList();
        Set<String> links = fibres.stream()
                .filter(fibre -> !sites.isEmpty() && !fibre.installed())
                .map(Equipment.LitFibre::link)
                .collect(Collectors.toSet());
        page.map(
                sites.isEmpty() ? "The network" : "What is built",
                ChartFiles.smallMapSvg(lit, plan, sites, links),
                (sites.isEmpty()
                                ? ""
                                : "A halo marks each site that gets equipment"
                                        + (links.isEmpty() ? ". " : ", and each link that is newly lit. "))
                        + "A link's colour shows how full it is.");
    }
}
