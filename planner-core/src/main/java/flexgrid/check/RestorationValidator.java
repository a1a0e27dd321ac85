package flexgrid.check;

import static java.util.Objects.requireNonNull;

import flexgrid.check.Findings.Entry;
import flexgrid.model.Block;
import flexgrid.model.Blocked;
import flexgrid.model.Cut;
import flexgrid.model.CutPlan;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SiteLimits;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.model.Transmission;
import flexgrid.text.Location.Part;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link PlanValidator} that judges the plan for each cut. The working lightpaths must be valid. Each leg that a cut hits is
 * taken out, and the one that takes its place is judged as a new lightpath, beside all that stay.
 */
final class RestorationValidator {
    /** One transceiver of a regenerator, which only restoration needs. The segment has its mode, and one carrier. */
    record SpareEnd(String site, Segment segment) {}

    private final Scenario scenario;
    private final Plan plan;
    private final Findings findings;
    private final UndoLog log = new UndoLog();
    private final LightpathValidator legs;
    private final Map<String, Request> requests;
    private final Map<String, Link> links;
    private final Map<String, Lightpath> working = new LinkedHashMap<>();
    /** By link, the lightpaths on it that must be restored. */
    private final Map<String, Set<String>> restoredOn = new HashMap<>();
    /** By lightpath, the paths of restored services on it that limit their latency. */
    private final Map<String, List<Map.Entry<Service, List<String>>>> timed = new HashMap<>();

    private final Map<SpareEnd, Long> spare = new LinkedHashMap<>();

