package flexgrid.solver.bound;

import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.RegeneratorSites;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the multicommodity relaxation by the method of multipliers, with column generation.
 *
 * <p>A fibre's price is its multiplier plus a stiffness times its overload. A sweep lets each request move some share
 * from its worst route and width to its best at those prices, and then the multipliers become the prices. Every so
 * often {@link LagrangianBound} judges the prices over all routes, which also adds the routes that they suggest. Unlike a
 * simplex solver it has good prices whenever it is stopped, and its cost is linear in the size of the problem.
 */
final class MeshRelaxation {

    private final Problem problem;
    private final RelaxationGoal goal;
    private final int[] capacities;
    private final int[] requests;
    private final FractionalAssignment[] shares;
    private final double[] load;
    private final double[] multiplier;
    private final double[] prices;
    private final double[] change;
    private final double stiffness;

    /** What a blocked request keeps. */
    private final double ifBlocked;
    /** What is added to every capacity. Only the question of overload moves it. */
    private double overload;

    /** The capacities are those of the fibres and the junctions, and perhaps then of the limited sites. */
    MeshRelaxation(Problem problem, RelaxationGoal goal, int[] capacities) {
        this.problem = problem;
        ifBlocked = goal == RelaxationGoal.COST ? -CostBound.blockingCost(problem) : 0;
        this.goal = goal;
        this.capacities = capacities;
        requests = IntStream.range(0, problem.requests())
                .filter(r -> goal.concerns(problem, r) && problem.candidates(r).length > 0)
                .toArray();
        shares = new FractionalAssignment[requests.length];
        load = new double[capacities.length];
        multiplier = new double[load.length];
        prices = new double[load.length];
        change = new double[load.length];
        double profit = 0;
        double slotHops = 0;
        for (int i = 0; i < requests.length; i++) {
            Candidate shortest = problem.candidates(requests[i])[0];
            int level = goal.level(problem, requests[i], shortest, prices, 0);
            shares[i] = new FractionalAssignment();
            shares[i].add(shortest, level, 1);
            addLoad(load, shortest, level, 1);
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
    Prices solve(BooleanSupplier stop) {
        return solve(Tuning.Relaxation.MAX_ROUNDS, stop);
    }

    Prices solve(int rounds, BooleanSupplier stop) {
        return solve(rounds, Tuning.Relaxation.TOLERANCE, stop);
    }

    Prices solve(int rounds, double tolerance, BooleanSupplier stop) {
        Prices best = new Prices(new double[load.length], Double.POSITIVE_INFINITY);
        if (goal == RelaxationGoal.OVERLOAD) {
            // Equal prices prove the mean load, which is worth having if the run is stopped early.
            Arrays.fill(multiplier, 0, problem.fibres(), 1.0 / problem.fibres());
            best = new Prices(multiplier.clone(), value(stop));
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
            double value = value(stop);
            double scale = goal == RelaxationGoal.OVERLOAD
                    ? Tuning.Relaxation.OVERLOAD_SLACK
                            * Arrays.stream(load).max().orElse(0)
                    : Math.abs(value);
            lastGain = value < best.value() - tolerance * scale / Tuning.Relaxation.PATIENT_ROUNDS ? round : lastGain;
            if (value < best.value()) {
                best = new Prices(multiplier.clone(), value);
            }
            if (best.value() - reached() <= tolerance * scale) {
                break;
            }
        }
        return best;
    }

    private double value(BooleanSupplier stop) {
        double value = LagrangianBound.of(problem, goal, multiplier, ifBlocked, Tuning.Routes.BRANCHES, stop)
                + LagrangianBound.worth(problem, multiplier, capacities);
        return goal == RelaxationGoal.OVERLOAD
                ? value / Math.max(Double.MIN_NORMAL, Arrays.stream(multiplier).sum())
                : value;
    }

    /** About the value of the shares, once they are cut down to the capacities. It only decides when to stop. */
    private double reached() {
        if (goal == RelaxationGoal.OVERLOAD) {
            return -IntStream.range(0, load.length)
                    .mapToDouble(fibre -> load[fibre] - capacities[fibre])
                    .max()
                    .orElse(0);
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
        for (int fibre = 0; fibre < load.length; fibre++) {
            value -= 2 * multiplier[fibre] * Math.max(0, load[fibre] - capacities[fibre]);
        }
        return value;
    }

    private void sweep() {
        updatePrices();
        for (int i = 0; i < requests.length; i++) {
            improve(requests[i], shares[i]);
        }
        updatePrices();
        System.arraycopy(prices, 0, multiplier, 0, prices.length);
    }

    private double price(int fibre) {
        return Math.max(0, multiplier[fibre] + stiffness * (load[fibre] - capacities[fibre] - overload));
    }

    /** Asked about overload, it first sets the overload at which the prices add up to 1, by Newton's method. */
    private void updatePrices() {
        for (int step = 0; goal == RelaxationGoal.OVERLOAD && step < 50; step++) {
            double sum = 0;
            int positive = 0;
            for (int fibre = 0; fibre < load.length; fibre++) {
                sum += price(fibre);
                positive += price(fibre) > 0 ? 1 : 0;
            }
            if (Math.abs(sum - 1) < 1e-9) {
                break;
            }
            overload = positive == 0
                    ? -Arrays.stream(capacities).max().orElse(0) - 1.0
                    : overload + (sum - 1) / (stiffness * positive);
        }
        Arrays.setAll(prices, this::price);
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
        Candidate from = held.candidate[worst];
        int fromLevel = held.level[worst];
        addLoad(change, best, bestLevel, 1);
        addLoad(change, from, fromLevel, -1);
        double curvature = stiffness * (squaredChange(best) + squaredChange(from));
        double amount = curvature > 0 ? Math.min(held.share[worst], (most - least) / curvature) : held.share[worst];
        held.take(worst, amount);
        held.add(best, bestLevel, amount);
        addLoad(load, best, bestLevel, amount);
        addLoad(load, from, fromLevel, -amount);
        reprice(best);
        reprice(from);
    }

    private void addLoad(double[] loads, @Nullable Candidate candidate, int level, double share) {
        for (int segment = 0; candidate != null && segment < candidate.segments(); segment++) {
            double slots = share * (candidate.slots(segment, level) + problem.guard());
            for (int fibre : candidate.fibres(segment)) {
                loads[fibre] += slots;
            }
            for (int junction : candidate.junctions(segment)) {
                loads[junction] += slots;
            }
            int site = sitePlace(candidate, segment);
            if (site >= 0) {
                loads[site] += share * RegeneratorSites.SLOTS_PER_CARRIER * candidate.regenerated(segment, level);
            }
        }
    }

    /** Where the load of the site before a segment is counted, or -1. */
    private int sitePlace(Candidate candidate, int segment) {
        int site =
                candidate.anyLimitedSite() && load.length > problem.junctions().endPlace()
                        ? candidate.limitedSite(segment)
                        : -1;
        return site < 0 ? -1 : problem.sites().place(site);
    }

    /** Adds up the squares of the change along a candidate, and clears it there. */
    private double squaredChange(@Nullable Candidate candidate) {
        double sum = 0;
        for (int segment = 0; candidate != null && segment < candidate.segments(); segment++) {
            for (int fibre : candidate.fibres(segment)) {
                sum += takeSquare(fibre);
            }
            for (int junction : candidate.junctions(segment)) {
                sum += takeSquare(junction);
            }
            int site = sitePlace(candidate, segment);
            sum += site < 0 ? 0 : takeSquare(site);
        }
        return sum;
    }

    private double takeSquare(int place) {
        double square = change[place] * change[place];
        change[place] = 0;
        return square;
    }

    private void reprice(@Nullable Candidate candidate) {
        for (int segment = 0; candidate != null && segment < candidate.segments(); segment++) {
            for (int fibre : candidate.fibres(segment)) {
                prices[fibre] = price(fibre);
            }
            for (int junction : candidate.junctions(segment)) {
                prices[junction] = price(junction);
            }
            int site = sitePlace(candidate, segment);
            if (site >= 0) {
                prices[site] = price(site);
            }
        }
    }
}
