package flexgrid.objective;

import flexgrid.model.Blocked;
import flexgrid.model.BlockedService;
import flexgrid.model.Lightpath;
import flexgrid.model.LinkUse;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A link, with the traffic that a plan's reasons blame on it.
 *
 * @param required how many of the blocked requests must be served
 * @param lacking what the blocked and the narrowed requests would earn more in full; a service counts as its Gb/s
 */
public record Bottleneck(LinkUse use, int blocked, int required, BigDecimal lacking) {
    /** What a price is, for every place that shows one. */
    public static final String PRICE =
            "A price is what the bound charges for a slot on the link. It shows where spectrum is scarce, not what one more slot would gain.";

    public static final Comparator<Bottleneck> DEAREST_FIRST = Comparator.comparingDouble(
                    (Bottleneck link) -> link.use.pricePerSlot())
            .reversed()
            .thenComparingInt(link -> link.use.freeSlots());

    private static final Comparator<Bottleneck> MOST_BLAMED_FIRST = Comparator.comparingInt(Bottleneck::required)
            .thenComparing(Bottleneck::lacking)
            .reversed()
            .thenComparing(DEAREST_FIRST);

    /** The causes that blame a link. */
    public static final Set<Reason.Cause> LACK_OF_SPECTRUM =
            Set.of(Reason.Cause.FULL, Reason.Cause.FRAGMENTED, Reason.Cause.OUTBID);

    /** Every link of a plan, the most blamed first. */
    public static List<Bottleneck> of(Scenario scenario, Plan plan) {
        Map<String, Request> requests = scenario.requestsById();
        Map<String, Bottleneck> links = new LinkedHashMap<>();
        plan.links().forEach(use -> links.put(use.link(), new Bottleneck(use, 0, 0, BigDecimal.ZERO)));
        for (Blocked blocked : plan.blocked()) {
            Request request = requests.get(blocked.request());
            if (request != null && LACK_OF_SPECTRUM.contains(blocked.reason().cause())) {
                links.computeIfPresent(
                        blocked.reason().link(),
                        (id, link) ->
                                link.plus(1, scenario.mustServe(request) ? 1 : 0, OwnProfits.inFull(request.demand())));
            }
        }
        Map<String, BigDecimal> rates = new HashMap<>();
        scenario.services().forEach(service -> rates.put(service.id(), service.gbps()));
        for (BlockedService blocked : plan.clients().blocked()) {
            BigDecimal gbps = rates.get(blocked.service());
            if (gbps != null && LACK_OF_SPECTRUM.contains(blocked.reason().cause())) {
                links.computeIfPresent(blocked.reason().link(), (id, link) -> link.plus(1, 1, gbps));
            }
        }
        for (Lightpath lightpath : plan.lightpaths()) {
            Request request = requests.get(lightpath.request());
            Reason reason = lightpath.narrowed();
            if (request != null && reason != null && LACK_OF_SPECTRUM.contains(reason.cause())) {
                links.computeIfPresent(
                        reason.link(),
                        (id, link) -> link.plus(
                                0,
                                0,
                                OwnProfits.inFull(request.demand()).subtract(lightpath.profit(request.demand()))));
            }
        }
        return links.values().stream().sorted(MOST_BLAMED_FIRST).toList();
    }

    public boolean isBlamed() {
        return lacking.signum() > 0;
    }

    private Bottleneck plus(int moreBlocked, int moreRequired, BigDecimal more) {
        return new Bottleneck(use, blocked + moreBlocked, required + moreRequired, lacking.add(more));
    }
}
