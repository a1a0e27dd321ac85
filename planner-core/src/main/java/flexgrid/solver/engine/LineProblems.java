package flexgrid.solver.engine;

import flexgrid.model.Algorithm;
import flexgrid.routing.Network;
import flexgrid.solver.Budget;
import flexgrid.solver.line.Flow;
import flexgrid.solver.line.LineAlgorithm;
import flexgrid.solver.line.LineSolution;
import flexgrid.solver.line.Paging;
import flexgrid.solver.line.ProperFsap;
import flexgrid.solver.line.UniformPtas;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.LineGroups;
import flexgrid.solver.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The parts of a problem that are lines, as instances for the paper's algorithms. */
final class LineProblems {

    /** An algorithm, and the name under which a plan lists its result. */
    private record Listed(Algorithm name, LineAlgorithm solver) {}

    private final Problem problem;
    private final LineGroups lines;
    private final List<LineSubproblem> subproblems;

    LineProblems(Problem problem) {
        this.problem = problem;
        lines = LineGroups.of(problem);
        subproblems = lines.groups().stream()
                .map(group -> new LineSubproblem(problem, group))
                .toList();
    }

    LineGroups groups() {
        return lines;
    }

    List<LineSubproblem> subproblems() {
        return subproblems;
    }

    /** For auto: runs whatever applies to each group, and returns a plan with the best result of each; null if nothing applies. */
    @Nullable
    Assignment bestOfEach(double epsilon, Budget budget, Incumbent incumbent) {
        Assignment plan = new Assignment(problem);
        Assignment trial = new Assignment(problem);
        long bound = plan.profit();
        int solved = 0;
        Set<String> guarantees = new LinkedHashSet<>();
        Map<Algorithm, Long> earned = new LinkedHashMap<>();
        for (LineSubproblem group : subproblems) {
            LineSolution best = null;
            long groupBound = Long.MAX_VALUE;
            for (Listed listed : group.beyondTheModel().isPresent() ? List.<Listed>of() : forAuto()) {
                LineAlgorithm solver = listed.solver();
                if ((best != null && best.profit() >= groupBound)
                        || group.obstacle(solver).isPresent()) {
                    continue;
                }
                LineSolution solution = group.solve(solver, epsilon, budget::over, trial);
                groupBound = Math.min(groupBound, solution.upperBound());
                earned.merge(listed.name(), solution.profit(), Long::sum);
                if (solution.feasible() && (best == null || solution.profit() > best.profit())) {
                    best = solution;
                    Arrays.stream(group.requests()).forEach(r -> plan.adopt(r, trial));
                }
            }
            if (best != null) {
                solved++;
                bound += groupBound;
                guarantees.add(best.guarantee());
            }
        }
        if (solved == 0) {
            return null;
        }
        earned.forEach((algorithm, profit) -> incumbent.list(algorithm.id(), profit));
        boolean whole = solved == subproblems.size()
                && lines.others().isEmpty()
                && IntStream.range(0, problem.requests()).allMatch(problem::complete);
        if (whole) {
            incumbent.boundProfit(bound);
            incumbent.guarantee("No worse than the paper's algorithms, whose own plan is proved thus. "
                    + scope(guarantees, !problem.contiguous(), false));
        }
        return plan;
    }

    private List<Listed> forAuto() {
        return problem.contiguous()
                ? List.of(
                        new Listed(Algorithm.UNIFORM_PTAS, new UniformPtas()),
                        new Listed(Algorithm.PROPER_FSAP, ProperFsap.withoutLps()))
                : List.of(new Listed(Algorithm.PAGING, new Paging()), new Listed(Algorithm.FLOW, new Flow()));
    }

    /** The guarantees of the groups, with what limits them. */
    String scope(Set<String> guarantees, boolean split, boolean named) {
        if (!problem.profits().exact()) {
            return "";
        }
        String text = guarantees.size() <= 1
                ? String.join("", guarantees)
                : "Stretch by stretch of the line: "
                        + guarantees.stream().limit(4).collect(Collectors.joining(" "))
                        + (guarantees.size() > 4 ? " And so on." : "");
        return named && !split && !problem.contiguous() && !text.isEmpty()
                ? "Among plans of one block a request: " + text
                : text;
    }

    /** The kind of problem, such as "proper line" or "mesh, non-contiguous". */
    String instanceClass() {
        boolean line = problem.network().shape() == Network.Shape.LINE;
        String shape = problem.network().shape().name().toLowerCase(Locale.ROOT);
        List<String> traits = new ArrayList<>();
        if (lines.others().isEmpty()
                && !subproblems.isEmpty()
                && subproblems.stream().allMatch(group -> group.beyondTheModel().isEmpty())) {
            if (subproblems.stream().allMatch(group -> group.preconditions().proper())) {
                traits.add("proper");
            }
            if (subproblems.stream().allMatch(group -> group.preconditions().uniform())) {
                traits.add("uniform");
            }
            traits.add((traits.isEmpty() ? "general " : "") + (line ? shape : "lines in a " + shape));
        } else {
            traits.add(line && !(subproblems.isEmpty() && lines.others().isEmpty()) ? "constrained line" : shape);
        }
        return String.join(" ", traits) + (problem.contiguous() ? "" : ", non-contiguous");
    }
}
