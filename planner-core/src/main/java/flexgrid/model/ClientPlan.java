package flexgrid.model;

import java.util.List;

/** The layer of a plan above its lightpaths. Every service is in {@code services} or in {@code blocked}. */
public record ClientPlan(List<Trunk> trunks, List<ServicePath> services, List<BlockedService> blocked) {
    public static final ClientPlan NONE = new ClientPlan(List.of(), List.of(), List.of());

    public ClientPlan {
        trunks = List.copyOf(trunks);
        services = List.copyOf(services);
        blocked = List.copyOf(blocked);
    }
}
