package flexgrid.io.sheets.read;

import flexgrid.io.draft.Catalogue;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftNetwork;
import flexgrid.io.draft.DraftRequest;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.draft.LiveTags;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Lists;
import flexgrid.io.sheets.ServiceState;
import flexgrid.limits.Limits;
import flexgrid.model.Client;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.InputException;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads requests and live channels. A row with a position is a live channel; if an earlier file has a request with its
 * id, the row pins that one. A row whose leg is "backup", or whose block is above 1, adds to the row with its id. So do the rows of further segments, and a client
 * adds to the row that it is part of.
 */
final class RequestRows {
    private final Rows rows;
    private final Draft draft;
    private final ImportLog log;
    private final DraftNetwork network;
    private final Widths widths;
    private final Positions positions;
    private final Set<String> writtenIds;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final List<Entry> additions = new ArrayList<>();
    private final Set<String> faultyIds = new HashSet<>();

    /** The requests whose first row is a segment. Its mode is not the only one that the request allows. */
    private final Set<String> ownModes = new HashSet<>();

    private final SegmentRows segments = new SegmentRows();
    private final Map<String, List<Client>> clients = new LinkedHashMap<>();
    private final Map<String, List<String>> riders = new LinkedHashMap<>();
    private final Map<Direction, String> oneDirection = new HashMap<>();

    /** What a plain 1+1 means. A backup that is given its route is taken as it is, and its plan warns of a shared group. */
    private final Disjointness strictest;

    private final Set<String> routedBackups;
    private double givenGbps;
    private double keptGbps;
    private int lastNumber;

    private record Direction(String from, String to, List<String> route, FrequencyRange span) {}

    /** A row, whose request has no true demand yet. */
    private record Entry(
            Request request,
            Widths.Asked asked,
            List<FrequencyRange> pin,
            List<FrequencyRange> backupPin,
            boolean backup,
            String place) {}

    RequestRows(Rows rows, Draft draft) {
        this.rows = rows;
        this.draft = draft;
        log = draft.log();
        network = draft.network();
        widths = new Widths(rows, draft);
        positions = new Positions(rows, draft);
        writtenIds = rows.cells(Column.ID).collect(Collectors.toSet());
        strictest = strictest(network);
        routedBackups = rows.tuples(List.of(Column.ID, Column.LEG))
                .filter(cells -> cells.get(1).equalsIgnoreCase("backup"))
                .map(cells -> cells.get(0))
                .collect(Collectors.toSet());
    }

    static Disjointness strictest(DraftNetwork network) {
        return network.links().all().stream().allMatch(link -> link.riskGroups().isEmpty())
                ? Disjointness.LINK
                : Disjointness.RISK_GROUP;
    }

    void read(boolean positioned) {
        boolean byRoute = rows.hasColumn(Column.ROUTE) && !rows.hasColumn(Column.FROM) && !rows.hasColumn(Column.TO);
        boolean complete = byRoute || (rows.require(Column.FROM) && rows.require(Column.TO));
        if (!complete || !(positioned || rows.require(Column.AMOUNTS.toArray(Column[]::new)))) {
            return;
        }
        if (Stream.concat(rows.cells(Column.FROM), rows.cells(Column.ROUTE))
                .findAny()
                .isPresent()) {
            draft.requireNetwork();
        }
        rows.forEach(positioned ? "live channels and requests" : "requests", () -> readRow(byRoute));
        additions.stream()
                .filter(addition -> !faultyIds.contains(addition.request().id()))
                .forEach(addition -> log.attempt(addition.place(), () -> extend(addition)));
        entries.values().forEach(entry -> log.attempt(entry.place(), () -> add(entry)));
        riders.forEach((id, services) -> {
            if (draft.requests().has(id)) {
                draft.services().putOn(id, services);
            }
        });
        log.compare(rows.within("The rates"), givenGbps, keptGbps, "Gb/s");
        if (keptGbps > 0) {
            log.read(rows.within("Requests for " + ImportLog.amount(keptGbps, "Gb/s") + " in all."));
        }
        clients.keySet().stream()
                .filter(id -> !entries.containsKey(id) && !faultyIds.contains(id))
                .forEach(id -> log.attempt("", () -> {
                    throw new InputException(
                            "",
                            "Some rows are part of " + Suggestions.quoted(id)
                                    + ", and this table has no such request. Add its row, or empty their column \"part of\".");
                }));
    }

