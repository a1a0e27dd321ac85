package flexgrid.io.report;

import flexgrid.client.loads.TrunkLoads;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Lists;
import flexgrid.io.table.ItuChannels;
import flexgrid.io.table.Table;
import flexgrid.model.Block;
import flexgrid.model.Blocked;
import flexgrid.model.BlockedService;
import flexgrid.model.Client;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.LinkUse;
import flexgrid.model.Plan;
import flexgrid.model.Protection;
import flexgrid.model.Quality;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Service;
import flexgrid.model.Transmission;
import flexgrid.objective.Bottleneck;
import flexgrid.objective.Claim;
import flexgrid.optics.Carriers;
import flexgrid.optics.LegMargins;
import flexgrid.optics.Margins;
import flexgrid.optics.PlanWarnings;
import flexgrid.optics.UsableSpectrum;
import flexgrid.routing.RoutedSegment;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan's results as tables. */
public final class PlanTables {
    private static final MathContext PRICE_DIGITS = new MathContext(4);

    private final Scenario scenario;
    private final Plan plan;
    private final Map<String, Request> requests;
    private final Map<String, Link> links;
    private final LegMargins margins;
    private final ServiceTables services;

    /** The plan must be one of this scenario. */
    public PlanTables(Scenario scenario, Plan plan) {
        this.scenario = scenario.includingTrunks(plan);
        this.plan = plan;
        requests = this.scenario.requestsById();
        links = scenario.topology().linksById();
        margins = LegMargins.of(this.scenario);
        services = new ServiceTables(this.scenario, plan);
    }

    /** The sheets of the channel plan's workbook. */
    public List<Table> workbook() {
        Stream<Table> ofServices = scenario.services().isEmpty()
                ? Stream.empty()
                : Stream.of(services.services(), services.trunks(), services.switches());
        return Stream.concat(
                        Stream.of(channels(), blocked(), linkUse(), summary()),
                        Stream.of(
                                        Stream.of(BillTables.bySite(bill()), clients()),
                                        ofServices,
                                        LeaseTable.unasked(scenario, plan).stream()
                                                .flatMap(sheet -> sheet.withSummary().stream()))
                                .flatMap(tables -> tables)
                                .filter(table -> !table.rows().isEmpty()))
                .toList();
    }

    public ServiceTables services() {
        return services;
    }

    PlanWarnings warnings() {
        return PlanWarnings.of(scenario, plan.lightpaths(), margins);
    }

    LegMargins margins() {
        return margins;
    }

    BillOfMaterials bill() {
        return BillOfMaterials.of(scenario, plan);
    }

    /** A row for each client of a combined request. */
    Table clients() {
        Set<String> served = plan.lightpaths().stream().map(Lightpath::request).collect(Collectors.toSet());
        List<List<Object>> rows = new ArrayList<>();
        for (Request request : scenario.requests()) {
            for (Client client : request.clients()) {
                rows.add(Table.row(
                        client.id(),
                        request.id(),
                        request.from(),
                        request.to(),
                        client.gbps(),
                        served.contains(request.id()) ? "served" : "blocked",
                        new TreeMap<>(client.tags())
                                .entrySet().stream().map(String::valueOf).collect(Collectors.joining("; "))));
            }
        }
        return new Table("Clients", List.of("client", "carried by", "from", "to", "Gb/s", "status", "tags"), rows)
                .withoutEmptyColumns(6);
    }

    /** A row for each block of each segment. It imports again as live channels. */
    public Table channels() {
        return channelTable(false);
    }

    /** The channels and then the blocked requests and services, for a file that holds one table. */
    public Table channelsAndBlocked() {
        return channelTable(true);
    }

    /** The requests, and then the services. */
    public Table blocked() {
        Table blocked = blockedRequests();
        List<List<Object>> rows = new ArrayList<>(blocked.rows());
        blockedServices()
                .forEach((service, reason) -> rows.add(Table.row(
                        service.id(),
                        service.from(),
                        service.to(),
                        "a service of " + Table.text(service.gbps()) + " Gb/s",
                        true,
                        reason.cause().id(),
                        reason.link(),
                        reason.text())));
        return new Table(blocked.name(), blocked.header(), rows);
    }

    Table blockedRequests() {
        List<List<Object>> rows = new ArrayList<>();
        for (Blocked blocked : plan.blocked()) {
            Request request = request(blocked.request());
            Reason reason = blocked.reason();
            rows.add(Table.row(
                    request.id(),
                    request.from(),
                    request.to(),
                    asked(request.demand()),
                    scenario.mustServe(request),
                    reason.cause().id(),
                    reason.link(),
                    reason.text()));
        }
        return new Table(
                "Blocked",
                List.of("request", "from", "to", "asks for", "required", "cause", "at link", "reason"),
                rows);
    }

    public Table linkUse() {
        return linkUse(plan.links());
    }

    /** The links that the plan blames most, then the dearest, and then the fullest. */
    Table bottlenecks(int count) {
        return linkUse(Bottleneck.of(scenario, plan).stream()
                .filter(link -> link.isBlamed() || link.use().usedSlots() > 0)
                .map(Bottleneck::use)
                .limit(count)
                .toList());
    }

