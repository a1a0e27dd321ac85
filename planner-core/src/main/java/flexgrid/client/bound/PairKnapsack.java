package flexgrid.client.bound;

import java.util.Arrays;

/**
 * What is left of the problem on one pair of sites once the paths are priced: buy whole trunks, and fill them with the riders that
 * pay most. The value, cost less pay, is never above that of any real choice. One instance serves all pairs in turn.
 *
 * <p>It searches the sets of trunks depth first. A set is one knapsack, which holds of each rate no more than its trunks do one by
 * one. That is filled greedily, and a service that would be split is branched on, to a small depth.
 */
final class PairKnapsack {
    private static final int BRANCH_DEPTH = 3;
    /** With more trunks or sets than these, whole trunks matter little, and fractions are bought. */
    private static final int MAX_TRUNKS = 40;

    private static final int MAX_SETS = 400;
    private static final double MAX_FLOOR_SHARE = 0.9;
    private static final double WHOLE = 1e-6;

    private final ClientTraffic traffic;
    private final Commodity[] commodities;
    /** By level and rate, how many services a trunk holds. */
    private final double[][] fitting;

    // The riders that pay more than the floor, best first.
    private final long[] order;
    private final int[] rider;
    private final double[] payPerGbps;
    private final double[] taken;
    private final double[] bestTaken;
    private int listed;
    private double floorPerGbps;

    // By rate: the most and the least services in the knapsack, and those in it so far.
    private final double[] room;
    private final double[] least;
    private final double[] filled;

    private final double[] bought;
    private double cheapestPerGbps;
    /** The Gb/s of the riders that pay more than the cheapest, and what they pay beyond it. */
    private double payingGbps;

    private double surplus;
    private int sets;
    private double best;
    private int bestCount;
    private boolean restsOnFloor;

    PairKnapsack(ClientTraffic traffic) {
        this.traffic = traffic;
        commodities = traffic.commodities.toArray(Commodity[]::new);
        fitting = Arrays.stream(traffic.capacities)
                .mapToObj(capacity -> Arrays.stream(traffic.rates)
                        .map(gbps -> ClientTraffic.fitting(gbps, capacity))
                        .toArray())
                .toArray(double[][]::new);
        order = new long[commodities.length];
        rider = new int[commodities.length];
        payPerGbps = new double[commodities.length];
        taken = new double[commodities.length];
        bestTaken = new double[commodities.length];
        room = new double[traffic.rates.length];
        least = new double[room.length];
        filled = new double[room.length];
        bought = new double[traffic.modes.size() + traffic.capacities.length];
    }

    /**
     * Sets the pair's choice and returns its value. No price of the pair may be negative.
     *
     * @param atA each commodity's potential at one site. It pays the difference from the other, less the toll, for each Gb/s.
     */
    double solve(SitePair pair, double[] atA, double[] atB, double tollPerGbps) {
        int cheapest = -1;
        cheapestPerGbps = Double.POSITIVE_INFINITY;
        for (int kind = 0; kind < pair.kinds.length; kind++) {
            if (pair.price[kind] / pair.kinds[kind].gbps() < cheapestPerGbps) {
                cheapestPerGbps = pair.price[kind] / pair.kinds[kind].gbps();
                cheapest = kind;
            }
        }
        pair.floorShare = pair.liveChannels > 0 ? 0 : Math.min(MAX_FLOOR_SHARE, pair.floorShare + 0.01);
        while (true) {
            floorPerGbps = pair.floorShare == 0 ? 0 : pair.floorShare * cheapestPerGbps;
            Arrays.fill(pair.chosen, 0);
            best = 0;
            bestCount = 0;
            restsOnFloor = false;
            if (!list(pair, atA, atB, tollPerGbps)) {
                return 0;
            }
            System.arraycopy(pair.spareRoom, 0, room, 0, room.length);
            sets = 0;
            if (cheapest >= 0 && payingGbps - pair.spareGbps > MAX_TRUNKS * pair.kinds[cheapest].gbps()) {
                return buyFractions(pair, cheapest);
            }
            search(pair, 0, pair.liveChannels, pair.spareGbps, 0);
            if (sets > MAX_SETS) {
                return buyFractions(pair, cheapest);
            }
            if (!restsOnFloor) {
                return best;
            }
            pair.floorShare = Math.max(0, 0.7 * pair.floorShare - 0.1);
        }
    }

    /** How many riders the latest choice lists. Some of them may have no paths. */
    int ridersTaken() {
        return bestCount;
    }

    int commodity(int place) {
        return rider[place];
    }

    double paths(int place) {
        return bestTaken[place];
    }

