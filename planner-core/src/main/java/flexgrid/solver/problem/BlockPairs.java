package flexgrid.solver.problem;

import flexgrid.model.Request;
import flexgrid.model.SlotRange;
import flexgrid.optics.WidthOptions;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The blocks of one segment, as a flat array of pairs: a first slot and a width. */
public final class BlockPairs {
    private BlockPairs() {}

    public static int[] of(List<SlotRange> blocks) {
        int[] pairs = new int[2 * blocks.size()];
        Arrays.setAll(
                pairs,
                i -> i % 2 == 0
                        ? blocks.get(i / 2).firstSlot()
                        : blocks.get(i / 2).slots());
        return pairs;
    }

    /** The pinned blocks of a request's segment. Those of the working leg come first. */
    static int[] ofPin(Request request, int segment) {
        int working = Math.max(1, request.segments().size());
        return of(
                segment == 0
                        ? request.pin()
                        : request.pinnedSegments(segment >= working)
                                .get(segment < working ? segment : segment - working)
                                .pin());
    }

    /** Whether all the blocks lie in a set of slots. */
    public static boolean within(int[] blocks, long[] slots) {
        for (int i = 0; i < blocks.length; i += 2) {
            if (blocks[i] < 0 || !Bits.all(slots, blocks[i], blocks[i] + blocks[i + 1])) {
                return false;
            }
        }
        return true;
    }

    public static int totalSlots(int[] blocks) {
        int total = 0;
        for (int i = 1; i < blocks.length; i += 2) {
            total += blocks[i];
        }
        return total;
    }

    /** How many blocks it takes to make up a level's width from the lowest free slots, or 0 if they are too few. */
    public static int fillFromBelow(long[] open, int guard, WidthOptions widths, int level, int @Nullable [] blocks) {
        int grain = widths.grainSlots(level);
        BitSet tuned = widths.firstSlots(level);
        int count = 0;
        int lacking = widths.slots(level);
        for (int start = Bits.lowestRun(open, 0, grain, tuned); start >= 0 && lacking > 0; count++) {
            int room = Math.min(lacking, (Bits.nextClear(open, start) - start) / grain * grain);
            int slots = tuned == null ? room : grain;
            while (tuned != null && slots < room && tuned.get(start + slots)) {
                slots += grain;
            }
            if (blocks != null) {
                blocks[2 * count] = start;
                blocks[2 * count + 1] = slots;
            }
            lacking -= slots;
            start = Bits.lowestRun(open, start + slots + guard, grain, tuned);
        }
        return lacking == 0 ? count : 0;
    }

    /** The pinned blocks of each segment of a candidate. */
    static int[][] ofPins(Request request, Candidate candidate) {
        int[][] blocks = new int[candidate.segments()][];
        Arrays.setAll(blocks, segment -> ofPin(request, segment));
        return blocks;
    }
}
