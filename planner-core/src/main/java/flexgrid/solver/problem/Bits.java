package flexgrid.solver.problem;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Sets of slots, as words of 64 that start at an offset in an array. */
public final class Bits {
    private Bits() {}

    public static int words(int bits) {
        return (bits + 63) >>> 6;
    }

    public static boolean get(long[] bits, int offset, int index) {
        return (bits[offset + (index >>> 6)] >>> index & 1) != 0;
    }

    /** The bits of a word that lie in {@code [from, to)}. The range must not be empty, and must reach into the word. */
    public static long within(int word, int from, int to) {
        long low = from >>> 6 == word ? -1L << from : -1L;
        return (to - 1) >>> 6 == word ? low & (-1L >>> -to) : low;
    }

    public static void set(long[] bits, int offset, int from, int to) {
        for (int word = from >>> 6; from < to && word <= (to - 1) >>> 6; word++) {
            bits[offset + word] |= within(word, from, to);
        }
    }

    public static boolean all(long[] bits, int from, int to) {
        return nextClear(bits, from) >= to;
    }

    public static int count(long[] bits) {
        int count = 0;
        for (long word : bits) {
            count += Long.bitCount(word);
        }
        return count;
    }

    /** The first set bit from an index on, or -1. */
    public static int nextSet(long[] bits, int from) {
        int word = from >>> 6;
        if (word >= bits.length) {
            return -1;
        }
        long rest = bits[word] & (-1L << from);
        while (rest == 0) {
            if (++word == bits.length) {
                return -1;
            }
            rest = bits[word];
        }
        return (word << 6) + Long.numberOfTrailingZeros(rest);
    }

    public static int countBelow(long[] bits, int end) {
        int count = 0;
        for (int word = 0; word < bits.length && word << 6 < end; word++) {
            count += Long.bitCount(bits[word] & within(word, 0, end));
        }
        return count;
    }

    /** The set bit that has so many below it. There must be one. */
    public static int nthSet(long[] bits, int below) {
        int word = 0;
        int left = below;
        for (; left >= Long.bitCount(bits[word]); word++) {
            left -= Long.bitCount(bits[word]);
        }
        long rest = bits[word];
        for (; left > 0; left--) {
            rest &= rest - 1;
        }
        return (word << 6) + Long.numberOfTrailingZeros(rest);
    }

    /** Keeps only the bits that another set of the same length has too, and returns the first set. */
    public static long[] and(long[] bits, long[] other) {
        for (int word = 0; word < bits.length; word++) {
            bits[word] &= other[word];
        }
        return bits;
    }

    /** One word of a set whose bits have all moved down by a distance. */
    public static long shiftedDown(long[] bits, int word, int distance) {
        int from = word + (distance >>> 6);
        long low = from < bits.length ? bits[from] >>> distance : 0;
        return from + 1 < bits.length && (distance & 63) != 0 ? low | bits[from + 1] << -distance : low;
    }

    /** The first clear bit from an index on. Bits past the array are clear. */
    public static int nextClear(long[] bits, int from) {
        int word = from >>> 6;
        if (word >= bits.length) {
            return from;
        }
        long rest = ~bits[word] & (-1L << from);
        while (rest == 0) {
            if (++word == bits.length) {
                return word << 6;
            }
            rest = ~bits[word];
        }
        return (word << 6) + Long.numberOfTrailingZeros(rest);
    }

    /** The start of the lowest run of {@code length} set bits from an index on, or -1. */
    public static int lowestRun(long[] bits, int from, int length) {
        for (int start = nextSet(bits, from); start >= 0; ) {
            int end = nextClear(bits, start);
            if (end - start >= length) {
                return start;
            }
            start = nextSet(bits, end);
        }
        return -1;
    }

    /** The same, for a run that must start at one of some indices; null stands for any. */
    public static int lowestRun(long[] bits, int from, int length, @Nullable BitSet starts) {
        int start = lowestRun(bits, from, length);
        while (starts != null && start >= 0 && !starts.get(start)) {
            int next = starts.nextSetBit(start);
            start = next < 0 ? -1 : lowestRun(bits, next, length);
        }
        return start;
    }

    public static int widestRun(long[] bits) {
        int widest = 0;
        for (int start = nextSet(bits, 0); start >= 0; ) {
            int end = nextClear(bits, start);
            widest = Math.max(widest, end - start);
            start = nextSet(bits, end);
        }
        return widest;
    }

    /** The most that one request could light in some free slots: one run if it must be contiguous, and otherwise all. */
    public static int room(long[] free, boolean contiguous) {
        return contiguous ? widestRun(free) : count(free);
    }

    /** Keeps only the bits at which a run of so many starts, and says whether there is any. */
    public static boolean keepRunStarts(long[] bits, int length) {
        long any = length > 1 ? 0 : -1;
        for (int done = 1; done < length; ) {
            int step = Math.min(Math.min(done, length - done), 63);
            long above = 0;
            any = 0;
            for (int word = bits.length - 1; word >= 0; word--) {
                long here = bits[word];
                bits[word] = here & (here >>> step | above << -step);
                any |= bits[word];
                above = here;
            }
            done += step;
        }
        return any != 0;
    }

    /** Sets every bit within {@code distance} of a set bit. */
    static void widen(long[] bits, int distance) {
        for (int done = 0; done < distance; ) {
            int step = Math.min(Math.min(done + 1, distance - done), 63);
            long below = 0;
            for (int word = 0; word < bits.length; word++) {
                long here = bits[word];
                long above = word + 1 < bits.length ? bits[word + 1] : 0;
                bits[word] = here | here << step | here >>> step | below >>> -step | above << -step;
                below = here;
            }
            done += step;
        }
    }

    /** The first set bit at or above an index, in words that start at an offset. There must be one. */
    public static int nextSet(long[] bits, int offset, int from) {
        int word = from >>> 6;
        long rest = bits[offset + word] & (-1L << from);
        while (rest == 0) {
            rest = bits[offset + ++word];
        }
        return (word << 6) + Long.numberOfTrailingZeros(rest);
    }

    /** The last set bit below an index, in words that start at an offset; or -1. */
    public static int previousSet(long[] bits, int offset, int before) {
        int word = before >>> 6;
        long rest = bits[offset + word] & ~(-1L << before);
        while (rest == 0) {
            if (--word < 0) {
                return -1;
            }
            rest = bits[offset + word];
        }
        return (word << 6) + 63 - Long.numberOfLeadingZeros(rest);
    }

    public static void clear(long[] bits, int from, int to) {
        for (int word = from >>> 6; from < to && word <= (to - 1) >>> 6; word++) {
            bits[word] &= ~within(word, from, to);
        }
    }
}
