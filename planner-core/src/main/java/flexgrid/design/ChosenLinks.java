package flexgrid.design;

import flexgrid.client.ClientPlanner;
import flexgrid.edit.NetworkEdits;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.Order;
import flexgrid.equipment.PartRules;
import flexgrid.model.Blocked;
import flexgrid.model.LinkUse;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.routing.Plausibility;
import flexgrid.solver.Budget;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.solver.engine.PlanningRun;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Has the planners below plan on some of the links, and makes such a plan speak of the whole network again. */
final class ChosenLinks {
    private ChosenLinks() {}

    /** On all links, whatever they cost, and by the cost of the carriers alone. */
    static Plan planBelow(Scenario scenario, Options options, Progress progress, Budget budget) {
        return scenario.services().isEmpty()
                ? PlanningRun.plan(scenario, options, progress, budget)
                : ClientPlanner.plan(scenario, options, progress, budget);
    }

    /** The same with a carrier's shares of the other parts, which are then in the plan's bound too. */
    static Plan planAll(Scenario scenario, Options options, Progress progress, Budget budget) {
        Scenario shared = withShares(scenario);
        Plan plan = planBelow(shared, options, progress, budget);
        return shared.equals(scenario)
                ? plan
                : plan.withCost(Order.of(scenario, plan).cost());
    }

    /** With each mode at the least that a carrier adds to the order. */
    static Scenario withShares(Scenario scenario) {
        if (scenario.catalogue().addsNothing()) {
            return scenario;
        }
        PartRules parts = new PartRules(scenario);
        return scenario.withModes(scenario.usableModes().stream()
                .map(mode -> mode.cost() == null ? mode : mode.withCost(parts.costOfCarrier(mode)))
                .toList());
    }

    /** Without the links on offer that are not chosen. */
    static Scenario reduced(DesignProblem problem, BitSet chosen) {
        return NetworkEdits.deleteLinks(
                problem.scenario,
                problem.onOffer.stream()
                        .filter(link -> !chosen.get(link))
                        .mapToObj(problem.network::linkId)
                        .collect(Collectors.toSet()),
                NetworkEdits.Rerouting.RELEASE);
    }

    /** Without what a plan blocks. */
    static Scenario servedBy(Scenario scenario, Plan plan) {
        Set<String> services = plan.clients().blockedIds();
        return RequestEdits.delete(
                RequestEdits.keepServices(scenario, id -> !services.contains(id)),
                plan.blocked().stream().map(Blocked::request).collect(Collectors.toSet()));
    }

    /**
     * A plan of a reduced scenario, as a plan of the whole.
     *
     * @param onAll the plan on all links, which blocks what the reduced scenario lacks
     */
    static Plan inWhole(Scenario whole, Scenario reduced, Plan plan, Plan onAll, Options options, Budget budget) {
        List<String> notes = new ArrayList<>(plan.provenance().notes());
        List<String> theirs = Plausibility.warnings(reduced);
        notes.removeIf(note -> theirs.stream().anyMatch(note::endsWith));
        Plausibility.warnings(whole).forEach(warning -> notes.add("Warning: " + warning));
        Plan told = plan;
        if (!onAll.blocked().isEmpty() || !onAll.clients().blocked().isEmpty()) {
            told = whole.services().isEmpty()
                    ? PlanFromLightpaths.completed(whole, plan.lightpaths(), budget)
                    : ClientPlanner.completed(whole, options, plan, budget);
            told.provenance().notes().stream()
                    .filter(note -> !notes.contains(note))
                    .forEachOrdered(notes::add);
        } else {
            told = told.withStatus(onAll.status()).withLinks(rows(whole, plan));
        }
        return told.withUpperBound(onAll.upperBound().max(told.profit()))
                .withProvenance(onAll.provenance()
                        .withCandidates(plan.provenance().candidates())
                        .withNotes(notes));
    }

    /** The rows of the links with nothing lit. */
    static List<LinkUse> emptyRows(Scenario scenario) {
        return PlanFromLightpaths.ofPins(RequestEdits.replaceAll(scenario.withServices(List.of()), List.of()))
                .links();
    }

    /** A link that was not chosen is empty. */
    private static List<LinkUse> rows(Scenario whole, Plan plan) {
        Map<String, LinkUse> rows = new HashMap<>();
        plan.links().forEach(row -> rows.put(row.link(), row));
        return emptyRows(whole).stream()
                .map(row -> rows.getOrDefault(row.link(), row))
                .toList();
    }
}
