package flexgrid.io.report;

import static flexgrid.io.report.OrderLine.sum;

import flexgrid.chart.SpendChart;
import flexgrid.equipment.CarriedTraffic;
import flexgrid.equipment.Order;
import flexgrid.io.report.Headlines.Figure;
import flexgrid.io.table.Formula;
import flexgrid.io.table.Table;
import flexgrid.model.Part;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A plan's order as people read it: its totals, what to beware of, its chart and its tables. */
public final class OrderSummary {
    private static final String SPEND = "To spend once";

    private final Scenario scenario;
    private final Plan plan;
    private final Order order;
    private final OrderTables tables;
    private final CarriedTraffic traffic;

    /** The plan must be one of this scenario. */
    public OrderSummary(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
        order = Order.of(scenario, plan);
        tables = new OrderTables(scenario, order);
        traffic = CarriedTraffic.of(scenario, plan);
    }

    public Order order() {
        return order;
    }

    public OrderTables tables() {
        return tables;
    }

    /** The spend first. A figure that would be nothing is left out. */
    public List<Figure> figures() {
        String currency = order.currency();
        BigDecimal whole = tables.wholeCost().value();
        BigDecimal watts = sum(order.rows(), Order.Row::watts);
        boolean owned = whole.compareTo(order.costToBuy()) != 0;
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure(
                SPEND,
                Words.number(order.costToBuy()),
                currency,
                !order.unpriced().isEmpty()));
        if (order.costPerYear().signum() > 0) {
            figures.add(new Figure(
                    "Leases each year",
                    Words.number(order.costPerYear()),
                    Words.number(tables.newCostPerYear().value()) + " of it new"));
        }
        if (owned) {
            figures.add(new Figure("Installed or on hand", Words.number(whole.subtract(order.costToBuy())), currency));
        }
        if (owned && traffic.addedGbps().signum() > 0) {
            figures.add(perGbps("Spend per added Gb/s", order.costToBuy(), traffic.addedGbps()));
        }
        if (traffic.gbps().signum() > 0) {
            figures.add(perGbps("Whole cost per Gb/s", whole, traffic.gbps()));
        }
        if (watts.signum() > 0) {
            figures.add(new Figure(
                    "Watts", Words.number(watts), Words.number(sum(order.rows(), Order.Row::addedWatts)) + " added"));
            if (traffic.gbps().signum() > 0) {
                figures.add(new Figure("Watts per Gb/s", Words.number(ratio(watts, traffic.gbps())), ""));
            }
        }
        return List.copyOf(figures);
    }

    private static Figure perGbps(String name, BigDecimal cost, BigDecimal gbps) {
        return new Figure(name, Words.number(ratio(cost, gbps)), "of " + Words.number(gbps) + " Gb/s");
    }

    /** To two decimals, or to three digits if it is small. */
    private static BigDecimal ratio(BigDecimal amount, BigDecimal gbps) {
        return amount.compareTo(gbps) < 0
                ? amount.divide(gbps, new MathContext(3))
                : amount.divide(gbps, 2, RoundingMode.HALF_UP);
    }

    /** Why the order should not be placed as it is. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> blocked = Stream.of(
                        Words.count(plan.blocked().size(), "blocked request"),
                        Words.count(plan.clients().blocked().size(), "blocked service"))
                .filter(count -> !count.startsWith("0"))
                .toList();
        if (!blocked.isEmpty()) {
            warnings.add("The order has nothing for " + String.join(" and ", blocked) + ".");
        }
        if (!order.unpriced().isEmpty()) {
            warnings.add("These have no price, and count as 0: " + Words.some(order.unpriced())
                    + ". Give each mode a cost, or a part.");
        }
        List<String> lacking = tables.lacking();
        if (!lacking.isEmpty()) {
            warnings.add("These sites lack power or space: " + Words.some(lacking) + ".");
        }
        return List.copyOf(warnings);
    }

    /** What the figures rest on. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<String> illustrative = order.rows().stream()
                .map(Order.Row::part)
                .filter(Part::illustrative)
                .map(Part::id)
                .distinct()
                .toList();
        if (!illustrative.isEmpty()) {
            notes.add("These parts have illustrative figures, and no vendor's: " + Words.some(illustrative) + ".");
        }
        List<String> uncounted = Stream.of(Part.Role.values())
                .filter(role -> role != Part.Role.TRANSCEIVER
                        && scenario.catalogue().first(role).isEmpty())
                .map(Part.Role::id)
                .toList();
        if (!uncounted.isEmpty()) {
            notes.add("These roles have no part, and are not counted: " + String.join(", ", uncounted) + ".");
        }
        notes.add(
                "Each price is for one, and a carrier needs two transceivers. What the live channels need is installed.");
        return List.copyOf(notes);
    }

    public SpendChart chart() {
        return new SpendChart(
                tables.lines().stream()
                        .map(line -> new SpendChart.Amount(
                                line.item().role(),
                                line.where().name(),
                                line.costToBuy().doubleValue()))
                        .toList(),
                OrderLine.ROLES,
                order.currency());
    }

    /** Its formulas refer to each other's sheets, so they are written together. */
    public List<Table> workbook() {
        List<Table> sheets =
                new ArrayList<>(List.of(totals(), tables.prices(), tables.byPart(), tables.byPlace(), tables.places()));
        if (order.costPerYear().signum() > 0) {
            sheets.add(tables.leases());
        }
        sheets.add(new Table(
                "Notes",
                List.of("note"),
                Stream.of(warnings(), notes(), List.of("Change a price in the sheet Prices, and every cost follows."))
                        .flatMap(List::stream)
                        .map(Table::row)
                        .toList()));
        return List.copyOf(sheets);
    }

    private Table totals() {
        String currency = order.currency();
        String perGbps = (currency + " per Gb/s").strip();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(Table.row(SPEND, tables.costToBuy(), currency));
        OrderLine.ROLES.stream()
                .filter(role -> tables.lines().stream()
                        .anyMatch(line -> line.item().role().equals(role)))
                .forEach(role -> rows.add(Table.row("    " + role, tables.costToBuy(role), currency)));
        if (order.costPerYear().signum() > 0) {
            rows.add(Table.row("Leases each year", tables.costPerYear(), currency));
            rows.add(Table.row("    of newly lit links", tables.newCostPerYear(), currency));
        }
        int whole = rows.size();
        rows.add(Table.row("Whole cost, with what is installed or on hand", tables.wholeCost(), currency));
        int watts = rows.size();
        rows.add(Table.row("Power", sum(order.rows(), Order.Row::watts), "W"));
        rows.add(Table.row("    added", sum(order.rows(), Order.Row::addedWatts), "W"));
        int carried = rows.size();
        rows.add(Table.row("Traffic carried", traffic.gbps(), "Gb/s"));
        rows.add(Table.row("    added", traffic.addedGbps(), "Gb/s"));
        if (traffic.addedGbps().signum() > 0) {
            rows.add(Table.row("Spend per added Gb/s", quotient(rows, 0, carried + 1), perGbps));
        }
        if (traffic.gbps().signum() > 0) {
            rows.add(Table.row("Whole cost per Gb/s", quotient(rows, whole, carried), perGbps));
            rows.add(Table.row("Watts per Gb/s", quotient(rows, watts, carried), "W per Gb/s"));
        }
        if (!warnings().isEmpty()) {
            rows.add(Table.row("Read the warnings in the sheet Notes first.", null, null));
        }
        return new Table("Order", List.of("total", "value", "unit"), rows);
    }

    /** Of the values of two rows, which are counted from 0. */
    private static Formula quotient(List<List<Object>> rows, int amount, int gbps) {
        BigDecimal value = new BigDecimal(rows.get(amount).get(1).toString())
                .divide(new BigDecimal(rows.get(gbps).get(1).toString()), MathContext.DECIMAL64);
        return new Formula("B" + (amount + 2) + "/B" + (gbps + 2), value, 3);
    }

    /** The order's section of a report. */
    void addTo(HtmlPage page) {
        page.heading("Order")
                .tiles(figures().stream()
                        .map(figure ->
                                new HtmlPage.Tile(figure.name(), figure.value(), figure.note(), figure.alarming()))
                        .toList());
        warnings().forEach(page::warning);
        page.list(notes());
        SpendChart chart = chart();
        if (!chart.isEmpty()) {
            page.figure(chart.svg(), "Where the money that is spent once goes.");
        }
    }
}
