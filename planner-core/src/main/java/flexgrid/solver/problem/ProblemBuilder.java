package flexgrid.solver.problem;

import flexgrid.model.Demand;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.UsableSpectrum;
import flexgrid.routing.Network;
import flexgrid.routing.RegeneratedRoutes;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import flexgrid.routing.RouteSearchResult;
import flexgrid.routing.SegmentSearch;
import flexgrid.solver.Tuning;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Problem}: gives each request its first candidates, lays the pins, and settles what those leave the others. */
final class ProblemBuilder {
    /** Requests with the same key have the same routes. */
    private record Key(
            int from,
            List<String> route,
            RouteRules rules,
            @Nullable Protection protection,
            boolean pinned,
            boolean paired,
            long reachMetres) {}

    private record Shared(RouteQuery query, RouteSearchResult<RoutePair> found) {}

    final Scenario scenario;
    final FibreIndex fibres;
    final ModeSelector modes;
    final Partner[][] partners;
    final Spectrum fixedSpectrum;
    final CandidatePool pool;
    final boolean[] frozen;
    final BitSet unsearched = new BitSet();
    boolean anyFixed;

    private final List<Request> requests;
    private final UsableSpectrum usable;
    private final RoutingTime time;
    private final RouteFinder finder;
    /** A live channel is never dropped for lack of time. */
    private final RouteFinder finderForPins;

    private final long[] band;
    private final long[] free;

    /** What the frozen pins leave of each counted resource. */
    int[] spare = {};

    /** What the live channels and the frozen pins add and drop. */
    final AddDrops addDrops;

    private @Nullable SegmentSearch segmentSearch;
    /** How many requests that need margins or sites have asked for routes. */
    private int withMargins;

    ProblemBuilder(Scenario scenario, RoutingTime time) {
        this.time = time;
        this.scenario = scenario;
        requests = scenario.requests();
        Network network = new Network(scenario.topology());
        fibres = new FibreIndex(network, requests.stream().anyMatch(Request::oneWay));
        modes = new ModeSelector(scenario, requests);
        partners = Partner.of(scenario);
        usable = UsableSpectrum.of(scenario);
        int slots = scenario.grid().slots();
        fixedSpectrum =
                new Spectrum(fibres.count(), slots, Math.min(scenario.grid().guardSlots(), slots));
        band = fixedSpectrum.below(slots);
        free = band.clone();
        for (int link = 0; link < network.links() && !usable.isWhole(); link++) {
            long[] excluded =
                    Arrays.copyOf(usable.excludedOn(network.linkId(link)).toLongArray(), band.length);
            for (int fibre : fibres.ofLink(link)) {
                fixedSpectrum.reserve(fibre, excluded);
            }
        }
        pool = new CandidatePool(scenario, fibres, modes, fixedSpectrum);
        addDrops = new AddDrops(scenario, network);
        frozen = new boolean[requests.size()];
        double[] weights = network.weights(scenario.routeMetric());
        finder = new RouteFinder(network, weights, time.modestEffort());
        finderForPins = new RouteFinder(network, weights);
    }

    /** Gives each request up to so many shortest routes, or just one once there is a hurry. */
    void findRoutes(int count) {
        Network network = fibres.network();
        // Going target by target lets the finder reuse its distances, and keeps the table of shared routes small.
        // If the time ends, the required requests have had theirs first.
        long[] byTarget = new long[requests.size()];
        Arrays.setAll(
                byTarget,
                r -> (scenario.mustServe(requests.get(r)) ? 0 : 1L << 62)
                        | (long) network.node(requests.get(r).to()) << 32
                        | r);
        Arrays.sort(byTarget);
        Map<Key, Shared> known = new HashMap<>();
        for (int i = 0; i < byTarget.length; i++) {
            if (i > 0 && byTarget[i] >>> 32 != byTarget[i - 1] >>> 32) {
                known.clear();
            }
            int r = (int) byTarget[i];
            Request request = requests.get(r);
            Key key = new Key(
                    network.node(request.from()),
                    request.route(),
                    request.rules(),
                    request.protection(),
                    request.pinned(),
                    partners[r].length > 0,
                    maxMetres(r));
            Shared shared = known.get(key);
            RouteQuery query = shared == null ? RouteQuery.of(network, request, key.paired()) : shared.query();
            if (isTooLate(request, shared == null && query.isHard())) {
                pool.start(r, query);
                unsearched.set(r);
                continue;
            }
            if (shared == null) {
                shared = new Shared(
                        query,
                        (key.pinned() ? finderForPins : finder)
                                .findSome(
                                        query,
                                        RouteLimit.metres(key.reachMetres()),
                                        time.oneRoute().getAsBoolean() ? 1 : count));
                known.put(key, shared);
            }
            pool.start(r, shared.query());
            unsearched.set(
                    r,
                    !key.pinned()
                            && !shared.found().complete()
                            && shared.found().routes().isEmpty()
                            && time.modestEffort().getAsBoolean());
            for (RoutePair routes : shared.found().routes()) {
                pool.add(r, routes);
            }
            if (pool.choosesModes(r)) {
                settleOrFindSites(r, shared.found(), count);
            } else if (shared.found().complete()
                    || pool.withRoom(modes.optionsAtBest(request)).isEmpty()
                    || (pool.candidates(r).length == 0 && addRoutesWithMargin(r))) {
                pool.settle(r, pool.candidates(r));
            }
        }
    }

