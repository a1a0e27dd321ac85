package flexgrid.desktop.map;

import flexgrid.chart.Captions;
import flexgrid.chart.DesignedHuts;
import flexgrid.chart.LinkShading;
import flexgrid.chart.MapDrawing;
import flexgrid.chart.MapLayout;
import flexgrid.chart.Point;
import flexgrid.chart.SpectrumChart;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.line.SiteInsertion;
import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.NetworkEdits;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.LinkUse;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.objective.OwnProfits;
import flexgrid.physics.Hut;
import flexgrid.physics.LineNetwork;
import flexgrid.routing.RoutedSegment;
import flexgrid.text.Words;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What the map shows of the working scenario, and the edits that are made on it. */
public final class MapViewModel {

    /** What the colour of a link stands for. */
    enum Shade {
        USE("Use"),
        PRICE("Slot price"),
        FRAGMENTATION("Fragmentation"),
        MARGIN("Margin"),
        /** The trunks are drawn in place of the fibres. */
        TRUNKS("Trunks");

        final String label;

        Shade(String label) {
            this.label = label;
        }
    }

    /**
     * The network as it is drawn.
     *
     * @param kind what a click on one of its links selects: a link, or the request of a trunk
     */
    record Picture(
            Topology topology, Selection.Kind kind, MapLayout layout, LinkShading shading, List<Hut> designedHuts) {}

    private final Context context;
    private final Session session;
    private final LatestTaskRunner pictures;
    private final ReadOnlyObjectWrapper<Picture> picture;
    private final ObjectProperty<Shade> shade = new SimpleObjectProperty<>(Shade.USE);
    private final BooleanProperty drawing = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<String>> pen = new ReadOnlyObjectWrapper<>(Optional.empty());

    private Topology laidOut = Session.BLANK.topology();
    private int sites;

    public MapViewModel(Context context) {
        this.context = context;
        this.session = context.session();
        this.pictures = context.latest();
        Topology blank = Session.BLANK.topology();
        this.picture = new ReadOnlyObjectWrapper<>(
                new Picture(blank, Selection.Kind.LINK, MapLayout.of(blank), LinkShading.NONE, List.of()));
        session.onChange(this::rebuild);
        session.onChange(this::stopDrawingOnceSitesArrive);
        session.onOpen(() -> {
            liftPen();
            drawing.set(session.scenario().topology().nodes().isEmpty());
        });
        shade.addListener((property, before, now) -> rebuild());
        drawing.addListener((property, before, now) -> {
            liftPen();
            if (now && shade.get() == Shade.TRUNKS) {
                shade.set(Shade.USE);
            }
        });
    }

    ReadOnlyObjectProperty<Picture> picture() {
        return picture.getReadOnlyProperty();
    }

    ObjectProperty<Shade> shade() {
        return shade;
    }

    /** Whether clicks draw nodes and links, instead of selecting them. */
    public BooleanProperty drawing() {
        return drawing;
    }

    /** The node that the next link will start from. */
    ReadOnlyObjectProperty<Optional<String>> pen() {
        return pen.getReadOnlyProperty();
    }

    /** Adds a node, linked to the one that the pen is on, and moves the pen to it. */
    void drawNode(Point at) {
        Node node = NetworkEdits.newNode(session.scenario().topology());
        Optional<String> from = pen.get();
        session.edit("add site " + node.id(), scenario -> {
            Scenario placed = picture.get().layout().place(scenario, node, at);
            return from.map(start -> NetworkEdits.connect(placed, start, node.id()))
                    .orElse(placed);
        });
        pen.set(drawing.get() ? Optional.of(node.id()) : Optional.empty());
        session.select(Selection.of(Selection.Kind.NODE, node.id()));
    }

    /**
     * Puts a new site into a link, at the place where it is shown. One at a hut takes the hut's name.
     *
     * @param share of the way from the link's From end
     */
    void insertNode(Link link, double share, Optional<Hut> hut, Point at) {
        Topology topology = session.scenario().topology();
        Set<String> taken = topology.nodes().stream().map(Node::id).collect(Collectors.toSet());
        Node node = hut.map(Hut::name)
                .filter(name -> !taken.contains(name))
                .map(Node::of)
                .orElse(NetworkEdits.newNode(topology));
        double km = hut.map(Hut::km)
                .orElse(Math.rint(10
                                * share
                                * LineNetwork.given(link, link.from()).lengthKm())
                        / 10);
        MapLayout layout = picture.get().layout();
        SiteInsertion.put(context, link.id(), km, node.id(), scenario -> layout.place(scenario, node, at));
    }

    /** Links a node to the one that the pen is on, and moves the pen to it. On the pen's own node, lifts the pen. */
    void drawTo(String node) {
        Optional<String> from = pen.get();
        from.filter(start -> !start.equals(node))
                .ifPresentOrElse(
                        start -> connect(start, node), () -> session.select(Selection.of(Selection.Kind.NODE, node)));
        pen.set(from.equals(Optional.of(node)) ? Optional.empty() : Optional.of(node));
    }

