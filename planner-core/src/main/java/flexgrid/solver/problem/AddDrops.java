package flexgrid.solver.problem;

import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The frequencies that are added and dropped at the sites whose add/drop is not contentionless. A site with n units adds a slot at most n
 * times, and drops it at most n times; blocks are intervals, so they can then always be shared out among the units. Not thread-safe.
 */
public final class AddDrops {
    /** The most places that are tried to keep the segments of one candidate apart. */
    private static final int MAX_TRIES = 2_000;

    private final Scenario scenario;
    private final int slots;

    /** By node: its units, and the row of what it adds, which that of what it drops follows; -1 if there is no contention. */
    private final int[] units;

    private final int[] rows;

    /** By row and slot. */
    private final short[] taken;

    private int triesLeft;

    AddDrops(Scenario scenario, Network network) {
        this.scenario = scenario;
        slots = scenario.grid().slots();
        List<Node> nodes = scenario.topology().nodes();
        units = new int[nodes.size()];
        rows = new int[nodes.size()];
        int count = 0;
        for (int node = 0; node < units.length; node++) {
            Integer given = nodes.get(node).limits().addDropUnits();
            units[node] = given == null ? Integer.MAX_VALUE : given;
            // Segments that leave by one link never share a slot.
            rows[node] = units[node] < network.arcsFrom(node).length ? 2 * count++ : -1;
        }
        taken = new short[2 * count * slots];
    }

    private AddDrops(AddDrops other) {
        scenario = other.scenario;
        slots = other.slots;
        units = other.units;
        rows = other.rows;
        taken = other.taken.clone();
    }

    public AddDrops copy() {
        return any() ? new AddDrops(this) : this;
    }

    /** Whether any site has contention. */
    public boolean any() {
        return taken.length > 0;
    }

    public boolean hasContention(int node) {
        return rows[node] >= 0;
    }

    public int units(int node) {
        return units[node];
    }

    /** Whether some site adds or drops a slot more often than it has units. */
    public boolean isOverloaded() {
        return IntStream.range(0, rows.length)
                .filter(this::hasContention)
                .anyMatch(node -> mostTaken(node) > units[node]);
    }

    /** How often a site adds or drops a slot for which it has no unit. */
    public int excess(int node) {
        int excess = 0;
        for (int at = 0; hasContention(node) && at < 2 * slots; at++) {
            excess += Math.max(0, taken[rows[node] * slots + at] - units[node]);
        }
        return excess;
    }

    private int mostTaken(int node) {
        return IntStream.range(0, hasContention(node) ? 2 * slots : 0)
                .map(at -> taken[rows[node] * slots + at])
                .max()
                .orElse(0);
    }

    /** Notes a live channel, for which there are units enough. Call it before any search. */
    void install(int r, Candidate candidate) {
        for (int segment = 0; segment < candidate.segments(); segment++) {
            Route route = candidate.route(segment);
            int[] pin = BlockPairs.ofPin(scenario.requests().get(r), segment);
            for (int i = 0; i < pin.length; i += 2) {
                add(route, isOneWay(r), pin[i], pin[i + 1], 1);
            }
            for (int node : new int[] {route.node(0), route.node(route.hops())}) {
                units[node] = Math.max(units[node], mostTaken(node));
            }
        }
    }

    private boolean isOneWay(int r) {
        return scenario.requests().get(r).oneWay();
    }

    /** Adds a block of a request's segment, or with a sign of -1 takes it out. A live channel is here from the start. */
    public void take(int r, Candidate candidate, int segment, int first, int width, int sign) {
        if (any() && !candidate.isLive()) {
            add(candidate.route(segment), isOneWay(r), first, width, sign * candidate.legsPerSegment());
        }
    }

    /** The same for the {@link BlockPairs} of each segment. */
    public void take(int r, Candidate candidate, int[][] blocks, int sign) {
        for (int segment = 0; segment < blocks.length; segment++) {
            take(r, candidate, segment, blocks[segment], sign);
        }
    }

    /** The same for those of one segment. */
    public void take(int r, Candidate candidate, int segment, int[] blocks, int sign) {
        for (int i = 0; i < blocks.length; i += 2) {
            take(r, candidate, segment, blocks[i], blocks[i + 1], sign);
        }
    }

    /** Adds a block along a route so many times. */
    public void add(Route route, boolean oneWay, int first, int width, int times) {
        for (int side = 0; side < (oneWay ? 2 : 4); side++) {
            int row = row(end(route, side), side);
            for (int slot = first; row >= 0 && slot < first + width; slot++) {
                taken[row * slots + slot] += (short) times;
            }
        }
    }

    /** A segment is added at its start and dropped at its end, which are sides 0 and 1. Its way back has sides 2 and 3. */
    private static int end(Route route, int side) {
        return route.node(side == 0 || side == 3 ? 0 : route.hops());
    }

    private int row(int node, int side) {
        return rows[node] < 0 ? -1 : rows[node] + side % 2;
    }

