package flexgrid.migration;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flexgrid.client.loads.BuiltService;
import flexgrid.client.loads.TrunkLoads;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.Order;
import flexgrid.equipment.Stocks;
import flexgrid.model.Client;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SiteLimits;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Stock;
import flexgrid.model.Topology;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan as the live network. Every lightpath is a live channel. A service that is carried becomes a client of its trunks, whose spare
 * capacity is what is left. What the plan installs is taken from the stock, and from the sites' free power, space and switching.
 * The parts that only restoration needs go into the stock, where the next plan finds them. That plan counts their power and space.
 */
public final class AsBuilt {
    /** Less than a metre of fibre. */
    private static final int LATENCY_DECIMALS = 6;

    private static final String SERVICES_TAG = "services";

    private AsBuilt() {}

    /** The scenario once a valid plan of it is built. What the plan blocks is still asked for. */
    public static Scenario of(Scenario scenario, Plan plan) {
        TrunkLoads loads = TrunkLoads.of(scenario, plan);
        Map<String, Lightpath> lit = Changes.byRequest(plan.lightpaths());
        Map<String, ServicePath> paths = new HashMap<>();
        plan.clients().services().forEach(path -> paths.put(path.service(), path));
        Map<String, Link> links = scenario.topology().linksById();
        Map<String, List<Lightpath>> restored = plan.restorations().stream()
                .flatMap(cut -> cut.lightpaths().stream())
                .collect(Collectors.groupingBy(Lightpath::request));
        List<Request> requests = scenario.includingTrunks(plan).requests().stream()
                .map(request -> {
                    Lightpath lightpath = lit.get(request.id());
                    Request live = lightpath == null ? request : installed(request, lightpath);
                    return loads.load(request.id())
                            .map(load -> withinLatency(
                                    carrying(live, load, paths),
                                    load,
                                    loads,
                                    links,
                                    restored.getOrDefault(load.id(), List.of())))
                            .orElse(live);
                })
                .toList();
        Order order = Order.of(scenario, plan);
        Order working = plan.restorations().isEmpty() ? order : Order.of(scenario, plan.withRestorations(List.of()));
        return RequestEdits.keepServices(scenario, id -> !paths.containsKey(id))
                .withRequests(requests)
                .withDisjointPairs(Stream.concat(scenario.disjointPairs().stream(), pairs(scenario, requests, paths))
                        .distinct()
                        .toList())
                .withCatalogue(scenario.catalogue()
                        .withStock(stockAfter(scenario.catalogue().stock(), order, working)))
                .withTopology(sitesAfter(
                        scenario.topology(), Order.of(scenario, Transition.ofPins(scenario, plan)), working, loads));
    }

    /** What the whole order leaves, and what it has beyond the order of the working lightpaths. A hut's parts go to the store. */
    private static List<Stock> stockAfter(List<Stock> stock, Order whole, Order working) {
        Map<Stock, Integer> spare = new LinkedHashMap<>();
        whole.rows().forEach(row -> spare.merge(emptyStock(row), (int) row.count(), Integer::sum));
        working.rows().forEach(row -> spare.merge(emptyStock(row), (int) -row.count(), Integer::sum));
        spare.values().removeIf(count -> count <= 0);
        List<Stock> after = new ArrayList<>();
        for (Stock left : Stocks.left(whole.rows(), stock)) {
            after.add(left.withCount(left.count() + requireNonNullElse(spare.remove(left.withCount(0)), 0)));
        }
        spare.forEach((entry, count) -> after.add(entry.withCount(count)));
        return after;
    }

    private static Stock emptyStock(Order.Row row) {
        return new Stock(
                row.part().id(),
                row.place().kind() == Order.Place.Kind.SITE ? row.place().name() : null,
                0);
    }

    /** A channel that has been given other cards, or is regenerated anew, no longer asks for the mode of its old pin. */
    private static Request installed(Request request, Lightpath lightpath) {
        Request open = request.pinned() && request.demand() instanceof Demand.Rate rate
                ? request.withDemand(rate.withMode(null))
                : request;
        return RequestEdits.installed(open.pinnedTo(lightpath), lightpath);
    }

    private static Request carrying(Request live, TrunkLoads.Load load, Map<String, ServicePath> paths) {
        List<Client> clients = new ArrayList<>(live.clients());
        for (Service service : load.riders()) {
            ServicePath path = requireNonNull(paths.get(service.id()));
            clients.add(BuiltService.client(service, !path.trunks().contains(load.id())));
        }
        Request full = !load.riders().isEmpty() && live.demand() instanceof Demand.Rate rate
                ? live.withDemand(rate.withMinGbps(rate.maxGbps()))
                : live;
        return (live.demand() instanceof Demand.Rate ? full.withClients(clients) : tagged(full, load.riders()))
                .withSpareGbps(load.freeGbps())
                .withRestoration(live.restoration() || load.riders().stream().anyMatch(Service::restoration));
    }

