package flexgrid.solver.search;

import flexgrid.model.Request;
import flexgrid.optics.WidthOptions;
import flexgrid.routing.OpenRoutes;
import flexgrid.routing.Route;
import flexgrid.routing.RoutePair;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.CandidateMaker;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SegmentOption;
import flexgrid.solver.problem.ServiceLevel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds sites and modes with which a request has room on given routes, if there are any. Unlike the {@code Splitter} it counts
 * what both legs take at one site, and fits each block of a split segment; but it takes the first way, and not the lightest.
 */
final class RouteLighter {
    /** Where a segment starts, with all that the rest of the search depends on. */
    private record Start(int leg, int hop, int regenerations, int arriving, Map<Integer, Integer> takenOnBackup) {}

    private final CandidateMaker maker;
    private final Request request;
    private final RoutePair routes;
    private final ServiceLevel level;
    private final OpenRoutes.Sites sites;
    private final Predicate<Candidate> hasRoom;
    private final List<Route> parts = new ArrayList<>();
    private final List<WidthOptions> widths = new ArrayList<>();
    private final Set<Start> tried = new HashSet<>();

    /** The test of room is given one segment at a time. */
    RouteLighter(
            Problem problem,
            int r,
            RoutePair routes,
            ServiceLevel level,
            OpenRoutes.Sites sites,
            Predicate<Candidate> hasRoom) {
        maker = problem.pool().maker();
        request = problem.request(r);
        this.routes = routes;
        this.level = level;
        this.sites = sites;
        this.hasRoom = hasRoom;
    }

    @Nullable
    Candidate find() {
        return from(new Start(0, 0, 0, 0, Map.of())) ? maker.of(request, routes, parts, widths) : null;
    }

    private boolean from(Start start) {
        if (start.leg() == routes.legs().size()) {
            return true;
        }
        if (!tried.add(start)) {
            return false;
        }
        Route route = routes.legs().get(start.leg());
        int site = route.node(start.hop());
        for (int end : ends(route, start)) {
            Route part = route.part(start.hop(), end);
            for (SegmentOption option : level.options()) {
                int carriers = start.hop() == 0 ? 0 : Math.max(start.arriving(), option.carriers());
                if (carriers <= spare(start, site)
                        && option.limit().permits(part)
                        && hasRoom.test(maker.transparent(request, new RoutePair(part, null), option.widths()))) {
                    parts.add(part);
                    widths.add(option.widths());
                    Map<Integer, Integer> taken = taking(start, site, carriers);
                    if (from(
                            end == route.hops()
                                    ? new Start(start.leg() + 1, 0, 0, 0, taken)
                                    : new Start(
                                            start.leg(), end, start.regenerations() + 1, option.carriers(), taken))) {
                        return true;
                    }
                    parts.remove(parts.size() - 1);
                    widths.remove(widths.size() - 1);
                }
            }
        }
        return false;
    }

    /** The end of the leg first; then the sites that weigh least, and the farthest of those. */
    private List<Integer> ends(Route route, Start start) {
        return IntStream.iterate(route.hops(), hop -> hop > start.hop(), hop -> hop - 1)
                .filter(hop -> hop == route.hops()
                        || (start.regenerations() < maker.madeRegenerations(request)
                                && spare(start, route.node(hop)) > 0))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        hop -> hop == route.hops() ? 0 : sites.weight().of(route.node(hop), 1)))
                .toList();
    }

    private int spare(Start start, int site) {
        return sites.spare().applyAsInt(site) - start.takenOnBackup().getOrDefault(site, 0);
    }

    /** What the working leg takes is noted only where the backup passes too. */
    private Map<Integer, Integer> taking(Start start, int site, int carriers) {
        Route backup = routes.backup();
        if (backup == null
                || start.leg() > 0
                || IntStream.range(1, backup.hops()).noneMatch(hop -> backup.node(hop) == site)) {
            return start.takenOnBackup();
        }
        Map<Integer, Integer> taken = new HashMap<>(start.takenOnBackup());
        taken.put(site, carriers);
        return taken;
    }
}