    private void readRow(boolean byRoute) {
        String written = rows.text(Column.ID);
        if (isGone(rows, written, log)) {
            rows.passOver();
            return;
        }
        if (!rows.value(Column.PART_OF).isEmpty()) {
            readClient(written);
            return;
        }
        List<String> ends = ends(byRoute);
        List<String> route = rows.faulty()
                ? List.of()
                : rows.at(
                        Column.ROUTE,
                        List.of(),
                        () -> RouteCell.read(rows.value(Column.ROUTE), ends.get(0), ends.get(1), network));
        FrequencyRange span = positions.read(widths::impliedMHz);
        boolean backup = isBackup();
        if (span == null && !backup && !rows.faulty()) {
            requireNotLive();
        }
        Integer segment = span == null ? null : rows.whole(Column.SEGMENT, 1);
        boolean adds = backup
                || Objects.requireNonNullElse(rows.whole(Column.BLOCK, 1), 1) > 1
                || (segment != null && (segment > 1 || entries.containsKey(written)));
        Widths.Asked asked = widths.read(span != null || adds);
        Request request = request(written, ends, route)
                .withToBuild(isToBuild(span != null))
                .withSpareGbps(adds ? null : rows.number(Column.SPARE_GBPS));
        int copies = Objects.requireNonNullElse(rows.whole(Column.COUNT, 1), 1);
        if (span != null
                && !adds
                && segment == null
                && copies == 1
                && !rows.faulty()
                && !request.oneWay()
                && request.protection() == null
                && rows.value(Column.BLOCK).isEmpty()
                && isWayBack(request, span)) {
            return;
        }
        Entry earlier = adds ? null : entries.get(written);
        if (earlier != null) {
            rows.fault(
                    Column.ID,
                    "The request " + Suggestions.quoted(written) + " is a duplicate of the one at " + earlier.place()
                            + ". Rename or remove one of them.");
        }
        if (entries.size() + copies > Limits.REQUESTS) {
            rows.fault(Column.COUNT, Limits.tooMany("requests", Limits.REQUESTS));
        }
        if (rows.faulty()) {
            faultyIds.add(written);
            return;
        }
        if (span != null && !written.isEmpty() && !rows.value(Column.RIDERS).isEmpty()) {
            riders.put(written, Lists.splitFree(rows.value(Column.RIDERS)));
        }
        if (segment != null && span != null) {
            readSegment(written.isEmpty() ? request.withId(nextId()) : request, asked, segment, span, backup, adds);
            return;
        }
        for (int copy = 1; copy <= copies; copy++) {
            String id = written.isEmpty() ? nextId() : written + (copies == 1 ? "" : " #" + copy);
            Entry entry = new Entry(
                    request.withId(id),
                    asked,
                    new ArrayList<>(span == null ? List.of() : List.of(span)),
                    new ArrayList<>(0),
                    backup,
                    rows.place());
            if (adds) {
                additions.add(entry);
            } else if (entries.putIfAbsent(id, entry) != null) {
                rows.fault(
                        Column.ID,
                        "The copy " + Suggestions.quoted(id) + " has the id of an earlier row. Rename one of them.");
            }
        }
    }

    private void readSegment(
            Request named, Widths.Asked asked, int segment, FrequencyRange span, boolean backup, boolean adds) {
        segments.add(
                new SegmentRows.Row(named, backup, segment, span, asked.mode().isEmpty() ? null : asked.mode()));
        Entry entry = new Entry(
                named,
                asked,
                new ArrayList<>(adds ? List.of() : List.of(span)),
                new ArrayList<>(0),
                false,
                rows.place());
        if (adds) {
            additions.add(entry);
        } else {
            entries.put(named.id(), entry);
            ownModes.add(named.id());
        }
    }

