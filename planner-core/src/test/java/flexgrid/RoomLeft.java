package flexgrid;

import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Whether a request could be added to some lightpaths. The {@link BruteForce} is asked, on a network that has only what they leave. */
final class RoomLeft {
    private final Scenario scenario;
    private final Map<String, Link> links;
    private final List<Request> requests = new ArrayList<>();
    private final List<Reservation> reserved;
    private final Map<String, Integer> regenerated = new HashMap<>();

    private RoomLeft(Scenario scenario) {
        this.scenario = scenario;
        links = scenario.topology().linksById();
        reserved = new ArrayList<>(scenario.reserved());
    }

    /** False too where the request's disjoint partner is regenerated, which cannot be put to the brute force. */
    static boolean admits(Scenario scenario, List<Lightpath> lightpaths, Request request) {
        RoomLeft left = new RoomLeft(scenario);
        List<DisjointPair> pairs = new ArrayList<>();
        for (Lightpath lightpath : lightpaths) {
            List<DisjointPair> own = scenario.disjointPairs().stream()
                    .filter(pair -> List.of(pair.first(), pair.second())
                            .containsAll(List.of(request.id(), lightpath.request())))
                    .toList();
            if (!own.isEmpty() && lightpath.segments(lightpath.working()).size() > 1) {
                return false;
            }
            pairs.addAll(own);
            left.take(lightpath, !own.isEmpty());
        }
        left.requests.add(request.withRequired(true));
        List<Node> nodes = new ArrayList<>(scenario.topology().nodes().stream()
                .map(node -> node.withRegenerators(node.regenerators() - left.regenerated.getOrDefault(node.id(), 0)))
                .toList());
        // Backups keep modes of their own when the last regenerator is taken.
        nodes.add(Node.of("island").withRegenerators(scenario.hasOwnModes() ? 1 : 0));
        return new BruteForce(scenario.withTopology(scenario.topology().withNodes(nodes))
                        .withRequests(left.requests)
                        .withReserved(left.reserved)
                        .withDisjointPairs(pairs))
                .feasible();
    }

    /** A segment becomes reserved spectrum, unless its direction or its route matters. It is then a pin. */
    private void take(Lightpath lightpath, boolean partner) {
        Request request = scenario.requestsById().get(lightpath.request());
        lightpath.legs().forEach(leg -> {
            String from = request.from();
            int arriving = 0;
            for (Segment segment : lightpath.segments(leg)) {
                regenerated.merge(from, arriving == 0 ? 0 : Math.max(arriving, segment.carriers()), Integer::sum);
                String to = from;
                for (String link : segment.route()) {
                    to = links.get(link).farEnd(to);
                }
                boolean named = partner && leg == lightpath.working();
                if (named || request.oneWay()) {
                    String id = named ? request.id() : "segment " + requests.size();
                    requests.add(Request.of(id, from, to, Demand.slots(segment.slots(), segment.slots(), 1))
                            .withOneWay(request.oneWay())
                            .withRoute(segment.route())
                            .withPin(segment.ranges()));
                } else {
                    segment.ranges().forEach(range -> reserve(segment.route(), range));
                }
                from = to;
                arriving = segment.carriers();
            }
        });
    }

    private void reserve(List<String> route, SlotRange range) {
        int guard = scenario.grid().guardSlots();
        int first = Math.max(0, range.firstSlot() - guard);
        reserved.add(Reservation.of(route, first, range.endSlot() + guard - first));
    }
}
