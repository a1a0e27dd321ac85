package flexgrid.study.forecast;

import flexgrid.edit.Changes;
import flexgrid.model.Blocked;
import flexgrid.model.BlockedService;
import flexgrid.model.ClientPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.Trunk;
import flexgrid.model.Years;
import flexgrid.objective.PlanTotals;
import flexgrid.study.CaseResult;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/**
 * One plan for the demands of several years, which is lit a year at a time. Services that ask for the same may take each
 * other's paths, so the early ones gather on the few trunks that are cheapest to light for them.
 */
final class Design {
    /** A path of the plan, for any service of one kind. */
    private record Place(Service kind, ServicePath path) {}

    private final Plan plan;
    private final Map<String, Double> trunkCosts = new HashMap<>();
    private final Map<Service, Reason> reasons = new HashMap<>();
    private final List<Place> free = new ArrayList<>();
    private final Map<String, Place> taken = new LinkedHashMap<>();
    private final Set<String> dark = new HashSet<>();

    /** The trunks and the services of the year before stay as the design has them. */
    Design(CaseResult design, ClientPlan before) {
        plan = design.plan();
        Map<String, Service> kinds = new HashMap<>();
        design.scenario().services().forEach(service -> kinds.put(service.id(), kind(service)));
        Set<String> carried = before.carriedIds();
        for (ServicePath path : plan.clients().services()) {
            Place place = new Place(Objects.requireNonNull(kinds.get(path.service())), path);
            if (carried.contains(path.service())) {
                taken.put(path.service(), place);
            } else {
                free.add(place);
            }
        }
        plan.clients().blocked().forEach(each -> reasons.put(kinds.get(each.service()), each.reason()));
        plan.clients().trunks().forEach(trunk -> dark.add(trunk.id()));
        before.trunks().forEach(trunk -> dark.remove(trunk.id()));
        taken.values().forEach(place -> place.path.paths().forEach(path -> path.forEach(dark::remove)));
        plan.lightpaths()
                .forEach(lightpath -> trunkCosts.put(lightpath.request(), cardCost(design.scenario(), lightpath)));
    }

    private static Service kind(Service service) {
        return service.withId("").withTags(Map.of()).withYears(Years.ALWAYS);
    }

    /** Of the transceivers of a lightpath. */
    static double cardCost(Scenario scenario, Lightpath lightpath) {
        return PlanTotals.cost(scenario, List.of(lightpath)).doubleValue();
    }

    /**
     * What is lit in the next year. The plan's totals are still those of the whole design.
     *
     * @return empty if it was stopped, or a service's live channel has ended and the design has no other place for it
     */
    Optional<CaseResult> light(Scenario year, BooleanSupplier stop) {
        Set<String> channels = year.includingTrunks(plan).requestsById().keySet();
        Set<String> wanted = year.services().stream().map(Service::id).collect(Collectors.toSet());
        Map<String, Place> ended = new LinkedHashMap<>(taken);
        taken.entrySet().removeIf(each -> !wanted.contains(each.getKey()) || !isWhole(each.getValue(), channels));
        ended.keySet().removeAll(taken.keySet());
        free.addAll(ended.values());
        free.removeIf(place -> !isWhole(place, channels));
        Map<Service, Deque<Service>> waiting = new LinkedHashMap<>();
        year.services().stream()
                .filter(service -> !taken.containsKey(service.id()))
                .forEach(service -> waiting.computeIfAbsent(kind(service), kind -> new ArrayDeque<>())
                        .add(service));
        Set<String> wasDark = Set.copyOf(dark);
        do {
            fillLitTrunks(waiting);
        } while (!stop.getAsBoolean() && lightMore(waiting));
        plan.clients().trunks().stream()
                .map(Trunk::id)
                .filter(id -> wasDark.contains(id) && !dark.contains(id) && !stop.getAsBoolean())
                .forEach(this::spare);
        if (stop.getAsBoolean() || !reasons.keySet().containsAll(waiting.keySet())) {
            return Optional.empty();
        }
        return Optional.of(CaseResult.of(year, lit(year, channels)));
    }

