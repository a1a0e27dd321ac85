package flexgrid.migration;

import static java.util.Objects.requireNonNull;

import flexgrid.model.DisjointPair;
import flexgrid.model.Lightpath;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.ServicePath;
import flexgrid.optics.HeldBlock;
import flexgrid.optics.SlotOccupancy;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import flexgrid.routing.RoutedSegment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The network between two steps. Not thread-safe. */
final class LitNetwork {
    final Scenario scenario;
    final Network network;
    final Map<String, Request> requests;
    final SlotOccupancy fibres;
    final LitSites sites;
    final Ridership riders;
    final Parking parking;

    /** Only those that change, in the order of the plans. */
    final Map<String, ChannelMover> channels = new LinkedHashMap<>();

    final Map<String, ServiceMover> services = new LinkedHashMap<>();

    private final Map<String, Lightpath> lit = new HashMap<>();
    private final Map<String, List<HeldBlock>> held = new HashMap<>();
    private final Map<String, List<DisjointPair>> pairs = new HashMap<>();

    LitNetwork(Transition transition) {
        scenario = transition.scenario();
        network = new Network(scenario.topology());
        requests = scenario.requestsById();
        fibres = new SlotOccupancy(scenario, List.of());
        sites = new LitSites(transition, network);
        riders = new Ridership(transition, this);
        parking = new Parking(this);
        for (DisjointPair pair : scenario.disjointPairs()) {
            Stream.of(pair.first(), pair.second())
                    .forEach(id ->
                            pairs.computeIfAbsent(id, key -> new ArrayList<>()).add(pair));
        }
        transition.before().forEach(lightpath -> put(lightpath.request(), lightpath));
        Map<String, ServicePath> goals = new LinkedHashMap<>();
        transition.pathsAfter().forEach(path -> goals.put(path.service(), path));
        for (ServicePath path : transition.pathsBefore()) {
            ServicePath goal = goals.remove(path.service());
            if (!path.equals(goal)) {
                services.put(path.service(), new ServiceMover(this, path.service(), path, goal));
            }
        }
        goals.forEach((id, goal) -> services.put(id, new ServiceMover(this, id, null, goal)));
    }

    /** Has some requests head for their goals, from where they are. One that has none is to go. */
    void headFor(Collection<String> ids, Map<String, Lightpath> goals) {
        channels.clear();
        for (String id : ids) {
            ChannelMover mover = new ChannelMover(this, id, lit.get(id), goals.get(id));
            if (!mover.done()) {
                channels.put(id, mover);
            }
        }
        parking.forgetGoals();
    }

    Request request(String id) {
        return requireNonNull(requests.get(id));
    }

    @Nullable
    Lightpath lightpath(String id) {
        return lit.get(id);
    }

    void put(String id, @Nullable Lightpath lightpath) {
        Lightpath old = lightpath == null ? lit.remove(id) : lit.put(id, lightpath);
        if (old != null) {
            requireNonNull(held.remove(id)).forEach(fibres::remove);
            sites.take(request(id), old, -1);
        }
        if (lightpath != null) {
            List<HeldBlock> blocks = blocks(lightpath);
            blocks.forEach(fibres::add);
            held.put(id, blocks);
            sites.take(request(id), lightpath, 1);
        }
    }

    List<HeldBlock> heldBy(String id) {
        return held.getOrDefault(id, List.of());
    }

    List<RoutedSegment> segments(Lightpath lightpath) {
        return RoutedSegment.of(
                id -> scenario.topology().links().get(network.link(id)), request(lightpath.request()), lightpath);
    }

    /** What a lightpath would hold. */
    List<HeldBlock> blocks(Lightpath lightpath) {
        return fibres.blocksOf(request(lightpath.request()), lightpath);
    }

    Route route(String id, List<String> links) {
        return requireNonNull(network.follow(network.node(request(id).from()), links));
    }

    /** The requests whose working routes are too near that of a lightpath, if they are in a disjoint pair with it. */
    Stream<String> partnersMet(Lightpath lightpath) {
        String id = lightpath.request();
        return pairs.getOrDefault(id, List.of()).stream().flatMap(pair -> {
            Lightpath other = lit.get(pair.first().equals(id) ? pair.second() : pair.first());
            return other == null
                            || route(id, lightpath.working().route())
                                    .disjointFrom(
                                            route(
                                                    other.request(),
                                                    other.working().route()),
                                            pair.disjoint())
                    ? Stream.empty()
                    : Stream.of(other.request());
        });
    }

    /** The movers of those of some lightpaths that change. */
    Stream<Mover<?>> channelsAmong(Stream<String> ids) {
        return ids.<Mover<?>>map(channels::get).filter(Objects::nonNull);
    }

    Stream<Mover<?>> servicesAmong(Stream<String> ids) {
        return ids.<Mover<?>>map(services::get).filter(Objects::nonNull);
    }
}
