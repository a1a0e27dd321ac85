package flexgrid.client.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/**
 * The bound that any prices on the rows of {@link SiteProgramme} give: each path takes its cheapest way, and pays for just its share
 * of each trunk.
 *
 * <p>Every row has the form "at least". First come the sites' {@link CutSet}s, then their switches' limits, then the spare capacity
 * of each pair that has some. Latency is left aside.
 */
final class PricedPaths {
    /** Some paths or an empty trunk: their cost, and what they add to each row. */
    record Column(double cost, Map<Integer, Double> rows) {
        double reducedCost(double[] prices) {
            double reduced = cost;
            for (Map.Entry<Integer, Double> row : rows.entrySet()) {
                reduced -= prices[row.getKey()] * row.getValue();
            }
            return reduced;
        }
    }

    /** @param bySource the cheapest paths of the commodities from each site; incomplete if the bound is infinite */
    record Result(double bound, List<Column> bySource) {}

    /** What each row needs: 0 for a row that the scenario does not have. */
    final double[] needed;

    private final ClientTraffic traffic;
    private final PossibleTrunks trunks;
    private final int sites;
    private final CutSet[] cutAt;
    private final Map<Integer, Integer> spareRow = new HashMap<>();
    /** By rate; then by source and limit on switches. */
    private final Map<Integer, Map<Integer, List<Commodity>>> groups = new TreeMap<>();

    PricedPaths(ClientTraffic traffic, PossibleTrunks trunks) {
        this.traffic = traffic;
        this.trunks = trunks;
        sites = traffic.sites;
        needed = new double[2 * sites + traffic.spareGbps.size()];
        cutAt = new CutSet[sites];
        double[] spare = traffic.endingSpareGbps();
        for (int site = 0; site < sites; site++) {
            double largest = 0;
            for (int other = 0; other < sites; other++) {
                for (int kind = 0; other != site && kind < trunks.between(site, other).length; kind++) {
                    largest = Math.max(largest, trunks.between(site, other)[kind].gbps());
                }
            }
            cutAt[site] = largest == 0
                    ? new CutSet(new double[traffic.capacities.length], 0)
                    : CutSet.of(traffic.endingGbps[site] - spare[site], largest, traffic.capacities);
            needed[site] = cutAt[site].needed();
            needed[sites + site] = Double.isFinite(traffic.switchMaxGbps[site]) ? -traffic.switchMaxGbps[site] : 0;
        }
        traffic.spareGbps.forEach((pair, spares) -> {
            int row = 2 * sites + spareRow.size();
            spareRow.put(pair, row);
            needed[row] = -spares.stream().mapToDouble(Double::doubleValue).sum();
        });
        for (Commodity commodity : traffic.commodities) {
            groups.computeIfAbsent(commodity.rate(), key -> new TreeMap<>())
                    .computeIfAbsent(commodity.from() * (sites + 1) + commodity.maxSwitches(), key -> new ArrayList<>())
                    .add(commodity);
        }
    }

    /** The empty trunk at a site that its rows pay the greatest share of, or failing that the cheapest. */
    Optional<Column> bestPaidTrunk(int site, double[] prices) {
        TrunkKind best = null;
        int far = 0;
        double bestShare = -1;
        for (int other = 0; other < sites; other++) {
            for (int i = 0; other != site && i < trunks.between(site, other).length; i++) {
                TrunkKind kind = trunks.between(site, other)[i];
                double share = (paid(kind, site, other, prices) + 1e-12) / (kind.cost() + 1e-12);
                if (share > bestShare) {
                    bestShare = share;
                    best = kind;
                    far = other;
                }
            }
        }
        if (best == null) {
            return Optional.empty();
        }
        Map<Integer, Double> rows = new TreeMap<>();
        addTrunks(best, site, far, 1, rows);
        return Optional.of(new Column(best.cost(), rows));
    }

