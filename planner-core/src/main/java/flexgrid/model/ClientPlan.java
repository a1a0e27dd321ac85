package flexgrid.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The layer of a plan above its lightpaths. Every service is in {@code services} or in {@code blocked}.
 *
 * @param saving how much more the cheapest way found costs that gives services trunks only between their own ends; null if nothing, or not known
 */
public record ClientPlan(
        List<Trunk> trunks,
        List<ServicePath> services,
        List<BlockedService> blocked,
        @Nullable BigDecimal saving) {
    public static final ClientPlan NONE = new ClientPlan(List.of(), List.of(), List.of());

    public ClientPlan {
        trunks = List.copyOf(trunks);
        services = List.copyOf(services);
        blocked = List.copyOf(blocked);
        saving = saving == null ? null : Decimals.plain(saving);
    }

    /** With no saving known. */
    public ClientPlan(List<Trunk> trunks, List<ServicePath> services, List<BlockedService> blocked) {
        this(trunks, services, blocked, null);
    }

    /** The ids of the services that are carried. */
    public Set<String> carriedIds() {
        return services.stream().map(ServicePath::service).collect(Collectors.toSet());
    }

    /** The ids of the services that are blocked. */
    public Set<String> blockedIds() {
        return blocked.stream().map(BlockedService::service).collect(Collectors.toSet());
    }

    /** The rate of those of a scenario's services that are carried. */
    public BigDecimal carriedGbps(List<Service> all) {
        Set<String> carried = carriedIds();
        return all.stream()
                .filter(service -> carried.contains(service.id()))
                .map(Service::gbps)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
