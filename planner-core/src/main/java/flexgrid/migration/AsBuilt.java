package flexgrid.migration;

import static java.util.Objects.requireNonNull;

import flexgrid.client.loads.TrunkLoads;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.Order;
import flexgrid.model.Client;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SiteLimits;
import flexgrid.model.SiteSwitch;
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
 */
public final class AsBuilt {
    /** The tag of a protected client that says which of its paths a channel is on. */
    private static final String PATH = "path";

    private static final List<String> PATHS = List.of("working", "backup");

    private AsBuilt() {}

    /** The scenario once a valid plan of it is built. What the plan blocks is still asked for. */
    public static Scenario of(Scenario scenario, Plan plan) {
        TrunkLoads loads = TrunkLoads.of(scenario, plan);
        Map<String, Lightpath> lit = Changes.byRequest(plan.lightpaths());
        Map<String, ServicePath> paths = new HashMap<>();
        plan.clients().services().forEach(path -> paths.put(path.service(), path));
        List<Request> requests = scenario.includingTrunks(plan).requests().stream()
                .map(request -> {
                    Lightpath lightpath = lit.get(request.id());
                    Request live = lightpath == null ? request : installed(request, lightpath);
                    return loads.load(request.id())
                            .map(load -> carrying(live, load, paths))
                            .orElse(live);
                })
                .toList();
        Order order = Order.of(scenario, plan);
        return scenario.withRequests(requests)
                .withServices(scenario.services().stream()
                        .filter(service -> !paths.containsKey(service.id()))
                        .toList())
                .withDisjointPairs(Stream.concat(scenario.disjointPairs().stream(), pairs(scenario, requests, paths))
                        .distinct()
                        .toList())
                .withCatalogue(scenario.catalogue()
                        .withStock(order.stockLeft(scenario.catalogue().stock())))
                .withTopology(sitesAfter(scenario.topology(), order, loads));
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
            Map<String, String> tags = new HashMap<>(service.tags());
            ServicePath path = requireNonNull(paths.get(service.id()));
            if (service.protection() != null) {
                tags.put(PATH, PATHS.get(path.trunks().contains(load.id()) ? 0 : 1));
            }
            keep(tags, "maxLatencyMs", service.maxLatencyMs());
            keep(tags, "availabilityTargetPercent", service.availabilityTargetPercent());
            clients.add(new Client(service.id(), service.gbps(), tags));
        }
        Request full = !load.riders().isEmpty() && live.demand() instanceof Demand.Rate rate
                ? live.withDemand(rate.withMinGbps(rate.maxGbps()))
                : live;
        // A channel in slots has no rate that could hold clients.
        return full.withClients(live.demand() instanceof Demand.Rate ? clients : live.clients())
                .withSpareGbps(load.freeGbps())
                .withRestoration(live.restoration() || load.riders().stream().anyMatch(Service::restoration));
    }

    /** A client has no such rules, so what its service promised is kept as text. */
    private static void keep(Map<String, String> tags, String name, @Nullable Double promised) {
        if (promised != null) {
            tags.put(name, BigDecimal.valueOf(promised).stripTrailingZeros().toPlainString());
        }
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

    private static Topology sitesAfter(Topology topology, Order order, TrunkLoads loads) {
        Map<String, List<Order.Row>> rows = order.rows().stream()
                .filter(row -> row.place().kind() == Order.Place.Kind.SITE)
                .collect(Collectors.groupingBy(row -> row.place().name()));
        return topology.withNodes(topology.nodes().stream()
                .map(node -> {
                    List<Order.Row> here = rows.getOrDefault(node.id(), List.of());
                    SiteLimits limits = node.limits();
                    SiteSwitch at = node.siteSwitch();
                    BigDecimal switched = loads.switchedGbps().getOrDefault(node.id(), BigDecimal.ZERO);
                    return node.withLimits(limits.withFreeWatts(less(limits.freeWatts(), here, Order.Row::addedWatts))
                                    .withFreeRackUnits(less(limits.freeRackUnits(), here, Order.Row::addedRackUnits)))
                            .withSiteSwitch(
                                    at == null || at.maxGbps() == null
                                            ? at
                                            : at.withMaxGbps(at.maxGbps().subtract(switched)));
                })
                .toList());
    }

    private static @Nullable Integer less(
            @Nullable Integer free, List<Order.Row> rows, Function<Order.Row, BigDecimal> added) {
        BigDecimal taken = rows.stream().map(added).reduce(BigDecimal.ZERO, BigDecimal::add);
        return free == null
                ? null
                : Math.max(0, free - taken.setScale(0, RoundingMode.CEILING).intValue());
    }

    /** The channels that each protected client rides, in the order of the requests. */
    static List<ServicePath> protectedClients(Scenario scenario) {
        Map<String, List<List<String>>> legs = new LinkedHashMap<>();
        for (Request request : scenario.requests()) {
            for (Client client : request.clients()) {
                int leg = PATHS.indexOf(client.tags().getOrDefault(PATH, ""));
                if (leg >= 0) {
                    legs.computeIfAbsent(client.id(), id -> List.of(new ArrayList<>(), new ArrayList<>()))
                            .get(leg)
                            .add(request.id());
                }
            }
        }
        return legs.entrySet().stream()
                .map(client -> new ServicePath(
                        client.getKey(),
                        client.getValue().get(0),
                        client.getValue().get(1)))
                .toList();
    }
}
