package flexgrid.solver.engine;

import flexgrid.solver.Tuning;
import flexgrid.solver.bound.SpanBound;

/** Packs every request into the fewest slots. If they do not all fit, {@link Triage} chooses whom to serve. */
final class MinSpectrumSolver implements ObjectiveSolver {
    /** The share of the time left to choose whom to serve. The rest is for the advice. */
    private static final double CHOOSING = 0.85;

    @Override
    public void improve(PlanningRun run) {
        new RequiredPacking(run, 0).run(Tuning.Time.SPAN_BOUND, 1);
        if (run.incumbent().best().missing() > 0) {
            Triage.run(run, CHOOSING);
        }
    }

    @Override
    public void bound(PlanningRun run) {
        run.incumbent()
                .boundSpan(SpanBound.solve(run.problem(), run.budget()::over).slots());
    }
}