    private boolean isTooLate(Request request, boolean hardRoute) {
        if (request.pinned()) {
            return false;
        }
        boolean needsMargins = pool.maker().choosesModes(request)
                || request.minGsnrDb() != null
                || (request.demand() instanceof Demand.Rate && modes.quality().isPresent());
        return (hardRoute && time.easyOnly().getAsBoolean())
                || (needsMargins
                        && ++withMargins > Tuning.Time.LEAST_WITH_MARGINS
                        && time.plainOnly().getAsBoolean());
    }

    /** No longer route is of use to a request. */
    private long maxMetres(int r) {
        Request request = requests.get(r);
        return request.hasSegments() || pool.maker().maxRegenerations(request) > 0
                ? Long.MAX_VALUE
                : modes.maxReachMetres(request);
    }

    /** If its shortest routes pass no sites that would do, a longer one may. */
    private void settleOrFindSites(int r, RouteSearchResult<RoutePair> found, int routes) {
        List<ServiceLevel> levels = pool.levels(r);
        if (found.complete() || levels.isEmpty()) {
            pool.settleIfFew(
                    r,
                    found.routes(),
                    routes >= Tuning.Routes.SMALL_PROBLEM
                            ? Tuning.Routes.LISTED_IN_SMALL_PROBLEM
                            : Tuning.Routes.LISTED);
        }
        if (pool.complete(r) || pool.candidates(r).length > 0) {
            return;
        }
        if (segmentSearch == null) {
            segmentSearch = new SegmentSearch(
                    fibres.network(),
                    fibres.network().lengthWeights(),
                    new SegmentSearch.Sites(
                            pool.maker()::regenerators,
                            node -> 0,
                            new double[fibres.network().nodes()]));
        }
        RouteSearchResult<RoutePair> further = new RegeneratedRoutes(
                        segmentSearch,
                        pool.query(r),
                        pool.maker().maxRegenerations(requests.get(r)),
                        levels.get(levels.size() - 1).forSearch(0, 0))
                .cheapest(Tuning.Routes.BRANCHES_TO_PROVE);
        further.routes().forEach(each -> pool.add(r, each));
        if (further.complete()) {
            pool.settle(r, CandidatePool.NONE);
        }
    }

    /** A longer route over better lines may have a margin where the shortest have none. Returns whether all such were found. */
    private boolean addRoutesWithMargin(int r) {
        List<ModeSelector.Reach> reaches = modes.reaches(requests.get(r));
        if (reaches.stream().allMatch(reach -> reach.limit().test() == null)) {
            return false;
        }
        boolean complete = true;
        for (ModeSelector.Reach reach : reaches) {
            RouteSearchResult<RoutePair> found = finder.find(pool.query(r), reach.limit(), Tuning.Routes.FIRST);
            found.routes().forEach(routes -> pool.add(r, routes));
            complete &= found.complete();
        }
        return complete;
    }

    /** Call this once, after {@link #findRoutes}. */
    Problem build() {
        installLiveChannels();
        anyFixed = freezePins() || !usable.isWhole();
        for (int r = 0; r < requests.size(); r++) {
            if (anyFixed && pool.complete(r) && !frozen[r]) {
                narrow(r);
            }
            for (Partner partner : partners[r]) {
                if (requests.get(r).pinned() || !time.easyOnly().getAsBoolean()) {
                    addRoutesDisjointFrom(r, partner);
                }
            }
        }
        return new Problem(this);
    }

