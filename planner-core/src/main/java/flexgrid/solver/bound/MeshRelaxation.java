package flexgrid.solver.bound;

import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.Resources;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the multicommodity relaxation by the method of multipliers (Hestenes, 1969), with column generation.
 *
 * <p>A resource's price is its multiplier plus a stiffness times its overload. A sweep lets each request move some share
 * from its worst route and width to its best at those prices, and then the multipliers become the prices. Every so
 * often {@link LagrangianBound} judges the prices over all routes, which also adds the routes that they suggest. Unlike a
 * simplex solver it has good prices whenever it is stopped, and its cost is linear in the size of the problem.
 */
final class MeshRelaxation {

    /** The capacity of a resource that is left free. */
    static final int UNLIMITED = Integer.MAX_VALUE;

    private final Problem problem;
    private final Resources resources;
    private final RelaxationGoal goal;
    private final int[] capacities;
    private final int[] requests;
    private final FractionalAssignment[] shares;
    private final double[] load;
    private final double[] multiplier;
    private final double[] current;
    private final Prices prices;

    /** What the step in hand does to each load, and the resources that it touches. */
    private final int[] change;

    private final boolean[] isChanged;
    private final int[] changed;
    private int changedCount;

    private final double stiffness;

    /** What a blocked request keeps. */
    private final double ifBlocked;
    /** What is added to every capacity. Only the question of overload moves it. */
    private double overload;

    MeshRelaxation(Problem problem, RelaxationGoal goal, int[] capacities) {
        this.problem = problem;
        resources = problem.resources();
        ifBlocked = goal == RelaxationGoal.COST ? -CostBound.blockingCost(problem) : 0;
        this.goal = goal;
        this.capacities = capacities;
        requests = IntStream.range(0, problem.requests())
                .filter(r -> goal.concerns(problem, r) && problem.candidates(r).length > 0)
                .toArray();
        shares = new FractionalAssignment[requests.length];
        load = new double[capacities.length];
        multiplier = new double[load.length];
        current = new double[load.length];
        prices = new Prices(resources, current);
        change = new int[load.length];
        isChanged = new boolean[load.length];
        changed = new int[load.length];
        Prices free = Prices.free(problem);
        double profit = 0;
        double slotHops = 0;
        for (int i = 0; i < requests.length; i++) {
            Candidate shortest = problem.candidates(requests[i])[0];
            int level = goal.level(problem, requests[i], shortest, free, 0);
            shares[i] = new FractionalAssignment();
            shares[i].add(shortest, level, 1);
            list(shortest, level, 1);
            apply(1);
            profit += (double) Math.abs(problem.profit(requests[i], shortest, level));
            slotHops += (double) (shortest.slots(0, level) + problem.guard()) * shortest.fibreCount();
        }
        double meanLoad = Math.max(1, slotHops / Math.max(1, problem.fibres()));
        stiffness = goal == RelaxationGoal.OVERLOAD
                ? Tuning.Relaxation.OVERLOAD_STIFFNESS / (meanLoad * Math.max(1, problem.fibres()))
                : Tuning.Relaxation.STIFFNESS
                        * Math.max(1, profit)
                        / Math.max(1, slotHops)
                        / Math.min(meanLoad, problem.slots());
    }

    /** The best prices found. Their value is a bound on the profit, or the negative of a proved overload. */
    Dual solve(BooleanSupplier stop) {
        return solve(Tuning.Relaxation.MAX_ROUNDS, Tuning.Relaxation.TOLERANCE, stop);
    }

    Dual solve(int rounds, double tolerance, BooleanSupplier stop) {
        Dual best = new Dual(Prices.free(problem), Double.POSITIVE_INFINITY);
        if (goal == RelaxationGoal.OVERLOAD) {
            // Equal prices prove the mean load, which is worth having if the run is stopped early.
            Arrays.fill(multiplier, 0, problem.fibres(), 1.0 / problem.fibres());
            best = dual(stop);
        }
        int lastGain = 0;
        for (int round = 0;
                round < rounds && round - lastGain <= Tuning.Relaxation.PATIENT_ROUNDS && !stop.getAsBoolean();
                round++) {
            for (int sweep = 0;
                    sweep < Math.min(Tuning.Relaxation.FIRST_SWEEPS * (round + 1), Tuning.Relaxation.MAX_SWEEPS)
                            && !stop.getAsBoolean();
                    sweep++) {
                sweep();
            }
            Dual dual = dual(stop);
            double value = dual.value();
            double scale = goal == RelaxationGoal.OVERLOAD
                    ? Tuning.Relaxation.OVERLOAD_SLACK
                            * limited()
                                    .mapToDouble(resource -> resources.slotsPerUnit(resource) * load[resource])
                                    .max()
                                    .orElse(0)
                    : Math.abs(value);
            lastGain = value < best.value() - tolerance * scale / Tuning.Relaxation.PATIENT_ROUNDS ? round : lastGain;
            if (value < best.value()) {
                best = dual;
            }
            if (best.value() - reached() <= tolerance * scale) {
                break;
            }
        }
        return best;
    }

