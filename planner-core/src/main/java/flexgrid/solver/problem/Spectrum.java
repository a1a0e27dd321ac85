package flexgrid.solver.problem;

import java.util.Arrays;

/** Which slots of each fibre are taken, and where a new block may go, given guards and reserved spectrum. */
public final class Spectrum {
    private final int slots;
    private final int guard;
    private final int words;
    /** Lit slots, fibre after fibre. With no guard, reserved slots are set here too, since both then act alike. */
    private final long[] taken;
    /** With a guard: the reserved slots, which a block may touch. Empty if there is none. Shared between copies. */
    private long[] reserved;

    Spectrum(int fibres, int slots, int guard) {
        this(slots, guard, new long[fibres * Bits.words(slots)], new long[0]);
    }

    private Spectrum(int slots, int guard, long[] taken, long[] reserved) {
        this.slots = slots;
        this.guard = guard;
        this.words = Bits.words(slots);
        this.taken = taken;
        this.reserved = reserved;
    }

    int guard() {
        return guard;
    }

    public Spectrum copy() {
        return new Spectrum(slots, guard, taken.clone(), reserved);
    }

    /** A new set of the slots below a ceiling. */
    public long[] below(int ceiling) {
        long[] set = new long[words];
        Bits.set(set, 0, 0, Math.min(ceiling, slots));
        return set;
    }

    void reserve(int fibre, long[] set) {
        if (guard > 0 && reserved.length == 0) {
            reserved = new long[taken.length];
        }
        long[] target = guard > 0 ? reserved : taken;
        for (int word = 0; word < words; word++) {
            target[fibre * words + word] |= set[word];
        }
    }

    /** Lights a free block, or darkens a lit one. */
    public void toggle(int[] fibres, int first, int width) {
        int end = first + width;
        for (int word = first >>> 6; word <= (end - 1) >>> 6; word++) {
            long mask = Bits.within(word, first, end);
            for (int fibre : fibres) {
                taken[fibre * words + word] ^= mask;
            }
        }
    }

    /** The same for some {@link BlockPairs}. */
    public void toggle(int[] fibres, int[] blocks) {
        for (int i = 0; i < blocks.length; i += 2) {
            toggle(fibres, blocks[i], blocks[i + 1]);
        }
    }

    /**
     * Writes to {@code free} the allowed slots that a new block could light on all of the fibres.
     *
     * @return whether there is any
     */
    public boolean free(int[] fibres, long[] allowed, long[] free) {
        if (guard > 0) {
            return freeWithGuard(fibres, allowed, free);
        }
        long any = 0;
        for (int word = 0; word < words; word++) {
            long open = allowed[word];
            for (int i = 0; i < fibres.length && open != 0; i++) {
                open &= ~taken[fibres[i] * words + word];
            }
            free[word] = open;
            any |= open;
        }
        return any != 0;
    }

    private boolean freeWithGuard(int[] fibres, long[] allowed, long[] free) {
        for (int word = 0; word < words; word++) {
            long lit = 0;
            for (int fibre : fibres) {
                lit |= taken[fibre * words + word];
            }
            free[word] = lit;
        }
        Bits.widen(free, guard);
        long any = 0;
        for (int word = 0; word < words; word++) {
            long open = allowed[word] & ~free[word];
            for (int i = 0; i < fibres.length && open != 0 && reserved.length > 0; i++) {
                open &= ~reserved[fibres[i] * words + word];
            }
            free[word] = open;
            any |= open;
        }
        return any != 0;
    }

    /** On how many of the fibres a slot is taken. A slot outside the band is taken on all. */
    public int takenOn(int[] fibres, int slot) {
        if (slot < 0 || slot >= slots) {
            return fibres.length;
        }
        int word = slot >>> 6;
        int count = 0;
        for (int fibre : fibres) {
            count += (int) (taken[fibre * words + word] >>> slot) & 1;
        }
        return count;
    }

    public boolean taken(int fibre, int slot) {
        return Bits.get(taken, fibre * words, slot);
    }

    /** The first allowed slot that is not taken on a fibre, from a slot upward and then from slot 0; or that slot. */
    public int nextUntaken(int fibre, int from, long[] allowed) {
        int word = from >>> 6;
        long open = allowed[word] & ~taken[fibre * words + word] & (-1L << from);
        for (int looked = 0; open == 0 && looked < words; looked++) {
            word = word + 1 == words ? 0 : word + 1;
            open = allowed[word] & ~taken[fibre * words + word];
        }
        return open == 0 ? from : (word << 6) + Long.numberOfTrailingZeros(open);
    }

    /** How many slots of a block are taken on one fibre. */
    public int takenIn(int fibre, int first, int width) {
        int end = first + width;
        int count = 0;
        for (int word = first >>> 6; word <= (end - 1) >>> 6; word++) {
            count += Long.bitCount(taken[fibre * words + word] & Bits.within(word, first, end));
        }
        return count;
    }

    /** The most slots that one request could light on the emptiest fibre. */
    int widestRoom(boolean contiguous) {
        long[] band = below(slots);
        long[] free = new long[words];
        int widest = taken.length == 0 ? slots : 0;
        for (int fibre = 0; fibre * words < taken.length && widest < slots; fibre++) {
            free(new int[] {fibre}, band, free);
            widest = Math.max(widest, Bits.room(free, contiguous));
        }
        return widest;
    }

    /** For each fibre, the most that the widths of new blocks below a ceiling, each plus a guard, can add up to. */
    public int[] capacities(int ceiling) {
        int[] capacities = new int[words == 0 ? 0 : taken.length / words];
        long[] allowed = below(ceiling);
        Arrays.setAll(capacities, fibre -> Bits.count(freeWithGuardsAbove(new int[] {fibre}, allowed)));
        return capacities;
    }

    /** A new set of the allowed slots that are free on all of the fibres, with a guard above each run. It may reach past the band. */
    public long[] freeWithGuardsAbove(int[] fibres, long[] allowed) {
        long[] free = new long[words];
        free(fibres, allowed, free);
        long[] withGuards = new long[Bits.words(slots + guard)];
        for (int start = Bits.nextSet(free, 0); start >= 0; ) {
            int end = Bits.nextClear(free, start);
            Bits.set(withGuards, 0, start, end + guard);
            start = Bits.nextSet(free, end);
        }
        return withGuards;
    }
}
