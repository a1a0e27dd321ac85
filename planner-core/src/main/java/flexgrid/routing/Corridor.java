package flexgrid.routing;

import flexgrid.model.Demand;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Plan;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a line of links out of a network, to be planned on its own. */
public final class Corridor {
    private final Scenario scenario;
    private final Map<String, Link> allLinks;
    private final Set<String> inside;
    private final Set<String> usedIds = new HashSet<>();
    private final List<Request> requests = new ArrayList<>();

    private Corridor(Scenario scenario, List<String> linkIds) {
        this.scenario = scenario;
        allLinks = scenario.topology().linksById();
        inside = new LinkedHashSet<>(linkIds);
        scenario.requests().forEach(request -> usedIds.add(request.id()));
    }

    /**
     * The corridor as a line scenario.
     *
     * <p>A request whose route lies in the corridor stays a request, as does a blocked one between two of its nodes.
     * Each stretch of the corridor that any other lightpath uses becomes a pin with the same blocks, so that a new plan
     * of the corridor still fits the rest of the network. So does each leg of a protected or paired request. The plan's trunks count
     * as requests, and their services are left out.
     *
     * @param plan where the traffic runs; with none, only the scenario's pins cross the corridor
     * @param linkIds the links, in any order
     * @throws InputException if the links are unknown or do not form one line
     */
    public static Scenario extract(Scenario scenario, @Nullable Plan plan, List<String> linkIds) {
        return new Corridor(plan == null ? scenario : scenario.includingTrunks(plan), linkIds).extract(plan);
    }

    private Scenario extract(@Nullable Plan plan) {
        Topology line = line();
        Map<String, Lightpath> served = new HashMap<>();
        if (plan != null) {
            plan.lightpaths().forEach(lightpath -> served.put(lightpath.request(), lightpath));
        }
        Set<String> paired = new HashSet<>();
        scenario.disjointPairs().forEach(pair -> paired.addAll(List.of(pair.first(), pair.second())));
        ShortestRoutes routes = ShortestRoutes.of(scenario);
        for (Request request : scenario.requests()) {
            Lightpath lightpath = served.get(request.id());
            Request live = lightpath == null ? request : request.pinnedTo(lightpath);
            Protection protection = live.protection();
            List<String> route = live.route().isEmpty() && live.pinned()
                    ? routes.shortest(live, 1).stream().findFirst().orElse(List.of())
                    : live.route();
            if (protection == null
                    && !paired.contains(request.id())
                    && inside.containsAll(route)
                    && runsAlong(request, routes)) {
                requests.add(request.withRules(
                        RouteRules.NONE.withMaxRegenerators(request.rules().maxRegenerators())));
            } else if (live.pinned()) {
                for (int leg = 0; leg < 2; leg++) {
                    String from = request.from();
                    for (PinnedSegment segment : live.withRoute(route).pinnedSegments(leg > 0)) {
                        from = holdStretches(request, from, segment.route(), segment.pin());
                    }
                }
            }
        }
        List<Reservation> reserved = new ArrayList<>();
        for (Reservation reservation : scenario.reserved()) {
            List<String> links =
                    reservation.links().stream().filter(inside::contains).toList();
            if (reservation.links().isEmpty() || !links.isEmpty()) {
                reserved.add(reservation.withLinks(links));
            }
        }
        return scenario.withName((scenario.name() + " corridor").strip())
                .withTopology(line)
                .withRequests(requests)
                .withReserved(reserved)
                .withDisjointPairs(List.of())
                .withServices(List.of());
    }

    private Topology line() {
        Set<String> ends = new HashSet<>();
        List<Link> links = new ArrayList<>();
        for (String id : inside) {
            Link link = allLinks.get(id);
            if (link == null) {
                throw new InputException(
                        "corridor", "there is no link \"" + id + "\". Name links of the topology by their ids.");
            }
            links.add(link);
            ends.addAll(List.of(link.from(), link.to()));
        }
        Topology whole = scenario.topology();
        Topology line = whole.withNodes(whole.nodes().stream()
                        .filter(node -> ends.contains(node.id()))
                        .toList())
                .withLinks(links);
        if (ends.size() != links.size() + 1 || new Network(line).shape() != Network.Shape.LINE) {
            throw new InputException(
                    "corridor",
                    "the links " + inside
                            + " do not form one line. Choose links that follow on from each other, with no branch and no loop.");
        }
        return line;
    }

    /** Whether the request's rules let it keep to the corridor. */
    private boolean runsAlong(Request request, ShortestRoutes routes) {
        RouteRules rules = request.rules();
        List<String> avoided = allLinks.keySet().stream()
                .filter(link -> !inside.contains(link) || rules.avoidLinks().contains(link))
                .toList();
        return !routes.shortest(request.withRules(rules.withAvoidLinks(avoided)), 1)
                .isEmpty();
    }

    /** Returns the node at which the route ends. */
    private String holdStretches(Request request, String start, List<String> route, List<SlotRange> blocks) {
        int slots = blocks.stream().mapToInt(SlotRange::slots).sum();
        BigDecimal profit = request.demand() instanceof Demand.Width width ? width.profitPerSlot() : BigDecimal.ONE;
        List<String> stretch = new ArrayList<>();
        String from = start;
        String at = from;
        int held = 0;
        for (int i = 0; i <= route.size() && slots > 0; i++) {
            boolean within = i < route.size() && inside.contains(route.get(i));
            if (within) {
                from = stretch.isEmpty() ? at : from;
                stretch.add(route.get(i));
            } else if (!stretch.isEmpty()) {
                requests.add(Request.of(
                                freshId(request.id() + " (crossing", ++held),
                                from,
                                at,
                                Demand.slots(slots, slots, 1).withProfitPerSlot(profit))
                        .withOneWay(request.oneWay())
                        .withRoute(stretch)
                        .withPin(blocks));
                stretch.clear();
            }
            if (i < route.size()) {
                at = Objects.requireNonNull(allLinks.get(route.get(i))).farEnd(at);
            }
        }
        return at;
    }

    private String freshId(String stem, int number) {
        String id = stem + (number == 1 ? ")" : " " + number + ")");
        return usedIds.add(id) ? id : freshId(stem, number + 1);
    }
}
