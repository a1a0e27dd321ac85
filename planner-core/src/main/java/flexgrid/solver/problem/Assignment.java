package flexgrid.solver.problem;

import flexgrid.objective.PlanTotals;
import flexgrid.objective.Priorities;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each request has: a candidate, a level of service, and the blocks of each segment. It keeps its own totals, but
 * does not know whether blocks collide: {@link SpectrumState} does.
 */
public final class Assignment implements PlanTotals {
    private static final int[] ONE_BLOCK = {};

    private final Problem problem;

    // By request.
    private final @Nullable Candidate[] candidate;
    private final int[] level;
    private final long[] earned;

    // By Problem.segmentIndex.
    private final int[] first;
    private final int[] width;
    /** The {@link BlockPairs} of a segment that has several. Empty in a contiguous problem. */
    private final int[][] split;

    /** What is left of each counted resource, the first at index 0. */
    private final int[] spare;

    private final SiteUse sites;
    private final long[] lost = Priorities.nothingLost();

    private long profit;
    private int missing;

    /** Nothing but the frozen pins. */
    public Assignment(Problem problem) {
        this.problem = problem;
        int count = problem.requests();
        candidate = new Candidate[count];
        level = new int[count];
        earned = new long[count];
        spare = problem.resources().limits();
        sites = new SiteUse(problem.resources().sites());
        first = new int[problem.segmentPlaces()];
        width = new int[first.length];
        split = new int[problem.contiguous() ? 0 : first.length][];
        Arrays.fill(split, ONE_BLOCK);
        for (int r = 0; r < count; r++) {
            miss(r, 1);
            if (problem.frozen(r)) {
                Candidate only = problem.candidates(r)[0];
                serve(r, only, only.maxLevel(), problem.pins(r, only));
            }
        }
    }

    public Assignment copy() {
        Assignment copy = new Assignment(problem);
        copy.adoptAll(this);
        return copy;
    }

    /** In scaled units. Under min-cost it is the negative of the cost. */
    public long profit() {
        return profit;
    }

    @Override
    public BigDecimal earnings() {
        return problem.profits().value(profit);
    }

    @Override
    public BigDecimal cost() {
        return earnings().negate();
    }

    @Override
    public int missing() {
        return missing;
    }

    @Override
    public long[] lost() {
        return lost;
    }

    @Override
    public int slotsSpanned() {
        return IntStream.range(0, level.length).map(this::endSlot).max().orElse(0);
    }

    public boolean served(int r) {
        return level[r] > 0;
    }

    public @Nullable Candidate candidate(int r) {
        return candidate[r];
    }

    /** 0 if the request is not served. */
    public int level(int r) {
        return level[r];
    }

    public long profit(int r) {
        return earned[r];
    }

    /** The width of all blocks of a served request's segment. */
    public int slots(int r, int segment) {
        return width[problem.segmentIndex(r, segment)];
    }

    /** The width of a served request's widest segment. */
    int maxSlots(int r) {
        int widest = width[r];
        for (int segment = segments(r) - 1; segment > 0; segment--) {
            widest = Math.max(widest, slots(r, segment));
        }
        return widest;
    }

    public int blockCount(int r, int segment) {
        return Math.max(1, splitBlocks(r, segment).length / 2);
    }

    public int firstSlot(int r, int segment, int block) {
        return block == 0 ? first[problem.segmentIndex(r, segment)] : splitBlocks(r, segment)[2 * block];
    }

    public int slots(int r, int segment, int block) {
        int[] blocks = splitBlocks(r, segment);
        return blocks.length == 0 ? slots(r, segment) : blocks[2 * block + 1];
    }

    /** The {@link BlockPairs} of a segment that has several; otherwise empty. */
    public int[] splitBlocks(int r, int segment) {
        return split.length == 0 ? ONE_BLOCK : split[problem.segmentIndex(r, segment)];
    }

    /** The {@link BlockPairs} of a served request's segment. */
    public int[] blocks(int r, int segment) {
        return splitBlocks(r, segment).length > 0
                ? splitBlocks(r, segment)
                : new int[] {firstSlot(r, segment, 0), slots(r, segment)};
    }

