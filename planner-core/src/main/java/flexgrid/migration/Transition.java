package flexgrid.migration;

import flexgrid.check.StepValidator;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.model.EarlierPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.ServicePath;
import flexgrid.solver.engine.PlanFromLightpaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is lit, and what a plan lights instead.
 *
 * @param scenario with a request for every lightpath and a service for every path, on either side
 * @param trunks the ids of the lightpaths that the planner made for services, on either side
 */
public record Transition(
        Scenario scenario,
        List<Lightpath> before,
        List<Lightpath> after,
        List<ServicePath> pathsBefore,
        List<ServicePath> pathsAfter,
        Set<String> trunks) {
    public Transition {
        before = List.copyOf(before);
        after = List.copyOf(after);
        pathsBefore = List.copyOf(pathsBefore);
        pathsAfter = List.copyOf(pathsAfter);
        trunks = Set.copyOf(trunks);
    }

    /**
     * From the scenario's live channels to a valid plan of it.
     *
     * @param live an earlier plan that is lit too. Where it lists a live channel, that lies where the earlier plan says. With null, it is
     *     the one that the plan was made on top of, if any.
     * @throws InputException if the earlier plan cannot be lit in this network
     */
    public static Transition of(Scenario scenario, Plan plan, @Nullable Plan live) {
        LitPlan earlier = new LitPlan(
                scenario.includingTrunks(plan),
                live == null ? plan.provenance().earlier() : new EarlierPlan(live.lightpaths(), live.clients()));
        Map<String, Lightpath> before = Changes.byRequest(ofPins(scenario, plan));
        if (live != null) {
            live.blocked().forEach(blocked -> before.remove(blocked.request()));
        }
        before.putAll(Changes.byRequest(earlier.lightpaths));
        Set<String> trunks = new HashSet<>(earlier.trunks);
        plan.clients().trunks().forEach(trunk -> trunks.add(trunk.id()));
        List<Lightpath> lit = List.copyOf(before.values());
        earlier.requireApart(lit);
        return new Transition(
                earlier.scenario(),
                lit,
                plan.lightpaths(),
                earlier.paths,
                plan.clients().services(),
                trunks);
    }

    /** The live channels on their pins. Most lie where the plan has them, which names their routes and modes if the pins do not. */
    static List<Lightpath> ofPins(Scenario scenario, Plan plan) {
        Map<String, Lightpath> planned = Changes.byRequest(plan.lightpaths());
        List<Lightpath> lit = new ArrayList<>();
        List<Request> left = new ArrayList<>();
        for (Request request : scenario.requests()) {
            Lightpath lightpath = planned.get(request.id());
            if (request.live() && lightpath != null && (!request.mayMove() || request.isPinnedTo(lightpath))) {
                lit.add(lightpath);
            } else if (request.mayMove()) {
                left.add(request.withMovable(false));
            }
        }
        if (!left.isEmpty()) {
            Scenario alone = RequestEdits.replaceAll(scenario.withServices(List.of()), left);
            lit.addAll(PlanFromLightpaths.ofPins(alone).lightpaths());
        }
        return lit;
    }

    /** One that has taken no step yet. */
    StepValidator validator() {
        return new StepValidator(
                scenario,
                trunks,
                new StepValidator.State(before, pathsBefore),
                new StepValidator.State(after, pathsAfter));
    }

    /** What is added, moved and dropped. */
    public Changes changes() {
        return Changes.between(scenario, before, after);
    }
}
