package flexgrid.equipment;

import flexgrid.equipment.BillOfMaterials.Switching;
import flexgrid.equipment.Equipment.LitFibre;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Part;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.model.ServicePath;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that a plan is built of, with what of it is still to buy. docs/reference/cost.md has the rules. A part with no price adds nothing to
 * any cost, and is listed by {@link #unpriced}.
 *
 * @param currency empty if the scenario states none
 * @param rows the sites in the order of the nodes, then the huts link by link, then the spares; at each place by role
 * @param links those that are lit and cost something
 * @param leaseYears how many years of leases count in {@link #cost}
 */
public record Order(String currency, List<Row> rows, List<Switching> switching, List<LitLink> links, int leaseYears) {
    public Order {
        rows = List.copyOf(rows);
        switching = List.copyOf(switching);
        links = List.copyOf(links);
    }

    /**
     * Where parts go.
     *
     * @param link that of a hut, whose name need only be unique there; otherwise empty
     */
    public record Place(String name, Kind kind, String link) {
        public static final Place SPARES = new Place("Spares", Kind.SPARES, "");

        /** What a place is. */
        public enum Kind {
            SITE,
            HUT,
            SPARES
        }

        public static Place site(String node) {
            return new Place(node, Kind.SITE, "");
        }
    }

    /**
     * One part at one place.
     *
     * @param part at the price that is paid for it. A mode with a cost of its own sets that, so a card has a row for each price.
     * @param installed those that the live channels need, and the plan that this one was made on top of
     * @param onHand those that are taken from the stock
     */
    public record Row(Place place, Part part, long installed, long onHand, long toBuy) {
        public long count() {
            return installed + onHand + toBuy;
        }

        public BigDecimal cost() {
            return times(part.cost(), count());
        }

        public BigDecimal costToBuy() {
            return times(part.cost(), toBuy);
        }

        /** Spares draw none. */
        public BigDecimal watts() {
            return inUse(part.watts(), count());
        }

        /** Beyond those of what is installed. */
        public BigDecimal addedWatts() {
            return inUse(part.watts(), onHand + toBuy);
        }

        /** Spares take none. */
        public BigDecimal rackUnits() {
            return inUse(part.rackUnits(), count());
        }

        /** Beyond those of what is installed. */
        public BigDecimal addedRackUnits() {
            return inUse(part.rackUnits(), onHand + toBuy);
        }

        private BigDecimal inUse(BigDecimal each, long count) {
            return times(each, place.kind() == Place.Kind.SPARES ? 0 : count);
        }

        private static BigDecimal times(@Nullable BigDecimal each, long count) {
            return each == null ? BigDecimal.ZERO : each.multiply(BigDecimal.valueOf(count));
        }
    }

    /**
     * What a lit link costs, apart from its equipment.
     *
     * @param cost paid once
     * @param installed whether a live channel uses it, so that its once-off cost has been paid
     */
    public record LitLink(String link, BigDecimal cost, BigDecimal costPerYear, boolean installed) {
        public BigDecimal costToBuy() {
            return installed ? BigDecimal.ZERO : cost;
        }
    }

    public static Order of(Scenario scenario, Plan plan) {
        return of(
                scenario.includingTrunks(plan),
                plan.lightpaths(),
                Inventory.of(scenario, plan),
                plan.clients().services(),
                BillOfMaterials.switching(scenario, plan),
                Installed.before(scenario, plan));
    }

    /** For lightpaths that carry no services. */
    public static Order of(Scenario scenario, List<Lightpath> lightpaths) {
        return of(scenario, lightpaths, Inventory.of(scenario, lightpaths), List.of(), List.of(), Optional.empty());
    }

    private static Order of(
            Scenario scenario,
            List<Lightpath> lightpaths,
            Inventory inventory,
            List<ServicePath> services,
            List<Switching> switching,
            Optional<Installed> before) {
        List<LitFibre> fibres = inventory.fibres().toList();
        PartCount count = new PartCount(new PartRules(scenario));
        count.addSites(scenario.topology().nodes());
        count.addCarriers(inventory);
        count.addClientSide(scenario, lightpaths, services);
        count.addLines(fibres);
        count.addShelves();
        count.addSpares(scenario.catalogue().sparesPercent());
        return new Order(
                scenario.catalogue().currency(),
                Stocks.taken(
                        before.map(built -> built.countedIn(count.rows())).orElseGet(count::rows),
                        scenario.catalogue().stock()),
                switching,
                litLinks(scenario, fibres, before.map(Installed::links)),
                scenario.leaseYears());
    }

    private static List<LitLink> litLinks(Scenario scenario, List<LitFibre> fibres, Optional<Set<String>> before) {
        Map<String, Boolean> installed = new HashMap<>();
        fibres.forEach(fibre -> installed.put(
                fibre.link(), before.map(lit -> lit.contains(fibre.link())).orElse(fibre.installed())));
        List<LitLink> lit = new ArrayList<>();
        for (Link link : scenario.topology().links()) {
            Boolean live = installed.get(link.id());
            if (live != null && link.costOver(1).signum() > 0) {
                lit.add(new LitLink(link.id(), link.cost(), link.leasePerYear(), live));
            }
        }
        return lit;
    }

    /** The plan's cost: every part, installed or not, the switching, and the links with their years of lease. */
    public BigDecimal cost() {
        return sum(rows, Row::cost)
                .add(sum(switching, Switching::cost))
                .add(sum(links, LitLink::cost))
                .add(costPerYear().multiply(BigDecimal.valueOf(leaseYears)));
    }

    /** What is still to spend once: the parts to buy, the switching, and the links that are not yet lit. */
    public BigDecimal costToBuy() {
        return sum(rows, Row::costToBuy)
                .add(sum(switching, Switching::costToBuy))
                .add(sum(links, LitLink::costToBuy));
    }

    /** The leases of all lit links. */
    public BigDecimal costPerYear() {
        return sum(links, LitLink::costPerYear);
    }

    /** The sum of a figure at each site that has parts. */
    public Map<String, BigDecimal> bySite(Function<Row, BigDecimal> figure) {
        Map<String, BigDecimal> sums = new HashMap<>();
        rows.stream()
                .filter(row -> row.place().kind() == Place.Kind.SITE)
                .forEach(row -> sums.merge(row.place().name(), figure.apply(row), BigDecimal::add));
        return sums;
    }

    /** By how much that sum is above another order's; negative where it is below. */
    public Map<String, BigDecimal> bySiteBeyond(Order other, Function<Row, BigDecimal> figure) {
        Map<String, BigDecimal> more = bySite(figure);
        other.bySite(figure).forEach((site, sum) -> more.merge(site, sum.negate(), BigDecimal::add));
        return more;
    }

    /** The ids of the parts that have no price. */
    public List<String> unpriced() {
        return rows.stream()
                .map(Row::part)
                .filter(part -> part.cost() == null)
                .map(Part::id)
                .distinct()
                .toList();
    }

    private static <T> BigDecimal sum(List<T> items, Function<T, BigDecimal> amount) {
        return items.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