    /** The highest slot that a request uses, plus 1. */
    public int endSlot(int r) {
        int end = 0;
        for (int segment = segments(r) - 1; segment >= 0; segment--) {
            for (int block = blockCount(r, segment) - 1; block >= 0; block--) {
                end = Math.max(end, firstSlot(r, segment, block) + slots(r, segment, block));
            }
        }
        return end;
    }

    /** Serves a request with one block on each segment. */
    public void serve(int r, Candidate chosen, int chosenLevel, int[] firstSlots) {
        choose(r, chosen, chosenLevel);
        for (int segment = 0; segment < chosen.segments(); segment++) {
            first[problem.segmentIndex(r, segment)] = firstSlots[segment];
        }
    }

    /** Serves a request with any {@link BlockPairs} on each segment. Those arrays are kept. */
    public void serve(int r, Candidate chosen, int chosenLevel, int[][] blocks) {
        choose(r, chosen, chosenLevel);
        for (int segment = 0; segment < chosen.segments(); segment++) {
            int at = problem.segmentIndex(r, segment);
            first[at] = blocks[segment][0];
            if (blocks[segment].length > 2) {
                split[at] = blocks[segment];
            }
        }
    }

    /** Gives a request a candidate and a level, and leaves its slots to be settled. */
    public void choose(int r, Candidate chosen, int chosenLevel) {
        unassign(r);
        candidate[r] = chosen;
        level[r] = chosenLevel;
        for (int segment = 0; segment < chosen.segments(); segment++) {
            width[problem.segmentIndex(r, segment)] = chosen.slots(segment, chosenLevel);
        }
        take(r, 1);
        earned[r] = problem.profit(r, chosen, chosenLevel);
        profit += earned[r];
        miss(r, -1);
    }

    public void unassign(int r) {
        if (served(r)) {
            for (int segment = split.length == 0 ? -1 : segments(r) - 1; segment >= 0; segment--) {
                split[problem.segmentIndex(r, segment)] = ONE_BLOCK;
            }
            take(r, -1);
            profit -= earned[r];
            earned[r] = 0;
            miss(r, 1);
            candidate[r] = null;
            level[r] = 0;
        }
    }

    /** Gives a request what it has in another assignment. */
    public void adopt(int r, Assignment other) {
        Candidate chosen = other.candidate[r];
        if (chosen == null) {
            unassign(r);
            return;
        }
        choose(r, chosen, other.level[r]);
        for (int segment = 0; segment < chosen.segments(); segment++) {
            int at = problem.segmentIndex(r, segment);
            first[at] = other.first[at];
            if (split.length > 0) {
                split[at] = other.split[at];
            }
        }
    }

    /** Becomes equal to another assignment of the same problem. */
    public void adoptAll(Assignment other) {
        System.arraycopy(other.candidate, 0, candidate, 0, candidate.length);
        System.arraycopy(other.level, 0, level, 0, level.length);
        System.arraycopy(other.earned, 0, earned, 0, earned.length);
        System.arraycopy(other.spare, 0, spare, 0, spare.length);
        sites.adopt(other.sites);
        System.arraycopy(other.first, 0, first, 0, first.length);
        System.arraycopy(other.width, 0, width, 0, width.length);
        System.arraycopy(other.split, 0, split, 0, split.length);
        System.arraycopy(other.lost, 0, lost, 0, lost.length);
        profit = other.profit;
        missing = other.missing;
    }

