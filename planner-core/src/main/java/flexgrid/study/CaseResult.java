package flexgrid.study;

import flexgrid.check.PlanValidator;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.model.Blocked;
import flexgrid.model.Fault;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;

/**
 * A case's scenario and its plan.
 *
 * @param leftOut requests of the base that the case gives no chance, such as those that were blocked before a cut. They
 *     count as blocked, and are not in the scenario, so the bound does not cover them.
 * @param rescaled whether profits per slot were rounded when they were converted to another slot size
 */
public record CaseResult(Scenario scenario, Plan plan, List<Request> leftOut, boolean rescaled) {
    /** Few enough that thirds of a profit, which were rounded, add up to a whole again. */
    private static final MathContext RESCALED_DIGITS = new MathContext(8);

    public CaseResult {
        leftOut = List.copyOf(leftOut);
    }

    public static CaseResult of(Scenario scenario, Plan plan) {
        return new CaseResult(scenario, plan, List.of(), false);
    }

    /** For a plan that a study has put together itself. It must pass the validator. */
    public static CaseResult checked(Scenario scenario, Plan plan) {
        List<Fault> faults = PlanValidator.faults(scenario, plan);
        if (!faults.isEmpty()) {
            throw new IllegalStateException(
                    "The study made an invalid plan, which is a defect in it: " + faults.get(0));
        }
        return of(scenario, plan);
    }

    public CaseResult leavingOut(List<Request> requests) {
        return new CaseResult(scenario, plan, requests, rescaled);
    }

    /** That of the plan, unless a request that must be served was left out. */
    public Status status() {
        return plan.status().servesRequired() && leftOut.stream().anyMatch(scenario::mustServe)
                ? Status.INCOMPLETE
                : plan.status();
    }

    public BigDecimal profit() {
        return shown(plan.profit());
    }

    public BigDecimal upperBound() {
        return shown(plan.upperBound());
    }

    public BillOfMaterials bill() {
        return BillOfMaterials.of(scenario, plan);
    }

    /** Requests and services. A trunk is neither. */
    public int served() {
        return plan.lightpaths().size()
                - plan.clients().trunks().size()
                + plan.clients().services().size();
    }

    public int blocked() {
        return plan.blocked().size() + leftOut.size() + plan.clients().blocked().size();
    }

    /** The ids of the channels that stay lit although some cut leaves them down. */
    public List<String> unrestored() {
        return plan.restorations().stream()
                .flatMap(cut -> cut.lost().stream())
                .map(Blocked::request)
                .distinct()
                .toList();
    }

    /** Of the services that have a path. */
    public BigDecimal carriedGbps() {
        return plan.clients().carriedGbps(scenario.services());
    }

    private static BigDecimal gbps(Stream<Service> services) {
        return services.map(Service::gbps).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The plan under its scenario's objective, with its profit to as many digits as the case is sure of. */
    public Claim score() {
        return score(ObjectiveFunction.of(scenario));
    }

    /** What the case is compared by. One that had to serve everything and did not is compared by its profit. Services earn no profit, so one that blocks some, or has nothing else to show, is compared by the Gb/s that it carries. */
    public ObjectiveFunction judgedBy() {
        if (!plan.clients().blocked().isEmpty()
                || (!scenario.services().isEmpty()
                        && scenario.requests().isEmpty()
                        && scenario.objective() == Objective.MAX_PROFIT)) {
            return ObjectiveFunction.ofServices();
        }
        return plan.blocked().isEmpty() && score().bound() != null ? ObjectiveFunction.inWordsOf(scenario) : byProfit();
    }

    private ObjectiveFunction byProfit() {
        return ObjectiveFunction.inWordsOf(scenario, Objective.MAX_PROFIT);
    }

    /** What some cases can all be compared by. */
    public static ObjectiveFunction judgeOf(List<CaseResult> cases) {
        List<ObjectiveFunction> judges =
                cases.stream().map(CaseResult::judgedBy).distinct().toList();
        if (judges.size() == 1) {
            return judges.get(0);
        }
        return judges.contains(ObjectiveFunction.ofServices()) ? ObjectiveFunction.ofServices() : profitOf(cases);
    }

    /** The profit, in words that suit all of some cases. */
    public static ObjectiveFunction profitOf(List<CaseResult> cases) {
        List<ObjectiveFunction> wordings = cases.stream()
                .filter(each -> !each.scenario.requests().isEmpty())
                .map(CaseResult::byProfit)
                .distinct()
                .toList();
        return wordings.size() == 1 ? wordings.get(0) : ObjectiveFunction.of(Objective.MAX_PROFIT);
    }

    /** The value and the bound under an objective that can judge this case, in the unit that studies use. */
    public Claim inStudyUnit(ObjectiveFunction judge) {
        return score(judge).converted(value -> judge.inStudyUnit(value, scenario.grid()));
    }

    /** The plan under any objective. */
    public Claim score(ObjectiveFunction objective) {
        if (objective.equals(ObjectiveFunction.ofServices())) {
            return Claim.of(
                    objective, plan.withProfit(carriedGbps()).withUpperBound(gbps(scenario.services().stream())));
        }
        Claim claim = Claim.of(objective, plan);
        return objective.maximises() ? claim.converted(this::shown) : claim;
    }

    /** The case as a scenario to go on working with. It loses none of the base's requests. */
    public Scenario asWorkingScenario() {
        return scenario.withRequests(
                Stream.concat(scenario.requests().stream(), leftOut.stream()).toList());
    }

    /** A figure to as many digits as this case is sure of. */
    BigDecimal shown(BigDecimal value) {
        return rescaled ? value.round(RESCALED_DIGITS) : value;
    }
}
