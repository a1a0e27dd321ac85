package flexgrid.client;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest carriers for the services of one virtual link: bin packing with bins of several sizes, by dynamic programming
 * over the count of services at each rate. The highest rate goes into some carrier, which is filled up, and the rest is the same
 * problem. That is exact where each rate divides the next and every carrier has the same ports. Otherwise some other fillings
 * are tried too. Not thread-safe.
 */
final class CarrierPacking {
    /** A carrier, and how many services of each rate it holds. */
    record Filled(TrunkOption option, int[] counts) {}

    private static final int MAX_FILLINGS = 12;

    /** Of a load that is so many times the largest carrier, the excess goes into the carriers of least cost for a Mb/s. */
    private static final int EXACT_CARRIERS = 8;

    /** A load whose subproblems are more than this gets only the fullest fillings for the rest. */
    private static final int MAX_SUBPROBLEMS = 2000;

    private static final int FIRST_TABLE_SIZE = 1 << 10;
    private static final int MAX_TABLE_SIZE = 1 << 20;

    private record Kind(TrunkOption[] options, long key, int fillings, long exactMbps) {}

    private final long[] rateMbps;
    private final long[] keyOfRate;
    private final Kind[] kindOfLink;
    private long[] keys = new long[FIRST_TABLE_SIZE];
    private double[] costs = new double[FIRST_TABLE_SIZE];
    private int entries;
    private int subproblems;

    CarrierPacking(ClientProblem problem, VirtualTopology topology) {
        rateMbps = problem.rateMbps;
        SplittableRandom random = new SplittableRandom(1);
        keyOfRate = random.longs(rateMbps.length).toArray();
        Map<List<TrunkOption>, Kind> kinds = new HashMap<>();
        kindOfLink = Stream.of(topology.links)
                .map(link -> kinds.computeIfAbsent(
                        link.options(),
                        options -> new Kind(
                                options.toArray(TrunkOption[]::new),
                                random.nextLong(),
                                isRegular(options, problem) ? 1 : MAX_FILLINGS,
                                EXACT_CARRIERS
                                        * options.stream()
                                                .mapToLong(TrunkOption::mbps)
                                                .max()
                                                .orElse(0))))
                .toArray(Kind[]::new);
    }

    private boolean isRegular(List<TrunkOption> options, ClientProblem problem) {
        return IntStream.range(1, rateMbps.length).allMatch(rate -> rateMbps[rate - 1] % rateMbps[rate] == 0)
                && options.stream().allMatch(option -> option.ports() == problem.fitting(option.mbps()));
    }

    /** Infinite if some service has no port. The counts are the same afterwards. */
    double cost(int link, int[] counts) {
        subproblems = 0;
        return cost(kindOfLink[link], counts);
    }

    /** The carriers that have that cost, which must be finite. */
    List<Filled> carriers(int link, int[] counts) {
        Kind kind = kindOfLink[link];
        int[] left = counts.clone();
        List<Filled> carriers = new ArrayList<>();
        while (highest(left) < left.length) {
            subproblems = 0;
            Filled next = mbps(left) > kind.exactMbps() ? thriftiest(kind, left) : null;
            if (next == null) {
                next = fillings(kind, left).stream()
                        .min(Comparator.comparingDouble(filled -> costWith(kind, left, filled)))
                        .orElseThrow();
            }
            carriers.add(next);
            add(left, next.counts(), -1);
        }
        return carriers;
    }

    /** Equal for loads that have the same carriers. */
    long key(int link, int[] counts) {
        return key(kindOfLink[link], counts);
    }

    private long key(Kind kind, int[] counts) {
        long key = kind.key();
        for (int rate = 0; rate < counts.length; rate++) {
            key += keyOfRate[rate] * counts[rate];
        }
        return key;
    }

    private double cost(Kind kind, int[] counts) {
        long key = key(kind, counts);
        if (key == kind.key()) {
            return 0;
        }
        int at = place(key);
        if (keys[at] == key) {
            return costs[at];
        }
        subproblems++;
        double least = Double.POSITIVE_INFINITY;
        if (mbps(counts) > kind.exactMbps()) {
            least = costOfLarge(kind, counts.clone());
        } else {
            for (Filled filled : fillings(kind, counts)) {
                least = Math.min(least, costWith(kind, counts, filled));
            }
        }
        remember(key, least);
        return least;
    }

