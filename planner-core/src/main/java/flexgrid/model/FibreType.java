package flexgrid.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A kind of fibre. A table is read between its points, and keeps its first and last value beyond them.
 *
 * @param slopePsPerNm2Km the slope of the dispersion; null to take beta2 as the same at all frequencies
 * @param referenceNm the wavelength at which its loss, dispersion and area are stated
 * @param lossByFrequency in dB/km, or empty. It is shifted so that a fibre has its own loss at the reference.
 * @param dispersionByFrequency in ps/nm/km, or empty. It replaces the dispersion and the slope.
 */
public record FibreType(
        String name,
        double lossDbPerKm,
        double dispersionPsPerNmKm,
        @Nullable Double slopePsPerNm2Km,
        double effectiveAreaUm2,
        double pmdPsPerSqrtKm,
        double referenceNm,
        List<AtFrequency> lossByFrequency,
        List<AtFrequency> dispersionByFrequency) {
    public static final double USUAL_REFERENCE_NM = 1550;

    /** The types of a scenario that lists none: standard, non-zero dispersion-shifted and large-area fibre. */
    public static final List<FibreType> DEFAULTS = List.of(
            new FibreType("SSMF", 0.22, 16.7, null, 83, 0.04),
            new FibreType("NZDF", 0.22, 5, null, 72, 0.04),
            new FibreType("LOF", 0.18, 22, null, 125, 0.04));

    private static final double LIGHT_NM_THZ = 299_792.458;

    public FibreType {
        lossByFrequency = sorted(lossByFrequency);
        dispersionByFrequency = sorted(dispersionByFrequency);
    }

    /** At 1550 nm, with no tables. */
    public FibreType(
            String name,
            double lossDbPerKm,
            double dispersionPsPerNmKm,
            @Nullable Double slopePsPerNm2Km,
            double effectiveAreaUm2,
            double pmdPsPerSqrtKm) {
        this(
                name,
                lossDbPerKm,
                dispersionPsPerNmKm,
                slopePsPerNm2Km,
                effectiveAreaUm2,
                pmdPsPerSqrtKm,
                USUAL_REFERENCE_NM,
                List.of(),
                List.of());
    }

    /** One point of a table over frequency. */
    public record AtFrequency(double thz, double value) {}

    private static List<AtFrequency> sorted(List<AtFrequency> table) {
        return table.stream()
                .sorted(Comparator.comparingDouble(AtFrequency::thz))
                .toList();
    }

    /** What one of a type's tables gives at a frequency, or else the figure for an empty table. */
    public static double valueAt(List<AtFrequency> table, double thz, double ifEmpty) {
        for (int i = 0; i < table.size(); i++) {
            AtFrequency above = table.get(i);
            if (thz <= above.thz()) {
                AtFrequency below = table.get(Math.max(0, i - 1));
                return i == 0
                        ? above.value()
                        : below.value()
                                + (above.value() - below.value()) * (thz - below.thz()) / (above.thz() - below.thz());
            }
        }
        return table.isEmpty() ? ifEmpty : table.get(table.size() - 1).value();
    }

    public double referenceTHz() {
        return LIGHT_NM_THZ / referenceNm;
    }

    public FibreType withName(String value) {
        return with(copy -> copy.name = value);
    }

    public FibreType withLossDbPerKm(double value) {
        return with(copy -> copy.lossDbPerKm = value);
    }

    public FibreType withDispersionPsPerNmKm(double value) {
        return with(copy -> copy.dispersionPsPerNmKm = value);
    }

    public FibreType withSlopePsPerNm2Km(@Nullable Double value) {
        return with(copy -> copy.slopePsPerNm2Km = value);
    }

    public FibreType withEffectiveAreaUm2(double value) {
        return with(copy -> copy.effectiveAreaUm2 = value);
    }

    public FibreType withPmdPsPerSqrtKm(double value) {
        return with(copy -> copy.pmdPsPerSqrtKm = value);
    }

    public FibreType withReferenceNm(double value) {
        return with(copy -> copy.referenceNm = value);
    }

    public FibreType withLossByFrequency(List<AtFrequency> value) {
        return with(copy -> copy.lossByFrequency = value);
    }

    public FibreType withDispersionByFrequency(List<AtFrequency> value) {
        return with(copy -> copy.dispersionByFrequency = value);
    }

    private FibreType with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new FibreType(
                copy.name,
                copy.lossDbPerKm,
                copy.dispersionPsPerNmKm,
                copy.slopePsPerNm2Km,
                copy.effectiveAreaUm2,
                copy.pmdPsPerSqrtKm,
                copy.referenceNm,
                copy.lossByFrequency,
                copy.dispersionByFrequency);
    }

    /** The components, while a with method changes some. */
    private final class Copy {
        String name = name();
        double lossDbPerKm = lossDbPerKm();
        double dispersionPsPerNmKm = dispersionPsPerNmKm();

        @Nullable
        Double slopePsPerNm2Km = slopePsPerNm2Km();

        double effectiveAreaUm2 = effectiveAreaUm2();
        double pmdPsPerSqrtKm = pmdPsPerSqrtKm();
        double referenceNm = referenceNm();
        List<AtFrequency> lossByFrequency = lossByFrequency();
        List<AtFrequency> dispersionByFrequency = dispersionByFrequency();
    }
}
