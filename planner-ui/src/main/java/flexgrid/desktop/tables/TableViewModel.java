package flexgrid.desktop.tables;

import flexgrid.desktop.fields.Field;
import flexgrid.desktop.fields.Listing;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.model.InputException;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The rows of one table as they are filtered and sorted, and what can be done to them. */
final class TableViewModel<T> {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    record Sort<T>(Field<T> field, boolean ascending) {}

    /**
     * The rows that are shown.
     *
     * @param order their places in the scenario's list
     * @param total how many there are without the filter
     * @param used the names of the columns that hold something
     */
    record Rows(Snapshot snapshot, List<Integer> order, int total, Set<String> used) {}

    private final Context context;
    private final Session session;
    private final TableSpec<T> spec;
    private final Listing<T> listing;
    private final LatestTaskRunner arrangements;
    private final StringProperty filter = new SimpleStringProperty("");
    private final ReadOnlyObjectWrapper<Rows> rows;
    private final BooleanProperty allColumns = new SimpleBooleanProperty();
    private final BooleanProperty filteringColumns = new SimpleBooleanProperty();
    private final Map<Field<T>, StringProperty> columnFilters = new HashMap<>();

    /** A column stays when its last value is cleared, so that it does not vanish under the cursor. */
    private final Set<String> everUsed = new HashSet<>();

    private final ReadOnlyObjectWrapper<Optional<Supplier<Scenario>>> draft =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private List<Sort<T>> sorts = List.of();
    /** The keys of the only rows to show; empty for all. */
    private Set<String> only = Set.of();

    private int firstAdded = -1;

    TableViewModel(Context context, TableSpec<T> spec) {
        this.context = context;
        this.session = context.session();
        this.spec = spec;
        this.listing = spec.listing();
        this.arrangements = context.latest();
        this.rows = new ReadOnlyObjectWrapper<>(arranged(session.snapshot(), only, "", Map.of(), sorts));
        everUsed.addAll(rows.get().used);
        session.onChange(this::arrange);
        session.onOpen(() -> {
            everUsed.clear();
            clearFilters();
            arrange();
        });
        for (Field<T> field : spec.columns()) {
            StringProperty typed = new SimpleStringProperty("");
            typed.addListener((property, before, now) -> arrange());
            columnFilters.put(field, typed);
        }
        filteringColumns.addListener(
                (property, before, now) -> columnFilters.values().forEach(typed -> typed.set("")));
        filter.addListener((property, before, now) -> {
            only = Set.of();
            arrange();
        });
    }

    TableSpec<T> spec() {
        return spec;
    }

    /** Words that a row must all hold, each in any column. */
    StringProperty filter() {
        return filter;
    }

    /** What one column must hold, as {@link CellFilter} reads it. */
    StringProperty filter(Field<T> field) {
        return Objects.requireNonNull(columnFilters.get(field));
    }

    /** Whether each column has its own filter. Switching this off empties them. */
    BooleanProperty filteringColumns() {
        return filteringColumns;
    }

    /** Whether the columns that the scenario does not use are shown too. */
    BooleanProperty allColumns() {
        return allColumns;
    }

    boolean shows(Field<T> field) {
        return allColumns.get()
                || everUsed.contains(field.name())
                || spec.invites(field)
                || !filter(field).get().isEmpty();
    }

    /** Hides the other rows, until the filters are cleared or one is typed. */
    void showOnlySelected() {
        clearFilters();
        only = session.selection().of(listing.kind());
        arrange();
        session.say("The table shows only those " + Words.count(only.size(), "row") + ". Esc there shows all.");
    }

    void clearFilters() {
        if (!only.isEmpty()) {
            only = Set.of();
            arrange();
        }
        filter.set("");
        filteringColumns.set(false);
    }

    ReadOnlyObjectProperty<Rows> rows() {
        return rows.getReadOnlyProperty();
    }

    void sortBy(List<Sort<T>> keys) {
        if (!keys.equals(sorts)) {
            sorts = List.copyOf(keys);
            arrange();
        }
    }

    /** The text of a cell, by the row's place in the scenario's list. */
    String text(int row, Field<T> field) {
        Snapshot snapshot = rows.get().snapshot;
        List<T> all = listing.rows(snapshot);
        return row < all.size() ? field.text(snapshot, all.get(row)) : "";
    }

    List<String> choices(Field<T> field) {
        return field.choices().apply(session.scenario());
    }

    /** The places in the table of the selected rows. */
    List<Integer> selectedPositions() {
        Rows shown = rows.get();
        Set<Integer> selected = new HashSet<>(
                listing.indexesOf(shown.snapshot, session.selection().of(listing.kind())));
        return selected.isEmpty()
                ? List.of()
                : IntStream.range(0, shown.order.size())
                        .filter(at -> selected.contains(shown.order.get(at)))
                        .boxed()
                        .toList();
    }

