package flexgrid.client.bound;

import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A scenario's services, switches and spare capacity, with the sites numbered. A site ends a service or has a switch. */
final class ClientTraffic {
    /** Rates have three decimals, so less than this is rounding. */
    static final double TOLERANCE_GBPS = 1e-5;

    final List<String> siteIds = new ArrayList<>();
    final int sites;
    final List<Commodity> commodities;
    /** The different rates of the services, ascending. */
    final double[] rates;
    /** The different rates of the modes, ascending. */
    final double[] capacities;

    final double[] switchCostPerGbps;
    /** 0 where there is no switch, and infinite where it has no limit. */
    final double[] switchMaxGbps;
    /** Of all paths that end at each site. */
    final double[] endingGbps;
    /** The spare Gb/s of each live channel, by {@link #pair}. */
    final Map<Integer, List<Double>> spareGbps = new TreeMap<>();
    /** One for each of the scenario's usable modes. */
    final List<TrunkKind> modes;

    ClientTraffic(Scenario scenario) {
        Set<String> ends = new HashSet<>();
        for (Service service : scenario.services()) {
            ends.add(service.from());
            ends.add(service.to());
        }
        List<Node> nodes = scenario.topology().nodes().stream()
                .filter(node -> node.siteSwitch() != null || ends.contains(node.id()))
                .toList();
        sites = nodes.size();
        switchCostPerGbps = new double[sites];
        switchMaxGbps = new double[sites];
        Map<String, Integer> index = new HashMap<>();
        for (int site = 0; site < sites; site++) {
            siteIds.add(nodes.get(site).id());
            index.put(nodes.get(site).id(), site);
            SiteSwitch at = nodes.get(site).siteSwitch();
            if (at != null) {
                switchCostPerGbps[site] = at.costPerGbps().doubleValue();
                switchMaxGbps[site] = at.maxGbps() == null
                        ? Double.POSITIVE_INFINITY
                        : at.maxGbps().doubleValue();
            }
        }
        rates = ascending(scenario.services().stream().map(Service::gbps).toList());
        capacities = ascending(scenario.usableModes().stream().map(Mode::gbps).toList());
        modes = scenario.usableModes().stream().map(this::kind).toList();
        commodities = commodities(scenario.services(), index);
        endingGbps = new double[sites];
        for (Commodity commodity : commodities) {
            endingGbps[commodity.from()] += commodity.totalGbps();
            endingGbps[commodity.to()] += commodity.totalGbps();
        }
        for (Request request : scenario.requests()) {
            Integer from = index.get(request.from());
            Integer to = index.get(request.to());
            BigDecimal spare = request.spareGbps();
            if (request.pinned() && spare != null && spare.signum() > 0 && from != null && to != null) {
                spareGbps
                        .computeIfAbsent(pair(from, to), key -> new ArrayList<>())
                        .add(spare.doubleValue());
            }
        }
    }

    static BigDecimal cost(Mode mode) {
        return Objects.requireNonNullElse(mode.cost(), BigDecimal.ONE);
    }

    /** How many of one rate a capacity holds. */
    static double fitting(double gbps, double capacityGbps) {
        return Math.floor((capacityGbps + TOLERANCE_GBPS) / gbps);
    }

    /** The same number for both orders. */
    int pair(int a, int b) {
        return Math.min(a, b) * sites + Math.max(a, b);
    }

    List<Double> spares(int a, int b) {
        return spareGbps.getOrDefault(pair(a, b), List.of());
    }

    /** The spare Gb/s of all live channels that end at each site. */
    double[] endingSpareGbps() {
        double[] ending = new double[sites];
        spareGbps.forEach((pair, spares) -> spares.forEach(spare -> {
            ending[pair / sites] += spare;
            ending[pair % sites] += spare;
        }));
        return ending;
    }

    boolean switches(int site, double gbps) {
        return switchMaxGbps[site] >= gbps;
    }

    private static double[] ascending(List<BigDecimal> values) {
        return new HashSet<>(values)
                .stream().mapToDouble(BigDecimal::doubleValue).sorted().toArray();
    }

    private TrunkKind kind(Mode mode) {
        double gbps = mode.gbps().doubleValue();
        BitSet taken = new BitSet();
        IntStream.range(0, rates.length)
                .filter(rate -> rates[rate] <= gbps)
                .filter(rate -> mode.clientGbps().isEmpty()
                        || mode.clientGbps().stream().anyMatch(port -> port.doubleValue() == rates[rate]))
                .forEach(taken::set);
        return new TrunkKind(
                Arrays.binarySearch(capacities, gbps), gbps, cost(mode).doubleValue(), taken);
    }

    private List<Commodity> commodities(List<Service> services, Map<String, Integer> index) {
        Map<List<Long>, Commodity> merged = new LinkedHashMap<>();
        for (Service service : services) {
            int a = Objects.requireNonNull(index.get(service.from()));
            int b = Objects.requireNonNull(index.get(service.to()));
            double gbps = service.gbps().doubleValue();
            Commodity one = new Commodity(
                    Math.min(a, b),
                    Math.max(a, b),
                    Arrays.binarySearch(rates, gbps),
                    gbps,
                    service.protection() == null ? 1 : 2,
                    Math.min(sites, Objects.requireNonNullElse(service.maxSwitches(), sites)),
                    service.maxMetres(),
                    1);
            merged.merge(
                    List.of(
                            (long) pair(a, b),
                            (long) one.rate(),
                            (long) one.copies(),
                            (long) one.maxSwitches(),
                            one.maxMetres()),
                    one,
                    Commodity::plus);
        }
        return List.copyOf(merged.values());
    }
}