    /** A channel in slots has no rate that could hold clients, so a tag names its services. */
    private static Request tagged(Request live, List<Service> riders) {
        Map<String, String> tags = new LinkedHashMap<>(live.tags());
        riders.forEach(service -> tags.merge(SERVICES_TAG, service.id(), (earlier, id) -> earlier + ", " + id));
        return live.withTags(tags);
    }

    /**
     * A channel may grow by its share of what the latency of each of its services leaves, so that no later move breaks that limit. It may
     * also be as long as the plan restores it.
     */
    private static Request withinLatency(
            Request live, TrunkLoads.Load load, TrunkLoads loads, Map<String, Link> links, List<Lightpath> restored) {
        long slack = load.riders().stream()
                .filter(service -> service.maxLatencyMs() != null)
                .flatMap(service -> loads.rides(service.id()).stream()
                        .filter(ride -> ride.trunks().contains(load.id()))
                        .map(ride -> (service.maxMetres() - ride.metres())
                                / ride.trunks().size()))
                .reduce(Long.MAX_VALUE, Math::min);
        if (slack == Long.MAX_VALUE) {
            return live;
        }
        long metres = restored.stream()
                .map(each -> BuiltService.metres(links, each))
                .reduce(BuiltService.metres(links, load.lightpath()) + slack, Math::max);
        double ms = BigDecimal.valueOf(metres, 3)
                .multiply(BigDecimal.valueOf(RouteRules.MS_PER_KM))
                .setScale(LATENCY_DECIMALS, RoundingMode.UP)
                .doubleValue();
        Double own = live.rules().maxLatencyMs();
        return own != null && own <= ms ? live : live.withRules(live.rules().withMaxLatencyMs(ms));
    }

    /** These keep the two paths of a protected service apart when its trunks are moved later. */
    private static Stream<DisjointPair> pairs(Scenario scenario, List<Request> live, Map<String, ServicePath> paths) {
        Network network = new Network(scenario.topology());
        Map<String, Request> requests = scenario.withRequests(live).requestsById();
        Function<String, Route> route = id -> {
            Request trunk = requireNonNull(requests.get(id));
            return requireNonNull(network.follow(network.node(trunk.from()), trunk.route()));
        };
        List<DisjointPair> pairs = new ArrayList<>();
        for (Service service : scenario.services()) {
            ServicePath path = paths.get(service.id());
            Disjointness asked = service.protection();
            if (path == null || asked == null) {
                continue;
            }
            for (String working : path.trunks()) {
                for (String backup : path.backupTrunks()) {
                    // A trunk may pass through an end of the service, which a pair may not share.
                    Disjointness kind =
                            route.apply(working).disjointFrom(route.apply(backup), asked) ? asked : Disjointness.LINK;
                    pairs.add(
                            working.compareTo(backup) < 0
                                    ? new DisjointPair(working, backup, kind)
                                    : new DisjointPair(backup, working, kind));
                }
            }
        }
        return pairs.stream();
    }

    /** What a site has free is what it has beside its live channels, so all else comes off that, also what an earlier plan lit. */
    private static Topology sitesAfter(Topology topology, Order live, Order built, TrunkLoads loads) {
        Map<String, BigDecimal> watts = built.bySiteBeyond(live, Order.Row::watts);
        Map<String, BigDecimal> rackUnits = built.bySiteBeyond(live, Order.Row::rackUnits);
        return topology.withNodes(topology.nodes().stream()
                .map(node -> {
                    SiteLimits limits = node.limits();
                    SiteSwitch at = node.siteSwitch();
                    BigDecimal switched = loads.switchedGbps().getOrDefault(node.id(), BigDecimal.ZERO);
                    return node.withLimits(limits.withFreeWatts(less(limits.freeWatts(), watts.get(node.id())))
                                    .withFreeRackUnits(less(limits.freeRackUnits(), rackUnits.get(node.id()))))
                            .withSiteSwitch(
                                    at == null || at.maxGbps() == null
                                            ? at
                                            : at.withMaxGbps(at.maxGbps().subtract(switched)));
                })
                .toList());
    }

    private static @Nullable Integer less(@Nullable Integer free, @Nullable BigDecimal added) {
        BigDecimal taken = requireNonNullElse(added, BigDecimal.ZERO).max(BigDecimal.ZERO);
        return free == null
                ? null
                : Math.max(0, free - taken.setScale(0, RoundingMode.CEILING).intValue());
    }
}
