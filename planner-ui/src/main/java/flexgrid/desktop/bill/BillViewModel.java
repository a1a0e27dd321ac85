package flexgrid.desktop.bill;

import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Snapshot;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.io.report.BillTables;
import flexgrid.io.table.Table;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;

/** The bill of materials of the current plan. It is worked out only while the view is shown. */
final class BillViewModel {
    /** The headline says what the plan needs, or why there is no bill. */
    record Bill(String headline, Table byMode, Table bySite) {}

    private final Context context;
    private final LatestTaskRunner work;
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Bill> bill = new ReadOnlyObjectWrapper<>(none(""));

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

    private void refresh() {
        Snapshot snapshot = context.session().snapshot();
        if (shown.get()) {
            work.run(
                    () -> snapshot.currentPlan()
                            .map(plan -> of(snapshot.scenario(), plan))
                            .orElseGet(() -> none(
                                    snapshot.stale()
                                            ? "The plan is out of date. Plan again in the workbench."
                                            : "Plan first, in the workbench.")),
                    bill::set);
        }
    }

    private static Bill of(Scenario scenario, Plan plan) {
        BillOfMaterials bill = BillOfMaterials.of(scenario, plan);
        if (bill.items().isEmpty()) {
            return none("The plan serves no request in Gb/s, and only those have transceivers.");
        }
        return new Bill(
                bill.summary()
                        + bill.cost(BillOfMaterials.Item::toBuy)
                                .map(cost -> ". Cost to buy: " + Words.number(cost))
                                .orElse("")
                        + notCounted(plan.blocked().size(), "blocked request")
                        + notCounted(plan.clients().blocked().size(), "blocked service") + ".",
                BillTables.byMode(bill).withoutEmptyColumns(1),
                BillTables.bySite(bill).withoutEmptyColumns(1));
    }

    private static Bill none(String why) {
        Table empty = new Table("", List.of(), List.of());
        return new Bill(why, empty, empty);
    }

    private static String notCounted(int count, String noun) {
        return count == 0 ? "" : ". Not counted: " + Words.count(count, noun);
    }
}
