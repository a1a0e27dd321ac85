package flexgrid.desktop.fields;

import flexgrid.model.Disjointness;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The cell that says whether a request or a service has a backup, and what that may not share. */
final class ProtectionField {
    private ProtectionField() {}

    /** A bare "1+1" leaves a protected row as it is. */
    static <T> Field<T> of(
            String help, Function<T, Optional<Disjointness>> value, BiFunction<T, Optional<Disjointness>, T> change) {
        return Field.<T>choice(
                        "Protection",
                        help,
                        150,
                        scenario -> Stream.concat(
                                        Stream.of(""),
                                        Stream.of(Disjointness.values()).map(Words::protection))
                                .toList(),
                        row -> value.apply(row).map(Words::protection),
                        (row, text) -> change.apply(row, read(text)))
                .setBy((snapshot, row, text) -> change.apply(
                        row,
                        text.equals("1+1")
                                ? value.apply(row).or(() -> Optional.of(usual(snapshot.scenario())))
                                : read(text)));
    }

    /** Out of shared risk groups, if the links have any. */
    private static Disjointness usual(Scenario scenario) {
        return scenario.topology().links().stream()
                        .anyMatch(link -> !link.riskGroups().isEmpty())
                ? Disjointness.RISK_GROUP
                : Disjointness.LINK;
    }

    private static Optional<Disjointness> read(String text) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        String word = Cells.oneOf(
                text.replaceAll("(?i)^1\\+1,? *|-disjoint$", "").replaceFirst("^$", Disjointness.LINK.id()),
                PairListing.KINDS);
        return Optional.of(Cells.withId(word, Disjointness.values(), Disjointness::id));
    }
}
