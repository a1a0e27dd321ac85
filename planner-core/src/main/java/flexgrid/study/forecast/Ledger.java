package flexgrid.study.forecast;

import flexgrid.edit.RequestEdits;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.equipment.Order;
import flexgrid.equipment.PartRules;
import flexgrid.equipment.Stocks;
import flexgrid.model.Lightpath;
import flexgrid.model.Part;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Stock;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.study.CaseResult;
import flexgrid.study.forecast.YearBudget.Cost;
import flexgrid.study.forecast.YearBudget.Purchase;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prices the years of a forecast. A part stays at its place once it is there, and is used again when it falls free. */
final class Ledger {
    private static final int DECIMALS = 6;

    /** What one year pays for, and draws. */
    record Entry(Cost cost, BigDecimal watts, List<Purchase> purchases, List<Relief> reliefs) {}

    /** The live channels alone. */
    final CaseResult live;

    private final ForecastQuestion question;
    private final Forecast forecast;
    private final Order installed;

    Ledger(ForecastQuestion question, Forecast forecast) {
        this.question = question;
        this.forecast = forecast;
        Scenario pins = RequestEdits.replaceAll(
                        forecast.scenario(),
                        forecast.scenario().requests().stream()
                                .filter(Request::live)
                                .toList())
                .withServices(List.of())
                .withLeaseYears(0);
        live = CaseResult.of(pins, PlanFromLightpaths.ofPins(pins));
        installed = Order.of(pins, live.plan().lightpaths());
    }

    /** Of equipment in a year, as a share of the first year's. */
    BigDecimal price(int year) {
        return BigDecimal.ONE
                .subtract(question.priceFallPercent().movePointLeft(2))
                .pow(year, MathContext.DECIMAL64);
    }

    /** What money that is paid in a year is worth in the first. */
    BigDecimal discount(int year) {
        return BigDecimal.ONE.add(question.discountPercent().movePointLeft(2)).pow(-year, MathContext.DECIMAL64);
    }

    List<Entry> entries(List<Year> years) {
        Account account = new Account();
        Reliefs reliefs = new Reliefs(question, forecast.scenario());
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < years.size(); i++) {
            CaseResult result = years.get(i).result();
            Order order = Order.of(
                    result.scenario(),
                    result.plan().withProvenance(result.plan().provenance().withEarlier(null)));
            List<Purchase> purchases = account.buy(order, price(i));
            List<Relief> needed =
                    reliefs.newlyNeeded(i == 0 ? live : years.get(i - 1).result(), years.get(i), order);
            for (Relief relief : needed) {
                if (relief.kind() == Relief.Kind.L_BAND && relief.cost() != null) {
                    purchases.add(new Purchase(
                            relief.place(), "L band", 1, rounded(relief.cost().multiply(price(i)))));
                }
            }
            BigDecimal spend = sum(purchases.stream().map(Purchase::cost));
            BigDecimal presentValue = rounded(spend.add(order.costPerYear()).multiply(discount(i)));
            entries.add(new Entry(
                    new Cost(spend, order.costPerYear(), presentValue, result.blocked()),
                    sum(order.rows().stream().map(Order.Row::watts)),
                    purchases,
                    needed));
        }
        return entries;
    }

    BigDecimal presentValue(List<Year> years) {
        return sum(entries(years).stream().map(entry -> entry.cost.presentValue()));
    }

    /**
     * A lower bound on the present value of any years that end by carrying all of the last one. All of its equipment that is
     * not installed or in stock is bought at some time, at best in the last year. Channels that cannot move keep their leases.
     *
     * @param leastCost of any plan for the last year, without its leases
     */
    BigDecimal leastPresentValue(BigDecimal leastCost) {
        int last = forecast.years() - 1;
        BigDecimal least = leastCost
                .subtract(installed.cost())
                .subtract(sum(forecast.scenario().catalogue().stock().stream().map(this::mostWorth)))
                .max(BigDecimal.ZERO)
                .multiply(price(last))
                .multiply(discount(last));
        for (int year = 0; year <= last; year++) {
            Set<String> fixed = forecast.in(live.scenario(), year).requests().stream()
                    .filter(request -> !request.mayMove())
                    .map(Request::id)
                    .collect(Collectors.toSet());
            List<Lightpath> lit = live.plan().lightpaths().stream()
                    .filter(lightpath -> fixed.contains(lightpath.request()))
                    .toList();
            least = least.add(Order.of(live.scenario(), lit).costPerYear().multiply(discount(year)));
        }
        return least.setScale(2, RoundingMode.DOWN).stripTrailingZeros();
    }

    /** A card is worth what its dearest mode makes it. */
    private BigDecimal mostWorth(Stock stock) {
        Scenario scenario = forecast.scenario();
        PartRules rules = new PartRules(scenario);
        return Stream.concat(
                        scenario.catalogue().parts().stream(),
                        scenario.usableModes().stream().map(mode -> rules.transceiver(mode.name())))
                .filter(part -> part.id().equals(stock.part()))
                .map(Ledger::cost)
                .reduce(BigDecimal.ZERO, BigDecimal::max)
                .multiply(BigDecimal.valueOf(stock.count()));
    }

    private static BigDecimal cost(Part part) {
        return Objects.requireNonNullElse(part.cost(), BigDecimal.ZERO);
    }

    private static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal rounded(BigDecimal money) {
        return money.setScale(DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros();
    }

    /** What has been paid for so far. */
    private final class Account {
        /** By a part and its place, a switch's site, or a link. */
        private final Map<Object, BigDecimal> owned = new HashMap<>();

        /** What no year has taken yet. */
        private List<Stock> stock = forecast.scenario().catalogue().stock();

        Account() {
            installed.rows().forEach(row -> more(List.of(row.place(), row.part()), row.installed()));
            installed.links().forEach(link -> more(List.of(link.link()), 1));
        }

        List<Purchase> buy(Order order, BigDecimal price) {
            List<Purchase> purchases = new ArrayList<>();
            List<Order.Row> further = new ArrayList<>();
            for (Order.Row row : order.rows()) {
                further.add(new Order.Row(
                        row.place(),
                        row.part(),
                        0,
                        0,
                        more(List.of(row.place(), row.part()), row.count()).longValueExact()));
            }
            further = Stocks.taken(further, stock);
            stock = Stocks.left(further, stock);
            for (Order.Row row : further) {
                add(
                        purchases,
                        row.place().name(),
                        row.part().id(),
                        BigDecimal.valueOf(row.toBuy()),
                        cost(row.part()).multiply(price));
            }
            for (BillOfMaterials.Switching each : order.switching()) {
                add(
                        purchases,
                        each.site(),
                        "Gb/s of switching",
                        more(each.site(), each.gbps()),
                        each.costPerGbps().multiply(price));
            }
            for (Order.LitLink link : order.links()) {
                add(purchases, link.link(), "fibre pair", more(List.of(link.link()), 1), link.cost());
            }
            return purchases;
        }

        private BigDecimal more(Object item, long needed) {
            return more(item, BigDecimal.valueOf(needed));
        }

        /** Returns how many must be added. */
        private BigDecimal more(Object item, BigDecimal needed) {
            BigDecimal before = owned.getOrDefault(item, BigDecimal.ZERO);
            return owned.merge(item, needed, BigDecimal::max).subtract(before);
        }

        private void add(List<Purchase> purchases, String place, String item, BigDecimal count, BigDecimal each) {
            if (count.signum() > 0) {
                purchases.add(new Purchase(
                        place, item, count.setScale(0, RoundingMode.UP).longValue(), rounded(each.multiply(count))));
            }
        }
    }
}
