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
import flexgrid.solver.problem.Candidate;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One way to serve a request: a candidate, at one of its levels. */
record ServiceOption(Request request, Candidate candidate, int level, BigDecimal profit, Grid grid) {
    int slots(int segment) {
        return candidate.slots(segment, level);
    }

    /** Where a segment's block may start, given its mode and any fixed grid; null for anywhere. */
    @Nullable
    BitSet firstSlots(int segment) {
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
        });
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
