package flexgrid.client;

import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.optics.Carriers;
import flexgrid.optics.FreeRegenerators;
import flexgrid.optics.HeldBlock;
import flexgrid.optics.SlotOccupancy;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import flexgrid.solver.engine.SiteRoom;
import flexgrid.solver.problem.AddDrops;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Pins regenerated trunks in the lowest free slots, since only a pin can give each segment of a request its mode. */
final class SegmentPins {
    private final Network network;
    private final Scenario scenario;
    private final SlotOccupancy occupancy;
    private final int[] freeRegenerators;
    private @Nullable AddDrops addDrops;

    /** With the lightpaths that stay, and a scenario that has their requests. */
    SegmentPins(Network network, Scenario scenario, List<Lightpath> staying) {
        this.network = network;
        this.scenario = scenario;
        occupancy = new SlotOccupancy(scenario, staying);
        addDrops = SiteRoom.beside(scenario, staying).map(SiteRoom::addDrops).orElse(null);
        freeRegenerators = FreeRegenerators.beside(scenario, network, staying);
    }

    /** The trunk with slots on each of these segments; or as it is, if one has no free block or no regenerator. */
    Request pinned(Request trunk, List<PinnedSegment> segments) {
        List<PinnedSegment> pinned = new ArrayList<>();
        List<HeldBlock> blocks = new ArrayList<>();
        List<Integer> sites = new ArrayList<>();
        int node = network.node(trunk.from());
        AddDrops withTrunk = addDrops == null ? null : addDrops.copy();
        for (PinnedSegment segment : segments) {
            Mode mode = scenario.usableModes().stream()
                    .filter(each -> each.name().equals(segment.mode()))
                    .findFirst()
                    .orElseThrow();
            int[] fibres = occupancy.fibres(network.nodeId(node), segment.route(), false);
            int slots = scenario.grid().slotsFor(mode.widthMHz());
            Route route = Objects.requireNonNull(network.follow(node, segment.route()));
            int first =
                    occupancy
                            .conflicts(fibres, slots, Carriers.firstSlots(scenario.grid(), mode, 1), null)
                            .freePlaces()
                            .stream()
                            .filter(place ->
                                    withTrunk == null || withTrunk.contendedSite(route, false, place, slots, 1) < 0)
                            .findFirst()
                            .orElse(-1);
            if (first < 0 || (!pinned.isEmpty() && freeRegenerators[node] < 1)) {
                return trunk;
            }
            if (withTrunk != null) {
                withTrunk.add(route, false, first, slots, 1);
            }
            SlotRange range = new SlotRange(first, slots);
            pinned.add(segment.withPin(List.of(range)));
            blocks.add(new HeldBlock(trunk.id(), List.of(), fibres, range, true));
            sites.add(node);
            node = route.node(route.hops());
        }
        blocks.forEach(occupancy::add);
        addDrops = withTrunk;
        sites.stream().skip(1).forEach(site -> freeRegenerators[site]--);
        return trunk.withSegments(pinned).withToBuild(true);
    }
}
