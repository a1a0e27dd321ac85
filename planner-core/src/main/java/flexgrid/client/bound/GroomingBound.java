package flexgrid.client.bound;

import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * A lower bound on what the trunks and the switching cost in any plan that carries all of a scenario's services. Requests and live
 * channels are not counted, and a mode with no cost counts 1.
 */
public final class GroomingBound {
    /** The ascent has usually passed the linear programme by then, which then needs few rounds to show that. */
    private static final int ROUNDS_BEFORE_PROGRAMME = 300;
    /** Far more than sums of doubles can be out by. */
    private static final double ROUNDING_SHARE = 1e-8;

    private final BigDecimal unit;
    private final double knownCost;
    private final BooleanSupplier stop;
    private long roundsLeft;
    private double proved;
    private double rounded;

    private GroomingBound(Scenario scenario, double knownCost, BooleanSupplier stop, long maxRounds) {
        unit = costUnit(scenario);
        this.knownCost = knownCost;
        this.stop = stop;
        roundsLeft = maxRounds;
    }

    /**
     * The best bound proved when the prices have settled, the bound has reached {@code knownCost}, the rounds are used up or {@code
     * stop} is true. It runs on the caller's thread, and the same rounds give the same bound.
     *
     * @param scenario must be sound
     * @param knownCost of some plan's trunks and switching; may be infinite
     * @param maxRounds how often the prices may move
     * @return infinite only if some service cannot be carried at all
     */
    public static double lower(Scenario scenario, double knownCost, BooleanSupplier stop, long maxRounds) {
        if (scenario.services().isEmpty()) {
            return 0;
        }
        GroomingBound bound = new GroomingBound(scenario, knownCost, stop, maxRounds);
        ClientTraffic traffic = new ClientTraffic(scenario);
        bound.raise(bySites(traffic));
        PossibleTrunks.of(scenario, traffic, stop).ifPresent(trunks -> bound.improve(traffic, trunks));
        return bound.rounded;
    }

    private void improve(ClientTraffic traffic, PossibleTrunks trunks) {
        SiteProgramme programme = new SiteProgramme(traffic, trunks);
        programme.round(stop);
        raise(programme.best());
        Optional<PotentialAscent> ascent = isOver() ? Optional.empty() : PotentialAscent.of(traffic, trunks, stop);
        ascent.ifPresent(prices -> ascend(prices, ROUNDS_BEFORE_PROGRAMME));
        for (; !isOver() && programme.mayExceed(proved); roundsLeft--) {
            programme.round(stop);
            raise(programme.best());
        }
        ascent.ifPresent(prices -> ascend(prices, Long.MAX_VALUE));
    }

    private void ascend(PotentialAscent ascent, long rounds) {
        for (long done = 0; done < rounds && !ascent.hasSettled() && !isOver(); done++, roundsLeft--) {
            ascent.round(stop);
            raise(ascent.best());
        }
    }

    private boolean isOver() {
        return roundsLeft <= 0 || rounded >= knownCost * (1 - ROUNDING_SHARE) || stop.getAsBoolean();
    }

    private void raise(double bound) {
        if (bound > proved) {
            proved = bound;
            rounded = Double.isInfinite(bound) ? bound : roundedUp(bound);
        }
    }

    private double roundedUp(double bound) {
        return unit.signum() == 0
                ? 0
                : BigDecimal.valueOf(bound * (1 - ROUNDING_SHARE))
                        .subtract(unit.movePointLeft(6))
                        .divide(unit, 0, RoundingMode.CEILING)
                        .multiply(unit)
                        .doubleValue();
    }

    /** Each site pays half of the trunks that its own services need, in the best of modes. It needs no routes. */
    private static double bySites(ClientTraffic traffic) {
        double perTrunk =
                traffic.modes.stream().mapToDouble(TrunkKind::cost).min().orElse(0);
        double perGbps = traffic.modes.stream()
                .mapToDouble(mode -> mode.cost() / mode.gbps())
                .min()
                .orElse(0);
        double largest = traffic.capacities[traffic.capacities.length - 1];
        double[] spare = traffic.endingSpareGbps();
        double sum = 0;
        for (int site = 0; site < traffic.sites; site++) {
            double gbps = Math.max(0, traffic.endingGbps[site] - spare[site] - ClientTraffic.TOLERANCE_GBPS);
            sum += Math.max(gbps * perGbps, Math.ceil(gbps / largest) * perTrunk) / 2;
        }
        return sum;
    }

    /** What every plan's cost is a whole multiple of; 0 if nothing costs anything. */
    private static BigDecimal costUnit(Scenario scenario) {
        List<Mode> modes = scenario.usableModes();
        BigDecimal rate = commonDivisor(scenario.services().stream().map(Service::gbps));
        BigDecimal perGbps = commonDivisor(scenario.topology().nodes().stream()
                .map(Node::siteSwitch)
                .filter(Objects::nonNull)
                .map(at -> at.costPerGbps()));
        return commonDivisor(Stream.concat(modes.stream().map(ClientTraffic::cost), Stream.of(rate.multiply(perGbps))));
    }

    private static BigDecimal commonDivisor(Stream<BigDecimal> values) {
        return values.distinct().reduce(BigDecimal.ZERO, (a, b) -> {
            int scale = Math.max(a.scale(), b.scale());
            return new BigDecimal(
                    a.setScale(scale).unscaledValue().gcd(b.setScale(scale).unscaledValue()), scale);
        });
    }
}
