package flexgrid.availability;

import flexgrid.Sketch;
import flexgrid.model.Cut;
import flexgrid.model.CutPlan;
import flexgrid.model.Grid;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.util.List;
import java.util.Map;

/** Plans that are written by hand, so that a test knows every route. */
final class Plans {
    static final Grid GRID = Grid.of(16);

    private static final Plan EMPTY = Sketch.plan(Scenario.of(GRID, Sketch.topology("A-B"), List.of()));

    private Plans() {}

    static Plan of(List<Lightpath> lightpaths) {
        return EMPTY.withLightpaths(lightpaths);
    }

    static Leg leg(int slot, List<String> route) {
        return new Leg(route, List.of(GRID.block(slot, 1)));
    }

    static Lightpath lightpath(String id, int slot, String... route) {
        return Lightpath.of(id, List.of(route), List.of(GRID.block(slot, 1)));
    }

    static CutPlan after(String link, Lightpath... lightpaths) {
        return new CutPlan(Cut.ofLink(link), List.of(lightpaths), List.of());
    }

    /** With a risk group for some links, by their ids. */
    static Topology inDucts(Topology topology, Map<String, String> ducts) {
        return topology.withLinks(topology.links().stream()
                .map(link -> ducts.containsKey(link.id()) ? link.withRiskGroups(List.of(ducts.get(link.id()))) : link)
                .toList());
    }
}
