package flexgrid;

import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.FrequencyBand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.physics.Decibels;
import flexgrid.physics.ReferenceChannel;
import flexgrid.physics.SignalQuality;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every way to carry one request of a tiny scenario in an empty network, for {@link BruteForce}. */
final class BruteForceWays {
    /** One way to serve a request: the slots lit on each fibre, the same with the guard above them, and the profit. */
    record Way(
            List<String> route,
            Map<String, Integer> guarded,
            int top,
            BigDecimal profit,
            BigDecimal cost,
            Map<String, Integer> regenerated,
            int firstCarriers,
            int slots,
            List<BruteForceSites.Lit> lit) {
        /** With a further segment after a site, or with a backup if the site is null. */
        Way and(Way other, String site, int carriers) {
            Map<String, Integer> fibres = new HashMap<>(guarded);
            fibres.putAll(other.guarded);
            Map<String, Integer> sites = new HashMap<>(regenerated);
            other.regenerated.forEach((node, count) -> sites.merge(node, count, Integer::sum));
            if (site != null) {
                sites.merge(site, carriers, Integer::sum);
            }
            return new Way(
                    site == null
                            ? route
                            : Stream.concat(route.stream(), other.route.stream())
                                    .toList(),
                    fibres,
                    Math.max(top, other.top),
                    profit.min(other.profit),
                    cost.add(other.cost),
                    sites,
                    firstCarriers,
                    slots,
                    Stream.concat(lit.stream(), other.lit.stream()).toList());
        }
    }

    private final Scenario scenario;
    private final Map<String, Link> links;
    private final SignalQuality quality;
    private final List<String> regenerating;

    BruteForceWays(Scenario scenario) {
        this.scenario = scenario;
        links = scenario.topology().linksById();
        quality = new SignalQuality(scenario);
        regenerating = scenario.topology().nodes().stream()
                .filter(node -> node.regenerators() > 0)
                .map(Node::id)
                .toList();
    }

    boolean disjoint(Request a, List<String> first, Request b, List<String> second, Disjointness kind) {
        Set<String> shared = new HashSet<>(nodes(a, first));
        shared.retainAll(nodes(b, second));
        shared.removeIf(node -> List.of(a.from(), a.to()).contains(node)
                && List.of(b.from(), b.to()).contains(node));
        return Collections.disjoint(first, second)
                && (kind != Disjointness.NODE || shared.isEmpty())
                && (kind != Disjointness.RISK_GROUP || Collections.disjoint(risks(first), risks(second)));
    }

    private List<String> risks(List<String> route) {
        return route.stream()
                .flatMap(link -> links.get(link).riskGroups().stream())
                .toList();
    }

    private List<String> nodes(Request request, List<String> route) {
        List<String> nodes = new ArrayList<>(List.of(request.from()));
        route.forEach(link -> nodes.add(links.get(link).farEnd(nodes.get(nodes.size() - 1))));
        return nodes;
    }

    private double km(List<String> route) {
        return route.stream().mapToDouble(link -> links.get(link).lengthKm()).sum();
    }

    private void routes(Request request, List<String> sofar, List<List<String>> found) {
        List<String> nodes = nodes(request, sofar);
        String at = nodes.get(nodes.size() - 1);
        RouteRules rules = request.rules();
        if (rules.avoidNodes().contains(at)
                || (rules.maxKm() != null && km(sofar) > rules.maxKm())
                || (rules.maxLatencyMs() != null && km(sofar) * 0.0049 > rules.maxLatencyMs())) {
            return;
        }
        if (at.equals(request.to())) {
            found.add(sofar);
            return;
        }
        for (Link link : links.values()) {
            if ((link.from().equals(at) || link.to().equals(at))
                    && !nodes.contains(link.farEnd(at))
                    && !rules.avoidLinks().contains(link.id())) {
                routes(
                        request,
                        Stream.concat(sofar.stream(), Stream.of(link.id())).toList(),
                        found);
            }
        }
    }

    /** The most profitable come first, and then the cheapest. */
    List<Way> ways(Request request) {
        List<List<String>> routes = new ArrayList<>();
        routes(request, List.of(), routes);
        List<Way> all = new ArrayList<>();
        for (List<String> route : routes) {
            boolean passesVia = nodes(request, route).stream()
                    .filter(request.rules().via()::contains)
                    .toList()
                    .equals(request.rules().via());
            if (!passesVia || !(request.route().isEmpty() || request.route().equals(route))) {
                continue;
            }
            if (request.protection() == null) {
                all.addAll(chains(request, route, 0));
            }
            for (List<String> backup : request.protection() == null ? List.<List<String>>of() : routes) {
                if (disjoint(
                        request, route, request, backup, request.protection().disjoint())) {
                    if (scenario.hasOwnModes() && !request.protection().sameFrequency()) {
                        addPairs(request, chains(request, route, 0), chains(request, backup, 0), all);
                    } else {
                        modes(request, List.of(route, backup))
                                .forEach(mode -> addPairs(
                                        request, legs(request, route, mode), legs(request, backup, mode), all));
                    }
                }
            }
        }
        all.sort(Comparator.comparing(Way::profit).reversed().thenComparing(Way::cost));
        return all;
    }

