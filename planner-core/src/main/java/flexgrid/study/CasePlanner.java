package flexgrid.study;

import flexgrid.limits.Cancel;
import flexgrid.model.Algorithm;
import flexgrid.model.CutPlan;
import flexgrid.model.EarlierPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.restoration.RestorationPlanner;
import flexgrid.run.Clocks;
import flexgrid.run.TimedRun;
import flexgrid.solver.Budget;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Plans the cases of one job, each within its share of the study's time and threads. */
public final class CasePlanner {
    /** Why a case was not started. */
    public static final String NO_TIME = "The time ended before its turn.";

    /** With no time limit, a case with unplaced required requests takes up to this many times its share: a minute for a question. */
    private static final int MOST_SHARES = 6;

    private final Options options;
    private final StudyProgress progress;

    /** The time of the case in hand. */
    private final Supplier<Budget> time;

    private final Supplier<Budget> questionTime;
    private final Clocks clocks;

    CasePlanner(
            Options options,
            StudyProgress progress,
            Supplier<Budget> time,
            Supplier<Budget> questionTime,
            Clocks clocks) {
        this.questionTime = questionTime;
        this.clocks = clocks;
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
        return new CasePlanner(
                options.withIterations(given == null ? steps : Math.min(given, steps)),
                progress,
                time,
                questionTime,
                clocks);
    }

    /** This planning, in which so many movable channels may change. */
    CasePlanner changing(int channels) {
        return new CasePlanner(options.withMaxChanges(channels), progress, time, questionTime, clocks);
    }

    public CasePlanner seeded(long seed) {
        return new CasePlanner(options.withSeed(seed), progress, time, questionTime, clocks);
    }

    public CasePlanner by(Algorithm algorithm) {
        return new CasePlanner(options.withAlgorithm(algorithm), progress, time, questionTime, clocks);
    }

    /** For one step of a case, which starts now with a share of the time that the case has left. */
    public CasePlanner part(double share) {
        Budget part = time.get().share(share);
        return new CasePlanner(options, progress, () -> part, questionTime, clocks);
    }

    /** This planning on top of what is lit, for a job that shares out its own time. */
    public CasePlanner onTopOf(EarlierPlan earlier, int maxChanges, Budget within) {
        return new CasePlanner(
                options.withLive(earlier.lightpaths())
                        .withEarlierClients(earlier.clients())
                        .withEarlierRestorations(earlier.restorations())
                        .withSwapCards(false)
                        .withMaxChanges(maxChanges),
                progress,
                () -> within,
                questionTime,
                clocks);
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

    /** What is left for all cases of the question. A case takes that only for work without which it has no result. */
    public Budget questionBudget() {
        return questionTime.get();
    }

    /** Whether the time has passed, or the study is cancelled. */
    public boolean over() {
        return time.get().over();
    }

    /** Plans with every request free to move but the pins, which keep the hardware that they have in the base. */
    public CaseResult afresh(Scenario edited, CaseResult base) {
        Scenario scenario = sound(edited, base);
        return result(scenario, plan(scenario, Transfer.of(base, scenario)), base);
    }

    /** The same for a whole case. With no limit given, it goes on while required requests are unplaced, and notes that. */
    Case afreshCase(String name, Scenario edited, CaseResult base) {
        if (options.timeLimit() != null || options.iterations() != null) {
            return Case.done(name, afresh(edited, base));
        }
        Scenario scenario = sound(edited, base);
        Budget left = budget().share(1);
        TimedRun.Result found = run(scenario, Transfer.of(base, scenario)).persisting(left, left.part(MOST_SHARES));
        stopIfCancelled();
        return Case.done(name, result(scenario, found.plan(), base)).noting(String.join(" ", found.notes()));
    }

    private static Scenario sound(Scenario edited, CaseResult base) {
        Scenario scenario = LiveNetwork.withModesOfPins(edited, base);
        QuestionChecks.sound("", scenario);
        return scenario;
    }

    private static CaseResult result(Scenario scenario, Plan plan, CaseResult base) {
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
        Plan plan = run(scenario, start).within(rest());
        stopIfCancelled();
        return plan;
    }

    /** Adds a plan for each cut to a plan of the working lightpaths. Pins, trunks and the earlier cuts stay if they can. It is not validated yet. */
    Plan restoring(Scenario scenario, Plan working, List<CutPlan> earlier) {
        Map<String, Request> requests = scenario.requestsById();
        List<Lightpath> staying = working.lightpaths().stream()
                .filter(each -> !requests.containsKey(each.request())
                        || requests.get(each.request()).pinned())
                .toList();
        Options around =
                options.withLive(staying).withEarlierClients(working.clients()).withEarlierRestorations(earlier);
        Plan plan =
                RestorationPlanner.plan(scenario, around, silent(), rest(), (bare, asked, follower, time) -> working);
        stopIfCancelled();
        return plan;
    }

    private Budget rest() {
        return budget().share(1).withSteps(Objects.requireNonNullElse(options.iterations(), Long.MAX_VALUE));
    }

    /** A cancelled plan is of no use to a study, so its run ends at its next report, and is not finished. Workers end by themselves. */
    private Progress silent() {
        Thread own = Thread.currentThread();
        return Progress.of(
                update -> {
                    if (Thread.currentThread().equals(own)) {
                        stopIfCancelled();
                    }
                },
                progress::cancelled);
    }

    private TimedRun run(Scenario scenario, List<Lightpath> start) {
        return new TimedRun(scenario, options.withStart(start), silent(), clocks);
    }

    /** The plan of a study's base, which Cancel cuts short and keeps. */
    TimedRun.Result base(Scenario scenario, List<Lightpath> start) {
        return new TimedRun(scenario, options.withStart(start), Progress.of(update -> {}, progress::cancelled), clocks)
                .plan();
    }

    public void stopIfCancelled() {
        Cancel.check(progress::cancelled);
    }
}
