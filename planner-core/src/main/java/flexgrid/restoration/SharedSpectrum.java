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

    private final int guard;
    private final int words;
    private final long[][] working;
    /** By cut and fibre; null where nothing was ever set. */
    private final long[][][] freed;

    private final long[][][] taken;
    /** By fibre and slot, how many cuts take it. */
    private final int[][] takers;

    private final long[][] takenByAny;
    /** For each slot, on how many fibres of a segment it is dear, as binary digits. */
    private final long[][] digits;

    /** The slots at which that count differs from the one below. */
    private final long[] steps;

    private final long[] none;
    private int digitsUsed;
    private long spareSlots;

    SharedSpectrum(int fibres, int cuts, int words, int guard) {
        this.guard = guard;
        this.words = words;
        working = new long[fibres][words];
        freed = new long[cuts][fibres][];
        taken = new long[cuts][fibres][];
        takers = new int[fibres][Long.SIZE * words];
        takenByAny = new long[fibres][words];
        digits = new long[Integer.SIZE][words];
        steps = new long[words];
        none = new long[words];
    }

    /** On all fibres together. */
    long spareSlots() {
        return spareSlots;
    }

    /** The highest slot that works or guards one, plus 1. */
    int slotsSpanned() {
        return Arrays.stream(working)
                .mapToInt(slots -> BitSet.valueOf(slots).length())
                .max()
                .orElse(0);
    }

    /** Lights a working leg, or darkens it. */
    void flipWorking(LitLeg leg) {
        leg.forEachBlock((part, block) -> {
            for (int fibre : part.fibres()) {
                spareSlots -= spareOn(fibre);
                flip(working[fibre], block);
                spareSlots += spareOn(fibre);
            }
        });
    }

    /** Gives a working leg's slots to a cut that hits it, or takes them back. */
    void flipFreed(int cut, LitLeg leg) {
        leg.forEachBlock((part, block) -> {
            for (int fibre : part.fibres()) {
                flip(row(freed[cut], fibre), block);
            }
        });
    }

    /** Adds a restored leg, or with a sign of -1 takes it out. */
    void take(int cut, LitLeg leg, int sign) {
        leg.forEachBlock((part, block) -> {
            for (int fibre : part.fibres()) {
                flip(row(taken[cut], fibre), block);
                for (int slot = block.firstSlot(); slot < block.endSlot() + guard; slot++) {
                    takers[fibre][slot] += sign;
                    if (takers[fibre][slot] == (sign > 0 ? 1 : 0)) {
                        takenByAny[fibre][slot >>> 6] ^= 1L << slot;
                        spareSlots += Bits.get(working[fibre], 0, slot) ? 0 : sign;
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
                free[word] &= ~busy(cut, fibre, word);
            }
        }
    }

    /** The spare slots that a restored block would add to one fibre; more than any route adds, if it has no room there. */
    double priceOn(int cut, int fibre, SlotRange block) {
        int end = block.endSlot() + guard;
        int sum = 0;
        for (int word = block.firstSlot() >>> 6; word <= (end - 1) >>> 6; word++) {
            long mask = Bits.within(word, block.firstSlot(), end);
            if ((busy(cut, fibre, word) & mask) != 0) {
                return (double) working.length * (block.slots() + guard);
            }
            sum += Long.bitCount(~(takenByAny[fibre][word] | working[fibre][word]) & mask);
        }
        return sum;
    }

    private long busy(int cut, int fibre, int word) {
        long[] given = cut == NO_CUT || freed[cut][fibre] == null ? none : freed[cut][fibre];
        long[] held = cut == NO_CUT || taken[cut][fibre] == null ? none : taken[cut][fibre];
        return (working[fibre][word] & ~given[word]) | held[word];
    }

    /** Prepares {@link #price}. A slot is dear to a restored leg if it would be a new spare one, and to a working leg if it is spare. */
    void priceAlong(int cut, Part part) {
        digitsUsed = Integer.SIZE - Integer.numberOfLeadingZeros(part.fibres().length);
        for (int digit = 0; digit < digitsUsed; digit++) {
            Arrays.fill(digits[digit], 0);
        }
        for (int fibre : part.fibres()) {
            for (int word = 0; word < words; word++) {
                long carry =
                        cut == NO_CUT ? takenByAny[fibre][word] : ~(takenByAny[fibre][word] | working[fibre][word]);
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
            long inner = (starts[word] << 1 | below >>> -1) & shiftedDown(starts, word, 1);
            below = starts[word];
            starts[word] &= ~inner | steps[word] | shiftedDown(steps, word, slots + guard);
        }
    }

    private long shiftedDown(long[] bits, int word, int by) {
        int from = word + (by >>> 6);
        long low = from < words ? bits[from] >>> by : 0;
        return from + 1 < words && (by & 63) != 0 ? low | bits[from + 1] << -by : low;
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

    private int spareOn(int fibre) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            count += Long.bitCount(takenByAny[fibre][word] & ~working[fibre][word]);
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