    /** The modes that every leg allows; for a request in slots, only null. */
    private List<Mode> modes(Request request, List<List<String>> legs) {
        return request.demand() instanceof Demand.Width
                ? Collections.nCopies(legs.stream().allMatch(leg -> promises(request, leg)) ? 1 : 0, null)
                : scenario.modes().stream()
                        .filter(mode -> Objects.requireNonNullElse(((Demand.Rate) request.demand()).mode(), mode.name())
                                .equals(mode.name()))
                        .filter(mode -> legs.stream()
                                .allMatch(leg -> (mode.reachKm() == null || km(leg) <= mode.reachKm())
                                        && (mode.signal() == null
                                                || quality.of(mode)
                                                        .on(
                                                                quality.network()
                                                                        .along(request.from(), leg),
                                                                request.oneWay())
                                                        .hasMargin())))
                        .toList();
    }

    private boolean promises(Request request, List<String> leg) {
        return request.minGsnrDb() == null
                || request.pinned()
                || Decibels.rounded(quality.of(ReferenceChannel.needing(scenario, 0))
                                        .on(quality.network().along(request.from(), leg), request.oneWay())
                                        .gsnrDb())
                                - scenario.lineSystem().marginDb()
                        >= request.minGsnrDb();
    }

    private static void addPairs(Request request, List<Way> workings, List<Way> backups, List<Way> all) {
        for (Way working : workings) {
            for (Way backup : backups) {
                if (match(request, working, backup)
                        && (!request.protection().sameFrequency() || working.slots() == backup.slots())) {
                    all.add(working.and(backup, null, 0));
                }
            }
        }
    }

    /** A request in slots has one width everywhere. One in Gb/s gets the least that its segments carry. */
    private static boolean match(Request request, Way one, Way other) {
        return request.demand() instanceof Demand.Rate || one.profit().compareTo(other.profit()) == 0;
    }

    /** Every way to light the rest of a leg, which has been regenerated so many times. */
    private List<Way> chains(Request request, List<String> route, int regenerations) {
        List<Way> all = new ArrayList<>();
        List<String> nodes = nodes(request, route);
        Integer most = request.pinned() ? Integer.valueOf(0) : request.rules().maxRegenerators();
        for (int hops = 1; hops <= route.size(); hops++) {
            String site = nodes.get(hops);
            List<String> first = route.subList(0, hops);
            boolean mayCut =
                    hops < route.size() && regenerating.contains(site) && (most == null || regenerations < most);
            List<Way> rests = mayCut
                    ? chains(request.withEnds(site, request.to()), route.subList(hops, route.size()), regenerations + 1)
                    : List.of();
            for (Mode mode : mayCut || hops == route.size() ? modes(request, List.of(first)) : List.<Mode>of()) {
                for (Way way : legs(request, first, mode)) {
                    if (!mayCut) {
                        all.add(way);
                    }
                    rests.stream()
                            .filter(rest -> match(request, way, rest))
                            .forEach(rest ->
                                    all.add(way.and(rest, site, Math.max(way.firstCarriers(), rest.firstCarriers()))));
                }
            }
        }
        return all;
    }

    private List<Way> legs(Request request, List<String> route, Mode mode) {
        Grid grid = scenario.grid();
        int reserved = reserved(request.from(), route);
        List<Way> legs = new ArrayList<>();
        for (int slots = 1; slots < 1 << scenario.grid().slots(); slots++) {
            List<SlotRange> blocks = blocks(slots);
            int guard = scenario.grid().guardSlots();
            int guarded = mask(blocks.stream()
                    .map(block -> new SlotRange(block.firstSlot(), block.slots() + guard))
                    .toList());
            boolean shaped = liesOnFixedGrids(request, route, blocks, mode)
                    && (blocks.size() == 1 || !scenario.contiguous())
                    && Integer.bitCount(guarded) == Integer.bitCount(slots) + guard * blocks.size();
            BigDecimal profit = shaped && (slots & reserved) == 0 && (!request.pinned() || slots == mask(request.pin()))
                    ? profit(request, blocks, mode)
                    : null;
            if (profit != null) {
                Map<String, Integer> fibres = new HashMap<>();
                List<String> nodes = nodes(request, route);
                for (int hop = 0; hop < route.size(); hop++) {
                    fibres.put(route.get(hop) + " from " + nodes.get(hop), guarded);
                    if (!request.oneWay()) {
                        fibres.put(route.get(hop) + " from " + nodes.get(hop + 1), guarded);
                    }
                }
                int carriers = mode == null ? 1 : Integer.bitCount(slots) / grid.slotsFor(mode.widthMHz());
                BigDecimal cost = mode == null || mode.cost() == null
                        ? BigDecimal.ZERO
                        : mode.cost().multiply(BigDecimal.valueOf(carriers));
                legs.add(new Way(
                        route,
                        fibres,
                        32 - Integer.numberOfLeadingZeros(slots),
                        profit,
                        cost,
                        Map.of(),
                        carriers,
                        slots,
                        List.of(new BruteForceSites.Lit(
                                request, request.from(), nodes.get(route.size()), route, slots, mode, carriers))));
            }
        }
        return legs;
    }