    private Request request(String id, List<String> ends, List<String> route) {
        return new Request(
                id,
                ends.get(0),
                ends.get(1),
                Demand.slots(1, 1, 1),
                rows.flag(Column.REQUIRED, false),
                rows.flag(Column.ONE_WAY, !rows.flag(Column.TWO_WAY, true)),
                route,
                rules(),
                List.of(),
                protection(),
                rows.tags());
    }

    private boolean isToBuild(boolean positioned) {
        return rows.flag(
                Column.TO_BUILD, positioned && ServiceState.of(rows.value(Column.STATUS)) == ServiceState.PLANNED);
    }

    private void readClient(String id) {
        rows.requireFilled(Column.ID);
        Column rate = rows.value(Column.GBPS).isEmpty() ? Column.MAX_GBPS : Column.GBPS;
        rows.requireFilled(rate);
        BigDecimal gbps = rows.positive(rate);
        Entry whole = entries.get(rows.text(Column.PART_OF));
        if (whole != null
                && !ownModes.contains(whole.request().id())
                && !rows.value(Column.FROM).isEmpty()
                && !List.of(node(Column.FROM), node(Column.TO))
                        .containsAll(
                                List.of(whole.request().from(), whole.request().to()))) {
            rows.fault(
                    Column.PART_OF,
                    "The client's ends are not those of "
                            + Suggestions.quoted(whole.request().id())
                            + ". Correct them, or the request that it is part of.");
        }
        if (gbps != null) {
            clients.computeIfAbsent(rows.text(Column.PART_OF), request -> new ArrayList<>())
                    .add(new Client(id, gbps, rows.tags()));
        }
    }

    /** Whether the row's status says that it was not served or is gone, which leaves it out. */
    static boolean isGone(Rows rows, String id, ImportLog log) {
        String status = rows.value(Column.STATUS);
        ServiceState state = ServiceState.of(status);
        if (state == ServiceState.GONE) {
            log.leaveOut(
                    rows.within("Rows whose status is " + status.toLowerCase(Locale.ROOT)),
                    id.isEmpty() ? rows.place() : id);
        } else if (state != ServiceState.LIVE && !status.isEmpty()) {
            log.assume(rows.within("A row counts whatever its status, unless that says it is blocked or gone"), status);
        }
        return state == ServiceState.GONE;
    }

    /** Planned as a new request, a channel that is in service would be moved. */
    private void requireNotLive() {
        Column field = ServiceState.of(rows.value(Column.STATUS)) == ServiceState.LIVE
                ? Column.STATUS
                : rows.flag(Column.IN_SERVICE, false) ? Column.IN_SERVICE : null;
        if (field != null) {
            rows.fault(
                    field,
                    "The row is in service but has no position. Give its frequency, wavelength, ITU channel or first slot. To plan it afresh, leave this column out.",
                    new Remedy.LeaveOut(rows.header(field)));
        }
    }

    /** Whether an earlier row is the same two-way channel, from its other end. If not, this one is remembered. */
    private boolean isWayBack(Request request, FrequencyRange span) {
        String first = oneDirection.remove(
                new Direction(request.to(), request.from(), RouteCell.reversed(request.route()), span));
        if (first == null) {
            oneDirection.putIfAbsent(
                    new Direction(request.from(), request.to(), request.route(), span),
                    request.id().isEmpty() ? rows.place() : request.id());
        } else {
            log.warn(
                    rows.within(
                            "Rows with opposite ends and the same frequency are read as the two directions of one channel. If they are two, give their routes"),
                    first + " and " + (request.id().isEmpty() ? rows.place() : request.id()));
        }
        return first != null;
    }

    private List<String> ends(boolean byRoute) {
        List<String> ends = byRoute
                ? rows.at(Column.ROUTE, List.of("", ""), () -> RouteCell.ends(rows.text(Column.ROUTE), network))
                : List.of(node(Column.FROM), node(Column.TO));
        if (!rows.faulty() && ends.get(0).equals(ends.get(1))) {
            rows.fault(Column.TO, "Both ends are " + ends.get(0) + ". Join two different nodes.");
        }
        return ends;
    }

