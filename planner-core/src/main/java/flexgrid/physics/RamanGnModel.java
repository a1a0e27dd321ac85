package flexgrid.physics;

import flexgrid.model.FibreType;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The closed form of the GN model with Raman scattering between channels: Semrau, Killey and Bayvel, arXiv:1808.07940,
 * with spans added in power. It assumes long spans, and overstates the noise of short ones.
 */
final class RamanGnModel implements NonlinearNoise {
    private final double alpha;
    private final double ramanSlope;
    /** From the middle of the comb. */
    private final double[] offsetsHz;
    /** For each disturbing channel and each disturbed one. The noise is linear in the paper's T, so it has two parts. */
    private final double[][] constant;

    private final double[][] perTilt;

    RamanGnModel(Comb comb, FibreType type, double lossDbPerKm) {
        int count = comb.channels();
        double[] hz = comb.centresHz;
        double middleHz = (hz[0] + hz[count - 1]) / 2;
        double baud = comb.baudGBd * 1e9;
        // The closed form has one loss. The least gives the most noise.
        alpha = FibreModel.alpha(Arrays.stream(hz)
                .map(centre -> FibreModel.lossDbPerKm(type, lossDbPerKm, centre))
                .min()
                .orElseThrow());
        ramanSlope = FibreModel.ramanSlope(type);
        offsetsHz = Arrays.stream(hz).map(centre -> centre - middleHz).toArray();
        double[] beta2 =
                Arrays.stream(hz).map(centre -> FibreModel.beta2(type, centre)).toArray();
        double[] gamma =
                Arrays.stream(hz).map(centre -> FibreModel.gamma(type, centre)).toArray();
        constant = new double[count][count];
        perTilt = new double[count][count];
        for (int k = 0; k < count; k++) {
            for (int i = 0; i < count; i++) {
                double dispersion = Math.max(MIN_BETA2, Math.abs(beta2[i] + beta2[k]) / 2);
                double phase = Math.PI * Math.PI * dispersion * (i == k ? 1.5 : 2 * Math.abs(hz[k] - hz[i]));
                double y = (i == k ? phase * baud * baud / Math.PI : phase * baud) / alpha;
                double whole = i == k ? NonlinearNoise.asinh(y) : Math.atan(y);
                double half = i == k ? NonlinearNoise.asinh(y / 2) : Math.atan(y / 2);
                double factor = gamma[i]
                        * gamma[i]
                        * (i == k ? 4.0 / 9 * Math.PI / baud : 32.0 / 27)
                        / (baud * phase * 3 * alpha * alpha);
                constant[k][i] = factor * alpha * (2 * half - whole);
                perTilt[k][i] = factor * (whole - half / 2) / alpha;
            }
        }
    }

    @Override
    public double[] shares(Stage.Fibre fibre, double[] inputW, double interference, double totalPower) {
        double totalW = totalPower * Arrays.stream(inputW).sum();
        double[] shares = new double[inputW.length];
        for (int k = 0; k < shares.length; k++) {
            double root = 2 * alpha - offsetsHz[k] * totalW * ramanSlope;
            GnModel.addCaused(shares, constant[k], k, inputW[k] * inputW[k], interference);
            GnModel.addCaused(shares, perTilt[k], k, inputW[k] * inputW[k] * root * root, interference);
        }
        return shares;
    }

    @Override
    public double[] tilt(Stage.Fibre fibre, double[] inputW, double totalPower) {
        double totalW = Arrays.stream(inputW).sum();
        double perHz = totalPower * totalW * ramanSlope * FibreModel.effectiveLengthM(alpha, fibre.lengthKm());
        double[] tilt = Arrays.stream(offsetsHz)
                .map(offset -> Math.exp(-perHz * offset))
                .toArray();
        double keptW = IntStream.range(0, tilt.length)
                .mapToDouble(i -> tilt[i] * inputW[i])
                .sum();
        Arrays.setAll(tilt, i -> tilt[i] * totalW / keptW);
        return tilt;
    }
}
