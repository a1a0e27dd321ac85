package flexgrid.restoration;

import flexgrid.routing.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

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
    record Part(Route route, Card card, int[] fibres, long[] starts) {}

    /** So many transceivers at a node, each like those of a card. */
    record End(int node, Card card, int count) {}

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

    /** This route in the place of a working leg, whose regenerators it may use. */
    LegRoute replacing(LegRoute working, Set<String> surviving) {
        List<End> own = working.regeneratorEnds();
        List<End> spare = regeneratorEnds().stream()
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
        int shared = (int) route.linkIds().stream().filter(surviving::contains).count();
        return new LegRoute(route, parts, spare, shared);
    }
}
