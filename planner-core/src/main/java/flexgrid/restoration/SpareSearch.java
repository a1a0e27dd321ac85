package flexgrid.restoration;

import flexgrid.model.SlotRange;
import flexgrid.restoration.Channel.Hit;
import flexgrid.restoration.SlotFitter.Fit;
import flexgrid.routing.Route;
import flexgrid.solver.Budget;
import flexgrid.solver.search.FastRandom;
import flexgrid.solver.search.Metropolis;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * Shrinks the spectrum in use and the spare equipment, by simulated annealing. A move lifts some restored legs, and places them again in
 * random order, each where it adds least. It lifts one leg; or all from some slots of a fibre, which are freed only once every cut has
 * left them; or those of a working lightpath, which it shifts. What an earlier plan had stays.
 */
final class SpareSearch {
    /** In the mean width of a leg. */
    private static final Metropolis COOLING = new Metropolis(0.6, 0.1);

    /** The shares of two kinds of move. */
    private static final double SHIFTS = 0.2;

    private static final double SINGLE_LEGS = 0.4;

    /** A share of the time. */
    private static final double SHORTENING_TIME = 0.02;

    private static final int MOST_LIFTED = 40;
    private static final int MOST_RIVALS = 4;
    /** The way back to the best state is given up once it is so long. */
    private static final int MOST_CHANGES_KEPT = 500_000;

    private static final int MOVES_BETWEEN_REPORTS = 2000;
    /** More moves for each hit gain next to nothing. */
    private static final int MOST_MOVES_FOR_A_HIT = 3000;

    private final RestorationState state;
    private final LegPlacer placer;
    private final RestorationPrices prices;
    private final WorkingShifts shifts;
    private final FastRandom random;
    /** Nothing moves above this without a gain, so that the free spectrum stays in one piece. */
    private final int endSlot;

    private final List<Channel> channels;
    private final List<Hit> lifted = new ArrayList<>();

    SpareSearch(RestorationState state, LegPlacer placer, FastRandom random) {
        this.state = state;
        this.placer = placer;
        this.random = random;
        prices = placer.prices;
        endSlot = state.spectrum.usedEndSlot();
        shifts = new WorkingShifts(state, placer.slots, endSlot);
        channels = state.channels.stream()
                .filter(channel -> channel.hits.stream().anyMatch(SpareSearch::isMovable))
                .toList();
    }

    private static boolean isMovable(Hit hit) {
        return hit.restored != null && !hit.isKept();
    }

    /** Leaves the best state that it saw. A step of the budget is one move. */
    void run(Budget budget, DoubleConsumer progress) {
        anneal(
                budget.keeping(budget.part(SHORTENING_TIME))
                        .atMost(MOST_MOVES_FOR_A_HIT * movable().count()),
                progress);
        movable().toList().stream().takeWhile(hit -> !budget.over()).forEach(this::shorten);
    }

    /** Among spare slots a route costs nothing, so the annealing leaves some longer than they need be. */
    private void shorten(Hit hit) {
        double price = prices.total();
        Route before = Objects.requireNonNull(hit.restored).way().route();
        state.lift(hit);
        if (!placer.placeWithin(hit, 0, price - prices.total())
                || prices.total() > price
                || Objects.requireNonNull(hit.restored).way().route().hops() >= before.hops()) {
            state.rollBack(0);
        }
        state.commit();
    }

    private void anneal(Budget budget, DoubleConsumer progress) {
        double width = movable()
                .mapToInt(hit -> hit.working.way().first().slots())
                .average()
                .orElse(1);
        double price = prices.total();
        double least = price;
        double done;
        state.commit();
        for (long moves = 0; (done = budget.used(moves)) < 1; moves++) {
            if (moves % MOVES_BETWEEN_REPORTS == 0) {
                progress.accept(done);
            }
            int mark = state.mark();
            double mostPrice = price - Metropolis.leastGain(width * COOLING.temperature(done), random);
            lifted.clear();
            if (ruin(any(any(channels).hits)) && recreate(mostPrice)) {
                price = prices.total();
            } else {
                state.rollBack(mark);
            }
            if (price <= least || state.mark() > MOST_CHANGES_KEPT) {
                least = price;
                state.commit();
            }
        }
        state.rollBack(0);
    }

    private Stream<Hit> movable() {
        return channels.stream().flatMap(channel -> channel.hits.stream()).filter(SpareSearch::isMovable);
    }

    /** Says whether the move can go on. */
    private boolean ruin(Hit seed) {
        if (!isMovable(seed)) {
            return false;
        }
        double kind = random.unit();
        if (kind < SHIFTS && mayShift(seed.channel)) {
            return shift(seed.channel, seed.leg);
        }
        LitLeg leg = Objects.requireNonNull(seed.restored);
        lift(seed);
        if (kind > 1 - SINGLE_LEGS) {
            liftRivals(random.below(2));
        } else if (!leg.way().spareEnds().isEmpty() && random.below(2) == 0) {
            liftRegeneratedAt(any(leg.way().spareEnds()).node());
        } else {
            int part = random.below(leg.blocks().size());
            int[] fibres = leg.way().parts().get(part).fibres();
            liftIn(fibres[random.below(fibres.length)], leg.blocks().get(part).get(0));
            liftRivals(random.below(MOST_RIVALS + 1));
        }
        return true;
    }

    private void lift(Hit hit) {
        if (isMovable(hit) && lifted.size() < MOST_LIFTED) {
            state.lift(hit);
            lifted.add(hit);
        }
    }

    private void liftIn(int fibre, SlotRange block) {
        state.restoredIn(fibre, block).forEach(this::lift);
    }

    /** Legs of the same cuts as those that are lifted, which may hold the slots that those could share. */
    private void liftRivals(int count) {
        for (int i = 0; i < count; i++) {
            lift(any(state.hitsOf(any(lifted).cut)));
        }
    }

    private void liftRegeneratedAt(int site) {
        movable()
                .filter(hit -> Objects.requireNonNull(hit.restored).way().spareEnds().stream()
                        .anyMatch(end -> end.node() == site))
                .toList()
                .forEach(this::lift);
    }

    private boolean mayShift(Channel channel) {
        return channel.hits.stream().allMatch(SpareSearch::isMovable) && shifts.canShift(channel);
    }

    /** Moves a working leg. The legs that were restored in its slots, which would become spare, are lifted too. */
    private boolean shift(Channel channel, int leg) {
        List<LitLeg> legs = new ArrayList<>(channel.legs);
        state.darken(channel);
        legs.get(leg).forEachBlock((part, block) -> {
            for (int fibre : part.fibres()) {
                liftIn(fibre, block);
            }
        });
        LegRoute way = random.below(2) == 0 ? legs.get(leg).way() : any(shifts.ways(channel, leg));
        LitLeg shifted = shifts.along(channel, leg, way.route(), Fit.ANY);
        if (shifted == null) {
            return false;
        }
        legs.set(leg, shifted);
        List<Hit> evicted = state.light(channel, legs);
        lifted.addAll(evicted);
        lifted.addAll(channel.hits);
        return evicted.stream().allMatch(hit -> hit.earlier == null) && state.sitesHold(legs);
    }

    /** Says whether all that was lifted has a place again, at no more than a price. */
    private boolean recreate(double mostPrice) {
        placer.shuffle(lifted);
        for (Hit hit : lifted) {
            if (!placer.placeWithin(hit, endSlot, mostPrice - prices.total()) || prices.total() > mostPrice) {
                return false;
            }
        }
        return true;
    }

    private <T> T any(List<T> items) {
        return items.get(random.below(items.size()));
    }
}
