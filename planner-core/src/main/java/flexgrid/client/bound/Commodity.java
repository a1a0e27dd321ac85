package flexgrid.client.bound;

/**
 * Services that the bound cannot tell apart.
 *
 * @param from the site with the lower number
 * @param rate the place of {@code gbps} in {@link ClientTraffic#rates}
 * @param copies the paths of each service: 2 if it is protected
 */
record Commodity(int from, int to, int rate, double gbps, int copies, int maxSwitches, long maxMetres, int services) {
    int paths() {
        return copies * services;
    }

    double totalGbps() {
        return gbps * paths();
    }

    boolean endsAt(int site) {
        return site == from || site == to;
    }

    Commodity plus(Commodity same) {
        return new Commodity(from, to, rate, gbps, copies, maxSwitches, maxMetres, services + same.services);
    }
}
