package flexgrid.solver.engine;

import flexgrid.edit.RequestEdits;
import flexgrid.model.Algorithm;
import flexgrid.model.InputException;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.routing.Network;
import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.bound.PricedRoutes;
import flexgrid.solver.exact.BranchAndBound;
import flexgrid.solver.explain.Overloads;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.RoutingTime;
import flexgrid.solver.search.Annealer;
import flexgrid.solver.search.Annealing;
import flexgrid.solver.search.FastRandom;
import flexgrid.solver.search.PricedCandidates;
import flexgrid.solver.search.WorkerPool;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run of the planner on a checked scenario: the problem, the budget and the best so far, which its steps share. */
public final class PlanningRun {
    private static final int MAX_THREADS = 256;
    private static final int REQUESTS_SAMPLED = 100;
    private static final Duration MAX_OVERTIME = Duration.ofMillis(250);
    private static final double OVERTIME_SHARE = 0.1;

    private final Options options;
    private final Budget whole;
    private final Problem problem;
    private final LineProblems lines;
    private final String instanceClass;
    /** Half of the time for finishing is for the reasons, and half for the rest of the plan and its validation. */
    private final Budget untilChecks;

    private final Budget budget;
    private final Budget untilFinish;
    private final Duration mostTidying;
    private final Incumbent incumbent;
    private final FastRandom seeds;

    private PlanningRun(Problem problem, Options options, Progress progress, Budget whole) {
        this.options = options;
        this.problem = problem;
        this.whole = whole;
        lines = new LineProblems(problem);
        instanceClass = lines.instanceClass();
        Duration finishing = timeToFinish(problem, whole.elapsed());
        untilFinish = whole.keeping(finishing.plus(timeForUnrouted(problem, whole)));
        untilChecks = whole.keeping(finishing.dividedBy(2));
        mostTidying = whole.part(Tuning.Time.TIDYING);
        Duration tidying = Duration.ofNanos(
                Tuning.Time.TIDYING_NANOS + Tuning.Time.TIDYING_NANOS_PER_REQUEST * problem.requests());
        budget = Solver.of(options.algorithm()).tidies()
                ? untilFinish.keeping(Collections.min(List.of(tidying, mostTidying)))
                : untilFinish;
        incumbent = new Incumbent(problem, progress, budget);
        seeds = new FastRandom(options.seed());
    }

    private PlanningRun(PlanningRun run, Budget part) {
        options = run.options;
        whole = run.whole;
        problem = run.problem;
        lines = run.lines;
        instanceClass = run.instanceClass;
        untilChecks = run.untilChecks;
        budget = part;
        untilFinish = part;
        mostTidying = run.mostTidying;
        incumbent = run.incumbent;
        seeds = run.seeds;
    }

    /** Explaining and validating a plan takes at most half as long again as checking and preparing its scenario did. */
    private static Duration timeToFinish(Problem problem, Duration preparing) {
        long nanosEach = problem.modes().quality().isPresent()
                ? Tuning.Time.FINISH_NANOS_WITH_MARGINS
                : problem.network().isForest()
                        ? Tuning.Time.FINISH_NANOS_PER_REQUEST
                        : Tuning.Time.FINISH_NANOS_PER_MESH_REQUEST;
        return Duration.ofNanos(Math.min(preparing.toNanos() * 3 / 2, nanosEach * problem.requests()));
    }

    /** To say why a request has no route takes further searches. */
    private static Duration timeForUnrouted(Problem problem, Budget whole) {
        long unrouted = IntStream.range(0, problem.requests())
                .filter(r -> problem.candidates(r).length == 0 && !problem.lackedTimeToRoute(r))
                .count();
        return Collections.min(List.of(
                Duration.ofNanos(unrouted * Tuning.Time.FINISH_NANOS_PER_UNROUTED),
                whole.share(1).part(Tuning.Time.UNROUTED_REASONS)));
    }

    /** The limits of a run, which starts now. */
    public static Budget start(Options options, Progress progress, LongSupplier nanoClock) {
        boolean needsLimit = options.timeLimit() == null
                && options.iterations() == null
                && !Solver.of(options.algorithm()).endsSoon();
        return Budget.of(
                nanoClock,
                needsLimit ? Options.DEFAULT_TIME_LIMIT : options.timeLimit(),
                options.iterations(),
                progress::cancelled);
    }

    /** The plan has not been validated yet. */
    public static Plan plan(Scenario scenario, Options options, Progress progress, Budget whole) {
        if (!options.live().isEmpty()) {
            return new EarlierPlanRun(scenario, options, progress, whole).plan();
        }
        PlanningRun run = prepared(scenario, options, progress, whole);
        Solver.of(options.algorithm()).solve(run);
        return run.finish();
    }

    /** A run with its first routes, and with the proofs that need no search. */
    static PlanningRun prepared(Scenario scenario, Options options, Progress progress, Budget whole) {
        Solver solver = Solver.of(options.algorithm());
        // A line algorithm applies only if every request has its route.
        boolean strict = options.timeLimit() != null && !(solver instanceof LineSolver);
        Problem problem = Problem.of(
                scenario, solver.firstRoutes(scenario), strict ? RoutingTime.within(whole) : RoutingTime.around(whole));
        PlanningRun run = new PlanningRun(problem, options, progress, whole);
        if (solver.obstacle(problem, run.lines).isPresent()) {
            throw new InputException(
                    "", Objects.requireNonNull(obstacles(problem, run.lines).get(options.algorithm())));
        }
        run.incumbent.proveInfeasible(Overloads.plain(problem));
        if (run.incumbent.infeasible()) {
            run.incumbent.boundSpan(problem.slots() + 1);
        }
        return run;
    }