    /** False if nothing can pay. */
    private boolean list(SitePair pair, double[] atA, double[] atB, double tollPerGbps) {
        int count = 0;
        double threshold = tollPerGbps + floorPerGbps;
        for (int k : pair.riders) {
            if (Math.abs(atA[k] - atB[k]) > threshold) {
                rider[count++] = k;
            }
        }
        payingGbps = 0;
        surplus = 0;
        for (int i = 0; i < count; i++) {
            int k = rider[i];
            double pay = Math.abs(atA[k] - atB[k]) - tollPerGbps;
            if (pay > cheapestPerGbps) {
                payingGbps += commodities[k].totalGbps();
                surplus += (pay - cheapestPerGbps) * commodities[k].totalGbps();
            }
            order[i] = (long) Float.floatToRawIntBits((float) pay) << 32 | k;
        }
        if (payingGbps == 0 && pair.liveChannels == 0) {
            return false;
        }
        Arrays.sort(order, 0, count);
        listed = count;
        // The keys are too coarse for near ties, so an insertion sort finishes the work.
        for (int i = 0; i < count; i++) {
            int k = (int) order[count - 1 - i];
            double pay = Math.abs(atA[k] - atB[k]) - tollPerGbps;
            int at = i;
            for (; at > 0 && payPerGbps[at - 1] < pay; at--) {
                rider[at] = rider[at - 1];
                payPerGbps[at] = payPerGbps[at - 1];
            }
            rider[at] = k;
            payPerGbps[at] = pay;
        }
        return true;
    }

    private double buyFractions(SitePair pair, int cheapest) {
        Arrays.fill(pair.chosen, 0);
        pair.chosen[cheapest] = Math.max(0, payingGbps - pair.spareGbps) / pair.kinds[cheapest].gbps();
        for (bestCount = 0; bestCount < listed && payPerGbps[bestCount] > cheapestPerGbps; bestCount++) {
            bestTaken[bestCount] = commodities[rider[bestCount]].paths();
        }
        return -cheapestPerGbps * pair.spareGbps - surplus;
    }

    /** Tries the set that is bought so far, and those with more trunks of one kind and the later ones. */
    private void search(SitePair pair, int firstKind, int channels, double gbps, double cost) {
        if (++sets > MAX_SETS) {
            return;
        }
        if (channels > 0) {
            double atBest = cost - payOfFirst(gbps);
            if (atBest < best) {
                fill(pair, channels == 1, gbps, cost, BRANCH_DEPTH);
            }
            // Once all who pay for their Gb/s have room, more trunks cannot improve on atBest.
            if (gbps >= payingGbps && atBest >= best) {
                return;
            }
        }
        for (int kind = firstKind; kind < pair.kinds.length; kind++) {
            double moreGbps = gbps + pair.kinds[kind].gbps();
            double moreCost = cost + pair.price[kind];
            if (moreCost - cheapestPerGbps * moreGbps - surplus < best) {
                buy(pair.kinds[kind], kind, 1);
                search(pair, kind, channels + 1, moreGbps, moreCost);
                buy(pair.kinds[kind], kind, -1);
            }
        }
    }

    private void buy(TrunkKind trunk, int kind, int count) {
        bought[kind] += count;
        for (int rate = trunk.rates().nextSetBit(0);
                rate >= 0;
                rate = trunk.rates().nextSetBit(rate + 1)) {
            room[rate] += count * fitting[trunk.level()][rate];
        }
    }

    /** What the best Gb/s pay, whatever their rates. */
    private double payOfFirst(double gbps) {
        double left = gbps;
        double pay = 0;
        for (int i = 0; i < listed && left > 0; i++) {
            double share = Math.min(left, commodities[rider[i]].totalGbps());
            pay += share * payPerGbps[i];
            left -= share;
        }
        return pay + left * floorPerGbps;
    }

    /** @param alone whether there is one channel, which cannot carry both paths of a service */
    private void fill(SitePair pair, boolean alone, double gbps, double cost, int depth) {
        double left = gbps;
        double owed = 0;
        for (int rate = 0; rate < room.length; rate++) {
            left -= least[rate] * traffic.rates[rate];
            owed += least[rate];
            filled[rate] = 0;
        }
        if (left < -ClientTraffic.TOLERANCE_GBPS) {
            return;
        }
        double value = cost;
        int split = -1;
        int count = 0;
        for (; count < listed && (left > 0 || owed > 0); count++) {
            Commodity commodity = commodities[rider[count]];
            int rate = commodity.rate();
            double paths = Math.min(alone ? commodity.services() : commodity.paths(), room[rate] - filled[rate]);
            double forced = Math.max(0, Math.min(paths, least[rate] - filled[rate]));
            owed -= forced;
            if ((paths - forced) * commodity.gbps() > left) {
                paths = forced + Math.max(0, left) / commodity.gbps();
                split = Math.abs(paths - Math.rint(paths)) > WHOLE ? rate : split;
                left = 0;
            } else {
                left -= (paths - forced) * commodity.gbps();
            }
            taken[count] = paths;
            filled[rate] += paths;
            value -= paths * commodity.gbps() * payPerGbps[count];
        }
        value -= left * floorPerGbps;
        if (value >= best) {
            return;
        }
        if (split >= 0 && depth > 0) {
            branch(pair, alone, gbps, cost, depth - 1, split);
            return;
        }
        best = value;
        bestCount = count;
        restsOnFloor = left * floorPerGbps > 0;
        System.arraycopy(taken, 0, bestTaken, 0, count);
        System.arraycopy(bought, 0, pair.chosen, 0, pair.chosen.length);
    }

    private void branch(SitePair pair, boolean alone, double gbps, double cost, int depth, int rate) {
        double whole = Math.floor(filled[rate]);
        double oldRoom = room[rate];
        room[rate] = whole;
        fill(pair, alone, gbps, cost, depth);
        room[rate] = oldRoom;
        double oldLeast = least[rate];
        least[rate] = whole + 1;
        fill(pair, alone, gbps, cost, depth);
        least[rate] = oldLeast;
    }
}
