package flexgrid.solver.search;

import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What the prices say about each request: which candidates are worth trying, and how much it gains by a slot. */
public final class PricedCandidates {

    /** Each request's candidates, best first. None if it is frozen or has no route. */
    final PricedCandidate[][] candidates;
    /** The margin of the best candidate. */
    final float[] margin;
    /** Requests of higher rank are placed first: those that gain more, and those that are harder to fit. */
    final float[] rank;

    final float[] logWidth;
    /** What a request earns at its widest. */
    final long[] mostProfit;
    /** The most that it can keep after paying for its slots, or 0. */
    final double[] mostSurplus;

    final Prices prices;

    /** Of the fibres alone, with their shares of the junctions' prices. */
    final double[] scarcity;

    /** The mean profit of a slot, which is the scale of margins and temperatures. */
    final double slotProfit;

    final double meanWidth;
    final boolean anyFlexible;

    private final Problem problem;

    /** Keeps each request's best {@code most} candidates, or all of them if it has a disjoint partner. */
    public PricedCandidates(Problem problem, Prices prices, int most) {
        this(problem, prices, bestCandidates(problem, prices, most));
    }

    /** For a search that brings its own candidates. */
    static PricedCandidates none(Problem problem) {
        return new PricedCandidates(problem, Prices.free(problem), r -> new Candidate[0]);
    }

    /** All candidates in the problem's own order, at no price. */
    static PricedCandidates asListed(Problem problem) {
        return new PricedCandidates(problem, Prices.free(problem), problem::candidates);
    }

    private PricedCandidates(Problem problem, Prices prices, IntFunction<Candidate[]> chosen) {
        this.problem = problem;
        this.prices = prices;
        scarcity = prices.onFibres();
        int count = problem.requests();
        Candidate[][] candidates = new Candidate[count][];
        mostProfit = new long[count];
        double widths = 0;
        int movable = 0;
        boolean flexible = false;
        for (int r = 0; r < count; r++) {
            candidates[r] = problem.frozen(r) ? new Candidate[0] : chosen.apply(r);
            for (Candidate candidate : candidates[r]) {
                mostProfit[r] = Math.max(mostProfit[r], problem.profit(r, candidate, candidate.maxLevel()));
                flexible |= candidate.minLevel() < candidate.maxLevel();
            }
            if (candidates[r].length > 0) {
                movable++;
                widths += candidates[r][0].maxSlots();
            }
        }
        long total = Arrays.stream(mostProfit).sum();
        slotProfit = total == 0 ? 1 : total / widths;
        meanWidth = movable == 0 ? 1 : widths / movable;
        anyFlexible = flexible;
        this.candidates = new PricedCandidate[count][];
        margin = new float[count];
        rank = new float[count];
        logWidth = new float[count];
        mostSurplus = new double[count];
        IdentityHashMap<Route, int[]> knownFlanks = new IdentityHashMap<>();
        for (int r = 0; r < count; r++) {
            price(r, candidates[r], knownFlanks);
        }
    }

    private static IntFunction<Candidate[]> bestCandidates(Problem problem, Prices prices, int most) {
        double toll = Tuning.Routes.TOLL_SHARE * prices.meanOnFibres() + 1e-6;
        ToDoubleFunction<Candidate> price = each -> each.price(prices) + toll * tolls(each);
        return r -> problem.candidates(r).length <= 1
                ? problem.candidates(r)
                : Arrays.stream(problem.candidates(r))
                        .sorted(Comparator.comparingDouble(
                                each -> -surplus(problem, r, each, prices, price.applyAsDouble(each))))
                        .limit(problem.partners(r).length > 0 ? Integer.MAX_VALUE : most)
                        .toArray(Candidate[]::new);
    }

    private static double tolls(Candidate candidate) {
        int regenerations = candidate.segments() - candidate.routes().legs().size();
        return candidate.fibreCount() + Tuning.Routes.REGENERATION_TOLLS * regenerations;
    }

