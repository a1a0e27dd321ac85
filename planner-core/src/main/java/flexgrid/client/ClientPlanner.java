package flexgrid.client;

import flexgrid.client.bound.GroomingBound;
import flexgrid.edit.Changes;
import flexgrid.model.Algorithm;
import flexgrid.model.Lightpath;
import flexgrid.model.LinkUse;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.ServicePath;
import flexgrid.objective.Claim;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.SlotOccupancy;
import flexgrid.solver.Budget;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.solver.engine.PlanningRun;
import flexgrid.solver.search.FastRandom;
import flexgrid.solver.search.WorkerPool;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans a scenario that has services. It grooms them onto trunks, and has the optical planner light those. Where spectrum is
 * short, it fills what is left around the trunks that were lit, and then grooms again with prices on the crowded links.
 */
public final class ClientPlanner {
    /** Each is a share of the time that is left when its step starts. */
    private static final double REQUESTS_TIME = 0.15;

    private static final double ROUTES_TIME = 0.15;
    private static final double FIRST_SEARCH_TIME = 0.04;
    private static final double LIGHTING_TIME = 0.08;
    private static final double SEARCH_TIME = 0.96;
    private static final double SEARCH_TIME_BESIDE_REQUESTS = 0.55;
    private static final double CROWDED_SEARCH_TIME = 0.25;
    private static final double FILLING_TIME = 0.04;
    private static final double LAST_FILLING_TIME = 0.25;
    private static final double BOUND_TIME = 0.4;
    private static final double BOUND_TIME_ON_ONE_THREAD = 0.25;

    /** The last lighting is given as long as the first took, up to this share of the whole time. */
    private static final double MAX_LIGHTING_RESERVE = 0.1;

    /** Where spectrum is short, no round starts in this last share of the whole time, which is for the blocked services. */
    private static final double LAST_FILLING_RESERVE = 0.3;

    private static final int MAX_PRICE_ROUNDS = 6;
    private static final int MAX_FILLING_ROUNDS = 8;

    /** A link that more than this share of is wanted gets dearer, by that many carriers' cost for each share over it. */
    private static final double CROWDED = 0.85;

    private static final double PRICE_STEP = 0.5;

    /** A search ends after so many steps, and so many more for the square of the number of services. */
    private static final long MIN_STEPS = 3000;

    private static final long STEPS_PER_SQUARE = 200;
    private static final long STEPS_PER_BOUND_ROUND = 50;
    private static final long MIN_BOUND_ROUNDS = 400;

    private final Scenario scenario;
    private final Options options;
    private final Progress progress;
    private final Budget whole;
    private final ClientProblem problem;
    private final ModeSelector selector;
    private final EarlierServices earlier;
    private final FastRandom seeds;
    private final int threads;
    private final Plan ofRequests;
    private final GroomedPlans plans;

    /** The scenario without its services, in which each live channel with spare capacity keeps one route. */
    private final Scenario optical;

    private final List<Lightpath> staying;
    private final double[] pricePerSlot;
    private boolean mixesModes;
    private volatile double bound;
    private volatile long reportedNanos;
    private Duration lighting = Duration.ZERO;

    private ClientPlanner(Scenario scenario, Options options, Progress progress, Budget whole) {
        this.scenario = scenario;
        this.options = options;
        this.progress = progress;
        this.whole = whole;
        problem = new ClientProblem(scenario);
        selector = new ModeSelector(scenario, List.of());
        earlier = EarlierServices.of(scenario, options);
        seeds = new FastRandom(options.seed());
        threads =
                options.threads() > 0 ? options.threads() : Runtime.getRuntime().availableProcessors();
        Scenario requestsOnly = scenario.withServices(List.of());
        ofRequests = planOptically(
                requestsOnly, options, options.maxChanges(), List.of(), progress, whole.share(REQUESTS_TIME));
        plans = new GroomedPlans(problem, ofRequests);
        Map<String, Lightpath> lit = Changes.byRequest(ofRequests.lightpaths());
        optical = requestsOnly.withRequests(scenario.requests().stream()
                .map(request -> request.pinned() && request.spareGbps() != null && lit.containsKey(request.id())
                        ? request.pinnedTo(lit.get(request.id()))
                        : request)
                .toList());
        Map<String, Lightpath> fixed = new LinkedHashMap<>(Changes.byRequest(earlier.lightpaths()));
        scenario.requests().stream()
                .filter(request -> request.pinned() && lit.containsKey(request.id()))
                .forEach(request -> fixed.put(request.id(), lit.get(request.id())));
        staying = List.copyOf(fixed.values());
        pricePerSlot = new double[problem.network.links()];
        mixesModes = scenario.objective() == Objective.MIN_COST;
    }

