package flexgrid.io.report;

import static flexgrid.io.report.OrderLine.sum;

import flexgrid.equipment.Order;
import flexgrid.io.table.Table;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What two orders buy differently. A row that is the same in both is left out. */
public record OrderDifference(Order before, Order after) {

    /** Such as "To spend once: 900 EUR against 1,000 EUR, 100 less." */
    public String sentence() {
        return "To spend once: " + against(Order::costToBuy)
                + (before.costPerYear().add(after.costPerYear()).signum() == 0
                        ? ""
                        : " Leases each year: " + against(Order::costPerYear));
    }

    private String against(Function<Order, BigDecimal> amount) {
        Function<Order, String> text = order -> Overview.money(amount.apply(order), order.currency());
        String both = text.apply(after) + " against " + text.apply(before);
        if (!comparable()) {
            return both + ", in different currencies.";
        }
        BigDecimal change = amount.apply(after).subtract(amount.apply(before));
        return change.signum() == 0
                ? text.apply(after) + " in both."
                : both + ", " + Words.number(change.abs()) + (change.signum() > 0 ? " more." : " less.");
    }

    private boolean comparable() {
        return before.currency().equals(after.currency())
                || before.currency().isEmpty()
                || after.currency().isEmpty();
    }

    /** It ends with the totals of what is paid once, and of the leases. */
    public Table byPart() {
        Function<OrderLine, List<Object>> part =
                line -> List.of(line.item().name(), line.item().role());
        List<List<Object>> rows = rows(OrderLine::of, part);
        rows.sort(Comparator.comparing(row -> OrderLine.ROLES.indexOf(row.get(1).toString())));
        rows.add(total("Total, once", Order::costToBuy));
        if (before.costPerYear().add(after.costPerYear()).signum() > 0) {
            rows.addAll(rows(OrderDifference::leasesInFull, part));
            rows.add(total("Total, each year", Order::costPerYear));
        }
        return new Table("Difference by part", header("part", "role"), rows);
    }

    /** The changes by part alone, for a narrow room. */
    public Table inBrief() {
        return byPart().select("part", "change to buy", "change in cost");
    }

    public Table byPlace() {
        return new Table(
                "Difference by place",
                header("place", "kind", "part", "role"),
                rows(
                        OrderLine::of,
                        line -> List.of(
                                line.where().name(),
                                line.where().kind(),
                                line.item().name(),
                                line.item().role())));
    }

    /** A lease is paid each year, whether or not its link is lit already. */
    private static List<OrderLine> leasesInFull(Order order) {
        return OrderLine.leases(order).stream()
                .map(line -> new OrderLine(line.where(), line.item(), BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ONE))
                .toList();
    }

    private List<List<Object>> rows(Function<Order, List<OrderLine>> lines, Function<OrderLine, List<Object>> key) {
        Function<Order, Map<List<Object>, List<OrderLine>>> grouped = order -> lines.apply(order).stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
        Map<List<Object>, List<OrderLine>> earlier = grouped.apply(before);
        Map<List<Object>, List<OrderLine>> later = grouped.apply(after);
        List<List<Object>> rows = new ArrayList<>();
        Stream.concat(later.keySet().stream(), earlier.keySet().stream())
                .distinct()
                .forEach(names -> {
                    List<OrderLine> was = earlier.getOrDefault(names, List.of());
                    List<OrderLine> is = later.getOrDefault(names, List.of());
                    BigDecimal more = sum(is, OrderLine::toBuy).subtract(sum(was, OrderLine::toBuy));
                    BigDecimal costWas = sum(was, OrderLine::costToBuy);
                    BigDecimal costIs = sum(is, OrderLine::costToBuy);
                    if (more.signum() != 0 || costWas.compareTo(costIs) != 0) {
                        rows.add(row(
                                names,
                                List.of(sum(was, OrderLine::toBuy), sum(is, OrderLine::toBuy), more),
                                costWas,
                                costIs));
                    }
                });
        return rows;
    }

    private List<Object> total(String name, Function<Order, BigDecimal> amount) {
        return row(List.of(name, ""), List.of("", "", ""), amount.apply(before), amount.apply(after));
    }

    private List<Object> row(List<Object> names, List<Object> counts, BigDecimal was, BigDecimal is) {
        return Stream.of(names, counts, Table.row(was, is, comparable() ? is.subtract(was) : null))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> header(String... names) {
        return Stream.concat(
                        Stream.of(names),
                        Stream.of(
                                "to buy before",
                                "to buy after",
                                "change to buy",
                                "cost before",
                                "cost after",
                                "change in cost"))
                .toList();
    }
}
