package flexgrid.solver.search;

import flexgrid.model.Objective;
import flexgrid.routing.RoutePair;
import flexgrid.solver.Budget;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.Routing;
import flexgrid.solver.problem.ServiceLevel;
import flexgrid.solver.problem.ServiceLevels;
import flexgrid.solver.problem.SpectrumState;
import flexgrid.solver.problem.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among plans of equal value. Without giving up any, it prefers in this order: what a start plan had, less equipment, shorter
 * routes, and lower slots. It is a descent, so it ends at a plan that no simple move improves.
 */
public final class Tidier {
    private static final int MAX_PASSES = 12;

    /** In a larger spectrum, no table of who holds each slot is made, and so no request is pushed aside. */
    private static final long MAX_SEARCHABLE_SLOTS = 1 << 24;

    /** How tidy one request is, or the sum over several. Less is better. */
    private record Rank(int changed, double equipment, double length, long slots) implements Comparable<Rank> {
        static final Rank ZERO = new Rank(0, 0, 0, 0);

        Rank plus(Rank other) {
            return new Rank(
                    changed + other.changed, equipment + other.equipment, length + other.length, slots + other.slots);
        }

        @Override
        public int compareTo(Rank other) {
            int order = Integer.compare(changed, other.changed);
            order = order != 0 ? order : compare(equipment, other.equipment);
            order = order != 0 ? order : compare(length, other.length);
            return order != 0 ? order : Long.compare(slots, other.slots);
        }

        /** Sums in another order may differ in their last digits. */
        private static int compare(double one, double other) {
            return Math.abs(one - other) <= 1e-13 * Math.abs(one) ? 0 : Double.compare(one, other);
        }
    }

    /** A routing, with its best candidate in an empty band. */
    private record Choice(Routing routing, Candidate ideal, Rank rank) {}

    private final Problem problem;
    private final Assignment original;
    private final Assignment start;
    private final Budget budget;
    private final SpectrumState state;
    private final Assignment plan;
    private final Placer placer;
    private final Ejector ejector;
    private final Splitter inEmptyBand;
    private final Splitter asItStands;
    private final ServiceLevels levels;
    private final double[] arcLengths;
    private final int ceiling;
    private final boolean searchable;
    private final int[] movable;
    private final Map<Integer, List<Choice>> choices = new HashMap<>();

    private Tidier(Problem problem, PricedCandidates priced, Assignment original, Assignment start, Budget budget) {
        this.problem = problem;
        this.original = original;
        this.start = start;
        this.budget = budget;
        searchable = problem.contiguous() && (long) problem.fibres() * problem.slots() <= MAX_SEARCHABLE_SLOTS;
        state = new SpectrumState(problem, searchable);
        state.load(original);
        plan = state.assignment();
        placer = new Placer(state, priced, new FastRandom(0), true);
        ceiling = problem.scenario().objective() == Objective.MIN_SPECTRUM ? original.slotsSpanned() : problem.slots();
        System.arraycopy(state.spectrum().below(ceiling), 0, placer.allowed(), 0, placer.allowed().length);
        long[] widths = IntStream.range(0, problem.requests())
                .mapToLong(r -> plan.served(r) ? plan.slots(r, 0) : 1)
                .toArray();
        ejector = new Ejector(state, placer.allowed(), widths, new FastRandom(0), r -> {});
        inEmptyBand = new Splitter(problem);
        asItStands = new Splitter(state, placer.allowed());
        levels = problem.pool().maker().levels();
        arcLengths = problem.network().weights(problem.scenario().routeMetric());
        movable = IntStream.range(0, problem.requests())
                .filter(r -> !problem.pinned(r))
                .toArray();
    }

    /** A plan that is worth no less. The start is the valid part of an earlier plan, and may be empty. */
    public static Assignment tidy(
            Problem problem, PricedCandidates priced, Assignment plan, Assignment start, Budget budget) {
        Tidier tidier = new Tidier(problem, priced, plan, start, budget);
        tidier.goBackToStart();
        tidier.placeAllAgain();
        boolean improved = true;
        for (int pass = 0; improved && pass < MAX_PASSES && !budget.over(); pass++) {
            improved = tidier.descend(pass > 0) || pass == 0;
        }
        return tidier.plan;
    }