    Plan finish() {
        LastPass lastPass = options.algorithm() == Algorithm.AUTO
                ? LastPass.of(problem, incumbent, overtime(untilFinish))
                : LastPass.NONE;
        incumbent.report(true);
        Budget finishing = untilChecks.share(1);
        BooleanSupplier late = () -> finishing.over()
                && (finishing.elapsed().toNanos() > Tuning.Time.FULL_REASONS_NANOS
                        || (options.timeLimit() != null && whole.farOver()));
        return new PlanAssembler(problem, incumbent).assemble(options.algorithm(), instanceClass, lastPass, late);
    }

    /** Ends a last step that starts now: at the limit, but not before it has had a tenth of the limit, up to a quarter of a second. */
    static BooleanSupplier overtime(Budget whole) {
        Budget rest = whole.share(1);
        Duration least = Collections.min(List.of(MAX_OVERTIME, whole.part(OVERTIME_SHARE)));
        return () -> rest.over() && (!whole.timed() || rest.elapsed().compareTo(least) >= 0);
    }

    /** This run with a share of the time that is left. What it finds and proves goes to the same incumbent. */
    PlanningRun part(double share) {
        return new PlanningRun(this, budget.share(share));
    }

    /** The algorithms that cannot plan a scenario, each with the reason and what to use instead. */
    public static Map<Algorithm, String> obstacles(Scenario scenario) {
        // What keeps a line algorithm from some requests of a mesh keeps it from all, and those take long to route.
        if (scenario.requests().size() > 2 * REQUESTS_SAMPLED && !new Network(scenario.topology()).isForest()) {
            List<Request> sample = IntStream.range(0, scenario.requests().size())
                    .filter(r ->
                            r < REQUESTS_SAMPLED || scenario.requests().get(r).pinned())
                    .mapToObj(scenario.requests()::get)
                    .toList();
            Map<Algorithm, String> found = obstaclesToAll(RequestEdits.replaceAll(scenario, sample));
            if (Stream.of(Algorithm.values())
                    .allMatch(each -> found.containsKey(each) || !(Solver.of(each) instanceof LineSolver))) {
                return found;
            }
        }
        return obstaclesToAll(scenario);
    }

    private static Map<Algorithm, String> obstaclesToAll(Scenario scenario) {
        Problem problem = Problem.of(scenario, 2, () -> false);
        return obstacles(problem, new LineProblems(problem));
    }

    private static Map<Algorithm, String> obstacles(Problem problem, LineProblems lines) {
        Map<Algorithm, String> found = new EnumMap<>(Algorithm.class);
        List<String> others = new ArrayList<>();
        for (Algorithm algorithm : Algorithm.values()) {
            Solver solver = Solver.of(algorithm);
            solver.obstacle(problem, lines).ifPresent(cause -> found.put(algorithm, cause));
            if (solver instanceof LineSolver && !found.containsKey(algorithm)) {
                others.add(algorithm.id());
            }
        }
        String remedy = "Use auto" + (others.isEmpty() ? "" : ", or " + String.join(" or ", others)) + ".";
        found.replaceAll((algorithm, cause) -> algorithm.id() + " does not apply: " + cause + ". " + remedy);
        return Collections.unmodifiableMap(found);
    }

    Options options() {
        return options;
    }

    Problem problem() {
        return problem;
    }

    LineProblems lines() {
        return lines;
    }

    Budget budget() {
        return budget;
    }

    /** For the last step, which starts now. */
    Budget tidyingBudget() {
        return untilFinish.within(mostTidying);
    }

    Incumbent incumbent() {
        return incumbent;
    }

    int threads() {
        return Math.min(WorkerPool.threads(options), MAX_THREADS);
    }

    long nextSeed() {
        return seeds.next();
    }

    /** Anneals from the best plan, over the whole of a part of the budget. */
    void cool(Annealing annealing, Budget part) {
        Annealer.cool(problem, annealing, part, threads(), nextSeed(), incumbent);
    }

    /** Whether the best plan is not yet proved the best for profit or cost, and there is time left. */
    boolean unfinished() {
        return !incumbent.metBy(incumbent.best()) && !budget.over();
    }

    /** Turns true once a share of the time that is now left has passed, or the run is cancelled. */
    BooleanSupplier until(double share) {
        return budget.share(share)::over;
    }

    /** Gives each request some routes that are short and cheap at these prices, and keeps the best of all that it has. */
    PricedCandidates pricedCandidates(Prices prices, int addedRoutes, int keptRoutes) {
        if (IntStream.range(0, problem.requests()).anyMatch(r -> !problem.complete(r))) {
            new PricedRoutes(problem, prices, Tuning.Routes.TOLL_SHARE, addedRoutes)
                    .addAll(until(Tuning.Time.PRICED_ROUTES));
        }
        return new PricedCandidates(problem, prices, BranchAndBound.applies(problem) ? Integer.MAX_VALUE : keptRoutes);
    }
}
