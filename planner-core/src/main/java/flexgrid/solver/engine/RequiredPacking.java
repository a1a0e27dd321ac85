package flexgrid.solver.engine;

import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.bound.ProfitBound;
import flexgrid.solver.bound.SpanBound;
import flexgrid.solver.exact.BranchAndBound;
import flexgrid.solver.exact.SearchOutcome;
import flexgrid.solver.explain.Overloads;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.search.PricedCandidates;
import flexgrid.solver.search.SpanSearch;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Fits the required requests, at their narrowest, into few enough slots; or proves that they do not fit in the band. */
final class RequiredPacking {
    private final PlanningRun run;
    private final Problem problem;
    private final Incumbent incumbent;
    private final int enoughSlots;

    /** It ends once the plan spans no more than so many slots, or meets the lower bound. */
    RequiredPacking(PlanningRun run, int enoughSlots) {
        this.run = run;
        this.enoughSlots = enoughSlots;
        problem = run.problem();
        incumbent = run.incumbent();
    }

    /** The bound and the search each take at most a share of the time that is left when they start. */
    void run(double boundShare, double searchShare) {
        if (incumbent.infeasible()) {
            return;
        }
        SpanBound bound = bound(run, boundShare);
        if (incumbent.infeasible()) {
            return;
        }
        PricedCandidates priced = SpanSearch.findsOwnRoutes(problem)
                ? new PricedCandidates(problem, bound.prices(), Tuning.Routes.SEARCHED)
                : run.pricedCandidates(
                        bound.prices(), Tuning.Routes.PRICED_FOR_PACKING, Tuning.Routes.SEARCHED_FOR_PACKING);
        SpanSearch search = new SpanSearch(problem, priced, incumbent.best(), bound.slots(), run.nextSeed());
        Runnable publish = () -> {
            incumbent.boundSpan(search.lowerBound());
            incumbent.offer(search.best());
        };
        publish.run();
        boolean small = BranchAndBound.applies(problem);
        if (small) {
            search.run(
                    enoughSlots,
                    run.budget().share(Tuning.Time.PACKING_BEFORE_EXACT).atMost(Tuning.Steps.PACKING_BEFORE_EXACT),
                    run.threads(),
                    publish);
            searchCompletely();
        }
        if (!small || unfinished()) {
            Budget share = run.budget().share(searchShare);
            BooleanSupplier givesUp = run.until(Math.min(searchShare, Triage.SERVING_ALL));
            search.run(
                    enoughSlots,
                    share.until(() -> givesUp.getAsBoolean() && incumbent.best().missing() > 0),
                    run.threads(),
                    publish);
        }
        if (incumbent.lowerBound() > problem.slots()) {
            incumbent.proveInfeasible(List.of(Overloads.ofSearch(problem)));
        }
    }

    /** Bounds the slots that the required requests span, which may prove that they do not fit. */
    static SpanBound bound(PlanningRun run, double share) {
        SpanBound bound = SpanBound.solve(run.problem(), run.until(share));
        run.incumbent().boundSpan(bound.slots());
        if (bound.slots() > run.problem().slots()) {
            run.incumbent().proveInfeasible(List.of(Overloads.ofCut(run.problem(), bound.prices())));
        }
        return bound;
    }

    private boolean unfinished() {
        return span() > Math.max(enoughSlots, incumbent.lowerBound());
    }

    /** A plan that lacks a required request counts as one slot more than the band. */
    private int span() {
        return incumbent.best().missing() > 0
                ? problem.slots() + 1
                : incumbent.best().slotsSpanned();
    }

    /** Lowers the ceiling until branch and bound finds no plan below it. */
    private void searchCompletely() {
        Budget share = run.budget().share(Tuning.Time.EXACT_SPAN).withSteps(Tuning.Steps.EXACT);
        for (SearchOutcome outcome = SearchOutcome.FOUND; outcome == SearchOutcome.FOUND && unfinished(); ) {
            BranchAndBound exact = new BranchAndBound(
                    problem, span() - 1, Prices.free(problem), ProfitBound.profitStep(problem), share);
            outcome = exact.solve(0);
            Assignment found = exact.best();
            if (outcome == SearchOutcome.NONE) {
                incumbent.boundSpan(span());
            }
            if (found != null) {
                incumbent.offer(found);
            }
        }
    }
}
