package flexgrid.solver.engine;

import flexgrid.model.Algorithm;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.solver.Budget;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.RoutingTime;
import java.util.List;

/** Makes a plan of lightpaths that were found elsewhere, with no search. */
public final class PlanFromLightpaths {
    private PlanFromLightpaths() {}

    /** The plan of a checked scenario in which every request is pinned to a fixed route. */
    public static Plan ofPins(Scenario scenario) {
        return plan(scenario, List.of());
    }

    /** The plan of as many of the lightpaths as are valid in a checked scenario. Its bound is the trivial one. */
    public static Plan plan(Scenario scenario, List<Lightpath> lightpaths) {
        return plan(scenario, lightpaths, Budget.unlimited());
    }

    /** The same within a budget. Once that is over, the requests that are left out get short reasons. */
    public static Plan plan(Scenario scenario, List<Lightpath> lightpaths, Budget budget) {
        return plan(scenario, lightpaths, budget, false);
    }

    /** The same, with whatever else fits beside those lightpaths. */
    public static Plan completed(Scenario scenario, List<Lightpath> lightpaths, Budget budget) {
        return plan(scenario, lightpaths, budget, true);
    }

    private static Plan plan(Scenario scenario, List<Lightpath> lightpaths, Budget budget, boolean fills) {
        Problem problem = Problem.of(scenario, 1, RoutingTime.within(budget));
        Incumbent incumbent = new Incumbent(problem, Progress.NONE, Budget.unlimited());
        incumbent.offer(WarmStart.ofLit(problem, lightpaths));
        LastPass lastPass = fills ? LastPass.of(problem, incumbent, PlanningRun.overtime(budget)) : LastPass.NONE;
        return new PlanAssembler(problem, incumbent).assemble(Algorithm.AUTO, "", lastPass, budget::over);
    }
}
