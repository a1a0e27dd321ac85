package flexgrid.availability;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * What can take one path down. No set is changed once it is here.
 *
 * @param causes the {@link Causes} of which any one does
 * @param ownWeight that of its transceivers, which no other path of its request or service has
 * @param detours by the cut after which the path is restored
 */
record Exposure(BitSet causes, double ownWeight, Map<Integer, Detour> detours) {
    /**
     * A path as it is restored after one cut.
     *
     * @param rivals the cuts whose restoration takes some of the same slots or regenerators
     */
    record Detour(BitSet causes, double ownWeight, BitSet rivals) {}

    /** This path, and then another. A cut is survived if each of them is either clear of it or restored. */
    Exposure then(Exposure next) {
        BitSet all = union(causes, next.causes);
        Map<Integer, Detour> joined = new HashMap<>();
        for (Exposure side : new Exposure[] {this, next}) {
            for (int cut : side.detours.keySet()) {
                if (survives(cut) && next.survives(cut)) {
                    Detour one = after(cut);
                    Detour other = next.after(cut);
                    joined.put(
                            cut,
                            new Detour(
                                    union(one.causes, other.causes),
                                    one.ownWeight + other.ownWeight,
                                    union(one.rivals, other.rivals)));
                }
            }
        }
        return new Exposure(all, ownWeight + next.ownWeight, joined);
    }

    /** Whether it is up after this cut alone. */
    boolean survives(int cut) {
        return !causes.get(cut) || detours.containsKey(cut);
    }

    Exposure unrestored() {
        return new Exposure(causes, ownWeight, Map.of());
    }

    private Detour after(int cut) {
        return detours.getOrDefault(cut, new Detour(causes, ownWeight, new BitSet()));
    }

    static BitSet union(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.or(other);
        return both;
    }
}
