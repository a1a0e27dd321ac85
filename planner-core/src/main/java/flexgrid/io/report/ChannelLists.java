package flexgrid.io.report;

import flexgrid.chart.Captions;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.io.table.Table;
import flexgrid.limits.Limits;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Plan;
import flexgrid.model.Quality;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Transmission;
import flexgrid.optics.FixedChannels;
import flexgrid.optics.FixedGrid;
import flexgrid.optics.LegMargins;
import flexgrid.optics.Margins;
import flexgrid.optics.UsableSpectrum;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.Stage;
import flexgrid.routing.RoutedSegment;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The channels at each site and on each link. The scenario may be a draft, and the lightpaths out of date. */
public final class ChannelLists {
    private static final String PASSED = "pass through";
    private static final String REGENERATED = "regenerate";
    private static final List<String> SIGNAL =
            List.of("request", "leg", "centre THz", "width GHz", "slots", "mode", "carriers", "Gb/s", "margin dB");

    /** A segment on one of its links, which it enters at the node in place {@code hop}. */
    private record Passage(Request request, RoutedSegment routed, int hop) {
        String enters() {
            return routed.nodes().get(hop);
        }

        String leg() {
            return request.protection() == null ? "" : routed.backup() ? "backup" : "working";
        }
    }

    /** A row, with its place in the band. */
    private record Entry(int firstSlot, List<Object> cells) {}

    private final Scenario scenario;
    private final Grid grid;
    private final UsableSpectrum usable;
    private final FixedGrid fixedGrid;
    private final LineNetwork lines;
    private final Map<String, List<Passage>> passagesByLink = new HashMap<>();
    private final Map<String, List<Link>> linksBySite = new HashMap<>();
    private final Map<String, List<BillOfMaterials.Item>> billBySite;

    /** For the lightpaths of a plan of this scenario. */
    public ChannelLists(Scenario scenario, List<Lightpath> lightpaths) {
        this(scenario, lightpaths, LegMargins.of(scenario));
    }

    public ChannelLists(Scenario scenario, List<Lightpath> lightpaths, LegMargins margins) {
        this(scenario, lightpaths, margins, BillOfMaterials.of(scenario, lightpaths));
    }

    /** For a whole plan, whose bill knows what an earlier one has installed. The scenario includes its trunks. */
    public ChannelLists(Scenario scenario, Plan plan, LegMargins margins) {
        this(scenario, plan.lightpaths(), margins, BillOfMaterials.of(scenario, plan));
    }

    private ChannelLists(Scenario scenario, List<Lightpath> lightpaths, LegMargins margins, BillOfMaterials bill) {
        this.scenario = scenario;
        grid = scenario.grid();
        usable = UsableSpectrum.of(scenario);
        fixedGrid = new FixedGrid(scenario);
        lines = new LineNetwork(scenario);
        Map<String, Link> links = scenario.topology().linksById();
        links.values()
                .forEach(link -> Stream.of(link.from(), link.to())
                        .distinct()
                        .forEach(site -> linksBySite
                                .computeIfAbsent(site, absent -> new ArrayList<>())
                                .add(link)));
        Map<String, Request> requests = scenario.requestsById();
        for (Lightpath lightpath : lightpaths) {
            Request request = requests.get(lightpath.request());
            if (request != null) {
                margins.segments(links::get, request, lightpath).forEach(routed -> index(request, routed));
            }
        }
        billBySite = bill.items().stream().collect(Collectors.groupingBy(BillOfMaterials.Item::site));
    }

    private void index(Request request, RoutedSegment routed) {
        List<String> route = routed.segment().route();
        for (int hop = 0; hop < route.size(); hop++) {
            passagesByLink
                    .computeIfAbsent(route.get(hop), absent -> new ArrayList<>())
                    .add(new Passage(request, routed, hop));
        }
    }

