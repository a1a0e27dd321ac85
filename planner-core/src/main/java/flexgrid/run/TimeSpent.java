package flexgrid.run;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** How long some work took, and for how much of that it had a core. It says so if that was too little. */
public record TimeSpent(Duration wall, Duration processor) {
    public static final TimeSpent NONE = new TimeSpent(Duration.ZERO, Duration.ZERO);

    /** With this share of a core, a run has all that it can expect. */
    static final double FULL_SHARE = 0.75;
    /** With less than this, a limit that was given is worth much less than on a quiet machine. */
    private static final double BUSY_SHARE = 0.5;
    /** Of a shorter time, the share says little. */
    private static final Duration SHORTEST = Duration.ofMillis(800);

    public TimeSpent plus(TimeSpent other) {
        return new TimeSpent(wall.plus(other.wall), processor.plus(other.processor));
    }

    public TimeSpent minus(TimeSpent other) {
        return new TimeSpent(wall.minus(other.wall), processor.minus(other.processor));
    }

    /** For work that a given limit ended. The subject is such as "the run". */
    public Optional<String> cutShort(String subject) {
        return busy(subject, BUSY_SHARE)
                .map(clause -> clause + ". A longer time limit, or none, may give a better result.");
    }

    /** For work that had no limit, and took so long where it would have had less. */
    public Optional<String> stretched(String subject, Duration took, Duration usual) {
        return busy(subject, FULL_SHARE)
                .filter(clause -> took.minus(usual).compareTo(SHORTEST) > 0)
                .map(clause ->
                        clause + ", so the work went on for " + seconds(took) + ". A time limit would end it sooner.");
    }

    private Optional<String> busy(String subject, double enough) {
        double share = (double) processor.toNanos() / Math.max(1, wall.toNanos());
        return share >= enough || wall.compareTo(SHORTEST) < 0
                ? Optional.empty()
                : Optional.of("The machine was busy: " + subject + " had " + Math.max(1, Math.round(100 * share))
                        + "% of a core");
    }

    static String seconds(Duration time) {
        return String.format(Locale.ROOT, time.toSeconds() < 10 ? "%.1f s" : "%.0f s", time.toMillis() / 1000.0);
    }
}
