package flexgrid.check;

import flexgrid.check.Findings.Entry;
import flexgrid.limits.Limits;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Fault;
import flexgrid.model.GeoPoint;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Part.Role;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.SiteLimits;
import flexgrid.model.Topology;
import flexgrid.text.LocatedFault;
import flexgrid.text.Location;
import flexgrid.text.Location.Part;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what makes a scenario meaningless or contradictory.
 *
 * <p>A request that merely cannot be served, being too wide or having no route, is not a fault: its plan says why it is
 * blocked. Places are named as in the scenario file.
 */
public final class ScenarioChecker {
    private static final int MOST_AT_A_SITE = 1_000_000;

    private final Scenario scenario;
    private final Findings findings = new Findings();

    private ScenarioChecker(Scenario scenario) {
        this.scenario = scenario;
    }

    /** Up to {@link Limits#FAULTS} faults. Requests are only checked once the grid, topology and modes are sound. */
    public static List<Fault> faults(Scenario scenario) {
        return LocatedFault.toFaults(locatedFaults(scenario));
    }

    /** The same, with their places as values. */
    public static List<LocatedFault> locatedFaults(Scenario scenario) {
        ScenarioChecker checker = new ScenarioChecker(scenario);
        checker.checkAll();
        return checker.findings.located();
    }

    /** The faults of a topology file, whose nodes and links are at its top. */
    public static List<Fault> faults(Topology topology) {
        Findings findings = new Findings();
        checkTopology(topology, Part.TOPOLOGY_FILE_NODES, Part.TOPOLOGY_FILE_LINKS, findings);
        return findings.list();
    }

    /** Throws an {@link InputException} if the scenario has a fault. */
    public static void require(Scenario scenario) {
        List<LocatedFault> faults = locatedFaults(scenario);
        if (!faults.isEmpty()) {
            throw LocatedFault.refusal(faults);
        }
    }

    private void checkAll() {
        checkSizes();
        if (findings.count() > 0) {
            return;
        }
        checkGrid();
        checkTopology(scenario.topology(), Part.NODES, Part.LINKS, findings);
        checkModes();
        new PartChecker(scenario, findings).checkAll();
        checkLeaseYears();
        AvailabilityChecker.checkAll(scenario, findings);
        NetworkIdChecker.checkAll(scenario.networkIds(), findings);
        new LineChecker(scenario, findings).checkAll();
        if (findings.count() > 0) {
            return;
        }
        checkFixedGrids();
        SignalSizeChecker.check(scenario, findings);
        RouteWalker network = new RouteWalker(scenario.topology());
        checkReserved(network);
        checkLengths();
        RequestChecker requests = new RequestChecker(scenario, network, findings);
        checkPairs(requests.checkAll());
        if (findings.count() == 0) {
            new LiveChannelChecker(scenario, network, findings).checkAll();
        }
        ServiceChecker.check(scenario, network.nodeIds(), findings);
    }

    private void checkSizes() {
        checkSize(Part.REQUESTS, "requests", scenario.requests(), Limits.REQUESTS);
        checkSize(Part.SERVICES, "services", scenario.services(), Limits.SERVICES);
        checkSize(Part.NODES, "sites", scenario.topology().nodes(), Limits.NODES);
        checkSize(Part.LINKS, "links", scenario.topology().links(), Limits.LINKS);
        checkSize(Part.RESERVED, "reservations", scenario.reserved(), Limits.RESERVATIONS);
        checkSize(Part.MODES, "modes", scenario.modes(), Limits.MODES);
        checkSize(Part.PARTS, "parts", scenario.catalogue().parts(), Limits.PARTS);
        checkSize(Part.STOCK, "entries of stock", scenario.catalogue().stock(), Limits.STOCK);
        checkSize(Part.NETWORK_IDS, "network ids", scenario.networkIds().entries(), Limits.NETWORK_IDS);
        checkSize(Part.AMPLIFIER_TYPES, "amplifier types", scenario.lineSystem().amplifierTypes(), Limits.MODES);
        checkSize(Part.DISJOINT_PAIRS, "disjoint pairs", scenario.disjointPairs(), Limits.REQUESTS);
    }

    private void checkLeaseYears() {
        if (scenario.leaseYears() < 0 || scenario.leaseYears() > Limits.LEASE_YEARS) {
            findings.add(
                    "leaseYears",
                    scenario.leaseYears() + " is out of range. Give 0 to " + Limits.LEASE_YEARS + " years.");
        }
    }

