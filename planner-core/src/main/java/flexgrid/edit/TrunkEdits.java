package flexgrid.edit;

import flexgrid.model.ClientPlan;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.Trunk;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Edits that reach the trunks of a plan. A trunk that is pinned becomes a channel of the scenario whose whole rate is spare, so
 * that its riders stay on it. When such a channel loses its pin it leaves the scenario, and the planner has the trunk back.
 */
public final class TrunkEdits {
    private TrunkEdits() {}

    /**
     * The scenario after an edit that was made with the plan's trunks among its requests.
     *
     * @param before as {@link Scenario#includingTrunks} gave it
     */
    public static Scenario settled(Scenario before, List<Trunk> trunks, Scenario edited) {
        Map<String, BigDecimal> capacities = trunks.stream().collect(Collectors.toMap(Trunk::id, Trunk::gbps));
        Set<String> ofPlanner = new HashSet<>(capacities.keySet());
        before.requests().stream()
                .filter(TrunkEdits::carriesOnlyServices)
                .forEach(request -> ofPlanner.add(request.id()));
        if (ofPlanner.isEmpty()) {
            return edited;
        }
        return RequestEdits.replaceAll(
                edited,
                edited.requests().stream()
                        .filter(request -> request.pinned() || !ofPlanner.contains(request.id()))
                        .map(request -> capacities.containsKey(request.id())
                                ? request.withSpareGbps(capacities.get(request.id()))
                                : request)
                        .toList());
    }

    /** Whether it is a pinned trunk: a required channel whose whole rate is spare, and which the user has not tagged. */
    public static boolean carriesOnlyServices(Request request) {
        return request.spareGbps() != null
                && request.pinned()
                && request.required()
                && request.tags().isEmpty()
                && request.demand() instanceof Demand.Rate rate
                && rate.maxGbps().compareTo(request.spareGbps()) == 0;
    }

    /** The plan, in which the pinned trunks that an edit took out of the scenario are trunks again, if anything rides them. */
    public static Plan withUnpinnedTrunks(Plan plan, Scenario before, Scenario after) {
        List<Request> pinned = before.requests().stream()
                .filter(TrunkEdits::carriesOnlyServices)
                .toList();
        if (pinned.isEmpty()) {
            return plan;
        }
        ClientPlan clients = plan.clients();
        Set<String> ridden =
                clients.services().stream().flatMap(ServicePath::hops).collect(Collectors.toSet());
        ridden.removeAll(after.requestsById().keySet());
        clients.trunks().forEach(trunk -> ridden.remove(trunk.id()));
        Stream<Trunk> freed = pinned.stream()
                .filter(request -> ridden.contains(request.id()))
                .map(request -> new Trunk(
                        request.id(), request.from(), request.to(), ((Demand.Rate) request.demand()).maxGbps()));
        return withTrunks(plan, Stream.concat(clients.trunks().stream(), freed).toList());
    }

    /** The plan with other trunks. Its profit, and so its bound, count a lightpath only while that is no trunk. */
    public static Plan withTrunks(Plan plan, List<Trunk> trunks) {
        ClientPlan clients = plan.clients();
        if (trunks.equals(clients.trunks())) {
            return plan;
        }
        BigDecimal gain = profitOf(clients.trunks()).subtract(profitOf(trunks));
        return plan.withClients(new ClientPlan(trunks, clients.services(), clients.blocked()))
                .withProfit(plan.profit().add(gain))
                .withUpperBound(plan.upperBound().add(gain));
    }

    private static BigDecimal profitOf(List<Trunk> trunks) {
        return trunks.stream().map(Trunk::gbps).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /**
     * What can be shown of a plan that is out of date: the trunks whose sites and links are still there, and the paths that still join
     * the ends of their services. Whether they still fit is for the planner to say.
     */
    public static Plan afterEdit(Scenario scenario, Plan plan) {
        ClientPlan clients = plan.clients();
        if (clients.equals(ClientPlan.NONE)) {
            return plan;
        }
        Map<String, Request> requests = scenario.requestsById();
        Set<String> sites = scenario.topology().nodes().stream().map(Node::id).collect(Collectors.toSet());
        Set<String> links = scenario.topology().linksById().keySet();
        Set<String> whole = plan.lightpaths().stream()
                .filter(lightpath -> links.containsAll(lightpath.working().route()))
                .map(Lightpath::request)
                .collect(Collectors.toSet());
        List<Trunk> trunks = clients.trunks().stream()
                .filter(trunk -> !requests.containsKey(trunk.id())
                        && whole.contains(trunk.id())
                        && sites.containsAll(List.of(trunk.from(), trunk.to())))
                .toList();
        Map<String, List<String>> ends = new HashMap<>();
        trunks.forEach(trunk -> ends.put(trunk.id(), List.of(trunk.from(), trunk.to())));
        requests.values().stream()
                .filter(request -> request.pinned() && request.spareGbps() != null && whole.contains(request.id()))
                .forEach(request -> ends.put(request.id(), List.of(request.from(), request.to())));
        Set<String> gone = clients.trunks().stream()
                .map(Trunk::id)
                .filter(id -> !ends.containsKey(id))
                .collect(Collectors.toSet());
        Map<String, Service> services = scenario.servicesById();
        List<ServicePath> paths = clients.services().stream()
                .filter(path -> {
                    Service service = services.get(path.service());
                    return service != null && path.paths().stream().allMatch(hops -> joins(service, hops, ends));
                })
                .toList();
        return plan.withLightpaths(plan.lightpaths().stream()
                        .filter(lightpath -> !gone.contains(lightpath.request()))
                        .toList())
                .withClients(new ClientPlan(
                        trunks,
                        paths,
                        clients.blocked().stream()
                                .filter(blocked -> services.containsKey(blocked.service()))
                                .toList()));
    }

    private static boolean joins(Service service, List<String> trunks, Map<String, List<String>> ends) {
        String at = service.from();
        for (String trunk : trunks) {
            List<String> two = ends.getOrDefault(trunk, List.of());
            if (!two.contains(at)) {
                return false;
            }
            at = two.get(1 - two.indexOf(at));
        }
        return at.equals(service.to());
    }
}
