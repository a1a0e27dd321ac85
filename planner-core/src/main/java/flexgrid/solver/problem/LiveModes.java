package flexgrid.solver.problem;

import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.routing.Route;
import flexgrid.routing.RoutePair;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A pin that leaves its modes or its rate open is taken to have the best that fit. Where a site would then have too few
 * regenerators for its live channels, their segments there are taken to have the fewest carriers, so that none is dropped.
 */
final class LiveModes {
    private final Problem problem;
    private final Set<String> shortSites = new HashSet<>();

    private LiveModes(Problem problem) {
        this.problem = problem;
    }

    /** The scenario with those modes named; empty if no site is short. */
    static Optional<Scenario> withFewestCarriers(Problem problem) {
        LiveModes live = new LiveModes(problem);
        Resources resources = problem.resources();
        int[] left = resources.limits();
        for (int r = 0; left.length > 0 && r < problem.requests(); r++) {
            Candidate candidate = live.isRegeneratedPin(r) ? problem.candidates(r)[0] : null;
            for (int i = 0; candidate != null && i < candidate.counted().length; i++) {
                int resource = candidate.counted()[i];
                left[resource - resources.firstCounted()] -= candidate.units(resource, candidate.maxLevel());
            }
        }
        resources
                .counted()
                .filter(resource -> resources.kind(resource) == CountedResource.REGENERATORS
                        && left[resource - resources.firstCounted()] < 0)
                .forEach(resource -> live.shortSites.add(resources.nodeId(resource)));
        return live.shortSites.isEmpty()
                ? Optional.empty()
                : Optional.of(problem.scenario()
                        .withRequests(IntStream.range(0, problem.requests())
                                .mapToObj(r -> live.isRegeneratedPin(r) ? live.named(r) : problem.request(r))
                                .toList()));
    }

    private boolean isRegeneratedPin(int r) {
        return problem.request(r).hasSegments() && problem.candidates(r).length > 0;
    }

    private Request named(int r) {
        Request request = problem.request(r);
        if (!(request.demand() instanceof Demand.Rate rate)) {
            return request;
        }
        Candidate candidate = problem.candidates(r)[0];
        Map<List<String>, Route> parts = new HashMap<>();
        IntStream.range(0, candidate.segments())
                .mapToObj(candidate::route)
                .forEach(part -> parts.put(part.linkIds(), part));
        List<BigDecimal> carried = new ArrayList<>(List.of(rate.maxGbps()));
        Request named = request.mapSegments(segment -> {
            Route part = Objects.requireNonNull(parts.get(segment.route()));
            if (!isShort(part.node(0), request) && !isShort(part.node(part.hops()), request)) {
                return segment;
            }
            Mode mode = ofFewestCarriers(request, segment, part, rate);
            carried.add(mode.gbps().multiply(carriers(rate, mode)));
            return segment.withMode(mode.name());
        });
        return named.withDemand(rate.withMaxGbps(Collections.min(carried)));
    }

    private boolean isShort(int node, Request request) {
        String site = problem.network().nodeId(node);
        return shortSites.contains(site) && !site.equals(request.from()) && !site.equals(request.to());
    }

    /** Of equals, the cheapest. */
    private Mode ofFewestCarriers(Request request, PinnedSegment segment, Route part, Demand.Rate rate) {
        return problem.modes().permitted(segment.asRequest(request)).stream()
                .filter(mode -> !problem.modes()
                        .options(segment.withMode(mode.name()).asRequest(request), new RoutePair(part, null))
                        .isEmpty())
                .min(Comparator.comparing((Mode mode) -> carriers(rate, mode))
                        .thenComparing(mode -> Objects.requireNonNullElse(mode.cost(), BigDecimal.ZERO)))
                .orElseThrow();
    }

    private static BigDecimal carriers(Demand.Rate rate, Mode mode) {
        return rate.minGbps().divide(mode.gbps(), 0, RoundingMode.CEILING).max(BigDecimal.ONE);
    }
}
