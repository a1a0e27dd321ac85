package flexgrid.check;

import static java.util.Objects.requireNonNull;

import flexgrid.check.Findings.Entry;
import flexgrid.model.Block;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Protection;
import flexgrid.model.Provenance;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Service;
import flexgrid.model.SlotRange;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The part of {@link PlanValidator} that checks routes, widths and collisions. */
final class LightpathValidator {
    private static final int[] NO_ROUTE = {};

    private final Scenario scenario;
    private final Findings findings;
    private final UndoLog log;
    private final RouteWalker network;
    private final Occupancy occupancy;
    private final RateValidator rates;
    private final LeaseValidator leases;
    private final SiteValidator sites;
    private final MovedChannels moves;
    /** The carriers that are regenerated at each node. */
    private final Map<Integer, Long> regenerated = new TreeMap<>();
    /** The working fibres of each request that is in a disjoint pair. */
    private final Map<String, int[]> paired = new HashMap<>();

    LightpathValidator(Scenario scenario, Provenance how, Findings findings, UndoLog log) {
        this.scenario = scenario;
        this.findings = findings;
        this.log = log;
        network = new RouteWalker(scenario.topology());
        occupancy = new Occupancy(scenario, network, log);
        sites = new SiteValidator(scenario, network, log);
        moves = new MovedChannels(scenario, how);
        rates = new RateValidator(scenario, network);
        leases = new LeaseValidator(scenario);
        for (DisjointPair pair : scenario.disjointPairs()) {
            paired.put(pair.first(), NO_ROUTE);
            paired.put(pair.second(), NO_ROUTE);
        }
    }

    void check(Entry entry, Request given, Lightpath lightpath) {
        boolean moved = MovedChannels.hasMoved(given, lightpath);
        Request request = moved ? moves.check(entry, given, lightpath) : given;
        boolean inFull = scenario.objective() != Objective.MAX_PROFIT && !given.pinned();
        List<RateValidator.Lit> segments = new ArrayList<>();
        int[] working = checkLeg(entry, request, lightpath, false, segments);
        Protection protection = request.protection();
        Leg backupLeg = lightpath.backup();
        if (protection != null && backupLeg != null) {
            int[] backup = checkLeg(entry, request, lightpath, true, segments);
            if (protection.sameFrequency()
                    && (segments.size() > 2
                            || !Set.copyOf(backupLeg.ranges())
                                    .equals(Set.copyOf(lightpath.working().ranges())))) {
                entry.add(
                        "backup.blocks",
                        "The request asks for the same frequency, so both legs need the same blocks and no regenerator.");
            } else if (!lightpath.hasSegments()
                    && !request.hasSegments()
                    && backupLeg.slots() != lightpath.working().slots()) {
                entry.add(
                        "backup.blocks",
                        "The backup has " + backupLeg.slots() + " slots and the working leg "
                                + lightpath.working().slots() + ".");
            }
            if (working.length > 0 && backup.length > 0) {
                network.shared(working, backup, protection.disjoint())
                        .ifPresent(part -> entry.add("backup.route", "It shares " + part + " with the working route."));
            }
        } else if (protection != null) {
            entry.add("backup", "The request is protected, and has no backup.");
        } else if (backupLeg != null) {
            entry.add("backup", "The request is not protected, and has a backup.");
        }
        boolean swapped = moved && !moves.keepsCards(given, lightpath);
        sites.take(given, segments, moved, swapped);
        if (swapped) {
            moves.earlierCards(given).forEach((segment, ends) -> sites.takeOut(given, segment, ends));
        }
        paired.replace(request.id(), working);
        log.note(request.id(), () -> paired.replace(request.id(), NO_ROUTE));
        if (request.demand() instanceof Demand.Width width) {
            checkWidth(entry, width, lightpath, inFull);
        } else if (request.demand() instanceof Demand.Rate rate) {
            rates.check(entry, request, lightpath, segments, inFull ? rate.maxGbps() : rate.minGbps());
        }
    }

