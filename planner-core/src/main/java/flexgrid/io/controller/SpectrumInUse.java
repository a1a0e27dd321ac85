package flexgrid.io.controller;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.ImportStep;
import flexgrid.model.Grid;
import flexgrid.model.SlotRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What a controller says of the spectrum of each link. Whatever is not free there, and is no live channel's, is reserved. */
public final class SpectrumInUse {
    /** The name of such a reservation. */
    public static final String IN_USE = "in use";

    private static final String OUTSIDE = "outside the ROADM's band";

    /** Comes after every file's channels. */
    static final ImportStep RESERVING =
            new ImportStep(ImportStep.Phase.RULES, draft -> of(draft).reserve());

    private final Draft draft;
    private final Map<String, List<FrequencyRange>> used = new LinkedHashMap<>();
    /** By link, the bands of each of its ends that gives any. */
    private final Map<String, List<List<FrequencyRange>>> bands = new LinkedHashMap<>();

    private SpectrumInUse(Draft draft) {
        this.draft = draft;
    }

    /** All files of an import have the same. */
    static SpectrumInUse of(Draft draft) {
        return draft.shared(SpectrumInUse.class, () -> new SpectrumInUse(draft));
    }

    /** Notes one end of a link. Its band is empty if the file does not give it. */
    void add(String link, List<FrequencyRange> band, List<FrequencyRange> inUse) {
        used.computeIfAbsent(link, key -> new ArrayList<>()).addAll(inUse);
        if (!band.isEmpty()) {
            bands.computeIfAbsent(link, key -> new ArrayList<>()).add(band);
        }
    }

    /** The links on which all of these ranges are in use. */
    Set<String> linksUsing(List<FrequencyRange> ranges) {
        return used.entrySet().stream()
                .filter(link -> FrequencyRange.without(ranges, link.getValue()).isEmpty())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** Unless a grid was given, it spans the bands of all links. */
    void giveGrid() {
        List<FrequencyRange> all = bands.values().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .toList();
        if (all.isEmpty() || draft.gridGiven()) {
            return;
        }
        long step = FrequencyRange.ITU_STEP_MHZ;
        long low = -Math.floorDiv(
                        -all.stream().mapToLong(FrequencyRange::lowMHz).min().orElseThrow(), step)
                * step;
        long high = all.stream().mapToLong(FrequencyRange::highMHz).max().orElseThrow();
        Grid grid = Grid.of((int) ((high - low) / Grid.DEFAULT_SLOT_MHZ)).withStartMHz(low);
        draft.giveGrid(grid);
        draft.log().assume("The band is that of the ROADMs, " + whole().describe() + ", with no guard.");
    }

    private FrequencyRange whole() {
        return FrequencyRange.of(draft.grid(), new SlotRange(0, draft.grid().slots()));
    }

    private void reserve() {
        Map<String, List<FrequencyRange>> held = new HashMap<>();
        HeldSegment.of(draft)
                .forEach(segment -> segment.route()
                        .forEach(link -> held.computeIfAbsent(link, key -> new ArrayList<>())
                                .addAll(segment.blocks())));
        List<FrequencyRange> whole = List.of(whole());
        // The file replaces what an earlier one said of its links.
        draft.release(used.keySet(), Set.of(IN_USE, OUTSIDE));
        used.forEach((link, inUse) -> {
            List<FrequencyRange> own = held.getOrDefault(link, List.of());
            List<FrequencyRange> lacking = bands.getOrDefault(link, List.of()).stream()
                    .flatMap(band -> FrequencyRange.without(whole, band).stream())
                    .toList();
            List<FrequencyRange> free = FrequencyRange.without(whole, inUse);
            // A grid that is only assumed is widened to hold what is reserved.
            for (FrequencyRange range :
                    FrequencyRange.without(draft.gridGiven() ? FrequencyRange.without(whole, free) : inUse, own)) {
                draft.reserve(List.of(link), range, IN_USE, "");
                draft.log().assume("Spectrum that is in use, and is no live channel's, is reserved on", link);
            }
            for (FrequencyRange range : FrequencyRange.without(lacking, own)) {
                draft.reserve(List.of(link), range, OUTSIDE, "");
                draft.log().assume("Spectrum outside the band of a link's ROADMs is reserved on", link);
            }
            if (free.isEmpty()) {
                draft.log().warn("The file shows no free spectrum on", link);
            }
        });
        used.clear();
    }
}