    private double costOfLarge(Kind kind, int[] left) {
        double cost = 0;
        while (mbps(left) > kind.exactMbps()) {
            Filled filled = thriftiest(kind, left);
            if (filled == null) {
                return Double.POSITIVE_INFINITY;
            }
            long times = Math.max(1, (mbps(left) - kind.exactMbps()) / mbps(filled.counts()));
            for (int rate = 0; rate < left.length; rate++) {
                times = filled.counts()[rate] == 0 ? times : Math.min(times, left[rate] / filled.counts()[rate]);
            }
            add(left, filled.counts(), (int) -times);
            cost += (double) times * filled.option().cost();
        }
        return cost + cost(kind, left);
    }

    private @Nullable Filled thriftiest(Kind kind, int[] counts) {
        return fillings(kind, counts).stream()
                .min(Comparator.comparingDouble(filled -> filled.option().cost() / (double) mbps(filled.counts())))
                .orElse(null);
    }

    private double costWith(Kind kind, int[] counts, Filled filled) {
        add(counts, filled.counts(), -1);
        double cost = filled.option().cost() + cost(kind, counts);
        add(counts, filled.counts(), 1);
        return cost;
    }

    /** Carriers that hold a service of the highest rate, and to which no other can be added. */
    private List<Filled> fillings(Kind kind, int[] counts) {
        int highest = highest(counts);
        List<Filled> fillings = new ArrayList<>(kind.options().length);
        for (TrunkOption option : kind.options()) {
            if ((option.ports() >>> highest & 1) != 0) {
                int most = fillings.size() + (subproblems > MAX_SUBPROBLEMS ? 1 : kind.fillings());
                fill(option, counts, new int[counts.length], highest, option.mbps(), fillings, most);
            }
        }
        return fillings;
    }

    private void fill(
            TrunkOption option, int[] counts, int[] taken, int rate, long roomMbps, List<Filled> fillings, int most) {
        if (rate == counts.length) {
            fillings.add(new Filled(option, taken.clone()));
            return;
        }
        int fitting = (option.ports() >>> rate & 1) == 0 ? 0 : (int) Math.min(counts[rate], roomMbps / rateMbps[rate]);
        long restMbps = 0;
        for (int lower = rate + 1; lower < counts.length; lower++) {
            restMbps += (option.ports() >>> lower & 1) == 0 ? 0 : counts[lower] * rateMbps[lower];
        }
        for (int count = fitting; count >= (rate == highest(counts) ? 1 : 0) && fillings.size() < most; count--) {
            long leftMbps = roomMbps - count * rateMbps[rate];
            if (count < fitting && leftMbps - restMbps >= rateMbps[rate]) {
                break;
            }
            taken[rate] = count;
            fill(option, counts, taken, rate + 1, leftMbps, fillings, most);
        }
    }

    private static int highest(int[] counts) {
        int rate = 0;
        while (rate < counts.length && counts[rate] == 0) {
            rate++;
        }
        return rate;
    }

    private long mbps(int[] counts) {
        long mbps = 0;
        for (int rate = 0; rate < counts.length; rate++) {
            mbps += counts[rate] * rateMbps[rate];
        }
        return mbps;
    }

    private static void add(int[] counts, int[] some, int times) {
        for (int rate = 0; rate < counts.length; rate++) {
            counts[rate] += times * some[rate];
        }
    }

    private int place(long key) {
        int mask = keys.length - 1;
        int at = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & mask;
        while (keys[at] != 0 && keys[at] != key) {
            at = (at + 1) & mask;
        }
        return at;
    }

    /** A table that is half full starts afresh, and larger if it may. */
    private void remember(long key, double cost) {
        if (2 * ++entries > keys.length) {
            int size = Math.min(MAX_TABLE_SIZE, 4 * keys.length);
            keys = new long[size];
            costs = new double[size];
            entries = 1;
        }
        int at = place(key);
        keys[at] = key;
        costs[at] = cost;
    }
}
