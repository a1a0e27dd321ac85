package flexgrid.io.graph;

import com.fasterxml.jackson.databind.JsonNode;
import flexgrid.io.draft.Draft;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.FibreNames;
import flexgrid.io.sheets.Figures;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Lists;
import flexgrid.io.sheets.ServiceState;
import flexgrid.io.sheets.Subject;
import flexgrid.io.sheets.Unread;
import flexgrid.io.table.Unit;
import flexgrid.io.tree.JsonTree;
import flexgrid.io.tree.Scalars;
import flexgrid.limits.Limits;
import flexgrid.model.FibreType;
import flexgrid.model.InputException;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The attributes of a node or a link in another tool's file. What is never taken is listed, or asked about if it matters. */
public final class Attributes {

    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{L}+)");
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?([eE][-+]?\\d{1,2})? ?\\p{L}*");
    private static final Pattern OF_LENGTH = Pattern.compile(".*(leng|dist).*|.*km|.*miles");

    /** What a GIS works out itself, in the units of its projection. */
    private static final Pattern OF_A_GIS = Pattern.compile("(shape|st)+leng.*");

    private static final double SAME_LENGTH = 0.02;

    /**
     * A length as it is written.
     *
     * @param unit null if the file names none
     */
    public record Length(
            String name, double value, @Nullable Unit unit) {
        public double km() {
            return (unit == null ? Unit.KM : unit)
                    .toBase(BigDecimal.valueOf(value))
                    .doubleValue();
        }
    }

    /** Its key is that of {@link Headers#key}. The name of one that lies inside another is a path with points. */
    private record Entry(String name, String key, String value, boolean inner, boolean harmless) {
        Entry excused() {
            return new Entry(name, key, value, inner, true);
        }

        Column meaning() {
            return inner ? Column.IGNORED : Headers.meaning(name);
        }
    }

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** Replaces a value of the same name. */
    public void put(String name, String value) {
        put(name, value, false);
    }

    /** Adds to a value of the same name, as an item to a list. */
    public void add(String name, String value) {
        add(name, value, false);
    }

    /** Adds the keys of a JSON object, but for some. */
    public Attributes addAll(JsonNode object, Set<String> except) {
        object.fieldNames().forEachRemaining(key -> {
            if (!except.contains(key)) {
                add(key, object.path(key), false);
            }
        });
        return this;
    }

    /** Adds a value that belongs to a part of the node or link, such as its owner, and is taken only by its whole path. */
    public void addInner(String path, String value) {
        add(path, value, true);
    }

    private void add(String name, JsonNode value, boolean inner) {
        if (value.isObject()) {
            value.properties().forEach(property -> add(name + "." + property.getKey(), property.getValue(), true));
        } else if (value.isArray() && value.valueStream().noneMatch(JsonNode::isContainerNode)) {
            add(
                    name,
                    value.valueStream()
                            .map(JsonTree::text)
                            .filter(text -> !text.isBlank())
                            .collect(Collectors.joining("; ")),
                    inner);
        } else if (value.isArray()) {
            value.forEach(item -> add(name, item, inner));
        } else {
            add(name, JsonTree.text(value), inner);
        }
    }

    /** A long list stops growing, unless it is of risk groups. The rest would only be listed. */
    private void add(String name, String value, boolean inner) {
        Entry earlier = entries.get(name);
        if (earlier == null) {
            put(name, value, inner);
        } else if (!value.isBlank()
                && (earlier.value().length() < Limits.ID_CHARACTERS || earlier.meaning() == Column.RISK_GROUPS)) {
            entries.put(name, new Entry(name, earlier.key(), earlier.value() + "; " + value.strip(), inner, false));
        }
    }

    private void put(String name, String value, boolean inner) {
        if (!value.isBlank()) {
            entries.put(name, new Entry(name, Headers.key(name), value.strip(), inner, false));
        }
    }

    public Attributes copy() {
        Attributes copy = new Attributes();
        copy.entries.putAll(entries);
        return copy;
    }

    /** Removes and returns the first of these that is present, by {@link Headers#key}; else empty. */
    public String take(String... keys) {
        return find(keys).map(this::take).orElse("");
    }

    private Optional<Entry> find(String... keys) {
        for (String key : keys) {
            for (Entry entry : entries.values()) {
                if (entry.key().equals(key)) {
                    return Optional.of(entry);
                }
            }
        }
        return Optional.empty();
    }

    private String take(Entry entry) {
        entries.remove(entry.name());
        return entry.value();
    }

    /** The length of an edge; null if there is none. */
    @Nullable
    Double takeKm(Draft draft) {
        Length length = lengths(draft)
                .findFirst()
                .or(() -> find("weight"))
                .map(this::takeLength)
                .orElse(null);
        if (length == null) {
            return null;
        }
        if (length.unit() == null) {
            draft.log().assume("A link's \"" + length.name() + "\" is its length in km.");
        }
        excuseLength(length.km());
        return length.km();
    }

    /** The length that a cable on a map states, under any name; null if there is none. Its drawing will test it. */
    public @Nullable Length takeStatedLength(Draft draft) {
        Optional<Entry> stated = Stream.concat(
                        lengths(draft),
                        usable(draft)
                                .filter(entry -> !entry.inner() && entry.key().startsWith("length")))
                .filter(entry ->
                        !OF_A_GIS.matcher(entry.key()).matches() && !entry.key().matches(".*units?"))
                .findFirst();
        stated.filter(entry -> !NUMBER.matcher(entry.value()).matches())
                .ifPresent(entry -> draft.log()
                        .warn("Lengths that are no plain number are not read", Suggestions.quoted(entry.value())));
        return stated.filter(entry -> NUMBER.matcher(entry.value()).matches())
                .map(this::takeLength)
                .orElse(null);
    }

    /** An attribute that only gives this length again, in any unit, is listed and not asked about. */
    public void excuseLength(double km) {
        entries.replaceAll((name, entry) -> OF_A_GIS.matcher(entry.key()).matches()
                        || (OF_LENGTH.matcher(entry.key()).matches() && repeats(entry.value(), km))
                ? entry.excused()
                : entry);
    }

    /** Nothing that is left is asked about, since the link itself is left out. */
    public void excuseAll() {
        entries.replaceAll((name, entry) -> entry.excused());
    }

    private static boolean repeats(String value, double km) {
        return value.matches("\\d{1,12}(\\.\\d{1,30})?")
                && Stream.of(Unit.KM, Unit.METRES, Unit.MILES, Unit.FEET)
                        .anyMatch(unit ->
                                Math.abs(unit.toBase(new BigDecimal(value)).doubleValue() - km)
                                        <= SAME_LENGTH * km + 0.005);
    }

    private Stream<Entry> lengths(Draft draft) {
        return Stream.concat(
                        Stream.of(
                                        "lengthkm",
                                        "distancekm",
                                        "lengthinkm",
                                        "km",
                                        "fibrelength",
                                        "length",
                                        "distance",
                                        "dist")
                                .flatMap(key -> find(key).stream()),
                        meaning(Column.LENGTH, draft).stream())
                .filter(entry -> !draft.options().leftOut().contains(entry.key()));
    }

    /** Its unit is that of its value, or of another attribute, or of its name. */
    private Length takeLength(Entry entry) {
        String length = take(entry);
        String unitName = take(entry.key() + "units", entry.key() + "unit", "lengthunits", "lengthunit");
        if (unitName.isEmpty()) {
            unitName = take("units", "unit");
        }
        Matcher parts = WITH_UNIT.matcher(length);
        boolean own = length.length() < 100
                && parts.matches()
                && Unit.named(parts.group(2)).isPresent();
        double value = Objects.requireNonNull(Scalars.real(own ? parts.group(1) : length, "The " + entry.name()));
        String written = own ? parts.group(2) : unitName;
        return new Length(
                entry.name(),
                value,
                written.isEmpty()
                        ? Headers.unit(entry.name(), Unit.Measure.LENGTH).orElse(null)
                        : Unit.named(written)
                                .filter(named -> named.measure() == Unit.Measure.LENGTH)
                                .orElseThrow(() -> new InputException(
                                        "",
                                        Suggestions.quoted(written) + " is no unit of length. Use km, m, mi or ft.")));
    }

    public List<String> takeRiskGroups(Draft draft) {
        return meaning(Column.RISK_GROUPS, draft).stream()
                .flatMap(entry -> Lists.splitFree(take(entry).replaceAll("[\\[\\]\"]", "")).stream())
                .distinct()
                .toList();
    }

    /** Whether the link's status lets it stay. */
    public boolean takeStatus(String link, Draft draft) {
        return meaning(Column.STATUS, draft).stream()
                .allMatch(entry -> ServiceState.keepsLink(take(entry), link, draft.log()));
    }

    /** Empty if the link names none. */
    public String takeFibreType(Draft draft) {
        return meaning(Column.FIBRE_TYPE, draft).stream()
                .findFirst()
                .map(this::take)
                .orElse("");
    }

    /** The link as one length of the named fibre. A type that is not known becomes a caveat beside the margin. */
    public static Link withFibre(Link link, String typeName, Draft draft) {
        if (typeName.isEmpty()) {
            return link;
        }
        List<String> known = draft.lineSystem().usableFibreTypes().stream()
                .map(FibreType::name)
                .toList();
        Optional<String> type = FibreNames.find(typeName, known, draft.log());
        Map<String, String> tags = new HashMap<>(link.tags());
        tags.put("fibre", typeName);
        if (type.equals(Optional.of(known.get(0)))) {
            return link.withTags(tags);
        }
        if (type.isEmpty() || link.lengthKm() == null) {
            draft.log()
                    .warn(
                            "Fibre of the type " + Suggestions.quoted(typeName) + " is judged as " + known.get(0)
                                    + ", since "
                                    + (type.isEmpty() ? "that type is not known" : "the link has no length"),
                            link.from() + "-" + link.to());
        }
        return link.lengthKm() == null
                ? link.withTags(tags)
                : link.withTags(tags)
                        .withForward(Line.of(List.of(
                                        LineElement.Fibre.of(link.lengthKm()).withType(type.orElse(null))))
                                .withCaveats(
                                        type.isPresent()
                                                ? List.of()
                                                : List.of("The fibre is " + typeName + ", and is judged as "
                                                        + known.get(0) + ".")));
    }

    /** Lists what is left of some attributes under a title, and asks about the optical figures among them. */
    public static void report(String title, List<Attributes> all, Draft draft) {
        Unread unread = new Unread(title);
        all.forEach(attributes -> attributes
                .entries
                .values()
                .forEach(entry -> unread.add(
                        entry.name(), entry.harmless() ? "" : entry.value().split("; ", 2)[0])));
        unread.listOrAsk(draft);
    }

    /** The same for links, where a risk group or a channel matters too. The unit of something that is not read does not. */
    public static void reportOfLinks(List<Attributes> links, Draft draft) {
        Map<String, List<String>> unread = new LinkedHashMap<>();
        links.forEach(link -> link.usable(draft)
                .filter(entry -> !entry.inner() && !entry.harmless())
                .forEach(entry -> unread.computeIfAbsent(entry.name(), name -> new ArrayList<>())
                        .add(entry.value())));
        unread.forEach((name, cells) -> Subject.of(name, cells)
                .filter(subject -> subject != Subject.UNIT && !Figures.areOptical(name, cells))
                .ifPresent(subject -> draft.log()
                        .fault(
                                "",
                                "The links' attribute " + Suggestions.quoted(name) + ", with values such as "
                                        + Suggestions.quoted(cells.get(0)) + ", looks like " + subject.words()
                                        + " and would not be read. Rename it to \"srlg\" or \"status\" if it is one of those, or give it in a table. If it does not matter, leave it out.",
                                new Remedy.LeaveOut(name))));
        report("Attributes of links", links, draft);
    }

    /** Those that the user has not left out. */
    private Stream<Entry> usable(Draft draft) {
        return entries.values().stream()
                .filter(entry -> !draft.options().leftOut().contains(entry.key()));
    }

    private List<Entry> meaning(Column field, Draft draft) {
        Meanings known = draft.shared(Meanings.class, () -> new Meanings(new HashMap<>()));
        return usable(draft)
                .filter(entry ->
                        !entry.inner() && known.byName().computeIfAbsent(entry.name(), Headers::meaning) == field)
                .toList();
    }

    /** Every link repeats the same few names. */
    private record Meanings(Map<String, Column> byName) {}
}
