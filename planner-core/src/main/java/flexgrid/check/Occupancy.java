package flexgrid.check;

import flexgrid.model.FrequencyBand;
import flexgrid.model.Grid;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.physics.LineNetwork;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The slots that are taken on each fibre. A block takes its own slots and the guard above them. */
final class Occupancy {
    private final Scenario scenario;
    private final RouteWalker network;
    /** Null if every link passes the whole band. */
    private final @Nullable LineNetwork lines;

    private final int guard;
    private final int words;
    private final long[] reservedEverywhere;
    private final long[] reservedByLink;
    private final long[] takenByFibre;
    private final UndoLog log;
    /** By the order in which they came. */
    private final Map<Integer, Holder> holders = new LinkedHashMap<>();

    private int blocksTaken;

    private record Holder(Request request, int[] fibres, SlotRange range) {
        boolean lights(int fibre) {
            return Arrays.stream(fibres).anyMatch(own -> own == fibre || (own == (fibre ^ 1) && !request.oneWay()));
        }
    }

    Occupancy(Scenario scenario, RouteWalker network) {
        this(scenario, network, UndoLog.NONE);
    }

    Occupancy(Scenario scenario, RouteWalker network, UndoLog log) {
        this.log = log;
        this.scenario = scenario;
        this.network = network;
        lines = LineNetwork.limitsBands(scenario) ? new LineNetwork(scenario) : null;
        Grid grid = scenario.grid();
        guard = grid.guardSlots();
        words = (grid.slots() + 63) / 64;
        reservedEverywhere = new long[words];
        reservedByLink = new long[words * network.linkIds().size()];
        takenByFibre = new long[words * network.fibreCount()];
        grid.gaps().forEach(gap -> set(reservedEverywhere, 0, gap));
        for (Reservation reservation : scenario.reserved()) {
            if (reservation.links().isEmpty()) {
                set(reservedEverywhere, 0, reservation.range());
            }
            reservation.links().forEach(link -> set(reservedByLink, network.link(link), reservation.range()));
        }
    }

    /**
     * Takes a block of the band on each fibre, in both directions unless the request is one-way.
     *
     * @param fibres empty if the route is not known
     * @return what is in the way, as a sentence without its full stop
     */
    Optional<String> take(Request request, int[] fibres, SlotRange range) {
        if (meets(reservedEverywhere, 0, range)) {
            return Optional.of(onReserved(request, fibres.length == 0 ? "" : linkId(fibres[0]), range));
        }
        SlotRange guarded = guarded(range);
        for (int fibre : fibres) {
            if (meets(reservedByLink, fibre / 2, range)) {
                return Optional.of(onReserved(request, linkId(fibre), range));
            }
            List<FrequencyBand> bands = lines == null ? List.of() : lines.usableBands(fibre / 2);
            FrequencyBand band =
                    bands.stream().filter(each -> lies(range, each)).findFirst().orElse(null);
            if (lines != null && band == null) {
                return Optional.of(request.id() + " (" + Values.slots(range)
                        + ") lies outside the band of the amplifiers on link " + linkId(fibre) + ", which carry "
                        + (bands.isEmpty()
                                ? "nothing"
                                : bands.stream()
                                        .map(each -> each.minMHz() / 1e6 + " to " + each.maxMHz() / 1e6)
                                        .collect(Collectors.joining(" and ", "", " THz"))));
            }
            if (!request.pinned() && !hasWholeChannel(fibre, range, band)) {
                return Optional.of(request.id() + " (" + Values.slots(range)
                        + ") must hold its whole channel on the fixed grid of link " + linkId(fibre)
                        + ", and a part of that is reserved or outside the band");
            }
            if (meets(takenByFibre, fibre, guarded)) {
                return Optional.of(collision(request, fibre, range));
            }
            if (!request.oneWay() && meets(takenByFibre, fibre ^ 1, guarded)) {
                return Optional.of(collision(request, fibre ^ 1, range));
            }
        }
        flip(request, fibres, guarded);
        int number = blocksTaken++;
        holders.put(number, new Holder(request, fibres, range));
        log.note(request.id(), () -> {
            flip(request, fibres, guarded);
            holders.remove(number);
        });
        return Optional.empty();
    }

