package flexgrid.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a plan depends on. An edit or a what-if case is a function from one scenario to another.
 *
 * @param topologyFile the file that the topology was read from, as the scenario names it; null if it is inline
 * @param modes the transceiver modes, or empty for {@link Mode#DEFAULTS}
 * @param contiguous whether a lightpath is one block (FSAP) or any number of blocks (FBAP)
 * @param routeMetric which of two routes is preferred, if they are worth the same
 * @param clientLayer the services that ride on trunks, which the planner chooses
 * @param favour what a plan serves when not all that must be served fits
 * @param catalogue the parts that price a plan, and the stock of them
 * @param leaseYears how many years of each link's lease count in a plan's cost
 * @param networkIds what the real network calls its devices, ports and modes
 * @param failureRates what availability assumes where links and parts say nothing
 */
public record Scenario(
        String name,
        String description,
        Grid grid,
        Topology topology,
        @Nullable String topologyFile,
        List<Request> requests,
        List<Reservation> reserved,
        List<Mode> modes,
        List<DisjointPair> disjointPairs,
        boolean contiguous,
        Objective objective,
        LineSystem lineSystem,
        RouteMetric routeMetric,
        ClientLayer clientLayer,
        Favour favour,
        PartCatalogue catalogue,
        int leaseYears,
        NetworkIds networkIds,
        FailureRates failureRates) {

    public static final int DEFAULT_LEASE_YEARS = 1;

    public Scenario {
        requests = List.copyOf(requests);
        reserved = List.copyOf(reserved);
        modes = List.copyOf(modes);
        disjointPairs = List.copyOf(disjointPairs);
    }

    /** A scenario with no parts. */
    public Scenario(
            String name,
            String description,
            Grid grid,
            Topology topology,
            @Nullable String topologyFile,
            List<Request> requests,
            List<Reservation> reserved,
            List<Mode> modes,
            List<DisjointPair> disjointPairs,
            boolean contiguous,
            Objective objective,
            LineSystem lineSystem,
            RouteMetric routeMetric,
            ClientLayer clientLayer,
            Favour favour) {
        this(
                name,
                description,
                grid,
                topology,
                topologyFile,
                requests,
                reserved,
                modes,
                disjointPairs,
                contiguous,
                objective,
                lineSystem,
                routeMetric,
                clientLayer,
                favour,
                PartCatalogue.NONE,
                DEFAULT_LEASE_YEARS,
                NetworkIds.NONE,
                FailureRates.DEFAULT);
    }

    /** A scenario that favours the most Gb/s. */
    public Scenario(
            String name,
            String description,
            Grid grid,
            Topology topology,
            @Nullable String topologyFile,
            List<Request> requests,
            List<Reservation> reserved,
            List<Mode> modes,
            List<DisjointPair> disjointPairs,
            boolean contiguous,
            Objective objective,
            LineSystem lineSystem,
            RouteMetric routeMetric,
            ClientLayer clientLayer) {
        this(
                name,
                description,
                grid,
                topology,
                topologyFile,
                requests,
                reserved,
                modes,
                disjointPairs,
                contiguous,
                objective,
                lineSystem,
                routeMetric,
                clientLayer,
                Favour.GBPS);
    }

    /** A scenario with no services. */
    public Scenario(
            String name,
            String description,
            Grid grid,
            Topology topology,
            @Nullable String topologyFile,
            List<Request> requests,
            List<Reservation> reserved,
            List<Mode> modes,
            List<DisjointPair> disjointPairs,
            boolean contiguous,
            Objective objective,
            LineSystem lineSystem,
            RouteMetric routeMetric) {
        this(
                name,
                description,
                grid,
                topology,
                topologyFile,
                requests,
                reserved,
                modes,
                disjointPairs,
                contiguous,
                objective,
                lineSystem,
                routeMetric,
                ClientLayer.NONE);
    }

    /** A scenario with the default line system. */
    public Scenario(
            String name,
            String description,
            Grid grid,
            Topology topology,
            @Nullable String topologyFile,
            List<Request> requests,
            List<Reservation> reserved,
            List<Mode> modes,
            List<DisjointPair> disjointPairs,
            boolean contiguous,
            Objective objective) {
        this(
                name,
                description,
                grid,
                topology,
                topologyFile,
                requests,
                reserved,
                modes,
                disjointPairs,
                contiguous,
                objective,
                LineSystem.DEFAULT,
                RouteMetric.KM);
    }

    /** A nameless, contiguous scenario for the most profit. */
    public static Scenario of(Grid grid, Topology topology, List<Request> requests) {
        return new Scenario(
                "", "", grid, topology, null, requests, List.of(), List.of(), List.of(), true, Objective.MAX_PROFIT);
    }

    /** The modes that bit-rate requests choose from. One with no cost of its own has that of two of its part. */
    public List<Mode> usableModes() {
        return catalogue.parts().isEmpty()
                ? editableModes()
                : editableModes().stream().map(catalogue::priced).toList();
    }

    /** The same modes with only their own costs, so that an edit of them leaves the prices with the parts. */
    public List<Mode> editableModes() {
        return modes.isEmpty() ? Mode.DEFAULTS : modes;
    }

    /** Whether a plan that blocks this request has failed. */
    public boolean mustServe(Request request) {
        return request.required() || request.pinned() || objective != Objective.MAX_PROFIT;
    }

    /** Whether each segment and each backup has a mode of its own: under min-cost, and wherever some site regenerates or limits its carriers. */
    public boolean hasOwnModes() {
        return objective == Objective.MIN_COST
                || topology.nodes().stream()
                        .anyMatch(
                                node -> node.regenerators() > 0 || node.limits().limitsCarriers());
    }

    /** Whether some site limits the watts or the rack units of the parts. */
    public boolean limitsPowerOrSpace() {
        return !catalogue.parts().isEmpty()
                && topology.nodes().stream()
                        .anyMatch(node -> node.limits().freeWatts() != null
                                || node.limits().freeRackUnits() != null);
    }

    public List<Service> services() {
        return clientLayer.services();
    }

    public Scenario withServices(List<Service> value) {
        return withClientLayer(new ClientLayer(value));
    }

    /**
     * This scenario with a request for each trunk of one of its plans that has none yet, so that every lightpath has its
     * request. It is for showing that plan, and not for saving or planning.
     */
    public Scenario includingTrunks(Plan plan) {
        if (plan.clients().trunks().isEmpty()) {
            return this;
        }
        Map<String, Request> all = requestsById();
        plan.clients().trunks().forEach(trunk -> all.putIfAbsent(trunk.id(), trunk.toRequest()));
        return withRequests(List.copyOf(all.values()));
    }

    /** A new index of the services, in their order. */
    public Map<String, Service> servicesById() {
        Map<String, Service> index = new LinkedHashMap<>();
        services().forEach(service -> index.putIfAbsent(service.id(), service));
        return index;
    }

    /** A new index of the requests, in their order. */
    public Map<String, Request> requestsById() {
        Map<String, Request> index = new LinkedHashMap<>();
        requests.forEach(request -> index.putIfAbsent(request.id(), request));
        return index;
    }

    public Scenario withName(String value) {
        return with(copy -> copy.name = value);
    }

    public Scenario withDescription(String value) {
        return with(copy -> copy.description = value);
    }

    public Scenario withGrid(Grid value) {
        return with(copy -> copy.grid = value);
    }

    /** The topology is inline from here on. */
    public Scenario withTopology(Topology value) {
        return with(copy -> {
            copy.topology = value;
            copy.topologyFile = null;
        });
    }

    public Scenario withTopologyFile(@Nullable String value) {
        return with(copy -> copy.topologyFile = value);
    }

    public Scenario withRequests(List<Request> value) {
        return with(copy -> copy.requests = value);
    }

    public Scenario withReserved(List<Reservation> value) {
        return with(copy -> copy.reserved = value);
    }

    public Scenario withModes(List<Mode> value) {
        return with(copy -> copy.modes = value);
    }

    public Scenario withDisjointPairs(List<DisjointPair> value) {
        return with(copy -> copy.disjointPairs = value);
    }

    public Scenario withContiguous(boolean value) {
        return with(copy -> copy.contiguous = value);
    }

    public Scenario withObjective(Objective value) {
        return with(copy -> copy.objective = value);
    }

    public Scenario withLineSystem(LineSystem value) {
        return with(copy -> copy.lineSystem = value);
    }

    public Scenario withRouteMetric(RouteMetric value) {
        return with(copy -> copy.routeMetric = value);
    }

    public Scenario withClientLayer(ClientLayer value) {
        return with(copy -> copy.clientLayer = value);
    }

    public Scenario withFavour(Favour value) {
        return with(copy -> copy.favour = value);
    }

    public Scenario withCatalogue(PartCatalogue value) {
        return with(copy -> copy.catalogue = value);
    }

    public Scenario withLeaseYears(int value) {
        return with(copy -> copy.leaseYears = value);
    }

    public Scenario withNetworkIds(NetworkIds value) {
        return with(copy -> copy.networkIds = value);
    }

    public Scenario withFailureRates(FailureRates value) {
        return with(copy -> copy.failureRates = value);
    }

    /** Whether some request or service asks for restoration. */
    public boolean asksForRestoration() {
        return requests.stream().anyMatch(Request::restoration)
                || services().stream().anyMatch(Service::restoration);
    }

    /** This scenario with nothing that asks for restoration. */
    public Scenario withoutRestoration() {
        return !asksForRestoration()
                ? this
                : withRequests(requests.stream()
                                .map(request -> request.withRestoration(false))
                                .toList())
                        .withServices(services().stream()
                                .map(service -> service.withRestoration(false))
                                .toList());
    }

    private Scenario with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Scenario(
                copy.name,
                copy.description,
                copy.grid,
                copy.topology,
                copy.topologyFile,
                copy.requests,
                copy.reserved,
                copy.modes,
                copy.disjointPairs,
                copy.contiguous,
                copy.objective,
                copy.lineSystem,
                copy.routeMetric,
                copy.clientLayer,
                copy.favour,
                copy.catalogue,
                copy.leaseYears,
                copy.networkIds,
                copy.failureRates);
    }

    /** The components, while a with method changes some. */
    private final class Copy {
        String name = name();
        String description = description();
        Grid grid = grid();
        Topology topology = topology();

        @Nullable
        String topologyFile = topologyFile();

        List<Request> requests = requests();
        List<Reservation> reserved = reserved();
        List<Mode> modes = modes();
        List<DisjointPair> disjointPairs = disjointPairs();
        boolean contiguous = contiguous();
        Objective objective = objective();
        LineSystem lineSystem = lineSystem();
        RouteMetric routeMetric = routeMetric();
        ClientLayer clientLayer = clientLayer();
        Favour favour = favour();
        PartCatalogue catalogue = catalogue();
        int leaseYears = leaseYears();
        NetworkIds networkIds = networkIds();
        FailureRates failureRates = failureRates();
    }
}
