package flexgrid.objective;

import flexgrid.model.Demand;
import flexgrid.model.Favour;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Who goes first when not all that must be served fits: by rank, and within a rank by the scenario's {@link Favour}. */
public final class Priorities {
    /** The first is the highest. */
    public enum Rank {
        PINNED(0),
        REQUIRED(1),
        /** Only the objective asks for it. */
        ORDINARY(2),
        OPTIONAL(3);

        private final int place;

        Rank(int place) {
            this.place = place;
        }
    }

    /** With up to 2^21 requests, the sum of their weights stays under 2^62. */
    private static final double MAX_TOTAL_SIZE = 0x1p40;

    private static final double STEPS_PER_GBPS = 1000;

    private final Rank[] ranks;
    private final long[] weights;
    private final Favour favour;

    public Priorities(Scenario scenario) {
        favour = scenario.favour();
        List<Request> requests = scenario.requests();
        ranks = requests.stream().map(request -> rank(scenario, request)).toArray(Rank[]::new);
        double[] sizes = requests.stream()
                .mapToDouble(request -> size(owed(scenario, request)))
                .toArray();
        double scale =
                Math.min(STEPS_PER_GBPS, MAX_TOTAL_SIZE / Arrays.stream(sizes).sum());
        long[] whole =
                Arrays.stream(sizes).mapToLong(size -> Math.round(size * scale)).toArray();
        long step = Math.max(
                1,
                Arrays.stream(whole)
                        .mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .longValue());
        long total = Arrays.stream(whole).sum() / step;
        weights = Arrays.stream(whole)
                .map(size -> favour == Favour.GBPS ? size / step * (whole.length + 1) + 1 : total + 1 + size / step)
                .toArray();
    }

    private static Rank rank(Scenario scenario, Request request) {
        if (request.pinned() || request.required()) {
            return request.pinned() ? Rank.PINNED : Rank.REQUIRED;
        }
        return scenario.mustServe(request) ? Rank.ORDINARY : Rank.OPTIONAL;
    }

    /** The one width or rate that serves a request: its least under max-profit, and otherwise all that it asks for. */
    public static Demand owed(Scenario scenario, Request request) {
        boolean least = scenario.objective() == Objective.MAX_PROFIT;
        if (request.demand() instanceof Demand.Width width) {
            int slots = least ? width.narrowestSlots() : width.widestSlots();
            return width.withMinSlots(slots).withMaxSlots(slots);
        }
        Demand.Rate rate = (Demand.Rate) request.demand();
        if (!least) {
            return rate.withMinGbps(rate.maxGbps());
        }
        // With no least rate, one carrier of any mode will do.
        return rate.withMaxGbps(
                rate.minGbps().signum() > 0
                        ? rate.minGbps()
                        : scenario.usableModes().stream()
                                .map(mode -> mode.gbps().min(rate.maxGbps()))
                                .min(Comparator.naturalOrder())
                                .orElseThrow());
    }

    /** In Gb/s or in slots. A slot counts as one Gb/s, as it does in a profit that nobody entered. */
    public static double size(Demand demand) {
        return demand instanceof Demand.Rate rate
                ? rate.maxGbps().doubleValue()
                : ((Demand.Width) demand).widestSlots();
    }

    public Rank rank(int r) {
        return ranks[r];
    }

    /** Of two sets of requests of one rank, the one that weighs more is favoured. */
    public long weight(int r) {
        return weights[r];
    }

    /** A new tally for {@link PlanTotals#lost}. */
    public static long[] nothingLost() {
        return new long[Rank.OPTIONAL.place];
    }

    /** Counts a request that must be served as lost once more, or with -1 once less. */
    public void lose(long[] lost, int r, int sign) {
        lost[ranks[r].place] += sign * weights[r];
    }

    /** Some requests, by rank and then the largest first; or the smallest, if the most requests are favoured. */
    public int[] inOrder(IntStream requests) {
        return requests.boxed()
                .sorted(Comparator.<Integer, Rank>comparing(this::rank)
                        .thenComparingLong(r -> favour == Favour.GBPS ? -weights[r] : weights[r]))
                .mapToInt(r -> r)
                .toArray();
    }
}
