package flexgrid.physics;

import java.util.Arrays;

/** A comb on its way along one line: each channel's total power, and the share of it that is still signal. */
final class Propagation {
    private static final double PLANCK_J_S = 6.62607015e-34;

    private static final double[] NO_TILT = {};

    private final Comb comb;
    private final NeighbourLoad load;
    private final double[] watts;
    private final double[] signalShare;
    /** The Raman tilt since the last amplifier, which the next evens out unless its own tilt is stated. Empty in one band. */
    private final double[] tilt;

    Propagation(Comb comb, NeighbourLoad load, double[] inputW) {
        this.comb = comb;
        this.load = load;
        watts = inputW.clone();
        signalShare = comb.filled(1);
        tilt = comb.wideband ? comb.filled(1) : NO_TILT;
    }

    void pass(Stage stage) {
        if (stage instanceof Stage.Fibre fibre) {
            fibre(fibre);
        } else if (stage instanceof Stage.Amplifier amplifier) {
            amplifiers(amplifier);
        } else {
            lose(((Stage.Splice) stage).lossDb());
        }
    }

    /** The state so far. It changes with the next stage. */
    Comb.Passage passage() {
        return Comb.Passage.of(signalShare, watts);
    }

    /** Nonlinear noise is taken out of the channel's own power, so the total stays. */
    private void fibre(Stage.Fibre fibre) {
        lose(fibre.attenuatorDb() + fibre.connectorInDb());
        Comb.Kernel kernel = comb.kernel(fibre);
        double[] noise = kernel.noise()
                .shares(fibre, watts, load.interference(kernel.interferenceAtEqualPower()), load.totalPower);
        double[] raman = kernel.noise().tilt(fibre, watts, load.totalPower);
        boolean tabled = !fibre.type().lossByFrequency().isEmpty();
        for (int i = 0; i < watts.length; i++) {
            signalShare[i] *= noise[i] < 1 ? 1 - noise[i] : 0;
            if (raman != null) {
                watts[i] *= raman[i];
                tilt[i] *= raman[i];
            }
            if (tabled) {
                watts[i] *= Decibels.ratio(fibre.lengthKm()
                        * (fibre.lossDbPerKm()
                                - FibreModel.lossDbPerKm(fibre.type(), fibre.lossDbPerKm(), comb.centresHz[i])));
            }
        }
        lose(fibre.lossDbPerKm() * fibre.lengthKm() + fibre.connectorOutDb());
    }

    private void amplifiers(Stage.Amplifier site) {
        if (site.otherBands().isEmpty()) {
            amplify(site, 0, watts.length, comb.wideband && site.model().spansTwoBands() ? 2 : 1);
            return;
        }
        for (Stage.Amplifier part : site.eachBand()) {
            int first = comb.channelsBelow(part.model().band().minMHz());
            int end = comb.channelsBelow(part.model().band().maxMHz());
            if (first < end) {
                amplify(part, first, end, 1);
            }
        }
    }

    private void amplify(Stage.Amplifier amplifier, int first, int end, int units) {
        AmplifierModel model = amplifier.model();
        double kept = Decibels.ratio(-amplifier.inputAttenuatorDb());
        double totalW = 0;
        for (int i = first; i < end; i++) {
            watts[i] *= kept;
            totalW += watts[i] * load.totalPower;
        }
        double gainDb = Math.min(amplifier.gainDb(), model.type().maxPowerDbm() - Decibels.dbm(totalW / units));
        double inputDbmPer50GHz = Decibels.dbm(totalW / (end - first) * 50_000 / comb.spacingMHz);
        double noiseJ = PLANCK_J_S * comb.baudGBd * 1e9 * Decibels.ratio(model.noiseFigureDb(gainDb, inputDbmPer50GHz));
        Double tiltDb = amplifier.tiltDb();
        for (int i = first; i < end; i++) {
            double withNoiseW = watts[i] + noiseJ * comb.centresHz[i] * model.noiseRipple(comb.centresHz[i]);
            signalShare[i] *= watts[i] / withNoiseW;
            watts[i] = tiltDb == null && comb.wideband ? withNoiseW / tilt[i] : withNoiseW;
        }
        if (comb.wideband) {
            Arrays.fill(tilt, first, end, 1);
        }
        double tiltedDb = tiltDb == null ? 0 : tiltDb;
        double[] gains = model.isFlat(tiltedDb)
                ? null
                : model.gains(
                        gainDb,
                        tiltedDb,
                        Arrays.copyOfRange(comb.centresHz, first, end),
                        Arrays.copyOfRange(watts, first, end));
        double flat = Decibels.ratio(gainDb);
        kept = Decibels.ratio(-amplifier.attenuatorDb());
        for (int i = first; i < end; i++) {
            watts[i] *= (gains == null ? flat : gains[i - first]) * kept;
        }
    }

    private void lose(double db) {
        double kept = Decibels.ratio(-db);
        for (int i = 0; i < watts.length; i++) {
            watts[i] *= kept;
        }
    }
}
