package flexgrid.client;

import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Lightpath;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.ServicePath;
import flexgrid.objective.PlanTotals;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.SlotOccupancy;
import flexgrid.solver.Budget;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.solver.engine.PlanningRun;
import flexgrid.solver.engine.SiteRoom;
import flexgrid.solver.engine.ValidLightpaths;
import flexgrid.solver.problem.SiteUse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The optical network as grooming sees it: it says where trunks could be lit, and has the optical planner light them. */
final class OpticalLayer {
    /** Each is a share of the time that is left when its step starts. */
    private static final double REQUESTS_TIME = 0.15;

    private static final double NEEDED_ROUTES_TIME = 0.3;

    /** The plan of the scenario's requests alone. */
    final Plan ofRequests;

    final SpectrumPrices prices;
    private final ClientProblem problem;
    private final Options options;
    private final Budget whole;
    private final ModeSelector selector;
    private final EarlierServices earlier;

    /** Each live channel with spare capacity keeps one route here. It has no services. */
    private final Scenario optical;

    private final List<Lightpath> staying;
    /** The nodes whose limits have kept a service out. */
    private final BitSet fullNodes = new BitSet();

    /** The links that were lit when those were last noted. A fresh round keeps room for their degrees and amplifiers. */
    private Collection<String> expectedLinks = List.of();

    private boolean mixesModes;

    /** By how much the last lighting passed its limit, since even the first plan of very many trunks takes long. */
    private Duration overrun = Duration.ZERO;

    OpticalLayer(ClientProblem problem, Options options, Budget whole) {
        this.problem = problem;
        this.options = options;
        this.whole = whole;
        Scenario scenario = problem.scenario;
        selector = new ModeSelector(scenario, List.of());
        earlier = EarlierServices.of(scenario, options);
        prices = new SpectrumPrices(problem);
        Scenario requestsOnly = scenario.withServices(List.of());
        ofRequests = plan(requestsOnly, options.maxChanges(), List.of(), whole.share(REQUESTS_TIME));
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

        mixesModes = scenario.objective() == Objective.MIN_COST;
    }

    /** A round that keeps only the live channels and the earlier plan. The budget is for finding routes. */
    GroomingRound afresh(Budget budget) {
        return round(earlier.trunks(), staying, earlier.paths(), expectedLinks, false, budget);
    }

    /**
     * A round that keeps a plan's trunks where they are, apart from new ones that carry nothing.
     *
     * @param everyFreeRoute whether to search all of the free spectrum for routes, however far round they go
     */
    GroomingRound around(Groomed groomed, boolean everyFreeRoute, Budget budget) {
        Set<String> wanted = groomed.paths().values().stream()
                .flatMap(ServicePath::hops)
                .collect(Collectors.toCollection(() -> new HashSet<>(earlier.trunkIds())));
        List<Request> trunks = groomed.pinnedTrunks().stream()
                .filter(trunk -> wanted.contains(trunk.id()))
                .toList();
        optical.requests().forEach(request -> wanted.add(request.id()));
        List<Lightpath> lightpaths = groomed.optical().lightpaths().stream()
                .filter(lightpath -> wanted.contains(lightpath.request()))
                .toList();
        return round(trunks, lightpaths, groomed.paths(), List.of(), everyFreeRoute, budget);
    }

    /** A round with a plan's trunks, and no new ones. */
    GroomingRound within(Groomed groomed) {
        List<Request> trunks = groomed.pinnedTrunks();
        List<Lightpath> lightpaths = groomed.optical().lightpaths();
        LitLinks lit = new LitLinks(problem, trunks, lightpaths);
        return new GroomingRound(
                lit.topology(),
                trunks,
                lightpaths,
                new EarlierPaths(problem, earlier, lit, lightpaths),
                lit.paths(groomed.paths()));
    }

