package flexgrid.solver.explain;

import flexgrid.limits.Limits;
import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.optics.ModeSelector;
import flexgrid.routing.Network;
import flexgrid.routing.RegeneratedRoutes;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import flexgrid.routing.RouteSearchResult;
import flexgrid.routing.SegmentSearch;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.CandidateMaker;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.Routing;
import flexgrid.solver.problem.ServiceLevel;
import flexgrid.solver.problem.Splitter;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a request that is not pinned could go if nothing were lit or reserved, under some or all of the rules. Not thread-safe. */
final class EmptyNetwork {
    /** Each includes those before it. */
    enum Rule {
        REACH,
        MARGIN,
        /** Its carriers together are no wider than the band. */
        BAND,
        TUNING,
        FIXED_GRID,
        /** Each site has a regenerator for each carrier. */
        REGENERATORS,
        /** A leg has at most {@link Limits#REGENERATIONS} sites. */
        REGENERATIONS
    }

    private static final int ROUTES_TRIED = 16;

    private final Problem problem;
    private final ModeSelector modes;
    private final RouteFinder finder;
    private final CandidateMaker maker;
    private final SegmentSearch search;

    EmptyNetwork(Problem problem, RouteFinder finder) {
        this.problem = problem;
        this.finder = finder;
        modes = problem.modes();
        maker = new CandidateMaker(problem.scenario(), problem.fibreIndex(), modes, problem.slots());
        Network network = problem.network();
        search = new SegmentSearch(
                network,
                network.lengthWeights(),
                new SegmentSearch.Sites(maker::regenerators, node -> 0, new double[network.nodes()]));
    }

    /** A way to serve the request under every rule; null if none is found. */
    @Nullable
    Candidate candidate(int r) {
        return routes(r, Rule.REGENERATIONS).routes().stream()
                .flatMap(routes -> on(r, routes))
                .findFirst()
                .orElse(null);
    }

    private Stream<Candidate> on(int r, RoutePair routes) {
        Request request = problem.request(r);
        if (!maker.choosesModes(request)) {
            return problem.pool().inEmptyBand(r, routes).stream();
        }
        Splitter splitter = new Splitter(maker, problem.guard(), problem.contiguous());
        Routing routing = maker.routing(request, routes);
        return maker.levels().of(request).stream()
                .sorted(Comparator.comparingLong(ServiceLevel::quantity))
                .map(level ->
                        splitter.lightest(routing, level, Splitter.Weights.LEAST_EQUIPMENT, Double.POSITIVE_INFINITY))
                .filter(Objects::nonNull);
    }

    /** Some routes that obey a rule, the shortest first. If there are none and the result is complete, none exists. */
    RouteSearchResult<RoutePair> routes(int r, Rule rule) {
        Request request = problem.request(r);
        List<SegmentSearch.Option> options = options(request, rule).distinct().toList();
        RouteQuery query = problem.pool().query(r);
        int regenerations = maker.maxRegenerations(request);
        if (options.isEmpty()) {
            return new RouteSearchResult<>(List.of(), true, Double.POSITIVE_INFINITY);
        }
        if (regenerations > 0
                || (request.protection() != null
                        && maker.choosesModes(request)
                        && !CandidateMaker.hasSameFrequency(request))) {
            boolean limited = rule == Rule.REGENERATIONS && maker.madeRegenerations(request) == Limits.REGENERATIONS;
            return inSegments(query, limited ? Limits.REGENERATIONS : regenerations, options);
        }
        List<RouteSearchResult<RoutePair>> found = options.stream()
                .map(SegmentSearch.Option::limit)
                .distinct()
                .map(limit -> finder.find(query, limit, 1))
                .toList();
        return new RouteSearchResult<>(
                found.stream()
                        .flatMap(each -> each.routes().stream())
                        .sorted(Comparator.comparingLong(RoutePair::metres))
                        .toList(),
                found.stream().allMatch(RouteSearchResult::complete),
                0);
    }

    /** The search from site to site misses no route, but only estimates margins. If its route lacks one, the shortest are tried. */
    private RouteSearchResult<RoutePair> inSegments(
            RouteQuery query, int regenerations, List<SegmentSearch.Option> options) {
        Predicate<RoutePair> works = routes -> routes.legs().stream()
                .mapToInt(leg -> RegeneratedRoutes.fewestSegments(leg, options, maker::regenerators))
                .allMatch(segments -> segments < Integer.MAX_VALUE && segments - 1 <= regenerations);
        RouteSearchResult<RoutePair> found =
                new RegeneratedRoutes(search, query, regenerations, options).cheapest(Tuning.Routes.BRANCHES_TO_PROVE);
        if (found.complete() || found.routes().stream().anyMatch(works)) {
            return found;
        }
        RouteSearchResult<RoutePair> shortest = finder.findSome(query, RouteLimit.NONE, ROUTES_TRIED);
        return new RouteSearchResult<>(
                shortest.routes().stream().filter(works).limit(1).toList(), shortest.complete(), 0);
    }

    /** Until regenerators are counted, each option takes one. */
    private Stream<SegmentSearch.Option> options(Request request, Rule rule) {
        if (request.demand() instanceof Demand.Width) {
            RouteLimit anyGrid =
                    rule == Rule.REACH ? RouteLimit.NONE : modes.limits().gsnrLimit(request);
            return rule.compareTo(Rule.BAND) < 0
                    ? Stream.of(new SegmentSearch.Option(anyGrid, 0, 1, 1))
                    : modes.reaches(request).stream()
                            .filter(reach -> !reach.widths().isEmpty())
                            .map(reach -> new SegmentSearch.Option(
                                    rule.compareTo(Rule.FIXED_GRID) < 0 ? anyGrid : reach.limit(), 0, 1, 1));
        }
        return modes.permitted(request).stream()
                .filter(mode -> obeys(request, mode, rule))
                .map(mode -> {
                    int carriers = modes.minCarriers(request, mode);
                    RouteLimit limit = switch (rule) {
                        case REACH -> RouteLimit.metres(mode.reachMetres());
                        case MARGIN, BAND, TUNING -> modes.limits().signalLimit(mode, request.oneWay());
                        case FIXED_GRID, REGENERATORS, REGENERATIONS ->
                            modes.limits().limit(mode, carriers, request.oneWay());
                    };
                    return new SegmentSearch.Option(limit, 0, 1, rule.compareTo(Rule.REGENERATORS) < 0 ? 1 : carriers);
                });
    }

    /** Whether a mode obeys what a rule asks whatever the route. */
    boolean obeys(Request request, Mode mode, Rule rule) {
        return switch (rule) {
            case REACH, MARGIN -> true;
            case BAND ->
                (long) modes.minCarriers(request, mode)
                                * problem.scenario().grid().slotsFor(mode.widthMHz())
                        <= problem.slots();
            default -> !modes.inMode(request, mode).isEmpty();
        };
    }
}
