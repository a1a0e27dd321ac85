package flexgrid.advice;

import flexgrid.Planner;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.util.List;

/** The live channels alone as a plan, for what is asked of them where there is no plan. */
public final class LivePlan {
    private LivePlan() {}

    /** Throws an InputException if the scenario has faults. */
    public static Plan of(Scenario scenario) {
        List<Request> live =
                scenario.requests().stream().filter(Request::pinned).toList();
        return Planner.plan(
                RequestEdits.replaceAll(scenario.withServices(List.of()), live),
                Options.DEFAULT.withIterations(1),
                Progress.NONE);
    }
}
