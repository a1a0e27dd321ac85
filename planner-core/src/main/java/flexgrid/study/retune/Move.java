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
 * A retune: one block of a lightpath goes to other slots of the same route. Those are free when its turn comes.
 *
 * @param backup whether the block is on the backup leg
 * @param segments its place among the lightpath's segments; two places if both legs have the same frequency
 * @param hitless whether the new block, with its guard, is clear of the old one, so that it can be lit before the old one
 *     goes dark
 * @param makesRoomFor the request that the move lets in, or null if it only joins up free spectrum
 */
public record Move(
        String request,
        boolean backup,
        List<Integer> segments,
        SlotRange from,
        SlotRange to,
        boolean hitless,
        @Nullable String makesRoomFor) {
    /** The lightpath after this move. */
    public Lightpath applyTo(Lightpath lightpath, Grid grid) {
        List<Segment> all = new ArrayList<>(lightpath.segments());
        for (int index : segments) {
            all.set(
                    index,
                    all.get(index)
                            .withBlocks(all.get(index).blocks().stream()
                                    .map(block ->
                                            block.range().equals(from) ? grid.block(to.firstSlot(), to.slots()) : block)
                                    .sorted(Comparator.comparingInt(Block::firstSlot))
                                    .toList()));
        }
        return lightpath.replacingSegments(all);
    }

    /** Such as "3 retunes (2 hitless)". */
    public static String summary(List<Move> moves) {
        return moves.size() + (moves.size() == 1 ? " retune (" : " retunes (")
                + moves.stream().filter(Move::hitless).count() + " hitless)";
    }

    /** Moves a block, and says how. */
    static Move make(HeldBlock block, int place, int guard, @Nullable String makesRoomFor) {
        SlotRange from = block.range();
        boolean hitless = !block.meets(place, block.slots(), guard);
        block.moveTo(place);
        return new Move(
                block.request(),
                block.segments().get(0).backup(),
                block.segments().stream().map(RoutedSegment::index).toList(),
                from,
                block.range(),
                hitless,
                makesRoomFor);
    }
}
