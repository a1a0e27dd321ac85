package flexgrid.solver.load;

import flexgrid.solver.problem.AddDrops;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SiteUse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The connections that are up in one run, and the slots that they hold. Each block holds the guard above it too. */
final class LitSpectrum {
    /** A request that has arrived and is served. Its object is used again once it has left. */
    static final class Connection {
        int drawn;
        Way way;
        final int[] firstSlots;

        Connection(Way way, int segments) {
            this.way = way;
            firstSlots = new int[segments];
        }
    }

    final int words;

    /** The slots of the connections, fibre after fibre. */
    private final long[] lit;

    /** The same with all that is never free, and with the slots above the band. */
    final long[] taken;

    /** How many slots of each fibre are not taken. */
    final int[] freeSlots;

    private final long[] fixed;

    /** By resource; read only for those that are counted. */
    private final int[] spare;

    private final SiteUse sites;
    private final AddDrops addDrops;
    private final int guard;
    private final int maxSegments;
    private final List<Connection> connections = new ArrayList<>();
    private int count;

    LitSpectrum(OfferedTraffic traffic) {
        Problem problem = traffic.problem;
        words = traffic.words;
        maxSegments = problem.maxSegments();
        lit = new long[problem.fibres() * words];
        fixed = new long[lit.length];
        freeSlots = new int[problem.fibres()];
        long[] band = problem.fixedSpectrum().below(problem.slots());
        for (int fibre = 0; fibre < freeSlots.length; fibre++) {
            long[] open = Arrays.copyOf(problem.fixedSpectrum().freeWithGuardsAbove(new int[] {fibre}, band), words);
            for (int word = 0; word < words; word++) {
                fixed[fibre * words + word] = ~open[word];
            }
            freeSlots[fibre] = Bits.count(open);
        }
        taken = fixed.clone();
        sites = new Assignment(problem).sites();
        addDrops = problem.fixedAddDrops().copy();
        guard = problem.guard();
        spare = problem.capacitiesBelow(problem.slots());
    }

    int count() {
        return count;
    }

    Connection connection(int index) {
        return connections.get(index);
    }

    /** Writes the first slots at which a segment fits now, and says whether there is any. */
    boolean starts(Way way, int segment, long[] starts) {
        boolean any = startsOnLinks(way, segment, starts);
        if (!any || !addDrops.any()) {
            return any;
        }
        long[] open = new long[words];
        Arrays.fill(open, -1);
        addDrops.restrict(way.request(), way.choice().candidate(), segment, open);
        Bits.keepRunStarts(open, way.slots()[segment] - guard);
        Arrays.setAll(starts, word -> starts[word] & open[word]);
        return Bits.nextSet(starts, 0) >= 0;
    }

    /** Moves the first slots of a way's segments if they contend with each other at a site. Says whether they then do not. */
    boolean keepApart(Way way, int[] firstSlots) {
        if (!addDrops.any() || way.segments() == 1) {
            return true;
        }
        int[][] blocks = new int[way.segments()][];
        Arrays.setAll(blocks, segment -> new int[] {firstSlots[segment], way.slots()[segment] - guard});
        long[] starts = new long[words];
        for (int segment = 1; segment < blocks.length; segment++) {
            int[][] sofar = Arrays.copyOf(blocks, segment + 1);
            starts(way, segment, starts);
            for (int from = 0;
                    !addDrops.admits(way.request(), way.choice().candidate(), sofar);
                    from = blocks[segment][0] + 1) {
                blocks[segment][0] = Bits.nextSet(starts, from);
                if (blocks[segment][0] < 0) {
                    return false;
                }
            }
            firstSlots[segment] = blocks[segment][0];
        }
        return true;
    }

    /** The same as {@link #starts}, whatever the sites add and drop. */
    boolean startsOnLinks(Way way, int segment, long[] starts) {
        int[] fibres = way.fibres()[segment];
        for (int word = 0; word < words; word++) {
            long used = 0;
            for (int fibre : fibres) {
                used |= lit[fibre * words + word];
            }
            starts[word] = ~used;
        }
        Bits.keepRunStarts(starts, way.slots()[segment]);
        long[] allowed = way.starts()[segment];
        long any = 0;
        for (int word = 0; word < words; word++) {
            any |= starts[word] &= allowed[word];
        }
        return any != 0;
    }

    /** Whether every fibre of a way has enough free slots, wherever they lie. */
    boolean couldHold(Way way) {
        for (int segment = 0; segment < way.segments(); segment++) {
            for (int fibre : way.fibres()[segment]) {
                if (freeSlots[fibre] < way.slots()[segment]) {
                    return false;
                }
            }
        }
        return true;
    }

    boolean hasEquipment(Way way) {
        int[] counted = way.counted();
        for (int i = 0; i < counted.length; i += 2) {
            if (spare[counted[i]] < counted[i + 1]) {
                return false;
            }
        }
        return sitesHold(way);
    }

    boolean sitesHold(Way way) {
        return !sites.any() || sites.lack(way.choice().candidate(), way.choice().level()) == null;
    }

    Connection add(int drawn, Way way, int[] firstSlots) {
        if (count == connections.size()) {
            connections.add(new Connection(way, maxSegments));
        }
        Connection connection = connections.get(count++);
        connection.drawn = drawn;
        connection.way = way;
        System.arraycopy(firstSlots, 0, connection.firstSlots, 0, way.segments());
        change(connection, 1);
        return connection;
    }

    void remove(int index) {
        change(connections.get(index), -1);
        Collections.swap(connections, index, --count);
    }

    private void change(Connection connection, int sign) {
        Way way = connection.way;
        sites.take(way.choice().candidate(), way.choice().level(), sign);
        for (int segment = 0; segment < way.segments(); segment++) {
            toggle(way, segment, connection.firstSlots[segment], sign);
        }
        for (int i = 0; i < way.counted().length; i += 2) {
            spare[way.counted()[i]] -= sign * way.counted()[i + 1];
        }
    }

    /** Lights a free block if the sign is 1, and darkens a lit one if it is -1. */
    void toggle(Way way, int segment, int first, int sign) {
        int[] fibres = way.fibres()[segment];
        int end = first + way.slots()[segment];
        addDrops.take(way.request(), way.choice().candidate(), segment, first, end - first - guard, sign);
        for (int word = first >>> 6; word <= (end - 1) >>> 6; word++) {
            long mask = Bits.within(word, first, end);
            for (int fibre : fibres) {
                int at = fibre * words + word;
                lit[at] ^= mask;
                taken[at] = lit[at] | fixed[at];
            }
        }
        for (int fibre : fibres) {
            freeSlots[fibre] -= sign * (end - first);
        }
    }
}
