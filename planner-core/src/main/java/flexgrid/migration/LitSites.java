package flexgrid.migration;

import static java.util.Objects.requireNonNull;

import flexgrid.edit.RequestEdits;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.ServicePath;
import flexgrid.model.Transmission;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import flexgrid.solver.engine.SiteRoom;
import flexgrid.solver.problem.Footprint;
import flexgrid.solver.problem.SiteUse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the lit channels take of the sites' regenerators and limits. A live channel's cards stay in their shelves while it is dark. */
final class LitSites {
    private final Network network;
    private final List<Node> nodes;
    private final Map<String, Mode> modes = new HashMap<>();
    private final int[] regenerated;
    private final int[] legsByLink;
    private final int[] litDegrees;
    private final int[] liveDegrees;

    /** The live channels, where they were before the first step. */
    private final Map<String, Lightpath> installed = new HashMap<>();

    /** Beside those channels. Null if no site has a limit. */
    private final @Nullable SiteRoom room;

    /** With nothing lit. */
    LitSites(Transition transition, Network network) {
        this.network = network;
        Scenario scenario = transition.scenario();
        nodes = scenario.topology().nodes();
        regenerated = new int[nodes.size()];
        legsByLink = new int[network.links()];
        litDegrees = new int[nodes.size()];
        scenario.usableModes().forEach(mode -> modes.put(mode.name(), mode));
        Map<String, Request> requests = scenario.requestsById();
        transition.before().stream()
                .filter(lightpath ->
                        requireNonNull(requests.get(lightpath.request())).live())
                .forEach(lightpath -> installed.put(lightpath.request(), lightpath));
        Set<String> carried =
                transition.pathsAfter().stream().map(ServicePath::service).collect(Collectors.toSet());
        room = SiteRoom.beside(RequestEdits.keepServices(scenario, carried::contains), installed.values())
                .orElse(null);
        // The room has counted their links and frequencies, which they give up when they move.
        installed.forEach((id, lightpath) -> forEachSegment(
                requireNonNull(requests.get(id)),
                lightpath,
                (segment, route) -> IntStream.of(route.links()).forEach(link -> legsByLink[link]++)));
        IntStream.range(0, 2 * legsByLink.length)
                .filter(arc -> legsByLink[Arcs.link(arc)] > 0)
                .forEach(arc -> litDegrees[network.tail(arc)]++);
        liveDegrees = litDegrees.clone();
        installed.forEach((id, lightpath) -> light(requireNonNull(requests.get(id)), lightpath, -1));
    }

    /** Whether a lightpath takes anything that is counted. */
    boolean couldStop(Lightpath lightpath) {
        return room != null || lightpath.hasSegments();
    }

    /** Counts a lightpath, or with a sign of -1 takes it out. */
    void take(Request request, Lightpath lightpath, int sign) {
        for (Leg leg : lightpath.legs()) {
            List<Segment> segments = leg.segments();
            List<Route> routes = routes(request, segments);
            for (int i = 1; i < routes.size(); i++) {
                regenerated[routes.get(i).node(0)] += sign
                        * Math.max(
                                segments.get(i - 1).carriers(), segments.get(i).carriers());
            }
        }
        if (room != null) {
            addCards(request, lightpath, room.use(), sign);
            Lightpath live = installed.get(request.id());
            if (live != null) {
                addCards(request, live, room.use(), -sign);
            }
            light(request, lightpath, sign);
        }
    }

    private List<Route> routes(Request request, List<Segment> leg) {
        List<Route> routes = new ArrayList<>();
        int node = network.node(request.from());
        for (Segment segment : leg) {
            Route route = requireNonNull(network.follow(node, segment.route()));
            routes.add(route);
            node = route.node(route.hops());
        }
        return routes;
    }

    private void forEachSegment(Request request, Lightpath lightpath, BiConsumer<Segment, Route> action) {
        for (Leg leg : room == null ? List.<Leg>of() : lightpath.legs()) {
            List<Segment> segments = lightpath.segments(leg);
            List<Route> routes = routes(request, segments);
            IntStream.range(0, routes.size()).forEach(i -> action.accept(segments.get(i), routes.get(i)));
        }
    }

    private void addCards(Request request, Lightpath lightpath, SiteUse use, int sign) {
        if (lightpath.backup() != null) {
            Stream.of(request.from(), request.to())
                    .forEach(site -> use.add(network.node(site), use.parts().protectionSwitch, sign));
        }
        forEachSegment(request, lightpath, (segment, route) -> {
            Transmission sent = segment.transmission();
            Mode mode = sent == null ? null : modes.get(sent.mode());
            Footprint end = mode == null ? Footprint.PORT : use.parts().of(mode);
            IntStream.of(route.node(0), route.node(route.hops()))
                    .forEach(node -> use.add(node, end, sign * segment.carriers()));
        });
    }

    /** Counts its links, and the frequencies that it adds and drops. */
    private void light(Request request, Lightpath lightpath, int sign) {
        forEachSegment(request, lightpath, (segment, route) -> {
            SiteRoom sites = requireNonNull(room);
            segment.blocks()
                    .forEach(block ->
                            sites.addDrops().add(route, request.oneWay(), block.firstSlot(), block.slots(), sign));
            for (int link : route.links()) {
                legsByLink[link] += sign;
                if (legsByLink[link] == Math.max(0, sign)) {
                    for (int arc : new int[] {Arcs.forward(link), Arcs.backward(link)}) {
                        litDegrees[network.tail(arc)] += sign;
                        sites.use().add(network.tail(arc), sites.use().parts().ofLinkEnd(arc), sign);
                    }
                }
            }
        });
    }

    /** By how much a site is beyond its limits, in a mix of units; 0 if it is within all. */
    long excess(int node) {
        long excess = Math.max(0, regenerated[node] - nodes.get(node).regenerators());
        Integer degrees = nodes.get(node).limits().degrees();
        if (room != null) {
            excess += degrees == null ? 0 : Math.max(0, litDegrees[node] - Math.max(degrees, liveDegrees[node]));
            excess += room.addDrops().excess(node);
            excess += room.use().lacks(node, Footprint.NONE).stream()
                    .mapToLong(lack -> lack.needed() - lack.free())
                    .sum();
        }
        return excess;
    }
}
