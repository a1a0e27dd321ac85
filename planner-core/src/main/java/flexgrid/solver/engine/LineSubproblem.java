package flexgrid.solver.engine;

import flexgrid.routing.Arcs;
import flexgrid.solver.explain.Phrases;
import flexgrid.solver.line.LineAlgorithm;
import flexgrid.solver.line.LineInstance;
import flexgrid.solver.line.LineSolution;
import flexgrid.solver.line.Preconditions;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.BlockPairs;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Feature;
import flexgrid.solver.problem.LineGroup;
import flexgrid.solver.problem.Problem;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** A line group as an instance for the paper's algorithms. */
final class LineSubproblem {
    /** Fixed spectrum may lie on other links than those of the group. */
    private static final Set<Feature> SUPPORTED = EnumSet.of(
            Feature.FIXED_SPECTRUM,
            Feature.SPLIT_BLOCKS,
            Feature.MIXED_DIRECTIONS,
            Feature.ROUTE_RULES,
            Feature.LEAST_GSNR,
            Feature.OPTIONAL);

    private final Problem problem;
    private final LineGroup group;
    private final LineInstance instance;

    LineSubproblem(Problem problem, LineGroup group) {
        this.problem = problem;
        this.group = group;
        int[] requests = group.requests();
        int[] min = new int[requests.length];
        int[] max = new int[requests.length];
        long[] profit = new long[requests.length];
        for (int i = 0; i < requests.length; i++) {
            Candidate only = problem.candidates(requests[i])[0];
            min[i] = problem.required(requests[i]) ? only.minSlots() : 0;
            max[i] = only.maxSlots();
            profit[i] = problem.unitProfit(requests[i]);
        }
        instance =
                new LineInstance(group.fibres().length, problem.slots(), group.start(), group.end(), min, max, profit);
    }

    int[] requests() {
        return group.requests();
    }

    /** What this group has that the paper's model lacks. */
    Optional<String> beyondTheModel() {

        for (int fibre : group.fibres()) {
            if (problem.fixedSpectrum().takenIn(fibre, 0, problem.slots()) > 0
                    || (group.bothWays()
                            && problem.fixedSpectrum().takenIn(Arcs.reverse(fibre), 0, problem.slots()) > 0)) {
                return Optional.of("link " + problem.fibreIndex().linkId(fibre)
                        + " has reserved or pinned spectrum, or a gap between bands");
            }
        }
        for (int r : group.requests()) {
            Optional<Feature> feature = Feature.unsupported(problem, r, SUPPORTED);
            if (feature.isPresent()) {
                return Optional.of(Phrases.describe(problem.request(r)) + ", "
                        + feature.get().clause());
            }
        }
        return Optional.empty();
    }

    Optional<String> obstacle(LineAlgorithm algorithm) {
        return algorithm.obstacle(instance, i -> Phrases.describe(problem.request(group.requests()[i])));
    }

    /** Solves the group, and gives its requests their blocks in a plan. */
    LineSolution solve(LineAlgorithm algorithm, double epsilon, BooleanSupplier stop, Assignment plan) {
        LineSolution solution = algorithm.solve(instance, epsilon, stop);
        for (int i = 0; i < group.requests().length; i++) {
            int r = group.requests()[i];
            int offset = solution.feasible() ? solution.blockOffset()[i] : 0;
            int[] blocks = new int[solution.feasible() ? 2 * (solution.blockOffset()[i + 1] - offset) : 0];
            Arrays.setAll(blocks, at -> (at % 2 == 0 ? solution.firstSlot() : solution.slots())[offset + at / 2]);
            if (blocks.length == 0) {
                plan.unassign(r);
            } else {
                plan.serve(r, problem.candidates(r)[0], BlockPairs.totalSlots(blocks), new int[][] {blocks});
            }
        }
        return solution;
    }

    Preconditions preconditions() {
        return new Preconditions(instance, i -> "");
    }
}
