package flexgrid.solver.engine;

import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.bound.ProfitBound;
import flexgrid.solver.exact.BranchAndBound;
import flexgrid.solver.exact.SearchOutcome;
import flexgrid.solver.explain.Overloads;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.search.Annealing;
import flexgrid.solver.search.Chaining;
import flexgrid.solver.search.Greedy;
import flexgrid.solver.search.PricedCandidates;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Raises a run's profit, guided by the prices of its bound: first fit by price, annealing, and branch and bound. */
final class ProfitSearch {
    private final PlanningRun run;
    private final Problem problem;
    private final Budget budget;
    private final Incumbent incumbent;
    private final boolean triesToProve;
    private final long movable;
    private final Chaining chaining;
    /** Whether it has no time for a brief cooling first. */
    private final boolean large;
    /** The share by which quick plans miss the bound. */
    private double shortfall;

    /** If it tries to prove the optimum, a small problem is also searched completely. */
    ProfitSearch(PlanningRun run, boolean triesToProve) {
        this.run = run;
        this.triesToProve = triesToProve;
        problem = run.problem();
        budget = run.budget();
        incumbent = run.incumbent();
        movable = IntStream.range(0, problem.requests())
                .filter(r -> !problem.frozen(r))
                .count();
        chaining = Chaining.of(problem);
        large = movable > Tuning.Steps.MAX_REQUESTS_TO_COOL_TWICE || chaining == Chaining.LONG;
        shortfall = large && !problem.network().isForest()
                ? Tuning.Cooling.USUAL_MESH_SHORTFALL
                : Tuning.Cooling.USUAL_SHORTFALL;
    }

    /** Gives a run its upper bound and its prices. */
    static void bound(PlanningRun run, BooleanSupplier stop) {
        Incumbent incumbent = run.incumbent();
        incumbent.bound(ProfitBound.solve(
                run.problem(),
                run.lines().groups(),
                incumbent.best().missing() == 0,
                new ProfitSearch(run, false).large ? Tuning.Relaxation.COARSE_TOLERANCE : Tuning.Relaxation.TOLERANCE,
                stop));
    }

    /** The line algorithms' plan, if there is one, is filled up first. */
    void run(@Nullable Assignment linePlan) {
        if (!run.unfinished()) {
            return;
        }
        PricedCandidates priced = large ? atSoftenedPrices() : at(incumbent.prices());
        if (linePlan != null && !budget.over()) {
            incumbent.offer(Greedy.byRank(priced, problem, linePlan));
        }
        if (!budget.over()) {
            incumbent.offer("first fit by price", Greedy.byRank(priced, problem, new Assignment(problem)));
        }
        if (!run.options().start().isEmpty() && !budget.over()) {
            incumbent.offer(Greedy.byRank(priced, problem, incumbent.best()));
        }
        if (run.unfinished()) {
            anneal(priced);
            incumbent.list("search", incumbent.best().profit());
        }
    }

    /**
     * A brief cooling settles easy cases at once, gives the complete search a good plan to beat, and shows how far short of
     * the bound this problem's plans fall. The rest of the budget goes to one long cooling.
     */
    private void anneal(PricedCandidates first) {
        long briefSteps = Math.max(Tuning.Steps.MIN_BRIEF, Tuning.Steps.BRIEF_PER_REQUEST * movable);
        if (incumbent.infeasible()) {
            cool(first, budget.share(1).atMost(Tuning.Steps.BRIEF_COOLINGS_IF_INFEASIBLE * briefSteps));
            return;
        }
        PricedCandidates priced = first;
        if (!large) {
            cool(first, budget.share(Tuning.Time.BRIEF_COOLING).atMost(briefSteps));
            if (triesToProve && BranchAndBound.applies(problem) && run.unfinished()) {
                searchCompletely(run);
            }
            shortfall = Math.min(
                    Tuning.Cooling.MAX_SHORTFALL,
                    1 - (double) incumbent.best().profit() / Math.max(1, incumbent.upperBound()));
            priced = run.unfinished() ? atSoftenedPrices() : first;
        }
        if (!incumbent.infeasible() && run.unfinished()) {
            cool(priced, budget.after(incumbent.steps()));
        }
    }

    private PricedCandidates at(Prices prices) {
        return run.pricedCandidates(prices, Tuning.Routes.PRICED, Tuning.Routes.SEARCHED);
    }

    private PricedCandidates atSoftenedPrices() {
        return at(ProfitBound.softened(
                problem,
                run.lines().groups(),
                incumbent.prices(),
                chaining == Chaining.LONG
                        ? new double[] {Tuning.Chain.SOFT_SHARE}
                        : new double[] {shortfall, 2 * shortfall, 3 * shortfall},
                run.until(Tuning.Time.SOFTENED_PRICES)));
    }

    private void cool(PricedCandidates priced, Budget share) {
        run.cool(Annealing.forProfit(problem, priced, shortfall, chaining), share);
    }

    /** Branch and bound, for a problem that it applies to. */
    static void searchCompletely(PlanningRun run) {
        Problem problem = run.problem();
        Incumbent incumbent = run.incumbent();
        long leastProfit = -IntStream.range(0, problem.requests())
                .mapToLong(r -> Arrays.stream(problem.candidates(r))
                        .mapToLong(Candidate::cost)
                        .max()
                        .orElse(0))
                .sum();
        long step = ProfitBound.profitStep(problem);
        BranchAndBound exact = new BranchAndBound(
                problem,
                problem.slots(),
                incumbent.prices(),
                step,
                run.budget().share(Tuning.Time.EXACT_PROFIT).withSteps(Tuning.Steps.EXACT));
        SearchOutcome outcome = exact.solve(
                incumbent.best().missing() > 0 ? leastProfit : incumbent.best().profit() + step);
        Assignment found = exact.best();
        if (found != null) {
            incumbent.offer(found);
        }
        if (outcome != SearchOutcome.UNKNOWN && incumbent.best().missing() == 0) {
            incumbent.boundProfit(incumbent.best().profit());
        }
        if (outcome == SearchOutcome.NONE && incumbent.best().missing() > 0) {
            incumbent.proveInfeasible(List.of(Overloads.ofSearch(problem)));
        }
    }
}
