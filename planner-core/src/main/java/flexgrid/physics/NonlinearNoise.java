package flexgrid.physics;

import org.jspecify.annotations.Nullable;

/** The nonlinear interference that one kind of fibre causes among the channels of one comb. */
interface NonlinearNoise {
    /** A fibre with no dispersion at all would divide by zero. This is a millionth of standard fibre's beta2. */
    double MIN_BETA2 = 2e-32;

    /**
     * The share of each channel's power that a fibre turns into noise.
     *
     * @param interference what the noise that the other channels cause is multiplied by
     * @param totalPower what the power of the whole band is multiplied by
     */
    double[] shares(Stage.Fibre fibre, double[] inputW, double interference, double totalPower);

    /** What Raman scattering multiplies each channel's output by; null if it is left out. */
    default double @Nullable [] tilt(Stage.Fibre fibre, double[] inputW, double totalPower) {
        return null;
    }

    static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
    }
}
