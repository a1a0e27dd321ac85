package flexgrid.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flexgrid.check.Findings.Entry;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Node;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.text.Location.Part;
import flexgrid.text.Words;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The part of {@link ScenarioChecker} that finds live channels which cannot all be as the scenario says. A plan would have to
 * drop one, and could give its slots away. The requests must be sound.
 */
final class LiveChannelChecker {
    private final Scenario scenario;
    private final RouteWalker network;
    private final Findings findings;
    private final Map<Integer, Long> regenerated = new TreeMap<>();
    private final Map<Integer, List<String>> regeneratedOf = new HashMap<>();

    LiveChannelChecker(Scenario scenario, RouteWalker network, Findings findings) {
        this.scenario = scenario;
        this.network = network;
        this.findings = findings;
    }

    void checkAll() {
        for (Request request : scenario.requests()) {
            if (request.hasSegments()) {
                count(request, request.pinnedSegments(false));
                count(request, request.pinnedSegments(true));
            }
        }
        regenerated.forEach((node, carriers) -> {
            Node site = network.site(node);
            if (carriers > site.regenerators()) {
                findings.entry(Part.NODES, node, site.id())
                        .add(
                                "regenerators",
                                "It has " + site.regenerators() + ", and the live channels that are regenerated there ("
                                        + Words.some(regeneratedOf.getOrDefault(node, List.of())) + ") need at least "
                                        + carriers + ". Raise it, or unpin a channel.");
            }
        });
        if (!scenario.disjointPairs().isEmpty()) {
            checkPairs();
        }
    }

    private void count(Request request, List<PinnedSegment> leg) {
        List<List<String>> routes = leg.stream().map(PinnedSegment::route).toList();
        List<int[]> parts = leg.size() < 2
                ? List.of()
                : network.cut(
                        fibres(request, routes.stream().flatMap(List::stream).toList()), routes);
        for (int i = 1; i < parts.size(); i++) {
            int node = network.tail(parts.get(i)[0]);
            regenerated.merge(
                    node,
                    Math.max(
                            fewestCarriers(request, leg.get(i - 1), parts.get(i - 1)),
                            fewestCarriers(request, leg.get(i), parts.get(i))),
                    Long::sum);
            regeneratedOf.computeIfAbsent(node, key -> new ArrayList<>()).add(request.id());
        }
    }

    private long fewestCarriers(Request request, PinnedSegment segment, int[] fibres) {
        return segment.asRequest(request).demand() instanceof Demand.Rate rate
                ? scenario.usableModes().stream()
                        .filter(mode -> RequestChecker.carries(
                                scenario.grid(), mode, rate, segment.pin(), network.metres(fibres)))
                        .mapToLong(mode -> Math.max(
                                1,
                                rate.minGbps()
                                        .divide(mode.gbps(), 0, RoundingMode.CEILING)
                                        .longValue()))
                        .min()
                        .orElse(1)
                : 1;
    }

    private void checkPairs() {
        List<DisjointPair> pairs = scenario.disjointPairs();
        Map<String, Request> requests = scenario.requestsById();
        OnlyRoutes only = new OnlyRoutes(network);
        for (int i = 0; i < pairs.size(); i++) {
            DisjointPair pair = pairs.get(i);
            int[] first = liveRoute(requireNonNull(requests.get(pair.first())), only);
            int[] second = liveRoute(requireNonNull(requests.get(pair.second())), only);
            Entry entry = findings.entry(Part.DISJOINT_PAIRS, i, "");
            if (first.length > 0 && second.length > 0) {
                network.shared(first, second, pair.disjoint())
                        .ifPresent(part -> entry.add(
                                "second",
                                pair.first() + " and " + pair.second() + " are both live, and share " + part
                                        + ". Unpin one of them, or remove the pair."));
            }
        }
    }

    /** Empty unless the request is live on a known route. */
    private int[] liveRoute(Request request, OnlyRoutes only) {
        if (!request.pinned()) {
            return new int[0];
        }
        return request.route().isEmpty()
                ? requireNonNullElse(only.between(request.from(), request.to()), new int[0])
                : fibres(request, request.route());
    }

    private int[] fibres(Request request, List<String> route) {
        return requireNonNull(network.walk(request, route, fault -> {}));
    }
}
