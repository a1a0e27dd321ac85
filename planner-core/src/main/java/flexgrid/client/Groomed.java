package flexgrid.client;

import flexgrid.edit.Changes;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.ServicePath;
import flexgrid.model.Trunk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A plan of a scenario's services whose trunks are all lit.
 *
 * @param optical the plan of the scenario's requests and of the trunks, as the optical planner made it, less the trunks that it blocked
 * @param trunks as requests, with the mode and any route that they were lit for
 * @param paths of the services that are carried, by their ids
 * @param unlit for each other service whose trunk could not be lit, why not
 * @param wantedSlots for each link, the slots that those trunks would have taken
 */
record Groomed(
        Plan optical,
        List<Request> trunks,
        Map<String, ServicePath> paths,
        Map<String, Reason> unlit,
        int[] wantedSlots) {
    /** What a valid plan carries. */
    static Groomed of(Plan plan) {
        return new Groomed(
                plan,
                plan.clients().trunks().stream().map(Trunk::toRequest).toList(),
                plan.clients().services().stream().collect(Collectors.toMap(ServicePath::service, path -> path)),
                Map.of(),
                new int[0]);
    }

    /** Whether every trunk that was asked for is lit. */
    boolean fits() {
        return IntStream.of(wantedSlots).allMatch(slots -> slots == 0);
    }

    boolean carriesAll(ClientProblem problem) {
        return paths.size() == problem.services.size();
    }

    /** Whether some service passes from one trunk to another. */
    boolean switchesAny() {
        return paths.values().stream().flatMap(path -> path.paths().stream()).anyMatch(hops -> hops.size() > 1);
    }

    /** This plan as the repair of another, whose blocked trunks it remembers. */
    Groomed after(Groomed before) {
        Map<String, Reason> reasons = new HashMap<>(before.unlit);
        reasons.putAll(unlit);
        return new Groomed(optical, trunks, paths, reasons, before.fits() ? wantedSlots : before.wantedSlots);
    }

    /** The trunks, each held where it is lit. */
    List<Request> pinnedTrunks() {
        Map<String, Lightpath> lightpaths = Changes.byRequest(optical.lightpaths());
        return trunks.stream()
                .map(trunk -> trunk.pinnedTo(Objects.requireNonNull(lightpaths.get(trunk.id())))
                        .withToBuild(true))
                .toList();
    }

    List<Trunk> toTrunks() {
        return trunks.stream()
                .map(trunk -> new Trunk(trunk.id(), trunk.from(), trunk.to(), ((Demand.Rate) trunk.demand()).maxGbps()))
                .toList();
    }
}
