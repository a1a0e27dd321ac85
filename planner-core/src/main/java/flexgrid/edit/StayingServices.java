package flexgrid.edit;

import flexgrid.client.loads.TrunkLoads;
import flexgrid.model.ClientPlan;
import flexgrid.model.Disjointness;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SiteSwitch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The services of a plan that can stay on their trunks after an edit. Where room has shrunk, the first keep their places. */
public final class StayingServices {
    private final TrunkLoads loads;
    private final Map<String, Link> links;
    private final Map<String, BigDecimal> trunkRoomGbps = new HashMap<>();
    private final Map<String, BigDecimal> switchRoomGbps = new HashMap<>();
    private final Map<String, List<BigDecimal>> ports = new HashMap<>();

    private StayingServices(Scenario scenario, Plan plan, Set<String> lit) {
        loads = TrunkLoads.of(scenario, plan);
        links = scenario.topology().linksById();
        loads.loads().stream()
                .filter(load -> load.live() || lit.contains(load.id()))
                .forEach(load -> trunkRoomGbps.put(load.id(), load.capacityGbps()));
        for (Node node : scenario.topology().nodes()) {
            SiteSwitch at = node.siteSwitch();
            if (at != null) {
                switchRoomGbps.put(
                        node.id(), Objects.requireNonNullElse(at.maxGbps(), BigDecimal.valueOf(Long.MAX_VALUE)));
            }
        }
        scenario.usableModes().forEach(mode -> ports.put(mode.name(), mode.clientGbps()));
    }

    /**
     * Those services with their paths, and the trunks that they ride.
     *
     * @param planned the scenario that the plan was made for. A service that asks for something else now is placed anew.
     * @param plan as {@link TrunkEdits#afterEdit} left it
     * @param lit the ids of the trunks that can stay lit. A live channel keeps its riders wherever it is pinned.
     */
    public static ClientPlan of(Scenario planned, Scenario scenario, Plan plan, Set<String> lit) {
        StayingServices room = new StayingServices(scenario, plan, lit);
        Map<String, Service> before = planned.servicesById();
        Map<String, Service> services = scenario.servicesById();
        List<ServicePath> paths = new ArrayList<>();
        for (ServicePath path : plan.clients().services()) {
            Service now = Objects.requireNonNull(services.get(path.service()));
            if (asksAlike(before.getOrDefault(now.id(), now), now) && room.admit(now)) {
                paths.add(path);
            }
        }
        Set<String> ridden = paths.stream().flatMap(ServicePath::hops).collect(Collectors.toSet());
        return new ClientPlan(
                plan.clients().trunks().stream()
                        .filter(trunk -> ridden.contains(trunk.id()))
                        .toList(),
                paths,
                List.of());
    }

    /** Its ends may have been renamed. If they had moved, it would have no path. */
    private static boolean asksAlike(Service before, Service now) {
        return before.withFrom(now.from()).withTo(now.to()).withTags(now.tags()).equals(now);
    }

    private boolean admit(Service service) {
        List<TrunkLoads.Ride> rides = loads.rides(service.id());
        List<String> trunks =
                rides.stream().flatMap(ride -> ride.trunks().stream()).toList();
        List<String> sites = rides.stream()
                .flatMap(ride -> ride.sites().subList(1, ride.sites().size() - 1).stream())
                .toList();
        BigDecimal gbps = service.gbps();
        boolean fits = haveRoom(trunkRoomGbps, trunks, gbps)
                && haveRoom(switchRoomGbps, sites, gbps)
                && trunks.stream()
                        .allMatch(id -> hasPort(loads.load(id).orElseThrow().lightpath(), gbps, ports))
                && rides.stream().allMatch(ride -> ride.metres() <= service.maxMetres())
                && (service.protection() != Disjointness.RISK_GROUP
                        || rides.size() < 2
                        || Collections.disjoint(riskGroups(rides.get(0)), riskGroups(rides.get(1))));
        if (fits) {
            trunks.forEach(id -> trunkRoomGbps.merge(id, gbps, BigDecimal::subtract));
            sites.forEach(id -> switchRoomGbps.merge(id, gbps, BigDecimal::subtract));
        }
        return fits;
    }

    private Set<String> riskGroups(TrunkLoads.Ride ride) {
        return ride.links().stream()
                .map(links::get)
                .filter(Objects::nonNull)
                .flatMap(link -> link.riskGroups().stream())
                .collect(Collectors.toSet());
    }

    private static boolean haveRoom(Map<String, BigDecimal> roomGbps, List<String> used, BigDecimal gbps) {
        return used.stream()
                .allMatch(id -> roomGbps.getOrDefault(id, BigDecimal.ZERO)
                                .compareTo(gbps.multiply(BigDecimal.valueOf(Collections.frequency(used, id))))
                        >= 0);
    }

    /** Whether the cards at the ends of a lightpath take a service, given the client rates of each mode. */
    public static boolean hasPort(Lightpath lightpath, BigDecimal gbps, Map<String, List<BigDecimal>> ports) {
        return lightpath.legs().stream()
                .map(lightpath::segments)
                .flatMap(segments -> Stream.of(segments.get(0), segments.get(segments.size() - 1)))
                .map(Segment::transmission)
                .filter(Objects::nonNull)
                .map(sent -> ports.getOrDefault(sent.mode(), List.of()))
                .allMatch(rates -> rates.isEmpty() || rates.contains(gbps));
    }
}
