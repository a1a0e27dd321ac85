package flexgrid.solver.problem;

import flexgrid.limits.Limits;
import flexgrid.model.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the sites and the modes of a {@link Routing}: for each leg, the lightest chain of segments from stop to stop, by dynamic
 * programming. It can work in an empty band, or in the spectrum as it stands. Not thread-safe.
 */
public final class Splitter {
    /**
     * What a choice is weighed by.
     *
     * @param prices null if nothing has a price
     * @param equipment the weight of a unit of {@link SegmentOption#equipment}
     * @param slot the weight of one slot on one fibre, besides its price
     * @param freeSite the weight of being regenerated at a site with no limit; negative to be regenerated at all of those
     */
    public record Weights(@Nullable Prices prices, double equipment, double slot, double freeSite) {
        /** What settles a tie. */
        public static final double SLIGHT = 1e-7;

        public static final Weights LEAST_EQUIPMENT = new Weights(null, 1, SLIGHT, SLIGHT);
        public static final Weights LEAST_SPECTRUM = new Weights(null, SLIGHT, 1, SLIGHT);
        static final Weights EVERY_SITE = new Weights(null, SLIGHT, 1, -0.5);

        private double price(int[] spectrum) {
            return prices == null ? 0 : prices.sum(spectrum);
        }

        private double ofFibres(Stretch stretch) {
            return price(stretch.fibres) + slot * stretch.fibres.length;
        }

        private double regenerator(int node) {
            return prices == null ? 0 : prices.of(CountedResource.REGENERATORS, node);
        }
    }

    private static final double NONE = Double.POSITIVE_INFINITY;

    /** Sums in another order may differ in their last digits. */
    private static final double SHRINK = 1 - 1e-9;

    /** So many chains are chosen on trust, and then checked. After that, each margin is worked out before it is relied on. */
    private static final int CHAINS_ON_TRUST = 6;

    private final CandidateMaker maker;
    private final int guard;
    private final boolean contiguous;
    private final boolean onFixedGrids;
    private final boolean limitsSites;

    private final List<CandidateMaker.Piece> pieces = new ArrayList<>();
    private @Nullable SpectrumState state;
    private long[] allowed = {};
    private long[] free = {};
    private double weight;

    /** The narrowest option in hand, if blocks are contiguous, and otherwise 1. */
    private int leastRun;

    // For the stretch from each stop of a leg to the next. Of the free slots only those are kept at which the least run
    // starts. They are few, which makes the search of a full network fast.
    private long[][] stepFree = {};
    private double[] stepPrice = {};
    /** What the junctions of a step cost a segment that starts with it, and one that comes from the step before. */
    private double[] firstJunctionPrice = {};

    private double[] laterJunctionPrice = {};
    /** For each option and each stop: the last stop that a segment from there might get to. */
    private int[][] furthest = {};

    // For each count of sites so far and each stop: the lightest chain that ends there.
    private double[] least = {};
    private int[] cameFrom = {};
    private SegmentOption[] cameBy = {};

    /** For an empty band. */
    public Splitter(CandidateMaker maker, int guard, boolean contiguous) {
        this.maker = maker;
        this.guard = guard;
        this.contiguous = contiguous;
        limitsSites = maker.resources().sites().any();
        onFixedGrids = maker.hasFixedGrids();
    }

    /** For an empty band. */
    public Splitter(Problem problem) {
        this(problem.pool().maker(), problem.guard(), problem.contiguous());
    }

    /** For what a state leaves free of some allowed slots, and of the sites. Both may change between calls. */
    public Splitter(SpectrumState state, long[] allowed) {
        this(state.problem());
        this.state = state;
        this.allowed = allowed;
        free = allowed.clone();
    }

    /** The weight of the last candidate that was found. */
    public double weight() {
        return weight;
    }

    /** The lightest candidate that carries a level, if it weighs less than a ceiling; otherwise null. */
    public @Nullable Candidate lightest(Routing routing, ServiceLevel level, Weights weights, double ceiling) {
        if (level.options().length == 0) {
            return null;
        }
        pieces.clear();
        leastRun = contiguous ? level.leastSlots() : 1;
        double sum = routing.oneMode ? inOneMode(routing, level, weights) : 0;
        for (int leg = 0; !routing.oneMode && leg < routing.legs.length && sum < NONE; leg++) {
            sum += chain(routing.legs[leg], routing.maxRegenerations, level, weights, ceiling - sum);
        }
        if (!(sum < ceiling)) {
            return null;
        }
        weight = sum;
        return maker.of(routing, pieces);
    }