    /**
     * A row for each block in each direction. So a channel that goes on from the site has a row on either side of it.
     *
     * @param passing whether the channels that only pass through are listed, or just counted
     */
    public FieldSheet site(String site, boolean passing) {
        List<List<Object>> rows = new ArrayList<>();
        Map<String, Set<List<Object>>> legsByRole = new TreeMap<>();
        for (Link link : linksBySite.getOrDefault(site, List.of())) {
            List<Entry> entries = new ArrayList<>();
            for (Passage passage : passagesByLink.getOrDefault(link.id(), List.of())) {
                boolean leaving = passage.enters().equals(site);
                String role = role(passage, leaving);
                legsByRole
                        .computeIfAbsent(role, absent -> new HashSet<>())
                        .add(List.of(passage.request.id(), passage.routed.backup()));
                String onward = role.equals(PASSED)
                        ? passage.routed.nodes().get(leaving ? passage.hop - 1 : passage.hop + 2)
                        : null;
                for (SlotRange range : passing || !role.equals(PASSED)
                        ? passage.routed.segment().ranges()
                        : List.<SlotRange>of()) {
                    entries.add(new Entry(
                            range.firstSlot(),
                            joined(
                                    Table.row(
                                            link.farEnd(site),
                                            role,
                                            leaving ? passage.routed.to() : passage.routed.from()),
                                    signal(passage, range),
                                    Table.row(onward, link.id()))));
                }
            }
            rows.addAll(inFrequencyOrder(entries));
        }
        String roles = legsByRole.entrySet().stream()
                .map(role -> role.getValue().size() + " " + role.getKey())
                .collect(Collectors.joining(", "));
        return new FieldSheet(
                Words.count(linksBySite.getOrDefault(site, List.of()).size(), "direction") + ". "
                        + (roles.isEmpty() ? "No channels." : "Channels: " + roles + ".") + transceivers(site),
                new Table(
                        site,
                        joined(List.of("direction", "done here", "far end"), SIGNAL, List.of("passes on to", "link")),
                        rows));
    }

    private static String role(Passage passage, boolean leaving) {
        RoutedSegment routed = passage.routed;
        if (leaving ? passage.hop > 0 : passage.hop < routed.segment().route().size() - 1) {
            return PASSED;
        }
        if (leaving ? routed.regenerated() : routed.number() < routed.count()) {
            return REGENERATED;
        }
        return !passage.request.oneWay() ? "add/drop" : leaving ? "add" : "drop";
    }

    private String transceivers(String site) {
        BillOfMaterials bill = new BillOfMaterials(billBySite.getOrDefault(site, List.of()));
        return bill.items().isEmpty()
                ? ""
                : bill.byMode().entrySet().stream()
                        .map(mode -> mode.getValue().count(BillOfMaterials.Item::count) + " × " + mode.getKey())
                        .collect(Collectors.joining(
                                ", ",
                                " Transceivers: ",
                                bill.count(BillOfMaterials.Item::installed) == 0
                                        ? "."
                                        : "; " + bill.count(BillOfMaterials.Item::toBuy) + " to buy."));
    }

    /** The whole band in frequency order, apart from guards. Where a channel runs one way, each fibre has its own rows. */
    public FieldSheet link(Link link) {
        List<Passage> all = passagesByLink.getOrDefault(link.id(), List.of());
        boolean apart = all.stream().anyMatch(passage -> passage.request.oneWay());
        List<List<Object>> rows = new ArrayList<>();
        int usedSlots = -1;
        List<SlotRange> freeOnFuller = List.of();
        for (String start : apart ? List.of(link.from(), link.to()) : List.of(link.from())) {
            String fibre = apart ? start + " > " + link.farEnd(start) : "";
            List<Passage> own = all.stream()
                    .filter(passage ->
                            !passage.request.oneWay() || passage.enters().equals(start))
                    .toList();
            List<Entry> entries = new ArrayList<>();
            own.forEach(passage -> passage.routed
                    .segment()
                    .ranges()
                    .forEach(range -> entries.add(linkEntry(
                            fibre,
                            passage.request.pinned() && !passage.request.toBuild() ? "live channel" : "channel",
                            range,
                            signal(passage, range),
                            String.join(" > ", passage.routed.nodes())))));
            usable.exclusionsAlong(Set.of(link.id()))
                    .forEach(kept -> entries.add(linkEntry(
                            fibre,
                            kept.reservation() == null
                                    ? "band gap"
                                    : ("reserved " + kept.reservation().name()).strip(),
                            kept.range(),
                            unlit(kept.range()),
                            "")));
            List<SlotRange> free = freeRuns(link, own);
            free.forEach(run -> entries.add(linkEntry(fibre, "free", run, unlit(run), "")));
            rows.addAll(inFrequencyOrder(entries));
            int used = own.stream()
                    .flatMap(passage -> passage.routed.segment().ranges().stream())
                    .mapToInt(range -> Math.max(range.slots(), channels(link).leastHeldSlots()))
                    .sum();
            freeOnFuller = used > usedSlots ? free : freeOnFuller;
            usedSlots = Math.max(used, usedSlots);
        }
        String widest = freeOnFuller.stream()
                .map(SlotRange::slots)
                .max(Integer::compare)
                .map(slots -> ", the widest " + grid.widthGHz(slots).toPlainString() + " GHz")
                .orElse("");
        return new FieldSheet(
                Words.count(all.size(), "channel") + ", "
                        + Captions.percent(UsableSpectrum.shareInUse(grid, usedSlots), 0)
                        + " in use" + (apart ? " on the fuller fibre" : "") + ". "
                        + Words.count(freeOnFuller.size(), "free run") + widest + "." + fixedGrid(link) + spans(link),
                new Table(
                        link.id(),
                        joined(List.of("fibre", "taken by", "start THz", "end THz"), SIGNAL, List.of("route")),
                        rows));
    }

