package flexgrid.optics;

import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.physics.SignalQuality;
import flexgrid.physics.Verdict;
import flexgrid.routing.RoutedSegment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The margin of a lightpath's segment that crosses a link, worked out anew for a scenario that may have changed since its plan.
 *
 * @param backup whether the segment is of the backup leg
 * @param marginDb negative infinity if its mode cannot work at any GSNR, and not a number if it is unknown
 */
public record LinkMargin(String request, boolean backup, String mode, double marginDb) {
    /** The gravest first. The scenario has the lightpaths' requests and a sound line system. A mode with no signal has no margin. */
    public static List<LinkMargin> on(Scenario scenario, List<Lightpath> lightpaths, String link) {
        SignalQuality quality = new SignalQuality(scenario);
        Map<String, Link> links = scenario.topology().linksById();
        Map<String, Request> requests = scenario.requestsById();
        List<LinkMargin> margins = new ArrayList<>();
        for (Lightpath lightpath : lightpaths) {
            Request request = requests.get(lightpath.request());
            if (request == null
                    || lightpath.legs().stream().noneMatch(leg -> leg.route().contains(link))) {
                continue;
            }
            for (RoutedSegment routed : RoutedSegment.of(links::get, request, lightpath)) {
                int[] lines = routed.segment().route().contains(link)
                        ? quality.network()
                                .along(routed.from(), routed.segment().route())
                        : null;
                Mode mode = modeOf(scenario, request, routed).orElse(null);
                if (lines != null && mode != null && mode.signal() != null) {
                    Verdict verdict = quality.of(mode).on(lines, request.oneWay());
                    margins.add(new LinkMargin(
                            request.id(),
                            routed.backup(),
                            mode.name(),
                            verdict.isUnknown() ? Double.NaN : verdict.marginDb()));
                }
            }
        }
        margins.sort(Comparator.comparing(LinkMargin::marginDb, Margins::compare));
        return margins;
    }

    /** A live channel that no plan has seen has the mode that its request names. */
    private static Optional<Mode> modeOf(Scenario scenario, Request request, RoutedSegment routed) {
        return Carriers.modeOf(scenario, routed.segment())
                .or(() -> request.pinnedSegments(routed.backup()).stream()
                        .filter(pinned -> pinned.route().equals(routed.segment().route()))
                        .findFirst()
                        .map(PinnedSegment::mode)
                        .or(() ->
                                Optional.ofNullable(request.demand() instanceof Demand.Rate rate ? rate.mode() : null))
                        .flatMap(name -> scenario.usableModes().stream()
                                .filter(mode -> mode.name().equals(name))
                                .findFirst()));
    }

    /** Such as "r7" or "r7 (backup)". */
    public String name() {
        return request + (backup ? " (backup)" : "");
    }
}
