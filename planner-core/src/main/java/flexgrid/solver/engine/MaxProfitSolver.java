package flexgrid.solver.engine;

import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;

/** Fits the required requests first. Then come the bound and its prices, the line algorithms, and the searches. */
final class MaxProfitSolver implements ObjectiveSolver {
    /** The share of the time left to choose among the required requests, if they do not all fit. */
    private static final double CHOOSING = 0.5;

    @Override
    public void improve(PlanningRun run) {
        Incumbent incumbent = run.incumbent();
        if (incumbent.best().missing() > 0) {
            new RequiredPacking(run, run.problem().slots())
                    .run(Tuning.Time.REQUIRED_BOUND, Tuning.Time.REQUIRED_PACKING);
            Triage.run(run, CHOOSING);
        }
        ProfitSearch.bound(run, run.until(Tuning.Time.PROFIT_BOUND));
        Assignment linePlan = run.lines()
                .bestOfEach(run.options().epsilon(), run.budget().share(Tuning.Time.LINE_ALGORITHMS), incumbent);
        if (linePlan != null) {
            incumbent.offer(linePlan);
        }
        new ProfitSearch(run, true).run(linePlan);
    }

    @Override
    public void bound(PlanningRun run) {
        ProfitSearch.bound(run, run.budget()::over);
    }
}