    /** The slots that a new block could light. */
    private List<SlotRange> freeRuns(Link link, List<Passage> passages) {
        BitSet taken = usable.excludedOn(link.id());
        int guard = Math.max(0, grid.guardSlots());
        passages.stream()
                .flatMap(passage -> passage.routed.segment().ranges().stream())
                .flatMap(range -> Stream.of(
                        new SlotRange(range.firstSlot() - guard, range.slots() + 2 * guard),
                        channels(link).heldBy(range)))
                .forEach(range -> taken.set(
                        Math.max(0, range.firstSlot()), Math.max(0, Math.min(Limits.SLOTS, range.endSlot()))));
        return UsableSpectrum.freeRuns(grid, taken);
    }

    private FixedChannels channels(Link link) {
        return fixedGrid.along(List.of(link.id()));
    }

    private static String fixedGrid(Link link) {
        return link.gridMHz() == null ? "" : " Fixed grid of " + Table.text(link.gridMHz() / 1000.0) + " GHz.";
    }

    private String spans(Link link) {
        int[] line = lines.along(link.from(), List.of(link.id()));
        if (line == null || link.lengthMetres() <= 0) {
            return "";
        }
        List<String> spans = lines.line(line[0]).stages().stream()
                .flatMap(stage -> stage instanceof Stage.Fibre fibre
                        ? Stream.of(Captions.number(fibre.lengthKm(), 1) + " km " + Captions.number(fibre.lossDb(), 1)
                                + " dB")
                        : Stream.empty())
                .toList();
        return " " + Captions.number(link.lengthMetres() / 1000.0, 1) + " km in "
                + Words.count(
                        spans.size(), link.forward() == null && link.backward() == null ? "designed span" : "span")
                + (spans.stream().distinct().count() == 1
                        ? " of " + spans.get(0)
                        : " from " + link.from() + ": " + Words.some(spans, 30))
                + ".";
    }

    private Entry linkEntry(String fibre, String use, SlotRange range, List<Object> signal, String route) {
        return new Entry(
                range.firstSlot(),
                joined(
                        Table.row(
                                fibre,
                                use,
                                BigDecimal.valueOf(grid.edgeMHz(range.firstSlot()), 6),
                                BigDecimal.valueOf(grid.edgeMHz(range.endSlot()), 6)),
                        signal,
                        List.of(route)));
    }

    private List<Object> signal(Passage passage, SlotRange range) {
        Transmission sent = passage.routed.segment().transmission();
        Quality quality = sent == null ? null : sent.quality();
        // Carriers and rate belong to the whole segment, so they stand by its first block alone.
        Transmission whole = passage.routed.segment().ranges().indexOf(range) == 0 ? sent : null;
        return Table.row(
                passage.request.id(),
                passage.leg(),
                grid.centreTHz(range),
                grid.widthGHz(range.slots()),
                Captions.slots(range),
                sent == null ? null : sent.mode(),
                whole == null ? null : whole.carriers(),
                whole == null ? null : whole.gbps(),
                quality == null ? null : Margins.cell(Margins.of(quality)));
    }

    private List<Object> unlit(SlotRange range) {
        return Table.row(null, null, null, grid.widthGHz(range.slots()), Captions.slots(range), null, null, null, null);
    }

    /** Every site's sheet. */
    public Stream<FieldSheet> sites(boolean passing) {
        return scenario.topology().nodes().stream().map(node -> site(node.id(), passing));
    }

    /** Every link's sheet. */
    public Stream<FieldSheet> links() {
        return scenario.topology().links().stream().map(this::link);
    }

    private static List<List<Object>> inFrequencyOrder(List<Entry> entries) {
        return entries.stream()
                .sorted(Comparator.comparingInt(Entry::firstSlot))
                .map(Entry::cells)
                .toList();
    }

    private static <T> List<T> joined(List<T> first, List<T> second, List<T> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }
}
