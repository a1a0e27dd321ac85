package flexgrid.solver.engine;

import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.solver.problem.AddDrops;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SiteUse;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What some lightpaths take of the sites' limits, for the layers that place more beside them. Both parts are the caller's to change. */
public record SiteRoom(SiteUse use, AddDrops addDrops) {
    /** Beside a plan's lightpaths, and the client equipment of the services that it carries. */
    public static Optional<SiteRoom> beside(Scenario scenario, Plan plan) {
        return beside(
                RequestEdits.keepServices(
                        scenario.includingTrunks(plan), plan.clients().carriedIds()::contains),
                plan.lightpaths());
    }

    /** Empty if no site has a limit. All the scenario's services take room. The scenario has the lightpaths' requests. */
    public static Optional<SiteRoom> beside(Scenario scenario, Collection<Lightpath> lightpaths) {
        if (!scenario.topology().hasSiteLimits()) {
            return Optional.empty();
        }
        Map<String, Lightpath> lit = Changes.byRequest(List.copyOf(lightpaths));
        List<Request> held = scenario.requests().stream()
                .flatMap(
                        request -> Optional.ofNullable(lit.get(request.id()))
                                .map(lightpath -> RequestEdits.held(request, lightpath))
                                .stream())
                .toList();
        Problem problem = Problem.of(scenario.withDisjointPairs(List.of()).withRequests(held), 1, () -> false);
        return Optional.of(new SiteRoom(
                new Assignment(problem).sites(), problem.fixedAddDrops().copy()));
    }
}