    public Table summary() {
        Grid grid = scenario.grid();
        List<List<Object>> rows = new ArrayList<>(List.of(
                Table.row("scenario", scenario.name()),
                Table.row("objective", scenario.objective().id()),
                Table.row("algorithm", plan.algorithm()),
                Table.row("status", plan.status().id()),
                Table.row("profit", plan.profit()),
                Table.row("upper bound on the profit", plan.upperBound()),
                Table.row("slots spanned", plan.slotsSpanned()),
                Table.row("lower bound on the slots", plan.lowerBound()),
                Table.row("cost", plan.cost()),
                Table.row("lower bound on the cost", plan.costLowerBound()),
                Table.row("gap %", Claim.of(scenario, plan).gapPercent()),
                Table.row(
                        "requests served",
                        plan.lightpaths().size() - plan.clients().trunks().size()),
                Table.row("requests blocked", plan.blocked().size()),
                Table.row(
                        "least margin dB",
                        Margins.least(plan.lightpaths())
                                .filter(db -> !db.isInfinite())
                                .map(Margins::cell)
                                .orElse(null)),
                Table.row("slots in the band", grid.slots()),
                Table.row("slot GHz", grid.widthGHz(1)),
                Table.row("band starts at THz", BigDecimal.valueOf(grid.startMHz(), 6)),
                Table.row("guard slots", grid.guardSlots()),
                Table.row("guarantee", plan.provenance().guarantee())));
        if (!scenario.services().isEmpty()) {
            rows.addAll(List.of(
                    Table.row("services", services.servicesSummary()),
                    Table.row("trunks", services.trunksSummary()),
                    Table.row("switching", services.switchingSummary())));
        }
        warnings().sentences().forEach(sentence -> rows.add(Table.row("warning", sentence)));
        return new Table(
                "Summary",
                List.of("figure", "result"),
                rows.stream().filter(row -> !"".equals(row.get(1))).toList());
    }

    private Table channelTable(boolean withBlocked) {
        List<String> header = List.of(
                "request",
                "from",
                "to",
                "status",
                "route",
                "km",
                "mode",
                "first slot",
                "slots",
                "centre THz",
                "width GHz",
                "n",
                "m",
                "nodes",
                "total profit",
                "carriers",
                "Gb/s",
                "carriers THz",
                "reach margin km",
                "GSNR dB",
                "margin dB",
                "margin caveats",
                "latency ms",
                "clients",
                "one way",
                "protection",
                "same frequency",
                "leg",
                "segment",
                "block",
                "wavelength nm",
                "ITU channel",
                "reason",
                Column.SPARE_GBPS.label(),
                Column.RIDERS.label(),
                "start margin dB");
        List<List<Object>> rows = new ArrayList<>();
        for (Lightpath lightpath : plan.lightpaths()) {
            List<RoutedSegment> segments = margins.segments(links::get, request(lightpath.request()), lightpath);
            segments.forEach(segment -> addSegment(
                    lightpath,
                    segment,
                    RoutedSegment.latencyMs(segments, segment.backup()).orElse(null),
                    rows));
        }
        if (withBlocked) {
            for (Blocked one : plan.blocked()) {
                Request request = request(one.request());
                List<Object> row =
                        blockedRow(header, List.of(request.id(), request.from(), request.to()), one.reason());
                row.set(header.indexOf("clients"), clientIds(request));
                rows.add(row);
            }
            blockedServices()
                    .forEach((service, reason) ->
                            rows.add(blockedRow(header, List.of(service.id(), service.from(), service.to()), reason)));
        }
        return new Table("Channels", header, rows).withoutEmptyColumns(header.indexOf("m") + 1);
    }

    private static List<Object> blockedRow(List<String> header, List<String> idAndEnds, Reason reason) {
        List<Object> row = new ArrayList<>(idAndEnds);
        row.add("blocked");
        row.addAll(Collections.nCopies(header.size() - row.size(), ""));
        row.set(header.indexOf("reason"), reason.text());
        return row;
    }

    private Map<Service, Reason> blockedServices() {
        Map<String, Service> byId =
                scenario.services().stream().collect(Collectors.toMap(Service::id, service -> service));
        Map<Service, Reason> blocked = new LinkedHashMap<>();
        plan.clients()
                .blocked()
                .forEach(one -> blocked.put(Objects.requireNonNull(byId.get(one.service())), one.reason()));
        return blocked;
    }

    private static String clientIds(Request request) {
        return Lists.join(request.clients().stream().map(Client::id).toList());
    }

