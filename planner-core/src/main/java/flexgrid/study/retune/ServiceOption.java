package flexgrid.study.retune;

import flexgrid.model.Grid;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.SlotRange;
import flexgrid.optics.Carriers;
import flexgrid.optics.SlotOccupancy;
import flexgrid.optics.WidthOptions;
import flexgrid.routing.Route;
import flexgrid.solver.problem.AddDrops;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.Candidate;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One way to serve a request: a candidate, at one of its levels. */
record ServiceOption(
        Request request,
        Candidate candidate,
        int level,
        BigDecimal profit,
        Grid grid,
        @Nullable AddDrops addDrops) {
    int slots(int segment) {
        return candidate.slots(segment, level);
    }

    /** Where a segment's block may start, given its mode, any fixed grid and what its ends add and drop; null for anywhere. */
    @Nullable
    BitSet firstSlots(int segment) {
        BitSet tuned = tuned(segment);
        if (addDrops == null || !addDrops.any()) {
            return tuned;
        }
        long[] open = new long[Bits.words(grid.slots())];
        Bits.set(open, 0, 0, grid.slots());
        Route route = candidate.route(segment);
        addDrops.restrict(route.node(0), true, request.oneWay(), candidate.legsPerSegment(), open);
        addDrops.restrict(route.node(route.hops()), false, request.oneWay(), candidate.legsPerSegment(), open);
        Bits.keepRunStarts(open, slots(segment));
        BitSet starts = BitSet.valueOf(open);
        starts.and(tuned == null ? starts : tuned);
        return starts;
    }

    /** Whether its segments, at these first slots, do not contend with each other at a site. */
    boolean keepsApart(List<Integer> firstSlots) {
        if (addDrops == null || !addDrops.any()) {
            return true;
        }
        AddDrops trial = addDrops.copy();
        addTo(trial, firstSlots);
        return !trial.isOverloaded();
    }

    void addTo(AddDrops target, List<Integer> firstSlots) {
        for (int segment = 0; segment < candidate.segments(); segment++) {
            target.add(
                    candidate.route(segment),
                    request.oneWay(),
                    firstSlots.get(segment),
                    slots(segment),
                    candidate.legsPerSegment());
        }
    }

    private @Nullable BitSet tuned(int segment) {
        WidthOptions widths = candidate.widths(segment);
        return widths.inSlots()
                ? widths.firstSlots(level)
                : candidate
                        .channels(segment)
                        .firstSlots(
                                widths.grainSlots(level),
                                widths.carriers(level),
                                Carriers.firstSlots(grid, widths.option(level).mode(), widths.carriers(level)));
    }

    /** Whether every segment can start at a slot, and is at most so wide. */
    boolean fitsAt(int slot, int width) {
        return IntStream.range(0, candidate.segments()).allMatch(segment -> {
                    BitSet tuned = firstSlots(segment);
                    return slots(segment) <= width && (tuned == null || tuned.get(slot));
                })
                && keepsApart(Collections.nCopies(candidate.segments(), slot));
    }

    /** The fibres of each segment. Legs that have the same frequency are one. */
    List<int[]> segments(SlotOccupancy fibres) {
        return candidate.segments() < candidate.routes().legs().size()
                ? List.of(candidate.routes().legs().stream()
                        .flatMapToInt(route -> Arrays.stream(fibres.fibres(route.arcs(), request.oneWay())))
                        .toArray())
                : IntStream.range(0, candidate.segments())
                        .mapToObj(segment ->
                                fibres.fibres(candidate.route(segment).arcs(), request.oneWay()))
                        .toList();
    }

    /** The request as a live channel, given each segment's first slot. */
    Request pinnedAt(List<Integer> firstSlots) {
        List<PinnedSegment> all = IntStream.range(0, candidate.segments())
                .mapToObj(segment -> pinnedAt(segment, firstSlots.get(segment)))
                .toList();
        boolean listed = all.size() > candidate.routes().legs().size()
                || all.stream().map(PinnedSegment::mode).distinct().count() > 1;
        List<PinnedSegment> working = all.subList(0, candidate.workingSegments());
        Request pinned = request.withRoute(candidate.routes().working().linkIds())
                .withPin(working.get(0).pin())
                .withSegments(listed ? working : List.of());
        Protection protection = request.protection();
        Route route = candidate.routes().backup();
        List<PinnedSegment> backup = all.subList(Math.min(working.size(), all.size() - 1), all.size());
        return protection == null || route == null
                ? pinned
                : pinned.withProtection(protection
                        .withRoute(route.linkIds())
                        .withPin(backup.get(0).pin())
                        .withSegments(listed ? backup : List.of()));
    }

    private PinnedSegment pinnedAt(int segment, int firstSlot) {
        return new PinnedSegment(
                candidate.route(segment).linkIds(),
                List.of(new SlotRange(firstSlot, slots(segment))),
                candidate.inSlots()
                        ? null
                        : candidate.widths(segment).option(level).mode().name());
    }
}
