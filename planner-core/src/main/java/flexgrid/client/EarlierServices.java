package flexgrid.client;

import flexgrid.edit.Changes;
import flexgrid.model.ClientPlan;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.Trunk;
import flexgrid.solver.engine.ValidLightpaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What stays of an earlier plan: the trunks that can stay lit, and the paths of the services that are still wanted.
 *
 * @param maxMoved the changes that are left for services, once the requests that must change have had theirs
 */
record EarlierServices(List<Request> trunks, List<Lightpath> lightpaths, Map<String, ServicePath> paths, int maxMoved) {
    /** A trunk keeps its mode, if it has only one. */
    static EarlierServices of(Scenario scenario, Options options) {
        ClientPlan earlier = options.live().isEmpty() ? ClientPlan.NONE : options.earlierClients();
        Set<String> nodes = scenario.topology().nodes().stream().map(Node::id).collect(Collectors.toSet());
        Set<String> requests = scenario.requestsById().keySet();
        List<Request> trunks = earlier.trunks().stream()
                .filter(trunk ->
                        nodes.contains(trunk.from()) && nodes.contains(trunk.to()) && !requests.contains(trunk.id()))
                .map(Trunk::toRequest)
                .toList();
        Map<String, Lightpath> valid = options.live().isEmpty()
                ? Map.of()
                : Changes.byRequest(ValidLightpaths.of(
                        scenario.withServices(List.of())
                                .withRequests(Stream.concat(scenario.requests().stream(), trunks.stream())
                                        .toList()),
                        options.live()));
        Set<String> services = scenario.services().stream().map(Service::id).collect(Collectors.toSet());
        long outdated = options.live().stream()
                .map(Lightpath::request)
                .filter(id -> requests.contains(id) && !valid.containsKey(id))
                .count();
        List<Request> kept = new ArrayList<>();
        for (Request trunk : trunks) {
            Lightpath lightpath = valid.get(trunk.id());
            if (lightpath != null) {
                List<String> modes = lightpath.segments().stream()
                        .map(segment ->
                                Objects.requireNonNull(segment.transmission()).mode())
                        .distinct()
                        .toList();
                kept.add(
                        modes.size() == 1
                                ? trunk.withDemand(((Demand.Rate) trunk.demand()).withMode(modes.get(0)))
                                : trunk.pinnedTo(lightpath).withToBuild(true));
            }
        }
        return new EarlierServices(
                kept,
                List.copyOf(valid.values()),
                earlier.services().stream()
                        .filter(path -> services.contains(path.service()))
                        .collect(Collectors.toMap(ServicePath::service, path -> path, (first, second) -> first)),
                Math.max(0, options.maxChanges() - (int) outdated));
    }

    Set<String> trunkIds() {
        return trunks.stream().map(Request::id).collect(Collectors.toSet());
    }
}
