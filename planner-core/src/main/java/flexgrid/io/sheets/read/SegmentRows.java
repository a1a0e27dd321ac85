package flexgrid.io.sheets.read;

import flexgrid.io.draft.DraftRequest;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.model.Disjointness;
import flexgrid.model.InputException;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.SlotRange;
import flexgrid.text.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of a live channel's segments, which may come in any order, and joins them into its legs. */
final class SegmentRows {
    /** One block of a segment. Its request has the segment's ends and route. */
    record Row(
            Request request,
            boolean backup,
            int number,
            FrequencyRange block,
            @Nullable String mode) {}

    /** Stands for a block until the grid is settled. */
    private static final SlotRange UNSETTLED = new SlotRange(0, 1);

    private final Map<String, List<Row>> byRequest = new HashMap<>();

    void add(Row row) {
        byRequest.computeIfAbsent(row.request().id(), id -> new ArrayList<>()).add(row);
    }

    /** The channel with the legs of its segments, if it has any. A fault is thrown with no place. */
    DraftRequest join(DraftRequest channel) {
        List<Row> rows = byRequest.getOrDefault(channel.request().id(), List.of());
        List<Row> working = leg(rows, false);
        List<Row> backup = leg(rows, true);
        Request request = channel.request();
        if (!working.isEmpty()) {
            request = request.withEnds(
                            working.get(0).request().from(),
                            working.get(working.size() - 1).request().to())
                    .withRoute(route(working))
                    .withSegments(segments(working));
        }
        if (!backup.isEmpty()) {
            request = request.withProtection(
                    Objects.requireNonNullElse(request.protection(), Protection.of(Disjointness.LINK))
                            .withRoute(route(backup))
                            .withSegments(segments(backup)));
        }
        return new DraftRequest(
                request,
                working.isEmpty()
                        ? channel.pin()
                        : working.stream().map(Row::block).toList(),
                backup.isEmpty()
                        ? channel.backupPin()
                        : backup.stream().map(Row::block).toList());
    }

    private static List<Row> leg(List<Row> rows, boolean backup) {
        List<Row> leg = rows.stream()
                .filter(row -> row.backup() == backup)
                .sorted(Comparator.comparingInt(Row::number))
                .toList();
        for (int i = 0; i < leg.size(); i++) {
            Row row = leg.get(i);
            Row before = i == 0 ? null : leg.get(i - 1);
            boolean follows = before == null
                    ? row.number() == 1
                    : row.number() == before.number()
                            ? row.request().route().equals(before.request().route())
                            : row.number() == before.number() + 1
                                    && row.request()
                                            .from()
                                            .equals(before.request().to());
            if (!follows || row.request().route().isEmpty()) {
                throw new InputException(
                        "",
                        "Segment " + row.number() + " of "
                                + Suggestions.quoted(row.request().id())
                                + (follows
                                        ? " has no route. Give one."
                                        : " does not follow on from the one before. Number them from 1, each starting where the last ends."));
            }
        }
        return leg;
    }

    private static List<PinnedSegment> segments(List<Row> leg) {
        return leg.stream()
                .collect(Collectors.groupingBy(Row::number, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(blocks -> new PinnedSegment(
                        blocks.get(0).request().route(),
                        Collections.nCopies(blocks.size(), UNSETTLED),
                        blocks.get(0).mode()))
                .toList();
    }

    private static List<String> route(List<Row> leg) {
        return segments(leg).stream()
                .flatMap(segment -> segment.route().stream())
                .toList();
    }
}
