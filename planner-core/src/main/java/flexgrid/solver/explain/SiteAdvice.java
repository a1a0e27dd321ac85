package flexgrid.solver.explain;

import flexgrid.limits.Limits;
import flexgrid.model.Request;
import flexgrid.optics.FixedChannels;
import flexgrid.routing.Route;
import flexgrid.routing.RoutePair;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.CandidateMaker;
import flexgrid.solver.problem.CountedResource;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SegmentOption;
import flexgrid.solver.problem.ServiceLevel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says where regenerators would serve a request that no mode carries from end to end. */
final class SiteAdvice {
    /** A route cut into parts, each with the fewest carriers that have room on it; 0 if none have. */
    private record Chain(List<Route> parts, List<Integer> carriers) {}

    private final Problem problem;
    private final Assignment plan;
    private final FreeSlots free;

    /** It speaks of the spectrum and the regenerators that a plan leaves free. */
    SiteAdvice(Problem problem, Assignment plan, FreeSlots free) {
        this.problem = problem;
        this.plan = plan;
        this.free = free;
    }

    /** A sentence that starts with a space; empty if there is nothing to say. It looks at these routes only. */
    String of(int r, List<RoutePair> routes) {
        Request request = problem.request(r);
        List<ServiceLevel> levels =
                request.pinned() ? List.of() : problem.pool().levels(r);
        if (levels.isEmpty() || routes.isEmpty()) {
            return "";
        }
        ServiceLevel level = levels.get(levels.size() - 1);
        return routes.stream()
                .map(pair -> pair.legs().stream()
                        .flatMap(leg -> parts(leg, level).stream())
                        .map(parts -> new Chain(
                                parts,
                                parts.stream()
                                        .map(part -> carriers(request, part, level))
                                        .toList()))
                        .toList())
                .filter(legs -> legs.size() == routes.get(0).legs().size())
                .min(Comparator.comparing((List<Chain> legs) -> !hasRoom(legs))
                        .thenComparingLong(legs -> needs(legs).keySet().stream()
                                .mapToLong(this::weight)
                                .sum()))
                .map(legs -> sentence(r, legs))
                .orElse(" Regenerators would not help on its shortest routes, where one link alone is too much.");
    }

    private String sentence(int r, List<Chain> legs) {
        Request request = problem.request(r);
        int most = legs.stream().mapToInt(leg -> leg.parts().size() - 1).max().orElse(0);
        if (most > Limits.REGENERATIONS) {
            return " It would be regenerated " + most + " times, and the limit is " + Limits.REGENERATIONS + ".";
        }
        Map<Integer, Integer> needs = needs(legs);
        List<Integer> lacking = needs.keySet().stream()
                .filter(node -> spare(node) < needs.getOrDefault(node, 0))
                .toList();
        Integer allowed = request.rules().maxRegenerators();
        List<String> conditions = new ArrayList<>();
        if (allowed != null && allowed < most) {
            conditions.add("with a maxRegenerators of " + most);
        }
        if (CandidateMaker.hasSameFrequency(request)) {
            conditions.add("if its legs need not have the same frequency");
        }
        if (most == 0 || (lacking.isEmpty() && conditions.isEmpty())) {
            return "";
        }
        String sites = Phrases.list((lacking.isEmpty() ? needs.keySet().stream() : lacking.stream())
                .map(problem.network()::nodeId)
                .toList());
        String subject =
                lacking.stream().anyMatch(node -> problem.pool().maker().regenerators(node) > 0)
                        ? " More regenerators at "
                        : " Regenerators at ";
        String proviso = conditions.stream().map(condition -> ", " + condition).collect(Collectors.joining());
        if (!hasRoom(legs)) {
            return subject + sites + " would bring it within reach" + proviso + ", but that route has no room for it.";
        }
        return subject + sites + (problem.partners(r).length > 0 ? " would bring it within reach" : " would carry it")
                + proviso + ".";
    }

    private static boolean hasRoom(List<Chain> legs) {
        return legs.stream().noneMatch(leg -> leg.carriers().contains(0));
    }

    /** The regenerators that each site needs, in the order of the legs. */
    private static Map<Integer, Integer> needs(List<Chain> legs) {
        Map<Integer, Integer> needs = new LinkedHashMap<>();
        for (Chain leg : legs) {
            for (int part = 1; part < leg.parts().size(); part++) {
                needs.merge(
                        leg.parts().get(part).node(0),
                        Math.max(
                                1,
                                Math.max(
                                        leg.carriers().get(part - 1),
                                        leg.carriers().get(part))),
                        Integer::sum);
            }
        }
        return needs;
    }

    private int spare(int node) {
        int resource = problem.resources().of(CountedResource.REGENERATORS, node);
        return resource < 0 ? problem.pool().maker().regenerators(node) : plan.spare(resource);
    }

    private int carriers(Request request, Route part, ServiceLevel level) {
        int[] fibres = problem.fibreIndex().along(part, request);
        FixedChannels channels = problem.modes().fixedGrid().along(part);
        return Arrays.stream(level.options())
                .sorted(Comparator.comparingInt(SegmentOption::carriers))
                .filter(option -> free.hasRoom(
                                fibres,
                                option.widths().on(channels, List.of(channels), problem.contiguous()),
                                option.widths().minLevel())
                        && option.limit().permits(part))
                .mapToInt(SegmentOption::carriers)
                .findFirst()
                .orElse(0);
    }

    /** A leg cut at some sites: the fewest new ones, and then the fewest. Empty if some link is too much. */
    private Optional<List<Route>> parts(Route route, ServiceLevel level) {
        int[] hops = IntStream.rangeClosed(0, route.hops()).toArray();
        int[][] furthest = Arrays.stream(level.options())
                .map(option -> option.limit().furthestStops(route, hops))
                .toArray(int[][]::new);
        long[] siteWeight =
                Arrays.stream(hops).mapToLong(hop -> weight(route.node(hop))).toArray();
        // For each node of the route: the least weight of the sites before it, and the last of those.
        long[] least = new long[hops.length];
        int[] before = new int[hops.length];
        Arrays.fill(least, 1, hops.length, Long.MAX_VALUE);
        for (int to = 1; to < hops.length; to++) {
            // Margins take long to work out, so the lightest way to get here is tried first.
            int end = to;
            IntToLongFunction sum = from -> from == 0 ? 0 : least[from] + siteWeight[from];
            Optional<Integer> best = IntStream.iterate(to - 1, from -> from >= 0, from -> from - 1)
                    .filter(from -> least[from] < Long.MAX_VALUE && reachesAny(furthest, from, end))
                    .boxed()
                    .sorted(Comparator.comparingLong(sum::applyAsLong))
                    .filter(from -> IntStream.range(0, furthest.length)
                            .anyMatch(i -> furthest[i][from] >= end
                                    && level.options()[i].limit().permits(route.part(from, end))))
                    .findFirst();
            if (best.isPresent()) {
                least[to] = sum.applyAsLong(best.get());
                before[to] = best.get();
            }
        }
        Deque<Route> parts = new ArrayDeque<>();
        for (int hop = route.hops(); hop > 0; hop = before[hop]) {
            parts.push(route.part(before[hop], hop));
        }
        return least[route.hops()] == Long.MAX_VALUE ? Optional.empty() : Optional.of(List.copyOf(parts));
    }

    private static boolean reachesAny(int[][] furthest, int from, int to) {
        for (int[] ofOption : furthest) {
            if (ofOption[from] >= to) {
                return true;
            }
        }
        return false;
    }

    private long weight(int node) {
        return spare(node) > 0 ? 1 : 1L << 20;
    }
}
