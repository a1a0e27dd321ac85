package flexgrid.edit;

import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a blocked request meets on a route.
 *
 * @param neededSlots the least width that would serve it on this route; 0 if no mode reaches so far
 * @param freeRuns the runs that are free on every link of the route
 * @param place where the least stands in its way; null if it fits nowhere even in an empty band
 * @param inTheWay what holds that place
 */
public record Obstruction(
        Request request,
        List<String> route,
        int neededSlots,
        List<SlotRange> freeRuns,
        @Nullable SlotRange place,
        List<RouteSpectrum.Holder> inTheWay) {

    public static Obstruction on(List<String> route, Scenario scenario, List<Lightpath> lightpaths, Request request) {
        RouteSpectrum spectrum = new RouteSpectrum(scenario, lightpaths, request, route);
        int needed = neededSlots(scenario, request, route);
        SlotRange place = needed == 0 ? null : spectrum.easiestPlace(needed).orElse(null);
        return new Obstruction(
                request,
                route,
                needed,
                spectrum.freeRuns(),
                place,
                place == null ? List.of() : spectrum.inTheWayOf(place));
    }

    public int widestFreeSlots() {
        return freeRuns.stream().mapToInt(SlotRange::slots).max().orElse(0);
    }

    private static int neededSlots(Scenario scenario, Request request, List<String> route) {
        boolean inFull = scenario.objective() == Objective.MIN_SPECTRUM;
        if (request.demand() instanceof Demand.Width width) {
            return inFull ? width.widestSlots() : width.narrowestSlots();
        }
        Demand.Rate rate = (Demand.Rate) request.demand();
        BigDecimal gbps = inFull ? rate.maxGbps() : rate.minGbps();
        Map<String, Link> links = scenario.topology().linksById();
        long metres = route.stream()
                .map(links::get)
                .filter(Objects::nonNull)
                .mapToLong(Link::lengthMetres)
                .sum();
        return scenario.usableModes().stream()
                .filter(mode -> mode.reachMetres() >= metres
                        && (rate.mode() == null || mode.name().equals(rate.mode())))
                .mapToInt(mode -> (int) Math.min(
                        Integer.MAX_VALUE,
                        Math.max(
                                        1,
                                        gbps.divide(mode.gbps(), 0, RoundingMode.CEILING)
                                                .longValue())
                                * scenario.grid().slotsFor(mode.widthMHz())))
                .min()
                .orElse(0);
    }
}
