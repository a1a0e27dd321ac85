package flexgrid.live;

import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.solver.Budget;

/** What plans a checked scenario whose pins all stay. Its plan need not be validated yet. */
@FunctionalInterface
public interface Layer {
    Plan plan(Scenario scenario, Options options, Progress progress, Budget budget);
}
