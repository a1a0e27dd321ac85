package flexgrid.restoration;

import flexgrid.model.Objective;
import flexgrid.restoration.Channel.Freedom;
import flexgrid.restoration.SlotFitter.Fit;
import flexgrid.routing.Route;
import flexgrid.solver.problem.Bits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The other places of working legs in which a plan is as good: with the same cards and regenerators, and on no more links. Under the goal
 * of least spectrum they span no more slots.
 */
final class WorkingShifts {
    private final RestorationState state;
    private final SlotFitter slots;
    private final int endSlot;
    private final Map<Channel, List<List<LegRoute>>> ways = new HashMap<>();

    /** No leg is moved beyond a slot. */
    WorkingShifts(RestorationState state, SlotFitter slots, int endSlot) {
        this.state = state;
        this.slots = slots;
        this.endSlot = state.scenario.objective() == Objective.MIN_SPECTRUM
                ? Math.min(endSlot, state.spectrum.workingEndSlot())
                : endSlot;
    }

    /** Ask this while the channel is lit. */
    boolean canShift(Channel channel) {
        return (channel.freedom == Freedom.SLOTS || channel.freedom == Freedom.ROUTE)
                && channel.isLit()
                && !ways.computeIfAbsent(channel, this::waysOfLegs).contains(List.of());
    }

    private List<List<LegRoute>> waysOfLegs(Channel channel) {
        return channel.legs.stream().map(leg -> waysLike(channel, leg.way())).toList();
    }

    private List<LegRoute> waysLike(Channel channel, LegRoute own) {
        Card card = own.first();
        if (own.parts().stream().anyMatch(part -> !part.card().equals(card))) {
            return List.of();
        }
        long[] starts = new long[state.routes.words];
        Bits.set(starts, 0, 0, endSlot - card.slots() + 1);
        List<LegRoute.End> ends = own.regeneratorEnds();
        List<Integer> sites = ends.stream().map(LegRoute.End::node).toList();
        return Stream.concat(
                        Stream.of(own.route()),
                        channel.freedom == Freedom.ROUTE
                                ? state.routes.workingRoutes(channel.request).stream()
                                : Stream.empty())
                .distinct()
                .filter(route -> route.hops() <= own.route().hops())
                .flatMap(route -> state.routes.splits(channel.request, route, card, sites).stream())
                .filter(way -> way.regeneratorEnds().equals(ends))
                .map(way -> way.within(starts))
                .toList();
    }

    /** A leg of a channel that can shift and has been darkened, in slots that nothing uses in any cut; null if there are none. */
    @Nullable
    LitLeg along(Channel channel, int leg, Route route, Fit fit) {
        return ways(channel, leg).stream()
                .filter(way -> way.route().equals(route))
                .findFirst()
                .map(way -> slots.fitted(channel, SharedSpectrum.EVERY_CUT, way, fit))
                .orElse(null);
    }

    /** The routes that a leg of a channel which can shift may take. */
    List<LegRoute> ways(Channel channel, int leg) {
        return Objects.requireNonNull(ways.get(channel)).get(leg);
    }
}
