package flexgrid.restoration;

import flexgrid.model.SlotRange;
import flexgrid.restoration.LegRoute.Part;
import flexgrid.solver.problem.Bits;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The slots of each fibre: those of the working lightpaths, and for each cut those that it frees and those that it takes. A slot is
 * spare if some cut takes it and no working lightpath does. A block holds the guard above it. Not thread-safe.
 */
final class SharedSpectrum {
    /** Stands for the network with no cut. */
    static final int NO_CUT = -1;
    /** Stands for all cuts together: a slot is free only if nothing ever uses it. */
    static final int EVERY_CUT = -2;

    private final int guard;
    private final int words;
    private final long[][] working;
    /** By cut and fibre, the slots that the cut turns from busy to free or the other way; null where there never were any. */
    private final long[][][] changed;
    /** By fibre and slot, how many cuts take it. */
    private final int[][] takers;

    private final long[][] takenByAny;
    /** For each slot, on how many fibres of a segment it is dear, as binary digits. */
    private final long[][] digits;

    /** The slots at which that count differs from the one below. */
    private final long[] steps;

    private final long[] none;
    private int digitsUsed;
    private long slotsInUse;

    SharedSpectrum(int fibres, int cuts, int words, int guard) {
        this.guard = guard;
        this.words = words;
        working = new long[fibres][words];
        changed = new long[cuts][fibres][];
        takers = new int[fibres][Long.SIZE * words];
        takenByAny = new long[fibres][words];
        digits = new long[Integer.SIZE][words];
        steps = new long[words];
        none = new long[words];
    }

    /** Those that work or are spare, on all fibres together. */
    long slotsInUse() {
        return slotsInUse;
    }

    /** The highest slot that works, plus 1. */
    int workingEndSlot() {
        return endSlot(working);
    }

    /** The same of those that are spare too. */
    int usedEndSlot() {
        return Math.max(endSlot(working), endSlot(takenByAny));
    }

    private int endSlot(long[][] byFibre) {
        return Arrays.stream(byFibre)
                        .mapToInt(slots -> BitSet.valueOf(slots).length())
                        .reduce(guard, Math::max)
                - guard;
    }

    /** Lights a working leg, or darkens it. */
    void flipWorking(LitLeg leg) {
        leg.forEachBlock((part, block) -> {
            for (int fibre : part.fibres()) {
                slotsInUse -= inUseOn(fibre);
                flip(working[fibre], block);
                slotsInUse += inUseOn(fibre);
            }
        });
    }

    /** Gives a working leg's slots to a cut that hits it, or takes them back. */
    void flipFreed(int cut, LitLeg leg) {
        leg.forEachBlock((part, block) -> {
            for (int fibre : part.fibres()) {
                flip(row(changed[cut], fibre), block);
            }
        });
    }

    /** Adds a restored leg, or with a sign of -1 takes it out. */
    void take(int cut, LitLeg leg, int sign) {
        leg.forEachBlock((part, block) -> {
            for (int fibre : part.fibres()) {
                flip(row(changed[cut], fibre), block);
                int[] counts = takers[fibre];
                for (int slot = block.firstSlot(), end = block.endSlot() + guard; slot < end; slot++) {
                    counts[slot] += sign;
                    if (counts[slot] == (sign > 0 ? 1 : 0)) {
                        takenByAny[fibre][slot >>> 6] ^= 1L << slot;
                        slotsInUse += Bits.get(working[fibre], 0, slot) ? 0 : sign;
                    }
                }
            }
        });
    }

    /** Writes the slots that are free on all fibres of a segment. With no cut, spare slots count as free. */
    void free(int cut, Part part, long[] free) {
        Arrays.fill(free, -1L);
        for (int fibre : part.fibres()) {
            for (int word = 0; word < words; word++) {
                free[word] &=
                        ~(cut == EVERY_CUT ? inUse(fibre, word) : working[fibre][word] ^ changes(cut, fibre)[word]);
            }
        }
    }

