package flexgrid.client;

import flexgrid.edit.Changes;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.ServicePath;
import flexgrid.routing.Route;
import flexgrid.solver.engine.SiteRoom;
import flexgrid.solver.problem.SiteUse;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lightpaths that services can ride on without a new trunk: live channels with spare capacity, and trunks that are kept. */
final class LitLinks {
    private final ClientProblem problem;
    private final List<Request> trunks;
    private final List<Lightpath> lightpaths;
    private final List<VirtualLink> links = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    LitLinks(ClientProblem problem, List<Request> trunks, List<Lightpath> lightpaths) {
        this.problem = problem;
        this.trunks = trunks;
        this.lightpaths = lightpaths;
        Map<String, Lightpath> lit = Changes.byRequest(lightpaths);
        for (Request request : problem.scenario.requests()) {
            if (request.pinned() && request.spareGbps() != null) {
                add(request, request.spareGbps(), lit.get(request.id()));
            }
        }
        trunks.forEach(trunk -> add(trunk, ((Demand.Rate) trunk.demand()).maxGbps(), lit.get(trunk.id())));
    }

    private void add(Request request, BigDecimal gbps, @Nullable Lightpath lightpath) {
        int from = problem.site(request.from());
        int to = problem.site(request.to());
        if (lightpath == null || from < 0 || to < 0 || gbps.signum() == 0) {
            return;
        }
        List<Route> legs = lightpath.legs().stream()
                .map(leg -> Objects.requireNonNull(problem.network.follow(problem.nodeOfSite[from], leg.route())))
                .toList();
        numbers.put(request.id(), links.size());
        links.add(new VirtualLink(
                from,
                to,
                legs.get(0),
                legs.stream().mapToLong(Route::metres).max().orElse(0),
                problem.crossings.of(legs),
                request.id(),
                List.of(new TrunkOption(null, ClientProblem.mbps(gbps), 0, problem.ports(lightpath), 0))));
    }

    /** They come first in a {@link VirtualTopology}. */
    List<VirtualLink> links() {
        return links;
    }

    /** These links, and no others. */
    VirtualTopology topology() {
        Scenario scenario = problem.scenario;
        SiteUse sites = SiteRoom.beside(
                        scenario.withServices(List.of())
                                .withRequests(Stream.concat(scenario.requests().stream(), trunks.stream())
                                        .toList()),
                        lightpaths)
                .map(SiteRoom::use)
                .filter(SiteUse::any)
                .orElse(null);
        return new VirtualTopology(problem, links, new int[problem.from.length][0][], true, sites);
    }

    List<String> ids(int[] path) {
        return IntStream.of(path)
                .mapToObj(link -> Objects.requireNonNull(links.get(link).lit()))
                .toList();
    }

    /** Earlier paths by the numbers of these links, as {@link ServiceRouting#paths()} has them. A path over any other is none. */
    int[][] paths(Map<String, ServicePath> earlier) {
        int[][] paths = new int[2 * problem.from.length][];
        Arrays.fill(paths, ServiceRouting.NO_PATH);
        for (int service = 0; service < problem.from.length; service++) {
            ServicePath path = earlier.get(problem.services.get(service).id());
            if (path != null && path.hops().allMatch(numbers.keySet()::contains)) {
                paths[2 * service] = path.trunks().stream()
                        .mapToInt(id -> numbers.getOrDefault(id, 0))
                        .toArray();
                paths[2 * service + 1] = path.backupTrunks().stream()
                        .mapToInt(id -> numbers.getOrDefault(id, 0))
                        .toArray();
            }
        }
        return paths;
    }
}
