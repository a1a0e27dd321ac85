package flexgrid.solver.search;

import flexgrid.solver.problem.Problem;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which requests meet: those that might want the slots of each fibre, and an order that keeps neighbours together. */
final class RequestsByFibre {
    private final int[][] byFibre;
    private final int[] alongTheNetwork;

    RequestsByFibre(Problem problem, PricedCandidates priced) {
        int[] place = problem.network().linkPlaces();
        alongTheNetwork = priced.inOrderOf(
                r -> place[problem.fibreIndex().linkOf(priced.best(r).fibres(0)[0])]);
        List<IntStream.Builder> lists =
                Stream.generate(IntStream::builder).limit(problem.fibres()).toList();
        for (int r = problem.requests() - 1; r >= 0; r--) {
            for (int fibre : Stream.of(priced.candidates[r])
                    .limit(3)
                    .flatMapToInt(each -> each.candidate().allFibres())
                    .distinct()
                    .toArray()) {
                lists.get(fibre).add(r);
            }
        }
        byFibre = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    /** The movable requests. */
    int[] alongTheNetwork() {
        return alongTheNetwork;
    }

    int[] on(int fibre) {
        return byFibre[fibre];
    }
}
