package flexgrid.solver.engine;

import flexgrid.model.Algorithm;
import flexgrid.model.Blocked;
import flexgrid.model.Lightpath;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.objective.PlanBounds;
import flexgrid.objective.PlanTotals;
import flexgrid.routing.Plausibility;
import flexgrid.solver.bound.ProfitBound;
import flexgrid.solver.explain.Cautions;
import flexgrid.solver.explain.Explainer;
import flexgrid.solver.explain.LinkStates;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Turns the end of a run into a plan, in the scenario's own names and money. */
final class PlanAssembler {
    private static final int REQUESTS_BETWEEN_LOOKS = 128;

    private final Problem problem;
    private final Incumbent incumbent;
    private final Assignment best;
    private final boolean byCost;

    PlanAssembler(Problem problem, Incumbent incumbent) {
        this.problem = problem;
        this.incumbent = incumbent;
        best = incumbent.best();
        byCost = problem.scenario().objective() == Objective.MIN_COST;
    }

    /** Once it is late, the reasons are shorter. */
    Plan assemble(Algorithm algorithm, String instanceClass, LastPass lastPass, BooleanSupplier late) {
        SpectrumState state = new SpectrumState(problem, false);
        state.load(best);
        Explainer explainer =
                new Explainer(problem, best, state, Solver.of(algorithm).weighsProfits());
        List<Lightpath> lightpaths = new ArrayList<>();
        List<Blocked> blocked = new ArrayList<>();
        BigDecimal profit = BigDecimal.ZERO;
        for (int r = 0; r < problem.requests(); r++) {
            // To say why a request has no route takes searches of its own.
            boolean slow = problem.candidates(r).length == 0 && !problem.lackedTimeToRoute(r);
            if ((slow || r % REQUESTS_BETWEEN_LOOKS == 0) && late.getAsBoolean()) {
                explainer.hurry();
            }
            Candidate candidate = best.candidate(r);
            if (candidate == null) {
                blocked.add(new Blocked(problem.request(r).id(), lastPass.qualified(r, explainer.whyBlocked(r))));
            } else {
                Lightpath lightpath = Lightpaths.of(problem, best, r).withNarrowed(explainer.whyNarrowed(r));
                lightpaths.add(lightpath);
                profit = profit.add(lightpath.profit(problem.request(r).demand()));
            }
        }
        ObjectiveFunction objective = ObjectiveFunction.of(problem.scenario());
        PlanBounds bounds = objective.stated(bounds(profit));
        PlanTotals totals = new PlanTotals.Counted(
                best.missing(),
                profit,
                best.slotsSpanned(),
                byCost ? PlanTotals.networkCost(problem.scenario(), lightpaths) : BigDecimal.ZERO);
        Claim claim = new Claim(
                objective,
                objective.value(totals),
                objective.bound(bounds),
                Claim.Required.of(best.missing() == 0, incumbent.infeasible()),
                Claim.Scope.ALL_PLANS);
        Status status = claim.status();
        Provenance provenance = new Provenance(
                instanceClass,
                (claim.guarantee() + (status == Status.FEASIBLE ? " " + incumbent.guarantee() : "")).strip(),
                incumbent.candidates(),
                Stream.of(
                                incumbent.notes(),
                                lastPass.notes(),
                                explainer.shortages(),
                                Cautions.of(problem, lightpaths),
                                Plausibility.warnings(problem.scenario()).stream()
                                        .map(warning -> "Warning: " + warning)
                                        .toList())
                        .flatMap(List::stream)
                        .toList());
        return new Plan(
                algorithm.id(),
                status,
                profit,
                bounds.upperBound(),
                totals.slotsSpanned(),
                bounds.lowerBound(),
                lightpaths,
                blocked,
                LinkStates.of(problem, best, state, incumbent.prices()),
                provenance,
                byCost ? totals.cost() : null,
                bounds.costLowerBound());
    }

    /** When every request has all that it could, the profit is its own bound, even if the scaled profits were rounded. */
    private PlanBounds bounds(BigDecimal profit) {
        PlanBounds proved = incumbent.bounds();
        BigDecimal most = best.profit() == ProfitBound.trivial(problem).profit() ? profit : proved.upperBound();
        if (byCost) {
            most = best.missing() == 0
                    ? profit
                    : problem.scenario().requests().stream()
                            .map(request -> problem.modes()
                                    .unitProfit(request)
                                    .multiply(BigDecimal.valueOf(problem.modes().maxQuantity(request))))
                            .reduce(BigDecimal.ZERO, BigDecimal::add);
        }
        return new PlanBounds(most, proved.lowerBound(), proved.costLowerBound());
    }
}
