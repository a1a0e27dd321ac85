package flexgrid.solver.load;

import flexgrid.model.Demand;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.optics.WidthOptions;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.RoutingTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** What arrivals are drawn from, and the ways to serve each. It never changes, so any number of runs may share one. */
public final class OfferedTraffic {
    /** Of a request with more levels of service, so many are tried, evenly spread. */
    private static final int MAX_LEVELS = 8;

    /** Under a deadline, each request first gets one route and then so many, in case there is no time for all. */
    private static final int FEW_ROUTES = 4;

    record Choice(Candidate candidate, int level) {}

    private record Key(RoutePair routes, boolean oneWay, List<Object> segments) {}

    final Problem problem;

    /** The requests that arrive. */
    final int[] requests;

    /** For each of those, groups of ways that carry the same, the most first. Each group is in the order of its routes. */
    final Way[][][] ways;

    /** What each asks for in Gb/s; 0 if it asks for slots. */
    final double[] gbps;

    /** A fibre's bitset holds the band and one guard above it. */
    final int words;

    private final Map<Key, Way> known = new HashMap<>();

    private final boolean allRoutes;

    private OfferedTraffic(Problem problem, boolean allRoutes) {
        this.problem = problem;
        this.allRoutes = allRoutes;
        words = Bits.words(problem.slots() + problem.guard() + 1);
        requests = IntStream.range(0, problem.requests())
                .filter(r -> !problem.pinned(r) && !problem.lackedTimeToRoute(r))
                .toArray();
        gbps = Arrays.stream(requests)
                .mapToDouble(r -> problem.request(r).demand() instanceof Demand.Rate rate
                        ? rate.maxGbps().doubleValue()
                        : 0)
                .toArray();
        Map<List<List<Way>>, Way[][]> lists = new HashMap<>();
        ways = Arrays.stream(requests)
                .mapToObj(r -> lists.computeIfAbsent(
                        choices(r).stream()
                                .map(group -> group.stream()
                                        .map(choice -> way(r, choice))
                                        .toList())
                                .toList(),
                        groups -> groups.stream()
                                .map(group -> group.toArray(Way[]::new))
                                .toArray(Way[][]::new)))
                .toArray(Way[][][]::new);
    }

    /** With each request's shortest routes. The scenario is checked, and its pins have routes. */
    public static OfferedTraffic onShortestRoutes(Scenario scenario, RouteMetric metric, int routes, Budget budget) {
        return inTime(routes, budget, (count, time) -> Problem.of(scenario.withRouteMetric(metric), count, time));
    }

    /** With the routes that {@link Policy#BEST} chooses from: those of the fewest links, and the shortest, which allow narrower modes. */
    public static OfferedTraffic onManyRoutes(Scenario scenario, Budget budget) {
        return inTime(Tuning.Load.ROUTES_BY_HOPS, budget, (count, time) -> {
            Problem problem = Problem.of(scenario.withRouteMetric(RouteMetric.HOPS), count, time);
            RouteFinder finder =
                    new RouteFinder(problem.network(), problem.network().lengthWeights());
            Map<RouteQuery, List<RoutePair>> shortest = new HashMap<>();
            for (int r = 0; r < problem.requests() && !budget.over(); r++) {
                for (RoutePair routes : problem.pinned(r)
                        ? List.<RoutePair>of()
                        : shortest.computeIfAbsent(
                                problem.pool().query(r),
                                query -> finder.find(query, RouteLimit.NONE, Math.min(count, Tuning.Load.ROUTES_BY_KM))
                                        .routes())) {
                    problem.pool().add(r, routes);
                }
            }
            return problem;
        });
    }

    /** All requests get as many routes, so that the end of the time does not favour some. */
    private static OfferedTraffic inTime(int routes, Budget budget, BiFunction<Integer, RoutingTime, Problem> routed) {
        RoutingTime time = RoutingTime.until(budget);
        int count = budget.timed() ? 1 : routes;
        Budget round = budget.share(1);
        Problem problem = routed.apply(count, time);
        boolean whole = !budget.over();
        while (count < routes && whole) {
            count = count < FEW_ROUTES && routes > 2 * FEW_ROUTES ? FEW_ROUTES : routes;
            // More routes take at least twice as long.
            whole = !budget.keeping(round.elapsed().multipliedBy(2)).over();
            round = budget.share(1);
            Problem fuller = whole ? routed.apply(count, time) : problem;
            whole &= !budget.over();
            problem = whole ? fuller : problem;
        }
        return new OfferedTraffic(problem, whole);
    }

