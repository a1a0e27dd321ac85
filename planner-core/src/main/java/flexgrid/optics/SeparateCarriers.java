package flexgrid.optics;

import flexgrid.model.Blocked;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Status;
import flexgrid.objective.PlanTotals;
import flexgrid.routing.Network;
import flexgrid.routing.RegeneratedRoutes;
import flexgrid.routing.Route;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import flexgrid.routing.RoutedSegment;
import flexgrid.routing.SegmentSearch;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A request uses one mode in one block. This finds the requests whose carriers could do better apart, as requests of their own.
 * Not thread-safe.
 */
public final class SeparateCarriers {
    private static final String RULE = " That holds among plans in which a request uses one mode in one block";
    private static final String FOR = "; separate carriers may do better for ";
    private static final int NAMES_LISTED = 4;

    /** A search for a mix that takes longer counts as finding one, since it is never false to name the rule. */
    private static final int MAX_STEPS = 2_000;

    /** Causes that no smaller request would escape. */
    private static final Set<Reason.Cause> OF_THE_ROUTE = EnumSet.of(
            Reason.Cause.NO_ROUTE, Reason.Cause.NOT_DISJOINT, Reason.Cause.TOO_FAR, Reason.Cause.SIGNAL_QUALITY);

    private static final double ROUNDING = 1e-9;

    /** One carrier from end to end, with its cost or its slots. */
    private record Carrier(double gbps, double weight) {
        double alone(double wantedGbps) {
            return Math.ceil(wantedGbps / gbps - ROUNDING) * weight;
        }
    }

    private final Scenario scenario;
    private final Network network;
    private final RouteFinder finder;
    private @Nullable ModeSelector modes;
    private int steps;

    private SeparateCarriers(Scenario scenario) {
        this.scenario = scenario;
        network = new Network(scenario.topology());
        finder = new RouteFinder(network, network.lengthWeights());
    }

    /**
     * A plan whose guarantee names the rule, if separate carriers might cost less, take fewer slots or serve what is blocked.
     *
     * @param late once true, no more requests are looked at, and the rule is named in any case
     */
    public static Plan namedIn(Plan plan, Scenario scenario, BooleanSupplier late) {
        if (plan.status() == Status.INCOMPLETE || scenario.requests().stream().noneMatch(SeparateCarriers::isNewRate)) {
            return plan;
        }
        SeparateCarriers search = new SeparateCarriers(scenario);
        Map<String, Lightpath> served =
                plan.lightpaths().stream().collect(Collectors.toMap(Lightpath::request, each -> each));
        Set<String> lackingRoom = plan.blocked().stream()
                .filter(blocked -> !OF_THE_ROUTE.contains(blocked.reason().cause()))
                .map(Blocked::request)
                .collect(Collectors.toSet());
        boolean slotsCount = scenario.objective() == Objective.MIN_SPECTRUM || !lackingRoom.isEmpty();
        List<String> names = new ArrayList<>();
        for (Request request : scenario.requests()) {
            if (!isNewRate(request)) {
                continue;
            }
            if (late.getAsBoolean()) {
                return withRule(plan, "");
            }
            Lightpath lightpath = served.get(request.id());
            boolean mayDoBetter = lightpath == null
                    ? lackingRoom.contains(request.id()) && search.splitsAtNoLoss(request)
                    : (scenario.objective() == Objective.MIN_COST && search.isCheaperApart(request, lightpath))
                            || (slotsCount && search.isNarrowerApart(request, lightpath));
            if (mayDoBetter && names.size() == NAMES_LISTED) {
                return withRule(plan, FOR + String.join(", ", names) + " and others");
            }
            if (mayDoBetter) {
                names.add(request.id());
            }
        }
        return names.isEmpty() ? plan : withRule(plan, FOR + String.join(", ", names));
    }

    /** Whether a plan's guarantee names the rule. */
    public static boolean isNamedIn(Plan plan) {
        return plan.provenance().guarantee().contains(RULE);
    }