    /** Keeps in one set the slots of a fibre that are free after a cut, and in another those that would be no new spare ones. */
    void keepFreeAndPaid(int cut, int fibre, long[] free, long[] paid, int offset) {
        long[] changes = changes(cut, fibre);
        long[] lit = working[fibre];
        long[] taken = takenByAny[fibre];
        for (int word = 0; word < words; word++) {
            free[offset + word] &= ~(lit[word] ^ changes[word]);
            paid[offset + word] &= lit[word] | taken[word];
        }
    }

    /** The spare slots that a restored block would add to one fibre; infinite if it has no room there. */
    double priceOn(int cut, int fibre, int first, int slots) {
        int end = first + slots + guard;
        int sum = 0;
        for (int word = first >>> 6; word <= (end - 1) >>> 6; word++) {
            long mask = Bits.within(word, first, end);
            if (((working[fibre][word] ^ changes(cut, fibre)[word]) & mask) != 0) {
                return Double.POSITIVE_INFINITY;
            }
            sum += Long.bitCount(~inUse(fibre, word) & mask);
        }
        return sum;
    }

    private long[] changes(int cut, int fibre) {
        return cut == NO_CUT || changed[cut][fibre] == null ? none : changed[cut][fibre];
    }

    private long inUse(int fibre, int word) {
        return working[fibre][word] | takenByAny[fibre][word];
    }

    /** Prepares {@link #price}. A slot is dear to a restored leg if it would be a new spare one, and to a working leg if it is spare. */
    void priceAlong(int cut, Part part) {
        digitsUsed = Integer.SIZE - Integer.numberOfLeadingZeros(part.fibres().length);
        for (int digit = 0; digit < digitsUsed; digit++) {
            Arrays.fill(digits[digit], 0);
        }
        for (int fibre : part.fibres()) {
            for (int word = 0; word < words; word++) {
                long carry = cut == NO_CUT ? takenByAny[fibre][word] : ~inUse(fibre, word);
                for (int digit = 0; carry != 0; digit++) {
                    long before = digits[digit][word];
                    digits[digit][word] = before ^ carry;
                    carry &= before;
                }
            }
        }
    }

    /** Keeps, of some first slots, the ends of their runs and those at which the price changes its slope. The least price is at one of them. */
    void keepCorners(long[] starts, int slots) {
        for (int word = 0; word < words; word++) {
            steps[word] = 0;
            for (int digit = 0; digit < digitsUsed; digit++) {
                steps[word] |= digits[digit][word]
                        ^ (digits[digit][word] << 1 | (word == 0 ? 0 : digits[digit][word - 1] >>> -1));
            }
        }
        long below = 0;
        for (int word = 0; word < words; word++) {
            long inner = (starts[word] << 1 | below >>> -1) & Bits.shiftedDown(starts, word, 1);
            below = starts[word];
            starts[word] &= ~inner | steps[word] | Bits.shiftedDown(steps, word, slots + guard);
        }
    }

    /** The dear slots of a block and its guard, on all fibres of the segment that was priced last. */
    int price(int first, int slots) {
        int end = first + slots + guard;
        int sum = 0;
        for (int word = first >>> 6; word <= (end - 1) >>> 6; word++) {
            long mask = Bits.within(word, first, end);
            for (int digit = 0; digit < digitsUsed; digit++) {
                sum += Long.bitCount(digits[digit][word] & mask) << digit;
            }
        }
        return sum;
    }

    private int inUseOn(int fibre) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            count += Long.bitCount(inUse(fibre, word));
        }
        return count;
    }

    private long[] row(long[][] byFibre, int fibre) {
        if (byFibre[fibre] == null) {
            byFibre[fibre] = new long[words];
        }
        return byFibre[fibre];
    }

    private void flip(long[] slots, SlotRange block) {
        int end = block.endSlot() + guard;
        for (int word = block.firstSlot() >>> 6; word <= (end - 1) >>> 6; word++) {
            slots[word] ^= Bits.within(word, block.firstSlot(), end);
        }
    }
}