    /** Takes slots that are free, or frees those that it took. */
    private void flip(Request request, int[] fibres, SlotRange range) {
        for (int fibre : fibres) {
            for (int word = range.firstSlot() / 64; word * 64 < range.endSlot(); word++) {
                takenByFibre[fibre * words + word] ^= mask(word, range);
                takenByFibre[(fibre ^ 1) * words + word] ^= request.oneWay() ? 0 : mask(word, range);
            }
        }
    }

    private boolean lies(SlotRange range, FrequencyBand band) {
        return band.contains(scenario.grid().edgeMHz(range.firstSlot()))
                && band.contains(scenario.grid().edgeMHz(range.endSlot()));
    }

    /** Only reserved slots need a look: any other block in the channel of a fixed grid would overlap this one at its centre. */
    private boolean hasWholeChannel(int fibre, SlotRange range, @Nullable FrequencyBand band) {
        Integer spacingMHz = network.linkOf(fibre).gridMHz();
        int spare = spacingMHz == null ? 0 : spacingMHz / scenario.grid().slotMHz() - range.slots();
        if (spare <= 0) {
            return true;
        }
        int onEachSide = (spare + 1) / 2;
        SlotRange channel = new SlotRange(range.firstSlot() - onEachSide, range.slots() + 2 * onEachSide);
        return channel.firstSlot() >= 0
                && channel.endSlot() <= scenario.grid().slots()
                && (band == null || lies(channel, band))
                && !meets(reservedEverywhere, 0, channel)
                && !meets(reservedByLink, fibre / 2, channel);
    }

    private SlotRange guarded(SlotRange range) {
        return new SlotRange(
                range.firstSlot(),
                Math.min(range.slots() + guard, scenario.grid().slots() - range.firstSlot()));
    }

    private String collision(Request request, int fibre, SlotRange range) {
        Holder other = holders.values().stream()
                .filter(holder -> guarded(holder.range()).overlaps(guarded(range)) && holder.lights(fibre))
                .findFirst()
                .orElseThrow();
        String both = request.id() + " (" + Values.slots(range) + ") and "
                + other.request().id() + " (" + Values.slots(other.range()) + ")";
        if (!other.range().overlaps(range)) {
            return both + " are closer than the guard, guardSlots " + guard + ", on link " + linkId(fibre);
        }
        int first = Math.max(range.firstSlot(), other.range().firstSlot());
        int end = Math.min(range.endSlot(), other.range().endSlot());
        return both + " overlap on link " + linkId(fibre) + ", in " + Values.slots(new SlotRange(first, end - first));
    }

    private String onReserved(Request request, String link, SlotRange range) {
        String start = request.id() + " (" + Values.slots(range) + ") overlaps ";
        for (Reservation reservation : scenario.reserved()) {
            if (reservation.range().overlaps(range)
                    && (reservation.links().isEmpty() || reservation.links().contains(link))) {
                return start + "reserved " + Values.slots(reservation.range())
                        + (reservation.name().isEmpty() ? "" : " (" + reservation.name() + ")")
                        + (link.isEmpty() ? " on every link" : " on link " + link);
            }
        }
        SlotRange gap = scenario.grid().gaps().stream()
                .filter(range::overlaps)
                .findFirst()
                .orElseThrow();
        return start + "the gap between two bands, " + Values.slots(gap);
    }

    private String linkId(int fibre) {
        return network.linkOf(fibre).id();
    }

    private boolean meets(long[] rows, int row, SlotRange range) {
        for (int word = range.firstSlot() / 64; word * 64 < range.endSlot(); word++) {
            if ((rows[row * words + word] & mask(word, range)) != 0) {
                return true;
            }
        }
        return false;
    }

    private void set(long[] rows, int row, SlotRange range) {
        for (int word = range.firstSlot() / 64; word * 64 < range.endSlot(); word++) {
            rows[row * words + word] |= mask(word, range);
        }
    }

    /** The bits of a range that fall in one word. */
    private static long mask(int word, SlotRange range) {
        int low = Math.max(0, range.firstSlot() - 64 * word);
        int high = Math.min(64, range.endSlot() - 64 * word);
        return (-1L << low) & (-1L >>> (64 - high));
    }
}