    /** Whether it has a row for all that is selected, whatever its filters hide. */
    boolean holdsAll(Selection selection) {
        Snapshot snapshot = session.snapshot();
        List<T> all = listing.rows(snapshot);
        return selection.kind() == listing.kind()
                && listing.indexesOf(snapshot, selection.keys()).stream()
                        .allMatch(row -> spec.shows().test(snapshot, all.get(row)));
    }

    void select(List<Integer> positions) {
        session.select(new Selection(listing.kind(), keysAt(positions)));
    }

    Set<String> keysAt(List<Integer> positions) {
        Rows shown = rows.get();
        List<T> all = listing.rows(shown.snapshot);
        return positions.stream()
                .map(shown.order::get)
                .map(row -> listing.key(all.get(row), row))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns what is wrong with the text, or else nothing. */
    Optional<String> set(Set<String> keys, Field<T> field, String text) {
        return listing.set(session, keys, field, text);
    }

    /** Takes note of an entry that is being typed, or with null that none is. */
    void typing(Set<String> keys, Field<T> field, @Nullable String text) {
        Snapshot snapshot = session.snapshot();
        draft.set(Optional.ofNullable(text)
                .map(typed -> () -> listing.entered(
                        snapshot,
                        listing.indexesOf(snapshot, keys).stream()
                                .map(row -> new Listing.Entry<>(row, field, typed))
                                .toList())));
    }

    ReadOnlyObjectProperty<Optional<Supplier<Scenario>>> draft() {
        return draft.getReadOnlyProperty();
    }

    /** Empties a column in the selected rows. */
    void clear(Field<T> field) {
        if (field.editable()) {
            set(keysAt(selectedPositions()), field, "")
                    .ifPresent(wrong -> session.say(field.name() + " was not cleared. " + wrong));
        } else {
            session.say(field.name()
                    + (listing.showsPlan()
                            ? " follows from the plan, and cannot be cleared. Edit > Delete rows deletes whole rows."
                            : " cannot be cleared."));
        }
    }

    void add() {
        try {
            clearFilters();
            listing.add(session);
        } catch (InputException tooEarly) {
            context.dialogs().inform("A " + listing.noun() + " cannot be added yet", Dialogs.causeOf(tooEarly));
        }
    }

    /** Deletes the selected rows that are shown. What the filter hides, or another table holds, stays. */
    void delete() {
        List<Integer> selected = selectedPositions();
        if (selected.isEmpty()) {
            session.say("No row of this table is selected.");
        } else {
            select(selected);
            Listings.deleteSelected(session);
        }
    }

    /** Hands on the selected rows, or all that are shown if none is, as text for a spreadsheet. */
    void copy(Consumer<String> clipboard) {
        Rows shown = rows.get();
        List<Integer> selected = selectedPositions();
        List<Integer> copied = selected.isEmpty()
                ? shown.order
                : selected.stream().map(shown.order::get).toList();
        context.run("The rows could not be copied", () -> Clippings.copy(spec, shown.snapshot, copied), text -> {
            clipboard.accept(text);
            session.say("Copied " + Words.count(copied.size(), "row") + ", with the headings.");
        });
    }

    /**
     * Pastes text from a spreadsheet, as one step of undo or not at all.
     *
     * @param column where the cursor is
     * @param overCells whether to write over the cells from the cursor on, even if the text has several columns
     */
    void paste(String text, int column, boolean overCells) {
        Snapshot snapshot = session.snapshot();
        List<Integer> order = rows.get().order;
        List<Integer> selected = selectedPositions();
        Clippings.Cursor<T> cursor = new Clippings.Cursor<>(
                selected.stream().map(order::get).toList(),
                selected.isEmpty() ? listing.grows() ? List.of() : order : order.subList(selected.get(0), order.size()),
                Stream.concat(
                                Stream.of(spec.columns().get(column)),
                                spec.columns().stream().skip(column + 1L).filter(this::shows))
                        .toList(),
                overCells);
        new Pasting(
                        context,
                        answered -> Clippings.paste(spec, snapshot, text, cursor, answered),
                        pasted -> finishPaste(snapshot, pasted))
                .start();
    }

    private void finishPaste(Snapshot snapshot, Clippings.Pasted pasted) {
        if (!session.scenario().equals(snapshot.scenario())) {
            context.dialogs()
                    .error("Nothing was pasted", "The scenario changed while the text was read. Paste it again.");
            return;
        }
        editAndShowAdded("paste", scenario -> pasted.scenario());
        // Rows of demands may turn out to be for the other table.
        Stream.of(Listings.REQUESTS, Listings.SERVICES)
                .filter(other -> other.kind() != listing.kind())
                .forEach(other -> {
                    int had = other.rows(snapshot.scenario()).size();
                    if (other.rows(pasted.scenario()).size() > had) {
                        other.select(session, List.of(had));
                    }
                });
        session.say(pasted.message());
        if (!pasted.leftOut().isEmpty()) {
            context.dialogs().inform("Pasted, with points to check", String.join("\n", pasted.leftOut()));
        }
    }

    /** Rows that are added to a long table would be out of sight, so the first is selected once it is listed. */
    void editAndShowAdded(String name, UnaryOperator<Scenario> change) {
        Scenario edited = change.apply(session.scenario());
        int had = listing.rows(session.scenario()).size();
        boolean adds = listing.rows(edited).size() > had;
        if (adds) {
            clearFilters();
        }
        firstAdded = adds && had > 0 ? had : -1;
        session.edit(name, scenario -> edited);
    }

    void arrange() {
        Snapshot snapshot = session.snapshot();
        Set<String> among = only;
        String words = filter.get();
        List<Sort<T>> keys = sorts;
        Map<Field<T>, Predicate<String>> byColumn = spec.columns().stream()
                .filter(field -> !filter(field).get().isBlank())
                .collect(Collectors.toMap(
                        field -> field, field -> CellFilter.of(filter(field).get())));
        arrangements.run(() -> arranged(snapshot.indexed(), among, words, byColumn, keys), found -> {
            everUsed.addAll(found.used);
            int added = firstAdded;
            firstAdded = -1;
            rows.set(found);
            if (added >= 0 && added < listing.rows(session.scenario()).size()) {
                listing.select(session, List.of(added));
            }
        });
    }

    private Rows arranged(
            Snapshot snapshot,
            Set<String> among,
            String wanted,
            Map<Field<T>, Predicate<String>> byColumn,
            List<Sort<T>> keys) {
        List<T> all = listing.rows(snapshot);
        List<Integer> members = IntStream.range(0, all.size())
                .filter(row -> spec.shows().test(snapshot, all.get(row)))
                .boxed()
                .toList();
        List<String> words = Stream.of(wanted.toLowerCase(Locale.ROOT).split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
        Stream<Integer> kept = members.stream()
                .filter(row -> among.isEmpty() || among.contains(listing.key(all.get(row), row)))
                .filter(row -> byColumn.entrySet().stream()
                        .allMatch(
                                column -> column.getValue().test(column.getKey().text(snapshot, all.get(row)))))
                .filter(row ->
                        words.isEmpty() || words.stream().allMatch(searchable(snapshot, all.get(row))::contains));
        Optional<Comparator<Integer>> order =
                keys.stream().map(key -> comparator(snapshot, all, key)).reduce(Comparator::thenComparing);
        Set<String> used = spec.columns().stream()
                .filter(field -> (field.preparesForServices()
                                && !members.isEmpty()
                                && !snapshot.scenario().services().isEmpty())
                        || (field.appliesTo(snapshot.scenario())
                                && members.stream()
                                        .anyMatch(row -> !field.text(snapshot, all.get(row))
                                                .isEmpty())))
                .map(Field::name)
                .collect(Collectors.toSet());
        return new Rows(snapshot, order.map(kept::sorted).orElse(kept).toList(), members.size(), used);
    }

    /** A ticked box is found by the name of its column. */
    private String searchable(Snapshot snapshot, T row) {
        return spec.columns().stream()
                .map(field -> field.content() == Field.Content.FLAG
                                && !field.text(snapshot, row).isEmpty()
                        ? field.name()
                        : field.text(snapshot, row))
                .collect(Collectors.joining("\n"))
                .toLowerCase(Locale.ROOT);
    }

    /** Numbers sort by value, and so do the digits in a name: r2 comes before r10. */
    private Comparator<Integer> comparator(Snapshot snapshot, List<T> all, Sort<T> key) {
        Stream<String> texts = all.stream().map(row -> key.field.text(snapshot, row));
        Comparator<Integer> ascending;
        if (key.field.content() == Field.Content.NUMBER) {
            double[] values = texts.mapToDouble(
                            text -> CellFilter.numberIn(text).orElse(Double.NEGATIVE_INFINITY))
                    .toArray();
            ascending = Comparator.comparingDouble(row -> values[row]);
        } else {
            List<String> padded = texts.map(text -> DIGITS.matcher(text.toLowerCase(Locale.ROOT))
                            .replaceAll(digits ->
                                    "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group()))
                    .toList();
            ascending = Comparator.comparing(padded::get);
        }
        return key.ascending ? ascending : ascending.reversed();
    }
}
