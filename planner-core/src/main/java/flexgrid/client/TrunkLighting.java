package flexgrid.client;

import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.ServicePath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns paths over virtual links into trunks, and has the optical planner light them beside the scenario's requests. */
final class TrunkLighting {
    private final ClientProblem problem;
    private final ServiceRouting routing;
    private final TrunkIds newIds;
    private final boolean onRoutes;
    private final List<Request> trunks = new ArrayList<>();
    private final Map<String, VirtualLink> linkOfTrunk = new HashMap<>();
    private final Map<String, TrunkOption> optionOfTrunk = new HashMap<>();
    private final Map<String, ServicePath> paths = new LinkedHashMap<>();

    /** For each new trunk, the Mb/s of its riders, each shared out among all the trunks that it takes. */
    private final Map<String, Long> worthMbps = new HashMap<>();

    /**
     * Packs the services into trunks.
     *
     * @param kept trunks that are lit already, as requests
     * @param staysLit those of them that stay even if nothing rides on them
     * @param onRoutes whether every new trunk keeps the route that was found for it
     */
    TrunkLighting(ServiceRouting routing, List<Request> kept, Set<String> staysLit, TrunkIds newIds, boolean onRoutes) {
        this.routing = routing;
        this.newIds = newIds;
        this.onRoutes = onRoutes;
        problem = routing.problem;
        VirtualLink[] links = routing.topology.links;
        List<Map<Integer, String>> trunkOfRider = new ArrayList<>(Collections.nCopies(links.length, Map.of()));
        Map<String, Integer> keptLinks = new HashMap<>();
        IntStream.range(0, links.length)
                .filter(link -> links[link].lit() != null)
                .forEach(link -> keptLinks.put(links[link].lit(), link));
        for (Request trunk : kept) {
            int link = keptLinks.getOrDefault(trunk.id(), -1);
            List<Integer> riders = link < 0 ? List.of() : ridersOf(link);
            if (staysLit.contains(trunk.id()) || !riders.isEmpty()) {
                trunks.add(
                        riders.stream().anyMatch(problem::mindsRoutes)
                                ? trunk.withRoute(links[link].route().linkIds())
                                : trunk);
            }
        }
        IntStream.range(0, links.length)
                .filter(link -> links[link].lit() == null && routing.riderCount(link) > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(link -> links[link].from())
                        .thenComparingInt(link -> links[link].to()))
                .forEachOrdered(link -> trunkOfRider.set(link, pack(link)));
        for (int each = 0; each < problem.from.length; each++) {
            int service = each;
            IntFunction<List<String>> ids = leg -> IntStream.of(routing.path(service, leg))
                    .mapToObj(link -> trunkOfRider
                            .get(link)
                            .getOrDefault(service, Objects.requireNonNullElse(links[link].lit(), "")))
                    .toList();
            if (routing.isPlaced(service)) {
                String id = problem.services.get(service).id();
                paths.put(id, new ServicePath(id, ids.apply(0), ids.apply(1)));
            }
        }
    }

    private List<Integer> ridersOf(int link) {
        return IntStream.range(0, routing.riderCount(link))
                .mapToObj(index -> routing.rider(link, index))
                .toList();
    }

    /** Services that mind the route go together, so that the other trunks are free to take any. */
    private Map<Integer, String> pack(int link) {
        VirtualLink hop = routing.topology.links[link];
        Map<Integer, Deque<Integer>> waiting = ridersOf(link).stream()
                .sorted(Comparator.<Integer, Boolean>comparing(service -> !problem.mindsRoutes(service))
                        .thenComparing(service -> service))
                .collect(Collectors.groupingBy(
                        service -> problem.rate[service], Collectors.toCollection(ArrayDeque::new)));
        Map<Integer, String> trunkOfRider = new HashMap<>();
        for (CarrierPacking.Filled carrier : routing.packing.carriers(link, routing.counts(link))) {
            BigDecimal gbps = BigDecimal.valueOf(carrier.option().mbps(), 3);
            String id = newIds.next(problem.siteId(hop.from()), problem.siteId(hop.to()), gbps);
            boolean routed = onRoutes;
            for (int rate = 0; rate < carrier.counts().length; rate++) {
                for (int i = 0; i < carrier.counts()[rate]; i++) {
                    int service = Objects.requireNonNull(waiting.get(rate)).remove();
                    trunkOfRider.put(service, id);
                    worthMbps.merge(
                            id,
                            problem.mbps(service) / (routing.path(service, 0).length + routing.path(service, 1).length),
                            Long::sum);
                    routed |= problem.mindsRoutes(service);
                }
            }
            trunks.add(Request.of(
                            id,
                            problem.siteId(hop.from()),
                            problem.siteId(hop.to()),
                            new Demand.Rate(
                                    gbps, gbps, BigDecimal.ONE, carrier.option().mode()))
                    .withRequired(true)
                    .withRoute(
                            routed || carrier.option().mode() == null
                                    ? hop.route().linkIds()
                                    : List.of()));
            linkOfTrunk.put(id, hop);
            optionOfTrunk.put(id, carrier.option());
        }
        return trunkOfRider;
    }

