package flexgrid.desktop.spectrum;

import flexgrid.chart.Captions;
import flexgrid.chart.SpectrumChart;
import flexgrid.chart.Tile;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.BlockMove;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;

/** The edits that are made on the spectrum by hand: moving and resizing blocks, reserving, and pinning. */
public final class HandEditsViewModel {
    private static final int NAMES_LISTED = 6;

    /** A range of slots that is being dragged out, across some rows. */
    record Area(SlotRange range, int firstRow, int rows) {}

    /** A block that is being dragged, and where it now is. */
    record Drag(Tile tile, BlockMove move, BlockMove.Grip grip, BlockMove.Outcome outcome) {}

    private final Context context;
    private final Session session;
    private final ReadOnlyObjectProperty<SpectrumChart> chart;
    private final ReadOnlyObjectWrapper<Optional<Drag>> drag = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final BooleanProperty reserving = new SimpleBooleanProperty();

    /** An area's rows are those of the chart that is shown. */
    HandEditsViewModel(Context context, ReadOnlyObjectProperty<SpectrumChart> chart) {
        this.context = context;
        this.session = context.session();
        this.chart = chart;
        session.onChange(this::cancelDrag);
    }

    /** Whether dragging reserves spectrum. */
    public BooleanProperty reserving() {
        return reserving;
    }

    ReadOnlyObjectProperty<Optional<Drag>> drag() {
        return drag.getReadOnlyProperty();
    }

    /** A line on what is being dragged, if anything is. */
    Optional<String> hint() {
        return drag.get().map(this::describe);
    }

    private String describe(Drag dragged) {
        BlockMove.Outcome outcome = dragged.outcome();
        String place = dragged.tile().request().id() + " in slots " + Captions.slots(outcome.range()) + ", "
                + Captions.frequency(session.scenario().grid(), outcome.range());
        if (outcome.inTheWay().isEmpty()) {
            return place + ": free.";
        }
        return place + (outcome.allowed() ? ": displaces " : ": collides with ") + listed(outcome.culprits()) + ".";
    }

    static String listed(List<String> names) {
        return Words.some(names, NAMES_LISTED);
    }

    /** Takes hold of a block, unless the chart that it is from has been overtaken by an edit. */
    void beginDrag(Tile tile, BlockMove.Grip grip) {
        Snapshot snapshot = session.snapshot();
        if (snapshot.lightpath(tile.request().id())
                .filter(tile.lightpath()::equals)
                .isPresent()) {
            BlockMove move = new BlockMove(
                    snapshot.withTrunks(),
                    snapshot.lightpaths(),
                    tile.request(),
                    tile.lightpath(),
                    tile.routed().index(),
                    tile.range());
            drag.set(Optional.of(new Drag(tile, move, grip, move.at(tile.range()))));
        }
    }

    /** Shifts the held part to so many slots from where it began. */
    void dragBy(double slots) {
        drag.set(
                drag.get().map(held -> new Drag(held.tile, held.move, held.grip, held.move.shifted(held.grip, slots))));
    }

    void cancelDrag() {
        drag.set(Optional.empty());
    }

    /** Pins the block where it is, unless something fixed is in the way. */
    void drop() {
        drag.get().ifPresent(held -> {
            cancelDrag();
            String id = held.tile.request().id();
            BlockMove.Outcome outcome = held.outcome;
            if (!outcome.allowed()) {
                session.say(id + " stays where it was: it would collide with " + listed(outcome.culprits()) + ".");
            } else if (!outcome.range().equals(held.tile.range()) && mayChangeBand(held)) {
                edit(
                        (held.grip == BlockMove.Grip.WHOLE ? "move " : "resize ") + id,
                        scenario -> RequestEdits.pin(scenario, List.of(outcome.lightpath())));
                boolean widened = held.tile.request().demand() instanceof Demand.Width
                        && !session.snapshot()
                                .request(id)
                                .map(Request::demand)
                                .equals(Optional.of(held.tile.request().demand()));
                session.say("Pinned " + id + " in slots " + Captions.slots(outcome.range()) + "."
                        + (widened ? " Its range of widths now takes in this one." : "")
                        + (outcome.inTheWay().isEmpty()
                                ? ""
                                : " Plan again to find room for " + listed(outcome.culprits()) + "."));
            }
        });
    }

    private boolean mayChangeBand(Drag held) {
        int from = held.tile.range().firstSlot();
        int to = held.outcome.range().firstSlot();
        return session.scenario().grid().gaps().stream()
                        .noneMatch(gap -> (from < gap.firstSlot()) != (to < gap.firstSlot()))
                || context.dialogs()
                        .choose(
                                "Move " + held.tile.request().id() + " to another band?",
                                "A transceiver tunes within one band, so this needs other hardware.",
                                "Move it")
                        .isPresent();
    }

    /** The pinned requests that a reservation of this area would cover. */
    List<String> pinsUnder(Area area) {
        return linksIn(area).stream()
                .flatMap(link -> chart.get().rowsOf(link).stream())
                .flatMap(row -> chart.get().tilesIn(row).stream())
                .filter(tile -> tile.request().pinned() && tile.range().overlaps(area.range))
                .map(tile -> tile.request().id())
                .distinct()
                .toList();
    }

