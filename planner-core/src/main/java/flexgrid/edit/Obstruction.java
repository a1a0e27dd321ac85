package flexgrid.edit;

import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.SlotOccupancy;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a blocked request meets on a route.
 *
 * @param request with the ends of that route
 * @param neededSlots the least width that would serve it on this route, in a mode that its other leg allows too if both
 *     must have the same; 0 if no mode works along the whole route
 * @param freeRuns the runs that are free on every link of the route
 * @param place the one that its reason names, or null
 * @param inTheWay what holds that place
 */
public record Obstruction(
        Request request,
        List<String> route,
        int neededSlots,
        List<SlotRange> freeRuns,
        @Nullable SlotRange place,
        List<SlotOccupancy.Obstacle> inTheWay) {

    /** On one leg of the request; or, if the reason names a place on that leg, on the segment of that place. */
    public static Obstruction on(
            List<String> leg, Reason reason, Scenario scenario, List<Lightpath> lightpaths, Request request) {
        SlotOccupancy others = SlotOccupancy.around(request, scenario, lightpaths);
        Map<String, Link> links = scenario.topology().linksById();
        List<Link> known = known(leg, links);
        Reason.Place place = reason.place();
        int start = place == null || known.size() < leg.size() ? -1 : Collections.indexOfSubList(leg, place.route());
        if (place == null || start < 0) {
            boolean oneMode = !reason.backupRoute().isEmpty()
                    && (!scenario.hasOwnModes()
                            || (request.protection() != null
                                    && request.protection().sameFrequency()));
            List<List<Link>> legs = oneMode
                    ? List.of(known(reason.route(), links), known(reason.backupRoute(), links))
                    : List.of(known);
            int needed = new ModeSelector(scenario, List.of(request)).minSlots(request, legs);
            return new Obstruction(
                    request,
                    leg,
                    needed,
                    others.freeRuns(others.fibres(request.from(), leg, request.oneWay())),
                    null,
                    List.of());
        }
        String from = endOf(request.from(), known.subList(0, start));
        int[] fibres = others.fibres(from, place.route(), request.oneWay());
        return new Obstruction(
                request.withEnds(
                        from,
                        endOf(from, known.subList(start, start + place.route().size()))),
                place.route(),
                place.range().slots(),
                others.freeRuns(fibres),
                place.range(),
                others.obstacles(fibres, place.range()));
    }

    private static List<Link> known(List<String> route, Map<String, Link> links) {
        return route.stream().map(links::get).filter(Objects::nonNull).toList();
    }

    private static String endOf(String from, List<Link> route) {
        String node = from;
        for (Link link : route) {
            node = link.farEnd(node);
        }
        return node;
    }

    public int widestFreeSlots() {
        return freeRuns.stream().mapToInt(SlotRange::slots).max().orElse(0);
    }
}
