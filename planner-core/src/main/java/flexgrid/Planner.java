package flexgrid;

import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.live.LivePlanner;
import flexgrid.model.Algorithm;
import flexgrid.model.Lightpath;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.run.Clocks;
import flexgrid.run.TimedRun;
import flexgrid.solver.engine.PlanningRun;
import java.util.List;
import java.util.Map;

/**
 * Plans the spectrum of a scenario. It keeps no state, so any number of threads may call it at once.
 *
 * <p>Every plan has passed {@link PlanValidator}, and claims only what was proved in its own run.
 */
public final class Planner {
    private Planner() {}

    /** Plans with {@link Options#DEFAULT}. */
    public static Plan plan(Scenario scenario) {
        return plan(scenario, Options.DEFAULT, Progress.NONE);
    }

    /**
     * Plans until the plan is proved optimal, a limit is reached or the run is cancelled, and returns the best plan.
     *
     * @throws InputException if the scenario has faults, the algorithm does not apply to it, or more earlier lightpaths must
     *     change than may
     */
    public static Plan plan(Scenario scenario, Options options, Progress progress) {
        return new TimedRun(scenario, options, progress, Clocks.SYSTEM)
                .advised()
                .plan();
    }

    /**
     * The algorithms that do not apply to a scenario, each with the reason and what to use instead.
     *
     * @throws InputException if the scenario has faults
     */
    public static Map<Algorithm, String> obstacles(Scenario scenario) {
        ScenarioChecker.require(scenario);
        return PlanningRun.obstacles(scenario);
    }

    /**
     * Those lightpaths of an earlier plan that can stay lit in a scenario just as they are, with their rates and margins there.
     *
     * @throws InputException if the scenario has faults
     */
    public static List<Lightpath> stillValid(Scenario scenario, List<Lightpath> lightpaths) {
        ScenarioChecker.require(scenario);
        return LivePlanner.stillValid(scenario, lightpaths);
    }
}
