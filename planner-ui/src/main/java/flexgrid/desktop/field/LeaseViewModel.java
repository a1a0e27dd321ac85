package flexgrid.desktop.field;

import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.report.FieldSheet;
import flexgrid.io.report.LeaseTable;
import flexgrid.model.Part;
import java.util.Queue;

/** What can be promised of each lightpath in slots. */
final class LeaseViewModel extends PageViewModel {
    private final Queue queue = new Queue();

    LeaseViewModel(Context context) {
        super(context);
    }

    @Override
    void show(Snapshot snapshot) {
        queue.run(
                outdated -> snapshot.currentPlan()
                        .map(plan -> obstacle(snapshot.scenario())
                                .map(Part::saying)
                                .orElseGet(() -> part(LeaseTable.of(snapshot.scenario(), plan))))
                        .orElse(Part.saying(snapshot.whyNoPlan())),
                upper::set);
    }

    private static Part part(FieldSheet sheet) {
        return sheet.table().rows().isEmpty()
                ? Part.saying("The plan carries no request in slots on links whose length is known.")
                : new Part(sheet.summary(), sheet.table().withoutEmptyColumns(1));
    }
}
