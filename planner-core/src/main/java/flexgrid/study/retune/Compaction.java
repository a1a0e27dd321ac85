package flexgrid.study.retune;

import flexgrid.optics.HeldBlock;
import flexgrid.optics.SlotOccupancy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Finds the retune that most joins up the free spectrum: that most raises the sum of the squares of all free runs. */
final class Compaction {
    private final SlotOccupancy fibres;
    /** On each fibre, the slots that are lit or reserved, and the one past the band. */
    private final BitSet[] taken;

    private final BitSet[] lit;

    Compaction(SlotOccupancy fibres) {
        this.fibres = fibres;
        taken = new BitSet[fibres.fibres()];
        lit = new BitSet[fibres.fibres()];
        Arrays.setAll(lit, this::litOn);
        Arrays.setAll(taken, this::takenOn);
    }

    /** Makes the best move of one of these channels, if any helps. Of two that help as much, one that is clear of its old slots is made. */
    Optional<Shift> step(List<HeldBlock> channels) {
        HeldBlock best = null;
        int bestPlace = 0;
        long bestMerit = 1;
        for (HeldBlock channel : channels) {
            if (channel.fixed()) {
                continue;
            }
            mark(channel, false);
            long harm = harm(channel, channel.firstSlot());
            for (int place : places(channel)) {
                long merit = 2 * (harm - harm(channel, place))
                        + (channel.meets(place, channel.slots(), fibres.grid().guardSlots()) ? 0 : 1);
                if (merit > bestMerit) {
                    best = channel;
                    bestPlace = place;
                    bestMerit = merit;
                }
            }
            mark(channel, true);
        }
        if (best == null) {
            return Optional.empty();
        }
        mark(best, false);
        Shift move = Shift.make(best, bestPlace, null);
        mark(best, true);
        return Optional.of(move);
    }

    /** Both ends of each run that is free on the channel's route, in rising order. Guards are kept to channels alone. */
    private List<Integer> places(HeldBlock channel) {
        BitSet takenOnRoute = new BitSet();
        BitSet litOnRoute = new BitSet();
        for (int fibre : channel.fibres()) {
            takenOnRoute.or(taken[fibre]);
            litOnRoute.or(lit[fibre]);
        }
        BitSet tuned = fibres.tuning(channel);
        List<Integer> places = new ArrayList<>();
        for (int start = takenOnRoute.nextClearBit(0), end;
                start < fibres.grid().slots();
                start = takenOnRoute.nextClearBit(end)) {
            end = takenOnRoute.nextSetBit(start);
            int below = litOnRoute.previousSetBit(start);
            int above = litOnRoute.nextSetBit(end);
            int lowest = below < 0
                    ? start
                    : Math.max(start, below + 1 + fibres.grid().guardSlots());
            int highest = (above < 0 ? end : Math.min(end, above - fibres.grid().guardSlots())) - channel.slots();
            if (lowest <= highest && tuned != null) {
                lowest = tuned.nextSetBit(lowest);
                highest = tuned.previousSetBit(highest);
            }
            if (lowest >= 0 && lowest <= highest) {
                places.add(lowest);
                places.add(highest);
            }
        }
        return places;
    }

    private BitSet litOn(int fibre) {
        BitSet slots = new BitSet();
        fibres.on(fibre).forEach(channel -> slots.set(channel.firstSlot(), channel.firstSlot() + channel.slots()));
        return slots;
    }

    private BitSet takenOn(int fibre) {
        BitSet slots = (BitSet) fibres.reserved(fibre).clone();
        slots.or(lit[fibre]);
        slots.set(fibres.grid().slots());
        return slots;
    }

    private void mark(HeldBlock channel, boolean there) {
        for (int fibre : channel.fibres()) {
            taken[fibre].set(channel.firstSlot(), channel.firstSlot() + channel.slots(), there);
            lit[fibre].set(channel.firstSlot(), channel.firstSlot() + channel.slots(), there);
        }
    }

    /** How much the channel, if it lay here, would take from the sum of squares. */
    private long harm(HeldBlock channel, int place) {
        long harm = 0;
        for (int fibre : channel.fibres()) {
            long below = place - taken[fibre].previousSetBit(place) - 1L;
            long above = (long) taken[fibre].nextSetBit(place) - place - channel.slots();
            long run = below + channel.slots() + above;
            harm += run * run - below * below - above * above;
        }
        return harm;
    }
}