    private void installLiveChannels() {
        SiteCapacities sites = pool.maker().resources().sites();
        for (int r = 0; r < requests.size() && (sites.any() || addDrops.any()); r++) {
            Candidate[] ways = pool.candidates(r);
            if (ways.length > 0 && ways[0].isLive()) {
                sites.install(ways);
                if (pool.complete(r) && pool.routes(r).count() == 1) {
                    sites.installLinks(ways[0]);
                }
                addDrops.install(r, ways[0]);
            }
        }
        spare = pool.maker().resources().limits();
    }

    private boolean freezePins() {
        SiteUse sites = new SiteUse(pool.maker().resources().sites());
        boolean any = false;
        for (int r = 0; r < requests.size(); r++) {
            Candidate[] candidates = pool.candidates(r);
            if (requests.get(r).pinned()
                    && pool.complete(r)
                    && candidates.length == 1
                    && usablePart(r, candidates[0]) != null
                    && sites.lack(candidates[0], candidates[0].maxLevel()) == null
                    && addDrops.admits(r, candidates[0], BlockPairs.ofPins(requests.get(r), candidates[0]))
                    && takeCounted(candidates[0])) {
                sites.take(candidates[0], candidates[0].maxLevel(), 1);
                addDrops.take(r, candidates[0], BlockPairs.ofPins(requests.get(r), candidates[0]), 1);
                for (int segment = 0; segment < candidates[0].segments(); segment++) {
                    fixedSpectrum.toggle(candidates[0].fibres(segment), BlockPairs.ofPin(requests.get(r), segment));
                }
                frozen[r] = true;
                any = true;
            }
        }
        return any;
    }

    /** Says whether there was enough. */
    private boolean takeCounted(Candidate pinned) {
        int first = pool.maker().resources().firstCounted();
        boolean enough = Arrays.stream(pinned.counted())
                .allMatch(resource -> pinned.units(resource, pinned.maxLevel()) <= spare[resource - first]);
        for (int resource : enough ? pinned.counted() : Resources.NONE) {
            spare[resource - first] -= pinned.units(resource, pinned.maxLevel());
        }
        return enough;
    }

    /** Drops the routes and widths that the fixed spectrum rules out, which tightens the bound. */
    private void narrow(int r) {
        pool.settle(
                r,
                Arrays.stream(pool.candidates(r))
                        .map(candidate -> usablePart(r, candidate))
                        .filter(Objects::nonNull)
                        .toArray(Candidate[]::new));
    }

    private @Nullable Candidate usablePart(int r, Candidate candidate) {
        for (Partner partner : partners[r]) {
            if (frozen[partner.request()] && partner.clashes(candidate, pool.candidates(partner.request())[0])) {
                return null;
            }
        }
        Request request = requests.get(r);
        int level = candidate.maxLevel();
        for (int segment = 0; segment < candidate.segments(); segment++) {
            fixedSpectrum.free(candidate.fibres(segment), band, free);
            if (request.pinned() && !BlockPairs.within(BlockPairs.ofPin(request, segment), free)) {
                return null;
            }
            level = Math.min(level, candidate.levelIn(segment, free, scenario.contiguous()));
        }
        return level == 0 ? null : candidate.upTo(level);
    }

    /** Adds, to both requests of a pair, a few routes that go together. The shortest routes of each often do not. */
    private void addRoutesDisjointFrom(int r, Partner partner) {
        int other = partner.request();
        int matched = 0;
        for (RoutePair theirs : finder.findSome(
                        pool.query(other), RouteLimit.metres(maxMetres(other)), Tuning.Routes.TRIED_FOR_PARTNER)
                .routes()) {
            RouteQuery query = pool.query(r).avoiding(fibres.network(), theirs.working(), partner.kind());
            List<RoutePair> ours = matched < Tuning.Routes.KEPT_FOR_PARTNER
                    ? finder.find(query, RouteLimit.metres(maxMetres(r)), 2).routes()
                    : List.of();
            if (!ours.isEmpty()) {
                matched++;
                pool.add(other, theirs);
                ours.forEach(routes -> pool.add(r, routes));
            }
        }
    }
}
