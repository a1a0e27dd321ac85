package flexgrid.edit;

import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Grid;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.NetworkId;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Service;
import flexgrid.model.SlotRange;
import flexgrid.model.Transmission;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edits to requests, which keep the disjoint pairs that name them in step. */
public final class RequestEdits {
    private RequestEdits() {}

    public static Scenario add(Scenario scenario, List<Request> requests) {
        return scenario.withRequests(
                Stream.concat(scenario.requests().stream(), requests.stream()).toList());
    }

    /** Changes the requests with these ids. */
    public static Scenario change(Scenario scenario, Set<String> ids, UnaryOperator<Request> change) {
        return scenario.withRequests(scenario.requests().stream()
                .map(request -> ids.contains(request.id()) ? change.apply(request) : request)
                .toList());
    }

    public static Scenario rename(Scenario scenario, String from, String to) {
        UnaryOperator<String> name = id -> id.equals(from) ? to : id;
        return change(scenario, Set.of(from), request -> request.withId(to))
                .withNetworkIds(scenario.networkIds().renamed(NetworkId.Subject.REQUEST, from, to))
                .withDisjointPairs(scenario.disjointPairs().stream()
                        .map(pair -> pair.withRequests(name.apply(pair.first()), name.apply(pair.second())))
                        .toList());
    }

    public static Scenario delete(Scenario scenario, Set<String> ids) {
        return scenario.withRequests(scenario.requests().stream()
                        .filter(request -> !ids.contains(request.id()))
                        .toList())
                .withDisjointPairs(pairsWithout(scenario, ids::contains));
    }

    /** The scenario with other requests. It keeps the disjoint pairs whose requests are both among them. */
    public static Scenario replaceAll(Scenario scenario, List<Request> requests) {
        Scenario changed = scenario.withRequests(requests);
        if (scenario.disjointPairs().isEmpty()) {
            return changed;
        }
        Set<String> ids = changed.requestsById().keySet();
        return changed.withDisjointPairs(pairsWithout(scenario, id -> !ids.contains(id)));
    }

    private static List<DisjointPair> pairsWithout(Scenario scenario, Predicate<String> gone) {
        return scenario.disjointPairs().stream()
                .filter(pair -> !gone.test(pair.first()) && !gone.test(pair.second()))
                .toList();
    }

    /** A request with no id that asks of its routes what a service does. */
    public static Request like(Service service, Demand demand) {
        return Request.of("", service.from(), service.to(), demand)
                .withProtection(service.protection() == null ? null : Protection.of(service.protection()))
                .withRules(RouteRules.NONE.withMaxLatencyMs(service.maxLatencyMs()));
    }

    /** The request, kept off some more links. */
    public static Request alsoAvoiding(Request request, Collection<String> links) {
        RouteRules rules = request.rules();
        return request.withRules(rules.withAvoidLinks(Stream.concat(rules.avoidLinks().stream(), links.stream())
                .distinct()
                .toList()));
    }

    /** Pins each lightpath's request to that lightpath's routes and slots. */
    public static Scenario pin(Scenario scenario, Collection<Lightpath> lightpaths) {
        Map<String, Lightpath> byRequest = Changes.byRequest(lightpaths);
        return change(
                scenario,
                byRequest.keySet(),
                request -> pinned(request, Objects.requireNonNull(byRequest.get(request.id()))));
    }

    /** The request, pinned by hand. If it was not pinned, it is still to build. Its range of widths grows, if it must, to take in the lightpath's. */
    public static Request pinned(Request request, Lightpath lightpath) {
        // The lightpath of a pin that no plan has seen names no modes.
        Map<List<String>, String> modes = new HashMap<>();
        Stream.concat(
                        request.segments().stream(),
                        request.protection() == null ? Stream.empty() : request.protection().segments().stream())
                .filter(segment -> segment.mode() != null)
                .forEach(segment -> modes.put(segment.route(), Objects.requireNonNull(segment.mode())));
        Request live = request.pinnedTo(lightpath)
                .mapSegments(segment -> segment.mode() == null ? segment.withMode(modes.get(segment.route())) : segment)
                .withToBuild(request.toBuild() || !request.pinned());
        int slots = lightpath.working().slots();
        return request.demand() instanceof Demand.Width width
                ? live.withDemand(width.withMinSlots(Math.min(width.minSlots(), slots))
                        .withMaxSlots(Math.max(width.maxSlots(), slots)))
                : live;
    }

    /** The request with no pin and no fixed route, for the planner to place.  */
    public static Request released(Request request) {
        Protection backup = request.protection();
        return request.withPin(List.of())
                .withToBuild(false)
                .withMovable(false)
                .withRoute(List.of())
                .withProtection(
                        backup == null ? null : backup.withRoute(List.of()).withPin(List.of()));
    }

