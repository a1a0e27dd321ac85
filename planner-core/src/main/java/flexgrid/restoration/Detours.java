package flexgrid.restoration;

import flexgrid.edit.RequestEdits;
import flexgrid.model.Grid;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.SlotRange;
import flexgrid.restoration.Channel.Hit;
import flexgrid.restoration.LegRoute.Part;
import flexgrid.routing.Arcs;
import flexgrid.routing.Route;
import flexgrid.routing.RoutePair;
import flexgrid.solver.problem.Bits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The routes on which the transceivers at a leg's ends could light it again after one cut, whatever else is lit. */
final class Detours {
    /** Of the card at its start. */
    final CardReach reach;
    /** The links that are cut, or that its rules avoid. */
    final BitSet banned;
    /** The links of what still carries its traffic: its other leg, or the other paths of its services. A second cut should not take both. */
    final BitSet surviving = new BitSet();
    /** The slots at which it may start: in its band, or just its own if one transceiver feeds both legs. */
    final long[] starts;

    final long maxMetres;

    private final LegRoutes routes;
    private final Hit hit;
    private final Request request;
    private final LegRoute working;
    private @Nullable List<LegRoute> listed;

    /** The length is the most that its services allow. */
    Detours(LegRoutes routes, Grid grid, Hit hit, long serviceMetres) {
        this.routes = routes;
        this.hit = hit;
        request = hit.channel.request;
        working = hit.working.way();
        reach = routes.reach(request, working.first());
        maxMetres = Math.min(serviceMetres, request.rules().maxMetres());
        BitSet cut = routes.links(routes.cutLinks.get(hit.cut));
        banned = routes.links(request.rules().avoidLinks());
        banned.or(cut);
        for (String node : request.rules().avoidNodes()) {
            for (int arc : routes.network.arcsFrom(routes.network.node(node))) {
                banned.set(Arcs.link(arc));
            }
        }
        List<List<String>> paths = new ArrayList<>(hit.channel.otherPaths);
        if (hit.channel.legs.size() > 1) {
            paths.add(hit.channel.legs.get(1 - hit.leg).way().route().linkIds());
        }
        for (List<String> path : paths) {
            BitSet links = routes.links(path);
            if (!links.intersects(cut)) {
                surviving.or(links);
            }
        }
        starts = starts(grid);
    }

    private long[] starts(Grid grid) {
        List<SlotRange> blocks = new ArrayList<>();
        hit.working.blocks().forEach(blocks::addAll);
        long[] kept = new long[routes.words];
        int spare = blocks.get(0).slots() - working.first().slots();
        if (!hit.channel.hasSameFrequency()) {
            SlotRange band = grid.gaps().isEmpty()
                    ? new SlotRange(0, grid.slots())
                    : Restoration.band(
                            grid,
                            working.parts().stream()
                                    .map(part -> part.card().mode())
                                    .toList(),
                            blocks);
            Bits.set(kept, 0, band.firstSlot(), band.endSlot());
        } else if (blocks.size() == 1 && spare % 2 == 0) {
            int first = blocks.get(0).firstSlot() + spare / 2;
            Bits.set(kept, 0, first, first + 1);
        }
        return kept;
    }

    /** A backup need not pass the via sites. */
    List<String> via() {
        return hit.leg == 0 ? request.rules().via() : List.of();
    }

    RouteRules rules() {
        RouteRules rules =
                RequestEdits.alsoAvoiding(request, routes.cutLinks.get(hit.cut)).rules();
        return (maxMetres < rules.maxMetres() ? rules.withMaxKm(maxMetres / 1000.0) : rules).withVia(via());
    }

    /** The short ones. */
    List<LegRoute> listed() {
        if (listed == null) {
            RouteRules rules = rules();
            Set<Route> all = new LinkedHashSet<>(routes.shortRoutes(request, rules));
            if (!surviving.isEmpty()) {
                List<String> apart =
                        surviving.stream().mapToObj(routes.network::linkId).toList();
                all.addAll(routes.shortRoutes(
                        request,
                        RequestEdits.alsoAvoiding(request.withRules(rules), apart)
                                .rules()));
            }
            listed = all.stream().flatMap(route -> along(route).stream()).toList();
        }
        return listed;
    }

    /** Those on the shortest route that shares no link with the working leg, and so will do after most of its cuts. */
    List<LegRoute> apartFromWorking() {
        List<String> avoided = Stream.concat(
                        working.route().linkIds().stream(), surviving.stream().mapToObj(routes.network::linkId))
                .toList();
        return routes.shortest(
                        request,
                        RequestEdits.alsoAvoiding(request.withRules(rules()), avoided)
                                .rules())
                .flatMap(route -> along(route).stream())
                .toList();
    }

    /** Whether a route of this leg after another cut will do after this one, apart from all that survives. */
    boolean allowsToo(Route route) {
        for (int link : route.links()) {
            if (banned.get(link) || surviving.get(link)) {
                return false;
            }
        }
        return route.metres() <= maxMetres;
    }

    /** The ways to light a route that obeys the rules. */
    List<LegRoute> along(Route route) {
        Optional<Part> whole = working.parts().size() == 1 || working.first().equals(working.last())
                ? reach.part(route)
                : Optional.empty();
        if (whole.isPresent()) {
            return List.of(adapted(LegRoute.of(route, List.of(whole.get()))));
        }
        return hit.channel.hasSameFrequency()
                ? List.of()
                : routes
                        .regenerated(
                                request,
                                route,
                                working.first(),
                                working.last(),
                                working.regeneratorEnds().stream()
                                        .map(LegRoute.End::node)
                                        .toList())
                        .stream()
                        .map(this::adapted)
                        .toList();
    }

    /** Any route, in segments of so many links; empty if it breaks a rule, or a card does not reach. */
    Optional<LegRoute> exactly(Route route, List<Integer> hops) {
        int most = hit.channel.hasSameFrequency()
                ? 0
                : Objects.requireNonNullElse(request.rules().maxRegenerators(), Integer.MAX_VALUE);
        if (route.node(route.hops()) != routes.network.node(request.to())
                || !routes.query(request, rules()).permits(new RoutePair(route, null))
                || hops.size() - 1 > most
                || (hops.size() == 1 && !working.first().equals(working.last()))) {
            return Optional.empty();
        }
        List<Part> parts = new ArrayList<>();
        for (int i = 0, from = 0; i < hops.size(); from += hops.get(i++)) {
            (i == hops.size() - 1 ? routes.reach(request, working.last()) : reach)
                    .part(route.part(from, from + hops.get(i)))
                    .ifPresent(parts::add);
        }
        return parts.size() < hops.size() ? Optional.empty() : Optional.of(adapted(LegRoute.of(route, parts)));
    }

    /** A way in the place of the working leg. */
    LegRoute adapted(LegRoute way) {
        return way.within(starts).replacing(working, surviving);
    }
}
