package flexgrid.edit;

import flexgrid.limits.Limits;
import flexgrid.model.Link;
import flexgrid.model.NetworkId;
import flexgrid.model.Node;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.SiteLimits;
import flexgrid.model.Topology;
import flexgrid.optics.UsableSpectrum;
import flexgrid.routing.GreatCircle;
import flexgrid.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edits to nodes and links, which keep the requests, services and reservations that name them in step. */
public final class NetworkEdits {
    /** What becomes of a request whose fixed route, or whose backup's, loses a link. */
    public enum Rerouting {
        /** For an edit by hand. It is an ordinary request again, and an unpinned one keeps a working route that is whole. */
        RELEASE,
        /** For a what-if case. Both legs may take any route, and a channel that was live must be served. */
        KEEP_LIVE_CHANNELS_REQUIRED
    }

    private NetworkEdits() {}

    /** A node with the next free name and no place. */
    public static Node newNode(Topology topology) {
        return Node.of(Names.lettered(topology.nodes().stream().map(Node::id).collect(Collectors.toSet())));
    }

    /** A link with a free id. Between nodes with coordinates it has the great-circle length, to the kilometre. */
    public static Link newLink(Topology topology, String from, String to) {
        String id = Names.free(
                usualId(from, to), Names.Suffix.HYPHEN, topology.linksById().keySet());
        List<Node> ends = topology.nodes().stream()
                .filter(node -> node.id().equals(from) || node.id().equals(to))
                .toList();
        Double km = ends.size() == 2 ? GreatCircle.km(ends.get(0), ends.get(1)) : null;
        return km == null ? Link.of(id, from, to) : Link.of(id, from, to, Math.max(1, Math.rint(km)));
    }

    public static Scenario connect(Scenario scenario, String from, String to) {
        Topology topology = scenario.topology();
        return scenario.withTopology(
                topology.withLinks(Stream.concat(topology.links().stream(), Stream.of(newLink(topology, from, to)))
                        .toList()));
    }

    /** Lays an empty fibre pair beside a link, with the same length and risks. Requests that avoid the one avoid both. */
    public static Scenario addParallelFibre(Scenario scenario, String linkId) {
        return addParallelFibres(scenario, Set.of(linkId));
    }

    /** The same beside several links. Each new link follows its own in the list. */
    public static Scenario addParallelFibres(Scenario scenario, Set<String> linkIds) {
        Set<String> taken = new HashSet<>(scenario.topology().linksById().keySet());
        Map<String, String> beside = new HashMap<>();
        List<Link> links = new ArrayList<>();
        for (Link link : scenario.topology().links()) {
            links.add(link);
            if (linkIds.contains(link.id())) {
                String id = Names.free(link.id(), Names.Suffix.BRACKETS, taken);
                taken.add(id);
                beside.put(link.id(), id);
                links.add(link.withId(id).withTags(Map.of()));
            }
        }
        return scenario.withTopology(scenario.topology().withLinks(links))
                .withRequests(map(scenario.requests(), request -> {
                    List<String> avoided = request.rules().avoidLinks().stream()
                            .map(beside::get)
                            .filter(Objects::nonNull)
                            .toList();
                    return avoided.isEmpty() ? request : RequestEdits.alsoAvoiding(request, avoided);
                }));
    }

    /** Links that are named after their ends, as drawn ones are, follow the node's name where that id is free. */
    public static Scenario renameNode(Scenario scenario, String from, String to) {
        Scenario renamed = withNodeNamed(scenario, from, to)
                .withNetworkIds(scenario.networkIds().renamed(NetworkId.Subject.NODE, from, to));
        Set<String> taken = new HashSet<>(scenario.topology().linksById().keySet());
        List<Link> after = renamed.topology().links();
        for (int i = 0; i < after.size(); i++) {
            Link link = scenario.topology().links().get(i);
            String id = usualId(after.get(i).from(), after.get(i).to());
            if (link.id().equals(usualId(link.from(), link.to()))
                    && id.length() <= Limits.ID_CHARACTERS
                    && taken.add(id)) {
                renamed = renameLink(renamed, link.id(), id);
            }
        }
        return renamed;
    }

    private static String usualId(String from, String to) {
        return from + "-" + to;
    }

    private static Scenario withNodeNamed(Scenario scenario, String from, String to) {
        UnaryOperator<String> name = id -> id.equals(from) ? to : id;
        Topology topology = scenario.topology();
        List<Node> nodes = map(topology.nodes(), node -> node.withId(name.apply(node.id())));
        List<Link> links = map(topology.links(), link -> link.withEnds(name.apply(link.from()), name.apply(link.to())));
        return withStockMoved(scenario, Set.of(from), to)
                .withTopology(topology.withNodes(nodes).withLinks(links))
                .withRequests(map(scenario.requests(), request -> withNodesNamed(request, name)))
                .withServices(map(
                        scenario.services(),
                        service -> service.withFrom(name.apply(service.from())).withTo(name.apply(service.to()))));
    }

    /** To another site, or with null to the store. */
    private static Scenario withStockMoved(Scenario scenario, Set<String> from, @Nullable String to) {
        return scenario.withCatalogue(scenario.catalogue()
                .withStock(map(
                        scenario.catalogue().stock(),
                        stock -> stock.site() != null && from.contains(stock.site()) ? stock.withSite(to) : stock)));
    }

