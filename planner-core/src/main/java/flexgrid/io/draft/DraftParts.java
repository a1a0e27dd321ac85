package flexgrid.io.draft;

import flexgrid.equipment.GenericParts;
import flexgrid.model.InputException;
import flexgrid.model.Mode;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Scenario;
import flexgrid.model.Stock;
import flexgrid.text.Remedy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts and the stock that an import has read so far. A table's entries take the place of a scenario's. */
public final class DraftParts {
    private static final String PART_TAG = "Part number";

    private record Held(Stock stock, String place) {}

    private final ImportLog log;
    private final boolean generic;
    private final Catalogue<Part> parts;
    private final Set<String> inTables = new HashSet<>();
    private final Set<String> ofModes = new HashSet<>();
    private final Map<String, String> cardsOfModesWithNoCost = new LinkedHashMap<>();
    private final Set<String> passedOver = new HashSet<>();
    private final List<Stock> earlierStock = new ArrayList<>();
    private final List<Held> stock = new ArrayList<>();
    private String currency = "";
    private BigDecimal sparesPercent = BigDecimal.ZERO;

    DraftParts(ImportLog log, boolean generic) {
        this.generic = generic;
        this.log = log;
        parts = new Catalogue<>("part", log);
    }

    void add(PartCatalogue catalogue) {
        catalogue.parts().forEach(part -> parts.put(part.id(), part, ""));
        earlierStock.addAll(catalogue.stock());
        log.attempt("", () -> giveCurrency(catalogue.currency()));
        sparesPercent = catalogue.sparesPercent().signum() == 0 ? sparesPercent : catalogue.sparesPercent();
    }

    /** Throws an {@link InputException} with no place if a table gave this part other figures. */
    public void add(Part part, String place) {
        if (!inTables.add(part.id()) && !parts.get(part.id()).equals(part)) {
            parts.add(part.id(), part, place);
        }
        parts.put(part.id(), part, place);
    }

    /** A part that no rule counts, so that its stock is no fault. */
    public void passOver(String id) {
        passedOver.add(id);
    }

    public void add(Stock entry, String place) {
        if (passedOver.contains(entry.part()) || (parts.size() == 0 && !generic)) {
            log.leaveOut("The stock of parts that are not counted", entry.part());
        } else {
            stock.add(new Held(entry.withPart(parts.find(entry.part()).orElse(entry.part())), log.locate(place)));
        }
    }

    /** Throws an {@link InputException} with no place if another was given. An empty one says nothing. */
    public void giveCurrency(String code) {
        if (!code.isEmpty()
                && !currency.isEmpty()
                && !code.equalsIgnoreCase(currency)
                && !isDollar(code, currency)
                && !isDollar(currency, code)) {
            throw new InputException(
                    "",
                    "This is in " + code + ", and earlier costs are in " + currency
                            + ". Convert them to one currency.");
        }
        currency = currency.isEmpty() || isDollar(currency, code) ? code : currency;
    }

    /** Whether a sign may stand for a code, as $ does for USD and CAD. */
    private static boolean isDollar(String sign, String code) {
        return sign.endsWith("$") && code.matches(Pattern.quote(sign.replace("$", "")) + "[A-Z]{2}D");
    }

    public void giveSparesPercent(BigDecimal percent) {
        sparesPercent = percent;
    }

    /** The mode on a card. A card that is not listed is made, and takes over the mode's cost, so that it has one price. */
    public Mode onCard(Mode mode, String name, @Nullable BigDecimal watts, String place) {
        String id = parts.find(name).orElse(name);
        BigDecimal each = mode.cost() == null ? null : mode.cost().divide(BigDecimal.valueOf(2));
        if (each != null && !parts.has(id)) {
            parts.put(id, Part.of(id, Role.TRANSCEIVER, 0).withCost(each), place);
            ofModes.add(id);
            log.assume("A mode's cost is for a pair, so one of its cards costs half of it", id);
        }
        if (watts != null
                && parts.has(id)
                && (ofModes.contains(id) || parts.get(id).watts().signum() == 0)) {
            parts.update(id, card -> card.withWatts(card.watts().max(watts)));
        }
        if (each == null) {
            cardsOfModesWithNoCost.put(mode.name(), id);
        }
        BigDecimal listed = parts.has(id) ? parts.get(id).cost() : null;
        if (each != null && listed != null && each.compareTo(listed) != 0) {
            log.warn("These modes do not cost two of their part, and are priced at their own cost", mode.name());
            return mode.withPart(id);
        }
        return mode.withPart(id).withCost(ofModes.contains(id) ? null : mode.cost());
    }

