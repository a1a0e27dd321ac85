package flexgrid.equipment;

import flexgrid.model.Mode;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Scenario;
import flexgrid.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A catalogue for a first estimate. Its figures are illustrative, and no vendor's. docs/reference/cost.md lists them. */
public final class GenericParts {
    /** What a transceiver takes of the generic shelf, unless it says otherwise. */
    public static final int CARD_SLOTS = 2;

    private static final int SHELF_SLOTS = 12;
    private static final List<Part> PARTS = List.of(
            optic("10G", 100, 1).withGbps(BigDecimal.valueOf(12)).withDescription("Client optic, up to OTU2e"),
            optic("100G", 600, 4).withGbps(BigDecimal.valueOf(112)).withDescription("Client optic, up to OTU4"),
            optic("FAST", 2_000, 12).withDescription("Client optic, above OTU4"),
            part("OPS", Role.PROTECTION_SWITCH, 1_200, 5, 1, "Protection switch"),
            part("ADD-DROP", Role.ADD_DROP, 9_000, 50, 2, "Add/drop unit").withPorts(16),
            part("DEGREE", Role.DEGREE, 12_000, 60, 2, "ROADM degree"),
            part("EDFA", Role.AMPLIFIER, 3_500, 30, 1, "Amplifier, one direction"),
            part("SHELF", Role.SHELF, 4_000, 100, 0, "Shelf with power, fans and controller")
                    .withHoldsSlots(SHELF_SLOTS)
                    .withRackUnits(BigDecimal.valueOf(5)));

    private final Scenario scenario;
    private final PartCatalogue own;
    private final List<Part> added = new ArrayList<>();
    private final Set<String> ids;
    private final int powerOfTen;

    private GenericParts(Scenario scenario) {
        this.scenario = scenario;
        own = scenario.catalogue();
        ids = own.parts().stream().map(Part::id).collect(Collectors.toSet());
        powerOfTen = (int) Math.round(scenario.usableModes().stream()
                .filter(mode -> mode.cost() != null && mode.cost().doubleValue() > 0)
                .mapToDouble(
                        mode -> Math.log10(Objects.requireNonNull(mode.cost()).doubleValue() / (2 * cardCost(mode))))
                .average()
                .orElse(0));
    }

    /**
     * The scenario with parts for each role that has none. Their prices are moved by a power of ten to suit the costs of its
     * modes, which may be in thousands or in relative units. No mode's cost changes.
     */
    public static Scenario addTo(Scenario scenario) {
        return new GenericParts(scenario).filled();
    }

    private Scenario filled() {
        List<Mode> modes = own.first(Role.TRANSCEIVER).isEmpty() ? modesWithCards() : scenario.modes();
        PARTS.stream().filter(part -> own.first(part.role()).isEmpty()).forEach(part -> add(scaled(part)));
        boolean shelved = own.first(Role.SHELF).isEmpty();
        List<Part> parts = new ArrayList<>();
        own.parts().forEach(part -> parts.add(shelved && takesNoSpace(part) ? part.withShelfSlots(CARD_SLOTS) : part));
        parts.addAll(added);
        return scenario.withModes(modes).withCatalogue(own.withParts(parts));
    }

    private static boolean takesNoSpace(Part part) {
        return part.role() == Role.TRANSCEIVER
                && part.shelfSlots() == 0
                && part.rackUnits().signum() == 0;
    }

    /** Modes of one rate share a card, unless they have costs of their own. */
    private List<Mode> modesWithCards() {
        Map<BigDecimal, String> byRate = new HashMap<>();
        List<Mode> modes = new ArrayList<>();
        for (Mode mode : scenario.editableModes()) {
            BigDecimal pair = mode.cost();
            String card = pair == null
                    ? byRate.computeIfAbsent(mode.gbps(), gbps -> add(scaled(card(gbps.toPlainString() + "G", mode))))
                    : add(card(mode.name(), mode).withCost(pair.divide(BigDecimal.valueOf(2))));
            modes.add(mode.withCost(null).withPart(card));
        }
        return modes;
    }

    /** Fits the part to the scenario's own, and returns its id. */
    private String add(Part part) {
        String id = part.id();
        for (int number = 2; !ids.add(id); number++) {
            id = Names.Suffix.BRACKETS.add(part.id(), number);
        }
        int room = own.first(Role.SHELF).map(Part::holdsSlots).orElse(SHELF_SLOTS);
        int largest = own.parts().stream().mapToInt(Part::shelfSlots).max().orElse(0);
        added.add(part.withId(id)
                .withShelfSlots(Math.min(part.shelfSlots(), room))
                .withHoldsSlots(part.role() == Role.SHELF ? Math.max(SHELF_SLOTS, largest) : 0));
        return id;
    }

    private Part scaled(Part part) {
        return part.withCost(Objects.requireNonNull(part.cost()).movePointRight(powerOfTen));
    }

    private static Part card(String name, Mode mode) {
        long watts = 10 * Math.round(10 * Math.sqrt(mode.gbps().doubleValue() / 100));
        return part(
                "TRX-" + name,
                Role.TRANSCEIVER,
                cardCost(mode),
                watts,
                CARD_SLOTS,
                "Transceiver, " + mode.gbps().toPlainString() + " Gb/s");
    }

    /** Four times the rate costs twice as much. */
    private static double cardCost(Mode mode) {
        return 100.0 * Math.max(1, Math.round(60 * Math.sqrt(mode.gbps().doubleValue() / 100)));
    }

    private static Part optic(String name, double cost, long watts) {
        return part("OPTIC-" + name, Role.CLIENT_OPTIC, cost, watts, 0, "");
    }

    private static Part part(String name, Role role, double cost, long watts, int slots, String description) {
        return Part.of("GEN-" + name, role, cost)
                .withWatts(BigDecimal.valueOf(watts))
                .withShelfSlots(slots)
                .withDescription(description)
                .withIllustrative(true);
    }
}
