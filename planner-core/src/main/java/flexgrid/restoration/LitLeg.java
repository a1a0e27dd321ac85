package flexgrid.restoration;

import flexgrid.model.SlotRange;
import java.util.List;
import java.util.function.BiConsumer;

/** A leg with the blocks of each of its segments. */
record LitLeg(LegRoute way, List<List<SlotRange>> blocks) {
    void forEachBlock(BiConsumer<LegRoute.Part, SlotRange> action) {
        for (int i = 0; i < blocks.size(); i++) {
            for (SlotRange block : blocks.get(i)) {
                action.accept(way.parts().get(i), block);
            }
        }
    }

    /** Whether it lights some of these slots on a fibre. */
    boolean meets(int fibre, SlotRange range) {
        for (int i = 0; i < blocks.size(); i++) {
            for (int j = 0; j < blocks.get(i).size(); j++) {
                if (blocks.get(i).get(j).overlaps(range) && way.parts().get(i).uses(fibre)) {
                    return true;
                }
            }
        }
        return false;
    }
}
