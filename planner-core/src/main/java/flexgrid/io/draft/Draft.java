package flexgrid.io.draft;

import flexgrid.check.ScenarioChecker;
import flexgrid.io.table.Table;
import flexgrid.limits.Limits;
import flexgrid.model.Band;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.optics.ModeCatalogue;
import flexgrid.physics.AddedAmplifiers;
import flexgrid.routing.Plausibility;
import flexgrid.text.LocatedFault;
import flexgrid.text.Location;
import flexgrid.text.Remedy;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Everything that an import has read so far. Widths in slots count those of {@link #grid()}. */
public final class Draft {

    private static final double MAX_DESIGNED_KM = 5_000_000;

    private final ImportOptions options;
    private final ImportLog log = new ImportLog();
    private final DraftNetwork network = new DraftNetwork(log);
    private final Catalogue<DraftRequest> requests = new Catalogue<>("request", log);
    private final Catalogue<Mode> modes = new Catalogue<>("mode", log);
    private final DraftParts parts;
    private final DraftIds ids = new DraftIds(log);
    private final DraftServices services = new DraftServices(this);
    private final List<Kept> reserved = new ArrayList<>();
    private final Set<DisjointPair> pairs = new LinkedHashSet<>();
    private final Map<Class<?>, Object> readerStates = new HashMap<>();
    /** Holds the names, the grid and the switches; its lists stay empty. */
    private Scenario settings =
            Scenario.of(Band.C.grid(Grid.DEFAULT_SLOT_MHZ, 0), Topology.of(List.of(), List.of()), List.of());

    private boolean gridGiven;
    private boolean objectiveGiven;
    private boolean neighboursKept;
    private boolean nodeListClosed;
    private boolean estimateLengths = true;

    private record Kept(List<String> links, FrequencyRange span, String name, String place) {}

    public Draft() {
        this(ImportOptions.DEFAULT);
    }

    public Draft(ImportOptions options) {
        this.options = options;
        parts = new DraftParts(log, options.genericParts());
    }

    public ImportOptions options() {
        return options;
    }

    public ImportLog log() {
        return log;
    }

    public DraftNetwork network() {
        return network;
    }

    public Catalogue<DraftRequest> requests() {
        return requests;
    }

    public DraftParts parts() {
        return parts;
    }

    public DraftIds ids() {
        return ids;
    }

    public DraftServices services() {
        return services;
    }

    /** Fixes the objective, which services would otherwise set. */
    public void giveObjective(Objective objective) {
        settings = settings.withObjective(objective);
        objectiveGiven = true;
    }

    public Catalogue<Mode> modes() {
        return modes;
    }

    /** Those that were read, or else the default ones. */
    public Collection<Mode> usableModes() {
        return modes.size() == 0 ? Mode.DEFAULTS : modes.all();
    }

    /** What the files of one format know of each other in this import. The first to ask makes it. */
    public <T> T shared(Class<T> type, Supplier<T> first) {
        return type.cast(readerStates.computeIfAbsent(type, absent -> first.get()));
    }

    public Grid grid() {
        return settings.grid();
    }

    public boolean gridGiven() {
        return gridGiven;
    }

    /** Fixes the grid, unless something earlier did. */
    public void giveGrid(Grid grid) {
        if (!gridGiven) {
            settings = settings.withGrid(grid);
            gridGiven = true;
        } else if (!grid.equals(grid())) {
            log.leaveOut("Its grid, since another was given first.");
        }
    }

    /** The names and switches so far, as a scenario with nothing in it. */
    public Scenario settings() {
        return settings;
    }

    /** Changes names or switches. A grid that is set here is only assumed, and may be widened. */
    public void change(UnaryOperator<Scenario> edit) {
        settings = edit.apply(settings);
    }

    public LineSystem lineSystem() {
        return settings.lineSystem();
    }

    public void changeLineSystem(UnaryOperator<LineSystem> edit) {
        settings = settings.withLineSystem(edit.apply(lineSystem()));
    }

    /** Adds a catalogue's modes. Earlier requests keep only those of the default modes that they name. */
    public void add(ModeCatalogue catalogue) {
        Scenario sofar = settings.withModes(List.copyOf(modes.all()))
                .withRequests(requests.all().stream().map(DraftRequest::request).toList());
        catalogue.addTo(sofar).modes().stream()
                .filter(mode -> !modes.has(mode.name()))
                .forEach(mode -> modes.put(mode.name(), mode, ""));
        log.read("The " + catalogue.title() + " catalogue: "
                + Words.count(catalogue.modes().size(), "mode") + ", with illustrative costs.");
    }

    /** A file has said what fills the band, or has margins already. Otherwise, they are those among the worst neighbours. */
    public void keepNeighbours() {
        neighboursKept = true;
    }

    /** Names the scenario, unless something earlier did. */
    public void suggestName(String name, String description) {
        if (settings.name().isEmpty() && settings.description().isEmpty()) {
            settings = settings.withName(name).withDescription(description);
        }
    }

    /** Whether a table listed the nodes, so that a link's end which is not among them is a mistake. */
    public boolean nodeListClosed() {
        return nodeListClosed;
    }

    public void closeNodeList() {
        nodeListClosed = true;
    }

    /** Whether a table's links that have no length get the great-circle distance. */
    public boolean estimatesLengths() {
        return estimateLengths;
    }

    public void estimateLengths(boolean value) {
        estimateLengths = value;
    }

    /** Adds a mode. Earlier requests that rely on the default modes keep them. */
    public void addMode(Mode mode, String place) {
        if (modes.size() == 0 && usesRates()) {
            Mode.DEFAULTS.forEach(standard -> modes.put(standard.name(), standard, ""));
        }
        if (!modes.has(mode.name()) || !modes.get(mode.name()).equals(mode)) {
            modes.add(mode.name(), mode, place);
        }
    }

    /** A rate with no more decimals than a scenario holds; rounding it up is reported. */
    public BigDecimal rate(BigDecimal gbps) {
        BigDecimal rounded =
                gbps.scale() <= Limits.GBPS_DECIMALS ? gbps : gbps.setScale(Limits.GBPS_DECIMALS, RoundingMode.UP);
        if (rounded.compareTo(gbps) != 0) {
            log.assume("Rates are rounded up to whole Mb/s.");
        }
        return rounded;
    }

    /** Reserves spectrum on some links, or with none on all. */
    public void reserve(List<String> links, FrequencyRange span, String name, String place) {
        reserved.add(new Kept(links, span, name, log.locate(place)));
    }

    /** Takes back what was reserved under these names on just one of these links. */
    public void release(Set<String> links, Set<String> names) {
        reserved.removeIf(
                kept -> names.contains(kept.name()) && kept.links().size() == 1 && links.containsAll(kept.links()));
    }

    /** Unless a grid was given, it has the slots of the widest link. What a link lacks is reserved on it. */
    public void limitSlots(Map<String, Integer> usable) {
        if (!usable.isEmpty() && !gridGiven) {
            giveGrid(grid().withSlots(Math.min(Limits.SLOTS, Collections.max(usable.values()))));
            log.assume("The links' " + grid().slots() + " slots are " + Table.text(grid().widthGHz(1)) + " GHz wide.");
        }
        Grid grid = grid();
        usable.forEach((id, count) -> {
            if (count < grid.slots()) {
                reserve(
                        List.of(id),
                        FrequencyRange.of(grid, new SlotRange(count, grid.slots() - count)),
                        "beyond the link's capacity",
                        "");
                log.assume("On a link with fewer slots, the rest are reserved", id);
            }
        });
    }

    public void keepApart(DisjointPair pair) {
        if (!pairs.contains(pair.withRequests(/* newFirst= */ pair.second(), /* newSecond= */ pair.first()))) {
            pairs.add(pair);
        }
    }

    public void changePairs(UnaryOperator<DisjointPair> change) {
        List<DisjointPair> changed = pairs.stream().map(change).toList();
        pairs.clear();
        pairs.addAll(changed);
    }

    /** Removes a request, with the pairs that it is in. */
    public void removeRequest(String id) {
        requests.remove(id);
        if (pairs.removeIf(pair -> pair.first().equals(id) || pair.second().equals(id))) {
            log.leaveOut("The disjointness of requests that were replaced", id);
        }
    }

    /** Throws an {@link InputException} with no place if there are no nodes for requests to refer to. */
    public void requireNetwork() {
        if (network.nodes().size() == 0) {
            throw new InputException(
                    "",
                    "There is no network for these to run on. Import them together with a links table, a network file or a scenario.");
        }
    }

    /** Takes in all of a scenario. */
    public void add(Scenario scenario) {
        Topology topology = scenario.topology();
        suggestName(scenario.name(), scenario.description());
        giveGrid(scenario.grid());
        settings = settings.withContiguous(scenario.contiguous())
                .withObjective(scenario.objective())
                .withRouteMetric(scenario.routeMetric())
                .withFavour(scenario.favour())
                .withLeaseYears(scenario.leaseYears())
                .withFailureRates(scenario.failureRates())
                .withLineSystem(scenario.lineSystem().equals(LineSystem.DEFAULT) ? lineSystem() : scenario.lineSystem())
                .withTopology(topology.withNodes(List.of()).withLinks(List.of()));
        neighboursKept |= scenario.modes().stream().anyMatch(mode -> mode.signal() != null);
        add(topology);
        parts.add(scenario.catalogue());
        scenario.networkIds().entries().forEach(id -> ids.add(id, ""));
        scenario.modes().forEach(mode -> log.attempt("", () -> addMode(mode, "")));
        scenario.requests()
                .forEach(request -> log.attempt(
                        "", () -> requests.add(request.id(), DraftRequest.on(scenario.grid(), request), "")));
        scenario.reserved()
                .forEach(kept ->
                        reserve(kept.links(), FrequencyRange.of(scenario.grid(), kept.range()), kept.name(), ""));
        pairs.addAll(scenario.disjointPairs());
        scenario.services()
                .forEach(service -> log.attempt("", () -> services.catalogue().add(service.id(), service, "")));
        // The default objective says nothing while there is nothing to plan under it.
        objectiveGiven |= scenario.objective() != Objective.MAX_PROFIT
                || !scenario.services().isEmpty()
                || !scenario.requests().stream().allMatch(Request::pinned);
    }

    public void add(Topology topology) {
        topology.nodes().forEach(node -> network.mergeNode(node, ""));
        topology.links().forEach(link -> log.attempt("", () -> network.addLink(link, "")));
    }

    /**
     * The checked scenario, or an {@link InputException} with every fault at its place in the files.
     *
     * @param base the open scenario that was added to, or null. Its own faults are not this import's, and it keeps its
     *     topology file if the network is unchanged.
     */
    public Imported finish(@Nullable Scenario base) {
        return finish(base, true);
    }

    /** Refuses only what is wrong in the rows that were read. What they make wrong elsewhere can be mended later. */
    public Imported finishAsEdit(Scenario base) {
        return finish(base, false);
    }

    private Imported finish(@Nullable Scenario base, boolean checkTheRest) {
        log.enter("");
        if (options.objective() != null) {
            giveObjective(options.objective());
        }
        if (checkTheRest && !neighboursKept && modes.all().stream().anyMatch(mode -> mode.signal() != null)) {
            changeLineSystem(system -> system.withNeighbours(LineSystem.Neighbours.WORST));
        }
        boolean whole = log.faults().isEmpty();
        List<FrequencyRange> pins = requests.all().stream()
                .flatMap(wanted -> wanted.spans().stream())
                .toList();
        GridFit fit = new GridFit(
                grid(), !gridGiven, pins, reserved.stream().map(Kept::span).toList(), log);
        List<Request> placed = new ArrayList<>();
        for (DraftRequest wanted : requests.all()) {
            log.attempt(
                    requests.place(wanted.request().id()),
                    () -> placed.add(network.oneWayFibres().confine(fit.place(wanted))));
        }
        List<Reservation> reservations = new ArrayList<>();
        for (Kept kept : reserved) {
            log.attempt(
                    kept.place(),
                    () -> reservations.add(new Reservation(kept.links(), fit.cover(kept.span()), kept.name())));
        }
        whole &= log.faults().isEmpty();
        Topology read = network.toTopology();
        Topology topology = settings.topology().withNodes(read.nodes()).withLinks(read.links());

        Scenario scenario = services.complete(
                parts.complete(settings.withTopology(topology)
                        .withGrid(fit.grid())
                        .withRequests(placed)
                        .withReserved(reservations)
                        .withNetworkIds(ids.all())
                        .withModes(List.copyOf(modes.all()))
                        .withDisjointPairs(List.copyOf(pairs))),
                objectiveGiven);
        scenario = scenario.withTopologyFile(
                base != null && base.topology().equals(scenario.topology()) ? base.topologyFile() : null);
        if (modes.size() == 0 && usesRates()) {
            String defaults = (scenario.services().isEmpty() ? "Requests in Gb/s" : "Services")
                    + " use the default transceiver modes and their reaches, which give no margin in dB. For today's transceivers, add a catalogue.";
            log.assume(defaults);
            log.offer(defaults, Remedy.Setting.CATALOGUE);
        }
        Set<LocatedFault> excused = new HashSet<>(base == null ? List.of() : ScenarioChecker.locatedFaults(base));
        for (LocatedFault fault : ScenarioChecker.locatedFaults(scenario)) {
            String origin = origin(fault.location(), scenario);
            // What is missing because a row was faulty is no fault of its own.
            if (!excused.contains(fault) && ((whole && checkTheRest) || !origin.isEmpty())) {
                log.fault(origin.isEmpty() ? fault : new LocatedFault(Location.named(origin), fault.message()));
            }
        }
        if (!log.faults().isEmpty()) {
            throw LocatedFault.refusal(log.faults());
        }
        List<String> known = base == null ? List.of() : Plausibility.warnings(base);
        Plausibility.warnings(scenario).stream()
                .filter(warning -> !known.contains(warning))
                .forEach(log::warn);
        if (checkTheRest && excused.isEmpty() && hasLineSystem(scenario)) {
            AddedAmplifiers.sentences(AddedAmplifiers.of(scenario)).forEach(log::assume);
        }
        return new Imported(scenario, log.report());
    }

    /** Someone who wants only a spectrum plan need not hear of amplifiers. Lengths that cannot be true have their own warning. */
    private static boolean hasLineSystem(Scenario scenario) {
        List<Link> links = scenario.topology().links();
        return scenario.modes().stream().anyMatch(mode -> mode.signal() != null)
                || (links.stream().anyMatch(link -> link.forward() != null || link.backward() != null)
                        && links.stream()
                                        .mapToDouble(link -> link.lengthMetres() / 1000.0)
                                        .sum()
                                <= MAX_DESIGNED_KM);
    }

    private boolean usesRates() {
        return services.catalogue().size() > 0
                || requests.all().stream().anyMatch(wanted -> wanted.request().demand() instanceof Demand.Rate);
    }

    /** The place in the files that a place in the scenario came from; empty if there is none. */
    private String origin(Location location, Scenario scenario) {
        int index = location.index();
        String place = switch (location.inList() ? location.part() : Location.Part.TOP) {
            case REQUESTS -> requests.place(scenario.requests().get(index).id());
            case SERVICES ->
                services.catalogue().place(scenario.services().get(index).id());
            case NODES ->
                network.nodes().place(scenario.topology().nodes().get(index).id());
            case LINKS ->
                network.links().place(scenario.topology().links().get(index).id());
            case MODES -> modes.place(scenario.modes().get(index).name());
            case PARTS -> parts.place(scenario.catalogue().parts().get(index));
            case STOCK -> parts.placeOfStock(index);
            case NETWORK_IDS -> ids.place(scenario.networkIds().entries().get(index));
            case RESERVED ->
                scenario.reserved().size() == reserved.size()
                        ? reserved.get(index).place()
                        : "";
            default -> "";
        };
        return place.isEmpty() || location.field().isEmpty() ? place : place + ", " + location.fieldAndId();
    }
}
