package flexgrid.physics;

import flexgrid.model.FibreType;
import java.util.Arrays;

/** The closed form of the incoherent GN model: Poggiolini and others, arXiv:1209.0394, equations 120 and 123. */
final class GnModel implements NonlinearNoise {
    /** For each disturbing channel and each disturbed one: the noise per squared watt and squared effective length. */
    private final double[][] coupling;

    private final double[] alpha;

    GnModel(Comb comb, FibreType type, double lossDbPerKm) {
        int count = comb.channels();
        double[] hz = comb.centresHz;
        double[] beta2 =
                Arrays.stream(hz).map(centre -> FibreModel.beta2(type, centre)).toArray();
        double[] gamma =
                Arrays.stream(hz).map(centre -> FibreModel.gamma(type, centre)).toArray();
        alpha = Arrays.stream(hz)
                .map(centre -> FibreModel.alpha(FibreModel.lossDbPerKm(type, lossDbPerKm, centre)))
                .toArray();
        double baud = comb.baudGBd * 1e9;
        // With one beta2 and one loss for all, and no gap, only the distance between two channels matters.
        double[] byDistance = !FibreModel.dispersionVaries(type)
                        && type.lossByFrequency().isEmpty()
                        && hz[count - 1] - hz[0] < 1e6 * comb.spacingMHz * (count - 0.5)
                ? Arrays.stream(hz)
                        .map(centre -> overlap(centre - hz[0], beta2[0], alpha[0], baud, baud))
                        .toArray()
                : null;
        coupling = new double[count][count];
        for (int k = 0; k < count; k++) {
            for (int i = 0; i < count; i++) {
                double overlap = byDistance != null
                        ? byDistance[Math.abs(k - i)]
                        : overlap(hz[k] - hz[i], (beta2[i] + beta2[k]) / 2, alpha[k], baud, baud);
                coupling[k][i] = (i == k ? 16.0 : 32.0) / 27 * gamma[i] * gamma[i] * overlap;
            }
        }
    }

    private static double overlap(double apartHz, double beta2, double alpha, double baud, double otherBaud) {
        double dispersion = Math.max(MIN_BETA2, Math.abs(beta2));
        double scale = Math.PI * Math.PI * dispersion * baud / alpha;
        return (NonlinearNoise.asinh(scale * (apartHz + otherBaud / 2))
                        - NonlinearNoise.asinh(scale * (apartHz - otherBaud / 2)))
                * alpha
                / (4 * Math.PI * dispersion * otherBaud * otherBaud);
    }

    /** For each of a comb's neighbours, how much a band full of it disturbs the middle channel, as a multiple of what the comb does. */
    static double[] interferenceAtEqualPower(Comb comb, FibreType type, double lossDbPerKm) {
        double middleHz = (comb.centresHz[0] + comb.centresHz[comb.channels() - 1]) / 2;
        double beta2 = FibreModel.beta2(type, middleHz);
        double alpha = FibreModel.alpha(FibreModel.lossDbPerKm(type, lossDbPerKm, middleHz));
        double own = fromOneSide(comb, comb.baudGBd, comb.spacingMHz, beta2, alpha);
        return comb.neighbours.stream()
                .mapToDouble(other ->
                        own > 0 ? fromOneSide(comb, other.baudGBd(), other.spacingMHz(), beta2, alpha) / own : 0)
                .toArray();
    }

    /** The last neighbour counts by the share of it that fits. */
    private static double fromOneSide(Comb comb, double otherGBd, int otherMHz, double beta2, double alpha) {
        double fitting = (comb.channels() - 1) / 2.0 * comb.spacingMHz / otherMHz;
        double sum = 0;
        for (int k = 0; k < fitting; k++) {
            double apartHz = 1e6 * (comb.spacingMHz / 2.0 + (k + 0.5) * otherMHz);
            sum += Math.min(1, fitting - k) * overlap(apartHz, beta2, alpha, comb.baudGBd * 1e9, otherGBd * 1e9);
        }
        return sum;
    }

    @Override
    public double[] shares(Stage.Fibre fibre, double[] inputW, double interference, double totalPower) {
        double[] shares = new double[inputW.length];
        double lengthM = 0;
        for (int k = 0; k < shares.length; k++) {
            if (k == 0 || alpha[k] != alpha[k - 1]) {
                lengthM = FibreModel.effectiveLengthM(alpha[k], fibre.lengthKm());
            }
            addCaused(shares, coupling[k], k, inputW[k] * inputW[k] * lengthM * lengthM, interference);
        }
        return shares;
    }

    /** Adds the noise that one channel causes in itself, and a multiple of that which it causes in the others. */
    static void addCaused(double[] sums, double[] coupling, int channel, double factor, double interference) {
        double own = sums[channel] + coupling[channel] * factor;
        addScaled(sums, coupling, factor * interference);
        sums[channel] = own;
    }

    static void addScaled(double[] sums, double[] values, double factor) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += values[i] * factor;
        }
    }
}
