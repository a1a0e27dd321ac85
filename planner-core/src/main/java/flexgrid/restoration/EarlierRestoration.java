package flexgrid.restoration;

import flexgrid.edit.Changes;
import flexgrid.model.Cut;
import flexgrid.model.CutPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.restoration.Channel.Hit;
import flexgrid.restoration.SlotFitter.Fit;
import flexgrid.routing.Route;
import flexgrid.solver.problem.Bits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Gives each hit the place that an earlier plan had for it, where that still holds. New working lightpaths move aside if they can. */
final class EarlierRestoration {
    private final RestorationState state;
    private final LegPlacer placer;
    private final WorkingShifts shifts;

    EarlierRestoration(RestorationState state, LegPlacer placer) {
        this.state = state;
        this.placer = placer;
        shifts = new WorkingShifts(state, placer.slots, state.scenario.grid().slots());
    }

    /** No hit has a place yet. */
    void keep(List<CutPlan> earlier, BooleanSupplier stop) {
        Map<Cut, Map<String, Lightpath>> byCut = new HashMap<>();
        earlier.forEach(cut -> byCut.put(cut.cut(), Changes.byRequest(cut.lightpaths())));
        Map<Hit, LitLeg> obstructed = new LinkedHashMap<>();
        for (int cut = 0; cut < state.routes.cuts.size() && !stop.getAsBoolean(); cut++) {
            Map<String, Lightpath> restored = byCut.getOrDefault(state.routes.cuts.get(cut), Map.of());
            for (Hit hit : state.hitsOf(cut)) {
                Optional.ofNullable(restored.get(hit.channel.request.id()))
                        .flatMap(lightpath -> place(hit, lightpath))
                        .filter(leg -> !kept(hit, leg))
                        .ifPresent(leg -> obstructed.put(hit, leg));
            }
            state.commit();
        }
        obstructed.forEach((hit, leg) -> {
            hit.lastWay = leg.way();
            if (!stop.getAsBoolean() && hit.channel.hits.contains(hit) && !keptMovingOthers(hit, leg)) {
                state.rollBack(0);
            }
            state.commit();
        });
    }

    /** Empty if the rules, the cards or the network no longer allow it. */
    private Optional<LitLeg> place(Hit hit, Lightpath earlier) {
        if (hit.leg >= earlier.legs().size()) {
            return Optional.empty();
        }
        List<Segment> segments = earlier.segments(earlier.legs().get(hit.leg));
        Route route = state.routes.network.follow(
                hit.working.way().route().node(0),
                segments.stream().flatMap(segment -> segment.route().stream()).toList());
        List<Integer> hops =
                segments.stream().map(segment -> segment.route().size()).toList();
        return Optional.ofNullable(hops.contains(0) ? null : route)
                .flatMap(known -> placer.detours(hit).exactly(known, hops))
                .map(way ->
                        new LitLeg(way, segments.stream().map(Segment::ranges).toList()))
                .filter(leg -> IntStream.range(0, hops.size())
                        .allMatch(i ->
                                suits(leg.way().parts().get(i), leg.blocks().get(i))));
    }

    private boolean suits(LegRoute.Part part, List<SlotRange> blocks) {
        return blocks.size() == 1
                && blocks.get(0).slots() == part.card().slots()
                && blocks.get(0).firstSlot() >= 0
                && Bits.nextSet(part.starts(), blocks.get(0).firstSlot())
                        == blocks.get(0).firstSlot();
    }

    private boolean kept(Hit hit, LitLeg leg) {
        if (!placer.slots.isFree(hit.channel, hit.cut, leg)) {
            return false;
        }
        int mark = state.mark();
        state.place(hit, leg);
        if (state.equipment.lack(leg.way().route()) != null) {
            state.rollBack(mark);
            return false;
        }
        hit.earlier = leg;
        return true;
    }

    private boolean keptMovingOthers(Hit hit, LitLeg leg) {
        Set<Channel> inTheWay = new LinkedHashSet<>();
        leg.forEachBlock((part, block) -> {
            for (int fibre : part.fibres()) {
                inTheWay.addAll(state.workingIn(fibre, state.guarded(block)));
            }
        });
        inTheWay.removeIf(
                other -> other.hits.stream().anyMatch(Hit::isKept) || other == hit.channel || !shifts.canShift(other));
        inTheWay.forEach(state::darken);
        return kept(hit, leg) && inTheWay.stream().allMatch(this::litElsewhere);
    }

    private boolean litElsewhere(Channel channel) {
        List<LitLeg> legs = new ArrayList<>();
        for (int leg = 0; leg < channel.planned.size(); leg++) {
            LitLeg shifted =
                    shifts.along(channel, leg, channel.planned.get(leg).way().route(), Fit.LOWEST);
            if (shifted == null) {
                return false;
            }
            legs.add(shifted);
        }
        return state.light(channel, legs).isEmpty() && state.sitesHold(legs);
    }
}
