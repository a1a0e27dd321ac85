package flexgrid.solver.search;

import flexgrid.routing.ForwardArcs;
import flexgrid.routing.Network;
import flexgrid.routing.RoutePair;
import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Feature;
import flexgrid.solver.problem.Problem;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The ejection search for requests that all have one width and may take any route, as on a fixed grid. It keeps no list of
 * routes: the {@link ChannelRouter} finds each in the spectrum as it stands.
 *
 * <p>A request that pushes others out weighs more, and all weights fade. One that pushes often may take longer detours.
 */
final class ChannelSearch implements SpanMethod {
    /** The band must be empty, since pins and reserved slots need not lie on its grid of channels. */
    private static final Set<Feature> SUPPORTED = EnumSet.of(Feature.GUARD_SLOTS, Feature.WIDTH_STEP);

    private static final int UNPLACED = -1;
    /** Costs are whole numbers, for speed. This is 1. */
    private static final int ONE = 1 << 14;

    private final Problem problem;
    private final Network network;
    private final FastRandom random;
    private final int width;
    private final int pitch;
    private final int[] arcCost;
    private final int maxPushCost;
    private final ForwardArcs forwardArcs;
    private final int[] from;
    private final int[] to;

    private final int[][] arcsOf;
    private final int[] pushes;
    private final int[][] route;
    private final int[] channel;
    private final float[] weight;
    private final int[] waiting;
    private int waitingCount;
    private int ceiling;
    private int channels;
    private long steps;
    private ChannelRouter router;

    ChannelSearch(Problem problem, double[] scarcity, long seed) {
        this.problem = problem;
        network = problem.network();
        random = new FastRandom(seed);
        width = problem.candidates(0)[0].minSlots();
        pitch = width + problem.guard();
        double mean = Arrays.stream(scarcity).average().orElse(0);
        double[] arcWeights = new double[2 * network.links()];
        Arrays.setAll(
                arcWeights,
                arc -> ((1 - Tuning.Channels.TOLL_SHARE)
                                        * (mean > 0
                                                ? scarcity[problem.fibreIndex().ofArc(arc)] / mean
                                                : 1)
                                + Tuning.Channels.TOLL_SHARE)
                        * (1 + random.unit() / 64));
        forwardArcs = new ForwardArcs(network, arcWeights);
        maxPushCost = Integer.MAX_VALUE / 4 / network.nodes();
        arcCost = Arrays.stream(arcWeights)
                .mapToInt(each -> (int) Math.min(maxPushCost, 1 + ONE * Tuning.Channels.LINK_COST * each))
                .toArray();
        int count = problem.requests();
        from = IntStream.range(0, count)
                .map(r -> network.node(problem.request(r).from()))
                .toArray();
        to = IntStream.range(0, count)
                .map(r -> network.node(problem.request(r).to()))
                .toArray();
        arcsOf = new int[count][];
        pushes = new int[count];
        route = new int[count][];
        channel = new int[count];
        weight = new float[count];
        waiting = new int[count];
        router = new ChannelRouter(problem.fibreIndex(), arcCost, 0, random);
    }

    static boolean applies(Problem problem) {
        return problem.requests() > 0
                && !problem.network().isForest()
                && Feature.areSupported(problem, IntStream.range(0, problem.requests()), SUPPORTED)
                && IntStream.range(0, problem.requests())
                        .allMatch(r -> problem.candidates(r).length > 0
                                && problem.candidates(r)[0].minSlots() == problem.candidates(0)[0].minSlots());
    }

    /** Blocks of one width can all be pushed down onto a grid of channels, so the least span ends with a whole channel. */
    static int roundedUp(Problem problem, int leastSpan) {
        int pitch = problem.candidates(0)[0].minSlots() + problem.guard();
        int whole = (leastSpan + problem.guard() + pitch - 1) / pitch * pitch - problem.guard();
        return whole <= problem.slots() ? whole : leastSpan;
    }

