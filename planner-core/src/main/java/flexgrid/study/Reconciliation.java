package flexgrid.study;

import flexgrid.check.PlanValidator;
import flexgrid.model.Lightpath;
import flexgrid.model.LinkUse;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.objective.PlanTotals;
import flexgrid.solver.Budget;
import flexgrid.solver.engine.PlanFromLightpaths;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Keeps the luck of the search from passing for a finding. If one case's plan is valid in another and better there, the
 * other takes it. A case that only relaxes another therefore never shows less profit, whatever the relaxation is.
 */
final class Reconciliation {
    private Reconciliation() {}

    /** Replaces cases in their lists, until none can gain or the budget is over. This also runs after a cancel, so it does no searching. */
    static void run(List<List<Case>> lists, Budget budget) {
        BorrowedGrooming grooming = new BorrowedGrooming();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (List<Case> list : lists) {
                for (int i = 0; i < list.size() && !budget.over(); i++) {
                    Optional<Case> better =
                            list.get(i).isDone() ? improved(list.get(i), lists, grooming, budget) : Optional.empty();
                    if (better.isPresent()) {
                        list.set(i, better.get());
                        changed = true;
                    }
                }
            }
        }
    }

    private static Optional<Case> improved(
            Case taker, List<List<Case>> lists, BorrowedGrooming grooming, Budget budget) {
        CaseResult own = taker.result();
        if (own.plan().status() == Status.OPTIMAL) {
            return Optional.empty();
        }
        Scenario scenario = own.scenario();
        if (!scenario.services().isEmpty()) {
            return grooming.improved(taker, lists.stream().flatMap(List::stream).toList());
        }
        PlanTotals totals = PlanTotals.of(scenario, own.plan().lightpaths());
        List<Case> donors = lists.stream()
                .flatMap(List::stream)
                .filter(donor -> donor.isDone() && mayImprove(donor.result(), own))
                .sorted(Comparator.comparing((Case donor) -> donor.result().profit())
                        .reversed())
                .toList();
        for (Case donor : donors) {
            if (budget.over()) {
                break;
            }
            List<Lightpath> offered = Transfer.of(donor.result(), scenario);
            if (beats(scenario, offered, totals)
                    && PlanValidator.faults(scenario, offered).isEmpty()) {
                Plan plan = adopt(own, offered, donor.name(), budget);
                if (beats(scenario, plan.lightpaths(), totals)
                        && PlanValidator.faults(scenario, plan).isEmpty()) {
                    return Optional.of(taker.withSolved(new CaseResult(scenario, plan, own.leftOut(), own.rescaled())));
                }
            }
        }
        return Optional.empty();
    }

    /** A cheap test, which passes every donor that looks better than a case that relaxes it. */
    private static boolean mayImprove(CaseResult donor, CaseResult taker) {
        if (!taker.plan().status().servesRequired() || taker.judgedBy().servesInFull()) {
            return true;
        }
        return donor.profit().compareTo(taker.profit()) > 0 && donor.profit().compareTo(taker.upperBound()) <= 0;
    }

    /** The offered lightpaths, with the bounds and prices that the case's own run proved. */
    private static Plan adopt(CaseResult own, List<Lightpath> offered, String donor, Budget budget) {
        Plan old = own.plan();
        Plan taken = PlanFromLightpaths.plan(own.scenario(), offered, budget);

        BigDecimal bound =
                old.status().servesRequired() ? old.upperBound().min(taken.upperBound()) : taken.upperBound();
        Integer leastSlots = old.lowerBound() == null || taken.lowerBound() == null
                ? taken.lowerBound()
                : Integer.valueOf(Math.max(old.lowerBound(), taken.lowerBound()));
        BigDecimal leastCost = old.costLowerBound() == null || taken.costLowerBound() == null
                ? taken.costLowerBound()
                : old.costLowerBound().max(taken.costLowerBound());
        Plan bounded = taken.withUpperBound(bound).withLowerBound(leastSlots).withCostLowerBound(leastCost);
        Claim claim = Claim.of(own.scenario(), bounded)
                .with(
                        Claim.Required.of(taken.status().servesRequired(), old.status() == Status.INFEASIBLE),
                        own.score().scope());
        Map<String, Double> prices = new HashMap<>();
        old.links().forEach(use -> prices.put(use.link(), use.pricePerSlot()));
        List<LinkUse> links = taken.links().stream()
                .map(use -> use.withPricePerSlot(prices.getOrDefault(use.link(), 0.0)))
                .toList();
        String note = "The lightpaths are those found for the case " + donor + ", which are better here.";
        return claim.statedIn(bounded.withAlgorithm(old.algorithm())
                .withLinks(links)
                .withProvenance(old.provenance())
                .withNote(note));
    }

    /** Every case shows its profit, so that counts first under any objective. */
    private static boolean beats(Scenario scenario, List<Lightpath> lightpaths, PlanTotals other) {
        PlanTotals totals = PlanTotals.of(scenario, lightpaths);
        ObjectiveFunction profit = ObjectiveFunction.of(Objective.MAX_PROFIT);
        return profit.isBetter(totals, other)
                || (!profit.isBetter(other, totals)
                        && ObjectiveFunction.of(scenario).isBetter(totals, other));
    }
}
