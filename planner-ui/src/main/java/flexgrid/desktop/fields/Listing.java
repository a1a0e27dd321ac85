package flexgrid.desktop.fields;

import flexgrid.check.ScenarioChecker;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.model.Fault;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.text.LocatedFault;
import flexgrid.text.Location;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of a scenario's lists, with its fields and the rules for changing it. */
public abstract class Listing<T> {

    /** New text for a cell. A row past the end of the list is added. */
    public record Entry<T>(int row, Field<T> field, String text) {}

    private final Selection.Kind kind;
    private final String noun;
    private final Location.Part part;
    private final List<Field<T>> fields;

    /** The part is where the faults of this list lie. */
    Listing(Selection.Kind kind, String noun, Location.Part part, List<Field<T>> fields) {
        this.kind = kind;
        this.noun = noun;
        this.part = part;
        this.fields = List.copyOf(fields);
    }

    public abstract List<T> rows(Scenario scenario);

    /** The rows that are shown: the scenario's own, and then any that the plan adds. */
    public final List<T> rows(Snapshot snapshot) {
        return rows(shown(snapshot));
    }

    /** The scenario whose rows are shown and edited. */
    Scenario shown(Snapshot snapshot) {
        return snapshot.scenario();
    }

    /** The user's scenario after an edit of the one that is {@link #shown}. */
    Scenario settled(Snapshot snapshot, Scenario edited) {
        return edited;
    }

    /** Whether a field of a row can be edited. */
    public boolean isOpen(Snapshot snapshot, T row, Field<T> field) {
        return true;
    }

    /** What is said of an entry in a field that is not open. */
    String whyClosed(T row, Field<T> field) {
        return id(row) + " is a trunk that the planner chose. Pin it before you change it.";
    }

    /** Whether a cell's text is a figure that the design supplies, for want of a given one. */
    public boolean isDesigned(String cell) {
        return false;
    }

    abstract Scenario withRows(Scenario scenario, List<T> rows);

    /** Whether a paste can add rows. If not, it goes over the rows at the cursor. */
    public boolean grows() {
        return true;
    }

    /** A row to add, which is sound as it is. */
    abstract T fresh(Scenario scenario);

    /** The row's id; null in a list whose rows have none. */
    @Nullable
    String id(T row) {
        return null;
    }

    /** The scenario with everything that names a row following its new id. */
    Scenario renamed(Scenario scenario, String from, String to) {
        return scenario;
    }

    /** The scenario without some rows, and without what cannot exist without them. */
    public Scenario without(Scenario scenario, Set<String> keys) {
        List<T> rows = rows(scenario);
        return withRows(
                scenario,
                IntStream.range(0, rows.size())
                        .filter(i -> !keys.contains(key(rows.get(i), i)))
                        .mapToObj(rows::get)
                        .toList());
    }

    /** As little of the scenario as shows the faults of some rows. */
    Scenario around(Scenario scenario, Set<Integer> changed) {
        return scenario.withRequests(List.of()).withDisjointPairs(List.of()).withServices(List.of());
    }

    public final Selection.Kind kind() {
        return kind;
    }

    /** Whether the fields that cannot be edited follow from the plan, and so go out of date with it. */
    public boolean showsPlan() {
        return true;
    }

    public final String noun() {
        return noun;
    }

    public final List<Field<T>> fields() {
        return fields;
    }

    public final Optional<Field<T>> field(String name) {
        return fields.stream().filter(field -> field.answersTo(name)).findFirst();
    }

    public final Optional<String> idOf(T row) {
        return Optional.ofNullable(id(row));
    }

    /** What a selection knows the row by. */
    public final String key(T row, int index) {
        String id = id(row);
        return id == null ? Integer.toString(index) : id;
    }

    /** The places in the list of the rows with these keys. */
    public final List<Integer> indexesOf(Snapshot snapshot, Set<String> keys) {
        List<T> rows = rows(snapshot);
        return keys.isEmpty()
                ? List.of()
                : IntStream.range(0, rows.size())
                        .filter(i -> keys.contains(key(rows.get(i), i)))
                        .boxed()
                        .toList();
    }

    /** The row that a fault is about, if it is in this list. */
    public final Optional<Selection> subjectOf(Location fault, Scenario scenario) {
        return Optional.of(fault)
                .filter(at -> at.part() == part && at.inList())
                .map(Location::index)
                .filter(row -> row < rows(scenario).size())
                .map(row -> Selection.of(kind, key(rows(scenario).get(row), row)));
    }

    /** Adds a row as one step of undo, and selects it. */
    public final void add(Session session) {
        session.edit(
                "add a " + noun,
                scenario -> withRows(
                        scenario,
                        Stream.concat(rows(scenario).stream(), Stream.of(fresh(scenario)))
                                .toList()));
        select(session, List.of(rows(session.scenario()).size() - 1));
    }

    /** Gives a field of the rows with these keys one value, as one step of undo. Returns what is wrong, or else nothing. */
    public final Optional<String> set(Session session, Set<String> keys, Field<T> field, String text) {
        List<Integer> indexes = indexesOf(session.snapshot(), keys);
        boolean selected = session.selection().of(kind).equals(keys);
        Scenario before = session.scenario();
        try {
            Scenario edited = entered(
                    session.snapshot(),
                    indexes.stream().map(row -> new Entry<>(row, field, text)).toList());
            session.edit(
                    "change " + field.name() + (indexes.size() > 1 ? " of " + Words.count(indexes.size(), noun) : ""),
                    scenario -> edited);
        } catch (InputException refused) {
            return Optional.of(refused.faults().get(0).message());
        }
        List<String> following = following(before, session.snapshot(), indexes, field);
        if (!following.isEmpty()) {
            session.say("That also changed " + String.join(", ", following) + ".");
        }
        // Only the first field, the id, can change a row's key.
        if (selected && field.name().equals(fields.get(0).name())) {
            select(session, indexes);
        }
        return Optional.empty();
    }

