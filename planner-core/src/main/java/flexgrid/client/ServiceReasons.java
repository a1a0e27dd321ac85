package flexgrid.client;

import flexgrid.model.Protection;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import flexgrid.routing.RouteSearchResult;
import flexgrid.solver.engine.SiteRoom;
import flexgrid.solver.problem.Footprint;
import flexgrid.solver.problem.SiteUse;
import flexgrid.text.Words;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Says why a service is not carried, and whether it is proved that no plan carries it. */
final class ServiceReasons {
    private static final Reason NO_TIME =
            new Reason(Reason.Cause.OTHER, null, "No path was found for it in the time given. Allow more time.");

    private final ClientProblem problem;
    private final RouteFinder routes;
    private final Map<Request, Optional<Reason>> byRules = new HashMap<>();
    private final Map<List<Object>, Reason> byChains = new HashMap<>();
    private final VirtualTopology topology;
    private final @Nullable SiteRoom room;
    private final int ports;
    private final boolean triedAll;
    private final BooleanSupplier late;

    /**
     * With the hops that there are while no trunk is lit.
     *
     * @param room what the plan takes of the sites; null if no site has a limit
     * @param triedAll whether there was time to try every blocked service in the room that is left
     * @param late once it holds, only the plainest causes are sought
     */
    ServiceReasons(
            ClientProblem problem,
            VirtualTopology topology,
            @Nullable SiteRoom room,
            boolean triedAll,
            BooleanSupplier late) {
        this.room = room;
        this.triedAll = triedAll;
        this.problem = problem;
        this.topology = topology;
        this.late = late;
        routes = new RouteFinder(problem.network, problem.network.lengthWeights(), late);
        ports = IntStream.concat(
                        problem.scenario.usableModes().stream().mapToInt(problem::carried),
                        problem.scenario.requests().stream()
                                .map(Request::spareGbps)
                                .filter(Objects::nonNull)
                                .mapToInt(gbps -> problem.fitting(ClientProblem.mbps(gbps))))
                .reduce(0, (some, more) -> some | more);
    }

    /** A reason that holds for every plan, if one is found. */
    Optional<Reason> proved(int service) {
        if ((ports >>> problem.rate[service] & 1) == 0) {
            return Optional.of(
                    new Reason(
                            Reason.Cause.NO_PORT,
                            null,
                            "No mode has both the rate and a port for " + gbps(service)
                                    + " on one carrier, and a service is never split. Add such a mode, or order smaller services."));
        }
        return byRules.computeIfAbsent(problem.like(service), this::withoutRoute);
    }

    private Optional<Reason> withoutRoute(Request request) {
        if (late.getAsBoolean()) {
            return Optional.empty();
        }
        String ends = request.from() + " and " + request.to();
        List<RoutePair> shortest = routes.find(
                        RouteQuery.of(problem.network, Request.of("", request.from(), request.to(), request.demand())),
                        RouteLimit.NONE,
                        1)
                .routes();
        if (shortest.isEmpty()) {
            return Optional.of(new Reason(Reason.Cause.NO_ROUTE, null, "No links join " + ends + ". Add one."));
        }
        if (shortest.get(0).metres() > request.rules().maxMetres()) {
            return Optional.of(new Reason(
                    Reason.Cause.NO_ROUTE,
                    null,
                    String.format(
                            Locale.ROOT,
                            "The shortest route between %s takes %.2f ms, and the service allows %s. Raise its limit.",
                            ends,
                            (double) shortest.get(0).metres() * RouteRules.MS_PER_KM / 1000,
                            request.rules().maxLatencyMs())));
        }
        Protection protection = request.protection();
        if (protection == null) {
            return Optional.empty();
        }
        RouteSearchResult<RoutePair> pairs =
                routes.findSome(RouteQuery.of(problem.network, request), RouteLimit.NONE, 1);
        return Optional.of(new Reason(
                        Reason.Cause.NOT_DISJOINT,
                        null,
                        "No two routes between " + ends + " are "
                                + protection.disjoint().id() + "-disjoint"
                                + (request.rules().maxLatencyMs() == null ? "" : " and within its latency")
                                + ". Add a link, or ask for less protection."))
                .filter(reason -> pairs.routes().isEmpty() && pairs.complete());
    }

    /** The likeliest cause where nothing is proved, and no trunk for it failed to be lit. */
    Reason unproved(int service) {
        Reason atAnEnd = atAnEnd(service);
        if (atAnEnd != null) {
            return atAnEnd;
        }
        Reason reason = onTheWay(service);
        return reason.withText(reason.text() + fullSites());
    }

