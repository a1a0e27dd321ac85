package flexgrid.solver.engine;

import flexgrid.edit.RequestEdits;
import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.exact.BranchAndBound;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.search.Annealer;
import flexgrid.solver.search.Annealing;
import flexgrid.solver.search.ChangeRules;
import flexgrid.solver.search.PricedCandidates;
import flexgrid.solver.search.SolutionSink;
import flexgrid.solver.search.Tidier;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Spends the changes that are allowed: first for the best plan, and then for the least disturbance among plans that are as good. Its
 * bound is that of the scenario in which the lit lightpaths are only required, which holds for any number of changes.
 */
final class ChangeSearch implements SolutionSink {
    private final PlanningRun run;
    private final Problem problem;
    private final Incumbent incumbent;
    private final ChangeRules rules;
    private final boolean manyChanges;

    /** The plan with no change. */
    private final Assignment first;

    /**
     * Prepares the search.
     *
     * @param scenario one in which the earlier requests are required
     * @param options with the plan that changes nothing as their start
     * @param valid the lightpaths that could stay as they are
     * @param earlier the requests that stay served
     */
    ChangeSearch(
            Scenario scenario,
            Options options,
            Map<String, Lightpath> valid,
            Set<String> earlier,
            Progress progress,
            Budget budget) {
        Scenario open = RequestEdits.change(
                scenario,
                valid.keySet(),
                request -> FreedChannels.freed(request, Objects.requireNonNull(valid.get(request.id())), options));
        run = PlanningRun.prepared(open, options, progress, budget);
        problem = run.problem();
        incumbent = run.incumbent();
        List<Lightpath> lightpaths = List.copyOf(valid.values());
        Assignment asNew = WarmStart.ofLit(problem, lightpaths);
        Assignment lit = WarmStart.withPins(problem, asNew, scenario, lightpaths);
        first = WarmStart.added(problem, lit, options.start(), true);
        List<Request> requests = scenario.requests();
        rules = new ChangeRules(
                problem,
                lit,
                options.maxChanges(),
                those(r -> first.served(r) && earlier.contains(requests.get(r).id())),
                those(r -> !FreedChannels.maySwap(requests.get(r), options)
                        || (requests.get(r).pinned() && requests.get(r).demand() instanceof Demand.Width)),
                those(r -> lit.served(r) && !asNew.served(r)));
        manyChanges = options.maxChanges() >= Tuning.Changes.MANY_CHANGES * valid.size();
    }

    private BitSet those(IntPredicate test) {
        BitSet found = new BitSet();
        IntStream.range(0, problem.requests()).filter(test).forEach(found::set);
        return found;
    }

    /** Proves the bound. Where many may change, the usual search does that, and its plan is the start if it is allowed. */
    void bound() {
        incumbent.offer(first);
        if (searches() && (manyChanges || BranchAndBound.applies(problem))) {
            Solver.of(Algorithm.AUTO).solve(run.part(1 - Tuning.Changes.BOUND_TIME));
        } else {
            ObjectiveSolver.of(run).bound(run.part(Tuning.Changes.BOUND_TIME));
        }
        if (!rules.allows(best()) || !rules.isBetter(best(), first)) {
            incumbent.replace(first);
        }
    }

    /** Call this after {@link #bound}. */
    Plan plan() {
        if (searches()) {
            PricedCandidates priced =
                    run.pricedCandidates(incumbent.prices(), Tuning.Routes.PRICED, Tuning.Routes.SEARCHED);
            Budget searching = run.budget().share(Tuning.Changes.SEARCH_TIME);
            cool(Annealing.forFewChanges(problem, priced, rules, incumbent.lowerBound(), searching::over), searching);
            if (rules.disturbance(best()) > 0) {
                cool(
                        Annealing.forLeastDisturbance(problem, priced, rules),
                        run.budget().share(1).atMost(Tuning.Changes.CALMING_STEPS));
            }
            Assignment tidy = Tidier.tidy(problem, priced, best(), rules.earlier(), run.tidyingBudget());
            if (rules.allows(tidy) && !rules.isBetter(best(), tidy)) {
                incumbent.prefer(tidy);
            }
        }
        return run.finish();
    }

    private boolean searches() {
        return run.options().algorithm() == Algorithm.AUTO;
    }

    private void cool(Annealing annealing, Budget part) {
        Annealer.cool(problem, annealing, part, run.threads(), run.nextSeed(), this);
    }

    @Override
    public Assignment best() {
        return incumbent.best();
    }

    @Override
    public void offer(Assignment plan) {
        if (rules.isBetter(plan, best()) && rules.allows(plan)) {
            incumbent.replace(plan);
        }
        incumbent.offer(best());
    }

    @Override
    public void stepped(long count) {
        incumbent.stepped(count);
    }

    /** The bound knows nothing of what a swap costs. */
    @Override
    public boolean metBy(Assignment plan) {
        return incumbent.metBy(plan) && rules.writtenOff(plan) == 0;
    }
}
