package flexgrid.restoration;

import flexgrid.edit.RequestEdits;
import flexgrid.model.Grid;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.optics.Carriers;
import flexgrid.optics.ModeSelector;
import flexgrid.restoration.LegRoute.Part;
import flexgrid.routing.Arcs;
import flexgrid.routing.Route;
import flexgrid.routing.RouteLimit;
import flexgrid.solver.problem.Bits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The routes and slots that one card can light with no regenerator, in an empty network. Not thread-safe. */
final class CardReach {
    private static final int MOST_PARTS_KEPT = 50_000;

    final Card card;
    final RouteLimit limit;
    /** The first slots that each link offers, and that the card can be tuned to. A one-way card has a set for each arc instead. */
    final long[] starts;

    private final LegRoutes routes;
    private final boolean oneWay;
    private final Map<Route, Optional<Part>> parts = new HashMap<>();

    /** For all requests with the direction and the least GSNR of this one. */
    CardReach(LegRoutes routes, Grid grid, ModeSelector modes, Request request, Card card) {
        this.routes = routes;
        this.card = card;
        oneWay = request.oneWay();
        Mode mode = card.mode();
        limit = mode == null
                ? modes.limits().limitOfWidth(RequestEdits.released(request), card.slots())
                : modes.limits().limit(mode, card.carriers(), oneWay);
        BitSet tuned = mode == null ? null : Carriers.firstSlots(grid, mode, card.carriers());
        int words = routes.words;
        starts = new long[(oneWay ? 2 : 1) * routes.network.links() * words];
        for (int set = 0; set * words < starts.length; set++) {
            int link = oneWay ? Arcs.link(set) : set;
            long[] first = routes.offered(link).clone();
            Bits.keepRunStarts(first, card.slots());
            BitSet allowed =
                    modes.fixedGrid().on(link).firstSlots(card.slots() / card.carriers(), card.carriers(), tuned);
            if (allowed != null) {
                Bits.and(first, Arrays.copyOf(allowed.toLongArray(), words));
            }
            System.arraycopy(first, 0, starts, set * words, words);
        }
    }

    boolean mayStart(int arc, int slot) {
        return Bits.get(starts, offset(arc), slot);
    }

    private int offset(int arc) {
        return (oneWay ? arc : Arcs.link(arc)) * routes.words;
    }

    /** Empty if the card does not reach, lacks its margin, or can be tuned to nothing that the links offer. */
    Optional<Part> part(Route route) {
        if (parts.size() > MOST_PARTS_KEPT) {
            parts.clear();
        }
        return parts.computeIfAbsent(route, key -> {
            long[] common = new long[routes.words];
            Arrays.fill(common, -1L);
            for (int arc : route.arcs()) {
                for (int word = 0; word < common.length; word++) {
                    common[word] &= starts[offset(arc) + word];
                }
            }
            return Bits.count(common) == 0 || !limit.permits(route)
                    ? Optional.empty()
                    : Optional.of(new Part(route, card, routes.fibres(oneWay, route), common));
        });
    }
}
