package flexgrid.restoration;

import flexgrid.model.SlotRange;
import flexgrid.restoration.Channel.Hit;
import flexgrid.restoration.LegRoute.Part;
import flexgrid.routing.Arcs;
import flexgrid.routing.Route;
import flexgrid.solver.problem.AddDrops;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.search.FastRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds routes and slots for legs in the spectrum as it stands. Prices are in slots of one fibre. Not thread-safe. */
final class LegPlacer {
    /** How the slots of a segment are chosen. */
    enum Fit {
        CHEAPEST,
        LOWEST,
        ANY
    }

    /** Each is worth more than the spectrum that it could save, and the next is worth more again. */
    private static final double SHARED_LINK_PRICE = 100;

    private static final double SPARE_TRANSCEIVER_PRICE = 1e3;
    private static final double CHEAPEST_CARD_PRICE = 1e5;
    /** Of two places that add as much, the shorter leaves more to others. */
    private static final double SLOT_IN_USE_PRICE = 0.02;

    private static final int MOST_FOUND = 12;

    private final RestorationState state;
    private final FastRandom random;
    private final ToLongFunction<Hit> maxMetres;
    private final double priceOfMoney;
    private final long[] free;
    private final int guard;
    private double foundPrice;

    /** The function gives the longest route that a hit's services allow. */
    LegPlacer(RestorationState state, ToLongFunction<Hit> maxMetres, FastRandom random) {
        this.state = state;
        this.maxMetres = maxMetres;
        this.random = random;
        priceOfMoney = CHEAPEST_CARD_PRICE
                / state.scenario.usableModes().stream()
                        .mapToDouble(mode -> new Card(mode, 1, 1).unitCost())
                        .filter(cost -> cost > 0)
                        .min()
                        .orElse(1);
        free = new long[state.routes.words];
        guard = state.scenario.grid().guardSlots();
    }

    /** Of the spare spectrum and the equipment as they stand. */
    double price() {
        return state.spectrum.spareSlots() + equipmentPrice();
    }

    private double equipmentPrice() {
        return state.equipment.cost() * priceOfMoney + state.equipment.spareTransceivers() * SPARE_TRANSCEIVER_PRICE;
    }

    /** What a restored leg adds by sharing links with the leg that survives. */
    static double sharingPrice(LegRoute way) {
        return way.sharedLinks() * SHARED_LINK_PRICE;
    }

    List<LegRoute> detours(Hit hit) {
        if (hit.detours == null) {
            hit.detours = state.routes.detours(hit, maxMetres.applyAsLong(hit));
        }
        return hit.detours;
    }

    /**
     * Restores a hit where that adds least, and says whether it found a place.
     *
     * @param noise the most that is added at random to a route's price, for each slot of its width
     */
    boolean place(Hit hit, Fit fit, double noise) {
        LitLeg best = null;
        double least = Double.POSITIVE_INFINITY;
        enter(hit.cut, 1);
        List<LegRoute> listed = detours(hit);
        for (int i = -hit.found.size(); i < listed.size(); i++) {
            LegRoute way = i < 0 ? hit.found.get(~i) : listed.get(i);
            double price = sharingPrice(way)
                    + way.first().slots() * (SLOT_IN_USE_PRICE * way.route().hops() + noise * random.unit());
            if (price < least && !state.equipment.needsNothing(way)) {
                double before = equipmentPrice();
                state.equipment.takeRestored(hit.cut, way, 1);
                price += state.equipment.lack(way.route()) == null
                        ? equipmentPrice() - before
                        : Double.POSITIVE_INFINITY;
                state.equipment.takeRestored(hit.cut, way, -1);
            }
            LitLeg leg = price < least ? fitted(hit.channel, hit.cut, way, fit) : null;
            if (leg != null && price + foundPrice < least) {
                least = price + foundPrice;
                best = leg;
            }
        }
        enter(hit.cut, -1);
        if (best == null) {
            hit.channel.lastFailed = hit;
        } else {
            state.place(hit, best);
        }
        return best != null;
    }

