package flexgrid.solver.problem;

import flexgrid.optics.WidthOptions;
import flexgrid.routing.Route;
import flexgrid.routing.RouteTest;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A part of a route that could be one segment. It remembers which modes have their margin on it. Any number of threads may use one. */
final class Stretch {
    final Route route;
    final int[] fibres;
    final int[] junctions;
    private final Map<RouteTest, Boolean> passed = new ConcurrentHashMap<>(2);

    Stretch(Route route, int[] fibres, int[] junctions) {
        this.route = route;
        this.fibres = fibres;
        this.junctions = junctions;
    }

    CandidateSegment lit(WidthOptions widths) {
        return new CandidateSegment(route, fibres, junctions, widths);
    }

    boolean allows(SegmentOption option) {
        RouteTest test = option.limit().test();
        return route.metres() <= option.limit().maxMetres()
                && (test == null || passed.computeIfAbsent(test, each -> each.passes(route)));
    }
}
