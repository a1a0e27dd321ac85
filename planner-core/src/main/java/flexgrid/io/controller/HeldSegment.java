package flexgrid.io.controller;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftRequest;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import java.util.ArrayList;
import java.util.List;

/**
 * A transparent segment of a live channel that an import has read so far.
 *
 * @param number its place in its leg, from 1
 * @param route empty if it is not known
 */
record HeldSegment(
        String request,
        boolean backup,
        int number,
        List<String> sites,
        boolean oneWay,
        List<String> route,
        List<FrequencyRange> blocks) {
    static List<HeldSegment> of(Draft draft) {
        List<HeldSegment> all = new ArrayList<>();
        for (DraftRequest channel : draft.requests().all()) {
            Request request = channel.request();
            List<String> direct = draft.network().between(request.from(), request.to());
            List<String> route = request.route().isEmpty() && direct.size() == 1 ? direct : request.route();
            all.addAll(leg(draft, request, false, route, request.segments(), channel.pin()));
            Protection backup = request.protection();
            if (backup != null) {
                all.addAll(leg(draft, request, true, backup.route(), backup.segments(), channel.backupPin()));
            }
        }
        return all;
    }

    private static List<HeldSegment> leg(
            Draft draft,
            Request request,
            boolean backup,
            List<String> route,
            List<PinnedSegment> segments,
            List<FrequencyRange> pin) {
        if (segments.isEmpty()) {
            return pin.isEmpty()
                    ? List.of()
                    : List.of(new HeldSegment(
                            request.id(),
                            backup,
                            1,
                            List.of(request.from(), request.to()),
                            request.oneWay(),
                            route,
                            pin));
        }
        List<HeldSegment> leg = new ArrayList<>();
        String from = request.from();
        int first = 0;
        for (PinnedSegment segment : segments) {
            List<String> passed = draft.network().links().ids().containsAll(segment.route())
                    ? draft.network().walk(from, segment.route())
                    : List.of();
            String to = passed.isEmpty() ? request.to() : passed.get(passed.size() - 1);
            int end = Math.min(pin.size(), first + segment.pin().size());
            leg.add(new HeldSegment(
                    request.id(),
                    backup,
                    leg.size() + 1,
                    List.of(from, to),
                    request.oneWay(),
                    segment.route(),
                    pin.subList(first, end)));
            from = to;
            first = end;
        }
        return leg;
    }
}