    private void price(int r, Candidate[] candidates, IdentityHashMap<Route, int[]> knownFlanks) {
        this.candidates[r] = new PricedCandidate[candidates.length];
        for (int c = 0; c < candidates.length; c++) {
            Candidate candidate = candidates[c];
            double price = candidate.price(prices);
            double surplus = surplus(problem, r, candidate, prices, price);
            mostSurplus[r] = Math.max(mostSurplus[r], surplus);
            this.candidates[r][c] = new PricedCandidate(
                    candidate,
                    price,
                    (float) (surplus / candidate.maxSlots() / slotProfit),
                    candidates.length == 1 ? candidate.fibres(0) : byFallingPrice(candidate.fibres(0)),
                    knownFlanks.computeIfAbsent(candidate.routes().working(), this::flanks));
        }
        if (movable(r)) {
            margin[r] = this.candidates[r][0].margin();
            logWidth[r] = (float) StrictMath.log(best(r).maxSlots());
            rank[r] = (float) (margin[r] + Tuning.Placing.LENGTH_BIAS * StrictMath.log(best(r).fibreCount()));
        }
    }

    private int[] flanks(Route route) {
        Network network = problem.network();
        int[] arcs = route.arcs();
        int[] found = new int[Tuning.Placing.MAX_FLANKS];
        int count = 0;
        for (int i = 0; i <= arcs.length; i++) {
            for (int arc : network.arcsFrom(i == 0 ? network.tail(arcs[0]) : network.head(arcs[i - 1]))) {
                if ((i == arcs.length || arc != arcs[i]) && (i == 0 || arc != Arcs.reverse(arcs[i - 1]))) {
                    found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                    found[count++] = problem.fibreIndex().ofArc(i == 0 ? Arcs.reverse(arc) : arc);
                }
            }
        }
        return Arrays.copyOf(byFallingPrice(Arrays.copyOf(found, count)), Math.min(count, Tuning.Placing.MAX_FLANKS));
    }

    private int[] byFallingPrice(int[] fibres) {
        long[] keyed = new long[fibres.length];
        for (int i = 0; i < keyed.length; i++) {
            keyed[i] = sortKey((float) scarcity[fibres[i]], fibres[i]);
        }
        return sortedByKey(keyed);
    }

    private static double surplus(Problem problem, int r, Candidate candidate, Prices prices, double price) {
        return problem.surplus(r, candidate, candidate.maxLevel(), prices, price);
    }

    /** What a request pays for the slots that it has in a plan. */
    double payment(Assignment plan, int r) {
        Candidate candidate = plan.candidate(r);
        return candidate == null ? 0 : candidate.payment(plan.level(r), problem.guard(), prices, priceOf(r, candidate));
    }

    private double priceOf(int r, Candidate candidate) {
        for (PricedCandidate listed : candidates[r]) {
            if (listed.candidate() == candidate) {
                return listed.price();
            }
        }
        return candidate.price(prices);
    }

    boolean movable(int r) {
        return candidates[r].length > 0;
    }

    int[] movable() {
        return IntStream.range(0, candidates.length).filter(this::movable).toArray();
    }

    /** The first candidate of a movable request. */
    Candidate best(int r) {
        return candidates[r][0].candidate();
    }

    /** The requests that a search can place, by falling key and then in file order. */
    int[] inOrderOf(IntToDoubleFunction key) {
        return sortedByKey(IntStream.range(0, candidates.length)
                .filter(this::movable)
                .mapToLong(r -> sortKey((float) key.applyAsDouble(r), r))
                .toArray());
    }

    private static int[] sortedByKey(long[] keyed) {
        Arrays.sort(keyed);
        int[] sorted = new int[keyed.length];
        for (int i = 0; i < keyed.length; i++) {
            sorted[i] = (int) keyed[i];
        }
        return sorted;
    }

    /** A number that sorts by falling key, and whose low half is the request or fibre. */
    static long sortKey(float key, int index) {
        int bits = Float.floatToRawIntBits(-key);
        return ((long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << 32) | index;
    }
}
