package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.model.FailureRates;
import flexgrid.model.Link;
import flexgrid.model.Part;
import flexgrid.model.Scenario;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The figures and targets of availability, in the listings that hold them. */
final class AvailabilityFields {
    private static final String CUTS = "Cuts per year";
    private static final String REPAIR = "Repair hours";
    private static final String MTBF = "MTBF hours";
    private static final String CUT_REPAIR = "Cut repair hours";
    private static final String PART_REPAIR = "Part repair hours";
    private static final String RESTORATION = "Restoration minutes";

    /** These are offered once a scenario has a target, or its own rate of cuts. */
    static final Set<String> FIGURES = Set.of(CUTS, REPAIR, MTBF, CUT_REPAIR, PART_REPAIR, RESTORATION);

    private AvailabilityFields() {}

    static Field<Link> cutsPerYear() {
        return optional(
                CUTS,
                "With those of its ducts; empty for the scenario's rate by the km",
                Link::cutsPerYear,
                Link::withCutsPerYear);
    }

    static Field<Link> repairHours() {
        return optional(
                REPAIR,
                "From a cut until it works again; empty for the scenario's",
                Link::repairHours,
                Link::withRepairHours);
    }

    static Field<Part> mtbfHours() {
        return optional(
                MTBF,
                "The mean time between failures of one; empty if it is not to count",
                Part::mtbfHours,
                Part::withMtbfHours);
    }

    static <T> Field<T> target(Function<T, @Nullable Double> value, BiFunction<T, @Nullable Double, T> change) {
        // A target has no thousands, so 99,999 can only be read in one way.
        return Field.of(
                "Target %",
                "The availability that it is to have, such as 99.99. The Availability view checks it.",
                Content.NUMBER,
                80,
                value::apply,
                (row, text) -> change.apply(
                        row,
                        Cells.realOrNull(text.replace(',', '.').replace("%", "").strip())));
    }

    static List<Field<Scenario>> rates() {
        return List.of(
                rate(
                        "Cuts per 1000 km",
                        "For availability: the cuts in a year of a link that states none",
                        FailureRates::cutsPer1000Km,
                        FailureRates::withCutsPer1000Km),
                rate(
                        CUT_REPAIR,
                        "Of a link that states none",
                        FailureRates::repairHours,
                        FailureRates::withRepairHours),
                rate(
                        PART_REPAIR,
                        "To replace a part that has failed",
                        FailureRates::partRepairHours,
                        FailureRates::withPartRepairHours),
                rate(
                        RESTORATION,
                        "From a cut until what it hit is restored",
                        FailureRates::restorationMinutes,
                        FailureRates::withRestorationMinutes));
    }

    private static <T> Field<T> optional(
            String name, String help, Function<T, @Nullable Double> value, BiFunction<T, @Nullable Double, T> change) {
        return Field.of(
                name,
                help,
                Content.NUMBER,
                104,
                value::apply,
                (row, text) -> change.apply(row, Cells.realOrNull(text)));
    }

    private static Field<Scenario> rate(
            String name,
            String help,
            Function<FailureRates, Double> value,
            BiFunction<FailureRates, Double, FailureRates> change) {
        return Field.of(
                name,
                help,
                Content.NUMBER,
                0,
                scenario -> value.apply(scenario.failureRates()),
                (scenario, text) -> scenario.withFailureRates(change.apply(
                        scenario.failureRates(), Cells.decimal(text).doubleValue())));
    }
}