    /** The scenario has been checked, and the plan has not been validated yet. */
    public static Plan plan(Scenario scenario, Options options, Progress progress, Budget whole) {
        return new ClientPlanner(scenario, options, progress, whole).plan();
    }

    private Plan plan() {
        Round first = round(earlier.trunks(), staying, earlier.paths(), whole.share(ROUTES_TIME));
        Groomed best =
                repaired(light(first, search(first, whole.share(FIRST_SEARCH_TIME), null), whole.share(LIGHTING_TIME)));
        boolean crowded = IntStream.range(0, pricePerSlot.length).anyMatch(link -> pricePerSlot[link] > 0);
        double knownCost = best.paths().size() == problem.from.length
                ? plans.trunkCost(best) + plans.switchingCost(best).doubleValue()
                : Double.POSITIVE_INFINITY;
        Runnable bounding = bounding(knownCost);
        Round round = first;
        for (int rounds = 0; rounds < MAX_PRICE_ROUNDS; rounds++) {
            if (crowded && !whole.over()) {
                round = round(earlier.trunks(), staying, earlier.paths(), whole.share(ROUTES_TIME));
            }
            boolean besideRequests = !scenario.requests().stream().allMatch(Request::pinned)
                    || scenario.objective() == Objective.MIN_SPECTRUM;
            double share = crowded ? CROWDED_SEARCH_TIME : besideRequests ? SEARCH_TIME_BESIDE_REQUESTS : SEARCH_TIME;
            ServiceRouting routing = search(
                    round,
                    whole.keeping(Collections.min(List.of(lighting, whole.part(MAX_LIGHTING_RESERVE))))
                            .share(share),
                    rounds == 0 ? bounding : null);
            if (whole.over() && rounds > 0) {
                break;
            }
            Groomed lit = light(round, routing, whole.share(crowded ? 2 * LIGHTING_TIME : 0.9));
            Groomed next = repaired(lit);
            best = plans.betterFirst().compare(next, best) <= 0 ? next : best;
            crowded = !lit.fits();
            if (!crowded || whole.keeping(whole.part(LAST_FILLING_RESERVE)).over()) {
                break;
            }
        }
        if (!best.fits() && best.paths().size() < problem.from.length) {
            best = filled(best, LAST_FILLING_TIME);
        }
        Budget finishing = whole.share(1);
        ServiceReasons reasons = new ServiceReasons(
                problem,
                first.topology(),
                () -> finishing.over() && finishing.elapsed().toMillis() > 300);
        Plan plan = plans.assemble(
                best,
                bound,
                reasons,
                options,
                options.live().isEmpty() ? plans.saving(first.topology(), best) : List.of());
        Claim claim = Claim.of(scenario, plan);
        progress.report(new Progress.Update(
                whole.elapsed(),
                1,
                claim.value().doubleValue(),
                Objects.requireNonNullElse(claim.bound(), BigDecimal.ZERO).doubleValue(),
                plan.clients().blocked().size()));
        return plan;
    }

    /**
     * What one search starts from.
     *
     * @param trunks those that are lit already
     * @param paths that services have on those, and on live channels
     */
    private record Round(
            VirtualTopology topology, List<Request> trunks, List<Lightpath> lightpaths, int[][] had, int[][] paths) {}