    private void checkSize(Part part, String things, List<?> list, int limit) {
        if (list.size() > limit) {
            findings.add(Location.of(part), Limits.tooMany(things, limit));
        }
    }

    private void checkGrid() {
        Grid grid = scenario.grid();
        Entry entry = findings.object(Part.GRID);
        Values.widthMHz(entry, "slotGHz", grid.slotMHz());
        if (grid.startMHz() <= 0 || grid.startMHz() > Limits.START_MHZ) {
            entry.add(
                    "startTHz",
                    BigDecimal.valueOf(grid.startMHz(), 6).stripTrailingZeros().toPlainString()
                            + " is out of range. Give the band's lower edge in THz, such as 191.3.");
        }
        Values.whole(entry, "guardSlots", grid.guardSlots(), 0, Limits.SLOTS);
        if (!Values.whole(entry, "slots", grid.slots(), 1, Limits.SLOTS)) {
            return;
        }
        long links = scenario.topology().links().size();
        if (links * grid.slots() > Limits.LINK_SLOTS) {
            entry.add(
                    "slots",
                    links + " links of " + grid.slots() + " slots are too many. "
                            + Limits.tooMany("slots on all links together", Limits.LINK_SLOTS));
        }
        for (int i = 0; i < grid.gaps().size(); i++) {
            Values.inBand(findings.entry(Part.GAPS, i, ""), "", grid.gaps().get(i), grid);
        }
    }

    private static void checkLimits(Entry entry, SiteLimits limits) {
        checkLimit(entry, "degrees", limits.degrees(), 0);
        checkLimit(entry, "addDropPorts", limits.addDropPorts(), 0);
        checkLimit(entry, "addDropUnits", limits.addDropUnits(), 1);
        checkLimit(entry, "freeRackUnits", limits.freeRackUnits(), 0);
        checkLimit(entry, "freeWatts", limits.freeWatts(), 0);
    }

    private static void checkLimit(Entry entry, String field, @Nullable Integer limit, int least) {
        if (limit != null) {
            Values.whole(entry, "limits." + field, limit, least, MOST_AT_A_SITE);
        }
    }

    private static void checkTopology(Topology topology, Part nodeList, Part linkList, Findings findings) {
        Set<String> nodes = new LinkedHashSet<>();

        for (int i = 0; i < topology.nodes().size(); i++) {
            Node node = topology.nodes().get(i);
            Entry entry = findings.entry(nodeList, i, node.id());
            Values.id(entry, "id", node.id(), nodes, "site");
            Values.within(entry, "lat", node.lat(), -90, 90, "degrees north");
            Values.within(entry, "lon", node.lon(), -180, 360, "degrees east");
            Values.within(entry, "x", node.x(), -1_000_000_000, 1_000_000_000, "any unit");
            Values.within(entry, "y", node.y(), -1_000_000_000, 1_000_000_000, "any unit");
            Values.whole(entry, "regenerators", node.regenerators(), 0, Node.UNLIMITED);
            checkLimits(entry, node.limits());
        }
        Set<String> links = new HashSet<>();

        for (int i = 0; i < topology.links().size(); i++) {
            Link link = topology.links().get(i);
            Entry entry = findings.entry(linkList, i, link.id());
            Values.id(entry, "id", link.id(), links, "link");
            Values.ends(entry, link.from(), link.to(), nodes);
            Values.km(entry, "lengthKm", link.lengthKm());
            AvailabilityChecker.checkLink(entry, link);
            if (link.gridMHz() != null) {
                Values.widthMHz(entry, "gridGHz", link.gridMHz());
            }
            if (link.cost().signum() != 0) {
                Values.profit(entry, "cost", link.cost());
            }
            if (link.leasePerYear().signum() != 0) {
                Values.profit(entry, "leasePerYear", link.leasePerYear());
            }
            for (GeoPoint point : link.drawnRoute()) {
                Values.within(entry, "drawnRoute", point.lat(), -90, 90, "degrees north");
                Values.within(entry, "drawnRoute", point.lon(), -180, 360, "degrees east");
            }
        }
    }

    private void checkFixedGrids() {
        int slotMHz = scenario.grid().slotMHz();
        List<Link> links = scenario.topology().links();
        for (int i = 0; i < links.size(); i++) {
            Integer spacingMHz = links.get(i).gridMHz();
            if (spacingMHz != null && spacingMHz % slotMHz != 0) {
                findings.entry(Part.LINKS, i, links.get(i).id())
                        .add(
                                "gridGHz",
                                Values.thousandths(spacingMHz) + " GHz is no whole number of slots of "
                                        + Values.thousandths(slotMHz) + " GHz. Correct it, or choose narrower slots.");
            }
        }
    }

