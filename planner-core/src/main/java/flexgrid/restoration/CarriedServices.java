package flexgrid.restoration;

import flexgrid.client.loads.TrunkLoads;
import flexgrid.edit.Changes;
import flexgrid.model.BlockedService;
import flexgrid.model.ClientPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Trunk;
import flexgrid.restoration.Channel.Hit;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The services on each trunk and live channel of a plan, and what they ask of it. Some may be blocked on the way. */
final class CarriedServices {
    private final TrunkLoads loads;
    private final Map<String, Lightpath> lightpaths;
    private final Map<String, Reason> blocked = new LinkedHashMap<>();
    private final Set<String> earlier;

    /** The services of the earlier plan stay where they are. */
    CarriedServices(Scenario scenario, Plan plan, ClientPlan earlier) {
        loads = TrunkLoads.of(scenario, plan);
        lightpaths = Changes.byRequest(plan.lightpaths());
        this.earlier = earlier.carriedIds();
    }

    /** Those that are not blocked. */
    List<Service> on(String channel) {
        return loads.load(channel).stream()
                .flatMap(load -> load.riders().stream())
                .filter(service -> !blocked.containsKey(service.id()))
                .toList();
    }

    boolean isBlocked(Service service) {
        return blocked.containsKey(service.id());
    }

    boolean needRestoring(String channel) {
        return on(channel).stream().anyMatch(Service::restoration);
    }

    /** For each restored service with two paths, the links of the one that is not on this channel. */
    List<List<String>> otherPaths(String channel) {
        return on(channel).stream()
                .filter(Service::restoration)
                .flatMap(service -> loads.rides(service.id()).stream())
                .filter(ride -> !ride.trunks().contains(channel))
                .map(TrunkLoads.Ride::links)
                .toList();
    }

    /** Whether another route could break a service's protection or latency. */
    boolean fixRoute(String channel) {
        return on(channel).stream().anyMatch(service -> service.protection() != null || service.maxLatencyMs() != null);
    }

    /** Whether one carrier of a mode has room and ports for all. */
    boolean fit(String channel, Mode mode) {
        List<Service> riders = on(channel);
        return riders.stream()
                                .map(Service::gbps)
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .compareTo(mode.gbps())
                        <= 0
                && (mode.clientGbps().isEmpty()
                        || riders.stream().map(Service::gbps).allMatch(mode.clientGbps()::contains));
    }

    /** The longest detour for a leg. What a service's latency leaves is shared among the trunks of its path that the cut hits. */
    long maxMetres(Hit hit, Set<String> cut) {
        String id = hit.channel.request.id();
        long most = Long.MAX_VALUE;
        for (Service service : on(id)) {
            for (TrunkLoads.Ride ride : loads.rides(service.id())) {
                if (service.restoration()
                        && service.maxLatencyMs() != null
                        && ride.trunks().contains(id)) {
                    long down = ride.trunks().stream()
                            .filter(trunk -> Objects.requireNonNull(lightpaths.get(trunk)).legs().stream()
                                    .anyMatch(leg -> !Collections.disjoint(leg.route(), cut)))
                            .count();
                    long longerLeg = hit.channel.planned.stream()
                            .mapToLong(leg -> leg.way().route().metres())
                            .max()
                            .orElse(0);
                    most = Math.min(most, longerLeg + (service.maxMetres() - ride.metres()) / Math.max(1, down));
                }
            }
        }
        return most;
    }

    /** Blocks the restored services on a channel, apart from those of the earlier plan. Says whether there were any. */
    boolean blockRestored(String channel, Reason reason) {
        List<Service> leaving = on(channel).stream()
                .filter(service -> service.restoration() && !earlier.contains(service.id()))
                .toList();
        leaving.forEach(service ->
                blocked.put(service.id(), reason.withText("It would ride on " + channel + ". " + reason.text())));
        return !leaving.isEmpty();
    }

    /** A plan's layer of services, on these trunks and without the services that were blocked here. */
    ClientPlan in(ClientPlan planned, List<Trunk> trunks) {
        return new ClientPlan(
                trunks,
                planned.services().stream()
                        .filter(path -> !blocked.containsKey(path.service()))
                        .toList(),
                Stream.concat(
                                planned.blocked().stream(),
                                blocked.entrySet().stream()
                                        .map(each -> new BlockedService(each.getKey(), each.getValue())))
                        .toList());
    }
}
