package flexgrid.check;

import flexgrid.check.Findings.Entry;
import flexgrid.limits.Limits;
import flexgrid.model.AmplifierType;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Stock;
import flexgrid.text.Location;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks a scenario's parts, what names them, and its stock. */
final class PartChecker {
    private final Scenario scenario;
    private final PartCatalogue catalogue;
    private final Findings findings;
    private final Set<String> ids = new LinkedHashSet<>();

    PartChecker(Scenario scenario, Findings findings) {
        this.scenario = scenario;
        this.findings = findings;
        catalogue = scenario.catalogue();
    }

    void checkAll() {
        Entry top = findings.object(Location.Part.TOP);
        amount(top, "sparesPercent", catalogue.sparesPercent(), 100);
        if (catalogue.currency().length() > Limits.CURRENCY_CHARACTERS) {
            top.add("currency", Suggestions.quoted(catalogue.currency()) + " is too long. Use a code, such as EUR.");
        }
        for (int i = 0; i < catalogue.parts().size(); i++) {
            Part part = catalogue.parts().get(i);
            checkPart(findings.entry(Location.Part.PARTS, i, part.id()), part);
        }
        for (int i = 0; i < scenario.modes().size(); i++) {
            Mode mode = scenario.modes().get(i);
            checkNamed(findings.entry(Location.Part.MODES, i, mode.name()), mode.part(), Role.TRANSCEIVER);
        }
        List<AmplifierType> types = scenario.lineSystem().amplifierTypes();
        for (int i = 0; i < types.size(); i++) {
            AmplifierType type = types.get(i);
            checkNamed(findings.entry(Location.Part.AMPLIFIER_TYPES, i, type.name()), type.part(), Role.AMPLIFIER);
        }
        checkOptics();
        if (!catalogue.stock().isEmpty()) {
            checkStock();
        }
    }

    private void checkPart(Entry entry, Part part) {
        Values.id(entry, "id", part.id(), ids, "part");
        if (part.cost() == null) {
            entry.add("cost", "The price is missing. Give the cost of one, or 0 if it is free.");
        } else if (part.cost().signum() != 0) {
            Values.positive(entry, "cost", part.cost(), Limits.PART_COST, Limits.PROFIT_DECIMALS);
        }
        amount(entry, "watts", part.watts(), Limits.PART_FIGURE);
        AvailabilityChecker.checkPart(entry, part);
        amount(entry, "rackUnits", part.rackUnits(), Limits.PART_FIGURE);
        capacity(entry, "ports", part.ports(), part, Role.ADD_DROP, "how many carriers one unit adds and drops");
        capacity(entry, "holdsSlots", part.holdsSlots(), part, Role.SHELF, "how many slots the shelf has for cards");
        if (part.gbps() != null && hasRole(entry, "gbps", part, Role.CLIENT_OPTIC)) {
            Values.gbps(entry, "gbps", part.gbps());
        }
        if (Values.whole(entry, "shelfSlots", part.shelfSlots(), 0, Limits.PART_FIGURE) && part.shelfSlots() > 0) {
            checkFit(entry, part);
        }
    }

    private void checkFit(Entry entry, Part card) {
        Optional<Part> shelf = catalogue.first(Role.SHELF);
        if (card.role() == Role.SHELF) {
            entry.add("shelfSlots", "A shelf takes no slots of another. Give those that it has as holdsSlots.");
        } else if (shelf.isPresent()
                && shelf.get().holdsSlots() > 0
                && shelf.get().holdsSlots() < card.shelfSlots()) {
            entry.add(
                    "shelfSlots",
                    "It takes " + Words.count(card.shelfSlots(), "slot") + ", and the shelf "
                            + Suggestions.quoted(shelf.get().id()) + " holds "
                            + shelf.get().holdsSlots() + ". Correct either, or list a larger shelf first.");
        }
    }

    private static void amount(Entry entry, String field, BigDecimal value, int most) {
        if (value.signum() < 0) {
            entry.add(field, value + " is negative. Use 0 or more.");
        } else if (value.signum() > 0) {
            Values.positive(entry, field, value, BigDecimal.valueOf(most), Limits.PROFIT_DECIMALS);
        }
    }

    /** A figure that one role must have, and no other may. */
    private static void capacity(Entry entry, String field, int value, Part part, Role role, String meaning) {
        if (value == 0 && part.role() == role) {
            entry.add(field, "It is missing. Say " + meaning + ".");
        } else if (value != 0 && hasRole(entry, field, part, role)) {
            Values.whole(entry, field, value, 1, Limits.PART_FIGURE);
        }
    }

    private static boolean hasRole(Entry entry, String field, Part part, Role role) {
        if (part.role() != role) {
            entry.add(
                    field,
                    "Only the role " + role.id() + " has this, and the part's role is "
                            + part.role().id() + ". Leave it out, or change the role.");
        }
        return part.role() == role;
    }

    private void checkNamed(Entry entry, @Nullable String id, Role role) {
        if (id != null
                && Values.known(entry, "part", id, ids, "part")
                && catalogue.find(role, id).isEmpty()) {
            entry.add(
                    "part",
                    Suggestions.quoted(id) + " is no " + role.id() + ". Name a part of that role, or change its role.");
        }
    }

    /** An order with optics for only some of its services would look whole. */
    private void checkOptics() {
        List<Part> optics = catalogue.parts().stream()
                .filter(part -> part.role() == Role.CLIENT_OPTIC)
                .toList();
        Set<BigDecimal> rates = new HashSet<>();
        for (int i = 0; i < scenario.services().size() && !optics.isEmpty() && !findings.full(); i++) {
            Service service = scenario.services().get(i);
            if (rates.add(service.gbps())
                    && optics.stream()
                            .allMatch(optic ->
                                    optic.gbps() != null && optic.gbps().compareTo(service.gbps()) < 0)) {
                findings.entry(Location.Part.SERVICES, i, service.id())
                        .add(
                                "gbps",
                                "No client optic among the parts takes " + service.gbps()
                                        + " Gb/s. Add one for that rate.");
            }
        }
    }

    /** Where the parts have no transceiver, a mode stands for one. */
    private void checkStock() {
        Set<String> sites = scenario.topology().nodes().stream().map(Node::id).collect(Collectors.toSet());
        Set<String> stocked = new LinkedHashSet<>(ids);
        if (catalogue.first(Role.TRANSCEIVER).isEmpty()) {
            scenario.usableModes().forEach(mode -> stocked.add(mode.name()));
        }
        for (int i = 0; i < catalogue.stock().size(); i++) {
            Stock stock = catalogue.stock().get(i);
            Entry entry = findings.entry(Location.Part.STOCK, i, stock.part());
            Values.known(entry, "part", stock.part(), stocked, "part");
            if (stock.site() != null) {
                Values.known(entry, "site", stock.site(), sites, "site");
            }
            Values.whole(entry, "count", stock.count(), 0, Limits.PART_FIGURE);
        }
    }
}