    public static Scenario renameLink(Scenario scenario, String from, String to) {
        UnaryOperator<String> name = id -> id.equals(from) ? to : id;
        List<Link> links = map(scenario.topology().links(), link -> link.withId(name.apply(link.id())));
        return scenario.withTopology(scenario.topology().withLinks(links))
                .withNetworkIds(scenario.networkIds().renamed(NetworkId.Subject.LINK, from, to))
                .withReserved(map(scenario.reserved(), area -> area.withLinks(map(area.links(), name))))
                .withRequests(map(scenario.requests(), request -> withLinksNamed(request, name)));
    }

    static Request withNodesNamed(Request request, UnaryOperator<String> name) {
        return withNodeRules(request, ids -> map(ids, name))
                .withEnds(name.apply(request.from()), name.apply(request.to()));
    }

    static Request withLinksNamed(Request request, UnaryOperator<String> name) {
        Protection backup = request.protection();
        return withAvoidedLinks(request, map(request.rules().avoidLinks(), name))
                .withRoute(map(request.route(), name))
                .withProtection(backup == null ? null : backup.withRoute(map(backup.route(), name)))
                .mapSegments(segment -> segment.withRoute(map(segment.route(), name)));
    }

    /** Takes with them their links, and the requests and services that end there. */
    public static Scenario deleteNodes(Scenario scenario, Set<String> ids) {
        Scenario rest = deleteLinks(
                scenario,
                scenario.topology().links().stream()
                        .filter(link -> ids.contains(link.from()) || ids.contains(link.to()))
                        .map(Link::id)
                        .collect(Collectors.toSet()));
        rest = RequestEdits.delete(
                rest,
                rest.requests().stream()
                        .filter(request -> ids.contains(request.from()) || ids.contains(request.to()))
                        .map(Request::id)
                        .collect(Collectors.toSet()));
        List<Node> nodes = rest.topology().nodes().stream()
                .filter(node -> !ids.contains(node.id()))
                .toList();
        return withStockMoved(rest, ids, null)
                .withTopology(rest.topology().withNodes(nodes))
                .withRequests(map(rest.requests(), request -> withNodeRules(request, named -> without(named, ids))))
                .withServices(rest.services().stream()
                        .filter(service -> !ids.contains(service.from()) && !ids.contains(service.to()))
                        .toList());
    }

    /** A request that was fixed to one of the links loses its route and its pin. A pinned trunk goes, and its services stay. */
    public static Scenario deleteLinks(Scenario scenario, Set<String> ids) {
        return TrunkEdits.settled(scenario, List.of(), deleteLinks(scenario, ids, Rerouting.RELEASE));
    }

    public static Scenario deleteLinks(Scenario scenario, Set<String> ids, Rerouting rerouting) {
        List<Link> links = scenario.topology().links().stream()
                .filter(link -> !ids.contains(link.id()))
                .toList();
        // A reservation with no links would hold on every link, so one that loses its last link goes.
        List<Reservation> reserved = scenario.reserved().stream()
                .filter(area -> UsableSpectrum.holdsEverywhere(area) || !ids.containsAll(area.links()))
                .map(area -> area.withLinks(without(area.links(), ids)))
                .toList();
        return scenario.withTopology(scenario.topology().withLinks(links))
                .withReserved(reserved)
                .withRequests(map(scenario.requests(), request -> withoutLinks(request, ids, rerouting)));
    }

    private static Request withoutLinks(Request request, Set<String> ids, Rerouting rerouting) {
        Request rest = withAvoidedLinks(request, without(request.rules().avoidLinks(), ids));
        Protection backup = rest.protection();
        boolean workingCut = !Collections.disjoint(ids, rest.route());
        if (!workingCut && (backup == null || Collections.disjoint(ids, backup.route()))) {
            return rest;
        }
        Request released = RequestEdits.released(rest);
        return switch (rerouting) {
            // A pinned request is live on both legs or on neither.
            case RELEASE -> workingCut || rest.pinned() ? released : released.withRoute(rest.route());
            case KEEP_LIVE_CHANNELS_REQUIRED -> released.withRequired(rest.required() || rest.pinned());
        };
    }

    private static Request withAvoidedLinks(Request request, List<String> links) {
        RouteRules rules = request.rules();
        return request.withRules(rules.withAvoidLinks(links));
    }

    private static Request withNodeRules(Request request, UnaryOperator<List<String>> change) {
        RouteRules rules = request.rules();
        return request.withRules(
                rules.withVia(change.apply(rules.via())).withAvoidNodes(change.apply(rules.avoidNodes())));
    }

    private static List<String> without(List<String> names, Set<String> gone) {
        return names.isEmpty()
                ? names
                : names.stream().filter(name -> !gone.contains(name)).toList();
    }

    private static <T> List<T> map(List<T> items, UnaryOperator<T> change) {
        return items.isEmpty() ? items : items.stream().map(change).toList();
    }

    public static Scenario withLimits(Scenario scenario, Function<Node, SiteLimits> limits) {
        return scenario.withTopology(scenario.topology()
                .withNodes(scenario.topology().nodes().stream()
                        .map(node -> node.withLimits(limits.apply(node)))
                        .toList()));
    }
}
