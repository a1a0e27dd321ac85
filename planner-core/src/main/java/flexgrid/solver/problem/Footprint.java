package flexgrid.solver.problem;

import flexgrid.model.Part;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** What some equipment takes at a site, before its add/drop units and shelves are counted. Power and space are in thousandths. */
public record Footprint(long ports, long milliwatts, long shelfSlots, long milliRackUnits) {
    public static final Footprint NONE = new Footprint(0, 0, 0, 0);
    public static final Footprint PORT = new Footprint(1, 0, 0, 0);

    static Footprint of(Part part) {
        return new Footprint(0, thousandths(part.watts()), part.shelfSlots(), thousandths(part.rackUnits()));
    }

    private static long thousandths(BigDecimal amount) {
        return amount.movePointRight(3).setScale(0, RoundingMode.CEILING).longValue();
    }

    public Footprint plus(Footprint other, long times) {
        return new Footprint(
                ports + times * other.ports,
                milliwatts + times * other.milliwatts,
                shelfSlots + times * other.shelfSlots,
                milliRackUnits + times * other.milliRackUnits);
    }

    public Footprint times(long count) {
        return NONE.plus(this, count);
    }

    /** Whether it takes no more of anything than another. */
    public boolean isWithin(Footprint other) {
        return least(other).equals(this);
    }

    /** What either takes at most. */
    Footprint most(Footprint other) {
        return plus(other, 1).plus(least(other), -1);
    }

    /** What either takes at least. */
    Footprint least(Footprint other) {
        return new Footprint(
                Math.min(ports, other.ports),
                Math.min(milliwatts, other.milliwatts),
                Math.min(shelfSlots, other.shelfSlots),
                Math.min(milliRackUnits, other.milliRackUnits));
    }
}
