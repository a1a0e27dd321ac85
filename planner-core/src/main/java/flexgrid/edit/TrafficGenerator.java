package flexgrid.edit;

import flexgrid.model.Demand;
import flexgrid.model.InputException;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Synthetic requests between random pairs of nodes. The same values give the same requests on any machine.
 *
 * @param sizes the widths in slots, or the rates in Gb/s, that a request's maximum is drawn from
 * @param leastShare a request's minimum as a share of its maximum; 1 for all or nothing
 * @param lowProfit with {@code highProfit}, the range that the profit per slot or Gb/s is drawn from, to two decimals
 */
public record TrafficGenerator(
        int count, long seed, Unit unit, List<Integer> sizes, double leastShare, double lowProfit, double highProfit) {
    public static final int MAX_REQUESTS = 100_000;

    /** What the sizes count. */
    public enum Unit {
        SLOTS,
        GBPS
    }

    /** Refuses values out of range with an {@link InputException}. */
    public TrafficGenerator {
        sizes = List.copyOf(sizes);
        if (count < 1 || count > MAX_REQUESTS) {
            throw new InputException("Requests", count + " is out of range. Use 1 to " + MAX_REQUESTS + ".");
        }
        if (sizes.isEmpty() || sizes.stream().anyMatch(size -> size < 1)) {
            throw new InputException("Sizes", "Give one or more positive sizes, such as 3, 4, 6.");
        }
        if (!(leastShare >= 0 && leastShare <= 1)) {
            throw new InputException("Minimum", "The minimum must be from 0% to 100% of the maximum.");
        }
        if (!(lowProfit >= 0.01 && highProfit >= lowProfit)) {
            throw new InputException(
                    "Profit", "The lowest profit must be at least 0.01, and no more than the highest.");
        }
    }

    /** New requests for a scenario, with ids that it does not use. */
    public List<Request> requestsFor(Scenario scenario) {
        List<Node> nodes = scenario.topology().nodes();
        if (nodes.size() < 2) {
            throw new InputException("", "Traffic needs at least two sites. Draw them on the map first.");
        }
        Random random = new Random(seed);
        Set<String> taken = new HashSet<>(scenario.requestsById().keySet());
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int from = random.nextInt(nodes.size());
            int to = (from + 1 + random.nextInt(nodes.size() - 1)) % nodes.size();
            int most = sizes.get(random.nextInt(sizes.size()));
            int least = Math.max(1, (int) Math.ceil(most * leastShare - 1e-9));
            double profit = Math.round(100 * (lowProfit + random.nextDouble() * (highProfit - lowProfit))) / 100.0;
            String id = Names.numbered("r", taken.size() + 1, taken);
            taken.add(id);
            Demand demand = unit == Unit.SLOTS ? Demand.slots(least, most, profit) : Demand.gbps(least, most, profit);
            requests.add(Request.of(id, nodes.get(from).id(), nodes.get(to).id(), demand));
        }
        return requests;
    }
}
