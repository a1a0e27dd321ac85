package flexgrid.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The layer of a plan above its lightpaths. Every service is in {@code services} or in {@code blocked}.
 *
 * @param saving how much more it would cost to give services trunks only between their own ends; null if nothing, or not known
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
}