    private static Plan withRule(Plan plan, String whom) {
        return plan.withProvenance(
                plan.provenance().withGuarantee(plan.provenance().guarantee() + RULE + whom + "."));
    }

    /** A warning if some of a sound scenario's combined requests cost more than their clients would apart. */
    public static Optional<String> dearerCombined(Scenario scenario) {
        if (scenario.usableModes().stream().anyMatch(mode -> mode.cost() == null)) {
            return Optional.empty();
        }
        SeparateCarriers search = new SeparateCarriers(scenario);
        List<String> dearer = scenario.requests().stream()
                .filter(request -> isNewRate(request) && request.clients().size() > 1)
                .flatMap(request -> search.dearer(request).stream())
                .toList();
        return dearer.isEmpty()
                ? Optional.empty()
                : Optional.of("Combining raises the cost, since a request uses one mode: "
                        + Words.some(dearer, NAMES_LISTED) + ". Keep those apart, or plan them as services.");
    }

    private Optional<String> dearer(Request request) {
        return shortest(request).flatMap(legs -> {
            List<Carrier> carriers = costed(request, legs);
            double together = inOneMode(carriers, wantedGbps(request));
            double apart = request.clients().stream()
                    .mapToDouble(client -> inOneMode(carriers, client.gbps().doubleValue()))
                    .sum();
            return Optional.of(together)
                    .filter(cost -> cost > apart * (1 + ROUNDING))
                    .map(cost -> request.id() + " costs " + money(cost) + " where its clients cost " + money(apart));
        });
    }

    private static String money(double cost) {
        return Words.number(BigDecimal.valueOf(cost).setScale(6, RoundingMode.HALF_EVEN));
    }

    private static boolean isNewRate(Request request) {
        return !request.pinned() && request.demand() instanceof Demand.Rate;
    }

    private static double wantedGbps(Request request) {
        return ((Demand.Rate) request.demand()).maxGbps().doubleValue();
    }

    /** On the lightpath's own routes, or on the shortest. Those are looked at only if the modes' prices leave it open. */
    private boolean isCheaperApart(Request request, Lightpath lightpath) {
        double cost = PlanTotals.cost(scenario, List.of(lightpath)).doubleValue();
        Predicate<List<Carrier>> cheaper = carriers -> mixesBelow(carriers, wantedGbps(request), cost);
        return cheaper.test(carriers(request, mode -> lightpath.legs().size() * costOf(mode)))
                && (cheaper.test(costed(
                                request,
                                lightpath.legs().stream()
                                        .map(leg -> follow(request.from(), leg.route()))
                                        .toList()))
                        || shortest(request)
                                .map(legs -> costed(request, legs))
                                .filter(cheaper)
                                .isPresent());
    }

    private boolean isNarrowerApart(Request request, Lightpath lightpath) {
        double gbps = Objects.requireNonNull(lightpath.transmission()).gbps().doubleValue();
        return RoutedSegment.of(id -> scenario.topology().links().get(network.link(id)), request, lightpath).stream()
                .anyMatch(routed -> {
                    Segment segment = routed.segment();
                    Route route = follow(routed.from(), segment.route());
                    return mixesBelow(carriers(request, this::slotsOf), gbps, segment.slots())
                            && mixesBelow(
                                    carriers(
                                            request,
                                            mode -> modes().limits()
                                                            .limit(mode, request.oneWay())
                                                            .permits(route)
                                                    ? slotsOf(mode)
                                                    : Double.POSITIVE_INFINITY),
                                    gbps,
                                    segment.slots());
                });
    }

