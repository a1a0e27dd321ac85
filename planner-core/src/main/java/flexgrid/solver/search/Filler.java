package flexgrid.solver.search;

import flexgrid.limits.Limits;
import flexgrid.model.Request;
import flexgrid.optics.WidthOptions;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.routing.OpenRoutes;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.BlockPairs;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.CandidateMaker;
import flexgrid.solver.problem.Partner;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SegmentOption;
import flexgrid.solver.problem.ServiceLevel;
import flexgrid.solver.problem.SiteUse;
import flexgrid.solver.problem.SpectrumState;
import flexgrid.solver.problem.Splitter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds blocked requests to a plan and moves nothing: over any permitted route, in any mode, and with any regenerator sites.
 * The other searches choose among a few listed routes, and may miss the one long way round that is still free.
 */
public final class Filler {
    /** The most work for one request. Whether two disjoint routes have room is a hard question in general. */
    private static final long MAX_LABELS = 1_000_000;

    /** What became of a request. */
    public enum Outcome {
        SERVED,
        /** Proved, for the spectrum as it stands. */
        NO_ROOM,
        OUT_OF_TIME,
        TOO_MANY_ROUTES
    }

    /** Its two ends are -1 unless their add/drop has contention. */
    private record Shape(int slots, @Nullable BitSet tuned, boolean oneWay, int from, int to) {}

    private final Problem problem;
    private final CandidateMaker maker;
    private final SpectrumState state;
    private final Placer placer;
    private final Splitter splitter;
    private final OpenRoutes.Sites sites;
    private final OpenRoutes routes;
    private final BooleanSupplier stop;
    private final boolean bySites;
    /** By arc, the slots at which a block can start; null until they are asked for. */
    private final Map<Shape, long[][]> starts = new HashMap<>();
    /** Requests with no id. The spectrum only fills, so their twins have no room either. */
    private final Set<Request> withoutRoom = new HashSet<>();

    /** It prefers few regenerators, and then short routes. */
    public Filler(Problem problem, Assignment start, BooleanSupplier stop) {
        this(problem, start, problem.network().weights(problem.scenario().routeMetric()), null, stop);
    }

    /**
     * With other preferences, which may change between requests.
     *
     * @param arcWeights as for {@link OpenRoutes}
     * @param ownSites null for what the plan leaves of the scenario's regenerators
     */
    public Filler(
            Problem problem,
            Assignment start,
            double[] arcWeights,
            OpenRoutes.@Nullable Sites ownSites,
            BooleanSupplier stop) {
        this.problem = problem;
        this.stop = stop;
        maker = problem.pool().maker();
        state = new SpectrumState(problem, false);
        state.load(start);
        placer = new Placer(state, PricedCandidates.none(problem), new FastRandom(0), true);
        splitter = new Splitter(state, placer.allowed());
        bySites = ownSites != null;
        double longest = Arrays.stream(arcWeights).sum();
        sites = ownSites != null
                ? ownSites
                : new OpenRoutes.Sites(state.assignment()::spareRegenerators, (node, carriers) -> longest * carriers);
        routes = new OpenRoutes(problem.network(), arcWeights, sites, stop);
    }

    /** The plan so far. */
    public Assignment plan() {
        return state.assignment();
    }

    /** Gives a request what it has in another plan, if that is still free. */
    public void keep(int r, Assignment other) {
        Candidate candidate = other.candidate(r);
        if (candidate != null && !plan().served(r)) {
            placer.insertAt(r, candidate, other.level(r), other.blocks(r));
            starts.clear();
        }
    }

    /** Serves a blocked request if it has room. A required one takes its least width, and any other the most that fits. */
    public Outcome add(int r) {

        if (problem.complete(r)) {
            return place(r, Arrays.stream(problem.candidates(r))) ? Outcome.SERVED : Outcome.NO_ROOM;
        }
        Request twin = problem.partners(r).length == 0 ? problem.request(r).withId("") : problem.request(r);
        Outcome outcome = withoutRoom.contains(twin) ? Outcome.NO_ROOM : add(r, routing -> true);
        if (outcome == Outcome.NO_ROOM) {
            withoutRoom.add(twin);
        }
        return outcome;
    }

