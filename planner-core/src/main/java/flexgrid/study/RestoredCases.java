package flexgrid.study;

import flexgrid.check.PlanValidator;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.Order;
import flexgrid.model.Blocked;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A study looks for room in a {@link LiveNetwork}, which has the spare slots reserved and no class of restoration. This gives each case
 * the classes back, with a plan for each cut: the base's if that still holds, and otherwise a new one.
 */
public final class RestoredCases {
    private static final double SEARCH_SHARE = 0.6;

    private final CaseResult base;
    private final Set<String> restored;

    /** For the cases of a base, which may have some requests more. */
    public RestoredCases(CaseResult base, List<Request> added) {
        this.base = base;
        restored = Stream.concat(base.asWorkingScenario().requests().stream(), added.stream())
                .filter(Request::restoration)
                .map(Request::id)
                .collect(Collectors.toSet());
    }

    private boolean anyClass() {
        return !restored.isEmpty() || base.scenario().asksForRestoration();
    }

    /** For the search of the case in hand, which leaves time for its restoration. */
    public CasePlanner searching(CasePlanner planner) {
        return anyClass() ? planner.part(SEARCH_SHARE) : planner;
    }

    /** A new lightpath may move, or be blocked. The note names what was restored in the base, and is not in the case. */
    public Case of(Case bare, CasePlanner planner) {
        if (!anyClass()) {
            return bare;
        }
        CaseResult found = bare.result();
        Scenario scenario = found.scenario()
                .withReserved(base.scenario().reserved())
                .withRequests(withClasses(found.scenario().requests()))
                .withServices(base.scenario().services());
        Plan kept = stated(scenario, found.plan().withRestorations(base.plan().restorations()), found.plan());
        Plan plan = PlanValidator.faults(scenario, kept).isEmpty() ? kept : replanned(scenario, found.plan(), planner);
        Set<String> before = Set.copyOf(base.unrestored());
        CaseResult solved = new CaseResult(scenario, plan, withClasses(found.leftOut()), found.rescaled());
        List<String> lost =
                solved.unrestored().stream().filter(id -> !before.contains(id)).toList();
        return bare.withSolved(solved)
                .noting(
                        lost.isEmpty()
                                ? ""
                                : "Some cuts then leave these without restoration: " + Words.some(lost) + ".");
    }

    private List<Request> withClasses(List<Request> requests) {
        return requests.stream()
                .map(request -> request.withRestoration(restored.contains(request.id())))
                .toList();
    }

    /** What the study blocked stays blocked, since its findings speak of that. */
    private Plan replanned(Scenario scenario, Plan bare, CasePlanner planner) {
        Set<String> blocked = bare.blocked().stream().map(Blocked::request).collect(Collectors.toSet());
        Plan found = planner.restoring(
                RequestEdits.delete(scenario, blocked),
                bare.withBlocked(List.of()),
                base.plan().restorations());
        Plan whole = found.withBlocked(
                Stream.concat(bare.blocked().stream(), found.blocked().stream()).toList());
        return CaseResult.checked(scenario, stated(scenario, whole, bare)).plan();
    }

    /** The bounds are those of the bare plan, for which the spare slots were reserved. */
    private Plan stated(Scenario scenario, Plan plan, Plan bare) {
        Set<String> blocked = plan.blocked().stream().map(Blocked::request).collect(Collectors.toSet());
        boolean carried = bare.status().servesRequired()
                && plan.restorations().stream().allMatch(cut -> cut.lost().isEmpty())
                && scenario.requests().stream()
                        .noneMatch(each -> blocked.contains(each.id()) && scenario.mustServe(each));
        Plan priced = plan;
        if (bare.cost() != null && bare.costLowerBound() != null) {
            BigDecimal cost = Order.of(scenario, plan).cost();
            priced =
                    plan.withCost(cost).withCostLowerBound(bare.costLowerBound().min(cost));
        }
        Claim.Scope scope = Claim.of(scenario, bare).scope();
        if (!base.plan().restorations().isEmpty()) {
            scope = new Claim.Scope(
                    (scope.sentence().isEmpty() ? " That holds among plans that" : scope.sentence() + " They also")
                            + " leave the base's spare slots free.",
                    Objects.requireNonNullElse(scope.maxChanges(), 0));
        }
        return Claim.of(scenario, priced)
                .with(Claim.Required.of(carried, bare.status() == Status.INFEASIBLE), scope)
                .statedIn(priced);
    }
}
