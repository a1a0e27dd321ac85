package flexgrid.client;

import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Scenario;
import flexgrid.optics.Carriers;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.SlotOccupancy;
import flexgrid.optics.UsableSpectrum;
import flexgrid.routing.Route;
import flexgrid.routing.RouteLimit;
import flexgrid.solver.engine.SiteRoom;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.Footprint;
import flexgrid.solver.problem.SiteUse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says in which modes, and at what cost, a trunk can be lit along a route, given the slots that are still free. */
final class TrunkOptions {
    private final ClientProblem problem;
    private final List<Mode> modes;
    private final RouteLimit[] limits;
    private final int[] ports;
    private final int[] slots;
    private final BitSet[] free;

    /** By mode and link, the first slots at which a carrier fits. */
    private final BitSet[][] places;

    private final double[] pricePerSlot;
    private final int[] regenerators;
    private final boolean regenerates;
    private final boolean mixesModes;
    private final @Nullable SiteRoom room;
    private final BitSet fullNodes;
    private final Map<List<Integer>, BitSet> addDropPlaces = new HashMap<>();

    /**
     * With the prices by the links' numbers.
     *
     * @param lit the lightpaths that stay where they are
     * @param mixesModes whether the segments of a regenerated trunk may have different modes
     * @param room what those lightpaths take of the sites; null if no site has a limit
     * @param fullNodes those whose room is kept for the trunks that end there, so that none is regenerated at them
     */
    TrunkOptions(
            ClientProblem problem,
            ModeSelector selector,
            SlotOccupancy lit,
            double[] pricePerSlot,
            boolean mixesModes,
            @Nullable SiteRoom room,
            BitSet fullNodes) {
        this.room = room;
        this.fullNodes = fullNodes;
        this.problem = problem;
        this.pricePerSlot = pricePerSlot;
        this.mixesModes = mixesModes;
        Scenario scenario = problem.scenario;
        modes = scenario.usableModes();
        limits =
                modes.stream().map(mode -> selector.limits().limit(mode, false)).toArray(RouteLimit[]::new);
        ports = modes.stream().mapToInt(mode -> problem.carried(mode)).toArray();
        slots = modes.stream()
                .mapToInt(mode -> scenario.grid().slotsFor(mode.widthMHz()))
                .toArray();
        free = new BitSet[problem.network.links()];
        Arrays.setAll(free, link -> {
            BitSet runs = new BitSet();
            if (room != null && !room.use().canLight(link)) {
                return runs;
            }
            lit.freeRuns(lit.fibres(new int[] {2 * link}, false))
                    .forEach(run -> runs.set(run.firstSlot(), run.endSlot()));
            return runs;
        });
        places = new BitSet[modes.size()][];
        Arrays.setAll(places, mode -> {
            BitSet tuned = Carriers.firstSlots(scenario.grid(), modes.get(mode), 1);
            return Stream.of(free).map(runs -> places(runs, slots[mode], tuned)).toArray(BitSet[]::new);
        });
        regenerators = scenario.topology().nodes().stream()
                .mapToInt(Node::regenerators)
                .toArray();
        Arrays.setAll(
                regenerators,
                node -> !fullNodes.get(node)
                                && usefulModes()
                                        .anyMatch(
                                                mode -> hasRoom(node, end(mode).times(2)))
                        ? regenerators[node]
                        : 0);
        regenerates = IntStream.of(regenerators).anyMatch(count -> count > 0);
    }

    static double cost(Mode mode) {
        return mode.cost() == null ? 1 : mode.cost().doubleValue();
    }

    /** A new count of what the lightpaths that stay take of the sites; null if no limit counts. */
    @Nullable
    SiteUse sites() {
        return room == null || !room.use().any() ? null : room.use().copy();
    }

    boolean isFull(int node) {
        return fullNodes.get(node);
    }

    private Footprint end(int mode) {
        return room == null ? Footprint.NONE : room.use().parts().of(modes.get(mode));
    }

    private boolean hasRoom(int node, Footprint equipment) {
        return room == null || room.use().fits(node, equipment);
    }

    /** The first slots at which a carrier of a mode can be added and dropped at a node; null for any. */
    private @Nullable BitSet addDropPlaces(int mode, int node) {
        if (room == null || !room.addDrops().hasContention(node)) {
            return null;
        }
        return addDropPlaces.computeIfAbsent(List.of(mode, node), key -> {
            long[] open = new long[Bits.words(problem.scenario.grid().slots())];
            Bits.set(open, 0, 0, problem.scenario.grid().slots());
            room.addDrops().restrict(node, true, false, 1, open);
            return places(BitSet.valueOf(open), slots[mode], null);
        });
    }

    boolean regenerates() {
        return regenerates;
    }

    int regenerators(int node) {
        return regenerators[node];
    }

    /** The numbers of the modes that have a port for some service. */
    IntStream usefulModes() {
        return IntStream.range(0, modes.size()).filter(mode -> ports[mode] != 0);
    }

    RouteLimit limit(int mode) {
        return limits[mode];
    }

    /** From 0 to 1, and 1 if no trunk fits any more. */
    double fullness(int link) {
        return usefulModes().anyMatch(mode -> !places[mode][link].isEmpty())
                ? 1 - (double) free[link].cardinality() / UsableSpectrum.slotsInBands(problem.scenario.grid())
                : 1;
    }

    /** The first slots at which a carrier of a mode fits on a link. Read it only. */
    BitSet places(int mode, int link) {
        return places[mode][link];
    }

    double pricePerSlot(int link) {
        return pricePerSlot[link];
    }

