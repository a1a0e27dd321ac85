package flexgrid.study;

import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.client.loads.TrunkLoads;
import flexgrid.equipment.Order;
import flexgrid.model.ClientPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.objective.PlanTotals;
import flexgrid.solver.engine.PlanFromLightpaths;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The part of {@link Reconciliation} for cases with services. Such a case takes another's trunks and paths whole, or not at all. */
final class BorrowedGrooming {
    /** The sites at which each donor's plan switches. Most donors can be ruled out by those alone. */
    private final IdentityHashMap<ClientPlan, Set<String>> switchedAt = new IdentityHashMap<>();

    /** The case with the best of the donors' plans that serves everything in it and beats its own. */
    Optional<Case> improved(Case taker, List<Case> donors) {
        CaseResult own = taker.result();
        ObjectiveFunction objective = ObjectiveFunction.of(own.scenario());
        Set<String> switches = own.scenario().topology().nodes().stream()
                .filter(node -> node.siteSwitch() != null)
                .map(Node::id)
                .collect(Collectors.toSet());
        return donors.stream()
                .filter(donor -> donor.isValid()
                        && donor.result().scenario().objective()
                                == own.scenario().objective()
                        && donor.result().plan().clients().services().size()
                                == own.scenario().services().size()
                        && beats(donor.result().plan(), own)
                        && switches.containsAll(switchedAt(donor.result())))
                .sorted(Comparator.comparing((Case donor) ->
                        objective.gain(BigDecimal.ZERO, donor.result().score().value())))
                .flatMap(donor -> taken(own, donor).stream())
                .findFirst()
                .map(plan -> taker.withSolved(new CaseResult(own.scenario(), plan, own.leftOut(), own.rescaled())));
    }

    private Set<String> switchedAt(CaseResult donor) {
        return switchedAt.computeIfAbsent(
                donor.plan().clients(),
                clients -> TrunkLoads.of(donor.scenario(), donor.plan()).switchedGbps().entrySet().stream()
                        .filter(site -> site.getValue().signum() > 0)
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
    }

    private static boolean beats(Plan plan, CaseResult own) {
        return !own.plan().status().servesRequired()
                || ObjectiveFunction.of(own.scenario())
                        .isBetter(PlanTotals.stated(plan), PlanTotals.stated(own.plan()));
    }

    /** The donor's plan at the taker's prices, with the bounds that the taker's own run proved. */
    private static Optional<Plan> taken(CaseResult own, Case donor) {
        Scenario scenario = own.scenario();
        Plan given = donor.result().plan();
        Scenario optical = scenario.includingTrunks(given).withServices(List.of());
        List<Lightpath> offered = Transfer.of(donor.result(), optical);
        if (!ScenarioChecker.faults(optical).isEmpty()
                || !PlanValidator.faults(optical, offered).isEmpty()) {
            return Optional.empty();
        }
        Plan lit = PlanFromLightpaths.plan(optical, offered).withClients(given.clients());
        Plan old = own.plan();
        PlanTotals totals = PlanTotals.of(scenario, lit.lightpaths());
        boolean byCost = scenario.objective() == Objective.MIN_COST;
        Plan priced = lit.withAlgorithm(old.algorithm())
                .withProfit(totals.earnings())
                .withUpperBound(old.upperBound().max(totals.earnings()))
                .withLowerBound(old.lowerBound())
                .withCost(byCost ? Order.of(scenario, lit).cost() : null)
                .withCostLowerBound(old.costLowerBound())
                .withStatus(Status.FEASIBLE)
                .withProvenance(old.provenance().withNotes(lit.provenance().notes()))
                .withNote("The trunks are those found for the case " + donor.name() + ", which are better here.");
        return Optional.of(Claim.of(scenario, priced).statedWithServices(priced))
                .filter(plan ->
                        beats(plan, own) && PlanValidator.faults(scenario, plan).isEmpty());
    }
}
