package flexgrid.desktop.spectrum;

import flexgrid.chart.Captions;
import flexgrid.chart.ColourBy;
import flexgrid.chart.LinkOrder;
import flexgrid.chart.SpectrumChart;
import flexgrid.check.ScenarioChecker;
import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.Changes;
import flexgrid.edit.Obstruction;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.optics.SlotOccupancy;
import flexgrid.routing.ShortestRoutes;
import flexgrid.text.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;

/** What the spectrum panel shows of the working scenario. */
public final class SpectrumViewModel {

    private final Context context;
    private final Session session;
    private final HandEditsViewModel edits;
    private final LatestTaskRunner charts;
    private final LatestTaskRunner obstructions;
    private final ReadOnlyObjectWrapper<SpectrumChart> chart =
            new ReadOnlyObjectWrapper<>(SpectrumChart.of(Session.BLANK, List.of()));
    private final ReadOnlyObjectWrapper<List<String>> corridor = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<Optional<Obstruction>> obstruction =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<ColourBy> colourBy = new SimpleObjectProperty<>(ColourBy.REQUEST);
    private final ObjectProperty<List<Lightpath>> preview = new SimpleObjectProperty<>(List.of());
    private Changes marked = Changes.NONE;

    /** What to go back to when there are no changes to mark. */
    private ColourBy unmarkedColours = ColourBy.REQUEST;

    public SpectrumViewModel(Context context) {
        this.context = context;
        this.session = context.session();
        this.charts = context.latest();
        this.obstructions = context.latest();
        this.edits = new HandEditsViewModel(context, chart());
        session.onChange(() -> {
            markChanges();
            rebuild();
            explain();
        });
        session.onSelect(this::explain);
        preview.addListener((property, before, now) -> rebuild());
        session.onOpen(this::showAllLinks);
    }

    public HandEditsViewModel edits() {
        return edits;
    }

    public ReadOnlyObjectProperty<SpectrumChart> chart() {
        return chart.getReadOnlyProperty();
    }

    /** The links that are shown; empty for all. */
    public ReadOnlyObjectProperty<List<String>> corridor() {
        return corridor.getReadOnlyProperty();
    }

    public ObjectProperty<ColourBy> colourBy() {
        return colourBy;
    }

    /** Lightpaths to show, pale, while there is no plan. */
    public ObjectProperty<List<Lightpath>> preview() {
        return preview;
    }

    /** The requests whose blocks stand out: those that are selected, or the trunks of the selected services. */
    Set<String> lit() {
        Selection selection = session.selection();
        return selection.kind() == Selection.Kind.SERVICE
                ? session.snapshot()
                        .riders()
                        .trunksOf(selection.keys())
                        .collect(Collectors.toCollection(LinkedHashSet::new))
                : selection.of(Selection.Kind.REQUEST);
    }

    /** Whether what is shown is not the scenario's plan. */
    boolean provisional() {
        return session.currentPlan().isEmpty();
    }

    /** What the selected request meets, if it is blocked. */
    ReadOnlyObjectProperty<Optional<Obstruction>> obstruction() {
        return obstruction.getReadOnlyProperty();
    }

    public void showAllLinks() {
        if (!corridor.get().isEmpty()) {
            corridor.set(List.of());
            rebuild();
        }
    }

    /** Shows only the selected links, or the selected request's route, or the shortest route between two selected nodes. */
    public void showSelectedLinks() {
        withSelectedLinks(links -> {
            corridor.set(links);
            rebuild();
        });
    }

    /** Hands on the links that the selection stands for, or else those that are shown alone; says how to choose if there are none. */
    public void withSelectedLinks(Consumer<List<String>> use) {
        Snapshot snapshot = session.snapshot();
        Selection selection = session.selection();
        context.run("The route could not be found", () -> linksOf(snapshot, selection), selected -> {
            List<String> links = selected.isEmpty() ? corridor.get() : selected;
            if (links.isEmpty()) {
                context.dialogs()
                        .inform(
                                "Choose a route or corridor first",
                                "Select a request, or some links, or two sites for the shortest route between them. Hold Shift to select several on the map.");
            } else {
                use.accept(links);
            }
        });
    }

    private static List<String> linksOf(Snapshot snapshot, Selection selection) {
        List<String> nodes = List.copyOf(selection.of(Selection.Kind.NODE));
        if (nodes.size() == 2) {
            Request probe = Request.of("corridor", nodes.get(0), nodes.get(1), Demand.slots(1, 1, 1));
            return shortestRoute(snapshot.scenario(), probe);
        }
        Optional<Request> request = selection.only(Selection.Kind.REQUEST).flatMap(snapshot::request);
        if (request.isPresent()) {
            return snapshot.lightpath(request.get().id())
                    .map(lightpath -> lightpath.working().route())
                    .or(() -> snapshot.blocked(request.get().id())
                            .map(SpectrumViewModel::bothRoutes)
                            .filter(links -> !links.isEmpty()))
                    .orElseGet(() -> blamedRoute(snapshot, request.get()));
        }
        List<Link> links = Stream.concat(
                        selection.of(Selection.Kind.LINK).stream(),
                        snapshot.riders()
                                .trunksOf(selection.of(Selection.Kind.SERVICE))
                                .flatMap(id -> snapshot.lightpath(id).stream())
                                .flatMap(lightpath -> lightpath.working().route().stream()))
                .distinct()
                .flatMap(id -> snapshot.link(id).stream())
                .toList();
        return LinkOrder.trails(links).stream().map(row -> row.link().id()).toList();
    }

