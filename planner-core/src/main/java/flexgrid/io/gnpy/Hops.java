package flexgrid.io.gnpy;

import flexgrid.check.ScenarioChecker;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftNetwork;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.routing.ShortestRoutes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a service's hops into a route or into rules for one. */
final class Hops {
    private final Draft draft;
    private final DraftNetwork network;
    private final Uids uids;
    private @Nullable ShortestRoutes routes;

    Hops(Draft draft, Uids uids) {
        this.draft = draft;
        this.uids = uids;
        network = draft.network();
    }

    /**
     * The request with its hops. The route is fixed if the hops spell out all of it, and either name every link or
     * belong to a live channel. Loose hops are kept unless no route passes them.
     */
    Request apply(Request request, List<GnpyService.Hop> hops, boolean live) {
        if (hops.isEmpty()) {
            return request;
        }
        Request bound = bind(request, hops, live);
        if (hops.stream().noneMatch(GnpyService.Hop::loose) || !bound.route().isEmpty()) {
            return bound;
        }
        if (routes().shortest(bound, 1).isEmpty()) {
            draft.log().leaveOut("Loose hops that no route passes", request.id());
            return bind(request, hops.stream().filter(hop -> !hop.loose()).toList(), live);
        }
        if (!bound.rules().equals(RouteRules.NONE)) {
            draft.log().assume("Loose hops must be passed, like strict ones", request.id());
        }
        return bound;
    }

    private Request bind(Request request, List<GnpyService.Hop> hops, boolean live) {
        List<String> nodes = new ArrayList<>(List.of(request.from()));
        Set<String> named = new LinkedHashSet<>();
        Set<String> avoidNodes = new LinkedHashSet<>();
        Set<String> avoidLinks = new LinkedHashSet<>();
        for (GnpyService.Hop hop : hops) {
            Optional<Uids.OnLink> on = uids.findLink(hop.name());
            Optional<String> node = uids.findNode(hop.name(), network);
            if (on.isPresent() && hop.exclude()) {
                avoidLinks.add(on.get().link());
            } else if (on.isPresent()) {
                if (named.add(on.get().link())) {
                    Link link = network.links().get(on.get().link());
                    String entry = on.get().from().isEmpty()
                            ? nearerEnd(link, nodes.get(nodes.size() - 1))
                            : on.get().from();
                    pass(entry, nodes);
                    pass(link.farEnd(entry), nodes);
                    network.between(link.from(), link.to()).stream()
                            .filter(other -> !other.equals(link.id()))
                            .forEach(avoidLinks::add);
                }
            } else if (node.isPresent() && hop.exclude()) {
                avoidNodes.add(node.get());
            } else if (node.isPresent()) {
                pass(node.get(), nodes);
            } else if (hop.loose() || hop.exclude()) {
                draft.log()
                        .leaveOut(
                                "Hops that name nothing in the network, and need not be passed",
                                hop.name() + " of " + request.id());
            } else {
                throw new InputException("", uids.unknown("element", hop.name(), draft));
            }
        }
        pass(request.to(), nodes);
        List<String> route = new ArrayList<>();
        for (int i = 1; i < nodes.size(); i++) {
            List<String> choices = network.between(nodes.get(i - 1), nodes.get(i)).stream()
                    .filter(link -> !avoidLinks.contains(link))
                    .toList();
            if (choices.size() == 1 && (live || named.contains(choices.get(0)))) {
                route.add(choices.get(0));
            }
        }
        if (route.size() == nodes.size() - 1
                && Set.copyOf(nodes).size() == nodes.size()
                && Collections.disjoint(nodes, avoidNodes)) {
            return request.withRoute(route);
        }
        return request.withRules(new RouteRules(
                nodes.subList(1, nodes.size() - 1), List.copyOf(avoidNodes), List.copyOf(avoidLinks), null));
    }

    private static void pass(String node, List<String> nodes) {
        if (!nodes.get(nodes.size() - 1).equals(node)) {
            nodes.add(node);
        }
    }

    private String nearerEnd(Link link, String node) {
        return metres(node, link.to()) < metres(node, link.from()) ? link.to() : link.from();
    }

    private long metres(String from, String to) {
        if (from.equals(to)) {
            return -1;
        }
        return routes().shortest(Request.of("", from, to, Demand.slots(1, 1, 1)), 1).stream()
                .mapToLong(route -> route.stream()
                        .mapToLong(id -> network.links().get(id).lengthMetres())
                        .sum())
                .findFirst()
                .orElse(Long.MAX_VALUE);
    }

    private ShortestRoutes routes() {
        if (routes == null) {
            Scenario bare =
                    Scenario.of(Grid.of(1), network.toTopology(), List.of()).withLineSystem(draft.lineSystem());
            ScenarioChecker.require(bare);
            routes = ShortestRoutes.of(bare);
        }
        return routes;
    }
}