    /** The multipliers, judged over all routes. */
    private Dual dual(BooleanSupplier stop) {
        Prices at = new Prices(resources, multiplier.clone());
        double value = LagrangianBound.of(problem, goal, at, ifBlocked, Tuning.Routes.BRANCHES, stop)
                + LagrangianBound.worth(problem, at, capacities);
        return new Dual(
                at,
                goal == RelaxationGoal.OVERLOAD
                        ? value / Math.max(Double.MIN_NORMAL, at.allPerSlot().sum())
                        : value);
    }

    private IntStream limited() {
        return IntStream.range(0, load.length).filter(resource -> capacities[resource] != UNLIMITED);
    }

    /** How far a load is above its capacity, in slots. */
    private double excess(int resource) {
        return resources.slotsPerUnit(resource) * (load[resource] - capacities[resource]);
    }

    /** About the value of the shares, once they are cut down to the capacities. It only decides when to stop. */
    private double reached() {
        if (goal == RelaxationGoal.OVERLOAD) {
            return -limited().mapToDouble(this::excess).max().orElse(0);
        }
        double value = 0;
        for (int i = 0; i < requests.length; i++) {
            for (int at = 0; at < shares[i].count; at++) {
                Candidate candidate = shares[i].candidate[at];
                value += shares[i].share[at]
                        * (candidate == null
                                ? ifBlocked
                                : (double) problem.profit(requests[i], candidate, shares[i].level[at]));
            }
        }
        for (int resource = 0; resource < load.length; resource++) {
            value -= 2 * multiplier[resource] * Math.max(0, load[resource] - capacities[resource]);
        }
        return value;
    }

    private void sweep() {
        updatePrices();
        for (int i = 0; i < requests.length; i++) {
            improve(requests[i], shares[i]);
        }
        updatePrices();
        System.arraycopy(current, 0, multiplier, 0, current.length);
    }

    private double price(int resource) {
        return Math.max(
                0, multiplier[resource] + stiffness * resources.slotsPerUnit(resource) * (excess(resource) - overload));
    }

    /** Asked about overload, it first sets the overload at which the prices add up to 1, by Newton's method. */
    private void updatePrices() {
        for (int step = 0; goal == RelaxationGoal.OVERLOAD && step < 50; step++) {
            double sum = 0;
            int positive = 0;
            for (int resource = 0; resource < load.length; resource++) {
                sum += price(resource) / resources.slotsPerUnit(resource);
                positive += price(resource) > 0 ? 1 : 0;
            }
            if (Math.abs(sum - 1) < 1e-9) {
                break;
            }
            overload = positive == 0
                    ? -limited()
                                    .mapToDouble(resource ->
                                            (double) resources.slotsPerUnit(resource) * capacities[resource])
                                    .max()
                                    .orElse(0)
                            - 1.0
                    : overload + (sum - 1) / (stiffness * positive);
        }
        Arrays.setAll(current, this::price);
    }

    private void improve(int r, FractionalAssignment held) {
        Candidate best = null;
        int bestLevel = 0;
        double most = goal.mayBlock(problem, r) ? ifBlocked : Double.NEGATIVE_INFINITY;
        for (Candidate candidate : problem.candidates(r)) {
            double price = candidate.price(prices);
            int level = goal.level(problem, r, candidate, prices, price);
            double surplus = goal.surplus(problem, r, candidate, level, prices, price);
            if (surplus > most) {
                most = surplus;
                best = candidate;
                bestLevel = level;
            }
        }
        int worst = -1;
        double least = most;
        for (int at = 0; at < held.count; at++) {
            Candidate candidate = held.candidate[at];
            double surplus = candidate == null
                    ? ifBlocked
                    : goal.surplus(problem, r, candidate, held.level[at], prices, candidate.price(prices));
            if (surplus < least) {
                least = surplus;
                worst = at;
            }
        }
        if (worst < 0) {
            return;
        }
        list(best, bestLevel, 1);
        list(held.candidate[worst], held.level[worst], -1);
        double squares = 0;
        for (int i = 0; i < changedCount; i++) {
            double slots = (double) resources.slotsPerUnit(changed[i]) * change[changed[i]];
            squares += slots * slots;
        }
        double curvature = stiffness * squares;
        double amount = curvature > 0 ? Math.min(held.share[worst], (most - least) / curvature) : held.share[worst];
        held.take(worst, amount);
        held.add(best, bestLevel, amount);
        apply(amount);
    }

    /** Adds what a candidate takes at a level to {@link #change}, so many times. */
    private void list(@Nullable Candidate candidate, int level, int times) {
        for (int segment = 0; candidate != null && segment < candidate.segments(); segment++) {
            int slots = times * (candidate.slots(segment, level) + problem.guard());
            for (int fibre : candidate.fibres(segment)) {
                list(fibre, slots);
            }
            for (int junction : candidate.junctions(segment)) {
                list(junction, slots);
            }
        }
        for (int i = 0; candidate != null && i < candidate.counted().length; i++) {
            list(candidate.counted()[i], times * candidate.units(candidate.counted()[i], level));
        }
    }

    private void list(int resource, int amount) {
        if (!isChanged[resource]) {
            isChanged[resource] = true;
            changed[changedCount++] = resource;
        }
        change[resource] += amount;
    }

    /** Adds a share of the change to the loads, and clears it. */
    private void apply(double share) {
        while (changedCount > 0) {
            int resource = changed[--changedCount];
            load[resource] += share * change[resource];
            current[resource] = price(resource);
            change[resource] = 0;
            isChanged[resource] = false;
        }
    }
}