    private static boolean isWhole(Place place, Set<String> channels) {
        return place.path.hops().allMatch(channels::contains);
    }

    private List<String> darkOf(Place place) {
        return place.path.hops().filter(dark::contains).sorted().toList();
    }

    private void fillLitTrunks(Map<Service, Deque<Service>> waiting) {
        List<Place> left = new ArrayList<>();
        for (Place place : free) {
            Deque<Service> services = waiting.get(place.kind);
            if (services == null || !darkOf(place).isEmpty()) {
                left.add(place);
            } else {
                taken.put(services.remove().id(), place);
                waiting.computeIfPresent(place.kind, (kind, rest) -> rest.isEmpty() ? null : rest);
            }
        }
        free.clear();
        free.addAll(left);
    }

    /** Lights the trunks of a path that cost least for the waiting Gb/s which they take. Returns false if none would help. */
    private boolean lightMore(Map<Service, Deque<Service>> waiting) {
        Map<List<String>, Map<Service, Integer>> places = new LinkedHashMap<>();
        free.stream()
                .filter(place -> waiting.containsKey(place.kind))
                .forEach(place -> places.computeIfAbsent(darkOf(place), trunks -> new LinkedHashMap<>())
                        .merge(place.kind, 1, Integer::sum));
        Optional<List<String>> best = places.entrySet().stream()
                .min(Comparator.comparingDouble(entry -> entry.getKey().stream()
                                .mapToDouble(id -> trunkCosts.getOrDefault(id, 0.0))
                                .sum()
                        / entry.getValue().entrySet().stream()
                                .mapToDouble(kind -> kind.getKey().gbps().doubleValue()
                                        * Math.min(
                                                kind.getValue(),
                                                Objects.requireNonNull(waiting.get(kind.getKey()))
                                                        .size()))
                                .sum()))
                .map(Map.Entry::getKey);
        best.ifPresent(trunks -> trunks.forEach(dark::remove));
        return best.isPresent();
    }

    /** Leaves a new trunk dark after all, if those that were lit after it have places for its services. */
    private void spare(String trunk) {
        dark.add(trunk);
        List<Place> left = new ArrayList<>(free);
        Map<String, Place> moved = new LinkedHashMap<>();
        for (Map.Entry<String, Place> rider : taken.entrySet()) {
            if (!darkOf(rider.getValue()).isEmpty()) {
                Optional<Place> other = left.stream()
                        .filter(place -> place.kind.equals(rider.getValue().kind)
                                && darkOf(place).isEmpty())
                        .findFirst();
                if (other.isEmpty()) {
                    dark.remove(trunk);
                    return;
                }
                left.set(left.indexOf(other.get()), rider.getValue());
                moved.put(rider.getKey(), other.get());
            }
        }
        taken.putAll(moved);
        free.clear();
        free.addAll(left);
    }

    private Plan lit(Scenario year, Set<String> channels) {
        List<ServicePath> paths = new ArrayList<>();
        List<BlockedService> blocked = new ArrayList<>();
        for (Service service : year.services()) {
            Place place = taken.get(service.id());
            if (place == null) {
                blocked.add(new BlockedService(service.id(), Objects.requireNonNull(reasons.get(kind(service)))));
            } else {
                paths.add(new ServicePath(service.id(), place.path.trunks(), place.path.backupTrunks()));
            }
        }
        List<Trunk> trunks = plan.clients().trunks().stream()
                .filter(trunk -> !dark.contains(trunk.id()))
                .toList();
        List<Blocked> unserved = plan.blocked().stream()
                .filter(each -> channels.contains(each.request()))
                .toList();
        List<Lightpath> lit = plan.lightpaths().stream()
                .filter(each -> channels.contains(each.request()) && !dark.contains(each.request()))
                .toList();
        return plan.withLightpaths(lit)
                .withBlocked(unserved)
                .withRestorations(KeptCuts.of(plan, Changes.byRequest(lit).keySet()))
                .withClients(new ClientPlan(trunks, paths, blocked));
    }
}
