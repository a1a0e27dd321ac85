package flexgrid.check;

import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Part;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import flexgrid.model.SlotRange;
import flexgrid.physics.LineNetwork;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of {@link PlanValidator} that counts each site's degrees, add/drop ports, frequencies, watts and rack units. */
final class SiteValidator {
    /** A block that is added or dropped. */
    private record End(String request, SlotRange range) {}

    /** The blocks that a site adds and drops. */
    private record Ends(List<End> added, List<End> dropped) {
        Ends() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    /** What is at one site, and how much of it is there for live channels. */
    private final class Site {
        /** With the segments on each. A fixed live channel counts once more. */
        final Map<String, Integer> links = new HashMap<>();

        final Set<String> liveLinks = new HashSet<>();
        final Ends ends = new Ends();
        final Ends pinnedEnds = new Ends();
        final SiteEquipment all = new SiteEquipment(scenario);
        final SiteEquipment live = new SiteEquipment(scenario);

        List<SiteEquipment> of(boolean installed) {
            return installed ? List.of(all, live) : List.of(all);
        }
    }

    private final Scenario scenario;
    private final RouteWalker network;
    private final UndoLog log;
    private final Map<Integer, Site> sites = new TreeMap<>();
    private @Nullable LineNetwork lines;

    SiteValidator(Scenario scenario, RouteWalker network, UndoLog log) {
        this.log = log;
        this.scenario = scenario;
        this.network = network;
        List<Node> nodes = scenario.topology().nodes();
        for (int node = 0; node < nodes.size(); node++) {
            if (!nodes.get(node).limits().equals(SiteLimits.NONE)) {
                sites.put(node, new Site());
            }
        }
        if (!sites.isEmpty()) {
            scenario.requests().stream().filter(Request::live).forEach(this::install);
        }
    }

    /** A live channel's equipment is there, whether or not the lightpaths that are checked list it. A movable one has its links and slots only if they do. */
    private void install(Request request) {
        for (boolean backup : new boolean[] {false, true}) {
            String at = request.from();
            for (PinnedSegment segment : request.pinnedSegments(backup)) {
                String start = at;
                for (String id : segment.route()) {
                    Link link = scenario.topology().links().get(network.link(id));
                    at(link.from(), link.to()).forEach(site -> site.liveLinks.add(id));
                    if (!request.mayMove()) {
                        light(link, true, 1);
                    }
                    at = link.farEnd(at);
                }
                String end = segment.route().isEmpty() ? request.to() : at;
                addAndDrop(request, start, end, segment.pin(), site -> site.pinnedEnds, 1);
                if (!request.mayMove()) {
                    addAndDrop(request, start, end, segment.pin(), site -> site.ends, 1);
                }
            }
        }
    }

    /** Counts a served request. Swapped transceivers are new equipment. */
    void take(Request request, List<RateValidator.Lit> segments, boolean moved, boolean swapped) {
        if (!sites.isEmpty()) {
            count(request, segments, moved, swapped, 1);
            log.note(request.id(), () -> count(request, segments, moved, swapped, -1));
        }
    }

    private void count(Request request, List<RateValidator.Lit> segments, boolean moved, boolean swapped, int sign) {
        for (RateValidator.Lit lit : segments) {
            int[] fibres = lit.fibres();
            if (fibres.length == 0) {
                continue;
            }
            Arrays.stream(fibres).forEach(fibre -> light(network.linkOf(fibre), request.live() && !moved, sign));
            String start = network.site(network.tail(fibres[0])).id();
            String end = network.site(network.head(fibres[fibres.length - 1])).id();
            at(start, end)
                    .forEach(site -> site.of(request.live() && !swapped)
                            .forEach(equipment -> equipment.addEnd(lit.segment(), sign)));
            if (!request.live() || request.mayMove()) {
                addAndDrop(request, start, end, lit.segment().ranges(), site -> site.ends, sign);
            }
        }
        if (request.protection() != null) {
            at(request.from(), request.to())
                    .forEach(site -> site.of(request.live()).forEach(equipment -> equipment.addProtectionSwitch(sign)));
        }
    }

    /** Counts transceivers that were installed at some sites, and are swapped for others. */
    void takeOut(Request request, Segment segment, Set<String> ends) {
        for (Site site : at(ends.toArray(String[]::new))) {
            site.live.addEnd(segment, 1);
            log.note(request.id(), () -> site.live.addEnd(segment, -1));
        }
    }

    void takeSpare(Map<RestorationValidator.SpareEnd, Long> ends, Set<String> links) {
        ends.forEach((end, count) -> at(end.site()).forEach(site -> site.all.addEnd(end.segment(), count)));
        links.forEach(id -> light(scenario.topology().links().get(network.link(id)), false, 1));
    }

    /** Counts the ends of a service that is carried. */
    void take(Service service) {
        at(service.from(), service.to()).forEach(site -> site.all.addEnd(service));
    }

