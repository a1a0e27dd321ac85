package flexgrid.availability;

import flexgrid.availability.Exposure.Detour;
import flexgrid.edit.Changes;
import flexgrid.limits.Cancel;
import flexgrid.model.Block;
import flexgrid.model.CutPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.routing.RoutedSegment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The {@link Exposure} of each leg of a plan, with the detours that its restorations hold. */
final class PlanExposures {
    /** One leg as a cut leaves it, on another route than its own. */
    private record Moved(int cut, List<RoutedSegment> segments) {}

    private record LegOf(String request, boolean backup) {}

    private final Causes causes;
    private final Map<String, Link> links;
    private final Map<String, Request> requests;
    private final Set<String> sitesWithContention;
    private final int guardSlots;
    private final Map<String, Lightpath> lightpaths;
    private final Map<LegOf, List<Moved>> moves = new HashMap<>();
    private final Map<LegOf, Exposure> known = new HashMap<>();

    /** The cuts whose restorations take each slot of a link or of a site's add/drop, and each site's regenerators. */
    private final Map<Long, BitSet> takers = new HashMap<>();

    PlanExposures(Causes causes, Scenario scenario, Plan plan, BooleanSupplier stop) {
        this.causes = causes;
        links = scenario.topology().linksById();
        requests = scenario.includingTrunks(plan).requestsById();
        guardSlots = scenario.grid().guardSlots();
        sitesWithContention = scenario.topology().nodes().stream()
                .filter(node -> node.limits().addDropUnits() != null)
                .map(Node::id)
                .collect(Collectors.toSet());
        lightpaths = Changes.byRequest(plan.lightpaths());
        for (CutPlan restoration : Cancel.checking(plan.restorations(), stop)) {
            add(restoration);
        }
    }

    private void add(CutPlan restoration) {
        int cut = causes.number(restoration.cut());
        if (cut < 0) {
            return;
        }
        for (Lightpath after : restoration.lightpaths()) {
            for (int leg = 0; leg < after.legs().size(); leg++) {
                LegOf id = new LegOf(after.request(), leg > 0);
                List<RoutedSegment> segments = segments(after, id.backup);
                if (!places(segments).equals(places(segments(lightpath(id.request), id.backup)))) {
                    moves.computeIfAbsent(id, none -> new ArrayList<>()).add(new Moved(cut, segments));
                    forEachTaken(segments, takers -> takers.set(cut));
                }
            }
        }
    }

    private static List<List<?>> places(List<RoutedSegment> segments) {
        return segments.stream()
                .<List<?>>map(routed ->
                        List.of(routed.segment().route(), routed.segment().ranges()))
                .toList();
    }

    /** Of one leg of a request, or of a trunk. */
    Exposure of(String request, boolean backup) {
        return known.computeIfAbsent(new LegOf(request, backup), id -> {
            List<RoutedSegment> own = segments(lightpath(request), backup);
            BitSet hit = causesOf(own);
            Map<Integer, Detour> detours = new HashMap<>();
            for (Moved moved : moves.getOrDefault(id, List.of())) {
                BitSet detour = causesOf(moved.segments);
                if (hit.get(moved.cut) && !detour.get(moved.cut)) {
                    BitSet rivals = new BitSet();
                    forEachTaken(moved.segments, rivals::or);
                    detours.put(moved.cut, new Detour(detour, transceivers(moved.segments), rivals));
                }
            }
            return new Exposure(hit, transceivers(own), detours);
        });
    }

    /** Of a service's path. It rides the working leg of a live channel that has two. */
    Exposure along(List<String> trunks) {
        return trunks.stream()
                .map(trunk -> of(trunk, false))
                .reduce(Exposure::then)
                .orElseThrow();
    }

    private Lightpath lightpath(String request) {
        return Objects.requireNonNull(lightpaths.get(request), request);
    }

    private List<RoutedSegment> segments(Lightpath lightpath, boolean backup) {
        return RoutedSegment.of(links::get, Objects.requireNonNull(requests.get(lightpath.request())), lightpath)
                .stream()
                .filter(routed -> routed.backup() == backup)
                .toList();
    }

    private BitSet causesOf(List<RoutedSegment> segments) {
        BitSet all = new BitSet();
        segments.forEach(
                routed -> causes.addSegment(all, routed.from(), routed.segment().route(), routed.to()));
        return all;
    }

    private double transceivers(List<RoutedSegment> segments) {
        return segments.stream()
                .mapToDouble(routed -> causes.parts.ofTransceivers(routed.segment()))
                .sum();
    }

    /** Visits the takers of all that some segments need. A block counts with the guard above it, and so meets any that is too near. */
    private void forEachTaken(List<RoutedSegment> segments, Consumer<BitSet> visitor) {
        for (RoutedSegment routed : segments) {
            List<Integer> places = new ArrayList<>();
            routed.segment().route().forEach(link -> places.add(causes.network.link(link)));
            for (String end : List.of(routed.from(), routed.to())) {
                if (sitesWithContention.contains(end)) {
                    places.add(site(end));
                }
            }
            for (Block block : routed.segment().blocks()) {
                for (int slot = block.firstSlot(); slot < block.range().endSlot() + guardSlots; slot++) {
                    for (int place : places) {
                        visitor.accept(takers(place, slot + 1));
                    }
                }
            }
            if (routed.regenerated()) {
                visitor.accept(takers(site(routed.from()), 0));
            }
        }
    }

    private int site(String node) {
        return causes.network.links() + causes.network.node(node);
    }

    private BitSet takers(int place, int item) {
        return takers.computeIfAbsent(
                (long) item * (links.size() + causes.network.nodes()) + place, none -> new BitSet());
    }
}
