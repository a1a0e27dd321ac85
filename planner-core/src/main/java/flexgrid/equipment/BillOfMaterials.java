package flexgrid.equipment;

import flexgrid.client.loads.TrunkLoads;
import flexgrid.model.Lightpath;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The transceivers of an {@link Inventory}, counted and priced. Each costs half of its mode's cost. A regenerator is the transceivers
 * of two segments, back to back.
 *
 * @param items by site, then terminals before regenerators, then by mode
 */
public record BillOfMaterials(List<Item> items, List<Switching> switching) {
    /** What one site's switch passes from trunk to trunk, and how much of that it did in the earlier plan. */
    public record Switching(String site, BigDecimal gbps, BigDecimal costPerGbps, BigDecimal installedGbps) {
        public BigDecimal costToBuy() {
            return gbps.subtract(installedGbps).multiply(costPerGbps);
        }

        public BigDecimal cost() {
            return gbps.multiply(costPerGbps);
        }
    }

    /** A bill with no switching. */
    public BillOfMaterials(List<Item> items) {
        this(items, List.of());
    }

    /**
     * The transceivers of one mode at one site.
     *
     * @param installed those of live channels, and of the earlier plan
     * @param unitCost null if the mode has no cost
     */
    public record Item(
            String site,
            boolean regenerator,
            String mode,
            long installed,
            long toBuy,
            @Nullable BigDecimal unitCost) {
        public long count() {
            return installed + toBuy;
        }

        Item plus(Item other) {
            return new Item(site, regenerator, mode, installed + other.installed, toBuy + other.toBuy, unitCost);
        }
    }

    /** With the transceivers of the plan's trunks and spare regenerators, and with its switching. */
    public static BillOfMaterials of(Scenario scenario, Plan plan) {
        List<Item> items = of(scenario, Inventory.of(scenario, plan)).items();
        return new BillOfMaterials(
                Installed.before(scenario, plan)
                        .map(built -> built.countedInBill(items))
                        .orElse(items),
                switching(scenario, plan));
    }

    static List<Switching> switching(Scenario scenario, Plan plan) {
        Map<String, BigDecimal> switched = TrunkLoads.of(scenario, plan).switchedGbps();
        Map<String, BigDecimal> before = Installed.before(scenario, plan)
                .map(built -> TrunkLoads.of(scenario, built.plan()).switchedGbps())
                .orElse(Map.of());
        List<Switching> switching = new ArrayList<>();
        for (Node node : scenario.topology().nodes()) {
            BigDecimal gbps = switched.getOrDefault(node.id(), BigDecimal.ZERO);
            if (node.siteSwitch() != null && gbps.signum() > 0) {
                switching.add(new Switching(
                        node.id(),
                        gbps,
                        node.siteSwitch().costPerGbps(),
                        gbps.min(before.getOrDefault(node.id(), BigDecimal.ZERO))));
            }
        }
        return List.copyOf(switching);
    }

    public static BillOfMaterials of(Scenario scenario, List<Lightpath> lightpaths) {
        return of(scenario, Inventory.of(scenario, lightpaths));
    }

    private static BillOfMaterials of(Scenario scenario, Inventory inventory) {
        Map<String, BigDecimal> unitCosts = new HashMap<>();
        scenario.usableModes().stream()
                .filter(mode -> mode.cost() != null)
                .forEach(mode -> unitCosts.put(
                        mode.name(), Objects.requireNonNull(mode.cost()).divide(BigDecimal.valueOf(2))));
        Map<Item, Item> items = new TreeMap<>(Comparator.comparing(Item::site)
                .thenComparing(Item::regenerator)
                .thenComparing(Item::mode));
        inventory
                .transceivers()
                .map(each -> new Item(
                        each.end().site(),
                        each.end().regenerated(),
                        each.mode(),
                        each.installed() ? 1 : 0,
                        each.installed() ? 0 : 1,
                        unitCosts.get(each.mode())))
                .forEach(item -> items.merge(item, item, Item::plus));
        return new BillOfMaterials(List.copyOf(items.values()));
    }

    public long count(ToLongFunction<Item> counted) {
        return items.stream().mapToLong(counted).sum();
    }

    /** Of all transceivers and switching; empty if one of them has no cost, or the bill is empty. */
    public Optional<BigDecimal> cost() {
        return cost(Item::count, Switching::cost);
    }

    /** The same, of what is not installed. */
    public Optional<BigDecimal> costToBuy() {
        return cost(Item::toBuy, Switching::costToBuy);
    }

    private Optional<BigDecimal> cost(ToLongFunction<Item> counted, Function<Switching, BigDecimal> switched) {
        return (items.isEmpty() && switching.isEmpty())
                        || items.stream().anyMatch(item -> item.unitCost == null && counted.applyAsLong(item) > 0)
                ? Optional.empty()
                : Optional.of(items.stream()
                        .map(item -> Objects.requireNonNullElse(item.unitCost, BigDecimal.ZERO)
                                .multiply(BigDecimal.valueOf(counted.applyAsLong(item))))
                        .reduce(switchingCost(switched), BigDecimal::add)
                        .stripTrailingZeros());
    }

    public BigDecimal switchingCost(Function<Switching, BigDecimal> part) {
        return switching.stream().map(part).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** A bill for each mode, by its name. */
    public Map<String, BillOfMaterials> byMode() {
        return items.stream()
                .collect(Collectors.groupingBy(
                        Item::mode,
                        TreeMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), BillOfMaterials::new)));
    }

    /** Such as "120 transceivers, 16 of them in regenerators at 3 sites; 40 to buy". */
    public String summary() {
        long regenerators = count(item -> item.regenerator ? item.count() : 0);
        long sites = items.stream()
                .filter(Item::regenerator)
                .map(Item::site)
                .distinct()
                .count();
        return Words.count(count(Item::count), "transceiver")
                + (regenerators == 0
                        ? ""
                        : ", " + regenerators + " of them in regenerators at " + Words.count(sites, "site"))
                + (count(Item::installed) == 0 ? "" : "; " + count(Item::toBuy) + " to buy");
    }

    /** Such as "+4 P400, -2 E800"; empty if each mode has as many transceivers as before. */
    public String changeFrom(BillOfMaterials before) {
        Map<String, Long> change = new TreeMap<>();
        items.forEach(item -> change.merge(item.mode, item.count(), Long::sum));
        before.items.forEach(item -> change.merge(item.mode, -item.count(), Long::sum));
        return change.entrySet().stream()
                .filter(mode -> mode.getValue() != 0)
                .map(mode -> (mode.getValue() > 0 ? "+" : "") + mode.getValue() + " " + mode.getKey())
                .collect(Collectors.joining(", "));
    }
}