    @Override
    public void begin(Assignment start, int newCeiling) {
        ceiling = newCeiling;
        channels = (ceiling + problem.guard()) / pitch;
        router = new ChannelRouter(problem.fibreIndex(), arcCost, channels, random);
        waitingCount = 0;
        for (int r = 0; r < channel.length; r++) {
            Candidate candidate = start.candidate(r);
            if (candidate != null
                    && start.firstSlot(r, 0, 0) % pitch == 0
                    && start.slots(r, 0, 0) >= width
                    && start.endSlot(r) <= ceiling) {
                place(r, candidate.route(0).arcs(), start.firstSlot(r, 0, 0) / pitch);
            } else {
                channel[r] = UNPLACED;
                waiting[waitingCount++] = r;
            }
        }
    }

    @Override
    public int ceiling() {
        return ceiling;
    }

    @Override
    public int missing() {
        return waitingCount;
    }

    @Override
    public boolean run(Budget budget) {
        for (long step = 0;
                channels > 0 && waitingCount > 0 && step < budget.steps() && (step % 16 != 0 || !budget.over());
                step++) {
            int at = random.below(waitingCount);
            int r = waiting[at];
            waiting[at] = waiting[--waitingCount];
            insert(r);
            if (++steps % (channel.length / 2 + 1) == 0) {
                fade();
            }
        }
        return waitingCount == 0;
    }

    private void insert(int r) {
        if (arcsOf[r] == null) {
            arcsOf[r] = forwardArcs.between(from[r], to[r], Tuning.Channels.SLACK);
        } else if (pushes[r] >= Tuning.Channels.PUSHES_PER_SLACK) {
            pushes[r] = 0;
            arcsOf[r] = otherArcs(r);
        }
        int chosen = router.cheapestChannel(arcsOf[r], to[r], channels);
        int[] arcs = router.route(arcsOf[r], to[r], chosen);
        int before = waitingCount;
        for (int arc : arcs) {
            int holder = router.holder[problem.fibreIndex().ofArc(arc)][chosen];
            if (holder != ChannelRouter.FREE) {
                mark(holder, ChannelRouter.FREE, 0);
                channel[holder] = UNPLACED;
                waiting[waitingCount++] = holder;
            }
        }
        if (waitingCount > before) {
            weight[r] += (float) (Tuning.Channels.WEIGHT_PER_LINK * arcs.length);
            pushes[r]++;
        }
        place(r, arcs, chosen);
    }

    /** Mostly those of longer detours. On an irregular network the free way may start backwards, which only the spectrum shows. */
    private int[] otherArcs(int r) {
        if (random.below(Tuning.Channels.SLACKS_PER_FREE_WAY) > 0) {
            double factor = 1 + (Tuning.Channels.MAX_SLACK_FACTOR - 1) * random.unit();
            return forwardArcs.between(from[r], to[r], Tuning.Channels.SLACK * factor);
        }
        int anyChannel = random.below(channels);
        double[] meanLinks = new double[arcCost.length];
        Arrays.setAll(
                meanLinks,
                arc -> ((double) arcCost[arc]
                                + router.pushCost[problem.fibreIndex().ofArc(arc)][anyChannel])
                        / (ONE * Tuning.Channels.LINK_COST));
        return new ForwardArcs(network, meanLinks)
                .between(from[r], to[r], Tuning.Channels.SLACK * Tuning.Channels.MAX_SLACK_FACTOR);
    }

    private void fade() {
        for (int r = 0; r < channel.length; r++) {
            weight[r] *= (float) (1 - Tuning.Channels.FADING);
            if (channel[r] != UNPLACED) {
                place(r, route[r], channel[r]);
            }
        }
    }

    private void place(int r, int[] arcs, int in) {
        route[r] = arcs;
        channel[r] = in;
        mark(r, r, (int) Math.min(maxPushCost, ONE * (1 + weight[r])));
    }

    private void mark(int r, int holder, int pushCost) {
        for (int arc : route[r]) {
            int fibre = problem.fibreIndex().ofArc(arc);
            router.holder[fibre][channel[r]] = holder;
            router.pushCost[fibre][channel[r]] = pushCost;
        }
    }

    @Override
    public Assignment found() {
        Assignment plan = new Assignment(problem);
        for (int r = 0; r < channel.length; r++) {
            if (channel[r] != UNPLACED) {
                Candidate candidate = problem.pool()
                        .maker()
                        .transparent(
                                problem.request(r),
                                new RoutePair(network.along(route[r]), null),
                                problem.candidates(r)[0].widths(0));
                plan.serve(r, candidate, candidate.minLevel(), new int[] {channel[r] * pitch});
            }
        }
        return plan;
    }
}
