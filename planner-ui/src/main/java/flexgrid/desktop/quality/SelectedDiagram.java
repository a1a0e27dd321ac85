package flexgrid.desktop.quality;

import flexgrid.chart.LineDiagram;
import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The line diagram of the one lightpath that is selected, while the plan is current. */
public final class SelectedDiagram {
    private final ReadOnlyObjectWrapper<Optional<LineDiagram>> diagram = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Session session;
    private final LatestTaskRunner work;

    public SelectedDiagram(Context context) {
        session = context.session();
        work = context.latest();
        session.onSelect(this::refresh);
        session.onChange(this::refresh);
    }

    public ReadOnlyObjectProperty<Optional<LineDiagram>> diagram() {
        return diagram.getReadOnlyProperty();
    }

    private void refresh() {
        Snapshot snapshot = session.snapshot();
        Set<String> selected = session.selection().of(Selection.Kind.REQUEST);
        boolean one = selected.size() == 1 && snapshot.currentPlan().isPresent();
        work.run(
                () -> one
                        ? snapshot.lightpath(selected.iterator().next())
                                .flatMap(lightpath -> LineDiagram.of(snapshot.withTrunks(), lightpath))
                        : Optional.<LineDiagram>empty(),
                diagram::set);
    }
}
