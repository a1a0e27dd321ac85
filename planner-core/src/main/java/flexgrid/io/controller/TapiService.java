package flexgrid.io.controller;

import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.tree.Scalars;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A photonic connectivity service that was read.
 *
 * @param names which say of what channel it is which segment, if the planner wrote them
 * @param points the UUIDs of its two interface points
 * @param route empty if the file does not show it
 * @param code of its application; empty for none
 */
record TapiService(
        String uuid,
        String name,
        Map<String, String> names,
        List<String> sites,
        List<String> points,
        boolean oneWay,
        List<String> route,
        List<FrequencyRange> blocks,
        String code) {
    /** Empty if it names none. */
    String request() {
        return names.getOrDefault(TapiWriter.REQUEST, "");
    }

    boolean backup() {
        return names.getOrDefault(TapiWriter.LEG, "").equals("backup");
    }

    int segment() {
        return Objects.requireNonNullElse(
                Scalars.whole(names.getOrDefault(TapiWriter.SEGMENT, ""), TapiWriter.SEGMENT), 1);
    }

    long widthMHz() {
        return blocks.stream().mapToLong(FrequencyRange::widthMHz).sum();
    }

    /** The same service as one segment of a request. */
    TapiService as(String request, boolean backup, int segment) {
        Map<String, String> all = new HashMap<>(names);
        all.putAll(Map.of(
                TapiWriter.REQUEST,
                request,
                TapiWriter.LEG,
                backup ? "backup" : "working",
                TapiWriter.SEGMENT,
                Integer.toString(segment)));
        return new TapiService(uuid, name, all, sites, points, oneWay, route, blocks, code);
    }

    /** The same service as a segment that has its spectrum, unless the two run differently. */
    Optional<TapiService> as(HeldSegment held) {
        return (oneWay ? Stream.of(this) : Stream.of(this, reversed()))
                .filter(way -> way.sites.equals(held.sites()) && oneWay == held.oneWay())
                .filter(way -> route.isEmpty() || held.route().isEmpty() || way.route.equals(held.route()))
                .findFirst()
                .map(way -> way.as(held.request(), held.backup(), held.number()));
    }

    TapiService reversed() {
        return new TapiService(
                uuid, name, names, reversed(sites), reversed(points), oneWay, reversed(route), blocks, code);
    }

    private static List<String> reversed(List<String> items) {
        List<String> reversed = new ArrayList<>(items);
        Collections.reverse(reversed);
        return reversed;
    }
}
