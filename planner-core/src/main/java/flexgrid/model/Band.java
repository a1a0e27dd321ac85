package flexgrid.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Usual amplifier bands. Vendors' edges differ a little; a {@link Grid} can hold any others. */
public enum Band {
    /** 191.3 to 196.1 THz. */
    C("C", 191_300_000, 196_100_000),
    /** 190.7 to 196.7 THz. */
    EXTENDED_C("extended-C", 190_700_000, 196_700_000),
    /** 186.1 to 190.9 THz. */
    L("L", 186_100_000, 190_900_000),
    /** L and C, with the 400 GHz between them unusable. */
    C_PLUS_L("C+L", 186_100_000, 196_100_000);

    private final String id;
    private final long startMHz;
    private final long endMHz;

    Band(String id, long startMHz, long endMHz) {
        this.id = id;
        this.startMHz = startMHz;
        this.endMHz = endMHz;
    }

    /** The name in files and on the command line. */
    public String id() {
        return id;
    }

    /** The band cut into slots. A slot that reaches into the gap between two bands belongs to the gap. */
    public Grid grid(int slotMHz, int guardSlots) {
        List<SlotRange> gaps = List.of();
        if (this == C_PLUS_L) {
            int first = (int) ((L.endMHz - startMHz) / slotMHz);
            int end = (int) ((C.startMHz - startMHz + slotMHz - 1) / slotMHz);
            gaps = List.of(new SlotRange(first, end - first));
        }
        return new Grid((int) ((endMHz - startMHz) / slotMHz), slotMHz, startMHz, guardSlots, gaps);
    }

    /** The preset that a grid equals, if any. */
    public static Optional<Band> of(Grid grid) {
        return Stream.of(values())
                .filter(band -> grid.slotMHz() > 0
                        && band.grid(grid.slotMHz(), grid.guardSlots()).equals(grid))
                .findFirst();
    }
}
