package flexgrid.solver.bound;

import flexgrid.solver.flow.IntervalFlow;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.LineGroup;
import flexgrid.solver.problem.LineGroups;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The best prices for line groups, from the duals of a min-cost flow. */
final class LineRelaxation {
    /** With a guard, profit is spread over a block and its guard, in units of this many to one. */
    private static final long GUARD_SCALE = 1 << 12;

    private LineRelaxation() {}

    /** Whether the relaxation of the whole problem is one flow for each group. */
    static boolean applies(Problem problem, LineGroups lines) {
        return lines.others().isEmpty()
                && IntStream.range(0, problem.requests())
                        .allMatch(r -> problem.frozen(r)
                                || (problem.complete(r)
                                        && (problem.candidates(r).length == 0 || problem.candidates(r)[0].inSlots())));
    }

    static Prices prices(
            Problem problem, RelaxationGoal goal, LineGroups lines, int[] capacities, BooleanSupplier stop) {
        double[] perSlot = new double[problem.fibres()];
        int guard = problem.guard();
        long scale = guard == 0 ? 1 : GUARD_SCALE;
        for (LineGroup group : lines.groups()) {
            int[] room = new int[group.fibres().length];
            Arrays.setAll(room, position -> capacities[group.tightestFibre(position, capacities)]);
            int[] units = new int[group.requests().length];
            long[] unitProfit = new long[units.length];
            for (int i = 0; i < units.length; i++) {
                int r = group.requests()[i];
                Candidate only = problem.candidates(r)[0];
                if (goal.mayBlock(problem, r)) {
                    units[i] = only.maxSlots() + guard;
                    unitProfit[i] = problem.unitProfit(r) * only.maxSlots() * scale / units[i];
                } else {
                    units[i] = only.maxSlots() - only.minSlots();
                    unitProfit[i] = problem.unitProfit(r) * scale;
                    for (int position = group.start()[i]; position < group.end()[i]; position++) {
                        room[position] = Math.max(0, room[position] - only.minSlots() - guard);
                    }
                }
            }
            long[] duals = IntervalFlow.solve(room, group.start(), group.end(), units, unitProfit, stop)
                    .prices();
            for (int position = 0; position < duals.length; position++) {
                perSlot[group.tightestFibre(position, capacities)] = (double) duals[position] / scale;
            }
        }
        return Prices.ofFibres(problem, perSlot);
    }
}
