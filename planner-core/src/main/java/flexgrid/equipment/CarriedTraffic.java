package flexgrid.equipment;

import flexgrid.model.Client;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The Gb/s that a plan carries, each once however it is protected or regenerated: its services, and its requests less what they leave
 * to services.
 *
 * @param addedGbps those that need a lightpath which is not lit yet
 */
public record CarriedTraffic(BigDecimal gbps, BigDecimal addedGbps) {
    public static CarriedTraffic of(Scenario scenario, Plan plan) {
        Map<String, Request> requests = scenario.requestsById();
        Set<String> lit = Installed.before(scenario, plan)
                .map(before -> before.plan().lightpaths().stream().map(Lightpath::request))
                .orElseGet(
                        () -> scenario.requests().stream().filter(Request::live).map(Request::id))
                .collect(Collectors.toSet());
        CarriedTraffic traffic = new CarriedTraffic(BigDecimal.ZERO, BigDecimal.ZERO);
        Set<String> built = new HashSet<>();
        for (Lightpath lightpath : plan.lightpaths()) {
            Request request = requests.get(lightpath.request());
            if (request != null && lightpath.transmission() != null) {
                BigDecimal spare = Objects.requireNonNullElse(request.spareGbps(), BigDecimal.ZERO);
                traffic = traffic.plus(
                        lightpath.transmission().gbps().subtract(spare).subtract(metBefore(request, built)),
                        !lit.contains(request.id()));
            }
        }
        Map<String, BigDecimal> rates = new HashMap<>();
        for (Service service : scenario.services()) {
            rates.put(service.id(), service.gbps());
        }
        for (ServicePath path : plan.clients().services()) {
            traffic = traffic.plus(
                    rates.getOrDefault(path.service(), BigDecimal.ZERO),
                    path.hops().anyMatch(trunk -> !lit.contains(trunk)));
        }
        return traffic;
    }

    /** A service that is marked as built is a client of every channel that it rides. */
    private static BigDecimal metBefore(Request channel, Set<String> met) {
        BigDecimal gbps = BigDecimal.ZERO;
        for (Client client : channel.clients()) {
            gbps = channel.spareGbps() == null || met.add(client.id()) ? gbps : gbps.add(client.gbps());
        }
        return gbps;
    }

    private CarriedTraffic plus(BigDecimal more, boolean added) {
        return new CarriedTraffic(gbps.add(more), added ? addedGbps.add(more) : addedGbps);
    }
}
