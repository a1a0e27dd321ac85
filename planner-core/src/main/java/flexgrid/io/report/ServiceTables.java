package flexgrid.io.report;

import flexgrid.client.loads.TrunkLoads;
import flexgrid.io.sheets.Lists;
import flexgrid.io.table.Table;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Transmission;
import flexgrid.routing.RoutedSegment;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The services of a plan, its trunks and its switches, as tables. */
public final class ServiceTables {
    private final Scenario scenario;
    private final Plan plan;
    private final TrunkLoads loads;

    /** The plan must be one of this scenario. */
    public ServiceTables(Scenario scenario, Plan plan) {
        this.scenario = scenario.includingTrunks(plan);
        this.plan = plan;
        loads = TrunkLoads.of(scenario, plan);
    }

    TrunkLoads loads() {
        return loads;
    }

    /** A row for each service, with its path and its backup, or with the reason why it has none. */
    public Table services() {
        Map<String, String> reasons = new HashMap<>();
        plan.clients()
                .blocked()
                .forEach(blocked ->
                        reasons.put(blocked.service(), blocked.reason().text()));
        List<List<Object>> rows = new ArrayList<>();
        for (Service service : scenario.services()) {
            List<TrunkLoads.Ride> rides = loads.rides(service.id());
            List<Object> row = new ArrayList<>(describe(service));
            row.addAll(Table.row(
                    rides.isEmpty() ? "blocked" : "carried",
                    service.protection() == null ? null : service.protection().id()));
            for (int path = 0; path < 2; path++) {
                row.addAll(path < rides.size() ? describe(rides.get(path)) : Collections.nCopies(5, ""));
            }
            row.add(reasons.getOrDefault(service.id(), ""));
            rows.add(row);
        }
        return new Table(
                "Services",
                List.of(
                        "service",
                        "from",
                        "to",
                        "type",
                        "customer",
                        "Gb/s",
                        "status",
                        "protection",
                        "carried by",
                        "sites",
                        "links",
                        "km",
                        "latency ms",
                        "backup carried by",
                        "backup sites",
                        "backup links",
                        "backup km",
                        "backup latency ms",
                        "reason"),
                rows);
    }

    /** A row for each trunk, and for each live channel that offers its spare capacity. */
    public Table trunks() {
        Map<String, Link> links = scenario.topology().linksById();
        Map<String, Request> requests = scenario.requestsById();
        List<List<Object>> rows = new ArrayList<>();
        for (TrunkLoads.Load load : loads.loads()) {
            List<RoutedSegment> segments =
                    RoutedSegment.of(links::get, Objects.requireNonNull(requests.get(load.id())), load.lightpath())
                            .stream()
                            .filter(segment -> !segment.backup())
                            .toList();
            rows.add(Table.row(
                    load.id(),
                    load.from(),
                    load.to(),
                    load.live() ? "live channel" : "trunk",
                    Lists.join(segments.stream()
                            .flatMap(
                                    routed -> Stream.ofNullable(routed.segment().transmission()))
                            .map(Transmission::mode)
                            .distinct()
                            .toList()),
                    load.capacityGbps(),
                    load.usedGbps(),
                    load.freeGbps(),
                    PlanTables.percent(load.fill()),
                    load.riders().size(),
                    riders(load),
                    Stream.concat(
                                    Stream.of(load.from()),
                                    segments.stream()
                                            .flatMap(routed ->
                                                    routed.nodes().stream().skip(1)))
                            .collect(Collectors.joining(" > ")),
                    Lists.join(segments.stream()
                            .filter(RoutedSegment::regenerated)
                            .map(RoutedSegment::from)
                            .toList())));
        }
        return new Table(
                "Trunks",
                List.of(
                        "trunk",
                        "from",
                        "to",
                        "kind",
                        "mode",
                        "capacity Gb/s",
                        "used Gb/s",
                        "free Gb/s",
                        "fill %",
                        "services",
                        "riders",
                        "nodes",
                        "regenerated at"),
                rows);
    }

    /** A row for each site that has a switch. */
    public Table switches() {
        List<List<Object>> rows = new ArrayList<>();
        for (Node node : scenario.topology().nodes()) {
            SiteSwitch siteSwitch = node.siteSwitch();
            if (siteSwitch != null) {
                BigDecimal gbps = loads.switchedGbps().getOrDefault(node.id(), BigDecimal.ZERO);
                rows.add(Table.row(
                        node.id(),
                        gbps,
                        siteSwitch.maxGbps(),
                        siteSwitch.costPerGbps(),
                        gbps.multiply(siteSwitch.costPerGbps())));
            }
        }
        return new Table("Switches", List.of("site", "switched Gb/s", "max Gb/s", "cost per Gb/s", "cost"), rows);
    }

    /** Such as "200 carried, 4 blocked; 12,500 Gb/s carried". */
    public String servicesSummary() {
        BigDecimal gbps = sum(scenario.services().stream()
                .filter(service -> !loads.rides(service.id()).isEmpty())
                .map(Service::gbps));
        return Words.number(BigDecimal.valueOf(plan.clients().services().size())) + " carried, "
                + Words.number(BigDecimal.valueOf(plan.clients().blocked().size())) + " blocked; " + Words.number(gbps)
                + " Gb/s carried";
    }

    /** Such as "40 trunks, 87% full; 3 live channels take 120 Gb/s". */
    public String trunksSummary() {
        List<TrunkLoads.Load> trunks =
                loads.loads().stream().filter(load -> !load.live()).toList();
        List<TrunkLoads.Load> live = loads.loads().stream()
                .filter(load -> load.live() && !load.riders().isEmpty())
                .toList();
        double share = sum(trunks.stream().map(TrunkLoads.Load::usedGbps)).doubleValue()
                / sum(trunks.stream().map(TrunkLoads.Load::capacityGbps)).doubleValue();
        return Words.count(trunks.size(), "trunk")
                + (trunks.isEmpty() ? "" : ", " + Math.round(100 * share) + "% full")
                + (live.isEmpty()
                        ? ""
                        : "; " + Words.number(sum(live.stream().map(TrunkLoads.Load::usedGbps))) + " Gb/s ride on "
                                + Words.count(live.size(), "live channel"));
    }

    /** Such as "900 Gb/s at 4 sites, at a cost of 18"; empty if nothing is switched. */
    public String switchingSummary() {
        long sites = loads.switchedGbps().values().stream()
                .filter(gbps -> gbps.signum() > 0)
                .count();
        return sites == 0
                ? ""
                : Words.number(sum(loads.switchedGbps().values().stream())) + " Gb/s at " + Words.count(sites, "site")
                        + ", at a cost of " + Words.number(loads.switchingCost());
    }

    static String riders(TrunkLoads.Load load) {
        return Lists.joinFree(load.riders().stream().map(Service::id).toList());
    }

    private static BigDecimal sum(Stream<BigDecimal> values) {
        return values.reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static List<Object> describe(Service service) {
        return Table.row(
                service.id(),
                service.from(),
                service.to(),
                service.tags().get(Service.TYPE),
                service.tags().get(Service.CUSTOMER),
                service.gbps());
    }

    private static List<Object> describe(TrunkLoads.Ride ride) {
        return Table.row(
                Lists.join(ride.trunks()),
                String.join(" > ", ride.sites()),
                Lists.join(ride.links()),
                BigDecimal.valueOf(ride.metres(), 3),
                BigDecimal.valueOf(ride.latencyMs()).setScale(3, RoundingMode.HALF_UP));
    }
}
