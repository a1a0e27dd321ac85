package flexgrid.solver.explain;

import flexgrid.model.Request;
import flexgrid.routing.Route;
import flexgrid.routing.RoutePair;
import flexgrid.solver.problem.CandidateMaker;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.ServiceLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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
        List<Optional<List<Integer>>> upTo = new ArrayList<>(List.of(Optional.of(List.of())));
        for (int to = 1; to <= route.hops(); to++) {
            List<List<Integer>> ways = new ArrayList<>();
            for (int from = to - 1; from >= 0 && isAllowed(route.part(from, to), level); from--) {
                List<Integer> site = from == 0 ? List.of() : List.of(route.node(from));
                upTo.get(from)
                        .ifPresent(before -> ways.add(
                                Stream.concat(before.stream(), site.stream()).toList()));
            }
            upTo.add(ways.stream().min(Comparator.comparingLong(sites -> weight(problem, sites))));
        }
        return upTo.get(route.hops());
    }

    private static boolean isAllowed(Route part, ServiceLevel level) {
        return Arrays.stream(level.options()).anyMatch(option -> option.limit().permits(part));
    }

    private static long weight(Problem problem, List<Integer> sites) {
        return sites.stream()
                .mapToLong(node -> problem.pool().maker().regenerators(node) > 0 ? 1 : 1L << 20)
                .sum();
    }
}