    private Round round(
            List<Request> trunks, List<Lightpath> lightpaths, Map<String, ServicePath> paths, Budget budget) {
        LitLinks lit = new LitLinks(problem, trunks, lightpaths);
        SlotOccupancy occupancy = new SlotOccupancy(
                optical.withRequests(Stream.concat(optical.requests().stream(), trunks.stream())
                        .toList()),
                lightpaths);
        TrunkOptions trunkOptions = new TrunkOptions(problem, selector, occupancy, pricePerSlot.clone(), mixesModes);
        return new Round(
                TrunkRoutes.find(
                        problem,
                        trunkOptions,
                        lit.links(),
                        service ->
                                !paths.containsKey(problem.services.get(service).id()),
                        budget::over),
                trunks,
                lightpaths,
                lit.paths(earlier.paths()),
                lit.paths(paths));
    }

    private Runnable bounding(double knownCost) {
        return () -> {
            if (scenario.objective() == Objective.MIN_COST) {
                Budget budget = whole.share(threads == 1 ? BOUND_TIME_ON_ONE_THREAD : BOUND_TIME);
                long rounds = options.algorithm() == Algorithm.AUTO
                        ? Math.max(MIN_BOUND_ROUNDS, whole.steps() / STEPS_PER_BOUND_ROUND)
                        : MIN_BOUND_ROUNDS;
                bound = GroomingBound.lower(scenario, knownCost, budget::over, rounds);
            }
        };
    }

    /** Cools on every thread. One of them does some other work first, if there is any. */
    private ServiceRouting search(Round round, Budget given, @Nullable Runnable otherWork) {
        long services = problem.from.length;
        long steps = options.algorithm() == Algorithm.AUTO ? MIN_STEPS + STEPS_PER_SQUARE * services * services : 0;
        int workers = given.timed() ? Math.min(threads, 16) : 1;
        if (otherWork != null && workers == 1) {
            otherWork.run();
        }
        GroomingSearch.Shared shared = new GroomingSearch.Shared();
        boolean priced = DoubleStream.of(pricePerSlot).anyMatch(price -> price > 0);
        Budget budget = given.share(1).atMost(steps).until(() -> !priced && shared.isAtMost(bound));
        List<GroomingSearch> searches = Stream.generate(() ->
                        new GroomingSearch(problem, round.topology(), round.had(), earlier.maxMoved(), seeds.next()))
                .limit(workers)
                .toList();
        GroomingSearch main = searches.get(0);
        Budget starting = whole.share(1);
        main.start(round.paths(), () -> starting.over() && starting.elapsed().toMillis() > 500);
        earlier.requireKept(main.routing(), round.had(), options.maxChanges());
        int[][] start = main.routing().paths();
        WorkerPool.sideBySide(workers, worker -> {
            if (worker == 1 && otherWork != null) {
                otherWork.run();
            }
            if (worker > 0) {
                searches.get(worker).startLike(main, start);
            }
            searches.get(worker).cool(budget, shared, workers == 1, () -> report(shared));
        });
        main.routing().load(Objects.requireNonNull(shared.best()).paths());
        return main.routing();
    }

    private void report(GroomingSearch.Shared shared) {
        Duration elapsed = whole.elapsed();
        GroomingSearch.Found best = shared.best();
        if (best != null && elapsed.toNanos() - reportedNanos > 200_000_000) {
            reportedNanos = elapsed.toNanos();
            Claim claim = Claim.of(scenario, ofRequests);
            boolean byCost = scenario.objective() == Objective.MIN_COST;
            progress.report(new Progress.Update(
                    elapsed,
                    Math.min(1, whole.used(0)),
                    claim.value().doubleValue() + (byCost ? best.cost() : 0),
                    Objects.requireNonNullElse(claim.bound(), BigDecimal.ZERO).doubleValue()
                            + (byCost && Double.isFinite(bound) ? bound : 0),
                    best.unplaced()));
        }
    }

    private Groomed light(Round round, ServiceRouting routing, Budget budget) {
        TrunkLighting trunks = new TrunkLighting(routing, round.trunks(), earlier.trunkIds());
        int changes = Math.max(0, options.maxChanges() - earlier.moved(trunks.paths()));
        Groomed lit = trunks.light(
                optical, all -> planOptically(all, options, changes, round.lightpaths(), progress, budget));
        lighting = lit.fits()
                        && scenario.objective() == Objective.MIN_COST
                        && scenario.requests().stream().allMatch(Request::pinned)
                ? budget.elapsed()
                : lighting;
        mixesModes &= lit.unlit().values().stream().noneMatch(reason -> reason.cause() == Reason.Cause.NO_PORT);
        return lit;
    }

