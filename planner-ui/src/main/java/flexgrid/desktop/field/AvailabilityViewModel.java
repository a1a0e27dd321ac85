package flexgrid.desktop.field;

import flexgrid.availability.Availability;
import flexgrid.availability.Upgrades;
import flexgrid.check.ScenarioChecker;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.report.AvailabilityTables;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The availability of each service and request, and below it the links and ducts that put the most at risk. */
final class AvailabilityViewModel extends PageViewModel {
    private record Found(Part rows, Part risks, String assumed, Optional<Scenario> upgraded) {
        static Found saying(String text) {
            return new Found(Part.saying(text), Part.saying(""), "", Optional.empty());
        }
    }

    /** The scenario with the classes that are advised; empty if none is. */
    final ObjectProperty<Optional<Scenario>> upgraded = new SimpleObjectProperty<>(Optional.empty());

    /** What the chosen row lacks, in full. */
    final StringProperty lacks = new SimpleStringProperty("");

    /** What the figures rest on. */
    final StringProperty assumed = new SimpleStringProperty("");

    private final Queue queue = new Queue();

    AvailabilityViewModel(Context context) {
        super(context);
    }

    @Override
    void show(Snapshot snapshot) {
        upgraded.set(Optional.empty());
        queue.run(
                outdated -> snapshot.currentPlan()
                        .map(plan -> found(snapshot.scenario(), plan, outdated))
                        .orElse(Found.saying(snapshot.whyNoPlan())),
                found -> {
                    upper.set(found.rows);
                    lower.set(found.risks);
                    assumed.set(found.assumed);
                    upgraded.set(found.upgraded);
                });
    }

    private static Found found(Scenario scenario, Plan plan, BooleanSupplier outdated) {
        if (!ScenarioChecker.faults(scenario).isEmpty()) {
            return Found.saying(Snapshot.FAULTS);
        }
        try {
            Availability availability = Availability.of(scenario, plan, outdated);
            AvailabilityTables tables = new AvailabilityTables(scenario, availability);
            return new Found(
                    new Part(tables.summary(), tables.toRead()),
                    new Part(tables.worstCut(), tables.risks().withoutEmptyColumns(1)),
                    String.join(" ", tables.assumptions()),
                    Optional.of(Upgrades.applied(scenario, availability)).filter(changed -> !changed.equals(scenario)));
        } catch (CancellationException dropped) {
            return Found.saying("");
        }
    }

    /** A row of the upper table, or none. */
    void choose(@Nullable List<Object> row) {
        int column = upper.get().table().header().indexOf(AvailabilityTables.LACKS);
        lacks.set((row == null || column < 0 || row.get(column).equals("")) ? "" : row.get(0) + ": " + row.get(column));
    }

    /** One step to undo. */
    void upgrade() {
        upgraded.get().ifPresent(scenario -> context.session().edit("give the advised classes", before -> scenario));
    }
}
