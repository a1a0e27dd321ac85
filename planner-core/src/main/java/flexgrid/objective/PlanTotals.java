package flexgrid.objective;

import flexgrid.equipment.Order;
import flexgrid.model.Block;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The figures of a plan, finished or not, that an objective may judge it by. */
public interface PlanTotals {
    /** How many required requests are not served. */
    int missing();

    /** For each rank of the {@link Priorities}, the weight of those; null if it is not known. Read it only. */
    default long @Nullable [] lost() {
        return null;
    }

    /** Negative if what this plan leaves out of the required requests matters less than what another does. */
    default int compareMissing(PlanTotals other) {
        return lost() == null || other.lost() == null
                ? Integer.compare(missing(), other.missing())
                : Arrays.compare(lost(), other.lost());
    }

    /** The profit, in the scenario's own money. */
    BigDecimal earnings();

    /** The highest slot in use, plus 1. */
    int slotsSpanned();

    /** That of all carriers, of the links that they use, and of any other parts. */
    BigDecimal cost();

    /** Those that a plan states. */
    static PlanTotals stated(Plan plan) {
        return new Counted(
                0, plan.profit(), plan.slotsSpanned(), Objects.requireNonNullElse(plan.cost(), BigDecimal.ZERO));
    }

    /** Counts them up from the lightpaths of a scenario. */
    static PlanTotals of(Scenario scenario, List<Lightpath> lightpaths) {
        Map<String, Lightpath> served = new HashMap<>();
        lightpaths.forEach(lightpath -> served.put(lightpath.request(), lightpath));
        int missing = 0;
        BigDecimal earnings = BigDecimal.ZERO;
        for (Request request : scenario.requests()) {
            Lightpath lightpath = served.get(request.id());
            missing += lightpath == null && scenario.mustServe(request) ? 1 : 0;
            earnings = lightpath == null ? earnings : earnings.add(lightpath.profit(request.demand()));
        }
        int slots = lightpaths.stream()
                .flatMap(lightpath -> lightpath.segments().stream())
                .flatMap(segment -> segment.blocks().stream())
                .mapToInt(Block::endSlot)
                .max()
                .orElse(0);
        long[] lost = Priorities.nothingLost();
        Priorities priorities = missing == 0 ? null : new Priorities(scenario);
        for (int r = 0; priorities != null && r < scenario.requests().size(); r++) {
            Request request = scenario.requests().get(r);
            if (scenario.mustServe(request) && !served.containsKey(request.id())) {
                priorities.lose(lost, r, 1);
            }
        }
        return new Counted(missing, earnings, slots, networkCost(scenario, lightpaths), lost);
    }

    /** The cost of a plan with these lightpaths, leaving aside the switching and the client parts of services. */
    static BigDecimal networkCost(Scenario scenario, List<Lightpath> lightpaths) {
        if (!scenario.catalogue().addsNothing()) {
            return Order.of(scenario, lightpaths).cost();
        }
        Set<String> lit = litLinks(lightpaths);
        return scenario.topology().links().stream()
                .filter(link -> lit.contains(link.id()))
                .map(link -> link.costOver(scenario.leaseYears()))
                .reduce(cost(scenario, lightpaths), BigDecimal::add);
    }

    /** The ids of the links that some of these use. */
    static Set<String> litLinks(List<Lightpath> lightpaths) {
        Set<String> lit = new HashSet<>();
        lightpaths.forEach(lightpath -> lightpath.legs().forEach(leg -> lit.addAll(leg.route())));
        return lit;
    }

    /** That of the carriers alone. A mode with no cost counts as free. */
    static BigDecimal cost(Scenario scenario, List<Lightpath> lightpaths) {
        Map<String, BigDecimal> costs = new HashMap<>();
        scenario.usableModes().stream()
                .filter(mode -> mode.cost() != null)
                .forEach(mode -> costs.put(mode.name(), mode.cost()));
        return lightpaths.stream()
                .flatMap(lightpath -> lightpath.segments().stream())
                .map(Segment::transmission)
                .filter(Objects::nonNull)
                .map(sent ->
                        costs.getOrDefault(sent.mode(), BigDecimal.ZERO).multiply(BigDecimal.valueOf(sent.carriers())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Totals that are at hand. */
    record Counted(int missing, BigDecimal earnings, int slotsSpanned, BigDecimal cost, long @Nullable [] lost)
            implements PlanTotals {
        public Counted(int missing, BigDecimal earnings, int slotsSpanned, BigDecimal cost) {
            this(missing, earnings, slotsSpanned, cost, null);
        }
    }
}
