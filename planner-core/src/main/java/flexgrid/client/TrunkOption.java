package flexgrid.client;

import flexgrid.model.PinnedSegment;
import flexgrid.solver.problem.Footprint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to light a trunk on some route.
 *
 * @param mode that of every segment; null if they differ, and the optical planner is to choose them
 * @param cost of all its segments, with the price of the spectrum that it takes
 * @param ports a bit for each of the problem's rates that it can carry
 * @param segments their routes and modes, with no slots yet, where the optical planner would choose other modes; otherwise empty
 * @param end what it takes at each of its two sites; nothing where no site has a limit
 */
record TrunkOption(
        @Nullable String mode,
        long mbps,
        double cost,
        int ports,
        int slots,
        List<PinnedSegment> segments,
        Footprint end) {
    TrunkOption(@Nullable String mode, long mbps, double cost, int ports, int slots) {
        this(mode, mbps, cost, ports, slots, List.of(), Footprint.NONE);
    }

    boolean isNoWorseThan(TrunkOption other) {
        return mbps >= other.mbps
                && cost <= other.cost
                && (other.ports & ~ports) == 0
                && end.isWithin(other.end)
                && (mbps > other.mbps || cost < other.cost || slots <= other.slots);
    }
}
