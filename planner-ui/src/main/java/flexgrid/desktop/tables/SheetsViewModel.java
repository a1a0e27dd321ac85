package flexgrid.desktop.tables;

import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.report.ChannelLists;
import flexgrid.io.report.FieldSheet;
import flexgrid.io.report.WeakPointTable;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The channels of the site or link that was selected last, and the network's weak points once they are asked for. */
final class SheetsViewModel {

    private final Session session;
    private final LatestTaskRunner channelWork;
    private final LatestTaskRunner weakPointWork;
    private final ReadOnlyObjectWrapper<Optional<FieldSheet>> channels = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<FieldSheet>> weakPoints =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private Selection subject = Selection.NONE;
    private boolean weakPointsAsked;

    SheetsViewModel(Context context) {
        session = context.session();
        channelWork = context.latest();
        weakPointWork = context.latest();
        session.onSelect(() -> {
            if (isSiteOrLink(session.selection())) {
                subject = session.selection();
                listChannels();
            }
        });
        session.onChange(this::refresh);
        session.onOpen(() -> {
            subject = Selection.NONE;
            weakPointsAsked = false;
            refresh();
        });
    }

    static boolean isSiteOrLink(Selection selection) {
        return selection.only(Selection.Kind.NODE).isPresent()
                || selection.only(Selection.Kind.LINK).isPresent();
    }

    ReadOnlyObjectProperty<Optional<FieldSheet>> channels() {
        return channels.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<FieldSheet>> weakPoints() {
        return weakPoints.getReadOnlyProperty();
    }

    /** From now on they follow every edit. */
    void findWeakPoints() {
        weakPointsAsked = true;
        refresh();
    }

    /** Selects the request of a channel's row. */
    void selectChannel(List<Object> row) {
        channels.get()
                .map(sheet -> sheet.table().header().indexOf("request"))
                .filter(column -> column >= 0)
                .map(column -> row.get(column).toString())
                .filter(id -> !id.isEmpty())
                .ifPresent(id -> session.select(Selection.of(Selection.Kind.REQUEST, id)));
    }

    /** Selects the link, the site or the risk group's links of a weak point's row. */
    void selectWeakPoint(List<Object> row) {
        String id = row.get(0).toString();
        session.select(
                switch (row.get(1).toString()) {
                    case "link" -> Selection.of(Selection.Kind.LINK, id);
                    case "site" -> Selection.of(Selection.Kind.NODE, id);
                    default ->
                        new Selection(
                                Selection.Kind.LINK,
                                session.scenario().topology().links().stream()
                                        .filter(link -> link.riskGroups().contains(id))
                                        .map(Link::id)
                                        .collect(Collectors.toSet()));
                });
    }

    private void refresh() {
        listChannels();
        Optional<Scenario> asked = Optional.of(session.scenario()).filter(scenario -> weakPointsAsked);
        weakPointWork.run(() -> asked.map(WeakPointTable::of), weakPoints::set);
    }

    private void listChannels() {
        Snapshot snapshot = session.snapshot();
        Selection shown = subject;
        channelWork.run(() -> channelsOf(snapshot, shown), channels::set);
    }

    private static Optional<FieldSheet> channelsOf(Snapshot snapshot, Selection shown) {
        if (shown.keys().isEmpty()) {
            return Optional.empty();
        }
        ChannelLists lists = snapshot.currentPlan()
                .map(plan -> new ChannelLists(snapshot.withTrunks(), plan, snapshot.margins()))
                .orElseGet(() -> new ChannelLists(snapshot.withTrunks(), snapshot.lightpaths(), snapshot.margins()));
        return shown.only(Selection.Kind.LINK)
                .flatMap(snapshot::link)
                .map(lists::link)
                .or(() -> shown.only(Selection.Kind.NODE)
                        .filter(id -> snapshot.scenario().topology().nodes().stream()
                                .anyMatch(node -> node.id().equals(id)))
                        .map(id -> lists.site(id, true)))
                .map(sheet -> new FieldSheet(
                        sheet.table().name() + ": " + sheet.summary()
                                + (snapshot.stale() ? " The plan is out of date." : ""),
                        sheet.table().withoutEmptyColumns(0)));
    }
}
