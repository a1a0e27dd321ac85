package flexgrid.solver.search;

import java.util.SplittableRandom;

/** A fast seeded generator for one thread: the high bits of Knuth's 64-bit linear congruence. */
public final class FastRandom {
    private long state;

    /** Seeds that lie close together give unrelated sequences. */
    public FastRandom(long seed) {
        state = new SplittableRandom(seed).nextLong();
    }

    /** Fit to seed another generator. Its low bits are poor. */
    public long next() {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return state;
    }

    /** From 0 to {@code bound - 1}. */
    public int below(int bound) {
        return (int) (((next() >>> 32) * bound) >>> 32);
    }

    /** From 0 up to 1. */
    public double unit() {
        return (next() >>> 11) * 0x1p-53;
    }

    /** From 0 to {@code count - 1}, where each is passed over by some chance. */
    int early(int count, double passOver) {
        int at = 0;
        while (at + 1 < count && unit() < passOver) {
            at++;
        }
        return at;
    }
}
