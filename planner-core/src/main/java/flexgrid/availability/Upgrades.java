package flexgrid.availability;

import flexgrid.model.Disjointness;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows the advice on classes. */
public final class Upgrades {
    private Upgrades() {}

    /** The scenario with the cheapest class that would meet its target for each that has one. A live channel stays as it is. */
    public static Scenario applied(Scenario scenario, Availability availability) {
        Map<String, ServiceClass> services = new HashMap<>();
        Map<String, ServiceClass> requests = new HashMap<>();
        for (Availability.Row row : availability.rows()) {
            if (row.remedy() != null) {
                (row.service() ? services : requests).put(row.id(), row.remedy().serviceClass());
            }
        }
        boolean ducts = scenario.topology().links().stream()
                .anyMatch(link -> !link.riskGroups().isEmpty());
        Disjointness apart = ducts ? Disjointness.RISK_GROUP : Disjointness.LINK;
        return scenario.withServices(scenario.services().stream()
                        .map(service -> in(services.get(service.id()), service, apart))
                        .toList())
                .withRequests(scenario.requests().stream()
                        .map(request -> in(requests.get(request.id()), request, apart))
                        .toList());
    }

    private static Service in(@Nullable ServiceClass wanted, Service service, Disjointness apart) {
        return wanted == null
                ? service
                : service.withRestoration(wanted.restored())
                        .withProtection(wanted.twoPaths() ? stricter(service.protection(), apart) : null);
    }

    private static Request in(@Nullable ServiceClass wanted, Request request, Disjointness apart) {
        if (wanted == null || request.pinned()) {
            return request;
        }
        Protection own = request.protection();
        Protection two = own == null ? Protection.of(apart) : own.withDisjoint(stricter(own.disjoint(), apart));
        return request.withRestoration(wanted.restored()).withProtection(wanted.twoPaths() ? two : null);
    }

    /** Paths that may share no site keep that rule, which no other implies. */
    private static Disjointness stricter(@Nullable Disjointness own, Disjointness apart) {
        return own == Disjointness.NODE ? own : apart;
    }
}