    /**
     * Pins the trunks whose segments have modes that the optical planner would not choose.
     *
     * @param harmless whether the trunks, so pinned, leave room for what is lit, beside the services that are carried. A pin goes before an earlier lightpath.
     */
    TrunkLighting pinning(Supplier<SegmentPins> free, BiPredicate<List<Request>, Set<String>> harmless) {
        if (optionOfTrunk.values().stream()
                .anyMatch(option -> !option.segments().isEmpty())) {
            SegmentPins pins = free.get();
            List<Request> pinned = trunks.stream()
                    .map(trunk -> {
                        TrunkOption option = optionOfTrunk.get(trunk.id());
                        return option == null || option.segments().isEmpty()
                                ? trunk
                                : pins.pinned(trunk, option.segments());
                    })
                    .toList();
            if (harmless.test(pinned, paths.keySet())) {
                Collections.copy(trunks, pinned);
            }
        }
        return this;
    }

    /** A new trunk as a request that may be blocked, and that earns what it carries; empty for any other request. */
    Optional<Request> forProfit(Request request) {
        return Optional.ofNullable(worthMbps.get(request.id())).map(mbps -> {
            Demand.Rate rate = (Demand.Rate) request.demand();
            BigDecimal share = BigDecimal.valueOf(Math.max(1, mbps), 3).divide(rate.maxGbps(), 3, RoundingMode.UP);
            return request.withRequired(false).withDemand(rate.withProfitPerGbps(share));
        });
    }

    /** The scenario has the requests that the trunks are lit beside. */
    Groomed light(Scenario scenario, Function<Scenario, Plan> planner) {
        Plan plan = planner.apply(scenario.withServices(problem.atLimitedSites(paths.keySet()))
                .withRequests(Stream.concat(scenario.requests().stream(), trunks.stream())
                        .toList()));
        Set<String> ids = trunks.stream().map(Request::id).collect(Collectors.toSet());
        Map<String, Reason> unlit = new HashMap<>();
        plan.blocked().stream()
                .filter(blocked -> ids.contains(blocked.request()))
                .forEach(blocked -> unlit.put(blocked.request(), blocked.reason()));
        plan.lightpaths().stream()
                .filter(this::isNoTrunk)
                .forEach(lightpath -> unlit.put(
                        lightpath.request(),
                        new Reason(
                                Reason.Cause.NO_PORT,
                                null,
                                "The cheapest carriers for it are not one with the ports that it needs.")));
        int[] wantedSlots = new int[problem.network.links()];
        Map<String, Request> byId = new HashMap<>();
        trunks.forEach(trunk -> byId.put(trunk.id(), trunk));
        linkOfTrunk.forEach((id, link) -> IntStream.of(link.route().links())
                .filter(each -> unlit.containsKey(id))
                .forEach(each -> wantedSlots[each] +=
                        Objects.requireNonNull(optionOfTrunk.get(id)).slots()));
        Map<String, ServicePath> carried = new LinkedHashMap<>();
        Map<String, Reason> reasons = new HashMap<>();
        paths.forEach((service, path) -> path.hops()
                .filter(unlit::containsKey)
                .findFirst()
                .ifPresentOrElse(
                        id -> reasons.put(
                                service,
                                whyUnlit(Objects.requireNonNull(byId.get(id)), Objects.requireNonNull(unlit.get(id)))),
                        () -> carried.put(service, path)));
        return new Groomed(
                plan.withLightpaths(plan.lightpaths().stream()
                                .filter(lightpath -> !unlit.containsKey(lightpath.request()))
                                .toList())
                        .withBlocked(plan.blocked().stream()
                                .filter(blocked -> !ids.contains(blocked.request()))
                                .toList()),
                trunks.stream().filter(trunk -> !unlit.containsKey(trunk.id())).toList(),
                carried,
                reasons,
                wantedSlots);
    }

    private boolean isNoTrunk(Lightpath lightpath) {
        TrunkOption option = optionOfTrunk.get(lightpath.request());
        return option != null
                && option.mode() == null
                && ((option.ports() & ~problem.ports(lightpath)) != 0
                        || lightpath.segments().stream()
                                .anyMatch(segment -> segment.transmission() == null
                                        || segment.transmission().carriers() != 1));
    }

    /** What the optical planner said of the slots held for a plan that is gone, so only its cause and its link are kept. */
    private static Reason whyUnlit(Request trunk, Reason reason) {
        String why = switch (reason.cause()) {
            case FULL, FRAGMENTED, OUTBID ->
                "it found no free block" + (reason.link() == null ? "" : ", above all on " + reason.link())
                        + ". Add a fibre or a band there.";
            case REGENERATORS -> "it found no free regenerator. Add some on its way.";
            case SITE -> reason.text().replaceFirst("^[A-Za-z ]+: ", "").replaceFirst(" The route is .*", "");
            default -> reason.text();
        };
        return reason.withRoutes(List.of(), List.of())
                .withPlace(null)
                .withText("The trunks that are lit have no room for it, and a new one from " + trunk.from() + " to "
                        + trunk.to() + " could not be lit: " + why);
    }
}
