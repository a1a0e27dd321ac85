package flexgrid.client.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The Lagrangian relaxation of flow conservation. Each commodity has a potential at each site. It is charged the difference between
 * its ends, and pays back the difference across each pair that it rides, so a real plan's cost is unchanged. The pairs are then
 * independent ({@link PairKnapsack}), and their least values add up to a bound for any potentials. Cuts and the switches' limits are
 * priced too.
 *
 * <p>The prices follow a smoothed subgradient. The bound is concave, so it is also taken at their moving mean, where it is higher.
 */
final class PotentialAscent {
    /** The most riders of all pairs together, which is the work of one round. */
    private static final long MAX_RIDERS = 150_000_000;
    /** The most riders that pairs list for themselves, and the most potentials. These two hold the memory to about 150 MB. */
    private static final long MAX_LISTED_RIDERS = 15_000_000;

    private static final long MAX_POTENTIALS = 2_000_000;

    /** The first step, as a share of what a Gb/s usually costs. It halves again and again. */
    private static final double FIRST_STEP = 0.025;

    private static final double ROUNDS_PER_HALVING = 600;
    private static final int HALVINGS = 7;
    /** The weight of the latest subgradient in the slope. It is 1 in the quick rounds, and then falls to this. */
    private static final double SLOPE_WEIGHT = 0.05;

    private static final double QUICK_ROUNDS = 10;
    /** A small commodity must pay more for each Gb/s to earn a trunk, so its steps are longer: by its size to minus this power. */
    private static final double SIZE_POWER = 0.35;
    /** Where trunks stay nearly empty a Gb/s is far dearer than usual, so steps grow with this share of what a commodity is charged. */
    private static final double SPAN_SHARE = 0.5;
    /** The mean looks back over about one in so many of the rounds. */
    private static final double MEAN_PARTS = 10;

    private static final int ROUNDS_PER_MEAN = 20;
    private static final int ROUNDS_PER_RENEWAL = 100;
    private static final int RIDERS_PER_CHECK = 100_000;

    private final ClientTraffic traffic;
    private final Commodity[] commodities;
    private final List<SitePair> pairs;
    private final PairKnapsack knapsack;
    private final PricedCuts cuts;

    // By site and commodity.
    private final double[][] potential;
    private final double[][] meanPotential;
    private final double[][] slope;
    /** The paths that arrive, less those that leave. */
    private final double[][] arriving;
    /** By site, the commodities that have a potential there. */
    private final int[][] present;
    /** By commodity, how far a potential moves for one path too many. */
    private final double[] stepPerPath;

    // By site: the price of its switch's limit, and the Gb/s on the pairs that end there.
    private final double[] limitPrice;
    private final double[] meanLimitPrice;
    private final double[] touchingGbps;
    private double usualCostPerGbps;

    private long rounds;
    private double best;

    private PotentialAscent(ClientTraffic traffic, List<SitePair> pairs, int[][] present) {
        this.traffic = traffic;
        this.pairs = pairs;
        this.present = present;
        commodities = traffic.commodities.toArray(Commodity[]::new);
        knapsack = new PairKnapsack(traffic);
        cuts = new PricedCuts(traffic, pairs);
        potential = new double[traffic.sites][commodities.length];
        meanPotential = new double[traffic.sites][commodities.length];
        slope = new double[traffic.sites][commodities.length];
        arriving = new double[traffic.sites][commodities.length];
        stepPerPath = new double[commodities.length];
        limitPrice = new double[traffic.sites];
        meanLimitPrice = new double[traffic.sites];
        touchingGbps = new double[traffic.sites];
    }

