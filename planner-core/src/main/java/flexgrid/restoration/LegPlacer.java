package flexgrid.restoration;

import flexgrid.model.SlotRange;
import flexgrid.restoration.Channel.Hit;
import flexgrid.restoration.LegRoute.Part;
import flexgrid.routing.Route;
import flexgrid.routing.RouteLimit;
import flexgrid.solver.problem.AddDrops;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.search.FastRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds routes and slots for legs in the spectrum as it stands.  Not thread-safe. */
final class LegPlacer {
    /** How the slots of a segment are chosen. */
    enum Fit {
        CHEAPEST,
        LOWEST,
        ANY
    }

    /** What the small prices of a route's length may add to a price, in the width of its leg. */
    private static final double LEEWAY = 0.2;

    final RestorationPrices prices;

    private final RestorationState state;
    private final FastRandom random;
    private final ToLongFunction<Hit> maxMetres;
    private final DetourSearch search;
    private final long[] free;
    private final int guard;
    private double foundPrice;
    private @Nullable LitLeg best;
    private double least;

    /** The function gives the longest route that a hit's services allow. */
    LegPlacer(RestorationState state, ToLongFunction<Hit> maxMetres, FastRandom random) {
        this.state = state;
        this.maxMetres = maxMetres;
        this.random = random;
        prices = new RestorationPrices(state);
        search = new DetourSearch(state, prices, random);
        free = new long[state.routes.words];
        guard = state.scenario.grid().guardSlots();
    }

    Detours detours(Hit hit) {
        if (hit.detours == null) {
            hit.detours = new Detours(state.routes, state.scenario.grid(), hit, maxMetres.applyAsLong(hit));
        }
        return hit.detours;
    }

    /**
     * Restores a hit where that adds least, and says whether it found a place at about a price or less.
     *
     * @param anyBelow of places at about one price, any up to this slot is taken; with 0, the lowest
     */
    boolean placeWithin(Hit hit, int anyBelow, double mostPrice) {
        return place(
                hit,
                Fit.CHEAPEST,
                anyBelow,
                mostPrice + LEEWAY * hit.working.way().first().slots());
    }

    private boolean place(Hit hit, Fit fit, int anyBelow, double mostPrice) {
        best = null;
        least = mostPrice;
        enter(hit.cut, 1);
        if (fit != Fit.CHEAPEST || !settledBySearch(hit, anyBelow)) {
            double noise = anyBelow == 0 ? 0 : fit == Fit.CHEAPEST ? LEEWAY / 2 : 1;
            if (hit.lastWay != null) {
                consider(hit, hit.lastWay, fit, noise);
            }
            for (LegRoute way : detours(hit).listed()) {
                // Which site regenerates matters to later legs, so ties between sites are broken at random.
                consider(hit, way, fit, way.spareEnds().isEmpty() ? noise : Math.max(noise, LEEWAY / 2));
            }
        }
        enter(hit.cut, -1);
        return placeAtBest(hit);
    }

    /** Says whether any place was considered. */
    private boolean placeAtBest(Hit hit) {
        LitLeg found = best;
        if (found == null) {
            hit.channel.lastFailed = hit;
        } else {
            state.place(hit, found);
        }
        return found != null;
    }

    /** Considers the route that the search finds, and says whether the listed ones can be passed over. It knows no equipment but links. */
    private boolean settledBySearch(Hit hit, int anyBelow) {
        Detours detours = detours(hit);
        if (!detours.via().isEmpty()) {
            return false;
        }
        boolean regenerated = hit.working.way().parts().size() > 1
                || (hit.lastWay != null && hit.lastWay.parts().size() > 1);
        DetourSearch.Found found = search.cheapest(
                hit, detours, regenerated && anyBelow > 0 ? RouteLimit.NONE : detours.reach.limit, anyBelow, least);
        if (found == null) {
            return search.wasExact() && !regenerated;
        }
        for (LegRoute way : detours.along(found.route())) {
            LitLeg leg = new LitLeg(
                    way,
                    List.of(List.of(new SlotRange(found.firstSlot(), way.first().slots()))));
            if (way.parts().size() == 1
                    && state.equipment.needsNothing(way)
                    && (state.addDrops == null || isOpen(hit.channel, hit.cut, leg))) {
                best = leg;
                least = found.price();
                return least < 1 || (search.wasExact() && way.sharedLinks() == 0);
            }
            consider(hit, way, Fit.CHEAPEST, 0);
        }
        return false;
    }

