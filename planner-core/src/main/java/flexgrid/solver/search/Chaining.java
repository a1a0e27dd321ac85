package flexgrid.solver.search;

import flexgrid.routing.Network;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** How the annealing uses the {@link EjectionChain} beside {@link RuinAndRecreate}. */
public enum Chaining {
    /** Chains gain nothing on lines, or where blocks can shrink to fit. */
    NONE(0),
    /** For all-or-nothing requests on a mesh. */
    SHORT(Tuning.Chain.SHORT_PUSHES),
    /** The same, where routes are long. The cooling and the prices are then the chains' own. */
    LONG(Tuning.Chain.LONG_PUSHES);

    final int maxPushes;

    Chaining(int maxPushes) {
        this.maxPushes = maxPushes;
    }

    public static Chaining of(Problem problem) {
        if (!problem.contiguous() || problem.network().shape() != Network.Shape.MESH) {
            return NONE;
        }
        List<Candidate> shortest = IntStream.range(0, problem.requests())
                .filter(r -> !problem.frozen(r) && problem.candidates(r).length > 0)
                .mapToObj(r -> problem.candidates(r)[0])
                .toList();
        if (shortest.size() < Tuning.Chain.MIN_REQUESTS
                || mean(shortest, each -> each.minLevel() == each.maxLevel() ? 1 : 0) < Tuning.Chain.MIN_RIGID_SHARE) {
            return NONE;
        }
        return mean(shortest, each -> each.route(0).hops()) < Tuning.Chain.LONG_MEAN_HOPS ? SHORT : LONG;
    }

    private static double mean(List<Candidate> candidates, ToDoubleFunction<Candidate> measure) {
        return candidates.stream().mapToDouble(measure).average().orElse(0);
    }
}
