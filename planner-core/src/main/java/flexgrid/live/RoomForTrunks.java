package flexgrid.live;

import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.Order;
import flexgrid.model.Lightpath;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.objective.PlanTotals;
import flexgrid.solver.Budget;
import flexgrid.solver.engine.FreedChannels;
import flexgrid.solver.engine.PlanningRun;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Moves channels for the trunks of services. Trunks are chosen around pins, so the moves come first, and the choice after them. */
final class RoomForTrunks {
    /** Marks a trunk that is only wished for, since two plans give the same ids to other trunks. */
    private static final String WISHED = "\0";

    private final Scenario scenario;
    private final Scenario free;
    private final Options lit;

    /**
     * Prepares searches on one network.
     *
     * @param free the scenario, in the form in which its movable channels can move
     * @param lit the options, whose earlier lightpaths include those channels
     */
    RoomForTrunks(Scenario scenario, Scenario free, Options lit) {
        this.scenario = scenario;
        this.free = free.withServices(List.of());
        this.lit = lit;
    }

    /**
     * An optical plan whose moves make room for the trunks of a better plan: for those of the services that are blocked, or, if
     * none is, for all of them.
     */
    Plan wishedFor(Plan unchanged, Plan better, Budget budget) {
        Set<String> blocked = unchanged.clients().blockedIds();
        Set<String> earlier = Changes.byRequest(lit.live()).keySet();
        Set<String> wanted = better.clients().services().stream()
                .filter(path -> blocked.isEmpty() || blocked.contains(path.service()))
                .flatMap(ServicePath::hops)
                .filter(id -> !earlier.contains(id))
                .collect(Collectors.toSet());
        Set<String> served = Changes.byRequest(unchanged.lightpaths()).keySet();
        List<Request> requests = Stream.of(
                        free.requests().stream()
                                .map(request -> served.contains(request.id()) ? request.withRequired(true) : request),
                        trunks(unchanged, false).filter(trunk -> !blocked.isEmpty() || earlier.contains(trunk.id())),
                        trunks(better, false)
                                .filter(trunk -> wanted.contains(trunk.id()))
                                .map(trunk -> trunk.withId(WISHED + trunk.id()).withRequired(false)))
                .flatMap(each -> each)
                .toList();
        return search(free.withObjective(Objective.MAX_PROFIT).withRequests(requests), unchanged, budget);
    }

    /** A plan with the same trunks on the same routes, lit again with the least disturbance; empty if they do not all find room. */
    Optional<Plan> calmed(Plan plan, Budget budget) {
        Plan optical = search(RequestEdits.add(free, trunks(plan, true).toList()), plan, budget);
        if (!Changes.byRequest(optical.lightpaths())
                .keySet()
                .equals(Changes.byRequest(plan.lightpaths()).keySet())) {
            return Optional.empty();
        }
        Plan groomed = optical.withClients(plan.clients())
                .withProfit(PlanTotals.of(scenario, optical.lightpaths()).earnings())
                .withProvenance(plan.provenance());
        return Optional.of(
                plan.cost() == null
                        ? groomed
                        : groomed.withCost(Order.of(scenario, groomed).cost()));
    }

    private Plan search(Scenario optical, Plan start, Budget budget) {
        return PlanningRun.plan(optical, lit.withStart(start.lightpaths()), Progress.NONE, budget);
    }

    /** Each in its mode, and on its route if all are to be, or if the protection or the latency of a service rests on that. */
    private Stream<Request> trunks(Plan plan, boolean onRoutes) {
        Map<String, Lightpath> lightpaths = Changes.byRequest(plan.lightpaths());
        Set<String> minding = scenario.services().stream()
                .filter(service -> onRoutes || service.protection() != null || service.maxLatencyMs() != null)
                .map(Service::id)
                .collect(Collectors.toSet());
        Set<String> routed = plan.clients().services().stream()
                .filter(path -> minding.contains(path.service()))
                .flatMap(ServicePath::hops)
                .collect(Collectors.toSet());
        return plan.clients().trunks().stream().map(trunk -> {
            Lightpath lightpath = Objects.requireNonNull(lightpaths.get(trunk.id()));
            Request request = FreedChannels.withItsCards(trunk.toRequest(), lightpath);
            return routed.contains(trunk.id())
                    ? request.withRoute(lightpath.working().route())
                    : request;
        });
    }
}
