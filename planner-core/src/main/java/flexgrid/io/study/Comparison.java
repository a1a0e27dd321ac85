package flexgrid.io.study;

import flexgrid.edit.Change;
import flexgrid.edit.Changes;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.equipment.Order;
import flexgrid.io.report.OrderDifference;
import flexgrid.model.Block;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Segment;
import flexgrid.model.Trunk;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Difference;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How two cases that are done differ.
 *
 * @param changes of the lightpaths, by request id
 * @param text the difference in profit, whether it is proved, how many lightpaths changed in each way, and the difference in equipment
 * @param spend empty unless a case has parts
 */
public record Comparison(Map<String, Change> changes, String text, Optional<OrderDifference> spend) {
    public static Comparison of(Case before, Case after) {
        Grid one = before.result().scenario().grid();
        Grid other = after.result().scenario().grid();
        long origin = Math.min(one.startMHz(), other.startMHz());
        List<Trunk> earlier = before.result().plan().clients().trunks();
        List<Trunk> later = after.result().plan().clients().trunks();
        // Each run numbers its own trunks, so one id need not be one trunk.
        boolean sameTrunks = new HashSet<>(earlier).containsAll(later) || new HashSet<>(later).containsAll(earlier);
        Set<String> unmarked = sameTrunks
                ? Set.of()
                : Stream.concat(earlier.stream(), later.stream()).map(Trunk::id).collect(Collectors.toSet());
        Changes changes = Changes.between(
                after.result().scenario(),
                inMegahertz(before.result(), origin, unmarked),
                inMegahertz(after.result(), origin, unmarked));

        // Each year of a forecast counts the leases of the years that are left, so their costs cannot be compared.
        String lead = Optional.ofNullable(after.change())
                .filter(own -> own.versus().equals(before.name()))
                .or(() -> before.result().scenario().leaseYears()
                                == after.result().scenario().leaseYears()
                        ? Optional.of(Difference.of(after.result(), before.name(), before.result()))
                        : Optional.empty())
                .map(Difference::text)
                .orElse("against " + before.name());
        BillOfMaterials bill = after.result().bill();
        String equipment = bill.changeFrom(before.result().bill());
        Optional<OrderDifference> spend = Stream.of(before, after)
                        .allMatch(each ->
                                each.result().scenario().catalogue().parts().isEmpty())
                ? Optional.empty()
                : Optional.of(new OrderDifference(order(before.result()), order(after.result())));
        return new Comparison(
                changes.byRequest(),
                after.name() + " " + lead + "."
                        + (sameTrunks
                                ? " Lightpaths: " + changes.counts() + "."
                                : " Trunks: " + later.size() + " against " + earlier.size()
                                        + ", chosen anew and so not marked."
                                        + (changes.byRequest().isEmpty()
                                                ? ""
                                                : " Other lightpaths: " + changes.counts() + "."))
                        + (equipment.isEmpty()
                                ? bill.items().isEmpty() ? "" : " Transceivers: as many of each mode."
                                : " Transceivers: " + equipment + ".")
                        + spend.map(found -> " " + found.sentence()).orElse(""),
                spend);
    }

    private static Order order(CaseResult solved) {
        return Order.of(solved.scenario(), solved.plan());
    }

    /** Two cases may number their slots differently, so blocks are compared by frequency. */
    private static List<Lightpath> inMegahertz(CaseResult solved, long origin, Set<String> without) {
        Grid grid = solved.scenario().grid();
        Function<Segment, Segment> convert = segment -> segment.withBlocks(segment.blocks().stream()
                .map(block -> new Block(
                        (int) (grid.edgeMHz(block.firstSlot()) - origin), block.slots() * grid.slotMHz(), null, null))
                .toList());
        return solved.plan().lightpaths().stream()
                .filter(lightpath -> !without.contains(lightpath.request()))
                .map(lightpath -> lightpath.replacingSegments(
                        lightpath.segments().stream().map(convert).toList()))
                .toList();
    }
}