    private boolean isBackup() {
        String leg = Headers.key(rows.value(Column.LEG));
        boolean backup = leg.equals("backup");
        if (!backup && !leg.isEmpty() && !leg.equals("working")) {
            rows.fault(
                    Column.LEG, Suggestions.quoted(rows.text(Column.LEG)) + " is not a leg. Write working or backup.");
        }
        return backup;
    }

    private void extend(Entry addition) {
        String id = addition.request().id();
        Entry main = entries.get(id);
        if (main == null) {
            throw new InputException(
                    "",
                    "This row adds to the request " + Suggestions.quoted(id)
                            + ", which has no first block of a working leg. Add that row.");
        }
        List<FrequencyRange> pin = addition.backup() ? main.backupPin() : main.pin();
        pin.addAll(addition.pin());
        if (pin.size() > 1 && draft.settings().contiguous() && !draft.gridGiven()) {
            draft.change(scenario -> scenario.withContiguous(false));
            log.assume("Lightpaths need not be contiguous, since a live channel has several blocks.");
        }
        if (addition.backup()) {
            Protection protection = Objects.requireNonNullElse(
                            main.request().protection(), Protection.of(Disjointness.LINK))
                    .withRoute(addition.request().route())
                    .withPin(List.of());
            entries.put(
                    id,
                    new Entry(
                            main.request().withProtection(protection),
                            main.asked(),
                            main.pin(),
                            main.backupPin(),
                            false,
                            main.place()));
        }
    }

    private void add(Entry entry) {
        DraftRequest joined = segments.join(new DraftRequest(entry.request(), entry.pin(), entry.backupPin()));
        Request request = joined.request()
                .withClients(clients.getOrDefault(entry.request().id(), List.of()));
        if (!joined.pin().isEmpty() && draft.requests().has(request.id())) {
            pinEarlier(joined, entry.asked().mode(), entry.place());
            return;
        }
        int pinSlots = entry.pin().isEmpty()
                ? 0
                : draft.grid()
                        .slotsFor(entry.pin().stream()
                                .mapToLong(FrequencyRange::widthMHz)
                                .sum());
        Widths.Asked asked = widths.withRateOfMode(entry.asked(), pinSlots);
        Demand demand = widths.demand(request.id(), asked, pinSlots);
        if (pinSlots > 0 && demand instanceof Demand.Width) {
            request = LiveTags.keep(request, asked.gbps().fixed(), asked.mode(), log);
        }
        demand = ownModes.contains(request.id()) && demand instanceof Demand.Rate rate ? rate.withMode(null) : demand;
        if (pinSlots > 0 && request.route().isEmpty()) {
            log.assume(rows.within("The planner chooses the route of live channels that give none"), request.id());
        }
        draft.requests()
                .add(
                        request.id(),
                        new DraftRequest(request.withDemand(demand), joined.pin(), joined.backupPin()),
                        entry.place());
        BigDecimal gbps = asked.gbps().most() == null
                ? asked.gbps().fixed()
                : asked.gbps().most();
        if (gbps != null) {
            givenGbps += gbps.doubleValue();
            keptGbps += demand instanceof Demand.Rate rate
                    ? rate.maxGbps().doubleValue()
                    : pinSlots > 0 ? gbps.doubleValue() : 0;
        }
    }

    private void pinEarlier(DraftRequest channel, String mode, String place) {
        Request row = channel.request();
        Request earlier = draft.requests().get(row.id()).request();
        if (!earlier.from().equals(row.from()) || !earlier.to().equals(row.to())) {
            throw new InputException(
                    "",
                    "An earlier request " + Suggestions.quoted(row.id()) + " runs from " + earlier.from() + " to "
                            + earlier.to() + ". Give this channel those ends, or another id.");
        }
        Request live = row.route().isEmpty() ? earlier : earlier.withRoute(row.route());
        live = (row.protection() == null ? live : live.withProtection(row.protection())).withToBuild(row.toBuild());
        live = row.spareGbps() == null ? live : live.withSpareGbps(row.spareGbps());
        if (!row.hasSegments() && live.demand() instanceof Demand.Rate rate && rate.mode() == null) {
            live = live.withDemand(rate.withMode(widths.mode(mode).orElse(null)));
        }
        draft.requests()
                .put(
                        row.id(),
                        new DraftRequest(live.withSegments(row.segments()), channel.pin(), channel.backupPin()),
                        place);
        log.assume(
                rows.within("A channel with the id of an earlier request pins that request, which keeps its demand"),
                row.id());
    }

