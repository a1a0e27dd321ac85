package flexgrid.optics;

import flexgrid.model.SlotRange;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The channels that the fixed-grid links of a route have in common, and so the widths and first slots that a block may have
 * there. {@link FixedGrid} makes them. Any number of threads may use one.
 *
 * <p>Two carriers in one channel would both cover its centre, so a block that starts where this allows holds its whole
 * channel against every other. The searches need only the block's own slots.
 */
public final class FixedChannels {
    /** Those of a route with no fixed-grid link, which allows any block anywhere. */
    public static final FixedChannels NONE = new FixedChannels(Integer.MAX_VALUE, new BitSet(), new BitSet());

    private record Shape(
            int carrierSlots, int carriers, @Nullable BitSet tuned) {}

    /** The narrowest channel. */
    final int channelSlots;

    /** In half slots above the lower edge of the band. */
    final BitSet centres;

    /** The centres of the channels that lie in the band, clear of reserved spectrum. */
    final BitSet openCentres;

    private final Map<Shape, BitSet> firstSlots = new ConcurrentHashMap<>();

    FixedChannels(int channelSlots, BitSet centres, BitSet openCentres) {
        this.channelSlots = channelSlots;
        this.centres = centres;
        this.openCentres = openCentres;
    }

    public boolean isFixed() {
        return this != NONE;
    }

    /**
     * Where a block of carriers that lie side by side may start; null for anywhere. Read it only.
     *
     * @param tuned the first slots that its mode allows; null for any
     */
    public @Nullable BitSet firstSlots(int carrierSlots, int carriers, @Nullable BitSet tuned) {
        return !isFixed()
                ? tuned
                : firstSlots.computeIfAbsent(new Shape(carrierSlots, carriers, tuned), key -> {
                    BitSet allowed = new BitSet();
                    openCentres.stream()
                            .filter(centre -> (centre - carrierSlots) % 2 == 0 && centre >= carrierSlots)
                            .map(centre -> (centre - carrierSlots) / 2)
                            .filter(first -> (tuned == null || tuned.get(first))
                                    && areCentred(openCentres, first, carrierSlots, carriers))
                            .forEach(allowed::set);
                    return allowed;
                });
    }

    /** Where a block may start as one carrier, or as several that each fill a channel; null for anywhere. */
    public @Nullable BitSet firstSlotsOfWidth(int slots) {
        return channelSlots > 0 && slots % channelSlots == 0
                ? firstSlots(channelSlots, slots / channelSlots, null)
                : firstSlots(slots, 1, null);
    }

    /** Whether a block of carriers may start anywhere at all. */
    public boolean allows(int carrierSlots, int carriers, @Nullable BitSet tuned) {
        BitSet allowed = firstSlots(carrierSlots, carriers, tuned);
        return allowed == null || !allowed.isEmpty();
    }

    /** Whether its width and its number of carriers suit the channels, whatever is reserved. */
    public boolean suits(int carrierSlots, int carriers) {
        return !isFixed()
                || (carrierSlots <= channelSlots
                        && centres.stream()
                                .anyMatch(centre -> centre >= carrierSlots
                                        && areCentred(centres, (centre - carrierSlots) / 2, carrierSlots, carriers)));
    }

    /** Whether the blocks of a live channel lie on the channels. A block of one carrier may be wider than that carrier. */
    boolean holds(List<SlotRange> blocks, int carrierSlots, int carriers) {
        int left = carriers;
        for (SlotRange block : isFixed() ? blocks : List.<SlotRange>of()) {
            int count = Math.min(left, block.slots() / carrierSlots);
            left -= count;
            boolean onGrid = count > 1
                    ? count * carrierSlots == block.slots()
                            && areCentred(centres, block.firstSlot(), carrierSlots, count)
                    : count == 1 && areCentred(centres, block.firstSlot(), block.slots(), 1);
            if (!onGrid) {
                return false;
            }
        }
        return true;
    }

    private boolean areCentred(BitSet among, int first, int carrierSlots, int carriers) {
        boolean centred = first >= 0 && carrierSlots <= channelSlots;
        for (int carrier = 0; centred && carrier < carriers; carrier++) {
            centred = among.get(2 * first + (2 * carrier + 1) * carrierSlots);
        }
        return centred;
    }

    /** The edges of the channels, in slots above the lower edge of the band. Those of neighbours are listed once. */
    public double[] edges() {
        return centres.stream()
                .flatMap(centre -> IntStream.of(centre - channelSlots, centre + channelSlots))
                .distinct()
                .mapToDouble(halves -> halves / 2.0)
                .toArray();
    }

    /** The slots of each channel that a new carrier could take, lowest first. A slot that two channels share is in both. */
    public List<SlotRange> open() {
        return openCentres.stream()
                .mapToObj(centre -> channel(centre, channelSlots))
                .toList();
    }

    /** The fewest slots that any block holds. */
    public int leastHeldSlots() {
        return isFixed() ? channelSlots : 1;
    }

    /** The slots that a block holds: its own, and the rest of its channel. */
    public SlotRange heldBy(SlotRange block) {
        return isFixed() && block.slots() < channelSlots
                ? channel(block.firstSlot() + block.endSlot(), channelSlots)
                : block;
    }

    static SlotRange channel(int centre, int channelSlots) {
        int first = Math.floorDiv(centre - channelSlots, 2);
        return new SlotRange(first, (centre + channelSlots + 1) / 2 - first);
    }
}
