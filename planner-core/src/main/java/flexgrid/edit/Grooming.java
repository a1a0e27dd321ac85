package flexgrid.edit;

import flexgrid.check.ScenarioChecker;
import flexgrid.client.loads.BuiltService;
import flexgrid.model.Client;
import flexgrid.model.Demand;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.SeparateCarriers;
import flexgrid.text.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Combines requests with the same ends and rules into one, so that small clients share carriers. */
public final class Grooming {
    private static final MathContext PROFIT_DIGITS = new MathContext(10);

    private Grooming() {}

    /**
     * Each group takes the place of its first request, and is served whole or not at all. Only requests for one rate in Gb/s are combined,
     * and neither live channels nor those of a disjoint pair.
     */
    public static Scenario combine(Scenario scenario) {
        Set<String> paired = scenario.disjointPairs().stream()
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .collect(Collectors.toSet());
        Map<Request, List<Request>> groups = new LinkedHashMap<>();
        for (Request request : scenario.requests()) {
            groups.computeIfAbsent(paired.contains(request.id()) ? request : kind(request), kind -> new ArrayList<>())
                    .add(request);
        }
        Set<String> ids = new HashSet<>(scenario.requestsById().keySet());
        return scenario.withRequests(groups.values().stream()
                .map(group -> group.size() == 1 ? group.get(0) : combined(group, ids))
                .toList());
    }

    /** A warning if combined requests cost more than their clients would apart. A scenario with faults has none. */
    public static Optional<String> costWarning(Scenario scenario) {
        return ScenarioChecker.faults(scenario).isEmpty()
                ? SeparateCarriers.dearerCombined(scenario)
                : Optional.empty();
    }

    /** Makes a request of each client again. They get the rules, the direction and the mean profit of the whole. A live channel stays whole. */
    public static Scenario split(Scenario scenario) {
        Set<String> ids = new HashSet<>(scenario.requestsById().keySet());
        return RequestEdits.replaceAll(
                scenario,
                scenario.requests().stream()
                        .flatMap(request -> request.clients().isEmpty()
                                        || request.pinned()
                                        || !(request.demand() instanceof Demand.Rate rate)
                                ? Stream.of(request)
                                : request.clients().stream()
                                        .map(client -> BuiltService.promisedIn(request, client)
                                                .withId(Names.take(client.id(), Names.Suffix.BRACKETS, ids))
                                                .withDemand(rate.withMinGbps(client.gbps())
                                                        .withMaxGbps(client.gbps()))
                                                .withTags(client.tags())
                                                .withClients(List.of())))
                        .toList());
    }

    /** What requests must have in common. One that is not to be combined is a kind of its own. */
    private static Request kind(Request request) {
        if (request.pinned()
                || !(request.demand() instanceof Demand.Rate rate)
                || rate.minGbps().compareTo(rate.maxGbps()) != 0) {
            return request;
        }
        Protection protection = request.protection();
        boolean reversible = !request.oneWay()
                && request.route().isEmpty()
                && request.rules().via().size() < 2
                && (protection == null || protection.route().isEmpty());
        Request ordered = reversible && request.from().compareTo(request.to()) > 0
                ? request.withEnds(request.to(), request.from())
                : request;
        return ordered.withId("")
                .withDemand(Demand.gbps(0, 0, 0).withMode(rate.mode()))
                .withTags(Map.of())
                .withClients(List.of());
    }

    private static Request combined(List<Request> group, Set<String> ids) {
        List<Client> clients = new ArrayList<>();
        BigDecimal gbps = BigDecimal.ZERO;
        BigDecimal profit = BigDecimal.ZERO;
        Request first = group.get(0);
        Map<String, String> sharedTags = new HashMap<>(first.tags());
        for (Request request : group) {
            Demand.Rate rate = (Demand.Rate) request.demand();
            clients.addAll(
                    request.clients().isEmpty()
                            ? List.of(new Client(request.id(), rate.maxGbps(), request.tags()))
                            : request.clients());
            gbps = gbps.add(rate.maxGbps());
            profit = profit.add(rate.maxGbps().multiply(rate.profitPerGbps()));
            sharedTags.entrySet().retainAll(request.tags().entrySet());
        }
        Demand.Rate rate = (Demand.Rate) first.demand();
        return first.withId(
                        first.clients().isEmpty()
                                ? Names.take(first.from() + "-" + first.to(), Names.Suffix.BRACKETS, ids)
                                : first.id())
                .withDemand(rate.withMinGbps(gbps)
                        .withMaxGbps(gbps)
                        .withProfitPerGbps(
                                gbps.signum() == 0 ? rate.profitPerGbps() : profit.divide(gbps, PROFIT_DIGITS)))
                .withTags(sharedTags)
                .withClients(clients);
    }
}