    private String node(Column field) {
        return node(rows, field, network);
    }

    static String node(Rows rows, Column field, DraftNetwork network) {
        rows.requireFilled(field);
        String name = rows.text(field);
        if (network.lineSites().isPassed(name)) {
            rows.fault(
                    field,
                    Suggestions.quoted(name)
                            + " has no ROADM, so no channel can end there. Correct the end, or the site's type.");
            return name;
        }
        return name.isEmpty() ? "" : rows.at(field, "", () -> network.nodes().require(name));
    }

    private RouteRules rules() {
        RouteRules rules = new RouteRules(
                names(Column.VIA, network.nodes()),
                names(Column.AVOID_NODES, network.nodes()),
                names(Column.AVOID_LINKS, network.links()),
                rows.real(Column.MAX_KM),
                rows.whole(Column.MAX_REGENERATORS, 0),
                rows.real(Column.MAX_LATENCY));
        return rules.equals(RouteRules.NONE) ? RouteRules.NONE : rules;
    }

    private List<String> names(Column field, Catalogue<?> known) {
        String cell = known.has(rows.text(field)) ? rows.text(field) : rows.value(field);
        return cell.isEmpty() ? List.of() : rows.at(field, List.of(), () -> Lists.resolve(cell, known));
    }

    private @Nullable Protection protection() {
        String cell = rows.value(Column.PROTECTION);
        if (cell.isEmpty()
                || Set.of("no", "n", "false", "0", "unprotected", "10").contains(Headers.key(cell))) {
            return null;
        }
        return Protection.of(disjointness(
                        rows,
                        Column.PROTECTION,
                        routedBackups.contains(rows.text(Column.ID)) ? Disjointness.LINK : strictest,
                        log))
                .withSameFrequency(rows.flag(Column.SAME_FREQUENCY, false));
    }

    /** Reads link, node or risk-group. A plain yes or 1+1 leaves it unsaid. */
    static Disjointness disjointness(Rows rows, Column field, Disjointness unsaid, ImportLog log) {
        return disjointness(rows, field, rows.value(field), unsaid, log);
    }

    static Disjointness disjointness(Rows rows, Column field, String text, Disjointness unsaid, ImportLog log) {
        String key = Headers.key(text).replace("disjoint", "").replaceFirst("^11", "");
        if (key.equals("node")) {
            return Disjointness.NODE;
        }
        if (Set.of("riskgroup", "srlg", "srg", "sharedrisk").contains(key)) {
            return Disjointness.RISK_GROUP;
        }
        if (Set.of("", "yes", "y", "true", "1", "x", "protected", "11", "olp", "ochp", "sncp", "osncp")
                .contains(key)) {
            log.assume(rows.within("Where a row does not say what two routes may not share, it is "
                    + (unsaid == Disjointness.LINK ? "links." : "links and risk groups.")));
            return unsaid;
        } else if (!key.equals("link")) {
            rows.fault(
                    field,
                    Suggestions.quoted(rows.text(field))
                            + " does not say what the two routes may not share. Write link, node or risk-group.");
        }
        return Disjointness.LINK;
    }

    private String nextId() {
        String channel = rows.value(Column.CHANNEL);
        if (!channel.isEmpty()) {
            String name = channel + " " + rows.text(Column.FROM) + "-" + rows.text(Column.TO);
            if (!writtenIds.contains(name)
                    && !entries.containsKey(name)
                    && !draft.requests().has(name)) {
                return name;
            }
        }
        String id;
        do {
            id = "r" + ++lastNumber;
        } while (writtenIds.contains(id) || draft.requests().has(id));
        log.assume(rows.within("Requests with no id are numbered"), id);
        return id;
    }
}