    /** Empty if it is stopped, or would be too large. */
    static Optional<PotentialAscent> of(ClientTraffic traffic, PossibleTrunks trunks, BooleanSupplier stop) {
        int count = traffic.commodities.size();
        long switches = IntStream.range(0, traffic.sites)
                .filter(site -> traffic.switchMaxGbps[site] > 0)
                .count();
        if (count * switches * switches / 2 > MAX_RIDERS || (long) count * traffic.sites > MAX_POTENTIALS) {
            return Optional.empty();
        }
        int[] all = IntStream.range(0, count).toArray();
        int[][] present = new int[traffic.sites][];
        Arrays.setAll(
                present,
                site -> traffic.switchMaxGbps[site] > 0
                        ? all
                        : Arrays.stream(all)
                                .filter(k -> traffic.commodities.get(k).endsAt(site))
                                .toArray());
        List<SitePair> pairs = new ArrayList<>();
        long listed = 0;
        for (int a = 0; a < traffic.sites; a++) {
            for (int b = a + 1; b < traffic.sites; b++) {
                if (listed > MAX_LISTED_RIDERS || stop.getAsBoolean()) {
                    return Optional.empty();
                }
                SitePair pair =
                        new SitePair(a, b, traffic, trunks, present[present[a].length < present[b].length ? a : b]);
                if (pair.riders.length > 0) {
                    pairs.add(pair);
                    listed += (pair.riders.length < count ? pair.riders.length : 0) + SitePair.SIZE_IN_RIDERS;
                }
            }
        }
        PotentialAscent ascent = new PotentialAscent(traffic, pairs, present);
        ascent.start();
        return Optional.of(ascent);
    }

    double best() {
        return best;
    }

    boolean hasSettled() {
        return rounds >= HALVINGS * ROUNDS_PER_HALVING;
    }

    void round(BooleanSupplier stop) {
        if (!evaluate(false, stop)) {
            return;
        }
        rounds++;
        double length = FIRST_STEP * StrictMath.pow(0.5, rounds / ROUNDS_PER_HALVING);
        double meanWeight = MEAN_PARTS / (rounds - 1 + MEAN_PARTS);
        double slopeWeight = Math.max(SLOPE_WEIGHT, Math.min(1, QUICK_ROUNDS / rounds));
        step(length, slopeWeight, meanWeight);
        cuts.step(length, slopeWeight, meanWeight);
        for (SitePair pair : pairs) {
            for (int kind = 0; kind < pair.kinds.length; kind++) {
                pair.meanChosen[kind] += meanWeight * (pair.chosen[kind] - pair.meanChosen[kind]);
            }
        }
        if (rounds % ROUNDS_PER_MEAN == 0) {
            evaluate(true, stop);
        }
        if (rounds % ROUNDS_PER_RENEWAL == 0) {
            cuts.renew(stop);
        }
    }

    /** Starts from the distances at which every trunk is full. */
    private void start() {
        double[][] distance = new double[traffic.sites][traffic.sites];
        for (int site = 0; site < traffic.sites; site++) {
            Arrays.fill(distance[site], Double.POSITIVE_INFINITY);
            distance[site][site] = 0;
        }
        for (SitePair pair : pairs) {
            distance[pair.a][pair.b] = pair.costPerGbps() + toll(pair, limitPrice);
            distance[pair.b][pair.a] = distance[pair.a][pair.b];
            usualCostPerGbps += distance[pair.a][pair.b] / pairs.size();
        }
        for (int via = 0; via < traffic.sites; via++) {
            for (int a = 0; a < traffic.sites && traffic.switchMaxGbps[via] > 0; a++) {
                for (int b = 0; b < traffic.sites; b++) {
                    distance[a][b] = Math.min(distance[a][b], distance[a][via] + distance[via][b]);
                }
            }
        }
        double meanGbps = Arrays.stream(commodities)
                .mapToDouble(Commodity::totalGbps)
                .average()
                .orElse(1);
        for (int k = 0; k < commodities.length; k++) {
            Commodity commodity = commodities[k];
            for (int site = 0; site < traffic.sites; site++) {
                double middle = (distance[commodity.from()][site] - distance[commodity.to()][site]) / 2;
                potential[site][k] = Double.isFinite(middle) ? middle : 0;
            }
            stepPerPath[k] =
                    usualCostPerGbps * StrictMath.pow(meanGbps / commodity.totalGbps(), SIZE_POWER) / commodity.paths();
        }
    }