    /** The other fields of some rows that an edit of one field has changed, since they could not stay as they were. */
    private List<String> following(Scenario before, Snapshot after, List<Integer> indexes, Field<T> edited) {
        List<T> old = rows(before);
        List<T> now = rows(after.scenario());
        if (old.size() != now.size()) {
            return List.of();
        }
        return fields.stream()
                .filter(field -> field.editable() && !field.name().equals(edited.name()))
                .filter(field -> indexes.stream()
                        .anyMatch(row -> row < old.size()
                                && !field.text(after, old.get(row)).equals(field.text(after, now.get(row)))
                                && !isDesigned(field.text(after, now.get(row)))))
                .map(Field::name)
                .toList();
    }

    public final void select(Session session, Collection<Integer> indexes) {
        List<T> rows = rows(session.scenario());
        session.select(new Selection(
                kind,
                indexes.stream()
                        .map(row -> key(rows.get(row), row))
                        .collect(Collectors.toCollection(LinkedHashSet::new))));
    }

    /**
     * The scenario with text entered in some cells. If a text cannot be read, or gives this list a fault that it did not
     * have, an {@link InputException} lists all such.
     */
    public final Scenario entered(Snapshot snapshot, List<Entry<T>> entries) {
        Scenario before = shown(snapshot);
        List<T> old = rows(before);
        List<T> rows = new ArrayList<>(old);
        Set<Integer> changed = new TreeSet<>();
        List<Fault> faults = new ArrayList<>();
        // Finding a free name takes a look at every row, so the rows that bring their own start from one blank.
        Set<Integer> named = entries.stream()
                .filter(entry -> entry.field.equals(fields.get(0)) && !entry.text.isBlank())
                .map(Entry::row)
                .collect(Collectors.toSet());
        T blank = null;
        for (Entry<T> entry : entries) {
            while (entry.row >= rows.size()) {
                if (blank == null || !named.contains(rows.size())) {
                    blank = fresh(withRows(before, rows));
                }
                changed.add(rows.size());
                rows.add(blank);
            }
            T row = rows.get(entry.row);
            Field.Setter<T> setter = entry.field.setter();
            try {
                // In a pasted row, a cell that was left as it was must not take back what an earlier cell has changed.
                boolean untouched = Stream.of(row, entry.row < old.size() ? old.get(entry.row) : row)
                        .anyMatch(shown -> entry.text
                                .strip()
                                .equals(entry.field.text(snapshot, shown).strip()));
                if (setter != null && !untouched) {
                    if (!isOpen(snapshot, row, entry.field)) {
                        throw Cells.fault(whyClosed(row, entry.field));
                    }
                    rows.set(entry.row, setter.set(snapshot, row, entry.text.strip()));
                    changed.add(entry.row);
                }
            } catch (InputException unreadable) {
                String where = noun + " " + Objects.requireNonNullElse(id(row), Integer.toString(entry.row + 1)) + ", "
                        + entry.field.name();
                unreadable.faults().forEach(fault -> faults.add(new Fault(where, fault.message())));
            }
        }
        Scenario after = withRows(followingRenames(before, rows, changed, faults), rows);
        if (faults.isEmpty() && !changed.isEmpty()) {
            ScenarioChecker.locatedFaults(around(after, changed)).stream()
                    .filter(fault -> covers(fault.location().part()))
                    .map(LocatedFault::toFault)
                    .forEach(faults::add);
            if (!faults.isEmpty()) {
                Set<String> known = ScenarioChecker.faults(around(before, changed)).stream()
                        .map(Fault::message)
                        .collect(Collectors.toSet());
                faults.removeIf(fault -> known.contains(fault.message()));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return changed.isEmpty() ? snapshot.scenario() : settled(snapshot, after);
    }

    /** The gaps between bands are edited with the grid. */
    private boolean covers(Location.Part faulty) {
        return faulty == part || (part == Location.Part.GRID && faulty == Location.Part.GAPS);
    }

    private Scenario followingRenames(Scenario before, List<T> rows, Set<Integer> changed, List<Fault> faults) {
        List<T> old = rows(before);
        Set<String> taken = null;
        Scenario following = before;
        for (int row : changed) {
            String from = row < old.size() ? id(old.get(row)) : null;
            String to = id(rows.get(row));
            if (to != null && !to.equals(from)) {
                taken = taken == null ? old.stream().map(this::id).collect(Collectors.toSet()) : taken;
                if (!taken.add(to)) {
                    faults.add(new Fault(
                            noun + " " + to, "There is a " + noun + " named " + to + " already. Choose another name."));
                } else if (from != null) {
                    following = renamed(following, from, to);
                }
            }
        }
        return following;
    }

    static List<String> nodeIds(Scenario scenario) {
        return scenario.topology().nodes().stream().map(Node::id).toList();
    }

    static List<String> linkIds(Scenario scenario) {
        return scenario.topology().links().stream().map(Link::id).toList();
    }

    static List<String> twoOf(List<String> names, String advice) {
        if (names.size() < 2) {
            throw Cells.fault(advice);
        }
        return names.subList(0, 2);
    }
}
