package flexgrid.client;

import flexgrid.model.ServicePath;
import flexgrid.solver.Budget;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Carries as many Gb/s as it can where spectrum is short, on the trunks that are lit and in the spectrum that they leave. */
final class BandFilling {
    /** Each is a share of the time that is left when its step starts. */
    private static final double CHOOSING_TIME = 0.08;

    private static final double STEP_TIME = 0.04;
    private static final double LAST_STEP_TIME = 0.15;
    private static final double ADDING_TIME = 0.7;

    /** A trunk whose route is known to be free takes no search to light. */
    private static final long STEPS_TO_ADD_TRUNKS = 50;

    private static final int MAX_ROUNDS = 8;

    private final ClientProblem problem;
    private final OpticalLayer optical;
    private final ParallelGrooming grooming;
    private final Comparator<Groomed> betterFirst;
    private final Budget whole;
    private boolean triedAll;

    BandFilling(
            ClientProblem problem,
            OpticalLayer optical,
            ParallelGrooming grooming,
            Comparator<Groomed> betterFirst,
            Budget whole) {
        this.problem = problem;
        this.optical = optical;
        this.grooming = grooming;
        this.betterFirst = betterFirst;
        this.whole = whole;
    }

    /** If some trunks of a round were blocked, their links get dearer, the fullest trunks are lit, and the rest is groomed around them. */
    Groomed repaired(GroomingRound round, ServiceRouting routing, Groomed lit) {
        if (lit.fits()) {
            return lit;
        }
        optical.prices.adjust(lit);
        if (!optical.canLightWithin(whole)) {
            return lit;
        }
        Groomed fullest = optical.lightFullest(round, routing, lit, whole.share(CHOOSING_TIME));
        return regroomed(
                Collections.min(
                        List.of(withFreeCapacityUsed(lit), withFreeCapacityUsed(fullest.after(lit))), betterFirst),
                STEP_TIME);
    }

    /** The last step of a run. Given the time, it leaves no blocked service that the free capacity and one new trunk could carry. */
    Groomed finished(Groomed best) {
        Groomed searched = best.fits() || best.carriesAll(problem) ? best : regroomed(best, LAST_STEP_TIME);
        Budget adding = whole.share(ADDING_TIME);
        Groomed added = withTrunksAdded(searched, adding);
        triedAll = optical.canLightWithin(adding);
        if (best.fits() && added.paths().size() == best.paths().size()) {
            return best;
        }
        return withFreeCapacityUsed(added);
    }

    /** Blocked services take what room the lit trunks have, and trunks that stay empty go. */
    Groomed withFreeCapacityUsed(Groomed groomed) {
        GroomingRound round = optical.within(groomed);
        ServiceRouting routing = placed(round, service -> true, Integer.MAX_VALUE, Deadlines.late(whole, 1));
        return optical.keepLit(round, routing).after(groomed);
    }

    /** Whether the last step had the time to try every blocked service. */
    boolean triedAll() {
        return triedAll;
    }

    /** Searches around the lit trunks while that helps, and then on them alone. Each step takes a share of the time that is left. */
    private Groomed regroomed(Groomed lit, double share) {
        Groomed best = lit;
        for (int rounds = 0;
                rounds < MAX_ROUNDS && !best.carriesAll(problem) && optical.canLightWithin(whole);
                rounds++) {
            GroomingRound round = optical.around(best, false, whole.share(share));
            if (!optical.canLightWithin(whole)) {
                break;
            }
            ServiceRouting routing = grooming.search(round, whole.share(share));
            Groomed next = withFreeCapacityUsed(
                    optical.light(round, routing, whole.share(share)).after(best));
            if (betterFirst.compare(next, best) >= 0) {
                break;
            }
            best = next;
        }
        if (!optical.canLightWithin(whole)) {
            return best;
        }
        GroomingRound round = optical.within(best);
        return optical.keepLit(round, grooming.search(round, whole.share(share)))
                .after(best);
    }

    /**
     * Adds blocked services, and moves no other. Their new trunks may be in each other's way, so once that gains nothing they are tried
     * one at a time.
     */
    private Groomed withTrunksAdded(Groomed groomed, Budget budget) {
        Groomed best = groomed;
        GroomingRound round = null;
        Set<List<Object>> failed = new HashSet<>();
        int atOnce = Integer.MAX_VALUE;
        while (!best.carriesAll(problem) && optical.canLightWithin(budget)) {
            round = round == null ? optical.around(best, true, budget.share(0.5)) : round;
            ServiceRouting routing =
                    placed(round, service -> !failed.contains(problem.kind(service)), atOnce, budget::over);
            Map<String, ServicePath> carried = best.paths();
            int[] added = IntStream.of(problem.byFallingRate)
                    .filter(service -> routing.isPlaced(service)
                            && !carried.containsKey(
                                    problem.services.get(service).id()))
                    .toArray();
            if (added.length == 0 || !optical.canLightWithin(budget)) {
                break;
            }
            Groomed next = optical.lightOnRoutes(
                    round, routing, budget.share(LAST_STEP_TIME).atMost(STEPS_TO_ADD_TRUNKS));
            if (next.paths().size() > carried.size() && betterFirst.compare(next, best) < 0) {
                best = next.after(best);
                round = null;
                atOnce = Integer.MAX_VALUE;
            } else if (atOnce > 1) {
                atOnce = 1;
            } else {
                failed.add(problem.kind(added[0]));
            }
        }
        return best;
    }

    /** The paths of a round, and by falling rate those of at most so many further services. */
    private ServiceRouting placed(GroomingRound round, IntPredicate tried, int most, BooleanSupplier stop) {
        ServiceRouting routing = new ServiceRouting(problem, round.topology());
        routing.load(round.paths());
        new ServicePlacer(routing).placeRest(tried, most, stop);
        return routing;
    }
}
