package flexgrid.client;

import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What grooming saves against trunks between each service's own ends, which need not fit in the spectrum.
 *
 * @param cost null if it saves nothing
 * @param notes the same in words
 */
public record GroomingSaving(@Nullable BigDecimal cost, List<String> notes) {
    private static final String LEAD = "Grooming ";

    static final GroomingSaving NONE = new GroomingSaving(null, List.of());

    /** Of a plan that carries every service at some cost. None if it is stopped. */
    static GroomingSaving of(
            ClientProblem problem, VirtualTopology topology, double groomedCost, BooleanSupplier stop) {
        ServiceRouting direct = new ServiceRouting(problem, topology);
        ServicePlacer placer = new ServicePlacer(direct);
        placer.forbidSwitching();
        int unplaced = problem.from.length - placer.placeRest(service -> true, Integer.MAX_VALUE, stop);
        if (unplaced > 0 && (!topology.complete || stop.getAsBoolean())) {
            return NONE;
        }
        if (direct.cost() < groomedCost + 0.01) {
            return unplaced == 0
                    ? NONE
                    : new GroomingSaving(
                            null,
                            List.of(LEAD + "through switches carries " + Words.count(unplaced, "service")
                                    + " for which no direct trunk was found."));
        }
        BigDecimal saved = money(direct.cost() - groomedCost);
        return new GroomingSaving(
                saved,
                List.of(LEAD + "saves " + (unplaced > 0 ? "over " : "") + Words.number(saved)
                        + ": with trunks only between each service's own ends, the cheapest way found costs "
                        + Words.number(money(direct.cost()))
                        + (unplaced > 0 ? ", and no such trunk was found for " + unplaced + " of them." : ".")));
    }

    /** A plan without the note, for when its services no longer ride as they did. */
    public static Plan removedFrom(Plan plan) {
        Provenance how = plan.provenance();
        return plan.withProvenance(how.withNotes(
                how.notes().stream().filter(note -> !note.startsWith(LEAD)).toList()));
    }

    private static BigDecimal money(double amount) {
        return BigDecimal.valueOf(amount).setScale(2, RoundingMode.HALF_UP);
    }
}
