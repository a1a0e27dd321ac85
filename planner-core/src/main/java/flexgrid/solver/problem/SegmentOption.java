package flexgrid.solver.problem;

import flexgrid.optics.FixedChannels;
import flexgrid.optics.WidthOptions;
import flexgrid.routing.RouteLimit;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One way to light a segment at one level of service.
 *
 * @param mode its number among those that the request may use; 0 for a request in slots
 * @param cost in scaled units under min-cost; otherwise 0
 * @param equipment what plans of equal value are compared by: the cost if the modes have one, and otherwise the carriers
 * @param carriersInBlock how many carriers must lie side by side
 * @param widths the levels of a segment in this mode, if the other segments have the same
 */
public record SegmentOption(
        int mode,
        RouteLimit limit,
        int slots,
        int carriers,
        long cost,
        double equipment,
        @Nullable BitSet firstSlots,
        int carriersInBlock,
        WidthOptions widths) {
    /** Whether, on a stretch that allows both, no plan needs the other. */
    boolean isNoWorseThan(SegmentOption other) {
        return slots <= other.slots && cost <= other.cost && carriers <= other.carriers && firstSlots == null;
    }

    @Nullable
    BitSet firstSlotsOn(FixedChannels channels) {
        return channels.isFixed() ? channels.firstSlots(slots / carriers, carriersInBlock, firstSlots) : firstSlots;
    }
}
