package flexgrid.model;

import org.jspecify.annotations.Nullable;

/**
 * When a request or a service is wanted. Only a forecast reads this; a plan serves all years at once.
 *
 * @param fromYear the first year; null for from the start
 * @param untilYear the last year; null for good
 */
public record Years(@Nullable Integer fromYear, @Nullable Integer untilYear) {
    public static final Years ALWAYS = new Years(null, null);

    /** The tag of a request or a service that belongs to one forecast alone: low, expected or high. */
    public static final String FORECAST = "forecast";

    /** Whether it is wanted in any year from the first to the last. */
    public boolean overlap(int first, int last) {
        return (fromYear == null || fromYear <= last) && (untilYear == null || untilYear >= first);
    }

    public Years withFromYear(@Nullable Integer value) {
        return new Years(value, untilYear);
    }

    public Years withUntilYear(@Nullable Integer value) {
        return new Years(fromYear, value);
    }
}
