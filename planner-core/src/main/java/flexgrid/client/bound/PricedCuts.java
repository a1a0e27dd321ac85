package flexgrid.client.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** The {@link CutSet}s that the ascent prices, and the search for more of them. */
final class PricedCuts {
    private static final int MAX_CUTS = 600;
    private static final int MAX_SET = 12;
    private static final double LEAST_SHORTFALL = 0.02;

    private record Key(BitSet inside, int divisor) {}

    private static final class Cut {
        final Key key;
        final CutSet row;
        final SitePair[] crossing;
        /** What one unit of its weights costs at least. */
        final double unitCost;

        double price;
        double meanPrice;
        double slope;

        Cut(Key key, CutSet row, SitePair[] crossing) {
            this.key = key;
            this.row = row;
            this.crossing = crossing;
            unitCost = Arrays.stream(crossing)
                    .flatMap(pair -> Arrays.stream(pair.kinds))
                    .mapToDouble(kind -> kind.cost() / row.weights()[kind.level()])
                    .min()
                    .orElse(0);
        }
    }

    private record Found(Key key, CutSet row, double shortfall) {}

    private final ClientTraffic traffic;
    private final List<SitePair> pairs;
    /** Between two sites: the traffic less the spare capacity. */
    private final double[][] netGbps;

    private final List<Cut> cuts = new ArrayList<>();
    private final Set<Key> known = new HashSet<>();

    PricedCuts(ClientTraffic traffic, List<SitePair> pairs) {
        this.traffic = traffic;
        this.pairs = pairs;
        netGbps = new double[traffic.sites][traffic.sites];
        traffic.commodities.forEach(commodity -> addGbps(commodity.from(), commodity.to(), commodity.totalGbps()));
        pairs.forEach(pair -> addGbps(pair.a, pair.b, -pair.spareGbps));
    }

    private void addGbps(int a, int b, double gbps) {
        netGbps[a][b] += gbps;
        netGbps[b][a] += gbps;
    }

    /** Sets the pairs' prices, none below 0, and returns what the cuts add to the bound. */
    double charge(boolean mean) {
        for (SitePair pair : pairs) {
            Arrays.fill(pair.price, 0);
        }
        double value = 0;
        for (Cut cut : cuts) {
            double price = mean ? cut.meanPrice : cut.price;
            value += price * cut.row.needed();
            for (int i = 0; price > 0 && i < cut.crossing.length; i++) {
                SitePair pair = cut.crossing[i];
                for (int kind = 0; kind < pair.kinds.length; kind++) {
                    pair.price[kind] += price * cut.row.weights()[pair.kinds[kind].level()];
                }
            }
        }
        // No trunk may be paid more than it costs, so all prices shrink until none is.
        double share = 1;
        for (SitePair pair : pairs) {
            for (int kind = 0; kind < pair.kinds.length; kind++) {
                if (share * pair.price[kind] > pair.kinds[kind].cost()) {
                    share = pair.kinds[kind].cost() / pair.price[kind];
                }
            }
        }
        for (SitePair pair : pairs) {
            for (int kind = 0; kind < pair.kinds.length; kind++) {
                pair.price[kind] = Math.max(0, pair.kinds[kind].cost() - share * pair.price[kind]);
            }
        }
        for (int i = 0; share < 1 && !mean && i < cuts.size(); i++) {
            cuts.get(i).price *= share;
        }
        return share * value;
    }

    /** Moves each price by how far the pairs' choices fall short of its cut. */
    void step(double length, double slopeWeight, double meanWeight) {
        for (Cut cut : cuts) {
            double shortfall = cut.row.needed();
            for (SitePair pair : cut.crossing) {
                for (int kind = 0; pair.any && kind < pair.kinds.length; kind++) {
                    shortfall -= pair.chosen[kind] * cut.row.weights()[pair.kinds[kind].level()];
                }
            }
            cut.slope += slopeWeight * (shortfall - cut.slope);
            cut.price = Math.max(0, cut.price + length * cut.unitCost * cut.slope / cut.row.needed());
            cut.meanPrice += meanWeight * (cut.price - cut.meanPrice);
        }
    }

