package flexgrid.check;

import flexgrid.check.Findings.Entry;
import flexgrid.model.BlockedService;
import flexgrid.model.ClientPlan;
import flexgrid.model.Disjointness;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Trunk;
import flexgrid.text.Location.Part;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The part of {@link PlanValidator} that judges trunks and the services on them, and adds up the cost of switching. */
final class ServiceValidator {
    /** What one path crosses: links, the sites between its ends, and risk groups. */
    private record Crossed(Set<String> links, Set<String> nodes, Set<String> riskGroups) {}

    private final Scenario scenario;
    private final ClientPlan plan;
    private final Findings findings;
    private final Map<String, Link> links;
    private final Map<String, Node> nodes = new HashMap<>();
    private final Map<String, Mode> modes = new HashMap<>();
    private final Map<String, Service> unlisted = new LinkedHashMap<>();
    private final Map<String, Lightpath> lit;
    private final Map<String, Request> carriers = new HashMap<>();
    private final Map<String, BigDecimal> roomGbps = new HashMap<>();
    private final Map<String, BigDecimal> switchedGbps = new TreeMap<>();

    ServiceValidator(Scenario scenario, ClientPlan plan, Map<String, Lightpath> lit, Findings findings) {
        this.lit = lit;
        this.scenario = scenario;
        this.plan = plan;
        this.findings = findings;
        links = scenario.topology().linksById();
        scenario.topology().nodes().forEach(node -> nodes.put(node.id(), node));
        scenario.usableModes().forEach(mode -> modes.put(mode.name(), mode));
        scenario.services().forEach(service -> unlisted.put(service.id(), service));
    }

    static ServiceValidator of(Scenario scenario, Plan plan, Findings findings) {
        Map<String, Lightpath> lit = new HashMap<>();
        plan.lightpaths().forEach(lightpath -> lit.put(lightpath.request(), lightpath));
        return new ServiceValidator(scenario, plan.clients(), lit, findings);
    }

    /** Lets services take so much of a lightpath. */
    void offer(Request carrier, BigDecimal gbps) {
        carriers.put(carrier.id(), carrier);
        roomGbps.put(carrier.id(), gbps);
    }

    /** Judges those paths of a service that are up between two steps. */
    void checkLegs(Entry entry, Service service, List<List<String>> legs) {
        if (legs.size() == 2 && service.protection() != null) {
            checkPaths(entry, service, new ServicePath(service.id(), legs.get(0), legs.get(1)));
        } else {
            legs.forEach(leg -> ride(entry, "trunks", service, leg));
        }
    }

    /** Whether the trunks are sound enough for their lightpaths to be judged. */
    boolean checkTrunks() {
        int before = findings.count();
        Set<String> ids = new HashSet<>();
        for (Request request : scenario.requests()) {
            ids.add(request.id());
            if (request.pinned() && request.spareGbps() != null) {
                offer(request, request.spareGbps());
            }
        }
        for (int i = 0; i < plan.trunks().size(); i++) {
            Trunk trunk = plan.trunks().get(i);
            Entry entry = findings.entry(Part.TRUNKS, i, trunk.id());
            Values.id(entry, "id", trunk.id(), ids, "request or trunk");
            Values.ends(entry, trunk.from(), trunk.to(), nodes.keySet());
            Values.gbps(entry, "gbps", trunk.gbps());
            Lightpath lightpath = lit.get(trunk.id());
            if (lightpath == null) {
                entry.add("", "It has no lightpath. A trunk that is not lit is not listed.");
            } else if (lightpath.segments().stream()
                    .anyMatch(segment -> segment.transmission() == null
                            || segment.transmission().carriers() != 1)) {
                entry.add("", "It is not one carrier on each segment.");
            }
            offer(trunk.toRequest(), trunk.gbps());
        }
        return findings.count() == before;
    }

    /** Returns the cost of switching. The lightpaths must be valid. */
    BigDecimal checkServices() {
        for (int i = 0; i < plan.services().size() && !findings.full(); i++) {
            ServicePath path = plan.services().get(i);
            Entry entry = findings.entry(Part.SERVICES, i, path.service());
            Service service = tick(entry, path.service());
            if (service != null) {
                checkPaths(entry, service, path);
            }
        }
        for (int i = 0; i < plan.blocked().size(); i++) {
            BlockedService blocked = plan.blocked().get(i);
            Entry entry = findings.entry(Part.BLOCKED_SERVICES, i, blocked.service());
            tick(entry, blocked.service());
            if (blocked.reason().text().isBlank()) {
                entry.add("reason", "It is blocked with no reason.");
            }
        }
        unlisted.keySet().forEach(id -> findings.add("", "Service " + id + " is neither carried nor blocked."));
        BigDecimal cost = BigDecimal.ZERO;
        for (Map.Entry<String, BigDecimal> site : switchedGbps.entrySet()) {
            SiteSwitch at = Objects.requireNonNull(
                    Objects.requireNonNull(nodes.get(site.getKey())).siteSwitch());
            if (at.maxGbps() != null && site.getValue().compareTo(at.maxGbps()) > 0) {
                findings.add(
                        "services",
                        site.getKey() + " switches " + Words.number(site.getValue()) + " Gb/s, and its switch takes "
                                + Words.number(at.maxGbps()) + ".");
            }
            cost = cost.add(at.costPerGbps().multiply(site.getValue()));
        }
        return cost;
    }

