package flexgrid.equipment;

import flexgrid.equipment.Equipment.LitFibre;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Scenario;
import flexgrid.physics.LineNetwork;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a scenario's parts each piece of equipment is. A role that has no part is not counted, apart from the transceivers. */
public final class PartRules {
    private static final int SHARE_DIGITS = 3;
    private static final int SHARE_DECIMALS = 4;

    private final Scenario scenario;
    private final Map<Role, Part> firsts = new EnumMap<>(Role.class);
    private final Map<String, Part> transceivers = new HashMap<>();
    private final Map<String, Part> amplifiers = new HashMap<>();
    private final List<Part> optics;
    private @Nullable LineNetwork network;

    public PartRules(Scenario scenario) {
        this.scenario = scenario;
        PartCatalogue catalogue = scenario.catalogue();
        catalogue.parts().forEach(part -> firsts.putIfAbsent(part.role(), part));
        for (Mode mode : scenario.usableModes()) {
            Part card = catalogue.find(Role.TRANSCEIVER, mode.part()).orElseGet(() -> unlisted(mode.name()));
            transceivers.put(
                    mode.name(),
                    mode.cost() == null ? card : card.withCost(mode.cost().divide(BigDecimal.valueOf(2))));
        }
        scenario.lineSystem()
                .amplifierTypes()
                .forEach(type -> catalogue
                        .find(Role.AMPLIFIER, type.part())
                        .ifPresent(part -> amplifiers.put(type.name(), part)));
        optics = catalogue.parts().stream()
                .filter(part -> part.role() == Role.CLIENT_OPTIC)
                .sorted(Comparator.comparing(Part::gbps, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
    }

    private static Part unlisted(String mode) {
        return Part.of(mode, Role.TRANSCEIVER, 0).withCost(null);
    }

    public Optional<Part> first(Role role) {
        return Optional.ofNullable(firsts.get(role));
    }

    /** A mode's card, at half of the mode's cost. Where the parts have no transceiver, the mode stands for one. */
    public Part transceiver(String mode) {
        Part card = transceivers.get(mode);
        return card == null ? unlisted(mode) : card;
    }

    Optional<Part> amplifier(String type) {
        return Optional.ofNullable(amplifiers.get(type)).or(() -> first(Role.AMPLIFIER));
    }

    /** The slowest that takes a service of this rate. */
    public Optional<Part> clientOptic(BigDecimal gbps) {
        return optics.stream()
                .filter(optic -> optic.gbps() == null || optic.gbps().compareTo(gbps) >= 0)
                .findFirst();
    }

    /** The least that lighting a link adds to any plan: its degrees, its amplifiers and the shelves of its huts, with their shares. */
    public BigDecimal costToLight(Link link) {
        return costWithShares(toLight(link));
    }

    /** The degrees, the amplifiers and the huts' shelves of one link. */
    public List<Order.Row> toLight(Link link) {
        PartCount count = new PartCount(this);
        count.addLines(Stream.of(link.from(), link.to())
                .map(from -> new LitFibre(link.id(), from, link.farEnd(from), false))
                .toList());
        count.addShelves();
        return count.rows().stream()
                .filter(row ->
                        row.place().kind() == Order.Place.Kind.HUT || row.part().role() != Role.SHELF)
                .toList();
    }

    /** The least that a carrier adds to any plan: its two cards with their shares, and two ports of an add/drop unit. */
    public BigDecimal costOfCarrier(Mode mode) {
        Part card = transceiver(mode.name());
        double port = first(Role.ADD_DROP)
                .map(unit -> (price(unit) + share(unit, true)) / Math.max(1, unit.ports()))
                .orElse(0.0);
        return Objects.requireNonNullElse(mode.cost(), BigDecimal.ZERO)
                .add(roundedDown(2 * (share(card, true) + port)));
    }

    /** What some parts cost with their shares of the spares, and at a site of the shelves. Whole spares and shelves cost no less. */
    public BigDecimal costWithShares(List<Order.Row> rows) {
        double shares = rows.stream()
                .mapToDouble(row ->
                        (double) row.count() * share(row.part(), row.place().kind() == Order.Place.Kind.SITE))
                .sum();
        return rows.stream().map(Order.Row::cost).reduce(roundedDown(shares), BigDecimal::add);
    }

    private double share(Part part, boolean ofShelf) {
        double shelves = first(Role.SHELF)
                .filter(shelf -> ofShelf)
                .map(shelf -> price(shelf) * part.shelfSlots() / Math.max(1, shelf.holdsSlots()))
                .orElse(0.0);
        return shelves
                + (price(part) + shelves) * scenario.catalogue().sparesPercent().doubleValue() / 100;
    }

    private static double price(Part part) {
        return part.cost() == null ? 0 : part.cost().doubleValue();
    }

    /** To few digits, since the searches scale costs to whole numbers. The first rounding takes off the error of floating point. */
    private static BigDecimal roundedDown(double share) {
        BigDecimal rounded = BigDecimal.valueOf(share)
                .round(new MathContext(13))
                .round(new MathContext(SHARE_DIGITS, RoundingMode.DOWN));
        return rounded.setScale(SHARE_DECIMALS, RoundingMode.DOWN).stripTrailingZeros();
    }

    /** Made when it is first needed, since most orders design no line. */
    synchronized LineNetwork network() {
        if (network == null) {
            network = new LineNetwork(scenario);
        }
        return network;
    }
}
