package flexgrid.search;

import flexgrid.problem.Problem;
import java.util.Arrays;

/** For each fibre, the requests that might want its slots. */
final class Rivals {
    private final int[][] byFibre;

    Rivals(Problem problem, Menu menu) {
        byFibre = new int[problem.fibres()][];
        int[] count = new int[byFibre.length];
        forEach(problem, menu, (fibre, r) -> count[fibre]++);
        Arrays.setAll(byFibre, fibre -> new int[count[fibre]]);
        forEach(problem, menu, (fibre, r) -> byFibre[fibre][--count[fibre]] = r);
    }

    private interface Visitor {
        void visit(int fibre, int r);
    }

    private static void forEach(Problem problem, Menu menu, Visitor visitor) {
        int[] lastRequest = new int[problem.fibres()];
        Arrays.fill(lastRequest, -1);
        for (int r = 0; r < problem.requests(); r++) {
            for (int c = 0; c < Math.min(3, menu.candidates[r].length); c++) {
                for (int leg = 0; leg < menu.candidates[r][c].legs(); leg++) {
                    for (int fibre : menu.candidates[r][c].fibres(leg)) {
                        if (lastRequest[fibre] != r) {
                            visitor.visit(fibre, r);
                        }
                        lastRequest[fibre] = r;
                    }
                }
            }
        }
    }

    int[] on(int fibre) {
        return byFibre[fibre];
    }
}