    /** Whether a mode needs no regenerator on a route. */
    private boolean works(int mode, Route route) {
        if (!limits[mode].permits(route)) {
            return false;
        }
        int[] links = route.links();
        BitSet along = (BitSet) places[mode][links[0]].clone();
        for (int link : links) {
            along.and(places[mode][link]);
        }
        for (int node : new int[] {route.node(0), route.node(route.hops())}) {
            along.and(Objects.requireNonNullElse(addDropPlaces(mode, node), along));
        }
        return !along.isEmpty();
    }

    /** The options that no other beats. */
    List<TrunkOption> along(Route route) {
        int[] stops = IntStream.rangeClosed(0, route.hops())
                .filter(hop -> hop == 0 || hop == route.hops() || regenerators[route.node(hop)] > 0)
                .toArray();
        double price = IntStream.of(route.links())
                .mapToDouble(link -> pricePerSlot[link])
                .sum();
        int[][] farthest = new int[modes.size()][];
        Arrays.setAll(farthest, mode -> farthest(mode, route, stops));
        List<TrunkOption> options = new ArrayList<>();
        usefulModes().forEach(mode -> {
            int segments = 0;
            int at = 0;
            for (; at < stops.length - 1 && farthest[mode][at] > at; at = farthest[mode][at]) {
                segments++;
            }
            long mbps = ClientProblem.mbps(modes.get(mode).gbps());
            if (at == stops.length - 1 && endsHaveRoom(mode, route)) {
                add(
                        options,
                        new TrunkOption(
                                modes.get(mode).name(),
                                mbps,
                                segments * cost(modes.get(mode)) + price * slots[mode],
                                ports[mode],
                                slots[mode],
                                List.of(),
                                end(mode)));
            }
        });
        if (mixesModes && stops.length > 2) {
            usefulModes().forEach(mode -> addMixed(options, mode, route, stops, farthest, price));
        }
        return List.copyOf(options);
    }

    private boolean endsHaveRoom(int mode, Route route) {
        return hasRoom(route.node(0), end(mode)) && hasRoom(route.node(route.hops()), end(mode));
    }

    /** For each stop, the last one that a mode gets to from there. */
    private int[] farthest(int mode, Route route, int[] stops) {
        int[] farthest = new int[stops.length];
        for (int first = 0, last = 0; first < stops.length; first++) {
            last = Math.max(last, first);
            while (last + 1 < stops.length && works(mode, route.part(stops[first], stops[last + 1]))) {
                last++;
            }
            farthest[first] = last;
        }
        return farthest;
    }

    /** The optical planner takes the cheapest carriers on each segment. Where those make no trunk, the option names its segments. */
    private void addMixed(
            List<TrunkOption> options, int model, Route route, int[] stops, int[][] farthest, double price) {
        long mbps = ClientProblem.mbps(modes.get(model).gbps());
        Chain asTrunk = cheapest(
                farthest,
                (mode, atEnd) -> ClientProblem.mbps(modes.get(mode).gbps()) >= mbps
                                && (!atEnd || (ports[model] & ~ports[mode]) == 0)
                        ? cost(modes.get(mode))
                        : Double.POSITIVE_INFINITY);
        Chain anyhow = cheapest(
                farthest,
                (mode, atEnd) -> Math.ceil((double) mbps
                                / (double) ClientProblem.mbps(modes.get(mode).gbps()))
                        * cost(modes.get(mode)));
        if (asTrunk == null || !endsHaveRoom(model, route)) {
            return;
        }
        List<PinnedSegment> segments = new ArrayList<>();
        if (anyhow != null && anyhow.cost() + 1e-9 < asTrunk.cost()) {
            for (Chain at = asTrunk; at.before() != null; at = at.before()) {
                segments.add(
                        0,
                        new PinnedSegment(
                                route.part(stops[at.before().stop()], stops[at.stop()])
                                        .linkIds(),
                                List.of(),
                                modes.get(at.mode()).name()));
            }
        }
        add(
                options,
                new TrunkOption(
                        null,
                        mbps,
                        asTrunk.cost() + price * slots[model] + 1e-9,
                        ports[model],
                        slots[model],
                        segments,
                        end(model)));
    }

    /** Segments up to a stop, of which the last has a mode. */
    private record Chain(@Nullable Chain before, int stop, int mode, double cost) {}

    private @Nullable Chain cheapest(int[][] farthest, ToDoubleBiFunction<Integer, Boolean> segmentCost) {
        int stops = farthest[0].length;
        Chain[] least = new Chain[stops];
        least[0] = new Chain(null, 0, -1, 0);
        for (int first = 0; first < stops; first++) {
            for (int mode = 0; mode < modes.size() && least[first] != null; mode++) {
                for (int last = first + 1; last <= farthest[mode][first]; last++) {
                    double cost =
                            least[first].cost() + segmentCost.applyAsDouble(mode, first == 0 || last == stops - 1);
                    if (cost < (least[last] == null ? Double.POSITIVE_INFINITY : least[last].cost())) {
                        least[last] = new Chain(least[first], last, mode, cost);
                    }
                }
            }
        }
        return least[stops - 1];
    }

    private static void add(List<TrunkOption> options, TrunkOption option) {
        if (options.stream().noneMatch(other -> other.isNoWorseThan(option))) {
            options.removeIf(option::isNoWorseThan);
            options.add(option);
        }
    }

    private static BitSet places(BitSet runs, int width, @Nullable BitSet tuned) {
        BitSet places = new BitSet();
        for (int first = runs.nextSetBit(0); first >= 0; first = runs.nextSetBit(runs.nextClearBit(first))) {
            places.set(first, Math.max(first, runs.nextClearBit(first) - width + 1));
        }
        if (tuned != null) {
            places.and(tuned);
        }
        return places;
    }
}