    /** Several sites at once were pasted or imported, and the next click is meant to select one. */
    private void stopDrawingOnceSitesArrive() {
        int before = sites;
        sites = session.scenario().topology().nodes().size();
        if (sites > before + 1) {
            drawing.set(false);
        }
    }

    void liftPen() {
        pen.set(Optional.empty());
    }

    void connect(String from, String to) {
        String id =
                NetworkEdits.newLink(session.scenario().topology(), from, to).id();
        session.edit("link " + from + " to " + to, scenario -> NetworkEdits.connect(scenario, from, to));
        session.select(Selection.of(Selection.Kind.LINK, id));
    }

    /** Links the selected nodes, in the order in which they were selected. */
    public void connectSelected() {
        List<String> nodes = List.copyOf(session.selection().of(Selection.Kind.NODE));
        if (nodes.size() < 2) {
            session.say("Select two or more sites to link. Hold Shift to select several.");
        }
        for (int i = 1; i < nodes.size(); i++) {
            connect(nodes.get(i - 1), nodes.get(i));
        }
    }

    void move(String node, Point to) {
        session.edit("move site " + node, scenario -> picture.get().layout().place(scenario, Node.of(node), to));
    }

    /** Asks for a new name for the selected node or link, until it gets one that is free. */
    public void renameSelected() {
        Topology topology = session.scenario().topology();
        session.selection()
                .only(Selection.Kind.NODE)
                .ifPresent(id -> askName(
                                "site",
                                id,
                                topology.nodes().stream().map(Node::id).toList())
                        .ifPresent(name -> {
                            session.edit("rename site " + id, scenario -> NetworkEdits.renameNode(scenario, id, name));
                            session.select(Selection.of(Selection.Kind.NODE, name));
                        }));
        session.selection()
                .only(Selection.Kind.LINK)
                .ifPresent(id -> askName("link", id, topology.linksById().keySet())
                        .ifPresent(name -> {
                            session.edit("rename link " + id, scenario -> NetworkEdits.renameLink(scenario, id, name));
                            session.select(Selection.of(Selection.Kind.LINK, name));
                        }));
    }

    private Optional<String> askName(String noun, String id, Collection<String> taken) {
        String label = "Name";
        while (true) {
            Optional<String> answer = context.dialogs()
                    .askText("Rename " + noun + " " + id, label, id)
                    .map(String::strip)
                    .filter(name -> !name.isEmpty() && !name.equals(id));
            if (answer.filter(taken::contains).isEmpty()) {
                return answer;
            }
            label = "There is a " + noun + " named " + answer.orElseThrow() + " already. Choose another name.";
        }
    }

    /** The selected nodes and links, and the ends and routes of the selected requests and services. */
    MapDrawing.Emphasis emphasis() {
        Selection selection = session.selection();
        Snapshot snapshot = session.snapshot();
        boolean fibres = picture.get().kind == Selection.Kind.LINK;
        Function<String, List<String>> lines = id -> fibres
                ? snapshot.lightpath(id)
                        .map(lightpath -> lightpath.working().route())
                        .orElse(List.of())
                : List.of(id);
        Set<String> nodes = new HashSet<>(selection.of(Selection.Kind.NODE));
        Set<String> links = new HashSet<>(fibres ? selection.of(Selection.Kind.LINK) : Set.of());
        Set<String> rows = selection.of(Selection.Kind.LINE_ROW);
        if (fibres && !rows.isEmpty()) {
            Listings.LINE_ROWS.rows(snapshot).stream()
                    .filter(row -> rows.contains(row.key()))
                    .forEach(row -> links.add(row.link().id()));
        }
        Set<String> backups = new HashSet<>();
        Set<String> selected = new HashSet<>(selection.of(Selection.Kind.REQUEST));
        for (String id : selection.of(Selection.Kind.SERVICE)) {
            snapshot.riders().service(id).ifPresent(service -> nodes.addAll(List.of(service.from(), service.to())));
            snapshot.riders().path(id).ifPresent(path -> {
                selected.addAll(path.trunks());
                path.backupTrunks().stream().map(lines).forEach(backups::addAll);
            });
        }
        for (String id : selected) {
            snapshot.request(id).ifPresent(request -> nodes.addAll(List.of(request.from(), request.to())));
            links.addAll(lines.apply(id));
            if (fibres) {
                snapshot.lightpath(id).map(Lightpath::backup).ifPresent(backup -> backups.addAll(backup.route()));
                snapshot.blocked(id).map(Reason::link).ifPresent(links::add);
            }
        }
        List<Lightpath> shown = selected.isEmpty()
                ? snapshot.lightpaths()
                : selected.stream()
                        .flatMap(id -> snapshot.lightpath(id).stream())
                        .toList();
        return new MapDrawing.Emphasis(
                nodes,
                links,
                backups,
                shown.stream()
                        .filter(Lightpath::hasSegments)
                        .flatMap(lightpath -> RoutedSegment.sites(snapshot.segments(lightpath)).stream())
                        .collect(Collectors.toSet()));
    }