    /** All at once if that loses nothing, since in a full network no one request can go back alone; and otherwise one by one. */
    private void goBackToStart() {
        int[] away = sorted(
                r -> !isAsItStarted(r) && (start.served(r) || plan.served(r)),
                r -> start.served(r) ? -1 : plan.firstSlot(r, 0, 0));
        if (away.length == 0 || !start.served(away[0])) {
            return;
        }
        Arrays.stream(away).forEach(state::remove);
        for (int r : away) {
            Candidate old = start.candidate(r);
            if (!budget.over()
                    && (old == null || !placer.insertAt(r, old, start.level(r), start.blocks(r)))
                    && original.served(r)) {
                placeAtBest(r);
            }
        }
        boolean improved = !keepIf(true);
        for (int pass = 0; improved && pass < MAX_PASSES; pass++) {
            improved = false;
            for (int r : movable) {
                Candidate old = start.candidate(r);
                if (old != null && !isAsItStarted(r) && start.endSlot(r) <= ceiling && !budget.over()) {
                    improved |= displace(r, old, start.level(r), start.blocks(r));
                }
            }
        }
    }

    /** Where much room is left, a plan made anew, with the largest requests first, is the tidiest. */
    private void placeAllAgain() {
        int[] again = sorted(
                r -> plan.served(r) && !isAsItStarted(r),
                r -> -(float) plan.slots(r, 0) * served(r).fibreCount());
        Rank before = rank(again);
        int span = plan.slotsSpanned();
        Arrays.stream(again).forEach(state::remove);
        boolean placed = Arrays.stream(again).allMatch(r -> !budget.over() && placeAtBest(r));
        Rank after = rank(again);
        keepIf(placed
                && after.compareTo(before) < 0
                && (plan.slotsSpanned() <= span || withoutSlots(after).compareTo(withoutSlots(before)) < 0));
    }

    /** Places each request again, the lowest first. It may push others aside to get a better candidate. */
    private boolean descend(boolean pushes) {
        boolean improved = false;
        for (int r : sorted(r -> plan.served(r) && !isAsItStarted(r), r -> plan.firstSlot(r, 0, 0))) {
            if (budget.over()) {
                break;
            }
            Rank before = rank(r);
            state.remove(r);
            improved |= keepIf(placeAtBest(r) && rank(r).compareTo(before) < 0);
            for (Choice choice : pushes && searchable && plan.served(r) ? choices(r) : List.<Choice>of()) {
                Candidate ideal = choice.ideal();
                if (choice.rank().compareTo(withoutSlots(rank(r))) < 0
                        && ejector.weigh(r, ideal, ideal.maxLevel(), Long.MAX_VALUE) < Long.MAX_VALUE) {
                    ejector.keep();
                    improved |= displace(r, ideal, ideal.maxLevel(), ejector.keptBlocks(ideal, ideal.maxLevel()));
                }
            }
        }
        return improved;
    }

    private int[] sorted(IntPredicate wanted, IntToDoubleFunction key) {
        return Arrays.stream(movable)
                .filter(wanted)
                .mapToLong(r -> PricedCandidates.sortKey((float) -key.applyAsDouble(r), r))
                .sorted()
                .mapToInt(keyed -> (int) keyed)
                .toArray();
    }

    /** Gives a request some blocks, and places again those that were there. It is kept if that is tidier. */
    private boolean displace(int r, Candidate candidate, int level, int[][] blocks) {
        Set<Integer> moved = new LinkedHashSet<>(List.of(r));
        int[] holders = new int[searchable ? problem.slots() + 1 : 0];
        for (int segment = 0; searchable && segment < blocks.length; segment++) {
            state.forEachInTheWay(
                    candidate.fibres(segment), blocks[segment][0], blocks[segment][1], holders, moved::add);
        }
        int[] all = moved.stream().mapToInt(each -> each).toArray();
        if (Arrays.stream(all).anyMatch(each -> problem.pinned(each) || isAsItStarted(each))) {
            return false;
        }
        Rank before = rank(all);

        Arrays.stream(all).forEach(state::remove);
        boolean fits = placer.insertAt(r, candidate, level, blocks);
        if (fits) {
            Arrays.stream(all).skip(1).forEach(this::placeAtBest);
        }
        return keepIf(fits && rank(all).compareTo(before) < 0);
    }

