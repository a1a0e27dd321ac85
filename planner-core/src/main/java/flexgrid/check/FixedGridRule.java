package flexgrid.check;

import flexgrid.limits.Limits;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Mode;
import flexgrid.model.SlotRange;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a fixed-grid link asks of the blocks that cross it, for the validator and for the check of pins. */
final class FixedGridRule {
    private FixedGridRule() {}

    /**
     * What is wrong with the blocks of a segment on some fibres, as a sentence without its full stop.
     *
     * @param mode null for a request in slots, which is one carrier
     */
    static Optional<String> fault(
            Grid grid, RouteWalker network, int[] fibres, List<SlotRange> blocks, @Nullable Mode mode, int carriers) {
        return Arrays.stream(fibres)
                .mapToObj(network::linkOf)
                .filter(link -> link.gridMHz() != null)
                .flatMap(link -> fault(grid, Objects.requireNonNull(link.gridMHz()), blocks, mode, carriers)
                        .map(fault -> "Link " + link.id() + " has a fixed grid of "
                                + Values.thousandths(Objects.requireNonNull(link.gridMHz())) + " GHz, and " + fault)
                        .stream())
                .findFirst();
    }

    private static Optional<String> fault(
            Grid grid, int spacingMHz, List<SlotRange> blocks, @Nullable Mode mode, int carriers) {
        if (mode == null && blocks.size() > 1) {
            return Optional.of("a request in slots crosses it as one carrier, in one block");
        }
        int left = carriers;
        for (SlotRange block : blocks) {
            int carrierSlots = mode == null ? block.slots() : grid.slotsFor(mode.widthMHz());
            int count = Math.min(left, block.slots() / Math.max(1, carrierSlots));
            left -= count;
            if (count < 1 || (count > 1 && count * carrierSlots != block.slots())) {
                return Optional.of("the block in " + Values.slots(block) + " is not filled by its carriers");
            }
            int slots = block.slots() / count;
            if ((long) slots * grid.slotMHz() > spacingMHz) {
                return Optional.of("a carrier takes " + grid.widthGHz(slots).toPlainString() + " GHz");
            }
            for (int first = block.firstSlot(); first < block.endSlot(); first += slots) {
                if ((grid.edgeMHz(first) + grid.edgeMHz(first + slots) - 2 * Grid.ITU_ANCHOR_MHZ) % (2L * spacingMHz)
                        != 0) {
                    return Optional.of("a carrier is centred on "
                            + grid.centreTHz(new SlotRange(first, slots)).toPlainString()
                            + " THz, which is not on that grid");
                }
            }
        }
        return Optional.empty();
    }

    /** The same for a live channel in a mode. It passes if any number of carriers that could serve it does. */
    static Optional<String> faultOfPin(
            Grid grid, RouteWalker network, int[] fibres, List<SlotRange> pin, Mode mode, Demand.Rate rate) {
        int room = pin.stream()
                .mapToInt(block -> block.slots() / grid.slotsFor(mode.widthMHz()))
                .sum();
        int most = Math.min(room, carriers(rate.maxGbps(), mode));
        Optional<String> fault = fault(grid, network, fibres, pin, mode, most);
        boolean fewerDo = fault.isPresent()
                && IntStream.range(Math.max(1, carriers(rate.minGbps(), mode)), most)
                        .anyMatch(fewer ->
                                fault(grid, network, fibres, pin, mode, fewer).isEmpty());
        return fewerDo ? Optional.empty() : fault;
    }

    private static int carriers(BigDecimal gbps, Mode mode) {
        return gbps.divide(mode.gbps(), 0, RoundingMode.CEILING)
                .min(BigDecimal.valueOf(Limits.SLOTS))
                .intValue();
    }
}