    /** The scenario includes the plan's trunks. */
    RestorationValidator(Scenario scenario, Plan plan, Findings findings) {
        this.scenario = scenario;
        this.plan = plan;
        this.findings = findings;
        requests = scenario.requestsById();
        links = scenario.topology().linksById();
        plan.lightpaths().forEach(lightpath -> working.put(lightpath.request(), lightpath));
        legs = new LightpathValidator(afterCuts(scenario), Provenance.UNKNOWN, findings, log);
        Set<String> restored = scenario.requests().stream()
                .filter(Request::restoration)
                .map(Request::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<String, Service> services = new HashMap<>();
        scenario.services().stream()
                .filter(Service::restoration)
                .forEach(service -> services.put(service.id(), service));
        for (ServicePath path : plan.clients().services()) {
            Service service = services.get(path.service());
            for (List<String> trunks : service == null ? List.<List<String>>of() : path.paths()) {
                restored.addAll(trunks);
                if (service != null && service.maxLatencyMs() != null) {
                    trunks.forEach(trunk -> timed.computeIfAbsent(trunk, id -> new ArrayList<>())
                            .add(Map.entry(service, trunks)));
                }
            }
        }
        for (Lightpath lightpath : plan.lightpaths()) {
            for (int leg = 0; leg < lightpath.legs().size(); leg++) {
                hold(lightpath, leg);
                for (String link : restored.contains(lightpath.request())
                        ? lightpath.legs().get(leg).route()
                        : List.<String>of()) {
                    restoredOn
                            .computeIfAbsent(link, id -> new LinkedHashSet<>())
                            .add(lightpath.request());
                }
            }
        }
    }

    /** The equipment of all cuts is counted together, so for one cut only contention limits a site. Any channel may leave its slots. */
    private static Scenario afterCuts(Scenario scenario) {
        Topology topology = scenario.topology();
        return scenario.withObjective(Objective.MAX_PROFIT)
                .withDisjointPairs(List.of())
                .withRequests(scenario.requests().stream()
                        .filter(Request::live)
                        .map(request -> request.withMovable(true))
                        .toList())
                .withTopology(topology.withNodes(topology.nodes().stream()
                        .map(node -> node.withRegenerators(Integer.MAX_VALUE)
                                .withLimits(SiteLimits.NONE.withAddDropUnits(
                                        node.limits().addDropUnits())))
                        .toList()));
    }

    /** Returns the spare transceivers, with how many there are of each. */
    Map<SpareEnd, Long> check() {
        Map<Cut, Set<String>> all = Cut.all(scenario.topology());
        Set<Cut> listed = new HashSet<>();
        for (int i = 0; i < plan.restorations().size() && !findings.full(); i++) {
            CutPlan cut = plan.restorations().get(i);
            Set<String> down = all.get(cut.cut());
            Entry entry = findings.entry(
                    Part.RESTORATIONS, i, down == null ? "" : cut.cut().name());
            if (down == null || !listed.add(cut.cut())) {
                entry.add("", "It must name one link or one risk group of the scenario, which no other entry names.");
            } else {
                check(entry, cut, down);
            }
        }
        all.forEach((cut, down) -> {
            if (!listed.contains(cut) && !hit(down).isEmpty()) {
                findings.add(
                        "restorations",
                        "The cut of " + cut.name() + " hits " + Words.some(hit(down)) + ", and has no entry.");
            }
        });
        spare.values().removeIf(count -> count <= 0);
        return spare;
    }

    private Set<String> hit(Set<String> down) {
        return down.stream()
                .flatMap(link -> restoredOn.getOrDefault(link, Set.of()).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void check(Entry entry, CutPlan cut, Set<String> down) {
        Set<String> hit = hit(down);
        Set<String> open = new LinkedHashSet<>(hit);
        Map<String, Lightpath> after = new LinkedHashMap<>();
        for (Lightpath lightpath : cut.lightpaths()) {
            if (open.remove(lightpath.request())) {
                after.put(lightpath.request(), lightpath);
            } else {
                entry.add(
                        "lightpaths",
                        Suggestions.quoted(lightpath.request())
                                + " is no restored lightpath that this cut hits, or it is listed twice.");
            }
        }
        for (Blocked lost : cut.lost()) {
            boolean stays = open.remove(lost.request())
                    && (request(lost.request()).pinned() || plan.provenance().maxChanges() != null);
            if (!stays || lost.reason().text().isBlank()) {
                entry.add(
                        "lost",
                        Suggestions.quoted(lost.request())
                                + " is no restored live channel that this cut hits, or it has no reason.");
            }
        }
        if (!open.isEmpty()) {
            entry.add("lightpaths", "The cut hits " + Words.some(open) + ", and nothing takes the place.");
        }
        hit.forEach(id -> hitLegs(id, down).forEach(leg -> log.undo(key(id, leg))));
        Map<SpareEnd, Long> needed = new LinkedHashMap<>();
        int before = findings.count();
        after.values().forEach(lightpath -> checkRestored(entry, lightpath, down, needed));
        if (findings.count() == before) {
            needed.keySet().stream().map(SpareEnd::site).distinct().forEach(legs::checkSite);
            needed.forEach((end, count) -> spare.merge(end, count, Math::max));
            checkLatency(entry, after, cut.lost());
        }
        hit.forEach(id -> hitLegs(id, down).forEach(leg -> log.undo(key(id, leg))));
        hit.forEach(id -> hitLegs(id, down).forEach(leg -> hold(lightpath(id), leg)));
    }

    private void checkRestored(Entry entry, Lightpath now, Set<String> down, Map<SpareEnd, Long> needed) {
        Lightpath was = lightpath(now.request());
        if (now.legs().size() != was.legs().size()) {
            entry.add(
                    "lightpaths",
                    now.request() + " must have " + Words.count(was.legs().size(), "leg") + ", as it has in the plan.");
            return;
        }
        for (int leg = 0; leg < was.legs().size(); leg++) {
            List<Segment> old = was.segments(was.legs().get(leg));
            List<Segment> segments = now.segments(now.legs().get(leg));
            String name = key(now.request(), leg);
            int before = findings.count();
            if (Collections.disjoint(down, was.legs().get(leg).route())) {
                if (!places(old).equals(places(segments))) {
                    entry.add("lightpaths", name + " is not hit, and must stay as it is.");
                }
            } else if (!card(old.get(0)).equals(card(segments.get(0)))
                    || !card(old.get(old.size() - 1)).equals(card(segments.get(segments.size() - 1)))) {
                entry.add(
                        "lightpaths",
                        name + " must keep the mode, the carriers and the width that it has at each end.");
            } else {
                Request request = adrift(was, leg, down);
                Transmission sent = segments.get(0).transmission();
                legs.check(
                        findings.entry(entry.part(), entry.index(), name),
                        request,
                        now.withRequest(name)
                                .withWorking(now.legs().get(leg))
                                .withBackup(null)
                                .withTransmission(
                                        sent == null || now.backup() == null
                                                ? now.transmission()
                                                : sent.withReachMarginKm(null).withQuality(null)));
                checkSlots(entry, name, request(now.request()), old, segments);
                if (findings.count() == before) {
                    countEnds(request.from(), segments, 1, needed);
                    countEnds(request.from(), old, -1, needed);
                }
            }
        }
    }

    /** What one leg asks for after a cut: what it carried, on any route that its rules allow. */
    private Request adrift(Lightpath was, int leg, Set<String> down) {
        Request request = request(was.request());
        RouteRules rules = request.rules();
        int slots = was.working().slots();
        Demand demand = request.demand() instanceof Demand.Width width
                ? width.withMinSlots(slots).withMaxSlots(slots).withStepSlots(1)
                : ((Demand.Rate) request.demand())
                        .withMinGbps(requireNonNull(was.transmission()).gbps())
                        .withMaxGbps(was.transmission().gbps())
                        .withMode(modeAfterCuts(request, was));
        return request.withId(key(request.id(), leg))
                .withDemand(demand)
                .withProtection(null)
                .withPin(List.of())
                .withRoute(List.of())
                .withRules(rules.withVia(leg == 0 ? rules.via() : List.of())
                        .withAvoidLinks(Stream.concat(rules.avoidLinks().stream(), down.stream())
                                .distinct()
                                .toList()));
    }

    /** A channel that has been given other cards is no longer held to the mode of its pin. */
    private static @Nullable String modeAfterCuts(Request request, Lightpath working) {
        String asked = ((Demand.Rate) request.demand()).mode();
        return request.mayMove()
                        && working.segments().stream()
                                .anyMatch(segment -> !requireNonNull(segment.transmission())
                                        .mode()
                                        .equals(asked))
                ? null
                : asked;
    }

    private void checkSlots(Entry entry, String name, Request request, List<Segment> old, List<Segment> segments) {
        Grid grid = scenario.grid();
        if (request.protection() != null
                && request.protection().sameFrequency()
                && (segments.size() > 1 || !centres(old).equals(centres(segments)))) {
            entry.add(
                    "lightpaths",
                    name + " shares its frequency with its other leg, so it must keep that, with no regenerator.");
        }
        boolean tunesFurther = old.stream()
                .map(Segment::transmission)
                .allMatch(sent -> sent != null
                        && scenario.usableModes().stream()
                                .anyMatch(mode -> mode.name().equals(sent.mode())
                                        && mode.tuning().minMHz() != null
                                        && mode.tuning().maxMHz() != null));
        for (SlotRange gap : tunesFurther ? List.<SlotRange>of() : grid.gaps()) {
            Set<Boolean> sides = sides(old, gap);
            if (gap.slots() >= grid.guardSlots() && !sides.containsAll(sides(segments, gap))) {
                entry.add(
                        "lightpaths",
                        name + " must stay in its band, since its mode does not say that it tunes further.");
            }
        }
        if (segments.stream()
                .flatMap(segment -> segment.blocks().stream())
                .anyMatch(block -> block.n() != null && !block.equals(grid.block(block.firstSlot(), block.slots())))) {
            entry.add("lightpaths", "A block of " + name + " has the wrong n or m.");
        }
    }

    private static Set<Boolean> sides(List<Segment> segments, SlotRange gap) {
        return segments.stream()
                .flatMap(segment -> segment.blocks().stream())
                .map(block -> block.firstSlot() < gap.firstSlot())
                .collect(Collectors.toSet());
    }

    /** In half slots. */
    private static Set<Integer> centres(List<Segment> segments) {
        return segments.stream()
                .flatMap(segment -> segment.blocks().stream())
                .map(block -> block.firstSlot() + block.endSlot())
                .collect(Collectors.toSet());
    }

    private void checkLatency(Entry entry, Map<String, Lightpath> after, List<Blocked> lost) {
        Set<String> dark = lost.stream().map(Blocked::request).collect(Collectors.toSet());
        after.keySet().stream()
                .flatMap(id -> timed.getOrDefault(id, List.of()).stream())
                .distinct()
                .filter(path -> Collections.disjoint(path.getValue(), dark))
                .forEach(path -> {
                    long metres = path.getValue().stream()
                            .flatMap(id -> Stream.ofNullable(after.getOrDefault(id, working.get(id))))
                            .mapToLong(lightpath -> lightpath.legs().stream()
                                    .mapToLong(leg -> leg.route().stream()
                                            .mapToLong(id -> link(id).lengthMetres())
                                            .sum())
                                    .max()
                                    .orElse(0))
                            .sum();
                    Service service = path.getKey();
                    if (metres > service.maxMetres()) {
                        entry.add(
                                "lightpaths",
                                "The path of " + service.id() + " is " + Values.thousandths(metres)
                                        + " km long, too long for " + service.maxLatencyMs() + " ms.");
                    }
                });
    }

    private void countEnds(String from, List<Segment> segments, int sign, Map<SpareEnd, Long> ends) {
        String at = from;
        for (Segment segment : segments) {
            Transmission sent = segment.transmission();
            Segment one = oneCarrier(sent == null ? null : sent.mode());
            ends.merge(new SpareEnd(at, one), (long) sign * segment.carriers(), Long::sum);
            for (String id : segment.route()) {
                at = link(id).farEnd(at);
            }
            ends.merge(new SpareEnd(at, one), (long) sign * segment.carriers(), Long::sum);
        }
    }

    private static Segment oneCarrier(@Nullable String mode) {
        return new Segment(
                List.of(),
                List.of(new Block(0, 1, null, null)),
                mode == null ? null : new Transmission(mode, 1, BigDecimal.ONE, null));
    }

    private static List<?> card(Segment segment) {
        Transmission sent = segment.transmission();
        return sent == null ? List.of(segment.slots()) : List.of(sent.mode(), sent.carriers());
    }

    private static List<?> places(List<Segment> segments) {
        return segments.stream()
                .map(segment -> List.of(segment.route(), Set.copyOf(segment.ranges()), card(segment)))
                .toList();
    }

    private IntStream hitLegs(String id, Set<String> down) {
        List<Leg> own = lightpath(id).legs();
        return IntStream.range(0, own.size())
                .filter(leg -> !Collections.disjoint(down, own.get(leg).route()));
    }

    private void hold(Lightpath lightpath, int leg) {
        legs.hold(
                request(lightpath.request())
                        .withId(key(lightpath.request(), leg))
                        .withMovable(true)
                        .withProtection(null),
                lightpath.segments(lightpath.legs().get(leg)));
    }

    /** What a leg is called in a fault, and in the log. */
    private static String key(String id, int leg) {
        return leg == 0 ? id : id + " (backup leg)";
    }

    private Request request(String id) {
        return requireNonNull(requests.get(id));
    }

    private Lightpath lightpath(String id) {
        return requireNonNull(working.get(id));
    }

    private Link link(String id) {
        return requireNonNull(links.get(id));
    }
}
