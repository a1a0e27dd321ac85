package flexgrid.study;

import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.migration.Transition;
import flexgrid.model.Block;
import flexgrid.model.BlockedService;
import flexgrid.model.ClientPlan;
import flexgrid.model.Demand;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.Topology;
import flexgrid.model.Transmission;
import flexgrid.model.Trunk;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.objective.PlanTotals;
import flexgrid.optics.SpareSpectrum;
import flexgrid.solver.engine.SiteRoom;
import flexgrid.solver.problem.AddDrops;
import flexgrid.study.retune.Move;
import flexgrid.study.retune.RetunedChannels;
import flexgrid.study.retune.Retuner;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The base's plan, taken as the channels that are lit today.
 *
 * @param scenario the base, for the most profit. It has a request for each trunk, no services, and no classes of restoration.
 * @param servesAll whether the base had to serve everything
 * @param services those of the base, which {@link #withServices} gives back to a case
 * @param sites those of the base. In the scenario they lack the power and the space of the services' client equipment.
 */
public record LiveNetwork(
        Scenario scenario,
        Map<String, Lightpath> lightpaths,
        boolean servesAll,
        List<Service> services,
        ClientPlan clients,
        Topology sites) {
    private static final Claim.Scope AROUND_TRUNKS = new Claim.Scope(
            " That holds among plans that keep the trunks and the services on them, and move only what this case may move.",
            0);

    /** The spare spectrum of the base's restoration is reserved, so that nothing new takes it. */
    public static LiveNetwork of(CaseResult base) {
        return of(SpareSpectrum.of(base.scenario().topology(), base.plan()).reservedIn(base.scenario()), base);
    }

    /** The same with the spare spectrum free, as it is after a cut. */
    public static LiveNetwork withSpareFree(CaseResult base) {
        Scenario scenario = base.scenario();
        return of(
                SiteRoom.beside(scenario, base.plan())
                        .map(room -> withUnits(scenario, room.addDrops()))
                        .orElse(scenario),
                base);
    }

    /** A site has the add/drop units that its live channels need, also once a cut has taken some of those away. */
    private static Scenario withUnits(Scenario scenario, AddDrops installed) {
        List<Node> nodes = new ArrayList<>(scenario.topology().nodes());
        for (int i = 0; i < nodes.size(); i++) {
            if (installed.hasContention(i)) {
                nodes.set(i, nodes.get(i).withLimits(nodes.get(i).limits().withAddDropUnits(installed.units(i))));
            }
        }
        return scenario.withTopology(scenario.topology().withNodes(nodes));
    }

    private static LiveNetwork of(Scenario given, CaseResult base) {
        Scenario scenario = given.withoutRestoration();
        return new LiveNetwork(
                forProfit(ClientEquipment.setAside(scenario, base.plan())
                        .includingTrunks(base.plan())
                        .withServices(List.of())),
                Changes.byRequest(base.plan().lightpaths()),
                ObjectiveFunction.of(base.scenario()).servesInFull(),
                scenario.services(),
                base.plan().clients(),
                scenario.topology());
    }

    /** Their ids. */
    public Set<String> trunks() {
        return clients.trunks().stream().map(Trunk::id).collect(Collectors.toSet());
    }

    /** The ids of the trunks and live channels that services ride on. */
    public Set<String> ridden() {
        return clients.services().stream().flatMap(ServicePath::hops).collect(Collectors.toSet());
    }

    /** A case of this network in which every service stays where it is. */
    public Case withServices(Case optical) {
        return services.isEmpty() ? optical : withServices(optical, services, clients.services(), clients.blocked());
    }

    /** A case of this network as the user knows it: its trunks are no longer requests and earn nothing, and services ride on them. */
    public Case withServices(
            Case optical, List<Service> asked, List<ServicePath> paths, List<BlockedService> unserved) {
        Set<String> trunks = trunks();
        CaseResult solved = optical.result();
        Plan old = solved.plan();
        Scenario groomed = solved.scenario()
                .withRequests(solved.scenario().requests().stream()
                        .filter(request -> !trunks.contains(request.id()))
                        .toList())
                .withServices(asked);
        Set<String> lit = Changes.byRequest(old.lightpaths()).keySet();
        PlanTotals totals = PlanTotals.of(groomed, old.lightpaths());
        // Where a trunk is lost, the old bound does not say how much of it is the requests'. They earn no more than
        // before.
        BigDecimal bound = lit.containsAll(trunks)
                ? totals.earnings().add(old.upperBound().subtract(old.profit()))
                : PlanTotals.of(groomed, List.copyOf(lightpaths.values())).earnings();
        Plan plan = old.withProfit(totals.earnings())
                .withUpperBound(bound)
                .withBlocked(old.blocked().stream()
                        .filter(each -> !trunks.contains(each.request()))
                        .toList())
                .withClients(new ClientPlan(
                        clients.trunks().stream()
                                .filter(trunk -> lit.contains(trunk.id()))
                                .toList(),
                        paths,
                        unserved));
        Plan stated = Claim.of(groomed, plan)
                .with(Claim.Required.of(unserved.isEmpty() && totals.missing() == 0, false), AROUND_TRUNKS)
                .statedIn(plan);
        boolean allLive = solved.scenario().requests().stream()
                .allMatch(request -> request.live() || !lit.contains(request.id()));
        return optical.withSolved(CaseResult.checked(ClientEquipment.givenBack(groomed, stated, sites, allLive), stated)
                .leavingOut(solved.leftOut()));
    }

    /** A scenario for the most profit. If it had to serve everything, its requests are all or nothing. */
    public static Scenario forProfit(Scenario scenario) {
        return !ObjectiveFunction.of(scenario).servesInFull()
                ? scenario
                : scenario.withObjective(Objective.MAX_PROFIT)
                        .withRequests(scenario.requests().stream()
                                .map(request ->
                                        request.pinned() ? request : request.withDemand(inFull(request.demand())))
                                .toList());
    }

    /** An edited scenario in which the base's pins keep their modes and rates, unless the edit changed those or removed the mode. */
    static Scenario withModesOfPins(Scenario edited, CaseResult base) {
        Map<String, Request> before = base.scenario().requestsById();
        Map<String, Lightpath> lit = Changes.byRequest(base.plan().lightpaths());
        Set<String> modes = edited.usableModes().stream().map(Mode::name).collect(Collectors.toSet());
        return edited.withRequests(edited.requests().stream()
                .map(request -> {
                    Request old = before.get(request.id());
                    Lightpath lightpath = lit.get(request.id());
                    Transmission sent = lightpath == null || lightpath.hasSegments() ? null : lightpath.transmission();
                    return sent != null
                                    && old != null
                                    && old.pinned()
                                    && modes.contains(sent.mode())
                                    && request.demand() instanceof Demand.Rate rate
                                    && old.demand() instanceof Demand.Rate was
                                    && was.withProfitPerGbps(rate.profitPerGbps())
                                            .equals(rate)
                                    && (!request.pinned() || old.route().equals(request.route()))
                            ? request.withDemand(rate.withMode(sent.mode())
                                    .withMinGbps(request.pinned() ? rate.minGbps() : sent.gbps())
                                    .withMaxGbps(sent.gbps()))
                            : request;
                })
                .toList());
    }

    /** Such as "in slots 4 to 7 on A-B, B-C". */
    public static String place(Leg leg) {
        return leg.segments().isEmpty()
                ? place(leg.route(), leg.blocks())
                : leg.segments().stream()
                        .map(segment -> place(segment.route(), segment.blocks()))
                        .collect(Collectors.joining(", then regenerated "));
    }

    private static String place(List<String> route, List<Block> blocks) {
        String slots = blocks.stream()
                .map(block -> block.firstSlot() + (block.slots() == 1 ? "" : " to " + (block.endSlot() - 1)))
                .collect(Collectors.joining(" and "));
        return (blocks.stream().mapToInt(Block::slots).sum() == 1 ? "in slot " : "in slots ") + slots + " on "
                + String.join(", ", route);
    }

    private static Demand inFull(Demand demand) {
        if (demand instanceof Demand.Width width) {
            return width.withMinSlots(width.widestSlots());
        }
        Demand.Rate rate = (Demand.Rate) demand;
        return rate.withMinGbps(rate.maxGbps());
    }

    public List<Request> served() {
        return scenario.requests().stream()
                .filter(request -> lightpaths.containsKey(request.id()))
                .toList();
    }

    /** The blocked requests that may be tried again. A pin that has no place among the live channels will not get one. */
    public List<Request> waiting() {
        return blocked().stream().filter(request -> !request.pinned()).toList();
    }

    public List<Request> unplacedPins() {
        return blocked().stream().filter(Request::pinned).toList();
    }

    public List<Request> blocked() {
        return scenario.requests().stream()
                .filter(request -> !lightpaths.containsKey(request.id()))
                .toList();
    }

    public Lightpath lightpath(Request request) {
        return Objects.requireNonNull(lightpaths.get(request.id()));
    }

    public boolean isPaired(Request request) {
        return scenario.disjointPairs().stream()
                .anyMatch(pair ->
                        pair.first().equals(request.id()) || pair.second().equals(request.id()));
    }

    public BigDecimal profit(Request request) {
        return lightpath(request).profit(request.demand());
    }

    /** The served requests, each pinned where it is, followed by some others. Where sites have limits, those that are not live still count against them. */
    public Scenario pinnedWith(List<Request> others) {
        boolean limited = scenario.topology().hasSiteLimits();
        Stream<Request> pinned = served().stream()
                .map(request -> limited ? RequestEdits.held(request, lightpath(request)) : installed(request));
        return RequestEdits.replaceAll(
                scenario, Stream.concat(pinned, others.stream()).toList());
    }

    /** A served request, pinned where it is, with its mode and its rate. */
    public Request installed(Request request) {
        return RequestEdits.installed(request, lightpath(request));
    }

    /**
     * A served request that has lost its channel, and asks for what it had. Only a flexible width in slots may come back narrower. A
     * live channel's route only said where it ran, so that is let go too.
     */
    public Request adrift(Request request) {
        Lightpath lightpath = lightpath(request);
        Request asked = (request.pinned() ? RequestEdits.released(request) : request)
                .withRequired(servesAll || scenario.mustServe(request));
        if (request.demand() instanceof Demand.Width width) {
            int slots = lightpath.working().slots();
            return asked.withDemand(
                    width.withMinSlots(request.pinned() || lightpath.hasSegments() ? slots : width.minSlots())
                            .withMaxSlots(slots));
        }
        Transmission sent = Objects.requireNonNull(lightpath.transmission());
        return asked.withDemand(((Demand.Rate) request.demand())
                .withMinGbps(sent.gbps())
                .withMaxGbps(sent.gbps())
                .withMode(lightpath.hasSegments() ? null : sent.mode()));
    }

    public LiveNetwork after(RetunedChannels retuned) {
        Map<String, Lightpath> moved = new LinkedHashMap<>(lightpaths);
        moved.replaceAll(retuned.lightpaths()::getOrDefault);
        return new LiveNetwork(scenario, moved, servesAll, services, clients, sites);
    }

    /** The moves that lead to some retuned channels, among the services of this network. */
    public List<Move> movesTo(RetunedChannels retuned, CasePlanner planner) {
        return retuned.moves(
                new Transition(
                        scenario.withServices(services),
                        retuned.before(),
                        List.copyOf(retuned.lightpaths().values()),
                        clients.services(),
                        clients.services(),
                        trunks()),
                planner::stopIfCancelled);
    }

    public Retuner retuner(Collection<String> keep, CasePlanner planner) {
        return new Retuner(scenario, lightpaths.values(), Set.copyOf(keep), planner::over);
    }
}
