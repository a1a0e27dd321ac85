package flexgrid.optics;

import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.routing.Network;
import flexgrid.routing.RoutedSegment;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** How many more carriers each site can regenerate. */
public final class FreeRegenerators {
    private FreeRegenerators() {}

    /** By the network's numbers. A lightpath whose request is gone takes none. */
    public static int[] beside(Scenario scenario, Network network, Collection<Lightpath> lightpaths) {
        int[] free = scenario.topology().nodes().stream()
                .mapToInt(Node::regenerators)
                .toArray();
        Map<String, Request> requests = scenario.requestsById();
        Map<String, Link> links = scenario.topology().linksById();
        for (Lightpath lightpath : lightpaths) {
            Request request = requests.get(lightpath.request());
            List<RoutedSegment> segments =
                    request == null ? List.of() : RoutedSegment.of(links::get, request, lightpath);
            segments.stream()
                    .filter(RoutedSegment::regenerated)
                    .forEach(each -> free[network.node(each.from())] -= Math.max(
                            each.segment().carriers(),
                            segments.get(each.index() - 1).segment().carriers()));
        }
        return free;
    }
}