    /** Whether several carriers serve a blocked request in no more slots than its narrowest block on its shortest routes. */
    private boolean splitsAtNoLoss(Request request) {
        Demand.Rate rate = (Demand.Rate) request.demand();
        double gbps = (scenario.objective() == Objective.MAX_PROFIT ? rate.minGbps() : rate.maxGbps()).doubleValue();
        if (carriers(request, this::slotsOf).stream().allMatch(carrier -> carrier.gbps() >= gbps)) {
            return false;
        }
        return shortest(request).stream().anyMatch(legs -> {
            List<Carrier> carriers = carriers(
                    request,
                    mode -> legs.stream().allMatch(leg -> segments(request, mode, leg) < Double.POSITIVE_INFINITY)
                            ? slotsOf(mode)
                            : Double.POSITIVE_INFINITY);
            return mixesBelow(carriers, gbps, inOneMode(carriers, gbps) + 1);
        });
    }

    private Optional<List<Route>> shortest(Request request) {
        return finder.findSome(RouteQuery.of(network, request), RouteLimit.NONE, 1).routes().stream()
                .findFirst()
                .map(RoutePair::legs);
    }

    private Route follow(String from, List<String> links) {
        return Objects.requireNonNull(network.follow(network.node(from), links));
    }

    private ModeSelector modes() {
        if (modes == null) {
            modes = new ModeSelector(scenario, scenario.requests());
        }
        return modes;
    }

    private List<Carrier> costed(Request request, List<Route> legs) {
        return carriers(
                request,
                mode -> costOf(mode)
                        * legs.stream()
                                .mapToDouble(leg -> segments(request, mode, leg))
                                .sum());
    }

    /** The fewest segments of one carrier on a route; infinite if the mode cannot get along it. */
    private double segments(Request request, Mode mode, Route route) {
        int count = RegeneratedRoutes.fewestSegments(
                route,
                List.of(new SegmentSearch.Option(modes().limits().limit(mode, request.oneWay()), 0, 1, 1)),
                node -> scenario.topology().nodes().get(node).regenerators());
        Integer most = request.rules().maxRegenerators();
        return count == Integer.MAX_VALUE || (most != null && count - 1 > most) ? Double.POSITIVE_INFINITY : count;
    }

    private static double costOf(Mode mode) {
        return Objects.requireNonNull(mode.cost()).doubleValue();
    }

    private double slotsOf(Mode mode) {
        return scenario.grid().slotsFor(mode.widthMHz());
    }

    /** One for each mode that the request may use and that has a weight. */
    private List<Carrier> carriers(Request request, ToDoubleFunction<Mode> weight) {
        String only = ((Demand.Rate) request.demand()).mode();
        return scenario.usableModes().stream()
                .filter(mode -> only == null || only.equals(mode.name()))
                .map(mode -> new Carrier(mode.gbps().doubleValue(), weight.applyAsDouble(mode)))
                .filter(carrier -> Double.isFinite(carrier.weight()))
                .toList();
    }

    private static double inOneMode(List<Carrier> carriers, double gbps) {
        return carriers.stream()
                .mapToDouble(carrier -> carrier.alone(gbps))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether two or more carriers carry a rate for less than some weight. */
    private boolean mixesBelow(List<Carrier> carriers, double gbps, double weight) {
        steps = 0;
        return covers(
                carriers.stream()
                        .filter(carrier -> carrier.gbps() < gbps)
                        .sorted(Comparator.comparingDouble(carrier -> carrier.weight() / carrier.gbps()))
                        .toList(),
                gbps,
                weight * (1 - ROUNDING));
    }

    /** Branch and bound over the numbers of carriers. Those that weigh least for their rate come first. */
    private boolean covers(List<Carrier> carriers, double gbps, double weight) {
        if (gbps <= ROUNDING || ++steps > MAX_STEPS) {
            return weight > 0;
        }
        Carrier best = carriers.isEmpty() ? null : carriers.get(0);
        if (best == null || gbps * best.weight() / best.gbps() >= weight) {
            return false;
        }
        for (long count = (long) Math.ceil(gbps / best.gbps() - ROUNDING); count >= 0; count--) {
            if (covers(
                    carriers.subList(1, carriers.size()), gbps - count * best.gbps(), weight - count * best.weight())) {
                return true;
            }
        }
        return false;
    }
}
