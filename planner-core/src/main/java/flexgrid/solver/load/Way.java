package flexgrid.solver.load;

/**
 * One way to serve an arrival, as flat arrays by segment. Requests that need the same share one.
 *
 * @param slots the width of each segment with the guard above it
 * @param starts the first slots that the mode's tuning, reserved spectrum and the pins leave
 * @param counted pairs of a counted resource and the units that it takes of that
 * @param slotHops the slots that it takes on all fibres together
 * @param choice that of one request that has this way, by which the sites count it
 */
record Way(
        int[][] fibres,
        int[] slots,
        long[][] starts,
        int[] counted,
        int slotHops,
        OfferedTraffic.Choice choice,
        int request) {
    int segments() {
        return slots.length;
    }
}
