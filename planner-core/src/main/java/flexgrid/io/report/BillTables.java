package flexgrid.io.report;

import flexgrid.equipment.BillOfMaterials;
import flexgrid.equipment.BillOfMaterials.Item;
import flexgrid.io.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bill of materials as tables. */
public final class BillTables {
    private BillTables() {}

    /** A row for each site, use and mode, and then one for each site that switches. */
    public static Table bySite(BillOfMaterials bill) {
        List<List<Object>> rows = new ArrayList<>();
        for (Item item : bill.items()) {
            rows.add(row(
                    item.site(),
                    item.regenerator() ? "regenerator" : "terminal",
                    item.mode(),
                    item.unitCost(),
                    new BillOfMaterials(List.of(item))));
        }
        for (BillOfMaterials.Switching site : bill.switching()) {
            rows.add(switchingRow(site.site(), site.gbps(), site.costPerGbps(), site.costToBuy(), site.cost()));
        }
        return new Table("Bill of materials", header("site"), rows);
    }

    /** The same, ending with a row of totals. */
    public static Table withTotal(BillOfMaterials bill) {
        Table table = bySite(bill);
        return new Table(
                table.name(),
                table.header(),
                Stream.concat(table.rows().stream(), Stream.of(row("Total", "", "", null, bill)))
                        .toList());
    }

    /** A row for each mode and use, and then the totals. */
    public static Table byMode(BillOfMaterials bill) {
        List<List<Object>> rows = new ArrayList<>();
        bill.byMode()
                .forEach((mode, own) -> own.items().stream()
                        .collect(Collectors.groupingBy(Item::regenerator, TreeMap::new, Collectors.toList()))
                        .forEach((regenerator, items) -> rows.add(row(
                                "",
                                regenerator ? "regenerator" : "terminal",
                                mode,
                                items.get(0).unitCost(),
                                new BillOfMaterials(items)))));
        if (!bill.switching().isEmpty()) {
            rows.add(switchingRow(
                    "",
                    bill.switching().stream()
                            .map(BillOfMaterials.Switching::gbps)
                            .reduce(BigDecimal.ZERO, BigDecimal::add),
                    null,
                    bill.switchingCost(BillOfMaterials.Switching::costToBuy),
                    bill.switchingCost(BillOfMaterials.Switching::cost)));
        }
        rows.add(row("", "", "Total", null, bill));
        return new Table("Transceivers by mode", header(""), rows)
                .select("mode", "use", "transceivers", "live", "to buy", "unit cost", "cost to buy", "total cost");
    }

    /** One of these tables for people, in the glossary's words. A price is for one transceiver, where a mode's is for a pair. */
    public static Table toRead(Table table) {
        List<String> header = table.header().stream()
                .map(heading -> switch (heading) {
                    case "unit cost" -> "price of one";
                    case "cost to buy" -> "spend";
                    case "total cost" -> "whole cost";
                    case "live" -> "installed";
                    default -> heading;
                })
                .toList();
        return new Table(table.name(), header, table.rows()).withoutEmptyColumns(1);
    }

    private static List<Object> switchingRow(
            String site, BigDecimal gbps, @Nullable BigDecimal costPerGbps, BigDecimal toBuy, BigDecimal cost) {
        return Table.row(site, "switching", Table.text(gbps) + " Gb/s", null, null, null, costPerGbps, toBuy, cost);
    }

    private static List<String> header(String first) {
        return List.of(
                first, "use", "mode", "transceivers", "live", "to buy", "unit cost", "cost to buy", "total cost");
    }

    private static List<Object> row(
            String site, String use, String mode, @Nullable BigDecimal unitCost, BillOfMaterials part) {
        return Table.row(
                site,
                use,
                mode,
                part.count(Item::count),
                part.count(Item::installed),
                part.count(Item::toBuy),
                unitCost,
                part.costToBuy().orElse(null),
                part.cost().orElse(null));
    }
}