    private @Nullable Service tick(Entry entry, String id) {
        Service service = unlisted.remove(id);
        if (service == null) {
            entry.add("service", "The scenario has no service " + Suggestions.quoted(id) + ", or it is listed twice.");
        }
        return service;
    }

    private void checkPaths(Entry entry, Service service, ServicePath path) {
        Crossed working = ride(entry, "trunks", service, path.trunks());
        Disjointness disjoint = service.protection();
        if (disjoint == null) {
            if (!path.backupTrunks().isEmpty()) {
                entry.add("backupTrunks", "The service is not protected, and has a backup.");
            }
            return;
        }
        Crossed backup = ride(entry, "backupTrunks", service, path.backupTrunks());
        requireApart(entry, "link", working.links(), backup.links());
        if (disjoint == Disjointness.NODE) {
            requireApart(entry, "site", working.nodes(), backup.nodes());
        } else if (disjoint == Disjointness.RISK_GROUP) {
            requireApart(entry, "risk group", working.riskGroups(), backup.riskGroups());
        }
    }

    private static void requireApart(Entry entry, String kind, Set<String> working, Set<String> backup) {
        working.stream()
                .filter(backup::contains)
                .sorted()
                .findFirst()
                .ifPresent(shared -> entry.add("backupTrunks", "Both paths use the " + kind + " " + shared + "."));
    }

    private Crossed ride(Entry entry, String field, Service service, List<String> trunks) {
        Crossed crossed = new Crossed(new HashSet<>(), new HashSet<>(), new HashSet<>());
        String at = service.from();
        long metres = 0;
        for (int hop = 0; hop < trunks.size(); hop++) {
            String id = trunks.get(hop);
            Request carrier = carriers.get(id);
            Lightpath lightpath = lit.get(id);
            if (carrier == null || lightpath == null) {
                entry.add(field, Suggestions.quoted(id) + " is no trunk, and no live channel with spare capacity.");
                return crossed;
            }
            if (!at.equals(carrier.from()) && !at.equals(carrier.to())) {
                entry.add(field, "The path breaks: " + id + " does not end at " + at + ".");
                return crossed;
            }
            if (hop > 0 && Objects.requireNonNull(nodes.get(at)).siteSwitch() == null) {
                entry.add(field, "The path changes trunks at " + at + ", which has no switch.");
            } else if (hop > 0) {
                switchedGbps.merge(at, service.gbps(), BigDecimal::add);
            }
            board(entry, field, service, lightpath);
            metres += cross(lightpath, crossed);
            at = at.equals(carrier.from()) ? carrier.to() : carrier.from();
        }
        if (!at.equals(service.to())) {
            entry.add(field, "The path ends at " + at + ", and not at " + service.to() + ".");
        }
        if (service.maxSwitches() != null && trunks.size() - 1 > service.maxSwitches()) {
            entry.add(
                    field,
                    "The path is switched " + Words.count(trunks.size() - 1, "time") + ", and may be "
                            + service.maxSwitches() + ".");
        }
        if (metres > service.maxMetres()) {
            entry.add(
                    field,
                    "The path is " + Values.thousandths(metres) + " km long, too long for " + service.maxLatencyMs()
                            + " ms.");
        }
        crossed.nodes().removeAll(List.of(service.from(), service.to()));
        return crossed;
    }

    /** The cards at both ends need a port. Those of a regenerator need none. */
    private void board(Entry entry, String field, Service service, Lightpath lightpath) {
        String id = lightpath.request();
        for (Leg leg : lightpath.legs()) {
            List<Segment> segments = lightpath.segments(leg);
            for (Segment end : new LinkedHashSet<>(List.of(segments.get(0), segments.get(segments.size() - 1)))) {
                Mode mode = end.transmission() == null
                        ? null
                        : modes.get(end.transmission().mode());
                if (mode != null
                        && !mode.clientGbps().isEmpty()
                        && !mode.clientGbps().contains(service.gbps())) {
                    entry.add(
                            field,
                            "The mode " + mode.name() + " of " + id + " has no port for " + Words.number(service.gbps())
                                    + " Gb/s.");
                }
            }
        }
        if (roomGbps.merge(id, service.gbps().negate(), BigDecimal::add).signum() < 0) {
            entry.add(field, id + " has no room left for this service.");
        }
    }

    /** Returns the metres of the longer leg. */
    private long cross(Lightpath lightpath, Crossed crossed) {
        long longest = 0;
        for (Leg leg : lightpath.legs()) {
            long metres = 0;
            for (String id : leg.route()) {
                Link link = Objects.requireNonNull(links.get(id));
                metres += link.lengthMetres();
                crossed.links().add(id);
                crossed.nodes().addAll(List.of(link.from(), link.to()));
                crossed.riskGroups().addAll(link.riskGroups());
            }
            longest = Math.max(longest, metres);
        }
        return longest;
    }
}
