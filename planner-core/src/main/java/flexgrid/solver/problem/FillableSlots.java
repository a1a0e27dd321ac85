package flexgrid.solver.problem;

import flexgrid.model.Demand;
import flexgrid.model.Request;
import flexgrid.optics.FixedChannels;
import flexgrid.optics.FixedGrid;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.WidthOptions;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How much of each fibre the movable requests could really fill, which tightens every bound on profit and cost. A free slot
 * counts only if some request can light it along its whole route, and a free run only as far as the widths add up within it.
 */
final class FillableSlots {
    private FillableSlots() {}

    /** For each fibre, no less than the widths of its new blocks, each plus a guard, in a best plan. */
    static int[] of(Problem problem) {
        int[] capacities = problem.fixedSpectrum().capacities(problem.slots());
        return withinChannels(
                problem, problem.contiguous() ? inRuns(problem, capacities) : capacities, problem.slots());
    }

    /** Lowers the capacities of fixed-grid fibres to one carrier, as wide as any that could cross, in each channel that has room below a ceiling. */
    static int[] withinChannels(Problem problem, int[] capacities, int ceiling) {
        FixedGrid grid = problem.modes().fixedGrid();
        // A pin that is still to be laid may lie in a channel that is partly reserved.
        if (grid.isEmpty()
                || IntStream.range(0, problem.requests()).anyMatch(r -> problem.pinned(r) && !problem.frozen(r))) {
            return capacities;
        }
        BitSet widths = carrierWidths(problem);
        long[] allowed = problem.fixedSpectrum().below(ceiling);
        long[] free = allowed.clone();
        for (int link = 0; link < problem.network().links(); link++) {
            FixedChannels channels = grid.on(link);
            for (int fibre : channels.isFixed() ? problem.fibreIndex().ofLink(link) : Resources.NONE) {
                problem.fixedSpectrum().free(new int[] {fibre}, allowed, free);
                Map<Integer, Integer> widestByCentre = new HashMap<>();
                widths.stream()
                        .forEach(width -> Objects.requireNonNull(channels.firstSlots(width, 1, null)).stream()
                                .filter(first -> Bits.all(free, first, first + width))
                                .forEach(first -> widestByCentre.put(2 * first + width, width)));
                capacities[fibre] = Math.min(
                        capacities[fibre],
                        widestByCentre.values().stream()
                                .mapToInt(width -> width + problem.guard())
                                .sum());
            }
        }
        return capacities;
    }

    /** Every width that a new carrier could have. */
    private static BitSet carrierWidths(Problem problem) {
        BitSet widths = new BitSet();
        Set<Demand> seen = new HashSet<>();
        for (Request request : problem.scenario().requests()) {
            if (!request.pinned() && seen.add(request.demand())) {
                for (WidthOptions options : allWidths(problem, request).toList()) {
                    for (int level = options.maxLevel(); level > 0; level = options.below(level)) {
                        widths.set(options.slots(level) / options.carriers(level));
                    }
                }
            }
        }
        return widths;
    }

    /** Those of every mode, since a fixed grid may bar the ones that would be better. */
    private static Stream<WidthOptions> allWidths(Problem problem, Request request) {
        ModeSelector modes = problem.modes();
        return request.demand() instanceof Demand.Rate
                ? modes.permitted(request).stream().map(mode -> WidthOptions.of(modes.inMode(request, mode)))
                : modes.optionsAtBest(request).stream();
    }

    private static int[] inRuns(Problem problem, int[] capacities) {
        int[] movable = IntStream.range(0, problem.requests())
                .filter(r -> !problem.frozen(r))
                .toArray();
        int[] fillable = sumsOfWidths(problem, movable);
        long[] band = problem.fixedSpectrum().below(problem.slots());
        long[] free = band.clone();
        boolean whole = Arrays.stream(capacities).allMatch(each -> each == problem.slots() + problem.guard());
        long[][] reached =
                !whole && Arrays.stream(movable).allMatch(problem::complete) ? reached(problem, movable) : null;
        for (int fibre = 0; fibre < capacities.length; fibre++) {
            problem.fixedSpectrum().free(new int[] {fibre}, reached == null ? band : reached[fibre], free);
            int sum = 0;
            for (int start = Bits.nextSet(free, 0); start >= 0; ) {
                int end = Bits.nextClear(free, start);
                sum += fillable[end - start + problem.guard()];
                start = Bits.nextSet(free, end);
            }
            capacities[fibre] = Math.min(capacities[fibre], sum);
        }
        return capacities;
    }

    /** The slots of each fibre that lie in a run which is free along a whole segment, and wide enough for it. */
    private static long[][] reached(Problem problem, int[] movable) {
        long[] band = problem.fixedSpectrum().below(problem.slots());
        long[] free = band.clone();
        long[][] reached = new long[problem.fibres()][band.length];
        for (int r : movable) {
            for (Candidate candidate : problem.candidates(r)) {
                for (int segment = 0; segment < candidate.segments(); segment++) {
                    problem.fixedSpectrum().free(candidate.fibres(segment), band, free);
                    int narrowest = problem.pinned(r) ? 1 : candidate.slots(segment, candidate.minLevel());
                    for (int start = Bits.lowestRun(free, 0, narrowest); start >= 0; ) {
                        int end = Bits.nextClear(free, start);
                        for (int fibre : candidate.fibres(segment)) {
                            Bits.set(reached[fibre], 0, start, end);
                        }
                        start = Bits.lowestRun(free, end, narrowest);
                    }
                }
            }
        }
        return reached;
    }

    /** For each length, the most that any number of the requests' widths, each plus a guard, add up to within it. */
    private static int[] sumsOfWidths(Problem problem, int[] movable) {
        Set<WidthOptions> all = Collections.newSetFromMap(new IdentityHashMap<>());
        BitSet widths = new BitSet();
        for (int i = 0; i < movable.length && !widths.get(1); i++) {
            int r = movable[i];
            if (problem.pinned(r)) {
                // A pin may be wider than its carriers, so any sum is allowed for.
                widths.set(1);
            }
            Stream<WidthOptions> own = !problem.modes().fixedGrid().isEmpty()
                    ? allWidths(problem, problem.request(r))
                    : problem.pool().choosesModes(r)
                            ? problem.pool().levels(r).stream()
                                    .flatMap(level -> Arrays.stream(level.options()))
                                    .map(SegmentOption::widths)
                            : problem.modes().reaches(problem.request(r)).stream()
                                    .flatMap(reach -> reach.widths().stream());
            own.filter(all::add).forEach(options -> {
                for (int level = options.maxLevel(); level > 0; level = options.below(level)) {
                    widths.set(Math.min(problem.slots() + 1, options.slots(level)));
                }
            });
        }
        int[] sums = new int[problem.slots() + problem.guard() + 1];
        for (int length = 1; length < sums.length; length++) {
            // With a block of one slot, the other widths were not all listed.
            sums[length] = widths.get(1) ? length : sums[length - 1];
            for (int width = widths.nextSetBit(1);
                    width >= 0 && width + problem.guard() <= length && sums[length] < length;
                    width = widths.nextSetBit(width + 1)) {
                sums[length] = Math.max(sums[length], sums[length - width - problem.guard()] + width + problem.guard());
            }
        }
        return sums;
    }
}