    /** The same, but if need be the other hits of its cut are packed again around it. If that fails, nothing has changed. */
    boolean placeMovingOthers(Hit hit) {
        if (place(hit, Fit.CHEAPEST, 0)) {
            return true;
        }
        int mark = state.mark();
        List<Hit> others = state.hitsOf(hit.cut).stream()
                .filter(other -> other.restored != null)
                .collect(Collectors.toCollection(ArrayList::new));
        if (others.isEmpty() || detours(hit).isEmpty()) {
            return false;
        }
        others.forEach(state::lift);
        shuffle(others);
        boolean placed = place(hit, random.below(2) == 0 ? Fit.LOWEST : Fit.ANY, 1)
                && others.stream().allMatch(other -> place(other, Fit.LOWEST, SLOT_IN_USE_PRICE));
        if (!placed) {
            state.rollBack(mark);
        }
        return placed;
    }

    /** Tries each hit of a channel that has no place, and says whether all have one. */
    boolean complete(Channel channel) {
        for (Hit hit : channel.hits) {
            if (hit.restored == null && !placeMovingOthers(hit) && !channel.staysLit()) {
                return false;
            }
        }
        return channel.unplaced == 0;
    }

    /** A route with slots for each segment; null if one has no room. */
    @Nullable
    LitLeg fitted(Channel channel, int cut, LegRoute way, Fit fit) {
        List<List<SlotRange>> blocks = new ArrayList<>(way.parts().size());
        foundPrice = 0;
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

    /** Gives a hit the route that adds least in the block from some slot on. It takes the place of the oldest that was found so. */
    void addDetourIn(Hit hit, int first) {
        SlotRange block = new SlotRange(first, hit.working.way().first().slots());
        if (block.endSlot() > state.scenario.grid().slots()) {
            return;
        }
        double[] weights = new double[2 * state.routes.network.links()];
        Arrays.setAll(
                weights,
                arc -> SLOT_IN_USE_PRICE * block.slots()
                        + state.spectrum.priceOn(hit.cut, state.routes.directed ? arc : Arcs.link(arc), block));
        for (LegRoute way : state.routes.lightestDetours(hit, maxMetres.applyAsLong(hit), weights)) {
            if (Stream.concat(detours(hit).stream(), hit.found.stream())
                    .noneMatch(known -> known.route().equals(way.route()))) {
                hit.found.add(way);
            }
            if (hit.found.size() > MOST_FOUND) {
                hit.found.remove(0);
            }
        }
    }

    /** Whether the blocks of a leg are free, and its sites can add and drop them. */
    boolean isFree(Channel channel, int cut, LitLeg leg) {
        enter(cut, 1);
        boolean all = true;
        for (int i = 0; i < leg.blocks().size(); i++) {
            for (SlotRange block : leg.blocks().get(i)) {
                openStarts(channel, cut, leg.way().parts().get(i), block.slots(), null);
                all &= Bits.get(free, 0, block.firstSlot());
            }
        }
        enter(cut, -1);
        return all;
    }

    private int firstSlot(Channel channel, int cut, Part part, Fit fit, @Nullable SlotRange before) {
        int slots = part.card().slots();
        openStarts(channel, cut, part, slots, before);
        Arrays.setAll(free, word -> free[word] & part.starts()[word]);
        int lowest = Bits.nextSet(free, 0);
        if (lowest < 0 || fit == Fit.LOWEST) {
            return lowest;
        }
        if (fit == Fit.ANY) {
            int first = lowest;
            for (int skipped = random.below(Bits.count(free)); skipped > 0; skipped--) {
                first = Bits.nextSet(free, first + 1);
            }
            return first;
        }
        state.spectrum.priceAlong(cut, part);
        state.spectrum.keepCorners(free, slots);
        int best = lowest;
        int least = Integer.MAX_VALUE;
        for (int first = lowest; first >= 0 && least > 0; first = Bits.nextSet(free, first + 1)) {
            int price = state.spectrum.price(first, slots);
            if (price < least) {
                least = price;
                best = first;
            }
        }
        foundPrice += least;
        return best;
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
            Arrays.setAll(free, word -> free[word] & open[word]);
        }
    }

    /** Makes the sites add and drop what they do after a cut, or with a sign of -1 what they did before. */
    private void enter(int cut, int sign) {
        if (state.addDrops != null && cut != SharedSpectrum.NO_CUT) {
            for (Hit hit : state.hitsOf(cut)) {
                state.addAndDrop(hit.channel, hit.working, -sign);
                if (hit.restored != null) {
                    state.addAndDrop(hit.channel, hit.restored, sign);
                }
            }
        }
    }

    <T> void shuffle(List<T> items) {
        for (int i = items.size() - 1; i > 0; i--) {
            Collections.swap(items, i, random.below(i + 1));
        }
    }
}
