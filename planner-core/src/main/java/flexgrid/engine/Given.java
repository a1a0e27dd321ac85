package flexgrid.engine;

import flexgrid.model.Algorithm;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.problem.Budget;
import flexgrid.problem.Problem;
import java.util.List;

/** Makes a plan of lightpaths that were found elsewhere, with no search. */
public final class Given {
    private Given() {}

    /** The plan of as many of the lightpaths as are valid in a checked scenario. Its bound is the trivial one. */
    public static Plan plan(Scenario scenario, List<Lightpath> lightpaths) {
        Problem problem = new Problem(scenario, 1, () -> false);
        Standing standing = new Standing(problem, Progress.NONE, Budget.of(null, null, () -> false));
        standing.offer(WarmStart.of(problem, lightpaths));
        return new PlanAssembler(problem, standing).assemble(Algorithm.AUTO, "");
    }
}
