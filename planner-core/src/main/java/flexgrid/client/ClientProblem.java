package flexgrid.client;

import flexgrid.edit.RequestEdits;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import flexgrid.routing.Network;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's services as numbers. A site is a node at which a service ends or can be switched. Rates are in Mb/s, and are
 * numbered from the highest.
 */
final class ClientProblem {
    final Scenario scenario;
    final Network network;
    final Crossings crossings;
    final List<Service> services;
    final long[] rateMbps;
    final int[] nodeOfSite;
    final int[] from;
    final int[] to;
    final int[] rate;
    final int[] byFallingRate;
    final int[] maxHops;
    final long[] maxMetres;

    /** Negative where there is no switch. */
    final long[] switchMbps;

    final double[] switchCostPerMbps;
    /** For each site, the services that end there. */
    final int[][] servicesAt;

    private final int[] siteOfNode;

    ClientProblem(Scenario scenario) {
        this.scenario = scenario;
        network = new Network(scenario.topology());
        crossings = new Crossings(network, scenario.topology());
        services = scenario.services();

        List<Long> rates = services.stream()
                .map(service -> mbps(service.gbps()))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        rateMbps = rates.stream().mapToLong(Long::longValue).toArray();
        List<Node> nodes = scenario.topology().nodes();
        Set<String> ends = services.stream()
                .flatMap(service -> Stream.of(service.from(), service.to()))
                .collect(Collectors.toSet());
        nodeOfSite = IntStream.range(0, nodes.size())
                .filter(node -> nodes.get(node).siteSwitch() != null
                        || ends.contains(nodes.get(node).id()))
                .toArray();
        siteOfNode = new int[nodes.size()];
        Arrays.fill(siteOfNode, -1);
        switchMbps = new long[sites()];
        switchCostPerMbps = new double[sites()];
        for (int site = 0; site < sites(); site++) {
            siteOfNode[nodeOfSite[site]] = site;
            SiteSwitch at = nodes.get(nodeOfSite[site]).siteSwitch();
            switchMbps[site] = -1;
            if (at != null) {
                switchMbps[site] = at.maxGbps() == null ? Long.MAX_VALUE : mbps(at.maxGbps());
                switchCostPerMbps[site] = at.costPerGbps().doubleValue() / 1000;
            }
        }
        from = services.stream().mapToInt(service -> site(service.from())).toArray();
        to = services.stream().mapToInt(service -> site(service.to())).toArray();
        rate = services.stream()
                .mapToInt(service -> rates.indexOf(mbps(service.gbps())))
                .toArray();
        byFallingRate = IntStream.range(0, rate.length)
                .boxed()
                .sorted(Comparator.comparingInt(service -> rate[service]))
                .mapToInt(Integer::intValue)
                .toArray();
        maxHops = services.stream()
                .mapToInt(service -> service.maxSwitches() == null ? Integer.MAX_VALUE : service.maxSwitches() + 1)
                .toArray();
        maxMetres = services.stream().mapToLong(Service::maxMetres).toArray();
        IntStream.Builder[] ending =
                Stream.generate(IntStream::builder).limit(sites()).toArray(IntStream.Builder[]::new);
        for (int service = 0; service < from.length; service++) {
            ending[from[service]].add(service);
            ending[to[service]].add(service);
        }
        servicesAt = Stream.of(ending).map(at -> at.build().toArray()).toArray(int[][]::new);
    }

    static long mbps(BigDecimal gbps) {
        return gbps.movePointRight(3).longValue();
    }

    int sites() {
        return nodeOfSite.length;
    }

    /** Negative for a node that is no site. */
    int site(String node) {
        return siteOfNode[network.node(node)];
    }

    int siteOfNode(int node) {
        return siteOfNode[node];
    }

    String siteId(int site) {
        return network.nodeId(nodeOfSite[site]);
    }

    boolean switches(int site) {
        return switchMbps[site] > 0;
    }

    /** The other end of a service that ends at a site. */
    int farEnd(int service, int site) {
        return site == from[service] ? to[service] : from[service];
    }

    int legs(int service) {
        return protection(service) == null ? 1 : 2;
    }

    long mbps(int service) {
        return rateMbps[rate[service]];
    }

    @Nullable
    Disjointness protection(int service) {
        return services.get(service).protection();
    }

    /** Whether it matters to a service which way its trunks run. */
    boolean mindsRoutes(int service) {
        return protection(service) != null || maxMetres[service] != Long.MAX_VALUE;
    }

    /** A bit for each rate that a mode has ports for, whatever its capacity. */
    int ports(Mode mode) {
        int ports = 0;
        for (int r = 0; r < rateMbps.length; r++) {
            long wanted = rateMbps[r];
            ports |= mode.clientGbps().isEmpty() || mode.clientGbps().stream().anyMatch(gbps -> mbps(gbps) == wanted)
                    ? 1 << r
                    : 0;
        }
        return ports;
    }

    /** A bit for each rate that a mode has both a port and the capacity for. */
    int carried(Mode mode) {
        return ports(mode) & fitting(mbps(mode.gbps()));
    }

    /** A bit for each rate that is no more than a capacity. */
    int fitting(long capacityMbps) {
        int rates = 0;
        for (int r = 0; r < rateMbps.length; r++) {
            rates |= rateMbps[r] <= capacityMbps ? 1 << r : 0;
        }
        return rates;
    }

    /** The rates that the cards at the ends of a lightpath have ports for. */
    int ports(Lightpath lightpath) {
        int ports = -1;
        for (Leg leg : lightpath.legs()) {
            List<Segment> segments = lightpath.segments(leg);
            for (Segment end : List.of(segments.get(0), segments.get(segments.size() - 1))) {
                for (Mode mode : scenario.usableModes()) {
                    ports &= end.transmission() != null
                                    && end.transmission().mode().equals(mode.name())
                            ? ports(mode)
                            : -1;
                }
            }
        }
        return ports;
    }

    /** Of the services with some ids, those whose client equipment may count against a site's limits. */
    List<Service> atLimitedSites(Set<String> ids) {
        return scenario.limitsPowerOrSpace()
                ? services.stream()
                        .filter(service -> ids.contains(service.id()))
                        .toList()
                : List.of();
    }

    /** Equal for services that can take each other's place. */
    List<Object> kind(int service) {
        return List.of(like(service), rate[service], maxHops[service]);
    }

    /** A request between two sites, for asking about routes. */
    Request between(int first, int second) {
        return Request.of("", siteId(first), siteId(second), Demand.slots(1, 1, 1));
    }

    /** The same with a service's ends, protection and latency. */
    Request like(int service) {
        return RequestEdits.like(services.get(service), Demand.slots(1, 1, 1));
    }
}