    private void light(Link link, boolean live, int sign) {
        for (Site site : at(link.from(), link.to())) {
            if (live) {
                site.liveLinks.add(link.id());
            }
            site.links.merge(link.id(), sign, (count, more) -> count + more == 0 ? null : count + more);
        }
    }

    private void addAndDrop(
            Request request, String start, String end, List<SlotRange> ranges, Function<Site, Ends> list, int sign) {
        for (SlotRange range : ranges) {
            End block = new End(request.id(), range);
            Consumer<List<End>> count = sign > 0 ? ends -> ends.add(block) : ends -> ends.remove(block);
            (request.oneWay() ? at(start) : at(start, end))
                    .forEach(site -> count.accept(list.apply(site).added()));
            (request.oneWay() ? at(end) : at(start, end))
                    .forEach(site -> count.accept(list.apply(site).dropped()));
        }
    }

    private List<Site> at(String... nodes) {
        return Arrays.stream(nodes)
                .map(network::node)
                .filter(sites::containsKey)
                .map(sites::get)
                .toList();
    }

    /** Call this after the last segment. */
    void check(Findings findings) {
        sites.keySet().forEach(node -> check(node, findings));
    }

    void check(int node, Findings findings) {
        Site site = sites.get(node);
        if (site == null) {
            return;
        }
        String id = network.site(node).id();
        SiteLimits limits = network.site(node).limits();
        if (limits.degrees() != null && site.links.size() > Math.max(limits.degrees(), site.liveLinks.size())) {
            findings.add(
                    "lightpaths",
                    id + " lights " + Words.count(site.links.size(), "link") + ", and has "
                            + Words.count(Math.max(limits.degrees(), site.liveLinks.size()), "degree") + ".");
        }
        if (limits.addDropPorts() != null && site.all.ports() > Math.max(limits.addDropPorts(), site.live.ports())) {
            findings.add(
                    "lightpaths",
                    id + " ends " + Words.count(site.all.ports(), "carrier") + ", and has "
                            + Words.count(Math.max(limits.addDropPorts(), site.live.ports()), "add/drop port")
                            + ".");
        }
        if (!scenario.catalogue().parts().isEmpty() && (limits.freeWatts() != null || limits.freeRackUnits() != null)) {
            SiteEquipment all = site.all.copy();
            SiteEquipment live = site.live.copy();
            site.links.keySet().forEach(link -> all.addLink(leaving(node, link), lines()));
            site.liveLinks.forEach(link -> live.addLink(leaving(node, link), lines()));
            checkFree(id, all, live, limits.freeWatts(), Part::watts, "watts", findings);
            checkFree(id, all, live, limits.freeRackUnits(), Part::rackUnits, "rack units", findings);
        }
        if (limits.addDropUnits() != null) {
            checkContention(id, site, limits.addDropUnits(), findings);
        }
    }

    private int leaving(int node, String link) {
        int forward = 2 * network.link(link);
        return network.tail(forward) == node ? forward : forward + 1;
    }

    private LineNetwork lines() {
        if (lines == null) {
            lines = new LineNetwork(scenario);
        }
        return lines;
    }

    private static void checkFree(
            String id,
            SiteEquipment all,
            SiteEquipment live,
            @Nullable Integer free,
            Function<Part, BigDecimal> figure,
            String unit,
            Findings findings) {
        BigDecimal added = all.total(figure).subtract(live.total(figure));
        if (free != null && added.compareTo(BigDecimal.valueOf(free)) > 0) {
            findings.add(
                    "lightpaths",
                    "The new equipment at " + id + " takes " + Words.number(added) + " " + unit + ", and it has " + free
                            + " free.");
        }
    }

    private void checkContention(String id, Site site, int stated, Findings findings) {
        int units = stated;
        for (List<End> ends : List.of(site.pinnedEnds.added(), site.pinnedEnds.dropped())) {
            units = Math.max(units, Arrays.stream(timesBySlot(ends)).max().orElse(0));
        }
        for (boolean adds : new boolean[] {true, false}) {
            List<End> ends = adds ? site.ends.added() : site.ends.dropped();
            int[] times = timesBySlot(ends);
            for (int slot = 0; slot < times.length; slot++) {
                SlotRange one = new SlotRange(slot, 1);
                if (times[slot] > units) {
                    List<String> names = ends.stream()
                            .filter(end -> end.range().overlaps(one))
                            .map(End::request)
                            .distinct()
                            .toList();
                    findings.add(
                            "lightpaths",
                            id + (adds ? " adds" : " drops") + " slot " + slot + " " + times[slot] + " times, for "
                                    + Words.some(names) + ", and has " + Words.count(units, "add/drop unit")
                                    + " with contention.");
                    return;
                }
            }
        }
    }

    private int[] timesBySlot(List<End> ends) {
        int[] times = new int[scenario.grid().slots()];
        for (End end : ends) {
            for (int slot = Math.max(0, end.range().firstSlot());
                    slot < Math.min(times.length, end.range().endSlot());
                    slot++) {
                times[slot]++;
            }
        }
        return times;
    }
}