    private double inOneMode(Routing routing, ServiceLevel level, Weights weights) {
        Stretch working = routing.legs[0].whole();
        Stretch backup = routing.legs[1].whole();
        reserve(2, 2);
        boolean open = hasRoom(working, 0) && hasRoom(backup, 1);
        for (int word = 0; routing.sameFrequency && word < free.length; word++) {
            stepFree[0][word] &= stepFree[1][word];
        }
        double price = weights.ofFibres(working)
                + weights.ofFibres(backup)
                + weights.price(working.junctions)
                + weights.price(backup.junctions);
        double best = NONE;
        for (int i = 0; open && i < level.options().length; i++) {
            SegmentOption option = level.options()[i];
            double sum = 2 * weights.equipment() * option.equipment() + (option.slots() + guard) * price;
            if (sum < best
                    && fits(option, working.firstSlots(option), stepFree[0], room(stepFree[0]))
                    && fits(option, backup.firstSlots(option), stepFree[1], room(stepFree[1]))
                    && working.allows(option)
                    && backup.allows(option)) {
                best = sum;
                pieces.clear();
                pieces.add(new CandidateMaker.Piece(working, option));
                pieces.add(new CandidateMaker.Piece(backup, option));
            }
        }
        return best;
    }

    /**
     * Adds the pieces of a leg's lightest chain, and returns its weight. A margin takes long to work out, so the chain is
     * chosen among the segments that might have theirs, and again without those of its own that do not.
     */
    private double chain(SplitRoute route, int maxRegenerations, ServiceLevel level, Weights weights, double ceiling) {
        if (!lookAtSteps(route, maxRegenerations, level.options(), weights)) {
            return NONE;
        }
        int first = pieces.size();
        for (int tried = 0; ; tried++) {
            double sum = lightestChain(route, maxRegenerations, level, weights, ceiling, tried < CHAINS_ON_TRUST);
            boolean sound = true;
            for (int i = first; i < pieces.size() && sum < ceiling; i++) {
                sound &= pieces.get(i).stretch().allows(pieces.get(i).option());
            }
            if (sound) {
                return sum;
            }
            pieces.subList(first, pieces.size()).clear();
        }
    }

    /** Notes what each step of a leg has free and costs, and how far each option gets. Says whether all have room. */
    private boolean lookAtSteps(SplitRoute route, int maxRegenerations, SegmentOption[] options, Weights weights) {
        int stops = route.stops();
        reserve(stops, stops * (maxRegenerations < stops - 2 ? maxRegenerations + 2 : 2));
        for (int stop = 0; stop < stops - 1; stop++) {
            if (!hasRoom(route.stretch(stop, stop + 1), stop)) {
                return false;
            }
        }
        for (int stop = 0; stop < stops - 1; stop++) {
            Stretch step = route.stretch(stop, stop + 1);
            stepPrice[stop] = weights.ofFibres(step);
            firstJunctionPrice[stop] = weights.price(step.junctions);
            laterJunctionPrice[stop] = stop == 0 || weights.prices() == null
                    ? 0
                    : weights.price(route.stretch(stop - 1, stop + 1).junctions) - firstJunctionPrice[stop - 1];
        }
        furthest = furthest.length < options.length ? new int[options.length][] : furthest;
        for (int i = 0; i < options.length; i++) {
            furthest[i] = route.furthestStops(options[i].limit());
        }
        return true;
    }

    private double lightestChain(
            SplitRoute route,
            int maxRegenerations,
            ServiceLevel level,
            Weights weights,
            double ceiling,
            boolean onTrust) {
        int stops = route.stops();
        // The sites need only be counted if there are more than may be used.
        int counts = maxRegenerations < stops - 2 ? maxRegenerations + 1 : 1;
        int countStep = maxRegenerations < stops - 2 ? stops : 0;

        double price = 0;
        for (int stop = 0; stop < stops - 1; stop++) {

            price += stepPrice[stop];
        }
        double leastSegment = weights.freeSite() < 0
                ? Double.NEGATIVE_INFINITY
                : weights.equipment() * level.options()[0].equipment();
        double priceToGo = price;
        Arrays.fill(least, 0, stops * (counts + 1), NONE);
        least[0] = 0;
        for (int at = 0; at < stops * counts; at++) {
            int stop = at % stops;
            priceToGo = stop == 0 ? price : priceToGo - stepPrice[stop - 1];
            if (stop < stops - 1
                    && least[at] + leastSegment + (level.leastSlots() + guard) * priceToGo * SHRINK
                            < Math.min(ceiling, countStep == 0 ? least[stops - 1] : NONE)) {
                extend(route, at, countStep, level.options(), weights, onTrust);
            }
        }
        int end = stops - 1;
        for (int at = end + stops; at < stops * (counts + 1); at += stops) {
            end = least[at] < least[end] ? at : end;
        }
        int first = pieces.size();
        for (int at = end; at > 0 && least[end] < NONE; at = cameFrom[at]) {
            pieces.add(first, new CandidateMaker.Piece(route.stretch(cameFrom[at] % stops, at % stops), cameBy[at]));
        }
        return least[end];
    }

