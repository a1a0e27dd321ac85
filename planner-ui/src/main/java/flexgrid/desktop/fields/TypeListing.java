package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Selection;
import flexgrid.model.LineSystem;
import flexgrid.model.Scenario;
import flexgrid.text.Location;
import flexgrid.text.Names;
import flexgrid.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of a line system's lists of types. A scenario that lists none shows the defaults, which become its own when edited. */
public abstract class TypeListing<T> extends Listing<T> {
    private final Function<T, String> name;
    private final BiFunction<T, String, T> withName;

    /** What names a type, or has it for want of another. */
    interface Users {
        List<String> of(Scenario scenario, String type);
    }

    private final Users users;

    TypeListing(
            Selection.Kind kind,
            String noun,
            Location.Part part,
            Function<T, String> name,
            BiFunction<T, String, T> withName,
            Users users,
            List<Field<T>> figures) {
        super(
                kind,
                noun,
                part,
                Stream.of(
                                List.of(Field.<T>of(
                                        "Name",
                                        "Whatever names the type follows a new name",
                                        Content.TEXT,
                                        130,
                                        name::apply,
                                        withName)),
                                figures,
                                List.of(Field.<T>derived(
                                        "Used by",
                                        "What names this type, or has it for want of another",
                                        Content.TEXT,
                                        220,
                                        (snapshot, type) ->
                                                Words.some(users.of(snapshot.scenario(), name.apply(type))))))
                        .flatMap(List::stream)
                        .toList());
        this.name = name;
        this.withName = withName;
        this.users = users;
    }

    abstract LineSystem withTypes(LineSystem system, List<T> types);

    /** Whatever named one type names another. */
    @Override
    public abstract Scenario renamed(Scenario scenario, String from, String to);

    @Override
    final Scenario withRows(Scenario scenario, List<T> rows) {
        return scenario.withLineSystem(withTypes(scenario.lineSystem(), rows));
    }

    /** A copy of the last. */
    @Override
    final T fresh(Scenario scenario) {
        List<T> types = rows(scenario);
        return withName.apply(
                types.get(types.size() - 1), Names.free("New type", Names.Suffix.HYPHEN, Set.copyOf(names(scenario))));
    }

    @Override
    public boolean showsPlan() {
        return false;
    }

    @Override
    final String id(T row) {
        return name.apply(row);
    }

    public final List<String> names(Scenario scenario) {
        return rows(scenario).stream().map(name).toList();
    }

    public final List<String> usersOf(Scenario scenario, Set<String> types) {
        return names(scenario).stream()
                .filter(types::contains)
                .flatMap(type -> users.of(scenario, type).stream())
                .distinct()
                .toList();
    }

    /** Refuses types that are in use, and the last one. */
    @Override
    public final Scenario without(Scenario scenario, Set<String> keys) {
        if (keys.containsAll(names(scenario))) {
            throw Cells.fault("A line system needs one " + noun() + " at least.");
        }
        List<String> inUse = usersOf(scenario, keys);
        if (!inUse.isEmpty()) {
            throw Cells.fault(
                    "It is used by " + Words.some(inUse) + ". Delete it in the Line view, which asks for another.");
        }
        return super.without(scenario, keys);
    }

    /** The scenario without some types, and with another wherever they were used. It becomes the first if the first goes. */
    public final Scenario replacing(Scenario scenario, Set<String> keys, String other) {
        Scenario following = scenario;
        for (String key : keys) {
            following = renamed(following, key, other);
        }
        boolean firstGoes = keys.contains(names(scenario).get(0));
        return withRows(
                following,
                rows(following).stream()
                        .filter(type -> !keys.contains(id(type)))
                        .sorted(Comparator.comparing(type -> firstGoes && !id(type).equals(other)))
                        .toList());
    }

    static <T> Field<T> number(
            String name, String help, Function<T, @Nullable Object> value, BiFunction<T, Double, T> change) {
        return Field.of(
                name,
                help,
                Content.NUMBER,
                widthOf(name),
                value,
                (type, text) -> change.apply(type, Cells.decimal(text).doubleValue()));
    }

    static <T> Field<T> optional(
            String name, String help, Function<T, @Nullable Object> value, BiFunction<T, @Nullable Double, T> change) {
        return Field.of(
                name,
                help,
                Content.NUMBER,
                widthOf(name),
                value,
                (type, text) -> change.apply(type, Cells.realOrNull(text)));
    }

    /** Numbers parted by semicolons. */
    static <T> Field<T> numbers(
            String name, String help, Function<T, List<Double>> value, BiFunction<T, List<Double>, T> change) {
        return Field.of(
                name,
                help,
                Content.TEXT,
                widthOf(name),
                type -> joined(value.apply(type)),
                (type, text) -> change.apply(type, figures(text)));
    }

    static String joined(List<?> items) {
        return items.stream().map(Cells::text).collect(Collectors.joining("; "));
    }

    static List<String> parts(String text) {
        return Stream.of(text.split("[;|]", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    static List<Double> figures(String text) {
        return parts(text).stream()
                .map(part -> Cells.decimal(part).doubleValue())
                .toList();
    }

    private static double widthOf(String heading) {
        return 32 + 6.4 * heading.length();
    }
}
