package flexgrid.desktop.line;

import flexgrid.chart.LinkDiagram;
import flexgrid.check.ScenarioChecker;
import flexgrid.desktop.fields.LineEntry;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.table.Table;
import flexgrid.model.InputException;
import flexgrid.model.Line;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import flexgrid.optics.LinkMargin;
import flexgrid.optics.Margins;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.LineRow;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The link that is open as its line, and the margins of its lightpaths, which follow each key that is typed. */
final class LineViewModel {
    /**
     * What is shown of the link.
     *
     * @param remark what bears on the whole of a direction
     * @param verdict on the margins
     * @param alarming whether a lightpath has no margin
     */
    record Picture(Optional<LinkDiagram> diagram, String remark, Table margins, String verdict, boolean alarming) {}

    private static final List<String> HEADER = List.of("lightpath", "marginDb", "Change dB", "mode");
    private static final Table NO_MARGINS = new Table("", HEADER, List.of());
    private static final Picture NO_LINK =
            new Picture(Optional.empty(), "", NO_MARGINS, "There is no link yet.", false);

    private final Session session;
    private final LatestTaskRunner pictures;
    private final ObjectProperty<String> link = new SimpleObjectProperty<>("");
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Supplier<Scenario>>> draft = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Picture> picture = new ReadOnlyObjectWrapper<>(NO_LINK);
    /** As the link was opened. A margin's change is counted from this. */
    private Snapshot opened;

    LineViewModel(Context context) {
        session = context.session();
        pictures = context.latest();
        opened = session.snapshot();
        link.addListener((property, before, now) -> reopen());
        shown.addListener((property, before, now) -> {
            followSelection();
            reopen();
        });
        draft.addListener((property, before, now) -> refresh());
        session.onSelect(this::followSelection);
        session.onChange(() -> {
            followSelection();
            refresh();
        });
    }

    /** Whether margins, spans or types of its own bear on a scenario. */
    static boolean usesLineSystem(Scenario scenario) {
        return !scenario.lineSystem().equals(LineSystem.DEFAULT)
                || scenario.modes().stream().anyMatch(mode -> mode.signal() != null)
                || scenario.topology().links().stream()
                        .anyMatch(each -> each.forward() != null || each.backward() != null);
    }

    /** The id of the link; empty if there is none. */
    ObjectProperty<String> link() {
        return link;
    }

    /** Nothing is worked out while it is not shown. */
    BooleanProperty shown() {
        return shown;
    }

    /** How to make the scenario with what is being typed, which is shown in place of the working one. */
    ObjectProperty<Optional<Supplier<Scenario>>> draft() {
        return draft;
    }

    ReadOnlyObjectProperty<Picture> picture() {
        return picture.getReadOnlyProperty();
    }

    /** The link's rows, there and back. */
    List<LineEntry> entries() {
        return entriesOf(session.scenario(), link.get());
    }

    private static List<LineEntry> entriesOf(Scenario scenario, String id) {
        return Listings.LINE_ROWS.rows(scenario).stream()
                .filter(entry -> entry.link().id().equals(id))
                .toList();
    }

    List<LineEntry> selected() {
        Set<String> keys = session.selection().of(Selection.Kind.LINE_ROW);
        return keys.isEmpty()
                ? List.of()
                : entries().stream().filter(entry -> keys.contains(entry.key())).toList();
    }

    void select(LinkDiagram.Part part) {
        entries().stream()
                .filter(entry -> entry.forward() == part.forward() && entry.index() == part.row() && entry.band() == 0)
                .forEach(entry -> session.select(Selection.of(Selection.Kind.LINE_ROW, entry.key())));
    }

    /** Opens a link that the user chose. */
    void open(String id) {
        if (!id.equals(link.get())) {
            session.select(Selection.of(Selection.Kind.LINK, id));
        }
    }

    private void followSelection() {
        if (!shown.get()) {
            return;
        }
        Set<String> ids = session.scenario().topology().linksById().keySet();
        Set<String> rows = session.selection().of(Selection.Kind.LINE_ROW);
        link.set(Stream.of(
                        session.selection().of(Selection.Kind.LINK).stream(),
                        rows.isEmpty() || !selected().isEmpty()
                                ? Stream.<String>empty()
                                : Listings.LINE_ROWS.rows(session.scenario()).stream()
                                        .filter(entry -> rows.contains(entry.key()))
                                        .map(entry -> entry.link().id()),
                        Stream.of(link.get()),
                        ids.stream())
                .flatMap(candidates -> candidates)
                .filter(ids::contains)
                .findFirst()
                .orElse(""));
    }

