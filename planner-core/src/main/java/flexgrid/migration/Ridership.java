package flexgrid.migration;

import static java.util.Objects.requireNonNull;

import flexgrid.client.loads.BuiltService;
import flexgrid.edit.StayingServices;
import flexgrid.model.Client;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Transmission;
import flexgrid.routing.Route;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What rides on which lightpath between two steps: the services of the plans, and the clients that a live channel lists. */
final class Ridership {
    private final LitNetwork lit;
    private final Set<String> trunks;
    private final Map<String, Service> services;
    private final Map<String, List<BigDecimal>> ports = new HashMap<>();
    private final Map<String, ServicePath> paths = new HashMap<>();
    private final Map<String, Set<String>> ridersByTrunk = new HashMap<>();
    private final Map<String, Set<String>> switchedAt = new HashMap<>();
    private final Map<String, List<String>> trunksAt = new HashMap<>();

    /** The paths of the protected clients of live channels, in no order. */
    private final Map<String, ServicePath> builtPaths = new HashMap<>();

    Ridership(Transition transition, LitNetwork lit) {
        this.lit = lit;
        trunks = transition.trunks();
        Scenario scenario = transition.scenario();
        services = scenario.servicesById();
        scenario.usableModes().forEach(mode -> ports.put(mode.name(), mode.clientGbps()));
        for (Request request : scenario.requests()) {
            if (trunks.contains(request.id()) || (request.pinned() && request.spareGbps() != null)) {
                Stream.of(request.from(), request.to())
                        .forEach(site -> trunksAt.computeIfAbsent(site, key -> new ArrayList<>())
                                .add(request.id()));
            }
        }
        transition.pathsBefore().forEach(path -> put(path.service(), path));
        BuiltService.in(scenario).stream()
                .filter(built -> built.service().protection() != null)
                .forEach(built -> builtPaths.put(built.service().id(), built.path()));
    }

    Service service(String id) {
        return requireNonNull(services.get(id));
    }

    @Nullable
    ServicePath path(String service) {
        return paths.get(service);
    }

    /** The working path and the backup, of which either may have no trunks. */
    static List<List<String>> legs(@Nullable ServicePath path) {
        return path == null ? List.of(List.of(), List.of()) : List.of(path.trunks(), path.backupTrunks());
    }

    void put(String id, @Nullable ServicePath path) {
        ServicePath old = path == null ? paths.remove(id) : paths.put(id, path);
        for (List<String> leg : legs(old)) {
            leg.forEach(trunk -> on(trunk).remove(id));
            switches(id, leg).forEach(site -> switchedAt(site).remove(id));
        }
        for (List<String> leg : legs(path)) {
            leg.forEach(trunk -> on(trunk).add(id));
            switches(id, leg).forEach(site -> switchedAt(site).add(id));
        }
    }

    /** The services on a trunk, whether it is lit or not. */
    Set<String> on(String trunk) {
        return ridersByTrunk.computeIfAbsent(trunk, key -> new LinkedHashSet<>());
    }

    Set<String> switchedAt(String site) {
        return switchedAt.computeIfAbsent(site, key -> new LinkedHashSet<>());
    }

    /** The sites at which a path passes from one trunk to the next. */
    List<String> switches(String service, List<String> leg) {
        List<String> sites = new ArrayList<>();
        String at = service(service).from();
        for (String trunk : leg.subList(0, Math.max(0, leg.size() - 1))) {
            at = farEnd(trunk, at);
            sites.add(at);
        }
        return sites;
    }

    String farEnd(String trunk, String site) {
        Request request = lit.request(trunk);
        return request.from().equals(site) ? request.to() : request.from();
    }

    boolean isUp(List<String> leg) {
        return !leg.isEmpty() && leg.stream().allMatch(trunk -> lit.lightpath(trunk) != null);
    }

    /** The trunks, and the live channels with spare capacity, that end at a site. */
    List<String> trunksAt(String site) {
        return trunksAt.getOrDefault(site, List.of());
    }

    /** Whether it carries more than the riders that are known by name. */
    boolean hasOwnTraffic(Request request) {
        if (trunks.contains(request.id())) {
            return false;
        }
        BigDecimal known = request.clients().stream()
                .map(Client::gbps)
                .reduce(Objects.requireNonNullElse(request.spareGbps(), BigDecimal.ZERO), BigDecimal::add);
        return !(request.demand() instanceof Demand.Rate rate && known.compareTo(rate.maxGbps()) >= 0);
    }

    /** Its clients, and then its services. */
    List<String> namesOn(Request request) {
        return request.clients().isEmpty()
                ? List.copyOf(on(request.id()))
                : Stream.concat(request.clients().stream().map(Client::id), on(request.id()).stream())
                        .toList();
    }

    List<String> customersOn(Request request) {
        return customers(Stream.of(
                        Stream.of(request.tags()),
                        request.clients().stream().map(Client::tags),
                        on(request.id()).stream().map(id -> service(id).tags()))
                .flatMap(tags -> tags));
    }

    static List<String> customers(Stream<Map<String, String>> tagged) {
        return tagged.flatMap(tags -> tags.entrySet().stream())
                .filter(tag -> tag.getKey().equalsIgnoreCase(Service.CUSTOMER))
                .map(Map.Entry::getValue)
                .distinct()
                .sorted()
                .toList();
    }