    /** The earlier lightpaths of requests and trunks that are gone do not count. */
    private static Plan planOptically(
            Scenario part, Options options, int maxChanges, List<Lightpath> start, Progress progress, Budget budget) {
        Set<String> ids = part.requestsById().keySet();
        Options own = options.withLive(options.live().stream()
                        .filter(lightpath -> ids.contains(lightpath.request()))
                        .toList())
                .withMaxChanges(maxChanges)
                .withStart(start.isEmpty() ? options.start() : start);
        return PlanningRun.plan(
                part,
                own,
                new Progress() {
                    @Override
                    public void report(Update update) {}

                    @Override
                    public boolean cancelled() {
                        return progress.cancelled();
                    }
                },
                budget);
    }

    /** If some trunks were blocked, their links get dearer, and their services are groomed into what is lit and what is still free. */
    private Groomed repaired(Groomed lit) {
        if (lit.fits()) {
            return lit;
        }
        raisePrices(lit);
        return filled(lit, FILLING_TIME);
    }

    /** Each step of a round takes a share of the time that is left. */
    private Groomed filled(Groomed lit, double share) {
        Groomed best = lit;
        Map<String, Reason> unlit = new HashMap<>(lit.unlit());
        for (int rounds = 0;
                rounds < MAX_FILLING_ROUNDS && best.paths().size() < problem.from.length && !whole.over();
                rounds++) {
            Round round = round(best.pinnedTrunks(), best.optical().lightpaths(), best.paths(), whole.share(share));
            Groomed next = light(round, search(round, whole.share(share), null), whole.share(share));
            unlit.putAll(next.unlit());
            if (plans.betterFirst().compare(next, best) >= 0) {
                break;
            }
            best = next;
        }
        Groomed full = withLitTrunksFull(best, whole.share(share));
        return new Groomed(full.optical(), full.trunks(), full.paths(), unlit, lit.wantedSlots());
    }

    /** Blocked services take what room the lit trunks have, and trunks that stay empty go. That needs no new spectrum, so it cannot fail. */
    private Groomed withLitTrunksFull(Groomed groomed, Budget budget) {
        List<Request> trunks = groomed.pinnedTrunks();
        List<Lightpath> lightpaths = groomed.optical().lightpaths();
        LitLinks lit = new LitLinks(problem, trunks, lightpaths);
        VirtualTopology topology = new VirtualTopology(problem, lit.links(), new int[problem.from.length][0][]);
        Round round = new Round(topology, trunks, lightpaths, lit.paths(earlier.paths()), lit.paths(groomed.paths()));
        return new TrunkLighting(search(round, budget, null), trunks, earlier.trunkIds())
                .light(
                        optical,
                        all -> PlanFromLightpaths.plan(all, lightpaths)
                                .withAlgorithm(groomed.optical().algorithm()));
    }

    private void raisePrices(Groomed lit) {
        double perSlot = scenario.usableModes().stream()
                .mapToDouble(mode -> Math.max(TrunkOptions.cost(mode), 1e-6)
                        / scenario.grid().slotsFor(mode.widthMHz()))
                .min()
                .orElse(1);
        for (LinkUse use : lit.optical().links()) {
            int link = problem.network.link(use.link());
            double wanted = (double) (use.usedSlots() + lit.wantedSlots()[link])
                    / Math.max(1, use.usedSlots() + use.freeSlots());
            double excess = Math.min(1, wanted - CROWDED) + (lit.wantedSlots()[link] > 0 ? 1 - CROWDED : 0);
            pricePerSlot[link] = Math.max(0, pricePerSlot[link] + (PRICE_STEP * perSlot + pricePerSlot[link]) * excess)
                    + (lit.wantedSlots()[link] > 0 ? 1e-3 * perSlot : 0);
        }
    }
}
