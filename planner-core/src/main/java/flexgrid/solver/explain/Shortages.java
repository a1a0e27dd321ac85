package flexgrid.solver.explain;

import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.CountedResource;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.Resources;
import flexgrid.solver.problem.SiteUse;
import flexgrid.text.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what is short when not every required request is served: each goes where it lacks least, and the lacks are added up. */
final class Shortages {
    private final Problem problem;

    /** By resource: the free slots of each fibre, and the spare units of what is counted. Negative where some lack. */
    private final long[] free;

    private final SiteUse sites;

    private Shortages(Problem problem, Assignment plan, FreeSlots now) {
        this.problem = problem;
        sites = plan.sites().copy();
        free = new long[problem.resources().count()];
        IntStream.range(0, problem.fibres()).forEach(fibre -> free[fibre] = now.count(fibre));
        problem.resources().counted().forEach(resource -> free[resource] = plan.spare(resource));
    }

    /** A note for the plan, or none. */
    static List<String> of(Problem problem, Assignment plan, FreeSlots now) {
        int[] blocked = IntStream.range(0, problem.requests())
                .filter(r -> problem.required(r)
                        && !plan.served(r)
                        && !problem.pinned(r)
                        && problem.candidates(r).length > 0)
                .toArray();
        if (blocked.length == 0) {
            return List.of();
        }
        Shortages left = new Shortages(problem, plan, now);
        for (int r : blocked) {
            left.take(Collections.min(Arrays.asList(problem.candidates(r)), Comparator.comparingLong(left::lack)));
        }
        Resources resources = problem.resources();
        List<String> lacks = Stream.of(
                        left.sites.excesses().stream().map(SiteUse.Lack::shortage),
                        left.lacking(
                                resources
                                        .counted()
                                        .filter(resource -> resources.kind(resource) == CountedResource.REGENERATORS),
                                resources::nodeId,
                                resource -> resources.kind(resource).noun()),
                        left.lacking(
                                IntStream.range(0, problem.fibres()), problem.fibreIndex()::linkId, fibre -> "slot"))
                .flatMap(each -> each)
                .toList();
        String start = "To carry the " + Words.count(blocked.length, "blocked request")
                + " beside the others, on the least crowded routes found, ";
        return List.of(
                lacks.isEmpty()
                        ? start + "every link has enough free slots, but not in runs that they can use"
                                + (problem.fixedAddDrops().any() ? ", or add and drop." : ".")
                        : start + Phrases.list(lacks) + ".");
    }

    /** The worst first, and each name once. */
    private Stream<String> lacking(IntStream resources, IntFunction<String> name, IntFunction<String> unit) {
        Set<List<String>> named = new HashSet<>();
        return resources
                .filter(i -> free[i] < 0)
                .boxed()
                .sorted(Comparator.comparingLong(i -> free[i]))
                .filter(i -> named.add(List.of(name.apply(i), unit.apply(i))))
                .map(i -> name.apply(i) + " lacks " + Words.count(-free[i], unit.apply(i)));
    }

    /** How much more would lack with a candidate. */
    private long lack(Candidate candidate) {
        return needs(candidate).entrySet().stream()
                .mapToLong(need -> problem.resources().slotsPerUnit(need.getKey())
                        * Math.max(0, need.getValue() - Math.max(0, free[need.getKey()])))
                .sum();
    }

    private void take(Candidate candidate) {
        sites.take(candidate, candidate.minLevel(), 1);
        needs(candidate).forEach((resource, amount) -> free[resource] -= amount);
    }

    /** At its narrowest, by resource. */
    private Map<Integer, Integer> needs(Candidate candidate) {
        Map<Integer, Integer> needs = new HashMap<>();
        for (int segment = 0; segment < candidate.segments(); segment++) {
            for (int fibre : candidate.fibres(segment)) {
                needs.put(fibre, candidate.slots(segment, candidate.minLevel()) + problem.guard());
            }
        }
        for (int resource : candidate.counted()) {
            needs.put(resource, candidate.units(resource, candidate.minLevel()));
        }
        return needs;
    }
}
