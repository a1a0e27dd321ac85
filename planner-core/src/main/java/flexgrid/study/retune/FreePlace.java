package flexgrid.study.retune;

import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.SlotOccupancy;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RouteQuery;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether a request fits among live channels on any route at all. The first slots at which its block is free are flooded
 * from one end over the whole network, and a route is then sought for each slot that reaches the other end.
 *
 * @param pinned the request, pinned to a place that was found; or null
 * @param impossible whether it is proved that there is no place
 */
public record FreePlace(@Nullable Request pinned, boolean impossible) {
    static FreePlace find(
            Scenario scenario,
            ServiceOptions options,
            Network network,
            SlotOccupancy fibres,
            Predicate<ServiceOption> hasEquipment,
            Request request) {
        boolean reached = false;
        for (int width : options.leastWidths()) {
            BitSet[] free = new BitSet[2 * network.links()];
            Arrays.setAll(
                    free,
                    arc -> fibres.conflicts(
                                    fibres.fibres(new int[] {arc}, request.oneWay()),
                                    width,
                                    fibres.fixedGrid().on(Arcs.link(arc)).firstSlotsOfWidth(width),
                                    null)
                            .freePlaces());
            BitSet places = flood(network, free, request, fibres.grid().slots());
            reached |= !places.isEmpty();
            for (int place = places.nextSetBit(0); place >= 0; place = places.nextSetBit(place + 1)) {
                int first = place;
                Optional<ServiceOption> option = optionsAt(options, network, free, request, place)
                        .filter(found -> found.fitsAt(first, width) && hasEquipment.test(found))
                        .findFirst();
                if (option.isPresent()) {
                    return new FreePlace(
                            option.get()
                                    .pinnedAt(Collections.nCopies(
                                            option.get().candidate().segments(), place)),
                            false);
                }
            }
        }
        return new FreePlace(null, !reached && scenario.contiguous() && !options.mayBeRegenerated());
    }

    /** The places that are free all along some walk between the request's ends. */
    private static BitSet flood(Network network, BitSet[] free, Request request, int slots) {
        List<List<Integer>> arcsFrom = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(network.nodes())
                .toList();
        IntStream.range(0, free.length)
                .forEach(arc -> arcsFrom.get(network.tail(arc)).add(arc));
        BitSet[] reaching = Stream.generate(BitSet::new).limit(network.nodes()).toArray(BitSet[]::new);
        Deque<Integer> grown = new ArrayDeque<>(List.of(network.node(request.from())));
        reaching[grown.element()].set(0, slots);
        while (!grown.isEmpty()) {
            int node = grown.remove();
            for (int arc : arcsFrom.get(node)) {
                BitSet gained = (BitSet) reaching[node].clone();
                gained.and(free[arc]);
                gained.andNot(reaching[network.head(arc)]);
                if (!gained.isEmpty()) {
                    reaching[network.head(arc)].or(gained);
                    grown.add(network.head(arc));
                }
            }
        }
        return reaching[network.node(request.to())];
    }

    /** The shortest routing that obeys the request's rules and is free at one place. */
    private static Stream<ServiceOption> optionsAt(
            ServiceOptions options, Network network, BitSet[] free, Request request, int place) {
        double[] weights = network.lengthWeights();
        double barred = Arrays.stream(weights).sum();
        Arrays.setAll(weights, arc -> weights[arc] + (free[arc].get(place) ? 0 : barred));
        return new RouteFinder(network, weights)
                .find(RouteQuery.of(network, request), RouteLimit.NONE, 1).routes().stream()
                        .filter(routing -> routing.legs().stream()
                                .flatMapToInt(route -> Arrays.stream(route.arcs()))
                                .allMatch(arc -> free[arc].get(place)))
                        .flatMap(routing -> options.on(routing).stream());
    }
}
