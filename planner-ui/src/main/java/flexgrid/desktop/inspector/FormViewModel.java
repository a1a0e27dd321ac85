package flexgrid.desktop.inspector;

import flexgrid.desktop.fields.Field;
import flexgrid.desktop.fields.Listing;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** The fields of some rows of one list. Where the rows agree a field has their value, and setting it sets them all. */
final class FormViewModel<T> {
    /** A field is compared across no more rows than this before it counts as mixed. */
    private static final int MAX_COMPARED = 300;

    private final Session session;
    private final Listing<T> listing;
    private final BooleanProperty allFields = new SimpleBooleanProperty();
    /** By name. A field stays when its last value is cleared, until other rows are shown. */
    private final Map<String, Boolean> used = new HashMap<>();

    private Set<String> keys = Set.of();
    private List<T> rows = List.of();

    FormViewModel(Session session, Listing<T> listing) {
        this.session = session;
        this.listing = listing;
        session.onOpen(used::clear);
    }

    Listing<T> listing() {
        return listing;
    }

    Set<String> keys() {
        return keys;
    }

    void show(Set<String> selected) {
        used.values().removeIf(known -> !known || !selected.equals(keys));
        keys = selected;
        rows = listing.indexesOf(session.snapshot(), keys).stream()
                .map(listing.rows(session.snapshot())::get)
                .toList();
    }

    int count() {
        return rows.size();
    }

    /** Such as "Request r7" or "12 requests". */
    String title() {
        String noun = listing.kind() == Selection.Kind.REQUEST
                        && keys.stream().allMatch(session.snapshot().riders()::isTrunk)
                ? "trunk"
                : listing.noun();
        if (rows.size() != 1) {
            return Words.count(rows.size(), noun);
        }
        return (Words.capitalised(noun) + " "
                        + listing.field("Id")
                                .or(() -> listing.field("Name"))
                                .flatMap(this::value)
                                .orElse(""))
                .strip();
    }

    /** Whether the fields that the scenario does not use are offered too. */
    BooleanProperty allFields() {
        return allFields;
    }

    /** Whether a field that can be edited is one to offer for these rows. */
    boolean offers(Field<T> field) {
        return isOpen(field) && (allFields.get() || isUsed(field));
    }

    /** Whether {@link #allFields} makes a difference. */
    boolean hasUnusedFields() {
        return listing.fields().stream().anyMatch(field -> field.editable() && !isUsed(field) && isOpen(field));
    }

    private boolean isOpen(Field<T> field) {
        return rows.stream().allMatch(row -> listing.isOpen(session.snapshot(), row, field));
    }

    private boolean isUsed(Field<T> field) {
        Snapshot snapshot = session.snapshot();
        return field.isOfferedIn(snapshot.scenario())
                && (!field.isSeldomUsed()
                        || used.computeIfAbsent(
                                field.name(),
                                name -> listing.rows(snapshot).stream()
                                        .anyMatch(row ->
                                                !field.text(snapshot, row).isEmpty())));
    }

    /** Empty if the rows differ. */
    Optional<String> value(Field<T> field) {
        if (!field.editable() && !field.appliesTo(session.scenario())) {
            return Optional.of("");
        }
        if (rows.size() > MAX_COMPARED) {
            return Optional.empty();
        }
        List<String> values = rows.stream()
                .map(row -> field.text(session.snapshot(), row))
                .distinct()
                .limit(2)
                .toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    String valueOf(String name) {
        return listing.field(name).flatMap(this::value).orElse("");
    }

    List<String> choices(Field<T> field) {
        return field.choices().apply(session.scenario());
    }

    /** Returns what is wrong with the text, or else nothing. */
    Optional<String> set(Field<T> field, String text) {
        return listing.set(session, keys, field, text);
    }
}