    /** False if the time may have left some request fewer routes than were asked for. */
    public boolean hasAllRoutes() {
        return allRoutes;
    }

    /** How many requests never arrive, because there was no time to find them a route. */
    public long leftOut() {
        return IntStream.range(0, problem.requests())
                .filter(problem::lackedTimeToRoute)
                .count();
    }

    public boolean isEmpty() {
        return requests.length == 0;
    }

    /** What a request has on one of its ways, with these first slots. */
    void serve(int drawn, Way way, int[] firstSlots, Assignment plan) {
        int r = requests[drawn];
        Choice choice = choices(r).stream()
                .flatMap(List::stream)
                .filter(each -> way.equals(known.get(key(r, each))))
                .findFirst()
                .orElseThrow();
        plan.serve(r, choice.candidate, choice.level, firstSlots);
    }

    private Collection<List<Choice>> choices(int r) {
        Map<Long, List<Choice>> byQuantity = new TreeMap<>(Comparator.reverseOrder());
        for (Candidate candidate : problem.candidates(r)) {
            int[] levels = IntStream.iterate(candidate.maxLevel(), level -> level > 0, candidate::below)
                    .toArray();
            int tried = Math.min(MAX_LEVELS, levels.length);
            for (int i = 0; i < tried; i++) {
                int level = levels[i * (levels.length - 1) / Math.max(1, tried - 1)];
                byQuantity
                        .computeIfAbsent(candidate.quantity(level), quantity -> new ArrayList<>())
                        .add(new Choice(candidate, level));
            }
        }
        return byQuantity.values();
    }

    private Key key(int r, Choice choice) {
        List<Object> segments = new ArrayList<>();
        for (int segment = 0; segment < choice.candidate.segments(); segment++) {
            WidthOptions widths = choice.candidate.widths(segment);
            segments.addAll(List.of(
                    choice.candidate.route(segment).hops(),
                    widths.slots(choice.level),
                    widths.carriers(choice.level),
                    Optional.ofNullable(widths.firstSlots(choice.level)),
                    problem.resources().sites().parts().of(widths, choice.level)));
        }
        return new Key(choice.candidate.routes(), problem.request(r).oneWay(), segments);
    }

    private Way way(int r, Choice choice) {
        return known.computeIfAbsent(key(r, choice), key -> {
            Candidate candidate = choice.candidate;
            int[][] fibres = IntStream.range(0, candidate.segments())
                    .mapToObj(candidate::fibres)
                    .toArray(int[][]::new);
            int[] slots = IntStream.range(0, fibres.length)
                    .map(segment -> candidate.slots(segment, choice.level) + problem.guard())
                    .toArray();
            int[] counted = Arrays.stream(candidate.counted())
                    .flatMap(resource -> IntStream.of(resource, candidate.units(resource, choice.level)))
                    .toArray();
            return new Way(
                    fibres,
                    slots,
                    IntStream.range(0, fibres.length)
                            .mapToObj(segment -> starts(candidate, segment, choice.level))
                            .toArray(long[][]::new),
                    counted,
                    IntStream.range(0, fibres.length)
                            .map(segment -> slots[segment] * fibres[segment].length)
                            .sum(),
                    choice,
                    r);
        });
    }

    private long[] starts(Candidate candidate, int segment, int level) {
        long[] band = problem.fixedSpectrum().below(problem.slots());
        long[] free = new long[band.length];
        problem.fixedSpectrum().free(candidate.fibres(segment), band, free);
        Bits.keepRunStarts(free, candidate.slots(segment, level));
        BitSet tuned = candidate.widths(segment).firstSlots(level);
        long[] allowed = tuned == null ? band : Arrays.copyOf(tuned.toLongArray(), band.length);
        Arrays.setAll(free, word -> free[word] & allowed[word]);
        return Arrays.copyOf(free, words);
    }
}
