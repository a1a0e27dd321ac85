package flexgrid.solver.bound;

import flexgrid.model.Request;
import flexgrid.optics.ModeSelector;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.routing.RegeneratedRoutes;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import flexgrid.routing.RouteSearchResult;
import flexgrid.routing.SegmentSearch;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.CandidateMaker;
import flexgrid.solver.problem.CountedResource;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.ServiceLevel;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** The cheapest permitted routes under one set of fibre prices. They become candidates as they are found. */
public final class PricedRoutes {
    /** What a request pays for. */
    private enum Light {
        /** One fibre of each link. */
        ONE_WAY,
        /** Both fibres, and each junction that it passes. */
        TWO_WAY,
        /** The same, but no junction at which it could be regenerated. */
        REGENERATED
    }

    /** Each arc bears half the price of passing each of its ends, so a route is charged half too much at its own two. */
    private record Finder(RouteFinder routes, double[] passPrices) {}

    private record Key(RouteQuery query, Light light, RouteLimit limit) {}

    private record LevelKey(RouteQuery query, boolean oneWay, ServiceLevel level) {}

    private final Problem problem;
    private final Map<Light, Finder> finders = new EnumMap<>(Light.class);
    private final Prices prices;
    private final double[] twoWayWeights;
    private final double[] oneWayWeights;
    private final Map<Boolean, SegmentSearch> segmentSearches = new HashMap<>();
    private final Map<LevelKey, RouteSearchResult<RoutePair>> regenerated = new HashMap<>();
    private final double mostToll;
    private final int count;
    private final Map<Key, RouteSearchResult<RoutePair>> found = new HashMap<>();

    /**
     * Routes are found when they are asked for.
     *
     * @param tollShare a toll on every link, as a share of the mean price. It favours short routes among cheap ones.
     * @param count how many routes to find for each request
     */
    public PricedRoutes(Problem problem, Prices prices, double tollShare, int count) {
        this.problem = problem;
        this.count = count;
        double mean = prices.meanOnFibres();
        double toll = tollShare * (mean > 0 ? mean : 1);
        mostToll = 2 * toll * 2 * problem.network().nodes();
        double[] both = new double[2 * problem.network().links()];
        double[] single = new double[both.length];
        SplittableRandom tieBreaker = new SplittableRandom(0);
        for (int arc = 0; arc < both.length; arc++) {
            double extra = toll * (1 + tieBreaker.nextDouble() / 64);
            single[arc] = extra + prices.of(problem.fibreIndex().ofArc(arc));
            both[arc] = single[arc] + (problem.fibreIndex().directed() ? prices.of(Arcs.reverse(arc)) : 0);
        }
        this.prices = prices;
        twoWayWeights = both;
        oneWayWeights = single;
    }

    private Light light(int r) {
        Request request = problem.request(r);
        return request.oneWay()
                ? Light.ONE_WAY
                : problem.pool().maker().maxRegenerations(request) > 0 ? Light.REGENERATED : Light.TWO_WAY;
    }

    private double[] passPrices(Light light) {
        double[] byNode = prices.throughNodes();
        Arrays.setAll(
                byNode,
                node -> light == Light.ONE_WAY
                                || (light == Light.REGENERATED
                                        && problem.pool().maker().regenerators(node) > 0)
                        ? 0
                        : byNode[node]);
        return byNode;
    }

    private Finder finder(Light light) {
        return finders.computeIfAbsent(light, key -> {
            Network network = problem.network();
            double[] pass = passPrices(light);
            double[] weights = (light == Light.ONE_WAY ? oneWayWeights : twoWayWeights).clone();
            Arrays.setAll(weights, arc -> weights[arc] + (pass[network.tail(arc)] + pass[network.head(arc)]) / 2);
            return new Finder(new RouteFinder(network, weights), pass);
        });
    }

    /** What the request pays at least for a slot on all its legs, by the least weight of a search. */
    private double priceOf(int r, RouteSearchResult<RoutePair> cheapest) {
        double[] pass = finder(light(r)).passPrices();
        RouteQuery query = problem.pool().query(r);
        int legs = problem.request(r).protection() == null ? 1 : 2;
        double atEnds = legs * (pass[query.from()] + pass[query.to()]) / 2;
        return Math.max(0, cheapest.leastWeight() - mostToll - atEnds * (1 + 1e-9));
    }

    /** Gives every request that may have more routes its cheapest ones, for each reach of its modes. */
    public void addAll(BooleanSupplier stop) {
        for (int r = 0; r < problem.requests() && !stop.getAsBoolean(); r++) {
            if (!problem.complete(r) && problem.pool().choosesModes(r)) {
                for (ServiceLevel level :
                        problem.pool().levels(r).stream().limit(1).toList()) {
                    leastPayment(r, level, 1, Tuning.Routes.BRANCHES);
                    addAt(r, level, 1, cheapest(r, RouteLimit.NONE));
                }
            } else if (!problem.complete(r)) {
                addFor(r);
            }
        }
    }