    /** Empty if it is stopped. The prices may be anything: they are first made lawful. */
    Optional<Result> at(double[] anyPrices, BooleanSupplier stop) {
        double[] prices = lawful(anyPrices);
        double[] costs = new double[sites];
        List<Map<Integer, Double>> loads = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            loads.add(new TreeMap<>());
        }
        double[][] perGbps = new double[sites][sites];
        for (Map.Entry<Integer, Map<Integer, List<Commodity>>> ofRate : groups.entrySet()) {
            for (int a = 0; a < sites; a++) {
                for (int b = 0; b < a; b++) {
                    perGbps[a][b] =
                            hopPrice(a, b, ofRate.getKey(), cheapestKind(a, b, ofRate.getKey(), prices), prices);
                    perGbps[b][a] = perGbps[a][b];
                }
            }
            for (List<Commodity> group : ofRate.getValue().values()) {
                if (stop.getAsBoolean()) {
                    return Optional.empty();
                }
                int source = group.get(0).from();
                List<int[]> before = search(group.get(0), perGbps, prices);
                for (Commodity commodity : group) {
                    costs[source] += follow(commodity, before, prices, loads.get(source));
                }
            }
        }
        double bound = 0;
        for (int row = 0; row < needed.length; row++) {
            bound += prices[row] * needed[row];
        }
        List<Column> columns = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            columns.add(new Column(costs[site], loads.get(site)));
            bound += columns.get(site).reducedCost(prices);
        }
        return Optional.of(new Result(bound, columns));
    }

    /** None is negative, a row that is not there has none, and no trunk is paid more than it costs. */
    double[] lawful(double[] anyPrices) {
        double[] prices = new double[needed.length];
        Arrays.setAll(prices, row -> needed[row] != 0 && anyPrices[row] > 0 ? Math.min(anyPrices[row], 1e9) : 0);
        for (int a = 0; a < sites; a++) {
            for (int b = 0; b < a; b++) {
                for (TrunkKind kind : trunks.between(a, b)) {
                    double paid = paid(kind, a, b, prices);
                    if (paid > kind.cost()) {
                        prices[a] *= kind.cost() / paid;
                        prices[b] *= kind.cost() / paid;
                    }
                }
            }
        }
        return prices;
    }

    private double paid(TrunkKind kind, int a, int b, double[] prices) {
        return prices[a] * cutAt[a].weights()[kind.level()] + prices[b] * cutAt[b].weights()[kind.level()];
    }

    /** The place of the cheapest kind for a rate; or -1 if spare capacity is no dearer, or nothing carries it. */
    private int cheapestKind(int a, int b, int rate, double[] prices) {
        int best = -1;
        double least = hopPrice(a, b, rate, -1, prices);
        TrunkKind[] kinds = trunks.between(a, b);
        for (int kind = 0; kind < kinds.length; kind++) {
            if (kinds[kind].rates().get(rate) && hopPrice(a, b, rate, kind, prices) < least) {
                least = hopPrice(a, b, rate, kind, prices);
                best = kind;
            }
        }
        return best;
    }

    private double hopPrice(int a, int b, int rate, int kind, double[] prices) {
        if (kind >= 0) {
            TrunkKind trunk = trunks.between(a, b)[kind];
            return Math.max(0, trunk.cost() - paid(trunk, a, b, prices)) / trunk.gbps();
        }
        for (double spare : traffic.spares(a, b)) {
            if (spare >= traffic.rates[rate]) {
                return prices[spareRow(a, b)];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private int spareRow(int a, int b) {
        return Objects.requireNonNull(spareRow.get(traffic.pair(a, b)));
    }

    /** Bellman and Ford's rounds. For each number of hops: the site before each site whose way got cheaper then, or -1. */
    private List<int[]> search(Commodity like, double[][] perGbps, double[] prices) {
        double[] distance = new double[sites];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[like.from()] = 0;
        double[] leaving = distance.clone();
        List<int[]> rounds = new ArrayList<>();
        for (boolean changed = true; changed && rounds.size() <= like.maxSwitches(); ) {
            int[] before = new int[sites];
            Arrays.fill(before, -1);
            for (int a = 0; a < sites; a++) {
                double start = leaving[a];
                double[] hops = perGbps[a];
                for (int b = 0; b < sites && start < Double.POSITIVE_INFINITY; b++) {
                    if (start + hops[b] < distance[b]) {
                        distance[b] = start + hops[b];
                        before[b] = a;
                    }
                }
            }
            rounds.add(before);
            changed = false;
            for (int site = 0; site < sites; site++) {
                boolean goesOn = before[site] >= 0 && traffic.switches(site, like.gbps());
                leaving[site] = goesOn
                        ? distance[site] + traffic.switchCostPerGbps[site] + prices[sites + site]
                        : Double.POSITIVE_INFINITY;
                changed |= goesOn;
            }
        }
        return rounds;
    }

    /** Adds a commodity's loads, and returns its cost. */
    private double follow(Commodity commodity, List<int[]> before, double[] prices, Map<Integer, Double> loads) {
        double gbps = commodity.totalGbps();
        double cost = 0;
        int at = commodity.to();
        for (int round = before.size() - 1; round >= 0; round--) {
            int from = before.get(round)[at];
            if (from < 0) {
                continue;
            }
            int kind = cheapestKind(from, at, commodity.rate(), prices);
            if (kind < 0) {
                loads.merge(spareRow(from, at), -gbps, Double::sum);
            } else {
                TrunkKind trunk = trunks.between(from, at)[kind];
                cost += gbps / trunk.gbps() * trunk.cost();
                addTrunks(trunk, from, at, gbps / trunk.gbps(), loads);
            }
            if (from != commodity.from()) {
                cost += gbps * traffic.switchCostPerGbps[from];
                loads.merge(sites + from, -gbps, Double::sum);
            }
            at = from;
        }
        boolean inTime = trunks.metres(commodity.from(), commodity.to()) <= (double) commodity.maxMetres();
        return at == commodity.from() && inTime ? cost : Double.POSITIVE_INFINITY;
    }

    private void addTrunks(TrunkKind kind, int a, int b, double count, Map<Integer, Double> loads) {
        loads.merge(a, count * cutAt[a].weights()[kind.level()], Double::sum);
        loads.merge(b, count * cutAt[b].weights()[kind.level()], Double::sum);
    }
}