    /** The same by a search, which passes over the routings that are not wanted. */
    public Outcome add(int r, Predicate<RoutePair> wanted) {
        if (stop.getAsBoolean()) {
            return Outcome.OUT_OF_TIME;
        }
        routes.allow(MAX_LABELS);
        if (search(r, routing -> wanted.test(routing) && light(r, routing))) {
            return Outcome.SERVED;
        }
        if (routes.gaveUp()) {
            return stop.getAsBoolean() ? Outcome.OUT_OF_TIME : Outcome.TOO_MANY_ROUTES;
        }
        return Outcome.NO_ROOM;
    }

    private boolean search(int r, Predicate<RoutePair> taker) {
        Request request = problem.request(r);
        RouteQuery query = apartFromPartners(r);
        if (request.pinned()) {
            OpenRoutes.Leg anywhere = leg(0, new OpenRoutes.Option(RouteLimit.NONE, 1, arc -> placer.allowed(), 1));
            return routes.offer(query, request.route().isEmpty() ? pinned(r) : anywhere, anywhere, false, taker);
        }
        List<ServiceLevel> levels = problem.pool().levels(r);
        if (!hasRoomToEnd(query.from(), levels) || !hasRoomToEnd(query.to(), levels)) {
            return false;
        }
        OpenRoutes.Option[] options = levels.stream()
                .skip(Math.max(0, levels.size() - 1))
                .flatMap(least -> Arrays.stream(least.options()).map(option -> option(request, least, option)))
                .toArray(OpenRoutes.Option[]::new);
        boolean sameFrequency = CandidateMaker.hasSameFrequency(request);
        boolean oneMode = request.protection() != null && (sameFrequency || !maker.choosesModes(request));
        return (oneMode
                        ? Arrays.stream(options).map(option -> leg(0, option))
                        : Stream.of(leg(maxRegenerations(request), options)))
                .anyMatch(leg -> routes.offer(query, leg, leg, sameFrequency, taker));
    }

    /** The planner's own limit is left out where there are too few sites to reach it, since a limit makes more labels. */
    private int maxRegenerations(Request request) {
        return maker.madeRegenerations(request) == Limits.REGENERATIONS
                ? Limits.REGENERATIONS
                : maker.maxRegenerations(request);
    }

    private RouteQuery apartFromPartners(int r) {
        RouteQuery query = problem.pool().query(r);
        for (Partner partner : problem.partners(r)) {
            Candidate theirs = plan().candidate(partner.request());
            if (theirs != null) {
                query = query.avoiding(problem.network(), theirs.routes().working(), partner.kind());
            }
        }
        return query;
    }

    private OpenRoutes.Leg leg(int maxRegenerations, OpenRoutes.Option... options) {
        return new OpenRoutes.Leg(List.of(options), maxRegenerations, placer.allowed());
    }

    /** A pin with no route has one block. */
    private OpenRoutes.Leg pinned(int r) {
        Request request = problem.request(r);
        int[] pin = problem.pin(r, 0);
        BitSet first = new BitSet();
        first.set(pin[0]);
        return leg(
                0,
                new OpenRoutes.Option(
                        RouteLimit.metres(problem.modes().maxReachMetres(request)),
                        1,
                        starts(shape(request, pin[1], first)),
                        1));
    }

    private OpenRoutes.Option option(Request request, ServiceLevel level, SegmentOption option) {
        WidthOptions widths = option.widths();
        int run = problem.contiguous() ? option.slots() : widths.grainSlots(widths.levelFor(level.quantity()));
        return new OpenRoutes.Option(
                option.limit(),
                option.carriers(),
                starts(shape(request, run, option.firstSlots())),
                option.slots() / run);
    }