    /** Takes the slots of a leg that is known to be valid, on its fibres and at its sites. */
    void hold(Request request, List<Segment> segments) {
        List<List<String>> routes = segments.stream().map(Segment::route).toList();
        List<int[]> parts = network.cut(
                requireNonNull(network.walk(
                        request, routes.stream().flatMap(List::stream).toList(), fault -> {})),
                routes);
        List<RateValidator.Lit> lit = new ArrayList<>();
        for (Segment segment : segments) {
            int[] fibres = parts.get(lit.size());
            segment.ranges().forEach(range -> occupancy.take(request, fibres, range));
            lit.add(new RateValidator.Lit(segment, fibres));
        }
        sites.take(request, lit, false, false);
    }

    /** Counts what only restoration needs: spare transceivers, two for each carrier that is regenerated, and the links that it lights. */
    void takeSpare(Map<RestorationValidator.SpareEnd, Long> ends, Set<String> links) {
        Map<Integer, Long> bySite = new HashMap<>();
        ends.forEach((end, count) -> bySite.merge(network.node(end.site()), count, Long::sum));
        bySite.forEach((node, count) -> regenerated.merge(node, (count + 1) / 2, Long::sum));
        sites.takeSpare(ends, links);
    }

    BigDecimal cost() {
        return rates.cost();
    }

    /** Call this after the last lightpath, with the services that the plan carries. */
    void checkTotals(List<Service> carried) {
        moves.checkCount(findings);
        take(carried);
        sites.check(findings);
        regenerated.keySet().forEach(this::checkRegenerators);
        scenario.disjointPairs().forEach(this::checkPair);
    }

    void take(List<Service> carried) {
        carried.forEach(sites::take);
    }

    void checkSite(String id) {
        sites.check(network.node(id), findings);
        checkRegenerators(network.node(id));
    }

    void checkPairsOf(String request) {
        if (paired.containsKey(request)) {
            scenario.disjointPairs().stream()
                    .filter(pair ->
                            pair.first().equals(request) || pair.second().equals(request))
                    .forEach(this::checkPair);
        }
    }

    private void checkRegenerators(int node) {
        long carriers = regenerated.getOrDefault(node, 0L);
        Node site = network.site(node);
        if (carriers > site.regenerators()) {
            findings.add(
                    "lightpaths",
                    site.id() + " regenerates " + Words.count(carriers, "carrier") + ", and may regenerate "
                            + site.regenerators() + ".");
        }
    }

    private void checkPair(DisjointPair pair) {
        int[] first = requireNonNull(paired.get(pair.first()));
        int[] second = requireNonNull(paired.get(pair.second()));
        if (first.length > 0 && second.length > 0) {
            network.shared(first, second, pair.disjoint())
                    .ifPresent(part -> findings.add(
                            "lightpaths",
                            pair.first() + " and " + pair.second() + " must be disjoint, and share " + part + "."));
        }
    }

