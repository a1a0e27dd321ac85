package flexgrid.optics;

import flexgrid.model.Lightpath;
import flexgrid.model.Segment;
import flexgrid.model.Transmission;
import flexgrid.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The margins that a plan states. A live channel that cannot work at any GSNR has one of negative infinity. */
public final class Margins {
    private Margins() {}

    /** Empty if the lightpath's mode has no signal. */
    public static Optional<Double> of(Lightpath lightpath) {
        return of(lightpath.transmission());
    }

    public static Optional<Double> of(Segment segment) {
        return of(segment.transmission());
    }

    private static Optional<Double> of(@Nullable Transmission sent) {
        return Optional.ofNullable(sent)
                .map(Transmission::quality)
                .map(quality -> Objects.requireNonNullElse(quality.marginDb(), Double.NEGATIVE_INFINITY));
    }

    public static Optional<Double> least(List<Lightpath> lightpaths) {
        return lightpaths.stream().flatMap(lightpath -> of(lightpath).stream()).min(Double::compare);
    }

    /** Such as "1.25 dB". */
    public static String text(double marginDb) {
        return Double.isFinite(marginDb) ? Words.db(marginDb) : "none";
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