    /** The scenario with what was read, and with the generic parts if they are wanted. */
    Scenario complete(Scenario read) {
        Set<Stock> replaced = new HashSet<>();
        stock.forEach(held -> replaced.add(held.stock().withCount(0)));
        earlierStock.stream()
                .filter(entry -> !replaced.contains(entry.withCount(0)))
                .forEach(entry -> stock.add(new Held(entry, "")));
        // The first part of a role is the one that is used, so a table's go before those that stood in for them.
        List<Part> ordered = parts.all().stream()
                .sorted(Comparator.comparing(
                        part -> !inTables.isEmpty() && part.illustrative() && !inTables.contains(part.id())))
                .toList();
        PartCatalogue catalogue = new PartCatalogue(
                ordered,
                currency,
                sparesPercent,
                stock.stream().map(Held::stock).toList());
        Scenario scenario = read.withCatalogue(catalogue)
                .withModes(read.modes().stream().map(this::settled).toList());
        cardsOfModesWithNoCost.forEach((mode, card) -> {
            if (ofModes.contains(card)) {
                log.assume("A mode with no cost has that of another mode on its card", mode);
            }
        });
        if (generic) {
            return withGeneric(scenario);
        }
        if (ofModes.size() == parts.size()
                && inTables.isEmpty()
                && stock.isEmpty()
                && !ofModes.isEmpty()
                && scenario.modes().stream().anyMatch(mode -> mode.cost() == null && mode.part() == null)) {
            return withoutCards(scenario);
        }
        if (!inTables.isEmpty() || !ofModes.isEmpty()) {
            report(scenario);
        }
        return scenario;
    }

    /** Where nothing lists or prices a card, its number is only a remark. */
    private Mode settled(Mode mode) {
        String id = mode.part();
        if (id == null || parts.has(id) || !inTables.isEmpty()) {
            return mode;
        }
        log.assume("A part number that nothing gives a price is kept as a tag", id);
        return withPartAsTag(mode, id);
    }

    /** A mode that nothing prices would take the price of the first card, so there are to be none. */
    private Scenario withoutCards(Scenario scenario) {
        log.assume(
                "Some modes have no cost, so part numbers are kept as tags and each mode keeps its own cost. Give every mode a cost to order by part.");
        return scenario.withModes(scenario.modes().stream()
                        .map(mode -> mode.part() == null
                                ? mode
                                : withPartAsTag(mode, mode.part()).withCost(pairCost(mode, mode.part())))
                        .toList())
                .withCatalogue(scenario.catalogue().withParts(List.of()));
    }

    private BigDecimal pairCost(Mode mode, String card) {
        return mode.cost() != null
                ? mode.cost()
                : Objects.requireNonNull(parts.get(card).cost()).multiply(BigDecimal.valueOf(2));
    }

    private static Mode withPartAsTag(Mode mode, String id) {
        Map<String, String> tags = new HashMap<>(mode.tags());
        tags.put(PART_TAG, id);
        return mode.withPart(null).withTags(tags);
    }

    private Scenario withGeneric(Scenario own) {
        Scenario filled = GenericParts.addTo(own);
        List<Part> after = filled.catalogue().parts();
        List<Part> before = own.catalogue().parts();
        for (int i = 0; i < after.size(); i++) {
            if (i >= before.size()) {
                log.assume(
                        "Generic parts, whose figures are illustrative, fill the roles that have none",
                        after.get(i).role().id());
            } else if (!after.get(i).equals(before.get(i))) {
                log.assume(
                        "A card that states no size takes " + GenericParts.CARD_SLOTS + " slots of the generic shelf",
                        after.get(i).id());
            }
        }
        report(filled);
        return filled;
    }

    private void report(Scenario scenario) {
        PartCatalogue catalogue = scenario.catalogue();
        List<String> lacking = Stream.of(Role.values())
                .filter(role -> catalogue.first(role).isEmpty())
                .map(Role::id)
                .toList();
        if (!lacking.isEmpty()) {
            String sentence = "The order leaves out the roles that have no part: " + String.join(", ", lacking) + ".";
            log.assume(sentence);
            log.offer(sentence, Remedy.Setting.GENERIC_PARTS);
        }
        catalogue
                .first(Role.TRANSCEIVER)
                .ifPresent(card -> scenario.usableModes().stream()
                        .filter(mode -> mode.part() == null)
                        .forEach(mode -> log.assume(
                                "Modes that name no part use the first transceiver, " + card.id(), mode.name())));
        for (Role role : List.of(Role.PROTECTION_SWITCH, Role.ADD_DROP, Role.DEGREE, Role.AMPLIFIER, Role.SHELF)) {
            if (catalogue.parts().stream().filter(part -> part.role() == role).count() > 1) {
                log.assume(
                        "Where nothing names a part, the first of its role is used",
                        catalogue.first(role).orElseThrow().id());
            }
        }
    }

    String place(Part part) {
        return parts.place(part.id());
    }

    String placeOfStock(int index) {
        return stock.get(index).place();
    }
}