    /** Tries every segment that starts where a chain ends. Once no mode gets to a stop, none is tried beyond it. */
    private void extend(
            SplitRoute route, int at, int countStep, SegmentOption[] options, Weights weights, boolean onTrust) {
        int stops = route.stops();
        int from = at % stops;
        int spareHere = from == 0 ? Node.UNLIMITED : spare(route.node(from));
        double sitePrice = from == 0 ? 0 : weights.regenerator(route.node(from));
        double start = least[at] + (from > 0 && spareHere == Node.UNLIMITED ? weights.freeSite() : 0);
        double price = 0;
        boolean any = true;
        for (int to = from + 1; to < stops && any; to++) {
            for (int word = 0; word < free.length; word++) {
                free[word] = stepFree[to - 1][word] & (to == from + 1 ? -1L : free[word]);
            }
            price += stepPrice[to - 1] + (to == from + 1 ? firstJunctionPrice : laterJunctionPrice)[to - 1];
            int room = room(free);
            int spare = to == stops - 1 ? spareHere : Math.min(spareHere, spare(route.node(to)));
            int next = at + to - from + countStep;
            any = false;
            for (int i = 0; i < options.length && room > 0; i++) {
                SegmentOption option = options[i];
                if (to <= furthest[i][from]
                        && fits(
                                option,
                                onFixedGrids ? route.stretch(from, to).firstSlots(option) : option.firstSlots(),
                                free,
                                room)) {
                    any = true;
                    double sum = start
                            + weights.equipment() * option.equipment()
                            + (option.slots() + guard) * price
                            + (sitePrice == 0 ? 0 : sitePrice * Math.max(option.carriers(), cameBy[at].carriers()))
                            + (limitsSites
                                    ? atEnds(
                                            route.node(from),
                                            route.node(to),
                                            from == 0 ? null : cameBy[at],
                                            option,
                                            weights)
                                    : 0);
                    if (sum < least[next]
                            && option.carriers() <= spare
                            && (onTrust
                                    ? !route.hasFailed(from, to, option)
                                    : route.stretch(from, to).allows(option))) {
                        least[next] = sum;
                        cameFrom[next] = at;
                        cameBy[next] = option;
                    }
                }
            }
        }
    }

    /** What a segment pays at its two sites; infinite if one has no room for it, beside the segment that arrives at its start. */
    private double atEnds(int start, int end, @Nullable SegmentOption arriving, SegmentOption option, Weights weights) {
        if (state != null) {
            SiteUse sites = state.assignment().sites();
            Footprint own = sites.parts().of(option);
            if (sites.lack(
                                    start,
                                    arriving == null
                                            ? own
                                            : own.plus(sites.parts().of(arriving), 1))
                            != null
                    || sites.lack(end, own) != null) {
                return NONE;
            }
        }
        return weights.prices() == null
                ? 0
                : weights.prices().ofEnd(start, option) + weights.prices().ofEnd(end, option);
    }

    private int spare(int node) {
        int resource = maker.resources().of(CountedResource.REGENERATORS, node);
        return state == null || resource < 0
                ? maker.regenerators(node)
                : state.assignment().spare(resource);
    }

    private int room(long[] slots) {
        int starts = state == null ? Limits.SLOTS : Bits.room(slots, contiguous);
        return starts == 0 ? 0 : starts + leastRun - 1;
    }

    private boolean fits(SegmentOption option, @Nullable BitSet starts, long[] slots, int room) {
        return option.slots() <= room
                && (starts == null
                        || state == null
                        || !contiguous
                        || Bits.lowestRun(slots, 0, option.slots() - leastRun + 1, starts) >= 0);
    }

    /** Notes the free slots of a stretch, and says whether there is any room. */
    private boolean hasRoom(Stretch stretch, int step) {
        return state == null
                || (state.spectrum().free(stretch.fibres, allowed, stepFree[step])
                        && Bits.keepRunStarts(stepFree[step], leastRun));
    }

    private void reserve(int stops, int states) {
        if (stepPrice.length < stops) {
            stepPrice = new double[2 * stops];
            firstJunctionPrice = new double[2 * stops];
            laterJunctionPrice = new double[2 * stops];
            stepFree = new long[2 * stops][free.length];
        }
        if (least.length < states) {
            least = new double[2 * states];
            cameFrom = new int[least.length];
            cameBy = new SegmentOption[least.length];
        }
    }
}
