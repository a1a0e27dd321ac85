package flexgrid.io.sheets;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.tree.JsonLedger;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The keys or attributes of one kind that a reader was given and did not take. Each is listed, but an optical figure stops
 * the import until the user says to leave it out. Columns follow the same rule in their own mapping.
 */
public final class Unread {
    private static final int VALUES_KEPT = 50;

    private final String kind;
    private final Map<String, Set<String>> values = new LinkedHashMap<>();

    /** For items that the report calls by this name, such as "Attributes of links". */
    public Unread(String kind) {
        this.kind = kind;
    }

    /** Adds one value. The name may be a path with points, whose last part tells what the value is. */
    public Unread add(String name, String value) {
        Set<String> seen = values.computeIfAbsent(name, key -> new LinkedHashSet<>());
        if (seen.size() < VALUES_KEPT || (seen.size() < 2 * VALUES_KEPT && Figures.isNumber(value))) {
            seen.add(value);
        }
        return this;
    }

    public Unread addAll(List<JsonLedger.Item> items) {
        items.forEach(item -> add(item.path(), item.value()));
        return this;
    }

    /** Lists them all, and asks about none. */
    public void list(ImportLog log) {
        log.leaveOutAll(kind, values.keySet());
    }

    /** Lists the harmless ones, and asks about each optical figure that the user has not left out. */
    public void listOrAsk(Draft draft) {
        List<String> listed = new ArrayList<>();
        values.forEach((name, seen) -> {
            if (draft.options().leftOut().contains(Headers.key(name))
                    || !Figures.areOptical(name.substring(name.lastIndexOf('.') + 1), seen)) {
                listed.add(name);
            } else {
                draft.log()
                        .fault(
                                "",
                                kind + ": " + Suggestions.quoted(name) + ", with values such as "
                                        + Suggestions.quoted(seen.stream()
                                                .filter(Figures::isNumber)
                                                .findFirst()
                                                .orElse(""))
                                        + ", looks like a figure that a margin or a reach may rest on, and would not be read."
                                        + " Give it in a table of links or spans, or leave it out if it does not matter.",
                                new Remedy.LeaveOut(name));
            }
        });
        draft.log().leaveOutAll(kind, listed);
    }
}