    private Shape shape(Request request, int slots, @Nullable BitSet tuned) {
        IntUnaryOperator contended =
                node -> state.addDrops().hasContention(node) && !(request.pinned() && !request.toBuild()) ? node : -1;
        Network network = problem.network();
        return new Shape(
                slots,
                tuned,
                request.oneWay(),
                contended.applyAsInt(network.node(request.from())),
                contended.applyAsInt(network.node(request.to())));
    }

    /** Whether a site has room for the end of one of a request's legs, in some mode. That spares a search of all routes. */
    private boolean hasRoomToEnd(int node, List<ServiceLevel> levels) {
        SiteUse use = plan().sites();
        return !use.any()
                || levels.isEmpty()
                || Arrays.stream(levels.get(levels.size() - 1).options())
                        .anyMatch(option -> use.lack(node, use.parts().of(option)) == null);
    }

    private IntFunction<long[]> starts(Shape shape) {
        long[][] byArc = starts.computeIfAbsent(
                shape, key -> new long[2 * problem.network().links()][]);
        long[] tuned = shape.tuned() == null
                ? placer.allowed()
                : Arrays.copyOf(shape.tuned().toLongArray(), placer.allowed().length);
        return arc -> {
            if (byArc[arc] == null) {
                long[] free = free(
                        shape.oneWay()
                                ? new int[] {problem.fibreIndex().ofArc(arc)}
                                : problem.fibreIndex().ofLink(Arcs.link(arc)));
                if (problem.network().tail(arc) == shape.from()) {
                    state.addDrops().restrict(shape.from(), true, shape.oneWay(), 1, free);
                }
                if (problem.network().head(arc) == shape.to()) {
                    state.addDrops().restrict(shape.to(), false, shape.oneWay(), 1, free);
                }
                if (!plan().sites().canLight(Arcs.link(arc))) {
                    Arrays.fill(free, 0);
                }
                Bits.keepRunStarts(free, shape.slots());
                Arrays.setAll(free, word -> free[word] & tuned[word]);
                byArc[arc] = free;
            }
            return byArc[arc];
        };
    }

    private long[] free(int[] fibres) {
        long[] free = placer.allowed().clone();
        state.spectrum().free(fibres, placer.allowed(), free);
        return free;
    }

    /** Places a request on some routes if there is any way to, and with the least equipment if that is easily found. */
    private boolean light(int r, RoutePair routing) {
        Request request = problem.request(r);
        if (!maker.choosesModes(request)) {
            return place(r, problem.pool().inEmptyBand(r, routing).stream());
        }
        List<ServiceLevel> levels = problem.pool().levels(r);
        ServiceLevel least = levels.get(levels.size() - 1);
        for (ServiceLevel level : bySites ? List.<ServiceLevel>of() : problem.required(r) ? List.of(least) : levels) {
            Candidate lightest = splitter.lightest(
                    maker.routing(request, routing), level, Splitter.Weights.LEAST_EQUIPMENT, Double.POSITIVE_INFINITY);
            if (place(r, Stream.ofNullable(lightest))) {
                return true;
            }
        }
        return place(
                r,
                CandidateMaker.hasSameFrequency(request)
                        ? Arrays.stream(least.options())
                                .filter(option -> option.limit().permits(routing))
                                .map(option -> maker.of(
                                        request, routing, routing.legs(), Collections.nCopies(2, option.widths())))
                        : Stream.ofNullable(new RouteLighter(problem, r, routing, least, sites, this::hasRoom).find()));
    }

    private boolean hasRoom(Candidate segment) {
        long[] free = free(segment.fibres(0));
        return problem.contiguous()
                ? segment.levelIn(0, free, true) > 0
                : BlockPairs.fillFromBelow(free, problem.guard(), segment.widths(0), segment.minLevel(), null) > 0;
    }

    /** On the first of some candidates that has room. */
    private boolean place(int r, Stream<Candidate> candidates) {
        boolean placed = candidates.anyMatch(candidate -> placer.insert(r, candidate, problem.required(r)));
        if (placed) {
            starts.clear();
        }
        return placed;
    }
}
