package flexgrid.solver.problem;

import flexgrid.optics.FixedChannels;
import flexgrid.optics.WidthOptions;
import flexgrid.routing.Route;
import flexgrid.routing.RoutePair;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One way to serve a request: a list of segments that share no fibre, those of the working route first. A transparent
 * lightpath has one, and a protected one has two. All have the same levels of service, but each its own width for a level.
 */
public final class Candidate {
    private final RoutePair routes;
    private final CandidateSegment[] segments;
    private final int workingSegments;
    private final Resources resources;
    private final int[] counted;
    private final long cost;
    private final boolean live;

    // Most candidates have one segment. Keeping its parts here saves the search two cache misses on each look.
    private final int segmentCount;
    private final int[] firstFibres;
    private final WidthOptions firstWidths;

    /** The cost is that of its carriers under min-cost, in scaled units, and otherwise 0. */
    Candidate(RoutePair routes, Resources resources, long cost, boolean live, CandidateSegment... segments) {
        this.live = live;
        this.routes = routes;
        this.resources = resources;
        this.cost = cost;
        int working = 0;
        for (int hops = 0; hops < routes.working().hops(); working++) {
            hops += segments[working].route().hops();
        }
        workingSegments = working;
        this.segments = segments;
        segmentCount = segments.length;
        firstFibres = segments[0].fibres();
        firstWidths = segments[0].widths();

        for (CandidateSegment segment : segments) {
            if (segment.widths().minLevel() != minLevel() || segment.widths().maxLevel() != maxLevel()) {
                throw new IllegalArgumentException("The segments of a candidate must have the same levels");
            }
        }
        counted = resources.takenBy(this);
    }

    public RoutePair routes() {
        return routes;
    }

    public int segments() {
        return segmentCount;
    }

    /** How many of the segments are on the working route. If that is all and there is a backup, it has the same frequency. */
    public int workingSegments() {
        return workingSegments;
    }

    public Route route(int segment) {
        return segments[segment].route();
    }

    /** Whether it is a live channel, whose equipment is installed. */
    public boolean isLive() {
        return live;
    }

    /** 2 if both legs have the same frequency, and are one segment; otherwise 1. */
    public int legsPerSegment() {
        return segmentCount == 1 && routes.backup() != null ? 2 : 1;
    }

    /** Whether a segment starts or ends at a node. */
    public boolean endsAt(int segment, int node) {
        Route route = route(segment);
        return route.node(0) == node || route.node(route.hops()) == node;
    }

    Resources resources() {
        return resources;
    }

    public long cost() {
        return cost;
    }

    /** The counted {@link Resources} that it takes. */
    public int[] counted() {
        return counted;
    }

    /** How much a level takes of a counted resource. */
    public int units(int resource, int level) {
        return resources.units(resource, this, level);
    }

    /** Whether another has the same routes, sites and modes at two levels. */
    public boolean isAlike(int level, Candidate other, int otherLevel) {
        boolean alike = segmentCount == other.segmentCount
                && routes.equals(other.routes)
                && quantity(level) == other.quantity(otherLevel);
        for (int segment = 0; alike && segment < segmentCount; segment++) {
            alike = route(segment).hops() == other.route(segment).hops()
                    && (inSlots()
                            || widths(segment)
                                    .option(level)
                                    .mode()
                                    .equals(other.widths(segment)
                                            .option(otherLevel)
                                            .mode()));
        }
        return alike;
    }

    public int[] fibres(int segment) {
        return segment == 0 ? firstFibres : segments[segment].fibres();
    }

    /** The {@link Junctions} that a segment passes through. */
    public int[] junctions(int segment) {
        return segments[segment].junctions();
    }

    public WidthOptions widths(int segment) {
        return segment == 0 ? firstWidths : segments[segment].widths();
    }

    public FixedChannels channels(int segment) {
        return segments[segment].channels();
    }

