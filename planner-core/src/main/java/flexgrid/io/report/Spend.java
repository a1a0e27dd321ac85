package flexgrid.io.report;

import flexgrid.equipment.Order;
import flexgrid.io.table.Table;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.Optional;

/** What a plan leaves to pay, as its summaries say it. */
public record Spend(Order order) {

    /** Empty if the plan needs nothing, or something that has no price. */
    public static Optional<Spend> of(Scenario scenario, Plan plan) {
        return Optional.of(Order.of(scenario, plan))
                .filter(order -> order.unpriced().isEmpty()
                        && !(order.rows().isEmpty() && order.links().isEmpty()))
                .map(Spend::new);
    }

    /** Whether the plan's cost says all there is: nothing is installed, on hand or leased, and there is no currency to name. */
    public boolean isPlainCost() {
        return !ownsSome()
                && order.costPerYear().signum() == 0
                && order.currency().isEmpty();
    }

    private boolean ownsSome() {
        BigDecimal leases = order.costPerYear().multiply(BigDecimal.valueOf(order.leaseYears()));
        return order.cost().compareTo(order.costToBuy().add(leases)) != 0;
    }

    Headlines.Figure figure() {
        return new Headlines.Figure(
                "To spend" + (order.currency().isEmpty() ? "" : ", " + order.currency()),
                Words.number(order.costToBuy()),
                order.costPerYear().signum() == 0 ? "" : "+ " + Words.number(order.costPerYear()) + " a year");
    }

    /** Such as "1200 EUR once, 300 a year; the rest of the cost is installed or on hand". Its numbers have no commas, for scripts. */
    public String text() {
        return (Table.text(order.costToBuy()) + " " + order.currency()).strip()
                + (order.costPerYear().signum() == 0 ? "" : " once, " + Table.text(order.costPerYear()) + " a year")
                + (ownsSome() ? "; the rest of the cost is installed or on hand" : "");
    }
}
