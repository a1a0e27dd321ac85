package flexgrid.solver.problem;

import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each site has for new lightpaths, once the live channels are {@link #install installed}: degrees, add/drop ports, watts and rack units.
 *
 * <p>{@link #used} is exact, with whole add/drop units and shelves. The bounds need a sum over candidates, so {@link #boundUnits} counts
 * only the transceivers, rounded down: no plan that obeys the exact count breaks that one.
 */
public final class SiteCapacities {
    static final List<CountedResource> KINDS =
            List.of(CountedResource.PORTS, CountedResource.DEGREES, CountedResource.WATTS, CountedResource.RACK_UNITS);

    /** The smallest transceiver counts as so many units in a bound, which keeps their price on the scale of a slot's. */
    private static final int UNITS_PER_TRANSCEIVER = 8;

    final Network network;

    /** By node: the client equipment of the scenario's services, for which room is kept. */
    final Footprint[] ofServices;

    private final SiteLimits[] limits;
    private final SiteParts parts;
    private final boolean any;
    private final long milliwattsPerUnit;
    private final long spacePerUnit;
    private final Footprint[] installed;
    private final BitSet liveLinks = new BitSet();

    SiteCapacities(Scenario scenario, Network network) {
        this.network = network;
        limits = scenario.topology().nodes().stream().map(Node::limits).toArray(SiteLimits[]::new);
        parts = new SiteParts(scenario);
        installed = new Footprint[limits.length];
        Arrays.fill(installed, Footprint.NONE);
        ofServices = installed.clone();
        for (Service service : parts.any() ? scenario.services() : List.<Service>of()) {
            for (int node : new int[] {network.node(service.from()), network.node(service.to())}) {
                ofServices[node] = ofServices[node].plus(parts.of(service), 1);
            }
        }
        any = IntStream.range(0, limits.length)
                .anyMatch(node -> KINDS.stream().anyMatch(kind -> isLimited(kind, node)));
        milliwattsPerUnit = Math.max(1000, parts.leastOfACarrier().milliwatts() / UNITS_PER_TRANSCEIVER);
        spacePerUnit = Math.max(
                10L * Math.max(1, parts.slotsPerShelf), space(parts.leastOfACarrier()) / UNITS_PER_TRANSCEIVER);
    }

    public SiteParts parts() {
        return parts;
    }

    /** Whether any limit could stop a plan. */
    public boolean any() {
        return any;
    }

    boolean isLimited(CountedResource kind, int node) {
        Integer stated = stated(kind, node);
        return stated != null
                && switch (kind) {
                    case DEGREES -> stated < network.arcsFrom(node).length;
                    case WATTS, RACK_UNITS -> parts.any();
                    default -> true;
                };
    }

    private @Nullable Integer stated(CountedResource kind, int node) {
        return switch (kind) {
            case PORTS -> limits[node].addDropPorts();
            case DEGREES -> limits[node].degrees();
            case WATTS -> limits[node].freeWatts();
            case RACK_UNITS -> limits[node].freeRackUnits();
            case REGENERATORS -> null;
        };
    }

    /** Notes what a live channel has, given all its candidates. Call it before any search. */
    void install(Candidate[] ways) {
        Candidate way = ways[0];
        IntStream.range(0, way.segments())
                .mapToObj(way::route)
                .flatMapToInt(route -> IntStream.of(route.node(0), route.node(route.hops())))
                .distinct()
                .forEach(node -> installed[node] = installed[node].plus(
                        Arrays.stream(ways)
                                .map(each -> parts.at(node, each, each.maxLevel()))
                                .reduce(Footprint.NONE, (one, other) -> other.ports() > one.ports() ? other : one),
                        1));
    }

    /** Notes the links of a live channel that has only one route. */
    void installLinks(Candidate only) {
        for (Route leg : only.routes().legs()) {
            for (int arc : leg.arcs()) {
                if (!liveLinks.get(Arcs.link(arc))) {
                    liveLinks.set(Arcs.link(arc));
                    for (int end : new int[] {arc, Arcs.reverse(arc)}) {
                        installed[network.tail(end)] = installed[network.tail(end)].plus(parts.ofLinkEnd(end), 1);
                    }
                }
            }
        }
    }

    boolean isLive(int link) {
        return liveLinks.get(link);
    }

    /** What a limited site has for new lightpaths, in thousandths. */
    long free(CountedResource kind, int node) {
        long taken = switch (kind) {
            case PORTS -> installed[node].ports();
            case DEGREES -> {
                int lit = 0;
                for (int arc : network.arcsFrom(node)) {
                    lit += isLive(Arcs.link(arc)) ? 1 : 0;
                }
                yield lit;
            }
            default -> 0;
        };
        return 1000 * Math.max(0, Objects.requireNonNull(stated(kind, node)) - taken);
    }

    /** What some new equipment takes of a site's ports, watts or rack units, in thousandths, with the units and shelves that it needs. */
    long used(CountedResource kind, int node, Footprint added) {
        if (kind == CountedResource.PORTS) {
            return 1000 * added.ports();
        }
        long units = holders(installed[node].ports() + added.ports(), parts.portsPerUnit)
                - holders(installed[node].ports(), parts.portsPerUnit);
        Footprint cards = added.plus(parts.addDropUnit, units);

        Footprint all = cards.plus(
                parts.shelf, holders(Math.max(0, cards.shelfSlots() - spareShelfSlots(node)), parts.slotsPerShelf));
        return kind == CountedResource.WATTS ? all.milliwatts() : all.milliRackUnits();
    }

    private long spareShelfSlots(int node) {
        long slots = installed[node].shelfSlots()
                + parts.addDropUnit.shelfSlots() * holders(installed[node].ports(), parts.portsPerUnit);
        return holders(slots, parts.slotsPerShelf) * parts.slotsPerShelf - slots;
    }

    private static long holders(long count, int each) {
        return each == 0 ? 0 : (count + each - 1) / each;
    }

    /** With a share of a shelf for each slot, in thousandths of a rack unit times the slots of a shelf. */
    private long space(Footprint cards) {
        return cards.milliRackUnits() * Math.max(1, parts.slotsPerShelf)
                + cards.shelfSlots() * parts.shelf.milliRackUnits();
    }

    /** What a bound counts of the ends of some carriers. A degree belongs to no one candidate, so it counts none. */
    int boundUnits(CountedResource kind, Footprint ends) {
        return atMostAnInt(
                switch (kind) {
                    case PORTS -> ends.ports();
                    case WATTS -> ends.milliwatts() / milliwattsPerUnit;
                    case RACK_UNITS -> space(ends) / spacePerUnit;
                    default -> 0;
                });
    }

    /** The most {@link #boundUnits} that a site can hold. */
    int boundLimit(CountedResource kind, int node) {
        long free = free(kind, node);
        return atMostAnInt(
                switch (kind) {
                    case WATTS -> free / milliwattsPerUnit;
                    case RACK_UNITS -> space(new Footprint(0, 0, spareShelfSlots(node), free)) / spacePerUnit;
                    default -> free / 1000;
                });
    }

    private static int atMostAnInt(long units) {
        return (int) Math.min(units, Integer.MAX_VALUE / 4);
    }
}