    /** What one of a service's own sites lacks for its client equipment, or for a new trunk for each leg in the mode that lacks least. */
    private @Nullable Reason atAnEnd(int service) {
        if (room == null) {
            return null;
        }
        SiteUse use = room.use();
        Footprint client = use.parts().of(problem.services.get(service));
        int[] sites = {problem.from[service], problem.to[service]};
        for (int site : sites) {
            SiteUse.Lack lack = client.equals(Footprint.NONE) ? null : use.lack(problem.nodeOfSite[site], client);
            if (lack != null) {
                return new Reason(
                        Reason.Cause.SITE,
                        null,
                        "Site limit: " + lack.text() + " there for its client optics and any protection switch.");
            }
        }
        for (int site : sites) {
            List<Optional<SiteUse.Lack>> lacks = problem.scenario.usableModes().stream()
                    .filter(mode -> (problem.carried(mode) >>> problem.rate[service] & 1) != 0)
                    .map(mode -> client.plus(use.parts().of(mode), problem.legs(service)))
                    .map(ends -> Optional.ofNullable(use.lack(problem.nodeOfSite[site], ends)))
                    .toList();
            if (!lacks.isEmpty() && lacks.stream().allMatch(Optional::isPresent)) {
                SiteUse.Lack least = lacks.stream()
                        .flatMap(Optional::stream)
                        .min(Comparator.comparingLong(SiteUse.Lack::needed))
                        .orElseThrow();
                return new Reason(
                        Reason.Cause.SITE,
                        null,
                        "Site limit: the trunks that are lit have no room for it. " + least.text() + " there for "
                                + (problem.protection(service) == null ? "a new trunk." : "two new trunks."));
            }
        }
        return null;
    }

    /** The sites that can take no further trunk or link, which may be what stands in a service's way. */
    private String fullSites() {
        List<String> full = room == null
                ? List.of()
                : IntStream.range(0, problem.network.nodes())
                        .filter(node -> problem.scenario.usableModes().stream()
                                        .allMatch(mode -> !room.use()
                                                .fits(
                                                        node,
                                                        room.use()
                                                                .parts()
                                                                .of(mode)
                                                                .times(2)))
                                || room.use().isOutOfDegrees(node))
                        .mapToObj(problem.network::nodeId)
                        .toList();
        return full.isEmpty()
                ? ""
                : " These sites are at their limits, and may be in its way: " + Words.some(full) + ".";
    }

    private Reason onTheWay(int service) {
        return byChains.computeIfAbsent(problem.kind(service), key -> {
            if (late.getAsBoolean() || !topology.complete) {
                return NO_TIME;
            }
            int hops = fewestHops(service);
            if (hops < 0) {
                return new Reason(
                        Reason.Cause.TOO_FAR,
                        null,
                        "No trunk with a port for " + gbps(service)
                                + " was found that has the reach, the margin and free slots between its ends, and no chain of them through sites with a switch. Add a switch or a regenerator on the way.");
            }
            if (hops > problem.maxHops[service]) {
                return new Reason(
                        Reason.Cause.SWITCH,
                        null,
                        "The trunks that were found for it need " + (hops == 2 ? "1 switch" : (hops - 1) + " switches")
                                + " or more, and it allows " + (problem.maxHops[service] - 1)
                                + ". Allow more, or add a regenerator.");
            }
            if (problem.mindsRoutes(service)
                    && !new ServicePlacer(new ServiceRouting(problem, topology)).place(service, 0)) {
                return new Reason(
                        problem.protection(service) == null ? Reason.Cause.TOO_FAR : Reason.Cause.NOT_DISJOINT,
                        null,
                        "No trunks were found that have the reach or the margin along routes that obey its "
                                + (problem.protection(service) == null ? "latency" : "protection")
                                + ". Add a switch or a regenerator on those routes.");
            }
            if (!triedAll) {
                return NO_TIME;
            }
            return hops > 1 && LongStream.of(problem.switchMbps).anyMatch(mbps -> mbps > 0 && mbps < Long.MAX_VALUE)
                    ? new Reason(
                            Reason.Cause.SWITCH,
                            null,
                            "It needs a switch, and other services have taken the capacity of the switches or of the trunks on its way. Raise the switches' limits.")
                    : new Reason(
                            Reason.Cause.FULL,
                            null,
                            "The trunks that are lit have no room for it, and no free block was found for a new one. Add a fibre or a band on its way.");
        });
    }

    /** Negative if no chain of trunks leads there. */
    private int fewestHops(int service) {
        int[] hops = new int[problem.sites()];
        Arrays.fill(hops, -1);
        hops[problem.from[service]] = 0;
        Deque<Integer> queue = new ArrayDeque<>(List.of(problem.from[service]));
        while (!queue.isEmpty()) {
            int site = queue.remove();
            for (int link : topology.linksAt[site]) {
                int next = topology.links[link].farEnd(site);
                if (hops[next] < 0
                        && topology.links[link].options().stream()
                                .anyMatch(option -> (option.ports() >>> problem.rate[service] & 1) != 0
                                        && option.mbps() >= problem.mbps(service))) {
                    hops[next] = hops[site] + 1;
                    if (problem.switchMbps[next] >= problem.mbps(service)) {
                        queue.add(next);
                    }
                }
            }
        }
        return hops[problem.to[service]];
    }

    private String gbps(int service) {
        return Words.number(problem.services.get(service).gbps()) + " Gb/s";
    }
}
