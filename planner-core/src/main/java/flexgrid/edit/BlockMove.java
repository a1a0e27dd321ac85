package flexgrid.edit;

import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.model.Transmission;
import flexgrid.optics.Carriers;
import flexgrid.optics.SlotOccupancy;
import flexgrid.routing.RoutedSegment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** One block of a lightpath as it is moved or resized by hand: where it snaps to, and what it runs into there. */
public final class BlockMove {

    /** The part of the block that is held. */
    public enum Grip {
        WHOLE,
        LOW_EDGE,
        HIGH_EDGE
    }

    /**
     * Where the block would lie.
     *
     * @param inTheWay what the lightpath would then collide with
     */
    public record Outcome(SlotRange range, Lightpath lightpath, List<SlotOccupancy.Obstacle> inTheWay) {

        /** Lightpaths that are not pinned give way when the scenario is planned again. Nothing else does. */
        public boolean allowed() {
            return inTheWay.stream().noneMatch(SlotOccupancy.Obstacle::fixed);
        }

        /** The names of what is in the way; only of the fixed things, if there are any. */
        public List<String> culprits() {
            boolean all = allowed();
            return inTheWay.stream()
                    .filter(holder -> all || holder.fixed())
                    .map(SlotOccupancy.Obstacle::name)
                    .distinct()
                    .toList();
        }
    }

    private final Scenario scenario;
    private final Grid grid;
    private final Lightpath lightpath;
    private final List<Segment> segments;
    private final int heldSegment;
    private final boolean sameFrequency;

    /** Whether all segments must stay equally wide. */
    private final boolean oneWidth;

    private final SlotRange held;
    private final int stepSlots;
    private final int fewestSlots;
    private final SlotOccupancy others;

    /** Those of each segment. */
    private final List<int[]> fibres;

    /** The block lies on one of the lightpath's {@link Lightpath#segments()}. */
    public BlockMove(
            Scenario scenario,
            List<Lightpath> lightpaths,
            Request request,
            Lightpath lightpath,
            int segment,
            SlotRange held) {
        this.scenario = scenario;
        this.grid = scenario.grid();
        this.lightpath = lightpath;
        this.segments = lightpath.segments();
        this.heldSegment = segment;
        this.sameFrequency =
                request.protection() != null && request.protection().sameFrequency();
        this.oneWidth = request.demand() instanceof Demand.Width || !lightpath.hasSegments();
        this.held = held;
        this.stepSlots = request.demand() instanceof Demand.Width width ? Math.max(1, width.stepSlots()) : 1;
        this.fewestSlots = request.demand() instanceof Demand.Width
                ? stepSlots
                : carrierSlots(scenario, segments.get(segment), held);
        this.others = SlotOccupancy.around(request, scenario, lightpaths);
        this.fibres = RoutedSegment.of(scenario.topology().linksById()::get, request, lightpath).stream()
                .map(each -> others.fibres(each.from(), each.segment().route(), request.oneWay()))
                .toList();
    }

    /** A bit-rate lightpath may be made wider than its carriers, but no narrower. */
    private static int carrierSlots(Scenario scenario, Segment segment, SlotRange held) {
        Transmission transmission = segment.transmission();
        return transmission == null
                ? held.slots()
                : Carriers.modeOf(scenario, segment).stream()
                        .mapToInt(mode -> Math.min(
                                held.slots(),
                                transmission.carriers() * scenario.grid().slotsFor(mode.widthMHz())))
                        .findFirst()
                        .orElse(held.slots());
    }

    /** The block with its held part shifted by so many slots, kept to the grid, the width step, the band, the mode's tuning and any fixed grid. */
    public Outcome shifted(Grip grip, double slots) {
        if (grip == Grip.WHOLE) {
            int first = (int) Math.max(0, Math.min(grid.slots() - held.slots(), held.firstSlot() + Math.round(slots)));
            return at(new SlotRange(nearestTuned(first), held.slots()));
        }
        boolean low = grip == Grip.LOW_EDGE;
        int room = (low ? held.endSlot() : grid.slots() - held.firstSlot()) / stepSlots * stepSlots;
        long wanted = Math.round((held.slots() + (low ? -slots : slots)) / stepSlots) * stepSlots;
        int width = (int) Math.max(fewestSlots, Math.min(room, wanted));
        return at(new SlotRange(low ? held.endSlot() - width : held.firstSlot(), width));
    }

    private int nearestTuned(int first) {
        BitSet tuned = Carriers.firstSlots(scenario, segments.get(heldSegment), held.slots());
        for (Segment segment : sameFrequency ? segments : List.of(segments.get(heldSegment))) {
            tuned = others.onGrid(segment, held.slots(), tuned);
        }
        return tuned == null
                ? first
                : tuned.stream()
                        .boxed()
                        .min(Comparator.comparingInt(slot -> Math.abs(slot - first)))
                        .orElse(first);
    }

    /** The block in exactly these slots. Segments that must have the same width, or the same frequency, follow it. */
    public Outcome at(SlotRange range) {
        List<Segment> moved = new ArrayList<>();
        List<SlotOccupancy.Obstacle> inTheWay = new ArrayList<>();
        for (int i = 0; i < fibres.size(); i++) {
            Segment segment = segments.get(i);
            List<SlotRange> ranges = new ArrayList<>(segment.ranges());
            boolean follows = i == heldSegment || (sameFrequency && ranges.contains(held));
            SlotRange before = ranges.remove(follows ? ranges.indexOf(held) : ranges.size() - 1);
            int width = before.slots() + (follows || oneWidth ? range.slots() - held.slots() : 0);
            SlotRange after =
                    follows ? range : new SlotRange(Math.min(before.firstSlot(), grid.slots() - width), width);
            if (follows || !after.equals(before)) {
                inTheWay.addAll(others.obstacles(fibres.get(i), after));
                BitSet tuned = Carriers.firstSlots(scenario, segment, width);
                if (tuned != null && (after.firstSlot() < 0 || !tuned.get(after.firstSlot()))) {
                    inTheWay.add(new SlotOccupancy.Obstacle("its mode's tuning range", after, false, true));
                }
                for (String link : segment.route()) {
                    BitSet onGrid = others.onGrid(segment.withRoute(List.of(link)), width, null);
                    if (onGrid != null && (after.firstSlot() < 0 || !onGrid.get(after.firstSlot()))) {
                        inTheWay.add(new SlotOccupancy.Obstacle("the fixed grid of " + link, after, false, true));
                    }
                }
            }
            if (width < 1
                    || ranges.stream()
                            .anyMatch(new SlotRange(
                                    after.firstSlot() - grid.guardSlots(), width + 2 * grid.guardSlots())::overlaps)) {
                inTheWay.add(new SlotOccupancy.Obstacle("its own other block", after, false, true));
            }
            ranges.add(after);
            ranges.sort(Comparator.comparingInt(SlotRange::firstSlot));
            moved.add(segment.withBlocks(
                    RequestEdits.leg(grid, segment.route(), ranges).blocks()));
        }
        return new Outcome(range, lightpath.replacingSegments(moved).withNarrowed(null), inTheWay);
    }
}