    /**
     * What to show of a scenario whose plan is out of date: its pins where they now are, and the old lightpaths of the
     * other requests. A pin whose route is not known yet is left out.
     */
    public static List<Lightpath> lightpathsAfterEdit(Scenario scenario, List<Lightpath> planned) {
        Map<String, Lightpath> old = Changes.byRequest(planned);
        List<Lightpath> shown = new ArrayList<>();
        for (Request request : scenario.requests()) {
            Lightpath before = old.get(request.id());
            if (request.hasSegments()) {
                shown.add(onItsSegments(scenario.grid(), request, before));
                continue;
            }
            List<String> route = request.route().isEmpty() && before != null
                    ? before.working().route()
                    : request.route();
            if (request.pinned() && !route.isEmpty()) {
                Protection backup = request.protection();
                Leg working = leg(scenario.grid(), route, request.pin());
                Lightpath moved = before == null
                        ? Lightpath.of(request.id(), route, working.blocks())
                        : before.withWorking(working).withNarrowed(null);
                shown.add(moved.withBackup(
                        backup == null || backup.pin().isEmpty()
                                ? null
                                : leg(scenario.grid(), backup.route(), backup.pin())));
            } else if (before != null) {
                shown.add(before);
            }
        }
        return shown;
    }

    private static Segment segment(Grid grid, PinnedSegment pinned, @Nullable Transmission sent) {
        return new Segment(
                pinned.route(), leg(grid, pinned.route(), pinned.pin()).blocks(), sent);
    }

    private static Leg regenerated(List<Segment> segments) {
        return new Leg(
                segments.stream().flatMap(segment -> segment.route().stream()).toList(), List.of(), segments);
    }

    /** A segment that has not changed its mode keeps the figures that it had. */
    private static Lightpath onItsSegments(Grid grid, Request request, @Nullable Lightpath before) {
        List<Segment> old = before == null ? List.of() : before.segments();
        List<Leg> legs = new ArrayList<>();
        for (int leg = 0; leg < (request.protection() == null ? 1 : 2); leg++) {
            List<Segment> segments = request.pinnedSegments(leg > 0).stream()
                    .map(pinned -> segment(
                            grid,
                            pinned,
                            old.stream()
                                    .filter(each -> PinnedSegment.of(each)
                                            .withPin(pinned.pin())
                                            .equals(pinned))
                                    .findFirst()
                                    .map(Segment::transmission)
                                    .orElse(null)))
                    .toList();
            legs.add(regenerated(segments));
        }
        Lightpath lightpath =
                before == null ? Lightpath.of(request.id(), List.of(), List.of()) : before.withNarrowed(null);
        return lightpath.withWorking(legs.get(0)).withBackup(legs.size() > 1 ? legs.get(1) : null);
    }

    static Leg leg(Grid grid, List<String> route, List<SlotRange> ranges) {
        return new Leg(
                route,
                ranges.stream()
                        .map(range -> grid.block(range.firstSlot(), range.slots()))
                        .toList());
    }

    /** The same for an edit by hand. A pin held its mode too, so that is let go as well. */
    public static Request unpinned(Request request) {
        return !request.pinned()
                ? request
                : released(request)
                        .withDemand(
                                request.demand() instanceof Demand.Rate rate ? rate.withMode(null) : request.demand());
    }

    /** The request as installed hardware: pinned to a valid lightpath, with its mode, its carriers and its rate. */
    public static Request installed(Request request, Lightpath lightpath) {
        // Only a pin can have room for more carriers than it lights.
        return (request.pinned() && request.demand() instanceof Demand.Rate rate && lightpath.transmission() != null
                        ? request.withDemand(
                                rate.withMaxGbps(lightpath.transmission().gbps()))
                        : request)
                .pinnedTo(lightpath)
                .withToBuild(false);
    }

    /** The same for a lightpath that a planner holds in place. Unless it was live already, its equipment is still to be built. */
    public static Request held(Request request, Lightpath lightpath) {
        return installed(request, lightpath).withToBuild(request.toBuild() || !request.pinned());
    }

    /** A request whose demand and pins name modes by other names. */
    public static Request withModesNamed(Request request, UnaryOperator<String> name) {
        Request asking = request.demand() instanceof Demand.Rate rate && rate.mode() != null
                ? request.withDemand(rate.withMode(name.apply(rate.mode())))
                : request;
        return asking.mapSegments(
                segment -> segment.mode() == null ? segment : segment.withMode(name.apply(segment.mode())));
    }

    /** The scenario with only those services whose ids pass a test. */
    public static Scenario keepServices(Scenario scenario, Predicate<String> kept) {
        return scenario.withServices(scenario.services().stream()
                .filter(service -> kept.test(service.id()))
                .toList());
    }
}
