package flexgrid.io.draft;

import flexgrid.io.table.Table;
import flexgrid.model.Band;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.SlotRange;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Fits a grid to live channels, so that each keeps its exact frequency. Slots are cut finer, down to 6.25 GHz, when a
 * channel sits between them; widths and profits are scaled to mean what they did. A band that was only assumed is
 * widened to hold every channel.
 */
final class GridFit {
    private final Grid given;
    private final int parts;
    private final Grid grid;

    GridFit(Grid given, boolean mayWiden, List<FrequencyRange> pins, List<FrequencyRange> reserved, ImportLog log) {
        this.given = given;
        parts = pins.stream().mapToInt(this::partsNeeded).reduce(1, Math::max);
        long below = 0;
        long above = given.slots();
        for (FrequencyRange span :
                Stream.concat(pins.stream(), reserved.stream()).toList()) {
            if (mayWiden && span.isOptical()) {
                below = Math.max(below, -Math.floorDiv(span.lowMHz() - given.startMHz(), given.slotMHz()));
                above = Math.max(above, -Math.floorDiv(given.startMHz() - span.highMHz(), given.slotMHz()));
            }
        }
        long cStartMHz = given.startMHz();
        long lowestMHz = cStartMHz - below * given.slotMHz();
        Grid twoBands = Band.C_PLUS_L.grid(Grid.DEFAULT_SLOT_MHZ, 0);
        FrequencyRange between = FrequencyRange.of(twoBands, twoBands.gaps().get(0));
        boolean withLBand = cStartMHz == between.highMHz()
                && lowestMHz < Band.EXTENDED_C.grid(Grid.DEFAULT_SLOT_MHZ, 0).startMHz()
                && pins.stream().noneMatch(pin -> pin.lowMHz() < between.highMHz() && pin.highMHz() > between.lowMHz());
        List<SlotRange> gaps = given.gaps();
        if (withLBand) {
            below = Math.max(below, (cStartMHz - twoBands.startMHz()) / given.slotMHz());
            int gapSlots = given.slotsFor(between.widthMHz());
            gaps = List.of(new SlotRange((int) below - gapSlots, gapSlots));
            log.assume(
                    "A channel lies in the L band, so the band is C+L, with nothing from " + between.describe() + ".");
        }
        grid = given.withSlots((int) (below + above) * parts)
                .withSlotMHz(given.slotMHz() / parts)
                .withStartMHz(given.startMHz() - below * given.slotMHz())
                .withGuardSlots(given.guardSlots() * parts)
                .withGaps(gaps.stream()
                        .map(gap -> new SlotRange(gap.firstSlot() * parts, gap.slots() * parts))
                        .toList());
        if (parts > 1) {
            log.assume("A live channel sits between the slots of " + Table.text(given.widthGHz(1))
                    + " GHz, so each is cut into " + parts + " of " + Table.text(grid.widthGHz(1))
                    + " GHz. Widths in GHz and profits stay as they were.");
        }
        if (mayWiden) {
            log.assume("The band is " + band().describe() + ", in " + grid.slots() + " slots of "
                    + Table.text(grid.widthGHz(1)) + " GHz with no guard"
                    + (below + above > given.slots() ? ", widened to hold every channel." : "."));
        }
    }

    Grid grid() {
        return grid;
    }

    /** The request in the fitted grid's slots, or an {@link InputException} with no place. */
    Request place(DraftRequest wanted) {
        if (parts == 1 && wanted.pin().isEmpty() && wanted.backupPin().isEmpty()) {
            return wanted.request();
        }
        List<SlotRange> working = exactly(wanted.pin());
        Request request = wanted.request()
                .withPin(working)
                .withSegments(shared(working, wanted.request().segments()));
        Protection protection = request.protection();
        if (protection != null) {
            List<SlotRange> backup = exactly(wanted.backupPin());
            request = request.withProtection(
                    protection.withPin(backup).withSegments(shared(backup, protection.segments())));
        }
        if (parts > 1 && request.demand() instanceof Demand.Width width) {
            BigDecimal profit = width.profitPerSlot().divide(BigDecimal.valueOf(parts));
            int pinned = request.pin().stream().mapToInt(SlotRange::slots).sum();
            request = request.withDemand(
                    pinned % parts != 0
                            ? width.withMinSlots(pinned)
                                    .withMaxSlots(pinned)
                                    .withStepSlots(1)
                                    .withProfitPerSlot(profit)
                            : width.withMinSlots(width.minSlots() * parts)
                                    .withMaxSlots(width.maxSlots() * parts)
                                    .withStepSlots(width.stepSlots() * parts)
                                    .withProfitPerSlot(profit));
        }
        return request;
    }

    /** Gives each segment as many of the blocks as it had. They are none if the blocks are not theirs. */
    private static List<PinnedSegment> shared(List<SlotRange> blocks, List<PinnedSegment> segments) {
        Iterator<SlotRange> next = blocks.iterator();
        return segments.stream().mapToInt(segment -> segment.pin().size()).sum() != blocks.size()
                ? List.of()
                : segments.stream()
                        .map(segment -> segment.withPin(
                                segment.pin().stream().map(old -> next.next()).toList()))
                        .toList();
    }

    /** The slots that a span touches, or an {@link InputException} with no place. */
    SlotRange cover(FrequencyRange span) {
        if (span.lowMHz() < band().lowMHz() || span.highMHz() > band().highMHz()) {
            throw new InputException(
                    "",
                    span.describe() + " is outside the band, " + band().describe()
                            + ". Correct the position, or widen the grid.");
        }
        int first = (int) ((span.lowMHz() - grid.startMHz()) / grid.slotMHz());
        return new SlotRange(first, grid.slotsFor(span.highMHz() - grid.edgeMHz(first)));
    }

    private List<SlotRange> exactly(List<FrequencyRange> spans) {
        for (FrequencyRange span : spans) {
            if (!fits(span, grid.slotMHz())) {
                throw new InputException(
                        "",
                        span.describe()
                                + " does not start and end on steps of 6.25 GHz from the band's edge. Check the centre and the width.");
            }
        }
        return spans.stream().map(this::cover).toList();
    }

    private FrequencyRange band() {
        return FrequencyRange.of(grid, new SlotRange(0, grid.slots()));
    }

    /** 1 also for a span that fits no cut: it is refused when it is placed. */
    private int partsNeeded(FrequencyRange span) {
        for (int cut = 1;
                given.slotMHz() % cut == 0 && given.slotMHz() / cut >= FrequencyRange.ITU_STEP_MHZ;
                cut *= 2) {
            if (fits(span, given.slotMHz() / cut)) {
                return cut;
            }
        }
        return 1;
    }

    private boolean fits(FrequencyRange span, int slotMHz) {
        return (span.lowMHz() - given.startMHz()) % slotMHz == 0 && span.widthMHz() % slotMHz == 0;
    }
}
