package flexgrid.solver.load;

import flexgrid.solver.problem.Bits;
import org.jspecify.annotations.Nullable;

/** The lowest slots: of the first route that has any, or across all routes. */
final class FirstFit implements Assigner {
    private final LitSpectrum spectrum;
    private final boolean acrossRoutes;
    private final long[] starts;
    private final int[] trial;

    FirstFit(LitSpectrum spectrum, int maxSegments, boolean acrossRoutes) {
        this.spectrum = spectrum;
        this.acrossRoutes = acrossRoutes;
        starts = new long[spectrum.words];
        trial = new int[maxSegments];
    }

    @Override
    public @Nullable Way choose(Way[] ways, int[] firstSlots) {
        Way best = null;
        int lowest = Integer.MAX_VALUE;
        for (int i = 0; i < ways.length && (best == null || acrossRoutes); i++) {
            Way way = ways[i];
            int highest = spectrum.hasEquipment(way) ? 0 : lowest;
            for (int segment = 0; segment < way.segments() && highest < lowest; segment++) {
                trial[segment] = spectrum.starts(way, segment, starts) ? place(way, segment, starts) : lowest;
                highest = Math.max(highest, trial[segment]);
            }
            if (highest < lowest) {
                best = way;
                lowest = highest;
                System.arraycopy(trial, 0, firstSlots, 0, way.segments());
            }
        }
        return best;
    }

    @Override
    public int place(Way way, int segment, long[] open) {
        return Bits.nextSet(open, 0);
    }
}
