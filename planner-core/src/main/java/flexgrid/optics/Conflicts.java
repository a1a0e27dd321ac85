package flexgrid.optics;

import flexgrid.model.Grid;
import flexgrid.model.SlotRange;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** For each first slot of a block of one width on one route: how many blocks would have to make way. */
public final class Conflicts {
    /** More than any number of blocks. It counts for a reservation, or a block that is fixed. */
    private static final long BARRED = 1L << 32;

    private final int guard;
    private final int width;
    private final List<HeldBlock> met;
    private final BitSet reserved;
    private final @Nullable BitSet tuned;
    private final long[] inTheWay;
    /** The places at which the block would touch something. Any other place has a superset of their obstacles. If its mode
     * tunes only to some places, they are those. */
    private final BitSet touching = new BitSet();

    Conflicts(Grid grid, int width, List<HeldBlock> met, BitSet reserved, @Nullable BitSet tuned) {
        guard = grid.guardSlots();
        this.reserved = reserved;
        this.tuned = tuned;
        this.width = width;
        this.met = met;
        int places = Math.max(0, grid.slots() - width + 1);
        inTheWay = new long[places + 1];
        touching.set(0);
        touching.set(Math.max(0, places - 1));
        for (HeldBlock block : met) {
            obstruct(block.firstSlot() - guard, block.firstSlot() + block.slots() + guard, block.fixed() ? BARRED : 1);
        }
        for (int slot = reserved.nextSetBit(0); slot >= 0; slot = reserved.nextSetBit(reserved.nextClearBit(slot))) {
            obstruct(slot, reserved.nextClearBit(slot), BARRED);
        }
        for (int place = 1; place < places; place++) {
            inTheWay[place] += inTheWay[place - 1];
        }
        inTheWay[places] = BARRED;
        if (tuned != null) {
            touching.clear();
            touching.or(tuned.get(0, places));
        }
    }

    private void obstruct(int fromSlot, int toSlot, long weight) {
        int first = Math.max(0, fromSlot - width + 1);
        int end = Math.min(inTheWay.length - 1, toSlot);
        if (first < end) {
            inTheWay[first] += weight;
            inTheWay[end] -= weight;
            touching.set(Math.max(0, first - 1));
            touching.set(end);
        }
    }

    /** The places worth trying with at most so many blocks in the way: the fewest first, then the lowest. */
    public List<Integer> places(int most) {
        List<Integer> places = new ArrayList<>();
        for (int place = touching.nextSetBit(0); place >= 0; place = touching.nextSetBit(place + 1)) {
            if (inTheWay[place] <= most) {
                places.add(place);
            }
        }
        places.sort(Comparator.comparingLong(place -> inTheWay[place]));
        return places;
    }

    /** The lowest place outside reserved spectrum with the fewest fixed blocks in the way, and then the fewest others. */
    public Optional<SlotRange> easiestPlace() {
        int best = -1;
        for (int place = 0; place < inTheWay.length - 1; place++) {
            if ((best < 0 || inTheWay[place] < inTheWay[best])
                    && (tuned == null || tuned.get(place))
                    && !isReserved(place)) {
                best = place;
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(new SlotRange(best, width));
    }

    /** The free place in the shortest run of free places, so that wide gaps are kept; one that is clear of the block itself if there is any. */
    public Optional<Integer> snuggestFor(HeldBlock block) {
        return places(0).stream()
                .min(Comparator.comparing((Integer place) -> block.meets(place, width, guard))
                        .thenComparingInt(this::slack));
    }

    private boolean isReserved(int place) {
        int next = reserved.nextSetBit(place);
        return next >= 0 && next < place + width;
    }

    private int slack(int place) {
        int low = place;
        int high = place;
        while (low > 0 && inTheWay[low - 1] == 0) {
            low--;
        }
        while (inTheWay[high] == 0) {
            high++;
        }
        return high - low;
    }

    /** Every allowed first slot at which nothing is in the way. */
    public BitSet freePlaces() {
        BitSet free = new BitSet();
        for (int place = 0; place < inTheWay.length; place++) {
            free.set(place, inTheWay[place] == 0 && (tuned == null || tuned.get(place)));
        }
        return free;
    }

    public List<HeldBlock> inTheWayAt(int place) {
        return met.stream().filter(block -> block.meets(place, width, guard)).toList();
    }
}
