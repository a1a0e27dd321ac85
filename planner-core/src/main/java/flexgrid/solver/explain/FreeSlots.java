package flexgrid.solver.explain;

import flexgrid.model.SlotRange;
import flexgrid.optics.FixedChannels;
import flexgrid.optics.WidthOptions;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.BlockPairs;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.Spectrum;
import java.util.Arrays;

/** The slots that a new block could light in one state of the spectrum, fibre by fibre and along routes. */
final class FreeSlots {
    private static final int NOT_COUNTED = -1;

    private final Problem problem;
    private final Spectrum spectrum;
    private final long[] band;
    private final long[] free;
    private final int[] count;
    private final int[] widest;

    FreeSlots(Problem problem, Spectrum spectrum) {
        this.problem = problem;
        this.spectrum = spectrum;
        band = spectrum.below(problem.slots());
        free = band.clone();
        count = new int[problem.fibres()];
        widest = new int[problem.fibres()];
        Arrays.fill(count, NOT_COUNTED);
    }

    /** To be called when the spectrum of a fibre has changed. */
    void forget(int fibre) {
        count[fibre] = NOT_COUNTED;
    }

    int count(int fibre) {
        if (count[fibre] == NOT_COUNTED) {
            along(new int[] {fibre});
            keepFreeChannels(channels(fibre));
            count[fibre] = Bits.count(free);
            widest[fibre] = Bits.widestRun(free);
        }
        return count[fibre];
    }

    FixedChannels channels(int fibre) {
        return problem.modes().fixedGrid().on(problem.fibreIndex().linkOf(fibre));
    }

    /** On a fixed grid, the slots beside a narrow carrier are not free, nor are those of a channel that is partly reserved. */
    private void keepFreeChannels(FixedChannels channels) {
        if (channels.isFixed()) {
            long[] usable = new long[free.length];
            for (SlotRange channel : channels.open()) {
                if (Bits.get(free, 0, channel.firstSlot() + channel.slots() / 2)) {
                    Bits.set(usable, 0, channel.firstSlot(), channel.endSlot());
                }
            }
            Arrays.setAll(free, word -> free[word] & usable[word]);
        }
    }

    int widest(int fibre) {
        return count(fibre) == 0 ? 0 : widest[fibre];
    }

    /** Valid until the next call. */
    long[] along(int[] fibres) {
        spectrum.free(fibres, band, free);
        return free;
    }

    /** The first segment of a candidate that has no place for a level, or -1. */
    int segmentWithoutRoom(Candidate candidate, int level) {
        for (int segment = 0; segment < candidate.segments(); segment++) {
            if (!hasRoom(candidate.fibres(segment), candidate.widths(segment), level)) {
                return segment;
            }
        }
        return -1;
    }

    boolean hasRoom(int[] fibres, WidthOptions widths, int level) {
        long[] open = along(fibres);
        return problem.contiguous()
                ? Bits.lowestRun(open, 0, widths.slots(level), widths.firstSlots(level)) >= 0
                : BlockPairs.fillFromBelow(open, problem.guard(), widths, level, null) > 0;
    }
}