    /** Takes out of some free slots those that a request's segment could not add or drop. */
    public void restrict(int r, Candidate candidate, int segment, long[] free) {
        if (any() && !candidate.isLive()) {
            Route route = candidate.route(segment);
            restrict(route.node(0), true, isOneWay(r), candidate.legsPerSegment(), free);
            restrict(route.node(route.hops()), false, isOneWay(r), candidate.legsPerSegment(), free);
        }
    }

    /** The same for so many segments with the same slots, which start or else end at a node. */
    public void restrict(int node, boolean starts, boolean oneWay, int times, long[] free) {
        for (int side = 0; rows[node] >= 0 && side < 2; side++) {
            int from = row(node, side) * slots;
            for (int slot = 0; (!oneWay || starts == (side == 0)) && slot < slots; slot++) {
                if (taken[from + slot] + times > units[node]) {
                    free[slot >>> 6] &= ~(1L << slot);
                }
            }
        }
    }

    /** A site at which a block of a request's segment would be added or dropped once too often, or -1. */
    public int contendedSite(int r, Candidate candidate, int segment, int first, int width) {
        return any() && !candidate.isLive()
                ? contendedSite(candidate.route(segment), isOneWay(r), first, width, candidate.legsPerSegment())
                : -1;
    }

    /** The same for a block that would be added along a route so many times. */
    public int contendedSite(Route route, boolean oneWay, int first, int width, int times) {
        for (int side = 0; side < (oneWay ? 2 : 4); side++) {
            int node = end(route, side);
            for (int slot = first; rows[node] >= 0 && slot < first + width; slot++) {
                if (taken[row(node, side) * slots + slot] + times > units[node]) {
                    return node;
                }
            }
        }
        return -1;
    }

    /** Whether an unserved request can add and drop the {@link BlockPairs} of all its segments. */
    public boolean admits(int r, Candidate candidate, int[][] blocks) {
        return !any() || admitsFrom(r, candidate, blocks, 0);
    }

    private boolean admitsFrom(int r, Candidate candidate, int[][] blocks, int segment) {
        if (segment == blocks.length) {
            return true;
        }
        for (int i = 0; i < blocks[segment].length; i += 2) {
            if (contendedSite(r, candidate, segment, blocks[segment][i], blocks[segment][i + 1]) >= 0) {
                return false;
            }
        }
        take(r, candidate, segment, blocks[segment], 1);
        boolean admits = admitsFrom(r, candidate, blocks, segment + 1);
        take(r, candidate, segment, blocks[segment], -1);
        return admits;
    }

    /**
     * Sees to it that the segments of an unserved request do not contend with each other, wherever each goes in its free slots: those of a
     * segment that meets another at such a site are narrowed to one place.
     *
     * @param free for each segment, already {@link #restrict restricted}; unchanged if there is no such place
     */
    public boolean keepApart(int r, Candidate candidate, int level, long[][] free) {
        if (!any() || candidate.segments() == 1) {
            return true;
        }
        triesLeft = MAX_TRIES;
        return keepApartFrom(r, candidate, level, free, 0);
    }

    private boolean keepApartFrom(int r, Candidate candidate, int level, long[][] free, int segment) {
        if (segment == candidate.segments()) {
            return true;
        }
        Route route = candidate.route(segment);
        if (!hasContention(route.node(0)) && !hasContention(route.node(route.hops()))) {
            return keepApartFrom(r, candidate, level, free, segment + 1);
        }
        long[] open = free[segment].clone();
        restrict(r, candidate, segment, open);
        for (int[] blocks = lowest(candidate, segment, level, open);
                blocks.length > 0 && triesLeft-- > 0;
                blocks = lowest(candidate, segment, level, open)) {
            take(r, candidate, segment, blocks, 1);
            boolean apart = keepApartFrom(r, candidate, level, free, segment + 1);
            take(r, candidate, segment, blocks, -1);
            if (apart) {
                Bits.clear(free[segment], 0, slots);
                for (int i = 0; i < blocks.length; i += 2) {
                    Bits.set(free[segment], 0, blocks[i], blocks[i] + blocks[i + 1]);
                }
                return true;
            }
            Bits.clear(open, 0, blocks[0] + 1);
        }
        return false;
    }

    /** The lowest {@link BlockPairs} of a segment in some slots; none if it does not fit. */
    private int[] lowest(Candidate candidate, int segment, int level, long[] open) {
        if (scenario.contiguous()) {
            BitSet tuned = candidate.widths(segment).firstSlots(level);
            int first = Bits.lowestRun(open, 0, candidate.slots(segment, level), tuned);
            return first < 0 ? Resources.NONE : new int[] {first, candidate.slots(segment, level)};
        }
        int guard = Math.min(scenario.grid().guardSlots(), slots);
        int[] blocks = new int[2 * BlockPairs.fillFromBelow(open, guard, candidate.widths(segment), level, null)];
        if (blocks.length > 0) {
            BlockPairs.fillFromBelow(open, guard, candidate.widths(segment), level, blocks);
        }
        return blocks;
    }
}
