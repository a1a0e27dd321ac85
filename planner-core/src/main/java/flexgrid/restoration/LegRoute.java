package flexgrid.restoration;

import flexgrid.routing.Route;
import flexgrid.solver.problem.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A route for one leg, with its segments and their cards. Its slots are still open.
 *
 * @param spareEnds the transceivers that it needs in regenerators, beyond those of the leg that it replaces
 * @param sharedLinks how many links it has in common with what survives the cut
 */
record LegRoute(Route route, List<Part> parts, List<End> spareEnds, int sharedLinks) {
    /**
     * One transparent segment.
     *
     * @param starts the first slots that its card, its links and the reservations allow
     */
    @SuppressWarnings("ArrayRecordComponent") // They are read in the search's inner loop, and never changed.
    record Part(Route route, Card card, int[] fibres, long[] starts) {
        boolean uses(int fibre) {
            for (int own : fibres) {
                if (own == fibre) {
                    return true;
                }
            }
            return false;
        }
    }

    /** So many transceivers at a node, each like those of a card. */
    record End(int node, Card card, int count) {}

    static LegRoute of(Route route, List<Part> parts) {
        return new LegRoute(route, parts, List.of(), 0);
    }

    Card first() {
        return parts.get(0).card();
    }

    Card last() {
        return parts.get(parts.size() - 1).card();
    }

    /** The transceivers of its regenerators, once for each node and kind. */
    List<End> regeneratorEnds() {
        List<End> ends = new ArrayList<>();
        for (int i = 1; i < parts.size(); i++) {
            int node = parts.get(i).route().node(0);
            Card before = parts.get(i - 1).card();
            Card after = parts.get(i).card();
            if (before.kind().equals(after.kind())) {
                ends.add(new End(node, after, before.carriers() + after.carriers()));
            } else {
                ends.add(new End(node, before, before.carriers()));
                ends.add(new End(node, after, after.carriers()));
            }
        }
        return ends;
    }

    /** This route, with no first slots but these. */
    LegRoute within(long[] starts) {
        List<Part> narrowed = new ArrayList<>(parts.size());
        for (Part part : parts) {
            long[] both = Bits.and(part.starts.clone(), starts);
            narrowed.add(Arrays.equals(both, part.starts) ? part : new Part(part.route, part.card, part.fibres, both));
        }
        return new LegRoute(route, narrowed, spareEnds, sharedLinks);
    }

    /** This route in the place of a working leg, beside the links that survive. */
    LegRoute replacing(LegRoute working, BitSet surviving) {
        int shared = 0;
        for (int link : route.links()) {
            shared += surviving.get(link) ? 1 : 0;
        }
        return new LegRoute(
                route, parts, parts.size() == 1 ? List.of() : endsBeyond(working.regeneratorEnds()), shared);
    }

    private List<End> endsBeyond(List<End> own) {
        return regeneratorEnds().stream()
                .map(end -> new End(
                        end.node,
                        end.card,
                        end.count
                                - own.stream()
                                        .filter(other -> other.node == end.node
                                                && other.card.kind().equals(end.card.kind()))
                                        .mapToInt(End::count)
                                        .sum()))
                .filter(end -> end.count > 0)
                .toList();
    }
}
