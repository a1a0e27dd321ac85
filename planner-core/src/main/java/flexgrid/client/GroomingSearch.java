package flexgrid.client;

import flexgrid.solver.Budget;
import flexgrid.solver.search.FastRandom;
import flexgrid.solver.search.Metropolis;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing over the services' paths, for the least cost with as many placed as can be. Several searches may cool side
 * by side, and now and then the one that is behind goes on from the other's plan.
 */
final class GroomingSearch {
    /** The temperatures, as shares of a carrier's cost. */
    private static final double HOT = 0.22;

    private static final double WARM = 0.08;
    private static final double COLD = 0.01;

    /** The choice of trunks settles while it is still hot, so the cooling starts slowly: by this power of the time. */
    private static final double LINGERING = 2.5;

    /** How long one cooling is, if the budget allows. */
    private static final double STEPS_PER_SERVICE_AND_SITE = 10;

    private static final double MIN_COOLING_STEPS = 1000;

    /** The share of the budget in which coolings start from hot. */
    private static final double FRESH_SHARE = 0.5;

    /** The share of the budget that goes to choosing the services, where sites are full. */
    private static final double CHOOSING_SHARE = 0.6;

    /** The temperatures are then shares of this much of the fastest service. */
    private static final double CHOOSING_HEAT = 0.4;

    /** An earlier service that moves costs so many carriers, so that none moves for nothing. */
    private static final double MOVED_CARRIERS = 1e-4;

    private static final int STEPS_BETWEEN_LOOKS = 32;
    private static final int EXCHANGES = 20;

    /** A service with no path costs so many carriers. */
    private static final double UNPLACED_CARRIERS = 10_000;

    /**
     * Some paths, as {@link ServiceRouting#paths()} has them.
     *
     * @param score their cost, and that of the services that have none
     */
    record Found(int[][] paths, double cost, int unplaced, double score) {}

    /** What the searches of one cooling share. */
    static final class Shared {
        private @Nullable Found best;
        private @Nullable Found leading;

        synchronized @Nullable Found best() {
            return best;
        }

        synchronized void offer(Found found) {
            best = best == null || found.score() < best.score() ? found : best;
        }

        /** Whether a plan with every service is known that costs no more than this. */
        synchronized boolean isAtMost(double cost) {
            return best != null && best.unplaced() == 0 && best.cost() <= cost * (1 + 1e-9);
        }

        synchronized boolean carriesAll() {
            return isAtMost(Double.POSITIVE_INFINITY);
        }

        /** The better of this plan and the last one that was left here. */
        synchronized Found exchange(Found own) {
            Found other = leading;
            leading = own;
            return other != null && other.score() < own.score() ? other : own;
        }
    }

    private final ServiceRouting routing;
    private final ServicePlacer placer;
    private final FastRandom random;
    private final double carrierCost;
    private final EarlierPaths earlier;
    private int[] movable = {};
    private double unplacedCost;
    private int unplaced;
    private int moved;

    /** With no service placed yet. */
    GroomingSearch(ClientProblem problem, VirtualTopology topology, EarlierPaths earlier, long seed) {
        routing = new ServiceRouting(problem, topology);
        placer = new ServicePlacer(routing);
        random = new FastRandom(seed);
        carrierCost = topology.usualCarrierCost;
        this.earlier = earlier;
    }

    ServiceRouting routing() {
        return routing;
    }

    /** Gives services the paths that they come with where those still fit, and the others theirs by falling rate. */
    void start(int[][] paths, BooleanSupplier stop) {
        int[] services = routing.problem.byFallingRate;
        IntStream.of(services)
                .filter(service -> paths[2 * service].length > 0)
                .forEach(service -> placer.placeAt(service, paths[2 * service], paths[2 * service + 1]));
        movable = IntStream.of(services)
                .filter(service -> earlier.maxMoved > 0 || !earlier.wasCarried(service))
                .toArray();
        placer.placeRest(service -> true, Integer.MAX_VALUE, stop);
        recount();
    }

    /** Starts from the paths that another search started from. */
    void startLike(GroomingSearch other, int[][] paths) {
        movable = other.movable;
        routing.load(paths);
        recount();
    }

    private void recount() {
        unplacedCost = 0;
        unplaced = 0;
        moved = 0;
        for (int service = 0; service < routing.problem.from.length; service++) {
            unplacedCost += routing.isPlaced(service) ? 0 : costUnplaced(service);
            unplaced += routing.isPlaced(service) ? 0 : 1;
            moved += movedBy(service, routing.path(service, 0), routing.path(service, 1));
        }
    }

    private int movedBy(int service, int[] working, int[] backup) {
        return earlier.hasMoved(service, working, backup) ? 1 : 0;
    }

