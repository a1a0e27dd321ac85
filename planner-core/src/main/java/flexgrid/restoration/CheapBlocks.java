package flexgrid.restoration;

import flexgrid.restoration.Channel.Hit;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import flexgrid.solver.problem.Bits;
import java.util.Arrays;

/**
 * Finds the blocks in which some route adds about the fewest spare slots for a hit. It is Dial's shortest-path algorithm for all blocks at
 * once, with a bit for each first slot. A link takes no step if all of the block is spare or freed there, one if half of it is, and otherwise two.
 * Not thread-safe.
 */
final class CheapBlocks {
    private static final int FULL = 2;

    private final LegRoutes routes;
    private final Network network;
    private final SharedSpectrum spectrum;
    private final int guard;
    private final int words;
    private final NodeQueue queue;
    /** By steps, the first slots at which each link takes no more. A one-way request has a set for each arc instead. */
    private long[][] passing;

    private final long[][] ofLinks;
    private final long[][] ofArcs;
    /** By steps modulo three, the first slots at which each site is reached in no more. */
    private final long[][] reached;
    /** By site, the steps at which that last grew. */
    private final int[] grownAt;

    private final long[] found;

    CheapBlocks(LegRoutes routes, SharedSpectrum spectrum, int guard) {
        this.routes = routes;
        this.spectrum = spectrum;
        this.guard = guard;
        network = routes.network;
        words = routes.words;
        queue = new NodeQueue(network.nodes());
        ofLinks = new long[FULL + 1][network.links() * words];
        ofArcs = new long[FULL + 1][routes.directed ? 2 * network.links() * words : 0];
        passing = ofLinks;
        reached = new long[FULL + 1][network.nodes() * words];
        grownAt = new int[network.nodes()];
        found = new long[words];
    }

    /** Their first slots, which the next call overwrites. There are none if all add clearly more than so many slots. */
    long[] find(Hit hit, Detours detours, double mostSlots) {
        Route working = hit.working.way().route();
        int from = working.node(0);
        int to = working.node(working.hops());
        workOut(hit, detours);
        Arrays.fill(grownAt, -FULL - 1);
        for (long[] sites : reached) {
            Arrays.fill(sites, 0);
        }
        System.arraycopy(detours.starts, 0, reached[0], from * words, words);
        queue.add(from);
        double mostSteps = 1 + FULL * mostSlots / (detours.reach.card.slots() + guard);
        for (int steps = 0, lastGrown = 0; ; steps++) {
            long[] now = reached[steps % reached.length];
            if (steps > 0) {
                long[] oneBefore = reached[(steps + FULL) % reached.length];
                long[] twoBefore = reached[(steps + 1) % reached.length];
                System.arraycopy(oneBefore, 0, now, 0, now.length);
                for (int node = 0; node < grownAt.length; node++) {
                    if (grownAt[node] >= steps - FULL) {
                        leave(node, oneBefore, 1, now);
                        leave(node, twoBefore, FULL, now);
                    }
                }
            }
            while (!queue.isEmpty()) {
                int node = queue.remove();
                grownAt[node] = steps;
                lastGrown = steps;
                if (node != to) {
                    leave(node, now, 0, now);
                }
            }
            if (grownAt[to] == steps || steps + 1 > mostSteps || steps >= lastGrown + FULL) {
                System.arraycopy(now, to * words, found, 0, words);
                return found;
            }
        }
    }

    /** Goes on from a site over each arc that takes at most so many steps, and queues the sites that gain a block. */
    private void leave(int node, long[] before, int steps, long[] after) {
        long[] open = passing[steps];
        for (int arc : network.arcsFrom(node)) {
            int next = network.head(arc);
            int set = (passing == ofArcs ? arc : Arcs.link(arc)) * words;
            long gained = 0;
            for (int word = 0; word < words; word++) {
                long more = before[node * words + word] & open[set + word] & ~after[next * words + word];
                after[next * words + word] |= more;
                gained |= more;
            }
            if (gained != 0) {
                queue.add(next);
            }
        }
    }

    /** All sets are shifted as one. What crosses from one into the next is at first slots that no link offers. */
    private void workOut(Hit hit, Detours detours) {
        boolean oneWay = hit.channel.request.oneWay();
        passing = oneWay ? ofArcs : ofLinks;
        long[] whole = passing[0];
        long[] half = passing[1];
        long[] free = passing[FULL];
        Arrays.fill(free, -1L);
        Arrays.fill(whole, -1L);
        for (int set = 0; set * words < free.length; set++) {
            int arc = oneWay ? set : Arcs.forward(set);
            for (int fibre : routes.fibres(oneWay, arc)) {
                spectrum.keepFreeAndPaid(hit.cut, fibre, free, whole, set * words);
            }
            if (detours.banned.get(Arcs.link(arc))) {
                Arrays.fill(free, set * words, (set + 1) * words, 0);
            }
        }
        int slots = detours.reach.card.slots() + guard;
        int halfSlots = (slots + 1) / 2;
        Bits.keepRunStarts(free, halfSlots);
        Bits.keepRunStarts(whole, halfSlots);
        long[] offered = detours.reach.starts;
        for (int word = 0; word < free.length; word++) {
            long upperHalf = Bits.shiftedDown(whole, word, slots - halfSlots);
            free[word] &= Bits.shiftedDown(free, word, slots - halfSlots) & offered[word];
            half[word] = free[word] & (whole[word] | upperHalf);
            whole[word] &= free[word] & upperHalf;
        }
    }
}
