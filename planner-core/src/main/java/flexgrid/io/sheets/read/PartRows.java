package flexgrid.io.sheets.read;

import static java.util.Objects.requireNonNullElse;

import flexgrid.io.draft.Draft;
import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.PartHeaders;
import flexgrid.io.table.Numbers;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.Stock;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table of parts, or of stock. */
final class PartRows {
    /** The first that matches a cell's words decides: a "client transceiver" is an optic, and a "ROADM shelf" a shelf. */
    private static final List<Map.Entry<Role, String>> ROLES = List.of(
            Map.entry(Role.SHELF, "shelf|shelves|chassis|subracks?"),
            Map.entry(Role.PROTECTION_SWITCH, "protection|ops|olp"),
            Map.entry(Role.ADD_DROP, "add drop|adddrop|mux|demux|mcs|awg"),
            Map.entry(Role.TRANSCEIVER, "(transponder|muxponder)s?"),
            Map.entry(Role.CLIENT_OPTIC, "clients?|gr[ae]y|[sle]r\\d?"),
            Map.entry(Role.TRANSCEIVER, "(transceiver|line card)s?|coherent|trx|zr"),
            Map.entry(Role.DEGREE, "degrees?|wss"),
            Map.entry(Role.AMPLIFIER, "(pre)?amp(lifier)?s?|edfa|ila|booster|raman"),
            Map.entry(Role.DEGREE, "roadm"));
    /** What a price list has for the parts of a role, such as "shelf fan", and is none of them. */
    private static final String ACCESSORY =
            "licen[cs]es?|software|support|cables?|cords?|fans?|blanks?|fillers?|kits?|psu|supply|controller";

    private static final String STORE = "(central|main)?(store|stores|warehouse|depot|stock|spares)|central|any|all";

    private final Rows rows;
    private final Draft draft;

    PartRows(Rows rows, Draft draft) {
        this.rows = rows;
        this.draft = draft;
    }

    void readParts() {
        if (!rows.require(Column.PART) || !rows.require(Column.PART_ROLE) || !rows.require(Column.PART_COST)) {
            return;
        }
        rows.forEach("parts", () -> {
            rows.requireFilled(Column.PART);
            rows.requireFilled(Column.PART_ROLE);
            String id = rows.text(Column.PART);
            String kind = rows.text(Column.PART_ROLE);
            Optional<Role> role = role(kind);
            if (role.isPresent()) {
                if (!Headers.key(kind).equals(Headers.key(role.get().id()))) {
                    draft.log()
                            .assume(
                                    rows.within("The roles were read"),
                                    Suggestions.quoted(kind) + " as "
                                            + role.get().id());
                }
                readPart(id, role.get());
            } else if (!rows.faulty()) {
                draft.log()
                        .warn(
                                rows.within("No rule counts these parts, so the order leaves them out. The roles are "
                                        + String.join(
                                                ", ",
                                                Stream.of(Role.values())
                                                        .map(Role::id)
                                                        .toList())),
                                id + " (" + kind + ")");
                draft.parts().passOver(id);
                rows.passOver();
            }
        });
    }

