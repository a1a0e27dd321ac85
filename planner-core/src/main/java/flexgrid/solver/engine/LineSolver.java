package flexgrid.solver.engine;

import flexgrid.model.Objective;
import flexgrid.solver.Tuning;
import flexgrid.solver.explain.Phrases;
import flexgrid.solver.line.LineAlgorithm;
import flexgrid.solver.line.LineSolution;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** One of the paper's algorithms, asked for by name. Every request must lie on a line. */
record LineSolver(LineAlgorithm algorithm) implements Solver {
    @Override
    public Optional<String> obstacle(Problem problem, LineProblems lines) {
        Objective objective = problem.scenario().objective();
        if (objective != Objective.MAX_PROFIT) {
            return Optional.of("it plans for the most profit, and the goal is " + objective.id());
        }
        if (algorithm.splitsBlocks() && problem.contiguous()) {
            return Optional.of(
                    "it gives a request several blocks, which needs a non-contiguous scenario (\"contiguous\": false in its file)");
        }
        for (int r = 0; r < problem.requests(); r++) {
            if (!problem.complete(r)
                    || problem.candidates(r).length > 1
                    || problem.request(r).protection() != null) {
                return Optional.of("it plans a line, and " + Phrases.describe(problem.request(r))
                        + ", can take more than one route");
            }
        }
        List<Integer> others = lines.groups().others();
        if (!others.isEmpty()) {
            return Optional.of("the requests that compete with " + Phrases.describe(problem.request(others.get(0)))
                    + ", do not lie on one line, or mix one-way with two-way");
        }
        return lines.subproblems().stream()
                .flatMap(line -> line.beyondTheModel().or(() -> line.obstacle(algorithm)).stream())
                .findFirst();
    }

    @Override
    public boolean endsSoon() {
        return algorithm.endsSoon();
    }

    @Override
    public void solve(PlanningRun run) {
        Problem problem = run.problem();
        Incumbent incumbent = run.incumbent();
        BooleanSupplier stop = run.until(Tuning.Time.NAMED_ALGORITHM);
        List<LineSubproblem> lines = run.lines().subproblems();
        Assignment plan = new Assignment(problem);
        long bound = plan.profit();
        Set<String> guarantees = new LinkedHashSet<>();
        Map<String, Long> candidates = new LinkedHashMap<>();
        Map<String, Integer> listedBy = new HashMap<>();
        for (LineSubproblem line : lines) {
            LineSolution solution = line.solve(algorithm, run.options().epsilon(), stop, plan);
            bound += problem.contiguous() ? solution.upperBound() : solution.relaxedBound();
            guarantees.add(solution.guarantee());
            solution.candidates().forEach((name, profit) -> {
                candidates.merge(name, profit, Long::sum);
                listedBy.merge(name, 1, Integer::sum);
            });
        }
        candidates.forEach((name, profit) -> {
            if (listedBy.getOrDefault(name, 0) == lines.size()) {
                incumbent.list(name, profit);
            }
        });
        incumbent.offer(plan);
        if (plan.missing() == 0) {
            incumbent.boundProfit(bound);
        }
        incumbent.guarantee(run.lines().scope(guarantees, algorithm.splitsBlocks(), true));
        ObjectiveSolver.of(run).bound(run);
    }
}
