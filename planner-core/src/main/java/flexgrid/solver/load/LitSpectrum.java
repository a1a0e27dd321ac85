package flexgrid.solver.load;

import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.Problem;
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
        return true;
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
