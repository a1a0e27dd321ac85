package flexgrid.client.bound;

import java.util.Arrays;
import java.util.List;

/** Two sites, with what may join them, the commodities that may ride it, and the choice that the latest prices made. */
final class SitePair {
    /** About how much memory one takes, in entries of {@link #riders}. */
    static final int SIZE_IN_RIDERS = 100;

    final int a;
    final int b;
    final TrunkKind[] kinds;
    /** The commodities that some path may take from one site to the other. */
    final int[] riders;

    final int liveChannels;
    final double spareGbps;
    /** By rate, how many services the live channels hold. */
    final double[] spareRoom;

    /** By kind, its cost less what the cuts pay for it. */
    final double[] price;
    /** By kind, how many were chosen, and a moving mean of that. */
    final double[] chosen;

    final double[] meanChosen;
    /** Whether any trunk was chosen. */
    boolean any;
    /** Riders that pay less than this share of the cheapest Gb/s are not looked at one by one. It only saves time. */
    double floorShare;

    SitePair(int a, int b, ClientTraffic traffic, PossibleTrunks trunks, int[] candidates) {
        this.a = a;
        this.b = b;
        kinds = trunks.between(a, b);
        List<Double> spares = traffic.spares(a, b);
        liveChannels = spares.size();
        spareGbps = spares.stream().mapToDouble(Double::doubleValue).sum();
        spareRoom = new double[traffic.rates.length];
        boolean[] carried = new boolean[spareRoom.length];
        for (int rate = 0; rate < spareRoom.length; rate++) {
            for (double spare : spares) {
                spareRoom[rate] += ClientTraffic.fitting(traffic.rates[rate], spare);
            }
            carried[rate] = spareRoom[rate] > 0;
            for (TrunkKind kind : kinds) {
                carried[rate] |= kind.rates().get(rate);
            }
        }
        int[] allowed = new int[candidates.length];
        int count = 0;
        for (int k : candidates) {
            Commodity commodity = traffic.commodities.get(k);
            if (carried[commodity.rate()]
                    && (mayHop(commodity, a, b, traffic, trunks) || mayHop(commodity, b, a, traffic, trunks))) {
                allowed[count++] = k;
            }
        }
        riders = count == candidates.length ? candidates : Arrays.copyOf(allowed, count);
        price = new double[kinds.length];
        chosen = new double[kinds.length];
        meanChosen = new double[kinds.length];
    }

    /** The least that a Gb/s costs here, with every trunk full and the spare capacity left aside. */
    double costPerGbps() {
        return Arrays.stream(kinds)
                .mapToDouble(kind -> kind.cost() / kind.gbps())
                .min()
                .orElse(0);
    }

    private static boolean mayHop(Commodity commodity, int from, int to, ClientTraffic traffic, PossibleTrunks trunks) {
        boolean first = from == commodity.from();
        boolean last = to == commodity.to();
        return to != commodity.from()
                && from != commodity.to()
                && (first || traffic.switches(from, commodity.gbps()))
                && (last || traffic.switches(to, commodity.gbps()))
                && (first ? 0 : 1) + (last ? 0 : 1) <= commodity.maxSwitches()
                && trunks.metres(commodity.from(), from) + trunks.metres(from, to) + trunks.metres(to, commodity.to())
                        <= (double) commodity.maxMetres();
    }
}