    public IntStream allFibres() {
        return Arrays.stream(segments).flatMapToInt(segment -> Arrays.stream(segment.fibres()));
    }

    public int fibreCount() {
        int count = firstFibres.length;
        for (int segment = 1; segment < segmentCount; segment++) {
            count += fibres(segment).length;
        }
        return count;
    }

    /** The segment that has one of this candidate's fibres. */
    public int segmentOn(int fibre) {
        for (int segment = 1; segment < segmentCount; segment++) {
            for (int own : fibres(segment)) {
                if (own == fibre) {
                    return segment;
                }
            }
        }
        return 0;
    }

    public int minLevel() {
        return firstWidths.minLevel();
    }

    public int maxLevel() {
        return firstWidths.maxLevel();
    }

    /** The next lower level, or 0. */
    public int below(int level) {
        return firstWidths.below(level);
    }

    public long quantity(int level) {
        return firstWidths.quantity(level);
    }

    /** Whether the request asks for slots. Every segment is then as wide as the level. */
    public boolean inSlots() {
        return firstWidths.inSlots();
    }

    public int slots(int segment, int level) {
        return widths(segment).slots(level);
    }

    /** The highest level that a segment has room for in some free slots, or 0. Split blocks may need more than this counts. */
    public int levelIn(int segment, long[] free, boolean contiguous) {
        WidthOptions widths = widths(segment);
        int level = widths.fit(Bits.room(free, contiguous));
        while (contiguous
                && level > 0
                && widths.firstSlots(level) != null
                && Bits.lowestRun(free, 0, widths.slots(level), widths.firstSlots(level)) < 0) {
            level = widths.below(level);
        }
        return level;
    }

    /** The least width of the first segment, by which heuristics judge the candidate's size. */
    public int minSlots() {
        return slots(0, minLevel());
    }

    /** The greatest width of the first segment. */
    public int maxSlots() {
        return slots(0, maxLevel());
    }

    /** This candidate without the levels above one of its own. */
    public Candidate upTo(int level) {
        return level == maxLevel()
                ? this
                : new Candidate(
                        routes,
                        resources,
                        cost,
                        live,
                        Arrays.stream(segments)
                                .map(segment -> new CandidateSegment(
                                        segment.route(),
                                        segment.fibres(),
                                        segment.junctions(),
                                        segment.widths().upTo(level),
                                        segment.channels()))
                                .toArray(CandidateSegment[]::new));
    }

    /** The price of one slot on every fibre and through every junction. It takes a pass over them all, so callers keep it for the methods below. */
    public double price(Prices prices) {
        double sum = 0;
        for (int segment = 0; segment < segmentCount; segment++) {
            sum += price(segment, prices);
        }
        return sum;
    }

    private double price(int segment, Prices prices) {
        int[] fibres = fibres(segment);
        return fibres.length == 1 ? prices.of(fibres[0]) : prices.sum(fibres) + prices.sum(junctions(segment));
    }

    /** What a level pays for its slots, its guards and its counted resources. */
    public double payment(int level, int guard, Prices prices, double price) {
        return price * (slots(0, level) + guard) + surcharge(level, prices);
    }

    /** The level that earns most at some prices; the highest of equals. */
    public int bestLevel(double unitProfit, Prices prices, double price) {
        return segmentCount == 1 && counted.length == 0
                ? firstWidths.bestLevel(unitProfit, price)
                : firstWidths.bestLevel(unitProfit, price, level -> surcharge(level, prices));
    }

    /** What the segments pay for being wider than the first, which is negative if they are narrower; and for the counted resources. */
    private double surcharge(int level, Prices prices) {
        double sum = 0;
        for (int resource : counted) {
            sum += units(resource, level) * prices.of(resource);
        }
        for (int segment = 1; segment < segmentCount; segment++) {

            int extraSlots = slots(segment, level) - slots(0, level);
            if (extraSlots != 0) {
                sum += extraSlots * price(segment, prices);
            }
        }
        return sum;
    }
}