    /** A row's ends are those of its segment, where its transceivers stand. */
    private void addSegment(
            Lightpath lightpath, RoutedSegment routed, @Nullable BigDecimal latencyMs, List<List<Object>> rows) {
        Request request = request(lightpath.request());
        Protection protection = request.protection();
        Segment segment = routed.segment();
        TrunkLoads.Load load = services.loads().load(request.id()).orElse(null);
        Transmission sent = segment.transmission();
        Quality quality = sent == null ? null : sent.quality();
        List<List<BigDecimal>> centres = Carriers.modeOf(scenario, segment)
                .map(mode -> Carriers.centresTHz(scenario.grid(), mode, segment))
                .orElse(List.of());
        for (int i = 0; i < segment.blocks().size(); i++) {
            Block block = scenario.grid()
                    .block(
                            segment.blocks().get(i).firstSlot(),
                            segment.blocks().get(i).slots());
            // Figures of the whole lightpath stand in its first row alone, so that columns can be summed.
            boolean first = i == 0 && routed.index() == 0;
            boolean own = first || (i == 0 && lightpath.hasSegments());
            rows.add(Table.row(
                    request.id(),
                    routed.from(),
                    routed.to(),
                    !request.pinned() ? "served" : request.toBuild() ? "pinned" : "live",
                    Lists.join(segment.route()),
                    routed.metres() == null ? null : BigDecimal.valueOf(routed.metres(), 3),
                    sent == null ? null : sent.mode(),
                    block.firstSlot(),
                    block.slots(),
                    scenario.grid().centreTHz(block.range()),
                    scenario.grid().widthGHz(block.slots()),
                    block.n(),
                    block.m(),
                    String.join(" > ", routed.nodes()),
                    first && (load == null || load.live()) ? lightpath.profit(request.demand()) : null,
                    own && sent != null ? sent.carriers() : null,
                    first && sent != null ? sent.gbps() : null,
                    centres.isEmpty()
                            ? null
                            : Lists.join(
                                    centres.get(i).stream().map(Table::text).toList()),
                    i == 0 && sent != null ? sent.reachMarginKm() : null,
                    i == 0 && quality != null ? Margins.cell(quality, Quality::gsnrDb) : null,
                    i == 0 && quality != null ? Margins.cell(Margins.of(quality)) : null,
                    i == 0 && quality != null ? Margins.remarks(quality) : null,
                    i == 0 && !routed.regenerated() ? latencyMs : null,
                    first ? clientIds(request) : null,
                    request.oneWay() ? "yes" : null,
                    protection == null ? null : protection.disjoint().id(),
                    protection != null && protection.sameFrequency() ? "yes" : null,
                    protection == null ? null : routed.backup() ? "backup" : "working",
                    lightpath.hasSegments() ? routed.number() : null,
                    segment.blocks().size() > 1 ? i + 1 : null,
                    ItuChannels.nm(scenario.grid().centreTHz(block.range())),
                    ItuChannels.name(scenario.grid().centreTHz(block.range())),
                    first && lightpath.narrowed() != null ? lightpath.narrowed().text() : null,
                    first && load != null ? load.freeGbps() : null,
                    first && load != null ? ServiceTables.riders(load) : null,
                    i == 0 && quality != null ? quality.startMarginDb() : null));
        }
    }

    private Table linkUse(List<LinkUse> uses) {
        Grid grid = scenario.grid();
        Map<String, Long> blamed = Stream.concat(
                        plan.blocked().stream().map(Blocked::reason),
                        plan.clients().blocked().stream().map(BlockedService::reason))
                .map(Reason::link)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        List<List<Object>> rows = new ArrayList<>();
        for (LinkUse use : uses) {
            Link link = link(use.link());
            rows.add(Table.row(
                    link.id(),
                    link.from(),
                    link.to(),
                    link.lengthKm() == null ? null : BigDecimal.valueOf(link.lengthMetres(), 3),
                    use.usedSlots(),
                    percent(UsableSpectrum.shareInUse(grid, use.usedSlots())),
                    use.freeSlots(),
                    use.widestFreeSlots(),
                    percent(use.fragmentation()),
                    BigDecimal.valueOf(use.pricePerSlot()).round(PRICE_DIGITS).setScale(4, RoundingMode.HALF_UP),
                    blamed.getOrDefault(link.id(), 0L),
                    link.gridMHz() == null ? null : new BigDecimal(Table.text(link.gridMHz() / 1000.0))));
        }
        return new Table(
                "Link use",
                List.of(
                        "link",
                        "from",
                        "to",
                        "km",
                        "used slots",
                        "used %",
                        "free slots",
                        "widest free run",
                        "fragmentation %",
                        "price per slot",
                        "requests blocked",
                        "fixed grid GHz"),
                rows);
    }

    static BigDecimal percent(double share) {
        return BigDecimal.valueOf(Math.round(share * 1000), 1);
    }

    private static String asked(Demand demand) {
        if (demand instanceof Demand.Width width) {
            return range(width.narrowestSlots(), width.widestSlots()) + (width.widestSlots() == 1 ? " slot" : " slots");
        }
        Demand.Rate rate = (Demand.Rate) demand;
        return range(rate.minGbps(), rate.maxGbps()) + " Gb/s";
    }

    private static String range(Number least, Number most) {
        return least.equals(most) ? Table.text(most) : Table.text(least) + " to " + Table.text(most);
    }

    private Request request(String id) {
        return Objects.requireNonNull(requests.get(id), id);
    }

    private Link link(String id) {
        return Objects.requireNonNull(links.get(id), id);
    }
}
