package flexgrid.desktop.bill;

import flexgrid.chart.SpendChart;
import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Snapshot;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.equipment.Order;
import flexgrid.io.report.BillTables;
import flexgrid.io.report.Headlines.Figure;
import flexgrid.io.report.OrderDifference;
import flexgrid.io.report.OrderSummary;
import flexgrid.io.report.OrderTables;
import flexgrid.io.table.Table;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The order of the current plan, and how it differs from one that was kept. It is worked out only while the view is shown. */
final class BillViewModel {
    /** The tables, in the order of their tabs. */
    enum Page {
        BY_PART("By part"),
        BY_PLACE("By place"),
        PLACES("Power and space"),
        LEASES("Leases"),
        MODES("Transceivers"),
        SITES("Transceivers by site"),
        DIFFERENCE("Difference"),
        DIFFERENCE_BY_PLACE("Difference by place");

        final String title;

        Page(String title) {
            this.title = title;
        }
    }

    /**
     * What the view shows.
     *
     * @param headline what the plan needs, or why there is no bill
     * @param tables only those that have something to say
     */
    record Bill(
            String headline,
            Optional<Order> order,
            List<Figure> figures,
            List<String> warnings,
            List<String> notes,
            Optional<SpendChart> chart,
            Map<Page, Table> tables) {
        static Bill none(String why) {
            return new Bill(why, Optional.empty(), List.of(), List.of(), List.of(), Optional.empty(), Map.of());
        }
    }

    private final Context context;
    private final LatestTaskRunner work;
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Bill> bill = new ReadOnlyObjectWrapper<>(Bill.none(""));
    private final ObjectProperty<Optional<Order>> kept = new SimpleObjectProperty<>(Optional.empty());

    BillViewModel(Context context) {
        this.context = context;
        work = context.latest();
        context.session().onChange(this::refresh);
        shown.addListener((property, before, now) -> refresh());
    }

    BooleanProperty shown() {
        return shown;
    }

    ReadOnlyObjectProperty<Bill> bill() {
        return bill.getReadOnlyProperty();
    }

    /** Keeps the order that is shown, for every later one to be compared with, also that of another file. */
    void keep() {
        kept.set(bill.get().order());
        context.session()
                .say(
                        "The order is kept. Change the scenario or open another, and plan: the tab Difference compares them.");
        refresh();
    }

    /** Whether an order is kept. */
    ObservableValue<Boolean> comparing() {
        return kept.map(Optional::isPresent);
    }

    void forget() {
        kept.set(Optional.empty());
        context.session().say("The kept order is forgotten.");
        refresh();
    }

    private void refresh() {
        Snapshot snapshot = context.session().snapshot();
        Optional<Order> earlier = kept.get();
        if (shown.get()) {
            work.run(
                    () -> snapshot.currentPlan()
                            .map(plan -> of(snapshot.scenario(), plan, earlier))
                            .orElseGet(() -> Bill.none(snapshot.whyNoPlan())),
                    bill::set);
        }
    }

    private static Bill of(Scenario scenario, Plan plan, Optional<Order> earlier) {
        OrderSummary summary = new OrderSummary(scenario, plan);
        Order order = summary.order();
        if (order.rows().isEmpty() && order.links().isEmpty()) {
            return Bill.none("The plan carries no request in Gb/s, and only those have transceivers.");
        }
        BillOfMaterials transceivers = BillOfMaterials.of(scenario, plan);
        boolean hasParts = !scenario.catalogue().parts().isEmpty();
        Map<Page, Table> tables = new EnumMap<>(Page.class);
        if (hasParts) {
            tables.put(Page.BY_PART, summary.tables().byPart());
            tables.put(Page.BY_PLACE, summary.tables().byPlace());
            tables.put(Page.PLACES, summary.tables().places());
        } else {
            tables.put(Page.SITES, BillTables.toRead(BillTables.bySite(transceivers)));
        }
        tables.put(Page.LEASES, summary.tables().leases());
        if (!transceivers.items().isEmpty()) {
            tables.put(Page.MODES, BillTables.toRead(BillTables.byMode(transceivers)));
        }
        Optional<OrderDifference> difference = earlier.map(before -> new OrderDifference(before, order));
        difference.ifPresent(found -> {
            tables.put(Page.DIFFERENCE, found.byPart());
            tables.put(Page.DIFFERENCE_BY_PLACE, found.byPlace());
        });
        tables.values().removeIf(table -> table.rows().isEmpty());
        tables.replaceAll((page, table) -> OrderTables.toRead(table));
        return new Bill(
                (hasParts ? partsToBuy(order) : transceivers.summary()) + ".",
                Optional.of(order),
                hasParts || order.unpriced().isEmpty() ? summary.figures() : List.of(),
                summary.warnings(),
                Stream.concat(
                                difference.map(found -> "Against the kept order. " + found.sentence()).stream(),
                                summary.notes().stream())
                        .toList(),
                Optional.of(summary.chart()).filter(chart -> !chart.isEmpty()),
                tables);
    }

    private static String partsToBuy(Order order) {
        return Words.count(order.rows().stream().mapToLong(Order.Row::toBuy).sum(), "part") + " to buy";
    }
}
