package flexgrid.model;

import org.jspecify.annotations.Nullable;

/**
 * A run of slots that a lightpath lights. {@link Grid#block} makes one with its labels.
 *
 * @param n the centre is 193.1 THz + n x 6.25 GHz (ITU-T G.694.1); null if the block is off that grid
 * @param m the width is m x 12.5 GHz; null if the block is off that grid
 */
public record Block(
        int firstSlot,
        int slots,
        @Nullable Integer n,
        @Nullable Integer m) {

    /** The first slot above the block. */
    public int endSlot() {
        return firstSlot + slots;
    }

    public SlotRange range() {
        return new SlotRange(firstSlot, slots);
    }
}