    /** Each hop pays half of the switching at both its sites. A path gets back the halves at its ends. */
    private double toll(SitePair pair, double[] limits) {
        return (switchPrice(pair.a, limits) + switchPrice(pair.b, limits)) / 2;
    }

    private double switchPrice(int site, double[] limits) {
        return traffic.switchCostPerGbps[site] + limits[site];
    }

    /** Takes the bound at the prices or at their mean. False if it is stopped. */
    private boolean evaluate(boolean mean, BooleanSupplier stop) {
        double[][] at = mean ? meanPotential : potential;
        double[] limits = mean ? meanLimitPrice : limitPrice;
        double value = cuts.charge(mean);
        for (int k = 0; k < commodities.length; k++) {
            value += commodities[k].totalGbps() * (at[commodities[k].to()][k] - at[commodities[k].from()][k]);
        }
        for (int site = 0; site < traffic.sites; site++) {
            value -= switchPrice(site, limits) * traffic.endingGbps[site] / 2;
            value -= limits[site] > 0 ? limits[site] * traffic.switchMaxGbps[site] : 0;
        }
        int unchecked = 0;
        for (SitePair pair : pairs) {
            unchecked += pair.riders.length;
            if (unchecked > RIDERS_PER_CHECK) {
                unchecked = 0;
                if (stop.getAsBoolean()) {
                    return false;
                }
            }
            value += knapsack.solve(pair, at[pair.a], at[pair.b], toll(pair, limits));
            pair.any = knapsack.ridersTaken() > 0;
            for (int place = 0; !mean && place < knapsack.ridersTaken(); place++) {
                int k = knapsack.commodity(place);
                double paths = knapsack.paths(place);
                double towardB = at[pair.b][k] > at[pair.a][k] ? paths : -paths;
                arriving[pair.b][k] += towardB;
                arriving[pair.a][k] -= towardB;
                touchingGbps[pair.a] += paths * commodities[k].gbps();
                touchingGbps[pair.b] += paths * commodities[k].gbps();
            }
        }
        if (value > best) {
            best = value;
        }
        return true;
    }

    private void step(double length, double slopeWeight, double meanWeight) {
        double[] low = new double[commodities.length];
        double[] high = new double[commodities.length];
        double[] perPath = new double[commodities.length];
        for (int k = 0; k < commodities.length; k++) {
            double span = potential[commodities[k].to()][k] - potential[commodities[k].from()][k];
            perPath[k] = length * Math.max(stepPerPath[k], SPAN_SHARE * span / commodities[k].paths());
            arriving[commodities[k].from()][k] += commodities[k].paths();
            arriving[commodities[k].to()][k] -= commodities[k].paths();
        }
        for (int site = 0; site < traffic.sites; site++) {
            for (int k : present[site]) {
                slope[site][k] -= slopeWeight * (arriving[site][k] + slope[site][k]);
                potential[site][k] += perPath[k] * slope[site][k];
                arriving[site][k] = 0;
            }
        }
        for (int k = 0; k < commodities.length; k++) {
            low[k] = potential[commodities[k].from()][k];
            high[k] = Math.max(low[k], potential[commodities[k].to()][k]);
        }
        for (int site = 0; site < traffic.sites; site++) {
            for (int k : present[site]) {
                // A potential beyond those of the ends only makes the pairs pay more.
                double value = potential[site][k];
                value = value < low[k] ? low[k] : value > high[k] ? high[k] : value;
                potential[site][k] = value;
                meanPotential[site][k] += meanWeight * (value - meanPotential[site][k]);
            }
            double limit = traffic.switchMaxGbps[site];
            if (limit > 0 && Double.isFinite(limit)) {
                double excess = (touchingGbps[site] - traffic.endingGbps[site]) / 2 - limit;
                limitPrice[site] = Math.max(
                        0, limitPrice[site] + length * usualCostPerGbps * excess / (limit + traffic.endingGbps[site]));
                meanLimitPrice[site] += meanWeight * (limitPrice[site] - meanLimitPrice[site]);
            }
            touchingGbps[site] = 0;
        }
    }
}