    /** What follows "with" or "for" is about another part. */
    private static Optional<Role> role(String cell) {
        String words = String.join(" ", Headers.words(cell)).replaceFirst(" (with|for|incl|including) .*", "");
        return ROLES.stream()
                .filter(entry -> has(words, entry.getValue()) && !has(words, ACCESSORY))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static boolean has(String words, String anyOf) {
        return words.matches(".*\\b(" + anyOf + ")\\b.*");
    }

    /** A list has one column of slots, ports or rate for all its roles, so each part takes those that count for it. */
    private void readPart(String id, Role role) {
        int slots = whole(Column.SHELF_SLOTS);
        int holds = whole(Column.HOLDS_SLOTS);
        Stream.of(Column.PORTS, Column.GBPS).forEach(rows::text);
        BigDecimal gbps = role == Role.CLIENT_OPTIC ? rows.positive(Column.GBPS) : null;
        Part part = new Part(
                id,
                role,
                cost(),
                requireNonNullElse(watts(rows), BigDecimal.ZERO),
                role == Role.SHELF ? 0 : slots,
                requireNonNullElse(amount(rows, Column.RACK_UNITS, "r?u|he", "rack units"), BigDecimal.ZERO),
                role == Role.ADD_DROP ? whole(Column.PORTS) : 0,
                role == Role.SHELF && holds == 0 ? slots : holds,
                gbps,
                rows.text(Column.PART_DESCRIPTION),
                rows.flag(Column.ILLUSTRATIVE, false),
                AvailabilityCells.hours(rows, Column.MTBF));
        int onHand = whole(Column.ON_HAND);
        if (rows.faulty()) {
            return;
        }
        Stream.of(Column.WATTS, Column.SHELF_SLOTS, Column.RACK_UNITS, Column.ON_HAND)
                .forEach(column -> warnIfUnknown(rows, draft, column, id));
        if (role == Role.CLIENT_OPTIC && gbps == null) {
            draft.log().assume(rows.within("A client optic with no Gb/s takes a service of any rate"), id);
        }
        draft.parts().add(part, rows.place());
        if (onHand > 0) {
            draft.parts().add(new Stock(id, null, onHand), rows.place());
        }
    }

    /** For a figure of a part that counts as 0 if it is not given. */
    static void warnIfUnknown(Rows rows, Draft draft, Column column, String part) {
        if (CellText.isUnknown(rows.text(column))) {
            draft.log()
                    .warn(
                            rows.within("These have no figure for " + Suggestions.quoted(rows.header(column))
                                    + ", so the order counts 0"),
                            part);
        }
    }

    private @Nullable BigDecimal cost() {
        String stated = rows.value(Column.CURRENCY);
        String cell = rows.value(Column.PART_COST);
        Stream.of(
                        stated.isEmpty()
                                ? Optional.<String>empty()
                                : PartHeaders.currency(stated).or(() -> Optional.of(stated)),
                        PartHeaders.currency(cell),
                        PartHeaders.currencyOfHeader(rows.header(Column.PART_COST)))
                .flatMap(Optional::stream)
                .forEach(draft.parts()::giveCurrency);
        Numbers.Value value = rows.parse(Column.PART_COST);
        return value != null
                        && value.unit().length() == 3
                        && PartHeaders.currency(value.unit()).isPresent()
                ? value.number()
                : rows.number(Column.PART_COST);
    }

    /** Takes the scenario's currency from the headers and the cells of a table's costs, if they name one. */
    static void readCurrency(Rows rows, Draft draft, Column... costs) {
        Stream.of(costs)
                .filter(rows::hasColumn)
                .flatMap(column -> Stream.concat(
                        Stream.of(PartHeaders.currencyOfHeader(rows.header(column))),
                        rows.cells(column).map(PartHeaders::currency)))
                .flatMap(Optional::stream)
                .distinct()
                .forEach(code ->
                        draft.log().attempt(rows.place(), () -> draft.parts().giveCurrency(code)));
    }

    /** In a column of W or of kW; null if the cell is empty or faulty. */
    static @Nullable BigDecimal watts(Rows rows) {
        BigDecimal number = amount(rows, Column.WATTS, "k?w|watts?", "W or kW");
        if (number == null) {
            return null;
        }
        String cell = Headers.key(rows.text(Column.WATTS));
        boolean kilo = (cell.matches(".*\\d") ? Headers.key(rows.header(Column.WATTS)) : cell).endsWith("kw");
        return kilo ? number.movePointRight(3) : number;
    }

    private static @Nullable BigDecimal amount(Rows rows, Column column, String units, String wanted) {
        Numbers.Value value = rows.parse(column);
        if (value != null
                && !value.unit().isEmpty()
                && !Headers.key(value.unit()).matches(units)) {
            rows.fault(
                    column,
                    Suggestions.quoted(rows.text(column)) + " is not in " + wanted
                            + ". Correct it, or write the number alone.");
            return null;
        }
        return value == null ? null : value.number();
    }

    private int whole(Column column) {
        return requireNonNullElse(rows.whole(column, 0), 0);
    }

    void readStock() {
        if (!rows.require(Column.PART) || !rows.require(Column.ON_HAND)) {
            return;
        }
        rows.forEach("stock", () -> {
            rows.requireFilled(Column.PART);
            rows.requireFilled(Column.ON_HAND);
            if (CellText.isUnknown(rows.text(Column.ON_HAND))) {
                rows.fault(
                        Column.ON_HAND,
                        Suggestions.quoted(rows.text(Column.ON_HAND))
                                + " is no count. Write how many are on hand, or remove the row.");
            }
            String name = rows.text(Column.NODE);
            boolean inStore = draft.network().nodes().find(name).isEmpty()
                    && (rows.value(Column.NODE).isEmpty() || Headers.key(name).matches(STORE));
            String site = inStore
                    ? null
                    : rows.at(Column.NODE, "", () -> draft.network().nodes().require(name));
            Stock stock = new Stock(rows.text(Column.PART), site, whole(Column.ON_HAND));
            if (!rows.faulty()) {
                draft.parts().add(stock, rows.place());
            }
        });
    }
}
