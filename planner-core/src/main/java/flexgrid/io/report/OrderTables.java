package flexgrid.io.report;

import static flexgrid.io.report.OrderLine.sum;

import flexgrid.equipment.Order;
import flexgrid.io.report.OrderLine.Item;
import flexgrid.io.report.OrderLine.Where;
import flexgrid.io.table.Formula;
import flexgrid.io.table.Table;
import flexgrid.model.Scenario;
import flexgrid.model.SiteLimits;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An order as tables. In a workbook, every cost is a formula over the sheet of prices. The formulas find an item or a place by its
 * number, so they hold no user's text, and stay right when a sheet is sorted.
 */
public final class OrderTables {
    private static final String PRICES = "Prices";
    private static final String LINES = "By place";
    private static final String LEASES = "Leases";

    private static final String ITEM = "item";
    private static final String PLACE = "place no";

    private final Order order;
    private final List<OrderLine> lines;
    private final List<OrderLine> leases;
    private final Map<Item, Integer> items = new LinkedHashMap<>();
    private final Map<Where, Integer> places = new LinkedHashMap<>();
    private final Map<Where, SiteLimits> limits = new HashMap<>();
    private final Map<Where, List<Order.Row>> parts;

    OrderTables(Scenario scenario, Order order) {
        this.order = order;
        List<OrderLine> unsorted = OrderLine.of(order);
        unsorted.forEach(line -> places.putIfAbsent(line.where(), places.size() + 1));
        lines = unsorted.stream()
                .sorted(Comparator.comparing(line -> places.getOrDefault(line.where(), 0)))
                .toList();
        leases = OrderLine.leases(order);
        Stream.concat(
                        lines.stream()
                                .map(OrderLine::item)
                                .sorted(Comparator.comparing((Item item) -> OrderLine.ROLES.indexOf(item.role()))
                                        .thenComparing(Item::name)),
                        leases.stream().map(OrderLine::item))
                .forEach(item -> items.putIfAbsent(item, items.size() + 1));
        scenario.topology().nodes().forEach(node -> limits.put(Where.site(node.id()), node.limits()));
        Function<Order.Place, Where> where = OrderLine.whereIn(order);
        parts = order.rows().stream().collect(Collectors.groupingBy(row -> where.apply(row.place())));
    }

    /** A table without the numbers that only the formulas need, and without its empty columns. */
    public static Table toRead(Table table) {
        return table.without(ITEM).without(PLACE).withoutEmptyColumns(1);
    }

    List<OrderLine> lines() {
        return lines;
    }

    /** Column E is what a buyer changes. */
    Table prices() {
        List<List<Object>> rows = new ArrayList<>();
        items.forEach((item, number) ->
                rows.add(Table.row(number, item.name(), item.role(), item.description(), item.price())));
        return new Table(PRICES, List.of(ITEM, "part", "role", "description", money("price of one")), rows);
    }

    /** A row for each part and price, and then the totals. */
    public Table byPart() {
        Map<Item, List<OrderLine>> byItem = lines.stream().collect(Collectors.groupingBy(OrderLine::item));
        List<List<Object>> rows = new ArrayList<>();
        for (Item item : items.keySet()) {
            List<OrderLine> own = byItem.get(item);
            if (own != null) {
                int row = rows.size() + 2;
                BigDecimal spares =
                        sum(own, line -> line.where().equals(Where.SPARES) ? line.toBuy() : BigDecimal.ZERO);
                rows.add(Table.row(
                        items.get(item),
                        item.name(),
                        item.role(),
                        count(row, 'G', sum(own, OrderLine::installed)),
                        count(row, 'H', sum(own, OrderLine::onHand)),
                        count(row, 'I', sum(own, OrderLine::toBuy)),
                        spares.signum() == 0 ? null : spares,
                        price("A" + row, item),
                        cost("F#*H#", row, sum(own, OrderLine::costToBuy)),
                        cost("(D#+E#+F#)*H#", row, sum(own, OrderLine::wholeCost)),
                        item.description()));
            }
        }
        rows.add(Table.row(null, "Total", null, null, null, null, null, null, costToBuy(), wholeCost(), null));
        return new Table(
                "By part",
                List.of(
                        ITEM,
                        "part",
                        "role",
                        "installed",
                        "on hand",
                        "to buy",
                        "of those, spares",
                        money("price of one"),
                        money("spend"),
                        money("whole cost"),
                        "description"),
                rows);
    }

    /** A row for each place and part. */
    public Table byPlace() {
        List<List<Object>> rows = new ArrayList<>();
        for (OrderLine line : lines) {
            int row = rows.size() + 2;
            rows.add(Table.row(
                    places.get(line.where()),
                    line.where().name(),
                    line.where().kind(),
                    items.get(line.item()),
                    line.item().name(),
                    line.item().role(),
                    line.installed(),
                    line.onHand(),
                    line.toBuy(),
                    price("D" + row, line.item()),
                    cost("I#*J#", row, line.costToBuy()),
                    cost("(G#+H#+I#)*J#", row, line.wholeCost())));
        }
        return new Table(
                LINES,
                List.of(
                        PLACE,
                        "place",
                        "kind",
                        ITEM,
                        "part",
                        "role",
                        "installed",
                        "on hand",
                        "to buy",
                        money("price of one"),
                        money("spend"),
                        money("whole cost")),
                rows);
    }

