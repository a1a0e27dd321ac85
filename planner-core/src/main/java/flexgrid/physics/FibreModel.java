package flexgrid.physics;

import flexgrid.model.FibreType;
import java.util.List;
import java.util.Objects;

/** A fibre type's figures at any frequency, in metres, seconds and watts. */
final class FibreModel {
    static final double LIGHT_M_PER_S = 299_792_458;

    private static final double MIN_LOSS_DB_PER_KM = 0.01;
    private static final double NONLINEAR_INDEX_M2_PER_W = 2.6e-20;
    private static final double CORE_RADIUS_M = 4.2e-6;
    /** The slope of the Raman gain of standard fibre, per W, m and Hz, times its effective area in square micrometres. */
    private static final double RAMAN_SLOPE_TIMES_AREA = 2.8e-17 * 83;

    private FibreModel() {}

    /** The loss of power, in nepers per metre. */
    static double alpha(double lossDbPerKm) {
        return lossDbPerKm * Math.log(10) / 10_000;
    }

    static double effectiveLengthM(double alpha, double lengthKm) {
        return -Math.expm1(-alpha * lengthKm * 1000) / alpha;
    }

    /** Of a fibre of this type that has some loss at its reference wavelength. */
    static double lossDbPerKm(FibreType type, double atReference, double hz) {
        List<FibreType.AtFrequency> table = type.lossByFrequency();
        return table.isEmpty()
                ? atReference
                : Math.max(
                        MIN_LOSS_DB_PER_KM,
                        atReference
                                + FibreType.valueAt(table, hz / 1e12, 0)
                                - FibreType.valueAt(table, type.referenceTHz(), 0));
    }

    /** If not, beta2 is the same at all frequencies. */
    static boolean dispersionVaries(FibreType type) {
        return type.slopePsPerNm2Km() != null || !type.dispersionByFrequency().isEmpty();
    }

    /** The group-velocity dispersion, in s^2/m. */
    static double beta2(FibreType type, double hz) {
        double metres = dispersionVaries(type) ? LIGHT_M_PER_S / hz : type.referenceNm() * 1e-9;
        return -metres * metres * localDispersion(type, metres) / (2 * Math.PI * LIGHT_M_PER_S);
    }

    /** The nonlinear coefficient, per W and m. The mode field narrows as the frequency rises. */
    static double gamma(FibreType type, double hz) {
        double perArea = 1e12 / type.effectiveAreaUm2()
                + Math.log(hz / 1e12 / type.referenceTHz()) / (Math.PI * CORE_RADIUS_M * CORE_RADIUS_M);
        return 2 * Math.PI * NONLINEAR_INDEX_M2_PER_W * hz * perArea / LIGHT_M_PER_S;
    }

    static double ramanSlope(FibreType type) {
        return RAMAN_SLOPE_TIMES_AREA / type.effectiveAreaUm2();
    }

    /** What a receiver at this frequency must undo for each km, as GNPy counts it. */
    static double dispersionPsPerNmKm(FibreType type, double hz) {
        if (!dispersionVaries(type)) {
            return type.dispersionPsPerNmKm();
        }
        double referenceHz = type.referenceTHz() * 1e12;
        return -1e6
                * (beta2(type, hz) + beta2PerHz(type, hz) * (hz - referenceHz))
                * 2
                * Math.PI
                * referenceHz
                * referenceHz
                / LIGHT_M_PER_S;
    }

    /** Of a table, from its first point to its last. */
    private static double beta2PerHz(FibreType type, double hz) {
        List<FibreType.AtFrequency> table = type.dispersionByFrequency();
        double lowHz = table.size() < 2 ? hz - 1e9 : table.get(0).thz() * 1e12;
        double highHz =
                table.size() < 2 ? hz + 1e9 : table.get(table.size() - 1).thz() * 1e12;
        return (beta2(type, highHz) - beta2(type, lowHz)) / (highHz - lowHz);
    }

    private static double localDispersion(FibreType type, double wavelengthM) {
        double sloped = type.dispersionPsPerNmKm()
                + Objects.requireNonNullElse(type.slopePsPerNm2Km(), 0.0) * (wavelengthM * 1e9 - type.referenceNm());
        return 1e-6 * FibreType.valueAt(type.dispersionByFrequency(), LIGHT_M_PER_S / wavelengthM / 1e12, sloped);
    }
}