    /** Drops idle cuts, and adds those that the mean choices break most. A set grows from each site, by the site that serves it best. */
    void renew(BooleanSupplier stop) {
        cuts.removeIf(cut -> cut.price == 0 && cut.meanPrice < 1e-4 * cut.unitCost && known.remove(cut.key));
        List<List<SitePair>> used = new ArrayList<>();
        for (int site = 0; site < traffic.sites; site++) {
            used.add(new ArrayList<>());
        }
        for (SitePair pair : pairs) {
            if (Arrays.stream(pair.meanChosen).sum() > 1e-3) {
                used.get(pair.a).add(pair);
                used.get(pair.b).add(pair);
            }
        }
        List<Found> found = new ArrayList<>();
        for (int site = 0; site < traffic.sites && !stop.getAsBoolean(); site++) {
            grow(site, used, found);
        }
        found.sort(Comparator.comparingDouble(each -> -each.shortfall()));
        int most = Math.min(MAX_CUTS, cuts.size() + 2 * traffic.sites);
        for (Found each : found) {
            if (cuts.size() < most && known.add(each.key())) {
                BitSet inside = each.key().inside();
                cuts.add(new Cut(
                        each.key(),
                        each.row(),
                        pairs.stream()
                                .filter(pair -> inside.get(pair.a) != inside.get(pair.b))
                                .toArray(SitePair[]::new)));
            }
        }
    }

    private void grow(int seed, List<List<SitePair>> used, List<Found> found) {
        BitSet inside = new BitSet();
        double[] leaving = new double[traffic.capacities.length];
        double crossingGbps = 0;
        BitSet next = new BitSet();
        next.set(seed);
        for (int size = 0; size < Math.min(MAX_SET, traffic.sites / 2) && !next.isEmpty(); size++) {
            int bestSite = -1;
            double bestShortfall = Double.NEGATIVE_INFINITY;
            for (int site = next.nextSetBit(0); site >= 0; site = next.nextSetBit(site + 1)) {
                double[] trunks = leaving.clone();
                double gbps = crossingGbps + join(site, inside, used, trunks);
                double shortfall = judge(site, inside, gbps, trunks, found);
                if (bestSite < 0 || shortfall > bestShortfall) {
                    bestShortfall = shortfall;
                    bestSite = site;
                }
            }
            crossingGbps += join(bestSite, inside, used, leaving);
            inside.set(bestSite);
            for (SitePair pair : used.get(bestSite)) {
                next.set(pair.a + pair.b - bestSite);
            }
            next.andNot(inside);
        }
    }

    /** Updates the trunks that leave a set, by level, as a site joins it. Returns the change in the Gb/s that cross. */
    private double join(int site, BitSet inside, List<List<SitePair>> used, double[] leaving) {
        for (SitePair pair : used.get(site)) {
            int sign = inside.get(pair.a + pair.b - site) ? -1 : 1;
            for (int kind = 0; kind < pair.kinds.length; kind++) {
                leaving[pair.kinds[kind].level()] += sign * pair.meanChosen[kind];
            }
        }
        double change = 0;
        for (int other = 0; other < traffic.sites; other++) {
            change += inside.get(other) ? -netGbps[site][other] : netGbps[site][other];
        }
        return change;
    }

    /** Notes the broken cuts round a set with one more site, and returns the greatest shortfall. */
    private double judge(int site, BitSet inside, double crossingGbps, double[] leaving, List<Found> found) {
        double worst = Double.NEGATIVE_INFINITY;
        for (int divisor = 0; divisor < leaving.length && crossingGbps > 2 * ClientTraffic.TOLERANCE_GBPS; divisor++) {
            CutSet row = CutSet.of(crossingGbps, traffic.capacities[divisor], traffic.capacities);
            double shortfall = row.needed();
            for (int level = 0; level < leaving.length; level++) {
                shortfall -= row.weights()[level] * leaving[level];
            }
            worst = Math.max(worst, shortfall);
            if (shortfall > LEAST_SHORTFALL) {
                BitSet set = (BitSet) inside.clone();
                set.set(site);
                found.add(new Found(new Key(set, divisor), row, shortfall / Math.sqrt(row.needed())));
            }
        }
        return worst;
    }
}
