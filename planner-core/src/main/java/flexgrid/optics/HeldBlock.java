package flexgrid.optics;

import flexgrid.model.SlotRange;
import flexgrid.routing.RoutedSegment;
import java.util.List;

/** One block of spectrum in an {@link SlotOccupancy}. A retune moves it. */
public final class HeldBlock {
    private final String request;
    private final List<RoutedSegment> segments;
    private final int[] fibres;
    private final int slots;
    private int firstSlot;
    private boolean fixed;

    /** The last count of conflicts that met it, which counts it once however many fibres it shares. */
    long metBy;

    /** @param segments its segment, or both legs if they have the same frequency; empty if it is not taken from a lightpath */
    public HeldBlock(String request, List<RoutedSegment> segments, int[] fibres, SlotRange range, boolean fixed) {
        this.request = request;
        this.segments = segments;
        this.fibres = fibres;
        this.fixed = fixed;
        firstSlot = range.firstSlot();
        slots = range.slots();
    }

    public String request() {
        return request;
    }

    public List<RoutedSegment> segments() {
        return segments;
    }

    public int[] fibres() {
        return fibres;
    }

    public int firstSlot() {
        return firstSlot;
    }

    public int slots() {
        return slots;
    }

    public SlotRange range() {
        return new SlotRange(firstSlot, slots);
    }

    /** Whether it may not move. */
    public boolean fixed() {
        return fixed;
    }

    public void fix(boolean value) {
        fixed = value;
    }

    public void moveTo(int newFirstSlot) {
        firstSlot = newFirstSlot;
    }

    /** Whether a block on one of its fibres would overlap it, or come closer than the guard. */
    public boolean meets(int first, int width, int guard) {
        return first < (long) firstSlot + slots + guard && firstSlot < (long) first + width + guard;
    }
}
