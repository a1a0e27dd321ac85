package flexgrid.solver.problem;

import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.WidthOptions.WidthOption;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Unit profits as whole numbers, all scaled by one factor. Under min-cost they are 0, and the modes' costs are scaled instead:
 * the solvers then see a cost as a negative profit.
 *
 * <p>The total stays under 2^46, so that no sum in a solver overflows. If that leaves too few digits, each profit is
 * rounded up, or each cost down: a bound on the scaled profits then still bounds the true ones.
 */
public final class Profits {
    private static final double MAX_TOTAL = 0x1p45;

    /** A request with a thousand times as many carriers would still not overflow a sum. */
    private static final double USUAL_MAX_CARRIERS = 256;

    private final Map<String, Long> carrierCosts = new HashMap<>();
    private final long[] units;
    private final BigDecimal unitValue;
    private final boolean exact;

    Profits(Scenario scenario, ModeSelector modes) {
        List<Request> requests = scenario.requests();
        boolean byCost = scenario.objective() == Objective.MIN_COST;
        List<Mode> costed = scenario.usableModes().stream()
                .filter(mode -> mode.cost() != null)
                .toList();
        List<BigDecimal> amounts = byCost
                ? costed.stream()
                        .map(mode -> Objects.requireNonNull(mode.cost()))
                        .toList()
                : requests.stream().map(modes::unitProfit).toList();
        int decimals = 0;
        double total = 0;
        for (int i = 0; i < amounts.size(); i++) {
            decimals = Math.max(decimals, amounts.get(i).scale());
            total += amounts.get(i).doubleValue()
                    * (byCost ? USUAL_MAX_CARRIERS * Math.max(1, requests.size()) : modes.maxQuantity(requests.get(i)));
        }
        int room = total > 0 ? (int) Math.floor(Math.log10(MAX_TOTAL / total)) : decimals;
        exact = decimals <= room;
        decimals = Math.min(decimals, room);
        long[] scaled = new long[amounts.size()];
        long divisor = 0;
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = amounts.get(i)
                    .scaleByPowerOfTen(decimals)
                    .setScale(0, byCost ? RoundingMode.FLOOR : RoundingMode.CEILING)
                    .longValueExact();
            divisor = gcd(scaled[i], divisor);
        }
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] /= Math.max(1, divisor);
            if (byCost) {
                carrierCosts.put(costed.get(i).name(), scaled[i]);
            }
        }
        units = byCost ? new long[requests.size()] : scaled;
        unitValue = BigDecimal.valueOf(Math.max(1, divisor), decimals);
    }

    /** What the carriers of an option cost under min-cost; otherwise 0. */
    long cost(WidthOption option) {
        return carrierCosts.isEmpty()
                ? 0
                : option.carriers() * carrierCosts.getOrDefault(option.mode().name(), 0L);
    }

    public static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    long[] units() {
        return units;
    }

    /** Whether no profit was rounded. */
    public boolean exact() {
        return exact;
    }

    /** A scaled profit in the scenario's own money. */
    public BigDecimal value(long scaled) {
        return unitValue.multiply(BigDecimal.valueOf(scaled));
    }

    /** A scaled price in the scenario's own money. */
    public double value(double scaled) {
        return unitValue.doubleValue() * scaled;
    }
}
