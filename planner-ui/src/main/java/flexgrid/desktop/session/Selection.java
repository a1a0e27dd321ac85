package flexgrid.desktop.session;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/**
 * What is selected, in every panel alike.
 *
 * @param keys ids; for things that have none, their places in the scenario's list
 */
public record Selection(Kind kind, Set<String> keys) {
    public static final Selection NONE = new Selection(Kind.SCENARIO, Set.of());

    /** The kinds of thing that can be selected. A lightpath is selected as its request, and so is a trunk. */
    public enum Kind {
        SCENARIO,
        REQUEST,
        SERVICE,
        LINK,
        NODE,
        RESERVATION,
        MODE,
        PAIR,
        /** An amplifier, a span or a splice of one direction of a link. */
        LINE_ROW,
        FIBRE_TYPE,
        AMPLIFIER_TYPE,
        ROADM_TYPE,
        PART,
        STOCK
    }

    public Selection {
        keys = Collections.unmodifiableSet(new LinkedHashSet<>(keys));
    }

    public static Selection of(Kind kind, String key) {
        return new Selection(kind, Set.of(key));
    }

    /** The keys if they are of this kind, or else none. */
    public Set<String> of(Kind wanted) {
        return kind == wanted ? keys : Set.of();
    }

    /** The key if exactly one thing of this kind is selected. */
    public Optional<String> only(Kind wanted) {
        return of(wanted).size() == 1 ? keys.stream().findFirst() : Optional.empty();
    }

    /** With one thing added or, if it is selected, taken out. */
    public Selection toggled(Kind ofKind, String key) {
        Set<String> changed = new LinkedHashSet<>(of(ofKind));
        if (!changed.remove(key)) {
            changed.add(key);
        }
        return new Selection(ofKind, changed);
    }
}
