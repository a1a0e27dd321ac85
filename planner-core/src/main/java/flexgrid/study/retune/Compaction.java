package flexgrid.study.retune;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Finds the retune that most joins up the free spectrum: that most raises the sum of the squares of all free runs. */
final class Compaction {
    private final Fibres fibres;
    private final BitSet[] taken;

    Compaction(Fibres fibres) {
        this.fibres = fibres;
        taken = new BitSet[fibres.count()];
        Arrays.setAll(taken, this::takenOn);
    }

    /** Makes the best move of one of these channels, if any helps. Of two that help as much, a hitless one is made. */
    Optional<Move> step(List<Channel> channels) {
        Channel best = null;
        int bestPlace = 0;
        long bestMerit = 1;
        for (Channel channel : channels) {
            if (channel.locked) {
                continue;
            }
            List<Integer> places =
                    fibres.survey(channel.fibres, channel.slots, channel).places(0);
            mark(channel, false);
            long harm = harm(channel, channel.firstSlot);
            for (int place : places) {
                long merit =
                        2 * (harm - harm(channel, place)) + (channel.meets(place, channel.slots, fibres.guard) ? 0 : 1);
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
        Move move = best.moveTo(bestPlace, fibres.guard, null);
        mark(best, true);
        return Optional.of(move);
    }

    private BitSet takenOn(int fibre) {
        BitSet slots = (BitSet) fibres.reserved(fibre).clone();
        fibres.on(fibre).forEach(channel -> slots.set(channel.firstSlot, channel.firstSlot + channel.slots));
        slots.set(fibres.slots);
        return slots;
    }

    private void mark(Channel channel, boolean lit) {
        for (int fibre : channel.fibres) {
            taken[fibre].set(channel.firstSlot, channel.firstSlot + channel.slots, lit);
        }
    }

    /** How much the channel, if it lay here, would take from the sum of squares. */
    private long harm(Channel channel, int place) {
        long harm = 0;
        for (int fibre : channel.fibres) {
            long below = place - taken[fibre].previousSetBit(place) - 1L;
            long above = (long) taken[fibre].nextSetBit(place) - place - channel.slots;
            long run = below + channel.slots + above;
            harm += run * run - below * below - above * above;
        }
        return harm;
    }
}
