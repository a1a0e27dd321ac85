package flexgrid.io.controller;

import flexgrid.equipment.Equipment.End;
import flexgrid.equipment.Inventory;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.Carriers;
import flexgrid.routing.RoutedSegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A transparent segment, which is what a controller sets up.
 *
 * @param mode null for a request in slots
 * @param carriers for a request in slots, one for each block
 */
record LitSegment(
        Request request,
        RoutedSegment routed,
        @Nullable Mode mode,
        List<FrequencyRange> blocks,
        List<Carrier> carriers) {
    /**
     * One carrier with its two ends.
     *
     * @param share its part of its block. The outer carriers of a block reach its edges.
     */
    record Carrier(End start, End end, long centreMHz, FrequencyRange share) {
        End at(boolean atStart) {
            return atStart ? start : end;
        }
    }

    /** The scenario must have a request for each lightpath. */
    static List<LitSegment> of(Scenario scenario, List<Lightpath> lightpaths) {
        Map<String, Link> links = scenario.topology().linksById();
        Map<String, Request> requests = scenario.requestsById();
        List<LitSegment> all = new ArrayList<>();
        for (Lightpath lightpath : lightpaths) {
            Request request = Objects.requireNonNull(requests.get(lightpath.request()));
            for (RoutedSegment routed : RoutedSegment.of(links::get, request, lightpath)) {
                Mode mode = Carriers.modeOf(scenario, routed.segment()).orElse(null);
                List<FrequencyRange> blocks =
                        FrequencyRange.of(scenario.grid(), routed.segment().ranges());
                List<List<Long>> centres = mode == null
                        ? blocks.stream()
                                .map(block -> List.of((block.lowMHz() + block.highMHz()) / 2))
                                .toList()
                        : Carriers.centresTHz(scenario.grid(), mode, routed.segment()).stream()
                                .map(block -> block.stream()
                                        .map(thz -> thz.movePointRight(6).longValue())
                                        .toList())
                                .toList();
                all.add(new LitSegment(
                        request,
                        routed,
                        mode,
                        blocks,
                        carriers(Inventory.ends(lightpath, routed).toList(), blocks, centres)));
            }
        }
        return all;
    }

    private static List<Carrier> carriers(List<End> ends, List<FrequencyRange> blocks, List<List<Long>> centresMHz) {
        List<Carrier> carriers = new ArrayList<>();
        int count = ends.size() / 2;
        for (int block = 0; block < blocks.size(); block++) {
            List<Long> centres = centresMHz.get(block);
            long low = blocks.get(block).lowMHz();
            for (int i = 0; i < centres.size() && carriers.size() < count; i++) {
                long high = i + 1 < centres.size()
                        ? (centres.get(i) + centres.get(i + 1)) / 2
                        : blocks.get(block).highMHz();
                carriers.add(new Carrier(
                        ends.get(carriers.size()),
                        ends.get(count + carriers.size()),
                        centres.get(i),
                        new FrequencyRange(low, high)));
                low = high;
            }
        }
        return carriers;
    }

    String leg() {
        return routed.backup() ? "backup" : "working";
    }

    /** Such as "r1 backup segment 2". */
    String title() {
        return request.id()
                + (routed.backup() ? " backup" : "")
                + (routed.count() > 1 ? " segment " + routed.number() : "");
    }
}
