package flexgrid.study.retune;

import flexgrid.model.Block;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.optics.HeldBlock;
import flexgrid.routing.RoutedSegment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search has done to one block.
 *
 * @param makesRoomFor the request that it lets in, or null if it only joins up free spectrum
 */
record Shift(
        HeldBlock block,
        SlotRange from,
        SlotRange to,
        @Nullable String makesRoomFor) {
    /** Moves a block. */
    static Shift make(HeldBlock block, int place, @Nullable String makesRoomFor) {
        SlotRange from = block.range();
        block.moveTo(place);
        return new Shift(block, from, block.range(), makesRoomFor);
    }

    /** Its lightpath afterwards. */
    Lightpath applyTo(Lightpath lightpath, Grid grid) {
        List<Segment> all = new ArrayList<>(lightpath.segments());
        for (RoutedSegment routed : block.segments()) {
            Segment segment = all.get(routed.index());
            all.set(
                    routed.index(),
                    segment.withBlocks(segment.blocks().stream()
                            .map(old -> old.range().equals(from) ? grid.block(to.firstSlot(), to.slots()) : old)
                            .sorted(Comparator.comparingInt(Block::firstSlot))
                            .toList()));
        }
        return lightpath.replacingSegments(all);
    }
}