    private void checkModes() {
        Set<String> names = new HashSet<>();
        boolean hasCards = scenario.catalogue().first(Role.TRANSCEIVER).isPresent();
        for (int i = 0; i < scenario.modes().size(); i++) {
            Mode mode = scenario.modes().get(i);
            Entry entry = findings.entry(Part.MODES, i, mode.name());
            Values.id(entry, "name", mode.name(), names, "mode");
            Values.gbps(entry, "gbps", mode.gbps());
            Values.widthMHz(entry, "widthGHz", mode.widthMHz());
            Values.km(entry, "reachKm", mode.reachKm());
            if (mode.cost() != null && mode.cost().signum() != 0) {
                Values.profit(entry, "cost", mode.cost());
            }
            if (mode.cost() == null && mode.part() == null && !hasCards && scenario.objective() == Objective.MIN_COST) {
                entry.add(
                        "cost",
                        "It is missing, and min-cost needs it. Give the cost of one carrier with both its ends, or 1 to count carriers.");
            }
        }
        if (scenario.modes().isEmpty()
                && !hasCards
                && scenario.objective() == Objective.MIN_COST
                && (!scenario.services().isEmpty()
                        || scenario.requests().stream().anyMatch(request -> request.demand() instanceof Demand.Rate))) {
            findings.add(
                    Location.of(Part.MODES),
                    "The default modes have no cost, and min-cost needs one. List modes with a cost, or add a catalogue's.");
        }
    }

    private void checkReserved(RouteWalker network) {
        for (int i = 0; i < scenario.reserved().size(); i++) {
            Reservation reservation = scenario.reserved().get(i);
            Entry entry = findings.entry(Part.RESERVED, i, reservation.name());
            Values.inBand(entry, "", reservation.range(), scenario.grid());
            reservation.links().forEach(link -> Values.known(entry, "links", link, network.linkIds(), "link"));
        }
    }

    /** A link needs its length only if some request's route is limited in km or by its signal quality. */
    private void checkLengths() {
        List<Link> links = scenario.topology().links();
        if (links.stream().allMatch(link -> link.lengthKm() != null)) {
            return;
        }
        Set<String> limitedModes = scenario.usableModes().stream()
                .filter(mode -> mode.reachKm() != null || mode.signal() != null)
                .map(Mode::name)
                .collect(Collectors.toSet());
        Stream<String> ofRequests = scenario.requests().stream().map(request -> {
            if (request.rules().maxKm() != null || request.rules().maxLatencyMs() != null) {
                return "request " + request.id() + " needs it for its "
                        + (request.rules().maxKm() != null ? "maxKm" : "maxLatencyMs");
            }
            if (request.minGsnrDb() != null) {
                return "request " + request.id() + " needs it for its minGsnrDb";
            }
            return request.demand() instanceof Demand.Rate rate
                            && (rate.mode() == null ? !limitedModes.isEmpty() : limitedModes.contains(rate.mode()))
                    ? "request " + request.id() + " needs it for the reach or the margin of its mode"
                    : "";
        });
        Stream<String> ofServices = scenario.services().stream()
                .filter(service -> service.maxLatencyMs() != null || !limitedModes.isEmpty())
                .map(service -> "service " + service.id() + " needs it for "
                        + (service.maxLatencyMs() != null
                                ? "its maxLatencyMs"
                                : "the reach or the margin of its trunks"));
        Stream.concat(ofRequests, ofServices)
                .filter(need -> !need.isEmpty())
                .findFirst()
                .ifPresent(need -> {
                    for (int i = 0; i < links.size(); i++) {
                        if (links.get(i).lengthKm() == null) {
                            findings.entry(Part.LINKS, i, links.get(i).id())
                                    .add(
                                            "lengthKm",
                                            "The length is missing, and " + need + ". Give the link's length in km.");
                        }
                    }
                });
    }

    private void checkPairs(Set<String> requests) {
        for (int i = 0; i < scenario.disjointPairs().size(); i++) {
            DisjointPair pair = scenario.disjointPairs().get(i);
            Entry entry = findings.entry(Part.DISJOINT_PAIRS, i, "");
            Values.known(entry, "first", pair.first(), requests, "request");
            if (Values.known(entry, "second", pair.second(), requests, "request")
                    && pair.first().equals(pair.second())) {
                entry.add("second", pair.first() + " is paired with itself. Name another request, or use protection.");
            }
        }
    }
}
