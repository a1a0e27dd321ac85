package flexgrid;

import flexgrid.BruteForceWays.Way;
import flexgrid.model.DisjointPair;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The best plan of a tiny scenario, by trying everything. It uses the model and the physics, and none of the solvers' code. */
public final class BruteForce {
    private final Scenario scenario;
    private final BruteForceWays alone;
    private final List<List<Way>> ways = new ArrayList<>();
    private final Way[] chosen;
    private final BruteForceSites sites;
    private final Map<String, Integer> used = new HashMap<>();
    private final BigDecimal[] mostFrom;
    private BigDecimal bestProfit;
    private int leastSpan = Integer.MAX_VALUE;
    private BigDecimal leastCost;
    private final Map<String, Integer> spare = new HashMap<>();

    public BruteForce(Scenario scenario) {
        this.scenario = scenario;
        alone = new BruteForceWays(scenario);
        scenario.topology().nodes().forEach(node -> spare.put(node.id(), node.regenerators()));
        scenario.requests().forEach(request -> ways.add(alone.ways(request)));
        sites = new BruteForceSites(scenario);
        chosen = new Way[ways.size()];
        mostFrom = new BigDecimal[ways.size() + 1];
        mostFrom[ways.size()] = BigDecimal.ZERO;
        for (int r = ways.size() - 1; r >= 0; r--) {
            mostFrom[r] = mostFrom[r + 1].add(ways.get(r).stream()
                    .map(Way::profit)
                    .max(Comparator.naturalOrder())
                    .orElse(BigDecimal.ZERO));
        }
        if (ways.stream().noneMatch(List::isEmpty) || scenario.objective() == Objective.MAX_PROFIT) {
            search(0, BigDecimal.ZERO, 0, BigDecimal.ZERO);
        }
    }

    public boolean feasible() {
        return bestProfit != null;
    }

    public BigDecimal profit() {
        return bestProfit;
    }

    public int span() {
        return leastSpan;
    }

    public BigDecimal cost() {
        return leastCost;
    }

    private void search(int r, BigDecimal profit, int span, BigDecimal cost) {
        boolean hopeless = bestProfit != null
                && switch (scenario.objective()) {
                    case MAX_PROFIT -> profit.add(mostFrom[r]).compareTo(bestProfit) <= 0;
                    case MIN_SPECTRUM -> span >= leastSpan;
                    case MIN_COST ->
                        ways.stream()
                                        .skip(r)
                                        .map(each -> each.get(0).cost())
                                        .reduce(cost, BigDecimal::add)
                                        .compareTo(leastCost)
                                >= 0;
                };
        if (hopeless) {
            return;
        }
        if (r == chosen.length) {
            bestProfit = profit;
            leastSpan = span;
            leastCost = cost;
            return;
        }
        for (Way way : ways.get(r)) {
            if (way.guarded().entrySet().stream()
                    .allMatch(on -> (used.getOrDefault(on.getKey(), 0) & on.getValue()) == 0)) {
                chosen[r] = way;
                way.guarded().forEach((fibre, slots) -> used.merge(fibre, slots, (a, b) -> a ^ b));
                way.regenerated().forEach((site, carriers) -> spare.merge(site, -carriers, Integer::sum));
                if (pairsHold()
                        && sitesHold(r)
                        && way.regenerated().keySet().stream().allMatch(site -> spare.get(site) >= 0)) {
                    search(r + 1, profit.add(way.profit()), Math.max(span, way.top()), cost.add(way.cost()));
                }
                way.regenerated().forEach((site, carriers) -> spare.merge(site, carriers, Integer::sum));
                way.guarded().forEach((fibre, slots) -> used.merge(fibre, slots, (a, b) -> a ^ b));
                chosen[r] = null;
            }
        }
        if (!scenario.mustServe(scenario.requests().get(r))) {
            search(r + 1, profit, span, cost);
        }
    }

    /** What is installed is known once the last live channel has its way. */
    private boolean sitesHold(int r) {
        return !sites.any()
                || scenario.requests().stream().skip(r + 1L).anyMatch(request -> request.pinned() && !request.toBuild())
                || sites.hold(Stream.of(chosen)
                        .filter(Objects::nonNull)
                        .flatMap(way -> way.lit().stream())
                        .toList());
    }

    private boolean pairsHold() {
        for (DisjointPair pair : scenario.disjointPairs()) {
            List<String> ids = scenario.requests().stream().map(Request::id).toList();
            int a = ids.indexOf(pair.first());
            int b = ids.indexOf(pair.second());
            if (chosen[a] != null
                    && chosen[b] != null
                    && !alone.disjoint(
                            scenario.requests().get(a),
                            chosen[a].route(),
                            scenario.requests().get(b),
                            chosen[b].route(),
                            pair.disjoint())) {
                return false;
            }
        }
        return true;
    }
}
