package flexgrid.design;

import flexgrid.design.DesignDemand.Way;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.optics.ModeSelector;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RouteQuery;
import flexgrid.routing.RouteTest;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the demands of a scenario. */
final class DesignDemands {
    private static final long LONGEST_METRES = 40_000_000;

    private record Bundle(
            String from,
            String to,
            @Nullable Disjointness protection,
            @Nullable Double maxLatencyMs,
            boolean switched) {}

    private record WaysKey(Demand demand, boolean oneWay) {}

    private final Scenario scenario;
    private final Network network;
    private final ModeSelector modes;
    private final BitSet none = new BitSet();
    private final BitSet regenerating;
    private final Map<String, Long> reaches = new HashMap<>();
    private final Map<WaysKey, List<Way>> ways = new HashMap<>();

    DesignDemands(Scenario scenario, Network network) {
        this.scenario = scenario;
        this.network = network;
        modes = new ModeSelector(scenario, scenario.requests());
        regenerating = nodes(node -> node.regenerators() > 0);
    }

    DesignDemand of(Request request) {
        Protection protection = request.protection();
        boolean transparent = Objects.equals(request.rules().maxRegenerators(), 0)
                || (protection != null && protection.sameFrequency());
        List<Way> own = request.pinned()
                ? List.of(pinned(request))
                : ways.computeIfAbsent(new WaysKey(request.demand(), request.oneWay()), key -> ways(request));
        return demand(request, own, transparent || request.pinned() ? none : regenerating);
    }

    /** Services that can be switched share carriers with others, and so pay for just their part of one. */
    List<DesignDemand> ofServices() {
        BitSet switching = nodes(node -> node.siteSwitch() != null);
        Map<Bundle, BigDecimal> bundles = new LinkedHashMap<>();
        for (Service service : scenario.services()) {
            boolean inOrder = service.from().compareTo(service.to()) < 0;
            bundles.merge(
                    new Bundle(
                            inOrder ? service.from() : service.to(),
                            inOrder ? service.to() : service.from(),
                            service.protection(),
                            service.maxLatencyMs(),
                            !switching.isEmpty() && !Objects.equals(service.maxSwitches(), 0)),
                    service.gbps(),
                    BigDecimal::add);
        }
        switching.or(regenerating);
        List<DesignDemand> demands = new ArrayList<>();
        bundles.forEach((bundle, sum) -> {
            double gbps = sum.doubleValue();
            Request request = Request.of("", bundle.from(), bundle.to(), Demand.gbps(gbps, gbps, 1))
                    .withRules(RouteRules.NONE.withMaxLatencyMs(bundle.maxLatencyMs()))
                    .withProtection(bundle.protection() == null ? null : Protection.of(bundle.protection()));
            Stream<Way> all = scenario.usableModes().stream().map(mode -> {
                double carriers = gbps / mode.gbps().doubleValue();
                return way(
                        mode,
                        bundle.switched() ? carriers : Math.ceil(carriers),
                        modes.limits().limit(mode, false),
                        false);
            });
            demands.add(demand(request, undominated(all), bundle.switched() ? switching : regenerating));
        });
        return demands;
    }

    private DesignDemand demand(Request request, List<Way> own, BitSet stops) {
        RouteRules rules = request.rules();
        BitSet barred = new BitSet();
        rules.avoidLinks().forEach(id -> barred.set(network.link(id)));
        rules.avoidNodes()
                .forEach(id ->
                        Arrays.stream(network.arcsFrom(network.node(id))).forEach(arc -> barred.set(Arcs.link(arc))));
        boolean plain = request.protection() == null
                && request.route().isEmpty()
                && rules.via().isEmpty()
                && rules.maxMetres() == Long.MAX_VALUE
                && own.stream().allMatch(way -> way.limit().test() == null);
        return new DesignDemand(request, RouteQuery.of(network, request), own, stops, barred, plain);
    }

    /** A live channel needs no margin, and has at least one segment in the cheapest mode that it may have. */
    private Way pinned(Request request) {
        double least = modes.permitted(request).stream()
                .mapToDouble(mode -> modes.minCarriers(request, mode) * cost(mode))
                .min()
                .orElse(0);
        int slots = request.pin().stream().mapToInt(range -> range.slots()).sum();
        return new Way(request.hasSegments() ? 0 : least, slots, Long.MAX_VALUE, RouteLimit.NONE);
    }

    private List<Way> ways(Request request) {
        if (request.demand() instanceof Demand.Width width) {
            return List.of(new Way(
                    0, width.widestSlots(), Long.MAX_VALUE, modes.limits().limitOfWidth(request, width.widestSlots())));
        }
        return undominated(modes.permitted(request).stream().map(mode -> {
            int carriers = modes.minCarriers(request, mode);
            return way(mode, carriers, modes.limits().limit(mode, carriers, request.oneWay()), request.oneWay());
        }));
    }

    private Way way(Mode mode, double carriers, RouteLimit limit, boolean oneWay) {
        return new Way(
                carriers * cost(mode),
                carriers * scenario.grid().slotsFor(mode.widthMHz()),
                reaches.computeIfAbsent(
                        mode.name(), name -> usualReachMetres(modes.limits().signalLimit(mode, oneWay))),
                limit);
    }

    private static double cost(Mode mode) {
        return Objects.requireNonNullElse(mode.cost(), BigDecimal.ZERO).doubleValue();
    }

    private long usualReachMetres(RouteLimit limit) {
        RouteTest test = limit.test();
        if (test == null) {
            return limit.maxMetres();
        }
        double allMetres = Arrays.stream(network.lengthWeights()).sum();
        double[] perMetre = Stream.of(test.arcFigures())
                .mapToDouble(figures ->
                        Arrays.stream(figures).filter(Double::isFinite).sum() / allMetres)
                .toArray();
        long reach = 0;
        for (long step = Long.highestOneBit(LONGEST_METRES); step > 0; step /= 2) {
            long further = reach + step;
            reach = test.mayPass(
                            Arrays.stream(perMetre).map(each -> each * further).toArray())
                    ? further
                    : reach;
        }
        return Math.min(reach, limit.maxMetres());
    }

    /** Leaves out a way if one that goes by length alone costs no more and reaches as far. */
    private static List<Way> undominated(Stream<Way> all) {
        List<Way> kept = new ArrayList<>();
        Comparator<Way> order = Comparator.comparingDouble(Way::cost)
                .thenComparingLong(way -> -way.reachMetres())
                .thenComparingDouble(Way::slots);
        for (Way way : all.sorted(order).toList()) {
            if (kept.stream()
                    .noneMatch(other -> other.limit().test() == null
                            && other.reachMetres() >= way.limit().maxMetres())) {
                kept.add(way);
            }
        }
        return List.copyOf(kept);
    }

    private BitSet nodes(Predicate<Node> wanted) {
        BitSet nodes = new BitSet();
        scenario.topology().nodes().stream().filter(wanted).forEach(node -> nodes.set(network.node(node.id())));
        return nodes;
    }
}