    private void reopen() {
        opened = session.snapshot();
        refresh();
    }

    private void refresh() {
        if (shown.get()) {
            Snapshot now = session.snapshot();
            Snapshot first = opened;
            String id = link.get();
            Optional<Supplier<Scenario>> typed = draft.get();
            pictures.run(() -> picture(typed.map(entry -> with(now, entry)).orElse(now), first, id), picture::set);
        }
    }

    /** Half an entry, such as the 2 of 27, may be refused. */
    private static Snapshot with(Snapshot snapshot, Supplier<Scenario> typed) {
        try {
            return snapshot.with(typed.get());
        } catch (InputException unfinished) {
            return snapshot;
        }
    }

    private static Picture picture(Snapshot snapshot, Snapshot first, String id) {
        Link link = snapshot.link(id).orElse(null);
        if (link == null) {
            return NO_LINK;
        }
        List<LineEntry> entries = entriesOf(snapshot.scenario(), id);
        Optional<LinkDiagram> diagram = Optional.of(new LinkDiagram(link, rows(entries, true), rows(entries, false)));
        if (!canJudge(snapshot)) {
            return new Picture(
                    diagram,
                    remark(link),
                    NO_MARGINS,
                    "Margins wait until the workbench's Problems are put right.",
                    true);
        }
        List<LinkMargin> margins = LinkMargin.on(snapshot.withTrunks(), snapshot.lightpaths(), id);
        Map<String, Double> before = new HashMap<>();
        if (canJudge(first)) {
            LinkMargin.on(first.withTrunks(), snapshot.lightpaths(), id)
                    .forEach(margin -> before.put(margin.name(), margin.marginDb()));
        }
        List<List<Object>> rows = margins.stream()
                .map(margin -> {
                    double changeDb = margin.marginDb() - before.getOrDefault(margin.name(), Double.NaN);
                    return Table.row(
                            margin.name(),
                            Margins.cell(margin.marginDb()),
                            Double.isFinite(changeDb) ? BigDecimal.valueOf(Math.round(100 * changeDb), 2) : null,
                            margin.mode());
                })
                .toList();
        return new Picture(
                diagram,
                remark(link),
                new Table("", HEADER, rows),
                verdict(margins),
                margins.stream().anyMatch(margin -> margin.marginDb() < 0));
    }

    private static boolean canJudge(Snapshot snapshot) {
        return ScenarioChecker.faults(snapshot.scenario()
                        .withRequests(List.of())
                        .withDisjointPairs(List.of())
                        .withServices(List.of()))
                .isEmpty();
    }

    private static List<LineRow> rows(List<LineEntry> entries, boolean forward) {
        return entries.stream()
                .filter(entry -> entry.forward() == forward && entry.band() == 0)
                .map(LineEntry::row)
                .toList();
    }

    private static String verdict(List<LinkMargin> margins) {
        if (margins.isEmpty()) {
            return "No lightpath here has a mode with a required OSNR.";
        }
        long unknown = margins.stream()
                .filter(margin -> Double.isNaN(margin.marginDb()))
                .count();
        long lacking = margins.stream().filter(margin -> margin.marginDb() < 0).count();
        return Words.count(margins.size(), "lightpath") + (lacking == 0 ? "" : ", " + lacking + " without margin")
                + (unknown == 0 ? "" : ", " + unknown + " with an unknown margin")
                + margins.stream()
                        .filter(margin -> !Double.isNaN(margin.marginDb()))
                        .findFirst()
                        .map(least -> ". Least margin: " + Margins.text(least.marginDb()))
                        .orElse("")
                + ".";
    }

    private static String remark(Link link) {
        List<String> sentences = new ArrayList<>();
        if ((link.forward() == null) != (link.backward() == null)) {
            sentences.add("The spans from " + (link.forward() == null ? link.from() : link.to())
                    + " mirror the other direction.");
        }
        for (String from : List.of(link.from(), link.to())) {
            Line line = LineNetwork.given(link, from);
            if (line.gsnrDb() != null) {
                sentences.add("From " + from + ", the given GSNR of " + Words.db(line.gsnrDb())
                        + " replaces the noise of these rows.");
            } else if (!line.unmodelled().isEmpty()) {
                sentences.add("From " + from + ", the margin is unknown: " + Words.some(line.unmodelled()) + ".");
            }
        }
        List<String> caveats = Stream.of(link.from(), link.to())
                .flatMap(from -> LineNetwork.given(link, from).caveats().stream())
                .distinct()
                .toList();
        if (!caveats.isEmpty()) {
            sentences.add("Caveats: " + Words.some(caveats) + ".");
        }
        return String.join(" ", sentences);
    }
}