    /** The noise is the most that is added at random to the price, for each slot of the width. */
    private void consider(Hit hit, LegRoute way, Fit fit, double noise) {
        double price = way.sharedLinks() * RestorationPrices.SHARED_LINK
                + way.first().slots()
                        * (DetourSearch.SLOT_IN_USE_PRICE * way.route().hops() + noise * random.unit());
        if (price < least && !state.equipment.needsNothing(way)) {
            double before = prices.ofEquipment();
            state.equipment.takeRestored(hit.cut, way, 1);
            price += state.equipment.lack(way.route()) == null
                    ? prices.ofEquipment() - before
                    : Double.POSITIVE_INFINITY;
            state.equipment.takeRestored(hit.cut, way, -1);
        }
        LitLeg leg = price < least ? fitted(hit.channel, hit.cut, way, fit) : null;
        if (leg != null && price + foundPrice < least) {
            least = price + foundPrice;
            best = leg;
        }
    }

    /** Restores a hit where that adds least. If need be, the other hits of its cut are packed again around it. If that fails, nothing has changed. */
    boolean placeMovingOthers(Hit hit) {
        if (place(hit, Fit.CHEAPEST, 0, Double.POSITIVE_INFINITY)) {
            return true;
        }
        int mark = state.mark();
        List<Hit> others = state.hitsOf(hit.cut).stream()
                .filter(other -> other.restored != null)
                .collect(Collectors.toCollection(ArrayList::new));
        if (others.isEmpty() || detours(hit).listed().isEmpty()) {
            return false;
        }
        others.forEach(state::lift);
        shuffle(others);
        boolean placed = place(
                        hit,
                        random.below(2) == 0 ? Fit.LOWEST : Fit.ANY,
                        state.scenario.grid().slots(),
                        Double.POSITIVE_INFINITY)
                && others.stream().allMatch(other -> place(other, Fit.LOWEST, 0, Double.POSITIVE_INFINITY));
        if (!placed) {
            state.rollBack(mark);
        }
        return placed;
    }

    /** Restores the hits of a channel on one route for each leg, where that has room. It is far quicker than a search for each. */
    void placeOnOneRoute(Channel channel) {
        Map<Integer, List<LegRoute>> byLeg = new HashMap<>();
        for (Hit hit : channel.hits) {
            if (hit.restored == null && !placeLikeAnother(hit)) {
                best = null;
                least = Double.POSITIVE_INFINITY;
                enter(hit.cut, 1);
                for (LegRoute way :
                        byLeg.computeIfAbsent(hit.leg, leg -> detours(hit).apartFromWorking())) {
                    if (state.equipment.needsNothing(way) && detours(hit).allowsToo(way.route())) {
                        consider(hit, way, Fit.CHEAPEST, 0);
                    }
                }
                enter(hit.cut, -1);
                placeAtBest(hit);
            }
        }
    }

    /** Tries each hit of a channel that has no place, and says whether all have one. */
    boolean complete(Channel channel) {
        for (Hit hit : channel.hits) {
            if (hit.restored == null && !placeLikeAnother(hit) && !placeMovingOthers(hit) && !channel.staysLit()) {
                return false;
            }
        }
        return channel.unplaced == 0;
    }

    /** Gives a hit the place that its leg has after another cut, if that is free. It adds nothing, and takes no search. */
    private boolean placeLikeAnother(Hit hit) {
        for (Hit other : hit.channel.hits) {
            LitLeg leg = other.restored;
            if (leg != null
                    && other.leg == hit.leg
                    && leg.way().spareEnds().isEmpty()
                    && detours(hit).allowsToo(leg.way().route())
                    && leg.way().sharedLinks() == 0
                    && isFree(hit.channel, hit.cut, leg)) {
                state.place(hit, leg);
                return true;
            }
        }
        return false;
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

    /** Whether the blocks of a leg are free, and its sites can add and drop them. */
    boolean isFree(Channel channel, int cut, LitLeg leg) {
        enter(cut, 1);
        boolean open = isOpen(channel, cut, leg);
        enter(cut, -1);
        return open;
    }

    private boolean isOpen(Channel channel, int cut, LitLeg leg) {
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
        foundPrice += leastSlots;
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
