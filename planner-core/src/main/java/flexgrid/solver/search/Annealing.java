package flexgrid.solver.search;

import flexgrid.model.Objective;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link Annealer} is given: an acceptor, and workers that each have a move and a score.
 *
 * @param stepsInRound how many steps a worker makes before the workers share their moves
 * @param keepsEveryBest whether a worker's best plan within a round is offered too, and not only the plan at its end
 * @param mayEnd what a plan that meets the bound on profit must also pass to end the search
 */
public record Annealing(
        PricedCandidates priced,
        Metropolis acceptor,
        int stepsInRound,
        boolean keepsEveryBest,
        Predicate<Assignment> mayEnd,
        Workers workers) {

    interface Workers {
        /** It starts work at a share of the way along the network, so that workers keep out of each other's way. */
        AnnealingWorker make(SpectrumState state, FastRandom random, double startShare);
    }

    /** For the most profit. The shortfall is the share by which quick plans of the problem miss the bound. */
    public static Annealing forProfit(Problem problem, PricedCandidates priced, double shortfall, Chaining chaining) {
        CoolingSchedule cooling = new CoolingSchedule(priced, shortfall, chaining);
        RequestsByFibre byFibre = new RequestsByFibre(problem, priced);
        int steps = chaining == Chaining.LONG ? Tuning.Chain.STEPS_IN_ROUND : Tuning.Steps.IN_ROUND;
        return new Annealing(priced, cooling.acceptor(), steps, false, plan -> true, (state, random, startShare) -> {
            AnnealingMove ruin = new RuinAndRecreate(state, priced, byFibre, cooling, startShare, random);
            AnnealingMove move = ruin;
            if (chaining != Chaining.NONE) {
                AnnealingMove chain = new EjectionChain(state, priced, byFibre, chaining.maxPushes, random);
                move = leastGain -> (random.unit() < Tuning.Chain.SHARE ? chain : ruin).make(leastGain);
            }
            return new AnnealingWorker(state, random, move, new ProfitScore(priced, cooling.firstPriceShare()));
        });
    }

    /** For the least cost. It may block requests on its way, unless it keeps them served. Once stopped, it is not fit for use. */
    public static Annealing forCost(
            Problem problem, PricedCandidates priced, boolean keepsServed, BooleanSupplier stop) {
        CostedRoutes routes = new CostedRoutes(problem, priced.prices, stop);
        Metropolis acceptor = new Metropolis(Tuning.Cost.HOT * routes.meanCost, Tuning.Cost.COLD * routes.meanCost);
        return new Annealing(
                priced, acceptor, Tuning.Cost.STEPS_IN_ROUND, true, plan -> true, (state, random, startShare) -> {
                    CostScore score = new CostScore(problem, routes, keepsServed);
                    return new AnnealingWorker(
                            state, random, new CostMove(state, priced, routes, score, random), score);
                });
    }

    /** For any objective, from a plan that the rules allow. Under min-spectrum it may end at the least span. Once stopped, it is not fit for use. */
    public static Annealing forFewChanges(
            Problem problem, PricedCandidates priced, ChangeRules rules, int leastSpan, BooleanSupplier stop) {
        boolean bySpan = problem.scenario().objective() == Objective.MIN_SPECTRUM;
        double scale = new ChangeScore(problem, priced, rules, false).scale;
        CostedRoutes routes = problem.scenario().objective() == Objective.MIN_COST
                ? new CostedRoutes(problem, priced.prices, stop)
                : null;
        return new Annealing(
                priced,
                new Metropolis(Tuning.Changes.HOT * scale, Tuning.Changes.COLD * scale),
                Tuning.Steps.IN_ROUND,
                true,
                plan -> !bySpan || plan.slotsSpanned() <= leastSpan,
                changing(problem, priced, rules, false, routes));
    }

    /** For a plan that is as good as the best, and disturbs less. */
    public static Annealing forLeastDisturbance(Problem problem, PricedCandidates priced, ChangeRules rules) {
        return new Annealing(
                priced,
                new Metropolis(
                        Tuning.Changes.HOT * ChangeScore.CALM_PRICE, Tuning.Changes.COLD * ChangeScore.CALM_PRICE),
                Tuning.Steps.IN_ROUND,
                true,
                plan -> false,
                changing(problem, priced, rules, true, null));
    }

    /** With routes, some moves are those for the least cost, which cut a route where the spectrum lets them. */
    private static Workers changing(
            Problem problem, PricedCandidates priced, ChangeRules rules, boolean calms, @Nullable CostedRoutes routes) {
        return (state, random, startShare) -> {
            ChangeScore score = new ChangeScore(problem, priced, rules, calms);
            AnnealingMove change = new ChangeMove(state, priced, rules, score, random);
            if (routes == null) {
                return new AnnealingWorker(state, random, change, score);
            }
            CostScore cost = new CostScore(problem, routes, true);
            cost.begin(state.assignment(), 1);
            AnnealingMove cheapen = new CostMove(state, priced, routes, cost, random);
            return new AnnealingWorker(
                    state,
                    random,
                    leastGain -> (random.unit() < Tuning.Changes.COST_MOVE_SHARE ? cheapen : change).make(leastGain),
                    score);
        };
    }
}
