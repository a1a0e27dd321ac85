package flexgrid.io.report;

import flexgrid.equipment.BillOfMaterials;
import flexgrid.equipment.Order;
import flexgrid.io.table.Table;
import flexgrid.model.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** An order as one flat table for scripts. It has no totals: its columns add up to them. */
public final class OrderRows {
    private static final List<String> HEADER = List.of(
            "site",
            "part",
            "installed",
            "onHand",
            "toBuy",
            "costOfOne",
            "costToBuy",
            "costPerYear",
            "currency",
            "role",
            "place",
            "link",
            "watts",
            "rackUnits",
            "description",
            "illustrative");

    private OrderRows() {}

    /** A row for each place and part, and then for each switch and each link that costs something. */
    public static Table of(Order order) {
        List<List<Object>> rows = new ArrayList<>();
        for (Order.Row row : order.rows()) {
            Part part = row.part();
            rows.add(Table.row(
                    row.place().name(),
                    part.id(),
                    row.installed(),
                    row.onHand(),
                    row.toBuy(),
                    part.cost(),
                    part.cost() == null ? null : row.costToBuy(),
                    0,
                    order.currency(),
                    part.role().id(),
                    row.place().kind().name().toLowerCase(Locale.ROOT),
                    row.place().link(),
                    row.watts(),
                    row.rackUnits(),
                    part.description(),
                    part.illustrative()));
        }
        for (BillOfMaterials.Switching site : order.switching()) {
            if (site.cost().signum() > 0) {
                int toBuy = site.costToBuy().signum();
                rows.add(Table.row(
                        site.site(),
                        "switching",
                        1 - toBuy,
                        0,
                        toBuy,
                        toBuy == 0 ? site.cost() : site.costToBuy(),
                        site.costToBuy(),
                        0,
                        order.currency(),
                        "switching",
                        "site",
                        "",
                        0,
                        0,
                        Table.text(toBuy == 0 ? site.gbps() : site.gbps().subtract(site.installedGbps())) + " Gb/s at "
                                + Table.text(site.costPerGbps()),
                        false));
            }
        }
        for (Order.LitLink link : order.links()) {
            int installed = link.installed() ? 1 : 0;
            rows.add(Table.row(
                    link.link(),
                    "link",
                    installed,
                    0,
                    1 - installed,
                    link.cost(),
                    link.costToBuy(),
                    link.costPerYear(),
                    order.currency(),
                    "link",
                    "link",
                    link.link(),
                    0,
                    0,
                    "",
                    false));
        }
        return new Table("Order", HEADER, rows);
    }
}
