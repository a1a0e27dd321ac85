package flexgrid.io.graph;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Lists;
import flexgrid.io.sheets.ServiceState;
import flexgrid.io.sheets.Subject;
import flexgrid.io.table.Unit;
import flexgrid.io.tree.Scalars;
import flexgrid.model.InputException;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The attributes of a node or a link in another tool's file. What is never taken is reported, or asked about if it matters. */
public final class Attributes {

    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{L}+)");

    private final Map<String, String> values = new TreeMap<>();
    private final Map<String, String> names = new HashMap<>();

    public void put(String name, String value) {
        if (!value.isBlank()) {
            values.put(Headers.key(name), value.strip());
            names.put(Headers.key(name), name);
        }
    }

    public Attributes copy() {
        Attributes copy = new Attributes();
        copy.values.putAll(values);
        copy.names.putAll(names);
        return copy;
    }

    /** Removes and returns the first of these that is present, by {@link Headers#key}; else empty. */
    public String take(String... keys) {
        return Stream.of(keys)
                .filter(values::containsKey)
                .findFirst()
                .map(values::remove)
                .orElse("");
    }

    /** The length, in the unit that its value, another attribute or its name gives; null if there is none. */
    @Nullable
    Double takeKm(ImportLog log) {
        String key = Stream.concat(
                        Stream.of("lengthkm", "distancekm", "lengthinkm", "km", "length", "distance", "dist")
                                .filter(values::containsKey),
                        meaning(Column.LENGTH))
                .findFirst()
                .orElse("weight");
        String length = take(key);
        String unitName = take(key + "units", key + "unit", "lengthunits", "lengthunit", "units", "unit");
        Matcher parts = WITH_UNIT.matcher(length);
        boolean own = length.length() < 100
                && parts.matches()
                && Unit.named(parts.group(2)).isPresent();
        Double value = Scalars.real(own ? parts.group(1) : length, "The " + key);
        if (value == null) {
            return null;
        }
        String written = own ? parts.group(2) : unitName;
        Optional<Unit> unit = written.isEmpty()
                ? Headers.unit(key, Unit.Measure.LENGTH)
                : Optional.of(Unit.named(written)
                        .filter(named -> named.measure() == Unit.Measure.LENGTH)
                        .orElseThrow(() -> new InputException(
                                "", Suggestions.quoted(written) + " is no unit of length. Use km, m, mi or ft.")));
        if (unit.isEmpty()) {
            log.assume("A link's \"" + key + "\" is its length in km.");
        }
        return unit.orElse(Unit.KM).toBase(BigDecimal.valueOf(value)).doubleValue();
    }

    public List<String> takeRiskGroups() {
        return meaning(Column.RISK_GROUPS).toList().stream()
                .flatMap(key -> Lists.splitFree(take(key).replaceAll("[\\[\\]\"]", "")).stream())
                .distinct()
                .toList();
    }

    /** Whether the link's status lets it stay. */
    public boolean takeStatus(String link, Draft draft) {
        return meaning(Column.STATUS).filter(key -> !draft.options().leftOut().contains(key)).toList().stream()
                .allMatch(key -> ServiceState.keepsLink(take(key), link, draft.log()));
    }

    public static void reportOfNodes(List<Attributes> nodes, ImportLog log) {
        nodes.forEach(node -> node.values.keySet().forEach(key -> log.leaveOut("Attributes of nodes", key)));
    }

    /** The unit of something that is not read does not matter. */
    public static void reportOfLinks(List<Attributes> links, Draft draft) {
        Map<String, List<String>> unread = new LinkedHashMap<>();
        links.forEach(link -> link.values.forEach(
                (key, value) -> unread.computeIfAbsent(link.names.getOrDefault(key, key), name -> new ArrayList<>())
                        .add(value)));
        unread.forEach((name, cells) -> Subject.of(name, cells)
                .filter(subject ->
                        subject != Subject.UNIT && !draft.options().leftOut().contains(Headers.key(name)))
                .ifPresentOrElse(
                        subject -> draft.log()
                                .fault(
                                        "",
                                        "The links' attribute " + Suggestions.quoted(name) + ", with values such as "
                                                + Suggestions.quoted(cells.get(0)) + ", looks like " + subject.words()
                                                + " and would not be read. Rename it to \"srlg\" or \"status\" if it is one of those, or give it in a table. If it does not matter, leave it out.",
                                        new Remedy.LeaveOut(name)),
                        () -> draft.log().leaveOut("Attributes of links", Headers.key(name))));
    }

    private Stream<String> meaning(Column field) {
        return values.keySet().stream().filter(key -> Headers.meaning(names.getOrDefault(key, key)) == field);
    }
}
