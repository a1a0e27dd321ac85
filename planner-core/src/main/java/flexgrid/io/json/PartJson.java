package flexgrid.io.json;

import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Stock;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The fields of a scenario's parts and stock. */
final class PartJson {
    private PartJson() {}

    static Part readPart(JsonObject part) {
        return new Part(
                part.text("id"),
                part.choice(part.required("role"), Part.Role.values(), Part.Role::id, Part.Role.TRANSCEIVER),
                part.decimalOrNull("cost"),
                part.decimal("watts", BigDecimal.ZERO),
                part.whole("shelfSlots", 0),
                part.decimal("rackUnits", BigDecimal.ZERO),
                part.whole("ports", 0),
                part.whole("holdsSlots", 0),
                part.decimalOrNull("gbps"),
                part.text("description", ""),
                part.flag("illustrative", false),
                part.realOrNull("mtbfHours"));
    }

    static Stock readStock(JsonObject stock) {
        return new Stock(stock.text("part"), stock.textOrNull("site"), stock.whole("count"));
    }

    /** These are fields of the scenario itself. */
    static void writeFields(JsonOutput out, PartCatalogue catalogue) throws IOException {
        out.textUnlessEmpty("currency", catalogue.currency());
        out.decimal("sparesPercent", unlessZero(catalogue.sparesPercent()));
        out.rowsUnlessEmpty("parts", catalogue.parts(), PartJson::writePart);
        out.rowsUnlessEmpty("stock", catalogue.stock(), PartJson::writeStock);
    }

    private static void writePart(JsonOutput out, Part part) throws IOException {
        out.text("id", part.id());
        out.text("role", part.role().id());
        out.decimal("cost", part.cost());
        out.decimal("watts", unlessZero(part.watts()));
        out.decimal("shelfSlots", unlessZero(BigDecimal.valueOf(part.shelfSlots())));
        out.decimal("rackUnits", unlessZero(part.rackUnits()));
        out.decimal("ports", unlessZero(BigDecimal.valueOf(part.ports())));
        out.decimal("holdsSlots", unlessZero(BigDecimal.valueOf(part.holdsSlots())));
        out.decimal("gbps", part.gbps());
        out.real("mtbfHours", part.mtbfHours());
        out.textUnlessEmpty("description", part.description());
        out.flag("illustrative", part.illustrative(), false);
    }

    private static void writeStock(JsonOutput out, Stock stock) throws IOException {
        out.text("part", stock.part());
        out.text("site", stock.site());
        out.decimal("count", BigDecimal.valueOf(stock.count()));
    }

    private static @Nullable BigDecimal unlessZero(BigDecimal value) {
        return value.signum() == 0 ? null : value;
    }
}
