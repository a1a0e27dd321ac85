package flexgrid.measured;

/**
 * One measured figure of a lit channel.
 *
 * @param place where it stands in its file
 * @param channel the id of a request or a trunk
 * @param receiver the node at which it was measured; empty if that is not stated
 * @param direction which way it was measured, if no receiver is stated
 */
public record Measurement(
        String place, String channel, String receiver, Direction direction, Figure figure, double db) {
    /** What was measured. */
    public enum Figure {
        /** In 0.1 nm. */
        GSNR,
        /** The same in the signal's own bandwidth, as a receiver reports it. */
        SNR,
        /** In 0.1 nm, without the nonlinear noise. */
        OSNR,
        /** 20 log Q, which equals the SNR for QPSK. */
        Q
    }

    /** Forward is from the request's {@code from} to its {@code to}. */
    public enum Direction {
        FORWARD,
        BACKWARD,
        /** It is compared with the worse one. */
        NOT_STATED
    }
}
