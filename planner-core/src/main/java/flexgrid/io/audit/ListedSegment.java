package flexgrid.io.audit;

import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.LiveTags;
import flexgrid.model.Demand;
import flexgrid.model.Link;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A transparent segment of a live channel, in terms that hold on any grid.
 *
 * @param route empty if it is not known
 * @param mode empty if it is not known
 */
record ListedSegment(
        String channel,
        boolean backup,
        String from,
        String to,
        boolean oneWay,
        List<String> route,
        List<FrequencyRange> spectrum,
        String mode) {
    static List<ListedSegment> of(Scenario scenario) {
        Map<String, Link> links = scenario.topology().linksById();
        List<ListedSegment> all = new ArrayList<>();
        for (Request request :
                scenario.requests().stream().filter(Request::live).toList()) {
            String asked = request.demand() instanceof Demand.Rate rate
                    ? rate.mode()
                    : request.tags().get(LiveTags.MODE);
            for (boolean backup : List.of(false, true)) {
                String from = request.from();
                for (PinnedSegment segment : request.pinnedSegments(backup)) {
                    String to = segment.route().isEmpty() ? request.to() : from;
                    for (String link : segment.route()) {
                        to = Objects.requireNonNull(links.get(link)).farEnd(to);
                    }
                    if (!segment.pin().isEmpty()) {
                        all.add(new ListedSegment(
                                request.id(),
                                backup,
                                from,
                                to,
                                request.oneWay(),
                                segment.route(),
                                FrequencyRange.joined(FrequencyRange.of(scenario.grid(), segment.pin())),
                                Objects.requireNonNullElse(segment.mode(), Objects.requireNonNullElse(asked, ""))));
                    }
                    from = to;
                }
            }
        }
        return all;
    }

    /** In no order, since a list may name either end first. */
    Set<String> ends() {
        return Set.copyOf(List.of(from, to));
    }

    /** Its route as seen from one of its ends. */
    List<String> routeFrom(String end) {
        List<String> links = new ArrayList<>(route);
        if (!end.equals(from)) {
            Collections.reverse(links);
        }
        return links;
    }

    boolean mayShareRouteWith(ListedSegment other) {
        return route.isEmpty() || other.route.isEmpty() || route.equals(other.routeFrom(from));
    }

    String direction() {
        return oneWay ? "from " + from + " to " + to : "both ways";
    }
}
