package flexgrid.solver.search;

import static java.util.Objects.requireNonNull;

import flexgrid.model.Objective;
import flexgrid.objective.CustomerPriority;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.optics.WidthOptions.WidthOption;
import flexgrid.routing.Route;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import java.util.BitSet;
import java.util.stream.IntStream;

/** What a plan may do to the lightpaths that are lit, and what that costs and disturbs. Any number of threads may read it. */
public final class ChangeRules {
    /** A retune disturbs so much for each unit of weight. A new route adds one, and a new card two. */
    static final int RETUNE = 4;

    private final Assignment earlier;
    final int maxChanges;
    private final Problem problem;
    private final ObjectiveFunction objective;
    private final BitSet staysServed;
    private final BitSet keepsCards;
    private final BitSet onlyInPlace;
    private final int[] weights;
    private final int[] lit;

    /**
     * Takes over the sets.
     *
     * @param earlier the lightpaths whose changes are counted
     * @param staysServed the requests that no plan may block
     * @param keepsCards those that may get no other transceivers
     * @param onlyInPlace those whose earlier candidate is valid only in its own slots, as that of a pin can be
     */
    public ChangeRules(
            Problem problem,
            Assignment earlier,
            int maxChanges,
            BitSet staysServed,
            BitSet keepsCards,
            BitSet onlyInPlace) {
        this.problem = problem;
        this.earlier = earlier;
        this.maxChanges = maxChanges;
        this.staysServed = staysServed;
        this.keepsCards = keepsCards;
        this.onlyInPlace = onlyInPlace;
        objective = ObjectiveFunction.of(problem.scenario());
        weights = problem.scenario().requests().stream()
                .mapToInt(CustomerPriority::weight)
                .toArray();
        lit = IntStream.range(0, problem.requests()).filter(earlier::served).toArray();
    }

    public Assignment earlier() {
        return earlier;
    }

    public boolean allows(Assignment plan) {
        return staysServed.stream().allMatch(plan::served)
                && changed(plan).count() <= maxChanges
                && changed(plan).allMatch(r -> allows(plan, r));
    }

    /** Whether a changed lightpath may be as it is. */
    boolean allows(Assignment plan, int r) {
        return plan.served(r)
                && (!keepsCards.get(r) || hasItsCards(plan, r))
                && !(onlyInPlace.get(r) && requireNonNull(plan.candidate(r)).equals(earlier.candidate(r)));
    }

    /** By the objective, with what swaps cost, and then by the disturbance. */
    public boolean isBetter(Assignment one, Assignment other) {
        boolean byCost =
                problem.scenario().objective() == Objective.MIN_COST && one.missing() == 0 && other.missing() == 0;
        if (!byCost && (objective.isBetter(one, other) || objective.isBetter(other, one))) {
            return objective.isBetter(one, other);
        }
        long gain = byCost ? net(one) - net(other) : 0;
        return gain != 0 ? gain > 0 : disturbance(one) < disturbance(other);
    }

    private long net(Assignment plan) {
        return plan.profit() - writtenOff(plan);
    }

    /** Under min-cost, the cost of the transceivers that a plan's changes leave unused. */
    public long writtenOff(Assignment plan) {
        return changed(plan).mapToLong(r -> writtenOff(plan, r)).sum();
    }

    public long disturbance(Assignment plan) {
        return changed(plan).mapToLong(r -> disturbance(plan, r)).sum();
    }

    private IntStream changed(Assignment plan) {
        return IntStream.of(lit).filter(r -> isChanged(plan, r));
    }

    boolean isChanged(Assignment plan, int r) {
        return earlier.served(r) && !plan.isAlike(r, earlier);
    }

    boolean staysServed(int r) {
        return staysServed.get(r);
    }

    boolean canRetune(int r) {
        return earlier.served(r) && !onlyInPlace.get(r);
    }

    int weight(int r) {
        return weights[r];
    }

    /** Of a changed lightpath. */
    long disturbance(Assignment plan, int r) {
        Candidate now = plan.candidate(r);
        boolean rerouted = now == null
                || !now.routes().equals(requireNonNull(earlier.candidate(r)).routes());
        return weights[r] * (RETUNE + (rerouted ? 1L : 0) + (hasItsCards(plan, r) ? 0 : 2));
    }

    /** Under min-cost, what a changed lightpath leaves unused of its transceivers. They are paid for, so that saves nothing. */
    long writtenOff(Assignment plan, int r) {
        return problem.scenario().objective() != Objective.MIN_COST
                ? 0
                : requireNonNull(earlier.candidate(r)).cost()
                        - (hasItsCards(plan, r)
                                ? requireNonNull(plan.candidate(r)).cost()
                                : 0);
    }

    /** Whether each segment has the ends and the mode that it had, and no more carriers. */
    private boolean hasItsCards(Assignment plan, int r) {
        Candidate now = plan.candidate(r);
        Candidate then = requireNonNull(earlier.candidate(r));
        if (now == null || now.segments() * now.legsPerSegment() != then.segments() * then.legsPerSegment()) {
            return false;
        }
        for (int segment = 0; segment < Math.min(now.segments(), then.segments()); segment++) {
            Route route = then.route(segment);
            if (!now.endsAt(segment, route.node(0)) || !now.endsAt(segment, route.node(route.hops()))) {
                return false;
            }
            if (!now.inSlots()) {
                WidthOption has = now.widths(segment).option(plan.level(r));
                WidthOption had = then.widths(segment).option(earlier.level(r));
                if (!has.mode().name().equals(had.mode().name()) || has.carriers() > had.carriers()) {
                    return false;
                }
            }
        }
        return true;
    }
}