    void reserve(Area area) {
        List<String> pins = pinsUnder(area);
        if (!pins.isEmpty()) {
            session.say("Nothing was reserved: the range covers the pinned " + listed(pins) + ".");
            return;
        }
        List<String> links = linksIn(area);
        List<Reservation> reserved = new ArrayList<>(session.scenario().reserved());
        reserved.add(new Reservation(
                links.size() == session.scenario().topology().links().size() ? List.of() : links, area.range, ""));
        session.edit("reserve slots " + Captions.slots(area.range), scenario -> scenario.withReserved(reserved));
        session.select(Selection.of(Selection.Kind.RESERVATION, Integer.toString(reserved.size() - 1)));
        session.say("Reserved slots " + Captions.slots(area.range) + " on " + Words.count(links.size(), "link") + ".");
        reserving.set(false);
    }

    private List<String> linksIn(Area area) {
        return chart.get().rows().stream()
                .skip(area.firstRow)
                .limit(area.rows)
                .map(row -> row.link().id())
                .distinct()
                .toList();
    }

    /** Holds every lightpath where it lies. */
    public void pinAll() {
        pin(session.snapshot().withTrunks().requestsById().keySet(), true);
    }

    public void pinSelected() {
        pin(session.selection().of(Selection.Kind.REQUEST), false);
    }

    public void unpinSelected() {
        unpin(session.selection().of(Selection.Kind.REQUEST));
    }

    public void unpinAll() {
        unpin(session.scenario().requestsById().keySet());
    }

    public void makeAllMovable(boolean movable) {
        makeMovable(session.scenario().requestsById().keySet(), movable);
    }

    public void makeSelectedMovable(boolean movable) {
        makeMovable(session.selection().of(Selection.Kind.REQUEST), movable);
    }

    private void makeMovable(Set<String> among, boolean movable) {
        Set<String> ids = session.scenario().requests().stream()
                .filter(request -> request.live() && among.contains(request.id()))
                .map(Request::id)
                .collect(Collectors.toSet());
        if (ids.isEmpty()) {
            session.say("Only a live channel can be movable. Select one, import a channel list, or pin all of a plan.");
            return;
        }
        String what = Words.count(ids.size(), "live channel") + (movable ? " movable" : " stay in place");
        session.edit(
                "make " + what,
                scenario -> RequestEdits.change(scenario, ids, request -> request.withMovable(movable)));
        session.say("Made " + what + "." + (movable ? " Say how many may change, and plan." : ""));
    }

    /** Of a plan that is out of date, it pins the lightpaths that can stay as they are. */
    private void pin(Set<String> ids, boolean built) {
        Snapshot snapshot = session.snapshot();
        long asked = snapshot.plan().stream()
                .flatMap(plan -> plan.lightpaths().stream())
                .filter(lightpath -> ids.contains(lightpath.request()))
                .count();
        if (asked == 0) {
            session.say(
                    snapshot.plan().isEmpty()
                            ? "Plan first: there is no lightpath to pin."
                            : "Select a lightpath to pin.");
            return;
        }
        context.run("Nothing was pinned", snapshot::unchangedLightpaths, unchanged -> {
            if (session.snapshot().equals(snapshot)) {
                List<Lightpath> lightpaths = unchanged.stream()
                        .filter(lightpath -> ids.contains(lightpath.request()))
                        .toList();
                String what = Words.count(lightpaths.size(), "lightpath");
                edit(
                        "pin " + what,
                        scenario -> RequestEdits.change(
                                RequestEdits.pin(scenario, lightpaths),
                                built ? Changes.byRequest(lightpaths).keySet() : Set.of(),
                                request -> request.withToBuild(false)));
                session.say("Pinned " + what + "."
                        + (asked == lightpaths.size()
                                ? ""
                                : " Plan again for the " + (asked - lightpaths.size())
                                        + " that your edits have changed."));
            }
        });
    }

    private void unpin(Set<String> ids) {
        int before = session.scenario().requests().size();
        long live = session.scenario().requests().stream()
                .filter(request -> request.live() && ids.contains(request.id()))
                .count();
        edit("unpin", scenario -> RequestEdits.change(scenario, ids, RequestEdits::unpinned));
        int freed = before - session.scenario().requests().size();
        List<String> sentences = new ArrayList<>();
        if (live > 0) {
            sentences.add("Unpinned " + Words.count(live, "live channel")
                    + ". What is unpinned counts as not built, so the order buys its equipment."
                    + " To let the planner move live channels instead, undo, and choose Make all movable.");
        }
        if (freed > 0) {
            sentences.add("Took " + Words.count(freed, "channel")
                    + " that carried only services out of the requests. The planner chooses their trunks again.");
        }
        session.say(String.join(" ", sentences));
    }

    /** An edit that may pin or unpin trunks. */
    private void edit(String name, UnaryOperator<Scenario> change) {
        Snapshot snapshot = session.snapshot();
        session.edit(name, scenario -> snapshot.settled(change.apply(snapshot.withTrunks())));
    }
}
