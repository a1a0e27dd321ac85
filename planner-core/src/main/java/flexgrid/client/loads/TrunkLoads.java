package flexgrid.client.loads;

import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.Trunk;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What rides on what in a valid plan. Tables, reports and the window all read it from here. */
public final class TrunkLoads {
    /**
     * A trunk, or a live channel that has spare capacity.
     *
     * @param capacityGbps what services may take of it: a trunk's rate, or a live channel's spare capacity
     * @param riders in the order of the plan's services
     */
    public record Load(
            String id,
            String from,
            String to,
            boolean live,
            BigDecimal capacityGbps,
            List<Service> riders,
            Lightpath lightpath) {
        public BigDecimal usedGbps() {
            return riders.stream().map(Service::gbps).reduce(BigDecimal.ZERO, BigDecimal::add);
        }

        public BigDecimal freeGbps() {
            return capacityGbps.subtract(usedGbps());
        }

        /** From 0 to 1. */
        public double fill() {
            return capacityGbps.signum() == 0 ? 0 : usedGbps().doubleValue() / capacityGbps.doubleValue();
        }
    }

    /**
     * One path of a service, from its first end.
     *
     * @param sites its ends, and between them the sites at which it is switched
     * @param links those of the working leg of each trunk, in order
     * @param metres with the longer leg of a protected live channel
     */
    public record Ride(List<String> trunks, List<String> sites, List<String> links, long metres) {
        public double latencyMs() {
            return metres * RouteRules.MS_PER_KM / 1000;
        }
    }

    private final Map<String, Link> links;
    private final Map<String, Service> services;
    private final Map<String, ServicePath> paths = new HashMap<>();
    private final Map<String, Load> loads = new LinkedHashMap<>();
    private final Map<String, BigDecimal> switchedGbps = new LinkedHashMap<>();
    private final BigDecimal switchingCost;

    private TrunkLoads(Scenario scenario, Plan plan) {
        links = scenario.topology().linksById();
        services = scenario.servicesById();
        Map<String, List<Service>> riders = new HashMap<>();
        for (ServicePath path : plan.clients().services()) {
            Service service = services.get(path.service());
            if (service != null) {
                paths.put(service.id(), path);
                path.paths()
                        .forEach(trunks -> trunks.forEach(id -> riders.computeIfAbsent(id, key -> new ArrayList<>())
                                .add(service)));
            }
        }
        Map<String, Lightpath> lit = new HashMap<>();
        plan.lightpaths().forEach(lightpath -> lit.put(lightpath.request(), lightpath));
        for (Trunk trunk : plan.clients().trunks()) {
            add(trunk.toRequest(), false, trunk.gbps(), riders, lit);
        }
        for (Request request : scenario.requests()) {
            if (request.pinned() && request.spareGbps() != null) {
                add(request, true, request.spareGbps(), riders, lit);
            }
        }
        Map<String, BigDecimal> switched = new HashMap<>();
        paths.forEach((id, path) -> {
            Service service = Objects.requireNonNull(services.get(id));
            for (List<String> trunks : path.paths()) {
                List<String> sites = sites(service, trunks);
                sites.subList(1, Math.max(1, sites.size() - 1))
                        .forEach(site -> switched.merge(site, service.gbps(), BigDecimal::add));
            }
        });
        BigDecimal cost = BigDecimal.ZERO;
        for (Node node : scenario.topology().nodes()) {
            if (node.siteSwitch() != null) {
                BigDecimal gbps = switched.getOrDefault(node.id(), BigDecimal.ZERO);
                switchedGbps.put(node.id(), gbps);
                cost = cost.add(gbps.multiply(node.siteSwitch().costPerGbps()));
            }
        }
        switchingCost = cost;
    }

    public static TrunkLoads of(Scenario scenario, Plan plan) {
        return new TrunkLoads(scenario, plan);
    }

    private void add(
            Request carrier,
            boolean live,
            BigDecimal gbps,
            Map<String, List<Service>> riders,
            Map<String, Lightpath> lit) {
        Lightpath lightpath = lit.get(carrier.id());
        if (lightpath != null) {
            loads.put(
                    carrier.id(),
                    new Load(
                            carrier.id(),
                            carrier.from(),
                            carrier.to(),
                            live,
                            gbps,
                            List.copyOf(riders.getOrDefault(carrier.id(), List.of())),
                            lightpath));
        }
    }

    /** The trunks, and then the live channels with spare capacity. */
    public List<Load> loads() {
        return List.copyOf(loads.values());
    }

    /** Of the lightpath with this id, if services can ride on it. */
    public Optional<Load> load(String id) {
        return Optional.ofNullable(loads.get(id));
    }

    /** A service's working path, and then its backup; none if it is blocked. */
    public List<Ride> rides(String service) {
        ServicePath path = paths.get(service);
        return path == null
                ? List.of()
                : path.paths().stream()
                        .map(trunks -> ride(Objects.requireNonNull(services.get(service)), trunks))
                        .toList();
    }

    /** What passes through each site that has a switch, in the order of the nodes. */
    public Map<String, BigDecimal> switchedGbps() {
        return Collections.unmodifiableMap(switchedGbps);
    }

    public BigDecimal switchingCost() {
        return switchingCost;
    }

    private List<String> sites(Service service, List<String> trunks) {
        List<String> sites = new ArrayList<>(List.of(service.from()));
        for (String trunk : trunks) {
            Load load = loads.get(trunk);
            if (load != null) {
                sites.add(load.from().equals(sites.get(sites.size() - 1)) ? load.to() : load.from());
            }
        }
        return sites;
    }

    private Ride ride(Service service, List<String> trunks) {
        List<String> sites = sites(service, trunks);
        List<Load> ridden =
                trunks.stream().map(loads::get).filter(Objects::nonNull).toList();
        List<String> crossed = new ArrayList<>();
        long metres = 0;
        for (int hop = 0; hop < ridden.size(); hop++) {
            Load load = ridden.get(hop);
            List<String> route = new ArrayList<>(load.lightpath().working().route());
            if (!load.from().equals(sites.get(hop))) {
                Collections.reverse(route);
            }
            crossed.addAll(route);
            metres += BuiltService.metres(links, load.lightpath());
        }
        return new Ride(trunks, List.copyOf(sites), List.copyOf(crossed), metres);
    }
}
