package flexgrid.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario's plans are built of, and what is on hand.
 *
 * @param currency of every cost in the scenario, such as "EUR"; empty if it is not stated. It is a label, and nothing is converted.
 * @param sparesPercent how many spares are kept for each hundred of a part in use
 */
public record PartCatalogue(List<Part> parts, String currency, BigDecimal sparesPercent, List<Stock> stock) {
    public static final PartCatalogue NONE = new PartCatalogue(List.of(), "", BigDecimal.ZERO, List.of());

    public PartCatalogue {
        parts = List.copyOf(parts);
        sparesPercent = Decimals.plain(sparesPercent);
        stock = List.copyOf(stock);
    }

    /** Whether a plan costs only its carriers, links and switching. */
    public boolean addsNothing() {
        return parts.isEmpty() && sparesPercent.signum() == 0;
    }

    /** The part that is used where nothing names one. */
    public Optional<Part> first(Part.Role role) {
        return find(role, null);
    }

    /** The part of this role with this id, or the role's first if none is named. */
    public Optional<Part> find(Part.Role role, @Nullable String id) {
        for (Part part : parts) {
            if (part.role() == role && (id == null || part.id().equals(id))) {
                return Optional.of(part);
            }
        }
        return Optional.empty();
    }

    /** The mode at the cost of two of its transceivers, unless it has a cost of its own. */
    Mode priced(Mode mode) {
        return mode.cost() != null
                ? mode
                : find(Part.Role.TRANSCEIVER, mode.part())
                        .map(Part::cost)
                        .map(each -> mode.withCost(each.add(each)))
                        .orElse(mode);
    }

    public PartCatalogue withParts(List<Part> value) {
        return new PartCatalogue(value, currency, sparesPercent, stock);
    }

    public PartCatalogue withCurrency(String value) {
        return new PartCatalogue(parts, value, sparesPercent, stock);
    }

    public PartCatalogue withSparesPercent(BigDecimal value) {
        return new PartCatalogue(parts, currency, value, stock);
    }

    public PartCatalogue withStock(List<Stock> value) {
        return new PartCatalogue(parts, currency, sparesPercent, value);
    }
}
