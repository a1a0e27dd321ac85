package flexgrid.client;

import org.jspecify.annotations.Nullable;

/**
 * One way to light a trunk on some route.
 *
 * @param mode that of every segment; null if they differ, and the optical planner is to choose them
 * @param cost of all its segments, with the price of the spectrum that it takes
 * @param ports a bit for each of the problem's rates that it can carry
 */
record TrunkOption(@Nullable String mode, long mbps, double cost, int ports, int slots) {
    boolean isNoWorseThan(TrunkOption other) {
        return mbps >= other.mbps
                && cost <= other.cost
                && (other.ports & ~ports) == 0
                && (mbps > other.mbps || cost < other.cost || slots <= other.slots);
    }
}