    /** Commits if a condition holds and no value is lost, and otherwise takes the edits back. */
    private boolean keepIf(boolean tidier) {
        Assignment before = state.committed();
        boolean keep = tidier && plan.missing() <= before.missing() && plan.profit() >= before.profit();
        if (keep) {
            state.commit();
        } else {
            state.undo();
        }
        return keep;
    }

    /** Places an unserved request with as much as it had, on the best candidate that has room. */
    private boolean placeAtBest(int r) {
        Candidate best = null;
        Rank least = null;
        for (Choice choice : choices(r)) {
            if (least != null && choice.rank().compareTo(least) >= 0) {
                break;
            }
            Candidate candidate = carrying(
                    r,
                    asItStands.lightest(
                            choice.routing(), level(r), Splitter.Weights.LEAST_EQUIPMENT, Double.POSITIVE_INFINITY));
            if (candidate != null
                    && plan.suitsPartners(r, candidate)
                    && (least == null || rank(candidate, candidate.maxLevel()).compareTo(least) < 0)) {
                best = candidate;
                least = rank(candidate, candidate.maxLevel());
            }
        }
        return best != null && placer.insert(r, best, false) && plan.level(r) == best.maxLevel();
    }

    private List<Choice> choices(int r) {
        return choices.computeIfAbsent(r, key -> {
            List<Choice> found = new ArrayList<>();
            for (RoutePair routes : Stream.concat(
                            Stream.of(model(r).routes()), problem.pool().routes(r))
                    .distinct()
                    .toList()) {
                Routing routing = problem.pool().maker().routing(problem.request(r), routes);
                Candidate ideal = carrying(
                        r,
                        inEmptyBand.lightest(
                                routing, level(r), Splitter.Weights.LEAST_EQUIPMENT, Double.POSITIVE_INFINITY));
                if (ideal != null) {
                    found.add(new Choice(routing, ideal, rank(ideal, ideal.maxLevel())));
                }
            }
            found.sort(Comparator.comparing(Choice::rank));
            return found;
        });
    }

    /** What a request had before the tidying; or in the start plan, if only that served it. */
    private Candidate model(int r) {
        return Objects.requireNonNull((original.served(r) ? original : start).candidate(r));
    }

    private ServiceLevel level(int r) {
        return levels.at(problem.request(r), model(r).quantity((original.served(r) ? original : start).level(r)));
    }

    /** A candidate whose highest level is the lowest that carries what the request had. */
    private @Nullable Candidate carrying(int r, @Nullable Candidate candidate) {
        int level = candidate == null ? 0 : candidate.widths(0).levelFor(level(r).quantity());
        return candidate == null || level == 0 ? null : candidate.upTo(level);
    }

    private Candidate served(int r) {
        return Objects.requireNonNull(plan.candidate(r));
    }

    private boolean isAsItStarted(int r) {
        return plan.isAlike(r, start);
    }

    private Rank rank(int[] requests) {
        return Arrays.stream(requests).mapToObj(this::rank).reduce(Rank.ZERO, Rank::plus);
    }

    private Rank rank(int r) {
        Candidate candidate = plan.candidate(r);
        long slots = 0;
        for (int segment = 0; candidate != null && segment < candidate.segments(); segment++) {
            int last = plan.blockCount(r, segment) - 1;
            slots += plan.firstSlot(r, segment, last) + plan.slots(r, segment, last);
        }
        return new Rank(start.served(r) && !isAsItStarted(r) ? 1 : 0, 0, 0, slots)
                .plus(candidate == null ? Rank.ZERO : rank(candidate, plan.level(r)));
    }

    /** Legs with the same frequency are one segment, with the equipment of two. */
    private Rank rank(Candidate candidate, int level) {
        double equipment = 0;
        for (int segment = 0; segment < candidate.segments(); segment++) {
            equipment += levels.equipment(candidate.widths(segment), level);
        }
        RoutePair routes = candidate.routes();
        return new Rank(
                0,
                candidate.segments() < routes.legs().size() ? 2 * equipment : equipment,
                routes.weight(arcLengths),
                0);
    }

    private static Rank withoutSlots(Rank rank) {
        return new Rank(0, rank.equipment(), rank.length(), 0);
    }
}