    String describe(Hut hut) {
        return hut.name()
                + (picture.get().designedHuts.contains(hut) ? "\nDesigned hut on " : "\nHut on ")
                + hut.link()
                + session.snapshot()
                        .link(hut.link())
                        .map(link -> ", " + Captions.number(hut.km(), 1) + " km from " + link.from())
                        .orElse("");
    }

    /** What hovering over a link or a trunk shows. */
    String describe(Link link) {
        if (picture.get().kind == Selection.Kind.REQUEST) {
            return link.id() + "\n" + link.from() + " to " + link.to()
                    + session.snapshot()
                            .riders()
                            .describe(link.id())
                            .map(load -> "\n" + load)
                            .orElse("");
        }
        Double km = link.lengthKm();
        return link.id()
                + (km == null ? "" : "\n" + Captions.number(km, 1) + " km")
                + link.riskGroups().stream()
                        .map(group -> "\n" + describeRisk(link, group))
                        .collect(Collectors.joining())
                + session.currentPlan()
                        .flatMap(plan -> session.snapshot().use(link.id()))
                        .map(use -> "\n" + Words.count(use.usedSlots(), "slot") + " used, " + use.freeSlots()
                                + " free\nFragmentation " + Captions.percent(use.fragmentation(), 0)
                                + (OwnProfits.givePrices(session.scenario())
                                        ? "\nSlot price " + Captions.number(use.pricePerSlot(), 2)
                                        : ""))
                        .orElse("");
    }

    private String describeRisk(Link link, String group) {
        List<String> others = picture.get().topology.links().stream()
                .filter(other -> !other.equals(link) && other.riskGroups().contains(group))
                .map(Link::id)
                .toList();
        return "Risk group " + group + (others.isEmpty() ? "" : ", with " + Words.some(others));
    }

    /** What the map shows, for those who cannot see it. */
    String summary() {
        Picture shown = picture.get();
        return Words.count(shown.topology.nodes().size(), "site") + " and "
                + Words.count(shown.topology.links().size(), shown.kind == Selection.Kind.LINK ? "link" : "trunk") + "."
                + session.selection()
                        .only(Selection.Kind.NODE)
                        .map(id -> " " + id + " is selected.")
                        .orElse("");
    }

    private void rebuild() {
        Snapshot snapshot = session.snapshot();
        Topology topology = snapshot.scenario().topology();
        pen.set(pen.get()
                .filter(id ->
                        topology.nodes().stream().anyMatch(node -> node.id().equals(id))));
        Optional<MapLayout> known = Optional.of(picture.get().layout).filter(layout -> topology.equals(laidOut));
        Shade by = shade.get();
        pictures.run(
                () -> new Picture(
                        by == Shade.TRUNKS ? trunksAsLinks(snapshot) : topology,
                        by == Shade.TRUNKS ? Selection.Kind.REQUEST : Selection.Kind.LINK,
                        known.orElseGet(() -> MapLayout.of(topology)),
                        shading(snapshot, by),
                        by == Shade.TRUNKS ? List.of() : DesignedHuts.of(snapshot.scenario())),
                drawn -> {
                    laidOut = topology;
                    picture.set(drawn);
                });
    }

    private static Topology trunksAsLinks(Snapshot snapshot) {
        return snapshot.scenario()
                .topology()
                .withLinks(snapshot.withTrunks().requests().stream()
                        .filter(request -> snapshot.riders().load(request.id()).isPresent())
                        .map(request -> Link.of(request.id(), request.from(), request.to()))
                        .toList());
    }

    private static LinkShading shading(Snapshot snapshot, Shade by) {
        List<LinkUse> uses = snapshot.currentPlan().map(Plan::links).orElse(List.of());
        return switch (by) {
            case USE -> LinkShading.byUse(SpectrumChart.of(snapshot.withTrunks(), snapshot.lightpaths()));
            case TRUNKS -> new LinkShading(snapshot.riders().fills(), "Fill 0%", "100%");
            case PRICE -> LinkShading.byPrice(uses);
            case FRAGMENTATION -> LinkShading.byFragmentation(uses);
            case MARGIN ->
                LinkShading.byMargin(SpectrumChart.of(
                        snapshot.withTrunks(),
                        snapshot.currentPlan().map(Plan::lightpaths).orElse(List.of()),
                        List.of(),
                        snapshot.margins()));
        };
    }
}
