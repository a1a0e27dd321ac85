package flexgrid.optics;

import flexgrid.model.Lightpath;
import flexgrid.model.Quality;
import flexgrid.model.Segment;
import flexgrid.model.Transmission;
import flexgrid.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The margins that a plan states. A live channel that cannot work at any GSNR has one of negative infinity, and
 * one that is unknown is not a number.
 */
public final class Margins {
    public static final String UNKNOWN = "unknown";

    private Margins() {}

    /** Empty if the lightpath's mode has no signal. */
    public static Optional<Double> of(Lightpath lightpath) {
        return of(lightpath.transmission());
    }

    public static Optional<Double> of(Segment segment) {
        return of(segment.transmission());
    }

    private static Optional<Double> of(@Nullable Transmission sent) {
        return Optional.ofNullable(sent).map(Transmission::quality).map(Margins::of);
    }

    public static double of(Quality quality) {
        return quality.isUnknown()
                ? Double.NaN
                : Objects.requireNonNullElse(quality.marginDb(), Double.NEGATIVE_INFINITY);
    }

    /** Orders margins from the gravest: those that are lacking, those that are unknown, and then the others. */
    public static int compare(double oneDb, double otherDb) {
        return Double.compare(
                Double.isNaN(oneDb) ? -Double.MIN_VALUE : oneDb, Double.isNaN(otherDb) ? -Double.MIN_VALUE : otherDb);
    }

    /** That of a lightpath whose segments have these: the gravest, with the caveats of all. */
    public static Optional<Quality> worst(List<Quality> all) {
        return all.stream()
                .min(Comparator.<Quality, Double>comparing(Margins::of, Margins::compare)
                        .thenComparing(Quality::gsnrDb, Comparator.nullsFirst(Comparator.naturalOrder())))
                .map(worst -> new Quality(
                        worst.gsnrDb(),
                        worst.marginDb(),
                        all.stream()
                                .flatMap(each -> each.caveats().stream())
                                .distinct()
                                .toList(),
                        worst.isUnknown()
                                ? all.stream()
                                        .flatMap(each -> each.unmodelled().stream())
                                        .distinct()
                                        .toList()
                                : List.of(),
                        all.stream().anyMatch(each -> each.startMarginDb() == null)
                                ? null
                                : all.stream()
                                        .map(each -> Objects.requireNonNull(each.startMarginDb()))
                                        .min(Double::compare)
                                        .orElse(null)));
    }

    /** Of those that are known, if any is. */
    public static Optional<Double> least(List<Lightpath> lightpaths) {
        return lightpaths.stream().flatMap(lightpath -> of(lightpath).stream()).min(Double::compare);
    }

    /** Such as "2 unknown"; empty if all margins are known, or none is. */
    public static String unknownBesideLeast(List<Lightpath> lightpaths) {
        long unknown = lightpaths.stream()
                .flatMap(lightpath -> of(lightpath).stream())
                .filter(db -> db.isNaN())
                .count();
        return unknown == 0 || least(lightpaths).orElseThrow().isNaN() ? "" : unknown + " " + UNKNOWN;
    }

    /** Such as "1.25 dB". */
    public static String text(double marginDb) {
        return Double.isFinite(marginDb) ? Words.db(marginDb) : cell(marginDb).toString();
    }

    /** For a table: the number, "none" or "unknown". */
    public static Object cell(double marginDb) {
        return Double.isFinite(marginDb) ? (Object) marginDb : Double.isNaN(marginDb) ? UNKNOWN : "none";
    }

    /** For a table: one of a quality's figures, or "unknown". */
    public static @Nullable Object cell(Quality quality, Function<Quality, @Nullable Double> figure) {
        return quality.isUnknown() ? UNKNOWN : figure.apply(quality);
    }

    /** What stands beside a margin: why it is unknown, and its caveats. */
    public static String remarks(Quality quality) {
        return Stream.concat(
                        quality.unmodelled().stream().map(what -> "not modelled: " + what), quality.caveats().stream())
                .collect(Collectors.joining("; "));
    }

    /** The lightpath with no margin stated, in dB or in km, so that it can be judged in another scenario. */
    public static Lightpath removedFrom(Lightpath lightpath) {
        return lightpath
                .replacingSegments(lightpath.segments().stream()
                        .map(segment -> segment.withTransmission(removedFrom(segment.transmission())))
                        .toList())
                .withTransmission(removedFrom(lightpath.transmission()));
    }

    private static @Nullable Transmission removedFrom(@Nullable Transmission sent) {
        return sent == null ? null : sent.withReachMarginKm(null).withQuality(null);
    }
}
