package flexgrid.chart;

import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.SlotRange;
import flexgrid.model.Transmission;
import flexgrid.optics.Margins;
import flexgrid.routing.RoutedSegment;
import java.util.StringJoiner;

/**
 * A rectangle of the spectrum chart: one block of a lightpath, across neighbouring rows.
 *
 * @param order the request's place in the scenario
 * @param routed the segment that the block belongs to
 */
public record Tile(
        Request request,
        int order,
        Lightpath lightpath,
        RoutedSegment routed,
        SlotRange range,
        int firstRow,
        int rows) {

    public int endRow() {
        return firstRow + rows;
    }

    public boolean backup() {
        return routed.backup();
    }

    /** What hovering shows, a fact to a line. */
    public String describe(Grid grid) {
        StringJoiner lines = new StringJoiner("\n");
        lines.add(request.id()
                + (backup() ? " (backup)" : "")
                + (request.mayMove() ? " (movable)" : request.pinned() ? " (pinned)" : ""));
        lines.add(Captions.ends(request));
        if (routed.count() > 1) {
            lines.add("Segment " + routed.number() + " of " + routed.count() + ": " + routed.from() + " to "
                    + routed.to());
        }
        lines.add(Captions.frequency(grid, range));
        lines.add(Captions.itu(grid, range));
        lines.add((range.slots() == 1 ? "Slot " : "Slots ") + Captions.slots(range));
        Transmission transmission = routed.segment().transmission();
        if (transmission != null) {
            lines.add(transmission.carriers() + " × " + transmission.mode() + ", "
                    + transmission.gbps().toPlainString() + " Gb/s");
        }
        Margins.of(routed.segment()).ifPresent(marginDb -> lines.add("Margin " + Margins.text(marginDb)));
        Reason narrowed = lightpath.narrowed();
        if (narrowed != null) {
            lines.add("Narrowed: " + narrowed.text());
        }
        return lines.toString();
    }
}
