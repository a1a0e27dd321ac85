package flexgrid.run;

import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.design.LinkPlanner;
import flexgrid.live.LivePlanner;
import flexgrid.model.Algorithm;
import flexgrid.model.Fault;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.objective.PlanTotals;
import flexgrid.optics.SeparateCarriers;
import flexgrid.restoration.RestorationPlanner;
import flexgrid.solver.Budget;
import flexgrid.solver.engine.PlanningRun;
import flexgrid.solver.engine.UpgradeAdvice;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks, plans and validates. With no time limit, it goes on while that is of use. */
public final class TimedRun {
    /** A search that ends before this share of its budget has nothing left to try. */
    private static final double EXHAUSTED = 0.5;

    private final Scenario scenario;
    private final Options options;
    private final Progress progress;
    private final Clocks clocks;

    public TimedRun(Scenario scenario, Options options, Progress progress, Clocks clocks) {
        this.scenario = scenario;
        this.options = options;
        this.progress = progress;
        this.clocks = clocks;
    }

    /** A plan, and what there is to say of its time. The plan's notes say the same. */
    public record Result(Plan plan, List<String> notes) {
        private Result noting(Optional<String> note) {
            return note.map(text -> new Result(
                            plan.withNote(text),
                            Stream.concat(notes.stream(), Stream.of(text)).toList()))
                    .orElse(this);
        }
    }

    /** Within the limits of the options. */
    public Result plan() {
        return plan(PlanningRun.start(options, progress, clocks.wall()));
    }

    /** The same, with a note on what would make room for the blocked requests. */
    public Result advised() {
        Budget whole = PlanningRun.start(options, progress, clocks.wall());
        Result found = plan(UpgradeAdvice.leavingTime(scenario, options, whole));
        return new Result(UpgradeAdvice.addedTo(scenario, found.plan(), options, whole), found.notes());
    }

    /** The budget is that of the limits that were given. With none, the run keeps its own time. */
    private Result plan(Budget given) {
        if (options.timeLimit() == null && options.iterations() != null) {
            return new Result(within(given), List.of());
        }
        WorkClock clock = new WorkClock(clocks);
        if (options.timeLimit() != null) {
            Plan plan = within(given);
            boolean lacked = plan.status() != Status.OPTIMAL && given.used(0) >= EXHAUSTED && !progress.cancelled();
            return new Result(plan, List.of()).noting(lacked ? clock.spent().cutShort("the run") : Optional.empty());
        }
        Budget budget = PlanningRun.start(options, progress, clock);
        Plan first = plan(options, byWallClock(clock), budget);
        TimeSpent spent = clock.spent();
        return goingOn(first, budget, clock, Options.LONGEST_DEFAULT_RUN, Unplaced.hasServicesThatMayFit(first))
                .noting(
                        budget.timed()
                                ? spent.stretched("the run", spent.wall(), Options.DEFAULT_TIME_LIMIT)
                                : Optional.empty());
    }

    /** Within a budget, and then for longer while required requests are unplaced, up to a time by the wall clock. */
    public Result persisting(Budget budget, Duration longest) {
        WorkClock clock = new WorkClock(clocks);
        return goingOn(within(budget), budget, clock, longest, false);
    }

    /** Within a budget, whatever the limits of the options. */
    public Plan within(Budget budget) {
        return plan(options, progress, budget);
    }

    /**
     * A search paces itself over its whole budget. So a further run is a new one, twice as long, and a last one has the rest.
     *
     * @param atLeastOnce whether one further run is of use even if not all can be placed
     */
    private Result goingOn(Plan first, Budget spent, WorkClock clock, Duration longest, boolean atLeastOnce) {
        Unplaced atFirst = Unplaced.in(scenario, first);
        Unplaced unplaced = atFirst;
        Plan best = first;
        boolean further = false;
        boolean useful = options.algorithm() == Algorithm.AUTO
                && spent.used(0) >= EXHAUSTED
                && (atLeastOnce || unplaced.mayFit());
        while (useful && !progress.cancelled()) {
            Duration before = clock.elapsed();
            Duration left = longest.minus(before);
            if (left.compareTo(before.dividedBy(2)) <= 0) {
                break;
            }
            boolean last = further || left.compareTo(before.multipliedBy(4)) < 0;
            Duration time = last ? left : before.multipliedBy(2);
            Budget budget = Budget.of(clocks.wall(), time, null, progress::cancelled);
            // A plan of services has trunks, which are no requests to start from.
            Options again = options.withTimeLimit(time)
                    .withSeed(options.seed() + (further ? 2 : 1))
                    .withStart(scenario.services().isEmpty() ? best.lightpaths() : options.start());
            Plan next = plan(again, byWallClock(clock), budget);
            best = isBetter(best, next) ? best : next;
            Unplaced now = Unplaced.in(scenario, best);
            useful = !last && budget.used(0) >= EXHAUSTED && now.mayFitAfter(unplaced);
            unplaced = now;
            further = true;
        }
        return new Result(best, List.of())
                .noting(further ? Optional.of(wentOn(atFirst, best, clock)) : Optional.empty());
    }

    private boolean isBetter(Plan one, Plan other) {
        int more = one.clients()
                .carriedGbps(scenario.services())
                .compareTo(other.clients().carriedGbps(scenario.services()));
        return more != 0
                ? more > 0
                : (other.status() != Status.INFEASIBLE || one.status() == Status.INFEASIBLE)
                        && ObjectiveFunction.of(scenario)
                                .isBetter(
                                        PlanTotals.of(scenario, one.lightpaths()),
                                        PlanTotals.of(scenario, other.lightpaths()));
    }

    private String wentOn(Unplaced atFirst, Plan plan, WorkClock clock) {
        return "The run went on for " + TimeSpent.seconds(clock.elapsed())
                + (atFirst.count() == 0
                        ? ", to carry more of the services. "
                        : ", since " + atFirst.count() + " of the "
                                + (scenario.services().isEmpty() ? "" : "services and ")
                                + "required requests had no place at first. ")
                + (plan.status().servesRequired()
                        ? "A time limit would end it sooner."
                        : "A longer time limit may place more.");
    }

    private Progress byWallClock(WorkClock clock) {
        return Progress.of(
                update -> progress.report(update.at(clock.elapsed(), update.fraction())), progress::cancelled);
    }

    private static Plan working(Scenario scenario, Options options, Progress progress, Budget budget) {
        return LivePlanner.plan(scenario, options, progress, budget, LinkPlanner::plan);
    }

    private Plan plan(Options asked, Progress follower, Budget budget) {
        ScenarioChecker.require(scenario);
        Plan plan = RestorationPlanner.plan(scenario, asked, follower, budget, TimedRun::working);
        List<Fault> faults = PlanValidator.faults(scenario, plan);
        if (!faults.isEmpty()) {
            throw new IllegalStateException(
                    "The planner made an invalid plan, which is a defect in it: " + faults.get(0));
        }
        return SeparateCarriers.namedIn(plan, scenario, () -> options.timeLimit() != null && budget.farOver());
    }
}
