package flexgrid.restoration;

import flexgrid.model.SlotRange;
import flexgrid.restoration.Channel.Hit;
import flexgrid.restoration.LegRoute.Part;
import flexgrid.routing.Route;
import flexgrid.solver.problem.AddDrops;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.search.FastRandom;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds slots along a given route, in the spectrum and at the add/drop units as they stand. Not thread-safe. */
final class SlotFitter {
    /** How the slots of a segment are chosen. */
    enum Fit {
        CHEAPEST,
        LOWEST,
        ANY
    }

    private final RestorationState state;
    private final FastRandom random;
    private final long[] free;
    private final int guard;
    private int dearSlots;

    SlotFitter(RestorationState state, FastRandom random) {
        this.state = state;
        this.random = random;
        free = new long[state.routes.words];
        guard = state.scenario.grid().guardSlots();
    }

    /** The spare slots that the last leg would add, if it was fitted as {@link Fit#CHEAPEST}; otherwise 0. */
    int dearSlots() {
        return dearSlots;
    }

    /** A route with slots for each segment; null if one has no room. */
    @Nullable
    LitLeg fitted(Channel channel, int cut, LegRoute way, Fit fit) {
        List<List<SlotRange>> blocks = new ArrayList<>(way.parts().size());
        dearSlots = 0;
        for (Part part : way.parts()) {
            int first = firstSlot(
                    channel,
                    cut,
                    part,
                    fit,
                    blocks.isEmpty() ? null : blocks.get(blocks.size() - 1).get(0));
            if (first < 0) {
                return null;
            }
            blocks.add(List.of(new SlotRange(first, part.card().slots())));
        }
        return new LitLeg(way, blocks);
    }

    /** Whether the blocks of a leg are free, and its sites can add and drop them. */
    boolean isFree(Channel channel, int cut, LitLeg leg) {
        enter(cut, 1);
        boolean open = isOpen(channel, cut, leg);
        enter(cut, -1);
        return open;
    }

    /** The same, within a cut that has been entered. */
    boolean isOpen(Channel channel, int cut, LitLeg leg) {
        boolean all = true;
        for (int i = 0; i < leg.blocks().size(); i++) {
            for (SlotRange block : leg.blocks().get(i)) {
                openStarts(channel, cut, leg.way().parts().get(i), block.slots(), null);
                all &= Bits.get(free, 0, block.firstSlot());
            }
        }
        return all;
    }

    private int firstSlot(Channel channel, int cut, Part part, Fit fit, @Nullable SlotRange before) {
        int slots = part.card().slots();
        openStarts(channel, cut, part, slots, before);
        Bits.and(free, part.starts());
        int lowest = Bits.nextSet(free, 0);
        if (lowest < 0 || fit == Fit.LOWEST) {
            return lowest;
        }
        if (fit == Fit.ANY) {
            return Bits.nthSet(free, random.below(Bits.count(free)));
        }
        state.spectrum.priceAlong(cut, part);
        state.spectrum.keepCorners(free, slots);
        int cheapest = lowest;
        int leastSlots = Integer.MAX_VALUE;
        for (int first = lowest; first >= 0 && leastSlots > 0; first = Bits.nextSet(free, first + 1)) {
            int price = state.spectrum.price(first, slots);
            if (price < leastSlots) {
                leastSlots = price;
                cheapest = first;
            }
        }
        dearSlots += leastSlots;
        return cheapest;
    }

    /** Leaves in {@link #free} the slots at which a block could start. The block before it ends where it starts, and is not counted yet. */
    private void openStarts(Channel channel, int cut, Part part, int slots, @Nullable SlotRange before) {
        state.spectrum.free(cut, part, free);
        Bits.keepRunStarts(free, slots + guard);
        AddDrops sites = state.addDrops;
        Route route = part.route();
        if (sites != null && (sites.hasContention(route.node(0)) || sites.hasContention(route.node(route.hops())))) {
            long[] open = new long[free.length];
            Bits.set(open, 0, 0, state.scenario.grid().slots());
            sites.restrict(route.node(0), true, channel.request.oneWay(), 1, open);
            sites.restrict(route.node(route.hops()), false, channel.request.oneWay(), 1, open);
            if (before != null && sites.hasContention(route.node(0))) {
                Bits.clear(open, before.firstSlot(), before.endSlot());
            }
            Bits.keepRunStarts(open, slots);
            Bits.and(free, open);
        }
    }

    /** Makes the sites add and drop what they do after a cut, or with a sign of -1 what they did before. */
    void enter(int cut, int sign) {
        if (state.addDrops != null && cut != SharedSpectrum.NO_CUT) {
            for (Hit hit : state.hitsOf(cut)) {
                state.addAndDrop(hit.channel, hit.working, -sign);
                if (hit.restored != null) {
                    state.addAndDrop(hit.channel, hit.restored, sign);
                }
            }
        }
    }
}
