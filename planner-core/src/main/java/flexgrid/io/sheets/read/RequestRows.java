package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftNetwork;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.draft.ImportReport;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Lists;
import flexgrid.io.sheets.read.RequestEntries.Entry;
import flexgrid.limits.Limits;
import flexgrid.model.Request;
import flexgrid.text.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    private final RequestFields fields;
    private final ClientRows clients;
    private final RequestEntries entries;
    private final Set<String> writtenIds;
    private final Set<String> faultyIds = new HashSet<>();

    private final Map<String, List<String>> riders = new LinkedHashMap<>();
    private final Map<Direction, String> oneDirection = new HashMap<>();

    private int lastNumber;

    private record Direction(String from, String to, List<String> route, FrequencyRange span) {}

    RequestRows(Rows rows, Draft draft) {
        this.rows = rows;
        this.draft = draft;
        log = draft.log();
        network = draft.network();
        widths = new Widths(rows, draft);
        positions = new Positions(rows, draft);
        fields = new RequestFields(rows, draft);
        clients = new ClientRows(rows, draft);
        entries = new RequestEntries(rows, draft, widths, clients);
        writtenIds = rows.cells(Column.ID).collect(Collectors.toSet());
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
        entries.addToDraft(faultyIds);
        riders.forEach((id, services) -> {
            if (draft.requests().has(id)) {
                draft.services().putOn(id, services);
            }
        });
        clients.requireRequests(id -> entries.has(id) || faultyIds.contains(id));
    }

    private void readRow(boolean byRoute) {
        String written = rows.text(Column.ID);
        if (RequestFields.isGone(rows, written, log)) {
            rows.passOver();
            return;
        }
        if (!rows.value(Column.PART_OF).isEmpty()) {
            clients.read(written, entries.whole(rows.text(Column.PART_OF)));
            return;
        }
        List<String> ends = fields.ends(byRoute);
        List<String> route = rows.faulty()
                ? List.of()
                : rows.at(
                        Column.ROUTE,
                        List.of(),
                        () -> RouteCell.read(rows.value(Column.ROUTE), ends.get(0), ends.get(1), network));
        FrequencyRange span = positions.read(widths::impliedMHz);
        boolean backup = fields.isBackup();
        if (span == null && !backup && !rows.faulty()) {
            fields.requireNotLive();
        }
        Integer segment = span == null ? null : rows.whole(Column.SEGMENT, 1);
        boolean adds = backup
                || Objects.requireNonNullElse(rows.whole(Column.BLOCK, 1), 1) > 1
                || (segment != null && (segment > 1 || entries.has(written)));
        Widths.Asked asked = widths.read(span != null || adds);
        Request request = fields.request(written, ends, route)
                .withToBuild(fields.isToBuild(span != null))
                .withMovable(rows.flag(Column.MOVABLE, false))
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
            entries.takeSegment(
                    written.isEmpty() ? request.withId(nextId()) : request, asked, segment, span, backup, adds);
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
            if (!entries.take(entry, adds)) {
                rows.fault(
                        Column.ID,
                        "The copy " + Suggestions.quoted(id) + " has the id of an earlier row. Rename one of them.");
            }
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

    private String nextId() {
        String channel = rows.value(Column.CHANNEL);
        if (!channel.isEmpty()) {
            String name = channel + " " + rows.text(Column.FROM) + "-" + rows.text(Column.TO);
            if (!writtenIds.contains(name)
                    && !entries.has(name)
                    && !draft.requests().has(name)) {
                return name;
            }
        }
        String id;
        do {
            id = "r" + ++lastNumber;
        } while (writtenIds.contains(id) || draft.requests().has(id));
        log.assume(rows.within(ImportReport.NUMBERED_REQUESTS), id);
        return id;
    }
}