    /** Once a mode has its margin on all the cheapest routes, the wider modes after it have nothing to add. */
    private void addFor(int r) {
        for (ModeSelector.Reach reach : problem.modes().reaches(problem.request(r))) {
            leastPrice(r, reach.limit());
            if (reach.limit().test() != null && cheapest(r, reach.limit()).equals(cheapest(r, RouteLimit.NONE))) {
                return;
            }
        }
    }

    /** No permitted route within the limit costs less per slot. Infinite if there is none. */
    double leastPrice(int r, RouteLimit limit) {
        RouteSearchResult<RoutePair> cheapest = cheapest(r, limit);
        for (RoutePair routes : cheapest.routes()) {
            problem.pool().add(r, routes);
        }
        return priceOf(r, cheapest);
    }

    /**
     * No lightpath of a request that chooses its modes pays less for a level, with a share of the cost of its carriers. Infinite if there
     * is none.
     */
    double leastPayment(int r, ServiceLevel level, double costShare, int branches) {
        RouteQuery query = problem.pool().query(r);
        double atEnds = 0;
        for (int node : problem.resources().sites().any() ? new int[] {query.from(), query.to()} : new int[0]) {
            atEnds += Arrays.stream(level.options())
                    .mapToDouble(option -> prices.ofEnd(node, option))
                    .min()
                    .orElse(0);
        }
        return leastOnTheWay(r, level, costShare, branches)
                + (problem.request(r).protection() == null ? 1 : 2) * atEnds;
    }

    /** The same without what it pays at its two ends. */
    private double leastOnTheWay(int r, ServiceLevel level, double costShare, int branches) {
        Request request = problem.request(r);
        List<SegmentSearch.Option> options = level.forSearch(problem.guard(), costShare);
        double least = Double.POSITIVE_INFINITY;
        if (CandidateMaker.hasSameFrequency(request)) {
            for (SegmentSearch.Option option : options) {
                least = Math.min(least, 2 * option.charge() + option.width() * leastPrice(r, option.limit()));
                addAt(r, level, costShare, cheapest(r, option.limit()));
            }
            return least;
        }
        RouteQuery query = problem.pool().query(r);
        RouteSearchResult<RoutePair> cheapest = regenerated.computeIfAbsent(
                new LevelKey(query, request.oneWay(), level),
                key -> new RegeneratedRoutes(
                                segmentSearch(key.oneWay()),
                                query,
                                problem.pool().maker().maxRegenerations(request),
                                options)
                        .cheapest(branches));
        addAt(r, level, costShare, cheapest);
        IntSummaryStatistics widths =
                options.stream().mapToInt(SegmentSearch.Option::width).summaryStatistics();
        least = Math.max(0, cheapest.leastWeight() - mostToll * widths.getMax());
        if (request.protection() == null || least == Double.POSITIVE_INFINITY) {
            return least;
        }
        // A few branches prove little of what a pair of routes pays for its slots, and the cheapest pair of all proves
        // that.
        addAt(r, level, costShare, cheapest(r, RouteLimit.NONE));
        double charge =
                options.stream().mapToDouble(SegmentSearch.Option::charge).min().orElseThrow();
        return Math.max(least, 2 * charge + widths.getMin() * leastPriceOfAny(r));
    }

    private void addAt(int r, ServiceLevel level, double costShare, RouteSearchResult<RoutePair> routes) {
        routes.routes().forEach(each -> problem.pool().add(r, each, level, prices, costShare));
    }

    private SegmentSearch segmentSearch(boolean isOneWay) {
        return segmentSearches.computeIfAbsent(
                isOneWay,
                key -> new SegmentSearch(
                        problem.network(),
                        key ? oneWayWeights : twoWayWeights,
                        new SegmentSearch.Sites(
                                problem.pool().maker()::regenerators,
                                node -> prices.of(CountedResource.REGENERATORS, node),
                                passPrices(key ? Light.ONE_WAY : Light.TWO_WAY))));
    }

    /** The same over all permitted routes, which are not added. */
    double leastPriceOfAny(int r) {
        return priceOf(r, cheapest(r, RouteLimit.NONE));
    }

    private RouteSearchResult<RoutePair> cheapest(int r, RouteLimit limit) {
        Key key = new Key(problem.pool().query(r), light(r), limit);
        RouteSearchResult<RoutePair> cheapest = found.get(key);
        if (cheapest == null) {
            RouteSearchResult<RoutePair> any = limit.test() == null ? null : cheapest(r, RouteLimit.NONE);
            cheapest = any != null && any.routes().stream().allMatch(limit::permits)
                    ? any
                    : finder(key.light()).routes().find(key.query(), limit, count);
            found.put(key, cheapest);
        }
        return cheapest;
    }
}
