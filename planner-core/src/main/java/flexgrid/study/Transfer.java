package flexgrid.study;

import flexgrid.model.Block;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Transmission;
import flexgrid.optics.Margins;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Carries a plan's lightpaths over to another scenario, at the same frequencies. They need not be valid there. */
public final class Transfer {
    private final Grid from;
    private final Grid to;
    private final Map<String, Mode> modes = new HashMap<>();
    /** A fixed grid's channel holds its guard, which must be left free on a grid that counts guards apart. */
    private final long innerGuardMHz;

    private Transfer(Grid from, Scenario target) {
        this.from = from;
        to = target.grid();
        target.usableModes().forEach(mode -> modes.put(mode.name(), mode));
        innerGuardMHz = from.slotMHz() > to.slotMHz() ? Math.max(0, Regrid.guardMHz(to) - Regrid.guardMHz(from)) : 0;
    }

    /** Leaves out the lightpaths whose request is not in the target, or that lie outside its band. */
    public static List<Lightpath> of(CaseResult source, Scenario target) {
        Transfer transfer = new Transfer(source.scenario().grid(), target);
        Map<String, Request> requests = target.requestsById();
        List<Lightpath> carried = new ArrayList<>();
        for (Lightpath lightpath : source.plan().lightpaths()) {
            Request request = requests.get(lightpath.request());
            if (request != null) {
                List<Segment> segments = lightpath.segments().stream()
                        .map(segment -> transfer.segment(segment, request))
                        .toList();
                if (segments.stream().noneMatch(segment -> segment.blocks().isEmpty())) {
                    carried.add(Margins.removedFrom(lightpath.replacingSegments(segments))
                            .withNarrowed(null));
                }
            }
        }
        return carried;
    }

    /** The new slots that lie inside the old blocks, but no more than the request can use. */
    private Segment segment(Segment segment, Request request) {
        Transmission sent = segment.transmission();
        Mode mode = sent == null ? null : modes.get(sent.mode());
        long wanted = Integer.MAX_VALUE;
        int grain = 1;
        if (request.demand() instanceof Demand.Width width) {
            wanted = width.widestSlots();
            grain = width.stepSlots();
        } else if (sent != null && mode != null && !request.pinned()) {
            grain = to.slotsFor(mode.widthMHz());
            wanted = (long) sent.carriers() * grain;
        }
        List<Block> blocks = new ArrayList<>();
        for (Block block : segment.blocks()) {
            long first = -Math.floorDiv(to.startMHz() - from.edgeMHz(block.firstSlot()), to.slotMHz());
            long end = Math.floorDiv(from.edgeMHz(block.endSlot()) - innerGuardMHz - to.startMHz(), to.slotMHz());
            long slots = Math.min(wanted, end - first) / grain * grain;
            if (slots > 0 && first >= 0 && first + slots <= to.slots()) {
                blocks.add(to.block((int) first, (int) slots));
                wanted -= slots;
            }
        }
        return segment.withBlocks(blocks);
    }
}
