package flexgrid.search;

import flexgrid.problem.Candidate;
import flexgrid.problem.Problem;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What the prices say about each request: which candidates are worth trying, and how much it gains by a slot. */
public final class Menu {
    /** A toll on each link, as a share of the mean price. Of two routes that cost about the same, it favours the shorter. */
    public static final double TOLL_SHARE = 0.1;

    /** How much a long route adds to the rank. */
    private static final double LENGTH_BIAS = 0.5;

    private static final int MOST_FLANKS = 8;

    final Candidate[][] candidates;
    /** Per slot, for each of a request's candidates. */
    final double[][] prices;
    /** For each of a request's candidates, the fibres that its working route runs up against. */
    final int[][][] flanks;
    /** For each of a request's candidates, the fibres of its working route, dearest first: those are the likeliest to be full. */
    final int[][][] dearestFirst;
    /** What a request keeps per slot on its best candidate, in units of {@link #slotProfit}. */
    final float[] margin;
    /** The same for each of its candidates. */
    final float[][] margins;
    /** The most that it can keep after paying for its slots, or 0. */
    final double[] mostSurplus;
    /** Requests of higher rank are placed first: those that gain more, and those that are harder to fit. */
    final float[] rank;

    final float[] logWidth;
    /** What the request earns at its widest. */
    final long[] mostProfit;

    final double[] fibrePrices;
    /** The mean profit of a slot, which is the scale of margins and temperatures. */
    final double slotProfit;

    final double meanWidth;
    final boolean anyFlexible;

    /** Keeps each request's best {@code most} candidates, or all of them if it has a disjoint partner. */
    public Menu(Problem problem, double[] fibrePrices, int most) {
        this(problem, fibrePrices, most, true);
    }

    /** All candidates in the problem's own order, at no price. */
    static Menu asListed(Problem problem) {
        return new Menu(problem, new double[problem.fibres()], Integer.MAX_VALUE, false);
    }

    private Menu(Problem problem, double[] fibrePrices, int most, boolean sorted) {
        int count = problem.requests();
        this.fibrePrices = fibrePrices;
        candidates = new Candidate[count][];
        prices = new double[count][];
        flanks = new int[count][][];
        dearestFirst = new int[count][][];
        margin = new float[count];
        IdentityHashMap<int[], int[]> knownFlanks = new IdentityHashMap<>();
        rank = new float[count];
        logWidth = new float[count];
        margins = new float[count][];
        mostSurplus = new double[count];
        mostProfit = new long[count];
        double toll = TOLL_SHARE * Arrays.stream(fibrePrices).average().orElse(0) + 1e-6;
        double profits = 0;
        double widths = 0;
        int movable = 0;
        for (int r = 0; r < count; r++) {
            candidates[r] = problem.frozen(r)
                    ? new Candidate[0]
                    : !sorted
                            ? problem.candidates(r)
                            : bestFirst(problem, r, toll, problem.partners(r).length > 0 ? Integer.MAX_VALUE : most);
            prices[r] = new double[candidates[r].length];
            flanks[r] = new int[candidates[r].length][];
            dearestFirst[r] = new int[candidates[r].length][];
            for (int c = 0; c < prices[r].length; c++) {
                prices[r][c] = candidates[r][c].price(fibrePrices);
                dearestFirst[r][c] = candidates[r].length == 1
                        ? candidates[r][c].fibres()
                        : byFallingPrice(candidates[r][c].fibres());
                Route route = candidates[r][c].routing().working();
                flanks[r][c] = knownFlanks.computeIfAbsent(candidates[r][c].fibres(), fibres -> flanks(problem, route));
                mostProfit[r] = Math.max(
                        mostProfit[r],
                        problem.profit(
                                r, candidates[r][c], candidates[r][c].ladder().max()));
            }
            if (movable(r)) {
                movable++;
                profits += (double) mostProfit[r];
                widths += candidates[r][0].ladder().max();
            }
        }
        slotProfit = movable == 0 ? 1 : profits / widths;
        anyFlexible = Arrays.stream(candidates)
                .flatMap(Arrays::stream)
                .anyMatch(candidate ->
                        candidate.ladder().min() < candidate.ladder().max());
        meanWidth = movable == 0 ? 1 : widths / movable;
        for (int r = 0; r < count; r++) {
            margins[r] = new float[candidates[r].length];
            for (int c = 0; c < margins[r].length; c++) {
                double surplus = surplus(problem, r, candidates[r][c], prices[r][c]);
                margins[r][c] = (float) (surplus / candidates[r][c].ladder().max() / slotProfit);
                mostSurplus[r] = Math.max(mostSurplus[r], surplus);
            }
            if (movable(r)) {
                Candidate best = candidates[r][0];
                margin[r] = margins[r][0];
                logWidth[r] = (float) StrictMath.log(best.ladder().max());
                rank[r] = (float) (margin[r] + LENGTH_BIAS * StrictMath.log(best.fibreCount()));
            }
        }
    }

    private Candidate[] bestFirst(Problem problem, int r, double toll, int most) {
        Candidate[] all = problem.candidates(r);
        if (all.length <= 1) {
            return all;
        }
        Candidate[] sorted = all.clone();
        Arrays.sort(
                sorted,
                Comparator.comparingDouble(candidate ->
                        -surplus(problem, r, candidate, candidate.price(fibrePrices) + toll * candidate.fibreCount())));
        return Arrays.copyOf(sorted, Math.min(most, sorted.length));
    }

    /** The dearest fibres that meet a route at its nodes. */
    private int[] flanks(Problem problem, Route route) {
        Network network = problem.network();
        int[] arcs = route.arcs();
        int[] found = new int[MOST_FLANKS];
        int count = 0;
        for (int i = 0; i <= arcs.length; i++) {
            int node = i == 0 ? network.tail(arcs[0]) : network.head(arcs[i - 1]);
            for (int arc : network.arcsFrom(node)) {
                if ((i == arcs.length || arc != arcs[i]) && (i == 0 || arc != (arcs[i - 1] ^ 1))) {
                    found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                    found[count++] = problem.directed() ? (i == 0 ? arc ^ 1 : arc) : arc >> 1;
                }
            }
        }
        return Arrays.copyOf(byFallingPrice(Arrays.copyOf(found, count)), Math.min(count, MOST_FLANKS));
    }

    private int[] byFallingPrice(int[] fibres) {
        long[] keyed = new long[fibres.length];
        for (int i = 0; i < keyed.length; i++) {
            keyed[i] = sortKey((float) fibrePrices[fibres[i]], fibres[i]);
        }
        Arrays.sort(keyed);
        int[] sorted = new int[fibres.length];
        for (int i = 0; i < keyed.length; i++) {
            sorted[i] = (int) keyed[i];
        }
        return sorted;
    }

    private static double surplus(Problem problem, int r, Candidate candidate, double price) {
        int width = candidate.ladder().max();
        return problem.profit(r, candidate, width) - price * (width + problem.guard());
    }

    boolean movable(int r) {
        return candidates[r].length > 0;
    }

    /** The requests that a search can place, by falling key and then in file order. */
    int[] inOrderOf(IntToDoubleFunction key) {
        long[] keyed = IntStream.range(0, candidates.length)
                .filter(this::movable)
                .mapToLong(r -> sortKey((float) key.applyAsDouble(r), r))
                .sorted()
                .toArray();
        return Arrays.stream(keyed).mapToInt(entry -> (int) entry).toArray();
    }

    /** A number that sorts by falling key, and whose low half is the request or fibre. */
    static long sortKey(float key, int r) {
        int bits = Float.floatToRawIntBits(-key);
        return (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 32 | r;
    }
}