    private GroomingRound round(
            List<Request> trunks,
            List<Lightpath> lightpaths,
            Map<String, ServicePath> paths,
            Collection<String> toLight,
            boolean everyFreeRoute,
            Budget budget) {
        LitLinks lit = new LitLinks(problem, trunks, lightpaths);
        SlotOccupancy occupancy = new SlotOccupancy(including(trunks), lightpaths);
        Optional<SiteRoom> room = SiteRoom.beside(including(trunks), lightpaths);
        room.ifPresent(
                sites -> lightable(toLight, trunks, lightpaths, paths.keySet()).forEach(sites.use()::light));
        TrunkRoutes routes = new TrunkRoutes(
                problem,
                new TrunkOptions(
                        problem,
                        selector,
                        occupancy,
                        prices.perSlot(),
                        mixesModes,
                        room.orElse(null),
                        everyFreeRoute ? new BitSet() : (BitSet) fullNodes.clone()),
                lit.links(),
                budget::over,
                Deadlines.late(whole, NEEDED_ROUTES_TIME));
        return new GroomingRound(
                routes.find(
                        service ->
                                !paths.containsKey(problem.services.get(service).id()),
                        service -> earlier.maxMoved() == 0
                                && earlier.paths()
                                        .containsKey(
                                                problem.services.get(service).id()),
                        everyFreeRoute),
                trunks,
                lightpaths,
                new EarlierPaths(problem, earlier, lit, lightpaths),
                lit.paths(paths));
    }

    /** Those of some links for which the sites have room, beside some lightpaths and the client equipment of their services. */
    private List<Integer> lightable(
            Collection<String> links, List<Request> trunks, List<Lightpath> lightpaths, Set<String> services) {
        List<Integer> fitting = new ArrayList<>();
        if (!links.isEmpty()) {
            SiteUse use = roomBeside(trunks, lightpaths, services).orElseThrow().use();
            for (String id : links) {
                int link = problem.network.link(id);
                if (use.canLight(link)) {
                    use.light(link);
                    fitting.add(link);
                }
            }
        }
        return fitting;
    }

    /** What a plan's lightpaths and services take of the sites' limits; empty if there are none. */
    Optional<SiteRoom> roomBeside(Groomed groomed) {
        return roomBeside(
                groomed.trunks(),
                groomed.optical().lightpaths(),
                groomed.paths().keySet());
    }

    private Optional<SiteRoom> roomBeside(List<Request> trunks, List<Lightpath> lightpaths, Set<String> services) {
        return SiteRoom.beside(including(trunks).withServices(problem.atLimitedSites(services)), lightpaths);
    }

    /** Notes the sites that are nearly full, if a plan blocks a service. Returns whether any is new. */
    boolean noteFullSites(Groomed groomed) {
        int known = fullNodes.cardinality();
        if (!groomed.carriesAll(problem)) {
            roomBeside(groomed)
                    .map(SiteRoom::use)
                    .ifPresent(use -> IntStream.range(0, problem.network.nodes())
                            .filter(use::isNearlyFull)
                            .forEach(fullNodes::set));
            expectedLinks = fullNodes.isEmpty()
                    ? List.of()
                    : PlanTotals.litLinks(groomed.optical().lightpaths());
        }
        return fullNodes.cardinality() > known;
    }

    /** Whether there is time left to light trunks once more, and to make a plan of them. */
    boolean canLightWithin(Budget budget) {
        return !budget.keeping(overrun).over();
    }

    /** Lights the trunks that some paths need. One that no service minds the route of may take any. */
    Groomed light(GroomingRound round, ServiceRouting routing, Budget budget) {
        return light(round, routing, false, budget);
    }

    /** The same, with every new trunk on the route that was found for it. */
    Groomed lightOnRoutes(GroomingRound round, ServiceRouting routing, Budget budget) {
        return light(round, routing, true, budget);
    }

