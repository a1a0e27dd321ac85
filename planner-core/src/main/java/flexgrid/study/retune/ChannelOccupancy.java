package flexgrid.study.retune;

import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.UsableSpectrum;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import flexgrid.solver.problem.CountedResource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The channels and the reserved slots on each fibre. Fibres are numbered as the arcs of a {@link Network}. */
final class ChannelOccupancy {
    final int slots;
    final int guard;
    private final List<List<Channel>> channels = new ArrayList<>();
    private final BitSet[] reservedByLink;
    private final int[] litSlots;

    /** How many more carriers each node can regenerate. */
    private final long[] spareRegenerators;
    /** With no one-way traffic a link's two fibres are alike, and the first stands for both. */
    private final boolean directed;
    /** The channels and slots that all counts of conflicts have looked at. Searches are limited by this, so that they repeat. */
    private long work;

    ChannelOccupancy(Scenario scenario, Network network) {
        slots = scenario.grid().slots();
        guard = scenario.grid().guardSlots();
        directed = scenario.requests().stream().anyMatch(Request::oneWay);
        litSlots = new int[2 * network.links()];
        IntStream.range(0, litSlots.length).forEach(fibre -> channels.add(new ArrayList<>()));
        spareRegenerators = scenario.topology().nodes().stream()
                .mapToLong(Node::regenerators)
                .toArray();
        UsableSpectrum usable = UsableSpectrum.of(scenario);
        reservedByLink = new BitSet[network.links()];
        Arrays.setAll(reservedByLink, link -> usable.excludedOn(network.linkId(link)));
    }

    /** The fibres that a request lights on a route. */
    int[] of(Route route, Request request) {
        if (!directed) {
            return Arrays.stream(route.arcs()).map(this::ofArc).toArray();
        }
        return request.oneWay() ? route.arcs() : route.arcsBothWays();
    }

    int ofArc(int arc) {
        return directed ? arc : Arcs.forward(Arcs.link(arc));
    }

    int count() {
        return litSlots.length;
    }

    long work() {
        return work;
    }

    List<Channel> on(int fibre) {
        return channels.get(fibre);
    }

    BitSet reserved(int fibre) {
        return reservedByLink[Arcs.link(fibre)];
    }

    void add(Channel channel) {
        for (int fibre : channel.fibres) {
            channels.get(fibre).add(channel);
            litSlots[fibre] += channel.slots;
        }
    }

    void remove(Channel channel) {
        for (int fibre : channel.fibres) {
            channels.get(fibre).remove(channel);
            litSlots[fibre] -= channel.slots;
        }
    }

    void regenerate(int node, int carriers) {
        spareRegenerators[node] -= carriers;
    }

    /** Takes the regenerators of an option. */
    void regenerate(ServiceOption option) {
        IntStream.range(0, spareRegenerators.length)
                .forEach(node ->
                        regenerate(node, CountedResource.REGENERATORS.units(option.candidate(), option.level(), node)));
    }

    boolean hasRegenerators(ServiceOption option) {
        return IntStream.range(1, option.candidate().segments())
                .map(segment -> option.candidate().route(segment).node(0))
                .allMatch(node -> CountedResource.REGENERATORS.units(option.candidate(), option.level(), node)
                        <= Math.max(0, spareRegenerators[node]));
    }

    /** Retunes keep every fibre's load, so none can make room on a fibre that has too few slots left. */
    boolean couldHold(int[] route, int width) {
        for (int fibre : route) {
            BitSet reserved = reserved(fibre);
            int guards = on(fibre).size();
            for (int slot = reserved.nextSetBit(0);
                    slot >= 0;
                    slot = reserved.nextSetBit(reserved.nextClearBit(slot))) {
                guards--;
            }
            if ((long) litSlots[fibre] + reserved.cardinality() + width + (long) guard * Math.max(0, guards) > slots) {
                return false;
            }
        }
        return true;
    }

    /** What is in the way of a block on a route, for each place where it can be tuned. {@code own} is the channel that would move there. */
    ConflictCounts conflicts(int[] route, int width, @Nullable BitSet tuned, @Nullable Channel own) {
        long mark = ++work;
        if (own != null) {
            own.conflicts = mark;
        }
        List<Channel> met = new ArrayList<>();
        BitSet reserved = new BitSet();
        for (int fibre : route) {
            reserved.or(reserved(fibre));
            work += on(fibre).size();
            for (Channel channel : on(fibre)) {
                if (channel.conflicts != mark) {
                    channel.conflicts = mark;
                    met.add(channel);
                }
            }
        }
        work += slots;
        return new ConflictCounts(slots, guard, width, met, reserved, tuned);
    }
}
