package flexgrid.run;

import flexgrid.model.Blocked;
import flexgrid.model.BlockedService;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The required requests and the services that a plan blocks, as far as more time might place them.
 *
 * @param crowded how many of those lack spectrum or equipment; the others lacked time
 * @param required how many there are in the scenario, placed or not
 */
record Unplaced(long count, long crowded, long required) {
    /** These hold in an empty network. */
    private static final Set<Reason.Cause> FOR_GOOD = Set.of(
            Reason.Cause.NO_ROUTE,
            Reason.Cause.TOO_FAR,
            Reason.Cause.TOO_WIDE,
            Reason.Cause.SIGNAL_QUALITY,
            Reason.Cause.NO_PORT);
    /** So few may be placed at any moment, however long the search has failed. */
    private static final int FEW = 10;
    /** No search makes room for more than one in so many. */
    private static final int TOO_CROWDED_ONE_IN = 5;
    /** A longer run that places fewer than one in so many is not followed by another. */
    private static final int TOO_SLOW_ONE_IN = 4;

    /** There are none unless the plan is incomplete. A pin has its place, or never will. */
    static Unplaced in(Scenario scenario, Plan plan) {
        if (plan.status() != Status.INCOMPLETE) {
            return new Unplaced(0, 0, 0);
        }
        Map<String, Request> requests = scenario.requestsById();
        List<Reason.Cause> causes = Stream.concat(
                        plan.blocked().stream()
                                .filter(blocked -> {
                                    Request request = Objects.requireNonNull(requests.get(blocked.request()));
                                    return scenario.mustServe(request) && !request.pinned();
                                })
                                .map(Blocked::reason),
                        plan.clients().blocked().stream()
                                .filter(Unplaced::lacksTimeOrRoom)
                                .map(BlockedService::reason))
                .map(Reason::cause)
                .filter(cause -> !FOR_GOOD.contains(cause))
                .toList();
        return new Unplaced(
                causes.size(),
                causes.stream().filter(cause -> cause != Reason.Cause.OTHER).count(),
                scenario.requests().stream().filter(scenario::mustServe).count()
                        + scenario.services().size());
    }

    /** Grooming and lighting take turns to choose among too many services, and the usual time is too short for that on a slow machine. */
    static boolean hasServicesThatMayFit(Plan plan) {
        return plan.clients().blocked().stream().anyMatch(Unplaced::lacksTimeOrRoom);
    }

    /** A request that is not disjoint may yet find its partner elsewhere, but a service has no partner. */
    private static boolean lacksTimeOrRoom(BlockedService service) {
        Reason.Cause cause = service.reason().cause();
        return !FOR_GOOD.contains(cause) && cause != Reason.Cause.NOT_DISJOINT;
    }

    boolean mayFit() {
        return count > 0 && (crowded <= FEW || crowded * TOO_CROWDED_ONE_IN <= required);
    }

    boolean mayFitAfter(Unplaced before) {
        return mayFit() && (count <= FEW || (before.count - count) * TOO_SLOW_ONE_IN >= before.count);
    }
}
