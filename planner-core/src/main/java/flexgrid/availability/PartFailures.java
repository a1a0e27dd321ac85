package flexgrid.availability;

import flexgrid.equipment.PartRules;
import flexgrid.model.Link;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import java.math.BigDecimal;
import java.util.Optional;

/** The {@linkplain Causes weights} of equipment. A part with no MTBF never fails. */
final class PartFailures {
    private final PartRules rules;
    private final double repairHours;
    private final boolean count;

    PartFailures(Scenario scenario) {
        rules = new PartRules(scenario);
        repairHours = scenario.failureRates().partRepairHours();
        count = Availability.countsParts(scenario);
    }

    /** Whether any part can fail. */
    boolean count() {
        return count;
    }

    /** The degrees, the amplifiers of both directions, and the shelves of the huts. */
    double ofLine(Link link) {
        return count
                ? rules.toLight(link).stream()
                        .mapToDouble(row -> (double) row.count() * weight(row.part()))
                        .sum()
                : 0;
    }

    double ofShelf() {
        return weight(rules.first(Role.SHELF));
    }

    double ofAddDrop() {
        return weight(rules.first(Role.ADD_DROP));
    }

    /** Those at both ends of every carrier. A request in slots has none. */
    double ofTransceivers(Segment segment) {
        return segment.transmission() == null
                ? 0
                : 2.0
                        * segment.carriers()
                        * weight(rules.transceiver(segment.transmission().mode()));
    }

    double ofClientOptics(BigDecimal gbps) {
        return 2 * weight(rules.clientOptic(gbps));
    }

    double ofProtectionSwitches() {
        return 2 * weight(rules.first(Role.PROTECTION_SWITCH));
    }

    private double weight(Optional<Part> part) {
        return part.map(this::weight).orElse(0.0);
    }

    private double weight(Part part) {
        return part.mtbfHours() == null ? 0 : Math.log1p(repairHours / part.mtbfHours());
    }
}
