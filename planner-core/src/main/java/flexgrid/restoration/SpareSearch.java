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

/**
 * Shrinks the spare spectrum and the spare equipment, by simulated annealing. A spare slot is freed only once every cut has left it, so
 * a move lifts all restored legs from some slots of one fibre, and places them again in random order, each where it adds least.
 */
final class SpareSearch {
    /** In the mean width of a leg. */
    private static final Metropolis COOLING = new Metropolis(0.5, 0.05);

    private static final double NOISE = 0.5;
    private static final int MOST_LIFTED = 10;
    private static final int MOVES_BETWEEN_REPORTS = 2000;
    /** More moves for each hit gain next to nothing. */
    private static final int MOST_MOVES_FOR_A_HIT = 1000;

    private final RestorationState state;
    private final LegPlacer placer;
    private final FastRandom random;
    private final List<Hit> hits;
    private double sharingPrice;

    SpareSearch(RestorationState state, LegPlacer placer, FastRandom random) {
        this.state = state;
        this.placer = placer;
        this.random = random;
        hits = state.channels.stream()
                .flatMap(channel -> channel.hits.stream())
                .filter(hit -> hit.restored != null)
                .toList();
    }

    /** Leaves the best state that it saw. A step of the budget is one move. */
    void run(Budget given, DoubleConsumer progress) {
        Budget budget = given.atMost((long) MOST_MOVES_FOR_A_HIT * hits.size());
        double width = hits.stream()
                .mapToInt(hit -> hit.working.way().first().slots())
                .average()
                .orElse(1);
        double price = placer.price();
        double least = price;
        List<LitLeg> best = places();
        double done;
        for (long moves = 0; (done = budget.used(moves)) < 1; moves++) {
            if (moves % MOVES_BETWEEN_REPORTS == 0) {
                progress.accept(done);
            }
            state.commit();
            double leastGain = Metropolis.leastGain(width * COOLING.temperature(done), random);
            double sharingBefore = sharingPrice;
            if (move(price - leastGain)) {
                price = placer.price() + sharingPrice;
                if (price < least) {
                    least = price;
                    best = places();
                }
            } else {
                state.rollBack(0);
                sharingPrice = sharingBefore;
            }
        }
        hits.forEach(state::lift);
        for (int i = 0; i < hits.size(); i++) {
            state.place(hits.get(i), best.get(i));
        }
        state.commit();
    }

    private List<LitLeg> places() {
        return hits.stream().map(SpareSearch::place).toList();
    }

    private static LitLeg place(Hit hit) {
        return Objects.requireNonNull(hit.restored);
    }

    /** Says whether all that it lifted has a place again, at no more than a price. */
    private boolean move(double mostPrice) {
        List<Hit> lifted = chosen();
        for (Hit hit : lifted) {
            sharingPrice -= LegPlacer.sharingPrice(place(hit).way());
            state.lift(hit);
        }
        placer.shuffle(lifted);
        LegPlacer.Fit fit = random.below(8) == 0 ? LegPlacer.Fit.ANY : LegPlacer.Fit.CHEAPEST;
        for (Hit hit : lifted) {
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

    private List<Hit> chosen() {
        Hit seed = hits.get(random.below(hits.size()));
        LitLeg leg = place(seed);
        Set<Hit> chosen = new LinkedHashSet<>(List.of(seed));
        if (!leg.way().spareEnds().isEmpty() && random.below(2) == 0) {
            int site = leg.way()
                    .spareEnds()
                    .get(random.below(leg.way().spareEnds().size()))
                    .node();
            hits.stream()
                    .filter(hit -> place(hit).way().spareEnds().stream().anyMatch(end -> end.node() == site))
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
