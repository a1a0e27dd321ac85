package flexgrid.model;

/** The slots {@code firstSlot} to {@code firstSlot + slots - 1}. */
public record SlotRange(int firstSlot, int slots) {

    /** The first slot above the range. */
    public int endSlot() {
        return firstSlot + slots;
    }

    public boolean overlaps(SlotRange other) {
        return firstSlot < other.endSlot() && other.firstSlot < endSlot();
    }
}
