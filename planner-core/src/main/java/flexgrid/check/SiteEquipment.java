package flexgrid.check;

import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Service;
import flexgrid.model.Transmission;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.Stage;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The parts at one site, as the validator counts them for their power and space. */
final class SiteEquipment {
    private final Scenario scenario;
    private final PartCatalogue catalogue;
    private final Map<Part, Long> counts = new HashMap<>();
    private long ports;

    SiteEquipment(Scenario scenario) {
        this.scenario = scenario;
        catalogue = scenario.catalogue();
    }

    long ports() {
        return ports;
    }

    private void add(Optional<Part> part, long count) {
        part.ifPresent(each -> counts.merge(each, count, Long::sum));
    }

    SiteEquipment copy() {
        SiteEquipment copy = new SiteEquipment(scenario);
        copy.counts.putAll(counts);
        copy.ports = ports;
        return copy;
    }

    /** With a sign of -1 it is taken out again. */
    void addEnd(Segment segment, long sign) {
        ports += sign * segment.carriers();
        Transmission sent = segment.transmission();
        for (Mode mode : catalogue.parts().isEmpty() ? List.<Mode>of() : scenario.usableModes()) {
            if (sent != null && mode.name().equals(sent.mode())) {
                add(catalogue.find(Role.TRANSCEIVER, mode.part()), sign * sent.carriers());
            }
        }
    }

    void addProtectionSwitch(long sign) {
        add(catalogue.first(Role.PROTECTION_SWITCH), sign);
    }

    void addEnd(Service service) {
        add(
                catalogue.parts().stream()
                        .filter(part -> part.role() == Role.CLIENT_OPTIC
                                && (part.gbps() == null || part.gbps().compareTo(service.gbps()) >= 0))
                        .min(Comparator.comparing(Part::gbps, Comparator.nullsLast(Comparator.naturalOrder()))),
                1);
        if (service.protection() != null) {
            addProtectionSwitch(1);
        }
    }

    /** The degree of a link, the amplifiers before the first span of the fibre that leaves, and those after the last of its twin. */
    void addLink(int leaving, LineNetwork lines) {
        add(catalogue.first(Role.DEGREE), 1);
        Link link = lines.link(leaving);
        if (catalogue.first(Role.AMPLIFIER).isEmpty()
                || (link.lengthKm() == null && link.forward() == null && link.backward() == null)) {
            return;
        }
        for (int fibre : new int[] {leaving, leaving ^ 1}) {
            List<Stage> stages = lines.line(fibre).stages();
            long spans = stages.stream().filter(Stage.Fibre.class::isInstance).count();
            long passed = 0;
            for (Stage stage : stages) {
                if (stage instanceof Stage.Fibre) {
                    passed++;
                } else if (stage instanceof Stage.Amplifier amplifier
                        && (fibre == leaving ? passed == 0 : passed == spans && spans > 0)) {
                    amplifier
                            .eachBand()
                            .forEach(each -> add(
                                    catalogue.find(
                                            Role.AMPLIFIER, each.model().type().part()),
                                    1));
                }
            }
        }
    }

    /** The watts or the rack units of all that is here, with its add/drop units and shelves. */
    BigDecimal total(Function<Part, BigDecimal> figure) {
        Map<Part, Long> all = new HashMap<>(counts);
        catalogue.first(Role.ADD_DROP).ifPresent(unit -> all.put(unit, roundedUp(ports, unit.ports())));
        long slots = all.entrySet().stream()
                .mapToLong(part -> part.getKey().shelfSlots() * part.getValue())
                .sum();
        catalogue.first(Role.SHELF).ifPresent(shelf -> all.put(shelf, roundedUp(slots, shelf.holdsSlots())));
        return all.entrySet().stream()
                .map(part -> figure.apply(part.getKey()).multiply(BigDecimal.valueOf(part.getValue())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static long roundedUp(long count, int each) {
        return each == 0 ? 0 : -Math.floorDiv(-count, each);
    }
}
