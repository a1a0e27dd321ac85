package flexgrid.solver.explain;

import flexgrid.solver.bound.SpanBound;
import flexgrid.solver.problem.CountedResource;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Proofs, in the engineer's words, that the required requests cannot all fit. */
public final class Overloads {
    private static final int MAX_LINKS = 5;

    private Overloads() {}

    /** The proofs that need no search: a request with no way at all, or a link that is asked for too much. */
    public static List<String> plain(Problem problem) {
        List<String> proofs = new ArrayList<>();
        List<String> stranded = IntStream.range(0, problem.requests())
                .filter(r -> problem.required(r) && problem.complete(r) && problem.candidates(r).length == 0)
                .mapToObj(r -> problem.request(r).id())
                .toList();
        if (!stranded.isEmpty()) {
            proofs.add("Required, but impossible even with no other request but the pins: " + Phrases.list(stranded)
                    + ".");
        }
        long[] load = SpanBound.forcedLoad(problem);
        int[] capacities = problem.fixedSpectrum().capacities(problem.slots());
        Set<Integer> named = new HashSet<>();
        IntStream.range(0, load.length)
                .filter(fibre -> load[fibre] > capacities[fibre])
                .boxed()
                .sorted(Comparator.comparingLong(fibre -> capacities[fibre] - load[fibre]))
                .filter(fibre -> named.add(problem.fibreIndex().linkOf(fibre)))
                .limit(MAX_LINKS)
                .forEachOrdered(fibre -> proofs.add("Link "
                        + problem.fibreIndex().linkId(fibre)
                        + " is overloaded: the required requests " + Phrases.list(forcedOnto(problem, fibre)) + " need "
                        + Phrases.slots(load[fibre] - problem.guard())
                        + (problem.guard() > 0 ? " with their guards" : "")
                        + ", and it has " + Math.max(0, capacities[fibre] - problem.guard()) + " for them."));
        return proofs;
    }

    private static List<String> forcedOnto(Problem problem, int fibre) {
        return IntStream.range(0, problem.requests())
                .filter(r -> Arrays.stream(SpanBound.forcedFibres(problem, r)).anyMatch(its -> its == fibre))
                .mapToObj(r -> problem.request(r).id())
                .toList();
    }

    /** The proof by prices: the priced links are together too small for the requests that must cross them. */
    public static String ofCut(Problem problem, Prices prices) {
        double noticeable = prices.allPerSlot().max().orElse(0) / 100;
        double[] passPrices = prices.throughNodes();
        List<String> junctions = IntStream.range(0, passPrices.length)
                .filter(node -> passPrices[node] > noticeable)
                .mapToObj(problem.network()::nodeId)
                .toList();
        List<String> links = IntStream.range(0, problem.fibres())
                .filter(fibre -> prices.of(fibre) > noticeable)
                .mapToObj(fibre -> problem.fibreIndex().linkId(fibre))
                .distinct()
                .toList();
        List<String> requests = IntStream.range(0, problem.requests())
                .filter(r -> problem.required(r)
                        && !problem.frozen(r)
                        && Arrays.stream(problem.candidates(r))
                                .allMatch(candidate ->
                                        candidate.payment(candidate.minLevel(), 0, prices, candidate.price(prices))
                                                > noticeable * candidate.minSlots()))
                .mapToObj(r -> problem.request(r).id())
                .toList();
        List<String> parts = new ArrayList<>();
        if (!links.isEmpty()) {
            parts.add((links.size() == 1 ? "link " : "the links ") + Phrases.list(links));
        }
        if (!junctions.isEmpty()) {
            parts.add("the way through " + Phrases.list(junctions));
        }
        for (CountedResource kind : CountedResource.values()) {
            List<String> nodes = problem.resources()
                    .counted()
                    .filter(resource ->
                            problem.resources().kind(resource) == kind && prices.perSlot(resource) > noticeable)
                    .mapToObj(problem.resources()::nodeId)
                    .toList();
            if (!nodes.isEmpty()) {
                parts.add("the " + kind.noun() + "s at " + Phrases.list(nodes));
            }
        }
        return "However they are routed, the required requests " + Phrases.list(requests) + " overload "
                + String.join(", with ", parts) + "."
                + (junctions.isEmpty()
                        ? ""
                        : " A lightpath that passes through a site needs the same slots on two of its links.");
    }

    /** For a proof by exhaustive search. */
    public static String ofSearch(Problem problem) {
        List<String> requests = IntStream.range(0, problem.requests())
                .filter(r -> problem.required(r) && !problem.frozen(r))
                .mapToObj(r -> problem.request(r).id())
                .toList();
        return "No single link is overloaded, but an exhaustive search shows that the required requests "
                + Phrases.list(requests) + " cannot all be given routes and slots together.";
    }
}
