package flexgrid.solver.bound;

import flexgrid.optics.WidthOptions;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A lower bound on the slots that the required requests span, at their narrowest, over all permitted routes.
 *
 * @param slots more than the band has if they cannot fit
 * @param prices the resources that have one are the bottleneck
 */
public record SpanBound(int slots, Prices prices) {

    /** Solves the relaxation, which may add candidates to the problem. A stopped run gives a valid but weaker bound. */
    public static SpanBound solve(Problem problem, BooleanSupplier stop) {
        Prices prices = Prices.free(problem);
        int least = new Assignment(problem).slotsSpanned();
        long[] forced = forcedLoad(problem);
        int byLoad = leastCeiling(
                problem,
                least,
                capacities -> IntStream.range(0, forced.length).allMatch(fibre -> forced[fibre] <= capacities[fibre]));
        // With fixed routes and no junctions, the relaxation knows no more than the loads of the fibres.
        boolean loadsTellAll = problem.resources().firstCounted() == problem.fibres();
        for (int r = 0; r < problem.requests(); r++) {
            loadsTellAll &= !problem.required(r) || (problem.complete(r) && problem.candidates(r).length <= 1);
            List<WidthOptions> nearest =
                    problem.required(r) ? problem.modes().optionsAtBest(problem.request(r)) : List.of();
            // The first set of levels has the narrowest of all.
            least = Math.max(
                    least,
                    Math.max(
                            byLoad,
                            nearest.isEmpty()
                                    ? 0
                                    : nearest.get(0).slots(nearest.get(0).minLevel())));
        }
        // The relaxation adds the same to every capacity. With reserved spectrum that is true to life only near the
        // ceiling at which the capacities were counted, so it runs again at the ceiling that it has proved.
        int[] counted = null;
        for (int run = 0; run < 2 && !loadsTellAll && least <= problem.slots(); run++) {
            int[] capacities = problem.capacitiesBelow(run == 0 ? problem.slots() : least);
            Arrays.fill(capacities, problem.resources().firstCounted(), capacities.length, MeshRelaxation.UNLIMITED);
            if (counted != null && differByAConstant(counted, capacities, problem.fibres())) {
                break;
            }
            counted = capacities;
            Dual best = new MeshRelaxation(problem, RelaxationGoal.OVERLOAD, capacities).solve(stop);
            Prices found = best.prices();
            // A little is taken off for the rounding errors of getting the payment back out of the value.
            double worth = LagrangianBound.worth(problem, found, capacities);
            double payment =
                    worth * (1 - 1e-9) - best.value() * found.allPerSlot().sum();
            if (Double.isFinite(best.value())) {
                least = leastCeiling(problem, least, room -> LagrangianBound.worth(problem, found, room) >= payment);
                prices = found;
            }
        }
        if (least <= problem.slots() && problem.resources().anyCounted()) {
            // The counted resources were left free so far, since a higher ceiling adds nothing to them.
            Dual withAll = new MeshRelaxation(
                            problem, RelaxationGoal.OVERLOAD, problem.capacitiesBelow(problem.slots()))
                    .solve(stop);
            if (withAll.value() < 0) {
                return new SpanBound(problem.slots() + 1, withAll.prices());
            }
        }
        return new SpanBound(least, prices);
    }

    private static boolean differByAConstant(int[] a, int[] b, int fibres) {
        return IntStream.range(0, fibres).allMatch(i -> a[i] - b[i] == a[0] - b[0]);
    }

    /** For each fibre, the narrowest widths and the guards of the required requests that cannot avoid it. */
    public static long[] forcedLoad(Problem problem) {
        long[] load = new long[problem.fibres()];
        for (int r = 0; r < problem.requests(); r++) {
            for (int fibre : forcedFibres(problem, r)) {
                load[fibre] += narrowestOn(problem, r, fibre) + problem.guard();
            }
        }
        return load;
    }

    /** The fibres that a required, movable request is known to use on every route. */
    public static int[] forcedFibres(Problem problem, int r) {
        if (!problem.required(r) || problem.frozen(r) || !problem.complete(r) || problem.candidates(r).length == 0) {
            return new int[0];
        }
        Candidate[] candidates = problem.candidates(r);
        return candidates[0]
                .allFibres()
                .filter(fibre -> Arrays.stream(candidates, 1, candidates.length)
                        .allMatch(other -> other.allFibres().anyMatch(its -> its == fibre)))
                .toArray();
    }

    private static int narrowestOn(Problem problem, int r, int fibre) {
        int narrowest = Integer.MAX_VALUE;
        for (Candidate candidate : problem.candidates(r)) {
            narrowest = Math.min(narrowest, candidate.slots(candidate.segmentOn(fibre), candidate.minLevel()));
        }
        return narrowest;
    }

    /** The least ceiling, from a known one on, whose capacities are enough; one more than the band if none is. */
    private static int leastCeiling(Problem problem, int known, Predicate<int[]> enough) {
        int low = known;
        int high = problem.slots() + 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (enough.test(problem.capacitiesBelow(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
