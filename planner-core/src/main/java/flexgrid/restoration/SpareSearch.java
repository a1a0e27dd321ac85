package flexgrid.restoration;

import flexgrid.restoration.Channel.Hit;
import flexgrid.solver.Budget;
import flexgrid.solver.search.FastRandom;
import flexgrid.solver.search.Metropolis;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * Shrinks the spare spectrum and the spare equipment, by simulated annealing. A spare slot is freed only once every cut has left it, so
 * a move lifts all restored legs from some slots of one fibre, and places them again in random order, each where it adds least. Each first
 * gains the routes that are cheapest in a few slots that others use.
 */
final class SpareSearch {
    /** In the mean width of a leg. */
    private static final Metropolis COOLING = new Metropolis(0.25, 0.05);

    private static final double NOISE = 0.3;
    private static final int MOST_LIFTED = 10;
    private static final int SLOTS_ROUTED = 3;
    /** The way back to the best state is given up once it is so long. */
    private static final int MOST_CHANGES_KEPT = 500_000;

    private static final int MOVES_BETWEEN_REPORTS = 2000;
    /** More moves for each hit gain next to nothing. */
    private static final int MOST_MOVES_FOR_A_HIT = 1000;

    private final RestorationState state;
    private final LegPlacer placer;
    private final FastRandom random;
    private final List<Channel> channels;
    private double sharingPrice;

    SpareSearch(RestorationState state, LegPlacer placer, FastRandom random) {
        this.state = state;
        this.placer = placer;
        this.random = random;
        channels = state.channels.stream()
                .filter(channel -> channel.hits.size() > channel.unplaced)
                .toList();
    }

    /** Leaves the best state that it saw. A step of the budget is one move. */
    void run(Budget given, DoubleConsumer progress) {
        Budget budget = given.atMost(MOST_MOVES_FOR_A_HIT * placed().count());
        double width = placed().mapToInt(hit -> hit.working.way().first().slots())
                .average()
                .orElse(1);
        double price = placer.price();
        double least = price;
        double done;
        state.commit();
        for (long moves = 0; (done = budget.used(moves)) < 1; moves++) {
            if (moves % MOVES_BETWEEN_REPORTS == 0) {
                progress.accept(done);
            }
            int mark = state.mark();
            double mostPrice = price - Metropolis.leastGain(width * COOLING.temperature(done), random);
            double sharingBefore = sharingPrice;
            Channel channel = channels.get(random.below(channels.size()));
            Hit seed = channel.hits.get(random.below(channel.hits.size()));
            if (seed.restored != null && move(chosen(seed), mostPrice)) {
                price = placer.price() + sharingPrice;
            } else {
                state.rollBack(mark);
                sharingPrice = sharingBefore;
            }
            if (price <= least || state.mark() > MOST_CHANGES_KEPT) {
                least = price;
                state.commit();
            }
        }
        state.rollBack(0);
    }

    private Stream<Hit> placed() {
        return channels.stream().flatMap(channel -> channel.hits.stream()).filter(hit -> hit.restored != null);
    }

    private static LitLeg place(Hit hit) {
        return Objects.requireNonNull(hit.restored);
    }

    /** Says whether all that it lifted has a place again, at no more than a price. */
    private boolean move(List<Hit> lifted, double mostPrice) {
        for (Hit hit : lifted) {
            sharingPrice -= LegPlacer.sharingPrice(place(hit).way());
            state.lift(hit);
        }
        placer.shuffle(lifted);
        LegPlacer.Fit fit = random.below(8) == 0 ? LegPlacer.Fit.ANY : LegPlacer.Fit.CHEAPEST;
        for (Hit hit : lifted) {
            for (int tried = 0; tried < SLOTS_ROUTED; tried++) {
                Channel other = channels.get(random.below(channels.size()));
                LitLeg used =
                        random.below(8) == 0 ? hit.working : other.hits.get(random.below(other.hits.size())).restored;
                if (used != null) {
                    placer.addDetourIn(hit, used.blocks().get(0).get(0).firstSlot());
                }
            }
            if (!placer.place(hit, fit, NOISE)) {
                return false;
            }
            fit = LegPlacer.Fit.CHEAPEST;
            sharingPrice += LegPlacer.sharingPrice(place(hit).way());
            if (placer.price() + sharingPrice > mostPrice) {
                return false;
            }
        }
        return true;
    }

    private List<Hit> chosen(Hit seed) {
        LitLeg leg = place(seed);
        Set<Hit> chosen = new LinkedHashSet<>(List.of(seed));
        if (!leg.way().spareEnds().isEmpty() && random.below(2) == 0) {
            int site = leg.way()
                    .spareEnds()
                    .get(random.below(leg.way().spareEnds().size()))
                    .node();
            placed().filter(hit -> place(hit).way().spareEnds().stream().anyMatch(end -> end.node() == site))
                    .limit(4L * MOST_LIFTED)
                    .forEach(chosen::add);
            return new ArrayList<>(chosen);
        }
        int part = random.below(leg.blocks().size());
        int[] fibres = leg.way().parts().get(part).fibres();
        List<Hit> sharers = state.restoredIn(
                fibres[random.below(fibres.length)], leg.blocks().get(part).get(0));
        if (sharers.size() <= MOST_LIFTED) {
            chosen.addAll(sharers);
        }
        List<Hit> rivals = state.hitsOf(seed.cut);
        for (int more = random.below(3); more > 0; more--) {
            Hit rival = rivals.get(random.below(rivals.size()));
            if (rival.restored != null) {
                chosen.add(rival);
            }
        }
        return new ArrayList<>(chosen);
    }
}