    /** Whether a request has the same in both. */
    public boolean agrees(int r, Assignment other) {
        if (level[r] != other.level[r] || candidate[r] != other.candidate[r]) {
            return false;
        }
        for (int segment = segments(r) - 1; segment >= 0; segment--) {
            int at = problem.segmentIndex(r, segment);
            if (first[at] != other.first[at] || (split.length > 0 && !Arrays.equals(split[at], other.split[at]))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a request is served in both, on the same routes, in the same modes and slots. The candidates may be twins. */
    public boolean isAlike(int r, Assignment other) {
        Candidate ours = candidate[r];
        Candidate theirs = other.candidate[r];
        return ours != null
                && theirs != null
                && (agrees(r, other)
                        || (ours.isAlike(level[r], theirs, other.level[r])
                                && IntStream.range(0, ours.segments())
                                        .allMatch(segment ->
                                                Arrays.equals(blocks(r, segment), other.blocks(r, segment)))));
    }

    /** The {@link BlockPairs} of each segment of a served request. */
    public int[][] blocks(int r) {
        int[][] blocks = new int[segments(r)][];
        Arrays.setAll(blocks, segment -> blocks(r, segment));
        return blocks;
    }

    /** Whether a candidate is disjoint from the routes of the request's served partners. */
    public boolean suitsPartners(int r, Candidate chosen) {
        for (Partner partner : problem.partners(r)) {
            if (partner.clashes(chosen, candidate[partner.request()])) {
                return false;
            }
        }
        return true;
    }

    /** Whether the partners and the counted resources allow an unserved request a candidate at a level. */
    public boolean admits(int r, Candidate chosen, int chosenLevel) {
        return suitsPartners(r, chosen) && lacking(chosen, chosenLevel) < 0;
    }

    /** What is left of a counted resource. */
    public int spare(int resource) {
        return spare[resource - problem.resources().firstCounted()];
    }

    /** What the lightpaths take of the sites. Read it, or copy it. */
    public SiteUse sites() {
        return sites;
    }

    /** How many more carriers a node can regenerate. */
    public int spareRegenerators(int node) {
        int resource = problem.resources().of(CountedResource.REGENERATORS, node);
        int left = resource < 0 ? problem.pool().maker().regenerators(node) : spare(resource);
        return left > 0 && sites.any() && sites.lack(node, Footprint.PORT.times(2)) != null ? 0 : left;
    }

    /** A counted resource of which too little is left for a candidate at a level, or -1. */
    public int lacking(Candidate chosen, int chosenLevel) {
        for (int i = 0; spare.length > 0 && i < chosen.counted().length; i++) {
            int resource = chosen.counted()[i];
            if (chosen.units(resource, chosenLevel) > spare(resource)) {
                return resource;
            }
        }
        SiteUse.Lack lack = spare.length == 0 ? null : sites.lack(chosen, chosenLevel);
        return lack == null ? -1 : problem.resources().of(lack.kind(), lack.node());
    }

    /** The highest level, from one downward, at which a candidate lacks no counted resource; or 0. */
    public int levelWithinLimits(Candidate chosen, int highest) {
        int within = highest;
        while (within > 0 && lacking(chosen, within) >= 0) {
            within = chosen.below(within);
        }
        return within;
    }

    /** How much a request has of a counted resource. */
    public int units(int r, int resource) {
        Candidate chosen = candidate[r];
        return chosen == null || chosen.counted().length == 0 ? 0 : chosen.units(resource, level[r]);
    }

    /** A movable request that has some of a counted resource, sought from one request onward; or -1. */
    public int holderOf(int resource, int from) {
        for (int i = 0; i < level.length; i++) {
            int r = (from + i) % level.length;
            if (!problem.frozen(r) && holds(r, resource)) {
                return r;
            }
        }
        return -1;
    }

    private boolean holds(int r, int resource) {
        CountedResource kind = problem.resources().kind(resource);
        Candidate chosen = candidate[r];
        return kind == CountedResource.REGENERATORS
                ? units(r, resource) > 0
                : chosen != null
                        && sites.holds(chosen, kind, problem.resources().node(resource));
    }

    private void miss(int r, int sign) {
        if (problem.required(r)) {
            missing += sign;
            problem.priorities().lose(lost, r, sign);
        }
    }

    private void take(int r, int sign) {
        Candidate chosen = spare.length == 0 ? null : candidate[r];
        if (chosen == null) {
            return;
        }
        sites.take(chosen, level[r], sign);
        for (int i = 0; i < chosen.counted().length; i++) {
            int resource = chosen.counted()[i];
            spare[resource - problem.resources().firstCounted()] -= sign * chosen.units(resource, level[r]);
        }
    }

    /** How many segments a request lights. */
    private int segments(int r) {
        // Most problems have one segment to a candidate, and then the candidate need not be fetched from memory.
        if (problem.maxSegments() == 1) {
            return served(r) ? 1 : 0;
        }
        Candidate chosen = candidate[r];
        return chosen == null ? 0 : chosen.segments();
    }
}