    /** A row for each place: its spend, and its power and space against what is free there. */
    public Table places() {
        Map<Where, List<OrderLine>> byPlace = lines.stream().collect(Collectors.groupingBy(OrderLine::where));
        List<List<Object>> rows = new ArrayList<>();
        places.forEach((where, number) -> {
            List<Order.Row> own = parts.getOrDefault(where, List.of());
            SiteLimits free = limits.getOrDefault(where, SiteLimits.NONE);
            String lacks = lacks(where);
            rows.add(Table.row(
                    number,
                    where.name(),
                    where.kind(),
                    cost(
                            sumIf('A', "A#", 'K'),
                            rows.size() + 2,
                            sum(byPlace.getOrDefault(where, List.of()), OrderLine::costToBuy)),
                    sum(own, Order.Row::watts),
                    sum(own, Order.Row::addedWatts),
                    free.freeWatts(),
                    sum(own, Order.Row::rackUnits),
                    sum(own, Order.Row::addedRackUnits),
                    free.freeRackUnits(),
                    (free.freeWatts() == null && free.freeRackUnits() == null) ? null : lacks.isEmpty(),
                    lacks));
        });
        return new Table(
                "Power and space",
                List.of(
                        PLACE,
                        "place",
                        "kind",
                        money("spend"),
                        "watts in all",
                        "watts added",
                        "watts free",
                        "rack units in all",
                        "rack units added",
                        "rack units free",
                        "fits",
                        "lacks"),
                rows);
    }

    /** Such as "Lyon (200 W and 2 rack units)", for each site that has too little free. */
    List<String> lacking() {
        return places.keySet().stream()
                .filter(where -> !lacks(where).isEmpty())
                .map(where -> where.name() + " (" + lacks(where) + ")")
                .toList();
    }

    private String lacks(Where where) {
        List<Order.Row> own = parts.getOrDefault(where, List.of());
        SiteLimits free = limits.getOrDefault(where, SiteLimits.NONE);
        return Stream.concat(
                        excess(sum(own, Order.Row::addedWatts), free.freeWatts())
                                .map(watts -> watts + " W"),
                        excess(sum(own, Order.Row::addedRackUnits), free.freeRackUnits())
                                .map(units -> units + (units.equals("1") ? " rack unit" : " rack units")))
                .collect(Collectors.joining(" and "));
    }

    private static Stream<String> excess(BigDecimal added, @Nullable Integer free) {
        return Stream.ofNullable(free)
                .map(most -> added.subtract(BigDecimal.valueOf(most)))
                .filter(over -> over.signum() > 0)
                .map(Words::number);
    }

    /** A row for each lit link that has a lease. */
    public Table leases() {
        List<List<Object>> rows = new ArrayList<>();
        for (OrderLine lease : leases) {
            rows.add(Table.row(
                    items.get(lease.item()),
                    lease.where().name(),
                    lease.toBuy().signum() > 0,
                    price("A" + (rows.size() + 2), lease.item())));
        }
        return new Table(LEASES, List.of(ITEM, "link", "newly lit", money("cost each year")), rows);
    }

    Formula costToBuy() {
        return new Formula("SUM(" + column(LINES, 'K') + ")", order.costToBuy(), 2);
    }

    Formula costToBuy(String role) {
        return new Formula(
                sumIf('F', '"' + role + '"', 'K'),
                sum(lines, line -> line.item().role().equals(role) ? line.costToBuy() : BigDecimal.ZERO),
                2);
    }

    /** Of what is paid once, whether it is installed, on hand or to buy. */
    Formula wholeCost() {
        return new Formula("SUM(" + column(LINES, 'L') + ")", sum(lines, OrderLine::wholeCost), 2);
    }

    Formula costPerYear() {
        return new Formula("SUM(" + column(LEASES, 'D') + ")", order.costPerYear(), 2);
    }

    /** Of the links that no live channel uses. */
    Formula newCostPerYear() {
        return new Formula(
                "SUMIF(" + column(LEASES, 'C') + ",\"yes\"," + column(LEASES, 'D') + ")",
                sum(leases, OrderLine::costToBuy),
                2);
    }

    private Formula count(int row, char counted, BigDecimal value) {
        return new Formula(
                sumIf('D', "A" + row, counted),
                value,
                Math.max(0, value.stripTrailingZeros().scale()));
    }

    private Formula price(String itemCell, Item item) {
        return new Formula(
                "SUMIF(" + column(PRICES, 'A') + "," + itemCell + "," + column(PRICES, 'E') + ")",
                item.priceOrZero(),
                Math.max(2, item.priceOrZero().scale()));
    }

    /** In the expression, # stands for the row. */
    private static Formula cost(String expression, int row, BigDecimal value) {
        return new Formula(expression.replace("#", Integer.toString(row)), value, 2);
    }

    /** The sum of a column of the lines, over those that have some key in another. */
    private String sumIf(char keys, String key, char summed) {
        return "SUMIF(" + column(LINES, keys) + "," + key + "," + column(LINES, summed) + ")";
    }

    /** With its heading, so that a row which a buyer inserts at the top is counted. */
    private String column(String sheet, char letter) {
        int rows = switch (sheet) {
            case PRICES -> items.size();
            case LINES -> lines.size();
            default -> leases.size();
        };
        return "'" + sheet + "'!$" + letter + "$1:$" + letter + "$" + (rows + 1);
    }

    private String money(String heading) {
        return order.currency().isEmpty() ? heading : heading + " (" + order.currency() + ")";
    }
}