    private BigDecimal profit(Request request, List<SlotRange> blocks, Mode mode) {
        int width = blocks.stream().mapToInt(SlotRange::slots).sum();
        boolean inFull = scenario.objective() != Objective.MAX_PROFIT && !request.pinned();
        if (request.demand() instanceof Demand.Width demand) {
            boolean allowed = width >= (inFull ? demand.widestSlots() : demand.minSlots())
                    && width <= demand.maxSlots()
                    && blocks.stream().allMatch(block -> block.slots() % demand.stepSlots() == 0);
            return allowed ? demand.profitPerSlot().multiply(BigDecimal.valueOf(width)) : null;
        }
        Demand.Rate rate = (Demand.Rate) request.demand();
        Grid grid = scenario.grid();
        int carrierSlots = grid.slotsFor(mode.widthMHz());
        for (SlotRange block : blocks) {
            for (int slot = block.firstSlot(); slot < block.endSlot(); slot += carrierSlots) {
                if (slot + carrierSlots > block.endSlot()
                        || !mode.tuning().allows(grid.edgeMHz(slot), grid.edgeMHz(slot + carrierSlots))) {
                    return null;
                }
            }
        }
        BigDecimal gbps =
                mode.gbps().multiply(BigDecimal.valueOf(width / carrierSlots)).min(rate.maxGbps());
        boolean oneTooMany = mode.gbps()
                        .multiply(BigDecimal.valueOf(width / carrierSlots - 1))
                        .compareTo(rate.maxGbps())
                >= 0;
        return !oneTooMany && gbps.compareTo(inFull ? rate.maxGbps() : rate.minGbps()) >= 0
                ? rate.profitPerGbps().multiply(gbps)
                : null;
    }

    private static List<SlotRange> blocks(int slots) {
        List<SlotRange> blocks = new ArrayList<>();
        BitSet bits = BitSet.valueOf(new long[] {slots});
        for (int first = bits.nextSetBit(0); first >= 0; first = bits.nextSetBit(bits.nextClearBit(first))) {
            blocks.add(new SlotRange(first, bits.nextClearBit(first) - first));
        }
        return blocks;
    }

    private static int mask(List<SlotRange> ranges) {
        return ranges.stream()
                .mapToInt(range -> ((1 << range.slots()) - 1) << range.firstSlot())
                .reduce(0, (a, b) -> a | b);
    }

    private int reserved(String from, List<String> route) {
        Grid grid = scenario.grid();
        int reserved = mask(grid.gaps());
        for (int line : quality.network().along(from, route)) {
            List<FrequencyBand> bands = quality.network().usableBands(line / 2);
            for (int slot = 0; slot < grid.slots(); slot++) {
                long low = grid.edgeMHz(slot);
                long high = grid.edgeMHz(slot + 1);
                reserved |= bands.stream().anyMatch(band -> band.contains(low) && band.contains(high)) ? 0 : 1 << slot;
            }
        }
        for (Reservation reservation : scenario.reserved()) {
            reserved |= reservation.links().isEmpty() || !Collections.disjoint(reservation.links(), route)
                    ? mask(List.of(reservation.range()))
                    : 0;
        }
        return reserved;
    }

    private boolean liesOnFixedGrids(Request request, List<String> route, List<SlotRange> blocks, Mode mode) {
        Grid grid = scenario.grid();
        for (Link link : route.stream()
                .map(links::get)
                .filter(each -> each.gridMHz() != null)
                .toList()) {
            int reserved = request.pinned() ? 0 : reserved(link.from(), List.of(link.id()));
            for (SlotRange block : blocks) {
                int width = mode == null ? block.slots() : grid.slotsFor(mode.widthMHz());
                for (int first = block.firstSlot(); first < block.endSlot(); first += width) {
                    long centreMHz = (grid.edgeMHz(first) + grid.edgeMHz(first + width)) / 2;
                    long lowMHz = centreMHz - link.gridMHz() / 2;
                    long highMHz = centreMHz + link.gridMHz() / 2;
                    if ((mode == null && blocks.size() > 1)
                            || width * grid.slotMHz() > link.gridMHz()
                            || (centreMHz - 193_100_000) % link.gridMHz() != 0
                            || (!request.pinned() && (lowMHz < grid.startMHz() || highMHz > grid.edgeMHz(grid.slots())))
                            || IntStream.range(0, grid.slots())
                                    .anyMatch(slot -> (reserved >> slot & 1) != 0
                                            && grid.edgeMHz(slot) < highMHz
                                            && grid.edgeMHz(slot + 1) > lowMHz)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
