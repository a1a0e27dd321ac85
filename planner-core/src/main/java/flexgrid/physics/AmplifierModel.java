package flexgrid.physics;

import flexgrid.model.AmplifierType;
import flexgrid.model.FrequencyBand;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An amplifier type with its stages looked up: its noise figure and its gain at each frequency. */
public final class AmplifierModel {
    /** Two coils with a fixed loss between them, and a variable one that takes back the gain that is not wanted. */
    private record Coils(double firstNoise, double secondNoise, double lossBetweenDb) {}

    /**
     * The dynamic gain tilt of a type that states none: that of erbium, which is steepest at the high frequencies. It is a fit
     * to how GNPy's default amplifier tilts.
     */
    public static final List<Double> USUAL_GAIN_TILT =
            List.of(1.0, 1.11, 1.23, 1.29, 1.38, 1.46, 1.5, 1.54, 1.66, 1.74, 1.78, 1.83, 1.95, 2.12, 2.43, 2.64, 2.72);

    private final AmplifierType type;
    private final FrequencyBand band;
    private final List<AmplifierModel> stages;
    private final @Nullable Coils coils;

    AmplifierModel(AmplifierType type, FrequencyBand wholeBand, List<AmplifierModel> stages) {
        this.type = type;
        this.stages = stages;
        band = Objects.requireNonNullElse(type.band(), wholeBand);
        coils = type.noise().model() == AmplifierType.NoiseModel.VARIABLE_GAIN
                        && type.noise().figures().size() == 2
                        && type.maxGainDb() > type.minGainDb()
                ? fitCoils(type)
                : null;
    }

    public AmplifierType type() {
        return type;
    }

    public FrequencyBand band() {
        return band;
    }

    /** Whether it has two coils that GNPy takes for real: 4 dB or more of noise in the first, and 1 to 11 dB between them. */
    public boolean hasUsualCoils() {
        return coils != null
                && coils.firstNoise() >= Decibels.ratio(4)
                && coils.lossBetweenDb() > 1
                && coils.lossBetweenDb() < 11;
    }

    /** The two coils that give the type's noise figures at both ends of its range of gain. */
    private static Coils fitCoils(AmplifierType type) {
        double lossDb = 5;
        double best = Decibels.ratio(type.noise().figures().get(0));
        double worst = Decibels.ratio(type.noise().figures().get(1));
        double atHighest = Decibels.ratio(type.maxGainDb() - lossDb);
        double atLowest = Decibels.ratio(2 * type.minGainDb() - type.maxGainDb() - lossDb);
        double second = (worst - best) / (1 / atLowest - 1 / atHighest);
        double first = best - second / atHighest;
        double held = Math.max(first * Decibels.ratio(0.3), Math.min(first * Decibels.ratio(2), second));
        return held == second || first <= 0
                ? new Coils(first, second, lossDb)
                : new Coils(first, held, type.maxGainDb() - Decibels.of(held / (best - first)));
    }

    /** Without ripple. A gain below the type's range is reached with an attenuator before it, whose loss counts in full. */
    public double noiseFigureDb(double gainDb, double inputDbmPer50GHz) {
        if (stages.size() == 2) {
            double firstGainDb = stages.get(0).type.maxGainDb();
            return Decibels.of(Decibels.ratio(stages.get(0).noiseFigureDb(firstGainDb, inputDbmPer50GHz))
                    + Decibels.ratio(
                            stages.get(1).noiseFigureDb(gainDb - firstGainDb, inputDbmPer50GHz) - firstGainDb));
        }
        double padDb = Math.max(type.minGainDb() - gainDb, 0);
        double unusedDb = Math.max(type.maxGainDb() - gainDb - padDb, 0);
        List<Double> figures = type.noise().figures();
        // An ideal amplifier of noise figure 0 dB has an OSNR, in 0.1 nm, of 58 dB above its input in dBm.
        double idealOsnrDb = inputDbmPer50GHz + 58;
        return padDb
                + switch (type.noise().model()) {
                    case VARIABLE_GAIN ->
                        coils == null
                                ? polynomial(figures, 0)
                                : Decibels.of(coils.firstNoise()
                                        + coils.secondNoise()
                                                / Decibels.ratio(gainDb + padDb - coils.lossBetweenDb() - unusedDb));
                    case FIXED, TWO_STAGE -> polynomial(figures, 0);
                    case BY_GAIN -> polynomial(figures, -unusedDb);
                    case OPENROADM -> idealOsnrDb - polynomial(figures, inputDbmPer50GHz);
                    case OPENROADM_PREAMP -> idealOsnrDb - Math.min((4 * inputDbmPer50GHz + 275) / 7, 33);
                    case NONE -> Double.NEGATIVE_INFINITY;
                };
    }

