package flexgrid.client.bound;

/**
 * A rounded cut-set inequality: the trunks that leave a set of sites must hold what crosses it. With that traffic D, less the spare
 * capacity there, and a divisor q, mixed-integer rounding of "the sum of capacities / q is at least D / q" gives it.
 *
 * @param weights by level, what one trunk counts
 * @param needed what the trunks must count together
 */
record CutSet(double[] weights, double needed) {
    static CutSet of(double crossingGbps, double divisorGbps, double[] capacities) {
        double share = (crossingGbps - ClientTraffic.TOLERANCE_GBPS) / divisorGbps;
        double needed = Math.max(0, Math.ceil(share));
        double last = share - (needed - 1);
        double[] weights = new double[capacities.length];
        for (int level = 0; level < weights.length && needed > 0; level++) {
            double size = capacities[level] / divisorGbps;
            weights[level] = Math.min(needed, Math.floor(size) + Math.min(1, (size - Math.floor(size)) / last));
        }
        return new CutSet(weights, needed);
    }
}
