package flexgrid.client;

import flexgrid.solver.problem.Footprint;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The paths of the services over a virtual topology, with what they load and cost. Not thread-safe. */
final class ServiceRouting {
    static final int[] NO_PATH = {};

    final ClientProblem problem;
    final VirtualTopology topology;
    final CarrierPacking packing;

    /** The links of each service's working path at {@code 2 * service}, from its first end, and of its backup after it. */
    private final int[][] paths;

    private final int[][] counts;
    private final long[] usedMbps;
    private final double[] linkCost;

    /** By rate and link, what one more service would add to the cost; NaN until it is asked for. */
    private final double[][] addedCost;

    private final long[] switchedMbps;
    private final int[][] riders;
    private final int[] riderCount;
    private double cost;

    /** Null if no site limits them. */
    private final @Nullable SiteLoads ends;

    /** By rate and link, what the service of {@link #addedCost} would add at each end; null for nothing. */
    private final @Nullable Footprint[][] addedAtEnds;

    ServiceRouting(ClientProblem problem, VirtualTopology topology) {
        this.problem = problem;
        this.topology = topology;
        packing = new CarrierPacking(problem, topology);
        int links = topology.links.length;
        ends = topology.sites == null ? null : new SiteLoads(problem, topology.links, packing, topology.sites.copy());
        addedAtEnds = new Footprint[ends == null ? 0 : problem.rateMbps.length][links];
        paths = new int[2 * problem.from.length][];
        Arrays.fill(paths, NO_PATH);
        counts = new int[links][problem.rateMbps.length];
        usedMbps = new long[links];
        linkCost = new double[links];
        addedCost = new double[problem.rateMbps.length][links];
        Stream.of(addedCost).forEach(row -> Arrays.fill(row, Double.NaN));
        switchedMbps = new long[problem.sites()];
        riders = new int[links][0];
        riderCount = new int[links];
    }

    /** Of the new trunks, and of switching. */
    double cost() {
        return cost;
    }

    double cost(int link) {
        return linkCost[link];
    }

    boolean isPlaced(int service) {
        return paths[2 * service].length > 0;
    }

    /** It must not be changed. */
    int[] path(int service, int leg) {
        return paths[2 * service + leg];
    }

    int[][] paths() {
        return paths.clone();
    }

    int[] counts(int link) {
        return counts[link];
    }

    int riderCount(int link) {
        return riderCount[link];
    }

    int rider(int link, int index) {
        return riders[link][index];
    }

    boolean canSwitch(int site, long mbps) {
        return switchedMbps[site] + mbps <= problem.switchMbps[site];
    }

    /** Infinite if it does not fit. */
    double addedCost(int rate, int link) {
        double added = addedCost[rate][link];
        added = added >= 0 ? added : workOutAddedCost(rate, link);
        return ends == null || addedAtEnds[rate][link] == null || ends.haveRoom(link, addedAtEnds[rate][link])
                ? added
                : Double.POSITIVE_INFINITY;
    }

    boolean isNearlyFull(int site) {
        return ends != null && ends.isNearlyFull(site);
    }

    /** Whether a service has no path, and the limits of one of its two sites may be why. */
    boolean lacksRoom(int service) {
        return !isPlaced(service) && (isNearlyFull(problem.from[service]) || isNearlyFull(problem.to[service]));
    }

    /** Takes room for a service's client equipment before it has a path, if there is any. Setting no path gives it back. */
    boolean equip(int service) {
        if (ends == null || !ends.canEquip(service)) {
            return ends == null;
        }
        ends.setEquipped(service, true);
        return true;
    }

    /** Whether the sites on a path hold their trunks. Two hops that had room may meet at a site, and cheaper carriers may take more. */
    boolean sitesHold(int[] path) {
        for (int hop = 0; ends != null && hop < path.length; hop++) {
            if (topology.links[path[hop]].lit() == null && !ends.haveRoom(path[hop], Footprint.NONE)) {
                return false;
            }
        }
        return true;
    }

    private double workOutAddedCost(int rate, int link) {
        VirtualLink hop = topology.links[link];
        double added;
        if (hop.lit() != null) {
            TrunkOption left = hop.options().get(0);
            added = (left.ports() >>> rate & 1) != 0 && usedMbps[link] + problem.rateMbps[rate] <= left.mbps()
                    ? 0
                    : Double.POSITIVE_INFINITY;
        } else {
            counts[link][rate]++;
            added = Math.max(0, packing.cost(link, counts[link]) - linkCost[link]);
            if (ends != null) {
                Footprint more = Double.isInfinite(added) ? Footprint.NONE : ends.more(link, counts[link]);
                addedAtEnds[rate][link] = more.equals(Footprint.NONE) ? null : more;
            }
            counts[link][rate]--;
        }
        addedCost[rate][link] = added;
        return added;
    }

    /** Gives one leg of a service a path, or with {@link #NO_PATH} none. The path must fit. */
    void set(int service, int leg, int[] path) {
        change(service, paths[2 * service + leg], -1);
        paths[2 * service + leg] = path;
        change(service, path, 1);
        if (ends != null && leg == 0) {
            ends.setEquipped(service, path.length > 0);
        }
    }

    void remove(int service) {
        set(service, 0, NO_PATH);
        set(service, 1, NO_PATH);
    }

    /** Takes over all of some {@link #paths()}. */
    void load(int[][] other) {
        for (int leg = 0; leg < paths.length; leg++) {
            if (paths[leg] != other[leg]) {
                set(leg / 2, leg % 2, other[leg]);
            }
        }
    }

    private void change(int service, int[] path, int sign) {
        int rate = problem.rate[service];
        long mbps = sign * problem.rateMbps[rate];
        int site = problem.from[service];
        for (int hop = 0; hop < path.length; hop++) {
            int link = path[hop];
            if (hop > 0) {
                switchedMbps[site] += mbps;
                cost += (double) mbps * problem.switchCostPerMbps[site];
            }
            site = topology.links[link].farEnd(site);
            counts[link][rate] += sign;
            usedMbps[link] += mbps;
            if (topology.links[link].lit() == null) {
                double now = packing.cost(link, counts[link]);
                cost += now - linkCost[link];
                linkCost[link] = now;
                if (ends != null) {
                    ends.add(link, ends.more(link, counts[link]));
                }
            }
            for (double[] ofRate : addedCost) {
                ofRate[link] = Double.NaN;
            }
            if (sign > 0) {
                board(link, service);
            } else {
                leave(link, service);
            }
        }
    }

    private void board(int link, int service) {
        if (riderCount[link] == riders[link].length) {
            riders[link] = Arrays.copyOf(riders[link], 2 * riderCount[link] + 8);
        }
        riders[link][riderCount[link]++] = service;
    }

    private void leave(int link, int service) {
        int[] aboard = riders[link];
        int at = --riderCount[link];
        while (aboard[at] != service) {
            at--;
        }
        aboard[at] = aboard[riderCount[link]];
    }
}
