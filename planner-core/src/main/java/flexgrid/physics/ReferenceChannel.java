package flexgrid.physics;

import flexgrid.model.DesignRules;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The signal by which spectrum for lease is judged, since the customer's own is not known: the design's reference channel, at the
 * ROADMs' target, from a transmitter with no noise. Its margin is what the operator can promise, less what is asked for.
 */
public final class ReferenceChannel {
    private static final double NO_NOISE_DB = 100;

    private ReferenceChannel() {}

    /** The mode that judges a request; empty unless it asks for a least GSNR. */
    public static Optional<Mode> of(Scenario scenario, Request request) {
        return Optional.ofNullable(request.minGsnrDb()).map(db -> needing(scenario, db));
    }

    /** Whether some request asks for a least GSNR. */
    public static boolean judgesAny(List<Request> requests) {
        return requests.stream().anyMatch(request -> request.minGsnrDb() != null);
    }

    /** A mode that has its margin wherever so much GSNR can be promised. */
    public static Mode needing(Scenario scenario, double gsnrDb) {
        DesignRules rules = scenario.lineSystem().design();
        return Mode.of(
                        "a GSNR of " + Words.number(BigDecimal.valueOf(gsnrDb)) + " dB",
                        1,
                        rules.referenceSpacingMHz() / 1000.0,
                        null)
                .withSignal(Signal.of(rules.referenceBaudGBd(), gsnrDb).withTxOsnrDb(NO_NOISE_DB));
    }
}
