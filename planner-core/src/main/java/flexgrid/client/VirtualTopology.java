package flexgrid.client;

import flexgrid.solver.problem.SiteUse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The hops that services may take, and for each protected service a pair of routes that shows a way to keep its paths apart. */
final class VirtualTopology {
    final VirtualLink[] links;

    /** For each site, the numbers of the links that end there, and their other ends. */
    final int[][] linksAt;

    final int[][] farEnds;

    /** For each link, the least that one Mb/s of a full carrier costs. */
    final double[] costPerMbps;

    /** For each service, what two disjoint routes between its ends cross; none if it is not protected, or has no such routes. */
    final int[][][] disjointRoutes;

    /** What one of the cheaper new trunks costs; 1 if they all cost nothing. */
    final double usualCarrierCost;

    /** Whether there was time for the shortest routes of the services and of near sites. */
    final boolean complete;

    /** What the lightpaths that stay take of the sites; null if no limit counts. Change only a copy. */
    final @Nullable SiteUse sites;

    VirtualTopology(
            ClientProblem problem,
            List<VirtualLink> all,
            int[][][] disjointRoutes,
            boolean complete,
            @Nullable SiteUse sites) {
        this.sites = sites;
        this.complete = complete;
        links = all.toArray(VirtualLink[]::new);
        this.disjointRoutes = disjointRoutes;
        List<List<Integer>> at = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(problem.sites())
                .toList();
        for (int link = 0; link < links.length; link++) {
            at.get(links[link].from()).add(link);
            at.get(links[link].to()).add(link);
        }
        linksAt = at.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        farEnds = new int[linksAt.length][];
        Arrays.setAll(
                farEnds,
                site -> IntStream.of(linksAt[site])
                        .map(link -> links[link].farEnd(site))
                        .toArray());
        costPerMbps = all.stream()
                .mapToDouble(link -> link.options().stream()
                        .mapToDouble(option -> option.cost() / (double) option.mbps())
                        .min()
                        .orElse(0))
                .toArray();
        double[] costs = Stream.of(links)
                .flatMap(link -> link.options().stream())
                .mapToDouble(TrunkOption::cost)
                .filter(cost -> cost > 0)
                .sorted()
                .toArray();
        usualCarrierCost = costs.length == 0 ? 1 : costs[costs.length / 10];
    }
}
