package flexgrid.restoration;

import flexgrid.model.SlotRange;
import flexgrid.restoration.Channel.Hit;
import flexgrid.restoration.SlotFitter.Fit;
import flexgrid.routing.RouteLimit;
import flexgrid.solver.search.FastRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Restores hits, each on the route and in the slots where that adds least. Not thread-safe. */
final class LegPlacer {
    /** What the small prices of a route's length may add to a price, in the width of its leg. */
    private static final double LEEWAY = 0.2;

    final RestorationPrices prices;
    final SlotFitter slots;

    private final RestorationState state;
    private final FastRandom random;
    private final ToLongFunction<Hit> maxMetres;
    private final DetourSearch search;
    /** The cheapest place so far of the hit in hand, and its price. */
    private @Nullable LitLeg best;

    private double least;

    /** The function gives the longest route that a hit's services allow. */
    LegPlacer(RestorationState state, ToLongFunction<Hit> maxMetres, FastRandom random) {
        this.state = state;
        this.maxMetres = maxMetres;
        this.random = random;
        prices = new RestorationPrices(state);
        search = new DetourSearch(state, prices, random);
        slots = new SlotFitter(state, random);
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
        slots.enter(hit.cut, 1);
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
        slots.enter(hit.cut, -1);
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
                    && (state.addDrops == null || slots.isOpen(hit.channel, hit.cut, leg))) {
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
        LitLeg leg = price < least ? slots.fitted(hit.channel, hit.cut, way, fit) : null;
        if (leg != null && price + slots.dearSlots() < least) {
            least = price + slots.dearSlots();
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
                slots.enter(hit.cut, 1);
                for (LegRoute way :
                        byLeg.computeIfAbsent(hit.leg, leg -> detours(hit).apartFromWorking())) {
                    if (state.equipment.needsNothing(way) && detours(hit).allowsToo(way.route())) {
                        consider(hit, way, Fit.CHEAPEST, 0);
                    }
                }
                slots.enter(hit.cut, -1);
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
                    && slots.isFree(hit.channel, hit.cut, leg)) {
                state.place(hit, leg);
                return true;
            }
        }
        return false;
    }

    <T> void shuffle(List<T> items) {
        for (int i = items.size() - 1; i > 0; i--) {
            Collections.swap(items, i, random.below(i + 1));
        }
    }
}
