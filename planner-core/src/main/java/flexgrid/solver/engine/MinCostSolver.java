package flexgrid.solver.engine;

import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.bound.CostBound;
import flexgrid.solver.bound.ProfitBound;
import flexgrid.solver.exact.BranchAndBound;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.search.Annealing;
import flexgrid.solver.search.Greedy;
import flexgrid.solver.search.PricedCandidates;

/** Bounds the cost, and anneals at the bound's prices. If not everything fits, {@link Triage} chooses whom to serve. */
final class MinCostSolver implements ObjectiveSolver {
    /** The share of the time left to choose whom to serve. The rest is to serve them for less. */
    private static final double CHOOSING = 0.6;

    /**
     * The share of the cooling at softened prices, which pack a crowded band well. The rest is at the bound's own: where a little less spectrum
     * would block requests, the softened ones are so high that they keep cheaper, wider modes out.
     */
    private static final double SOFTENED = 0.4;

    @Override
    public void improve(PlanningRun run) {
        Problem problem = run.problem();
        Incumbent incumbent = run.incumbent();
        incumbent.boundAlone(CostBound.alone(problem, run.until(Tuning.Time.COST_BOUND)));
        fill(run, new PricedCandidates(problem, incumbent.prices(), Tuning.Routes.SEARCHED));
        if (!run.unfinished()) {
            return;
        }
        boundByPrices(run, Tuning.Time.COST_BOUND);
        if (run.budget().over()) {
            return;
        }
        PricedCandidates priced = at(run, incumbent.prices());
        fill(run, priced);
        long briefSteps = Math.max(Tuning.Steps.MIN_BRIEF, (long) Tuning.Steps.BRIEF_PER_REQUEST * problem.requests());
        cool(run, priced, false, run.budget().share(Tuning.Time.BRIEF_COOLING).atMost(briefSteps));
        if (incumbent.best().missing() > 0 && !incumbent.infeasible()) {
            RequiredPacking.bound(run, Tuning.Time.BRIEF_COOLING);
        }
        if (BranchAndBound.applies(problem) && run.unfinished() && !incumbent.infeasible()) {
            ProfitSearch.searchCompletely(run);
        }
        Triage.fill(run);
        if (Triage.isNeeded(run) && !incumbent.infeasible()) {
            // It ends once all are served, which leaves the time to the coolings for the cost.
            Budget serving = rest(run, briefSteps).share(Triage.SERVING_ALL);
            cool(
                    run,
                    atSoftenedPrices(run),
                    false,
                    serving.until(() -> incumbent.best().missing() == 0));
        }
        boolean chosen = Triage.isNeeded(run);
        if (chosen) {
            Triage.run(run, CHOOSING);
        }
        if (run.unfinished()) {
            PricedCandidates softened = atSoftenedPrices(run);
            Budget rest = rest(run, briefSteps);
            cool(run, softened, chosen, chosen ? UpgradeAdvice.leavingTimeOnceBlocked(rest) : rest.share(SOFTENED));
        }
        if (run.unfinished() && !chosen) {
            cool(run, priced, false, rest(run, briefSteps));
        }
    }

    /** Once only hopeless requests are blocked, there may be nothing left to gain, and no bound can show that. */
    private static Budget rest(PlanningRun run, long briefSteps) {
        boolean small = run.incumbent().infeasible() && run.problem().requests() <= BranchAndBound.MAX_REQUESTS;
        return run.budget()
                .after(run.incumbent().steps())
                .atMost(small ? Tuning.Steps.BRIEF_COOLINGS_IF_INFEASIBLE * briefSteps : Long.MAX_VALUE);
    }

    @Override
    public void bound(PlanningRun run) {
        run.incumbent().boundAlone(CostBound.alone(run.problem(), run.budget()::over));
        if (run.unfinished()) {
            boundByPrices(run, 1 - Tuning.Time.COST_BOUND);
        }
    }

    private static void boundByPrices(PlanningRun run, double share) {
        Problem problem = run.problem();
        Incumbent incumbent = run.incumbent();
        incumbent.bound(CostBound.solve(problem, run.until(share)));
        if (problem.scenario().requests().stream().anyMatch(request -> request.protection() != null)) {
            incumbent.bound(CostBound.proved(problem, incumbent.prices(), run.until(share)));
        }
    }

    private static void fill(PlanningRun run, PricedCandidates priced) {
        if (!run.budget().over()) {
            run.incumbent().offer(Greedy.bySize(priced, run.problem()));
        }
    }

    private static PricedCandidates at(PlanningRun run, Prices prices) {
        return run.pricedCandidates(prices, Tuning.Cost.PRICED_ROUTES, Tuning.Routes.SEARCHED);
    }

    /** The mean of the bound's prices and of those for smaller capacities. */
    private static PricedCandidates atSoftenedPrices(PlanningRun run) {
        return at(
                run,
                ProfitBound.softened(
                        run.problem(),
                        run.lines().groups(),
                        run.incumbent().prices(),
                        new double[] {Tuning.Cost.SOFT_SHARE},
                        run.until(Tuning.Time.SOFTENED_PRICES)));
    }

    private static void cool(PlanningRun run, PricedCandidates priced, boolean keepsServed, Budget budget) {
        run.cool(Annealing.forCost(run.problem(), priced, keepsServed, budget::over), budget);
    }
}
