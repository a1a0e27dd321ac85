package flexgrid.desktop.fields;

import flexgrid.availability.Availability;
import flexgrid.desktop.session.Snapshot;
import flexgrid.model.InputException;
import flexgrid.model.Scenario;
import flexgrid.objective.OwnProfits;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One property of a row: a column of a table, and a line of the inspector.
 *
 * @param width of its column, in pixels
 * @param setter null if it cannot be edited
 * @param choices all the values that it can take; none if it takes any
 */
public record Field<T>(
        String name,
        String help,
        Content content,
        double width,
        BiFunction<Snapshot, T, String> getter,
        @Nullable Setter<T> setter,
        Function<Scenario, List<String>> choices) {
    public static final String YES = "yes";

    private static final Set<String> SELDOM_USED = Set.of(
            "One way",
            "Protection",
            "Same frequency",
            "Backup route",
            "Backup pin",
            "Restored",
            "Target %",
            "From year",
            "Until year",
            "Step",
            "Min GSNR dB",
            "Via",
            "Avoid sites",
            "Avoid links",
            "Max km",
            "Max ms",
            "Max regenerators",
            "Max switches",
            "To build",
            "Fixed grid GHz",
            "Cost",
            "Lease per year",
            "GSNR dB",
            "GSNR dB back",
            "Max degrees",
            "Add/drop ports",
            "Add/drop units",
            "Free rack units",
            "Free watts");

    /** How a field is shown and sorted. */
    public enum Content {
        TEXT,
        /** Text that may run to several lines. */
        PROSE,
        NUMBER,
        /** {@link #YES} or empty. */
        FLAG
    }

    /** Gives a row a value, or throws an {@link InputException} that says what to type instead. */
    public interface Setter<T> {
        T set(Snapshot snapshot, T row, String text);
    }

    /** A field that the row itself holds. */
    static <T> Field<T> of(
            String name,
            String help,
            Content content,
            double width,
            Function<T, @Nullable Object> value,
            BiFunction<T, String, T> change) {
        return Field.<T>derived(name, help, content, width, (snapshot, row) -> value.apply(row))
                .setBy((snapshot, row, text) -> change.apply(row, text));
    }

    static <T> Field<T> flag(String name, String help, Predicate<T> value, BiFunction<T, Boolean, T> change) {
        return of(
                name,
                help,
                Content.FLAG,
                Math.max(76, 24 + 6 * name.length()),
                value::test,
                (row, text) -> change.apply(row, Cells.flag(text)));
    }

    /** A field that takes one of some values, in any letter case. */
    static <T> Field<T> choice(
            String name,
            String help,
            double width,
            Function<Scenario, List<String>> choices,
            Function<T, @Nullable Object> value,
            BiFunction<T, String, T> change) {
        return new Field<>(
                name,
                help,
                Content.TEXT,
                width,
                (snapshot, row) -> Cells.text(value.apply(row)),
                (snapshot, row, text) -> change.apply(row, Cells.oneOf(text, choices.apply(snapshot.scenario()))),
                choices);
    }

    /** A list of names, each of which the scenario must know. */
    static <T> Field<T> names(
            String name,
            String help,
            Function<Scenario, List<String>> known,
            Function<T, List<String>> value,
            BiFunction<T, List<String>, T> change) {
        return Field.<T>derived(name, help, Content.TEXT, 220, (snapshot, row) -> value.apply(row))
                .setBy((snapshot, row, text) -> change.apply(
                        row, text.isEmpty() ? List.of() : Cells.names(text, known.apply(snapshot.scenario()))));
    }

    static <T> Field<T> tags(Function<T, Map<String, String>> value, BiFunction<T, Map<String, String>, T> change) {
        return of(
                "Tags",
                "Your own notes, such as customer=Acme; order=17",
                Content.TEXT,
                160,
                value::apply,
                (row, text) -> change.apply(row, Cells.tags(text, value.apply(row))));
    }

    /** A field that follows from the scenario and its plan. */
    static <T> Field<T> derived(
            String name, String help, Content content, double width, BiFunction<Snapshot, T, @Nullable Object> value) {
        return new Field<>(
                name,
                help,
                content,
                width,
                (snapshot, row) -> Cells.text(value.apply(snapshot, row)),
                null,
                scenario -> List.of());
    }

    Field<T> setBy(Setter<T> change) {
        return new Field<>(name, help, content, width, getter, change, choices);
    }

    /** In any letter case. A pasted heading may leave out what a cost is of, or be that of an earlier release. */
    public boolean answersTo(String heading) {
        return name.equalsIgnoreCase(heading)
                || (name.equals("Avoid sites") && heading.equalsIgnoreCase("Avoid nodes"))
                || (name.startsWith("Price of ")
                        && Stream.of("Price", "Cost", name.replace("Price", "Cost"))
                                .anyMatch(heading::equalsIgnoreCase));
    }

    public boolean editable() {
        return setter != null;
    }

    public String text(Snapshot snapshot, T row) {
        return getter.apply(snapshot, row);
    }

    /** Whether it means anything in this scenario. Profits and prices do only where someone entered some. */
    public boolean appliesTo(Scenario scenario) {
        return switch (name) {
            case DemandFields.PROFIT, LightpathFields.EARNS -> OwnProfits.in(scenario);
            case LinkListing.PRICE -> OwnProfits.givePrices(scenario);
            default -> true;
        };
    }

    /** Whether it is offered at all. What only parts, services or availability use is kept from those who have none, and have not begun to prepare for them. */
    public boolean isOfferedIn(Scenario scenario) {
        if (AvailabilityFields.FIGURES.contains(name)) {
            return Availability.isAskedOf(scenario);
        }
        if (name.equals(PartListing.NAMED)) {
            return !scenario.catalogue().parts().isEmpty();
        }
        return !(preparesForServices() || TrunkFields.LOAD.contains(name) || name.equals(NodeListing.SWITCHED))
                || !scenario.services().isEmpty()
                || scenario.topology().nodes().stream().anyMatch(node -> node.siteSwitch() != null)
                || scenario.modes().stream().anyMatch(mode -> !mode.clientGbps().isEmpty())
                || scenario.requests().stream().anyMatch(request -> request.spareGbps() != null);
    }

    /** Whether most scenarios do without it, so that the inspector keeps it back until some row has it. */
    public boolean isSeldomUsed() {
        return SELDOM_USED.contains(name);
    }

    /** Whether it says what a site, a mode or a live channel offers to services. */
    public boolean preparesForServices() {
        return Set.of(
                        NodeListing.SWITCH,
                        NodeListing.SWITCH_COST,
                        NodeListing.SWITCH_GBPS,
                        ModeListing.CLIENTS,
                        TrunkFields.SPARE)
                .contains(name);
    }
}
