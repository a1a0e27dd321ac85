package flexgrid.desktop.session;

import flexgrid.client.loads.TrunkLoads;
import flexgrid.model.ClientPlan;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.Trunk;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The services and trunks of a snapshot, by their ids. With no plan, nothing rides. */
public final class Riders {
    private final ClientPlan clients;
    private final Optional<TrunkLoads> loads;
    private final Set<String> trunks = new HashSet<>();
    private final Map<String, Service> services = new HashMap<>();
    private final Map<String, ServicePath> paths = new HashMap<>();
    private final Map<String, Reason> blocked = new LinkedHashMap<>();
    private final Map<String, Double> fills = new HashMap<>();

    Riders(Scenario scenario, @Nullable Plan plan) {
        clients = plan == null ? ClientPlan.NONE : plan.clients();
        loads = Optional.ofNullable(plan)
                .filter(shown -> !clients.equals(ClientPlan.NONE))
                .map(shown -> TrunkLoads.of(scenario, shown));
        scenario.services().forEach(service -> services.put(service.id(), service));
        clients.trunks().forEach(trunk -> trunks.add(trunk.id()));
        clients.services().forEach(path -> paths.put(path.service(), path));
        clients.blocked().forEach(entry -> blocked.put(entry.service(), entry.reason()));
        loads.ifPresent(all -> all.loads().forEach(load -> fills.put(load.id(), load.fill())));
    }

    public List<Trunk> trunks() {
        return clients.trunks();
    }

    /** Whether the planner made it, so that it is none of the scenario's requests. */
    public boolean isTrunk(String id) {
        return trunks.contains(id);
    }

    /** Of a trunk, or of a live channel that has capacity to spare. */
    public Optional<TrunkLoads.Load> load(String id) {
        return loads.flatMap(all -> all.load(id));
    }

    /** Of each that has a {@link #load}, from 0 to 1. */
    public Map<String, Double> fills() {
        return Collections.unmodifiableMap(fills);
    }

    /** Such as "3 services: 210 of 400 Gb/s, 190 free". */
    public Optional<String> describe(String id) {
        return load(id).map(load -> Words.count(load.riders().size(), "service") + ": " + Words.number(load.usedGbps())
                + " of " + Words.number(load.capacityGbps()) + " Gb/s, " + Words.number(load.freeGbps()) + " free");
    }

    public Optional<Service> service(String id) {
        return Optional.ofNullable(services.get(id));
    }

    public Optional<ServicePath> path(String service) {
        return Optional.ofNullable(paths.get(service));
    }

    public Optional<TrunkLoads.Ride> ride(String service, boolean backup) {
        return loads.flatMap(
                all -> all.rides(service).stream().skip(backup ? 1 : 0).findFirst());
    }

    /** What some services ride, on either path. */
    public Stream<String> trunksOf(Set<String> ids) {
        return ids.stream()
                .flatMap(id -> path(id).stream())
                .flatMap(ServicePath::hops)
                .distinct();
    }

    public Optional<Reason> blocked(String service) {
        return Optional.ofNullable(blocked.get(service));
    }

    public Optional<BigDecimal> switchedGbps(String site) {
        return loads.map(all -> all.switchedGbps().get(site));
    }
}
