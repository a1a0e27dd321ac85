package flexgrid.study.forecast;

import flexgrid.model.BlockedService;
import flexgrid.model.ClientPlan;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.Trunk;
import flexgrid.study.CaseResult;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The trunks of the first blind year that carry no traffic which grows, or restored traffic which does not. A look ahead keeps them. Planning them again would take most of its time, and in a crowded network would block some by chance.
 */
final class SteadyTrunks {
    private SteadyTrunks() {}

    /** The first year with only these trunks and the pins. Empty if it has none, or if they may be what a later year is blocked by. */
    static Optional<CaseResult> of(Forecast forecast, List<Year> blind) {
        Year first = blind.get(0);
        Plan plan = first.plan();
        List<Service> services = forecast.scenario().services();
        Set<Object> kinds = services.stream()
                .filter(service -> !service.years().overlap(forecast.firstYear(), forecast.firstYear()))
                .map(SteadyTrunks::kind)
                .collect(Collectors.toSet());
        Set<String> growing = services.stream()
                .filter(service -> kinds.contains(kind(service)))
                .map(Service::id)
                .collect(Collectors.toSet());
        Set<String> pins = first.result().scenario().requests().stream()
                .filter(Request::pinned)
                .map(Request::id)
                .collect(Collectors.toSet());
        Set<String> freed = ridden(plan.clients().services().stream().filter(path -> growing.contains(path.service())));
        Set<String> restored = services.stream()
                .filter(each -> each.restoration() && !growing.contains(each.id()))
                .map(Service::id)
                .collect(Collectors.toSet());
        freed.removeAll(ridden(plan.clients().services().stream().filter(path -> restored.contains(path.service()))));
        freed.removeAll(pins);
        List<ServicePath> paths = plan.clients().services().stream()
                .filter(path -> !growing.contains(path.service()) && path.hops().noneMatch(freed::contains))
                .toList();
        Set<String> kept = ridden(paths.stream());
        List<Trunk> trunks = plan.clients().trunks().stream()
                .filter(trunk -> kept.contains(trunk.id()))
                .toList();
        if (trunks.isEmpty() || blind.stream().anyMatch(year -> year.unserved() > first.unserved())) {
            return Optional.empty();
        }
        kept.addAll(pins);
        List<BlockedService> blocked = plan.clients().blocked().stream()
                .filter(each -> !growing.contains(each.service()))
                .toList();
        return Optional.of(CaseResult.of(
                first.result().scenario(),
                plan.withClients(new ClientPlan(trunks, paths, blocked))
                        .withRestorations(KeptCuts.of(plan, kept))
                        .withLightpaths(plan.lightpaths().stream()
                                .filter(each -> kept.contains(each.request()))
                                .toList())));
    }

    private static Object kind(Service service) {
        return List.of(Set.of(service.from(), service.to()), service.protection() != null, service.restoration());
    }

    private static Set<String> ridden(Stream<ServicePath> paths) {
        return paths.flatMap(ServicePath::hops).collect(Collectors.toCollection(HashSet::new));
    }
}
