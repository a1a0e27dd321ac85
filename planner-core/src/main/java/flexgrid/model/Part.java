package flexgrid.model;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A product that can be ordered. docs/reference/cost.md says how many of each role a plan needs.
 *
 * @param id its part number
 * @param cost of one; null until it is given, which the checker asks for
 * @param shelfSlots that one takes in a shelf; 0 for what stands alone
 * @param rackUnits that one takes in a rack; usually 0 for a card, whose shelf takes them
 * @param ports the carriers that one add/drop unit serves; 0 in any other role
 * @param holdsSlots of a shelf; 0 in any other role
 * @param gbps the fastest service that a client optic takes; null for any
 * @param illustrative whether its figures are an example, and no vendor's
 * @param mtbfHours the mean time between failures of one; null if availability does not count it
 */
public record Part(
        String id,
        Role role,
        @Nullable BigDecimal cost,
        BigDecimal watts,
        int shelfSlots,
        BigDecimal rackUnits,
        int ports,
        int holdsSlots,
        @Nullable BigDecimal gbps,
        String description,
        boolean illustrative,
        @Nullable Double mtbfHours) {

    /** What a part is for, and so the rule that counts it. */
    public enum Role {
        TRANSCEIVER("transceiver"),
        CLIENT_OPTIC("client-optic"),
        PROTECTION_SWITCH("protection-switch"),
        ADD_DROP("add-drop"),
        DEGREE("degree"),
        AMPLIFIER("amplifier"),
        SHELF("shelf");

        private final String id;

        Role(String id) {
            this.id = id;
        }

        /** The name in files. */
        public String id() {
            return id;
        }
    }

    public Part {
        cost = cost == null ? null : Decimals.plain(cost);
        watts = Decimals.plain(watts);
        rackUnits = Decimals.plain(rackUnits);
        gbps = gbps == null ? null : Decimals.plain(gbps);
    }

    /** A part that takes no power and no space. */
    public static Part of(String id, Role role, double cost) {
        return new Part(
                id, role, BigDecimal.valueOf(cost), BigDecimal.ZERO, 0, BigDecimal.ZERO, 0, 0, null, "", false, null);
    }

    public Part withId(String value) {
        return with(copy -> copy.id = value);
    }

    public Part withRole(Role value) {
        return with(copy -> copy.role = value);
    }

    public Part withCost(@Nullable BigDecimal value) {
        return with(copy -> copy.cost = value);
    }

    public Part withWatts(BigDecimal value) {
        return with(copy -> copy.watts = value);
    }

    public Part withShelfSlots(int value) {
        return with(copy -> copy.shelfSlots = value);
    }

    public Part withRackUnits(BigDecimal value) {
        return with(copy -> copy.rackUnits = value);
    }

    public Part withPorts(int value) {
        return with(copy -> copy.ports = value);
    }

    public Part withHoldsSlots(int value) {
        return with(copy -> copy.holdsSlots = value);
    }

    public Part withGbps(@Nullable BigDecimal value) {
        return with(copy -> copy.gbps = value);
    }

    public Part withDescription(String value) {
        return with(copy -> copy.description = value);
    }

    public Part withIllustrative(boolean value) {
        return with(copy -> copy.illustrative = value);
    }

    public Part withMtbfHours(@Nullable Double value) {
        return with(copy -> copy.mtbfHours = value);
    }

    private Part with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Part(
                copy.id,
                copy.role,
                copy.cost,
                copy.watts,
                copy.shelfSlots,
                copy.rackUnits,
                copy.ports,
                copy.holdsSlots,
                copy.gbps,
                copy.description,
                copy.illustrative,
                copy.mtbfHours);
    }

    /** The components, while a with method changes some. */
    private final class Copy {
        String id = id();
        Role role = role();

        @Nullable
        BigDecimal cost = cost();

        BigDecimal watts = watts();
        int shelfSlots = shelfSlots();
        BigDecimal rackUnits = rackUnits();
        int ports = ports();
        int holdsSlots = holdsSlots();

        @Nullable
        BigDecimal gbps = gbps();

        String description = description();
        boolean illustrative = illustrative();

        @Nullable
        Double mtbfHours = mtbfHours();
    }
}
