package flexgrid.solver.explain;

import flexgrid.model.Request;
import flexgrid.routing.Route;
import flexgrid.routing.RoutePair;
import flexgrid.solver.problem.CandidateMaker;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.ServiceLevel;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Says where regenerators would serve a request that no mode carries from end to end. */
final class SiteAdvice {
    private SiteAdvice() {}

    /** A sentence that starts with a space; empty if there is nothing to say. It looks at these routes only. */
    static String of(Problem problem, int r, List<RoutePair> routes) {
        Request request = problem.request(r);
        List<ServiceLevel> levels =
                request.pinned() ? List.of() : problem.pool().levels(r);
        Optional<List<List<Integer>>> best = routes.stream()
                .filter(pair -> !levels.isEmpty())
                .map(pair -> pair.legs().stream()
                        .flatMap(leg -> sites(problem, leg, levels.get(levels.size() - 1)).stream())
                        .toList())
                .filter(legs -> legs.size() == routes.get(0).legs().size())
                .min(Comparator.comparingLong(legs -> weight(
                        problem, legs.stream().flatMap(List::stream).distinct().toList())));
        if (best.isEmpty()) {
            return levels.isEmpty() || routes.isEmpty()
                    ? ""
                    : " Regenerators would not help on its shortest routes, where one link alone is too much.";
        }
        List<Integer> sites =
                best.get().stream().flatMap(List::stream).distinct().toList();
        int most = best.get().stream().mapToInt(List::size).max().orElse(0);
        Integer allowed = request.rules().maxRegenerators();
        return sites.isEmpty()
                ? ""
                : " Regenerators at "
                        + Phrases.list(
                                sites.stream().map(problem.network()::nodeId).toList()) + " would serve it"
                        + (CandidateMaker.hasSameFrequency(request)
                                ? ", if its legs need not have the same frequency."
                                : allowed != null && allowed < most
                                        ? ", with a maxRegenerators of " + most + "."
                                        : ".");
    }

    /** The sites of a leg: the fewest new ones, and then the fewest. Empty if some link is too much. */
    private static Optional<List<Integer>> sites(Problem problem, Route route, ServiceLevel level) {
        int[] hops = IntStream.rangeClosed(0, route.hops()).toArray();
        int[][] furthest = Arrays.stream(level.options())
                .map(option -> option.limit().furthestStops(route, hops))
                .toArray(int[][]::new);
        // For each node of the route: the least weight of the sites before it, and the last of those.
        long[] least = new long[hops.length];
        int[] before = new int[hops.length];
        Arrays.fill(least, 1, hops.length, Long.MAX_VALUE);
        for (int to = 1; to < hops.length; to++) {
            // Margins take long to work out, so the lightest way to get here is tried first.
            int end = to;
            IntToLongFunction sum = from -> from == 0 ? 0 : least[from] + weight(problem, List.of(route.node(from)));
            Optional<Integer> best = IntStream.iterate(to - 1, from -> from >= 0, from -> from - 1)
                    .filter(from -> least[from] < Long.MAX_VALUE && reachesAny(furthest, from, end))
                    .boxed()
                    .sorted(Comparator.comparingLong(sum::applyAsLong))
                    .filter(from -> IntStream.range(0, furthest.length)
                            .anyMatch(i -> furthest[i][from] >= end
                                    && level.options()[i].limit().permits(route.part(from, end))))
                    .findFirst();
            if (best.isPresent()) {
                least[to] = sum.applyAsLong(best.get());
                before[to] = best.get();
            }
        }
        Deque<Integer> sites = new ArrayDeque<>();
        for (int hop = before[route.hops()]; hop > 0; hop = before[hop]) {
            sites.push(route.node(hop));
        }
        return least[route.hops()] == Long.MAX_VALUE ? Optional.empty() : Optional.of(List.copyOf(sites));
    }

    private static boolean reachesAny(int[][] furthest, int from, int to) {
        for (int[] ofOption : furthest) {
            if (ofOption[from] >= to) {
                return true;
            }
        }
        return false;
    }

    private static long weight(Problem problem, List<Integer> sites) {
        return sites.stream()
                .mapToLong(node -> problem.pool().maker().regenerators(node) > 0 ? 1 : 1L << 20)
                .sum();
    }
}
