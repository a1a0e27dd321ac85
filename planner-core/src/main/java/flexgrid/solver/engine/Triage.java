package flexgrid.solver.engine;

import flexgrid.edit.RequestEdits;
import flexgrid.model.Demand;
import flexgrid.model.Favour;
import flexgrid.model.Lightpath;
import flexgrid.model.Objective;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.objective.Priorities;
import flexgrid.objective.Priorities.Rank;
import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.exact.BranchAndBound;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses whom to serve when not all that must be served fits. For each rank in turn that is a search for the most profit, in
 * which the higher ranks are required, and each request of that rank earns its weight.
 */
final class Triage {
    /** The share of its time after which a search that still blocks a request gives up on serving all. */
    static final double SERVING_ALL = 0.6;

    /** The share of the time left for each pass that adds blocked requests. */
    private static final double FILLING = 0.2;

    private Triage() {}

    /** Whether the best plan leaves out a request that must be served, and that has a route. */
    static boolean isNeeded(PlanningRun run) {
        return run.incumbent().best().missing() > 0
                && (lacks(run, Rank.PINNED) || lacks(run, Rank.REQUIRED) || lacks(run, Rank.ORDINARY));
    }

    private static boolean lacks(PlanningRun run, Rank rank) {
        Problem problem = run.problem();
        return IntStream.range(0, problem.requests())
                .anyMatch(r -> problem.priorities().rank(r) == rank
                        && !run.incumbent().best().served(r)
                        && problem.candidates(r).length > 0);
    }

    /** Adds those that have room, or can take it from a lower rank. */
    static void fill(PlanningRun run) {
        if (run.incumbent().best().missing() > 0) {
            LastPass.forRequired(run.problem(), run.incumbent(), run.until(FILLING));
        }
    }

    /** It takes at most a share of the time that is left. */
    static void run(PlanningRun run, double share) {
        Budget budget = run.budget().share(share);
        fill(run);
        if (lacks(run, Rank.REQUIRED)) {
            boolean more = IntStream.range(0, run.problem().requests())
                    .anyMatch(r -> run.problem().priorities().rank(r) == Rank.ORDINARY);
            choose(run, Rank.REQUIRED, budget.share(more ? 0.5 : 1));
        }
        if (lacks(run, Rank.ORDINARY)) {
            choose(run, Rank.ORDINARY, budget.share(1));
        }
    }

    private static void choose(PlanningRun run, Rank rank, Budget budget) {
        if (budget.over()) {
            return;
        }
        Problem problem = run.problem();
        Incumbent incumbent = run.incumbent();
        Scenario weighed = weighed(problem, incumbent.best(), rank);
        // No bound shows that a choice is the best, so a small one would be sought until the time is up.
        Budget part = problem.requests() <= BranchAndBound.MAX_REQUESTS
                ? budget.atMost((long) Tuning.Steps.BRIEF_COOLINGS_IF_INFEASIBLE * Tuning.Steps.MIN_BRIEF)
                : budget;
        Progress alive = Progress.of(update -> incumbent.report(false), () -> false);
        PlanningRun inner = PlanningRun.prepared(
                weighed, run.options().withStart(lightpaths(problem, incumbent.best())), alive, part);
        PortfolioSolver.start(inner);
        ProfitSearch.bound(inner, inner.until(Tuning.Time.PROFIT_BOUND));
        new ProfitSearch(inner, true).run(null);
        incumbent.offer(WarmStart.of(
                problem, lightpaths(inner.problem(), inner.incumbent().best())));
        fill(run);
    }

    /** The served requests of higher ranks, and all of one rank. */
    private static Scenario weighed(Problem problem, Assignment best, Rank rank) {
        Priorities priorities = problem.priorities();
        Scenario scenario = problem.scenario();
        List<Request> requests = IntStream.range(0, problem.requests())
                .filter(r -> priorities.rank(r) == rank || (priorities.rank(r).compareTo(rank) < 0 && best.served(r)))
                .mapToObj(r -> {
                    Request request = problem.request(r);
                    Demand owed = request.pinned() ? request.demand() : Priorities.owed(scenario, request);
                    Request earning = request.withDemand(earning(owed, priorities.weight(r)))
                            .withRequired(priorities.rank(r) != rank);
                    return request.pinned() ? RequestEdits.held(earning, Lightpaths.of(problem, best, r)) : earning;
                })
                .toList();
        return RequestEdits.replaceAll(scenario, requests).withObjective(Objective.MAX_PROFIT);
    }

    private static Demand earning(Demand demand, long profit) {
        BigDecimal each =
                BigDecimal.valueOf(profit).divide(BigDecimal.valueOf(Priorities.size(demand)), MathContext.DECIMAL64);
        return demand instanceof Demand.Rate rate
                ? rate.withProfitPerGbps(each)
                : ((Demand.Width) demand).withProfitPerSlot(each);
    }

    private static List<Lightpath> lightpaths(Problem problem, Assignment plan) {
        return IntStream.range(0, problem.requests())
                .filter(plan::served)
                .mapToObj(r -> Lightpaths.of(problem, plan, r))
                .toList();
    }

    /** What a plan says of its choice, if it had one to make. */
    static Optional<String> note(Problem problem, Assignment plan) {
        Scenario scenario = problem.scenario();
        boolean rates = scenario.requests().stream().anyMatch(request -> request.demand() instanceof Demand.Rate);
        String most = scenario.favour() == Favour.REQUESTS ? "requests" : rates ? "Gb/s" : "slots";
        return plan.missing() == 0
                        || IntStream.range(0, problem.requests())
                                .noneMatch(
                                        r -> problem.required(r) && !plan.served(r) && problem.candidates(r).length > 0)
                ? Optional.empty()
                : Optional.of("Not everything is carried. The plan favours live channels, then "
                        + (scenario.objective() == Objective.MAX_PROFIT
                                ? "the most " + most + " of what is required, then profit."
                                : "required requests, then the most " + most + "."));
    }
}
