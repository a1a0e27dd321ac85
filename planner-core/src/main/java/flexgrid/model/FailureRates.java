package flexgrid.model;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What a scenario assumes of failures, for availability. No plan depends on it.
 *
 * @param cutsPer1000Km in a year, of a link that states none
 * @param repairHours of a link that states none
 * @param partRepairHours to replace a part that has failed
 * @param restorationMinutes from a cut until what it hit is restored
 */
public record FailureRates(
        double cutsPer1000Km, double repairHours, double partRepairHours, double restorationMinutes) {
    public static final FailureRates DEFAULT = new FailureRates(2, 12, 4, 2);

    /** The link's own figure, or else that of its length; empty if it has neither. */
    public OptionalDouble cutsPerYear(Link link) {
        if (link.cutsPerYear() != null) {
            return OptionalDouble.of(link.cutsPerYear());
        }
        return link.lengthKm() != null
                ? OptionalDouble.of(link.lengthKm() * cutsPer1000Km / 1000)
                : Stream.of(link.forward(), link.backward())
                        .filter(Objects::nonNull)
                        .mapToDouble(line -> line.lengthKm() * cutsPer1000Km / 1000)
                        .max();
    }

    public double repairHours(Link link) {
        return Objects.requireNonNullElse(link.repairHours(), repairHours);
    }

    public FailureRates withCutsPer1000Km(double value) {
        return new FailureRates(value, repairHours, partRepairHours, restorationMinutes);
    }

    public FailureRates withRepairHours(double value) {
        return new FailureRates(cutsPer1000Km, value, partRepairHours, restorationMinutes);
    }

    public FailureRates withPartRepairHours(double value) {
        return new FailureRates(cutsPer1000Km, repairHours, value, restorationMinutes);
    }

    public FailureRates withRestorationMinutes(double value) {
        return new FailureRates(cutsPer1000Km, repairHours, partRepairHours, value);
    }
}
