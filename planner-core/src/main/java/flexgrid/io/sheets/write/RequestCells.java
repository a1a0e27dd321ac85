package flexgrid.io.sheets.write;

import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Lists;
import flexgrid.io.sheets.ProtectionClass;
import flexgrid.model.Demand;
import flexgrid.model.Link;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.SlotRange;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** One row of a table of requests. */
record RequestCells(Map<Column, Object> values, Map<String, String> tags) {
    /** The request's own row; one for each further block, for a backup that has a route, and for each listed segment; and one for each client. */
    static Stream<RequestCells> of(Request request, Map<String, Link> links) {
        Protection protection = request.protection();
        List<Map<Column, Object>> rows = legRows(
                request.segments().isEmpty() ? request.route() : List.of(),
                request.segments().isEmpty() ? request.pin() : List.of(),
                "");
        describe(request, rows.get(0));
        rows.addAll(segmentRows(request, request.segments(), "", links));
        if (protection != null && !protection.route().isEmpty()) {
            rows.addAll(
                    protection.segments().isEmpty()
                            ? legRows(protection.route(), protection.pin(), "backup")
                            : segmentRows(request, protection.segments(), "backup", links));
        }
        rows.forEach(row -> Map.of(Column.ID, request.id(), Column.FROM, request.from(), Column.TO, request.to())
                .forEach(row::putIfAbsent));
        return Stream.concat(
                rows.stream().map(row -> new RequestCells(row, request.tags())),
                request.clients().stream()
                        .map(client -> new RequestCells(
                                Map.of(
                                        Column.ID,
                                        client.id(),
                                        Column.FROM,
                                        request.from(),
                                        Column.TO,
                                        request.to(),
                                        Column.MAX_GBPS,
                                        client.gbps(),
                                        Column.PART_OF,
                                        request.id()),
                                client.tags())));
    }

    private static void describe(Request request, Map<Column, Object> row) {
        if (request.demand() instanceof Demand.Width width) {
            row.putAll(Map.of(
                    Column.MIN_SLOTS,
                    width.minSlots(),
                    Column.MAX_SLOTS,
                    width.maxSlots(),
                    Column.PROFIT_PER_SLOT,
                    width.profitPerSlot()));
            row.put(Column.MIN_GSNR, Objects.requireNonNullElse(width.minGsnrDb(), ""));
            row.put(Column.STEP_SLOTS, width.stepSlots() == 1 ? "" : width.stepSlots());
        } else if (request.demand() instanceof Demand.Rate rate) {
            row.putAll(Map.of(
                    Column.MIN_GBPS,
                    rate.minGbps(),
                    Column.MAX_GBPS,
                    rate.maxGbps(),
                    Column.PROFIT_PER_GBPS,
                    rate.profitPerGbps()));
            row.put(Column.MODE, Objects.requireNonNullElse(rate.mode(), ""));
        }
        RouteRules rules = request.rules();
        row.put(Column.SPARE_GBPS, Objects.requireNonNullElse(request.spareGbps(), ""));
        row.put(Column.MOVABLE, request.movable() ? "yes" : "");
        row.put(Column.FROM_YEAR, Objects.requireNonNullElse(request.years().fromYear(), ""));
        row.put(Column.UNTIL_YEAR, Objects.requireNonNullElse(request.years().untilYear(), ""));
        row.put(Column.TO_BUILD, request.toBuild() ? "yes" : "");
        row.put(Column.REQUIRED, request.required() ? "yes" : "");
        row.put(Column.ONE_WAY, request.oneWay() ? "yes" : "");
        row.put(Column.VIA, Lists.join(rules.via()));
        row.put(Column.AVOID_NODES, Lists.join(rules.avoidNodes()));
        row.put(Column.AVOID_LINKS, Lists.join(rules.avoidLinks()));
        row.put(Column.MAX_KM, Objects.requireNonNullElse(rules.maxKm(), ""));
        row.put(Column.MAX_LATENCY, Objects.requireNonNullElse(rules.maxLatencyMs(), ""));
        row.put(Column.AVAILABILITY_TARGET, Objects.requireNonNullElse(request.availabilityTargetPercent(), ""));
        row.put(Column.MAX_REGENERATORS, Objects.requireNonNullElse(rules.maxRegenerators(), ""));
        Protection protection = request.protection();
        row.put(
                Column.PROTECTION,
                ProtectionClass.cell(protection == null ? null : protection.disjoint(), request.restoration()));
        if (protection != null) {
            row.put(Column.SAME_FREQUENCY, protection.sameFrequency() ? "yes" : "");
        }
    }

    /** Each has the ends of its segment. */
    private static List<Map<Column, Object>> segmentRows(
            Request request, List<PinnedSegment> segments, String leg, Map<String, Link> links) {
        List<Map<Column, Object>> rows = new ArrayList<>();
        String node = request.from();
        for (int i = 0; i < segments.size(); i++) {
            PinnedSegment segment = segments.get(i);
            String from = node;
            for (String id : segment.route()) {
                Link link = links.get(id);
                node = link == null ? node : link.farEnd(node);
            }
            for (Map<Column, Object> row : legRows(segment.route(), segment.pin(), leg)) {
                row.putAll(Map.of(
                        Column.FROM,
                        from,
                        Column.TO,
                        node,
                        Column.SEGMENT,
                        i + 1,
                        Column.MODE,
                        Objects.requireNonNullElse(segment.mode(), "")));
                rows.add(row);
            }
        }
        return rows;
    }

    private static List<Map<Column, Object>> legRows(List<String> route, List<SlotRange> pin, String leg) {
        List<Map<Column, Object>> rows = new ArrayList<>();
        for (int block = 0; block < Math.max(1, pin.size()); block++) {
            Map<Column, Object> row = new EnumMap<>(Map.of(
                    Column.ROUTE, Lists.join(route), Column.LEG, leg, Column.BLOCK, pin.size() > 1 ? block + 1 : ""));
            if (!pin.isEmpty()) {
                row.put(Column.FIRST_SLOT, pin.get(block).firstSlot());
                row.put(Column.SLOTS, pin.get(block).slots());
            }
            rows.add(row);
        }
        return rows;
    }
}
