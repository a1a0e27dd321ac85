package flexgrid.solver.load;

import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.Problem;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the way and the slots that cost the network least.
 *
 * <p>A fibre's price rises steeply with how full it is now, and has been of late. On each fibre a block pays that price for its
 * slots and for the gaps that it leaves too narrow to use. It pays less where the neighbouring fibres have those slots taken
 * already, since a route over both could not have used them.
 */
final class CheapestFit implements Assigner {
    private final LitSpectrum spectrum;
    private final int slots;

    /** For each width of a free run, the slots that it is expected to waste. */
    private final double[] waste;

    /** For each fibre, those that most routes go on over. */
    private final int[][] neighbours;

    private final double[] priceByFreeSlots;
    private final double[] meanUse;
    private final double[] slowPrice;
    private final long[] starts;
    private final int[] trial;
    private int arrivals;

    /** That of the last place that was found. */
    private double cost;

    CheapestFit(OfferedTraffic traffic, LitSpectrum spectrum) {
        this.spectrum = spectrum;
        slots = traffic.problem.slots() + traffic.problem.guard();
        starts = new long[spectrum.words];
        trial = new int[traffic.problem.maxSegments()];
        List<Way> usual = Stream.of(traffic.ways)
                .filter(groups -> groups.length > 0)
                .map(groups -> Collections.min(List.of(groups[0]), Comparator.comparingInt(Way::slotHops)))
                .toList();
        waste = waste(usual);
        neighbours = neighbours(usual, traffic.problem);
        priceByFreeSlots = IntStream.rangeClosed(0, slots)
                .mapToDouble(free -> StrictMath.exp(Tuning.Load.USE_NOW * (1 - (double) free / slots)))
                .toArray();
        meanUse = new double[traffic.problem.fibres()];
        slowPrice = new double[meanUse.length];
        Arrays.fill(slowPrice, 1);
    }

    /** A run is wasted for the share of the traffic that is wider, and any run more is one more place where a block must fit. */
    private double[] waste(List<Way> usual) {
        double[] wider = new double[slots + 2];
        usual.forEach(way -> wider[Math.min(slots, way.slots()[0] - 1)] += 1.0 / usual.size());
        double meanSlots =
                usual.stream().mapToInt(way -> way.slots()[0]).average().orElse(1);
        for (int run = slots; run > 0; run--) {
            wider[run] += wider[run + 1];
        }
        return IntStream.rangeClosed(0, slots)
                .mapToDouble(run ->
                        run == 0 ? 0 : Tuning.Load.NARROW_RUN * run * wider[run] + Tuning.Load.ANY_RUN * meanSlots)
                .toArray();
    }

    private static int[][] neighbours(List<Way> usual, Problem problem) {
        List<Map<Integer, Integer>> together = Stream.<Map<Integer, Integer>>generate(TreeMap::new)
                .limit(problem.fibres())
                .toList();
        for (Way way : usual) {
            for (int[] fibres : way.fibres()) {
                for (int i = 1; i < fibres.length; i++) {
                    together.get(fibres[i]).merge(fibres[i - 1], way.slots()[0], Integer::sum);
                    together.get(fibres[i - 1]).merge(fibres[i], way.slots()[0], Integer::sum);
                }
            }
        }
        return together.stream()
                .map(shared -> shared.entrySet().stream()
                        .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                        .limit(Tuning.Load.NEIGHBOURS)
                        .mapToInt(Map.Entry::getKey)
                        .toArray())
                .toArray(int[][]::new);
    }

    @Override
    public @Nullable Way choose(Way[] ways, int[] firstSlots) {
        if (++arrivals % Tuning.Load.ARRIVALS_PER_UPDATE == 0) {
            updatePrices();
        }
        Way best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Way way : ways) {
            double sum = spectrum.hasEquipment(way) ? 0 : least;
            double toPay = 0;
            for (int segment = 0; segment < way.segments(); segment++) {
                toPay += payment(way, segment);
            }
            for (int segment = 0; segment < way.segments() && sum < least; segment++) {
                // The segments to come are expected to cost at least this.
                boolean promising = sum + Tuning.Load.LEAST_SHARE * toPay < least;
                toPay -= payment(way, segment);
                boolean fits = promising && spectrum.starts(way, segment, starts);
                trial[segment] = fits ? place(way, segment, starts) : 0;
                sum = fits ? sum + cost : least;
            }
            if (sum < least) {
                best = way;
                least = sum;
                System.arraycopy(trial, 0, firstSlots, 0, way.segments());
            }
        }
        return best;
    }

    private void updatePrices() {
        for (int fibre = 0; fibre < meanUse.length; fibre++) {
            meanUse[fibre] +=
                    Tuning.Load.UPDATE_SHARE * (1 - (double) spectrum.freeSlots[fibre] / slots - meanUse[fibre]);
            slowPrice[fibre] = StrictMath.exp(Tuning.Load.USE_OF_LATE * meanUse[fibre]);
        }
    }

    private double price(int fibre) {
        return slowPrice[fibre] * priceByFreeSlots[spectrum.freeSlots[fibre]];
    }

    private double payment(Way way, int segment) {
        double sum = 0;
        for (int fibre : way.fibres()[segment]) {
            sum += way.slots()[segment] * price(fibre);
        }
        return sum;
    }

    /** Only the two ends of each run of first slots are compared. */
    @Override
    public int place(Way way, int segment, long[] open) {
        int best = 0;
        cost = Double.POSITIVE_INFINITY;
        for (int low = Bits.nextSet(open, 0); low >= 0; ) {
            int high = Bits.nextClear(open, low) - 1;
            for (int first = low; first <= high; first += Math.max(1, high - low)) {
                double here = cost(way.fibres()[segment], first, way.slots()[segment]);
                if (here < cost) {
                    cost = here;
                    best = first;
                }
            }
            low = Bits.nextSet(open, high + 1);
        }
        return best;
    }

    private double cost(int[] fibres, int first, int width) {
        long[] taken = spectrum.taken;
        int words = spectrum.words;
        int end = first + width;
        double own = width * (1 + Tuning.Load.HEIGHT * first / slots);
        double sum = 0;
        for (int fibre : fibres) {
            int below = first - 1 - Bits.previousSet(taken, fibre * words, first);
            int above = Bits.nextSet(taken, fibre * words, end) - end;
            int hidden = 0;
            for (int word = first >>> 6; word <= (end - 1) >>> 6; word++) {
                long mask = Bits.within(word, first, end);
                for (int neighbour : neighbours[fibre]) {
                    hidden += Long.bitCount(taken[neighbour * words + word] & mask);
                }
            }
            sum += price(fibre)
                    * (own
                            + waste[below]
                            + waste[above]
                            - waste[below + width + above]
                            - Tuning.Load.HIDDEN * hidden / Math.max(1, neighbours[fibre].length));
        }
        return sum;
    }
}