    /** It grows with the rate, so that the most Gb/s are carried, and an earlier service comes before all new ones. */
    private double costUnplaced(int service) {
        double share = (double) routing.problem.mbps(service) / (double) routing.problem.rateMbps[0];
        return UNPLACED_CARRIERS * carrierCost * (Math.max(0.01, share) + (earlier.wasCarried(service) ? 100 : 0));
    }

    private double score() {
        return routing.cost() + unplacedCost + MOVED_CARRIERS * carrierCost * moved;
    }

    private Found found() {
        return new Found(routing.paths(), routing.cost(), unplaced, score());
    }

    /**
     * Cools until the budget is used, and offers every best plan. A small problem is cooled many times, since its trunks settle early
     * and in many different ways: at first from hot, and then by warming the best plan again.
     *
     * @param listener called every few steps
     */
    void cool(Budget budget, Shared shared, boolean alone, Runnable listener) {
        shared.offer(found());
        long steps = 0;
        if (IntStream.of(movable).anyMatch(routing::lacksRoom)) {
            steps = anneal(true, budget.share(CHOOSING_SHARE).until(shared::carriesAll), shared, alone, listener);
            take(Objects.requireNonNull(shared.best()));
        }
        anneal(false, steps == 0 ? budget : budget.after(steps), shared, alone, listener);
    }

    /** Returns its steps. While it is choosing which services the full sites take, it is so hot that Gb/s are given up too. */
    private long anneal(boolean choosing, Budget budget, Shared shared, boolean alone, Runnable listener) {
        double unit = (choosing ? CHOOSING_HEAT * UNPLACED_CARRIERS : 1) * carrierCost;
        GroomingMove move = new GroomingMove(routing, placer, movable, random);
        double coolingSteps = MIN_COOLING_STEPS + STEPS_PER_SERVICE_AND_SITE * movable.length * routing.problem.sites();
        Metropolis acceptor = new Metropolis(HOT * unit, COLD * unit);
        double bestScore = score();
        int exchanged = 0;
        long steps = 0;
        long firstStep = 0;
        double firstUsed = 0;
        for (double used = budget.used(0); used < 1 && movable.length > 0; used = budget.used(steps)) {
            double byBudget = (used - firstUsed) / (1 - firstUsed);
            double done = Math.max(byBudget, (double) (steps - firstStep) / coolingSteps);
            if (done >= 1) {
                firstStep = steps;
                firstUsed = used;
                if (used >= FRESH_SHARE) {
                    acceptor = new Metropolis(WARM * unit, COLD * unit);
                    take(Objects.requireNonNull(shared.best()));
                }
                continue;
            }
            if (!alone && firstStep == 0 && done == byBudget && (int) (done * EXCHANGES) > exchanged) {
                exchanged = (int) (done * EXCHANGES);
                take(shared.exchange(found()));
            }
            double temperature = acceptor.temperature(StrictMath.pow(done, LINGERING));
            for (int i = 0; i < STEPS_BETWEEN_LOOKS && !budget.over(); i++, steps++) {
                if (step(move, choosing, -Metropolis.leastGain(temperature, random))
                        && score() < bestScore - 1e-7 * carrierCost) {
                    bestScore = score();
                    shared.offer(found());
                }
            }
            listener.run();
        }
        return steps;
    }

    private void take(Found found) {
        routing.load(found.paths());
        recount();
    }

    /** Makes a move, and keeps it if it costs no more than is allowed. */
    private boolean step(GroomingMove move, boolean choosing, double allowed) {
        double maxScore = score() + allowed;
        if (choosing) {
            move.ruinForBlocked();
        } else {
            move.ruin();
        }
        double othersCost = unplacedCost;
        int others = unplaced;
        int nowMoved = moved;
        for (int i = 0; i < move.removedCount(); i++) {
            if (move.pathBefore(i, 0).length == 0) {
                othersCost -= costUnplaced(move.removed(i));
                others--;
            }
            nowMoved -= movedBy(move.removed(i), move.pathBefore(i, 0), move.pathBefore(i, 1));
        }
        othersCost = others == 0 ? 0 : othersCost;
        boolean kept = move.recreate(maxScore - othersCost, this::costUnplaced);
        for (int i = 0; kept && i < move.removedCount(); i++) {
            int service = move.removed(i);
            othersCost += routing.isPlaced(service) ? 0 : costUnplaced(service);
            others += routing.isPlaced(service) ? 0 : 1;
            nowMoved += movedBy(service, routing.path(service, 0), routing.path(service, 1));
        }
        if (!kept
                || nowMoved > earlier.maxMoved
                || routing.cost() + othersCost + MOVED_CARRIERS * carrierCost * nowMoved > maxScore) {
            move.undo();
            return false;
        }
        unplacedCost = othersCost;
        unplaced = others;
        moved = nowMoved;
        return true;
    }
}
