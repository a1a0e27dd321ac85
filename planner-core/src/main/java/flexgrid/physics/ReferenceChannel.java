package flexgrid.physics;

import flexgrid.model.DesignRules;
import flexgrid.model.Mode;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;

/**
 * The signal by which spectrum for lease is judged, since the customer's own is not known: the design's reference channel, at the
 * ROADMs' target, from a transmitter with no noise. Its margin is what the operator can promise, less what is asked for.
 */
public final class ReferenceChannel {
    private static final double NO_NOISE_DB = 100;

    private ReferenceChannel() {}

    /** A mode that has its margin wherever so much GSNR can be promised. */
    public static Mode needing(Scenario scenario, double gsnrDb) {
        DesignRules rules = scenario.lineSystem().design();
        return Mode.of("a GSNR of " + gsnrDb + " dB", 1, rules.referenceSpacingMHz() / 1000.0, null)
                .withSignal(Signal.of(rules.referenceBaudGBd(), gsnrDb).withTxOsnrDb(NO_NOISE_DB));
    }
}