    private List<List<String>> legsOf(String rider) {
        return legs(paths.containsKey(rider) ? paths.get(rider) : builtPaths.get(rider));
    }

    private boolean hasOtherLeg(String rider, String trunk) {
        return legsOf(rider).stream().anyMatch(leg -> !leg.contains(trunk) && isUp(leg));
    }

    /** What its riders notice while a lightpath is off. */
    Effect effectOfLosing(Request request) {
        List<String> riders = namesOn(request);
        if (riders.isEmpty()) {
            return Effect.NONE;
        }
        return riders.stream().allMatch(rider -> hasOtherLeg(rider, request.id())) ? Effect.PROTECTED : Effect.DROPS;
    }

    /** The protected riders of a lightpath that run on it, and whose other leg is down. */
    List<String> withNoOtherLeg(String trunk) {
        return namesOn(lit.request(trunk)).stream()
                .filter(rider -> isProtected(rider)
                        && !hasOtherLeg(rider, trunk)
                        && legsOf(rider).stream().anyMatch(this::isUp))
                .toList();
    }

    /** Before the first step and after the last. */
    private boolean isProtected(String rider) {
        ServiceMover mover = lit.services.get(rider);
        return mover == null ? !legsOf(rider).get(1).isEmpty() : mover.staysProtected();
    }

    /** Those that could change a rider's lot: its own, and those of its trunks. */
    Stream<Mover<?>> moversOf(String rider) {
        return Stream.concat(
                lit.servicesAmong(Stream.of(rider)),
                lit.channelsAmong(legsOf(rider).stream().flatMap(List::stream)));
    }

    private BigDecimal sum(Stream<String> ids) {
        return ids.map(id -> service(id).gbps()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Whether a lightpath that is lit has room for its services, and for some more Gb/s. */
    boolean holds(String trunk, BigDecimal moreGbps) {
        Lightpath lightpath = lit.lightpath(trunk);
        if (lightpath == null) {
            return true;
        }
        Transmission sent = lightpath.transmission();
        BigDecimal room = trunks.contains(trunk) && sent != null
                ? sent.gbps()
                : Objects.requireNonNullElse(lit.request(trunk).spareGbps(), BigDecimal.ZERO);
        return sum(on(trunk).stream()).add(moreGbps).compareTo(room) <= 0;
    }

    boolean switchHolds(String site) {
        SiteSwitch at =
                lit.scenario.topology().nodes().get(lit.network.node(site)).siteSwitch();
        if (at == null || at.maxGbps() == null) {
            return at != null;
        }
        Stream<String> passes = switchedAt(site).stream()
                .flatMap(id -> legsOf(id).stream()
                        .flatMap(leg -> switches(id, leg).stream())
                        .filter(site::equals)
                        .map(each -> id));
        return sum(passes).compareTo(at.maxGbps()) <= 0;
    }

    /** The services on a trunk that lack room on it, or that do not {@link #obeysItsRules obey their rules}. */
    Set<String> unsoundOn(String trunk) {
        boolean holds = holds(trunk, BigDecimal.ZERO);
        return on(trunk).stream()
                .filter(id -> !holds || !obeysItsRules(id, legsOf(id)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether the lit trunks of some paths have ports for a service, and keep its latency, and whether its two legs keep apart. */
    boolean obeysItsRules(String id, List<List<String>> judged) {
        Service service = service(id);
        for (List<String> leg : judged) {
            long metres = lightpaths(leg)
                    .mapToLong(lightpath ->
                            routes(lightpath).mapToLong(Route::metres).max().orElse(0))
                    .sum();
            if (metres > service.maxMetres()
                    || !lightpaths(leg).allMatch(each -> StayingServices.hasPort(each, service.gbps(), ports))) {
                return false;
            }
        }
        List<List<String>> legs = legsOf(id);
        return service.protection() == null
                || Collections.disjoint(crossed(service, legs.get(0)), crossed(service, legs.get(1)));
    }

    private Stream<Lightpath> lightpaths(List<String> leg) {
        return leg.stream().map(lit::lightpath).filter(Objects::nonNull);
    }

    private Stream<Route> routes(Lightpath lightpath) {
        return lightpath.legs().stream().map(leg -> lit.route(lightpath.request(), leg.route()));
    }

    /** What the other leg of a service may not share. */
    private Set<String> crossed(Service service, List<String> leg) {
        Set<String> parts = new HashSet<>();
        lightpaths(leg)
                .flatMap(this::routes)
                .flatMapToInt(route -> IntStream.of(route.links()))
                .forEach(index -> {
                    Link link = lit.scenario.topology().links().get(index);
                    parts.add("link " + link.id());
                    if (service.protection() == Disjointness.NODE) {
                        parts.addAll(List.of("node " + link.from(), "node " + link.to()));
                    } else if (service.protection() == Disjointness.RISK_GROUP) {
                        link.riskGroups().forEach(group -> parts.add("group " + group));
                    }
                });
        parts.removeAll(List.of("node " + service.from(), "node " + service.to()));
        return parts;
    }
}