    private Groomed light(GroomingRound round, ServiceRouting routing, boolean onRoutes, Budget budget) {
        int changes = Math.max(
                0, options.maxChanges() - round.earlier().moved(routing).size());
        Groomed lit =
                trunks(round, routing, onRoutes).light(optical, all -> plan(all, changes, round.lightpaths(), budget));
        overrun = Collections.max(List.of(Duration.ZERO, budget.elapsed().minus(budget.part(1))));
        mixesModes &= lit.unlit().values().stream()
                .noneMatch(reason -> reason.cause() == Reason.Cause.NO_PORT || reason.cause() == Reason.Cause.SITE);
        return lit;
    }

    /**
     * Lights the same trunks again for the most Gb/s, where they did not all fit: the optical planner takes one required request to
     * be as good as another. Requests and earlier trunks stay where they were lit.
     */
    Groomed lightFullest(GroomingRound round, ServiceRouting routing, Groomed lit, Budget budget) {
        TrunkLighting trunks = trunks(round, routing, false);
        Map<String, Lightpath> lightpaths = Changes.byRequest(lit.optical().lightpaths());
        return trunks.light(optical, all -> {
            List<Request> asked = all.requests().stream()
                    .flatMap(request -> trunks
                            .forProfit(request)
                            .or(() -> Optional.ofNullable(lightpaths.get(request.id()))
                                    .map(lightpath -> RequestEdits.held(request, lightpath)))
                            .stream())
                    .toList();
            Plan fullest = PlanningRun.plan(
                    RequestEdits.replaceAll(all.withObjective(Objective.MAX_PROFIT), asked),
                    options.withLive(List.of()).withStart(lit.optical().lightpaths()),
                    Progress.NONE,
                    budget);
            return fullest.withBlocked(Stream.concat(lit.optical().blocked().stream(), fullest.blocked().stream())
                    .toList());
        });
    }

    /** The plan of a round {@link #within} another, less the trunks that stay empty. That needs no new spectrum, so it cannot fail. */
    Groomed keepLit(GroomingRound round, ServiceRouting routing) {
        return trunks(round, routing, false)
                .light(
                        optical,
                        all -> PlanFromLightpaths.plan(all, round.lightpaths()).withAlgorithm(ofRequests.algorithm()));
    }

    private TrunkLighting trunks(GroomingRound round, ServiceRouting routing, boolean onRoutes) {
        return new TrunkLighting(
                        routing,
                        round.trunks(),
                        earlier.trunkIds(),
                        new TrunkIds(problem.scenario, options, round.trunks()),
                        onRoutes)
                .pinning(
                        () -> new SegmentPins(problem.network, including(round.trunks()), round.lightpaths()),
                        (trunks, carried) -> leavesEarlierLit(
                                including(trunks).withServices(problem.atLimitedSites(carried)), round));
    }

    /** The pins know the slots that are taken, but not the power and the space that their regenerators need. */
    private boolean leavesEarlierLit(Scenario all, GroomingRound round) {
        Set<String> ids = earlier.lightpaths().stream()
                .map(Lightpath::request)
                .filter(all.requestsById()::containsKey)
                .collect(Collectors.toSet());
        return ids.isEmpty()
                || !all.topology().hasSiteLimits()
                || Changes.byRequest(ValidLightpaths.of(all, round.lightpaths()))
                        .keySet()
                        .containsAll(ids);
    }

    private Scenario including(List<Request> trunks) {
        return optical.withRequests(
                Stream.concat(optical.requests().stream(), trunks.stream()).toList());
    }

    /** The earlier lightpaths of requests and trunks that are gone do not count. The budget knows of a cancel. */
    private Plan plan(Scenario part, int maxChanges, List<Lightpath> start, Budget budget) {
        Set<String> ids = part.requestsById().keySet();
        Options own = options.withLive(options.live().stream()
                        .filter(lightpath -> ids.contains(lightpath.request()))
                        .toList())
                .withMaxChanges(maxChanges)
                .withStart(start.isEmpty() ? options.start() : start);
        return PlanningRun.plan(part, own, Progress.NONE, budget);
    }
}
