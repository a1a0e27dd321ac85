package flexgrid.solver.engine;

import flexgrid.model.Lightpath;
import flexgrid.model.Scenario;
import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.exact.BranchAndBound;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.search.Greedy;
import flexgrid.solver.search.PricedCandidates;
import flexgrid.solver.search.Tidier;
import java.util.List;

/** The default algorithm: a quick first plan, and then all that the objective has. */
final class PortfolioSolver implements Solver {
    @Override
    public void solve(PlanningRun run) {
        Start start = start(run);
        ObjectiveSolver.of(run).improve(run);
        tidy(run, start.unpriced(), start.given());
    }

    /** The candidates at no price, and the lightpaths that the run was given to start from. */
    record Start(PricedCandidates unpriced, Assignment given) {}

    /** Gives a run its first plan. */
    static Start start(PlanningRun run) {
        Problem problem = run.problem();
        List<Lightpath> given = run.options().start();
        Assignment start = given.isEmpty() ? new Assignment(problem) : WarmStart.of(problem, given);
        PricedCandidates unpriced =
                new PricedCandidates(problem, run.incumbent().prices(), Tuning.Routes.SEARCHED);
        run.incumbent()
                .offer(
                        given.isEmpty() ? "sorted first fit" : "start, filled up",
                        Greedy.byDensity(unpriced, problem, start));
        return new Start(unpriced, start);
    }

    /** Tidying may leave room for a request that had none. */
    private static void tidy(PlanningRun run, PricedCandidates unpriced, Assignment start) {
        Budget budget = run.tidyingBudget();
        if (!budget.over()) {
            Incumbent incumbent = run.incumbent();
            incumbent.prefer(Tidier.tidy(run.problem(), unpriced, incumbent.best(), start, budget));
            if (!incumbent.metBy(incumbent.best()) && !budget.over()) {
                incumbent.offer(Greedy.byDensity(unpriced, run.problem(), incumbent.best()));
            }
        }
    }

    @Override
    public boolean tidies() {
        return true;
    }

    @Override
    public int firstRoutes(Scenario scenario) {
        long movable = scenario.requests().stream()
                .filter(request -> !request.pinned() || request.route().isEmpty())
                .count();
        return movable <= BranchAndBound.MAX_REQUESTS ? Tuning.Routes.SMALL_PROBLEM : Tuning.Routes.FIRST;
    }
}
