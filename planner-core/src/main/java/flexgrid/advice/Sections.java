package flexgrid.advice;

import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.optics.Carriers;
import flexgrid.optics.ModeSelector;
import flexgrid.physics.ReferenceChannel;
import flexgrid.physics.SignalQuality;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import flexgrid.routing.RoutedSegment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Finds the sections of a plan's lightpaths, and those that a blocked request would have. */
final class Sections {
    private static final int ROUTES_TRIED = 4;

    private final Scenario scenario;
    private final SignalQuality quality;
    private final Map<String, Link> links;
    private final Network network;
    private final ModeSelector modes;

    Sections(Scenario scenario, SignalQuality quality) {
        this.scenario = scenario;
        this.quality = quality;
        links = scenario.topology().linksById();
        network = new Network(scenario.topology());
        modes = new ModeSelector(scenario, scenario.requests());
    }

    /** None if nothing judges its margin. */
    List<Section> of(Request request, Lightpath lightpath) {
        List<Section> sections = new ArrayList<>();
        for (RoutedSegment routed : RoutedSegment.of(links::get, request, lightpath)) {
            Segment segment = routed.segment();
            int[] lines = quality.network().along(routed.from(), segment.route());
            Optional<Mode> mode = Carriers.modeOf(scenario, segment).or(() -> ReferenceChannel.of(scenario, request));
            if (lines != null && mode.isPresent()) {
                sections.add(new Section(
                        mode.get(),
                        lines,
                        request.oneWay(),
                        routed.backup(),
                        segment.carriers(),
                        PinnedSegment.of(segment)));
            }
        }
        return sections;
    }

    /** In the mode and on the one of its shortest routes that lack least, and regenerated at every site that it may use. */
    List<Section> ofBlocked(Request request, BooleanSupplier cancelled) {
        Map<Mode, Integer> carriers = new LinkedHashMap<>();
        ReferenceChannel.of(scenario, request).ifPresent(mode -> carriers.put(mode, 1));
        modes.reaches(request).stream()
                .flatMap(reach -> reach.widths().stream())
                .filter(widths -> !widths.inSlots())
                .map(widths -> widths.option(widths.minLevel()))
                .filter(option -> option.mode().signal() != null)
                .forEach(option -> carriers.putIfAbsent(option.mode(), option.carriers()));
        List<RoutePair> routes = new RouteFinder(network, network.lengthWeights(), cancelled)
                .findSome(RouteQuery.of(network, request), RouteLimit.NONE, ROUTES_TRIED)
                .routes();
        List<List<Section>> ways = new ArrayList<>();
        carriers.forEach((mode, count) -> routes.stream()
                .filter(pair ->
                        request.minGsnrDb() == null ? crossesItsGrids(mode, count, pair) : hasChannels(request, pair))
                .forEach(pair -> ways.add(on(pair, request, mode, count))));
        return ways.stream()
                .takeWhile(way -> !cancelled.getAsBoolean())
                .max(Comparator.comparingDouble(way -> Section.leastMarginDb(way, quality)))
                .orElse(List.of());
    }

    private boolean hasChannels(Request request, RoutePair pair) {
        return !modes.options(request.withDemand(((Demand.Width) request.demand()).withMinGsnrDb(null)), pair)
                .isEmpty();
    }

    private boolean crossesItsGrids(Mode mode, int carriers, RoutePair pair) {
        return pair.legs().stream()
                .allMatch(leg -> modes.fixedGrid()
                        .along(leg)
                        .allows(scenario.grid().slotsFor(mode.widthMHz()), scenario.contiguous() ? carriers : 1, null));
    }

    private List<Section> on(RoutePair pair, Request request, Mode mode, int carriers) {
        List<Section> sections = new ArrayList<>();
        for (int leg = 0; leg < pair.legs().size(); leg++) {
            Route route = pair.legs().get(leg);
            List<Integer> sites = IntStream.range(1, route.hops())
                    .filter(hop ->
                            scenario.topology().nodes().get(route.node(hop)).regenerators() >= carriers)
                    .boxed()
                    .toList();
            sections.addAll(new Section(mode, route.arcs(), request.oneWay(), leg > 0, carriers, null)
                    .cutAt(sites.size() <= Regeneration.mostSites(request) ? sites : List.of()));
        }
        return sections;
    }
}
