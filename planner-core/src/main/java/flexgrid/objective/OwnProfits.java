package flexgrid.objective;

import flexgrid.model.Demand;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.math.BigDecimal;

/** Whether someone has entered profits. If not, a profit only counts slots or Gb/s, and a price means nothing to the reader. */
public final class OwnProfits {
    private OwnProfits() {}

    public static boolean in(Scenario scenario) {
        return scenario.objective() == Objective.MAX_PROFIT && areEntered(scenario);
    }

    /** For each slot, or for each Gb/s. */
    public static BigDecimal perUnit(Demand demand) {
        return demand instanceof Demand.Width width ? width.profitPerSlot() : ((Demand.Rate) demand).profitPerGbps();
    }

    /** What a request earns with all that it asks for. */
    public static BigDecimal inFull(Demand demand) {
        return perUnit(demand)
                .multiply(
                        demand instanceof Demand.Width width
                                ? BigDecimal.valueOf(width.widestSlots())
                                : ((Demand.Rate) demand).maxGbps());
    }

    static boolean areEntered(Scenario scenario) {
        return scenario.requests().stream()
                .map(Request::demand)
                .map(OwnProfits::perUnit)
                .anyMatch(profit -> profit.compareTo(BigDecimal.ONE) != 0);
    }

    /** Whether a plan's link prices are in money that the reader knows: profits of their own, or costs. */
    public static boolean givePrices(Scenario scenario) {
        return scenario.objective() == Objective.MIN_COST || in(scenario);
    }
}
