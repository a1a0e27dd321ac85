package flexgrid.model;

/**
 * The state of a link in a plan. The counts are those of its fuller direction.
 *
 * @param usedSlots lit slots, without guards
 * @param freeSlots slots that a new block could light
 * @param pricePerSlot what the bound charges for a slot on this link, with half of what it charges for passing through
 *     each of its ends. It shows where spectrum is scarce, and is not what one more slot would gain: that can be more, or less.
 */
public record LinkUse(String link, int usedSlots, int freeSlots, int widestFreeSlots, double pricePerSlot) {

    /** The share of the free slots that lie outside the widest free run: 0 if they are all in one piece. */
    public double fragmentation() {
        return freeSlots == 0 ? 0 : 1 - (double) widestFreeSlots / freeSlots;
    }

    public LinkUse withPricePerSlot(double value) {
        return new LinkUse(link, usedSlots, freeSlots, widestFreeSlots, value);
    }
}
