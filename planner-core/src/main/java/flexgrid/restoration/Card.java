package flexgrid.restoration;

import flexgrid.model.Grid;
import flexgrid.model.Mode;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.optics.Carriers;
import org.jspecify.annotations.Nullable;

/**
 * What lights one end of a segment.
 *
 * @param mode null for a request in slots
 * @param slots of all its carriers together
 */
record Card(@Nullable Mode mode, int carriers, int slots) {
    static Card of(Scenario scenario, Segment segment) {
        return Carriers.modeOf(scenario, segment)
                .map(mode -> of(scenario.grid(), mode, segment.carriers()))
                .orElseGet(() -> new Card(null, 1, segment.slots()));
    }

    static Card of(Grid grid, Mode mode, int carriers) {
        return new Card(mode, carriers, carriers * grid.slotsFor(mode.widthMHz()));
    }

    /** Transceivers of one kind can stand in for each other. */
    String kind() {
        return mode == null ? "" : mode.name();
    }

    /** Of one of its transceivers. */
    double unitCost() {
        return mode == null || mode.cost() == null ? 0 : mode.cost().doubleValue() / 2;
    }
}
