package flexgrid.study.retune;

import static java.util.Objects.requireNonNull;

import flexgrid.edit.Changes;
import flexgrid.migration.Migration;
import flexgrid.migration.Step;
import flexgrid.migration.Transition;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the shifts of a search leave the channels, and the steps that take them there. */
public final class RetunedChannels {
    private final List<Lightpath> before;
    private final Map<String, Lightpath> lightpaths;

    /** The lightpaths that change to let one request in, or in one shift. */
    private final List<List<Lightpath>> stages = new ArrayList<>();

    private final List<@Nullable String> purposes = new ArrayList<>();

    RetunedChannels(List<Lightpath> before, List<Shift> shifts, Grid grid) {
        this.before = before;
        lightpaths = Changes.byRequest(before);
        String open = null;
        for (Shift shift : shifts) {
            Lightpath moved =
                    shift.applyTo(requireNonNull(lightpaths.get(shift.block().request())), grid);
            lightpaths.put(moved.request(), moved);
            // A step would take all blocks of a leg at once, and a move is one block.
            boolean alone =
                    moved.segments().size() > 1 || moved.working().blocks().size() > 1;
            if (alone || open == null || !open.equals(shift.makesRoomFor())) {
                stages.add(new ArrayList<>());
            }
            stages.get(stages.size() - 1).add(moved);
            purposes.add(shift.makesRoomFor());
            open = alone ? null : shift.makesRoomFor();
        }
    }

    public List<Lightpath> before() {
        return before;
    }

    /** Afterwards, by request. */
    public Map<String, Lightpath> lightpaths() {
        return lightpaths;
    }

    /**
     * The moves in an order in which they can be made, with what each does to traffic. A stage has as many steps as shifts, since the search
     * has found such an order.
     *
     * @param transition from {@link #before} to {@link #lightpaths}
     */
    public List<Move> moves(Transition transition, Runnable checkpoint) {
        List<Step> steps = stages.isEmpty()
                ? List.of()
                : Migration.through(transition, stages, checkpoint).steps();
        return IntStream.range(0, steps.size())
                .mapToObj(i -> Move.of((Step.OfChannel) steps.get(i), purposes.get(i)))
                .toList();
    }
}
