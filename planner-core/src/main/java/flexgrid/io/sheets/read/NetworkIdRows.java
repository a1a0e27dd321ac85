package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.sheets.Column;
import flexgrid.model.Mode;
import flexgrid.model.NetworkId;
import flexgrid.model.NetworkId.Subject;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a table of the network's own ids. That is done before any network is read, which may then be matched by them. */
final class NetworkIdRows {
    private final Map<String, NetworkId> read = new LinkedHashMap<>();

    void read(Rows rows, Draft draft) {
        read.clear();
        if (!rows.require(Column.ITEM)) {
            return;
        }
        rows.forEach("network ids", () -> {
            rows.requireFilled(Column.ITEM);
            NetworkId id = NetworkId.of(rows.text(Column.ITEM))
                    .withUuid(rows.text(Column.OWN_UUID))
                    .withName(rows.text(Column.OWN_NAME))
                    .withInName(rows.text(Column.OWN_IN_NAME))
                    .withNumber(number(rows));
            if (!rows.faulty() && !read.computeIfAbsent(id.item(), item -> id).equals(id)) {
                rows.fault(
                        Column.ITEM,
                        Suggestions.quoted(id.item()) + " has other ids in an earlier row. Remove one of the two.");
            }
            if (!rows.faulty()) {
                draft.ids().add(id, rows.place());
            }
        });
    }

    /** An index may be far larger than any count. */
    private static @Nullable Integer number(Rows rows) {
        BigDecimal number = rows.number(Column.OWN_NUMBER);
        if (number != null && number.compareTo(BigDecimal.valueOf(number.intValue())) != 0) {
            rows.fault(
                    Column.OWN_NUMBER,
                    Suggestions.quoted(rows.text(Column.OWN_NUMBER))
                            + " is no index and no mode's number. Use a whole number of at most " + Integer.MAX_VALUE
                            + ".");
        }
        return number == null ? null : number.intValue();
    }

    /** A request is not looked for, since it may be a trunk of a plan. */
    void warnOfStrays(Draft draft) {
        Set<String> modes = draft.usableModes().stream().map(Mode::name).collect(Collectors.toSet());
        Map<Subject, Set<String>> known = Map.of(
                Subject.NODE,
                draft.network().nodes().ids(),
                Subject.LINK,
                draft.network().links().ids(),
                Subject.MODE,
                modes);
        read.values()
                .forEach(id -> known.forEach((subject, names) -> id.subject(subject)
                        .filter(name -> !names.contains(name))
                        .ifPresent(name -> draft.log()
                                .warn(
                                        "These ids name a site, a link or a mode that the scenario lacks, so they are not used",
                                        id.item()))));
    }
}
