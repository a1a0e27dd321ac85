package flexgrid.client;

import flexgrid.client.loads.TrunkLoads;
import flexgrid.equipment.Order;
import flexgrid.model.BlockedService;
import flexgrid.model.ClientPlan;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.objective.PlanTotals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the plan that the user gets of a {@link Groomed} one, with its totals and its claim. */
final class GroomedPlans {
    private static final int BOUND_DECIMALS = 6;

    /** Further digits are the rounding of sums in floating point. */
    private static final MathContext BOUND_DIGITS = new MathContext(13);

    private final ClientProblem problem;
    private final Scenario scenario;
    private final Plan ofRequests;

    /** With the plan of the scenario's requests alone, whose bounds hold whatever the trunks. */
    GroomedPlans(ClientProblem problem, Plan ofRequests) {
        this.problem = problem;
        this.ofRequests = ofRequests;
        scenario = problem.scenario;
    }

    /** Fewer blocked requests come first, then more Gb/s, and then less cost. */
    Comparator<Groomed> betterFirst() {
        Map<String, Request> requests = scenario.requestsById();
        return Comparator.<Groomed>comparingLong(plan -> plan.optical().blocked().stream()
                        .filter(blocked -> scenario.mustServe(Objects.requireNonNull(requests.get(blocked.request()))))
                        .count())
                .thenComparingLong(plan -> -carriedMbps(plan))
                .thenComparingDouble(this::cost);
    }

    /** Of the trunks and the switching. */
    double cost(Groomed plan) {
        return trunkCost(plan) + switchingCost(plan).doubleValue();
    }

    private long carriedMbps(Groomed plan) {
        return IntStream.range(0, problem.from.length)
                .filter(service ->
                        plan.paths().containsKey(problem.services.get(service).id()))
                .mapToLong(problem::mbps)
                .sum();
    }

    private double trunkCost(Groomed plan) {
        Set<String> ids = plan.trunks().stream().map(Request::id).collect(Collectors.toSet());
        Map<String, Double> costs =
                scenario.usableModes().stream().collect(Collectors.toMap(Mode::name, TrunkOptions::cost));
        return plan.optical().lightpaths().stream()
                .filter(lightpath -> ids.contains(lightpath.request()))
                .flatMap(lightpath -> lightpath.segments().stream())
                .mapToDouble(segment -> costs.getOrDefault(
                        Objects.requireNonNull(segment.transmission()).mode(), 0.0))
                .sum();
    }

    private BigDecimal switchingCost(Groomed plan) {
        return TrunkLoads.of(
                        scenario,
                        plan.optical()
                                .withClients(new ClientPlan(
                                        plan.toTrunks(),
                                        List.copyOf(plan.paths().values()),
                                        List.of())))
                .switchingCost();
    }

    /**
     * The plan, which is not validated yet.
     *
     * @param bound on the cost of the trunks and the switching of any plan that carries every service
     * @param shortages what the sites are proved to lack for that
     */
    Plan assemble(
            Groomed groomed,
            double bound,
            ServiceReasons reasons,
            List<String> shortages,
            Options options,
            GroomingSaving saving) {
        List<BlockedService> blocked = new ArrayList<>();
        boolean proved = ofRequests.status() == Status.INFEASIBLE || Double.isInfinite(bound) || !shortages.isEmpty();
        for (int service = 0; service < problem.from.length; service++) {
            String id = problem.services.get(service).id();
            if (!groomed.paths().containsKey(id)) {
                Reason unlit = groomed.unlit().get(id);
                Optional<Reason> sure = unlit == null ? reasons.proved(service) : Optional.empty();
                proved |= sure.isPresent();
                blocked.add(new BlockedService(
                        id, sure.isPresent() ? sure.get() : unlit != null ? unlit : reasons.unproved(service)));
            }
        }
        Plan optical = groomed.optical();
        PlanTotals totals = PlanTotals.of(scenario, optical.lightpaths());
        boolean byCost = scenario.objective() == Objective.MIN_COST;
        Plan carried = optical.withClients(
                new ClientPlan(groomed.toTrunks(), List.copyOf(groomed.paths().values()), blocked, saving.cost()));
        BigDecimal cost = Order.of(scenario, carried).cost();
        Plan plan = carried.withProfit(totals.earnings())
                .withUpperBound(ofRequests.upperBound().max(totals.earnings()))
                .withLowerBound(ofRequests.lowerBound())
                .withCost(byCost ? cost : null)
                .withCostLowerBound(byCost ? costBound(cost, bound) : null)
                .withProvenance(optical.provenance()
                        .withCandidates(List.of())
                        .withMaxChanges(null)
                        .withNotes(Stream.of(
                                        shortages,
                                        saving.notes(),
                                        optical.provenance().notes())
                                .flatMap(List::stream)
                                .toList()));
        Claim claim = Claim.of(scenario, plan)
                .with(
                        Claim.Required.of(blocked.isEmpty() && totals.missing() == 0, proved),
                        options.live().isEmpty()
                                ? Claim.Scope.ALL_PLANS
                                : Claim.Scope.changingAtMost(options.maxChanges()));
        return claim.statedWithServices(plan);
    }

    /** A bound that meets the cost but for the rounding of its sums is the cost. */
    private BigDecimal costBound(BigDecimal cost, double bound) {
        BigDecimal sum = Objects.requireNonNullElse(ofRequests.costLowerBound(), BigDecimal.ZERO)
                .add(BigDecimal.valueOf(Double.isFinite(bound) ? bound : 0));
        return Math.abs(sum.subtract(cost).doubleValue()) <= 1e-9 * cost.doubleValue()
                ? cost
                : sum.round(BOUND_DIGITS).setScale(BOUND_DECIMALS, RoundingMode.DOWN);
    }
}
