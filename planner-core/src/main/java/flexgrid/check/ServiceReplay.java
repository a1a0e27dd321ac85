package flexgrid.check;

import flexgrid.model.ClientPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Transmission;
import flexgrid.text.Location;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of {@link StepValidator} that follows the services. A path is down while a trunk of it is dark, and keeps its room meanwhile. */
final class ServiceReplay {
    private final Map<String, Request> requests;
    private final Set<String> trunks;
    private final Map<String, Lightpath> lit;
    private final Findings findings = new Findings();
    private final ServiceValidator rules;
    private final Map<String, Service> services = new LinkedHashMap<>();
    private final Map<String, SiteSwitch> switches = new HashMap<>();
    private final Map<String, ServicePath> paths = new HashMap<>();
    private final Map<String, ServicePath> atEnd = new HashMap<>();
    private final Set<String> protectedThroughout = new HashSet<>();
    private final Map<String, Set<String>> riders = new HashMap<>();
    private final Map<String, BigDecimal> usedGbps = new HashMap<>();
    private final Map<String, BigDecimal> switchedGbps = new HashMap<>();
    private final Map<String, List<String>> excused = new HashMap<>();

    /** It reads the lightpaths as they change. */
    ServiceReplay(
            Scenario scenario,
            Set<String> trunks,
            Map<String, Lightpath> lit,
            List<ServicePath> start,
            List<ServicePath> end) {
        this.trunks = trunks;
        this.lit = lit;
        requests = scenario.requestsById();
        rules = new ServiceValidator(scenario, ClientPlan.NONE, lit, findings);
        scenario.services().forEach(service -> services.put(service.id(), service));
        scenario.topology().nodes().stream()
                .filter(node -> node.siteSwitch() != null)
                .forEach(node -> switches.put(node.id(), node.siteSwitch()));
        end.forEach(path -> atEnd.put(path.service(), path));
        for (ServicePath path : start) {
            put(path.service(), path);
            if (legs(path).size() == 2 && legs(atEnd.get(path.service())).size() == 2) {
                protectedThroughout.add(path.service());
            }
        }
        start.forEach(path -> excused.put(path.service(), faults(path.service())));
    }

    List<Service> carriedAtEnd() {
        return services.values().stream()
                .filter(service -> atEnd.containsKey(service.id()))
                .toList();
    }

    /** The services that are not where they end. */
    Stream<String> astray() {
        return services.keySet().stream().filter(id -> !Objects.equals(paths.get(id), atEnd.get(id)));
    }

    /** Returns what a change of one lightpath breaks. If it must spare protected riders, each that is up keeps another leg. */
    List<String> changeTrunk(String trunk, boolean spares, Runnable change) {
        Map<String, List<String>> before = new LinkedHashMap<>();
        List<String> faults = new ArrayList<>();
        for (String id : riders.getOrDefault(trunk, Set.of())) {
            before.put(id, faults(id));
            List<List<String>> up = legsUp(paths.get(id));
            if (spares
                    && protectedThroughout.contains(id)
                    && !up.isEmpty()
                    && up.stream().allMatch(leg -> leg.contains(trunk))) {
                faults.add(bothLegs(id));
            }
        }
        change.run();
        before.forEach((id, old) -> faults.addAll(newFaults(id, old)));
        return faults;
    }

    List<String> move(String id, @Nullable ServicePath path, boolean spares) {
        if (!services.containsKey(id)
                || (path == null && !paths.containsKey(id))
                || !legs(path).stream().flatMap(List::stream).allMatch(requests::containsKey)) {
            return List.of("There is no " + id + " for this step, or no such trunk.");
        }
        ServicePath old = paths.get(id);
        List<String> before = faults(id);
        List<String> faults = new ArrayList<>();
        List<List<String>> up = legsUp(old);
        if (spares && protectedThroughout.contains(id) && !up.isEmpty() && Collections.disjoint(up, legs(path))) {
            faults.add(bothLegs(id));
        }
        legs(path).stream()
                .filter(leg -> !legs(old).contains(leg) && !legsUp(path).contains(leg))
                .forEach(leg -> faults.add(id + " is put on a trunk that is dark."));
        put(id, path);
        faults.addAll(newFaults(id, before));
        return faults;
    }

    private static String bothLegs(String id) {
        return "Both legs of " + id + " are down at once.";
    }

    private List<String> newFaults(String id, List<String> before) {
        return faults(id).stream()
                .filter(fault -> !before.contains(fault)
                        && !excused.getOrDefault(id, List.of()).contains(fault))
                .map(fault -> id + ": " + fault)
                .toList();
    }

    private static List<List<String>> legs(@Nullable ServicePath path) {
        return path == null
                ? List.of()
                : path.paths().stream().filter(leg -> !leg.isEmpty()).toList();
    }

    private List<List<String>> legsUp(@Nullable ServicePath path) {
        return legs(path).stream().filter(lit.keySet()::containsAll).toList();
    }

    private Service service(String id) {
        return Objects.requireNonNull(services.get(id));
    }

    private void put(String id, @Nullable ServicePath path) {
        ServicePath old = path == null ? paths.remove(id) : paths.put(id, path);
        legs(old).forEach(leg -> count(service(id), leg, false));
        legs(path).forEach(leg -> count(service(id), leg, true));
    }

    private void count(Service service, List<String> leg, boolean boards) {
        BigDecimal gbps = boards ? service.gbps() : service.gbps().negate();
        for (String trunk : leg) {
            usedGbps.merge(trunk, gbps, BigDecimal::add);
            Set<String> on = riders.computeIfAbsent(trunk, key -> new LinkedHashSet<>());
            if (boards) {
                on.add(service.id());
            } else {
                on.remove(service.id());
            }
        }
        switchesOf(service, leg).forEach(site -> switchedGbps.merge(site, gbps, BigDecimal::add));
    }

    private List<String> switchesOf(Service service, List<String> leg) {
        List<String> sites = new ArrayList<>(List.of(service.from()));
        for (String id : leg) {
            Request trunk = Objects.requireNonNull(requests.get(id));
            sites.add(trunk.from().equals(sites.get(sites.size() - 1)) ? trunk.to() : trunk.from());
        }
        return sites.subList(1, leg.size());
    }

    /** Those of the legs that are up. */
    private List<String> faults(String id) {
        Service service = service(id);
        List<List<String>> up = legsUp(paths.get(id));
        for (List<String> leg : up) {
            for (String trunk : leg) {
                rules.offer(
                        Objects.requireNonNull(requests.get(trunk)),
                        capacityGbps(trunk)
                                .subtract(usedGbps.getOrDefault(trunk, BigDecimal.ZERO))
                                .add(service.gbps()));
            }
            for (String site : switchesOf(service, leg)) {
                BigDecimal most = switches.getOrDefault(site, SiteSwitch.FREE).maxGbps();
                if (most != null && most.compareTo(switchedGbps.getOrDefault(site, BigDecimal.ZERO)) < 0) {
                    findings.add("", "The switch of " + site + " has no room left for this service.");
                }
            }
        }
        rules.checkLegs(findings.object(Location.Part.SERVICES), service, up);
        return findings.drain();
    }

    private BigDecimal capacityGbps(String trunk) {
        Transmission sent = Objects.requireNonNull(lit.get(trunk)).transmission();
        BigDecimal spare = Objects.requireNonNull(requests.get(trunk)).spareGbps();
        return trunks.contains(trunk) && sent != null
                ? sent.gbps()
                : Objects.requireNonNullElse(spare, BigDecimal.ZERO);
    }
}
