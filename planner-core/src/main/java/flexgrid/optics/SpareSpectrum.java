package flexgrid.optics;

import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The slots that a plan keeps free for restoration: on each link, those that some cut uses and that no lightpath works in. */
public final class SpareSpectrum {
    /** Of its reservations. */
    public static final String NAME = "spare for restoration";

    private final Map<String, BitSet> byLink = new LinkedHashMap<>();

    private SpareSpectrum() {}

    /** A slot counts once for both directions of a link. */
    public static SpareSpectrum of(Topology topology, Plan plan) {
        SpareSpectrum spare = new SpareSpectrum();
        topology.links().forEach(link -> spare.byLink.put(link.id(), new BitSet()));
        plan.restorations().forEach(cut -> spare.set(cut.lightpaths(), true));
        spare.set(plan.restorations().isEmpty() ? List.of() : plan.lightpaths(), false);
        return spare;
    }

    private void set(List<Lightpath> lightpaths, boolean spare) {
        for (Lightpath lightpath : lightpaths) {
            for (Segment segment : lightpath.segments()) {
                segment.route().stream()
                        .flatMap(link -> Stream.ofNullable(byLink.get(link)))
                        .forEach(slots -> segment.blocks()
                                .forEach(block -> slots.set(block.firstSlot(), block.endSlot(), spare)));
            }
        }
    }

    /** Lowest first. */
    public List<SlotRange> on(String link) {
        BitSet slots = byLink.getOrDefault(link, new BitSet());
        List<SlotRange> runs = new ArrayList<>();
        for (int first = slots.nextSetBit(0); first >= 0; first = slots.nextSetBit(slots.nextClearBit(first))) {
            runs.add(new SlotRange(first, slots.nextClearBit(first) - first));
        }
        return runs;
    }

    public long totalSlots() {
        return byLink.values().stream().mapToLong(BitSet::cardinality).sum();
    }

    /** The scenario in which nothing new may take these slots. */
    public Scenario reservedIn(Scenario scenario) {
        Map<SlotRange, List<String>> links = new LinkedHashMap<>();
        byLink.keySet()
                .forEach(link -> on(link).forEach(run ->
                        links.computeIfAbsent(run, key -> new ArrayList<>()).add(link)));
        return links.isEmpty()
                ? scenario
                : scenario.withReserved(Stream.concat(
                                scenario.reserved().stream(),
                                links.entrySet().stream()
                                        .map(run -> new Reservation(run.getValue(), run.getKey(), NAME)))
                        .toList());
    }
}
