package flexgrid.io.draft;

import flexgrid.io.table.Table;
import flexgrid.model.Grid;
import flexgrid.model.SlotRange;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A stretch of spectrum by its edges, which holds whatever grid the scenario ends up with. */
public record FrequencyRange(long lowMHz, long highMHz) {

    /** The step of n. That of m is twice this. */
    public static final int ITU_STEP_MHZ = 6_250;

    /** n = -284, m = 4 is 191.300 to 191.350 THz. */
    public static FrequencyRange itu(long n, long m) {
        return new FrequencyRange(
                Grid.ITU_ANCHOR_MHZ + (n - m) * ITU_STEP_MHZ, Grid.ITU_ANCHOR_MHZ + (n + m) * ITU_STEP_MHZ);
    }

    public static FrequencyRange of(Grid grid, SlotRange range) {
        return new FrequencyRange(grid.edgeMHz(range.firstSlot()), grid.edgeMHz(range.endSlot()));
    }

    public static List<FrequencyRange> of(Grid grid, List<SlotRange> ranges) {
        return ranges.stream().map(range -> of(grid, range)).toList();
    }

    /** The same spectrum from the lowest up, with spans that touch joined. */
    public static List<FrequencyRange> joined(List<FrequencyRange> spans) {
        List<FrequencyRange> joined = new ArrayList<>();
        for (FrequencyRange span : spans.stream()
                .sorted(Comparator.comparingLong(FrequencyRange::lowMHz))
                .toList()) {
            boolean touches = !joined.isEmpty() && joined.get(joined.size() - 1).highMHz == span.lowMHz;
            joined.add(touches ? new FrequencyRange(joined.remove(joined.size() - 1).lowMHz, span.highMHz) : span);
        }
        return joined;
    }

    /** The spectrum that is in some spans and in none of the others, from the lowest up and joined. Either may overlap. */
    public static List<FrequencyRange> without(List<FrequencyRange> spans, List<FrequencyRange> others) {
        List<FrequencyRange> cuts = others.stream()
                .sorted(Comparator.comparingLong(FrequencyRange::lowMHz))
                .toList();
        List<FrequencyRange> left = new ArrayList<>();
        long done = Long.MIN_VALUE;
        int next = 0;
        for (FrequencyRange span : spans.stream()
                .sorted(Comparator.comparingLong(FrequencyRange::lowMHz))
                .toList()) {
            done = Math.max(done, span.lowMHz);
            for (; next < cuts.size() && cuts.get(next).lowMHz < span.highMHz; next++) {
                if (cuts.get(next).lowMHz > done) {
                    left.add(new FrequencyRange(done, cuts.get(next).lowMHz));
                }
                done = Math.max(done, cuts.get(next).highMHz);
            }
            if (done < span.highMHz) {
                left.add(new FrequencyRange(done, span.highMHz));
                done = span.highMHz;
            }
        }
        return joined(left);
    }

    /** Whether it lies in the O to U bands. A frequency outside them is a slip. */
    public boolean isOptical() {
        return lowMHz >= 178_000_000 && lowMHz < highMHz && highMHz <= 238_000_000;
    }

    public long widthMHz() {
        return highMHz - lowMHz;
    }

    /** Such as "191.3 to 191.35 THz". */
    public String describe() {
        return Table.text(BigDecimal.valueOf(lowMHz, 6)) + " to " + Table.text(BigDecimal.valueOf(highMHz, 6)) + " THz";
    }
}
