package flexgrid.optics;

import flexgrid.model.FrequencyBand;
import flexgrid.model.Grid;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.physics.LineNetwork;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which slots each link offers: the band, less the gaps between bands, the reserved spectrum and what its amplifiers
 * do not pass. It takes a scenario as
 * it is, so a draft that is being edited may have unknown links or ranges outside the band.
 */
public final class UsableSpectrum {
    /**
     * Slots that no lightpath may use.
     *
     * @param reservation what keeps them, or null for the gap between two bands
     */
    public record Exclusion(SlotRange range, @Nullable Reservation reservation) {}

    private static final String NOT_AMPLIFIED = "outside the amplifiers' band";

    private final Scenario scenario;
    private final List<Reservation> reservations;
    private final BitSet excludedEverywhere = new BitSet();
    private final Map<String, List<SlotRange>> reservedByLink = new HashMap<>();

    private UsableSpectrum(Scenario scenario) {
        this.scenario = scenario;
        scenario.grid().gaps().forEach(gap -> exclude(gap, excludedEverywhere));
        reservations = reservations(scenario);
        for (Reservation reservation : reservations) {
            if (holdsEverywhere(reservation)) {
                exclude(reservation.range(), excludedEverywhere);
            }
            reservation
                    .links()
                    .forEach(link -> reservedByLink
                            .computeIfAbsent(link, id -> new ArrayList<>())
                            .add(reservation.range()));
        }
    }

    public static UsableSpectrum of(Scenario scenario) {
        return new UsableSpectrum(scenario);
    }

    /** The scenario's own reservations, and after them those that stand for what the links' amplifiers do not pass. */
    public static List<Reservation> reservations(Scenario scenario) {
        if (!LineNetwork.limitsBands(scenario)) {
            return scenario.reserved();
        }
        Grid grid = scenario.grid();
        LineNetwork network = new LineNetwork(scenario);
        Map<SlotRange, List<String>> linksByRange = new LinkedHashMap<>();
        for (int link = 0; link < scenario.topology().links().size() && grid.slotMHz() > 0; link++) {
            BitSet amplified = new BitSet();
            for (FrequencyBand band : network.usableBands(link)) {
                int first = (int) Math.max(
                        0, Math.min(grid.slots(), -Math.floorDiv(grid.startMHz() - band.minMHz(), grid.slotMHz())));
                int end = (int) Math.max(
                        first, Math.min(grid.slots(), Math.floorDiv(band.maxMHz() - grid.startMHz(), grid.slotMHz())));
                amplified.set(first, end);
            }
            for (SlotRange range : freeRuns(grid, amplified)) {
                linksByRange
                        .computeIfAbsent(range, key -> new ArrayList<>())
                        .add(scenario.topology().links().get(link).id());
            }
        }
        return Stream.concat(
                        scenario.reserved().stream(),
                        linksByRange.entrySet().stream()
                                .map(entry -> new Reservation(entry.getValue(), entry.getKey(), NOT_AMPLIFIED)))
                .toList();
    }

    /** The runs of a grid's slots that are not taken, lowest first. */
    public static List<SlotRange> freeRuns(Grid grid, BitSet taken) {
        List<SlotRange> runs = new ArrayList<>();
        for (int first = taken.nextClearBit(0); first < grid.slots(); ) {
            int next = taken.nextSetBit(first);
            int end = next < 0 ? grid.slots() : Math.min(next, grid.slots());
            runs.add(new SlotRange(first, end - first));
            first = taken.nextClearBit(end);
        }
        return runs;
    }

    /** The slots of a grid that lie in a band. */
    public static int slotsInBands(Grid grid) {
        return grid.slots() - grid.gaps().stream().mapToInt(SlotRange::slots).sum();
    }

    /** The share of a link's slots in those bands that so many lit slots are, from 0 to 1. */
    public static double shareInUse(Grid grid, double litSlots) {
        return Math.min(1, litSlots / Math.max(1, slotsInBands(grid)));
    }

    /** A reservation that names no link holds on all. */
    public static boolean holdsEverywhere(Reservation reservation) {
        return reservation.links().isEmpty();
    }

    /** Whether every link offers the whole grid. */
    public boolean isWhole() {
        return excludedEverywhere.isEmpty() && reservedByLink.isEmpty();
    }

    /** A new set of the slots of the grid that a link does not offer. */
    public BitSet excludedOn(String link) {
        BitSet excluded = (BitSet) excludedEverywhere.clone();
        reservedByLink.getOrDefault(link, List.of()).forEach(range -> exclude(range, excluded));
        return excluded;
    }

    /** What keeps slots from a lightpath along some links: the reservations in their order, and then the gaps. */
    public List<Exclusion> exclusionsAlong(Set<String> links) {
        Stream<Exclusion> reserved = reservations.stream()
                .filter(reservation ->
                        holdsEverywhere(reservation) || !Collections.disjoint(links, reservation.links()))
                .map(reservation -> new Exclusion(reservation.range(), reservation));
        return Stream.concat(reserved, scenario.grid().gaps().stream().map(gap -> new Exclusion(gap, null)))
                .toList();
    }

    private void exclude(SlotRange range, BitSet excluded) {
        int first = Math.max(0, range.firstSlot());
        int end = Math.min(scenario.grid().slots(), range.endSlot());
        if (first < end) {
            excluded.set(first, end);
        }
    }
}
