package flexgrid.study;

import flexgrid.Planner;
import flexgrid.model.Algorithm;
import flexgrid.model.Lightpath;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.solver.Budget;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Plans the cases of one job, each within its share of the study's time and threads. */
public final class CasePlanner {
    private final Options options;
    private final StudyProgress progress;

    /** The time of the case in hand. */
    private final Supplier<Budget> time;

    CasePlanner(Options options, StudyProgress progress, Supplier<Budget> time) {
        this.options = options;
        this.progress = progress;
        this.time = time;
    }

    public Options options() {
        return options;
    }

    /** This planning, with at most so many search steps. */
    public CasePlanner briefly(long steps) {
        Long given = options.iterations();
        return new CasePlanner(options.withIterations(given == null ? steps : Math.min(given, steps)), progress, time);
    }

    public CasePlanner seeded(long seed) {
        return new CasePlanner(options.withSeed(seed), progress, time);
    }

    public CasePlanner by(Algorithm algorithm) {
        return new CasePlanner(options.withAlgorithm(algorithm), progress, time);
    }

    /** For one step of a case, which starts now with a share of the time that the case has left. */
    public CasePlanner part(double share) {
        Budget part = time.get().share(share);
        return new CasePlanner(options, progress, () -> part);
    }

    public boolean cancelled() {
        return progress.cancelled();
    }

    public void report(String caseName, double fraction) {
        progress.reportCase(caseName, fraction);
    }

    /** The time of the case in hand. */
    public Budget budget() {
        return time.get();
    }

    /** Whether the time has passed, or the study is cancelled. */
    public boolean over() {
        return time.get().over();
    }

    /** Plans with every request free to move but the pins, which keep the hardware that they have in the base. */
    public CaseResult afresh(Scenario edited, CaseResult base) {
        Scenario scenario = LiveNetwork.withModesOfPins(edited, base);
        QuestionChecks.sound("", scenario);
        Plan plan = plan(scenario, Transfer.of(base, scenario));
        boolean rescaled =
                scenario.grid().slotMHz() != base.scenario().grid().slotMHz() && Regrid.mayHaveRounded(scenario);
        return new CaseResult(scenario, plan, List.of(), rescaled);
    }

    /** Plans around live channels. The paper's algorithms know no pins, so auto stands in for them. */
    public CaseResult aroundPins(Scenario scenario, List<Lightpath> start) {
        CasePlanner planner = options.algorithm() == Algorithm.FIRST_FIT ? this : by(Algorithm.AUTO);
        return CaseResult.of(scenario, planner.plan(scenario, start));
    }

    /** Throws {@link CancellationException} in place of a plan that was cut short. */
    public Plan plan(Scenario scenario, List<Lightpath> start) {
        stopIfCancelled();
        Plan plan = planUntilCancelled(scenario, start);
        stopIfCancelled();
        return plan;
    }

    Plan planUntilCancelled(Scenario scenario, List<Lightpath> start) {
        Budget left = time.get().share(1);
        return Planner.plan(
                scenario, options.withStart(start).withTimeLimit(left.timed() ? left.part(1) : null), new Progress() {
                    @Override
                    public void report(Update update) {}

                    @Override
                    public boolean cancelled() {
                        return progress.cancelled();
                    }
                });
    }

    public void stopIfCancelled() {
        if (progress.cancelled()) {
            throw new CancellationException();
        }
    }
}
