package flexgrid.desktop.field;

import flexgrid.check.ScenarioChecker;
import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.table.Table;
import flexgrid.model.Scenario;
import flexgrid.optics.KnownLines;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** One page of the Field or the Availability view: a few sentences, a table, and the details of its selected row. It is worked out only while it is shown. */
abstract class PageViewModel {
    /** A table with what is to be said of it. */
    record Part(String text, Table table) {
        static Part saying(String text) {
            return new Part(text, new Table("", List.of(), List.of()));
        }
    }

    /** Work on a part, off the UI thread. It may end early once it is outdated or cancelled. An outdated result is dropped. */
    interface Work<T> {
        T on(BooleanSupplier outdated);
    }

    /** Runs one kind of work. New work outdates that before it. */
    final class Queue {

        private final LatestTaskRunner runner = context.latest();
        private final AtomicInteger latest = new AtomicInteger();

        <T> void run(Work<T> work, Consumer<T> done) {
            int own = latest.incrementAndGet();

            runner.run(() -> work.on(() -> latest.get() != own), done);
        }

        ReadOnlyBooleanProperty running() {
            return runner.running();
        }

        /** Asks the work to end early. Its result is still handed on. */
        void cancel() {
            latest.incrementAndGet();
        }
    }

    final Context context;
    final ObjectProperty<Part> upper = new SimpleObjectProperty<>(Part.saying(""));
    final ObjectProperty<Part> lower = new SimpleObjectProperty<>(Part.saying(""));
    final BooleanProperty shown = new SimpleBooleanProperty();

    PageViewModel(Context context) {
        this.context = context;
        context.session().onChange(this::refresh);
        shown.addListener((property, before, now) -> refresh());
    }

    /** Starts to work out the parts for a snapshot. */
    abstract void show(Snapshot snapshot);

    /** A row of the upper table was selected, or with -1 none. */
    void select(int row) {}

    final void refresh() {
        if (shown.get()) {
            show(context.session().snapshot());
        }
    }

    /** Why the lines cannot be worked out; empty if they can. It may take long. */
    static Optional<String> obstacle(Scenario scenario) {
        return ScenarioChecker.faults(scenario).isEmpty()
                ? KnownLines.obstacle(scenario)
                : Optional.of(Snapshot.FAULTS);
    }
}
