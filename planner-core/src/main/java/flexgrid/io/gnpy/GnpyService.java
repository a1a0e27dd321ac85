package flexgrid.io.gnpy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A GNPy service, from JSON, a workbook or a response.
 *
 * @param mode empty for GNPy's automatic choice
 * @param spacingMHz 0 in a response, which gives only the whole width
 * @param gbps 0 if none is given
 * @param tags what only GNPy reads
 */
record GnpyService(
        String id,
        String source,
        String destination,
        String type,
        String mode,
        int spacingMHz,
        BigDecimal gbps,
        List<Slot> slots,
        List<Hop> hops,
        Map<String, String> tags,
        String place) {
    /** An entry of effective-freq-slot, of which at least one half is given. */
    record Slot(@Nullable Integer n, @Nullable Integer m) {}

    /** An element to pass or to keep out of. A loose one may be dropped. */
    record Hop(String name, boolean exclude, boolean loose) {}
}
