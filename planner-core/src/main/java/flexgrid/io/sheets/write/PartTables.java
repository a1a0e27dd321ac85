package flexgrid.io.sheets.write;

import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Table;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of parts and of stock. */
final class PartTables {
    private PartTables() {}

    static Table parts(PartCatalogue catalogue) {
        return table(
                TableKind.PARTS,
                catalogue.parts().stream().map(PartTables::row),
                Column.PART,
                Column.PART_ROLE,
                Column.PART_COST,
                Column.WATTS,
                Column.SHELF_SLOTS,
                Column.RACK_UNITS,
                Column.PORTS,
                Column.HOLDS_SLOTS,
                Column.GBPS,
                Column.PART_DESCRIPTION,
                Column.ILLUSTRATIVE,
                Column.MTBF);
    }

    static Table stock(PartCatalogue catalogue) {
        return table(
                TableKind.STOCK,
                catalogue.stock().stream().map(stock -> Table.row(stock.part(), stock.count(), stock.site())),
                Column.PART,
                Column.ON_HAND,
                Column.NODE);
    }

    private static List<Object> row(Part part) {
        return Table.row(
                part.id(),
                part.role().id(),
                part.cost(),
                unlessZero(part.watts()),
                unlessZero(part.shelfSlots()),
                unlessZero(part.rackUnits()),
                unlessZero(part.ports()),
                unlessZero(part.holdsSlots()),
                part.gbps(),
                part.description(),
                part.illustrative() ? "yes" : null,
                part.mtbfHours());
    }

    private static @Nullable Number unlessZero(Number value) {
        return value.doubleValue() == 0 ? null : value;
    }

    private static Table table(TableKind kind, Stream<List<Object>> rows, Column... columns) {
        return new Table(kind.label(), Stream.of(columns).map(Column::label).toList(), rows.toList());
    }
}