    /** Returns the leg's fibres, and adds its segments to a list. */
    private int[] checkLeg(
            Entry entry, Request request, Lightpath lightpath, boolean backup, List<RateValidator.Lit> lit) {
        String prefix = backup ? "backup." : "";
        Leg leg = backup ? requireNonNull(lightpath.backup()) : lightpath.working();
        List<String> fixed = backup ? requireNonNull(request.protection()).route() : request.route();
        if (!fixed.isEmpty() && !fixed.equals(leg.route())) {
            entry.add(prefix + "route", "It left its fixed route, " + String.join(", ", fixed) + ".");
        }
        int[] fibres = network.walk(request, leg.route(), entry.at(prefix + "route"));
        if (fibres == null) {
            fibres = NO_ROUTE;
        } else {
            network.checkRules(request.rules(), fibres, backup, entry.at(prefix + "route"));
        }
        List<Segment> segments = lightpath.segments(leg);
        List<int[]> parts = leg.segments().isEmpty()
                ? List.of(fibres)
                : network.cut(fibres, segments.stream().map(Segment::route).toList());
        Integer most = request.rules().maxRegenerators();
        if (parts.isEmpty() && fibres.length > 0) {
            entry.add(prefix + "segments", "They do not make up its route.");
        } else if (most != null && segments.size() - 1 > most) {
            entry.add(
                    prefix + "segments",
                    "It is regenerated at " + Words.count(segments.size() - 1, "site") + ", and maxRegenerators is "
                            + most + ".");
        }
        checkPin(entry, prefix + "blocks", request.pinnedSegments(backup), segments);
        for (int i = 0; i < segments.size(); i++) {
            int[] part = parts.isEmpty() ? NO_ROUTE : parts.get(i);
            if (i > 0 && part.length > 0) {
                int node = network.tail(part[0]);
                long carriers =
                        Math.max(segments.get(i - 1).carriers(), segments.get(i).carriers());
                regenerated.merge(node, carriers, Long::sum);
                log.note(request.id(), () -> regenerated.merge(node, -carriers, Long::sum));
            }
            checkBlocks(entry, prefix + "blocks", request, segments.get(i).blocks(), part);
            if (request.demand() instanceof Demand.Width) {
                FixedGridRule.fault(
                                scenario.grid(), network, part, segments.get(i).ranges(), null, 1)
                        .ifPresent(fault -> entry.add(prefix + "blocks", fault + "."));
                leases.check(entry, prefix + "route", request, part);
            }
            lit.add(new RateValidator.Lit(segments.get(i), part));
        }
        return fibres;
    }

    private static void checkPin(Entry entry, String field, List<PinnedSegment> pinned, List<Segment> segments) {
        for (int i = 0; i < pinned.size(); i++) {
            List<SlotRange> pin = pinned.get(i).pin();
            if (segments.size() != pinned.size()
                    || (pinned.size() > 1
                            && !pinned.get(i).route().equals(segments.get(i).route()))) {
                entry.add(field, "It is not regenerated where its live channel is.");
                return;
            }
            if (!Set.copyOf(pin).equals(Set.copyOf(segments.get(i).ranges()))) {
                entry.add(
                        field,
                        "It moved from its pin, "
                                + pin.stream().map(Values::slots).collect(Collectors.joining(", ")) + ".");
            }
        }
    }

    private void checkBlocks(Entry entry, String field, Request request, List<Block> blocks, int[] fibres) {
        if (blocks.isEmpty() || (blocks.size() > 1 && scenario.contiguous())) {
            entry.add(
                    field,
                    "It has " + blocks.size() + " blocks, and must have "
                            + (scenario.contiguous() ? "exactly one." : "at least one."));
        }
        for (Block block : blocks) {
            SlotRange range = block.range();
            if (!findings.full() && Values.inBand(entry, field, range, scenario.grid())) {
                occupancy.take(request, fibres, range).ifPresent(clash -> entry.add(field, clash + "."));
            }
        }
    }

    private void checkWidth(Entry entry, Demand.Width demand, Lightpath lightpath, boolean inFull) {
        int slots = lightpath.working().slots();
        int least = inFull ? demand.widestSlots() : demand.narrowestSlots();
        if (slots < least || slots > demand.widestSlots()) {
            entry.add(
                    "blocks",
                    "Its width is " + slots + " slots, and must be "
                            + (least == demand.widestSlots() ? "" : "from " + least + " to ") + demand.widestSlots()
                            + ".");
        } else if (lightpath.hasSegments()
                && lightpath.segments().stream().anyMatch(segment -> segment.slots() != slots)) {
            entry.add("segments", "Its segments differ in width, and the request asks for slots.");
        } else if (demand.stepSlots() > 1 && !inSteps(lightpath, demand.stepSlots())) {
            entry.add("blocks", "A block's width is no multiple of stepSlots, " + demand.stepSlots() + ".");
        }
        if (lightpath.transmission() != null
                || lightpath.segments().stream().anyMatch(segment -> segment.transmission() != null)) {
            entry.add("mode", "The request asks for slots, so its lightpath has no mode.");
        }
    }

    private static boolean inSteps(Lightpath lightpath, int stepSlots) {
        return lightpath.segments().stream()
                .flatMap(segment -> segment.blocks().stream())
                .allMatch(block -> block.slots() % stepSlots == 0);
    }
}