    /** The leg that the plan's reason blames, or else the shortest route; empty if there is none. */
    private static List<String> blamedRoute(Snapshot snapshot, Request request) {
        return snapshot.blocked(request.id())
                .map(reason -> reason.link() != null && reason.backupRoute().contains(reason.link())
                        ? reason.backupRoute()
                        : reason.route())
                .filter(route -> !route.isEmpty()
                        && route.stream().allMatch(link -> snapshot.link(link).isPresent()))
                .orElseGet(() -> shortestRoute(snapshot.scenario(), request));
    }

    private static List<String> shortestRoute(Scenario scenario, Request request) {
        Scenario alone = scenario.withRequests(List.of(request)).withDisjointPairs(List.of());
        return ScenarioChecker.faults(alone).isEmpty()
                ? ShortestRoutes.of(alone).shortest(request, 1).stream()
                        .findFirst()
                        .orElse(List.of())
                : List.of();
    }

    /** A run that changed something shows that, until other colours are chosen. */
    private void markChanges() {
        Changes changes = session.snapshot().changes();
        if (!changes.equals(marked)) {
            marked = changes;
            unmarkedColours = colourBy.get() == ColourBy.CHANGE ? unmarkedColours : colourBy.get();
            colourBy.set(changes.byRequest().isEmpty() ? unmarkedColours : ColourBy.CHANGE);
        }
    }

    /** Where the lightpaths that the latest run dropped used to lie, while changes are marked. */
    List<Segment> dropped() {
        return colourBy.get() == ColourBy.CHANGE
                ? marked.dropped().stream()
                        .flatMap(lightpath -> lightpath.segments().stream())
                        .toList()
                : List.of();
    }

    /** The links of both legs of the selected blocked request, which stay in sight. */
    List<String> blockedRoutes() {
        return session.selection()
                .only(Selection.Kind.REQUEST)
                .flatMap(session.snapshot()::blocked)
                .map(SpectrumViewModel::bothRoutes)
                .orElse(List.of());
    }

    private static List<String> bothRoutes(Reason reason) {
        return Stream.concat(reason.route().stream(), reason.backupRoute().stream())
                .toList();
    }

    private void rebuild() {
        Snapshot snapshot = session.snapshot();
        List<String> links = corridor.get();
        List<Lightpath> early = snapshot.plan().isEmpty() ? preview.get() : List.of();
        charts.run(
                () -> SpectrumChart.of(
                        snapshot.withTrunks(),
                        early.isEmpty() ? snapshot.lightpaths() : early,
                        links,
                        snapshot.margins()),
                chart::set);
    }

    private void explain() {
        Snapshot snapshot = session.snapshot();
        Optional<Request> blocked = session.selection()
                .only(Selection.Kind.REQUEST)
                .filter(id -> snapshot.blocked(id).isPresent())
                .flatMap(snapshot::request);
        obstruction.set(Optional.empty());
        obstructions.run(
                () -> blocked.map(request -> Obstruction.on(
                                blamedRoute(snapshot, request),
                                snapshot.blocked(request.id()).orElseThrow(),
                                snapshot.withTrunks(),
                                snapshot.lightpaths(),
                                request))
                        .filter(found -> !found.route().isEmpty()),
                obstruction::set);
    }

    /** A line on what is being dragged, or on what the selected blocked request meets; otherwise empty. */
    String hint() {
        return edits.hint()
                .or(() -> obstruction.get().map(this::describe))
                .orElse(preview.get().isEmpty() ? "" : "This is first fit, shown while the search looks for better.");
    }

    private String describe(Obstruction found) {
        String id = found.request().id()
                + (session.snapshot()
                                .blocked(found.request().id())
                                .filter(reason -> reason.backupRoute().containsAll(found.route()))
                                .isPresent()
                        ? "'s backup"
                        : "");
        if (found.neededSlots() == 0) {
            return id + ": no mode works along the whole of this route.";
        }
        String room =
                id + " needs " + Words.count(found.neededSlots(), "slot") + ". With the rest of the plan in place, "
                        + (found.freeRuns().isEmpty()
                                ? "none is free along this route."
                                : "the widest run free along this route has " + found.widestFreeSlots() + ".");
        SlotRange place = found.place();
        List<String> names = found.inTheWay().stream()
                .map(SlotOccupancy.Obstacle::name)
                .distinct()
                .toList();
        return place == null || names.isEmpty()
                ? room
                : room + " In its way at slots " + Captions.slots(place) + ": " + HandEditsViewModel.listed(names)
                        + ".";
    }
}
