package flexgrid.solver.engine;

import flexgrid.model.Objective;
import flexgrid.model.Progress;
import flexgrid.model.Provenance;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.objective.PlanBounds;
import flexgrid.solver.Budget;
import flexgrid.solver.bound.ProfitBound;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.search.SolutionSink;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The best plan of a run so far, and all that is proved. It keeps the user informed. */
final class Incumbent implements SolutionSink {
    private static final long REPORT_EVERY_MILLIS = 50;

    private final Problem problem;
    private final Progress progress;
    private final Budget budget;
    private final ObjectiveFunction objective;
    private final List<Provenance.Candidate> candidates = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private final Assignment best;
    private volatile long upperBound;
    /** Under min-cost, the bound that leaves the spectrum out. It still says something when not everything fits. */
    private long profitAlone;

    private int lowerBound;
    private Prices prices;
    private boolean infeasible;
    private String guarantee = "";
    private long reportedMillis = -REPORT_EVERY_MILLIS;
    private long steps;

    Incumbent(Problem problem, Progress progress, Budget budget) {
        this.problem = problem;
        this.progress = progress;
        this.budget = budget;
        objective = ObjectiveFunction.of(problem.scenario());
        best = new Assignment(problem);
        ProfitBound trivial = ProfitBound.trivial(problem);
        upperBound = trivial.profit();
        prices = trivial.prices();
    }

    @Override
    public Assignment best() {
        return best;
    }

    @Override
    public void offer(Assignment plan) {
        if (objective.isBetter(plan, best)) {
            best.adoptAll(plan);
        }
        if (budget.elapsed().toMillis() - reportedMillis >= REPORT_EVERY_MILLIS) {
            report(false);
        }
    }

    /** Offers the result of a method, and lists it in the plan. */
    void offer(String method, Assignment plan) {
        offer(plan);
        list(method, plan.profit());
    }

    /** A plan lists profits, which a search for the least cost does not know. */
    void list(String method, long profit) {
        if (problem.scenario().objective() != Objective.MIN_COST) {
            candidates.add(new Provenance.Candidate(method, problem.profits().value(profit)));
        }
    }

    @Override
    public void stepped(long count) {
        steps += count;
    }

    @Override
    public boolean metBy(Assignment plan) {
        return plan.profit() >= upperBound && plan.missing() == 0;
    }

    void report(boolean last) {
        Duration elapsed = budget.elapsed();
        reportedMillis = elapsed.toMillis();

        progress.report(new Progress.Update(
                elapsed,
                last ? 1 : Math.min(1, budget.used(steps)),
                objective.value(best).doubleValue(),
                Objects.requireNonNull(objective.bound(bounds())).doubleValue(),
                best.missing()));
    }

    void bound(ProfitBound bound) {
        prices = bound.prices();
        boundProfit(bound.profit());
    }

    void boundProfit(long proved) {
        upperBound = Math.min(upperBound, proved);
    }

    void boundAlone(ProfitBound bound) {
        profitAlone = bound.profit();
        bound(bound);
    }

    /** Takes a plan that is worth no less than the best, and is tidier. */
    void prefer(Assignment plan) {
        if (!objective.isBetter(best, plan)) {
            best.adoptAll(plan);
        }
    }

    /** Takes a plan in place of the best, whatever it is worth. All that is proved stays. */
    void replace(Assignment plan) {
        best.adoptAll(plan);
        candidates.clear();
        guarantee = "";
    }

    void boundSpan(int proved) {
        lowerBound = Math.max(lowerBound, proved);
    }

    void proveInfeasible(List<String> proofs) {
        infeasible |= !proofs.isEmpty();
        notes.addAll(proofs);
    }

    void guarantee(String text) {
        guarantee = text;
    }

    String guarantee() {
        return guarantee;
    }

    /** A plan that lacks required requests can earn more than any valid plan. The bound shown is never below it. */
    long upperBound() {
        return best.missing() > 0 ? Math.max(upperBound, best.profit()) : upperBound;
    }

    long steps() {
        return steps;
    }

    int lowerBound() {
        return lowerBound;
    }

    Prices prices() {
        return prices;
    }

    boolean infeasible() {
        return infeasible;
    }

    /** In the scenario's own money. */
    PlanBounds bounds() {
        return new PlanBounds(
                problem.profits().value(upperBound()),
                lowerBound,
                problem.profits().value(-(best.missing() > 0 ? profitAlone : upperBound)));
    }

    List<Provenance.Candidate> candidates() {
        return candidates;
    }

    List<String> notes() {
        return notes;
    }
}