    double noiseRipple(double hz) {
        return type.ripple().noiseDb().isEmpty()
                ? 1
                : Decibels.ratio(at(type.ripple().noiseDb(), hz, 0));
    }

    /** Whether one of these under a load of C+L stands for two, each with its own power. */
    public boolean spansTwoBands() {
        return band.widthMHz() > Loads.MAX_SINGLE_BAND_MHZ;
    }

    /** The shape along which its gain tilts. */
    public List<Double> gainTilt() {
        List<Double> own = type.ripple().gainTilt();
        return own.stream().distinct().count() < 2 ? USUAL_GAIN_TILT : own;
    }

    /** Whether every channel has the same gain, so that no {@link #gains} need be worked out. */
    boolean isFlat(double tiltDb) {
        return type.ripple().gainDb().isEmpty() && tiltDb == 0;
    }

    /** Each channel's gain, as a ratio, such that all together gain so much, and the straight line through them has this tilt. */
    double[] gains(double gainDb, double tiltDb, double[] centresHz, double[] inputW) {
        double[] gains = new double[centresHz.length];
        List<Double> shape = tiltDb == 0 ? type.ripple().gainTilt() : gainTilt();
        double[] tilt = Arrays.stream(centresHz).map(hz -> at(shape, hz, 1)).toArray();
        double acrossBand = tiltDb == 0 ? 0 : slope(centresHz, tilt) * band.widthMHz() * 1e6;
        double tiltedDb = Math.abs(acrossBand) > 1e-6 ? -tiltDb / acrossBand : 0;
        Arrays.setAll(
                gains,
                i -> Decibels.ratio(at(type.ripple().gainDb(), centresHz[i], 0) + tiltedDb * (tilt[i] - tilt[0])));
        double scale = Decibels.ratio(gainDb) / Arrays.stream(gains).average().orElse(1);
        Arrays.setAll(gains, i -> gains[i] * scale);
        double wantedW = Decibels.ratio(gainDb) * Arrays.stream(inputW).sum();
        // Newton's method. The correction is nearly linear, so three steps are ample.
        for (int step = 0; step < 3; step++) {
            double outputW = 0;
            double slope = 0;
            for (int i = 0; i < gains.length; i++) {
                outputW += gains[i] * inputW[i];
                slope += gains[i] * inputW[i] * tilt[i];
            }
            double correctionDb = Decibels.of(wantedW / outputW) * outputW / slope;
            Arrays.setAll(gains, i -> gains[i] * Decibels.ratio(correctionDb * tilt[i]));
        }
        return gains;
    }

    /** Of the least-squares line; not a number for a single point. */
    private static double slope(double[] xs, double[] ys) {
        double mean = Arrays.stream(xs).average().orElse(0);
        double products = 0;
        double squares = 0;
        for (int i = 0; i < xs.length; i++) {
            products += (xs[i] - mean) * (ys[i] - ys[0]);
            squares += (xs[i] - mean) * (xs[i] - mean);
        }
        return products / squares;
    }

    private double at(List<Double> values, double hz, double ifEmpty) {
        return across(
                values, Math.max(0, Math.min(1, (hz / 1e6 - band.minMHz()) / Math.max(1, band.widthMHz()))), ifEmpty);
    }

    /** Of values that lie evenly across the band, that at a share of its width. */
    public static double across(List<Double> values, double share, double ifEmpty) {
        if (values.size() < 2) {
            return values.isEmpty() ? ifEmpty : values.get(0);
        }
        double place = share * (values.size() - 1);
        int below = Math.min((int) place, values.size() - 2);
        return values.get(below) + (place - below) * (values.get(below + 1) - values.get(below));
    }

    private static double polynomial(List<Double> coefficients, double x) {
        double value = 0;
        for (double coefficient : coefficients) {
            value = value * x + coefficient;
        }
        return value;
    }
}
