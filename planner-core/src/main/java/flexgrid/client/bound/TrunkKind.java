package flexgrid.client.bound;

import java.util.BitSet;

/**
 * A trunk that might join two sites.
 *
 * @param level the place of {@code gbps} in {@link ClientTraffic#capacities}
 * @param rates those of {@link ClientTraffic#rates} that it has room and ports for; never changed
 */
record TrunkKind(int level, double gbps, double cost, BitSet rates) {
    /** Whether it can stand in for the other in any plan, at no more cost. */
    boolean replaces(TrunkKind other) {
        return gbps >= other.gbps && cost <= other.cost && other.rates.stream().allMatch(rates::get);
    }
}
