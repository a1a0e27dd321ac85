package flexgrid.study;

import flexgrid.model.Link;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Changes to a scenario that keep everything which refers to the changed part sound. */
final class Scenarios {
    private Scenarios() {}

    /** Drops the disjoint pairs that lose a request. */
    static Scenario withRequests(Scenario scenario, List<Request> requests) {
        Scenario changed = scenario.withRequests(requests);
        if (scenario.disjointPairs().isEmpty()) {
            return changed;
        }
        Set<String> ids = changed.requestsById().keySet();
        return changed.withDisjointPairs(scenario.disjointPairs().stream()
                .filter(pair -> ids.contains(pair.first()) && ids.contains(pair.second()))
                .toList());
    }

    /** A request whose route crossed a removed link may take any route; if it was live, it is required. */
    static Scenario withoutLinks(Scenario scenario, Set<String> removed) {
        Topology topology = scenario.topology();
        List<Reservation> reserved = scenario.reserved().stream()
                .filter(each -> each.links().isEmpty() || !removed.containsAll(each.links()))
                .map(each -> new Reservation(without(each.links(), removed), each.range(), each.name()))
                .toList();
        List<Request> requests = scenario.requests().stream()
                .map(request -> crosses(request, removed)
                        ? released(request).withRequired(request.required() || request.pinned())
                        : request)
                .map(request -> avoiding(request, without(request.rules().avoidLinks(), removed)))
                .toList();
        return scenario.withTopology(topology.withLinks(topology.links().stream()
                        .filter(link -> !removed.contains(link.id()))
                        .toList()))
                .withReserved(reserved)
                .withRequests(requests);
    }

    /** The new fibre is empty, and shares its twin's length and risks. Requests that avoid the one avoid both. */
    static Scenario withParallelFibre(Scenario scenario, String linkId) {
        Map<String, Link> byId = scenario.topology().linksById();
        Link link = Objects.requireNonNull(byId.get(linkId));
        String id = unusedName(linkId, byId.keySet());
        List<Link> links = new ArrayList<>(scenario.topology().links());
        links.add(
                links.indexOf(link) + 1,
                new Link(id, link.from(), link.to(), link.lengthKm(), link.riskGroups(), Map.of()));
        List<Request> requests = scenario.requests().stream()
                .map(request ->
                        request.rules().avoidLinks().contains(linkId) ? alsoAvoiding(request, List.of(id)) : request)
                .toList();
        return scenario.withTopology(scenario.topology().withLinks(links)).withRequests(requests);
    }

    /** The name, or if that is taken, the name with the lowest number that is not: "A-B (2)". */
    static String unusedName(String name, Set<String> taken) {
        String unused = name;
        for (int number = 2; taken.contains(unused); number++) {
            unused = name + " (" + number + ")";
        }
        return unused;
    }

    /** The request with no pin and no fixed route. */
    static Request released(Request request) {
        Protection protection = request.protection();
        return request.withPin(List.of())
                .withRoute(List.of())
                .withProtection(protection == null ? null : Protection.of(protection.disjoint()));
    }

    static Request alsoAvoiding(Request request, Collection<String> links) {
        return avoiding(
                request,
                Stream.concat(request.rules().avoidLinks().stream(), links.stream())
                        .distinct()
                        .toList());
    }

    private static Request avoiding(Request request, List<String> links) {
        RouteRules rules = request.rules();
        return request.withRules(new RouteRules(rules.via(), rules.avoidNodes(), links, rules.maxKm()));
    }

    private static boolean crosses(Request request, Set<String> links) {
        Protection protection = request.protection();
        return !Collections.disjoint(links, request.route())
                || (protection != null && !Collections.disjoint(links, protection.route()));
    }

    private static List<String> without(List<String> ids, Set<String> removed) {
        return ids.stream().filter(id -> !removed.contains(id)).toList();
    }
}
